"""Divided differences along a word, with the orders and the term counts."""

from markupsafe import Markup

from ....draw.charts import counts_chart
from ....draw.networks import order_scene
from ....draw.permutations.codes import line_scene
from ....draw.scene import Scene, side_by_side
from ....engine.permutations.codes import longest
from ....engine.polynomials import Monomial, Polynomial, monomial_text
from ....engine.prose import letters, sub
from ....engine.recursions.differences import Descent, divided_differences, walk, word_between
from ....kinds import value_scene
from ....notation.links import Link
from ...core.about import About, Paper, Topic
from ...core.common_fields import PAGE
from ...core.fields import Choice, Lasts
from ...core.markup import Content, math, picture, tag
from ...core.mode import Mode, Screen
from ...core.parsers import page_permutation
from ...core.playhead import Playhead
from ...core.scope import Scope
from ...parts.controls import card, note, pager, plot_holder
from ...parts.descents import WORD, N, Word, along, descending, typed_word
from ...parts.formulas import polynomial_card, short_symbol, signed_sum
from ...parts.stepper import play, stepper_screen, trace_job, with_cards
from . import drills, quizzes

#: The largest group whose orders are drawn.
ORDER_LIMIT = 5
#: The most terms on a page, terms in the image of each, and letters of a word in the legend.
_ROWS, _IMAGES, _NAMED = 7, 6, 12
ORDER = Choice(
    "order",
    "the terms, or an order on the group",
    label="Drawing",
    options={None: "Terms", "weak": "Weak", "bruhat": "Bruhat"},
    lasts=Lasts.MODE,
)
Head = Playhead[Polynomial, Descent]


def _image(p: Polynomial, monomial: Monomial, i: int) -> Polynomial:
    return Polynomial.monomial(*monomial, p.coefficient(*monomial)).divided_difference(i)


def _kept(before: Polynomial, after: Polynomial, source: Monomial, made: Monomial, i: int) -> int:
    """How many of the copies of ``made`` that ∂ gives from ``source`` do not cancel.

    Several terms can give the same monomial. The copies that are left in ``after`` are shared out
    among them, to those with more of xᵢ first.
    """
    xs = [*source[0], *[0] * (i + 1)]
    left = after.coefficient(*made)
    while xs[i]:
        xs[i - 1], xs[i] = xs[i - 1] + 1, xs[i] - 1
        left -= before.coefficient(xs)
    return max(0, min(left, before.coefficient(*source)))


