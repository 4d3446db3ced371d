"""Comparing one-line forms: the Bruhat order and its covers, and patterns."""

from bisect import insort
from collections.abc import Iterator, Sequence
from operator import and_, gt

from ..room import MEMORY_LIMIT, check_count, too_much_memory
from ..work import Budget

#: The most pairs of letters that are compared for one answer.
_PAIR_LIMIT = 50_000_000
#: The steps of work allowed in the search for the next occurrence of a pattern.
_SEARCH_LIMIT = 30_000_000


def cover_swaps(line: Sequence[int]) -> Iterator[tuple[int, int]]:
    """The places ``i < j``, from 1, whose swap raises the length by exactly one."""
    budget = Budget("The search for covers", _PAIR_LIMIT)
    for i, low in enumerate(line):
        ceiling, j = float("inf"), i
        for j in range(i + 1, len(line)):
            if low < line[j] < ceiling:
                ceiling = line[j]
                yield i + 1, j + 1
                if ceiling == low + 1:
                    break
        budget.spend(j - i)


def is_below(lower: Sequence[int], upper: Sequence[int]) -> bool:
    """The tableau criterion: each beginning of one, sorted, is nowhere above that of the other."""
    low: list[int] = []
    high: list[int] = []
    for a, b in zip(lower, upper, strict=True):
        insort(low, a)
        insort(high, b)
        if any(map(gt, low, high)):
            return False
        check_count(len(low) ** 2 // 2, "comparisons of letters", _PAIR_LIMIT)
    return True


def _larger(line: Sequence[int]) -> list[int]:
    """For each place, a bit for each place that holds a larger letter."""
    masks, seen = [0] * len(line), 0
    for place in sorted(range(len(line)), key=line.__getitem__, reverse=True):
        masks[place], seen = seen, seen | 1 << place
    return masks


def occurrences(line: Sequence[int], pattern: Sequence[int]) -> Iterator[tuple[int, ...]]:
    """The places, from 1, of each run of letters that stand in the same order as ``pattern``.

    Each letter of the pattern that is not yet placed has a bit for each place still open to it.
    """
    if len(pattern) > len(line):
        return
    if len(line) ** 2 // 8 + len(pattern) ** 2 * (40 + len(line) // 8) // 2 > MEMORY_LIMIT // 2:
        raise too_much_memory("The search for this pattern", MEMORY_LIMIT // 2)
    larger, work, each = _larger(line), 0, 1 + len(line) // 1024
    everywhere = (1 << len(line)) - 1
    stack: list[tuple[tuple[int, ...], list[int]]] = [((), [everywhere] * len(pattern))]
    while stack:
        places, open_places = stack.pop()
        if not open_places:
            yield places
            work = 0
        elif all(open_places):
            first, *rest = open_places
            if (work := work + (10 + len(rest)) * each) > _SEARCH_LIMIT:
                check_count(work, "steps of work to find the pattern", _SEARCH_LIMIT)
            place, k = (first & -first).bit_length() - 1, len(places)
            stack.append((places, [first & first - 1, *rest]))
            later = everywhere >> place + 1 << place + 1
            above, below = later & larger[place], later & ~larger[place]
            sides = (above if letter > pattern[k] else below for letter in pattern[k + 1 :])
            if len(line) - place > len(rest):
                stack.append(((*places, place + 1), list(map(and_, rest, sides))))
