"""The Newton polytope, beside the board."""

from ....draw.polytopes import Angle, polytope_scene
from ....draw.rcgraphs.moves import move_board
from ....draw.scene import two_pictures
from ....engine.errors import InputError, LimitError
from ....engine.polynomials import Polynomial
from ....engine.polynomials.monomials import trimmed
from ....engine.polynomials.newton import Polytope, polytope
from ....engine.prose import counted
from ....engine.work import Computation, finish
from ....notation.links import Link
from ....notation.text import parse_number, parse_numbers, quoted
from ...core.about import About, Paper, Topic
from ...core.fields import Lasts, Typed
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.nudges import nudge
from ...core.scope import Scope
from ...parts.controls import icon_button
from ...parts.formulas import absence, schubert_job
from ...parts.gallery import gallery_card, graphs_page
from .cards import SINGLE, graph_card, lit_polynomial
from .current_graph import (
    BOARD_ACTIONS,
    FOUND,
    GRAPH,
    GRAPHS,
    SHOW,
    current_graph,
    found_graphs,
    shows_pipes,
)

#: The most points that are drawn; and the degrees by which one press of a key turns them.
POINT_LIMIT, _DEGREES = 600, 15
_TURNS = {
    "back": ("left", "-1,0"),
    "next": ("right", "1,0"),
    "up": ("up", "0,-1"),
    "down": ("down", "0,1"),
}


def _angle(text: str) -> Angle:
    turn, comma, tilt = text.partition(",")
    if not comma:
        raise InputError(f"Give a turn and a tilt in degrees, such as 25,20, not {quoted(text)}.")
    return Angle(parse_number(turn, "The turn", 0, 359), parse_number(tilt, "The tilt", -90, 90))


ANGLE = Typed(
    "angle",
    "the turn and the tilt of a solid polytope, in degrees",
    parse=_angle,
    default="{},{}".format(*Angle()),
    limit="0 to 359, a comma, and −90 to 90",
    lasts=Lasts.MODE,
    undoable=False,
)


def _hull(p: Polynomial) -> Computation[Polytope]:
    yield None
    if len(p) > POINT_LIMIT:
        raise LimitError(f"It has {len(p):,} points, and {POINT_LIMIT} can be drawn.")
    return polytope(p)


def _turns() -> Content:
    buttons = (
        icon_button(sign, f"Turn it {way}", "spin", value, testid=f"turn-{way}")
        for sign, (way, value) in _TURNS.items()
    )
    return tag("div", buttons, cls="choice", role="group", aria_label="Turn the polytope")


def _show(scope: Scope) -> Screen:
    w, graph = scope.w, current_graph(scope)
    board = move_board(graph, pipes=shows_pipes(scope))
    side = (
        lit_polynomial(scope, graph),
        gallery_card(scope, SINGLE, graph, found_graphs(scope), graph.weight),
        graph_card(graph),
    )
    expansion = schubert_job(scope, w)
    if (p := expansion.value) is None:
        why = "The polytope needs the polynomial."
        return Screen("Click a gold circle to move a crossing.", board, why, side=side)
    job = scope.jobs.get(("polytope", w), lambda: _hull(p))
    if (hull := job.value) is None:
        banner = tag("div", absence(job, "the polytope"), cls="shortcuts")
        return Screen("Click a gold circle to move a crossing.", board, banner=banner, side=side)
    scene = polytope_scene(hull, graph.weight, scope[ANGLE])
    is_solid = len(hull.variables) == 4
    caption = (
        f"{counted(len(hull.points), 'point')}, "
        f"{counted(len(hull.vertices), 'vertex', 'vertices')}. "
        "Each point is a term. A larger one has a larger coefficient."
    )
    return Screen(
        lead="Move a crossing and the lit point moves. Click a point for its graphs."
        + (" Drag to turn." if is_solid else ""),
        figure=two_pictures(
            board, scene.scaled(1.25 * board.height / scene.height), ("Board", "Polytope"), gap=0
        ),
        caption=tag("span", math(caption), testid="extent"),
        tools=_turns() if is_solid else None,
        side=side,
    )


def _spin(scope: Scope, value: str) -> Link:
    (turn, tilt), (across, down) = scope[ANGLE], nudge(value)
    tilt = max(-90, min(round(tilt + _DEGREES * down), 90))
    return scope.changed(angle=f"{round(turn + _DEGREES * across) % 360},{tilt}")


def _point(scope: Scope, value: str) -> Link | None:
    """Put one of the graphs at a point on the board, unless one is there."""
    weight = trimmed(parse_numbers(value))
    if weight == current_graph(scope).weight:
        return None
    graphs = finish(graphs_page(GRAPHS, scope.w, weight, 1, 0))
    return GRAPHS.visit(scope, graphs[0]).changed({"page": None}) if graphs else None


MODE = Mode(
    "newton",
    "The Newton polytope",
    "See the exponents of the terms as points of a solid, which turns.",
    _show,
    fields=[SHOW, GRAPH, FOUND, ANGLE],
    actions={**BOARD_ACTIONS, "spin": _spin, "point": _point},
    examples={
        "15432: a solid": {"w": "15432"},
        "1432: a quadrilateral": {"w": "1432"},
        "12543: a coefficient 2": {"w": "12543"},
        "1472356: a hexagon": {"w": "1472356"},
        "1357246: a permutahedron": {"w": "1357246"},
    },
    about=About(
        Topic.TERMS,
        "Every whole-number point of the polytope is the exponent of a term. So linear "
        "inequalities say which terms the polynomial has.",
        "Lift some boxes of the Rothe diagram to empty places in their columns, and count the "
        "boxes in each row. That gives exactly the exponents of the terms. So each column has a "
        "polytope of its own, and this one is their sum.",
        (Paper.FINK_MESZAROS_ST_DIZIER, "Theorem 7 and Corollary 8"),
        also="convex hull saturated generalized permutahedron support exponents 3D",
    ),
)
