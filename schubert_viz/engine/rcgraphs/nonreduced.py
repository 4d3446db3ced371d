"""Pipe dreams in which strands may meet twice: the Demazure product, and K-ladder moves."""

from collections.abc import Iterable
from typing import NamedTuple

from ..errors import InputError
from ..permutations import Permutation
from ..prose import counted
from ..trace import Step, Steps, algorithm
from .moves import Move, attempt
from .pipedream import Cell, PipeDream

#: The kinds of move that keep the Demazure product, and between them reach every pipe dream.
K_KINDS = ("ladder", "inverse ladder", "K-ladder", "inverse K-ladder")


def k_moves(dream: PipeDream) -> list[Move]:
    """The ladder and K-ladder moves, and their inverses.

    A K-ladder move copies its source to where a ladder move would take it. Its inverse removes
    the copy, which is its source.

    >>> [move.kind for move in k_moves(PipeDream([(2, 1)]))]
    ['ladder', 'K-ladder']
    """
    cells, moves = dream.cells, []
    for cell in dream:
        if isinstance(down := attempt(cells, cell, "inverse ladder"), Move):
            moves.append(down)
        if not isinstance(up := attempt(cells, cell, "ladder"), Move):
            if copy := _copy_of(cells, cell):
                moves.append(Move("inverse K-ladder", copy, cell))
        else:
            moves += [up, up._replace(kind="K-ladder")]
    return moves


def _copy_of(cells: frozenset[Cell], cell: Cell) -> Cell | None:
    """The crossing that a K-ladder move from ``cell`` has added, if there is one."""
    i, j = cell
    if (i, j + 1) in cells:
        return None
    i -= 1
    while (i, j) in cells and (i, j + 1) in cells:
        i -= 1
    return (i, j + 1) if (i, j + 1) in cells else None


def changed_by(move: Move) -> set[Cell]:
    """The cells in which one of :func:`k_moves` adds or removes a crossing."""
    if move.kind == "K-ladder":
        return {move.target}
    return {move.source} if move.kind == "inverse K-ladder" else {move.source, move.target}


def after_k_move(dream: PipeDream, move: Move) -> PipeDream:
    """The pipe dream after one of its :func:`k_moves`."""
    if move not in k_moves(dream):
        raise InputError(f"No {move.kind} move goes from {move.source} to {move.target}.")
    return PipeDream._unchecked(dream.cells ^ changed_by(move))


class Read(NamedTuple):
    """The product so far, the crossing whose letter was just read, and those still to be."""

    permutation: Permutation
    cell: Cell | None
    unread: int


@algorithm(
    "The Demazure product",
    "Knutson and Miller, Subword complexes in Coxeter groups",
    {
        "start": "Begin with the identity. Read the rows from the top, each from the right. The "
        "crossing (i, j) is the letter i + j − 1.",
        "swap": "For the letter k, swap places k and k + 1 if they rise. The strands cross.",
        "skip": "If they fall, those strands have crossed already. Skip the letter: they bump.",
    },
)
def demazure_product(dream: Iterable[Iterable[int]]) -> Steps[PipeDream, Read, Permutation]:
    """The Demazure product of a pipe dream, or of any cells.

    >>> print(demazure_product([(1, 2), (2, 1)]).result)
    132
    """
    cells, w = list(PipeDream(dream)), Permutation()
    caption = f"Start from the identity, with {counted(len(cells), 'letter')} to read."
    yield Step(PipeDream(), "start", caption, Read(w, None, len(cells)))
    for count, (i, j) in enumerate(cells, 1):
        k = i + j - 1
        caption = f"{i, j} is the letter {k}. Places {k} and {k + 1} hold {w(k)} and {w(k + 1)}, "
        if w(k) < w(k + 1):
            rule, caption, w = "swap", caption + "which rise: swap them.", w.swap(k, k + 1)
        else:
            rule, caption = "skip", caption + "which fall: skip it."
        marks = Read(w, (i, j), len(cells) - count)
        yield Step(PipeDream._unchecked(cells[:count]), rule, caption, marks)
    caption = f"The Demazure product is {w}, with {counted(len(cells) - w.length, 'bump')}."
    yield Step(PipeDream._unchecked(cells), "done", caption, Read(w, None, 0))
    return w
