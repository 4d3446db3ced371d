"""Words for bumpless and non-reduced pipe dreams, and for mitosis."""

from ...draw.bumpless.tiles import square
from ...draw.handles import rectangle
from ...draw.rcgraphs.pipes import board, cell_box
from ...draw.scene import Scene
from ...engine.bumpless import BumplessPipeDream, Droop
from ...engine.errors import LimitError
from ...engine.permutations import Permutation
from ...engine.polynomials.grothendieck import grothendieck
from ...engine.prose import counted
from ...engine.rcgraphs import Move, PipeDream, RCGraph
from ...engine.rcgraphs.mitosis import children, free_columns
from ...engine.rcgraphs.nonreduced import after_k_move, k_moves
from .term import EVERYWHERE, Term, modes, some, spaced

_BUMPLESS, _BOTH = ("bumpless",), ("rc", "bumpless", "debug")
#: Where a bump is a second meeting of two strands.
_NOT_REDUCED = (*modes("rc", "grothendieck", "tiles"), "bumpless")
#: The most steps of work for a worked example, and the most terms that it writes out.
_WORK, _WRITTEN = 20_000, 8
#: The most droops that are tried, in looking for a K-droop to show.
_TRIED = 10


def _rothe(w: Permutation) -> Scene:
    return square(BumplessPipeDream.rothe(w))


def _drooped(w: Permutation) -> BumplessPipeDream:
    """After the first droop, if there is one."""
    dream = BumplessPipeDream.rothe(w)
    return next(map(dream.apply, dream.moves()), dream)


def _droop_text(w: Permutation) -> str:
    moves = [f"{move.source} to {move.target}" for move in BumplessPipeDream.rothe(w).moves()]
    return f"In the Rothe pipe dream of {w}, the droops are: {some(moves)}."


def _droop_scene(w: Permutation) -> Scene:
    moves = BumplessPipeDream.rothe(w).moves()[:1]
    return square(_drooped(w), marks=[rectangle(*move[1:], "shade") for move in moves])


def _first_k_droop(w: Permutation) -> tuple[BumplessPipeDream, Droop | None]:
    """A pipe dream that one droop makes, with a K-droop of it; or else the Rothe pipe dream."""
    start = BumplessPipeDream.rothe(w)
    for dream in map(start.apply, start.moves()[:_TRIED]):
        for move in dream.moves("K-droop"):
            return dream, move
    return start, None


def _k_droop(w: Permutation) -> str:
    if w.avoids([2, 1, 4, 3]):
        return f"{w} avoids the pattern 2143, so none of its pipe dreams has a K-droop."
    if move := _first_k_droop(w)[1]:
        return (
            f"After one droop from the Rothe pipe dream of {w}, a K-droop can take the elbow at "
            f"{move.source} onto the one at {move.target}."
        )
    return f"{w} holds the pattern 2143, so K-droops give it pipe dreams that are not reduced."


def _k_droop_scene(w: Permutation) -> Scene:
    dream, move = _first_k_droop(w)
    return square(dream, marks=[rectangle(move.source, move.target, "shade")] if move else [])


def _matrix(w: Permutation) -> str:
    if cells := _drooped(w).up_elbows:
        return f"One droop from the matrix of {w} puts a −1 at {min(cells)}."
    return f"{w} has no droop, so its only such matrix is its permutation matrix."


def _partner(w: Permutation) -> str:
    dream = BumplessPipeDream.rothe(w)
    blanks, crossings = some(sorted(dream.blanks)), some(sorted(dream.to_rc_graph().cells))
    return (
        f"The Rothe pipe dream of {w} is blank at {blanks}. Popping until no blank is left gives "
        f"the rc-graph that is crossed at {crossings}."
    )


def _copied(w: Permutation) -> tuple[PipeDream, Move | None]:
    """The bottom graph after its first K-ladder move, if it has one."""
    graph = RCGraph.bottom(w)
    move = next((move for move in k_moves(graph) if move.kind == "K-ladder"), None)
    return after_k_move(graph, move) if move else graph, move


def _bumping(w: Permutation) -> Scene:
    return board(_copied(w)[0], len(w), bumping=True)


def _bump(w: Permutation) -> str:
    if bumps := _copied(w)[0].bumps:
        return f"This pipe dream of {w} has a bump at {min(bumps)}."
    return f"{w} has one pipe dream only, and it has no bump."


def _k_ladder(w: Permutation) -> str:
    if move := _copied(w)[1]:
        return f"In the bottom graph of {w}, one copies {move.source} to {move.target}."
    return f"{w} has one pipe dream only, so nothing can be copied."


def _demazure(w: Permutation) -> str:
    dream = _copied(w)[0]
    skipped = counted(len(dream.bumps), "letter")
    return f"The word {spaced(dream.word)} has the Demazure product {w}, with {skipped} skipped."


def _grothendieck(w: Permutation) -> str:
    try:
        p = grothendieck(w, limit=_WORK)
    except LimitError:
        return f"For {w} it starts in degree {w.length}, and is too long to write here."
    text = p.text(rising=True) if len(p) <= _WRITTEN else f"a sum of {counted(len(p), 'term')}"
    return f"For {w} it is {text}."


