"""Kohnert's rule, which Bergeron and Billey describe in their introduction."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from ..displayed import Displayed
from ..exploring import Arrival, explore, rules
from ..permutations import Permutation, PermutationLike
from ..polynomials import Polynomial
from ..room import ENTRY_LIMIT, GRID_LIMIT, check_count
from ..trace import Steps, algorithm
from .pipedream import Cell, PipeDream


@dataclass(frozen=True)
class KohnertDiagram(Displayed):
    """Cells (row, column). A cell in row i gives xᵢ.

    >>> KohnertDiagram([(2, 1), (2, 2)]).monomial
    x₂²
    """

    cells: frozenset[Cell]

    def __init__(self, cells: Iterable[Cell] = ()) -> None:
        object.__setattr__(self, "cells", PipeDream(cells).cells)

    @classmethod
    def _unchecked(cls, cells: frozenset[Cell]) -> KohnertDiagram:
        diagram = object.__new__(cls)
        object.__setattr__(diagram, "cells", cells)
        return diagram

    @property
    def weight(self) -> tuple[int, ...]:
        """The number of cells in each row, down to the last row that has one."""
        counts = Counter(row for row, _ in self.cells)
        return tuple(counts[row] for row in range(1, max(counts, default=0) + 1))

    @property
    def monomial(self) -> Polynomial:
        """The product of xᵢ over the cells (i, j)."""
        return Polynomial._of({(self.weight, ()): 1})

    def __str__(self) -> str:
        size = max(map(max, self.cells), default=1)
        check_count(size * size, "characters", GRID_LIMIT)
        places = range(1, size + 1)
        return "\n".join(
            "".join("□" if (i, j) in self.cells else "·" for j in places) for i in places
        )

    def _hops(self) -> list[tuple[Cell, Cell]]:
        hops = []
        for row, column in dict(sorted(self.cells)).items():
            free = next((i for i in range(row - 1, 0, -1) if (i, column) not in self.cells), None)
            if free:
                hops.append(((row, column), (free, column)))
        return hops

    def _moved(self, source: Cell, target: Cell) -> KohnertDiagram:
        return self._unchecked(self.cells ^ {source, target})

    def moves(self) -> list[tuple[Cell, Cell, KohnertDiagram]]:
        """The last cell of a row goes up its column, to the first empty place."""
        hops = self._hops()
        check_count(len(hops) * len(self.cells), "cells in all", 2 * ENTRY_LIMIT)
        return [(source, target, self._moved(source, target)) for source, target in hops]


@algorithm(
    "Kohnert’s rule",
    "Kohnert, 1990",
    rules(
        "diagram",
        "Start from the Rothe diagram.",
        "A move takes the last cell of a row up to the first empty place in its column.",
    ),
)
def kohnert(w: PermutationLike) -> Steps[KohnertDiagram, Arrival, Polynomial]:
    """The Schubert polynomial, as the sum over all that Kohnert moves make of the Rothe diagram.

    >>> kohnert([2, 1, 4, 3]).result
    x₁² + x₁x₂ + x₁x₃
    """
    w = Permutation(w)
    opening = f"Diagram 1 is the Rothe diagram of {w}."
    start, hops = KohnertDiagram(w.diagram), KohnertDiagram._hops
    return (yield from explore(start, "diagram", opening, hops, KohnertDiagram._moved))
