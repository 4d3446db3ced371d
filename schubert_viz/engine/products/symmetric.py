"""Polynomials as a module over the symmetric ones (Kohnert and Veigneau, sections 5 and 6).

While a trace runs, a coefficient is a polynomial whose variable number j stands for eⱼ.
"""

from collections.abc import Iterable
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from ..errors import InputError, whole_number
from ..permutations import Permutation, PermutationLike
from ..permutations.codes import group_size, longest
from ..polynomials import Exponents, Polynomial, SchubertSum, schubert
from ..prose import counted, letters, sub
from ..recursions.differences import word_between
from ..tableaux import Partition, grassmannian, partition, shape_of
from ..trace import STEP_LIMIT, Allowance, Step, Steps, algorithm, too_many_steps, unrecorded
from .expansion import in_x_alone
from .monk import RULES, Combination, Swap, check_variable, swaps, unit

PAPER = "Kohnert and Veigneau"
#: The most variables of the symmetric polynomials.
SIZE_LIMIT = 8
ONE = Polynomial.monomial()
#: The (n, m) of a value of R, and those of the values that it is made from.
Sources = tuple[tuple[int, int], list[tuple[int, int]]]


def _size(n: int) -> int:
    return whole_number(n, "n", most=SIZE_LIMIT)


def _collected(pairs: Iterable[tuple[Permutation, Polynomial]]) -> Combination:
    groups: dict[Permutation, list[Polynomial]] = {}
    for w, c in pairs:
        groups.setdefault(w, []).append(c)
    sums = ((w, Polynomial.sum(groups[w])) for w in sorted(groups))
    return {w: c for w, c in sums if c}


def _lifted(
    terms: Combination, n: int, place: int, shift: int, sign: int
) -> list[tuple[Permutation, Polynomial]]:
    """The operator P: n goes after ``place`` letters, and each eⱼ moves up by ``shift``."""
    lines = {w: w.padded(n - 1) for w in terms}
    return [
        (
            Permutation((*lines[w][:place], n, *lines[w][place:])),
            sign * c.shifted(shift).truncated(n),
        )
        for w, c in terms.items()
    ]


def outside(n: int, m: int) -> Permutation:
    """The permutation n + 1, n, …, 1 with ``m`` moved to the end."""
    return Permutation([*(a for a in range(n + 1, 0, -1) if a != m), m])


@algorithm(
    "The recursion R(n, m)",
    f"{PAPER}, Proposition 5.4",
    {
        "below": "For m < n, take R(n − 1, m). Put n first and raise each e by one index; subtract "
        "the same with n second and each e raised by two.",
        "diagonal": "For m = n, take e₁ times the longest permutation. For each k, subtract "
        "R(n − 1, k) with n after n − k letters and each e raised by one.",
    },
)
def reduction(n: int, m: int) -> Steps[SchubertSum[Polynomial], Sources, SchubertSum[Polynomial]]:
    """The Schubert polynomial of n + 1, n, …, 1 with ``m`` last, over Sₙ; xⱼ stands for eⱼ.

    >>> reduction(2, 2).result
    {Permutation([1]): −x₂, Permutation([2, 1]): x₁}
    """
    if whole_number(m, "m") > _size(n):
        raise InputError(f"R(n, m) needs m ≤ n, but m = {m} and n = {n}.")
    known: dict[tuple[int, int], Combination] = {}
    for a in range(1, n + 1):
        for b in range(1, a + 1) if a < m else [m]:
            sources = [(a - 1, k) for k in (range(1, a) if a == b else [b])]
            if a == b:
                pairs = [pair for s in sources for pair in _lifted(known[s], a, a - s[1], 1, -1)]
                known[a, b] = _collected([(longest(a), Polynomial.x(1)), *pairs])
            else:
                earlier = known[a - 1, b]
                known[a, b] = _collected(
                    _lifted(earlier, a, 0, 1, 1) + _lifted(earlier, a, 1, 2, -1)
                )
            caption = (
                f"R({a}, {b}) writes {outside(a, b).symbol} over S{sub(a)}, in "
                f"{counted(len(known[a, b]), 'term')}."
            )
            value = SchubertSum(known[a, b], symmetric=a)
            yield Step(value, "diagonal" if a == b else "below", caption, ((a, b), sources))
    return SchubertSum(known[n, m], symmetric=n)


