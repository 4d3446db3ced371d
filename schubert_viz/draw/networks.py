"""Labelled boxes joined by lines: the orders on a symmetric group, and graphs of calls."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import pairwise, permutations
from typing import NamedTuple, TypeVar

from ..engine.permutations import Permutation
from ..engine.prose import counted, letters
from .layers import layered
from .scene import Box, Disc, Group, Hotspot, Label, Path, Point, Scene, Shape

N = TypeVar("N", bound=Hashable)


class Node(NamedTuple):
    """With no text it is a dot."""

    text: str
    role: str = "frame"
    hotspot: Hotspot | None = None


def network(
    places: Mapping[N, tuple[float, int]],
    nodes: Mapping[N, Node],
    edges: Mapping[str, Iterable[tuple[N, N]]],
    description: str,
    pitch: float | None = None,
) -> Scene:
    """``nodes`` at their (x, layer), the lowest layer at the bottom. ``edges`` are by role."""
    width = 0.2 * max(len(node.text) for node in nodes.values()) + 0.3
    pitch = pitch or width + 0.25
    at: dict[N, Point] = {name: (x * pitch, -layer * 1.05) for name, (x, layer) in places.items()}
    shapes: list[Shape] = [
        Group(
            [Path([[at[a], at[b]] for a, b in pairs], role=role) for role, pairs in edges.items()]
        )
    ]
    for name, (text, role, hotspot) in sorted(nodes.items(), key=lambda item: bool(item[1].text)):
        half = (width / 2, 0.27) if text else (min(pitch / 2, 0.3), 0.3)
        frame = -half[0], -half[1], 2 * half[0], 2 * half[1], 0.12
        parts: list[Shape] = (
            [Box(*frame, role=role), Label(0, 0, text, role="text")]
            if text
            else [Disc(0, 0, 0.12, role=role)]
        )
        parts.append(Box(*frame, role="hit", hotspot=hotspot))
        shapes.append(Group(parts, *at[name], role="followed" if role == "lit" else ""))
    xs, ys = zip(*at.values(), strict=True)
    margin = max(width / 2 + 0.1, (5 - max(xs) + min(xs)) / 2)
    return Scene(
        shapes,
        min(xs) - margin,
        min(ys) - 0.5,
        max(xs) - min(xs) + 2 * margin,
        max(ys) - min(ys) + 1,
        description,
    )


Edges = list[tuple[Permutation, Permutation]]


@lru_cache(maxsize=5)
def _orders(n: int) -> tuple[dict[Permutation, tuple[float, int]], Edges, Edges]:
    group = [Permutation(line) for line in permutations(range(1, n + 1))]
    swaps = [(w, i, j) for w in group for i, j in w.cover_swaps(n)]
    weak = [(w, w.swap(i, j)) for w, i, j in swaps if j == i + 1]
    return layered(group, weak), weak, [(w, w.swap(i, j)) for w, i, j in swaps if j > i + 1]


def order_scene(n: int, bruhat: bool, path: Sequence[Permutation], step: int) -> Scene:
    """The weak or the Bruhat order on Sₙ, with ``path`` lit as far as ``step``."""
    places, weak, others = _orders(n)
    nodes = {}
    for w in places:
        text = letters(w.padded(n))
        role = "cell" if w in path else "frame"
        if w == path[step]:
            role = "lit"
        spot = Hotspot(
            f"{text} has length {w.length}. Click to go down to it.", "reach", str(w), testid="node"
        )
        nodes[w] = Node(text if n < 5 or w in path else "", role, spot)
    lines = list(pairwise(path))
    edges = {
        "thin dashed": others if bruhat else [],
        "thin": weak,
        "axis": lines[step:],
        "trail heavy": lines[:step],
    }
    description = (
        f"The {'Bruhat' if bruhat else 'weak'} order on the permutations of {counted(n, 'letter')}."
    )
    return network(places, nodes, edges, description, 0.8 if n == 5 else 1.7)
