"""Double rc-graphs."""

from ....draw.rcgraphs.double import double_scene, double_value
from ....engine.errors import InputError
from ....engine.rcgraphs import RCGraph
from ....engine.rcgraphs.double import DoubleRCGraph
from ....notation.links import Link, cells_text
from ...core.about import About, Paper, Topic
from ...core.fields import Typed, blaming
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, facts, note, setting
from ...parts.formulas import formula, schubert_card
from .current_graph import GRAPH, SHOW, board_cells, current_graph, shows_pipes

_KINDS = (
    "(a) a ladder move in the lower half; (b) one in the upper half, which is upside down; "
    "(c) a crossing climbs full rows from the lower half to row −1, in the same column."
)
LOWER = Typed("lower", "the crossings of the lower half", parse=board_cells, starts_from=GRAPH)
UPPER = Typed("upper", "the crossings of the upper half", parse=board_cells, starts_from=GRAPH)


def _current(scope: Scope) -> DoubleRCGraph:
    if not scope.has(LOWER):
        return DoubleRCGraph(current_graph(scope), RCGraph())
    with blaming(LOWER.name):
        graph = DoubleRCGraph(RCGraph(scope[LOWER]), RCGraph(scope[UPPER]))
        if graph.permutation != scope.w:
            raise InputError(f"The double graph is one of {graph.permutation}, not of {scope.w}.")
    return graph


def _show(scope: Scope) -> Screen:
    graph = _current(scope)
    monomial = tag("span", math(str(graph.monomial)), cls="term lit", testid="monomial")
    table = facts(
        ("Lower half, u", tag("span", str(graph.lower.permutation), testid="u")),
        ("Upper half, v", tag("span", str(graph.upper.permutation), testid="v")),
        ("w = v⁻¹u", str(graph.permutation)),
    )
    bottom = setting(lower=cells_text(RCGraph.bottom(scope.w).cells), upper=None)
    return Screen(
        lead="Click a gold circle for a ladder move of kind (a), (b) or (c), or to undo one.",
        figure=double_scene(graph, shows_pipes(scope)),
        tools=button("Bottom", "set", bottom, testid="bottom"),
        caption=math("A crossing in row i gives x_{i}, and one in row −i gives −y_{i}."),
        side=(
            card("This graph", formula("", monomial), table, cls="graph", key="graph"),
            schubert_card(scope, scope.w, lit=graph.monomial.monomials()[0], double=True),
            card("The moves", note(_KINDS), aside="Bergeron and Billey, Theorem 4.1"),
        ),
    )


def _move(scope: Scope, value: str) -> Link | None:
    graph = _current(scope)
    for move in graph.moves(inverses=True):
        if double_value(move) == value:
            graph = graph.apply(move)
            return scope.changed(
                lower=cells_text(graph.lower.cells), upper=cells_text(graph.upper.cells)
            )
    return None


MODE = Mode(
    "double",
    "Double rc-graphs",
    "Move crossings between two halves, to make the terms of the double polynomial.",
    _show,
    fields=[SHOW, GRAPH, LOWER, UPPER],
    actions={"move": _move},
    examples={
        "4321: the example of section 4": {"w": "4321", "lower": "11122122", "upper": "1131"},
        "132: four graphs": {"w": "132"},
        "1432": {"w": "1432"},
    },
    about=About(
        Topic.TERMS,
        "Double polynomials have a second set of variables, and describe where maps between "
        "spaces drop in rank. Setting each y to 0 gives back the single ones.",
        "The double polynomial is a sum over the ways to write w as v⁻¹u with lengths that add. "
        "The two halves are graphs of u and of v.",
        (Paper.BERGERON_BILLEY, "Theorem 4.1"),
        also="pipe dream equivariant factorial y variables",
    ),
)
