"""The puzzle value: an upward triangle, two of whose sides are given, and the pieces laid in it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from math import isqrt
from typing import NamedTuple

from ..displayed import Displayed
from ..errors import InputError, shorten, whole_number
from ..prose import counted
from ..tableaux import Partition, partition

#: The longest side.
SIDE_LIMIT = 20
EMPTY = "."
#: The label of the edge within a rhombus.
INNER = "2"


class Piece(NamedTuple):
    """Its name, and the labels on the edges of its triangles that run as /, as \\ and as –."""

    name: str
    labels: str


#: Pieces turn but do not reflect. Each triangle of a rhombus reads 1, 0, 2 clockwise.
PIECES = {
    "0": Piece("triangle of 0s", "000"),
    "1": Piece("triangle of 1s", "111"),
    "u": Piece("upright rhombus", "102"),
    "l": Piece("rhombus that leans left", "210"),
    "r": Piece("rhombus that leans right", "021"),
}
RISING, FALLING, LEVEL = range(3)


class Triangle(NamedTuple):
    """A row from 0, and a place in it from 0. The even places point up."""

    row: int
    place: int

    @property
    def is_up(self) -> bool:
        """Whether its level edge is at the bottom."""
        return self.place % 2 == 0

    @property
    def number(self) -> int:
        """Its position in reading order, from 0."""
        return self.row**2 + self.place

    def across(self, edge: int) -> Triangle:
        """Its neighbour across one edge, which may be outside the puzzle."""
        step = 1 if self.is_up else -1
        if edge == LEVEL:
            return Triangle(self.row + step, self.place + step)
        return Triangle(self.row, self.place + (step if edge == FALLING else -step))

    def edge_name(self, edge: int) -> str:
        """What a sentence calls one of its edges."""
        names = ("left", "right", "bottom") if self.is_up else ("right", "left", "top")
        return names[edge]


def side_of(shape: Iterable[int], k: int, n: int) -> str:
    """A partition in the k × (n − k) box, as labels.

    >>> side_of([1], 2, 4)
    '0101'
    """
    parts = partition(shape)
    whole_number(k, "k", 0, whole_number(n, "The side of a puzzle", 1, SIDE_LIMIT))
    if len(parts) > k or max(parts, default=0) > n - k:
        raise InputError(
            f"The partition {parts} does not fit in {counted(k, 'row')} and "
            f"{counted(n - k, 'column')}."
        )
    ones = {n - k + i - part for i, part in enumerate((*parts, *[0] * (k - len(parts))))}
    return "".join("1" if place in ones else "0" for place in range(n))


def shape_of_side(side: str) -> Partition:
    """The way back from :func:`side_of`."""
    parts = (side[place:].count("0") for place, label in enumerate(side) if label == "1")
    return tuple(filter(None, parts))


@dataclass(frozen=True)
class Puzzle(Displayed):
    """The north-west and north-east sides, each read from left to right, and the pieces.

    There is one character for each triangle in reading order: the key of its piece, or a dot.

    >>> Puzzle("0", "0", "0").south, Puzzle("01", "01").first_gap
    ('0', Triangle(row=0, place=0))
    """

    west: str
    east: str
    pieces: str = ""

    def __post_init__(self) -> None:
        n = whole_number(len(self.west), "The side of a puzzle", 1, SIDE_LIMIT)
        if set(self.west + self.east) - {"0", "1"} or sorted(self.west) != sorted(self.east):
            raise InputError(
                "The two sides need the same number of 0s and of 1s, and nothing else."
            )
        if strange := set(self.pieces) - {*PIECES, EMPTY}:
            raise InputError(f"The pieces are 0, 1, u, l and r, not “{shorten(min(strange))}”.")
        if len(self.pieces) > n * n:
            raise InputError(f"A puzzle of side {n} has only {counted(n * n, 'triangle')}.")
        object.__setattr__(self, "pieces", self.pieces.ljust(n * n, EMPTY))
        for triangle in self.triangles():
            if (key := self[triangle]) != EMPTY:
                twin = self.covered(triangle, key)[-1]
                if fault := self._clash(triangle, key):
                    raise InputError(f"In row {triangle.row + 1}, {fault}.")
                if self[twin] != key:
                    raise InputError(f"In row {triangle.row + 1}, a rhombus has one half only.")

    def _with(self, triangles: Iterable[Triangle], key: str) -> Puzzle:
        pieces = list(self.pieces)
        for triangle in triangles:
            pieces[triangle.number] = key
        puzzle = object.__new__(Puzzle)
        puzzle.__dict__.update(west=self.west, east=self.east, pieces="".join(pieces))
        return puzzle

    @property
    def size(self) -> int:
        """The length of a side."""
        return len(self.west)

    def triangles(self) -> Iterator[Triangle]:
        """All of them, by rows from the top, each from the left."""
        return (Triangle(row, place) for row in range(self.size) for place in range(2 * row + 1))

    def __contains__(self, triangle: Triangle) -> bool:
        return 0 <= triangle.row < self.size and 0 <= triangle.place <= 2 * triangle.row

    def __getitem__(self, triangle: Triangle) -> str:
        return self.pieces[triangle.number]

    def triangle(self, number: int) -> Triangle:
        """The one at this position in reading order."""
        row = isqrt(whole_number(number, "The number of a triangle", 0, self.size**2 - 1))
        return Triangle(row, number - row * row)

    @property
    def first_gap(self) -> Triangle | None:
        """The first triangle with no piece."""
        return self.triangle(self.pieces.index(EMPTY)) if EMPTY in self.pieces else None

    def wanted(self, triangle: Triangle, edge: int) -> str | None:
        """The label that a side, or a piece already laid, puts on this edge."""
        other = triangle.across(edge)
        if other in self:
            return None if self[other] == EMPTY else PIECES[self[other]].labels[edge]
        if edge == LEVEL:
            return None
        return self.west[-1 - triangle.row] if edge == RISING else self.east[triangle.row]

    def covered(self, triangle: Triangle, key: str) -> tuple[Triangle, ...]:
        """The triangles that a piece covers, if ``triangle`` is one of them."""
        labels = PIECES[key].labels
        return (triangle, triangle.across(labels.index(INNER))) if INNER in labels else (triangle,)

    def _clash(self, triangle: Triangle, key: str) -> str | None:
        piece, covered = PIECES[key], self.covered(triangle, key)
        if covered[-1] not in self:
            return f"the {piece.name} sticks out of the puzzle"
        for part in covered:
            for edge, label in enumerate(piece.labels):
                if (wanted := self.wanted(part, edge)) not in (None, label):
                    other = "piece beside it" if part.across(edge) in self else "side of the puzzle"
                    where = part.edge_name(edge)
                    return (
                        f"the {piece.name} has {label} on the {where}, but the {other} has {wanted}"
                    )
        return None

    def fault(self, triangle: Triangle, key: str) -> str | None:
        """Why a piece cannot be laid on ``triangle``, if it cannot."""
        if any(part in self and self[part] != EMPTY for part in self.covered(triangle, key)):
            return f"the {PIECES[key].name} overlaps another piece"
        return self._clash(triangle, key)

    def fitting(self, triangle: Triangle) -> list[str]:
        """The keys of the pieces that can be laid there."""
        return [key for key in PIECES if not self.fault(triangle, key)]

    def placed(self, triangle: Triangle, key: str) -> Puzzle:
        """The puzzle with one more piece, which must fit."""
        if fault := self.fault(triangle, key):
            raise InputError(f"That does not fit: {fault}.")
        return self._with(self.covered(triangle, key), key)

    def lifted(self, triangle: Triangle) -> Puzzle:
        """The puzzle without the piece that covers ``triangle``."""
        key = self[triangle]
        return self if key == EMPTY else self._with(self.covered(triangle, key), EMPTY)

    @cached_property
    def south(self) -> str:
        """The labels along the bottom, with a dot where no piece is."""
        keys = self.pieces[(self.size - 1) ** 2 :: 2]
        return "".join(key if key == EMPTY else PIECES[key].labels[LEVEL] for key in keys)

    @property
    def shape(self) -> Partition | None:
        """The partition that the bottom spells, once the puzzle is full."""
        return None if self.first_gap else shape_of_side(self.south)
