"""Grothendieck polynomials, by Lascoux's transition (*Transition on Grothendieck polynomials*).

Put x ⊕ y = x + y + βxy. With r, v and the pivots as in ``permutations.pivots``, t = xᵣ ⊕ y(v(r)),

    𝔊(w) = t·𝔊(v) + (1 + βt) Σ βᵏ⁻¹ 𝔊(v·t(a₁, r)⋯t(aₖ, r)),   over the nonempty sets of pivots.

The power of β in a term is its degree less the length of w. So the work is done at β = 1, where
nothing cancels, and β is put in at the end.
"""

import operator
from itertools import islice

from ..errors import InputError, shorten
from ..permutations import Permutation, PermutationLike
from ..permutations.pivots import Line, by_pivot_sets, transition
from ..room import room_for, term_bytes, too_much_memory
from ..work import Computation, finish
from .arithmetic import check_bits
from .packing import BATCH, Packing, Shifted, adding
from .polynomial import Polynomial
from .transition import WORK_LIMIT, Branches, Costs, Plan, plan_for, summed, too_long


def checked_beta(beta: int) -> int:
    """``beta``, if it is a whole number."""
    try:
        return operator.index(beta)
    except TypeError:
        raise InputError(f"beta must be a whole number, not {shorten(repr(beta))}.") from None


def beta_power(beta: int, exponent: int) -> Polynomial:
    """A power of ``beta``, as a constant."""
    check_bits((checked_beta(beta).bit_length() - 1) * exponent)
    return Polynomial(checked_beta(beta) ** exponent)


def oplus(a: Polynomial, b: Polynomial, beta: int = -1) -> Polynomial:
    """a ⊕ b, which is a + b + βab."""
    return a + b + beta * a * b


def isobaric_difference(p: Polynomial, i: int, beta: int = -1) -> Polynomial:
    """πᵢ of ``p``: the divided difference ∂ᵢ of (1 + βxᵢ₊₁)·p.

    >>> isobaric_difference(Polynomial.x(1) ** 2, 1)
    −x₁x₂ + x₁ + x₂
    """
    return (p * (1 + checked_beta(beta) * Polynomial.x(i + 1))).divided_difference(i)


def _plan(w: Permutation, limit: int | None) -> Computation[Plan]:
    def branches(line: Line) -> Branches:
        r, _, v, pivots = transition(line)
        # One permutation's sets are listed with no pause, so they get only a part of the limit.
        if limit is not None and len(v) << len(pivots) > limit // 4:
            raise too_long(limit)
        return r + 1, [v, *by_pivot_sets(v, r, pivots)]

    return plan_for(w, limit, branches)


def counting_dreams(
    w: Permutation, limit: int | None = WORK_LIMIT, *, bumpless: bool = False
) -> Computation[int]:
    """The number of pipe dreams of ``w``, reduced or not; or of its ``bumpless`` ones."""
    counts, ways = [1], 1 if bumpless else 2
    for _, _, (v, *others) in (yield from _plan(w, limit))[1:]:
        counts.append(counts[v] + ways * sum([counts[other] for other in others]))
    return counts[-1]


def expanding_grothendieck(
    w: Permutation, beta: int = -1, limit: int | None = WORK_LIMIT, *, double: bool = False
) -> Computation[Polynomial]:
    """:func:`grothendieck` or :func:`double_grothendieck`, able to pause."""
    beta = checked_beta(beta)
    if not w.descents:
        return Polynomial(1)
    plan = yield from _plan(w, limit)
    packing = Packing(max(r for r, _, _ in plan), len(w) * double, len(w) - 1, homogeneous=False)

    def summands(
        r: int, letter: int, first: Shifted, *others: Shifted
    ) -> Computation[list[Shifted]]:
        x = packing.x(r)
        factor = [x, packing.y(letter), x + packing.y(letter)] if double else [x]
        # With S for the sum over the sets of pivots, this is S + t·(𝔊(v) + S).
        by_pivots = [(yield from adding(list(others)))] if others else []
        terms, shift = yield from adding([first, *by_pivots])
        return [*by_pivots, *((terms, shift + part) for part in factor)]

    costs = Costs(2 + 14 * double + packing.width // 256, packing.bytes_each, packing.variables)
    terms, shift = yield from summed(plan, summands, costs, limit)
    if beta != 1:
        degree, length = packing.degree, w.length
        highest = degree(max(terms) + shift) - length
        # The powers of a large β are slow to make, so they get a tenth of the room.
        each = term_bytes(packing.variables) + 10 * highest * beta.bit_length() // 8
        if abs(beta) > 1 and len(terms) * each > room_for(limit):
            raise too_much_memory("The powers of beta", room_for(limit))
        powers = [beta**exponent for exponent in range(highest + 1)]
        count, unscaled, terms = len(terms), iter(terms.items()), {}
        for _ in range(0, count, BATCH):
            batch = (
                (m, c * powers[degree(m + shift) - length]) for m, c in islice(unscaled, BATCH)
            )
            terms.update({monomial: c for monomial, c in batch if c})
            yield 1.0
        del unscaled
    return (yield from packing.unpacked(terms, shift))


def grothendieck(
    w: PermutationLike, beta: int = -1, *, limit: int | None = WORK_LIMIT
) -> Polynomial:
    """The Grothendieck polynomial of ``w``. Its terms of least degree are the Schubert polynomial.

    >>> grothendieck([1, 3, 2]), grothendieck([1, 3, 2], beta=2)
    (−x₁x₂ + x₁ + x₂, 2x₁x₂ + x₁ + x₂)
    """
    return finish(expanding_grothendieck(Permutation(w), beta, limit))


def double_grothendieck(
    w: PermutationLike, beta: int = -1, *, limit: int | None = WORK_LIMIT
) -> Polynomial:
    """The double one, whose factors are x + y + βxy.

    So at β = 0 it is ``double_schubert`` with each y negated.

    >>> double_grothendieck([2, 1])
    −x₁y₁ + x₁ + y₁
    """
    return finish(expanding_grothendieck(Permutation(w), beta, limit, double=True))