def _mitosis(w: Permutation) -> str:
    graph, i = RCGraph.bottom(w), w.descents[0]
    count = counted(len(children(graph, i)), "child", "children")
    return f"At the descent {i}, the bottom graph of {w} has {count}."


def _free(w: Permutation) -> Scene:
    graph, i = RCGraph.bottom(w), w.descents[0]
    return board(graph, len(w), marks=[cell_box((i, j), "lit") for j in free_columns(graph, i)])


TERMS = [
    Term(
        "Bumpless pipe dream",
        "bumpless pipe dream|pipe dream|pipe",
        "A square of tiles, in which a pipe enters under each column and leaves right of a row. "
        "The pipe that leaves row i entered column w(i). In the Rothe pipe dream, each pipe turns "
        "just once.",
        lambda w: f"The Rothe pipe dream of {w} gives {BumplessPipeDream.rothe(w).monomial}.",
        _rothe,
        _BUMPLESS,
        "BPD",
        places={"bumpless pipe dream": EVERYWHERE},
    ),
    Term(
        "Blank, and elbow",
        "blank|up elbow|down elbow|elbow",
        "A blank is a tile with no pipe; in row i it gives x_{i}. A down elbow joins south to "
        "east, and an up elbow west to north. No tile holds two elbows.",
        lambda w: f"The Rothe pipe dream of {w} is blank at {some(sorted(w.diagram))}.",
        _rothe,
        _BUMPLESS,
        places={"up elbow|down elbow": _BOTH},
    ),
    Term(
        "Droop",
        "droop|undroop",
        "A down elbow moves south-east into a blank, if their rectangle holds no other elbow. Its "
        "pipe then takes the rectangle’s other two sides. It is marked D, and D⁻¹ undoes it.",
        _droop_text,
        _droop_scene,
        _BOTH,
        home="bumpless",
    ),
    Term(
        "K-droop",
        "k-droop|k-undroop",
        "Like a droop, but a down elbow moves south-east onto another down elbow, and that tile "
        "becomes a crossing. An up elbow must lie due east or due south of that tile, and the "
        "rectangle round these three elbows must hold no other. The move adds one blank and one "
        "bump. It is marked K, and K⁻¹ undoes it.",
        _k_droop,
        _k_droop_scene,
        _BOTH,
        home="bumpless",
    ),
    Term(
        "Alternating sign matrix",
        "alternating sign matrix|alternating sign matrices",
        "A square of 0, 1 and −1. In each row and each column, the entries that are not 0 "
        "alternate in sign and add up to 1. Each such matrix is one bumpless pipe dream, with 1 at "
        "the down elbows and −1 at the up elbows.",
        _matrix,
        lambda w: square(_drooped(w), matrix=True),
        _BOTH,
        "ASM",
        home="bumpless",
    ),
    Term(
        "Pop and push",
        "pop|push",
        "A pop starts in the highest row that has a blank, at the last blank of that row. It moves "
        "a blank east and south until it leaves the square, which uncrosses two pipes. That gives "
        "one crossing of an rc-graph, in the row where the pop began. A push undoes a pop.",
        _partner,
        None,
        _BUMPLESS,
    ),
    Term(
        "Bump",
        "bump|non-reduced pipe dream|reduced",
        "Where two strands that have already crossed meet at another crossing tile, they bump: "
        "they turn away from each other, as they do at elbows. That tile is drawn dashed. A pipe "
        "dream is reduced if it has no bump.",
        _bump,
        _bumping,
        _BOTH,
        places={"bump|reduced": _NOT_REDUCED},
        home="rc/grothendieck",
    ),
    Term(
        "Demazure product",
        "demazure product",
        "Start from the identity, and read a word. Each k in it swaps places k and k + 1 if the "
        "letters there rise. If they fall, that k is skipped, so the length never drops.",
        _demazure,
        _bumping,
        _BOTH,
    ),
    Term(
        "K-ladder move",
        "k-ladder move|k-ladder",
        "Where a ladder move would take a crossing, put a copy, and keep the crossing too. That "
        "makes one more bump. It is marked K, and K⁻¹ removes the copy.",
        _k_ladder,
        _bumping,
        _BOTH,
        home="rc/grothendieck",
    ),
    Term(
        "Grothendieck polynomial",
        "grothendieck polynomial",
        "A sum over all the pipe dreams of w, reduced or not. Each crossing tile in row i gives "
        "x_{i}, and each bump gives a factor β as well. Bumpless pipe dreams give the same sum, "
        "with x_{i} for each blank in row i, 1 + βx_{i} for each up elbow in row i, and β for each "
        "bump. Here β = −1. The terms of least degree are the Schubert polynomial.",
        _grothendieck,
        symbols="𝔊 β beta",
        home="rc/grothendieck",
    ),
    Term(
        "Mitosis",
        "mitosis|free column",
        "At a descent i, take the run of crossings that starts row i. Its columns that are empty "
        "in row i + 1 are free. Each free column gives one child of the graph: delete its crossing "
        "in row i, and move those of the free columns to its left down one row.",
        _mitosis,
        _free,
        ("rc", "debug"),
    ),
]