@lru_cache(maxsize=4096)
def _brought_inside(v: Permutation, n: int) -> tuple[tuple[int, ...], Combination]:
    """A polynomial of Sₙ₊₁ over Sₙ: the word that leads to it from R, and the result."""
    word = word_between(outside(n, v(n + 1)), v) or ()
    terms: Combination = unrecorded(reduction.steps(n, v(n + 1)))
    for a in word:
        terms = {w.swap(a, a + 1): c for w, c in terms.items() if w(a) > w(a + 1)}
    return word, terms


@algorithm(
    "Monk’s rule inside one group",
    f"{PAPER}, section 6",
    {**RULES, "replace": "Rewrite a term outside S_{n} as divided differences of some R(n, m)."},
)
def monk_inside(
    w: PermutationLike, r: int, n: int
) -> Steps[Permutation, Swap, SchubertSum[Polynomial]]:
    """xᵣ times the Schubert polynomial of ``w``, over Sₙ; in the result xⱼ stands for eⱼ.

    >>> monk_inside([2, 1], 1, 2).result
    {Permutation([1]): −x₂, Permutation([2, 1]): x₁}
    """
    w, weights = Permutation(w), unit(r)
    check_variable(r, group_size(w, _size(n)))
    marks = Swap(n + 1)
    yield Step(w, "start", f"Multiply by x{sub(r)}, and stay inside S{sub(n)}.", marks)
    marks = yield from swaps(w, weights, marks)
    terms = _collected((v, ONE * c) for v, c in marks.terms)
    for v in [v for v in terms if len(v) > n]:
        word, inside = _brought_inside(v, n)
        c = terms.pop(v)
        terms = _collected([*terms.items(), *((u, c * d) for u, d in inside.items())])
        operators = "".join(f"∂{sub(a)}" for a in reversed(word))
        value = f"{operators} R({n}, {v(n + 1)})".lstrip()
        caption = f"{v} is outside S{sub(n)}. Replace its polynomial by {value}."
        yield Step(v, "replace", caption, Swap(n + 1, terms=tuple(terms.items())))
    caption = f"The product has {counted(len(terms), 'term')}, all inside S{sub(n)}."
    yield Step(w, "done", caption, Swap(n + 1, terms=tuple(terms.items())))
    return SchubertSum(terms, symmetric=n)


class Progress(NamedTuple):
    """The term in hand, what of it has been multiplied in and to what, and the sum so far."""

    total: Combination
    term: Exponents | None = None
    done: Exponents = ()
    partial: Combination | None = None


_TERM_RULES = {
    "term": "Take the next term, one variable at a time.",
    "multiply": "Multiply by the variable with Monk’s rule, kept inside S_{n} by R(n, m).",
    "add": "When the term is used up, add what it has made to the total.",
}


def _times(
    start: Permutation, p: Polynomial, n: int, allowance: Allowance
) -> Steps[Polynomial, Progress, Combination]:
    """``p`` times the Schubert polynomial of ``start``, over Sₙ."""
    if sum(sum(xs) + 2 for xs, _ in p.monomials()) > STEP_LIMIT:
        raise too_many_steps("Multiplying by one variable at a time")
    products: dict[tuple[Permutation, int], Combination] = {}
    total: Combination = {}
    for xs, _ in p.monomials():
        partial, done = {start: ONE * p.coefficient(xs)}, [0] * len(xs)
        term = Polynomial.monomial(xs, coefficient=p.coefficient(xs))
        yield Step(p, "term", f"Take the term {term}.", Progress(total, xs, (), partial))
        for r in (r for r, exponent in enumerate(xs, 1) for _ in range(exponent)):
            for w in partial:
                if (w, r) not in products:
                    products[w, r] = unrecorded(monk_inside.steps(w, r, n))
            allowance.spend(sum(len(c) * len(products[w, r]) for w, c in partial.items()))
            partial = _collected(
                (v, c * d) for w, c in partial.items() for v, d in products[w, r].items()
            )
            done[r - 1] += 1
            caption = (
                f"Multiply by x{sub(r)}. So far, {Polynomial.monomial(done)} has "
                f"made {counted(len(partial), 'term')}."
            )
            yield Step(p, "multiply", caption, Progress(total, xs, tuple(done), partial))
        total = _collected([*total.items(), *partial.items()])
        allowance.spend(sum(map(len, total.values())))
        yield Step(
            p,
            "add",
            f"Add that to the total, which now has {counted(len(total), 'term')}.",
            Progress(total, xs, xs),
        )
    return total


