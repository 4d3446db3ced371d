"""Permutations that a text may mean besides its usual one, going by its name or its layout."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from ..engine.errors import InputError, LimitError
from ..engine.permutations import Permutation
from ..engine.towers import Tower
from .bounded import LETTER_LIMIT, of_code, of_line, of_word, within_limit
from .names import named_forms
from .readings import Candidate, Standing
from .text import parse_numbers

#: The most cells of a tower diagram whose permutation is found while a text is read.
_CELL_LIMIT = 2_000
#: Two separators with no number between them, inside a list.
_EMPTY_PLACE = re.compile(r"[0-9] ?[,;](?: ?[,;])++ ?[0-9]")

Candidates = Iterator[Candidate[Permutation]]


def _of_heights(heights: list[int]) -> Permutation:
    within_limit(len(heights))
    if sum(heights) > _CELL_LIMIT:
        raise LimitError(f"These towers have {sum(heights):,} cells. The limit is {_CELL_LIMIT:,}.")
    return Tower(heights).permutation


def _of_shape(parts: list[int], *, is_grassmannian: bool) -> Permutation:
    if parts != sorted(parts, reverse=True):
        raise InputError("The parts of a shape must not rise.")
    return of_code(parts[::-1] if is_grassmannian else parts)


_NAMED: dict[str, tuple[str, Callable[[list[int]], Permutation]]] = {
    "code": ("a code", of_code),
    "word": ("a word", of_word),
    "heights": ("tower heights", _of_heights),
    "dominant": ("the shape of a dominant permutation", partial(_of_shape, is_grassmannian=False)),
    "grassmannian": (
        "the shape of a Grassmannian permutation",
        partial(_of_shape, is_grassmannian=True),
    ),
}


def is_one_line_form(numbers: list[int]) -> bool:
    """Whether these are the numbers from 1 to some n, each once."""
    return sorted(numbers) == list(range(1, len(numbers) + 1))


def column_of(text: str) -> list[int]:
    """The numbers of a text that has several lines, with one on each. Otherwise none."""
    lines = [line.strip(" ,") for line in text.split("\n") if line.strip()]
    is_column = len(lines) > 1 and all(re.fullmatch("[0-9]{1,4}", line) for line in lines)
    return list(map(int, lines)) if is_column else []


def permutations_by_line(text: str) -> list[Permutation]:
    """The permutations of a text that has several lines, with one on each. Otherwise none."""
    rows = []
    for line in filter(str.strip, text.split("\n")):
        try:
            rows.append(parse_numbers(line.strip(" ,").removeprefix("Permutation")))
        except InputError:
            return []
        if not 0 < len(rows[-1]) <= LETTER_LIMIT or not is_one_line_form(rows[-1]):
            return []
    is_list = len(rows) > 1 and max(map(len, rows)) > 1
    return list(map(Permutation, rows)) if is_list else []


def as_named(text: str, context: str, form: str | None) -> Candidates:
    """A list of numbers, as what its name says that it is, or as ``form`` does."""
    if "\n" in text and not column_of(text) and text[0] not in "([{":
        return
    named = named_forms(context)
    for name, (words, make) in _NAMED.items():
        if name in named or name == form:
            try:
                numbers = parse_numbers(text)
            except InputError:
                return
            yield Candidate(name, words, Standing.OFFERED, partial(make, numbers))


def as_labelled_column(text: str) -> Candidates:
    """pandas heads a column that has no name with 0, which looks like its first entry."""
    column = column_of(text)
    if len(column) > 2 and column[0] == 0 and is_one_line_form(column[1:]):
        words = "a column under the label 0"
        yield Candidate("column", words, Standing.OFFERED, partial(of_line, column[1:]))


def as_either_line(rows: list[list[int]], standing: Standing) -> Candidates:
    """Two rows may be two permutations, unless the first is 1, 2, 3, … as in two-line notation."""
    if rows[0] != sorted(rows[0]) and all(map(is_one_line_form, rows)):
        for which, row in zip(("first", "second"), rows, strict=True):
            yield Candidate(f"{which}-line", f"the {which} line", standing, partial(of_line, row))


def has_empty_place(text: str) -> bool:
    """Whether a list has two commas with no number between them."""
    return bool(_EMPTY_PLACE.search(text))


def as_filled(text: str, form: str) -> Candidates:
    """A list with its empty places filled: in a code by 0, and in a line by the missing letters."""
    lists = re.findall(r"[0-9](?:[0-9,; ]*[0-9])?", text)
    if not has_empty_place(text) or len(lists) != 1 or form not in ("one-line", "code"):
        return
    places = [int(n) if n else None for n in re.findall(r"([0-9]*) ?[,; ] ?", lists[0] + ",")]
    if form == "code":
        code = [place or 0 for place in places]
        words = "a code with 0 in each empty place"
        yield Candidate("filled", words, Standing.OFFERED, partial(of_code, code))
        return
    missing = iter(sorted(set(range(1, len(places) + 1)) - set(places)))
    line = [next(missing) if place is None else place for place in places]
    words = "a line with the missing letters put in, least first"
    if places.count(None) == 1:
        words = f"a line with {line[places.index(None)]} in the empty place"
    yield Candidate("filled", words, Standing.OFFERED, partial(of_line, line))


def of_dots(text: str) -> Permutation:
    """The permutation whose matrix has its 1s in the cells that the lines of ``text`` give."""
    cells = sorted(parse_numbers(line) for line in text.split("\n") if line.strip())
    are_pairs = all(len(cell) == 2 for cell in cells)
    if not are_pairs or not all(is_one_line_form(list(side)) for side in zip(*cells, strict=True)):
        raise InputError(
            "The header names rows and columns, so these are cells. They are not the 1s of a "
            "permutation matrix."
        )
    return of_line([column for _, column in cells])
