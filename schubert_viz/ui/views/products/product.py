"""Any product, by the fast path."""

from dataclasses import replace
from typing import Any

from markupsafe import Markup

from ....draw.permutations.matrices import rothe_scene, rothe_thumbnail
from ....draw.scene import side_by_side
from ....engine.chains import Expansion
from ....engine.permutations import Permutation
from ....engine.polynomials import Polynomial, SchubertSum
from ....engine.products.deformed import Ring, check_flag, multiplying_in
from ....engine.products.multiply import multiplying
from ....engine.prose import counted, listed, sub
from ....notation.permutations import parse_permutation
from ....notation.text import parse_number
from ...core.about import About, Paper, Topic
from ...core.common_fields import PAGE, PICK, SUM_PAGE, permutation_field
from ...core.fields import Flag, Lasts, Relative, blaming
from ...core.jobs import Job
from ...core.markup import math, picture, tag
from ...core.mode import Mode, Screen
from ...core.parsers import PAGE_LETTERS
from ...core.scope import Scope
from ...parts.controls import button, pager, setting
from ...parts.expansions import coefficient_text, expansion_card, times
from ...parts.formulas import absence, schubert_card
from ...parts.stepper import needed
from .positive import coefficient_card, positive_terms, positive_text
from .quantum import quantum_card

#: Steps of work that the page gives to a product, and to a double or quantum one.
PRODUCT_WORK, DEFORMED_WORK = 20_000_000, 8_000_000
#: The tiles on a page, and the longest coefficient that is written under one.
_TILES, _TILE_TEXT = 10, 10
Sum = SchubertSum[int | Polynomial]
U = permutation_field("u", "the second factor", "times u =", "132")
DOUBLE = Flag(
    "double",
    "the polynomials are double",
    label="Double",
    clears=[PAGE, PICK, SUM_PAGE],
    lasts=Lasts.MODE,
)
QUANTUM = replace(DOUBLE, name="quantum", meaning="the polynomials are quantum", label="Quantum")
FLAG = replace(
    DOUBLE,
    name="flag",
    meaning="the ring is QH*(Flₙ)",
    label="In QH*(Fl_{n})",
    when=lambda scope: scope[QUANTUM],
)
N = Relative(
    "n",
    "the n of QH*(Flₙ)",
    label="n =",
    parse=lambda scope, text: check_flag(
        parse_number(text, "n", most=PAGE_LETTERS), scope.w, scope[U]
    ),
    default=lambda scope: str(max(len(scope.w), len(scope[U]))),
    limit=f"from the size of both factors to {PAGE_LETTERS}",
    write=str,
    submit="Set",
    when=lambda scope: scope[QUANTUM] and scope[FLAG],
    lasts=Lasts.INPUT,
)


def product_job(scope: Scope, u: Permutation, v: Permutation) -> Job[Expansion]:
    """The product of two Schubert polynomials."""
    return scope.jobs.get(("product", u, v), lambda: multiplying(u, v, PRODUCT_WORK))


def _ring(scope: Scope) -> Ring:
    return Ring(scope[DOUBLE], scope[QUANTUM], scope[N] if N.when(scope) else None)


def _job(scope: Scope, ring: Ring) -> Job[Any]:
    w, u = scope.w, scope[U]
    if ring == Ring():
        return product_job(scope, w, u)
    return scope.jobs.get((ring, w, u), lambda: multiplying_in(ring, w, u, DEFORMED_WORK))


def _tile(w: Permutation, size: int, symbol: str, coefficient: str = "1") -> tuple[Markup, Markup]:
    factor = coefficient if len(coefficient) <= _TILE_TEXT else "(⋯)"
    name = (f"{factor} " if factor != "1" else "") + (symbol if len(w) <= 9 else symbol[0])
    return picture(rothe_thumbnail(w, size)), tag("span", math(name))


def _caption(ring: Ring, terms: Sum) -> str:
    count = counted(len(terms), "term")
    if ring == Ring():
        total = "with coefficient" if len(terms) == 1 else "whose coefficients add up to"
        return f"{count}, {total} {sum(terms.values()):,}. "
    ordinary = sum(1 for c in terms.values() if isinstance(c, Polynomial) and c.coefficient())
    where = f" in QH*(Fl{sub(ring.n)})" if ring.n else ""
    letters = listed(letter for letter, has in (("q", ring.quantum), ("y", ring.double)) if has)
    return f"{count}{where}. Setting each {letters} to 0 leaves {ordinary:,}. "


