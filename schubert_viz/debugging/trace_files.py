"""Trace files, format 1: one JSON object a line, or an array. Also logs of grids or heights."""

import json
import re
from collections.abc import Iterator
from itertools import chain, takewhile

from ..engine.errors import InputError, LimitError, whole_number
from ..engine.rcgraphs import PipeDream
from ..engine.towers import Tower
from ..engine.trace import STEP_LIMIT, Step, Trace
from ..engine.work import Computation, finish
from ..kinds import KINDS, TEXT, kind_of, state_of
from ..kinds.kind import LETTER_LIMIT, Json
from ..kinds.records import CAPTION_LIMIT, LINE_LIMIT, checked_text
from ..notation.files import check_size, with_plain_ends
from ..notation.graphs import grid_cells, grid_row
from ..notation.printouts import dict_as_json
from ..notation.spreadsheets import Table, find_table, title_notes
from ..notation.tables import whole_floats
from ..notation.text import checked_cells, is_title, parse_numbers, quoted
from ..notation.traces import SourceLine, TraceFile
from .recording.files import is_recording, reading_recording, write_recording
from .recording.recording import Recording

VERSION = 1
MARK = "schubert-trace"
#: How deep brackets may nest, and the most terms of all the polynomials together.
DEPTH_LIMIT, TERMS_LIMIT = 8, 500_000
#: The first release read only these keys, and a file made for it may use any other as it likes.
_FIRST_KEYS = ("graph", "tower", "permutation", "polynomial", "text")
#: How many lines of a log are looked at to tell whether a spreadsheet saved it.
_SAMPLE_LINES = 200


def drawable(state: object) -> object:
    """``state``, if it is small enough to draw."""
    return kind_of(state).fitting(state)


def step_from(record: Json) -> Step[object, SourceLine | None]:
    """The step that one line's object describes."""
    named = [kind for kind in (*KINDS, TEXT) if kind.name in record]
    named = [kind for kind in named if kind.name in _FIRST_KEYS] or named
    if len(named) != 1:
        keys = ", ".join(dict.fromkeys([*_FIRST_KEYS, *(kind.name for kind in KINDS)]))
        raise InputError(f"A step needs exactly one of {keys}; this has {len(named)}.")
    (kind,) = named
    line = None
    if record.get("line") is not None:
        line = SourceLine(whole_number(record["line"], "“line”", most=10**9))
    rule = checked_text(record.get("rule") or "", "rule", 40)
    caption = checked_text(record.get("caption") or "", "caption")
    return Step(kind.fitting(kind.from_record(record[kind.name])), rule, caption, line)


def record_of(step: Step) -> dict[str, Json]:
    """The object for one step."""
    state = state_of(step.state)
    kind = kind_of(state)
    record = {kind.name: kind.record(state)}
    if kind.name not in _FIRST_KEYS and kind.letters(state) > LETTER_LIMIT:
        record = {TEXT.name: TEXT.record(kind.text(state))}  # No reader would take it whole.
    extras = {"rule": step.rule, "caption": step.caption[:CAPTION_LIMIT], "line": step.line}
    return record | {name: value for name, value in extras.items() if value}


def write_trace(trace: Trace) -> str:
    """The text of a trace file.

    >>> print(write_trace(Trace((Step(Tower([1]), "", "one cell"),), None, "Tiny")), end="")
    {"schubert-trace": 1, "title": "Tiny", "steps": 1}
    {"tower": [1], "caption": "one cell"}
    """
    if isinstance(trace, Recording):
        return write_recording(trace)
    header = {MARK: VERSION, "title": trace.title, "steps": len(trace)}
    lines, size = [], 0
    for number, record in enumerate(chain([header], map(record_of, trace.steps)), -1):
        line = json.dumps(record, ensure_ascii=False)
        whole_number(len(line), f"The number of characters in step {number}", most=LINE_LIMIT)
        check_size(size := size + len(line.encode(errors="replace")) + 1)
        lines.append(line)
    return "\n".join(lines) + "\n"


def _number(text: str) -> int | float:
    """Many languages write a whole number as 1.0."""
    number = float(text)
    return int(number) if number.is_integer() and abs(number) < 2**53 else number


