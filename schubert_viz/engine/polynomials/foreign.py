"""Other programs' polynomials, as terms: (x exponents, y exponents) and a coefficient."""

import operator
import re
from collections.abc import Iterable, Iterator, Sequence
from math import comb, prod
from typing import Any

from ..errors import InputError, shorten
from ..room import check_count

Term = tuple[tuple[Sequence[int], Sequence[int]], int]
#: The most terms that go to SymPy or come from it. It needs about a kilobyte for each.
SYMPY_LIMIT = 200_000
_NAME = re.compile(r"([xy])(?:_?([0-9]{1,4})|_\{([0-9]{1,4})\}|\[([0-9]{1,4})\])")


def sympy_expression(terms: Iterable[Term], alphabets: str) -> Any:
    """The sum of these terms, in symbols such as x1, x2, … and y1, y2, …."""
    import sympy

    def powers(letter: str, exponents: Sequence[int]) -> list[Any]:
        return [sympy.Symbol(f"{letter}{i}") ** e for i, e in enumerate(exponents, 1) if e]

    first, second = alphabets[0], alphabets[1]
    products = (sympy.Mul(c, *powers(first, xs), *powers(second, ys)) for (xs, ys), c in terms)
    return sympy.Add(*products)


def _terms(names: Sequence[str], pairs: Iterable[Any], may_start_at_zero: bool) -> Iterator[Term]:
    variables = []
    for name in names:
        match = _NAME.fullmatch(name)
        index = int("".join(filter(None, match.groups()[1:]))) if match else -1
        if not match or not (index or may_start_at_zero):
            raise InputError(f"The variables are x1, x2, … and y1, y2, …, not {shorten(name)}.")
        variables.append((match[1], index))
    first = min([1, *(index for _, index in variables)])
    size = max((index for _, index in variables), default=0) + 1 - first
    for exponents, coefficient in pairs:
        powers = {"x": [0] * size, "y": [0] * size}
        for (letter, index), exponent in zip(variables, exponents, strict=True):
            powers[letter][index - first] += int(exponent)
        try:
            yield (powers["x"], powers["y"]), operator.index(coefficient)
        except TypeError:
            raise InputError(f"The coefficient {shorten(str(coefficient))} is not whole.") from None


def _expanded_size(expression: Any) -> tuple[int, int]:
    """Upper bounds on the degree of a SymPy expression, and on its terms once multiplied out."""
    if expression.is_Pow and expression.exp.is_Integer and expression.exp > 0:
        (degree, terms), exponent = _expanded_size(expression.base), int(expression.exp)
        check_count(exponent, "powers of one variable in SymPy", SYMPY_LIMIT)
        degree, terms = degree * exponent, comb(terms + exponent - 1, min(exponent, terms - 1, 30))
    elif expression.is_Add or expression.is_Mul:
        degrees, counts = zip(*map(_expanded_size, expression.args), strict=True)
        if expression.is_Add:
            return max(degrees), sum(counts)
        degree, terms = sum(degrees), prod(counts)
    else:
        return int(not expression.is_Number), 1
    if terms > 1:
        variables = len(expression.free_symbols)
        terms = min(terms, comb(degree + variables, variables))
        check_count(terms, "terms in SymPy", SYMPY_LIMIT)
    return degree, terms


def sympy_terms(expression: Any) -> list[Term]:
    """The terms of an expression in x1, x_1 or x[1], and the like."""
    import sympy

    if not isinstance(expression, sympy.Expr | sympy.Poly):
        raise InputError("A SymPy expression was expected; parse_polynomial reads text.")
    expression = expression.as_expr()
    indexed = {item: sympy.Symbol(str(item)) for item in expression.atoms(sympy.Indexed)}
    expression = expression.xreplace(indexed)
    symbols = sorted(expression.free_symbols, key=str)
    names = [str(symbol) for symbol in symbols]
    list(_terms(names, (), False))  # A wrong name is the likeliest fault, so it is named first.
    check_count(_expanded_size(expression)[1], "terms in SymPy", SYMPY_LIMIT)
    try:
        pairs = sympy.Poly(expression, *symbols, domain="ZZ").terms() if symbols else None
    except sympy.polys.polyerrors.BasePolynomialError:
        pairs = None
    if pairs is None:
        raise InputError(f"{shorten(str(expression))} is no polynomial over the integers.")
    return list(_terms(names, pairs, False))


def sage_terms(p: Any) -> list[Term]:
    """The terms of an element of a polynomial ring. If the ring has x0 or y0, that is the first."""
    names = p.parent().variable_names()
    # In a ring of one variable, the exponents are plain numbers.
    pairs = ((e if hasattr(e, "__len__") else [e], c) for e, c in p.dict().items())
    return list(_terms(names, pairs, True))
