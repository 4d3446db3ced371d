"""The first mode: click moves, or edit the crossings."""

from ....draw.rcgraphs.editing import edit_board
from ....draw.rcgraphs.moves import move_board
from ....engine.rcgraphs import DoubleCrossing, PipeDream, RCGraph
from ....notation.links import Link, cells_text
from ...core.about import About, Paper, Topic
from ...core.collection import Found
from ...core.common_fields import FIRST_EXAMPLE, MODE_KEY, W
from ...core.fields import Choice, Lasts, Number
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.collecting import typing_card
from ...parts.controls import button, card, note
from ...parts.formulas import count_job
from ...parts.gallery import TERM, gallery_card
from .cards import SINGLE, found_card, graph_card, lit_polynomial
from .current_graph import (
    FOUND,
    GRAPH,
    GRAPHS,
    SHOW,
    board_cells,
    current_cells,
    current_graph,
    found_graphs,
    shows_pipes,
)

EXAMPLES = {
    "1432: five graphs": {"w": "1432"},
    "314652: Bergeron and Billey’s (3.1)": {"w": "314652", "g": "111215223251"},
    "15342: a long ladder": {"w": "15342"},
    "2143: the smallest that is not vexillary": {"w": "2143"},
    "13524: a Schur polynomial": {"w": "13524"},
    "54321: one graph only": {"w": "54321"},
    "13287654: 9,438 graphs": {"w": "13287654"},
}
_MOVES = (
    "In a ladder move, a crossing with an elbow on its right climbs past rows that are crossed in "
    "both columns, and lands one column to the right. A chute move is its mirror image, going left "
    "and one row down. Neither changes w. L⁻¹ and C⁻¹ undo them; for a step of one cell, undoing "
    "one kind is making the other."
)
LEAST_SIZE = Number("n", "the least size of the board while editing", default="4")
EDIT = Choice(
    "edit",
    "whether a click moves or edits",
    label="A click",
    options={None: "Move", "1": "Edit"},
    clears=[LEAST_SIZE],
    lasts=Lasts.MODE,
)


def edited_size(scope: Scope, dream: PipeDream) -> int:
    """While editing, the board grows with the crossings but never shrinks under the pointer."""
    return max(scope[LEAST_SIZE], dream.size, len(scope.w))


def _jumps(usable: bool) -> Content:
    jumps = (
        button(name.capitalize(), "jump", name, testid=name, disabled=not usable)
        for name in ("bottom", "top", "transpose")
    )
    return tag("div", jumps, cls="choice", role="group", aria_label="Jump to")


def _mending(scope: Scope, dream: PipeDream, twice: DoubleCrossing) -> Screen:
    """The screen while two strands cross twice."""
    size = edited_size(scope, dream)
    advice = "An rc-graph lets two strands cross only once. Click either red cell to mend it."
    missing = note(
        "There is no Schubert polynomial until the graph is mended.", testid="polynomial"
    )
    stale = f"Until it is mended, w stays {scope.w}, the permutation of the last rc-graph."
    keep = button("Keep it", "mode", "grothendieck", testid="keep")
    offer = keep, " The strands then bump, and the polynomial is Grothendieck’s."
    can_keep = any(mode.key == "grothendieck" for mode in scope.view.modes)
    return Screen(
        lead=advice,
        banner=tag("p", offer, cls="shortcuts") if can_keep else None,
        figure=edit_board(dream, size, pipes=shows_pipes(scope)),
        tools=_jumps(False),
        caption=tag("span", str(twice), cls="warning", testid="double-crossing"),
        side=(
            card("Not an rc-graph", note(f"{twice} The word is not reduced. {stale}"), cls="bad"),
            graph_card(dream),
            card("Schubert polynomial", missing, key="polynomial"),
        ),
    )


def mending_link(scope: Scope) -> Link | None:
    """The link that edits the board, if two of its strands cross twice."""
    if not PipeDream(current_cells(scope)).double_crossings():
        return None
    return scope.link.changed({MODE_KEY.name: None, EDIT.name: 1})


def graph_typing(graph: PipeDream) -> Content:
    """The graph as text, to copy, change or paste over."""
    return typing_card(str(graph), "graph", "graph", "a grid, cells, or a word with rows")


