"""Polynomials on the page: typeset, paged, and with the terms that matter marked."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import groupby
from typing import TypeVar

from markupsafe import Markup

from ...engine.permutations import Permutation
from ...engine.polynomials import Monomial, Polynomial, counting, expanding, monomial_text
from ...engine.prose import counted
from ..core.common_fields import TERMS_PAGE
from ..core.fields import Position
from ..core.jobs import Job
from ..core.markup import NOTHING, Content, join, math, tag
from ..core.scope import Scope
from .controls import button, card, note, pager

T = TypeVar("T")
#: Steps of work that the page gives to a count, and to a polynomial. See ``WORK_LIMIT``.
COUNT_WORK, POLYNOMIAL_WORK = 2_000_000, 6_000_000
#: About how many variables a page of a polynomial holds.
_PAGE_VARIABLES = 72
#: A page grows by up to this factor, if it then holds the whole polynomial.
_STRETCH = 1.25
#: A formula is set smaller if a term has more variables than this; and larger if it is this short.
_LONG_TERM, _SHORT_VARIABLES, _SHORT_TERMS = 14, 9, 4
#: How many terms are looked at to see whether two polynomials have any in common.
_COMPARED = 50
#: The attributes of a term that can be clicked.
AS_BUTTON = {"role": "button", "tabindex": 0, "testid": "term"}


class Changed:
    """The monomials of ``new`` whose coefficient was another in ``old``.

    If the degree has changed then they all are, which says nothing, and so none counts.
    """

    def __init__(self, new: Polynomial, old: Polynomial) -> None:
        self._new, self._old = new, old
        self._is_telling = not old or new.degree == old.degree or self._shares_a_term()

    def _shares_a_term(self) -> bool:
        return any(self._old.coefficient(*m) for m in self._new.monomials()[-_COMPARED:])

    def __contains__(self, monomial: Monomial) -> bool:
        return self._is_telling and self._new.coefficient(*monomial) != self._old.coefficient(
            *monomial
        )


def count_job(scope: Scope, w: Permutation) -> Job[int]:
    """The number of rc-graphs of ``w``."""
    return scope.jobs.get(("count", w), lambda: counting(w, COUNT_WORK))


def schubert_job(scope: Scope, w: Permutation, double: bool = False) -> Job[Polynomial]:
    """The Schubert polynomial of ``w``, or the ``double`` one."""
    key = "schubert", w, double
    return scope.jobs.get(key, lambda: expanding(w, POLYNOMIAL_WORK, double=double))


def absence(job: Job[T], what: str) -> Markup:
    """Why the result of ``job`` is not here: it is on its way, cancelled, or past a limit."""
    if job.running:
        bar = tag("progress", aria_label="Progress")
        stop = button("Cancel", "cancel", testid="cancel")
        return tag(
            "p",
            math(f"Working out {what}… "),
            tag("span", data_status=True, data_own=True),
            bar,
            stop,
            cls="note",
            testid="working",
        )
    if job.cancelled:
        again = button("Start again", "resume", testid="resume")
        return tag("p", math(f"You cancelled working out {what}. "), again, cls="note")
    if job.failed:
        again = button("Try again", "resume", testid="resume")
        return tag(
            "p",
            math(f"Could not work out {what}. "),
            job.error,
            " ",
            again,
            cls="note",
            testid="failed",
        )
    return note(f"Too large to work out {what} here. {job.error}", testid="too-large")


def signed_sum(terms: Sequence[tuple[bool, Content]], first: bool = True) -> Markup:
    """Terms, each with whether it is negative, between their signs."""
    parts: list[Content] = []
    for index, (negative, term) in enumerate(terms):
        plus, minus = ("", "−") if first and not index else ("+ ", "− ")
        sign = minus if negative else plus
        parts += [" " if index else "", tag("span", sign, term, cls="summand")]
    return join(parts)


def _by_degree(
    monomials: Sequence[Monomial], terms: Sequence[tuple[bool, Content]], first: bool
) -> Markup:
    """:func:`signed_sum`, with a heading before the terms of each degree."""
    parts: list[Content] = []
    pairs = zip(monomials, terms, strict=True)
    for degree, group in groupby(pairs, lambda pair: sum(map(sum, pair[0]))):
        heading = tag("span", cls="degree", data_degree=degree, testid="degree")
        total = signed_sum([term for _, term in group], first and not parts)
        parts += [" " if parts else "", heading, total]
    return join(parts)


@lru_cache(maxsize=512)
def _term(
    monomial: Monomial, coefficient: int, alphabets: str, cls: str, sets: str | None
) -> Markup:
    text = math(monomial_text(monomial, coefficient, alphabets))
    if sets is None:
        return tag("span", text, cls=cls)
    return tag("span", text, cls=cls, act="set", data_value=sets, **AS_BUTTON)


def paged_terms(
    scope: Scope,
    p: Polynomial,
    paging: Position = TERMS_PAGE,
    *,
    lit: Monomial | None = None,
    changed: Changed | None = None,
    click: Callable[[Monomial], str] | None = None,
    room: int = _PAGE_VARIABLES,
    part: Polynomial | None = None,
    graded: bool = False,
) -> tuple[Markup, Markup]:
    """One page of ``p``, and its pager. Unless ``paging`` says which, the page is that of ``lit``.

    ``click`` gives the parameters that a click on a term sets. The terms of ``part`` are lit too.
    If ``graded``, the degrees rise, and each starts a line.
    """
    monomials = p.graded() if graded else p.monomials()
    if not monomials:
        return Markup("0"), NOTHING
    variables = max(sum(1 for e in xs + ys if e) for xs, ys in (monomials[0], monomials[-1]))
    size = max(room // (variables + 1), 2)
    if len(monomials) <= size * _STRETCH and not scope.has(paging):
        size = len(monomials)
    pages = -(-len(monomials) // size)
    home = (lit and p.position(lit)) or 0
    if graded and lit and p.coefficient(*lit):
        home = monomials.index(lit)
    page = scope.page(paging, pages, home // size + 1)
    shown = monomials[(page - 1) * size : page * size]
    terms: list[tuple[bool, Content]] = []
    for monomial in shown:
        coefficient = p.coefficient(*monomial)
        cls = "term new" if changed and monomial in changed else "term"
        if monomial == lit or (part and part.coefficient(*monomial)):
            cls = "term lit"
        term = _term(monomial, coefficient, p.alphabets, cls, click(monomial) if click else None)
        terms.append((coefficient < 0, term))
    body = join(
        "⋯ " if page > 1 else "",
        _by_degree(shown, terms, page == 1) if graded else signed_sum(terms, page == 1),
        (" ", tag("span", "+ ⋯", cls="summand")) if page < pages else None,
    )
    return body, pager(paging.name, page, pages, "terms")


def formula(left: str, right: Content, testid: str | None = None) -> Markup:
    """``left = right`` in display type. Only ``right`` carries the ``testid``."""
    name = tag("span", math(left + "\u00a0="), cls="name") if left else None
    body = tag("span", right, testid=testid)
    variables, terms = body.count("<i>"), max(body.count("summand"), 1)
    cls = "formula"
    if variables > _LONG_TERM * terms:
        cls = "formula long"
    elif variables <= _SHORT_VARIABLES and terms <= _SHORT_TERMS:
        cls = "formula short"
    return tag("div", name, " ", body, cls=cls)


def short_symbol(w: Permutation, double: bool = False) -> str:
    """The name of the Schubert polynomial of ``w``, short enough to stand before it."""
    name = w.symbol if len(w) <= 12 else "𝔖_{w}"
    return f"{name}(x; y)" if double else name


def polynomial_card(
    scope: Scope,
    p: Polynomial,
    left: str,
    *footer: Content,
    title: str = "Schubert polynomial",
    lit: Monomial | None = None,
    changed: Changed | None = None,
    click: Callable[[Monomial], str] | None = None,
    room: int = _PAGE_VARIABLES,
    part: Polynomial | None = None,
    graded: bool = False,
) -> Markup:
    """The polynomial panel."""
    scope.formulas.append((title, p))
    body, pages = paged_terms(
        scope, p, lit=lit, changed=changed, click=click, room=room, part=part, graded=graded
    )
    aside = tag("span", counted(len(p), "term"), testid="term-count"), pages
    shown = formula(left, body, "polynomial")
    return card(title, shown, footer, aside=aside, key="polynomial")


def schubert_card(
    scope: Scope,
    w: Permutation,
    *footer: Content,
    double: bool = False,
    lit: Monomial | None = None,
    click: Callable[[Monomial], str] | None = None,
    room: int = _PAGE_VARIABLES,
) -> Markup:
    """The panel for the Schubert polynomial of ``w``, or for why it is missing."""
    job = schubert_job(scope, w, double)
    title = "Double Schubert polynomial" if double else "Schubert polynomial"
    if job.value is None:
        why = tag("div", absence(job, "the polynomial"), testid="polynomial")
        return card(title, why, footer, key="polynomial")
    left = short_symbol(w, double)
    return polynomial_card(
        scope, job.value, left, footer, title=title, lit=lit, click=click, room=room
    )