def in_x(c: Polynomial, n: int, allowance: Allowance | None = None) -> Polynomial:
    """``c`` with its variable number j replaced by eⱼ(x₁, …, xₙ)."""
    allowance = allowance or Allowance()
    terms = []
    for es, _ in c.monomials():
        term = ONE * c.coefficient(es)
        for j, exponent in enumerate(es, 1):
            e = Polynomial(
                {
                    tuple(int(k in chosen) for k in range(n)): 1
                    for chosen in combinations(range(n), j)
                }
            )
            for _ in range(exponent):
                allowance.spend(len(term) * len(e))
                term *= e
        terms.append(term)
    return Polynomial.sum(terms)


@algorithm("Symmetric coefficients", f"{PAPER}, Proposition 3.4", _TERM_RULES)
def expand_over_symmetric(
    p: Polynomial, n: int
) -> Steps[Polynomial, Progress, SchubertSum[Polynomial]]:
    """``p`` in the Schubert polynomials of Sₙ, with coefficients symmetric in x₁, …, xₙ.

    >>> expand_over_symmetric(Polynomial.x(2), 2).result
    {Permutation([1]): x₁ + x₂, Permutation([2, 1]): −1}
    """
    p, allowance = in_x_alone(p), Allowance()
    check_variable(max((len(xs) for xs, _ in p.monomials()), default=0), _size(n))
    yield Step(p, "start", f"Expand over S{sub(n)}, starting each term from 𝔖₁ = 1.", Progress({}))
    total = yield from _times(Permutation(), p, n, allowance)
    caption = f"The expansion has {counted(len(total), 'term')}, with symmetric coefficients."
    yield Step(p, "done", caption, Progress(total))
    return SchubertSum({w: in_x(c, n, allowance) for w, c in total.items()})


@algorithm("A product in the relative Grassmannian", f"{PAPER}, section 6", _TERM_RULES)
def grassmannian_product(
    first: Iterable[int], second: Iterable[int], m: int, n: int
) -> Steps[Polynomial, Progress, dict[Partition, Polynomial]]:
    """Two Schur polynomials in ``m`` of ``n`` variables, multiplied; xⱼ stands for eⱼ.

    Every partition, given or found, fits in a box of m rows and n − m columns.

    >>> grassmannian_product([1], [1], 1, 2).result
    {(): −x₂, (1,): x₁}
    """
    if whole_number(m, "m") >= _size(n):
        raise InputError(f"The Grassmannian needs m < n, but m = {m} and n = {n}.")
    shapes = partition(first), partition(second)
    for shape in shapes:
        if len(shape) > m or max(shape, default=0) > n - m:
            raise InputError(
                f"The partition {letters(shape)} does not fit in {counted(m, 'row')} of {n - m}."
            )
    start, p = grassmannian(shapes[0], m), schubert(grassmannian(shapes[1], m))
    caption = f"Multiply {start.symbol}, the first Schur polynomial, by each term of the second."
    yield Step(p, "start", caption, Progress({}))
    total = yield from _times(start, p, n, Allowance())
    yield Step(
        p,
        "done",
        "Only Schur polynomials are left, and all of them fit in the box.",
        Progress(total),
    )
    return {shape_of(w): c for w, c in total.items()}
