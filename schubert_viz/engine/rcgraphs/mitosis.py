"""Mitosis (Miller, *Mitosis recursion for coefficients of Schubert polynomials*)."""

from collections.abc import Sequence
from itertools import count, takewhile
from typing import NamedTuple

from ..errors import InputError, LimitError, coordinate
from ..permutations import Permutation, PermutationLike
from ..permutations.codes import group_size, longest
from ..polynomials import Polynomial
from ..prose import counted, listed, sub
from ..recursions.differences import walk, word_between
from ..room import check_count
from ..trace import Step, Steps, algorithm
from .graph import RCGraph

#: The most crossings of all the graphs that one trace makes.
CROSSING_LIMIT = 400_000
#: The most letters of a permutation that a caption writes out.
_NAMED = 12


def opening_run(graph: RCGraph, i: int) -> int:
    """The length of the unbroken run of crossings with which row ``i`` starts."""
    return sum(1 for _ in takewhile(lambda j: (i, j) in graph, count(1)))


def free_columns(graph: RCGraph, i: int) -> list[int]:
    """The columns of that run in which the next row has no crossing."""
    return [j for j in range(1, opening_run(graph, i) + 1) if (i + 1, j) not in graph]


def children(graph: RCGraph, i: int) -> list[RCGraph]:
    """The graphs into which ``graph`` divides at a descent ``i``: one for each free column.

    >>> children(RCGraph([(1, 1), (1, 2)]), 1)
    [RCGraph({(1, 2)}), RCGraph({(2, 1)})]
    """
    if coordinate(i, "i") not in graph.permutation.descents:
        raise InputError(f"{graph.permutation} has no descent at {i}.")
    cells, made = set(graph.cells), []
    free = free_columns(graph, i)
    check_count(len(free) * len(graph), "crossings")
    for column in free:
        cells.remove((i, column))
        made.append(RCGraph._unchecked(cells))
        cells.add((i + 1, column))
    return made


class Division(NamedTuple):
    """Where mitosis stands. While a generation is being made, it is that of ``permutation``."""

    permutation: Permutation
    #: How many letters of the word have been begun, and the last of them.
    depth: int
    letter: int | None
    #: The graphs of this generation, of which the first ``made`` exist by this step.
    generation: list[RCGraph]
    made: int
    #: In a step that divides a graph: its number among the parents, from 1, and its children.
    parent: int | None = None
    children: tuple[RCGraph, ...] = ()


def _named(w: Permutation) -> str:
    return str(w) if len(w) <= _NAMED else f"a permutation of length {w.length}"


def _dividing(number: int, parents: int, i: int, free: list[int]) -> tuple[str, str]:
    which = f"Graph {number:,} of {parents:,}"
    if not free:
        return "barren", f"{which} has no free column in row {i}, so it has no child."
    columns = f"column{'s' if free[1:] else ''} {listed(free)}" if len(free) <= 6 else "columns"
    offspring = counted(len(free), "child", "children")
    return "divide", f"{which} has the free {columns} in row {i}, so it has {offspring}."


@algorithm(
    "Mitosis",
    "Miller, Theorem 15",
    {
        "start": "The longest permutation has one graph: the full staircase.",
        "divide": "At a descent i, take the run of crossings that starts row i. A column of it is "
        "free if row i + 1 is empty there. Each gives a child: delete its crossing, and lower "
        "those of the free columns before it.",
        "barren": "A graph with no free column has no child.",
        "collect": "The children are all the graphs of the next permutation, each once.",
    },
)
def mitosis(
    w: PermutationLike, word: Sequence[int] | None = None, n: int | None = None
) -> Steps[RCGraph | Polynomial, Division, Polynomial]:
    """The Schubert polynomial, by dividing the staircase at each descent of ``word`` in turn.

    >>> mitosis([1, 3, 2]).result
    x₁ + x₂
    """
    w = Permutation(w)
    n = group_size(w, n)
    word = word_between(longest(n), w) or () if word is None else word
    path = walk(word, n)
    if path[-1] != w:
        raise InputError(f"This word leads from {path[0]} to {path[-1]}, not to {w}.")
    graphs = [RCGraph.bottom(path[0])]
    total, crossings = graphs[0].monomial, 0
    caption = f"Start from {_named(path[0])}, whose one graph is the full staircase."
    yield Step(graphs[0], "start", caption, Division(path[0], 0, None, graphs, 1))
    for depth, (i, u) in enumerate(zip(word, path[1:], strict=True), 1):
        parents, graphs = graphs, []
        for number, graph in enumerate(parents, 1):
            graphs += (made := children(graph, i))
            if (crossings := crossings + len(made) * len(graph)) > CROSSING_LIMIT:
                raise LimitError(f"The graphs would have over {CROSSING_LIMIT:,} crossings in all.")
            marks = Division(u, depth, i, graphs, len(graphs), number, tuple(made))
            yield Step(graph, *_dividing(number, len(parents), i, free_columns(graph, i)), marks)
        total = Polynomial.sum(graph.monomial for graph in graphs)
        caption = (
            f"That makes {counted(len(graphs), 'graph')}: all those of {_named(u)}. "
            f"Together they give its polynomial, just as ∂{sub(i)} does."
        )
        yield Step(total, "collect", caption, Division(u, depth, i, graphs, len(graphs)))
    return total
