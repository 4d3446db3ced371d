"""The crystal on the graphs of w, by key polynomial or by slide polynomial."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from ....draw.rcgraphs.crystal import crystal_board, crystal_moves
from ....draw.rcgraphs.moves import move_value
from ....draw.rcgraphs.parts import PartsLayout
from ....draw.rcgraphs.pipes import thumbnail
from ....draw.scene import Scene, two_pictures
from ....draw.tableaux import tableau_scene
from ....engine.permutations import Permutation
from ....engine.prose import counted, sub
from ....engine.rcgraphs import Move, RCGraph, rc_graphs
from ....engine.rcgraphs.brackets import lowering, pairing, raising, reading
from ....engine.rcgraphs.crystal import (
    Part,
    component,
    insertion_tableau,
    quasi_yamanouchi,
    slide_class,
)
from ....engine.work import Computation
from ....notation.links import Link
from ....notation.text import parse_number
from ...core.about import About, Paper, Topic
from ...core.common_fields import SUM_PAGE
from ...core.fields import Choice, Lasts, Relative
from ...core.jobs import Job
from ...core.markup import Content, math, picture, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, icon_button, note, setting
from ...parts.formulas import (
    AS_BUTTON,
    absence,
    count_job,
    formula,
    paged_terms,
    polynomial_card,
    schubert_card,
    schubert_job,
    short_symbol,
    signed_sum,
)
from .current_graph import FOUND, GRAPH, GRAPHS, SHOW, current_graph, shows_pipes

#: The most graphs that are drawn, and that one group may have; and the most crossings in either.
DRAWN, GROUPED, CROSSINGS = 200, 2_000, 40_000
#: The most groups that the sum writes out, around the one in hand; and the most brackets.
_WRITTEN, _BRACKETS = 10, 12


class Grouping(NamedTuple):
    """One way to group the graphs, and the words for it."""

    part: Callable[[RCGraph, int], Computation[Part]]
    letter: str
    noun: str
    nouns: str
    polynomial: str
    move: str

    def name(self, part: Part) -> str:
        """The symbol of a group's polynomial."""
        return self.letter + sub(*(part.index or (0,)))


KEYS = Grouping(component, "κ", "component", "components", "Key polynomial", "f_{i}")
SLIDES = Grouping(slide_class, "𝔉", "class", "classes", "Slide polynomial", "a slide of row i")
BY = Choice(
    "by",
    "how the graphs are grouped",
    label="Group by",
    options={None: "Keys", "slides": "Slides"},
    lasts=Lasts.MODE,
)


def _last_row(scope: Scope) -> int:
    return max(len(scope.w) - 1, 1)


ROW = Relative(
    "i",
    "the upper of the two rows with brackets",
    parse=lambda scope, text: parse_number(text, "i", most=_last_row(scope)),
    default=lambda scope: str(min((i for _, i in crystal_moves(current_graph(scope))), default=1)),
    limit="less than the size of w",
)


def _grouping_all(w: Permutation, grouping: Grouping) -> Computation[tuple[Part, ...]]:
    parts, seen = [], set[RCGraph]()
    for graph in rc_graphs(w):
        if graph not in seen:
            parts.append((yield from grouping.part(graph, GROUPED)))
            seen.update(parts[-1].graphs)
    return tuple(sorted(parts, key=lambda part: (-len(part), part.index)))