def _terms_table(scope: Scope, head: Head) -> Content:
    """What the step's ∂ makes of each term. Terms that cancel are struck out."""
    before, after, i = head.previous.state, head.step.state, head.step.highlight.letter
    if i is None:
        return tag("p", math(str(after)), cls="display")
    pages = -(-len(before) // _ROWS)
    page = scope.page(PAGE, pages)
    rows = []
    for monomial in before.monomials()[(page - 1) * _ROWS : page * _ROWS]:
        image, terms = _image(before, monomial, i), []
        for made in image.monomials()[:_IMAGES]:
            c = image.coefficient(*made)
            kept = _kept(before, after, monomial, made, i) if c > 0 else 0
            if kept:
                terms.append((False, tag("span", math(monomial_text(made, kept)), cls="term new")))
            if kept != c:
                gone = math(monomial_text(made, c - kept))
                terms.append((c < 0, tag("span", gone, cls="term gone", testid="cancelled")))
        source = math(f"∂{sub(i)} {monomial_text(monomial, before.coefficient(*monomial))}")
        result = (signed_sum(terms) or "0", " + ⋯" if len(image) > _IMAGES else "")
        rows.append(tag("tr", tag("th", source, scope="row"), tag("td", "="), tag("td", result)))
    table = tag("table", tag("tbody", rows), cls="working")
    return tag(
        "div",
        table,
        pager("page", page, pages, "terms"),
        cls="scroller centred",
        data_scrolls=True,
        data_most=1.5,
    )


def _counts(scope: Scope, n: int, word: Word, head: Head, screen: Screen) -> Markup:
    """Remark 4.3: the term counts along this word, and along the two extreme ones."""
    series = {word: [len(step.state) for step in head.trace.steps]}
    for last in (False, True):
        other = word_between(longest(n), scope.w, last) or ()
        job = trace_job(scope, divided_differences, scope.w, other, n)
        if job.value:
            series[other] = [len(step.state) for step in job.value.steps]
    screen.chart = counts_chart(series, head.index)
    keys = (
        tag(
            "span",
            letters(other[:_NAMED]) + ("…" if len(other) > _NAMED else ""),
            cls="key dashed" if k else "key",
            style=f"--tint:var(--c{k})",
        )
        for k, other in enumerate(series)
    )
    return card(
        "Terms along each word",
        plot_holder(screen.chart.description),
        tag("p", keys, cls="legend"),
        aside="Remark 4.3",
        key="counts",
    )


def _show(scope: Scope) -> Screen:
    n, order, word = scope[N], scope[ORDER], scope[WORD]
    head = play(scope, divided_differences, scope.w, word, n)
    p, (u, letter, _) = head.step.state, head.step.highlight
    figure: Content | Scene
    if order and n <= ORDER_LIMIT:
        lead = "The path goes down from the longest permutation. Click any permutation to go to it."
        figure = order_scene(
            n, order == "bruhat", [s.highlight.permutation for s in head.trace.steps], head.index
        )
    else:
        lead = "Step on, or click a gold ∂ to choose the descent yourself."
        body = (
            note(f"The orders are drawn for n up to {ORDER_LIMIT}.")
            if order
            else _terms_table(scope, head)
        )
        figure = tag("div", picture(line_scene(u, n, letter)), body, cls="stack")
    screen = stepper_screen(head, lead, figure)
    if not isinstance(figure, Scene):
        screen.drawing = side_by_side(line_scene(u, n, letter), value_scene(p), down=True)
    panel = polynomial_card(scope, p, short_symbol(u), lit=(u.code, ()), room=36)
    screen.side = with_cards(head, panel, _counts(scope, n, word, head, screen))
    return screen


def _descend(scope: Scope, letter: str) -> Link | None:
    return descending(scope, scope.playhead.index, letter) if scope.playhead else None


def _reach(scope: Scope, text: str) -> Link:
    """Go to a permutation, by as much of the word so far as leads there."""
    n, target = scope[N], page_permutation(text)
    word = scope[WORD]
    path = walk(word, n)
    kept = max(k for k, u in enumerate(path) if word_between(u, target) is not None)
    return along(scope, word[:kept] + (word_between(path[kept], target) or ()), n)


MODE = Mode(
    "differences",
    "Divided differences",
    "Make the polynomial as it is defined, from the staircase monomial down.",
    _show,
    fields=[ORDER, WORD, N],
    actions={"descend": _descend, "reach": _reach, "word": typed_word},
    blames=WORD,
    examples={
        "Remark 4.3: the long way to 1432": {"w": "1432", "n": "5", "word": "4321234"},
        "Remark 4.3: the short way": {"w": "1432", "n": "5", "word": "1234321"},
        "2143 in the weak order": {"w": "2143", "order": "weak"},
        "13524 in the Bruhat order": {"w": "13524", "order": "bruhat"},
    },
    about=About(
        Topic.RECURSION,
        "This is Lascoux and Schützenberger’s definition. Every other way to get the polynomial "
        "is a theorem about it.",
        "Divided differences obey the same braid relations as simple transpositions, so every "
        "route down to w gives the same polynomial.",
        (Paper.WINKEL, "section 1"),
        also="definition BGG Demazure operator weak order",
    ),
    quiz=quizzes.differences,
    drill=drills.descents,
)
