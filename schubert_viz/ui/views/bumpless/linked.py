"""A bumpless pipe dream and its rc-graph: a move on either changes both."""

from ....draw.bumpless.droops import droop_board
from ....draw.rcgraphs.moves import move_board, move_value
from ....draw.scene import side_by_side
from ....engine.bumpless import BumplessPipeDream
from ....notation.links import Link
from ...core.about import About, Paper, Topic
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.collecting import so_far_card, whole_card
from ...parts.controls import button
from ...parts.gallery import TERM, gallery_card
from ...parts.weighting import Weighting
from .current import REDUCED
from .pop import EXAMPLES

#: The most rows of a pipe dream whose monomial is written in the caption.
_WRITTEN = 12


def _show(scope: Scope) -> Screen:
    dream, found, weighting = REDUCED.current(scope), REDUCED.found(scope), Weighting(REDUCED)
    term = str(dream.monomial) if dream.size <= _WRITTEN else "the same monomial"
    monomial = tag("span", math(term), testid="monomial")
    return Screen(
        lead="Click a gold circle on either board. The other follows, by pop or by push.",
        figure=side_by_side(droop_board(dream), move_board(dream.to_rc_graph()), gap=0.2),
        tools=button("Show the steps", "mode", "pop", testid="show-steps"),
        caption=("The blanks and the crossings both give ", monomial, "."),
        side=(
            whole_card(scope, weighting, dream, clickable=True),
            so_far_card(scope, weighting, found, dream),
            gallery_card(scope, weighting, dream, found),
        ),
    )


def _move(scope: Scope, value: str) -> Link | None:
    graph = REDUCED.current(scope).to_rc_graph()
    legal = next((move for move in graph.moves() if move_value(move) == value), None)
    return legal and REDUCED.visit(scope, BumplessPipeDream.from_rc_graph(graph.apply(legal)))


MODE = Mode(
    "linked",
    "Linked boards",
    "Move a bumpless pipe dream or its rc-graph, and watch the other change.",
    _show,
    fields=[REDUCED.field, REDUCED.found_field, TERM],
    actions={"droop": REDUCED.move, "move": _move, "pick": REDUCED.pick},
    examples=EXAMPLES,
    about=About(
        Topic.BIJECTION,
        "The bijection keeps the monomial, but not the moves: after one droop, the rc-graph may "
        "be more than one ladder or chute move away from where it was.",
        "After each move, the other board is worked out afresh, by pop or by push. Each blank "
        "becomes a crossing in the same row, so both boards give the same monomial in x. Its "
        "column may change, so their factors x_{i} − y_{j} in the double polynomial may differ.",
        (Paper.GAO_HUANG, ""),
        also="BPD canonical bijection side by side bumpless pipe dream rc-graph",
    ),
    collection=REDUCED,
    opens=REDUCED.opens_either,
)
