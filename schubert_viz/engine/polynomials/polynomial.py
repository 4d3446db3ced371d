"""The polynomial value: sparse, with integer coefficients, in x₁, x₂, … and y₁, y₂, …."""

from __future__ import annotations

import operator
import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import reduce
from typing import Any, ClassVar

from ..displayed import Displayed
from ..errors import InputError, shorten, whole_number
from ..prose import counted, power
from ..room import ENTRY_LIMIT, GRID_LIMIT, bounded, check_count
from . import arithmetic
from .foreign import SYMPY_LIMIT, Term, sage_terms, sympy_expression, sympy_terms
from .monomials import (
    Exponents,
    Monomial,
    checked,
    monomial_text,
    print_rank,
    trimmed,
    value_at,
    variable_exponents,
)

#: Gives the terms of a polynomial in x alone, as they print, from a form that is quicker to make.
Packed = Callable[[], Iterator[tuple[Exponents, int]]]
#: The most terms that a notebook, or IPython, shows.
SHOWN_TERMS = 60


def _coefficient(value: int) -> int:
    try:
        return operator.index(value)
    except TypeError:
        raise InputError(f"A coefficient must be an int, not {shorten(repr(value))}.") from None


class Polynomial(Displayed):
    """A polynomial over the integers, built from x exponents and coefficients or by arithmetic.

    A whole number, or a polynomial of SymPy's or Sage's, is converted.

    >>> x1, x2 = Polynomial.x(1), Polynomial.x(2)
    >>> (x1 - x2) ** 2
    x₁² − 2x₁x₂ + x₂²
    >>> Polynomial({(2, 1): 3}) == 3 * x1**2 * x2, Polynomial() == 0
    (True, True)
    """

    __slots__ = ("_hash", "_held", "_order")
    #: The letters of its two lists of variables.
    alphabets: ClassVar[str] = "xy"
    _held: dict[Monomial, int] | Packed
    _order: tuple[Monomial, ...] | None
    _hash: int | None

    def __init__(self, terms: Mapping[Exponents, int] | Any | None = None) -> None:
        self._terms, self._order, self._hash = self._converted(terms)._terms, None, None

    @property
    def _terms(self) -> dict[Monomial, int]:
        if not isinstance(self._held, dict):
            terms: dict[Monomial, int] = {(xs, ()): c for xs, c in self._held()}
            self._held, self._order = terms, tuple(terms)
        return self._held

    @_terms.setter
    def _terms(self, terms: dict[Monomial, int]) -> None:
        self._held = terms

    def __getstate__(self) -> tuple[Any, dict[str, Any]]:
        own = {"_terms": self._terms, "_order": self._order, "_hash": self._hash}
        return getattr(self, "__dict__", None) or None, own

    @classmethod
    def _converted(cls, value: Any) -> Polynomial:
        if value is None or isinstance(value, Mapping):
            pairs = (value or {}).items()
            return cls._collect(((checked(xs), ()), _coefficient(c)) for xs, c in pairs)
        if (known := cls._like(value)) is not None:
            return known
        if hasattr(value, "parent") and hasattr(value, "dict"):
            return cls._of_terms(sage_terms(value))
        if hasattr(value, "as_expr") or hasattr(value, "_sympy_"):
            return cls.from_sympy(value._sympy_() if hasattr(value, "_sympy_") else value)
        raise InputError(
            "A polynomial is made from a whole number, a dict from exponents to coefficients, or "
            f"SymPy’s or Sage’s polynomial, not from {shorten(repr(value))}. parse_polynomial "
            "reads text."
        )

    @classmethod
    def _of(cls, terms: dict[Monomial, int] | Packed, *, in_order: bool = False) -> Polynomial:
        p = object.__new__(cls)
        p._held, p._hash = terms, None
        p._order = tuple(terms) if in_order and isinstance(terms, dict) else None
        return p

    @classmethod
    def _collect(cls, pairs: Iterable[tuple[Monomial, int]]) -> Polynomial:
        return cls._of(arithmetic.collected(pairs))

    @classmethod
    def monomial(
        cls, xs: Iterable[int] = (), ys: Iterable[int] = (), coefficient: int = 1
    ) -> Polynomial:
        """One term, from its exponents of x and of y."""
        return cls._collect([((checked(xs), checked(ys)), _coefficient(coefficient))])

    @classmethod
    def x(cls, index: int) -> Polynomial:
        """The variable x with this index, from 1."""
        return cls._of({(variable_exponents(index), ()): 1})

    @classmethod
    def y(cls, index: int) -> Polynomial:
        """The variable y with this index, from 1."""
        return cls._of({((), variable_exponents(index)): 1})

    @classmethod
    def sum(cls, polynomials: Iterable[Polynomial]) -> Polynomial:
        """The sum, in time proportional to the number of terms."""
        return cls._collect(pair for p in polynomials for pair in cls._own(p)._terms.items())

    def monomials(self) -> tuple[Monomial, ...]:
        """The (x exponents, y exponents) of each term, in the order in which they print."""
        terms = self._terms
        if self._order is None:
            order = sorted(terms, key=print_rank, reverse=True)
            self._terms = {monomial: terms[monomial] for monomial in order}
            self._order = tuple(order)
        return self._order

    def position(self, monomial: Monomial) -> int | None:
        """Where ``monomial`` stands in :meth:`monomials`, or None if it is no term."""
        if monomial not in self._terms:
            return None
        rank = print_rank(monomial)
        return bisect_left(self.monomials(), True, key=lambda other: print_rank(other) <= rank)

    def terms(self) -> Iterator[tuple[Exponents, int | Polynomial]]:
        """Each (x exponents, coefficient). A coefficient that involves y is a polynomial in y.

        >>> list((Polynomial.x(2) * 3 - Polynomial.y(1)).terms())
        [((0, 1), 3), ((), −y₁)]
        """
        if not isinstance(self._held, dict):
            return self._held()
        order, terms = self.monomials(), self._terms  # Once ordered, the terms are in that order.
        if not any(map(operator.itemgetter(1), order)):
            return zip(map(operator.itemgetter(0), order), terms.values(), strict=True)
        groups: dict[Exponents, dict[Monomial, int]] = {}
        for xs, ys in order:
            groups.setdefault(xs, {})[(), ys] = terms[xs, ys]
        return (
            (xs, group[(), ()] if list(group) == [((), ())] else self._of(group))
            for xs, group in groups.items()
        )

    def coefficient(self, xs: Sequence[int] = (), ys: Sequence[int] = ()) -> int:
        """The coefficient of the monomial with these exponents."""
        return self._terms.get((trimmed(xs), trimmed(ys)), 0)

    @property
    def degree(self) -> int:
        """The total degree; −1 for the zero polynomial."""
        if self._order:
            return print_rank(self._order[0])[0]
        return max((sum(xs) + sum(ys) for xs, ys in self._terms), default=-1)

    def shifted(self, xs: int = 0, ys: int = 0) -> Polynomial:
        """The polynomial with ``xs`` added to the index of each x, and ``ys`` to that of each y."""
        xs, ys = whole_number(xs, "xs", 0, ENTRY_LIMIT), whole_number(ys, "ys", 0, ENTRY_LIMIT)
        check_count((xs + ys) * len(self), "exponents", GRID_LIMIT)
        left, right = (0,) * xs, (0,) * ys
        return self._of({(a and left + a, b and right + b): c for (a, b), c in self._terms.items()})

    def truncated(self, variables: int) -> Polynomial:
        """The polynomial with every x past the first ``variables`` set to 0."""
        return self._of({m: c for m, c in self._terms.items() if len(m[0]) <= variables})

    def swap(self, i: int) -> Polynomial:
        """The polynomial with the variables xᵢ and xᵢ₊₁ exchanged."""
        return self._of(arithmetic.swapped(self._terms, i))

    def divided_difference(self, i: int) -> Polynomial:
        """``(p − p.swap(i)) / (xᵢ − xᵢ₊₁)``.

        >>> (Polynomial.x(1) ** 3).divided_difference(1)
        x₁² + x₁x₂ + x₂²
        """
        return self._of(arithmetic.difference(self._terms, i))

    def divided_differences(self, word: Iterable[int]) -> Polynomial:
        """The divided difference for each letter of ``word``. The first is applied first.

        >>> Polynomial.monomial([2, 1]).divided_differences([2, 1])
        x₁ + x₂
        """
        return reduce(Polynomial.divided_difference, bounded(word, "letters"), self)

    def __call__(self, *xs: Any, y: Sequence[Any] = ()) -> Any:
        """The value at x₁, x₂, …, which may be numbers, polynomials or another program's symbols.

        >>> (Polynomial.x(1) ** 2 - Polynomial.y(2))(3, y=[0, 4])
        5
        """
        for letter, values, needed in zip(self.alphabets, (xs, y), self._sizes(), strict=True):
            if len(values) < needed:
                raise InputError(
                    f"This has {power(letter, needed)}, so it needs {counted(needed, 'value')} of "
                    f"{letter}. Use substitute to give only some."
                )
        arithmetic.check_values(self._terms, xs, 0)
        arithmetic.check_values(self._terms, y, 1)
        terms, made = [], 0
        for (a, b), c in self._terms.items():
            terms.append(term := c * value_at(a, xs) * value_at(b, y))
            if isinstance(term, Polynomial):
                check_count(made := made + len(term) - 1, "terms", ENTRY_LIMIT // 2)
        if kinds := {type(term) for term in terms if isinstance(term, Polynomial)}:
            kind = next(iter(kinds - {Polynomial}), Polynomial)
            return kind.sum(map(kind, terms))
        return sum(terms)

    def substitute(
        self, values: Mapping[Any, Polynomial | int] | None = None, /, **named: Polynomial | int
    ) -> Polynomial:
        """The polynomial with some variables replaced, all at once.

        >>> x1, x2 = Polynomial.x(1), Polynomial.x(2)
        >>> (x1**2 * x2).substitute({x1: x2, x2: x1}), (x1**2 * x2).substitute(x1=3)
        (x₁x₂², 9x₂)
        """
        own, makers = type(self), dict(zip(self.alphabets, (self.x, self.y), strict=True))
        replaced = {}
        for key, value in {**(values or {}), **named}.items():
            name = re.fullmatch(r"(.)_?([1-9][0-9]{0,3})", key) if isinstance(key, str) else None
            variable = makers[name[1]](int(name[2])) if name and name[1] in makers else key
            if isinstance(variable, str) or not own(variable)._is_variable():
                examples = "{}1 or {}2".format(*self.alphabets)
                raise InputError(f"{shorten(repr(key))} is not a variable, such as {examples}.")
            replaced[own(variable)] = own(value)
        check_count(sum(size * size for size in self._sizes()), "exponents", 2 * GRID_LIMIT)
        xs, ys = (
            [replaced.get(variable, variable) for variable in map(make, range(1, size + 1))]
            for make, size in zip((self.x, self.y), self._sizes(), strict=True)
        )
        return own(self(*xs, y=ys))

    def _sizes(self) -> list[int]:
        """The last index of an x, and of a y."""
        return [max((len(m[k]) for m in self._terms), default=0) for k in (0, 1)]

    def _is_variable(self) -> bool:
        return self.degree == 1 and list(self._terms.values()) == [1]

    def to_sympy(self) -> Any:
        """The SymPy expression in the symbols x1, x2, … and y1, y2, …. Imports SymPy."""
        check_count(len(self), "terms in SymPy", SYMPY_LIMIT)
        return sympy_expression(self._terms.items(), self.alphabets)

    #: What ``sympify`` calls.
    _sympy_ = to_sympy

    @classmethod
    def from_sympy(cls, expression: Any) -> Polynomial:
        """The way back from :meth:`to_sympy`. Text is refused, because SymPy would evaluate it."""
        constant = cls._like(expression)
        return cls._of_terms(sympy_terms(expression)) if constant is None else constant

    @classmethod
    def _of_terms(cls, terms: Iterable[Term]) -> Polynomial:
        return cls._collect(((checked(xs), checked(ys)), c) for (xs, ys), c in terms)

    def _stranger(self, alphabets: str) -> str | None:
        """A letter that it uses, and that ``alphabets`` does not have in the same place."""
        if alphabets == self.alphabets:
            return None
        places = zip(self.alphabets, alphabets, self._sizes(), strict=True)
        return next((mine for mine, theirs, used in places if used and mine != theirs), None)

    @classmethod
    def _own(cls, p: Polynomial) -> Polynomial:
        """``p``, if its terms mean the same in this class's letters."""
        if letter := p._stranger(cls.alphabets):
            raise InputError(
                f"A polynomial in {' and '.join(cls.alphabets)} cannot take this one, which has "
                f"{letter}. Give both to SymPy with to_sympy."
            )
        return p

    @classmethod
    def _like(cls, other: Any) -> Polynomial | None:
        """``other``, if it is a polynomial or any program's whole number."""
        if isinstance(other, Polynomial):
            return cls._own(other)
        try:
            return cls.monomial(coefficient=operator.index(other))
        except TypeError:
            return None

    def __add__(self, other: Polynomial | int) -> Polynomial:
        right = self._like(other)
        if right is None:
            return NotImplemented
        terms = dict(self._terms)
        for monomial, coefficient in right._terms.items():
            if total := terms.pop(monomial, 0) + coefficient:
                terms[monomial] = total
        return self._of(terms)

    def __mul__(self, other: Polynomial | int) -> Polynomial:
        right = self._like(other)
        if right is None:
            return NotImplemented
        return self._of(arithmetic.product(self._terms, right._terms))

    __radd__ = __add__
    __rmul__ = __mul__

    def __neg__(self) -> Polynomial:
        return self._of({monomial: -c for monomial, c in self._terms.items()})

    def __sub__(self, other: Polynomial | int) -> Polynomial:
        right = self._like(other)
        return NotImplemented if right is None else self + -right

    def __rsub__(self, other: int) -> Polynomial:
        return (-self).__add__(other)

    def __pow__(self, exponent: int) -> Polynomial:
        result, exponent = self.monomial(), whole_number(exponent, "An exponent", least=0)
        arithmetic.check_power(self._terms, exponent)
        for bit in bin(exponent)[2:]:
            result = result * result * self if bit == "1" else result * result
        return result

    def __len__(self) -> int:
        return len(self._terms)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Polynomial):
            return self._terms == other._terms and not other._stranger(self.alphabets)
        right = self._like(other)
        return NotImplemented if right is None else self._terms == right._terms

    def __hash__(self) -> int:
        if self._hash is None:
            constant = self.coefficient()
            self._hash = hash(constant if self == constant else frozenset(self._terms.items()))
        return self._hash

    def __repr__(self) -> str:
        return self.text()

    def head(self, terms: int) -> Polynomial:
        """The first so many terms, as they print."""
        return self._of({m: self._terms[m] for m in self.monomials()[:terms]}, in_order=True)

    def abridged(self, alphabets: str = "", terms: int = SHOWN_TERMS) -> str:
        """:meth:`text`, with a count in place of any terms past the first so many."""
        text, rest = self.head(terms).text(alphabets or self.alphabets), len(self) - terms
        return f"{text} + {counted(rest, 'more term')}" if rest > 0 else text

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(self.abridged())

    def graded(self) -> list[Monomial]:
        """:meth:`monomials`, with the degrees in rising order."""
        rest, order = self.monomials(), list[Monomial]()
        while rest:
            least = print_rank(rest[-1])[0]
            start = bisect_left(rest, -least, key=lambda monomial: -print_rank(monomial)[0])
            order += rest[start:]
            rest = rest[:start]
        return order

    def text(self, alphabets: str = "xy", *, rising: bool = False) -> str:
        """The polynomial in Unicode, with these two letters for its variables."""
        text = " ".join(
            f"{'−' if self._terms[m] < 0 else '+'} {monomial_text(m, self._terms[m], alphabets)}"
            for m in (self.graded() if rising else self.monomials())
        )
        return "−" + text[2:] if text.startswith("−") else text[2:] or "0"
