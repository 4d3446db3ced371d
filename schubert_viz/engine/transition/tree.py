"""The Stanley symmetric function in Schur functions, by the transition tree.

Lascoux and Schützenberger, *Schubert polynomials and the Littlewood–Richardson rule*.
"""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import LimitError
from ..permutations import Permutation, PermutationLike
from ..permutations.pivots import Line, swapped, transition
from ..products.littlewood import shape_text
from ..prose import counted, listed
from ..room import GRID_LIMIT, check_count
from ..tableaux import Partition, shape_of
from ..trace import Step, Steps, algorithm

#: The default bound on the work of :func:`stanley`: a step for each letter of each permutation.
STANLEY_LIMIT = 20_000_000


def shifted(w: Permutation) -> Permutation:
    """1 × w: each letter is raised by 1, and a 1 is put in front."""
    return Permutation._unchecked((1, *(letter + 1 for letter in w)))


def is_leaf(w: Permutation) -> bool:
    """Whether ``w`` has at most one descent, so that it gives one Schur function."""
    return len(w.descents) < 2


@dataclass(frozen=True, eq=False)
class Node:
    """One place in the tree. A permutation may stand in several."""

    permutation: Permutation
    parent: Node | None = None


class Fork(NamedTuple):
    """The node in hand; the places r and s and the pivots, from 1; and the children just made."""

    node: Node
    corner: tuple[int, ...] = ()
    pivots: tuple[int, ...] = ()
    children: tuple[Node, ...] = ()


def _in_order(counts: Counter[Partition]) -> dict[Partition, int]:
    return dict(sorted(counts.items(), reverse=True))


@algorithm(
    "The transition tree",
    "Lascoux and Schützenberger",
    {
        "corner": "Let r be the last descent, and s the last place with w(s) < w(r). "
        "Swapping them gives v.",
        "pivots": "A pivot is a place a < r whose swap with r is a cover of v. Each gives a child.",
        "shift": "If there is no pivot, the one child is 1 × w, which has one.",
        "leaf": "With at most one descent, w gives the Schur function of its sorted code.",
    },
)
def transition_tree(w: PermutationLike) -> Steps[Permutation, Fork, dict[Partition, int]]:
    """The Stanley symmetric function of ``w``: the coefficient of each Schur function.

    >>> transition_tree([2, 1, 4, 3]).result
    {(2,): 1, (1, 1): 1}
    """
    root = Node(Permutation(w))
    yield Step(root.permutation, "start", f"The root is {root.permutation}.", Fork(root))
    shapes: Counter[Partition] = Counter()
    waiting = [root]
    while waiting:
        node = waiting.pop()
        u = node.permutation
        if is_leaf(u):
            shapes[shape := shape_of(u)] += 1
            descents = "one descent" if u.descents else "no descent"
            caption = f"{u} has {descents}, so it is a leaf. Its code sorts to {shape_text(shape)}."
            yield Step(u, "leaf", caption, Fork(node))
            continue
        r, s, line, pivots = transition(tuple(u))
        v, fork = Permutation._unchecked(line), Fork(node, (r + 1, s + 1))
        caption = (
            f"In {u} the last descent is r = {r + 1}, and s = {s + 1}. The swap gives v = {v}."
        )
        yield Step(u, "corner", caption, fork)
        check_count(len(pivots) * len(u), "letters in one step", GRID_LIMIT)
        made = [Permutation._unchecked(swapped(line, a, r)) for a in pivots] or [shifted(u)]
        fork = fork._replace(
            pivots=tuple(a + 1 for a in pivots), children=tuple(Node(c, node) for c in made)
        )
        if pivots:
            which = (
                f"the pivot {pivots[0] + 1}"
                if len(made) == 1
                else f"the pivots {listed(fork.pivots)}"
            )
            giving = (
                listed(made)
                if len(made) * len(u) <= 30
                else counted(len(made), "child", "children")
            )
            yield Step(v, "pivots", f"v has {which}, giving {giving}.", fork)
        else:
            yield Step(
                v,
                "shift",
                f"No dot of v is above and left of row {r + 1}’s: go on to {made[0]}.",
                fork,
            )
        waiting += reversed(fork.children)
    leaves = counted(shapes.total(), "leaf", "leaves")
    caption = f"Done: {leaves}, of {counted(len(shapes), 'shape')}."
    yield Step(root.permutation, "done", caption, Fork(root))
    return _in_order(shapes)


def _unshifted(line: Line) -> Line:
    """``line`` without the fixed points at its two ends. Its Stanley function is the same."""
    start = 0
    while line[start] == start + 1:
        start += 1
    return tuple(Permutation._unchecked([letter - start for letter in line[start:]]))


def stanley(w: PermutationLike, *, limit: int | None = STANLEY_LIMIT) -> dict[Partition, int]:
    """The Stanley symmetric function of ``w``, as a dict from partition to coefficient.

    It walks the transition tree a level at a time, with equal permutations merged.

    >>> stanley([2, 1, 4, 3]), stanley([3, 2, 1]), stanley([])
    ({(2,): 1, (1, 1): 1}, {(2, 1): 1}, {(): 1})
    """
    shapes: Counter[Partition] = Counter()
    level, work = Counter([tuple(Permutation(w))]), 0
    while level:
        parents, level = level, Counter()
        for line, count in parents.items():
            u = Permutation._unchecked(line)
            if is_leaf(u):
                shapes[shape_of(u)] += count
                continue
            r, _, v, pivots = transition(tuple(shifted(u)))
            work += len(line) * (len(pivots) + 1) * (1 if len(line) < 256 else 2)
            if limit is not None and work > limit:
                raise LimitError(f"The transition tree needs more than {limit:,} steps of work.")
            for a in pivots:
                level[_unshifted(swapped(v, a, r))] += count
    return _in_order(shapes)
