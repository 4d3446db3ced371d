"""A drawing as plain data. One unit is the side of a cell, and y grows downwards."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import hypot
from typing import NamedTuple

Point = tuple[float, float]
#: A path's key, the place of one of its pieces, and the pieces that replace those from there on.
Detour = tuple[str, int, tuple[tuple[float, ...], ...]]


class Hotspot(NamedTuple):
    """What pointing at a shape says and reveals, and what clicking it asks for."""

    hint: str
    act: str | None = None
    value: str = ""
    reveals: str | None = None
    testid: str | None = None
    #: False keeps a second way to do the same thing out of the keyboard's path.
    focusable: bool = True
    #: Names a piece that can be dragged, on the piece and on each place where it can land.
    grip: str | None = None
    #: The action that the arrow keys send, and a drag anywhere in this part of the drawing.
    nudges: str | None = None
    #: The key of a group that its action will move, and where to. The page starts it off at once.
    carries: tuple[str, float, float] | None = None
    #: Likewise, the stretch of a path that its action will redraw.
    bends: Detour | None = None


@dataclass(slots=True, kw_only=True)
class Shape:
    """``role`` names styles (see ``styles``), and ``tint`` is the colour that they call tint.

    A shape with the same ``key`` in two scenes moves from one place to the other. A shape with
    ``when`` shows only while a hotspot reveals that name.
    """

    role: str = ""
    tint: str | None = None
    key: str | None = None
    when: str | None = None
    hotspot: Hotspot | None = None
    #: How much of its fill shows, from 0 to 1.
    strength: float | None = None

    @property
    def printed(self) -> bool:
        """Whether the shape belongs in a file, where nothing can be pointed at."""
        return not self.when and self.role not in ("hit", "control")


@dataclass(slots=True)
class Box(Shape):
    """A rectangle, from its top left corner."""

    x: float
    y: float
    width: float = 1
    height: float = 1
    radius: float = 0


@dataclass(slots=True)
class Disc(Shape):
    """A circle."""

    x: float
    y: float
    radius: float


@dataclass(slots=True)
class Label(Shape):
    """Text, centred on a point unless its style says otherwise. It is typeset unless literal."""

    x: float
    y: float
    text: str
    size: float | None = None
    literal: bool = False


@dataclass(slots=True)
class Path(Shape):
    """Strokes. Two numbers start a stroke or, after the first, draw a line; six draw a cubic."""

    strokes: Sequence[Sequence[tuple[float, ...]]]
    closed: bool = False


@dataclass(slots=True)
class Group(Shape):
    """Shapes moved and scaled together. In a ``gliding`` group, new shapes take over from old."""

    shapes: Sequence[Shape]
    x: float = 0
    y: float = 0
    scale: float = 1
    gliding: bool = False
    #: Where it travels from when it first appears.
    origin: Point | None = None


@dataclass(slots=True)
class Scene:
    """Shapes, the rectangle that holds them, and a description for those who cannot see them."""

    shapes: Sequence[Shape]
    left: float
    top: float
    width: float
    height: float
    description: str
    #: The same parts in a column, which the page shows instead if that makes them larger.
    stacked: Scene | None = None
    #: If it is two pictures, of which a small screen may show one at a time.
    parts: Parts | None = None

    def placed(self, x: float, y: float, scale: float = 1, key: str | None = None) -> Group:
        """The shapes, with this scene's top left corner at ``(x, y)``."""
        return Group(self.shapes, x - self.left * scale, y - self.top * scale, scale, key=key)

    def scaled(self, scale: float) -> Scene:
        """The same drawing, larger or smaller against whatever it is put beside."""
        width, height = self.width * scale, self.height * scale
        return Scene([self.placed(0, 0, scale)], 0, 0, width, height, self.description)

    def fitted(self, x: float, y: float, width: float, height: float) -> Group:
        """The shapes, as large as fits and centred in a rectangle."""
        scale = min(width / self.width, height / self.height)
        spare_x, spare_y = width - self.width * scale, height - self.height * scale
        return self.placed(x + spare_x / 2, y + spare_y / 2, scale)

    def plus(self, over: Iterable[Shape] = (), under: Iterable[Shape] = ()) -> Scene:
        """This scene with more shapes."""
        shapes = [Group(list(under), key="under"), *self.shapes, Group(list(over), key="over")]
        return Scene(shapes, self.left, self.top, self.width, self.height, self.description)


class Parts(NamedTuple):
    """The two pictures of a scene, the names of their buttons, and which is shown first."""

    scenes: tuple[Scene, Scene]
    names: tuple[str, str]
    main: int


def side_by_side(*scenes: Scene, gap: float = 0.6, down: bool = False) -> Scene:
    """Scenes in a row, or ``down`` a column, with their centres in line."""
    across = max(scene.width if down else scene.height for scene in scenes)
    along, shapes = 0.0, []
    for index, scene in enumerate(scenes):
        x, y = ((across - scene.width) / 2, along) if down else (along, (across - scene.height) / 2)
        shapes.append(scene.placed(x, y, key=f"part{index}"))
        along += (scene.height if down else scene.width) + gap
    width, height = (across, along - gap) if down else (along - gap, across)
    description = " ".join(scene.description for scene in scenes)
    stacked = None if down else side_by_side(*scenes, gap=gap, down=True)
    return Scene(shapes, 0, 0, width, height, description, stacked)


def two_pictures(
    first: Scene, second: Scene, names: tuple[str, str], *, gap: float, main: int = 1
) -> Scene:
    """Two scenes side by side. A screen too small for both starts with the one at ``main``."""
    scene = side_by_side(first, second, gap=gap)
    scene.parts = Parts((first, second), names, main)
    return scene


def line(*points: Point, role: str, tint: str | None = None, key: str | None = None) -> Path:
    """Straight lines through ``points``."""
    return Path([points], role=role, tint=tint, key=key)


def arrow(
    start: Point, end: Point, *, role: str = "arrow", trim: Point = (0, 0), head: float = 0.13
) -> Path:
    """An arrow, shortened by ``trim`` at its start and at its end."""
    length = hypot(end[0] - start[0], end[1] - start[1]) or 1
    dx, dy = (end[0] - start[0]) / length, (end[1] - start[1]) / length
    x, y = end[0] - dx * trim[1], end[1] - dy * trim[1]
    barbs = [(x - head * (dx + side * dy), y - head * (dy - side * dx)) for side in (0.55, -0.55)]
    shaft = [(start[0] + dx * trim[0], start[1] + dy * trim[0]), (x, y)]
    return Path([shaft, [barbs[0], (x, y), barbs[1]]], role=role)
