"""Monk insertion beside Schensted insertion."""

from dataclasses import replace

from ....draw.rcgraphs.insertion import insertion_scene, row_targets
from ....draw.scene import Label
from ....draw.tableaux import box, tableau_scene
from ....engine.rcgraphs.grassmannian import schensted_insert
from ....notation.text import parse_number
from ...core.about import About, Paper, Topic
from ...core.fields import Typed
from ...core.mode import Mode, Screen
from ...core.parsers import PAGE_LETTERS
from ...core.scope import Scope
from ...parts.stepper import play, stepper_screen
from . import quizzes
from .current_graph import GRAPH, SHOW, current_graph, shows_pipes
from .insertion import MONK_R, board_size, pick_row, step_polynomial
from .tableau import EXAMPLES, convention, not_grassmannian, with_tableau


def _is_grassmannian(scope: Scope) -> bool:
    return len(scope.w.descents) <= 1


DESCENT = replace(MONK_R, when=_is_grassmannian)
ROW = Typed(
    "i",
    "the row to insert in; r unless given",
    label="Row",
    parse=lambda text: parse_number(text.rstrip(","), "i", most=PAGE_LETTERS),
    default=lambda scope: str(scope[DESCENT]),
    write=str,
    when=_is_grassmannian,
)


def _show(scope: Scope) -> Screen:
    graph, r = current_graph(scope), scope[DESCENT]
    if not _is_grassmannian(scope):
        return not_grassmannian(scope, graph)
    head = play(scope, schensted_insert, graph, r, scope[ROW])
    marks, size, final = head.step.highlight, board_size(head.trace), head.trace.result
    targets = head.targets if head.predicting else row_targets(size, r)
    scene = insertion_scene(head.step.state, marks.board, size, r, shows_pipes(scope), targets)
    width = len(final[0]) + 2
    tableau = tableau_scene(
        marks.tableau, {marks.box: "added"} if marks.box else None, (len(final), width)
    )
    if marks.hand:
        letter, row = marks.hand
        tableau = tableau.plus(
            [
                Label(width - 1.4, row - 0.5, "←", 0.5, role="text"),
                box((row, width), str(letter), "lit"),
            ]
        )
    return stepper_screen(
        head,
        f"Click a row to insert. {convention(r)}",
        with_tableau(scene, tableau),
        step_polynomial(scope, head),
    )


MODE = Mode(
    "schensted",
    "Schensted insertion",
    "See that, on tableaux, Monk insertion is Schensted’s row insertion.",
    _show,
    fields=[DESCENT, ROW, SHOW, GRAPH],
    actions={"row": pick_row},
    blames=ROW,
    suits=lambda w: len(w.descents) <= 1,
    examples=EXAMPLES,
    about=About(
        Topic.SCHUR,
        "Row insertion is the heart of the RSK correspondence, and here it is one case of Monk "
        "insertion.",
        "Each crossing that insertion takes off the board is a letter that is bumped from one row "
        "of the tableau to the next. A higher row of the board is a larger letter.",
        (Paper.BERGERON_BILLEY, "Remark 5.4"),
        also="RSK Robinson Knuth bumping Young tableau",
    ),
    quiz=quizzes.insertion,
)