def _array_lines(text: str) -> str:
    """One JSON array of objects, with each on the line on which it starts. Else ``text`` itself."""
    if "[" not in text:
        return text
    start = re.search(r"^[^\S\n]*+\[\s*+(?=\{\s*\")", text, re.MULTILINE)
    if not start or re.search(r"^[^\S\n]*+[{\[]", text[: start.start()], re.MULTILINE):
        return text
    pieces = [text[: start.start()], "\n" * start[0].count("\n")]
    depth = owed = 0
    for piece in re.findall(r'"(?:[^"\\\n]|\\.)*+"?|[^"\[\]{},\n]+|.|\n', text[start.end() :]):
        if piece == "\n":
            owed += 1
        elif depth == 0 and piece in ",]":
            # At least one line ends here, even if all the objects were on one.
            pieces.append("\n")
            owed = max(owed - 1, -1)
        else:
            if depth == 0 and piece == "{":
                pieces.append("\n" * max(owed, 0))
                owed = 0
            depth += (piece in "[{") - (piece in "]}")
            pieces.append(piece)
    return "".join(pieces)


def _object(line: str) -> dict[str, Json]:
    depth, line = 0, dict_as_json(line)
    bare = re.sub(r'"(?:[^"\\]|\\.)*+"?', "", line)
    for bracket in re.findall(r"[\[\]{}]", bare):
        depth += 1 if bracket in "[{" else -1
        if depth > DEPTH_LIMIT:
            raise LimitError(f"Brackets can nest {DEPTH_LIMIT} deep.")
    if re.search("[0-9]{20}", bare):
        raise LimitError("A number is too large.")
    record = json.loads(line, parse_float=_number)
    if not isinstance(record, dict):
        raise InputError("Each line must be a JSON object, in braces.")
    return record


def _table_of(lines: list[str]) -> Table | None:
    return find_table(lines[:_SAMPLE_LINES], is_log=True)


def log_notes(text: str) -> list[str]:
    """What the user should be told of how a plain log is read, as the ends of a sentence."""
    lines = text.split("\n", _SAMPLE_LINES)
    titles = list(takewhile(lambda line: is_title(line.strip()) or not line.strip(), lines))
    table = _table_of(lines)
    return table.notes_under(titles) if table else title_notes(titles)


def log_with_counters(text: str) -> tuple[str, str] | None:
    """If a column of a log was taken for labels: its name, and a log that has it as a tower."""
    lines = with_plain_ends(text).split("\n")
    if not (table := _table_of(lines)) or not table.counters:
        return None
    return table.counters[0], "\n".join(map(table.with_counters().row, lines[table.start :]))


