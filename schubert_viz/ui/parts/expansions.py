"""What an algorithm has made so far: its state's polynomial, and sums of Schubert polynomials."""

from collections.abc import Callable, Mapping, Sequence

from markupsafe import Markup

from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial, SchubertSum, monomial_text
from ...engine.prose import counted, letters, sub
from ...engine.rcgraphs import RCGraph
from ...engine.tableaux import shape_of
from ...notation.links import Link
from ..core.common_fields import PICK, SECOND_SUM_PAGE, SUM_PAGE
from ..core.fields import Position
from ..core.markup import Content, join, math, tag
from ..core.parsers import PAGE_LETTERS
from ..core.scope import Scope
from .controls import button, card, note, pager, setting
from .formulas import (
    AS_BUTTON,
    formula,
    polynomial_card,
    schubert_card,
    schubert_job,
    short_symbol,
    signed_sum,
)

#: About how many letters of permutations a page of an expansion holds.
_PAGE_LETTERS = 190
#: A coefficient's text grows as this power of its terms, since more of them are longer ones too.
_GROWTH = 1.4
#: How many terms are measured to choose the size of a page.
_SAMPLED = 50
#: The most terms of a coefficient that stand before its term.
_LONG_COEFFICIENT = 20
#: How many terms of a longer coefficient are on a page, once its term is clicked.
_COEFFICIENT_PAGE = 10


def uses(scope: Scope, w: Permutation) -> Markup:
    """Buttons that make ``w`` the current permutation, here or in another view."""
    if len(w) > PAGE_LETTERS:
        return note(f"It has {len(w)} letters, more than the page’s {PAGE_LETTERS}.")
    others = [
        button(title, "go", Link(key).changed({"w": w}), testid=f"open-{key}")
        for key, title in scope.workspace.views.titles.items()
        if key != scope.link.view and key != "debug"
    ]
    use = button(
        math(f"Make w = {w}" if len(w) < 10 else "Make it w"), "use", w, testid="use-result"
    )
    return tag("p", use, " or open it in ", others, cls="note uses")


def changing_card(
    scope: Scope,
    w: Permutation,
    before: Permutation | None,
    *footer: Content,
    reading: str = "is that of the top rc-graph",
) -> Markup:
    """The Schubert polynomial of ``w``, and how it differs from that of the step before."""
    new, old = schubert_job(scope, w).value, schubert_job(scope, before or w).value
    if new is None or old is None or before is None:
        return schubert_card(scope, w, footer, room=44)
    if w == before:
        said = note("This step did not change it.", testid="change")
        return polynomial_card(scope, new, short_symbol(w), said, footer, room=44)
    if len(old) <= 3 and len(text := str(old)) <= 40:
        change = f"Before this step it was {short_symbol(before)} = {text}."
    else:
        change = (
            f"Before this step it was {short_symbol(before)}: "
            f"{counted(len(old), 'term')} of degree {old.degree}."
        )
    # Every term is new, so the one that is marked is the one that can be read off w.
    said = note(change, testid="change")
    why = note(f"The lit term {reading}.") if len(new) > 1 else None
    lit = RCGraph.top(w).weight, ()
    return polynomial_card(scope, new, short_symbol(w), said, why, footer, lit=lit, room=44)


def coefficient_text(coefficient: int | Polynomial, alphabets: str) -> str:
    """A coefficient, ready to stand before its term. A long one only says how long it is."""
    p = Polynomial() + coefficient
    if len(p) > _LONG_COEFFICIENT:
        return f"[{counted(len(p), 'term')}]"
    return f"({p.text(alphabets)})" if len(p) > 1 else p.text(alphabets)


