"""Key polynomials and fundamental slide polynomials, from their definitions."""

from bisect import bisect_right
from collections.abc import Iterable
from itertools import accumulate

from ..errors import InputError, LimitError, coordinate, shorten
from ..room import bounded, room_for
from .arithmetic import ROOM, difference, split
from .monomials import Exponents, trimmed
from .polynomial import Polynomial

#: The default bound on the terms that are made on the way to one polynomial.
TERM_LIMIT = 2_000_000


def _composition(a: Iterable[int]) -> Exponents:
    if isinstance(a, str | bytes | set | frozenset | dict) or not isinstance(a, Iterable):
        raise InputError(f"Give a list of exponents, such as [0, 2, 1], not {shorten(repr(a))}.")
    return trimmed([coordinate(entry, "An exponent", least=0) for entry in bounded(a, "exponents")])


def _check(terms: int, limit: int | None) -> None:
    if limit is not None and terms > limit:
        raise LimitError(f"This polynomial needs more than {limit:,} terms of work.")


def key_polynomial(a: Iterable[int], *, limit: int | None = TERM_LIMIT) -> Polynomial:
    """The key polynomial, or Demazure character, of the weak composition ``a``.

    It is the monomial of ``a`` if that never rises. Undoing a rise at i applies ∂ᵢxᵢ.

    >>> key_polynomial([1, 0, 1])
    x₁x₂ + x₁x₃
    """
    entries, word = list(_composition(a)), []
    for end in range(1, len(entries)):
        i = end
        while i and entries[i - 1] < entries[i]:
            entries[i - 1], entries[i] = entries[i], entries[i - 1]
            word.append(i)
            i -= 1
        _check(len(word), limit)
    p, made = Polynomial.monomial(entries), 0
    room = max(ROOM, room_for(limit and 16 * limit))  # A term is as much work as 16 steps.
    for i in reversed(word):
        made += sum(abs(left - right) + 1 + i // 8 for _, left, right, *_ in split(p._terms, i))
        _check(made, limit)
        p = Polynomial._of(difference((Polynomial.x(i) * p)._terms, i, room))
    return p


def slide_polynomial(a: Iterable[int], *, limit: int | None = TERM_LIMIT) -> Polynomial:
    """The fundamental slide polynomial of the weak composition ``a``.

    Its exponents have partial sums that are at least those of ``a``, and skip none of them.

    >>> slide_polynomial([0, 2, 1])
    x₁²x₂ + x₁²x₃ + x₁x₂x₃ + x₂²x₃
    """
    sums = list(accumulate(_composition(a)))
    starts: list[Exponents] = [()]
    made = 0
    for least in sums:
        longer: list[Exponents] = []
        for start in starts:
            total = sum(start)
            most = sums[min(bisect_right(sums, total), len(sums) - 1)]
            reached = range(max(least, total), most + 1)
            made += len(reached) * (1 + len(start) // 8)
            _check(made, limit)
            longer += [(*start, stop - total) for stop in reached]
        starts = longer
    return Polynomial._of({(trimmed(exponents), ()): 1 for exponents in starts})
