"""Four lines in space and the lines that meet them, and the partitions that count those."""

from collections.abc import Iterator, Mapping, Sequence
from math import atan, atan2, cos, radians, sin, sqrt, tan

from ..engine.permutations import Permutation
from ..engine.products.counting import Condition
from ..engine.prose import counted
from ..engine.tableaux import shape_of
from ..engine.trace import Step
from .scene import Box, Disc, Group, Label, Path, Point, Scene, Shape, line

Point3 = tuple[float, float, float]
Segment = tuple[Point3, Point3]
#: Three skew lines lie on one surface, which coordinates can make x² + y² − z² = 1. It has two
#: families of lines, and a line of one meets every line of the other. These angles name ours.
_GIVEN_ANGLES = radians(-121), radians(-89), radians(-48)
#: The fourth line runs between these points. It pierces the surface twice.
_FOURTH: Segment = (-1.8, -0.25, 0.76), (1.8, -0.03, -0.97)
_HEIGHT, _TILT, _SCALE = 1.5, radians(12), 1.55


def ruling(angle: float, twist: int, z: float) -> Point3:
    """The point at height ``z`` of a line on the surface. ``twist``, 1 or −1, is its family."""
    return cos(angle) - twist * z * sin(angle), sin(angle) + twist * z * cos(angle), z


def _whole_ruling(angle: float, twist: int) -> Segment:
    return ruling(angle, twist, -_HEIGHT), ruling(angle, twist, _HEIGHT)


def _along(segment: Segment, t: float) -> Point3:
    x, y, z = (a + t * (b - a) for a, b in zip(*segment, strict=True))
    return x, y, z


def given_lines() -> list[Segment]:
    """The four lines."""
    return [*(_whole_ruling(angle, 1) for angle in _GIVEN_ANGLES), _FOURTH]


def transversals() -> Iterator[tuple[Segment, list[Point3]]]:
    """Each line that meets all four, with the points where it does."""
    # Along the fourth line, the surface's equation is a quadratic. Its roots are the answers.
    c, middle, end = (x * x + y * y - z * z - 1 for x, y, z in map(_on_fourth, (0, 0.5, 1)))
    a = 2 * (end + c) - 4 * middle
    b = end - c - a
    for sign in (-1, 1):
        x, y, z = pierced = _on_fourth((-b + sign * sqrt(b * b - 4 * a * c)) / (2 * a))
        angle = atan2(y, x) + atan(z)
        meetings = [ruling(angle, -1, tan((angle - given) / 2)) for given in _GIVEN_ANGLES]
        yield _whole_ruling(angle, -1), [*meetings, pierced]


def _on_fourth(t: float) -> Point3:
    return _along(_FOURTH, t)


def _seen(point: Point3) -> Point:
    x, y, z = point
    return _SCALE * x, -_SCALE * (z * cos(_TILT) + y * sin(_TILT))


def _drawn(segment: Segment, role: str, tint: str | None = None) -> Path:
    return line(*map(_seen, segment), role=role, tint=tint)


def _meeting(count: int) -> Iterator[tuple[Segment, list[Point3]]]:
    """Some of the lines that meet the first ``count`` of the given ones."""
    first, second, *_ = given_lines()
    if count >= 3:
        yield from ((_whole_ruling(radians(angle), -1), []) for angle in range(0, 360, 10))
        return
    for k in range(9):
        s, t = 0.14 + 0.09 * k, 0.14 + 0.09 * (k * 4 % 9)
        start = _along(first, s) if count else (sin(5 * k), 0, 2.2 * s - 1.1)
        turn = 2.3 * k
        other = start[0] + cos(turn), start[1], start[2] + 0.7 * sin(turn)
        through = (start, _along(second, t) if count == 2 else other)
        reach = 0.9 / sqrt(sum((a - b) ** 2 for a, b in zip(*through, strict=True)))
        ends = (-0.6 * reach, 1 + 0.6 * reach) if count == 2 else (-reach, reach)
        yield (_along(through, ends[0]), _along(through, ends[1])), list(through[:count])


def lines_scene(count: int) -> Scene:
    """The first ``count`` of the four lines, and lines that meet them all."""
    shapes: list[Shape] = []
    dots: list[Point3] = []
    for segment, points in _meeting(count):
        shapes.append(_drawn(segment, "grid" if count == 4 else "trail slim dim"))
        dots += points
    for number, segment in enumerate(given_lines()[:count], 1):
        x, y = _seen(_along(segment, -0.05))
        shapes += [_drawn(segment, "strand", "accent"), Label(x, y, str(number), role="text")]
    if count == 4:
        for segment, points in transversals():
            shapes.append(_drawn(segment, "strand", "c1"))
            dots += points
    shapes += [Disc(*_seen(dot), 0.075, role="solid", tint="ink") for dot in dots]
    description = f"Lines in space that meet {count} given ones."
    return Scene([Group(shapes, key=f"lines{count}")], -3.3, -2.9, 6.5, 6.3, description)


def _node(w: Permutation, coefficient: int, box: tuple[int, int], lit: bool) -> list[Shape]:
    side = 0.8 / max(box)
    left, top = -side * box[1] / 2, -side * box[0] / 2
    shapes: list[Shape] = [Box(left, top, side * box[1], side * box[0], role="frame")]
    for i, part in enumerate(shape_of(w)):
        role = "lit slim" if lit else "cell slim"
        shapes += [Box(left + side * j, top + side * i, side, side, role=role) for j in range(part)]
    return [*shapes, Label(0.12 - left, 0, f"{coefficient:,}", 0.42, role="text start bold")]


def lattice_scene(
    steps: Sequence[Step[Mapping[Permutation, int], Condition]], k: int, n: int, shown: int
) -> Scene:
    """Each term as a partition in a k by n − k box, to level ``shown``, with its coefficient."""
    levels = {step.highlight.imposed: step for step in reversed(steps)}
    pitch = 1.5 + 0.22 * len(str(max(steps[-1].state.values())))
    places: dict[Permutation, Point] = {}
    edges: list[Shape] = []
    nodes: list[Shape] = []
    for level in range(shown + 1):
        terms, condition = levels[level].state, levels[level].highlight
        for position, w in enumerate(sorted(terms, key=shape_of, reverse=True)):
            places[w] = (pitch * (position - (len(terms) - 1) / 2), 1.3 * level)
            parts = _node(w, terms[w], (k, n - k), level == shown)
            nodes.append(Group(parts, *places[w], key=f"node{level}-{position}"))
        edges += [line(places[w], places[v], role="thin") for w, v in condition.edges]
    width = pitch * max(len(step.state) for step in steps) + 0.4
    depth = 1.3 * max(levels)
    description = (
        f"Partitions in a box of {k} by {n - k}, with up to {counted(shown, 'box', 'boxes')}."
    )
    shapes = [Group(edges, key="edges"), Group(nodes, key="nodes")]
    return Scene(shapes, -width / 2 + 0.2, -0.55, width, depth + 1.1, description)
