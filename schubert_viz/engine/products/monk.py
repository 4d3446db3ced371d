"""Monk's rule on the permutation matrix, for any linear form and for double polynomials."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from ..chains import Expansion
from ..errors import InputError, coordinate
from ..permutations import Permutation, PermutationLike
from ..permutations.codes import between, group_size
from ..polynomials import Polynomial, SchubertSum
from ..prose import counted, listed, signed, sub
from ..trace import Step, Steps, algorithm
from ..work import Budget
from .expansion import in_x_alone

#: A sum of Schubert polynomials whose coefficients are polynomials.
Combination = dict[Permutation, Polynomial]

RULES = {
    "falling": "Take two places i < j. If w(i) > w(j), their swap lowers the length.",
    "blocked": "If a dot lies inside their rectangle, it raises the length by 3 or more.",
    "allowed": (
        "Otherwise the swap is a term. Its coefficient is that of x_{i} minus that of x_{j}."
    ),
}

#: The most blocking letters that a caption names.
_NAMED = 6
#: The most letters that the steps of one trace may look at between their two places.
BETWEEN_LIMIT = 30_000_000


class Swap(NamedTuple):
    """The two places in hand, the places whose dots block them, and the sum so far."""

    size: int
    places: tuple[int, int] | None = None
    blockers: tuple[int, ...] = ()
    terms: tuple[tuple[Permutation, int | Polynomial], ...] = ()


def swaps(
    w: Permutation, weights: Sequence[int], marks: Swap, inside: int | None = None
) -> Steps[Permutation, Swap, Swap]:
    """Try each pair of places whose weights differ. Terms outside S_``inside`` are dropped."""
    line, budget = w.padded(marks.size), Budget("Monk’s rule", BETWEEN_LIMIT)
    alpha = [0, *weights, *[0] * marks.size]

    @lru_cache(maxsize=2)
    def unlike(weight: int) -> list[int]:
        return [j for j in range(1, marks.size + 1) if alpha[j] != weight]

    for i in range(1, marks.size):
        places = unlike(alpha[i])
        for j in places[bisect_right(places, i) :]:
            budget.spend(j - i)
            pair, shown = f"Places {i} and {j}", marks._replace(places=(i, j))
            if line[i - 1] > line[j - 1]:
                yield Step(
                    w, "falling", f"{pair} hold {line[i - 1]} > {line[j - 1]}: no term.", shown
                )
            elif blockers := tuple(between(line, i, j)):
                which = listed(line[k - 1] for k in blockers[:_NAMED])
                if len(blockers) > _NAMED:
                    which += " and more"
                caption = (
                    f"{pair} are blocked: between {line[i - 1]} and {line[j - 1]} we find {which}."
                )
                yield Step(w, "blocked", caption, shown._replace(blockers=blockers))
            elif inside and j > inside:
                v = w.swap(i, j)
                caption = f"{pair} would give {v}, which is outside S{sub(inside)}, so it vanishes."
                yield Step(w, "outside", caption, shown)
            else:
                v, c = w.swap(i, j), alpha[i] - alpha[j]
                marks = marks._replace(terms=(*marks.terms, (v, c)))
                caption = (
                    f"{pair} have an empty rectangle: {v} is a term, with coefficient {signed(c)}."
                )
                yield Step(v, "allowed", caption, marks._replace(places=(i, j)))
    return marks


def _done(w: Permutation, marks: Swap) -> Step[Permutation, Swap]:
    return Step(
        w, "done", f"Every pair has been tried: {counted(len(marks.terms), 'term')}.", marks
    )


@algorithm("Monk’s rule", "Winkel, Theorem 6.4", RULES)
def linear_monk(w: PermutationLike, form: Polynomial) -> Steps[Permutation, Swap, Expansion]:
    """The product of the Schubert polynomial of ``w`` with a linear form, such as xᵣ or x₁ + x₂.

    >>> linear_monk([2, 1], Polynomial.x(2)).result
    {Permutation([2, 3, 1]): 1}
    """
    w, form = Permutation(w), in_x_alone(form)
    for xs, _ in form.monomials():
        if sum(xs) != 1:
            term = Polynomial.monomial(xs, coefficient=form.coefficient(xs))
            raise InputError(f"A linear form has terms of degree 1 only, but this has {term}.")
    size = max((len(xs) for xs, _ in form.monomials()), default=0)
    weights = [0] * size
    for xs, _ in form.monomials():
        weights[len(xs) - 1] = form.coefficient(xs)
    marks = Swap(max(len(w), size) + 1)
    yield Step(
        w,
        "start",
        f"Multiply by {form if len(form) < 7 else 'the form'}. Row i has its dot in column w(i).",
        marks,
    )
    marks = yield from swaps(w, weights, marks)
    yield _done(w, marks)
    return SchubertSum((v, c) for v, c in marks.terms if isinstance(c, int))


def unit(r: int) -> list[int]:
    """The weights of the form xᵣ."""
    return [0] * (coordinate(r, "r") - 1) + [1]


def check_variable(r: int, n: int) -> None:
    """Refuse xᵣ if it is not among the first ``n`` variables."""
    if r > n:
        raise InputError(
            f"Within S{sub(n)} the variables stop at x{sub(n)}, so x{sub(r)} is not allowed."
        )


@algorithm(
    "Double Monk",
    "Kohnert and Veigneau, 4.1 and 4.2",
    {
        "diagonal": (
            "The product with x_{r} has the term y_{w(r)} times the polynomial of w itself."
        ),
        **RULES,
        "outside": "If symmetric functions of x and of y are equated, a term outside S_{n} is 0.",
    },
)
def double_monk(
    w: PermutationLike, r: int, n: int | None = None
) -> Steps[Permutation, Swap, SchubertSum[Polynomial]]:
    """xᵣ times the double Schubert polynomial of ``w``; reduced to Sₙ if ``n`` is given.

    >>> double_monk([2, 1], 1).result, double_monk([2, 1], 1, n=2).result
    ({Permutation([2, 1]): y₂, Permutation([3, 1, 2]): 1}, {Permutation([2, 1]): y₂})
    """
    w, weights = Permutation(w), unit(r)
    if n is not None:
        check_variable(r, group_size(w, n))
    marks = Swap(max(len(w), r, n or 0) + 1)
    yield Step(w, "start", f"Multiply the double polynomial of {w} by x{sub(r)}.", marks)
    marks = marks._replace(terms=((w, Polynomial.y(w(r))),))
    caption = f"As w({r}) = {w(r)}, the polynomial itself appears, times y{sub(w(r))}."
    yield Step(w, "diagonal", caption, marks._replace(places=(r, r)))
    marks = yield from swaps(w, weights, marks, n)
    yield _done(w, marks)
    return SchubertSum({v: Polynomial() + c for v, c in marks.terms}, double=True)
