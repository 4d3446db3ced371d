"""A pipe dream on its staircase, as pipes or as the +/· grid."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from ...engine.permutations import Permutation
from ...engine.prose import counted, power
from ...engine.rcgraphs import Cell, PipeDream
from ..scene import Box, Disc, Group, Hotspot, Label, Path, Point, Scene, Shape
from ..styles import tint

#: How far along its tangent a cubic's control point lies: for a quarter circle, and for a line.
_ROUND, _STRAIGHT = 0.276, 1 / 3
#: The distance between the letters of w, where the board spells it.
_PITCH = 0.44
#: Past this many cells, a thumbnail is too fine to show the gaps between those of a row.
_SEPARATE = 150
_EAST, _NORTH = (1, 0), (0, -1)


def centre(cell: Cell) -> Point:
    """The middle of a cell."""
    return cell[1] - 0.5, cell[0] - 0.5


def cell_box(
    cell: Cell, role: str, *, hotspot: Hotspot | None = None, when: str | None = None
) -> Box:
    """A square on a cell: all of it for a target, and a little less for a mark."""
    inset = 0 if role == "hit" else 0.05
    x, y, side = cell[1] - 1 + inset, cell[0] - 1 + inset, 1 - 2 * inset
    key = f"at{cell[0]},{cell[1]}" if role == "hit" else None
    return Box(x, y, side, side, inset * 2.4, role=role, hotspot=hotspot, when=when, key=key)


def staircase(size: int) -> list[Cell]:
    """The cells of the board, with the last diagonal, where the strands only turn."""
    return [(i, j) for i in range(1, size + 1) for j in range(1, size + 2 - i)]


def course(cells: Sequence[Cell], first: Point, last: Point) -> list[tuple[float, ...]]:
    """A cubic in each of ``cells``, for a pipe with these ``first`` and ``last`` headings."""
    headings = [first, *((b[1] - a[1], b[0] - a[0]) for a, b in pairwise(cells)), last]
    pieces: list[tuple[float, ...]] = []
    for (i, j), (enter, leave) in zip(cells, pairwise(headings), strict=True):
        x, y, pull = j - 0.5, i - 0.5, 0.5 - (_STRAIGHT if enter == leave else _ROUND)
        before = x - enter[0] * pull, y - enter[1] * pull
        after = x + leave[0] * pull, y + leave[1] * pull
        pieces.append((*before, *after, x + leave[0] / 2, y + leave[1] / 2))
    return pieces


def strand_path(cells: Sequence[Cell], role: str, number: int, stub: float = 0.2) -> Path:
    """A strand as one cubic in each cell. The count never changes in a move, so it can morph."""
    y = cells[0][0] - 0.5
    pieces = [(-0.2, y), (0, y), *course(cells, _EAST, _NORTH), (cells[-1][1] - 0.5, -stub)]
    return Path([pieces], role=role, tint=tint(number), key=f"{role.split()[0]}{number}")


def badge(x: float, y: float, number: int, key: str, role: str = "", colour: int = 0) -> Group:
    """A strand's number in a ring of its colour, or of that of the strand ``colour``."""
    ring = Disc(0, 0, 0.24, role="badge", tint=tint(colour or number))
    text = Label(0, 0, str(number), size=0.31 if number < 10 else 0.26, role="text")
    return Group([ring, text], x, y, key=key, role=role)


def grid_lines(size: int) -> Path:
    """The outlines of the staircase's cells."""
    reach = [(k, size + 1 - max(k, 1)) for k in range(size + 1)]
    across = [[(0, k), (length, k)] for k, length in reach]
    return Path(across + [[(k, 0), (k, length)] for k, length in reach], role="grid", key="grid")


def plus_sign(x: float = 0, y: float = 0, arm: float = 0.24, role: str = "plus") -> Path:
    """The mark of a crossing in the grid."""
    return Path([[(x - arm, y), (x + arm, y)], [(x, y - arm), (x, y + arm)]], role=role)


def token_key(cell: Cell) -> str:
    """The key of the mark of what is in a cell."""
    return f"x{cell[0]},{cell[1]}"


def tokens(cells: Iterable[Cell], pipes: bool) -> Group:
    """A mark for each crossing, which glides when the crossing moves."""
    mark = Box(-0.45, -0.45, 0.9, 0.9, 0.12, role="tile") if pipes else plus_sign()
    marks = [Group([mark], *centre(cell), key=token_key(cell)) for cell in sorted(cells)]
    return Group(marks, gliding=True, key="pipes" if pipes else "pluses")


def bump_marks(cells: Iterable[Cell]) -> Group:
    """A dashed frame round each crossing tile in which the strands only bump."""
    return Group([cell_box(cell, "bump") for cell in sorted(cells)], key="bumps")


def squares(cells: Collection[Cell]) -> Path:
    """Many cells as one shape, for a picture too small for pipes."""
    runs: list[list[int]] = []  # Each is a row, and its first and last column.
    for i, j in sorted(cells):
        if len(cells) > _SEPARATE and (i, j - 1) in cells:
            runs[-1][2] = j
        else:
            runs.append([i, j, j])
    outlines = [
        [(a - 0.92, i - 0.92), (b - 0.08, i - 0.92), (b - 0.08, i - 0.08), (a - 0.92, i - 0.08)]
        for i, a, b in runs
    ]
    return Path(outlines, closed=True, role="solid", tint="accent")


