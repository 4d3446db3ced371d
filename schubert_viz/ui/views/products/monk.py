"""Monk's rule on the permutation matrix, for any linear form."""

from dataclasses import replace

from ....engine.polynomials import Polynomial
from ....engine.products.monk import linear_monk
from ...core.about import About, Paper, Topic
from ...core.common_fields import STEP, polynomial_field
from ...core.dice import Dice
from ...core.fields import Choice, Lasts, Number
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.formulas import short_symbol
from ...parts.stepper import play
from . import quizzes
from .swaps import swap_polynomial, swap_screen

BY = Choice(
    "by",
    "what is multiplied by",
    label="Multiply by",
    options={None: "x₁ + ⋯ + x_{r}", "x": "x_{r}", "form": "Any form"},
    clears=[STEP],
    lasts=Lasts.MODE,
)
VARIABLE = Number(
    "r",
    "the last variable",
    label="r =",
    default="2",
    when=lambda scope: scope[BY] != "form",
    lasts=Lasts.MODE,
)
FORM = replace(
    polynomial_field("f", "a linear form", "f =", "2x₁ − x₃", 12),
    when=lambda scope: scope[BY] == "form",
)


def _show(scope: Scope) -> Screen:
    if scope[BY] == "form":
        factor = scope[FORM]
    else:
        last = scope[VARIABLE]
        first = last if scope[BY] == "x" else 1
        factor = Polynomial.sum(map(Polynomial.x, range(first, last + 1)))
    head = play(scope, linear_monk, scope.w, factor)
    name = f"({factor})" if len(factor) > 1 else str(factor)
    if len(factor) > 4:
        name = "f"
    return swap_screen(
        scope, head, f"{name} · {short_symbol(scope.w)}", swap_polynomial(scope, head)
    )


def _drill(dice: Dice, size: int) -> dict[str, object]:
    return {"w": dice.permutation(size), "r": dice.between(1, size - 1)}


MODE = Mode(
    "monk",
    "Monk’s rule",
    "Multiply by a linear form, by trying each swap on the permutation matrix.",
    _show,
    fields=[BY, VARIABLE, FORM],
    blames=FORM,
    main="product",
    examples={
        "31542 times the third variable": {"w": "31542", "by": "x", "r": "3"},
        "1432 with r = 2": {"w": "1432", "r": "2"},
        "A linear form": {"w": "2143", "by": "form", "f": "2x₁ − x₃"},
    },
    about=About(
        Topic.MONK,
        "Every polynomial is made of variables, so this one rule decides every product.",
        "To find the coefficient of 𝔖_{v}, apply the divided differences of a reduced word of v. "
        "By the product rule, one of them acts on the linear form and the others on 𝔖_{w}. That "
        "gives 0 unless v is a cover of w.",
        (Paper.WINKEL, "Theorem 6.4"),
        also="Chevalley permutation matrix Bruhat cover",
    ),
    quiz=quizzes.swaps,
    drill=_drill,
)
