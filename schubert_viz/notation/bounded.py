"""Making a permutation from numbers that were read, within the limit on its letters."""

from ..engine.errors import LimitError
from ..engine.permutations import Permutation

#: The most letters in a permutation that is read from text.
LETTER_LIMIT = 2_000


def within_limit(size: int) -> None:
    """Refuse a permutation that would have too many letters."""
    if size > LETTER_LIMIT:
        raise LimitError(f"This needs {size:,} letters. The limit is {LETTER_LIMIT:,}.")


def of_line(numbers: list[int], first: int = 1) -> Permutation:
    """The permutation with this one-line form, whose letters start at ``first``."""
    within_limit(len(numbers))
    return Permutation(number + 1 - first for number in numbers)


def of_word(word: list[int]) -> Permutation:
    """The product of a word."""
    within_limit(max(word, default=0) + 1)
    return Permutation.from_word(word)


def of_code(code: list[int]) -> Permutation:
    """The permutation with this Lehmer code."""
    within_limit(max((place + entry for place, entry in enumerate(code, 1)), default=0))
    return Permutation.from_code(code)
