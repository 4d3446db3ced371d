"""The transition tree, down to the Stanley function in Schur functions."""

from collections import Counter
from functools import lru_cache

from markupsafe import Markup

from ....draw.scene import side_by_side
from ....draw.transition.tree import TransitionTree, fork_scene
from ....engine.permutations import Permutation
from ....engine.prose import sub
from ....engine.tableaux import Partition, grassmannian, shape_of
from ....engine.trace import Trace
from ....engine.transition.tree import Fork, transition_tree
from ...core.about import About, Paper, Topic
from ...core.markup import Content
from ...core.mode import Mode, Screen
from ...core.playhead import Playhead
from ...core.scope import Scope
from ...parts.controls import note
from ...parts.expansions import expansion_card, schur_name
from ...parts.formulas import schubert_card, short_symbol
from ...parts.stepper import play, stepper_screen
from . import quizzes

Head = Playhead[Permutation, Fork, dict[Partition, int]]
#: The most letters in a recursion that is written out.
_WRITTEN = 45


@lru_cache(maxsize=2)
def tree_of(trace: Trace[object, Permutation, Fork]) -> TransitionTree:
    """The layout of a trace's tree."""
    return TransitionTree(trace.steps)


def _stanley_card(scope: Scope, head: Head) -> Markup:
    """Each Schur function is held as a Schubert polynomial in enough variables."""
    leaves = (step.state for step in head.trace.steps[: head.index + 1] if step.rule == "leaf")
    k = max(max(map(len, head.trace.result)), 1)
    counts = Counter(map(shape_of, leaves))
    terms = {grassmannian(shape, k): count for shape, count in counts.items()}
    new = [grassmannian(shape_of(head.step.state), k)] if head.step.rule == "leaf" else []
    left = short_symbol(scope.w).replace("𝔖", "F")
    return expansion_card(
        scope,
        left,
        terms,
        new=new,
        done=head.at_end,
        title="Stanley function",
        testid="stanley",
        name=schur_name,
    )


def _recursion(head: Head) -> Content:
    """The step as the engine takes it, for the polynomial itself."""
    node, corner, pivots, children = head.step.highlight
    if not children or len(node.permutation) * (len(children) + 2) > _WRITTEN:
        return None
    first = f"x{sub(corner[0])} {head.step.state.symbol}"
    terms = [first, *(child.permutation.symbol for child in children if pivots)]
    tree = (
        "The tree leaves out the first term, which adds nothing to the Stanley function."
        if pivots
        else "The tree goes on with 1 × w, which has the same Stanley function."
    )
    return note(f"This site computes it as {' + '.join(terms)}. {tree}", testid="recursion")


def _show(scope: Scope) -> Screen:
    head = play(scope, transition_tree, scope.w)
    tree, node = tree_of(head.trace), head.step.highlight.node
    drawing, matrix = tree.scene(node, head.index), fork_scene(head.step)
    side = max(min(drawing.height, drawing.width, 5.5), 3.2)
    extent = "Click a node to go to it." if tree.whole else "Only the nodes nearby are drawn."
    return stepper_screen(
        head,
        f"A node’s Stanley function is the sum of its children’s. {extent}",
        side_by_side(drawing, matrix.scaled(side / matrix.height), gap=0.3),
        _stanley_card(scope, head),
        schubert_card(
            scope, node.permutation, None if head.predicting else _recursion(head), room=24
        ),
    )


MODE = Mode(
    "transition",
    "The transition tree",
    "Split w at its last descent, again and again, until only Schur functions are left.",
    _show,
    main="stanley",
    examples={
        "21543: three leaves": {"w": "21543"},
        "2143: two leaves": {"w": "2143"},
        "4321: one leaf, for 16 reduced words": {"w": "4321"},
        "214365: a coefficient 2": {"w": "214365"},
    },
    about=About(
        Topic.RECURSION,
        "It is how this site computes its polynomials. It counts the reduced words of w too: each "
        "leaf stands for as many as its shape has standard tableaux, in which 1, 2, 3, … appear "
        "once each.",
        "Take r and v as in the transition, and multiply 𝔖_{v} by x_{r} with Monk’s rule. The only "
        "swap of r with a later place gives 𝔖_{w}. The swaps with earlier places give the "
        "children, with minus signs.",
        (Paper.LITTLE, ""),
        also="Stanley symmetric function Lascoux Schützenberger stable pivot Schur expansion",
    ),
    quiz=quizzes.transition,
)
