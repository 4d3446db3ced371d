"""A monomial as tuples of exponents: its arithmetic, its place in print, and its text."""

import operator
from collections.abc import Iterable, Sequence
from math import prod
from typing import Any

from ..errors import LimitError, whole_number
from ..prose import power
from ..room import ENTRY_LIMIT, bounded

#: The exponents of one alphabet, from its first variable on, with no trailing zero.
Exponents = tuple[int, ...]
#: The exponents of x and those of y.
Monomial = tuple[Exponents, Exponents]


def trimmed(exponents: Sequence[int]) -> Exponents:
    """``exponents`` without trailing zeros."""
    size = len(exponents)
    while size and not exponents[size - 1]:
        size -= 1
    return tuple(exponents[:size])


def checked(exponents: Iterable[int]) -> Exponents:
    """A caller's ``exponents``, trimmed. Each must be a whole number."""
    given = exponents if isinstance(exponents, tuple | list) else bounded(exponents, "exponents")
    return trimmed([whole_number(exponent, "An exponent", least=0) for exponent in given])


def variable_exponents(index: int) -> Exponents:
    """The exponents of the variable with this index, from 1."""
    return (0,) * (whole_number(index, "A variable's index", most=ENTRY_LIMIT) - 1) + (1,)


def plus(a: Exponents, b: Exponents) -> Exponents:
    """The exponents of a product."""
    if len(a) < len(b):
        a, b = b, a
    return tuple(map(operator.add, a, b)) + a[len(b) :] if b else a


def value_at(exponents: Exponents, values: Sequence[Any]) -> Any:
    """The product of ``values``, each to its exponent."""
    return prod(value**e for value, e in zip(values, exponents, strict=False) if e)


def print_rank(monomial: Monomial) -> tuple[int, int, Monomial]:
    """Terms print by falling rank: by degree, then by degree in x, then in dictionary order."""
    degree = sum(monomial[0])
    return degree + sum(monomial[1]), degree, monomial


def monomial_text(monomial: Monomial, coefficient: int = 1, alphabets: str = "xy") -> str:
    """One term without its sign, such as ``2x₁²x₂``."""
    try:
        powers = "".join(
            power(letter, index, exponent)
            for letter, exponents in zip(alphabets, monomial, strict=True)
            for index, exponent in enumerate(exponents, 1)
            if exponent
        )
        return powers if powers and abs(coefficient) == 1 else f"{abs(coefficient)}{powers}"
    except ValueError:
        if len(alphabets) != len(monomial):
            raise
        raise LimitError(
            "This term has a number with more digits than Python writes out. "
            "sys.set_int_max_str_digits raises that limit."
        ) from None
