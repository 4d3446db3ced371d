"""The tower diagram value, and the flight of a cell through it."""

from __future__ import annotations

from collections.abc import Iterable

from ..displayed import Displayed
from ..errors import InputError, coordinate
from ..permutations import Permutation, PermutationLike
from ..polynomials.monomials import trimmed
from ..room import GRID_LIMIT, bounded, check_count

#: A place in the plane of the diagram: (tower from 1, height from 0). Its slide is their sum.
Spot = tuple[int, int]


class Tower(Displayed):
    """A tower diagram: towers 1, 2, 3, … standing side by side, all but finitely many empty.

    The diagram of ``w`` has the code of ``w⁻¹`` as its heights.

    >>> diagram = Tower.of([1, 6, 4, 5, 8, 2, 3, 7])
    >>> diagram, diagram.top_slide(2), diagram.corners
    (Tower([0, 4, 4, 1, 1, 0, 1]), 5, ((2, 3), (4, 0)))
    >>> print(Tower([1, 0, 2]))
    · · □
    □ · □
    """

    __slots__ = ("_heights",)
    _heights: tuple[int, ...]

    def __init__(self, heights: Iterable[int] = ()) -> None:
        if isinstance(heights, Permutation | str) or not isinstance(heights, Iterable):
            raise InputError("Tower takes a sequence of heights; Tower.of takes a permutation.")
        self._heights = trimmed(
            [coordinate(h, "A tower's height", least=0) for h in bounded(heights, "towers")]
        )

    @classmethod
    def of(cls, w: PermutationLike) -> Tower:
        """The tower diagram of the permutation ``w``."""
        return cls(Permutation(w).inverse.code)

    @property
    def heights(self) -> tuple[int, ...]:
        """The height of each tower, up to the last that is not empty."""
        return self._heights

    @property
    def permutation(self) -> Permutation:
        """The permutation that has this diagram."""
        return Permutation.from_code(self._heights).inverse

    @property
    def size(self) -> int:
        """The number of cells, which is the length of the permutation."""
        return sum(self._heights)

    @property
    def cells(self) -> tuple[Spot, ...]:
        """Each cell as (tower, height from 0), from the left and from the ground."""
        check_count(self.size, "cells")
        return tuple((k, h) for k, height in enumerate(self._heights, 1) for h in range(height))

    def height(self, k: int) -> int:
        """The height of tower ``k``."""
        return self._heights[k - 1] if 0 < k <= len(self._heights) else 0

    def top_slide(self, k: int) -> int:
        """The slide of the top cell of tower ``k``. For an empty tower it is ``k − 1``."""
        return k + self.height(k) - 1

    def raised(self, k: int, by: int = 1) -> Tower:
        """The diagram with tower ``k`` raised, or lowered if ``by`` is negative."""
        heights = [*self._heights, *[0] * (coordinate(k, "A tower") - len(self._heights))]
        heights[k - 1] = coordinate(heights[k - 1] + by, "A tower's height", least=0)
        diagram = object.__new__(Tower)
        diagram._heights = trimmed(heights)
        return diagram

    def flight_path(self, spot: Spot) -> tuple[Spot, ...]:
        """From ``spot`` to tower 1: west if that is a cell, and otherwise north-west."""
        k, h = coordinate(spot[0], "A tower"), coordinate(spot[1], "A height", least=0)
        path = [(k, h)]
        for west in range(k - 1, 0, -1):
            h += h >= self.height(west)
            path.append((west, h))
        return tuple(path)

    def flight_number(self, spot: Spot) -> int:
        """The slide at which the flight path of ``spot`` ends."""
        return sum(self.flight_path(spot)[-1])

    def index(self, k: int) -> int:
        """The flight number of the empty spot on top of tower ``k``: the place of the letter k."""
        return self.flight_number((k, self.height(k)))

    def hook_cells(self, k: int) -> list[Spot]:
        """The cells on the flight of the top of tower ``k`` at which its hook number rises."""
        if not self.height(k):
            raise InputError(f"Tower {k} is empty, so it has no top cell.")
        counted: list[Spot] = []
        for tower, h in self.flight_path((k, self.height(k) - 1))[1:]:
            if 0 <= self.height(tower) - h - 1 <= len(counted):
                counted.append((tower, h))
        return counted

    def rebuilding_hook(self, k: int) -> tuple[int, int]:
        """The flight number and the hook number of the top cell of tower ``k``.

        They name the hook that puts this cell back once it is removed (Proposition 4.1).
        """
        extra = len(self.hook_cells(k))
        number = self.flight_number((k, self.height(k) - 1))
        return number, number + extra

    @property
    def corners(self) -> tuple[Spot, ...]:
        """The top cells whose hook number equals their flight number."""
        tops = [(k, height - 1) for k, height in enumerate(self._heights, 1) if height]
        check_count(sum(k for k, _ in tops), "steps of flight", GRID_LIMIT // 2)
        return tuple(top for top in tops if not self.hook_cells(top[0]))

    def __contains__(self, spot: Spot) -> bool:
        return 0 <= spot[1] < self.height(spot[0])

    def __eq__(self, other: object) -> bool:
        return self._heights == other._heights if isinstance(other, Tower) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._heights)

    def __repr__(self) -> str:
        return f"Tower({list(self._heights)})"

    def __str__(self) -> str:
        rows = range(max(self._heights, default=1) - 1, -1, -1)
        heights = self._heights or (0,)
        check_count(len(rows) * len(heights), "characters", GRID_LIMIT)
        return "\n".join(" ".join("□" if h < top else "·" for top in heights) for h in rows)


def as_tower(diagram: Tower | Iterable[int]) -> Tower:
    """A diagram from itself, from a ``Permutation``, or from a sequence of heights."""
    if isinstance(diagram, Tower):
        return diagram
    return Tower.of(diagram) if isinstance(diagram, Permutation) else Tower(diagram)


def heights_text(diagram: Tower) -> str:
    """The heights, as a sentence gives them."""
    return f"({', '.join(map(str, diagram.heights))})" if diagram.heights else "empty"
