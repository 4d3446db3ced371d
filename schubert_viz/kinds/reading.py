"""The one reader, for a value of any kind."""

from dataclasses import replace
from typing import Any

from ..notation.decoration import CELLS, undressed
from ..notation.reader import value_in
from ..notation.readings import Reading, the_only, warned
from ..notation.text import TEXT_LIMIT
from . import KINDS


def claimed(part: str, form: str | None = None) -> Reading[object] | None:
    """The reading of a kind that knows this text for its own, if one does."""
    claims = (kind.claim(part, form) for kind in KINDS if len(part) <= TEXT_LIMIT)
    return next(filter(None, claims), None)


def read_value(text: str, form: str | None = None, limit: int = TEXT_LIMIT) -> Reading[object]:
    """:func:`parse_value`, with an account of how the text was taken."""
    parts, context, notes = undressed(text, limit)

    def read(part: str) -> Reading[object]:
        are_cells = CELLS in context and form is None
        return (None if are_cells else claimed(part, form)) or value_in(part, context, form)

    reading = the_only(parts, "results", read)
    return replace(reading, words=", ".join([reading.words, *notes]))


def parse_value(text: str, *, form: str | None = None, limit: int = TEXT_LIMIT) -> Any:
    """The permutation, pipe dream, tableau or polynomial in ``text``, just as the page reads it.

    >>> [parse_value(text) for text in ("o1 = {1, 4, 3, 2}", "{{1, 1}, {1, 2}}", "2*X[2,3,1]")]
    [Permutation([1, 4, 3, 2]), RCGraph({(1, 1), (1, 2)}), 2x₁x₂]
    >>> parse_value("[[0, 1, 0], [1, -1, 1], [0, 1, 0]]")
    BumplessPipeDream('.r-/rjr/|r+')
    """
    return warned(read_value(text, form, limit))
