"""The up and the down stair."""

from markupsafe import Markup

from ....draw.permutations.codes import bars_scene
from ....engine.permutations import Permutation
from ....engine.permutations.codes import code
from ....engine.polynomials import Polynomial
from ....engine.prose import counted, letters
from ....engine.recursions.stairs import Stair, down_stair, up_stair
from ....engine.trace import Step
from ...core.about import About, Paper, Topic
from ...core.common_fields import STEP
from ...core.dice import Dice
from ...core.fields import Choice, Flag, Lasts
from ...core.markup import math, picture, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.formulas import polynomial_card, short_symbol
from ...parts.stepper import play, stepper_screen
from . import quizzes

_ROWS = 11
EXAMPLES = {"41253: Example 3.4": {"w": "41253"}, "1432": {"w": "1432"}}
STAIR = Choice(
    "stair",
    "which stair",
    label="Stair",
    options={None: "Up", "down": "Down"},
    clears=[STEP],
    lasts=Lasts.MODE,
)
DOUBLE = Flag("double", "the double polynomial", label="Double", lasts=Lasts.MODE)


def _row(step: Step[Polynomial, Stair], current: bool) -> Markup:
    operator, line = step.highlight
    p = step.state
    text = str(p) if len(p) * len(line) <= 16 else counted(len(p), "term")
    cells = operator, letters(code(Permutation(line), len(line))), letters(line), text
    return tag(
        "tr",
        [tag("td", math(cell)) for cell in cells],
        cls="lit" if current else None,
        testid="stair",
    )


def _show(scope: Scope) -> Screen:
    down, double = scope[STAIR], scope[DOUBLE]
    head = play(scope, down_stair if down else up_stair, scope.w, double)
    p, line = head.step.state, head.step.highlight.line
    shown = head.trace.steps[max(head.index + 1 - _ROWS, 0) : head.index + 1]
    titles = tag(
        "tr",
        [tag("th", text, scope="col") for text in ("step", "code", "permutation", "polynomial")],
    )
    table = tag(
        "table",
        tag("thead", titles),
        tag("tbody", [_row(s, s is head.step) for s in shown]),
        cls="listing",
    )
    u = Permutation(line)
    bars = picture(bars_scene(code(u, len(line)), len(scope.w)))
    left = short_symbol(u, double)
    return stepper_screen(
        head,
        "Code, permutation and polynomial climb together. The boxes are the code.",
        tag(
            "div",
            bars,
            tag("div", table, cls="scroller follows", data_scrolls=True, data_most=1.2),
            cls="split narrow",
        ),
        polynomial_card(scope, p, left, lit=(u.code, ())),
    )


def _drill(dice: Dice, size: int) -> dict[str, object]:
    return {"w": dice.permutation(size), "stair": dice.one_of([None, "down"])}


MODE = Mode(
    "stairs",
    "The two stairs",
    "Build the polynomial up from 1, adding one letter at a time.",
    _show,
    fields=[STAIR, DOUBLE],
    examples=EXAMPLES,
    about=About(
        Topic.RECURSION,
        "It builds up from 1, where the definition comes down from a monomial of high degree.",
        "A new smallest letter at the end only multiplies by a monomial. So does a new largest "
        "letter in front, once each x_{i} has become x_{i+1}. Moving the letter to its place takes "
        "one divided difference for each swap.",
        (Paper.WINKEL, "section 3"),
        also="up stair down stair recursive",
    ),
    quiz=quizzes.stairs,
    drill=_drill,
)
