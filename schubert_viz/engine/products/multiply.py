"""The fast path for products: the transition recursion on one factor, with Monk's rule for xᵣ."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from itertools import accumulate, islice
from operator import itemgetter
from typing import Any

from ..chains import Expansion
from ..errors import LimitError
from ..permutations import Permutation, PermutationLike
from ..polynomials import SchubertSum
from ..polynomials.transition import WORK_LIMIT, Plan, at_first_corner, counts_of, plan_for
from ..room import room_for, term_bytes, too_much_memory
from ..work import Computation, finish

#: The default bound on work. Applying Monk's rule to a permutation is a step for each letter,
#: or several steps if there are hundreds of letters.
PRODUCT_LIMIT = 5 * WORK_LIMIT
_BATCH = 2_000
#: With more letters than this, the covers of a single term could fill the memory.
_MANY_LETTERS = 5_000
#: One-line forms of one length, and their coefficients.
_Terms = dict[Any, int]


class _LongLine(tuple[int, ...]):
    """A one-line form whose letters do not fit in bytes. It swaps letters as bytes do."""

    def translate(self, pair: tuple[int, int]) -> "_LongLine":
        (a, b), letters = pair, list(self)
        letters[self.index(a)], letters[self.index(b)] = b, a
        return _LongLine(letters)


@cache
def _byte_swaps(size: int) -> list[list[bytes]]:
    """For each two letters up to ``size``, the table with which ``translate`` swaps them."""
    letters = range(size + 1)
    return [[bytes.maketrans(bytes((a, b)), bytes((b, a))) for b in letters] for a in letters]


def _swaps(size: int) -> tuple[Callable[[Iterable[int]], Any], Any]:
    """The type of a one-line form of ``size`` letters, and the tables that swap them."""
    if size <= 96:
        return bytes, _byte_swaps(24 if size <= 24 else 96)
    return _LongLine, _Pairs()


class _Pairs:
    """``pairs[a][b]`` is ``(a, b)``, with nothing stored."""

    def __init__(self, first: int | None = None) -> None:
        self._first = first

    def __getitem__(self, letter: int) -> Any:
        return _Pairs(letter) if self._first is None else (self._first, letter)


def _add_right(
    total: _Terms, terms: Iterable[tuple[Any, int]], r: int, end: int, swaps: Any
) -> None:
    """Add each term's covers that swap place r with one to its right, up to ``end``."""
    get, place, right = total.get, r - 1, slice(r, end)
    for line, c in terms:
        a, ceiling = line[place], 1 << 29
        for b in line[right]:
            if b > a and b < ceiling:
                cover = line.translate(swaps[a][b])
                total[cover] = get(cover, 0) + c
                if b - a == 1:
                    break
                ceiling = b


def _take_left(total: _Terms, terms: Iterable[tuple[Any, int]], r: int, swaps: Any) -> None:
    """Take away each term's covers to the left. No coefficient ends negative, so each is there."""
    place, left = r - 1, slice(r - 2, None, -1)
    for line, c in terms:
        a, floor = line[place], 0
        for b in line[left]:
            if b < a and b > floor:
                cover = line.translate(swaps[a][b])
                if rest := total.pop(cover) - c:
                    total[cover] = rest
                floor = b


def _batches(terms: _Terms, size: int) -> Iterator[Iterable[tuple[Any, int]]]:
    """The terms, which have ``size`` letters, in parts that each make a few megabytes at most."""
    items, batch = iter(terms.items()), _BATCH if size <= 96 else 1
    return (islice(items, batch) for _ in range(0, len(terms), batch))


def _most_covers(terms: _Terms, r: int) -> int:
    """The most covers that one of ``terms`` has, by swapping place r with one to its right."""
    return max(
        len(set(accumulate((b for b in line[r:] if b > line[r - 1]), min))) for line in terms
    )


def product_room(limit: int | None) -> float:
    """The bytes that a product may hold: 60 MB, and 2 for each step of work that is allowed."""
    return 60_000_000 + room_for(limit) / 5