def _caption(scope: Scope, graph: RCGraph, found: Found[RCGraph]) -> str:
    total = count_job(scope, scope.w).value
    if total == 1:
        return "This permutation has one rc-graph only, so nothing can move."
    if total == len(found.graphs):
        return f"All {total:,} graphs found: their monomials add up to the Schubert polynomial."
    which = {RCGraph.top(scope.w): "The top graph. ", RCGraph.bottom(scope.w): "The bottom graph. "}
    return which.get(graph, "") + "Strand i leaves at column w(i); a crossing in row i gives x_{i}."


def _show(scope: Scope) -> Screen:
    pipes = shows_pipes(scope)
    if scope[EDIT]:
        dream = PipeDream(current_cells(scope))
        if twice := dream.double_crossings():
            return _mending(scope, dream, twice[0])
    graph, found = current_graph(scope), found_graphs(scope)
    if scope[EDIT]:
        lead = "Click a cell to add or remove a crossing. The last diagonal makes the board grow."
        figure = edit_board(graph, edited_size(scope, graph), pipes=pipes)
    else:
        lead = "Click a gold circle: L is a ladder move, C a chute move, and L⁻¹ and C⁻¹ undo them."
        figure = move_board(graph, pipes=pipes)
    is_first_screen = scope.link.params == ((W.name, FIRST_EXAMPLE),)
    start = button("New to this? Start here", "lesson", "start", testid="start-on-stage")
    return Screen(
        lead=lead,
        banner=tag("p", start, cls="shortcuts welcome") if is_first_screen else None,
        figure=figure,
        tools=_jumps(True),
        caption=math(_caption(scope, graph, found)),
        side=(
            graph_card(graph),
            lit_polynomial(scope, graph, clickable=True),
            found_card(scope, found, graph),
            graph_typing(graph) if scope[EDIT] else gallery_card(scope, SINGLE, graph, found),
            card("The moves", note(_MOVES), key="about") if len(scope.w) <= 4 else None,
        ),
    )


def _move(scope: Scope, value: str) -> Link | None:
    return None if scope[EDIT] else GRAPHS.move(scope, value)


def _toggle(scope: Scope, value: str) -> Link | None:
    if not scope[EDIT]:
        return None
    before = PipeDream(current_cells(scope))
    dream = PipeDream(before.cells ^ board_cells(value))
    link = scope.changed(term=None, page=None, n=max(edited_size(scope, before), dream.size))
    was_graph = not before.double_crossings()
    kept = found_graphs(scope).text if was_graph else scope.link.get(FOUND.name)
    if dream.double_crossings():
        return link.changed({"g": cells_text(dream.cells), "found": kept})
    graph = RCGraph(dream.cells)
    if graph.permutation != scope.w:
        return GRAPHS.showing(link, graph)
    return link.changed({"g": cells_text(graph.cells)})


def _jump(scope: Scope, name: str) -> Link:
    if name != "transpose":
        return GRAPHS.visit(scope, (RCGraph.top if name == "top" else RCGraph.bottom)(scope.w))
    found = found_graphs(scope)
    if scope.w != scope.w.inverse:
        found = GRAPHS.plus(Found(), *(graph.transpose() for graph in found.graphs))
    link = scope.changed(term=None, page=None)
    return GRAPHS.showing(link, current_graph(scope).transpose(), found)


MODE = Mode(
    "moves",
    "Ladder and chute moves",
    "Move crossings one at a time, and collect every term of the polynomial.",
    _show,
    fields=[EDIT, SHOW, GRAPH, FOUND, TERM, LEAST_SIZE],
    actions={"move": _move, "toggle": _toggle, "jump": _jump, "pick": GRAPHS.pick},
    examples=EXAMPLES,
    about=About(
        Topic.TERMS,
        "Each rc-graph gives one monomial, so the pictures show that no coefficient is negative, "
        "which the definition hides.",
        "A move changes where two strands cross, but not which strands do, so w stays the same. "
        "Ladder moves from the bottom graph reach every graph.",
        (Paper.BERGERON_BILLEY, "Lemma 3.5 and Theorem 3.7"),
        also="pipe dream rc-graph draw edit",
    ),
)
