"""Young diagrams and tableaux."""

from collections.abc import Mapping, Sequence

from ..engine.rcgraphs import Cell
from .scene import Box, Group, Label, Scene, Shape


def box(cell: Cell, text: str, role: str = "cell") -> Group:
    """A box with a letter in it."""
    parts = [Box(0, 0, 1, 1, 0.03, role=role), Label(0.5, 0.5, text, 0.55, role="text")]
    return Group(parts, cell[1] - 1, cell[0] - 1, key=f"box{cell[0]},{cell[1]}")


def tableau_scene(
    rows: Sequence[Sequence[int]],
    roles: Mapping[Cell, str] | None = None,
    room: tuple[int, int] = (1, 1),
) -> Scene:
    """The boxes, in at least ``room`` rows and columns. An entry 0 is a grey box with no letter."""
    shapes: list[Shape] = [
        box((i, j), str(letter or ""), (roles or {}).get((i, j), "cell" if letter else "blank"))
        for i, row in enumerate(rows, 1)
        for j, letter in enumerate(row, 1)
    ]
    height, width = max(len(rows), room[0]), max(0, *map(len, rows), room[1])
    text = " / ".join(" ".join(str(letter or "·") for letter in row) for row in rows)
    if not shapes:
        shapes.append(Label(0.5, 0.5, "∅", 0.6, role="text"))
    return Scene(
        shapes, -0.1, -0.1, width + 0.2, height + 0.2, f"The tableau {text or 'with no box'}."
    )
