"""Ladder and chute moves and their inverses (Bergeron and Billey, section 3).

All four are one move seen four ways. A crossing has an elbow beside it. It travels past pairs of
crossings to the first pair of elbows, and lands there on the side that was empty.
"""

from collections.abc import Set
from typing import NamedTuple

from ..errors import InputError
from .pipedream import Cell

#: For each kind: the step from the crossing to the elbow beside it, and the direction of travel.
_STEPS = {
    "ladder": ((0, 1), (-1, 0)),
    "chute": ((1, 0), (0, -1)),
    "inverse ladder": ((0, -1), (1, 0)),
    "inverse chute": ((-1, 0), (0, 1)),
}
KINDS = tuple(_STEPS)


class Move(NamedTuple):
    """A crossing goes from ``source`` to ``target``, the opposite corner of a rectangle."""

    kind: str
    source: Cell
    target: Cell


def attempt(cells: Set[Cell], source: Cell, kind: str) -> Move | str:
    """The move of this ``kind`` that starts at ``source``, or the reason why there is none.

    >>> attempt({(2, 1), (2, 2), (3, 1)}, (3, 1), "ladder")
    Move(kind='ladder', source=(3, 1), target=(1, 2))
    >>> attempt({(2, 1), (2, 2), (3, 1)}, (2, 1), "ladder")
    '(2, 2) is a crossing'
    """
    if kind not in _STEPS:
        raise InputError(f"The kinds of move are {', '.join(KINDS)}; {kind!r} is none of them.")
    if source not in cells:
        return f"{source} is not a crossing"
    (side_i, side_j), (step_i, step_j) = _STEPS[kind]
    i, j = source
    if (i + side_i, j + side_j) in cells:
        return f"{i + side_i, j + side_j} is a crossing"
    while True:
        i, j = i + step_i, j + step_j
        ahead, across = (i, j), (i + side_i, j + side_j)
        if min(i, across[0]) < 1:
            return "it meets the top edge"
        if min(j, across[1]) < 1:
            return "it meets the left edge"
        if (ahead in cells) != (across in cells):
            return f"only one of {min(ahead, across)} and {max(ahead, across)} is a crossing"
        if ahead not in cells:
            return Move(kind, source, across)
