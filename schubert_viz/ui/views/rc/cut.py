"""Cutting the board after a row."""

from markupsafe import Markup

from ....draw.rcgraphs.moves import move_board
from ....draw.scene import Box, Group, Hotspot, Label, Shape, line
from ....engine.chains import Expansion
from ....engine.permutations import Permutation
from ....engine.polynomials import Polynomial
from ....engine.products.expansion import expand_in_schubert
from ....engine.prose import counted, sub
from ....engine.rcgraphs import RCGraph
from ....engine.rcgraphs.cutting import below, blocks, cut
from ...core.about import About, Paper, Topic
from ...core.common_fields import PAGE
from ...core.fields import Lasts, Number
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import card, note, pager, setting
from ...parts.expansions import variables_text
from ...parts.formulas import absence, short_symbol
from ...parts.stepper import trace_job
from .cards import lit_polynomial
from .current_graph import BOARD_ACTIONS, FOUND, GRAPH, SHOW, current_graph, shows_pipes

_ROWS, _TERMS = 7, 4
CUT = Number(
    "m",
    "the row after which the board is cut",
    label="Cut after row",
    default="1",
    lasts=Lasts.MODE,
)


def _knife(size: int, m: int) -> list[Shape]:
    shapes: list[Shape] = (
        [line((-0.7, m), (size + 1.4, m), role="axis heavy dashed", key="cut")] if m < size else []
    )
    for row in range(1, size):
        spot = Hotspot(f"Cut after row {row}.", "set", setting(m=row, page=None), testid="cut")
        label = Label(size + 1.15, row - 0.22 if row == m else row, "cut", role="note")
        shapes.append(Group([label], role="control"))
        shapes.append(Box(size + 0.8, row - 0.45, 0.7, 0.9, 0.1, role="hit", hotspot=spot))
    return shapes


def _sum_text(terms: Expansion) -> str:
    parts = [f"{c if c > 1 else ''}{u.symbol}" for u, c in list(terms.items())[:_TERMS]]
    return " + ".join([*parts, "⋯"] if len(terms) > _TERMS else parts)


def _row(scope: Scope, v: Permutation, top: Polynomial, current: bool) -> Markup:
    job = trace_job(scope, expand_in_schubert, top)
    shown = str(top) if len(top) <= _TERMS else counted(len(top), "term")
    cells = [shown, _sum_text(job.value.result) if job.value else "…", v.symbol]
    return tag(
        "tr",
        [tag("td", math(text)) for text in cells],
        cls="lit" if current else None,
        testid="part",
    )


def _split_card(scope: Scope, graph: RCGraph, m: int) -> Markup:
    title = "Corollary 3.11" if m == 1 else "Corollary 3.12"
    job = scope.jobs.get(("cut", scope.w, m), lambda: cut(scope.w, m))
    if job.value is None:
        return card("The split", absence(job, "the split"), aside=title, key="split")
    order, current = list(job.value), below(graph, m).permutation
    pages = -(-len(order) // _ROWS)
    page = scope.page(PAGE, pages, order.index(current) // _ROWS + 1)
    rows = [
        _row(scope, v, job.value[v], v == current) for v in order[(page - 1) * _ROWS : page * _ROWS]
    ]
    titles = f"above, in {variables_text(m)}", "which is", f"× below, in x{sub(m + 1)}, …"
    head = tag("thead", tag("tr", [tag("th", math(text), scope="col") for text in titles]))
    table = tag(
        "div",
        tag("table", head, tag("tbody", rows), cls="listing"),
        cls="scroller",
        data_scrolls=True,
    )
    lead = note(
        f"{short_symbol(scope.w)} is the sum of these {counted(len(order), 'product')}."
        if order[1:]
        else "There is one product."
    )
    return card(
        "The split",
        lead,
        table,
        aside=(title, pager("page", page, pages, "products")),
        key="split",
    )


def _factors(scope: Scope, m: int) -> Content:
    if not (factors := blocks(scope.w, m)):
        return None
    start = "w starts with 1" if m == 1 else f"w starts with the letters 1 to {m} in some order"
    text = (
        f"{start}, so no crossing lies on the diagonal i + j = "
        f"{m + 1}, and {short_symbol(scope.w)} = {factors[0].symbol} · {factors[1].symbol}."
    )
    return card("A product", note(text, testid="factors"), aside="Corollary 3.10", key="factors")


def _show(scope: Scope) -> Screen:
    graph, size = current_graph(scope), max(len(scope.w), 2)
    m = scope[CUT]
    scene = move_board(graph, pipes=shows_pipes(scope))
    scene.width += 0.6
    under = [Box(0, 0, size, min(m, size), role="solid dim", tint="pale")]
    rest = below(graph, m)
    above = Polynomial.monomial(graph.weight[:m])
    upper = (
        "There are no crossings above the cut, so that factor is 1."
        if above == 1
        else f"Above the cut, {above}."
    )
    lower = (
        f"Below it, a graph of {rest.permutation}, moved down: {rest.monomial.shifted(m)}."
        if rest.cells
        else "There are no crossings below it, so that factor is 1."
    )
    return Screen(
        lead="Click “cut” beside a row. Moves across the cut take the graph to another product.",
        figure=scene.plus(_knife(size, m), under),
        caption=math(f"{upper} {lower}"),
        side=(_split_card(scope, graph, m), _factors(scope, m), lit_polynomial(scope, graph)),
    )


MODE = Mode(
    "cut",
    "Cut the board",
    "Split the polynomial into the part above a row and the part below it.",
    _show,
    fields=[CUT, SHOW, GRAPH, FOUND],
    actions=BOARD_ACTIONS,
    examples={
        "1432 after row 1": {"w": "1432", "m": "1"},
        "15342 after row 2": {"w": "15342", "m": "2"},
        "132465: a product": {"w": "132465", "m": "3"},
    },
    about=About(
        Topic.RECURSION,
        "It gives a recursion on the number of variables, and shows when a polynomial is a "
        "product of two others.",
        "The crossings above a row and those below it each make an rc-graph, and their words "
        "together are a reduced word of w.",
        (Paper.BERGERON_BILLEY, "Corollaries 3.10 to 3.12"),
        also="pipe dream split coproduct branching",
    ),
)
