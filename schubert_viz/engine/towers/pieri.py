"""Pieri's row and column algorithms on tower diagrams (Coşkun and Taşkın, section 6)."""

from collections.abc import Iterator
from itertools import islice

from ..chains import Branch, Expansion, Pruning, grow, monk_swaps, pieri_sizes
from ..permutations import Permutation, PermutationLike
from ..trace import STEP_LIMIT, Step, Steps, algorithm, too_many_steps, unrecorded
from ..work import Budget
from .monk import Cover, monk_steps
from .sliding import PAPER
from .tower import Spot, Tower

#: The labels (i, a, b) in a diagram's cells.
Labels = tuple[tuple[Spot, tuple[int, int, int]], ...]
TowerBranch = Branch[Tower, Labels]
#: Up to so many letters, this many parents are counted for each whose diagrams are made.
_COUNTED_LETTERS, _COUNTED_AHEAD = 200, 30


def _rules(falling: str, distinct: str) -> dict[str, str]:
    return {
        "branch": "At level i, apply Monk’s algorithm. If a term swaps the places a ≤ k < b, label "
        "its lowest new cell (i, a, b).",
        "order": (
            f"Prune if the new label has a larger {falling} than the one before it on this branch."
        ),
        "repeat": f"Prune if an earlier label has the same {distinct}.",
        "term": "Each branch that reaches level m is a term.",
    }


def _carried(labels: Labels, cover: Cover) -> Labels:
    """The labels, once the deleted cells have moved onto the raised tower, in their order."""
    k, h = cover.new
    moved = {spot: (k, h + n) for n, spot in enumerate(sorted(cover.deleted), 1)}
    return tuple((moved.get(spot, spot), label) for spot, label in labels)


def _pruning(parent: Branch, swap: tuple[int, int], column: bool) -> Pruning | None:
    falling, distinct = (1, 0) if column else (0, 1)
    for level, earlier in enumerate(parent.chain, 1):
        if earlier.swap[distinct] == swap[distinct]:
            used = f"{'ab'[distinct]} = {swap[distinct]}"
            return Pruning("repeat", f"{used} again", f"{used} was used at level {level}.")
    if parent.parent and swap[falling] > parent.swap[falling]:
        name = "ab"[falling]
        return Pruning(
            "order",
            f"{name} = {swap[falling]} > {parent.swap[falling]}",
            f"{name} = {swap[falling]} is larger than the {parent.swap[falling]} before it.",
        )
    return None


def _check_size(w: Permutation, k: int, m: int, column: bool) -> Iterator[None]:
    """Count the branches on permutations alone, which is far quicker than making their diagrams.

    It pauses after each parent, and raises if the trace is sure to have too many steps.
    """
    level: list[Branch] = [Branch(w, w)]
    count = 0
    for _ in range(m if len(w) + k + m <= _COUNTED_LETTERS else 0):
        parents, level = level, []
        for parent in parents:
            for swap in monk_swaps(parent.permutation, k):
                count += 1
                if not _pruning(parent, swap, column):
                    level.append(Branch(None, parent.permutation.swap(*swap), parent, swap))
            if count > STEP_LIMIT:
                raise too_many_steps(f"Pieri’s {'column' if column else 'row'} algorithm")
            yield None


def _pieri(
    w: PermutationLike, k: int, m: int, column: bool
) -> Steps[Tower, TowerBranch, Expansion]:
    w = Permutation(w)
    k, m = pieri_sizes(k, m, column)
    budget, counting = Budget("Pieri’s algorithm", 60_000_000), _check_size(w, k, m, column)

    def children(parent: TowerBranch, level: int) -> Iterator[tuple[TowerBranch, str]]:
        list(islice(counting, _COUNTED_AHEAD))
        each = 40 + 2 * max(len(parent.permutation), k)
        for cover in unrecorded(monk_steps(parent.state, k), budget, each):
            budget.spend(each)
            raised = cover.new[0]
            a, b = parent.state.index(raised), cover.diagram.index(raised)  # Corollary 4.1
            pruning, v = _pruning(parent, (a, b), column), cover.diagram.permutation
            labels = (*_carried(parent.marks, cover), (cover.new, (level, a, b)))
            term = int(level == m and not pruning)
            child = Branch(
                cover.diagram, v, parent, (a, b), f"({level}, {a}, {b})", pruning, term, labels
            )
            yield (
                child,
                f"From {parent.permutation}, raise tower {raised}, with the label {child.label}.",
            )

    root: TowerBranch = Branch(Tower.of(w), w, term=int(not m), marks=())
    caption = f"Apply Monk’s algorithm with k = {k} to the diagram of {w}, to level m = {m}."
    yield Step(root.state, "start", caption, root)
    return (yield from grow(root, m, children))


@algorithm("Pieri’s row algorithm", f"{PAPER}, Theorem 6.2", _rules("a", "b"))
def tower_pieri_row(w: PermutationLike, k: int, m: int) -> Steps[Tower, TowerBranch, Expansion]:
    """The product of the Schubert polynomial of ``w`` with the complete symmetric h_m(x₁, …, x_k).

    >>> tower_pieri_row([2, 1], 1, 2).result
    {Permutation([4, 1, 2, 3]): 1}
    """
    return (yield from _pieri(w, k, m, column=False))


@algorithm("Pieri’s column algorithm", f"{PAPER}, Theorem 6.3", _rules("b", "a"))
def tower_pieri_column(w: PermutationLike, k: int, m: int) -> Steps[Tower, TowerBranch, Expansion]:
    """The product of the Schubert polynomial of ``w`` with the elementary e_m(x₁, …, x_k).

    >>> tower_pieri_column([2, 1], 2, 2).result
    {Permutation([3, 2, 1]): 1}
    """
    return (yield from _pieri(w, k, m, column=True))
