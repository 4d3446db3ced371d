"""The gold circles on which a move is clicked, for any board of cells."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ..engine.prose import counted
from ..engine.rcgraphs import Cell
from ..notation.links import cells_text
from .rcgraphs.pipes import cell_box, centre, token_key
from .scene import Box, Detour, Disc, Group, Hotspot, Label, Path, Point, Shape, arrow

_RADIUS = 0.175


class Handle(NamedTuple):
    """Something to click that takes a piece from one cell to another."""

    source: Cell
    target: Cell
    sign: str
    hint: str
    value: str
    #: What pointing at it shows over the board.
    preview: Sequence[Shape] = ()
    #: How far up and left of the target's middle its circle stands, to clear what is drawn there.
    offset: float = 0
    #: How far from the source's middle its arrow starts.
    clearance: float = 0.17
    #: Whether a piece glides out of its cell. None does if it is copied, or if a pipe is redrawn.
    leaves: bool = True
    bends: Detour | None = None


def path_value(source: Cell, target: Cell) -> str:
    """What a click sends for a move between two cells."""
    return cells_text([source]) + cells_text([target])


def rectangle(a: Cell, b: Cell, role: str, when: str | None = None) -> Box:
    """The rectangle with two cells as opposite corners."""
    (top, bottom), (left, right) = sorted((a[0], b[0])), sorted((a[1], b[1]))
    return Box(left - 1, top - 1, right - left + 1, bottom - top + 1, 0.1, role=role, when=when)


def stuck_targets(cells: Iterable[tuple[Cell, str]]) -> Group:
    """For each cell, a target that does nothing but give its hint."""
    return Group([cell_box(c, "hit", hotspot=Hotspot(hint)) for c, hint in cells], key="stuck")


def _strip(cell: Cell, index: int, count: int, spot: Hotspot) -> Box:
    """One of ``count`` upright strips of a cell, as a target."""
    whole = cell_box(cell, "hit", hotspot=spot)
    return replace(whole, x=whole.x + index / count, width=1 / count)


def _half(cell: Cell, upper: bool, spot: Hotspot) -> Path:
    """The half of a cell that faces up and right, or the other half, as a target."""
    x, y = cell[1] - 1, cell[0] - 1
    corner = (x + 1, y) if upper else (x, y + 1)
    return Path([[(x, y), corner, (x + 1, y + 1)]], closed=True, role="hit", hotspot=spot)


def _landing(handle: Handle, index: int, count: int) -> tuple[Point, float]:
    """The middle and the radius of a circle that is one of ``count`` in its cell."""
    x, y = centre(handle.target)
    x += (index + 0.5) / count - 0.5 - handle.offset / count
    return (x, y - handle.offset), min(_RADIUS, 0.48 / count)


def _grips(source: Cell, spots: Sequence[tuple[Handle, Hotspot]]) -> list[Shape]:
    """The piece itself makes its move too, or its move up and its move down by halves."""
    seconds = [spot._replace(testid=None, focusable=False) for _, spot in spots]
    rises = [handle.target < source for handle, _ in spots]
    if len(spots) == 1:
        return [cell_box(source, "hit", hotspot=seconds[0])]
    if sorted(rises) == [False, True]:
        return [_half(source, upper, spot) for upper, spot in zip(rises, seconds, strict=True)]
    hint = f"{source} has {counted(len(spots), 'move')}. Drag it to a gold circle, or click one."
    return [cell_box(source, "hit", hotspot=Hotspot(hint, focusable=False, grip=seconds[0].grip))]


def handle_shapes(
    handles: Sequence[Handle], act: str = "move", most_arrows: int | None = None, bare: bool = False
) -> tuple[list[Shape], list[Shape]]:
    """What goes under the strands, and what over them.

    A handle's target is the cell in which its piece lands, shared out if several land there. With
    more handles than ``most_arrows``, an arrow shows only while its handle is pointed at.
    ``bare`` handles have no arrow and no shaded rectangle, and no sign if they share a cell.
    """
    landing: dict[Cell, list[Handle]] = defaultdict(list)
    for handle in sorted(handles, key=lambda handle: (handle.source[1], -handle.source[0])):
        landing[handle.target].append(handle)
    is_crowded = most_arrows is not None and len(handles) > most_arrows
    leaving: dict[Cell, list[tuple[Handle, Hotspot]]] = defaultdict(list)
    under: list[Shape] = []
    over: list[Shape] = []
    for handle in handles:
        source, target, sign = handle.source, handle.target, handle.sign
        name, grip = (
            f"{act}{handle.value}",
            f"{'' if act == 'move' else act}{source[0]},{source[1]}",
        )
        carried = (token_key(source), *centre(target)) if handle.leaves else None
        spot = Hotspot(
            handle.hint,
            act,
            handle.value,
            name,
            act,
            grip=grip,
            carries=carried,
            bends=handle.bends,
        )
        place = landing[target].index(handle), len(landing[target])
        (x, y), radius = _landing(handle, *place)
        parts: list[Shape] = [Group(handle.preview, when=name)]
        if bare:
            parts = [replace(shape, when=name) for shape in handle.preview]
        if source != target:
            leaving[source].append((handle, spot))
        if source != target and not bare:
            under.append(rectangle(source, target, "shade", name))
            parts.append(
                arrow(centre(source), (x, y), trim=(handle.clearance, radius + 0.075), head=0.11)
            )
            parts[-1].when = name if is_crowded else None
        size = (0.23 if len(sign) == 1 else 0.17) * radius / _RADIUS
        parts.append(Disc(x, y, radius, role="landing"))
        if not bare or place[1] == 1:
            parts.append(Label(x, y, sign, round(size, 3), True, role="text"))
        parts.append(_strip(target, *place, spot))
        over.append(Group(parts, key=name, role="control"))
    grips = [grip for c, spots in leaving.items() if c not in landing for grip in _grips(c, spots)]
    return under, [Group(grips, key=f"{act}-grips", role="control"), *over]
