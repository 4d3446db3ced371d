"""Sliding one diagram into another."""

from ....draw.scene import Label, side_by_side
from ....draw.towers.diagram import spot_box, tower_scene
from ....engine.towers import Tower, TowerMarks
from ....engine.towers.sliding import slide_diagram, sliding_order
from ...core.about import About, Paper, Topic
from ...core.common_fields import permutation_field
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.stepper import play, stepper_screen, word_strip
from . import quizzes
from .diagram_parts import ROTHE, step_figure, step_polynomial

U = permutation_field("u", "the permutation whose diagram slides in", "Slide in u =", "2413")


def _show(scope: Scope) -> Screen:
    other = Tower.of(scope[U])
    head = play(scope, slide_diagram, other, Tower.of(scope.w))
    marks, order = head.step.highlight, sliding_order(other)
    gone = order[: marks.letter or 0]
    is_sliding = marks.letter is not None and marks.letter < len(order)
    source = tower_scene(other, TowerMarks(chosen=order[len(gone)] if is_sliding else None))
    name = Label(source.width / 2 - 0.7, 1.4, "the diagram of u", role="note")
    source = source.plus([*(spot_box(spot, "veil") for spot in gone), name]).scaled(0.7)
    return stepper_screen(
        head,
        "The cells of u, on the left, slide into the diagram of w. "
        "The result is the diagram of w·u.",
        side_by_side(source, step_figure(scope, head)),
        step_polynomial(scope, head, offer=True),
        banner=word_strip("Slides", marks.word, marks.letter),
    )


MODE = Mode(
    "diagram",
    "Slide a diagram",
    "Multiply two permutations, by sliding one diagram into the other.",
    _show,
    fields=[U, ROTHE],
    blames=U,
    examples={
        "2413 into 1432": {"w": "1432", "u": "2413"},
        "The inverse takes a diagram away": {"w": "2413", "u": "3142"},
    },
    about=About(
        Topic.SLIDING,
        "It is the product of the symmetric group, written in towers.",
        "Read the slides of the cells of u, from the last tower to the first and up each tower. "
        "They spell a reduced word of u, so sliding them in multiplies by u.",
        (Paper.COSKUN_TASKIN, "Corollary 2.1"),
        also="sliding product of permutations compose tower",
    ),
    quiz=quizzes.sliding,
)
