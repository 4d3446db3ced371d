"""Cutting the board after a row (Bergeron and Billey, Corollaries 3.10 to 3.12)."""

from collections import Counter

from ..errors import LimitError
from ..permutations import Permutation
from ..polynomials import Exponents, Polynomial
from ..work import Computation
from .enumeration import Places, first_rows, ranks
from .graph import RCGraph

#: The most terms that a cut may add up.
CUT_LIMIT = 400_000


def below(graph: RCGraph, m: int) -> RCGraph:
    """The rows after row ``m``, moved up to the top."""
    return RCGraph._unchecked((i - m, j) for i, j in graph.cells if i > m)


def cut(w: Permutation, m: int) -> Computation[dict[Permutation, Polynomial]]:
    """For each permutation v that can be left under row ``m``, the sum over the rows above it.

    The Schubert polynomial of w is the sum of these, each times that of v in xₘ₊₁, xₘ₊₂, ….
    """
    sums: dict[Places, Counter[Exponents]] = {tuple(w.inverse): Counter({(): 1})}
    work = 0
    for _ in range(min(m, len(w.code))):
        above, sums = sums, {}
        for places, terms in above.items():
            for columns, rest in first_rows(places):
                total = sums.setdefault(ranks(rest), Counter())
                for exponents, c in terms.items():
                    total[(*exponents, len(columns))] += c
                work += len(terms) + len(places)
                if work > CUT_LIMIT:
                    raise LimitError(f"The cut needs more than {CUT_LIMIT:,} steps of work.")
                yield None
    parts = {Permutation(places).inverse: Polynomial(terms) for places, terms in sums.items()}
    return dict(sorted(parts.items(), key=lambda part: (part[0].length, part[0])))


def blocks(w: Permutation, m: int) -> tuple[Permutation, Permutation] | None:
    """If ``w`` permutes 1 … ``m`` and the rest, each in some way: those two factors.

    >>> [str(factor) for factor in blocks(Permutation([2, 1, 4, 3]), 2)]
    ['21', '1243']
    """
    head = w.padded(m)[:m]
    if max(head) != m or m >= len(w) or (u := Permutation(head)) == Permutation():
        return None
    return u, u.inverse * w
