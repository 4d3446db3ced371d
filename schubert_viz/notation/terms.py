"""A polynomial as plain lists, for JSON."""

from typing import Any

from ..engine.polynomials import Polynomial


def to_terms(p: Polynomial) -> list[Any]:
    """Each term as [coefficient, x exponents, y exponents]."""
    return [[p.coefficient(xs, ys), list(xs), list(ys)] for xs, ys in p.monomials()]


def from_terms(terms: list[Any]) -> Polynomial:
    """The polynomial that :func:`to_terms` wrote."""
    return Polynomial.sum(Polynomial.monomial(xs, ys, c) for c, xs, ys in terms)
