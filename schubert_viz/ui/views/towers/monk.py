"""Monk's algorithm on a diagram."""

from ....engine.permutations import Permutation
from ....engine.towers.monk import tower_monk
from ...core.about import About, Paper, Topic
from ...core.fields import Lasts, Number
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.expansions import expansion_card, times
from ...parts.stepper import play, stepper_screen
from . import drills, quizzes
from .diagram_parts import ROTHE, step_figure, step_polynomial

K = Number("k", "multiply by x₁ + ⋯ + xₖ", label="k =", default="2", lasts=Lasts.MODE)


def _show(scope: Scope) -> Screen:
    k = scope[K]
    head = play(scope, tower_monk, scope.w, k)
    terms = head.step.highlight.terms
    left = times(scope.w, Permutation.from_word([k]))
    new = terms[-1:] if head.step.rule == "keep" else ()
    return stepper_screen(
        head,
        "Each term raises one tower to a critical cell or higher, and may lower one tower to its "
        "right.",
        step_figure(scope, head),
        expansion_card(scope, left, dict.fromkeys(terms, 1), new=new, done=head.at_end),
        step_polynomial(scope, head),
    )


MODE = Mode(
    "monk",
    "Monk’s algorithm",
    "Find each term of Monk’s rule by raising one tower.",
    _show,
    fields=[K, ROTHE],
    blames=K,
    main="product",
    examples={
        "Example 5.1: seven terms": {"w": "1,2,5,6,4,10,3,8,7,11,9", "k": "5"},
        "Example 6.1: three terms": {"w": "1264375", "k": "3"},
        "132 times itself": {"w": "132", "k": "2"},
    },
    about=About(
        Topic.MONK,
        "It goes straight to the terms of Monk’s rule, without trying every pair of places.",
        "A cover raises one tower and may lower one to its right. The Schubert path finds the "
        "spots at which that can happen, if the cover swaps a place up to k with a place past k.",
        (Paper.COSKUN_TASKIN, "Theorem 5.2"),
        also="tower Schubert path critical cell Chevalley",
    ),
    quiz=quizzes.monk,
    drill=drills.monk,
)
