"""Arithmetic on the terms of polynomials, which stops before a result outgrows the memory."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import Any

from ..errors import LimitError, whole_number
from ..room import ENTRY_LIMIT, GRID_LIMIT, MEMORY_LIMIT, check_count, term_bytes, too_many_terms
from .monomials import Exponents, Monomial, plus, trimmed

Terms = dict[Monomial, int]
#: The most products of two terms in one multiplication. Terms in many variables count for more.
PAIR_LIMIT = 30_000_000
#: The most bits in a number that a power or a product makes.
BIT_LIMIT = 10_000_000
#: The bytes that a result may take. The operands need the rest.
ROOM = MEMORY_LIMIT * 3 // 4
#: So many terms are collected before the first look at the memory.
_FIRST = 16


def collected(pairs: Iterable[tuple[Monomial, int]], room: float = ROOM, least: int = 0) -> Terms:
    """Like terms added up. They may fill ``room`` bytes, and ``least`` terms are always allowed."""
    terms: Terms = {}
    get, pairs, batch = terms.get, iter(pairs), _FIRST
    while True:
        monomial = None
        for monomial, c in islice(pairs, batch):
            terms[monomial] = get(monomial, 0) + c
        if monomial is None:
            break
        if len(terms) >= _FIRST:
            each = term_bytes(len(monomial[0]) + len(monomial[1])) + c.bit_length() // 7
            if len(terms) > max(room / each, least):
                raise too_many_terms(max(room / each, least))
            batch = 1 + 1_000_000 // each
    if not all(terms.values()):
        for monomial in [monomial for monomial, c in terms.items() if not c]:
            del terms[monomial]
    return terms


def check_bits(bits: int) -> None:
    """Refuse to make a number of so many bits."""
    check_count(bits, "bits in one number", BIT_LIMIT)


def _extent(terms: Terms) -> tuple[int, int]:
    """The most variables in a term, and the most bits in a coefficient."""
    return (
        max(len(xs) + len(ys) for xs, ys in terms),
        max(map(int.bit_length, terms.values())),
    )


def product(left: Terms, right: Terms) -> Terms:
    """The terms of a product."""
    if len(left) == len(right) == 1:
        (((xs, ys), c),), (((us, vs), d),) = left.items(), right.items()
        if not -2 < c < 2 and not -2 < d < 2:
            check_bits(c.bit_length() + d.bit_length())
        return {(plus(xs, us), plus(ys, vs)): c * d}
    least = 0
    if (count := len(left) * len(right)) > 3 or (count and _are_large(left, right)):
        (width, bits), (other_width, other_bits) = _extent(left), _extent(right)
        check_bits(bits + other_bits)
        each = 1 + max(width, other_width) // 32 + bits * other_bits // 2_000_000
        if each == 1 and count == max(len(left), len(right)):
            least = count  # One term times a polynomial is no longer than that polynomial.
        elif count * each > PAIR_LIMIT:
            raise LimitError(f"This product needs more than {PAIR_LIMIT:,} steps of work.")
    pairs = (
        ((plus(xs, us), plus(ys, vs)), c * d)
        for (xs, ys), c in left.items()
        for (us, vs), d in right.items()
    )
    return collected(pairs, least=least)


def _are_large(left: Terms, right: Terms) -> bool:
    return max(map(int.bit_length, (*left.values(), *right.values()))) > 64


def check_power(terms: Terms, exponent: int) -> None:
    """Refuse at once a power that is sure to be too large."""
    if len(terms) > 1:  # Its two outermost terms alone give a binomial's worth of terms and bits.
        check_count(exponent, "terms", 20_000)
    for c in terms.values():
        check_bits((c.bit_length() - 1) * exponent)


def check_values(terms: Terms, values: Sequence[Any], alphabet: int) -> None:
    """Refuse whole ``values`` of the x's (0) or the y's (1) whose powers would be too large."""
    bits = [abs(value).bit_length() - 1 if isinstance(value, int) else 0 for value in values]
    if (most := max(bits, default=0)) > 0 and terms:
        highest = max(sum(monomial[alphabet]) for monomial in terms)
        if most * highest > 10_000:
            sizes = [sum(b * e for b, e in zip(bits, m[alphabet], strict=False)) for m in terms]
            check_bits(max(sizes))
            check_count(sum(sizes), "bits in all", 50 * BIT_LIMIT)


def split(terms: Terms, i: int) -> Iterator[tuple[Exponents, int, int, Exponents, Exponents, int]]:
    """Each term as: exponents before place i, at i, at i + 1, after; those of y; its factor."""
    if whole_number(i, "i", most=ENTRY_LIMIT) > 100:
        check_count(len(terms) * i, "exponents", GRID_LIMIT)
    for (xs, ys), coefficient in terms.items():
        full = xs + (0,) * (i + 1 - len(xs))
        yield full[: i - 1], full[i - 1], full[i], full[i + 1 :], ys, coefficient


def swapped(terms: Terms, i: int) -> Terms:
    """The terms with xᵢ and xᵢ₊₁ exchanged."""
    return {(trimmed((*head, b, a, *tail)), ys): c for head, a, b, tail, ys, c in split(terms, i)}


def difference(terms: Terms, i: int, room: float = ROOM) -> Terms:
    """The terms of the divided difference ∂ᵢ. More ``room`` lifts the limit on work too."""

    def pairs() -> Iterator[tuple[Monomial, int]]:
        made = 0
        for head, a, b, tail, ys, c in split(terms, i):
            low, high, c = (b, a, c) if a > b else (a, b, -c)
            made += high - low
            if made > PAIR_LIMIT and room <= ROOM:
                raise LimitError(f"This difference needs more than {PAIR_LIMIT:,} steps of work.")
            for e in range(low, high):
                yield (trimmed((*head, e, a + b - 1 - e, *tail)), ys), c

    return collected(pairs(), room, len(terms))
