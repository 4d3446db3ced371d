"""Exact polynomials, and the fast path to Schubert polynomials."""

from .polynomial import Exponents, Monomial, Polynomial, monomial_text
from .transition import count_rc_graphs, counting, expanding, schubert

__all__ = [
    "Exponents",
    "Monomial",
    "Polynomial",
    "count_rc_graphs",
    "counting",
    "expanding",
    "monomial_text",
    "schubert",
]
