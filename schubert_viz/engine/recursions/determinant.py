"""The determinants of Winkel's Corollary 5.3, for the permutations between Grassmannian ones."""

from itertools import pairwise
from math import prod
from typing import NamedTuple

from ..permutations import Permutation
from ..polynomials import Polynomial


class Determinant(NamedTuple):
    """𝔖 is ``factor`` times the determinant, over the Vandermonde product in as many variables."""

    shape: tuple[int, ...]
    #: The place of the first 0 of the code.
    r: int
    factor: Polynomial

    @property
    def size(self) -> int:
        """The number of rows."""
        return len(self.shape) + 1

    def powers(self, i: int) -> list[Polynomial]:
        """Row ``i`` without its last entry."""
        return [
            Polynomial.x(i) ** (part + self.size - 1 - j) for j, part in enumerate(self.shape, 1)
        ]

    def last(self, i: int) -> list[Polynomial]:
        """The factors of the last entry of row ``i``."""
        others = Polynomial.monomial(int(k != i) for k in range(1, self.size + 1))
        return [*(Polynomial.x(k) - Polynomial.x(i) for k in range(1, self.r)), others]

    def matrix(self) -> list[list[Polynomial]]:
        """The entries, multiplied out."""
        one = Polynomial.monomial()
        return [[*self.powers(i), prod(self.last(i), start=one)] for i in range(1, self.size + 1)]


def determinant_of(w: Permutation) -> Determinant | None:
    """The formula for ``w``, if there is one.

    Take the first 0 out of the code, and lower the entries before it by 1: what is left must never
    fall. A code with no 0 may also end in extra 1s, each of which gives a factor.

    >>> determinant_of(Permutation.from_code([2, 0, 2]))
    Determinant(shape=(2, 1), r=2, factor=1)
    """
    entries, ones = list(w.code), 0
    if 0 not in entries and max(entries, default=0) > 1:
        while entries[-1] == 1:
            entries.pop()
            ones += 1
    r = [*entries, 0].index(0) + 1
    parts = [entry - 1 for entry in entries[: r - 1]] + entries[r:]
    if any(a > b for a, b in pairwise(parts)):
        return None
    return Determinant(
        tuple(reversed(parts)), r, Polynomial.monomial([0] * len(entries) + [1] * ones)
    )
