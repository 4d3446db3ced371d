"""Words for permutations."""

from collections.abc import Iterator
from itertools import combinations, pairwise

from ...draw.permutations.matrices import matrix_scene, rothe_scene
from ...engine.permutations import Permutation
from ...engine.permutations.codes import longest, pattern_2143
from ...engine.prose import counted, sub
from ...engine.rcgraphs import RCGraph
from .term import EVERYWHERE, Term, modes, some, spaced

_ALGEBRA = ("polynomials", "products")


def _inversions(w: Permutation) -> Iterator[str]:
    return (f"{a} before {b}" for a, b in combinations(w, 2) if a > b)


def _code(w: Permutation) -> str:
    i = w.descents[0]
    return (
        f"The code of {w} is {spaced(w.code)}, and then zeros. Entry {i} is {w.code[i - 1]}, "
        f"since {w(i)} is followed by the smaller {some(a for a in list(w)[i:] if a < w(i))}."
    )


def _covers(w: Permutation) -> str:
    swaps = w.cover_swaps(len(w) + 1)
    found = (f"places {i} and {j}" if len(w) > 9 else w.swap(i, j) for i, j in swaps)
    return f"In S{sub(len(w) + 1)}, the covers of {w} are given by {some(found)}."


def _below(w: Permutation) -> str:
    if len(w) > 9:
        others = counted(len(w.lower_covers()), "other")
        return f"{w} covers {others}, and {len(w.descents)} in the weak order."
    weak = (w.swap(i, i + 1) for i in w.descents)
    return f"Just below {w}: {some(w.lower_covers())}. In the weak order: {some(weak)}."


def _word(w: Permutation) -> str:
    word = RCGraph.bottom(w).word
    start = [Permutation.from_word(word[:k]).padded(len(w)) for k in range(min(len(word), 4) + 1)]
    if len(word) > 4 or len(w) > 9:
        return f"One for {w} is {spaced(word)}, with {counted(len(word), 'letter')}."
    way = " → ".join("".join(map(str, line)) for line in start)
    return f"One for {w} is {spaced(word)}: {way}."


def _pattern(w: Permutation) -> str:
    if places := pattern_2143(w):
        return f"In {w}, the letters {some(map(w, places))} form the pattern 2143: not vexillary."
    return f"No four letters of {w} form the pattern 2143, so it is vexillary."


def _dominant(w: Permutation) -> str:
    rises = any(a < b for a, b in pairwise(w.code))
    return f"The code of {w} is {spaced(w.code)}, so it is {'not ' if rises else ''}dominant."


