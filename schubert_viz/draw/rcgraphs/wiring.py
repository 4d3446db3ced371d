"""The wiring diagram of an rc-graph's word."""

from ...engine.rcgraphs import RCGraph
from ..scene import Box, Hotspot, Label, Path, Scene, Shape
from ..styles import tint
from .pipes import badge

#: Under a longer word, the letters would be too small to read. Pointing still names each.
_LABELLED = 200


def crossing_name(cell: tuple[int, int]) -> str:
    """The name under which a crossing and its letter reveal each other."""
    return f"cell{cell[0]}-{cell[1]}"


def wiring_scene(graph: RCGraph) -> Scene:
    """Letter a crosses the wires at heights a and a + 1. The wires are the graph's strands."""
    w, cells = graph.permutation, list(graph)
    size, width = max(len(w), 2), max(len(cells), 1)
    order = list(w.inverse.padded(size))
    wires: dict[int, list[tuple[float, ...]]] = {s: [(-0.2, y + 0.5)] for y, s in enumerate(order)}
    shapes: list[Shape] = [badge(-0.42, y + 0.5, s, f"left{s}") for y, s in enumerate(order)]
    lines = {0.25: "word", 0.8: "rows"} if len(cells) <= _LABELLED else {}
    for x, (i, j) in enumerate(cells):
        a, name = i + j - 1, crossing_name((i, j))
        for start, end in ((a - 1, a), (a, a - 1)):
            curve = (x + 0.5, start + 0.5, x + 0.5, end + 0.5, x + 1, end + 0.5)
            wires[order[start]] += [(x, start + 0.5), curve]
        order[a - 1], order[a] = order[a], order[a - 1]
        hint = f"The letter {a} in row {i} is the crossing ({i}, {j})."
        shapes += [
            Box(x, 0, 1, size + 1.1, 0.1, role="shade", when=name),
            *(
                Label(x + 0.5, size + y, str(number), 0.42, role="text")
                for y, number in zip(lines, (a, i), strict=False)
            ),
            Box(
                x,
                0,
                1,
                size + 1.1,
                role="hit",
                hotspot=Hotspot(hint, reveals=name, testid="letter"),
            ),
        ]
    for s, wire in wires.items():
        shapes.append(Path([[*wire, (width + 0.2, s - 0.5)]], role="strand", tint=tint(s)))
        shapes.append(badge(width + 0.42, s - 0.5, s, f"right{s}"))
    shapes += [Label(-0.1, size + y, name, role="note end") for y, name in lines.items()]
    return Scene(shapes, -0.9, 0, width + 1.7, size + 1.2, f"The wiring diagram of a word of {w}.")
