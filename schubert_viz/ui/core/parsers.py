"""Reading the values that several modes take, within the limits of the page."""

from dataclasses import replace
from functools import lru_cache

from ...engine.errors import LimitError, whole_number
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial
from ...engine.tableaux import Partition, partition
from ...notation.links import PAGE_LETTERS as PAGE_LETTERS
from ...notation.permutations import parse_word, read_permutation
from ...notation.polynomials import read_polynomial
from ...notation.reader import LONG_TEXT_LIMIT
from ...notation.readings import Reading
from ...notation.text import TEXT_LIMIT, parse_numbers

#: The most letters in a word on the page. The longest reduced word of 40 letters has 780.
WORD_LIMIT = 1_000
#: The highest degree of a typed polynomial on the page.
PAGE_DEGREE = 100
_last_written: dict[str, Polynomial] = {}


def fitting(w: Permutation) -> Permutation:
    """``w``, if it is small enough for the page."""
    if len(w) > PAGE_LETTERS:
        raise LimitError(f"This needs {len(w):,} letters. The page takes up to {PAGE_LETTERS}.")
    return w


@lru_cache(maxsize=16)
def permutation_reading(text: str) -> Reading[Permutation]:
    """How a text is read as a permutation."""
    return read_permutation(text)


def page_permutation(text: str) -> Permutation:
    """Read a permutation that is small enough for the page."""
    return fitting(permutation_reading(text).value)


def page_word(text: str) -> tuple[int, ...]:
    """A word whose permutation is small enough for the page."""
    word = parse_word(text)
    whole_number(len(word), "The number of letters", 0, WORD_LIMIT)
    return tuple(whole_number(letter, "A letter", most=PAGE_LETTERS - 1) for letter in word)


def fitting_polynomial(p: Polynomial) -> Polynomial:
    """``p``, if it is small enough for the page."""
    index = max((max(map(len, m)) for m in p.monomials()), default=0)
    whole_number(index, "An index", 0, PAGE_LETTERS)
    whole_number(p.degree, "The degree", -1, PAGE_DEGREE)
    return p


def polynomial_text(p: Polynomial) -> str:
    """``p`` as a field holds it. A long one is remembered, so that it is not read again."""
    text = str(fitting_polynomial(p))
    _last_written.clear()
    if len(text) > TEXT_LIMIT:
        _last_written[text] = p
    return text


@lru_cache(maxsize=8)
def polynomial_reading(text: str) -> Reading[Polynomial]:
    """How a text is read as a polynomial."""
    if (known := _last_written.get(text)) is not None:
        return replace(read_polynomial("0"), value=known)
    return read_polynomial(text, LONG_TEXT_LIMIT)


@lru_cache(maxsize=8)
def page_polynomial(text: str) -> Polynomial:
    """A polynomial that is small enough for the page."""
    return fitting_polynomial(polynomial_reading(text).value)


def page_partition(text: str) -> Partition:
    """A partition that fits in a square of half the page's letters."""
    shape = partition(parse_numbers(text))
    whole_number(max(len(shape), *shape, 0), "A row or column of a partition", 0, PAGE_LETTERS // 2)
    return shape
