"""The trace that finds every Kohnert diagram."""

from ....draw.rcgraphs.kohnert import kohnert_scene
from ....draw.rcgraphs.moves import moved
from ....engine.rcgraphs.kohnert import kohnert
from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.formulas import schubert_card
from ...parts.found_sum import running_card
from ...parts.stepper import play, stepper_screen
from . import drills, quizzes
from .kohnert import EXAMPLES, grid_size


def _show(scope: Scope) -> Screen:
    head = play(scope, kohnert, scope.w)
    under, over = moved(head.step.highlight)
    return stepper_screen(
        head,
        "Kohnert’s diagrams give the same polynomial as rc-graphs do.",
        kohnert_scene(head.step.state, grid_size(scope.w)).plus([*over, *head.targets], under),
        running_card(scope, head),
        schubert_card(scope, scope.w, lit=(head.step.state.weight, ()), room=44),
    )


MODE = Mode(
    "kohnert-all",
    "Every Kohnert diagram",
    "Watch Kohnert moves reach every term from the Rothe diagram.",
    _show,
    main="found",
    examples=EXAMPLES,
    about=About(
        Topic.TERMS,
        "It is a second way to list the terms, against which the rc-graphs can be checked.",
        "A move always raises a cell, so the search ends. Each diagram counts once, however "
        "many runs of moves lead to it.",
        (Paper.BERGERON_BILLEY, "section 1, where Kohnert’s rule is still a conjecture"),
        also="Rothe diagram enumerate list",
    ),
    quiz=quizzes.kohnert,
    drill=drills.few_graphs,
)