def _show(scope: Scope) -> Screen:
    w, u, ring = scope.w, scope[U], _ring(scope)
    lead = "Each polynomial is drawn as its Rothe diagram. Click a term to see or open it."
    job = _job(scope, ring)
    if job.value is None:
        return Screen(lead, absence(job, "the product"), side=schubert_card(scope, w))
    terms: Sum = job.value
    positive = {}
    if ring.double:
        key = "positive", ring, w, u
        doubled = job.value
        positive = needed(
            scope, key, lambda: positive_terms(doubled, DEFORMED_WORK), "the differences"
        )

    def written(v: Permutation) -> str:
        if ring.double:
            return positive_text(positive[v])
        return coefficient_text(terms[v], terms.alphabets)

    pages = -(-len(terms) // _TILES)
    page = scope.page(PAGE, pages)
    shown = list(terms)[(page - 1) * _TILES : page * _TILES]
    size = max(map(len, (w, u, *shown)))
    with blaming(PICK.name):
        picked = parse_permutation(scope[PICK] or str(w))
    tiles = [
        button(
            _tile(v, size, terms.symbol(v), written(v)),
            "set",
            setting(pick=str(v), fp=None, ep=None),
            cls="tile",
            aria_label=f"The term {v}",
            aria_current="true" if v == picked else None,
            testid="tile",
        )
        for v in shown
    ]
    factors = tag(
        "div",
        tag("div", _tile(w, size, terms.symbol(w)), cls="tile"),
        "×",
        tag("div", _tile(u, size, terms.symbol(u)), cls="tile"),
        "=",
        cls="equation",
    )
    chosen = picked if picked in terms else w
    # Until a term is chosen, the coefficient that is spelt out is the longest.
    spelt = (
        picked
        if scope.has(PICK) and picked in positive
        else max(positive, key=lambda v: len(positive[v]) * len(positive[v][0].roots), default=None)
    )
    left = times(w, u).replace("𝔖", "𝔔") if ring.quantum else times(w, u)
    return Screen(
        lead=lead,
        figure=tag(
            "div",
            factors,
            tag("div", tiles, cls="tiles"),
            cls="scroller centred",
            data_scrolls=True,
        ),
        drawing=side_by_side(*(rothe_scene(v, size) for v in shown[:5])),
        caption=(
            math(_caption(ring, terms)),
            pager("page", page, pages, "diagrams"),
        ),
        side=(
            expansion_card(
                scope,
                left,
                terms,
                double=ring.double,
                quantum=ring.quantum,
                written=written if ring.double else None,
            ),
            coefficient_card(scope, terms.symbol(spelt), positive[spelt]) if spelt else None,
            quantum_card(scope, chosen, double=ring.double)
            if ring.quantum
            else schubert_card(scope, chosen, double=ring.double, room=36 if ring.double else 72),
        ),
    )


MODE = Mode(
    "product",
    "Any product",
    "Multiply any two Schubert polynomials: ordinary, double or quantum.",
    _show,
    fields=[U, DOUBLE, QUANTUM, FLAG, N],
    main="product",
    examples={
        "1432 times 132": {"w": "1432", "u": "132"},
        "13524 squared: a coefficient 2": {"w": "13524", "u": "13524"},
        "Two permutations of 8": {"w": "31528476", "u": "24173865"},
        "Double: 2413 times 1432": {"w": "2413", "u": "1432", "double": "1"},
        "Quantum: 4132 times 2413": {"w": "4132", "u": "2413", "quantum": "1"},
    },
    about=About(
        Topic.PRODUCT,
        "The coefficients count points where three Schubert varieties in general position meet. A "
        "rule for them with no cancellation is the subject’s great open problem.",
        "One factor is taken apart a variable at a time, and Monk’s rule multiplies the other "
        "by each variable.",
        (Paper.WINKEL, "section 6"),
        also="structure constants Littlewood–Richardson coefficients multiplication intersection "
        "equivariant Graham positivity quantum cohomology Gromov–Witten",
    ),
)
