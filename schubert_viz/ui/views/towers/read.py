"""Reading the permutation off a diagram."""

from ....engine.towers import Tower
from ....engine.towers.flying import flight
from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.stepper import play, stepper_screen, word_strip
from . import drills, quizzes
from .diagram_parts import EXAMPLES, ROTHE, step_figure, step_polynomial


def _show(scope: Scope) -> Screen:
    head = play(scope, flight, Tower.of(scope.w))
    places = head.step.highlight.indices
    size = len(head.trace.steps[-1].highlight.indices)
    line = [places.index(f) + 1 if f in places else "·" for f in range(1, size + 1)]
    current = places[-1] - 1 if head.step.rule == "read" else None
    return stepper_screen(
        head,
        "The flight from the top of tower k ends at the place of the letter k.",
        step_figure(scope, head),
        step_polynomial(scope, head),
        banner=word_strip("One-line form", line, current, greyed=False),
    )


MODE = Mode(
    "read",
    "Read the permutation",
    "Follow a flight from each tower, to get the one-line form.",
    _show,
    fields=[ROTHE],
    examples=EXAMPLES,
    about=About(
        Topic.PERMUTATION,
        "It gets the permutation back from its towers, with no word to multiply out.",
        "The flight from tower k passes the tower of each smaller letter. It keeps its slide if "
        "that letter stands before k in w, and loses one if not. So it ends at the place of k.",
        (Paper.COSKUN_TASKIN, "Proposition 3.1"),
        also="flight algorithm tower one-line",
    ),
    finds_w=True,
    quiz=quizzes.flight,
    drill=drills.flight,
)