class _Reader:
    """Takes the lines one at a time, so that an error can name its line."""

    def __init__(self, text: str) -> None:
        self._text, self.lines = text, text.split("\n")
        self.number, self.title = 0, ""
        self.promised: int | None = None
        self.truncated: str | None = None

    def _numbered(self) -> Iterator[tuple[int, str]]:
        """Each line and its number. Of a run of empty lines, which may be millions, one is kept."""
        number, start = 1, 0
        for run in chain(re.finditer(r"\n\n\n++", self._text), [None]):
            end = run.start() + 1 if run else len(self._text)
            count = self._text.count("\n", start, end) + 1
            yield from enumerate(self.lines[number - 1 : number - 1 + count], number)
            if run:
                number, start = number + count + len(run[0]) - 2, run.end()

    def content(self) -> Iterator[str]:
        begun = False
        for number, raw in self._numbered():
            self.number = number
            whole_number(len(raw), "The number of characters in a line", 0, LINE_LIMIT)
            line = checked_cells(raw.strip())
            if not line.startswith(("#", "%", "// ", "```")) and (begun or not is_title(line)):
                begun = begun or bool(line)
                yield line

    def at_end(self) -> bool:
        return not any(map(str.strip, filter(None, self.lines[self.number :])))

    def json_steps(self, lines: Iterator[str]) -> Iterator[Step]:
        for position, line in enumerate(filter(None, lines)):
            try:
                record = _object(line)
            except json.JSONDecodeError as error:
                unfinished = error.pos >= len(line) - 5 or error.msg.startswith("Unterminated")
                if position and unfinished and self.at_end() and line.count("{") > line.count("}"):
                    self.truncated = f"The file breaks off in line {self.number}."
                    return
                raise InputError(f"This is not JSON. {error.msg}, column {error.colno}.") from None
            if MARK not in record:
                yield step_from(record)
            elif position:
                raise InputError("A second trace starts here. A file holds one.")
            elif whole_number(record[MARK], f"“{MARK}”") != VERSION:
                raise InputError(
                    f"This is trace format {quoted(str(record[MARK]))}; this "
                    f"release reads format {VERSION}."
                )
            else:
                self.title = checked_text(record.get("title") or "", "title", 200)
                self.promised = whole_number(record.get("steps") or 0, "“steps”", 0, STEP_LIMIT)

    def table_rows(self, table: Table) -> Iterator[str]:
        """The rows of a log that a spreadsheet saved. Empty rows at its end are only padding."""
        last = len(self.lines)
        while last and not self.lines[last - 1].strip(',;"\t '):
            last -= 1
        for line in self.content():
            if line and table.start < self.number <= last:
                yield table.row(self.lines[self.number - 1]).strip() or "0"

    def tower_steps(self, lines: Iterator[str]) -> Iterator[Step]:
        for line in filter(None, lines):
            line = whole_floats(line.removeprefix("Tower"))
            if re.search(r"[\])][\s,]*[\[(]", line):
                raise InputError(
                    "This looks like a bare list of cells. Write each graph as a JSON object "
                    'on its own line, such as {"graph": [[2, 1], [2, 2], [3, 1]]}.'
                )
            if (
                line.count("(") + line.count("[") > line.count(")") + line.count("]")
                and self.at_end()
            ):
                self.truncated = f"The file breaks off in line {self.number}."
                return
            yield Step(drawable(Tower(parse_numbers(line))), "", "")

    def grid_steps(self, lines: Iterator[str]) -> Iterator[Step]:
        """A grid ends at a blank line; if every row has one, or none has, its shape tells."""
        shape = "".join(
            "r" if grid_row(line) else "b"
            for line in self.lines
            if not line.strip() or grid_row(line)
        ).strip("b")
        by_shape = "rr" not in shape or "b" not in shape
        rows: list[list[bool]] = []
        last: list[int] = []
        for line in lines:
            row = grid_row(line)
            if row is None and line:
                raise InputError(f"{quoted(line)} is not a row of + and ·.")
            if by_shape:
                square = bool(rows) and len(rows) == len(rows[0]) == len(rows[-1])
                ends = row is not None and bool(rows) and (square or len(row) > len(rows[-1]) == 1)
            else:
                ends = row is None and bool(rows)
            if ends:
                yield Step(drawable(PipeDream(grid_cells(rows))), "", "")
                rows, last = [], [len(done) for done in rows]
            rows += [row] if row else []
            whole_number(len(rows), "The number of rows in a grid", 0, 4 * LETTER_LIMIT)
        if (
            rows
            and self.lines[-1]
            and last > [len(row) for row in rows]
            and last[: len(rows) - 1] == [len(row) for row in rows[:-1]]
        ):
            self.truncated = f"The file breaks off in line {self.number}, inside a grid."
        elif rows:
            yield Step(drawable(PipeDream(grid_cells(rows))), "", "")

    def steps(self) -> Iterator[Step]:
        first = next(filter(None, self.content()), "")
        if re.match(r'\[?\s*\{\s*["\'}A-Za-z]|[{\[]$', first):
            return self.json_steps(self.content())
        if table := _table_of(self.lines):
            return self.tower_steps(self.table_rows(table))
        return (
            self.grid_steps(self.content()) if grid_row(first) else self.tower_steps(self.content())
        )


def reading_trace(text: str) -> Computation[TraceFile]:
    """:func:`read_trace`, able to pause."""
    if is_recording(text):
        return (yield from reading_recording(text))
    check_size(len(text))
    reader, terms = _Reader(_array_lines(with_plain_ends(text))), 0
    steps: list[Step] = []
    try:
        for step in reader.steps():
            steps.append(step)
            terms += kind_of(step.state).terms(step.state)
            whole_number(len(steps), "The number of steps", most=STEP_LIMIT)
            whole_number(terms, "The number of terms in all", 0, TERMS_LIMIT)
            yield reader.number / len(reader.lines)
    except InputError as error:
        raise type(error)(f"Line {reader.number}: {error}") from None
    if not steps:
        raise InputError(f"{reader.truncated or ''} There is no step in this trace.".strip())
    if (reader.promised or 0) > len(steps) and not reader.truncated:
        reader.truncated = f"The file stops after {len(steps):,} of its {reader.promised:,} steps."
    return TraceFile(Trace(tuple(steps), steps[-1].state, reader.title), reader.truncated)


def read_trace(text: str) -> TraceFile:
    """The trace in the text of a trace file or a plain log.

    >>> read_trace("0 1\\n1 1\\n").trace.result
    Tower([1, 1])
    """
    return finish(reading_trace(text))
