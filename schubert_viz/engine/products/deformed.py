"""Double and quantum products: the transition recursion on one factor, with Monk's rule for xᵣ.

Fomin, Gelfand and Postnikov, *Quantum Schubert polynomials*. Let r and s be places at which the
recursion applies to w, and v = w·t(r, s). Monk's rule for (xᵣ − y(v(r))) times v has w as one term.
The others come earlier in the recursion, so it can be solved for w.

A term is one integer. Its low bytes are the one-line form, and above them is a field for the
exponent of each q and each y. So each edge of Monk's rule is one addition.
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from ..errors import InputError, LimitError, whole_number
from ..permutations import Permutation, PermutationLike
from ..permutations.pivots import swapped
from ..polynomials import Monomial, Polynomial, SchubertSum
from ..polynomials.monomials import print_rank
from ..polynomials.quantum import QuantumCoefficient, QuantumPolynomial
from ..polynomials.transition import WORK_LIMIT, first_corner
from ..prose import sub
from ..room import room_for, term_bytes, too_much_memory
from ..work import Computation, finish

#: The most letters in both factors, and the most inversions in the shorter: a byte holds either.
SIZE_LIMIT = 250
_BATCH = 1_000
#: Packed terms and their coefficients.
Terms = dict[int, int]
#: What to add to a packed term for each term of a product: those with a plus, and with a minus.
Edges = tuple[list[int], list[int]]


class Ring(NamedTuple):
    """Whether there are y's; whether there are q's; and the n of QH*(Flₙ), if the ring is cut."""

    double: bool = False
    quantum: bool = False
    n: int | None = None


class _Use(NamedTuple):
    """One use of the recursion. Places count from 0, and permutations are positions in the plan."""

    r: int
    letter: int
    v: int
    #: The other terms of Monk's rule: each with its sign on the far side, and its packed q's.
    others: list[tuple[int, int, int]]


class _Monk:
    """Monk's rule on packed terms whose permutations have ``size`` letters."""

    def __init__(self, size: int, ring: Ring) -> None:
        self.size, self.ring, self.mask = size, ring, (1 << 8 * size) - 1
        self._place = [1 << 8 * k for k in range(size)]
        self._qs = size if ring.quantum else 0
        #: The product of the q's before each place.
        self._before = [sum(self._place[:k]) << 8 * size for k in range(size)]

    def y(self, index: int) -> int:
        """The variable y with this index, from 1."""
        return 1 << 8 * (self.size + self._qs + index - 1)

    def packed(self, line: Sequence[int]) -> int:
        """The term of a one-line form, which is padded."""
        return int.from_bytes(bytes((*line, *range(len(line) + 1, self.size + 1))), "little")

    def line(self, term: int) -> bytes:
        """The one-line form of a term."""
        return (term & self.mask).to_bytes(self.size, "little")

    def exponents(self, fields: int) -> Monomial:
        """Those of q and of y, from what stands above a term's one-line form."""
        both = fields.to_bytes(2 * self.size, "little")
        return tuple(both[: self._qs].rstrip(b"\0")), tuple(both[self._qs :].rstrip(b"\0"))

    def edges(self, r: int, term: int) -> Edges:
        """The covers and the quantum edges at place r: to the right, and to the left."""
        line, place, before = term.to_bytes(self.size, "little"), self._place, self._before
        a, here = line[r], place[r]
        right, left = [], []
        ceiling, low = 256, a if self.ring.quantum else 0
        for j in range(r + 1, self.size):
            b = line[j]
            if b > a:
                low = 0  # No quantum edge passes a larger letter.
                if b < ceiling:
                    right.append((b - a) * (here - place[j]))
                    if b == a + 1:
                        break
                    ceiling = b
            elif b < low:
                low = b
                right.append((b - a) * (here - place[j]) + before[j] - before[r])
        floor, high = 0, a if self.ring.quantum else 256
        for j in range(r - 1, -1, -1):
            b = line[j]
            if b < a:
                high = 256
                if b > floor:
                    left.append((b - a) * (here - place[j]))
                    floor = b
            elif b > high:
                high = b
                left.append((b - a) * (here - place[j]) + before[r] - before[j])
        return right, left


