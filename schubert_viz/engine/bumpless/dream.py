"""The bumpless pipe dream value."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from math import prod
from typing import NamedTuple

from ..displayed import Displayed
from ..errors import InputError, shorten, whole_number
from ..permutations import Permutation, PermutationLike
from ..polynomials import Polynomial
from ..polynomials.grothendieck import beta_power, checked_beta, oplus
from ..polynomials.monomials import trimmed
from ..prose import listed
from ..rcgraphs import Cell, DoubleCrossing, RCGraph
from ..rcgraphs.pipedream import checked_cell
from ..room import ENTRY_LIMIT, GRID_LIMIT, bounded, check_count
from . import levels as written
from .droops import KINDS, PLAIN_KINDS, Droop, Tiling
from .levels import Levels, blanks_between, columns
from .popping import popped, pushed


class _Sweep(NamedTuple):
    """Pipes are named here by the columns in which they enter."""

    line: list[int]
    #: At each crossing tile, the pipe from the west and the one from the south.
    meetings: dict[Cell, tuple[int, int]]


class BumplessPipeDream(Displayed):
    """A square of tiles, in which a pipe enters under each column and leaves right of a row.

    The tiles are a blank ``.``, the straight ``-`` and ``|``, the crossing ``+``, and the elbows
    ``r``, from south to east, and ``j``, from west to north. The pipe that leaves row ``i`` entered
    column ``w(i)``. Two pipes that have crossed bump if they meet again.

    >>> dream = BumplessPipeDream.rothe([2, 1, 4, 3]).droop((2, 1), (3, 3))
    >>> dream, dream.monomial, sorted(dream.blanks)
    (BumplessPipeDream('.r--/.|r-/r+jr/||r+'), x₁x₂, [(1, 1), (2, 1)])
    """

    __slots__ = ("_levels",)
    _levels: Levels

    def __init__(self, rows: str | Iterable[Iterable[str]] | BumplessPipeDream = "r") -> None:
        if isinstance(rows, BumplessPipeDream):
            self._levels = rows._levels
            return
        try:
            lines = re.split("[/\n]", rows.strip()) if isinstance(rows, str) else map("".join, rows)
            tiles = ["".join(line.split()) for line in bounded(lines, "rows", written.ROW_LIMIT)]
        except TypeError:
            raise InputError(
                f"A bumpless pipe dream is rows of tiles, such as '.r/r+', not "
                f"{shorten(repr(rows))}. For a matrix or a permutation, use from_matrix or rothe."
            ) from None
        self._levels = written.trimmed(written.of_tiles(tiles))

    @classmethod
    def _unchecked(cls, levels: Levels) -> BumplessPipeDream:
        """``levels`` must already be trimmed."""
        dream = object.__new__(cls)
        dream._levels = levels
        return dream

    @classmethod
    def rothe(cls, w: PermutationLike) -> BumplessPipeDream:
        """The one in which each pipe turns once, at (i, w(i)). Its blanks are the Rothe diagram."""
        return cls._unchecked(written.of_line(Permutation(w)))

    @classmethod
    def from_matrix(cls, matrix: Iterable[Iterable[int]]) -> BumplessPipeDream:
        """The one whose :attr:`matrix` is this alternating sign matrix.

        >>> BumplessPipeDream.from_matrix([[0, 1, 0], [1, -1, 1], [0, 1, 0]])
        BumplessPipeDream('.r-/rjr/|r+')
        """
        return cls._unchecked(written.trimmed(written.of_matrix(matrix)))

    @classmethod
    def from_elbows(cls, cells: Iterable[Cell]) -> BumplessPipeDream:
        """The one with these :attr:`elbows`. Along each row, they are ``r`` and ``j`` in turn."""
        elbows = set(map(checked_cell, bounded(cells, "elbows")))
        size = whole_number(
            max(map(max, elbows), default=0), "The number of rows", 1, written.ROW_LIMIT
        )
        matrix, signs = [[0] * size for _ in range(size)], [1] * size
        for i, j in sorted(elbows):
            matrix[i - 1][j - 1], signs[i - 1] = signs[i - 1], -signs[i - 1]
        return cls.from_matrix(matrix)

    @classmethod
    def from_rc_graph(cls, graph: Iterable[Iterable[int]]) -> BumplessPipeDream:
        """The way back from :meth:`to_rc_graph`."""
        graph = graph if isinstance(graph, RCGraph) else RCGraph(graph)
        check_count(len(graph) * graph.size, "steps of work", GRID_LIMIT)
        return cls._unchecked(written.trimmed(pushed(reversed(list(graph)), graph.size)))

    def to_rc_graph(self) -> RCGraph:
        """Its image under Gao and Huang's bijection, which keeps the permutation and the monomial.

        >>> BumplessPipeDream("..r-/r-+-/|rjr/||r+").to_rc_graph()
        RCGraph({(1, 1), (1, 3)})
        """
        check_count(sum(self.weight) * self.size, "steps of work", GRID_LIMIT)
        self.check_reduced()
        return RCGraph._unchecked(popped(self._levels))

    def check_reduced(self) -> None:
        """Raise ``InputError`` if two pipes meet twice."""
        if twice := self.double_crossings():
            (s, t), (first, second) = twice[0]
            raise InputError(
                f"This bumpless pipe dream is not reduced: pipes {s} and {t} meet twice, at "
                f"{first} and {second}."
            )

    @property
    def size(self) -> int:
        """The number of rows. Pipes that only turn in the last corner are left off."""
        return len(self._levels) - 1

    def tiles(self, size: int = 0) -> tuple[str, ...]:
        """The tiles of each row, in a square of at least this ``size``."""
        size = max(size, self.size)
        check_count(size * size, "tiles", GRID_LIMIT // 2)
        levels = written.padded(self._levels, size)
        return tuple(written.tiles_between(a, b, size) for a, b in pairwise(levels))

    @property
    def matrix(self) -> tuple[tuple[int, ...], ...]:
        """The alternating sign matrix: 1 for each ``r``, −1 for each ``j``, and 0 elsewhere."""
        return written.matrix_of(self.tiles())

    def _cells(self, rows: Iterable[int]) -> frozenset[Cell]:
        rows = list(rows)
        check_count(sum(map(int.bit_count, rows)), "cells")
        return frozenset((i, j) for i, row in enumerate(rows, 1) for j in columns(row))

    @property
    def blanks(self) -> frozenset[Cell]:
        """The (row, column) of each blank tile."""
        return self._cells(blanks_between(a, b) for a, b in pairwise(self._levels))

    @property
    def elbows(self) -> frozenset[Cell]:
        """Those of the elbows of both sorts, which fix all the rest."""
        return self._cells(a ^ b for a, b in pairwise(self._levels))

    @property
    def up_elbows(self) -> frozenset[Cell]:
        """Those of the elbows ``j``, at which a pipe turns north."""
        return self._cells(a & ~b for a, b in pairwise(self._levels))

    def _sweep(self) -> _Sweep:
        """Up the rows, each from the left. At a crossing tile the larger name goes north."""
        size, levels = self.size, self._levels
        if size > written.ROW_LIMIT:
            check_count(size * size, "tiles", GRID_LIMIT)
            check_count(sum(self.weight), "crossings", ENTRY_LIMIT * 3 // 4)
        rising, line, meetings = list(range(size + 1)), [0] * size, {}
        for i in range(size, 0, -1):
            above, below, eastward = levels[i - 1], levels[i], 0
            for j in columns(above | below):
                if not above >> j - 1 & 1:
                    eastward = rising[j]
                elif not below >> j - 1 & 1:
                    rising[j], eastward = eastward, 0
                elif eastward:
                    meetings[i, j] = eastward, rising[j]
                    if eastward > rising[j]:
                        eastward, rising[j] = rising[j], eastward
            line[i - 1] = eastward
        return _Sweep(line, meetings)

    @property
    def permutation(self) -> Permutation:
        """For each row, the column at which its pipe entered: the Demazure product."""
        return Permutation._unchecked(self._sweep().line)

    @property
    def bumps(self) -> frozenset[Cell]:
        """The crossing tiles at which two pipes meet again, and so do not cross."""
        return frozenset(cell for cell, (a, b) in self._sweep().meetings.items() if a > b)

    def double_crossings(self) -> list[DoubleCrossing]:
        """Each bump, with the crossing of the same two pipes, which are named by their columns."""
        meetings = self._sweep().meetings
        if all(a < b for a, b in meetings.values()):
            return []
        crossed = {pair: cell for cell, pair in meetings.items()}
        return [
            DoubleCrossing((b, a), (crossed[b, a], cell))
            for cell, (a, b) in meetings.items()
            if a > b and (b, a) in crossed
        ]

    @property
    def is_reduced(self) -> bool:
        """Whether no two pipes meet twice."""
        return not self.bumps

    def pipes(self, size: int = 0) -> dict[int, tuple[Cell, ...]]:
        """For each row, the cells of its pipe: from the right end back to a column's foot."""
        check_count(max(size, self.size) ** 2, "cells", 2 * ENTRY_LIMIT)
        rows, bumps, found = self.tiles(size), self.bumps, {}
        for row in range(1, len(rows) + 1):
            i, j, is_westward, path = row, len(rows), True, []
            while i <= len(rows):
                path.append((i, j))
                is_westward ^= rows[i - 1][j - 1] in "rj" or (i, j) in bumps
                i, j = (i, j - 1) if is_westward else (i + 1, j)
            found[row] = tuple(path)
        return found

    @property
    def weight(self) -> tuple[int, ...]:
        """The number of blanks in each row, down to the last row that has one."""
        return trimmed([blanks_between(a, b).bit_count() for a, b in pairwise(self._levels)])

    @property
    def monomial(self) -> Polynomial:
        """The product of xᵢ over the blanks (i, j)."""
        return Polynomial._of({(self.weight, ()): 1})

    def _check_factors(self) -> None:
        check_count(sum(self.weight) * (100 + self.size), "exponents", 2 * GRID_LIMIT)

    def double_weight(self) -> Polynomial:
        """Its part of the double Schubert polynomial: the product of xᵢ − yⱼ over the blanks."""
        self._check_factors()
        factors = (Polynomial.x(i) - Polynomial.y(j) for i, j in self.blanks)
        return prod(factors, start=Polynomial(1))

    def grothendieck_weight(self, beta: int = -1, *, double: bool = False) -> Polynomial:
        """Its part of the Grothendieck polynomial (Weigandt).

        With t for xᵢ, or for xᵢ ⊕ yⱼ if ``double``, a blank gives t, a ``j`` 1 + βt, and a bump β.

        >>> BumplessPipeDream("..r-/.r+-/r+jr/||r+").grothendieck_weight()
        x₁²x₂x₃ − x₁²x₂
        """
        return prod(self.grothendieck_factors(beta, double=double), start=Polynomial(1))

    def grothendieck_factors(self, beta: int = -1, *, double: bool = False) -> list[Polynomial]:
        """Those of :meth:`grothendieck_weight`: the bumps' together, the blanks', the elbows'."""
        beta = checked_beta(beta)
        self._check_factors()

        def t(i: int, j: int) -> Polynomial:
            return oplus(Polynomial.x(i), Polynomial.y(j), beta) if double else Polynomial.x(i)

        blanks = [t(*cell) for cell in sorted(self.blanks)]
        elbows = [1 + beta * t(*cell) for cell in sorted(self.up_elbows)]
        return [beta_power(beta, len(self.bumps)), *blanks, *elbows]

    def moves(self, *kinds: str) -> list[Droop]:
        """Every droop and undroop, or the moves of the given ``kinds``.

        The kinds are "droop", "undroop", "K-droop" and "K-undroop".
        """
        for kind in kinds:
            if kind not in KINDS:
                raise InputError(f"The kinds of move are {listed(KINDS)}; {kind!r} is none.")
        kinds = kinds or PLAIN_KINDS
        return [move for move in Tiling(self.tiles()).moves() if move.kind in kinds]

    def _after(self, move: Droop) -> BumplessPipeDream:
        """:meth:`apply`, for a move that is known to be legal."""
        (top, left), (bottom, right) = sorted(move[1:])
        return self._unchecked(written.exchanged(self._levels, left, right, top, bottom))

    def _moves_from(self, cell: Cell) -> Iterator[Droop]:
        return Tiling(self.tiles()).moves_from(cell) if max(cell) <= self.size else iter(())

    def apply(self, move: Droop) -> BumplessPipeDream:
        """The pipe dream after ``move``, which must be legal here."""
        if move not in self._moves_from(checked_cell(move.source)):
            raise InputError(f"No {move.kind} takes {move.source} to {move.target}.")
        return self._after(move)

    def droop(self, source: Cell, target: Cell) -> BumplessPipeDream:
        """The pipe dream after the elbow at ``source`` droops into the blank at ``target``."""
        source, target = checked_cell(source), checked_cell(target)
        if source not in self.elbows - self.up_elbows:
            why = f"{source} is not an elbow from south to east"
        elif target not in self.blanks:
            why = f"{target} is not blank"
        elif source[0] >= target[0] or source[1] >= target[1]:
            why = f"{target} is not south-east of {source}"
        elif obstacle := Tiling(self.tiles()).obstacle(source, target):
            why = f"the rectangle holds another elbow, at {obstacle}"
        else:
            return self._after(Droop("droop", source, target))
        raise InputError(f"No droop takes {source} to {target}: {why}.")

    def undroop(self, source: Cell) -> BumplessPipeDream:
        """The pipe dream from which a droop brings an elbow to ``source``."""
        for move in self._moves_from(checked_cell(source)):
            if move.kind == "undroop":
                return self._after(move)
        raise InputError(f"No undroop starts at {checked_cell(source)}.")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, BumplessPipeDream):
            return NotImplemented
        return self._levels == other._levels

    def __hash__(self) -> int:
        return hash(self._levels)

    def __repr__(self) -> str:
        return f"BumplessPipeDream('{'/'.join(self.tiles())}')"

    def __str__(self) -> str:
        return "\n".join(" ".join(row) for row in self.tiles())