def dots(cells: Iterable[Cell]) -> Group:
    """The mark of an elbow in the grid, in each of ``cells``."""
    marks = [Disc(*centre(cell), 0.055, role="dot", key=f"{cell[0]},{cell[1]}") for cell in cells]
    return Group(marks, key="dots")


def describe(dream: PipeDream, bumping: bool = False) -> str:
    """The crossings, in words."""
    cells = sorted(dream.cells)
    where = ": " + ", ".join(map(str, cells)) if 0 < len(cells) <= 30 else ""
    w, noun = (dream.demazure_product, "tile") if bumping else (dream.permutation, "crossing")
    return f"A pipe dream of {w} with {counted(len(cells), noun)}{where}."


def board(
    dream: PipeDream,
    size: int = 0,
    *,
    pipes: bool = True,
    marks: Iterable[Shape] = (),
    focus: Collection[int] = (),
    weights: bool = True,
    bumping: bool = False,
) -> Scene:
    """The labelled board, with ``marks`` under the strands. Strands outside ``focus`` fade.

    If ``bumping``, two strands that have crossed do not cross again.
    """
    size = max(size, dream.size, 2)
    rows = range(1, size + 1)
    shapes: list[Shape] = [grid_lines(size)]
    bumps = dream.bumps if bumping else frozenset()
    traced = PipeDream._unchecked(dream.cells - bumps)
    marked = Group([*([bump_marks(bumps)] if bumping else []), *marks], key="marks")
    labels: list[Shape] = []
    if pipes:
        shapes += [tokens(dream.cells, True), marked]
        for row in rows:
            cells, fade = traced.strand(row), "dim" if focus and row not in focus else ""
            shapes.append(strand_path(cells, f"strand {fade}", row))
            labels.append(badge(-0.42, row - 0.5, row, f"in{row}", fade))
            labels.append(badge(cells[-1][1] - 0.5, -0.42, row, f"out{row}", fade))
    else:
        shapes += [marked, *(strand_path(dream.strand(row), "halo", row) for row in focus)]
        shapes += [dots(c for c in staircase(size) if c not in dream), tokens(dream.cells, False)]
        labels += [Label(-0.3, row - 0.5, str(row), role="note", key=f"r{row}") for row in rows]
    y = -0.9 if pipes else -0.3
    labels += [
        Label(column - 0.5, y, str(column), role="note", key=f"c{column}") for column in rows
    ]
    for row, count in enumerate(dream.weight if weights else (), 1):
        if count:
            factor = power("x", row, count)
            labels.append(Label(size + 1.22 - row, row - 0.5, factor, role="text start factor"))
    shapes.append(Group(labels, key="labels"))
    return Scene(shapes, -0.8, -1.15, size + 1.7, size + 1.3, describe(dream, bumping))


def reading(w: Permutation, size: int) -> Group:
    """For the board's empty corner: the column at which each strand leaves, which spells ``w``.

    Without it, people read the circles along the top, and those spell the inverse.
    """
    size = max(size, len(w), 2)
    left, top = size + 0.6 - _PITCH * size, size - 0.72
    shapes: list[Shape] = [
        Label(size - 0.12, -0.42, "w⁻¹", role="note start"),
        Label(left + _PITCH - 0.4, top + 0.52, "w =", role="text end"),
    ]
    for strand, column in enumerate(w.padded(size), 1):
        x = left + _PITCH * strand
        shapes.append(replace(badge(x, top + 0.06, strand, f"read{strand}"), scale=0.8))
        shapes.append(Label(x, top + 0.52, str(column), 0.36 if size < 10 else 0.3, role="text"))
    hint = "Under each strand is the column at which it leaves: w. The circles on top spell w⁻¹."
    spot = Hotspot(hint, testid="reading-of-w", focusable=False)
    shapes.append(Box(left - 0.5, top - 0.2, _PITCH * size + 0.75, 1, role="hit", hotspot=spot))
    return Group(shapes, role="control", key="reading")


def thumbnail(
    dream: PipeDream, size: int = 0, marks: Iterable[Shape] = (), bumping: bool = False
) -> Scene:
    """A small unlabelled picture: pipes while they can be told apart, and then squares."""
    size = max(size, dream.size, 2)
    shapes: list[Shape]
    if size <= 8:
        bumps = dream.bumps if bumping else frozenset()
        traced = PipeDream._unchecked(dream.cells - bumps)
        shapes = [
            cell_box(cell, "bump" if cell in bumps else "tile") for cell in sorted(dream.cells)
        ]
        shapes += marks
        for row in range(1, size + 1):
            shapes.append(strand_path(traced.strand(row), "strand thick", row))
    else:
        ground = Path([[(0, 0), (size, 0), (0, size)]], closed=True, role="tile")
        shapes = [ground, squares(dream.cells), *marks]
    return Scene(shapes, -0.25, -0.25, size + 0.3, size + 0.3, describe(dream, bumping))
