"""The trees for Pieri's rules (Bergeron and Billey, 6.1 and 6.3; proved by Sottile)."""

from collections.abc import Iterator

from ..chains import Branch, Expansion, Pruning, grow, monk_swaps, pieri_sizes
from ..permutations import Permutation, PermutationLike
from ..prose import counted
from ..trace import Step, Steps, algorithm
from .generation import PAPER

#: A branch whose marks are the label of its edge.
Labelled = Branch[Permutation, int | None]


def _rules(direction: str) -> dict[str, str]:
    return {
        "branch": "Swap two letters across the bar after place k, so that the length rises by 1. "
        "Label the edge with the smaller letter.",
        "order": f"Prune unless the labels {direction} along the chain.",
        "term": "Each branch that reaches level m is a term.",
    }


def _tree(
    w: PermutationLike, k: int, m: int, column: bool
) -> Steps[Permutation, Labelled, Expansion]:
    w = Permutation(w)
    k, m = pieri_sizes(k, m, column)

    def children(parent: Labelled, level: int) -> Iterator[tuple[Labelled, str]]:
        u, last = parent.permutation, parent.marks
        for a, b in monk_swaps(u, k):
            label, v, pruning = u(a), u.swap(a, b), None
            if last and not (label < last if column else label > last):
                word = "below" if column else "above"
                pruning = Pruning("order", f"not {word} {last}", f"{label} is not {word} {last}.")
            term = int(level == m and not pruning)
            text = f"swap {label} and {u(b)}"
            child = Branch(v, v, parent, (a, b), text, pruning, term, label, edge=str(label))
            yield child, f"In {u}, {text}. The label is {label}."

    root: Labelled = Branch(w, w, term=int(not m))
    caption = f"Put a bar after place k = {k} of {w}, and grow m = {counted(m, 'level')}."
    yield Step(w, "start", caption, root)
    return (yield from grow(root, m, children))


@algorithm("The Pieri tree for a row", f"{PAPER}, 6.1", _rules("rise"))
def pieri_tree_row(w: PermutationLike, k: int, m: int) -> Steps[Permutation, Labelled, Expansion]:
    """The product of the Schubert polynomial of ``w`` with the complete symmetric h_m(x₁, …, x_k).

    >>> sorted(map(str, pieri_tree_row([1, 2, 5, 4, 3], 3, 2).result))
    ['1274356', '136425', '14532', '146235']
    """
    return (yield from _tree(w, k, m, column=False))


@algorithm("The Pieri tree for a column", f"{PAPER}, 6.3", _rules("fall"))
def pieri_tree_column(
    w: PermutationLike, k: int, m: int
) -> Steps[Permutation, Labelled, Expansion]:
    """The product of the Schubert polynomial of ``w`` with the elementary e_m(x₁, …, x_k).

    >>> pieri_tree_column([], 2, 2).result
    {Permutation([2, 3, 1]): 1}
    """
    return (yield from _tree(w, k, m, column=True))
