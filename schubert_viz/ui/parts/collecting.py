"""What stands beside a board of moves: the polynomial, the sum found so far, and its text."""

from collections.abc import Sequence

from markupsafe import Markup

from ...engine.exploring import D
from ...engine.permutations import Permutation
from ...engine.polynomials import Monomial, Polynomial
from ...engine.prose import counted
from ..core.collection import FOUND_LIMIT, Found
from ..core.common_fields import TERMS_PAGE
from ..core.markup import join, math, tag
from ..core.scope import Scope
from .controls import card, form, setting
from .formulas import absence, formula, polynomial_card
from .found_sum import sum_card
from .weighting import Weighting

#: The most factors that are written out.
_FACTORS = 12


def part_formula(factors: Sequence[Polynomial]) -> Markup:
    """What one diagram gives, as a product. Its monomials are multiplied together, in front."""
    front = Polynomial(1)
    brackets = []
    for factor in factors:
        if len(factor) == 1:
            front *= factor
        else:
            brackets.append(f"({factor.text(rising=True)})")
    opening = {"1": "", "−1": "−"}.get(str(front), str(front)) if brackets else str(front)
    rest = f" and {counted(more, 'more factor')}" if (more := len(brackets[_FACTORS:])) else ""
    pieces = [tag("span", math(text), cls="summand") for text in brackets[:_FACTORS]]
    product = tag("span", math(opening), join(pieces), cls="term lit", testid="monomial")
    return formula("", (product, rest))


def whole_card(
    scope: Scope, weighting: Weighting[D], diagram: D, *, clickable: bool = False
) -> Markup:
    """The polynomial, with the terms of ``diagram`` lit. A click on one filters the gallery."""

    def filter_gallery(monomial: Monomial) -> str:
        exponents = ",".join(map(str, monomial[0])) + ","
        return setting(term=exponents, page=None, tp=scope.link.get(TERMS_PAGE.name))

    w: Permutation = weighting.collection.permutation(diagram)
    job = weighting.whole(scope, w)
    if job.value is None:
        why = tag("div", absence(job, "the polynomial"), testid="polynomial")
        return card(weighting.title, why, key="polynomial")
    return polynomial_card(
        scope,
        job.value,
        weighting.symbol(w),
        title=weighting.title,
        lit=(diagram.weight, ()),
        part=weighting.part(scope, diagram),
        graded=not weighting.collection.is_reduced,
        click=filter_gallery if clickable else None,
    )


def so_far_card(scope: Scope, weighting: Weighting[D], found: Found[D], diagram: D) -> Markup:
    """The sum of the diagrams found so far, which grows into the polynomial."""
    total = weighting.so_far(scope, found)
    return sum_card(
        scope,
        total if isinstance(total, Polynomial) else absence(total, "the sum"),
        len(found.graphs),
        weighting.count(scope).value,
        (diagram.weight, ()),
        FOUND_LIMIT,
        symbol=weighting.symbol(scope.w),
        part=weighting.part(scope, diagram),
        graded=not weighting.collection.is_reduced,
    )


def typing_card(text: str, name: str, noun: str, forms: str) -> Markup:
    """A diagram as text, to copy, change or paste over. ``name`` is the field, and its action."""
    box = tag(
        "textarea",
        name=name,
        data_shows=text,
        aria_label=f"The {noun} as text",
        wrap="off",
        spellcheck="false",
        testid=f"field-{name}",
    )
    return card(
        "As text", form(box, act=name, submit="Read"), aside=forms, cls="pasting", key="typing"
    )
