"""Expanding a polynomial with symmetric coefficients."""

from ....draw.permutations.matrices import rothe_thumbnail
from ....engine.products.symmetric import (
    expand_over_symmetric,
)
from ...core.about import About, Paper, Topic
from ...core.common_fields import polynomial_field
from ...core.markup import picture
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.expansions import expansion_card
from ...parts.stepper import play, stepper_screen
from . import quizzes
from .combinations import combination_tiles, e_meaning, factor_card, size_field
from .expand import EXAMPLE

TYPED = polynomial_field("p", "the polynomial to expand", "p =", EXAMPLE, 20)
SIZE = size_field("n", "the number of variables", 3)


def _show(scope: Scope) -> Screen:
    typed, n = scope[TYPED], scope[SIZE]
    head = play(scope, expand_over_symmetric, typed, n)
    return stepper_screen(
        head,
        e_meaning(n),
        combination_tiles(
            scope, head, lambda w: picture(rothe_thumbnail(w, n)), lambda w: w.symbol
        ),
        expansion_card(
            scope,
            "p",
            head.step.highlight.total,
            done=head.at_end,
            title="Expansion",
            symmetric=n,
        ),
        factor_card(scope, head, "p", "Your polynomial"),
    )


MODE = Mode(
    "symmetric",
    "Over symmetric polynomials",
    "Write a polynomial in the Schubert polynomials of one group, with symmetric coefficients.",
    _show,
    fields=[TYPED, SIZE],
    blames=TYPED,
    uses_w=False,
    main="product",
    examples={"Example 3.1": {"p": EXAMPLE, "n": "3"}, "A square": {"p": "x₁²", "n": "2"}},
    about=About(
        Topic.BASIS,
        "With symmetric coefficients, the n! polynomials of one group are enough for every "
        "polynomial in n variables.",
        "Monk’s rule multiplies by one variable at a time. A term that leaves the group comes from "
        "some R(n, m) by divided differences, which treat symmetric coefficients as constants. So "
        "it can be rewritten inside the group.",
        (Paper.KOHNERT_VEIGNEAU, "Proposition 3.4"),
        also="free module coinvariant elementary",
    ),
    quiz=quizzes.over_symmetric,
)
