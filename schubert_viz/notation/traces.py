"""Trace files, format 1: one JSON object a line. Also plain logs of grids or of tower heights."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from ..engine.errors import InputError, LimitError, whole_number
from ..engine.permutations import Permutation
from ..engine.polynomials import Polynomial
from ..engine.rcgraphs import PipeDream
from ..engine.towers import Tower
from ..engine.trace import STEP_LIMIT, Step, Trace
from ..engine.work import Computation, finish
from .files import check_size, with_plain_ends
from .graphs import grid_cells, grid_row
from .polynomials import parse_polynomial
from .text import is_title, parse_numbers, quoted

VERSION = 1
MARK = "schubert-trace"
#: The most characters in a line, and in a caption or other text; the most letters of a state's
#: permutation; how deep brackets may nest; and the most terms of all the polynomials together.
LINE_LIMIT, CAPTION_LIMIT, LETTER_LIMIT, DEPTH_LIMIT, TERMS_LIMIT = 100_000, 2_000, 60, 8, 500_000
KINDS = ("graph", "tower", "permutation", "polynomial", "text")


class SourceLine(int):
    """The highlight of a step that knows which line of code made it."""


class TraceFile(NamedTuple):
    """A trace, each step's highlight being its source line or None; and how the file ends early."""

    trace: Trace[Any]
    truncated: str | None = None


def _text(value: Any, name: str, most: int = CAPTION_LIMIT) -> str:
    if not isinstance(value, str):
        raise InputError(f"“{name}” must be text.")
    whole_number(len(value), f"The length of “{name}”", 0, most)
    return value.encode(errors="replace").decode()


def _numbers(value: Any, name: str) -> list[Any]:
    if not isinstance(value, list) or any(isinstance(item, bool) for item in value):
        raise InputError(f"“{name}” must be a list of numbers.")
    return value


def sized(state: Any) -> Any:
    """``state``, if it is small enough to draw."""
    size = (
        len(state)
        if isinstance(state, Permutation)
        else state.size
        if isinstance(state, PipeDream)
        else 0
    )
    if isinstance(state, Tower):
        size = max((k + h for k, h in enumerate(state.heights, 1) if h), default=0)
    whole_number(size, "The number of letters", 0, LETTER_LIMIT)
    return state


def _state(kind: str, value: Any) -> Any:
    if kind == "text":
        return _text(value, kind)
    if kind == "polynomial":
        return parse_polynomial(_text(value, kind, LINE_LIMIT), limit=LINE_LIMIT)
    if kind == "graph":
        cells = [_numbers(cell, "A cell") for cell in _numbers(value, kind)]
        if len(dream := PipeDream(cells)) < len(cells):
            raise InputError("A cell is listed twice.")
        return sized(dream)
    return sized((Tower if kind == "tower" else Permutation)(_numbers(value, kind)))


def step_from(record: Any) -> Step:
    """The step that one line's object describes."""
    kinds = [kind for kind in KINDS if kind in record]
    if len(kinds) != 1:
        raise InputError(f"A step needs exactly one of {', '.join(KINDS)}; this has {len(kinds)}.")
    line = (
        None
        if record.get("line") is None
        else SourceLine(whole_number(record["line"], "“line”", most=10**9))
    )
    rule, caption = (
        _text(record.get("rule") or "", "rule", 40),
        _text(record.get("caption") or "", "caption"),
    )
    return Step(_state(kinds[0], record[kinds[0]]), rule, caption, line)


def record_of(step: Step) -> dict[str, Any]:
    """The object for one step. A state of any other kind is written as text."""
    state = step.state
    record: dict[str, Any]
    if isinstance(state, PipeDream):
        record = {"graph": sorted(state.cells)}
    elif isinstance(state, Tower | Permutation):
        record = (
            {"tower": state.heights} if isinstance(state, Tower) else {"permutation": list(state)}
        )
    elif isinstance(state, Polynomial):
        record = {"polynomial": str(state)}
    else:
        record = {"text": state_text(state)[:CAPTION_LIMIT]}
    line = step.highlight if isinstance(step.highlight, SourceLine) else None
    extras = {"rule": step.rule, "caption": step.caption[:CAPTION_LIMIT], "line": line}
    return record | {name: value for name, value in extras.items() if value}


