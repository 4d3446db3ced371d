"""Tables of numbers as spreadsheets, pandas and R save them: with labels, quotes and empty cells.

Values and logs of heights are both read through this module, which makes each row plain numbers.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from .tables import whole_floats
from .text import is_title, quoted

Cells = list[str]

_CELL = re.compile(r"(?:-?[0-9]+)?")
#: A label that counts: 1, V1, col_1, or R's [,1] and [1,].
_COUNTER = re.compile(r"([A-Za-z_ .]{0,12}|\[,?)([0-9]{1,4})(?:,?\])?")
_COMMENTS = ("#", "%", "// ", "```")
#: Excel's first line, which names the separator.
_SEPARATOR_LINE = re.compile(r'"?sep=.?"?')
#: This many different numbers, and no two alike, are a permutation that a terminal has wrapped.
_WRAPPED = 16
#: Text that is longer than this is no row.
_LONGEST_ROW = 2_000


def _cells(line: str, separator: str | None) -> Cells:
    return [whole_floats(cell.strip().strip('"')) for cell in line.split(separator)]


@dataclass(frozen=True)
class Table:
    """Where the numbers are in the lines of a table."""

    #: What parts the cells. None is any run of spaces.
    separator: str | None
    #: The line of the first row of numbers, counted from 0.
    start: int
    #: How many columns on the left are labels or empty.
    margin: int
    has_labels: bool
    #: Whether an empty cell stands for 0. Otherwise empty cells only pad the table.
    fills: bool

    @property
    def notes(self) -> list[str]:
        """What a reader should be told, as the ends of a sentence."""
        notes = ["without the table’s labels"] if self.has_labels else []
        return [*notes, "with 0 for each empty cell"] if self.fills else notes

    def row(self, line: str) -> str:
        """The numbers of a row, between spaces. A line that is no row is left as it is."""
        cells = _cells(line, self.separator)
        if len(cells) < 2 or not all(map(_CELL.fullmatch, cells[self.margin :])):
            return line
        cells = cells[self.margin :]
        numbers = [cell or "0" for cell in cells] if self.fills else list(filter(None, cells))
        return " ".join(numbers) + ("," if len(numbers) == 1 else "")


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _counts(labels: Cells) -> bool:
    """Whether labels count up from 0, from 1 or from A."""
    if labels and [label.upper() for label in labels] == list(ascii_uppercase[: len(labels)]):
        return True
    matches = [match for label in labels if (match := _COUNTER.fullmatch(label))]
    if len(matches) < len(labels) or len({match[1] for match in matches}) != 1:
        return False
    first = int(matches[0][2])
    return first < 2 and all(int(match[2]) == first + k for k, match in enumerate(matches))


def _label_columns(head: Cells, body: list[Cells], is_log: bool) -> int | None:
    """If ``head`` labels the columns of ``body``: how many columns, 0 or 1, label its rows."""
    labels = list(filter(None, head))
    body = [row for row in body if any(row)]
    if len(labels) < 2 or not body or not _counts(labels):
        return None
    has_corner = not head[0] or len(head) < len(body[0])
    if has_corner:
        is_wider = all(len(row) > len(labels) for row in body)
        return 1 if is_wider and _counts([row[0] for row in body]) else None
    if not labels[0].isdigit():
        return 0
    # A first row such as 1, 2, 3 is labels only over a square of signs, and in a log never.
    are_signs = {cell for row in body for cell in row} <= {"", "0", "1", "-1"}
    is_over_matrix = are_signs and len(body) == len(labels) and int(labels[-1]) > 1
    return 0 if is_over_matrix and not is_log else None


def _padding(rows: list[Cells]) -> tuple[int, bool] | None:
    """How many empty columns are on the left, and whether empty cells are 0s. None if no table."""
    numbers = [cell for row in rows for cell in row if cell]
    if not numbers or len(set(numbers)) == len(numbers) >= _WRAPPED:
        return None
    has_gaps = any(not cell for row in rows for cell in row)
    if has_gaps and set(numbers) <= {"1", "-1"}:  # Only the crossings were typed in.
        is_one_column = all(row[0] and not any(row[1:]) for row in rows)
        return None if is_one_column else (0, True)
    used = [[k for k, cell in enumerate(row) if cell] for row in rows if any(row)]
    margin = min(places[0] for places in used)
    if max(places[-1] for places in used) == margin:
        return None
    return margin, any(places[-1] - margin >= len(places) for places in used)


def _table(lines: Sequence[str], separator: str | None, is_log: bool) -> Table | None:
    numbered = [
        (k, _cells(line, separator))
        for k, line in enumerate(lines)
        if line.strip(" ") and not line.lstrip().startswith(_COMMENTS)
    ]

    def is_heading(k: int) -> bool:
        return bool(is_title(lines[k].strip()) or _SEPARATOR_LINE.fullmatch(lines[k]))

    # Titles come first, and then the empty rows that part them from the table.
    top = 0
    while top < len(numbered) and (
        is_heading(numbered[top][0]) or (top and not any(numbered[top][1]))
    ):
        if len(numbered[top][1]) > 1 and _counts(list(filter(None, numbered[top][1]))):
            break  # Labels such as col1, col2 look like a title.
        top += 1
    rows = [cells for _, cells in numbered[top:]]
    if len(rows) < 2:
        return None
    start = numbered[top][0]
    labelled = _label_columns(rows[0], rows[1:], is_log)
    if labelled and rows[0][0].isdigit() and _indent(lines[start]) <= _indent(lines[start + 1]):
        return None  # With nothing in the corner, it is only a short first row.
    if labelled is not None:
        start, rows = numbered[top + 1][0], [row[labelled:] for row in rows[1:]]
    elif separator is None:
        return None
    elif separator == "," and not top and all(map(all, rows)) and '"' not in "".join(lines):
        return None  # It is plain numbers already.
    are_numbers = all(_CELL.fullmatch(cell) for row in rows for cell in row)
    if not are_numbers or len(set(map(len, rows))) > 1 or not (padding := _padding(rows)):
        return None
    return Table(separator, start, (labelled or 0) + padding[0], labelled is not None, padding[1])


def find_table(lines: Sequence[str], *, is_log: bool = False) -> Table | None:
    """The table in ``lines``, if they hold one and nothing else but titles and comments.

    >>> lines = [",0,1", "0,0,1", "1,1,0"]
    >>> table = find_table(lines)
    >>> [table.row(line) for line in lines[table.start :]]
    ['0 1', '1 0']
    """
    if len(lines) < 2 or max(map(len, lines)) > _LONGEST_ROW:
        return None
    present = [sign for sign in ("\t", ";", ",") if any(sign in line for line in lines)]
    return next(filter(None, (_table(lines, sign, is_log) for sign in (*present, None))), None)


def title_notes(titles: Sequence[str]) -> list[str]:
    """A note on the last title, if it ends in numbers and so may be a row with a stray word."""
    last = next((line.strip() for line in reversed(titles) if line.strip()), "")
    ends_like_row = is_title(last) and re.search(r"[0-9][,;\s]+-?[0-9]+$", last)
    return [f"taking {quoted(last)} for a title"] if ends_like_row else []
