"""The Pieri trees."""

from ....engine.rcgraphs.pieri import pieri_tree_column, pieri_tree_row
from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.pieri_input import (
    PIERI_FIELDS,
    PIERI_K,
    PIERI_M,
    RULE,
    pieri_drill,
    pieri_factor,
    pieri_lead,
)
from ...parts.quizzes import next_branch
from ...parts.stepper import play, stepper_screen
from ...parts.trees import branch_polynomial, tree_lead, tree_of, tree_product


def _show(scope: Scope) -> Screen:
    algorithm = pieri_tree_column if scope[RULE] else pieri_tree_row
    head = play(scope, algorithm, scope.w, scope[PIERI_K], scope[PIERI_M])
    return stepper_screen(
        head,
        tree_lead(head, pieri_lead(scope)),
        tree_of(head.trace).scene(head.step.highlight, head.index, None, bar=scope[PIERI_K]),
        tree_product(scope, head, pieri_factor(scope)),
        branch_polynomial(scope, head),
    )


MODE = Mode(
    "pieri",
    "The Pieri trees",
    "Multiply by a row or a column, by growing and pruning chains of swaps.",
    _show,
    fields=[*PIERI_FIELDS],
    blames=PIERI_M,
    main="product",
    examples={
        "12543 times a row: section 6": {"w": "12543", "k": "3", "m": "2"},
        "12543 times a column": {"w": "12543", "k": "3", "m": "2", "rule": "column"},
    },
    about=About(
        Topic.PRODUCT,
        "A row is the polynomial h_{m}, and a column is e_{m}. Every symmetric polynomial is made "
        "from either kind by sums and products, so either rule can multiply by it.",
        "Using Monk’s rule m times multiplies by (x₁ + ⋯ + x_{k})^{m}, which is too much. "
        "The chains whose labels rise give each term for a row once, and those whose labels fall "
        "do so for a column. Bergeron and Billey conjectured this, and Sottile proved it.",
        (Paper.BERGERON_BILLEY, "Conjectures 6.1 and 6.3"),
        also="Sottile k-Bruhat chains row column",
    ),
    quiz=next_branch,
    drill=pieri_drill,
)