def _long_coefficient(scope: Scope, coefficient: int | Polynomial, alphabets: str) -> Content:
    """A page of a coefficient that is too long to stand before its term."""
    if isinstance(coefficient, int) or len(coefficient) <= _LONG_COEFFICIENT:
        return None
    pages = -(-len(coefficient) // _COEFFICIENT_PAGE)
    page = scope.page(SECOND_SUM_PAGE, pages)
    terms: list[tuple[bool, Content]] = []
    for m in coefficient.monomials()[(page - 1) * _COEFFICIENT_PAGE : page * _COEFFICIENT_PAGE]:
        c = coefficient.coefficient(*m)
        terms.append((c < 0, tag("span", math(monomial_text(m, c, alphabets)), cls="term")))
    body = "⋯ " if page > 1 else "", signed_sum(terms, page == 1), " +\u00a0⋯" * (page < pages)
    turn = pager(SECOND_SUM_PAGE.name, page, pages, "the coefficient")
    return note("The chosen term’s coefficient:"), formula("", body, "coefficient"), turn


def _factor(text: str) -> tuple[bool, str]:
    """Whether a coefficient is negative, and the text that stands before its term."""
    return text.startswith("−"), "" if text in ("1", "−1") else text.removeprefix("−") + " "


def _length(w: Permutation, coefficient: int | Polynomial) -> float:
    """About how many letters a term takes."""
    terms = len(Polynomial() + coefficient)
    written = 2 * terms**_GROWTH if terms <= _LONG_COEFFICIENT else len("[100 terms]")
    return float(len(letters(w)) + 1 + written)


def expansion_card(
    scope: Scope,
    left: str,
    terms: Mapping[Permutation, int | Polynomial],
    *footer: Content,
    new: Sequence[Permutation] = (),
    mark: str = "new",
    done: bool = True,
    title: str = "Product",
    testid: str = "product",
    symmetric: int | None = None,
    double: bool = False,
    quantum: bool = False,
    written: Callable[[Permutation], str] | None = None,
    paging: Position = SUM_PAGE,
    name: Callable[[Permutation], str] | None = None,
) -> Markup:
    """A sum of Schubert polynomials, with ``new`` ones marked. A term offers its uses.

    With ``symmetric`` = n, variable j of a coefficient stands for eⱼ in n variables.
    ``written`` gives a term's coefficient in another form.
    """
    total = SchubertSum(terms, double, symmetric, quantum)
    scope.formulas.append((title, total))
    name = name or total.symbol
    order = list(terms)
    lengths = [
        len(w) + 1 + len(written(w)) if written else _length(w, terms[w]) for w in order[:_SAMPLED]
    ]
    size = max(int(_PAGE_LETTERS * len(lengths) / max(sum(lengths), 1)), 1)
    pages = max(-(-len(order) // size), 1)
    wanted = scope[PICK]
    picked = next((w for w in order if str(w) == wanted), None) if wanted else None
    focus = picked or next(iter(new), None)
    home = order.index(focus) if focus and focus in terms else 0
    page = scope.page(paging, pages, home // size + 1)
    summands: list[tuple[bool, Content]] = []
    for w in order[(page - 1) * size : page * size]:
        negative, factor = _factor(
            written(w) if written else coefficient_text(terms[w], total.alphabets)
        )
        chosen = w == picked
        cls = f"term {mark}" if w in new else "term"
        value = setting(pick=None if chosen else str(w), **{paging.name: page})
        attributes = {**AS_BUTTON, "testid": f"{testid}-term"}
        term = tag(
            "span",
            math(factor + name(w) if name(w) != "1" or not factor else factor.strip()),
            cls="term lit" if chosen else cls,
            act="set",
            data_value=value,
            **attributes,
        )
        summands.append((negative, term))
    unfinished = " +\u00a0⋯" if page < pages or (order and not done) else ""
    body = join("⋯ " if page > 1 else "", signed_sum(summands, page == 1), unfinished)
    nothing = "0" if done else "⋯"
    count = counted(len(order), "term") + ("" if done else " so far")
    long = None
    if picked is not None and not written:
        long = _long_coefficient(scope, terms[picked], total.alphabets)
    return card(
        title,
        formula(left, body if order else nothing, testid),
        long,
        uses(scope, picked) if picked else None,
        footer,
        aside=(
            tag("span", count, testid=f"{testid}-count"),
            pager(paging.name, page, pages, "terms"),
        ),
        cls="done" if done else "",
        key=testid,
    )


def variables_text(k: int) -> str:
    """The first ``k`` variables."""
    names = [str(Polynomial.x(i)) for i in ((1, k) if k > 3 else range(1, k + 1))]
    return (", …, " if k > 3 else ", ").join(names)


def times(u: Permutation, v: Permutation) -> str:
    """The left side of a product."""
    return f"{short_symbol(u)} · {short_symbol(v).replace('{w}', '{v}')}"


def schur_name(w: Permutation) -> str:
    """The name of a Grassmannian permutation's polynomial as a Schur polynomial."""
    return f"s{sub(*shape_of(w))}" if w.descents else "1"
