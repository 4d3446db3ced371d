"""Exactly uniform rc-graphs, by running the transition recursion backwards.

Billey, Holroyd and Young, *A bijective proof of Macdonald's reduced word formula*. A Little bump
in which each letter keeps its row takes the graphs of w to those of v and of the v·t(a, r), one
to one. So the graphs can be numbered, and a random number picks one.
"""

from bisect import bisect_right
from random import SystemRandom

from ..errors import InputError, LimitError, shorten, whole_number
from ..permutations import Permutation, PermutationLike
from ..permutations.pivots import Transition, swapped, transition
from ..polynomials.transition import WORK_LIMIT, Plan, counts_of, plan_for
from ..rcgraphs import RCGraph
from ..transition.wiring import exchanged, partner
from ..work import Computation, finish
from .stream import below


class Numbering:
    """The rc-graphs of a permutation, numbered from 0: those of v first, then by rising pivot."""

    def __init__(self, w: Permutation, plan: Plan) -> None:
        self._line, self._plan, self._counts = tuple(w), plan, counts_of(plan)
        self.count = self._counts[-1]

    def __len__(self) -> int:
        """The size of its table, which is what it costs to keep."""
        return len(self._plan)

    def _path(self, number: int) -> list[tuple[Transition, int | None]]:
        """Each transition on the way to the identity, with the pivot that is taken, if any."""
        path: list[tuple[Transition, int | None]] = []
        line, position = self._line, len(self._plan) - 1
        while position:
            step, (first, *falling) = transition(line), self._plan[position][2]
            for pivot, position in zip((None, *step.pivots), (first, *falling[::-1]), strict=True):
                if number < self._counts[position]:
                    path.append((step, pivot))
                    line = step.v if pivot is None else swapped(step.v, pivot, step.r)
                    break
                number -= self._counts[position]
        return path

    def building(self, number: int) -> Computation[RCGraph]:
        """The graph with this number."""
        word: list[int] = []
        rows: list[int] = []
        whole_number(number, "The number of a graph", 0, self.count - 1)
        for (r, _, v, _), pivot in reversed(self._path(number)):
            place: int | None
            if pivot is None:  # A new crossing comes in from column 0 of row r + 1.
                place = bisect_right(rows, r + 1)
                word.insert(place, r)
                rows.insert(place, r + 1)
            else:
                place = exchanged(word).index((v[pivot], v[r]))
            while place is not None:
                word[place] += 1
                place = partner(word, place)
            yield None
        return RCGraph._unchecked((i, a - i + 1) for a, i in zip(word, rows, strict=True))

    def sampling(self, seed: int | str, sample: int = 1) -> Computation[RCGraph]:
        """One of the independent samples that ``seed`` gives, counted from 1."""
        return self.building(below(self.count, f"graph {seed} {sample}"))


def numbering(w: Permutation, limit: int | None = WORK_LIMIT) -> Computation[Numbering]:
    """The table of counts from which the graphs of ``w`` are drawn."""
    return Numbering(w, (yield from plan_for(w, limit)))


def random_rc_graph(
    w: PermutationLike, seed: int | str | None = None, *, limit: int | None = WORK_LIMIT
) -> RCGraph:
    """An rc-graph of ``w``, each with exactly the same chance. A ``seed`` fixes which.

    >>> random_rc_graph([3, 2, 1])
    RCGraph({(1, 1), (1, 2), (2, 1)})
    """
    w = Permutation(w)
    if limit is not None and w.length**2 // 4 > limit:  # Each crossing is compared with the others.
        raise LimitError(f"Building this graph needs more than {limit:,} steps of work.")
    if seed is None:
        graphs = finish(numbering(w, limit))
        return finish(graphs.building(SystemRandom().randrange(graphs.count)))
    if not isinstance(seed, str):
        if not hasattr(seed, "__index__"):
            raise InputError(f"A seed is a whole number or a text, not {shorten(repr(seed))}.")
        seed = seed.__index__()
    return finish(finish(numbering(w, limit)).sampling(seed))
