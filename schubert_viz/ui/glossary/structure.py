"""Words for crystals, the transition tree, polytopes, random pictures and the richer products."""

from collections.abc import Callable
from functools import wraps

from ...draw.puzzles import puzzle_scene
from ...draw.rcgraphs.crystal import crystal_board, crystal_moves
from ...draw.rcgraphs.pipes import thumbnail
from ...draw.scene import Scene
from ...draw.tableaux import tableau_scene
from ...draw.transition.wiring import word_scene
from ...engine.chance.uniform import random_rc_graph
from ...engine.errors import LimitError
from ...engine.permutations import Permutation
from ...engine.permutations.pivots import last_corner, transition
from ...engine.polynomials import count_rc_graphs, schubert
from ...engine.polynomials.keys import key_polynomial, slide_polynomial
from ...engine.polynomials.newton import zero_one_obstacles
from ...engine.products.deformed import quantum_schubert
from ...engine.products.littlewood import shape_text
from ...engine.prose import counted, letters, sub
from ...engine.puzzles.filling import puzzles
from ...engine.puzzles.puzzle import side_of
from ...engine.rcgraphs import RCGraph
from ...engine.rcgraphs.crystal import insertion_tableau
from ...engine.tableaux import shape_of
from ...engine.transition.tree import stanley
from ...engine.work import finish
from .term import Term, lowered, some, spaced

_RC, _POLYNOMIALS, _PRODUCTS = ("rc",), ("polynomials",), ("products",)
_CRYSTAL = ("rc/crystal",)
#: The most steps of work for a worked example, the most terms that it writes out, and the most
#: letters of a w for which it writes any.
_WORK, _WRITTEN, _LETTERS = 20_000, 6, 9
Worked = Callable[[Permutation], str]


def _if_small(worked: Worked) -> Worked:
    @wraps(worked)
    def within_limits(w: Permutation) -> str:
        try:
            if len(w) <= _LETTERS:
                return worked(w)
        except LimitError:
            pass
        return f"With {len(w)} letters, this w is too large to work it out here."

    return within_limits


def _crystal(w: Permutation) -> str:
    moves = crystal_moves(RCGraph.bottom(w))
    names = (f"{letter}{sub(i)}, from {move.source}" for (letter, i), move in moves.items())
    return f"The operators defined on the bottom graph of {w} are: {some(names)}."


def _crystal_scene(w: Permutation) -> Scene:
    graph = RCGraph.bottom(w)
    return crystal_board(graph, min((i for _, i in crystal_moves(graph)), default=1))


@_if_small
def _key(w: Permutation) -> str:
    p = key_polynomial(w.code, limit=_WORK)
    return f"The code of {w} gives one of its keys: κ{sub(*w.code)} = {p.abridged(terms=_WRITTEN)}."


@_if_small
def _slide(w: Permutation) -> str:
    p = slide_polynomial(w.code, limit=_WORK)
    return (
        f"The code of {w} gives one of its slides: 𝔉{sub(*w.code)} = {p.abridged(terms=_WRITTEN)}."
    )


def _insertion(w: Permutation) -> str:
    graph = RCGraph.bottom(w)
    first = insertion_tableau(graph)[0]
    word = spaced(graph.word[::-1])
    return f"The bottom graph’s word, reversed, is {word}. Row 1 ends as {spaced(first)}."


def _pivots(w: Permutation) -> str:
    r, s, v, pivots = transition(tuple(w))
    places = some(a + 1 for a in pivots)
    return f"Here r = {r + 1} and s = {s + 1}, so v = {Permutation(v)}. Its pivots are: {places}."


@_if_small
def _stanley(w: Permutation) -> str:
    terms = [f"{c if c > 1 else ''}s{sub(*shape)}" for shape, c in stanley(w, limit=_WORK).items()]
    return f"F{sub(w)} = {' + '.join(terms[:_WRITTEN])}{' + ⋯' if terms[_WRITTEN:] else ''}."


def _little(w: Permutation) -> str:
    r, s = last_corner(tuple(w))
    return f"In any word of {w}, a bump starts where the wires {w(s + 1)} and {w(r + 1)} cross."


@_if_small
def _newton(w: Permutation) -> str:
    p = schubert(w, limit=_WORK)
    return f"For {w} it has {counted(len(p), 'point')}. The code, {spaced(w.code)}, is a vertex."


def _zero_one(w: Permutation) -> str:
    found = finish(zero_one_obstacles(w))
    return f"Of the twelve patterns, {w} has: {some(map(letters, found))}."


@_if_small
def _uniform(w: Permutation) -> str:
    return f"Each graph of {w} has the chance 1 in {count_rc_graphs(w, limit=_WORK):,}."


@_if_small
def _quantum(w: Permutation) -> str:
    return f"𝔔{sub(w)} = {quantum_schubert(w, limit=50 * _WORK).abridged(terms=_WRITTEN)}."


@_if_small
def _puzzle(w: Permutation) -> str:
    shape = shape_of(w)
    k, n = len(shape) + 1, len(shape) + shape[0] + 2
    return f"With k = {k} and n = {n}, the partition {shape_text(shape)} is {side_of(shape, k, n)}."


def _puzzle_scene(_: Permutation) -> Scene:
    return puzzle_scene(next(s.state for s in puzzles([1], [1]).steps if s.rule == "puzzle"))


