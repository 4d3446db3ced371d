"""What a Bokeh plot is to show, as plain lists."""

from base64 import b64encode
from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from typing import Any, Generic, NamedTuple

from ..engine.exploring import D, Poset
from ..engine.prose import counted
from .layers import layered
from .scene import Box, Scene, Shape, line
from .styles import COLOURS
from .svg import file_svg

Columns = dict[str, list[Any]]
#: Up to this many nodes, and layers, are drawn as pictures.
_PICTURED, _PICTURED_LAYERS = 45, 11
#: How far apart the pictures of one layer stand, where layers are 1 apart.
_SPREAD = 1.3


def colour(name: str) -> str:
    """A colour of the light theme. On a dark page, the plot itself changes those of strands."""
    return COLOURS[name][0]


@dataclass(frozen=True)
class Chart:
    """Points joined by segments. While ``key`` stays the same, only the ``marks`` change."""

    key: Hashable
    #: x, y, tip (HTML), and perhaps value (sent on a tap) and picture (a URL).
    points: Columns
    #: x0, y0, x1, y1, colour and dash.
    segments: Columns
    #: For each point: fill, outline, width and size.
    marks: Columns
    description: str
    #: The titles of the axes, if it has any.
    axes: tuple[str, str] | None = None
    #: The drawing at each point, if the points are diagrams.
    pictures: Sequence[Scene] = ()
    #: Whether its two axes have one scale.
    is_square: bool = False


def segments(lines: Collection[tuple[float, float, float, float, str, str]]) -> Columns:
    """The columns for some (x0, y0, x1, y1, colour, dash)."""
    names = ("x0", "y0", "x1", "y1", "colour", "dash")
    return {name: [row[k] for row in lines] for k, name in enumerate(names)}


class PosetLook(NamedTuple, Generic[D]):
    """What a diagram is called, how it is drawn, and what a tap on it sends."""

    noun: str
    thumbnail: Callable[[D], Scene]
    value: Callable[[D], str]


class Picture(NamedTuple):
    """A diagram's thumbnail, and the same as the URL of an image."""

    scene: Scene
    url: str

    @classmethod
    def of(cls, scene: Scene) -> "Picture":
        """The picture of ``scene``."""
        encoded = b64encode(file_svg(scene).encode()).decode()
        return cls(scene, f"data:image/svg+xml;base64,{encoded}")


class PosetLayout(Generic[D]):
    """The places and the pictures of a poset's diagrams. Only a chute move's line is dashed."""

    def __init__(self, poset: Poset[D], look: PosetLook[D], pictures: Sequence[Picture]) -> None:
        self.graphs, self._noun = poset.graphs, look.noun
        self._pictures = [picture.scene for picture in pictures]
        places = layered(range(len(poset.graphs)), poset.edges)
        layers = max(y for _, y in places.values()) + 1
        pictured = len(places) <= _PICTURED and layers <= _PICTURED_LAYERS
        if pictured:
            places = {node: (_SPREAD * x, y) for node, (x, y) in places.items()}
        urls = [picture.url for picture in pictures]
        self.points: Columns = {
            "x": [x for x, _ in places.values()],
            "y": [y for _, y in places.values()],
            "value": [look.value(graph) for graph in poset.graphs],
            "tip": [
                f'<img width="130" alt="" src="{url}"><br>{escape(str(graph.monomial)[:40])}'
                for graph, url in zip(poset.graphs, urls, strict=True)
            ],
        }
        self.size = 12.0 if len(urls) <= 100 else 8.0
        if pictured:
            self.points["picture"] = urls
            self.size = 2  # The dot is under its picture.
        looks = {True: (colour("c0"), "solid"), False: (colour("c1"), "dashed")}
        self.segments = segments(
            [
                (*places[a], *places[b], *looks[kinds != {"chute"}])
                for (a, b), kinds in poset.edges.items()
            ]
        )

    def nearest(self, current: D, across: float, down: float) -> D:
        """The next diagram in a direction, if any is. Straight ahead counts as nearer."""
        places = dict(
            zip(self.graphs, zip(self.points["x"], self.points["y"], strict=True), strict=True)
        )
        x, y = places[current]
        costs = {
            graph: ahead + 2 * abs((u - x) * down + (v - y) * across)
            for graph, (u, v) in places.items()
            if (ahead := (u - x) * across - (v - y) * down) > 0
        }
        return min(costs, key=costs.__getitem__, default=current)

    def chart(self, current: D, found: Collection[object]) -> Chart:
        """The plot, with the current graph large and gold, and those found green and heavy."""
        pictured = "picture" in self.points
        looks = [
            ("gold", "amber", 4, self.size if pictured else self.size + 9) if graph == current
            else ("mint" if pictured else "good", "good", 3, self.size) if graph in found
            else ("card", "faint", 1, self.size)
            for graph in self.graphs
        ]  # fmt: skip
        marks: Columns = {
            "fill": [colour(look[0]) for look in looks],
            "outline": [colour(look[1]) for look in looks],
            "width": [look[2] for look in looks],
            "size": [look[3] for look in looks],
        }
        description = f"The poset of moves on {counted(len(self.graphs), self._noun)}."
        return Chart(self, self.points, self.segments, marks, description, pictures=self._pictures)


