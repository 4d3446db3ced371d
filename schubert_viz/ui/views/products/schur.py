"""Schur products by tableaux, beside the same product of Schubert polynomials."""

from collections import Counter

from ....draw.tableaux import tableau_scene
from ....engine.products.littlewood import littlewood_richardson
from ....engine.prose import counted
from ....engine.tableaux import Partition, Tableau, grassmannian
from ...core.about import About, Paper, Topic
from ...core.common_fields import SECOND_SUM_PAGE
from ...core.markup import Content, picture, tag
from ...core.mode import Mode, Screen
from ...core.playhead import Playhead
from ...core.scope import Scope
from ...parts.controls import button, card, note
from ...parts.expansions import expansion_card, times
from ...parts.formulas import absence, schubert_card
from ...parts.stepper import play, stepper_screen
from . import puzzles, quizzes
from .product import product_job
from .puzzles import RULE
from .shapes import FIRST, SECOND, shapes_card, variables

_SHOWN = 9


def _figure(
    head: Playhead[Tableau, int, dict[Partition, int]], found: list[tuple[int, Tableau]]
) -> Content:
    rows, letter = head.step.state, head.step.highlight
    room = (
        max(map(len, head.trace.result)),
        max((shape[0] for shape in head.trace.result if shape), default=1),
    )
    roles = {
        (i, j): "lit"
        for i, row in enumerate(rows, 1)
        for j, entry in enumerate(row, 1)
        if entry == letter > 0
    }
    earlier = [
        button(
            picture(tableau_scene(tableau)),
            "step",
            index,
            cls="tile",
            testid="tableau",
        )
        for index, tableau in found[-_SHOWN:]
    ]
    gallery = tag("div", tag("div", earlier, cls="tiles"), cls="scroller", data_scrolls=True)
    return tag("div", picture(tableau_scene(rows, roles, room)), gallery, cls="split tableaux")


def _show(scope: Scope) -> Screen:
    if scope[RULE]:
        return puzzles.puzzle_screen(scope)
    shapes = scope[FIRST], scope[SECOND]
    head = play(scope, littlewood_richardson, *shapes)
    k = variables(scope)
    u, v = (grassmannian(shape, k) for shape in shapes)
    found = [
        (n, s.state)
        for n, s in enumerate(head.trace.steps[: head.index + 1])
        if s.rule == "tableau"
    ]
    counts = Counter(rows.shape for _, rows in found)
    terms = {grassmannian(shape, k): c for shape, c in counts.items()}
    current = grassmannian(head.step.state.shape, k)
    new = [current] if head.step.rule == "tableau" else []
    job = product_job(scope, u, v)
    title = f"As Schubert polynomials, in {counted(k, 'variable')}"
    if job.value is None:
        other = card(title, absence(job, "the product"))
    else:
        same = (
            note(
                "The two products agree." if job.value == terms else "The two products differ.",
                testid="verdict",
            )
            if head.at_end
            else None
        )
        other = expansion_card(
            scope,
            times(u, v),
            job.value,
            same,
            new=new,
            title=title,
            testid="schubert-product",
            paging=SECOND_SUM_PAGE,
        )
    return stepper_screen(
        head,
        "Grey boxes are λ. Beside the tableau in hand are those found so far.",
        _figure(head, found),
        shapes_card(scope, counts, head.step.state.shape if new else None, head.at_end),
        None if head.predicting and not head.at_end else other,
        schubert_card(scope, current, room=20),
    )


MODE = Mode(
    "schur",
    "Schur products",
    "Count Littlewood–Richardson tableaux or Knutson–Tao puzzles, and check the product.",
    _show,
    fields=[RULE, FIRST, SECOND, *puzzles.FIELDS],
    actions=puzzles.ACTIONS,
    blames=SECOND,
    uses_w=False,
    main="product",
    examples={
        "(2, 1) squared": {"a": "21", "b": "21"},
        "Pieri’s rule": {"a": "31", "b": "2"},
        "Two puzzles with one bottom": {
            "a": "21",
            "b": "21",
            "rule": "puzzles",
            "k": "3",
            "n": "6",
        },
        "Lay a small puzzle by hand": {"a": "1", "b": "1", "rule": "hand"},
    },
    about=About(
        Topic.SCHUR,
        "For Schur polynomials a rule with no cancellation is known. It is the model for the "
        "one that Schubert polynomials lack.",
        "The boxes of each letter are one use of Pieri’s rule. Alone, that would multiply by a "
        "product of complete symmetric polynomials, which has s_{μ} and may have more. Letting no "
        "letter get ahead of the one before it removes the excess.",
        (Paper.AMATO, "section 1.3, for the tableaux"),
        second_source=(Paper.KNUTSON_TAO_WOODWARD, "for the puzzles"),
        also="Littlewood–Richardson rule LR coefficients Young tableaux Knutson Tao Woodward "
        "puzzle pieces",
    ),
    quiz=quizzes.schur,
)
