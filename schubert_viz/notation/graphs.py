"""RC-graphs as people type them, or paste them from other programs."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from ..engine.errors import InputError
from ..engine.rcgraphs import Cell, PipeDream, RCGraph
from .decoration import CELLS, undressed
from .readings import (
    AmbiguousInputError,
    Candidate,
    Reading,
    Standing,
    alternatives,
    settle,
    the_only,
    warned,
)
from .tables import nested_rows, whole_floats
from .text import parse_numbers, quoted, tidy

_EXAMPLES = "Try rows of + and ·, cells such as {(2,1),(2,2),(3,1)}, or word 323 rows 223."
_FRAME = r"\s|,;\[\]{}()⎡⎢⎣⎤⎥⎦"
_PLUS_ROW = re.compile(rf"[{_FRAME}]*[+.·/⋅∙][+.·/⋅∙{_FRAME}]*")
_BINARY = re.compile(rf"[01{_FRAME}]+")
_WORD = re.compile(r"word(.*)rows(.*)", re.DOTALL | re.IGNORECASE)
_NAME = re.compile(r"(RCGraph|WCGraph|PipeDream|[Mm]atrix|frozenset|set) ?(?=[(\[{])")
#: Pairs in parentheses, or a table of two columns.
_LOOSE_PAIRS = re.compile(
    r"(?:\( ?[0-9]{1,4} ?, ?[0-9]{1,4} ?\)[\s,;]*+)++"
    r"|(?:[0-9]{1,4}[ ,]+[0-9]{1,4}\n)++[0-9]{1,4}[ ,]+[0-9]{1,4}"
)
#: The first row of a list of grids, as Macaulay2 prints one.
_SEVERAL = re.compile(r"\{[+./]+(?:, [+./]+)+\}")

#: The form of a reading in which strands meet twice.
NON_REDUCED = "non-reduced"
CELL_FORMS = "cells", "cells-from-zero"

Candidates = Iterator[Candidate[RCGraph]]


def grid_row(line: str) -> list[bool] | None:
    """For a row of + and ·, whether each cell is a crossing. None if the line is something else."""
    if not _PLUS_ROW.fullmatch(line):
        return None
    return [sign == "+" for sign in re.sub(f"[{_FRAME}]", "", line)]


def grid_cells(rows: list[list[bool]]) -> list[Cell]:
    """The crossings of a grid."""
    return [(i, j) for i, row in enumerate(rows, 1) for j, crossed in enumerate(row, 1) if crossed]


def _way(
    form: str, words: str, standing: Standing, cells: Callable[[], list[Cell]]
) -> Candidate[RCGraph]:
    return Candidate(form, words, standing, lambda: _reduced(PipeDream(cells())))


def _reduced(dream: PipeDream) -> RCGraph:
    """If two strands cross twice, the error offers to keep them so."""
    try:
        return RCGraph(dream)
    except InputError as error:
        kept = Reading(dream, NON_REDUCED, "a non-reduced pipe dream")
        raise AmbiguousInputError(str(error), [kept]) from None


def _of_word(letters: list[int], rows: list[int]) -> RCGraph:
    cells = [(i, letter - i + 1) for letter, i in zip(letters, rows, strict=False)]
    if len(letters) == len(rows) and all(min(cell) > 0 for cell in cells):
        dream = PipeDream(cells)
        if list(dream) == cells:
            return _reduced(dream)
    return RCGraph.from_word(letters, rows)  # It says what is wrong.


def _of_letters(rows: list[list[int]]) -> list[Cell]:
    """As schubmult has a graph: each row's letters, falling, and none less than the row."""
    for i, row in enumerate(rows, 1):
        if row != sorted(set(row), reverse=True) or min(row, default=i) < i:
            raise InputError(
                "Each cell must be a pair (row, column); or each row’s letters "
                "must fall, and be at least the row."
            )
    return [(i, letter - i + 1) for i, row in enumerate(rows, 1) for letter in row]


def _are_letters(rows: list[list[int]]) -> bool:
    try:
        _of_letters(rows)
    except InputError:
        return False
    return True


def _of_pairs(pairs: list[list[int]], first: int) -> list[Cell]:
    cells = [(i + 1 - first, j + 1 - first) for i, j in pairs]
    if len(set(cells)) < len(cells):
        twice = next(pair for pair in pairs if pairs.count(pair) > 1)
        raise InputError(f"The cell {tuple(twice)} is listed twice.")
    return cells


