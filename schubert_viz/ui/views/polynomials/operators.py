"""The E operators."""

from ....draw.permutations.codes import rows_scene
from ....engine.recursions.stairs import e_operator
from ...core.about import About, Paper, Topic
from ...core.common_fields import STEP, group_field
from ...core.fields import Choice, Lasts
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import card, note
from ...parts.formulas import schubert_card
from ...parts.stepper import play, stepper_screen, word_strip
from . import quizzes
from .stairs import EXAMPLES

#: Each operator's name, whether it goes down and counts leftward, and whose code it gives.
_OPERATORS = {
    None: ("E →", False, False, "w⁻¹, which is the code H of w"),
    "left": ("E ←", False, True, "ωw⁻¹. Each entry counts the moves on one level of the up stair"),
    "down": (
        "E′ →",
        True,
        False,
        "w⁻¹ω. Each entry counts the moves on one level of the down stair",
    ),
    "down-left": ("E′ ←", True, True, "ωw⁻¹ω, which is the code G of w"),
}
OPERATOR = Choice(
    "e",
    "the operator",
    label="Operator",
    options={key: name for key, (name, *_) in _OPERATORS.items()},
    clears=[STEP],
    lasts=Lasts.MODE,
)
N = group_field()


def _show(scope: Scope) -> Screen:
    n, key = scope[N], scope[OPERATOR]
    name, down, leftward, meaning = _OPERATORS[key]
    head = play(scope, e_operator, scope.w, down, leftward, n)
    rows = [step.highlight for step in head.trace.steps[: head.index + 1 : 2]]
    about = note(f"{name} gives the code of {meaning}. Here ω is the longest permutation.")
    return stepper_screen(
        head,
        "The first row is the code of w. Each row gives one entry of the result.",
        rows_scene(rows, head.step.state, n),
        card(None, about),
        schubert_card(scope, scope.w, room=44),
        banner=word_strip("Result", head.step.state, None),
    )


MODE = Mode(
    "operators",
    "The E operators",
    "Turn one code of w into another, a row at a time.",
    _show,
    fields=[OPERATOR, N],
    examples=EXAMPLES,
    about=About(
        Topic.PERMUTATION,
        "They give the code of w⁻¹, and of w⁻¹ with its places or letters reversed, from the code "
        "of w alone.",
        "The first 0 of a code is at the place of the smallest letter. Strike it out and lower the "
        "entries before it by 1, and the code of the other letters is left. E′ takes out the "
        "largest letter instead.",
        (Paper.WINKEL, "section 4"),
        also="Lehmer code inverse",
    ),
    quiz=quizzes.operators,
)
