"""Tables of numbers as spreadsheets, pandas and R save them: with labels, quotes and empty cells.

Values and logs of heights are both read through this module, which makes each row plain numbers.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from string import ascii_uppercase

from .names import cell_columns, may_name_steps, names_steps, names_time
from .tables import whole_floats
from .text import is_title, quoted

Cells = list[str]

_CELL = re.compile(r"(?:-?[0-9]+)?")
#: A label that counts: 1, V1, col_1, or R's [,1] and [1,].
_COUNTER = re.compile(r"([A-Za-z_ .]{0,12}|\[,?)([0-9]{1,4})(?:,?\])?")
#: A header that is a name, such as step, h_1 or w(i), and not a keyword or one of our variables.
_NAME = re.compile(r"[^\W\d][\w .:]{0,39}(?:\(\w\))?")
_NOT_A_NAME = re.compile(
    r"(?i:(?:reduced |lehmer )?(?:word|code|rows)\b.*|nan|inf|infinity|null|none)"
)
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
    #: The header of each column, if the columns have names.
    names: tuple[str, ...] = ()
    #: The named columns that hold the data, in the order in which they are read.
    kept: tuple[int, ...] = ()

    @property
    def counters(self) -> list[str]:
        """The names of the columns that were left out because they only number the rows."""
        return [name for k, name in enumerate(self.names) if name and k not in self.kept]

    @property
    def holds_cells(self) -> bool:
        """Whether the header says that each row is a cell's row and column."""
        return len(self.kept) == 2 and cell_columns(self.names) == self.kept

    @property
    def holds_steps(self) -> bool:
        """Whether the header says that each row is a step, of several numbers."""
        return len(self.kept) > 1 and any(map(names_time, self.counters))

    def with_counters(self) -> "Table":
        """The same table, with every column that has a name taken for data."""
        return replace(self, kept=tuple(k for k, name in enumerate(self.names) if name))

    @property
    def notes(self) -> list[str]:
        """What a reader should be told, as the ends of a sentence."""
        notes = ["without the table’s labels"] if self.has_labels else []
        if self.counters:
            notes = [f"taking the header and the column {quoted(self.counters[0])} for labels"]
        return [*notes, "with 0 for each empty cell"] if self.fills else notes

    def notes_under(self, above: Sequence[str]) -> list[str]:
        """:attr:`notes`, after any on the titles among the lines ``above`` the numbers."""
        return self.notes if self.names else [*title_notes(above), *self.notes]

    def row(self, line: str) -> str:
        """The numbers of a row, between spaces. A line that is no row is left as it is."""
        cells = _cells(line, self.separator)
        if line.lstrip().startswith(_COMMENTS):
            return line
        if len(self.names) > 1 and any(cells):
            cells += [""] * (len(self.names) - len(cells))
            cells = [*(cells[k] for k in self.kept), *cells[len(self.names) :]]
        elif len(cells) < 2:
            return line
        if not all(map(_CELL.fullmatch, cells[self.margin :])):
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


def _numbers_rows(name: str, column: Cells) -> bool:
    """Whether a column counts the rows. One that is called “step” need only rise."""
    if names_steps(name) and all(column):
        return all(int(a) < int(b) for a, b in pairwise(column))
    return _counts(column)


def _data_columns(head: Cells, body: list[Cells]) -> tuple[int, ...]:
    """The columns under a header of names, without those that number the rows."""
    pair = cell_columns(head) or ()
    counters = {
        k
        for k, name in enumerate(head)
        if k not in pair
        and (
            names_steps(name)
            or (k == 0 and (may_name_steps(name) or (len(head) > 2 and _counts(head[1:]))))
        )
        and _numbers_rows(name, [row[k] for row in body])
    }
    kept = tuple(k for k in range(len(head)) if k not in counters)
    return pair if set(pair) == set(kept) else kept


def _are_column_names(head: Cells) -> bool:
    """Whether words between spaces are a header, such as “step h1 h2”, and not a title."""
    if len(head) == 2 and is_title(" ".join(head)):  # Such as “Step 1”.
        return bool(cell_columns(head)) or head[1] == "w"
    is_short = all(re.fullmatch(r"\w(?:_?[0-9]+|\(\w\))?", name) for name in head[1:])
    return is_short or _counts(head[1:]) or bool(cell_columns(head))


def _named_table(head: Cells, body: list[Cells], separator: str | None, start: int) -> Table | None:
    """The table, if ``head`` is a name for each column of the numbers in ``body``."""
    body = [row for row in body if any(row)]
    if separator and len(head) > 1:  # A log may leave out the 0s at the end of a row.
        body = [row + [""] * (len(head) - len(row)) for row in body]
    if not body or any(len(row) != len(head) for row in body):
        return None
    if not all(_CELL.fullmatch(cell) and len(cell) < 12 for row in body for cell in row):
        return None
    if len(head) == 1:
        is_name = re.fullmatch(r"(?![xy]_?[0-9])[^\W\d]\w*(?:\(\w\))?", head[0])
        is_column = is_name and not _NOT_A_NAME.fullmatch(head[0]) and len(body) > 1
        return Table(separator, start, 0, True, False, tuple(head), (0,)) if is_column else None
    are_names = all(map(_NAME.fullmatch, head[1:])) or _counts(head[1:])
    if not are_names or not (_NAME.fullmatch(head[0]) or not head[0]):
        return None
    if not head[0] and head[1].isdigit() and (head[1:] != ["0"] or not all(map(all, body))):
        return None  # It is a row whose first cell is empty.
    if separator is None and head[0] and not _are_column_names(head):
        return None
    kept = _data_columns(head, body)
    if not kept or (not head[0] and 0 in kept):
        return None
    is_plain = len(kept) == len(head) and not cell_columns(head)
    # With no column to leave out, words between spaces are a title, and so is “about 0,1,0”.
    if (is_plain and (separator is None or head[1].isdigit())) or (
        _NOT_A_NAME.fullmatch(head[0]) and not cell_columns(head)
    ):
        return None
    rows = [[row[k] for k in kept] for row in body]
    if is_plain and not all(map(all, rows)):
        return None
    padding = _padding(rows)
    fills = bool(padding and (padding[0] or padding[1])) or (
        len(kept) == 1 and not all(map(all, rows))
    )
    return Table(separator, start, 0, True, fills, tuple(head), kept)


def _under_names(
    lines: Sequence[str], numbered: list[tuple[int, Cells]], top: int, separator: str | None
) -> Table | None:
    """The table under a header of names. ``top`` is the first line that is not like a title."""
    rows = [cells for _, cells in numbered]
    for k in (top - 1, top, top + 1):
        if not 0 <= k < len(rows) - 1:
            continue
        head = rows[k]
        is_printed = separator is None and len(head) < len(rows[k + 1])
        if is_printed and k and len(head) == 1 and _indent(lines[numbered[k - 1][0]]):
            head = [*head, *rows[k - 1]]  # pandas prints the name of the index under the header.
        elif k > top:
            continue
        elif is_printed and _indent(lines[numbered[k][0]]) > _indent(lines[numbered[k + 1][0]]):
            head = ["", *head]  # A printed table has nothing in its corner.
        labels = list(filter(None, head))
        if len(labels) > 1 and _counts(labels):
            continue  # Labels that count have rules of their own.
        if table := _named_table(head, rows[k + 1 :], separator, numbered[k + 1][0]):
            return table
    return None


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
    if table := _under_names(lines, numbered, top, separator):
        return table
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
