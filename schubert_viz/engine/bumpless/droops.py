"""Droops (Lam, Lee and Shimozono), K-droops (Weigandt), and their inverses.

All four exchange the columns of two opposite corners of a rectangle, in the levels between them.
"""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from ..rcgraphs import Cell

KINDS = ("droop", "undroop", "K-droop", "K-undroop")
PLAIN_KINDS = KINDS[:2]


class Droop(NamedTuple):
    """A pipe's turn goes from ``source`` to ``target``, the opposite corner of a rectangle."""

    kind: str
    source: Cell
    target: Cell


class Tiling:
    """Rows of tiles, with a quick count of the elbows in any rectangle."""

    def __init__(self, rows: Sequence[str]) -> None:
        self._rows, self._size = rows, len(rows)
        #: Each row and each column, with an "e" for every elbow.
        self._across = [row.replace("r", "e").replace("j", "e") for row in rows]
        self._down = ["".join(column) for column in zip(*self._across, strict=True)]
        self._sums = [[0] * (len(rows) + 1)]
        for row in rows:
            along = accumulate((tile in "rj" for tile in row), initial=0)
            self._sums.append([a + b for a, b in zip(self._sums[-1], along, strict=True)])

    def _tile(self, i: int, j: int) -> str:
        return self._rows[i - 1][j - 1]

    def _elbows(self, first: Cell, last: Cell) -> int:
        (a, b), (c, d), sums = first, last, self._sums
        return sums[c][d] - sums[a - 1][d] - sums[c][b - 1] + sums[a - 1][b - 1]

    def _next_elbow(self, cell: Cell, down: int, right: int) -> Cell | None:
        i, j = cell
        line, here = (self._down[j - 1], i) if down else (self._across[i - 1], j)
        place = 1 + (line.find("e", here) if down + right > 0 else line.rfind("e", 0, here - 1))
        if not place:
            return None
        return (place, j) if down else (i, place)

    def _can_bump(self, first: Cell, last: Cell) -> bool:
        """Whether the rectangle holds just three elbows, once it is stretched to a next one."""
        ends = self._next_elbow(last, 0, 1), self._next_elbow(last, 1, 0)
        return any(end and self._elbows(first, end) == 3 for end in ends)

    def _down_from(self, source: Cell) -> Iterator[Droop]:
        a, b = source
        for c in range(a + 1, self._size + 1):
            if self._tile(c, b) in "rj":
                return
            for d in range(b + 1, self._size + 1):
                elbows, tile = self._elbows(source, (c, d)), self._tile(c, d)
                if elbows == 2 and tile == "r" and self._can_bump(source, (c, d)):
                    yield Droop("K-droop", source, (c, d))
                if elbows > 1:
                    break
                if tile == ".":
                    yield Droop("droop", source, (c, d))

    def _up_from(self, source: Cell) -> Iterator[Droop]:
        north, west = self._next_elbow(source, -1, 0), self._next_elbow(source, 0, -1)
        if north and west:
            target = north[0], west[1]
            elbows = self._elbows(target, source)
            if self._tile(*source) == "j" and elbows == 3:
                yield Droop("undroop", source, target)
            elif self._tile(*source) == "+" and elbows == 2 and self._can_bump(target, source):
                yield Droop("K-undroop", source, target)

    def moves_from(self, cell: Cell) -> Iterator[Droop]:
        """The moves of any kind whose source is ``cell``."""
        if self._tile(*cell) == "r":
            yield from self._down_from(cell)
        elif self._tile(*cell) in "j+":
            yield from self._up_from(cell)

    def moves(self) -> Iterator[Droop]:
        """Every move."""
        for i in range(1, self._size + 1):
            for j in range(1, self._size + 1):
                yield from self.moves_from((i, j))

    def obstacle(self, first: Cell, last: Cell) -> Cell | None:
        """An elbow other than ``first`` in the rectangle from there to ``last``."""
        cells = ((i, j) for i in range(first[0], last[0] + 1) for j in range(first[1], last[1] + 1))
        return next((cell for cell in cells if cell != first and self._tile(*cell) in "rj"), None)
