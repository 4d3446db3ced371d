"""Pieri's algorithms on a diagram."""

from functools import lru_cache

from ....draw.scene import Scene, side_by_side
from ....draw.towers.diagram import NO_MARKS, Extent, tower_scene, tower_thumbnail
from ....engine.towers import Tower, TowerMarks
from ....engine.towers.pieri import TowerBranch, tower_pieri_column, tower_pieri_row
from ....engine.trace import Trace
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
from .diagram_parts import ROTHE, finished


@lru_cache(maxsize=2)
def _extent(trace: Trace[object, Tower]) -> Extent:
    return Extent.holding((step.state, NO_MARKS) for step in trace.steps)


def _show(scope: Scope) -> Screen:
    algorithm = tower_pieri_column if scope[RULE] else tower_pieri_row
    head = play(scope, algorithm, scope.w, scope[PIERI_K], scope[PIERI_M])
    branch, extent = head.step.highlight, _extent(head.trace)

    def thumbnail(other: TowerBranch) -> Scene:
        return tower_thumbnail(other.state, extent, dict(other.marks))

    texts = {spot: ",".join(map(str, label)) for spot, label in branch.marks}
    large = tower_scene(branch.state, TowerMarks(added=tuple(texts)), extent, texts)
    large = finished(scope, large, branch.state, down=True)
    tree = tree_of(head.trace).scene(branch, head.index, thumbnail)
    return stepper_screen(
        head,
        tree_lead(head, pieri_lead(scope)),
        side_by_side(large.scaled(min(6.4 / large.width, 1.1)), tree, gap=0.2),
        tree_product(scope, head, pieri_factor(scope)),
        branch_polynomial(scope, head),
    )


MODE = Mode(
    "pieri",
    "Pieri’s algorithms",
    "Multiply by a row or a column, by Monk’s algorithm again and again.",
    _show,
    fields=[*PIERI_FIELDS, ROTHE],
    blames=PIERI_M,
    main="product",
    examples={
        "Example 6.1: a row": {"w": "1264375", "k": "3", "m": "2"},
        "Example 6.2: a column": {"w": "1264375", "k": "3", "m": "2", "rule": "column"},
        "Three levels": {"w": "1432", "k": "3", "m": "3"},
    },
    about=About(
        Topic.PRODUCT,
        "It gives Pieri’s rule on towers, with labels that record which swaps were made.",
        "Monk’s rule, used m times, gives terms that do not belong, and may reach a term by more "
        "than one chain. The conditions on the labels keep exactly one chain for each true term, "
        "and none for the rest.",
        (Paper.COSKUN_TASKIN, "Theorems 6.2 and 6.3"),
        also="tower row column Sottile",
    ),
    quiz=next_branch,
    drill=pieri_drill,
)