def _planning(monk: _Monk, w: Permutation, most: int | None) -> Computation[list[_Use] | None]:
    """The uses that ``w`` needs, each after those that it needs; or None if they are too many."""
    position, plan = {monk.packed(()): 0}, [_Use(0, 0, 0, [])]
    stack = [monk.packed(tuple(w))]
    while stack:
        if (term := stack.pop()) in position:
            continue
        line = tuple(monk.line(term))
        r, s = first_corner(line)
        v = monk.packed(swapped(line, r, s))
        right, left = monk.edges(r, v)
        others = [(v + d, -1) for d in right if v + d != term] + [(v + d, 1) for d in left]
        needs = [v, *(other & monk.mask for other, _ in others)]
        if missing := [need for need in needs if need not in position]:
            stack += [term, *missing]
        else:
            position[term] = len(plan)
            parts = [(position[t & monk.mask], sign, t & ~monk.mask) for t, sign in others]
            plan.append(_Use(r, line[s], position[v], parts))
            if most is not None and len(plan) > most:
                return None
            yield None
    return plan


#: Given a use of the recursion, what multiplying a packed permutation by its factor adds to it.
Factor = Callable[[_Use], Callable[[int], Edges]]


def _running(
    monk: _Monk, plan: list[_Use], start: int, factor: Factor, limit: int | None
) -> Computation[Terms]:
    """The last permutation of the plan, times the term ``start``."""
    uses = Counter(k for use in plan[1:] for k in (use.v, *(other[0] for other in use.others)))
    memo, mask, work = {0: {start: 1}}, monk.mask, 0
    held, room = 1, room_for(limit)
    most_held = room / (110 + 3 * monk.size)
    for position, use in enumerate(plan[1:], 1):
        total: Terms = {}
        for other, sign, qs in use.others:
            if sign == 1 and not qs and not total:
                total = memo[other].copy()
                continue
            for term, c in memo[other].items():
                term += qs
                total[term] = total.get(term, 0) + sign * c
            yield position / len(plan)
        get, edges, terms = total.get, factor(use), iter(memo[use.v].items())
        for _ in range(0, len(memo[use.v]), _BATCH):
            for term, c in islice(terms, _BATCH):
                plus, minus = edges(term & mask)
                for new in plus:
                    new += term
                    total[new] = get(new, 0) + c
                for new in minus:
                    new += term
                    total[new] = get(new, 0) - c
            work += min(len(memo[use.v]), _BATCH) * monk.size
            if limit is not None and work > limit:
                raise LimitError(f"This product needs more than {limit:,} steps of work.")
            if held + len(total) > most_held:
                raise too_much_memory("This product", room)
            yield position / len(plan)
        memo[position] = {term: c for term, c in total.items() if c}
        held += len(memo[position])
        work += len(total)
        for need in (use.v, *(other[0] for other in use.others)):
            uses[need] -= 1
            if not uses[need]:
                held -= len(memo.pop(need))
    if held * term_bytes(monk.size) > room:
        raise too_much_memory("This product", room)
    return memo[len(plan) - 1]


def _monk_factor(monk: _Monk) -> Factor:
    """xᵣ, or xᵣ − y(v(r)). A permutation has many terms in y, so its edges are then kept."""

    def factor(use: _Use) -> Callable[[int], Edges]:
        def double_edges(term: int) -> Edges:
            right, left = monk.edges(use.r, term)
            own = term >> 8 * use.r & 255
            if own == use.letter:
                return right, left
            return [*right, monk.y(own)], [*left, monk.y(use.letter)]

        return cache(double_edges) if monk.ring.double else partial(monk.edges, use.r)

    return factor


def _check_sizes(*factors: Permutation) -> None:
    whole_number(sum(map(len, factors)), "The number of letters in all", most=SIZE_LIMIT)
    whole_number(min(w.length for w in factors), "The shorter length", 0, SIZE_LIMIT)


def check_flag(n: int, *factors: Permutation) -> int:
    """``n``, if the ``factors`` are classes of the flag variety Flₙ."""
    n = whole_number(n, "n")
    for w in factors:
        if len(w) > n:
            raise InputError(f"{w} is not in S{sub(n)}. It needs n to be at least {len(w)}.")
    return n


def _plan_limit(monk: _Monk, limit: int | None) -> int | None:
    return limit and limit // (20 * monk.size) + 1


