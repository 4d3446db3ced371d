"""Grassmannian permutations: the tableau of a graph."""

from ....draw.rcgraphs.moves import move_board
from ....draw.rcgraphs.pipes import board, cell_box
from ....draw.rcgraphs.wiring import crossing_name
from ....draw.scene import Hotspot, Scene, Shape, side_by_side
from ....draw.tableaux import tableau_scene
from ....engine.prose import listed, sub
from ....engine.rcgraphs import RCGraph
from ....engine.rcgraphs.grassmannian import boxes, tableau_of
from ....engine.tableaux import grassmannian, shape_of
from ...core.about import About, Paper, Topic
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, note
from ...parts.expansions import variables_text
from .cards import found_card, lit_polynomial
from .current_graph import (
    BOARD_ACTIONS,
    FOUND,
    GRAPH,
    SHOW,
    current_graph,
    found_graphs,
    shows_pipes,
)

EXAMPLES = {
    "13524: the shape (2, 1)": {"w": "13524"},
    "14823567: Amato’s example": {"w": "14823567"},
    "246135, with bumps": {"w": "246135", "g": "111315212331", "i": "3"},
}


def convention(r: int) -> str:
    """How rows and letters correspond."""
    return f"The alphabet is reversed: a crossing in row i is the letter {r + 1} − i."


def not_grassmannian(scope: Scope, graph: RCGraph) -> Screen:
    """The screen for a permutation that has no tableaux."""
    w, shape = scope.w, shape_of(scope.w)
    other = grassmannian(shape, len(shape))
    offer = button(f"Use {other}", "use", other, testid="offer") if len(other) <= 12 else None
    text = f"{w} has descents at {listed(w.descents)}. A tableau needs at most one descent. "
    return Screen(
        lead="Pick an example, or type a Grassmannian permutation.",
        figure=board(graph, pipes=shows_pipes(scope)),
        caption=(tag("span", text, testid="not-grassmannian"), offer),
        side=lit_polynomial(scope, graph),
    )


def with_tableau(scene: Scene, tableau: Scene) -> Scene:
    """The board, with a tableau beside it."""
    return side_by_side(
        scene, tableau.scaled(min(0.6 * scene.width / tableau.width, 0.14 * scene.width)), gap=0.2
    )


def _show(scope: Scope) -> Screen:
    graph, found = current_graph(scope), found_graphs(scope)
    if len(scope.w.descents) > 1:
        return not_grassmannian(scope, graph)
    r = next(iter(scope.w.descents), 1)
    on_board: list[Shape] = []
    on_tableau: list[Shape] = []
    for place, cell in boxes(graph, r).items():
        name = crossing_name(cell)
        hint = (
            f"Strand {r + 1 - place[0]} runs east through {cell}: the letter {r + 1} − {cell[0]}."
        )
        on_board.append(cell_box(cell, "outline heavy", when=name))
        on_tableau.append(cell_box(place, "outline heavy", when=name))
        on_tableau.append(cell_box(place, "hit", hotspot=Hotspot(hint, reveals=name, testid="box")))
    scene = move_board(graph, pipes=shows_pipes(scope)).plus(on_board)
    about = (
        "𝔖_{w} is the Schur polynomial "
        f"s{sub(*shape_of(scope.w) or (0,))}({variables_text(r)}). Row k of the tableau lists "
        f"the crossings through which strand {r + 1} − k runs east. A letter b stands for "
        f"x_{{{r + 1}−b}}."
    )
    return Screen(
        lead="Click moves, and watch the tableau change. Point at a box to find its crossing.",
        figure=with_tableau(scene, tableau_scene(tableau_of(graph, r)).plus(on_tableau)),
        caption=math(convention(r)),
        side=(
            card("Tableaux", note(about), aside="Bergeron and Billey, Remark 5.4"),
            lit_polynomial(scope, graph),
            found_card(scope, found, graph),
        ),
    )


MODE = Mode(
    "tableau",
    "Tableaux",
    "Read the graphs of a Grassmannian permutation as semistandard tableaux.",
    _show,
    fields=[SHOW, GRAPH, FOUND],
    actions=BOARD_ACTIONS,
    suits=lambda w: len(w.descents) <= 1,
    examples=EXAMPLES,
    about=About(
        Topic.SCHUR,
        "It shows that Schur polynomials are Schubert polynomials, and that rc-graphs "
        "generalise semistandard tableaux.",
        "With one descent at r, only the first r strands run east through crossings. The rows "
        "in which each does so make one row of a tableau.",
        (Paper.BERGERON_BILLEY, "Remark 5.4"),
        also="Young semistandard SSYT Grassmannian pipe dream",
    ),
)
