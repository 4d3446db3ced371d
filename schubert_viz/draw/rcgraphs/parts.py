"""Graphs in their groups: the components of a crystal, or the classes that slide together."""

from collections.abc import Sequence
from dataclasses import replace
from math import sqrt

from ...engine.prose import counted
from ...engine.rcgraphs import RCGraph
from ...engine.rcgraphs.crystal import Part
from ...notation.links import cells_text
from ..layers import layered
from ..scene import Box, Disc, Group, Hotspot, Label, Point, Scene, Shape, arrow, line
from ..styles import tint
from .pipes import thumbnail

#: Up to this many graphs, in so many layers, are drawn as pictures. More are dots.
_PICTURED, _PICTURED_LAYERS = 30, 8
#: Half the side of a picture's frame; and the distances between pictures, and between dots.
_HALF, _PICTURE_PITCH, _DOT_PITCH = 0.55, (1.45, 1.75), (0.7, 0.85)
#: The room in a group's frame for its name, and for each letter of that.
_HEADING, _LETTER = 0.6, 0.16
_GAP = 0.2


class PartsLayout:
    """Each group in a frame, with its moves going down. The frames stand in rows."""

    def __init__(self, parts: Sequence[Part], names: Sequence[str], move: str) -> None:
        self._parts, self._names, self._move = parts, names, move
        layers = [layered(range(len(part)), part.edges) for part in parts]
        depth = max(y for places in layers for _, y in places.values()) + 1
        self._pictured = sum(map(len, parts)) <= _PICTURED and depth <= _PICTURED_LAYERS
        across, down = _PICTURE_PITCH if self._pictured else _DOT_PITCH
        sizes = [
            (
                max(
                    across * (2 * max(x for x, _ in places.values()) + 1), _LETTER * len(name) + 0.4
                ),
                down * max(y for _, y in places.values()) + across + _HEADING,
            )
            for places, name in zip(layers, names, strict=True)
        ]
        self._frames = _shelved(sizes)
        self._at: list[list[Point]] = [
            [
                (
                    box.x + box.width / 2 + x * across,
                    box.y + _HEADING + across / 2 + y * down - 0.05,
                )
                for x, y in places.values()
            ]
            for places, box in zip(layers, self._frames, strict=True)
        ]
        self._nodes = Group(
            [
                self._node(graph, at, name)
                for part, places, name in zip(parts, self._at, names, strict=True)
                for graph, at in zip(part.graphs, places, strict=True)
            ],
            key="nodes",
        )

    def _node(self, graph: RCGraph, at: Point, name: str) -> Group:
        hint = f"A graph with the term {graph.monomial}, in {name}. Click to open it."
        spot = Hotspot(hint, "pick", cells_text(graph.cells), testid="node")
        half = _HALF if self._pictured else _DOT_PITCH[0] / 2
        frame = Box(-half, -half, 2 * half, 2 * half, 0.1, role="frame")
        look: list[Shape] = [Disc(0, 0, 0.12, role="cell")]
        if self._pictured:
            look = [frame, thumbnail(graph).fitted(0.06 - half, 0.06 - half, 1, 1)]
        return Group([*look, replace(frame, role="hit", hotspot=spot)], *at)

    def _edge(self, start: Point, end: Point, i: int, is_named: bool) -> list[Shape]:
        if not is_named:
            return [line(start, end, role="strand slim", tint=tint(i))]
        if self._pictured:  # From the foot of one frame to the head of the other.
            lean = max(-0.35, min((end[0] - start[0]) / 3, 0.35))
            start, end = (start[0] + lean, start[1] + _HALF), (end[0] - lean, end[1] - _HALF)
        path = arrow(start, end, role="strand slim", trim=(0, 0.02 if self._pictured else 0.14))
        x, y = (0.57 * a + 0.43 * b for a, b in zip(start, end, strict=True))
        return [
            replace(path, tint=tint(i)),
            Disc(x, y, 0.19, role="badge slim", tint=tint(i)),
            Label(x, y, str(i), 0.32, role="text"),
        ]

    def scene(self, current: RCGraph) -> Scene:
        """The drawing. Among dots, only the moves at ``current`` have their numbers."""
        frames: list[Shape] = []
        edges: list[Shape] = []
        named: list[Shape] = []
        ring: list[Shape] = []
        for part, name, box, at in zip(
            self._parts, self._names, self._frames, self._at, strict=True
        ):
            here = part.graphs.index(current) if current in part.graphs else None
            frames += [
                replace(box, role="tile" if here is None else "shade"),
                Label(box.x + box.width / 2, box.y + _HEADING / 2, name, 0.42, role="text"),
            ]
            for (a, b), i in part.edges.items():
                is_named = self._pictured or here in (a, b)
                (named if is_named else edges).extend(self._edge(at[a], at[b], i, is_named))
            if here is not None:
                half = _HALF if self._pictured else 0.2
                mark = Box(-half, -half, 2 * half, 2 * half, 0.1, role="outline heavy")
                ring = [Group([mark], *at[here], key="current")]
        width = max(box.x + box.width for box in self._frames)
        height = max(box.y + box.height for box in self._frames)
        description = (
            f"{counted(sum(map(len, self._parts)), 'graph')} in "
            f"{counted(len(self._parts), 'group')}. An edge numbered i goes down by {self._move}."
        )
        layers = [Group(frames), Group(edges), self._nodes, Group(named), *ring]
        return Scene(layers, -0.05, -0.05, width + 0.1, height + 0.1, description)


def _shelved(sizes: Sequence[tuple[float, float]]) -> list[Box]:
    """Boxes of these sizes in rows, which together are about square."""
    room = max(sqrt(sum((w + _GAP) * (h + _GAP) for w, h in sizes)) * 1.2, *(w for w, _ in sizes))
    boxes, x, y, tallest = [], 0.0, 0.0, 0.0
    for width, height in sizes:
        if x and x + width > room:
            x, y, tallest = 0, y + tallest + _GAP, 0
        boxes.append(Box(x, y, width, height, 0.15))
        x, tallest = x + width + _GAP, max(tallest, height)
    return boxes
