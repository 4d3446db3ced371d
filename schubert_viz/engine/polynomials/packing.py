"""Monomials as single integers, so that multiplying by a variable is one addition."""

import struct
from itertools import islice, repeat

from ..work import Computation
from .monomials import Monomial, trimmed
from .polynomial import Polynomial

#: Terms, and a monomial by which all are multiplied. So multiplying by a variable costs nothing.
Shifted = tuple[dict[int, int], int]
#: The most terms that are handled between two pauses.
BATCH = 5_000


class Packing:
    """A field for each variable, with x₁ in the highest, and the y's after the x's.

    Above them stand the degree in x and then the whole degree, wherever those can differ from
    term to term, so that the integers sort as the terms print.
    """

    def __init__(self, xs: int, ys: int, highest: int, homogeneous: bool = True) -> None:
        field = "B" if highest < 1 << 8 else "H" if highest < 1 << 16 else "Q"
        self._xs, self._ys, self._bits = xs, ys, 8 * struct.calcsize(field)
        self._layout = struct.Struct(f">{xs + ys}{field}")
        self.variables = xs + ys
        self.width = self._bits * (xs + ys)
        self._x_degree = 1 << self.width if ys else 0
        self._degree_at = self.width + (2 * self._bits if ys else 0)
        self._degree = 0 if homogeneous else 1 << self._degree_at

    def x(self, index: int) -> int:
        """The variable x with this index, from 1."""
        return (1 << self.width - self._bits * index) + self._x_degree + self._degree

    def y(self, index: int) -> int:
        """The variable y with this index, from 1."""
        return (1 << self._bits * (self._ys - index)) + self._degree

    @property
    def bytes_each(self) -> int:
        """The memory that one packed term takes, with its place in a dict."""
        return 100 + self.width // 7

    def degree(self, monomial: int) -> int:
        """The degree of a monomial, if the polynomial was not said to be homogeneous."""
        return monomial >> self._degree_at

    def unpacked(self, packed: dict[int, int], shift: int = 0) -> Computation[Polynomial]:
        """The polynomial of some terms, none of which is 0."""
        order, size, xs = sorted(packed, reverse=True), self._layout.size, self._xs
        fields = (1 << self.width) - 1
        terms: dict[Monomial, int] = {}
        for start in range(0, len(order), BATCH):
            batch = order[start : start + BATCH]
            if size == xs:  # One byte for each x, and no y: the bytes are the exponents.
                exponents = [tuple((m + shift & fields).to_bytes(xs).rstrip(b"\0")) for m in batch]
                monomials = zip(exponents, repeat(()))
                terms.update(zip(monomials, map(packed.__getitem__, batch), strict=True))
            else:
                for monomial in batch:
                    both = self._layout.unpack((monomial + shift & fields).to_bytes(size))
                    terms[trimmed(both[:xs]), trimmed(both[xs:])] = packed[monomial]
            yield 1.0
        return Polynomial._of(terms, in_order=True)


def adding(parts: list[Shifted]) -> Computation[Shifted]:
    """The sum of some shifted polynomials. The largest is copied whole, and keeps its shift."""
    parts.sort(key=lambda part: len(part[0]))
    total, base = parts.pop()
    total = total.copy() if parts else total
    get, unpaused = total.get, 0
    for terms, shift in parts:
        shift -= base
        rest = iter(terms.items())
        for start in range(0, len(terms), BATCH):
            for monomial, c in islice(rest, BATCH):
                monomial += shift
                total[monomial] = get(monomial, 0) + c
            if (unpaused := unpaused + min(len(terms) - start, BATCH)) >= BATCH:
                unpaused = 0
                yield None
    return total, base
