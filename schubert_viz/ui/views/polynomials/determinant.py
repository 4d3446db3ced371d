"""The determinant of Corollary 5.3, which SymPy evaluates."""

from ....engine.products.littlewood import shape_text
from ....engine.prose import sub
from ....engine.recursions.determinant import Determinant, determinant_of
from ....notation.terms import from_terms, to_terms
from ...core.about import About, Paper, Topic
from ...core.common_fields import SUM_PAGE
from ...core.errands import sympy_job
from ...core.fields import Flag
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, note, setting
from ...parts.formulas import (
    absence,
    formula,
    paged_terms,
    schubert_card,
    schubert_job,
    short_symbol,
)

#: The most rows of a determinant that SymPy is given.
DETERMINANT_LIMIT = 6
EVALUATE = Flag("run", "SymPy evaluates the determinant")


def _matrix(found: Determinant, w: str) -> Content:
    rows = []
    for i in range(1, found.size + 1):
        *binomials, monomial = found.last(i)
        last = "".join(f"({p})" for p in binomials) + str(monomial) if all(binomials) else "0"
        rows.append(
            tag("tr", [tag("td", math(text)) for text in (*map(str, found.powers(i)), last)])
        )
    fraction = tag(
        "span",
        tag("span", math(str(found.factor))),
        tag("span", math(f"V{sub(found.size)}")),
        cls="fraction",
    )
    table = tag("table", tag("tbody", rows), cls="determinant", testid="matrix")
    return tag(
        "div",
        tag("div", tag("span", math(f"{w} =")), fraction, table, cls="equation"),
        cls="scroller",
        data_scrolls=True,
    )


def _evaluation(scope: Scope, found: Determinant) -> Content:
    if not scope[EVALUATE]:
        return tag(
            "p",
            button("Evaluate with SymPy", "set", setting(run=1), cls="primary", testid="evaluate"),
        )
    job = sympy_job(
        scope, "determinant", found, lambda: [list(map(to_terms, row)) for row in found.matrix()]
    )
    if job.value is None:
        return absence(job, "the determinant")
    value, expected = from_terms(job.value) * found.factor, schubert_job(scope, scope.w).value
    body, pages = paged_terms(scope, value, SUM_PAGE)
    verdict = ""
    if expected is not None:
        verdict = f"It {'equals' if value == expected else 'differs from'} the Schubert polynomial."
    return formula("", body, "value"), pages, note(verdict, testid="verdict")


def _show(scope: Scope) -> Screen:
    found, panel = determinant_of(scope.w), schubert_card(scope, scope.w)
    lead = "Between two Schur polynomials, the up stair holds quotients of determinants."
    if found is None or found.size > DETERMINANT_LIMIT:
        reason = (
            f"This determinant has {found.size} rows. The limit is {DETERMINANT_LIMIT}."
            if found
            else (
                "This w has no such determinant. Take the first 0 out of its code, and lower the "
                "entries before it by 1. Up to the last entry that is not 0, what is left must "
                "never fall."
            )
        )
        offer = button("Show an example", "example", next(iter(MODE.examples)), testid="offer")
        return Screen(lead, note(reason, "centred", testid="no-determinant"), offer, side=panel)
    caption = (
        f"λ = {shape_text(found.shape)}, and the code’s first 0 is at r = {found.r}. "
        f"V{sub(found.size)} is the product of all x_{{i}} − x_{{j}} with i < j."
    )
    side = (
        card(
            "Its value",
            _evaluation(scope, found),
            aside="Winkel, Corollary 5.3",
        ),
        panel,
    )
    return Screen(lead, _matrix(found, short_symbol(scope.w)), caption=math(caption), side=side)


MODE = Mode(
    "determinant",
    "Determinants",
    "Write a polynomial as a quotient of determinants, as Schur polynomials are.",
    _show,
    fields=[EVALUATE],
    suits=lambda w: determinant_of(w) is not None,
    examples={
        "The code 20200": {"w": "31524"},
        "The code 23000": {"w": "35124"},
        "The code 01200": {"w": "13524"},
    },
    about=About(
        Topic.SCHUR,
        "It carries the oldest formula for Schur polynomials to some that are not symmetric.",
        "On the up stair these polynomials lie between two Schur polynomials, and each divided "
        "difference changes only the last column of the determinant.",
        (Paper.WINKEL, "Corollary 5.3"),
        also="bialternant Vandermonde Jacobi",
    ),
)
