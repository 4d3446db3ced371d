"""Random pictures: the heat map of many graphs, and tiles too many to draw one by one."""

import re
from collections.abc import Mapping

from ...engine.chance.tiles import BUMP, CROSSING, Tiling
from ...engine.prose import counted
from ...engine.rcgraphs import Cell
from ..charts import Chart, Columns, colour, segments
from ..scene import Box, Disc, Group, Hotspot, Label, Path, Point, Scene, Shape
from ..styles import tint
from .pipes import board, cell_box, centre, grid_lines, staircase, strand_path

#: Up to this size a heat map has its percentages written in, and tiles are drawn as a board.
_WRITTEN, _BOARD = 10, 16
#: The darkest that a cell gets, so that its number can still be read.
_DARKEST = 0.8
#: The side of a drawing of many tiles, whatever their number; and the most rows that a pipe marks.
_SIDE, _BENDS = 8, 75
#: Pipes that enter near each other share one of these colours.
_BANDS = "c5", "c0", "c6", "c2", "c8", "c4", "c1", "c3", "c7"


def heat_map(counts: Mapping[Cell, int], samples: int, size: int) -> Scene:
    """Each cell is as dark as the share of ``samples`` that have a crossing there."""
    size = max(size, 2)
    shapes: list[Shape] = [grid_lines(size)]
    for cell in staircase(size - 1):
        count = counts.get(cell, 0)
        if not count and size > _WRITTEN:
            continue
        share, (x, y) = count / max(samples, 1), centre(cell)
        hint = f"{cell} has a crossing in {count:,} of {counted(samples, 'sample')}: {share:.1%}."
        square = Box(x - 0.5, y - 0.5, role="solid", tint="c1", strength=share * _DARKEST)
        number = Label(x, y, f"{100 * share:.0f}", 0.4, role="text" if count else "note")
        target = cell_box(cell, "hit", hotspot=Hotspot(hint, testid="chance"))
        shapes.append(Group([square, *([number] if size <= _WRITTEN else []), target]))
    for k in range(1, size + 1):
        shapes += [
            Label(-0.3, k - 0.5, str(k), role="note"),
            Label(k - 0.5, -0.3, str(k), role="note"),
        ]
    description = f"How often each cell has a crossing, in {counted(samples, 'sample')}."
    return Scene(shapes, -0.6, -1.15, size + 0.7, size + 1.3, description)


def is_board(n: int) -> bool:
    """Whether a staircase of size ``n`` is small enough to have its pipes drawn tile by tile."""
    return n <= _BOARD


