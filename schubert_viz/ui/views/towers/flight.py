"""The flight of any cell that is pointed at."""

from ....draw.towers.diagram import Extent, tower_scene
from ....draw.towers.targets import flying
from ....engine.towers import Tower
from ....notation.links import Link
from ...core.about import About, Paper, Topic
from ...core.markup import math
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import card, note
from ...parts.formulas import schubert_card
from .diagram_parts import EXAMPLES, ROTHE, diagram_card, finished

_ABOUT = (
    "A flight goes west if there is a cell there, and otherwise north-west. The slide on which it "
    "ends is the flight number.",
    "For a top cell, follow its flight with a count that starts at 0. At each filled cell that it "
    "enters, add 1 if the number of cells above that one is at most the count. The hook number is "
    "the flight number plus the count.",
    "A corner is a top cell whose two numbers are equal. Sliding that number in makes the cell.",
)


def _show(scope: Scope) -> Screen:
    diagram = Tower.of(scope.w)
    size = max(len(scope.w), 4)
    extent = Extent(size, size + 1)
    about = card("Flight", [note(text) for text in _ABOUT], aside="Coşkun and Taşkın, section 3")
    return Screen(
        lead="Point at any cell, full or empty, for its flight. A corner is drawn with a fold.",
        figure=finished(
            scope, tower_scene(diagram, extent=extent), diagram, flying(diagram, extent)
        ),
        caption=math("Click a top cell to see the hook that rebuilds it (Proposition 4.1)."),
        side=(about, diagram_card(diagram), schubert_card(scope, scope.w)),
    )


def _rebuild(scope: Scope, tower: str) -> Link | None:
    diagram, k = Tower.of(scope.w), int(tower)
    if not diagram.height(k):
        return None
    i, j = diagram.rebuilding_hook(k)
    return scope.changed(mode="hook", w=diagram.raised(k, -1).permutation, i=i, j=j)


MODE = Mode(
    "flight",
    "Flight paths",
    "Trace any cell back to the slide on which it came in.",
    _show,
    fields=[ROTHE],
    actions={"rebuild": _rebuild},
    examples=EXAMPLES,
    about=About(
        Topic.PERMUTATION,
        "A cell’s flight number is the row of its box in the Rothe diagram. Flights also find the "
        "cells that can be taken away.",
        "A flight is sliding run backwards: going north-west undoes a direct pass, and going "
        "west undoes a zigzag.",
        (Paper.COSKUN_TASKIN, "section 3 and Proposition 4.1"),
        also="tower hook number corner",
    ),
)
