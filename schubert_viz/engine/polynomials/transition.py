"""Schubert polynomials and the number of rc-graphs, by the transition recursion.

Let r be a descent of w, and s the place of the largest later letter that is smaller than w(r).
Suppose that no letter between those places is larger than w(r), and let v = w·t(r, s). Then

    𝔖(w) = xᵣ·𝔖(v) + Σ 𝔖(v·t(i, r)),   over the i < r for which v·t(i, r) covers v.

The last descent always qualifies, and on most permutations it is the quickest way to the
polynomial. Products take the first that qualifies, which leaves Monk's rule less to do. For the
double polynomial, xᵣ − y(v(r)) takes the place of xᵣ.

The recursion is first laid out as a list in which every permutation stands once, after those it
needs. That list is the memo, needs no Python recursion, and tells when a result can be let go.
"""

import struct
from collections import Counter
from collections.abc import Callable
from itertools import pairwise, repeat

from ..errors import LimitError
from ..permutations import Permutation, PermutationLike
from ..work import Computation, finish
from .polynomial import Monomial, Polynomial, trimmed

#: The default bound on work, in steps. Adding a term is one step, and so is each letter of each
#: permutation that the recursion meets.
WORK_LIMIT = 40_000_000
_PAUSE_EVERY = 20_000

_Line = tuple[int, ...]
#: For each use of the recursion: r, v(r), and the positions in the plan of v and of each
#: v·t(i, r). Position 0 is the identity's.
Plan = list[tuple[int, int, list[int]]]


def last_corner(w: _Line) -> tuple[int, int]:
    """The last places r and s, from 0, at which the recursion applies."""
    r, s = len(w) - 2, len(w) - 1
    while w[r] < w[r + 1]:
        r -= 1
    while w[s] > w[r]:
        s -= 1
    return r, s


def first_corner(w: _Line) -> tuple[int, int]:
    """The first places r and s, from 0, at which the recursion applies."""
    r = 0
    while True:
        while w[r] < w[r + 1]:
            r += 1
        top, s = w[r], r + 1
        end = s + 1
        while end < len(w) and w[end] < top:
            s = end if w[end] > w[s] else s
            end += 1
        low = w[s]
        for letter in w[end:] if low < top - 1 else ():
            if low < letter < top:
                break
        else:
            return r, s
        r += 1


def _transition(w: _Line, r: int, s: int) -> tuple[int, list[_Line]]:
    """The descent r, from 1, and the permutations on the right-hand side, v first."""
    v = list(w)
    v[r], v[s] = v[s], v[r]
    needs = [tuple(v)]
    top, floor = v[r], 0
    for i in range(r - 1, -1, -1):
        if floor < v[i] < top:
            floor = v[i]
            v[i], v[r] = top, floor
            needs.append(tuple(v))
            v[i], v[r] = floor, top
            if floor == top - 1:
                break
    return r + 1, needs


def _too_long(limit: int) -> LimitError:
    return LimitError(f"The transition recursion needs more than {limit:,} steps of work.")


def plan_for(
    w: Permutation, limit: int | None, corner: Callable[[_Line], tuple[int, int]] = last_corner
) -> Computation[Plan]:
    """The uses of the recursion that ``w`` needs, each after those that it needs in turn."""
    size = len(w)
    position = {tuple(range(1, size + 1)): 0}
    plan: Plan = [(0, 0, [])]
    stack: list[tuple[_Line, int, list[_Line]]] = [(tuple(w), 0, [])]
    work = pause = 0
    while stack:
        line, r, needs = stack.pop()
        if r:
            position[line] = len(plan)
            plan.append((r, needs[0][r - 1], [position[need] for need in needs]))
        elif line not in position:
            r, needs = _transition(line, *corner(line))
            stack.append((line, r, needs))
            stack.extend([(need, 0, []) for need in needs])
            work += size * len(needs)
            if limit is not None and work > limit:
                raise _too_long(limit)
            if work > pause:
                pause = work + _PAUSE_EVERY
                yield None
    return plan


def _is_dominant(w: Permutation) -> bool:
    return all(a >= b for a, b in pairwise(w.code))


def counting(w: Permutation, limit: int | None = WORK_LIMIT) -> Computation[int]:
    """:func:`count_rc_graphs`, able to pause."""
    if _is_dominant(w):
        return 1
    return counts_of((yield from plan_for(w, limit)))[-1]


def counts_of(plan: Plan) -> list[int]:
    """The number of rc-graphs of each permutation of a plan."""
    counts = [1]
    for _, _, needs in plan[1:]:
        counts.append(sum([counts[need] for need in needs]))
    return counts