def _listed(text: str, is_named: bool) -> Candidates:
    """Pairs are cells; but after schubmult's name they are rows of letters, if they can be."""
    if "(" not in text and _LOOSE_PAIRS.fullmatch(text):
        text = "".join(f"({line})" for line in text.split("\n"))
    rows = nested_rows(text) or nested_rows(f"[{text}]")
    if rows is None:
        stray = re.sub(r"[(\[{][0-9, ]*[)\]}]", "", text).strip("()[]{}, \n") or text
        raise InputError(f"{quoted(stray)} is not part of an rc-graph. {_EXAMPLES}")
    are_pairs = all(len(row) == 2 for row in rows)
    as_letters = not are_pairs or (is_named and _are_letters(rows))
    standing = Standing.USUAL if as_letters else Standing.OFFERED
    yield _way("letters", "each row’s letters", standing, partial(_of_letters, rows))
    if are_pairs:
        has_zero = any(0 in row for row in rows)
        if not has_zero:
            standing = Standing.OFFERED if as_letters else Standing.USUAL
            yield _way("cells", "cells", standing, partial(_of_pairs, rows, 1))
        standing = Standing.OFFERED if has_zero else Standing.NAMED
        yield _way("cells-from-zero", "cells counted from 0", standing, partial(_of_pairs, rows, 0))


def _binary(text: str, lines: list[str]) -> Candidates:
    """Pairs in parentheses are cells, as Python writes them, and not the rows of a matrix."""
    rows = [[digit == "1" for digit in re.findall("[01]", line)] for line in lines]
    pairs = nested_rows(text) or []
    are_pairs = bool(pairs) and all(len(pair) == 2 for pair in pairs)
    are_tuples = are_pairs and re.search(r"[\[{]\s*\(", text) is not None
    if are_pairs:
        from_zero = partial(_of_pairs, pairs, 0)
        yield _way("cells-from-zero", "cells counted from 0", Standing.OFFERED, from_zero)
    if pairs and all(digit < 2 for row in pairs for digit in row):
        rows = [[digit == 1 for digit in row] for row in pairs]
    standing = Standing.OFFERED if are_tuples else Standing.USUAL
    yield _way("grid", "a 0/1 grid", standing, partial(grid_cells, rows))


