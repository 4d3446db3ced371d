"""RC-graphs as people type them, or paste them from other programs."""

import re

from ..engine.errors import InputError
from ..engine.rcgraphs import Cell, PipeDream, RCGraph
from .text import parse_numbers, quoted, tidy, without_title

_EXAMPLES = "Try rows of + and ·, cells such as {(2,1),(2,2),(3,1)}, or word 323 rows 223."
_FRAME = r"\s|,;\[\]{}()"
_PLUS_ROW = re.compile(rf"[{_FRAME}]*[+.·/⋅∙][+.·/⋅∙{_FRAME}]*")
_BINARY = re.compile(rf"[01{_FRAME}]+")
_WORD = re.compile(r"word(.*)rows(.*)", re.DOTALL | re.IGNORECASE)
_GROUP = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_NAME = re.compile(r"(?:\w{1,9} ?= ?)?(?:(RCGraph|PipeDream|matrix|Matrix) ?(?=[(\[{]))?")


def grid_row(line: str) -> list[bool] | None:
    """For a row of + and ·, whether each cell is a crossing. None if the line is something else."""
    if not _PLUS_ROW.fullmatch(line):
        return None
    return [sign == "+" for sign in re.sub(f"[{_FRAME}]", "", line)]


def grid_cells(rows: list[list[bool]]) -> list[Cell]:
    """The crossings of a grid."""
    return [(i, j) for i, row in enumerate(rows, 1) for j, crossed in enumerate(row, 1) if crossed]


def _rows_of_letters(rows: list[list[int]]) -> list[Cell] | None:
    """As schubmult prints a graph: each row's letters, falling, and none less than the row."""
    if any(
        row != sorted(set(row), reverse=True) or min(row, default=i) < i
        for i, row in enumerate(rows, 1)
    ):
        return None
    return [(i, letter - i + 1) for i, row in enumerate(rows, 1) for letter in row]


def _listed(text: str, named: bool) -> list[Cell]:
    inner = text
    while re.fullmatch(r"[(\[{]\s*[(\[{].*[)\]}],?\s*[)\]}]", inner, re.DOTALL):
        inner = inner[1:-1].strip()
    if stray := _GROUP.sub("", inner).strip(", \n"):
        raise InputError(f"{quoted(stray)} is not part of an rc-graph. {_EXAMPLES}")
    groups = [parse_numbers(group + ",") for group in _GROUP.findall(inner)]
    if groups == [[]]:
        return []
    pairs = all(len(group) == 2 for group in groups)
    letters = _rows_of_letters(groups) if named or not pairs else None
    if letters is not None:
        return letters
    if not pairs:
        raise InputError(
            "Each cell must be a pair (row, column); or each row’s letters "
            "must fall, and be at least the row."
        )
    cells = [(i, j) for i, j in groups]
    if len(set(cells)) < len(cells):
        raise InputError(
            f"The cell {next(c for c in cells if cells.count(c) > 1)} is listed twice."
        )
    return cells


def parse_pipe_dream(text: str) -> PipeDream:
    """:func:`parse_rc_graph`, but two strands may cross twice."""
    text = without_title(tidy(text))
    if word := _WORD.fullmatch(text):
        return RCGraph.from_word(*(parse_numbers(part.strip(" \n:=,")) for part in word.groups()))
    name = _NAME.match(text)
    kind, text = (name[1], text[name.end() :]) if name else (None, text)
    if not text:
        raise InputError(f"Type an rc-graph. {_EXAMPLES}")
    lines = [line for line in re.split(r"\n|(?<=[\]}])\s*,|;", text) if line.strip("[]{}(), ")]
    rows = [grid_row(line) for line in lines]
    if rows and None not in rows:
        return PipeDream(grid_cells([row for row in rows if row]))
    if _BINARY.fullmatch(text) and ("0" in text or not re.search(r"[({]|\[1, ?1\]\]$", text)):
        return PipeDream(
            grid_cells([[d == "1" for d in re.findall("[01]", line)] for line in lines])
        )
    if any(rows):
        number = rows.index(None)
        raise InputError(
            f"Row {number + 1} of the grid, {quoted(lines[number])}, "
            "has something other than + and ·."
        )
    return PipeDream(_listed(text, kind == "RCGraph" and "{" not in text))


def parse_rc_graph(text: str) -> RCGraph:
    """The rc-graph that ``text`` writes as a grid, as cells, as rows of letters, or as a word.

    >>> forms = "...\\n++\\n+", "{(2,1),(2,2),(3,1)}", "[(), (3, 2), (3,)]", "word 323 rows 223"
    >>> {parse_rc_graph(text) for text in forms}
    {RCGraph({(2, 1), (2, 2), (3, 1)})}
    """
    return RCGraph(parse_pipe_dream(text))


def is_graph_text(text: str) -> bool:
    """Whether ``text`` has the look of an rc-graph, and of no permutation or polynomial."""
    text = without_title(tidy(text))
    first, *others = text.split("\n")
    matrix = (
        _BINARY.fullmatch(text.removeprefix("matrix"))
        and "0" in text
        and (others or re.search(r"[\[{] ?[\[{]|;", text))
    )
    return bool(
        grid_row(first)
        or matrix
        or re.search(
            r"\brows\b|^(?:\w+ ?= ?)?(?:RCGraph|PipeDream|[{\[] ?\(|\[ ?\[.*\] ?, ?\[)", text
        )
    )
