"""The fast path for products: the transition recursion on one factor, with Monk's rule for xᵣ."""

from collections import Counter
from collections.abc import Callable, Sequence
from functools import cache
from typing import TypeVar

from ..chains import Expansion
from ..errors import LimitError
from ..permutations import Permutation, PermutationLike
from ..polynomials.transition import WORK_LIMIT, count_from, plan_for
from ..work import Computation, finish

#: A one-line form of fixed length: bytes where the letters fit, because they swap quickest.
Line = TypeVar("Line", bytes, tuple[int, ...])
_BATCH = 2_000


@cache
def _table(a: int, b: int) -> bytes:
    return bytes.maketrans(bytes((a, b)), bytes((b, a)))


def _swap_bytes(line: bytes, a: int, b: int) -> bytes:
    return line.translate(_table(a, b))


def _swap_tuple(line: tuple[int, ...], a: int, b: int) -> tuple[int, ...]:
    return tuple([b if letter == a else a if letter == b else letter for letter in line])


def _add_times_x(
    total: dict[Line, int],
    terms: Sequence[tuple[Line, int]],
    r: int,
    swap: Callable[[Line, int, int], Line],
) -> None:
    """Add xᵣ times ``terms`` to ``total``: the covers to the right, less those to the left."""
    get = total.get
    for line, c in terms:
        a = line[r - 1]
        ceiling = len(line) + 1
        for b in line[r:]:
            if a < b < ceiling:
                cover = swap(line, a, b)
                total[cover] = get(cover, 0) + c
                if (ceiling := b) == a + 1:
                    break
        floor = 0
        for b in line[: r - 1][::-1]:
            if floor < b < a:
                cover = swap(line, a, b)
                total[cover] = get(cover, 0) - c
                if (floor := b) == a - 1:
                    break


def _run(
    plan: list[tuple[int, int, list[int]]],
    start: Line,
    swap: Callable[[Line, int, int], Line],
    limit: int | None,
) -> Computation[Expansion]:
    uses = Counter(need for _, _, needs in plan for need in needs)
    memo = {0: {start: 1}}
    work = 0
    for position, (r, _, needs) in enumerate(plan[1:], 1):
        total = dict(memo[needs[1]]) if needs[1:] else {}
        for need in needs[2:]:
            for line, c in memo[need].items():
                total[line] = total.get(line, 0) + c
        terms = list(memo[needs[0]].items())
        work += len(terms) * len(start) + len(total)
        if limit is not None and work > limit:
            raise LimitError(f"This product needs more than {limit:,} steps of work.")
        for first in range(0, len(terms), _BATCH):
            _add_times_x(total, terms[first : first + _BATCH], r, swap)
            yield position / len(plan)
        memo[position] = {line: c for line, c in total.items() if c}
        for need in needs:
            uses[need] -= 1
            if not uses[need]:
                del memo[need]
    return {Permutation._unchecked(line): c for line, c in sorted(memo[len(plan) - 1].items())}


def multiplying(
    u: Permutation, v: Permutation, limit: int | None = 5 * WORK_LIMIT
) -> Computation[Expansion]:
    """:func:`multiply`, able to pause."""
    u, v = sorted((u, v), key=lambda w: w.length)
    plan, other = (yield from plan_for(u, limit and limit // 5)), v
    try:  # The other factor is the better one only if its plan is not much longer.
        rival = yield from plan_for(v, 40 * len(plan) * len(v))
    except LimitError:
        rival = plan
    if count_from(rival) < count_from(plan):
        plan, other = rival, u
    start = other.padded(len(u) + len(v))
    if len(start) < 256:
        return (yield from _run(plan, bytes(start), _swap_bytes, limit))
    return (yield from _run(plan, start, _swap_tuple, limit))


def multiply(
    u: PermutationLike, v: PermutationLike, *, limit: int | None = 5 * WORK_LIMIT
) -> Expansion:
    """The product of two Schubert polynomials in the Schubert basis.

    >>> multiply([1, 3, 2], [1, 3, 2])
    {Permutation([1, 4, 2, 3]): 1, Permutation([2, 3, 1]): 1}
    """
    return finish(multiplying(Permutation(u), Permutation(v), limit))