def _run(plan: Plan, start: Permutation, letters: int, limit: int | None) -> Computation[Expansion]:
    """Each permutation of the plan, which have at most so many ``letters``, times ``start``."""
    uses = Counter(need for _, _, needs in plan for need in needs)
    size = len(start) + letters + 1
    line_of, swaps = _swaps(size)
    memo = {0: {line_of(start.padded(size)): 1}}
    end = max(len(start), *(r for r, _, _ in plan)) + 1  # No term so far moves this place.
    work, held, room = 0, 1, product_room(limit)
    most_held = room / (110 + size * (1 if line_of is bytes else 8))
    for position, (r, _, needs) in enumerate(plan[1:], 1):
        source, others = memo[needs[0]], sorted(needs[1:], key=lambda need: len(memo[need]))
        total: _Terms = {}
        if others:
            largest = others.pop()
            total = memo[largest]
            if uses[largest] == 1:
                memo[largest], held = {}, held - len(total)
            else:
                total = total.copy()
        get = total.get
        for other in others:
            for line, c in memo[other].items():
                total[line] = get(line, 0) + c
        work += len(source) * end * min(1 + size // 200, 16) + len(total)
        if limit is not None and work > limit:
            raise LimitError(f"This product needs more than {limit:,} steps of work.")
        if size > _MANY_LETTERS and _most_covers(source, r) > most_held:
            raise too_much_memory("This product", room)
        for batch in _batches(source, size):
            _add_right(total, batch, r, end, swaps)
            if held + len(total) > most_held:
                raise too_much_memory("This product", room)
            yield position / len(plan)
        for batch in _batches(source, size) if r > 1 else ():
            _take_left(total, batch, r, swaps)
            yield position / len(plan)
        memo[position], held = total, held + len(total)
        for need in needs:
            uses[need] -= 1
            if not uses[need]:
                held -= len(memo.pop(need))
        if not all(map(end.__eq__, map(itemgetter(end - 1), total))):
            end += 1
    if len(memo[len(plan) - 1]) * (term_bytes(end) + 100) > room:
        raise too_much_memory("This product", room)
    return _wrapped(memo[len(plan) - 1], size)


def _wrapped(terms: _Terms, size: int) -> Expansion:
    lines = sorted(terms)
    keys = lines
    if isinstance(lines[0], bytes):  # Find the last letter that is out of place, all at once.
        identity, number = int.from_bytes(bytes(range(1, size + 1)), "little"), int.from_bytes
        keys = [w[: ((number(w, "little") ^ identity).bit_length() + 7) >> 3] for w in lines]
    pairs = zip(map(Permutation._unchecked, keys), map(terms.__getitem__, lines), strict=True)
    return SchubertSum(pairs)


def _cost(plan: Plan, counts: list[int], other_count: int) -> float:
    """A guess at the work of running ``plan`` on the other factor.

    The exponents were fitted to the work on 70 random pairs in S₉, none of them the benchmark's.
    """
    cap = 10**100
    return float(
        sum(min(counts[needs[0]], cap) ** 0.75 for _, _, needs in plan[1:])
        * min(other_count, cap) ** 0.5
    )


def multiplying(
    u: Permutation, v: Permutation, limit: int | None = PRODUCT_LIMIT
) -> Computation[Expansion]:
    """:func:`multiply`, able to pause."""
    u, v = sorted((u, v), key=lambda w: w.length)
    plan = yield from plan_for(u, limit and limit // 5, at_first_corner)
    try:  # The longer factor is the better one only if its plan is not much longer.
        most = min(20 * len(plan) * len(v), max((limit or PRODUCT_LIMIT) // 20, 2_000_000))
        rival = yield from plan_for(v, most, at_first_corner)
    except LimitError:
        return (yield from _run(plan, v, len(u), limit))
    mine, theirs = counts_of(plan), counts_of(rival)
    if _cost(rival, theirs, mine[-1]) < _cost(plan, mine, theirs[-1]):
        plan, u, v = rival, v, u
    return (yield from _run(plan, v, len(u), limit))


def multiply(
    u: PermutationLike, v: PermutationLike, *, limit: int | None = PRODUCT_LIMIT
) -> Expansion:
    """The product of two Schubert polynomials in the Schubert basis.

    >>> multiply([1, 3, 2], [1, 3, 2])
    {Permutation([1, 4, 2, 3]): 1, Permutation([2, 3, 1]): 1}
    """
    return finish(multiplying(Permutation(u), Permutation(v), limit))
