"""Monk insertion."""

from ....draw.rcgraphs.insertion import insertion_scene, row_targets
from ....engine.errors import whole_number
from ....engine.prose import counted, listed, sub
from ....engine.rcgraphs import RCGraph
from ....engine.rcgraphs.insertion import monk_insert_rows
from ....engine.rcgraphs.pieri import pieri_tree_row
from ....notation.text import numbers_text, parse_numbers
from ...core.about import About, Paper, Topic
from ...core.fields import Typed
from ...core.markup import Content
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import note
from ...parts.expansions import variables_text
from ...parts.stepper import play, stepper_screen, trace_job
from . import drills, quizzes
from .current_graph import GRAPH, SHOW, current_graph, shows_pipes
from .insertion import (
    MONK_R,
    board_size,
    pick_row,
    progress_card,
    result_offer,
    step_polynomial,
    take_graph,
)

#: The most rows inserted one after another.
ROWS_LIMIT = 12


def _against_pieri(scope: Scope, r: int, rows: tuple[int, ...], result: RCGraph) -> Content:
    """Whether inserting a falling row of letters has landed in a term of Pieri's rule."""
    if len(rows) < 2 or list(rows) != sorted(rows, reverse=True):
        return None
    tree = trace_job(scope, pieri_tree_row, scope.w, r, len(rows))
    if tree.value is None:
        return None
    w, terms = result.permutation, tree.value.result
    yes, no = ("one of them", "none of them") if len(terms) > 1 else ("that term", "not that term")
    verdict = f"is {yes}" if w in terms else f"is {no}: repeated insertion does not prove the rule"
    which = counted(len(terms), "term") + (f": {listed(sorted(terms))}" if len(terms) <= 6 else "")
    text = f"Pieri’s rule for h{sub(len(rows))}({variables_text(r)}) has {which}. {w} {verdict}."
    return note(text, testid="pieri-verdict")


def _rows(text: str) -> tuple[int, ...]:
    rows = parse_numbers(text)
    whole_number(len(rows), "The number of rows", most=ROWS_LIMIT)
    return tuple(rows)


ROWS = Typed(
    "i",
    "the rows to insert in; r unless given",
    label="Rows",
    parse=_rows,
    default=lambda scope: numbers_text([scope[MONK_R]]),
    limit=f"{ROWS_LIMIT} rows",
    write=numbers_text,
    width=4,
)


def _show(scope: Scope) -> Screen:
    graph, r, rows = current_graph(scope), scope[MONK_R], scope[ROWS]
    head = play(scope, monk_insert_rows, graph, r, rows)
    size, result = board_size(head.trace), head.trace.result
    ending = (_against_pieri(scope, r, rows, result), result_offer(result)) if head.at_end else ()
    return stepper_screen(
        head,
        "Click a row, down to row r, to insert a crossing there. Then step on.",
        insertion_scene(
            head.step.state,
            head.step.highlight,
            size,
            r,
            shows_pipes(scope),
            head.targets if head.predicting else row_targets(size, r),
        ),
        progress_card(head, ending),
        step_polynomial(scope, head),
    )


MODE = Mode(
    "insert",
    "Monk insertion",
    "Multiply one graph by a variable, by inserting a crossing that may bump others.",
    _show,
    fields=[MONK_R, ROWS, SHOW, GRAPH],
    actions={"row": pick_row, "take": take_graph},
    blames=ROWS,
    examples={
        "Figure 2, with r = 3": {"w": "135642", "g": "121431414251", "r": "3", "i": "3"},
        "Section 6: twice is not Pieri": {"w": "12543", "g": "131423", "r": "3", "i": "33"},
        "The smallest bump": {"w": "132", "g": "12", "r": "2", "i": "2"},
    },
    about=About(
        Topic.MONK,
        "It proves Monk’s rule with pictures, and extends Schensted’s insertion from tableaux "
        "to all rc-graphs.",
        "Each bump restores a graph of w and moves to a higher row, so bumping ends. The last "
        "crossing joins a strand up to r with one past r.",
        (Paper.BERGERON_BILLEY, "Algorithm 5.1 and Theorem 5.3"),
        also="pipe dream bumping Chevalley",
    ),
    quiz=quizzes.insertion,
    drill=drills.insertion,
)