def counts_chart(series: Mapping[tuple[int, ...], list[int]], step: int) -> Chart:
    """The number of terms after each step of each word. The first word's ``step`` is marked."""
    dots = [(k, x, y) for k, ys in enumerate(series.values()) for x, y in enumerate(ys)][::-1]
    lines = [
        (x, a, x + 1, b, colour(f"c{k}"), "dashed" if k else "solid")
        for k, ys in enumerate(series.values())
        for x, (a, b) in enumerate(pairwise(ys))
    ]
    points: Columns = {
        "x": [x for _, x, _ in dots],
        "y": [y for _, _, y in dots],
        "tip": [f"step {x}: {counted(y, 'term')}" for _, x, y in dots],
    }
    marks: Columns = {
        "fill": [colour("gold" if (k, x) == (0, step) else f"c{k}") for k, x, _ in dots],
        "outline": [colour(f"c{k}") for k, _, _ in dots],
        "width": [2] * len(dots),
        "size": [14 if (k, x) == (0, step) else 5 for k, x, _ in dots],
    }
    counts = "; ".join(", ".join(map(str, ys[:30])) for ys in series.values())
    key = tuple(map(tuple, series.values()))
    return Chart(
        key, points, segments(lines), marks, f"Terms after each step: {counts}.", ("", "terms")
    )


def chart_scene(chart: Chart) -> Scene:
    """A chart of graphs as a drawing, for a file."""
    shapes: list[Shape] = []
    for x0, y0, x1, y1, _, dash in zip(*chart.segments.values(), strict=True):
        role, tint = ("strand slim", "c0") if dash == "solid" else ("strand slim dashed", "c1")
        shapes.append(line((1.5 * x0, -1.7 * y0), (1.5 * x1, -1.7 * y1), role=role, tint=tint))
    xs, ys = chart.points["x"], chart.points["y"]
    for drawing, x, y, width in zip(chart.pictures, xs, ys, chart.marks["width"], strict=True):
        left, top = 1.5 * x - 0.6, -1.7 * y - 0.6
        shapes.append(
            Box(left, top, 1.2, 1.2, 0.08, role={4: "lit", 3: "added"}.get(width, "frame"))
        )
        shapes.append(drawing.fitted(left + 0.1, top + 0.1, 1, 1))
    size = 1.5 * (max(xs) - min(xs)) + 1.4, 1.7 * max(ys) + 1.4
    return Scene(shapes, 1.5 * min(xs) - 0.7, -1.7 * max(ys) - 0.7, *size, chart.description)
