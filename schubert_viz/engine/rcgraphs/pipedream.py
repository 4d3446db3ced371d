"""Any finite set of crossings, and the strands that run through it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from math import prod
from typing import NamedTuple, Self

from ..displayed import Displayed
from ..errors import InputError, coordinate, shorten
from ..permutations import Permutation
from ..polynomials import Polynomial
from ..polynomials.grothendieck import beta_power, oplus
from ..room import ENTRY_LIMIT, GRID_LIMIT, bounded, check_count

Cell = tuple[int, int]


class DoubleCrossing(NamedTuple):
    """Two strands, named by the rows in which they enter, and two cells in which they cross."""

    strands: tuple[int, int]
    cells: tuple[Cell, Cell]

    def __str__(self) -> str:
        (s, t), (first, second) = self
        return f"Strands {s} and {t} cross twice, at {first} and {second}."


def checked_cell(cell: Iterable[int]) -> Cell:
    """``cell`` as a pair of positive ints."""
    try:
        row, column = cell
    except (TypeError, ValueError):
        raise InputError(f"A cell is a pair (row, column), not {shorten(repr(cell))}.") from None
    return coordinate(row, "A row"), coordinate(column, "A column")


class PipeDream(Displayed):
    """Crossings in some cells and elbows in all the others. Two strands may cross twice.

    Strand ``i`` enters row ``i`` from the west and leaves at the top of column ``w(i)``.

    >>> print(*PipeDream([(1, 2), (2, 1)]).double_crossings())
    Strands 2 and 3 cross twice, at (2, 1) and (1, 2).
    """

    __slots__ = ("_cells",)
    _cells: frozenset[Cell]

    def __init__(self, cells: Iterable[Iterable[int]] = ()) -> None:
        self._cells = frozenset(bounded(map(checked_cell, cells), "cells"))

    @classmethod
    def _unchecked(cls, cells: Iterable[Cell]) -> Self:
        dream = object.__new__(cls)
        dream._cells = frozenset(cells)
        return dream

    @property
    def cells(self) -> frozenset[Cell]:
        """The (row, column) of each crossing."""
        return self._cells

    @property
    def size(self) -> int:
        """The least n for which every crossing has row + column ≤ n."""
        return max((i + j for i, j in self._cells), default=1)

    def __iter__(self) -> Iterator[Cell]:
        """The crossings in reading order: top row first, each row from right to left."""
        return iter(sorted(self._cells, key=lambda cell: (cell[0], -cell[1])))

    @property
    def word(self) -> tuple[int, ...]:
        """The letter row + column − 1 of each crossing, in reading order."""
        return tuple(i + j - 1 for i, j in self)

    @property
    def compatible_sequence(self) -> tuple[int, ...]:
        """The row of each crossing, in reading order."""
        return tuple(i for i, _ in self)

    @property
    def permutation(self) -> Permutation:
        """The permutation that the strands trace."""
        line = list(range(1, self.size + 1))
        for a in self.word:
            line[a - 1], line[a] = line[a], line[a - 1]
        return Permutation._unchecked(line)

    def _demazure(self) -> tuple[Permutation, frozenset[Cell]]:
        line, skipped = list(range(1, self.size + 1)), []
        for i, j in self:
            a = i + j - 1
            if line[a - 1] < line[a]:
                line[a - 1], line[a] = line[a], line[a - 1]
            else:
                skipped.append((i, j))
        return Permutation._unchecked(line), frozenset(skipped)

    @property
    def demazure_product(self) -> Permutation:
        """The permutation that the strands trace if two that have crossed bump when they next meet.

        >>> dream = PipeDream([(1, 2), (2, 1)])
        >>> print(dream.permutation, dream.demazure_product, *dream.bumps)
        1 132 (2, 1)
        """
        return self._demazure()[0]

    @property
    def bumps(self) -> frozenset[Cell]:
        """The cells whose letters the Demazure product skips. The others make an rc-graph."""
        return self._demazure()[1]

    @property
    def weight(self) -> tuple[int, ...]:
        """The number of crossings in each row, down to the last row that has one."""
        counts = [0] * max((i for i, _ in self._cells), default=0)
        for i, _ in self._cells:
            counts[i - 1] += 1
        return tuple(counts)

    @property
    def monomial(self) -> Polynomial:
        """The product of xᵢ over the crossings (i, j)."""
        return Polynomial._of({(self.weight, ()): 1})

    def grothendieck_weight(self, beta: int = -1, *, double: bool = False) -> Polynomial:
        """Its part of the Grothendieck polynomial: xᵢ or xᵢ ⊕ yⱼ for each cell, and β a bump."""
        return prod(self.grothendieck_factors(beta, double=double), start=Polynomial(1))

    def grothendieck_factors(self, beta: int = -1, *, double: bool = False) -> list[Polynomial]:
        """Those of :meth:`grothendieck_weight`: the bumps' together, and then the cells'."""
        sign = beta_power(beta, len(self.bumps))
        if not double:
            return [sign, self.monomial]
        check_count(len(self) * (100 + self.size), "exponents", GRID_LIMIT)
        x, y = Polynomial.x, Polynomial.y
        return [sign, *(oplus(x(i), y(j), beta) for i, j in sorted(self._cells))]

    def transpose(self) -> Self:
        """The mirror image in the main diagonal. It traces the inverse permutation."""
        return self._unchecked((j, i) for i, j in self._cells)

    def strand(self, row: int) -> tuple[Cell, ...]:
        """The cells through which the strand that enters ``row`` passes, in order."""
        i, j, eastward = coordinate(row, "A row"), 1, True
        path = []
        while i:
            path.append((i, j))
            eastward ^= (i, j) not in self._cells
            i, j = (i, j + 1) if eastward else (i - 1, j)
        return tuple(path)

    def strands(self) -> dict[int, tuple[Cell, ...]]:
        """Each of the strands 1 to :attr:`size`, by the row in which it enters."""
        check_count(self.size**2, "cells", 2 * ENTRY_LIMIT)
        return {row: self.strand(row) for row in range(1, self.size + 1)}

    def crossings(self) -> dict[Cell, tuple[int, int]]:
        """For each crossing, the strand that enters from the west and the one from the south."""
        order = list(range(self.size + 1))
        found = {}
        for i, j in reversed(list(self)):
            a = i + j - 1
            found[i, j] = order[a], order[a + 1]
            order[a], order[a + 1] = order[a + 1], order[a]
        return found

    def elbows(self, row: int, size: int = 0) -> dict[Cell, tuple[int, int]]:
        """The same for each elbow of ``row`` with row + column ≤ ``size`` + 1."""
        row, size = coordinate(row, "A row"), max(size, self.size)
        check_count(size, "columns", ENTRY_LIMIT // 2)
        order = list(range(size + 2))
        for i, j in reversed([cell for cell in self if cell[0] > row]):
            order[i + j - 1], order[i + j] = order[i + j], order[i + j - 1]
        found = {}
        for a in range(row, size + 1):
            if (row, a - row + 1) in self._cells:
                order[a], order[a + 1] = order[a + 1], order[a]
            else:
                found[row, a - row + 1] = order[a], order[a + 1]
        return found

    def double_crossings(self) -> list[DoubleCrossing]:
        """Each time that two strands cross again. An rc-graph has none."""
        last: dict[tuple[int, int], Cell] = {}
        found = []
        for cell, (s, t) in self.crossings().items():
            pair = min(s, t), max(s, t)
            if pair in last:
                found.append(DoubleCrossing(pair, (last[pair], cell)))
            last[pair] = cell
        return found

    def __contains__(self, cell: object) -> bool:
        return cell in self._cells

    def __len__(self) -> int:
        return len(self._cells)

    def __eq__(self, other: object) -> bool:
        return self._cells == other._cells if isinstance(other, PipeDream) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._cells)

    def __repr__(self) -> str:
        cells = ", ".join(map(str, sorted(self._cells)))
        return f"{type(self).__name__}({f'{{{cells}}}' if cells else ''})"

    def __str__(self) -> str:
        size = self.size
        check_count(size * size // 2, "characters", GRID_LIMIT)
        return "\n".join(
            " ".join("+" if (i, j) in self._cells else "·" for j in range(1, size + 2 - i))
            for i in range(1, size + 1)
        )