def state_text(state: Any) -> str:
    """A tableau, a code or a sum with coefficients in e, in words."""
    if isinstance(state, dict):
        return " + ".join(f"({c.text('ey')}) {w.symbol}" for w, c in state.items())
    if isinstance(state, tuple):
        rows = [row if isinstance(row, tuple) else (row,) for row in state]
        tableau = any(isinstance(row, tuple) for row in state)
        return ("\n" if tableau else " ").join(
            " ".join(str(n or "·" * tableau or 0) for n in row) for row in rows
        )
    return str(state)


def write_trace(trace: Trace[Any]) -> str:
    """The text of a trace file.

    >>> print(write_trace(Trace((Step(Tower([1]), "", "one cell"),), None, "Tiny")), end="")
    {"schubert-trace": 1, "title": "Tiny", "steps": 1}
    {"tower": [1], "caption": "one cell"}
    """
    records = [
        {MARK: VERSION, "title": trace.title, "steps": len(trace)},
        *map(record_of, trace.steps),
    ]
    lines = [json.dumps(record, ensure_ascii=False) for record in records]
    for number, line in enumerate(lines):
        whole_number(len(line), f"The number of characters in step {number - 1}", most=LINE_LIMIT)
    text = "\n".join(lines) + "\n"
    check_size(len(text.encode(errors="replace")))
    return text


def _object(line: str) -> dict[str, Any]:
    depth = 0
    bare = re.sub(r'"(?:[^"\\]|\\.)*+"?', "", line)
    for bracket in re.findall(r"[\[\]{}]", bare):
        depth += 1 if bracket in "[{" else -1
        if depth > DEPTH_LIMIT:
            raise LimitError(f"Brackets can nest {DEPTH_LIMIT} deep.")
    if re.search("[0-9]{20}", bare):
        raise LimitError("A number is too large.")
    record = json.loads(line)
    if not isinstance(record, dict):
        raise InputError("Each line must be a JSON object, in braces.")
    return record


class _Reader:
    """Takes the lines one at a time, so that an error can name its line."""

    def __init__(self, text: str) -> None:
        self.lines = text.split("\n")
        self.number, self.title = 0, ""
        self.promised: int | None = None
        self.truncated: str | None = None

    def content(self) -> Iterator[str]:
        begun = False
        for number, raw in enumerate(self.lines, 1):
            self.number = number
            whole_number(len(raw), "The number of characters in a line", 0, LINE_LIMIT)
            line = raw.strip()
            if not line.startswith(("#", "%", "// ", "```")) and (begun or not is_title(line)):
                begun = begun or bool(line)
                yield line

    def at_end(self) -> bool:
        return not any(line.strip() for line in self.lines[self.number :])

    def json_steps(self, lines: Iterator[str]) -> Iterator[Step]:
        for position, line in enumerate(filter(None, lines)):
            try:
                record = _object(line)
            except json.JSONDecodeError as error:
                unfinished = error.pos >= len(line) - 5 or error.msg.startswith("Unterminated")
                if position and unfinished and self.at_end() and line.count("{") > line.count("}"):
                    self.truncated = f"The file breaks off in line {self.number}."
                    return
                if not position and line[0] == "[":
                    raise InputError("Write one JSON object a line, not one array.") from None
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
                self.title = _text(record.get("title") or "", "title", 200)
                self.promised = whole_number(record.get("steps") or 0, "“steps”", 0, STEP_LIMIT)

    def tower_steps(self, lines: Iterator[str]) -> Iterator[Step]:
        for line in filter(None, lines):
            line = line.removeprefix("Tower")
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
            yield Step(sized(Tower(parse_numbers(line))), "", "")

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
                yield Step(sized(PipeDream(grid_cells(rows))), "", "")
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
            yield Step(sized(PipeDream(grid_cells(rows))), "", "")

    def steps(self) -> Iterator[Step]:
        first = next(filter(None, self.content()), "")
        if re.match(r'\[?\s*\{\s*["\'}A-Za-z]|[{\[]$', first):
            return self.json_steps(self.content())
        return (
            self.grid_steps(self.content()) if grid_row(first) else self.tower_steps(self.content())
        )


def reading_trace(text: str) -> Computation[TraceFile]:
    """:func:`read_trace`, able to pause."""
    check_size(len(text))
    reader, terms = _Reader(with_plain_ends(text)), 0
    steps: list[Step] = []
    try:
        for step in reader.steps():
            steps.append(step)
            terms += len(step.state) if isinstance(step.state, Polynomial) else 0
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
