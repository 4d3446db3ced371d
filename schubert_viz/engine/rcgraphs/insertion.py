"""Monk insertion and its reverse (Bergeron and Billey, Algorithms 5.1 and 5.2)."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..errors import InputError, coordinate
from ..permutations import Permutation
from ..prose import sub
from ..room import bounded
from ..trace import STEP_LIMIT, Step, Steps, algorithm, too_many_steps
from .generation import PAPER
from .graph import RCGraph
from .pipedream import Cell, PipeDream


class InsertionMarks(NamedTuple):
    """What a step of an insertion highlights."""

    row: int | None = None
    #: Elbows that were looked at: the strands from the west and the south, and whether they fit.
    elbows: tuple[tuple[Cell, int, int, bool], ...] = ()
    chosen: Cell | None = None
    added: Cell | None = None
    removed: Cell | None = None
    #: Two strands to bring forward, and the cells in which they cross twice.
    strands: tuple[int, ...] = ()
    twice: tuple[Cell, ...] = ()
    #: The insertion path so far, after those of any earlier insertions.
    paths: tuple[tuple[Cell, ...], ...] = ()

    def through(self, cell: Cell) -> "InsertionMarks":
        """Only the paths, the last of them taken on to ``cell``."""
        return InsertionMarks(paths=(*self.paths[:-1], (*self.paths[-1], cell)))


RULES = {
    "search": "In the row, find the last elbow whose strand from the west is ≤ r and whose strand "
    "from the south is > r.",
    "add": "Make it a crossing. If its two strands cross nowhere else, stop.",
    "twice": "Otherwise they cross again, higher up.",
    "remove": "Remove that crossing, and search its row, to the left of it.",
}
Graph = RCGraph | Iterable[Iterable[int]]


def _toggled(dream: PipeDream, cell: Cell) -> PipeDream:
    return PipeDream._unchecked(dream.cells ^ {cell})


def _crossing_of(dream: PipeDream, s: int, t: int) -> Cell | None:
    return next((cell for cell, pair in dream.crossings().items() if {*pair} == {s, t}), None)


def checked_row(r: int, i: int) -> int:
    """``i``, if one can insert in that row with this ``r``."""
    if coordinate(i, "The row i") > coordinate(r, "r"):
        raise InputError(f"Insertion needs i ≤ r, but the row is i = {i} and r = {r}.")
    return i


def insert(
    graph: RCGraph, r: int, row: int, earlier: tuple[tuple[Cell, ...], ...] = ()
) -> Steps[PipeDream, InsertionMarks, Step[RCGraph, InsertionMarks]]:
    """Algorithm 5.1. The last step is also returned."""
    marks = InsertionMarks(paths=(*earlier, ()))
    before = None
    while True:
        elbows = tuple(
            (cell, s, t, s <= r < t)
            for cell, (s, t) in graph.elbows(row, r).items()
            if before is None or cell[1] < before
        )
        cell, s, t, _ = max(elbow for elbow in elbows if elbow[3])
        where = f"In row {row}" + (f", left of column {before}" if before else "")
        caption = f"{where}, the last elbow with west ≤ {r} < south is {cell}: strands {s} and {t}."
        yield Step(graph, "search", caption, marks._replace(row=row, elbows=elbows, chosen=cell))
        other, dream = _crossing_of(graph, s, t), _toggled(graph, cell)
        marks = marks.through(cell)
        shown = marks._replace(added=cell, strands=(s, t))
        if other is None:
            caption = f"Add {cell}. Strands {s} and {t} cross only there, so this is an rc-graph."
            last = Step(RCGraph._unchecked(dream.cells), "add", caption, shown)
            yield last
            return last
        yield Step(dream, "add", f"Add {cell}, where strands {s} and {t} now cross.", shown)
        caption = f"Strands {s} and {t} cross again, at {other}, so this is no rc-graph yet."
        yield Step(dream, "twice", caption, shown._replace(twice=(other,)))
        graph, marks = RCGraph._unchecked(dream.cells - {other}), marks.through(other)
        caption = f"Remove {other}. This is a graph of the old permutation again."
        yield Step(graph, "remove", caption, marks._replace(removed=other, strands=(s, t)))
        row, before = other


@algorithm("Monk insertion", f"{PAPER}, Algorithm 5.1", RULES)
def monk_insert_rows(
    graph: Graph, r: int, rows: Sequence[int]
) -> Steps[PipeDream, InsertionMarks, RCGraph]:
    """Insert a crossing in each of ``rows`` in turn, keeping ``r``."""
    current = RCGraph(graph)
    rows = [checked_row(r, row) for row in bounded(rows, "rows")]
    if not rows:
        raise InputError("Give at least one row in which to insert.")
    if 4 * len(rows) > STEP_LIMIT:  # Each row takes at least four steps.
        raise too_many_steps("Monk insertion")
    paths: tuple[tuple[Cell, ...], ...] = ()
    for row in rows:
        w = current.permutation
        caption = f"Insert in row {row} of a graph of {w}, with r = {r}."
        yield Step(current, "start", caption, InsertionMarks(row, paths=paths))
        last = yield from insert(current, r, row, paths)
        current, paths, (s, t) = last.state, last.highlight.paths, last.highlight.strands
        caption = (
            f"The result is a graph of {current.permutation}, which is {w} with places {s} and {t} "
            f"swapped. Its monomial has gained x{sub(row)}."
        )
        yield Step(current, "done", caption, InsertionMarks(paths=paths))
    return current


@algorithm("Monk insertion", f"{PAPER}, Algorithm 5.1", RULES)
def monk_insert(graph: Graph, r: int, i: int) -> Steps[PipeDream, InsertionMarks, RCGraph]:
    """A graph of one of the terms of Monk's rule for ``r``, with the monomial times xᵢ.

    >>> monk_insert(RCGraph([(1, 2)]), 2, 2).result
    RCGraph({(1, 1), (2, 1)})
    """
    return (yield from monk_insert_rows.steps(graph, r, [i]))


@lru_cache(maxsize=1)
def _permutation_of(graph: RCGraph) -> Permutation:
    """The page asks for the obstacle at every crossing of one graph."""
    return graph.permutation


def obstacle(graph: RCGraph, r: int, k: int, l: int) -> str | None:  # noqa: E741
    """Why no insertion with ``r`` can have ended by crossing the strands ``k`` and ``l``."""
    w = _permutation_of(graph)
    if not k <= r < l:
        return f"Reverse insertion needs strands k ≤ r < l, but k = {k}, r = {r} and l = {l}."
    if w(k) < w(l):
        return f"Strands {k} and {l} do not cross."
    if between := [m for m in range(k + 1, l) if w(k) > w(m) > w(l)]:
        return (
            f"Uncrossing strands {k} and {l} must lower the length by exactly 1, "
            f"but strand {between[0]} crosses both."
        )
    return None


@algorithm(
    "Reverse insertion",
    f"{PAPER}, Algorithm 5.2",
    {
        "remove": "Remove the crossing of the two strands.",
        "search": "To its right, find the first elbow whose strand from the west is > r and whose "
        "strand from the south is ≤ r. If there is none, stop: this row is i.",
        "add": "Make it a crossing. Its two strands also cross lower down; go on with them.",
    },
)
def monk_reverse(
    graph: Graph,
    r: int,
    k: int,
    l: int,  # noqa: E741
) -> Steps[PipeDream, InsertionMarks, tuple[RCGraph, int]]:
    """The graph and the row whose insertion with ``r`` ends by crossing strands ``k`` and ``l``.

    >>> monk_reverse(RCGraph([(1, 1), (2, 1)]), 2, 1, 3).result
    (RCGraph({(1, 2)}), 2)
    """
    current = RCGraph(graph)
    strands = coordinate(k, "k"), coordinate(l, "l")
    if reason := obstacle(current, coordinate(r, "r"), k, l):
        raise InputError(reason)
    dream: PipeDream = current
    cell = _crossing_of(dream, k, l)
    caption = f"Undo the insertion, with r = {r}, that crossed strands {k} and {l} at {cell}."
    yield Step(dream, "start", caption, InsertionMarks(chosen=cell, strands=strands))
    marks = InsertionMarks(paths=((),))
    while cell:
        current, marks = RCGraph._unchecked(dream.cells - {cell}), marks.through(cell)
        caption = f"Remove {cell}. This is a graph of {current.permutation}."
        yield Step(current, "remove", caption, marks._replace(removed=cell, strands=strands))
        row, column = cell
        elbows = tuple(
            (c, t, s, s <= r < t) for c, (t, s) in current.elbows(row).items() if c[1] > column
        )
        marks = marks._replace(row=row, elbows=elbows)
        fitting = [elbow for elbow in elbows if elbow[3]]
        if not fitting:
            yield Step(current, "search", f"No elbow to its right has south ≤ {r} < west.", marks)
            break
        new, t, s, _ = fitting[0]
        caption = (
            f"The first elbow to its right with south ≤ {r} < west is {new}: strands {s} and {t}."
        )
        yield Step(current, "search", caption, marks._replace(chosen=new))
        cell, strands = _crossing_of(current, s, t), (s, t)
        dream, marks = _toggled(current, new), marks.through(new)
        caption = f"Add {new}. Strands {s} and {t} now cross twice: also at {cell}."
        yield Step(
            dream,
            "add",
            caption,
            marks._replace(added=new, strands=strands, twice=(cell,) if cell else ()),
        )
    caption = (
        f"So the crossing was inserted in row i = {row} of this graph of {current.permutation}."
    )
    yield Step(current, "done", caption, InsertionMarks(row, paths=marks.paths))
    return current, row
