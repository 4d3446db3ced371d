"""Trees of Bruhat chains, which several multiplication rules grow and prune."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Generic, NamedTuple

from .errors import InputError, coordinate
from .permutations import Permutation
from .polynomials import SchubertSum
from .prose import counted
from .trace import M, S, Step, Steps
from .work import Budget

#: A sum of Schubert polynomials with whole coefficients.
Expansion = SchubertSum[int]


class Pruning(NamedTuple):
    """Why a branch is cut: the rule that it breaks, a few words for the tree, and a sentence."""

    rule: str
    brief: str
    reason: str


@dataclass(frozen=True, eq=False)
class Branch(Generic[S, M]):
    """A node of the tree: what a chain of swaps has made, and the chain, through its parents."""

    state: S
    permutation: Permutation
    parent: Branch[S, M] | None = None
    #: The places that the last step swapped, and a few words about that step.
    swap: tuple[int, int] = (0, 0)
    label: str = ""
    pruning: Pruning | None = None
    #: What this branch adds to the coefficient of its permutation, if it is a term.
    term: int = 0
    #: Anything more that the algorithm keeps for its drawing.
    marks: M = None  # type: ignore[assignment]
    #: What is written on the edge from the parent.
    edge: str = ""

    @property
    def chain(self) -> list[Branch[S, M]]:
        """The branches from the first step to this one."""
        chain, branch = [], self
        while branch.parent is not None:
            chain.append(branch)
            branch = branch.parent
        return chain[::-1]


def grow(
    root: Branch[S, M],
    depth: int,
    children: Callable[[Branch[S, M], int], Iterable[tuple[Branch[S, M], str]]],
) -> Steps[S, Branch[S, M], Expansion]:
    """Grow the tree level by level, with a step for each branch, and return the sum of its terms.

    ``children(branch, level)`` gives each child with the sentence that says how it was made.
    """
    level, budget = [root], Budget("Checking the chains", 2_000_000)
    for number in range(1, depth + 1):
        parents, level = level, []
        for parent in parents:
            for child, sentence in children(parent, number):
                budget.spend(number)
                if child.pruning:
                    caption = f"{sentence} Pruned: {child.pruning.reason}"
                    yield Step(child.state, child.pruning.rule, caption, child)
                    continue
                level.append(child)
                if child.term:
                    caption = f"{sentence} Kept: {child.permutation} is a term."
                    yield Step(child.state, "term", caption, child)
                else:
                    yield Step(child.state, "branch", f"{sentence} Kept.", child)
    terms = SchubertSum(Counter(branch.permutation for branch in level))
    caption = (
        f"The branches that reach level {depth} give the product: {counted(len(terms), 'term')}."
    )
    yield Step(root.state, "done", caption, root)
    return terms


def monk_swaps(w: Permutation, k: int) -> Iterator[tuple[int, int]]:
    """The places ``a ≤ k < b`` whose swap raises the length of ``w`` by exactly one."""
    line = w.padded(max(len(w), k) + 1)
    for a in range(k, 0, -1):
        low, ceiling = line[a - 1], len(line) + 1
        for b in range(a + 1, len(line) + 1):
            if low < line[b - 1] < ceiling:
                ceiling = line[b - 1]
                if b > k:
                    yield a, b
                if ceiling == low + 1:
                    break


def row_permutation(k: int, m: int) -> Permutation:
    """The permutation whose Schubert polynomial is the complete symmetric h_m(x₁, …, x_k)."""
    return Permutation.from_code([0] * (k - 1) + [m])


def column_permutation(k: int, m: int) -> Permutation:
    """The permutation whose Schubert polynomial is the elementary symmetric e_m(x₁, …, x_k)."""
    return Permutation.from_code([0] * (k - m) + [1] * m)


def pieri_sizes(k: int, m: int, column: bool) -> tuple[int, int]:
    """``k`` and ``m``, if they name a row or a column permutation."""
    k, m = coordinate(k, "k"), coordinate(m, "m", least=0)
    if column and m > k:
        raise InputError(f"A column needs m ≤ k, but m = {m} and k = {k}.")
    return k, m