def expanding(
    w: Permutation, limit: int | None = WORK_LIMIT, *, double: bool = False
) -> Computation[Polynomial]:
    """:func:`schubert` or :func:`double_schubert`, able to pause."""
    if not w.descents or (_is_dominant(w) and not double):
        return Polynomial.monomial(w.code)
    plan = yield from plan_for(w, limit)
    # A monomial is one int, with x₁ in its highest field. No exponent reaches len(w). The fields
    # of y come last, and then the degree in x stands above all, so that ints sort as terms print.
    xs, ys = max(r for r, _, _ in plan), len(w) * double
    field = "B" if len(w) <= 1 << 8 else "H" if len(w) <= 1 << 16 else "Q"
    bits = 8 * struct.calcsize(field)
    width = bits * (xs + ys)
    uses = Counter(need for _, _, needs in plan for need in needs)
    # A result is its terms and a shift to add to each, so that multiplying by xᵣ costs nothing.
    memo = {0: ({0: 1}, 0)}
    work = pause = 0
    for position, (r, letter, needs) in enumerate(plan[1:], 1):
        terms, shift = memo[needs[0]]
        parts = [(terms, shift + (1 << width - bits * r) + (double << width))]
        if double:
            parts.append(({m: -c for m, c in terms.items()}, shift + (1 << bits * (ys - letter))))
        memo[position] = _added(parts + [memo[need] for need in needs[1:]])
        for need in needs:
            work += len(memo[need][0]) * (1 + 7 * double + width // 512)
            uses[need] -= 1
            if not uses[need]:
                del memo[need]
        if limit is not None and work > limit:
            raise _too_long(limit)
        if work > pause:
            pause = work + _PAUSE_EVERY
            yield position / len(plan)
    return (yield from _unpack(*memo[len(plan) - 1], struct.Struct(f">{xs + ys}{field}"), xs))


def _added(parts: list[tuple[dict[int, int], int]]) -> tuple[dict[int, int], int]:
    """The sum of some shifted polynomials. The largest is copied whole, and keeps its shift."""
    parts.sort(key=lambda part: len(part[0]))
    total, base = parts.pop()
    total = total.copy() if parts else total
    get = total.get
    for terms, shift in parts:
        shift -= base
        for monomial, c in terms.items():
            monomial += shift
            total[monomial] = get(monomial, 0) + c
    return total, base


def _unpack(
    packed: dict[int, int], shift: int, layout: struct.Struct, xs: int
) -> Computation[Polynomial]:
    order, size = sorted(packed, reverse=True), layout.size
    fields = (1 << 8 * size) - 1
    terms: dict[Monomial, int] = {}
    for start in range(0, len(order), _PAUSE_EVERY):
        batch = order[start : start + _PAUSE_EVERY]
        if size == xs:  # One byte for each x, and no y: the bytes are the exponents.
            exponents = [tuple((m + shift).to_bytes(size).rstrip(b"\0")) for m in batch]
            monomials = zip(exponents, repeat(()))
            terms.update(zip(monomials, map(packed.__getitem__, batch), strict=True))
        else:
            for monomial in batch:
                both = layout.unpack((monomial + shift & fields).to_bytes(size))
                terms[trimmed(both[:xs]), trimmed(both[xs:])] = packed[monomial]
        yield 1.0
    return Polynomial._of(terms, in_order=True)


def schubert(w: PermutationLike, *, limit: int | None = WORK_LIMIT) -> Polynomial:
    """The Schubert polynomial of ``w``. Past ``limit`` steps of work it raises ``LimitError``.

    >>> schubert([1, 4, 3, 2])
    x₁²x₂ + x₁²x₃ + x₁x₂² + x₁x₂x₃ + x₂²x₃
    >>> schubert([])
    1
    """
    return finish(expanding(Permutation(w), limit))


def count_rc_graphs(w: PermutationLike, *, limit: int | None = WORK_LIMIT) -> int:
    """The number of rc-graphs of ``w``, found without listing them.

    >>> count_rc_graphs([1, 3, 2, 8, 7, 6, 5, 4])
    9438
    """
    return finish(counting(Permutation(w), limit))


def double_schubert(w: PermutationLike, *, limit: int | None = WORK_LIMIT) -> Polynomial:
    """The double Schubert polynomial of ``w``, in x and y.

    >>> double_schubert([1, 3, 2])
    x₁ + x₂ − y₁ − y₂
    """
    return finish(expanding(Permutation(w), limit, double=True))