TERMS = [
    Term(
        "Crystal",
        "crystal|component|unpaired",
        "Read rows i and i + 1 by columns from the left, the upper cell first. Write “(” for a "
        "crossing above and “)” for one below, and pair the brackets. Then f_{i} takes the first "
        "unpaired “(” down by a chute move, if it has one, and e_{i} takes the last unpaired “)” "
        "up by undoing one. The graphs that these moves join are a component.",
        _crystal,
        _crystal_scene,
        _RC,
        places={f"component|unpaired|{lowered('[ef]')}": _CRYSTAL},
        home="rc/crystal",
    ),
    Term(
        "Key polynomial",
        "key polynomial|key|demazure module",
        "A polynomial κ for each list of exponents. If the list never rises, κ is its monomial. If "
        "it rises from entry i to entry i + 1, take the κ of the list with those two swapped, "
        "multiply by x_{i} and apply ∂_{i}. The monomials of one component of a crystal add up to "
        "one key polynomial.",
        _key,
        views=_RC,
        symbols="κ kappa",
        places={"key": _CRYSTAL},
        home="rc/crystal",
    ),
    Term(
        "Slide polynomial",
        "slide polynomial|slide of row|quasi-yamanouchi",
        "The crossings of a row can slide one cell down and left if none is in column 1, and all "
        "are right of every crossing in the next row. A graph in which no row can slide is "
        "quasi-Yamanouchi. The graphs that slide to it share its word, and their monomials add up "
        "to one slide polynomial.",
        _slide,
        views=_RC,
        symbols="𝔉 fundamental",
    ),
    Term(
        "Edelman–Greene tableau",
        "edelman–greene (?:tableaux?|insertion)",
        "Insert the letters of a word in turn, each into row 1. If the row has no larger letter, "
        "the new one ends it. Otherwise the least larger letter is inserted into the next row, and "
        "the new one takes its place, unless the row has the new one already. The tableau P holds "
        "the letters, and Q numbers the boxes in the order in which they came.",
        _insertion,
        lambda w: tableau_scene(insertion_tableau(RCGraph.bottom(w))),
        _RC + _POLYNOMIALS,
    ),
    Term(
        "Transition",
        "transition tree|transition|pivot",
        "Let r be the last descent of w, and s the last place with w(s) < w(r). Swap places r and "
        "s, to get v. A pivot is a place before r whose swap with r gives a cover of v. Then "
        "𝔖_{w} is x_{r}𝔖_{v} plus the Schubert polynomials of those covers.",
        _pivots,
        views=_RC + _POLYNOMIALS,
    ),
    Term(
        "Stanley function",
        "stanley function|stanley symmetric function|schur function",
        "Raise every letter of w and put 1 in front, again and again. The Schubert polynomials "
        "tend to a symmetric function, F_{w}. If w has one descent, that is a Schur function: a "
        "Schur polynomial in infinitely many variables.",
        _stanley,
        views=_POLYNOMIALS,
    ),
    Term(
        "Little’s bump",
        "little’s bump|little bump|bump|wire",
        "Draw a reduced word as wires, with the letter k crossing those at heights k and k + 1. "
        "Lower one letter by 1. If its two wires now cross twice, lower their other letter, and go "
        "on like this until the word is reduced again.",
        _little,
        lambda w: word_scene(RCGraph.bottom(w).word),
        places={"bump": ("polynomials/little", "rc/random"), "wire": ("polynomials/little",)},
        home="polynomials/little",
    ),
    Term(
        "Newton polytope",
        "newton polytope|polytope|vertex|vertices",
        "Take the exponents of each term as a point. The polytope is the smallest convex body that "
        "holds those points, and its corners are its vertices. For a Schubert polynomial, every "
        "point in it whose coordinates are whole numbers is a term.",
        _newton,
        views=_RC,
        places={"vertex|vertices": ("rc/newton",)},
    ),
    Term(
        "Zero-one polynomial",
        "zero-one",
        "A polynomial whose coefficients are all 1. The Schubert polynomial of w is one exactly "
        "when w avoids the patterns 12543, "
        "13254, 13524, 13542, 21543, 125364, 125634, 215364, 215634, 315264, 315624 and 315642.",
        _zero_one,
        views=_POLYNOMIALS,
    ),
    Term(
        "Uniform sample",
        "uniform graph|uniform sample|uniform|sample|seed",
        "An rc-graph of w, chosen at random so that each has the same chance. The seed is a number "
        "that fixes the choice, so a link always shows the same picture.",
        _uniform,
        lambda w: thumbnail(random_rc_graph(w, 1), len(w)),
        _RC,
        "random",
        places={"uniform|sample": ("rc/random",)},
    ),
    Term(
        "Quantum Schubert polynomial",
        "quantum schubert polynomial|quantum|flag variety",
        "A polynomial 𝔔_{w} in the x’s and in variables q of degree 2. Setting each q to 0 gives "
        "the Schubert polynomial. The flag variety Fl_{n} is the set of all nested lists of "
        "subspaces of an n-dimensional space, one of each dimension. Products in its quantum "
        "cohomology, QH*(Fl_{n}), keep only the permutations in S_{n} and the q’s before q_{n}.",
        _quantum,
        views=_PRODUCTS,
        symbols="𝔔 QH",
    ),
    Term(
        "Puzzle",
        "puzzle|rhombus",
        "A large triangle, filled with rhombi and with small triangles. Each edge of a piece is "
        "labelled 0 or 1, and edges that meet must match. A side spells a partition, with a part "
        "for each 1: the number of 0s after it. The number of puzzles with λ on the left, μ on the "
        "right and ν at the bottom is the coefficient of s_{ν} in s_{λ}s_{μ}.",
        _puzzle,
        _puzzle_scene,
        _PRODUCTS,
    ),
]
