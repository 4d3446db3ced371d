"""The rc-graph value."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ..errors import InputError, coordinate, whole_number
from ..permutations import Permutation, PermutationLike
from ..prose import counted
from ..room import check_count
from .brackets import lowering, raising
from .moves import KINDS, Move, attempt
from .pipedream import Cell, PipeDream, checked_cell

#: The most crossings of a graph whose moves are listed.
_MOVES_LIMIT = 500_000


class RCGraph(PipeDream):
    """A pipe dream in which no two strands cross twice.

    >>> graph = RCGraph([(2, 1), (2, 2), (3, 1)])
    >>> print(graph.permutation, graph.word, graph.compatible_sequence, graph.monomial)
    1432 (3, 2, 3) (2, 2, 3) x₂²x₃
    >>> print(graph.ladder((2, 2)))
    · · + ·
    + · ·
    + ·
    ·
    """

    __slots__ = ()

    def __init__(self, cells: Iterable[Iterable[int]] = ()) -> None:
        super().__init__(cells)
        if twice := self.double_crossings():
            raise InputError(f"This is not an rc-graph. {twice[0]}")

    @classmethod
    def bottom(cls, w: PermutationLike) -> RCGraph:
        """The graph of ``w`` whose rows are its code, pushed to the left."""
        code = Permutation(w).code
        check_count(sum(code), "crossings")
        return cls._unchecked((i, j + 1) for i, count in enumerate(code, 1) for j in range(count))

    @classmethod
    def top(cls, w: PermutationLike) -> RCGraph:
        """The graph of ``w`` whose columns are the code of its inverse, pushed to the top."""
        return cls.bottom(Permutation(w).inverse).transpose()

    @classmethod
    def from_word(cls, word: Sequence[int], rows: Sequence[int]) -> RCGraph:
        """The graph of a reduced word and a sequence compatible with it.

        >>> RCGraph.from_word([3, 2, 3], [2, 2, 3])
        RCGraph({(2, 1), (2, 2), (3, 1)})
        """
        check_count(len(word), "crossings")
        if len(word) != len(rows):
            raise InputError(
                f"The word has {counted(len(word), 'letter')}, but {counted(len(rows), 'row')}."
            )
        for k, (letter, row) in enumerate(zip(word, rows, strict=True)):
            if whole_number(row, "A row") > whole_number(letter, "A letter of a word"):
                raise InputError(f"Row {row} is larger than its letter, {letter}.")
            if k and row < rows[k - 1] + (word[k - 1] <= letter):
                raise InputError(
                    f"Row {row} cannot follow row {rows[k - 1]}: rows never fall, "
                    "and they rise unless the word falls."
                )
        return cls((row, letter - row + 1) for letter, row in zip(word, rows, strict=True))

    def moves(self, *kinds: str) -> list[Move]:
        """Every legal move, or those of the given ``kinds``.

        The kinds are "ladder", "chute", "inverse ladder" and "inverse chute". A move to a
        diagonal neighbour is of two kinds, and is listed under each.
        """
        check_count(len(self), "crossings to try", _MOVES_LIMIT)
        tries = (attempt(self._cells, cell, kind) for cell in self for kind in kinds or KINDS)
        return [move for move in tries if isinstance(move, Move)]

    def apply(self, move: Move) -> RCGraph:
        """The graph after ``move``, which must be legal here."""
        if self._move(move.source, move.kind) != move:
            raise InputError(f"No {move.kind} move takes {move.source} to {move.target}.")
        return self._unchecked(self._cells ^ {move.source, move.target})

    def _move(self, cell: Cell, kind: str) -> Move:
        cell = checked_cell(cell)
        move = attempt(self._cells, cell, kind)
        if isinstance(move, str):
            raise InputError(f"No {kind} move starts at {cell}: {move}.")
        return move

    def ladder(self, cell: Cell) -> RCGraph:
        """The graph after the crossing in ``cell`` climbs to the next column."""
        return self.apply(self._move(cell, "ladder"))

    def chute(self, cell: Cell) -> RCGraph:
        """The graph after the crossing in ``cell`` slides left to the next row."""
        return self.apply(self._move(cell, "chute"))

    def inverse_ladder(self, cell: Cell) -> RCGraph:
        """The graph from which a ladder move brings a crossing to ``cell``."""
        return self.apply(self._move(cell, "inverse ladder"))

    def inverse_chute(self, cell: Cell) -> RCGraph:
        """The graph from which a chute move brings a crossing to ``cell``."""
        return self.apply(self._move(cell, "inverse chute"))

    def _after(self, move: Move | str) -> RCGraph | None:
        if isinstance(move, str):
            return None
        return self._unchecked(self._cells ^ {move.source, move.target})

    def lowered(self, i: int) -> RCGraph | None:
        """The crystal's fᵢ: a crossing goes from row i to row i + 1. None if it is undefined.

        >>> graph = RCGraph([(1, 1), (2, 2)])
        >>> graph.lowered(2), graph.lowered(1)
        (RCGraph({(1, 1), (3, 1)}), None)
        """
        return self._after(lowering(self._cells, coordinate(i, "i")))

    def raised(self, i: int) -> RCGraph | None:
        """The crystal's eᵢ, which undoes :meth:`lowered`. None if it is undefined."""
        return self._after(raising(self._cells, coordinate(i, "i")))
