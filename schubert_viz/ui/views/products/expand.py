"""Expanding a typed polynomial in the Schubert basis."""

from ....draw.permutations.codes import bars_scene
from ....engine.products.expansion import expand_in_schubert
from ...core.about import About, Paper, Topic
from ...core.common_fields import PAGE, polynomial_field
from ...core.markup import picture, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import note
from ...parts.expansions import expansion_card
from ...parts.formulas import Changed, formula, paged_terms, polynomial_card, short_symbol
from ...parts.stepper import play, stepper_screen
from . import quizzes

EXAMPLE = "x₁⁵ + x₁x₂³x₃"
TYPED = polynomial_field("p", "the polynomial to expand", "p =", EXAMPLE, 24)


def _show(scope: Scope) -> Screen:
    typed = scope[TYPED]
    head = play(scope, expand_in_schubert, typed)
    rest, (taken, code, u, _, basis) = head.step.state, head.step.highlight
    lit = None if code is None else (code, ())
    body, pages = paged_terms(
        scope, rest, PAGE, lit=lit, changed=Changed(rest, head.previous.state)
    )
    left = tag(
        "div",
        note("What is left:"),
        formula("", body, "rest"),
        pages,
        cls="scroller large",
        data_most=1.6,
    )
    bars = picture(bars_scene(code or (), max(len(code or ()), 3)))
    terms = dict(list(head.trace.result.items())[:taken])
    return stepper_screen(
        head,
        "The boxes are the exponents of the leading term, which are a code.",
        tag("div", bars, left, cls="split narrow"),
        expansion_card(
            scope,
            "p",
            terms,
            new=[u] if u and u in terms else [],
            done=head.at_end,
            title="Expansion",
        ),
        polynomial_card(scope, basis, short_symbol(u), lit=lit, room=44)
        if u and basis
        else polynomial_card(scope, typed, "p", title="Your polynomial", room=44),
    )


MODE = Mode(
    "expand",
    "Expand a polynomial",
    "Write any polynomial as a sum of Schubert polynomials.",
    _show,
    fields=[TYPED],
    blames=TYPED,
    uses_w=False,
    main="product",
    examples={
        "Kohnert and Veigneau’s Example 3.1": {"p": EXAMPLE},
        "A power": {"p": "(x₁ + x₂ + x₃)³"},
        "Counted from 0, as in Sage": {"p": "x₀x₂²"},
    },
    about=About(
        Topic.BASIS,
        "Schubert polynomials are a basis: any polynomial, a product too, is a sum of multiples "
        "of them in just one way.",
        "The leading term of 𝔖_{w} has the code of w as its exponents, and coefficient 1. So a "
        "multiple of one Schubert polynomial cancels any leading term, and leaves only smaller "
        "terms.",
        (Paper.WINKEL, "sections 1 and 5, property (B)"),
        also="Schubert basis change leading term",
    ),
    quiz=quizzes.expansion,
)
