"""Gao and Huang, *The canonical bijection between pipe dreams and bumpless pipe dreams*."""

from collections.abc import Iterable
from typing import NamedTuple

from ..prose import counted
from ..rcgraphs import Cell, RCGraph
from ..trace import Step, Steps, algorithm
from ..work import Budget
from . import levels
from .dream import BumplessPipeDream

#: The most rows and blanks that the steps of one trace may look at.
_WORK_LIMIT = 9_000_000
_SOURCE = "Gao and Huang, The canonical bijection between pipe dreams and bumpless pipe dreams"


class ColumnMove(NamedTuple):
    """Columns ``column`` and ``column`` + 1 change places, from row ``top`` to row ``bottom``.

    With ``bottom`` one past the last row, the two pipes that enter there are crossed or uncrossed.
    """

    column: int
    top: int
    bottom: int

    def of(self, dream: BumplessPipeDream, size: int) -> BumplessPipeDream:
        """``dream``, in a square of this ``size``, after the move."""
        before = levels.padded(dream._levels, size)
        after = levels.exchanged(before, self.column, self.column + 1, self.top, self.bottom)
        return BumplessPipeDream._unchecked(levels.trimmed(after))


class Exchange(NamedTuple):
    """The rc-graph as it now stands, the side of both boards, and what the step marks on them."""

    graph: RCGraph
    size: int
    mark: Cell | None = None
    move: ColumnMove | None = None
    crossing: Cell | None = None


def _is_blank(rows: levels.Levels, i: int, j: int) -> bool:
    return i < len(rows) and bool(levels.blanks_between(rows[i - 1], rows[i]) >> j - 1 & 1)


@algorithm(
    "Pop",
    _SOURCE,
    {
        "mark": "Mark the last blank of the top row that has one, row r.",
        "right": "If blanks lie to its right, move the mark to the last of them.",
        "column": "If the pipe on its right has an up elbow lower down, that stretch steps left. "
        "The elbow’s cell is now blank: mark it.",
        "uncross": "If not, uncross the pipes of columns c and c + 1. The graph gets the letter c "
        "in row r.",
    },
)
def pop(dream: BumplessPipeDream | str) -> Steps[BumplessPipeDream, Exchange, RCGraph]:
    """The rc-graph of a reduced bumpless pipe dream, made by popping its blanks one at a time.

    >>> pop("..r-/r-+-/|rjr/||r+").result
    RCGraph({(1, 1), (1, 3)})
    """
    dream = BumplessPipeDream(dream)
    dream.check_reduced()
    n, graph, budget = dream.size, RCGraph(), Budget("Popping", _WORK_LIMIT)
    caption = f"Start with an empty graph, and {counted(len(dream.blanks), 'blank')} to pop."
    yield Step(dream, "start", caption, Exchange(graph, n))
    while blanks := dream.blanks:
        budget.spend((len(blanks) + n) * (1 + n // 128))
        r = i = min(row for row, _ in blanks)
        c = max(column for row, column in blanks if row == r)
        caption = f"Row {r} is the top row with a blank. Mark its last, {i, c}."
        yield Step(dream, "mark", caption, Exchange(graph, n, (i, c)))
        while lower := [row for row, column in dream.up_elbows if column == c + 1 and row > i]:
            budget.spend(n)
            move = ColumnMove(c, i, min(lower))
            dream, i, c = move.of(dream, n), move.bottom, c + 1
            caption = f"Column {c} has an up elbow in row {i}. Its pipe steps left; mark {i, c}."
            yield Step(dream, "column", caption, Exchange(graph, n, (i, c), move))
            if _is_blank(dream._levels, i, c + 1):
                while _is_blank(dream._levels, i, c + 1):
                    c += 1
                caption = f"The blanks go on to the right, so the mark moves to {i, c}."
                yield Step(dream, "right", caption, Exchange(graph, n, (i, c)))
        move, crossing = ColumnMove(c, i, n + 1), (r, c - r + 1)
        dream, graph = move.of(dream, n), RCGraph._unchecked(graph.cells | {crossing})
        caption = (
            f"Column {c + 1} has no up elbow lower down, so uncross. The letter {c} in row {r} "
            f"is the crossing {crossing}."
        )
        yield Step(dream, "uncross", caption, Exchange(graph, n, None, move, crossing))
    caption = f"No blank is left. This rc-graph of {graph.permutation} gives {graph.monomial} too."
    yield Step(dream, "done", caption, Exchange(graph, n))
    return graph


@algorithm(
    "Push",
    _SOURCE,
    {
        "take": "Take the last crossing in reading order: the letter c, in row r.",
        "cross": "Cross the pipes of columns c and c + 1. The lowest elbow of column c steps "
        "right, and leaves a blank.",
        "column": "While that blank is below row r, find the first pipe to its left. That steps "
        "right, as far up as its elbow, and leaves a higher blank.",
    },
)
def push(graph: Iterable[Iterable[int]]) -> Steps[BumplessPipeDream, Exchange, BumplessPipeDream]:
    """The bumpless pipe dream of an rc-graph, made by pushing its crossings one at a time.

    >>> push([(1, 1), (1, 3)]).result
    BumplessPipeDream('..r-/r-+-/|rjr/||r+')
    """
    left = RCGraph(graph)
    n, dream, budget = left.size, BumplessPipeDream(), Budget("Pushing", _WORK_LIMIT)
    caption = f"Start from the identity, with {counted(len(left), 'crossing')} to push."
    yield Step(dream, "start", caption, Exchange(left, n))
    for crossing in reversed(list(left)):
        r, c, bottom = crossing[0], sum(crossing) - 1, n + 1
        caption = f"The last crossing is {crossing}: the letter {c}, in row {r}."
        yield Step(dream, "take", caption, Exchange(left, n, crossing=crossing))
        left = RCGraph._unchecked(left.cells - {crossing})
        while bottom > r:
            budget.spend(n)
            rows = levels.padded(dream._levels, n)
            while bottom <= n and _is_blank(rows, bottom, c):
                c -= 1
            i = next(i for i in range(bottom - 1, 0, -1) if (rows[i] & ~rows[i - 1]) >> c - 1 & 1)
            move = ColumnMove(c, i, bottom)
            rule, caption = "column", f"The pipe in column {c} steps right."
            if bottom > n:
                rule, caption = "cross", f"Cross the pipes of columns {c} and {c + 1}."
            where = f"which is in row {r}, so stop" if i == r else f"which is below row {r}"
            dream, bottom = move.of(dream, n), i
            caption = f"{caption} That leaves the blank {i, c}, {where}."
            yield Step(dream, rule, caption, Exchange(left, n, (i, c), move, crossing))
    caption = f"No crossing is left. This bumpless pipe dream gives {dream.monomial} too."
    yield Step(dream, "done", caption, Exchange(left, n))
    return dream
