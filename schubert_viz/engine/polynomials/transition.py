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

from collections import Counter
from collections.abc import Callable, Hashable
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from ..errors import LimitError
from ..permutations import Permutation, PermutationLike
from ..permutations.pivots import Line, last_corner
from ..room import GRID_LIMIT, check_count, room_for, term_bytes, too_many_terms, too_much_memory
from ..work import Computation, finish, reporting
from .lines import HIGHEST, Lines
from .packing import Packing, Shifted, adding
from .polynomial import Polynomial

#: The default bound on work, in steps. Adding a term, or a line of them, is one step, and so is
#: each letter of each permutation that the recursion meets. It bounds memory too: see ``room``.
WORK_LIMIT = 40_000_000
PAUSE_EVERY = 3_000

#: For each use of the recursion: r, v(r), and the positions in the plan of v and of each
#: v·t(i, r). Position 0 is the identity's.
Plan = list[tuple[int, int, list[int]]]
#: The descent r, from 1, and the permutations on the right-hand side, v first.
Branches = tuple[int, list[Line]]


def first_corner(w: Line) -> tuple[int, int]:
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


def _branches(w: Line, r: int, s: int) -> Branches:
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
            if len(v) > 1_000:
                check_count(len(needs) * len(v), "letters in one step", GRID_LIMIT)
            if floor == top - 1:
                break
    return r + 1, needs


def at_last_corner(w: Line) -> Branches:
    """The recursion at the last descent."""
    return _branches(w, *last_corner(w))


def at_first_corner(w: Line) -> Branches:
    """The recursion at the first descent that qualifies, unless ``w`` is too long to search."""
    return _branches(w, *(first_corner if len(w) <= 1_000 else last_corner)(w))


def too_long(limit: int) -> LimitError:
    """The error for a recursion that has used up its work."""
    return LimitError(f"The transition recursion needs more than {limit:,} steps of work.")


def plan_for(
    w: Permutation, limit: int | None, branches: Callable[[Line], Branches] = at_last_corner
) -> Computation[Plan]:
    """The uses of the recursion that ``w`` needs, each after those that it needs in turn."""
    size = len(w)
    # A long permutation takes a fifth of the memory as bytes.
    key: Callable[[Line], Hashable] = bytes if 12 < size < 256 else tuple
    position = {key(tuple(range(1, size + 1))): 0}
    plan: Plan = [(0, 0, [])]
    stack: list[tuple[Line, int, list[Line]]] = [(tuple(w), 0, [])]
    work = pause = 0
    while stack:
        line, r, needs = stack.pop()
        if r:
            position[key(line)] = len(plan)
            plan.append((r, needs[0][r - 1], [position[key(need)] for need in needs]))
        elif key(line) not in position:
            r, needs = branches(line)
            stack.append((line, r, needs))
            stack.extend([(need, 0, []) for need in needs])
            work += size * len(needs)
            if limit is not None and work > limit:
                raise too_long(limit)
            if work > pause:
                pause = work + PAUSE_EVERY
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


class Costs(NamedTuple):
    """What one entry of a packed polynomial costs: a term, or a line of them."""

    steps: int
    bytes: int
    #: The number of variables of the result.
    variables: int
    #: Counts a polynomial's terms, if an entry may hold more than one.
    terms: Callable[[Shifted], int] | None = None


#: Gives the parts of one polynomial of a plan, or a computation of them if that may be long.
Summands = Callable[..., list[Shifted] | Computation[list[Shifted]]]


def summed(plan: Plan, summands: Summands, costs: Costs, limit: int | None) -> Computation[Shifted]:
    """The plan's last polynomial. ``summands`` gets r, v(r) and each polynomial that is needed.

    Nothing cancels, so the last has as many terms as any. One that is too long is refused early.
    """
    room, cost = room_for(limit), costs.steps
    most_terms, most_held = room / term_bytes(costs.variables), room / costs.bytes
    uses = Counter(need for _, _, needs in plan for need in needs)
    memo = {0: ({0: 1}, 0)}
    work = pause = held = counted = 0
    for position, (r, letter, needs) in enumerate(plan[1:], 1):
        parts, progress = summands(r, letter, *[memo[need] for need in needs]), position / len(plan)
        if not isinstance(parts, list):
            parts = yield from reporting(progress, parts)
        total = memo[position] = yield from reporting(progress, adding(parts))
        del parts
        held += (terms := len(total[0]))
        if costs.terms and (terms > 2 * counted or position == len(plan) - 1):
            counted, terms = terms, costs.terms(total)
        if terms > most_terms:
            raise too_many_terms(most_terms)
        if held > most_held:
            raise too_much_memory("The transition recursion", room)
        for need in needs:
            work += len(memo[need][0]) * cost
            uses[need] -= 1
            if not uses[need]:
                held -= len(memo.pop(need)[0])
        if limit is not None and work > limit:
            raise too_long(limit)
        if work > pause:
            pause = work + PAUSE_EVERY
            yield progress
    return memo[len(plan) - 1]


def expanding(
    w: Permutation, limit: int | None = WORK_LIMIT, *, double: bool = False
) -> Computation[Polynomial]:
    """:func:`schubert` or :func:`double_schubert`, able to pause until every term is at hand."""
    if not w.descents or (_is_dominant(w) and not double):
        return Polynomial.monomial(w.code)
    plan = yield from plan_for(w, limit)
    # No exponent reaches len(w).
    packing = Packing(max(r for r, _, _ in plan), len(w) * double, len(w) - 1)

    def summands(r: int, letter: int, first: Shifted, *others: Shifted) -> list[Shifted]:
        terms, shift = first
        parts = [(terms, shift + packing.x(r))]
        if double:
            parts.append(({m: -c for m, c in terms.items()}, shift + packing.y(letter)))
        return [*parts, *others]

    costs = Costs(1 + 7 * double + packing.width // 512, packing.bytes_each, packing.variables)
    total = yield from summed(plan, summands, costs, limit)
    return (yield from packing.unpacked(*total))


def schubert(w: PermutationLike, *, limit: int | None = WORK_LIMIT) -> Polynomial:
    """The Schubert polynomial of ``w``.

    It raises ``LimitError`` past ``limit`` steps of work, or if it or its terms would need more
    than 10 bytes of memory for each of those steps, or 50 MB if that is more. ``limit=None`` lifts
    both limits.

    >>> schubert([1, 4, 3, 2])
    x₁²x₂ + x₁²x₃ + x₁x₂² + x₁x₂x₃ + x₂²x₃
    >>> schubert([])
    1
    """
    w = Permutation(w)
    if _is_dominant(w) or len(w) > HIGHEST:
        return finish(expanding(w, limit))
    plan = finish(plan_for(w, limit))
    graphs, variables = counts_of(plan)[-1], w.descents[-1]
    lines = Lines(max(variables - 2, 0), graphs.bit_length())
    # An exponent of x₂ is at most the number of columns of the diagram. Most are far less.
    fields = 1 + sum(map(bool, w.inverse.code)) // 2
    may_be_long = graphs * term_bytes(variables) > room_for(limit)
    costs = Costs(
        1 + lines.size // 64,
        100 + lines.size + lines.bits * fields // 8,
        variables,
        lines.count if may_be_long else None,
    )
    total = finish(summed(plan, lambda r, _, v, *rest: [lines.times_x(v, r), *rest], costs, limit))
    return Polynomial._of(partial(lines.terms, total, w.length))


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
