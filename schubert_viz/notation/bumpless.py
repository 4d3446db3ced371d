"""Bumpless pipe dreams as people and programs write them: as tiles, or as a matrix."""

import re
from textwrap import dedent

from ..engine.bumpless import BumplessPipeDream
from ..engine.bumpless.levels import TILES
from ..engine.errors import InputError
from .decoration import undressed
from .readings import Candidate, Reading, Standing, settle, the_only
from .tables import whole_floats
from .text import quoted

_DRAWN = str.maketrans("╭┌╯┘─━│┃┼╋▢□·⋅", "rrjj--||++....")
_TILED_NAME = re.compile(r"\[?(?:BumplessPipeDream|BPD)\((.*)\)\]?", re.DOTALL)
_MATRIX_NAME = re.compile(r"^(?:AlternatingSignMatrix|[Mm]atrix)\s*(?:\(ZZ,)?")
_MATRIX = re.compile(r"[-+0-9\s,;|()\[\]{}⎡⎢⎣⎤⎥⎦]+")
_EXAMPLES = "Try tiles such as .r-/rjr/|r+, or a matrix such as [[0,1,0],[1,-1,1],[0,1,0]]."
#: A text is taken for tiles, so that its faults are named, if this share of it is tiles.
_MOSTLY = 0.8
#: What goes round the whole matrix, round each row, between rows, and between entries.
_WRITTEN = {
    "latex": ("\\begin{{pmatrix}}\n{}\n\\end{{pmatrix}}", "{}", " \\\\\n", " & "),
    "sage": ("AlternatingSignMatrix([{}])", "[{}]", ", ", ", "),
    "macaulay2": ("matrix {{{}}}", "{{{}}}", ", ", ", "),
    "mathematica": ("{{{}}}", "{{{}}}", ", ", ", "),
    "sympy": ("from sympy import Matrix\nMatrix([{}])", "[{}]", ", ", ", "),
}


def matrix_text(dream: BumplessPipeDream, language: str | None = None) -> str:
    """The alternating sign matrix, in columns or in one of the languages of the exports.

    >>> matrix_text(BumplessPipeDream(".r/r+"), "macaulay2")
    'matrix {{0, 1}, {1, 0}}'
    """
    if language is None:
        return "\n".join(" ".join(f"{entry:2}" for entry in row) for row in dream.matrix)
    whole, one, between, comma = _WRITTEN[language]
    return whole.format(between.join(one.format(comma.join(map(str, row))) for row in dream.matrix))


def _matrix_rows(part: str) -> list[list[int]] | None:
    text = whole_floats(_MATRIX_NAME.sub("", part.strip()))
    if not _MATRIX.fullmatch(text) or re.search(r"[0-9]{4}|[-+](?![0-9])|[0-9][-+]", text):
        return None
    # In brackets a long row may wrap, so only they end one.
    ends = r"[\]})]" if len(re.findall(r"[0-9]\s*[\]})]", text)) > 1 else r"[\n;]"
    rows = [[int(entry) for entry in re.findall(r"-?[0-9]+", row)] for row in re.split(ends, text)]
    return [row for row in rows if row]


def _by_columns(lines: list[str], width: int) -> list[str] | None:
    """The rows of a drawing in which each tile is ``width`` characters wide, if it is one.

    A tile is its first character, or a blank if that is a space. The rest only prolong its pipe.
    """
    rows = [line.ljust(width * len(lines)) for line in lines]
    fillers = {sign for row in rows for k, sign in enumerate(row) if k % width}
    if not fillers <= {" ", "-", "."} or any(len(row) > width * len(lines) for row in rows):
        return None
    tiles = [row[::width].replace(" ", ".") for row in rows]
    # Every pipe leaves by the right edge, so a row that is cut short shows there.
    return None if any(row.endswith(".") for row in tiles) else tiles


def _tile_rows(part: str) -> list[str]:
    named = _TILED_NAME.fullmatch(part.strip())
    text = (named[1] if named else part).translate(_DRAWN)
    lines = [line.strip() for line in re.split(r"[\n/,]", re.sub(r"""['"\[\]]""", "", text))]
    lines = list(filter(None, lines))
    if lines and re.fullmatch(r"[0-9 ]+", lines[-1]):  # schubmult numbers the pipes' ends.
        lines = [line.rstrip("0123456789 ")[::3] for line in lines[:-1]]
    rows = ["".join(line.split()) for line in lines]
    if any(len(row) != len(rows) for row in rows):
        drawn = [line.rstrip() for line in dedent(text).split("\n") if line.strip()]
        ways = (_by_columns(drawn, width) for width in (1, 2, 3) if len(drawn) == len(rows))
        return next(filter(None, ways), rows)
    return rows


def _are_tiles(part: str) -> bool:
    rows = _tile_rows(part)
    tiles = "".join(rows)
    is_mostly = sum(tile in TILES for tile in tiles) >= _MOSTLY * len(tiles)
    return bool(_TILED_NAME.fullmatch(part.strip())) or (
        len(rows) > 1 and "r" in tiles and is_mostly
    )


def looks_bumpless(part: str) -> bool:
    """Whether a text whose decoration is off can be nothing else: tiles, or a matrix with a −1."""
    if rows := _matrix_rows(part):
        return len(rows) > 2 and len(rows[0]) > 2 and any(-1 in row for row in rows)
    return _are_tiles(part)


def bumpless_in(part: str, form: str | None = None) -> Reading[BumplessPipeDream]:
    """The bumpless pipe dream in a text whose decoration is off."""
    if rows := _matrix_rows(part):
        name, words = "sign-matrix", "an alternating sign matrix"
        way = Candidate(name, words, Standing.USUAL, lambda: BumplessPipeDream.from_matrix(rows))
    elif part.strip() == "r" or _are_tiles(part):
        name, words = "tiles", "the tiles of a bumpless pipe dream"
        way = Candidate(name, words, Standing.USUAL, lambda: BumplessPipeDream(_tile_rows(part)))
    else:
        opening = f"{quoted(part)} is neither tiles nor a matrix" if part else "There is no text"
        raise InputError(f"{opening}. {_EXAMPLES}")
    return settle([way], form)


def read_bumpless(text: str, form: str | None = None) -> Reading[BumplessPipeDream]:
    """The one that ``text`` writes. Here a permutation matrix is a Rothe pipe dream.

    >>> read_bumpless("0 1 0; 1 -1 1; 0 1 0").value
    BumplessPipeDream('.r-/rjr/|r+')
    """
    return the_only(undressed(text).parts, "results", lambda part: bumpless_in(part, form))