TERMS = [
    Term(
        "Permutation",
        "permutation|one-line form",
        "An ordering of the letters 1 to n. Its one-line form lists w(1), w(2), …: the letter in "
        "each place. Letters at the end that are in their own places are left off.",
        lambda w: f"In {w}, place 1 holds {w(1)} and place 2 holds {w(2)}.",
        lambda w: matrix_scene(w, len(w)),
    ),
    Term(
        "Inverse",
        "inverse(?!s? (?:ladder|chute|move|droop|bump))",
        "The permutation w⁻¹ that undoes w. Its one-line form lists the places at which w has the "
        "letters 1, 2, 3 and so on.",
        lambda w: f"In {w}, the letter 1 is in place {w.inverse(1)}. The inverse is {w.inverse}.",
    ),
    Term(
        "Symmetric group",
        "symmetric group|group",
        "S_{n} is the set of all permutations of 1 to n. The product u·v does v first.",
        lambda w: f"The smallest symmetric group that holds {w} is S{sub(len(w))}.",
        places={"group": _ALGEBRA},
    ),
    Term(
        "Transposition",
        "(?:simple )?transposition",
        "A swap of two places. A simple one, s_{i}, swaps the neighbouring places i and i + 1.",
        lambda w: f"Swapping places 1 and 2 of {w} gives w·s₁ = {w.swap(1, 2)}.",
    ),
    Term(
        "Inversion",
        "inversion",
        "A pair of letters in which the larger stands first.",
        lambda w: f"{w} has {counted(w.length, 'inversion')}: {some(_inversions(w))}.",
    ),
    Term(
        "Length",
        "length",
        "The number of inversions of w. It is also the number of letters in a reduced word of w, "
        "of crossings in an rc-graph and of cells in the tower diagram, and it is the degree of "
        "the Schubert polynomial.",
        lambda w: f"{w} has length {w.length}, from {some(_inversions(w))}.",
        views=EVERYWHERE,
    ),
    Term(
        "Descent",
        "descent|ascent|ascend",
        "A place i at which w(i) > w(i + 1). Any other place is an ascent.",
        lambda w: f"{w} descends at {some(f'{i} ({w(i)} > {w(i + 1)})' for i in w.descents)}.",
    ),
    Term(
        "Lehmer code",
        "(?:lehmer )?code",
        "For each place, the number of smaller letters that come after it. Every list of whole "
        "numbers is the code of just one permutation.",
        _code,
        lambda w: rothe_scene(w, len(w)),
    ),
    Term(
        "Reduced word",
        "reduced word|reduced|word",
        "A word is a list of swaps, in which the letter i swaps places i and i + 1. It is reduced "
        "if no shorter word makes the same permutation.",
        _word,
        places={"reduced": (*modes("rc", "words", "cut", "crystal"), "towers", *_ALGEBRA)},
    ),
    Term(
        "Longest permutation",
        "longest permutation",
        "The permutation n … 2 1, written ω, in which every pair is an inversion.",
        lambda w: (
            f"{w} is in S{sub(len(w))}, whose longest permutation is {longest(len(w))}, of length "
            f"{longest(len(w)).length}."
        ),
    ),
    Term(
        "Cover",
        "k-bruhat cover|(?:bruhat )?cover",
        "A permutation covers w if one swap makes it from w, and it is longer by exactly 1. That "
        "is so when the two letters rise, and no letter that stands between them is between them "
        "in size. A k-Bruhat cover swaps a place up to k with a place past k.",
        _covers,
        views=EVERYWHERE,
    ),
    Term(
        "Bruhat order",
        "bruhat order|weak order|chain",
        "A chain is a run of covers, and v is above u in the Bruhat order if a chain leads from u "
        "to v. The weak order allows only swaps of neighbouring places.",
        _below,
    ),
    Term(
        "Permutation matrix",
        "permutation matrix|dot",
        "A square grid with one dot in each row: row i has its dot in column w(i).",
        lambda w: f"For {w}, the dot of row 1 is in column {w(1)}.",
        lambda w: matrix_scene(w, len(w)),
        places={"dot": _ALGEBRA},
    ),
    Term(
        "Rothe diagram",
        "rothe diagram",
        "Draw a ray east and a ray south from each dot of the permutation matrix. The cells that "
        "no ray crosses are the diagram. There is one for each inversion.",
        lambda w: f"The cells of the Rothe diagram of {w} are: {some(sorted(w.diagram))}.",
        lambda w: rothe_scene(w, len(w)),
    ),
    Term(
        "Grassmannian",
        "grassmannian",
        "A permutation is Grassmannian if it has at most one descent. The name comes from the "
        "Grassmannian, which is the set of all k-dimensional subspaces of a space. Permutations "
        "whose only descent is at k name the conditions on such subspaces.",
        lambda w: (
            f"{w} has {counted(len(w.descents), 'descent')}, so it is "
            f"{'not ' if w.descents[1:] else ''}Grassmannian."
        ),
    ),
    Term(
        "Dominant",
        "dominant",
        "A permutation whose code never rises. Its Schubert polynomial is one monomial.",
        _dominant,
    ),
    Term(
        "Vexillary",
        "vexillary|pattern 2143",
        "A permutation with no four letters that stand in the same order of size as 2, 1, 4, 3.",
        _pattern,
        lambda w: matrix_scene(w, len(w)),
    ),
]
