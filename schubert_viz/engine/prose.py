"""Small pieces of the sentences and formulas that values and steps print."""

from collections.abc import Iterable
from functools import lru_cache

_LOW = str.maketrans("0123456789-", "₀₁₂₃₄₅₆₇₈₉₋")
_HIGH = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def sub(*indices: object) -> str:
    """Numbers as a subscript.

    >>> "t" + sub(2, 10)
    't₂,₁₀'
    """
    return ",".join(map(str, indices)).translate(_LOW)


def raised(exponent: int) -> str:
    """An exponent as a superscript; nothing for 1."""
    return str(exponent).translate(_HIGH) if exponent != 1 else ""


@lru_cache(maxsize=4096)
def power(letter: str, index: int, exponent: int = 1) -> str:
    """A power of an indexed variable.

    >>> power("x", 1, 2) + power("x", 2)
    'x₁²x₂'
    """
    return letter + sub(index) + raised(exponent)


def letters(numbers: Iterable[int]) -> str:
    """Numbers run together, or between commas once one of them has two digits.

    >>> letters([1, 4, 3, 2]), letters([10, 2])
    ('1432', '10,2')
    """
    texts = list(map(str, numbers))
    together = "".join(texts)
    return together if len(together) == len(texts) else ",".join(texts)


def counted(number: int, noun: str, plural: str = "") -> str:
    """A number with its noun, whose ``plural`` ends in s unless it is given.

    >>> counted(1, "term"), counted(17319, "term")
    ('1 term', '17,319 terms')
    """
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def listed(items: Iterable[object]) -> str:
    """Items as a sentence lists them.

    >>> listed([1, 2, 3])
    '1, 2 and 3'
    """
    texts = [str(item) for item in items]
    return " and ".join(filter(None, [", ".join(texts[:-1]), *texts[-1:]]))


def signed(number: int) -> str:
    """A number with a true minus sign."""
    return str(number).replace("-", "−")
