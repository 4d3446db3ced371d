"""Laying a graph out in layers, with few crossings."""

from collections.abc import Hashable, Iterable, Sequence
from graphlib import TopologicalSorter
from statistics import fmean
from typing import TypeVar

N = TypeVar("N", bound=Hashable)
_SWEEPS = 12


def layered(
    nodes: Sequence[N], edges: Iterable[tuple[N, N]], sweeps: int = _SWEEPS
) -> dict[N, tuple[float, int]]:
    """Each node's (x, layer), with every edge (lower, upper) going up, and x centred on 0.

    A node's layer is the length of the longest path up to it. Sweeps up and down then sort each
    layer by the mean position of its nodes' neighbours.
    """
    below: dict[N, list[N]] = {node: [] for node in nodes}
    above: dict[N, list[N]] = {node: [] for node in nodes}
    for lower, upper in edges:
        below[upper].append(lower)
        above[lower].append(upper)
    height: dict[N, int] = {}
    for node in TopologicalSorter(below).static_order():
        height[node] = max((height[lower] + 1 for lower in below[node]), default=0)
    layers: list[list[N]] = [[] for _ in range(max(height.values()) + 1)]
    for node in nodes:
        layers[height[node]].append(node)
    x: dict[N, float] = {}

    def spread(layer: list[N]) -> None:
        x.update((node, k - (len(layer) - 1) / 2) for k, node in enumerate(layer))

    for layer in layers:
        spread(layer)
    for sweep in range(sweeps):
        for layer in layers[:: -1 if sweep % 2 else 1]:
            side = above if sweep % 2 else below
            pull = {n: side[n] if sweep < sweeps // 2 else above[n] + below[n] for n in layer}
            layer.sort(key=lambda n: fmean([x[m] for m in pull[n]] or [x[n]]))
            spread(layer)
    return {node: (x[node], height[node]) for node in nodes}
