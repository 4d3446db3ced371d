"""Peeling corners, which gives a reduced word."""

from ....draw.towers.targets import peeling
from ....engine.towers import Tower
from ....engine.towers.flying import peel_corners
from ....notation.links import Link
from ....notation.text import numbers_text, parse_numbers
from ...core.about import About, Paper, Topic
from ...core.fields import Typed
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.stepper import play, stepper_screen, word_strip
from . import quizzes
from .diagram_parts import EXAMPLES, ROTHE, TowerHead, step_figure, step_polynomial

CORNERS = Typed(
    "corners", "the towers chosen for peeling", parse=lambda text: tuple(parse_numbers(text))
)


def _playing(scope: Scope) -> TowerHead:
    return play(scope, peel_corners, Tower.of(scope.w), scope[CORNERS])


def _show(scope: Scope) -> Screen:
    head = _playing(scope)
    marks = head.step.highlight
    return stepper_screen(
        head,
        "Click a folded corner to peel it, or step on and the leftmost is taken.",
        step_figure(scope, head, peeling(head.step.state)),
        step_polynomial(scope, head),
        banner=word_strip("Word", marks.word, marks.letter),
    )


def _peel(scope: Scope, tower: str) -> Link | None:
    if scope.playhead is None:
        return None
    head = _playing(scope)
    if int(tower) not in dict(head.step.state.corners):
        return None
    peeled = [
        s.highlight.removed[0][0] for s in head.trace.steps[: head.index + 1] if s.rule == "peel"
    ]
    choices = [*peeled, int(tower)]
    return scope.changed(corners=numbers_text(choices), step=2 * len(choices))


MODE = Mode(
    "peel",
    "Peel corners",
    "Take a diagram apart a corner at a time, to get a reduced word.",
    _show,
    fields=[ROTHE, CORNERS],
    actions={"peel": _peel},
    blames=CORNERS,
    examples=EXAMPLES,
    about=About(
        Topic.PERMUTATION,
        "Each order of peeling gives a different reduced word, and every reduced word comes this "
        "way.",
        "A corner is a cell that can have been the last to slide in, so its flight number can "
        "be the last letter of a word.",
        (Paper.COSKUN_TASKIN, "Remark 3.1"),
        also="tower reduced word",
    ),
    quiz=quizzes.peeling,
)
