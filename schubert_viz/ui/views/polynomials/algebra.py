"""Factoring and substitution, by SymPy."""

import re

from ....engine.errors import InputError
from ....engine.polynomials import Polynomial
from ....engine.prose import counted
from ....notation.terms import from_terms, to_terms
from ....notation.text import parse_number, quoted
from ...core.about import About, Paper, Topic
from ...core.common_fields import SUM_PAGE
from ...core.errands import sympy_job
from ...core.fields import Choice, Flag, Lasts, Typed
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.parsers import page_polynomial, polynomial_reading
from ...core.scope import Scope
from ...parts.controls import button, card, note, pager, setting
from ...parts.field_controls import control
from ...parts.formulas import (
    absence,
    polynomial_card,
    schubert_card,
    schubert_job,
)
from .long_results import paged, product_pieces, quotient_pieces

#: The most terms of a polynomial that SymPy is given.
SYMPY_TERMS = 5_000
_SHOWN_TERMS = 12


def _values(text: str) -> tuple[tuple[Polynomial, Polynomial, int], ...]:
    """Assignments such as ``x1 = 1/2, x2 = x1 + 1``: the variable, a numerator, a denominator."""
    values = {}
    for part in filter(str.strip, re.split(r"[,;]", text)):
        name, equals, value = part.partition("=")
        top, _, bottom = value.partition("/")
        variable = page_polynomial(name) if equals else None
        if (
            not variable
            or len(variable) != 1
            or str(variable)[0] not in "xy"
            or variable.degree != 1
        ):
            raise InputError(
                f"{quoted(part.strip())} should be like x1 = 2, x1 = 1/2 or x1 = x2 + 1."
            )
        numerator = page_polynomial(top)
        if any(polynomial_reading(side).words != "a polynomial" for side in (name, top)):
            raise InputError("Here the variables are those shown on the page, from x1.")
        if bottom and len(numerator) > 1 and not re.fullmatch(r"\s*\([^()]*\)\s*", top):
            raise InputError(f"In {quoted(part.strip())}, put brackets round what is divided.")
        if variable in values:
            raise InputError(f"{variable} is given two values.")
        values[variable] = variable, numerator, parse_number(bottom or "1", "A denominator")
    return tuple(values.values())


TASK = Choice(
    "do",
    "what SymPy does",
    label="Task",
    options={"factor": "Factor", "substitute": "Substitute"},
    clears=[SUM_PAGE],
    lasts=Lasts.MODE,
)
TYPED = Typed(
    "p",
    "a polynomial in place of that of w",
    label="Polynomial",
    parse=lambda text: page_polynomial(text) if text else None,
    reader=polynomial_reading,
    width=12,
)
VALUES = Typed(
    "values",
    "what is substituted",
    label="Values",
    parse=_values,
    default="x₁ = 1, x₂ = 2",
    width=12,
    when=lambda scope: scope[TASK] == "substitute",
    lasts=Lasts.MODE,
)
DOUBLE = Flag(
    "double",
    "the double polynomial",
    label="Use the double polynomial",
    in_toolbar=False,
    clears=[SUM_PAGE],
    lasts=Lasts.MODE,
)


def _result(scope: Scope, p: Polynomial, task: str) -> Content:
    if len(p) > SYMPY_TERMS:
        return note(
            f"SymPy is given up to {SYMPY_TERMS:,} terms, and this has {len(p):,}.",
            testid="too-large",
        )
    if task == "factor":
        job = sympy_job(scope, task, p, lambda: to_terms(p))
    else:
        values = scope[VALUES]
        job = sympy_job(
            scope,
            task,
            (p, values),
            lambda: [to_terms(p), [[to_terms(v), to_terms(t), d] for v, t, d in values]],
        )
    if job.value is None:
        return absence(job, "the result")
    remark = None
    if task == "factor":
        constant = from_terms(job.value[0])
        factors = [(from_terms(terms), power) for terms, power in job.value[1]]
        pieces = product_pieces(constant, factors)
        if sum(power for _, power in factors) <= 1 and constant in (1, -1):
            remark = note("This does not factor.", "centred", testid="irreducible")
    else:
        pieces = quotient_pieces(*map(from_terms, job.value))
    pages = paged(pieces)
    page = scope.page(SUM_PAGE, len(pages))
    return tag(
        "div",
        tag("p", math(pages[page - 1]), cls="display", testid="value"),
        pager(SUM_PAGE.name, page, len(pages), "the result"),
        remark,
        cls="scroller centred",
        data_scrolls=True,
        data_most=1.3,
    )


def _invitation(p: Polynomial) -> Content:
    """The polynomial, before anything has been asked of it."""
    shown = str(p) if len(p) <= _SHOWN_TERMS else counted(len(p), "term")
    tasks = [(button(words, "set", setting(do=key)), " ") for key, words in TASK.options.items()]
    body = (
        tag("p", math(shown), cls="display"),
        tag("p", tasks),
        note("SymPy loads when it is first needed."),
    )
    return tag("div", body, cls="scroller centred", data_most=1.3)


def _show(scope: Scope) -> Screen:
    task, double, typed = scope[TASK], scope[DOUBLE], scope[TYPED]
    lead = "Choose what SymPy should do with the polynomial shown, or type another."
    p: Polynomial | None
    if typed is not None:
        p = typed
        panel = polynomial_card(scope, p, "", title="Your polynomial")
    else:
        p = schubert_job(scope, scope.w, double).value
        panel = schubert_card(scope, scope.w, double=double)
    figure: Content = note("SymPy loads when it is first needed.", "centred")
    if p is not None:
        figure = _result(scope, p, task) if task else _invitation(p)
    options = None if typed is not None else card(None, tag("p", control(scope, DOUBLE)))
    return Screen(lead, figure, side=(panel, options))


MODE = Mode(
    "algebra",
    "Factor and substitute",
    "Have SymPy factor a polynomial, or put values into it.",
    _show,
    fields=[TYPED, VALUES, TASK, DOUBLE],
    examples={
        "13524 factors": {"w": "13524", "do": "factor"},
        "The double polynomial of 321": {"w": "321", "double": "1", "do": "factor"},
        "Count the graphs of 1432": {
            "w": "1432",
            "do": "substitute",
            "values": "x₁ = 1, x₂ = 1, x₃ = 1",
        },
    },
    about=About(
        Topic.BASIS,
        "Factors and values often show a pattern that a long list of terms hides.",
        "The engine expands the polynomial, and SymPy does the rest exactly. With every x at 1, "
        "the value is the number of rc-graphs.",
        (
            Paper.BERGERON_BILLEY,
            "Corollary 3.3 for that value, and Corollary 3.10 for some factors",
        ),
        also="SymPy evaluate specialise specialize factorise",
    ),
)