def _by_columns(lines: list[str], pitch: int) -> list[Cell]:
    places = [(i, j) for i, line in enumerate(lines, 1) for j, c in enumerate(line) if c == "+"]
    if any(j % pitch for _, j in places):
        raise InputError("The crossings are not in columns.")
    return [(i, j // pitch + 1) for i, j in places]


def _has_blank_elbows(lines: list[str]) -> bool:
    """Whether only the spaces of a grid can say where its crossings are."""
    if any(line.strip("+ ") for line in lines):
        return lines[0].startswith(" ") and not lines[0].strip("+ ")
    gaps = {len(gap) for line in lines for gap in re.findall(r"(?<=\+) *(?=\+)", line)}
    return any(line.startswith(" ") for line in lines) or not (gaps <= {0} or gaps <= {1})


def _grid(part: str, rows: list[list[bool]]) -> Candidates:
    lines = [line.rstrip() for line in part.split("\n") if line.strip()]
    if not _has_blank_elbows(lines):
        yield _way("grid", "a grid", Standing.USUAL, partial(grid_cells, rows))
        return
    for form, words, pitch in (
        ("columns", "a grid with a cell for each character", 1),
        ("spaced-columns", "a grid with a space between cells", 2),
    ):
        yield _way(form, words, Standing.OFFERED, partial(_by_columns, lines, pitch))


def _candidates(part: str) -> Candidates:
    text = tidy(part)
    if word := _WORD.fullmatch(text):
        letters, rows = (parse_numbers(half.strip(" \n:=,")) for half in word.groups())
        make = partial(_of_word, letters, rows)
        yield Candidate("word", "a word with its rows", Standing.USUAL, make)
        return
    name = _NAME.match(text)
    kind, text = (name[1], text[name.end() :]) if name else (None, text)
    kind = "RCGraph" if kind == "WCGraph" else kind
    if not text:
        raise InputError(f"Type an rc-graph. {_EXAMPLES}")
    if kind == "RCGraph" and re.search(r"\|[ 0-9]*\|", text):  # What schubmult's print() gives.
        listed = [parse_numbers(row + ",")[::-1] for row in re.findall(r"\|([ 0-9]*)\|", text)]
        yield _way("letters", "each row’s letters", Standing.USUAL, partial(_of_letters, listed))
        return
    if re.search("[0-9]", text):
        text = whole_floats(text)
    pieces = re.split(r"\n|(?<=[\]}])\s*,|;", text)
    lines = [line for line in pieces if line.strip("[]{}(), ⎢⎥")]
    grid = [grid_row(line) for line in lines]
    if not lines and re.fullmatch(r"[(\[{]+ ?[)\]}]+", text):
        yield _way("cells", "cells", Standing.USUAL, list)
    elif grid and None not in grid:
        yield from _grid(part, [row for row in grid if row])
    elif _BINARY.fullmatch(text) and _is_matrix(text):
        yield from _binary(text, lines)
    elif any(grid):
        number = grid.index(None)
        raise InputError(
            f"Row {number + 1} of the grid, {quoted(lines[number])}, "
            "has something other than + and ·."
        )
    else:
        yield from _listed(text, kind == "RCGraph" and "{" not in text)


def _is_matrix(text: str) -> bool:
    """Of a text in 0s and 1s: whether it is not a list of cells such as (1, 1) or (10, 1)."""
    if re.search("[01]{2}", text) and re.search(r"[01] ?, ?[01]", text):
        return False
    if re.search(r"[01][ ,]+\(1\)|\(1\)[ ,]+[01]", text):  # A spreadsheet may write −1 so.
        return False
    return "0" in text or not re.search(r"[({]|\[1, ?1\]\]$", text)


def graph_parts(part: str) -> list[str]:
    """Each grid of a list that Macaulay2 has printed side by side; or else ``part`` itself."""
    first, *rest = (line.strip() for line in part.split("\n"))
    rows = [first.strip("{}").split(", "), *(line.split() for line in rest if line)]
    if not _SEVERAL.fullmatch(first) or not rest or any(len(row) != len(rows[0]) for row in rows):
        return [part]
    if any(re.search("[{},]", line) for line in rest):
        return [part]
    return ["\n".join(column) for column in zip(*rows, strict=True)]


def graph_in(part: str, form: str | None = None) -> Reading[RCGraph]:
    """The rc-graph in a text whose decoration is off."""

    def read(one: str) -> Reading[RCGraph]:
        candidates = list(_candidates(one))
        doubt = "Rows and columns start at 1, not 0."
        if candidates[0].form == "columns":
            doubt = "Blanks do not show where the cells are, so write · for each elbow."
        return settle(candidates, form, doubt)

    return the_only(graph_parts(part), "graphs", read)


def cells_in(part: str, form: str | None = None) -> Reading[RCGraph]:
    """The rc-graph in a table whose header says that each line is a row and a column."""
    pairs = ",".join(f"({line})" for line in part.split("\n") if line.strip())
    candidates = list(_listed(f"{{{pairs}}}", is_named=False))
    cells = [candidate for candidate in candidates if candidate.form != "letters"]
    return settle(cells or candidates, form, "Rows and columns start at 1, not 0.")


def dream_in(part: str) -> Reading[PipeDream]:
    """The same, but two strands may meet twice."""
    try:
        return graph_in(part)
    except AmbiguousInputError as error:
        for offer in error.readings:
            if offer.form == NON_REDUCED and isinstance(offer.value, PipeDream):
                return Reading(offer.value, offer.form, offer.words)
        raise


def cell_offers(part: str) -> list[Reading[RCGraph]]:
    """The graph, if the text is pairs of numbers that no brackets gather into a set of cells."""
    text = tidy(part)
    if not _LOOSE_PAIRS.fullmatch(text):
        return []
    numbers = re.findall("[0-9]+", text)
    pairs = [parse_numbers(f"{i},{j}") for i, j in zip(numbers[::2], numbers[1::2], strict=True)]
    first = 0 if any(0 in pair for pair in pairs) else 1
    form, words = ("cells", "cells") if first else ("cells-from-zero", "cells counted from 0")
    return alternatives([_way(form, words, Standing.REMOTE, partial(_of_pairs, pairs, first))])


def read_rc_graph(text: str, form: str | None = None) -> Reading[RCGraph]:
    """:func:`parse_rc_graph`, with an account of how the text was taken."""
    parts, context, _ = undressed(text)
    read = cells_in if CELLS in context and form in (None, *CELL_FORMS) else graph_in
    return the_only(parts, "results", lambda part: read(part, form))


def parse_rc_graph(text: str, *, form: str | None = None) -> RCGraph:
    """The rc-graph that ``text`` writes as a grid, as cells, as rows of letters, or as a word.

    If the text could be another graph, it warns. ``form`` says which is meant.

    >>> forms = "...\\n++\\n+", "{(2,1),(2,2),(3,1)}", "[(), (3, 2), (3,)]", "word 323 rows 223"
    >>> {parse_rc_graph(text) for text in forms}
    {RCGraph({(2, 1), (2, 2), (3, 1)})}
    """
    return warned(read_rc_graph(text, form))


def looks_like_graph(part: str) -> bool:
    """Whether a text whose decoration is off has the look of an rc-graph."""
    text = tidy(part)
    first, *others = text.split("\n")
    numbers = whole_floats(re.sub("^[Mm]atrix", "", text))
    is_matrix = (
        _BINARY.fullmatch(numbers)
        and "0" in numbers
        and (others or re.search(r"[\[{] ?[\[{]|;", text))
    )
    listing = r"^(?:[RW]CGraph|PipeDream|(?:frozen)?set\(|[{\[] ?\(|[\[{] ?[\[{].*[\]}],?\s?[\[{])"
    listing += r"|^\{ ?\{[0-9]+, ?[0-9]+\} ?\}$"
    is_word = re.search(r"(?i)\brows\b", text)
    return bool(grid_row(first) or is_matrix or is_word or re.search(listing, text, re.DOTALL))
