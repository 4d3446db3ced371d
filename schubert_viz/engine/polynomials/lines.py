"""A polynomial of one degree with positive coefficients, held a line of terms at a time.

A line is the terms that agree in x₃, x₄, …. Those exponents, a byte each, make one integer, its
key. Its coefficients make another, with a field for each exponent of x₂, and the degree then
tells that of x₁. So one addition adds a whole line.
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from .monomials import Exponents, trimmed
from .packing import Shifted

#: An exponent must fit in a byte.
HIGHEST = 255


class Lines(NamedTuple):
    """The number of bytes in a key, and of bits in a field."""

    size: int
    bits: int

    def times_x(self, polynomial: Shifted, index: int) -> Shifted:
        """The polynomial times one variable."""
        lines, shift = polynomial
        if index == 2:
            return {key: line << self.bits for key, line in lines.items()}, shift
        return lines, shift + (1 << 8 * (self.size + 2 - index) if index > 2 else 0)

    def count(self, polynomial: Shifted) -> int:
        """The number of terms of a Schubert polynomial, whose lines have no gaps.

        That is so because its exponents are all the lattice points of its Newton polytope.
        """
        bits = self.bits
        return sum(
            (line.bit_length() - 1) // bits - ((line & -line).bit_length() - 1) // bits + 1
            for line in polynomial[0].values()
        )

    def terms(self, polynomial: Shifted, degree: int) -> Iterator[tuple[Exponents, int]]:
        """The terms, as they print."""
        (lines, shift), (size, bits) = polynomial, self
        field = (1 << bits) - 1
        groups: dict[Exponents, list[tuple[Exponents, int]]] = defaultdict(list)
        for key in sorted(lines, reverse=True):
            tail, line = tuple((key + shift).to_bytes(size).rstrip(b"\0")), lines[key]
            second = ((line & -line).bit_length() - 1) // bits
            first = degree - sum(tail) - second
            line >>= second * bits
            while line:
                head = first, second
                if c := line & field:
                    groups[head].append((head + tail if tail else trimmed(head), c))
                line >>= bits
                first, second = first - 1, second + 1
        return chain.from_iterable(groups[head] for head in sorted(groups, reverse=True))