def _too_deep(limit: int | None) -> LimitError:
    return LimitError(f"The transition recursion needs more than {limit:,} steps of work.")


def multiplying_in(
    ring: Ring, u: Permutation, v: Permutation, limit: int | None = WORK_LIMIT
) -> Computation[SchubertSum[Polynomial]]:
    """:func:`multiply_double` or :func:`multiply_quantum`, able to pause."""
    size = len(u) + len(v) + 1  # No term needs more letters.
    if ring.n is not None:
        size = min(size, check_flag(ring.n, u, v))
    _check_sizes(u, v)
    monk = _Monk(size, ring)
    u, v = sorted((u, v), key=lambda w: w.length)
    plan = yield from _planning(monk, u, _plan_limit(monk, limit))
    rival = yield from _planning(monk, v, len(plan) - 1 if plan else _plan_limit(monk, limit))
    if rival and v.length <= SIZE_LIMIT:
        plan, v = rival, u
    if not plan:
        raise _too_deep(limit)
    terms = yield from _running(monk, plan, monk.packed(tuple(v)), _monk_factor(monk), limit)
    exponents = cache(monk.exponents)
    grouped: dict[bytes, dict[Monomial, int]] = defaultdict(dict)
    for done, (term, c) in enumerate(terms.items()):
        qs, ys = exponents(term >> 8 * size)
        grouped[monk.line(term)][qs, ys] = c
        if not done % _BATCH:
            yield 1.0
    kind = QuantumCoefficient if ring.quantum else Polynomial
    pairs = {Permutation._unchecked(line): kind._of(grouped[line]) for line in sorted(grouped)}
    return SchubertSum(pairs, double=ring.double, quantum=ring.quantum)


def expanding_quantum(w: Permutation, limit: int | None = WORK_LIMIT) -> Computation[Polynomial]:
    """:func:`quantum_schubert`, able to pause. The fields of y hold the exponents of x."""
    _check_sizes(w)
    monk = _Monk(len(w), Ring(quantum=True))
    plan = yield from _planning(monk, w, _plan_limit(monk, limit))
    if not plan:
        raise _too_deep(limit)
    terms = yield from _running(
        monk, plan, 0, lambda use: lambda _: ([monk.y(use.r + 1)], []), limit
    )
    ranked = []  # The terms are put in order here, where that can pause.
    for done, (term, c) in enumerate(terms.items()):
        qs, xs = monk.exponents(term >> 8 * monk.size)
        ranked.append((*print_rank((xs, qs)), c))
        if not done % _BATCH:
            yield 1.0
    ranked.sort(reverse=True)
    yield 1.0
    return QuantumPolynomial._of({monomial: c for _, _, monomial, c in ranked}, in_order=True)


def quantum_schubert(w: PermutationLike, *, limit: int | None = WORK_LIMIT) -> Polynomial:
    """The quantum Schubert polynomial of ``w``, in x and q.

    >>> quantum_schubert([3, 2, 1])
    x₁²x₂ + x₁q₁
    """
    return finish(expanding_quantum(Permutation(w), limit))


def multiply_double(
    u: PermutationLike, v: PermutationLike, *, limit: int | None = WORK_LIMIT
) -> SchubertSum[Polynomial]:
    """The product of two double Schubert polynomials in the same y's, with coefficients in y.

    >>> multiply_double([2, 1], [2, 1])
    {Permutation([2, 1]): −y₁ + y₂, Permutation([3, 1, 2]): 1}
    """
    return finish(multiplying_in(Ring(double=True), Permutation(u), Permutation(v), limit))


def multiply_quantum(
    u: PermutationLike,
    v: PermutationLike,
    n: int | None = None,
    *,
    double: bool = False,
    limit: int | None = WORK_LIMIT,
) -> SchubertSum[Polynomial]:
    """The product of two quantum Schubert polynomials, with coefficients in q, or in q and y.

    With ``n`` it is the product in QH*(Flₙ), the quantum cohomology of the flag variety.

    >>> multiply_quantum([3, 2, 1], [2, 1], n=3)
    {Permutation([1]): q₁q₂, Permutation([2, 3, 1]): q₁}
    """
    return finish(multiplying_in(Ring(double, True, n), Permutation(u), Permutation(v), limit))