def _pipe_colour(pipe: int, n: int) -> str:
    """The colour of the pipe that enters row ``pipe``, and so of its point in the plot."""
    return tint(pipe) if is_board(n) else _BANDS[(pipe - 1) * len(_BANDS) // n]


def _courses(tiles: Tiling) -> dict[int, list[Point]]:
    """For each pipe, from where it leaves back to where it enters, in a square of side n."""
    n, w = tiles.size, tiles.permutation.padded(tiles.size)
    by_exit: dict[int, list[Point]] = {column: [] for column in w}
    for row in range(0, n, -(-n // _BENDS)):
        for place, column in enumerate(tiles.exits[row]):
            by_exit[column].append((place + 0.5, row))
    return {pipe: [*by_exit[column], (0, pipe - 0.5)] for pipe, column in enumerate(w, 1)}


def _runs(tiles: Tiling, held: int) -> list[list[Point]]:
    """A stroke along each run of cells in a row that hold this."""
    run = re.compile(re.escape(bytes([held])) + b"+")
    return [
        [(found.start() + 0.5, i + 0.5), (found.end() - 0.5, i + 0.5)]
        for i, row in enumerate(tiles.rows)
        for found in run.finditer(row)
    ]


def tiling_scene(tiles: Tiling, pipes: bool, lit: int | None = None) -> Scene:
    """The pipes, or the tiles alone. The pipe that enters row ``lit`` stands out."""
    n = tiles.size
    if is_board(n) and pipes:
        dream = tiles.pipe_dream()
        traced = type(dream)(dream.cells - dream.bumps)
        halo = [strand_path(traced.strand(lit), "halo", lit)] if lit else []
        return board(dream, n, marks=halo, weights=False, bumping=True)
    courses = _courses(tiles) if pipes or lit else {}
    inner: list[Shape]
    if pipes:
        inner = [
            Path(
                [c for pipe, c in courses.items() if _pipe_colour(pipe, n) == name],
                role="wide" if n > 60 else "thick strand",
                tint=name,
            )
            for name in _BANDS
        ]
    else:
        inner = [
            Path(_runs(tiles, BUMP), role="full", tint="c4"),
            Path(_runs(tiles, CROSSING), role="full", tint="c5"),
        ]
    scale = _SIDE / n
    shapes: list[Shape] = [
        Path([[(0, 0), (_SIDE + scale / 2, 0), (0, _SIDE + scale / 2)]], True, role="frame"),
        Group(inner, scale=scale),
        Label(-0.1, 0.1, "1", role="note end"),
        Label(-0.1, _SIDE - 0.1, str(n), role="note end"),
        Label(0.05, -0.22, "1", role="note"),
        Label(_SIDE - 0.1, -0.22, str(n), role="note"),
    ]
    if lit:
        course = [(x * scale, y * scale) for x, y in courses[lit]]
        shapes += [
            Path([course], role="halo", tint="card"),
            Path([course], role="strand", tint="ink"),
        ]
    count = tiles.count(CROSSING) + tiles.count(BUMP)
    description = (
        f"{counted(count, 'random tile')} on a staircase of size {n}. "
        f"The pipes cross in {tiles.count(CROSSING):,} of them, and bump in the rest."
    )
    return Scene(shapes, -0.65, -0.45, _SIDE + 0.85, _SIDE + 0.7, description)


def _plot_words(tiles: Tiling) -> str:
    w = tiles.permutation.padded(tiles.size)
    far = max(abs(letter - place) for place, letter in enumerate(w, 1))
    return f"The {len(w)} points (i, w(i)). None is more than {far} from the diagonal."


def permuton_chart(tiles: Tiling, lit: int | None) -> Chart:
    """The points (i, w(i)), in the colours of their pipes."""
    n, w = tiles.size, tiles.permutation.padded(tiles.size)
    places, size = range(1, n + 1), 5 if n > 100 else 8 if n > 30 else 12
    points: Columns = {"x": list(places), "y": list(w), "value": [str(i) for i in places]}
    marks: Columns = {
        "y": list(w),
        "tip": [f"w({i}) = {letter}" for i, letter in enumerate(w, 1)],
        "fill": [colour("gold" if i == lit else _pipe_colour(i, n)) for i in places],
        "outline": [colour("amber" if i == lit else _pipe_colour(i, n)) for i in places],
        "width": [3 if i == lit else 1 for i in places],
        "size": [size + 9 * (i == lit) for i in places],
    }
    return Chart(
        ("permuton", n),
        points,
        segments([]),
        marks,
        _plot_words(tiles),
        ("i", "w(i)"),
        is_square=True,
    )


def permuton_scene(tiles: Tiling) -> Scene:
    """The same as a drawing, for a file."""
    n = tiles.size
    scale, radius = _SIDE / n, max(0.045, min(0.15, 2 / n))
    dots = [
        Disc(
            (i - 0.5) * scale,
            _SIDE - (a - 0.5) * scale,
            radius,
            role="solid",
            tint=_pipe_colour(i, n),
        )
        for i, a in enumerate(tiles.permutation.padded(n), 1)
    ]
    names = (
        Label(_SIDE / 2, _SIDE + 0.3, "i", role="text"),
        Label(-0.15, _SIDE / 2, "w(i)", role="text end"),
    )
    shapes = [Box(0, 0, _SIDE, _SIDE, role="frame"), *dots, *names]
    return Scene(shapes, -0.9, -0.2, _SIDE + 1.1, _SIDE + 0.8, _plot_words(tiles))
