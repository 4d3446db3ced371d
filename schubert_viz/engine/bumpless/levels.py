"""Levels, which fix a bumpless pipe dream, and the other ways to write one.

Level i is the set of columns in which a pipe meets the line under row i. It is held as an int,
whose bit j − 1 is column j. Level 0 is empty.
"""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from ..errors import InputError, shorten, whole_number
from ..prose import counted
from ..room import bounded, check_count

Levels = tuple[int, ...]
#: The six tiles: blank, the two straight ones, the crossing, and the elbows that join south to
#: east and west to north.
TILES = ".-|+rj"
#: The most rows of a bumpless pipe dream that is given tile by tile.
ROW_LIMIT = 1_000
#: The most rows of any. Its levels take a bit for each tile.
LEVEL_LIMIT = 30_000
_ENTRIES = {"r": 1, "j": -1}
_NAMES = {".": "a blank", "-": "“-”", "|": "“|”", "+": "a crossing", "r": "“r”", "j": "“j”"}


def columns(level: int) -> Iterator[int]:
    """The columns of a set of them, from the left."""
    while level:
        lowest = level & -level
        yield lowest.bit_length()
        level ^= lowest


def blanks_between(above: int, below: int) -> int:
    """The blank columns of the row between two levels.

    A horizontal pipe starts at a column that only ``below`` has, and ends at one that only
    ``above`` has. Subtracting sets just those stretches, by its borrows.
    """
    return ~(above | below | above - below)


def tiles_between(above: int, below: int, size: int) -> str:
    """The tiles of the row between two levels."""
    tiles, is_piped = [], False
    for column in range(size):
        north, south = above >> column & 1, below >> column & 1
        if north != south:
            is_piped = not is_piped
            tiles.append("r" if south else "j")
        else:
            tiles.append(("+" if is_piped else "|") if north else ("-" if is_piped else "."))
    return "".join(tiles)


def trimmed(levels: Sequence[int]) -> Levels:
    """Without the last pipes that only turn in the corner, as fixed points are left off."""
    size = len(levels) - 1
    while size > 1 and levels[size - 1] == (1 << size - 1) - 1:
        size -= 1
    return tuple(levels[: size + 1]) if size else (0, 1)


def padded(levels: Levels, size: int) -> Levels:
    """With such pipes added, up to ``size`` rows."""
    check_count(size, "rows", LEVEL_LIMIT)
    return levels + tuple((1 << i) - 1 for i in range(len(levels), size + 1))


def exchanged(levels: Levels, left: int, right: int, top: int, bottom: int) -> Levels:
    """With two columns exchanged, from the level under row ``top`` to that over row ``bottom``."""
    both = 1 << left - 1 | 1 << right - 1
    changed = (level if level & both in (0, both) else level ^ both for level in levels[top:bottom])
    return (*levels[:top], *changed, *levels[bottom:])


def of_line(line: Iterable[int]) -> Levels:
    """The levels of the Rothe pipe dream of a one-line form."""
    levels = [0]
    for letter in bounded(line, "rows", LEVEL_LIMIT):
        levels.append(levels[-1] | 1 << letter - 1)
    return tuple(levels)


def _check_square(rows: Sequence[Sequence[object]], noun: str, plural: str = "") -> None:
    whole_number(len(rows), "The number of rows", 1, ROW_LIMIT)
    for i, row in enumerate(rows, 1):
        if len(row) != len(rows):
            raise InputError(
                f"This is not square: there {'is' if len(rows) == 1 else 'are'} "
                f"{counted(len(rows), 'row')}, but row {i} has "
                f"{counted(len(row), noun, plural)}."
            )


def _check_signs(entries: Sequence[int], line: str) -> None:
    signs = [entry for entry in entries if entry]
    if any(a == b for a, b in pairwise(signs)):
        raise InputError(f"The signs do not alternate in {line}.")
    if sum(signs) != 1:
        raise InputError(f"The entries of {line} add up to {sum(signs)}, not to 1.")


def of_matrix(matrix: Iterable[Iterable[int]]) -> Levels:
    """The levels of an alternating sign matrix."""
    try:
        rows = [bounded(row, "columns", ROW_LIMIT) for row in bounded(matrix, "rows", ROW_LIMIT)]
    except TypeError:
        raise InputError("A matrix is a list of rows, such as [[0, 1], [1, 0]].") from None
    _check_square(rows, "entry", "entries")
    for i, row in enumerate(rows, 1):
        for j, entry in enumerate(row, 1):
            if entry not in (-1, 0, 1):
                raise InputError(f"The entry at {i, j} is {shorten(repr(entry))}, not 0, 1 or −1.")
    for i, row in enumerate(rows, 1):
        _check_signs(row, f"row {i}")
    for j, column in enumerate(zip(*rows, strict=True), 1):
        _check_signs(column, f"column {j}")
    levels = [0]
    for row in rows:
        levels.append(levels[-1] + sum(int(entry) << j for j, entry in enumerate(row)))
    return tuple(levels)


def of_tiles(rows: Sequence[str]) -> Levels:
    """The levels of some rows of tiles, if each pipe goes on from each tile into the next."""
    check_count(sum(map(len, rows)), "tiles", 2 * ROW_LIMIT**2)
    for i, row in enumerate(rows, 1):
        for j, tile in enumerate(row, 1):
            if tile not in TILES:
                raise InputError(f"“{tile}”, at {i, j}, is no tile. They are {' '.join(TILES)}.")
    _check_square(rows, "tile")
    size = len(rows)
    for i, row in enumerate(rows, 1):
        for j, tile in enumerate(row, 1):
            sides = (
                ("west", tile in "-+j", j > 1 and row[j - 2] in "-+r"),
                ("north", tile in "|+j", i > 1 and rows[i - 2][j - 1] in "|+r"),
                ("east", tile in "-+r", j == size or tile in "-+r"),
                ("south", tile in "|+r", i == size or tile in "|+r"),
            )
            for side, has_pipe, needs_pipe in sides:
                if has_pipe != needs_pipe:
                    fault = "needs a pipe there" if needs_pipe else "meets no pipe there"
                    raise InputError(
                        f"The tile at {i, j}, {_NAMES[tile]}, does not fit on its {side} side: "
                        f"it {fault}."
                    )
    return of_matrix(matrix_of(rows))


def matrix_of(rows: Iterable[str]) -> tuple[tuple[int, ...], ...]:
    """The alternating sign matrix of some rows of tiles."""
    return tuple(tuple(_ENTRIES.get(tile, 0) for tile in row) for row in rows)
