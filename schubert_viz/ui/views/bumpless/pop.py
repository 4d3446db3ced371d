"""Gao and Huang's bijection, a step at a time, in either direction."""

from markupsafe import Markup

from ....draw.bumpless.exchange import exchange_scene
from ....engine.bumpless import BumplessPipeDream
from ....engine.bumpless.bijection import Exchange, pop, push
from ....engine.rcgraphs import RCGraph
from ....engine.trace import Trace
from ...core.about import About, Paper, Topic
from ...core.common_fields import STEP
from ...core.fields import Choice, Lasts
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.playhead import Playhead
from ...core.questions import Question
from ...core.scope import Scope
from ...parts.controls import card, facts
from ...parts.formulas import schubert_card
from ...parts.quizzes import number_question
from ...parts.stepper import play, stepper_screen
from .current import REDUCED

WAY = Choice(
    "way",
    "to the rc-graph, or back",
    label="Direction",
    options={None: "Pop", "push": "Push"},
    clears=[STEP],
    lasts=Lasts.MODE,
)
EXAMPLES = {
    "2143: a column move, then two pops": {"w": "2143", "b": "132132333443"},
    "132: the blank (2, 2) becomes (2, 1)": {"w": "132"},
    "1432: three up elbows": {"w": "1432", "b": "1322232431323342"},
    "13524": {"w": "13524"},
}


def _shares(dream: BumplessPipeDream, graph: RCGraph) -> Markup:
    table = facts(
        ("The blanks give", tag("span", math(str(dream.monomial)), testid="blanks-give")),
        ("The crossings give", tag("span", math(str(graph.monomial)), testid="crossings-give")),
    )
    return card(None, table, key="progress")


def _show(scope: Scope) -> Screen:
    dream = REDUCED.current(scope)
    head: Playhead[BumplessPipeDream, Exchange]
    if scope[WAY]:
        head = play(scope, push, dream.to_rc_graph())
        lead = "Each crossing of the rc-graph becomes a blank in the same row."
    else:
        head = play(scope, pop, dream)
        lead = "Each blank leaves the square, and becomes a crossing in the row where it began."
    state, marks = head.step.state, head.step.highlight
    return stepper_screen(
        head,
        lead,
        exchange_scene(state, marks),
        _shares(state, marks.graph),
        schubert_card(scope, scope.w, lit=(dream.weight, ()), room=44),
    )


def _quiz(trace: Trace[object, BumplessPipeDream, Exchange], index: int) -> Question | None:
    """Where the mark goes next, or which letter comes out."""
    step = trace.steps[index + 1]
    marks = step.highlight
    if marks.move is None:
        return None
    asked, answer = "A pipe moves next. In which row will it leave a blank?", marks.move.top
    if step.rule == "uncross":
        asked, answer = "Which letter does the rc-graph get next?", marks.move.column
    elif marks.crossing is None:
        answer = marks.move.bottom
    return number_question(
        asked, answer, range(1, marks.size + 1), index + 1, lambda _: step.caption
    )


MODE = Mode(
    "pop",
    "Pop and push",
    "Step from a bumpless pipe dream to its rc-graph, and back.",
    _show,
    fields=[WAY, REDUCED.field],
    examples=EXAMPLES,
    about=About(
        Topic.BIJECTION,
        "Two families of pictures give one polynomial. This bijection pairs them off, and each "
        "pair has the same monomial.",
        "A pop removes one blank from the highest row that has a blank, and lowers the length of w "
        "by 1. The rc-graph gets a crossing in that row. The crossings come top row first, from "
        "right to left, and spell a reduced word of w. A push undoes a pop.",
        (Paper.GAO_HUANG, ""),
        also="BPD canonical bijection column move bumpless pipe dream rc-graph",
    ),
    quiz=_quiz,
    collection=REDUCED,
    opens=REDUCED.opens_either,
)