def _parts(scope: Scope, grouping: Grouping, graph: RCGraph) -> tuple[bool, Job[tuple[Part, ...]]]:
    """Whether all the groups are found, and the job that gives them or the one with ``graph``."""
    w, total = scope.w, count_job(scope, scope.w).value
    most = min(GROUPED, CROSSINGS // (w.length + 1))
    if total is not None and total <= most:
        return True, scope.jobs.get(("parts", grouping, w), lambda: _grouping_all(w, grouping))

    def one() -> Computation[tuple[Part, ...]]:
        return ((yield from grouping.part(graph, most)),)

    inside = insertion_tableau(graph) if grouping is KEYS else graph.word
    return False, scope.jobs.get(("part", grouping, inside), one)


@lru_cache(maxsize=4)
def _layout(grouping: Grouping, parts: tuple[Part, ...]) -> PartsLayout:
    return PartsLayout(
        parts, [grouping.name(part) for part in parts], grouping.move.replace("_{i}", " i")
    )


def _bracket_word(graph: RCGraph, i: int) -> Markup | None:
    paired, cells = pairing(graph.cells, i), reading(graph.cells, i)
    free = {*paired.upper, *paired.lower}
    brackets = (tag("b" if c in free else "span", "(" if c[0] == i else ")") for c in cells)
    return (
        tag("span", brackets, cls="brackets", testid="bracket-word")
        if len(cells) <= _BRACKETS
        else None
    )


def _operators(scope: Scope, graph: RCGraph) -> Markup:
    i = scope[ROW]

    def operator(letter: str, move: Move | str) -> Markup:
        name = f"{letter}{sub(i)}"
        if isinstance(move, str):
            why = math(f"{name} is undefined: {move}.")
            return button(math(name), "move", aria_disabled="true", data_hint=why, testid=letter)
        value = move_value(move)
        return button(
            math(name), "move", value, data_reveals=f"move{value}", cls="primary", testid=letter
        )

    def turn(sign: str, label: str, to: int) -> Markup:
        off = not 1 <= to <= _last_row(scope)
        return icon_button(sign, label, "set", setting(i=to), disabled=off, testid=f"rows-{sign}")

    return tag(
        "div",
        turn("up", "The two rows above", i - 1),
        tag("span", f"Rows {i} and {i + 1}", testid="rows"),
        turn("down", "The two rows below", i + 1),
        _bracket_word(graph, i),
        operator("e", raising(graph.cells, i)),
        operator("f", lowering(graph.cells, i)),
        cls="palette operators",
    )


def _caption(graph: RCGraph, i: int) -> str:
    def says(letter: str, move: Move | str, bracket: str) -> str:
        if isinstance(move, str):
            return f"{letter}{sub(i)} is undefined: {move}."
        return f"{letter}{sub(i)} takes the {bracket}, at {move.source}."

    up = says("e", raising(graph.cells, i), "last unpaired “)”")
    return f"{up} {says('f', lowering(graph.cells, i), 'first unpaired “(”')}"


def _part_card(
    scope: Scope, grouping: Grouping, graph: RCGraph, shown: Content, aside: Content
) -> Markup:
    if grouping is KEYS:
        drawing = tableau_scene(insertion_tableau(graph))
        words = "The Edelman–Greene tableau. The graphs of a component all have the same one."
    else:
        drawing = thumbnail(quasi_yamanouchi(graph), len(scope.w))
        words = "The quasi-Yamanouchi graph. The graphs with this word all slide to it."
    beside = tag("div", picture(drawing), note(words), cls="beside", testid="emblem")
    return card(grouping.polynomial, shown, beside, aside=aside, cls="presented", key="part")


def _sum_card(scope: Scope, grouping: Grouping, parts: Sequence[Part], part: Part) -> Markup:
    first = max(0, min(parts.index(part) - _WRITTEN // 2, len(parts) - _WRITTEN))
    terms = [
        (
            False,
            tag(
                "span",
                math(grouping.name(other)),
                cls="term lit" if other is part else "term",
                act="pick",
                data_value=GRAPHS.text(other.graphs[0]),
                **{**AS_BUTTON, "testid": "group"},
            ),
        )
        for other in parts[first : first + _WRITTEN]
    ]
    more = " +\u00a0⋯" if first + _WRITTEN < len(parts) else ""
    body = "⋯ " if first else "", signed_sum(terms, not first), more
    count = counted(len(parts), grouping.noun, grouping.nouns)
    return card(
        "As a sum", formula(short_symbol(scope.w), body, "groups"), aside=count, key="groups"
    )


def _beside(board: Scene, groups: Scene) -> Scene:
    """The two at a like size. A small crystal is not blown up."""
    scale = min(
        1.15 * board.height / groups.height, 1.25 * board.width / groups.width, board.height / 5
    )
    return two_pictures(board, groups.scaled(scale), ("Board", "Groups"), gap=0.2)


def _show(scope: Scope) -> Screen:
    w, graph, grouping = scope.w, current_graph(scope), SLIDES if scope[BY] else KEYS
    figure = crystal_board(graph, scope[ROW], pipes=shows_pipes(scope))
    is_all, job = _parts(scope, grouping, graph)
    whole, lit = schubert_job(scope, w).value, (graph.weight, ())
    lead, left_out = "Click a gold e or f.", ""
    side: list[Content]
    if job.value is None:
        side = [
            schubert_card(scope, w, lit=lit),
            _part_card(scope, grouping, graph, absence(job, f"this {grouping.noun}"), None),
        ]
        if job.past_limit:
            left_out = f"This {grouping.noun} is too large to draw. {job.error}"
    else:
        parts = job.value
        part = next(part for part in parts if graph in part.graphs)
        drawn = parts if sum(map(len, parts)) <= DRAWN else (part,)
        if len(part) > DRAWN:
            left_out = (
                f"This {grouping.noun} has {counted(len(part), 'graph')}, too many to draw. "
                f"The limit is {DRAWN}."
            )
        else:
            lead = f"Click a gold e or f, or any graph. Edge i is {grouping.move}."
            figure = _beside(figure, _layout(grouping, drawn).scene(graph))
            if not is_all or drawn != parts:
                left_out = f"Only this {grouping.noun} is drawn: w has too many graphs."
        body, pages = paged_terms(scope, part.polynomial, SUM_PAGE, lit=lit, room=54)
        side = [
            schubert_card(scope, w)
            if whole is None
            else polynomial_card(scope, whole, short_symbol(w), lit=lit, part=part.polynomial),
            _part_card(scope, grouping, graph, formula(grouping.name(part), body, "part"), pages),
            _sum_card(scope, grouping, parts, part) if is_all else None,
        ]
        scope.formulas.append((grouping.polynomial, part.polynomial))
    caption = tag("span", math(_caption(graph, scope[ROW])), testid="brackets")
    # The lead gives way to "Read as…", and on a small screen, so what is missing is a banner.
    banner = tag("div", note(left_out, testid="left-out"), cls="shortcuts") if left_out else None
    return Screen(lead, figure, caption, _operators(scope, graph), side, banner)


def _move(scope: Scope, value: str) -> Link | None:
    graph = current_graph(scope)
    for (_, i), move in crystal_moves(graph).items():
        if move_value(move) == value:
            return GRAPHS.visit(scope, graph.apply(move)).changed({ROW.name: i})
    return None


MODE = Mode(
    "crystal",
    "Crystals: keys and slides",
    "Pair two rows like brackets, and split the polynomial into key or slide polynomials.",
    _show,
    fields=[BY, SHOW, GRAPH, FOUND, ROW],
    actions={"move": _move, "pick": GRAPHS.pick},
    examples={
        "21543: three keys": {"w": "21543"},
        "2143: the smallest with two": {"w": "2143"},
        "1432: one key, and two slides": {"w": "1432", "by": "slides"},
        "143265: 25 graphs": {"w": "143265"},
    },
    about=About(
        Topic.TERMS,
        "The graphs fall into components, and each adds up to a key polynomial: the character of "
        "a Demazure module.",
        "Each f is a chute move, so it keeps w. The brackets choose which crossing moves. "
        "That move keeps the Edelman–Greene tableau too, so a component has only one tableau.",
        (Paper.GOLD_MILICEVIC_SUN, ""),
        also="Demazure character key polynomial fundamental slide quasi-Yamanouchi Edelman–Greene "
        "Assaf Schilling Searles raising lowering operators",
    ),
)
