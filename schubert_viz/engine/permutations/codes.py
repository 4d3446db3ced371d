"""Codes and the sets J_m (Winkel, sections 2 and 4). A code here has one entry for each letter."""

from collections.abc import Iterator, Sequence

from ..errors import InputError, coordinate
from ..room import GRID_LIMIT, check_count
from .permutation import Permutation

Code = tuple[int, ...]
Pair = tuple[int, int]


def group_size(w: Permutation, n: int | None) -> int:
    """``n``, if ``w`` lies in that symmetric group; with no ``n``, the number of its letters."""
    if n is not None and coordinate(n, "n") < len(w):
        raise InputError(f"{w} has {len(w)} letters, so n must be at least {len(w)}, not {n}.")
    return n or len(w)


def longest(n: int) -> Permutation:
    """The permutation n … 2 1."""
    return Permutation(range(n, 0, -1))


def counted_places(w: Permutation, n: int, name: str) -> list[tuple[int, list[int]]]:
    """For each entry of the code L, H, K or G: the place that it belongs to, and those it counts.

    L and G count the smaller letters to the right; H and K the larger ones to the left. L goes by
    place and H by letter; K and G do the same, backwards.
    """
    check_count(n * n, "comparisons of letters", GRID_LIMIT // 2)
    line = w.padded(n)
    places = list(range(1, n + 1) if name in "LK" else w.inverse.padded(n))
    return [
        (i, [j for j in range(i + 1, n + 1) if line[j - 1] < line[i - 1]])
        if name in "LG"
        else (i, [j for j in range(1, i) if line[j - 1] > line[i - 1]])
        for i in (places if name in "LH" else reversed(places))
    ]


def code(w: Permutation, n: int, name: str = "L") -> Code:
    """The code L, H, K or G of ``w`` in Sₙ.

    >>> code(Permutation([3, 4, 1, 7, 6, 2, 5]), 7, "H")
    (2, 4, 0, 0, 2, 1, 0)
    """
    return tuple(len(places) for _, places in counted_places(w, n, name))


def phi(lehmer: Sequence[int]) -> list[Code]:
    """The reduced word Φ of the code L, in its falling runs (Corollary 2.11).

    >>> phi([2, 3, 0, 1, 0])
    [(2, 1), (4, 3, 2), (4,)]
    """
    return [tuple(range(i + entry, i, -1)) for i, entry in enumerate(lehmer) if entry]


def phi_prime(entries: Sequence[int]) -> list[Code]:
    """The word Φ′, in its rising runs. Of the code K it is a reduced word (Remark 4.7).

    >>> phi_prime([3, 2, 0, 1, 0])
    [(2, 3, 4), (2, 3), (1,)]
    """
    tops = range(len(entries) - 1, -1, -1)
    return [tuple(range(i + 1 - k, i + 1)) for i, k in zip(tops, entries, strict=True) if k]


def reductions(lehmer: Code, down: bool) -> Iterator[tuple[Code, int]]:
    """The rows of an E operator: a code, and the position from 0 of the entry that is struck out.

    Going up the stair that is the first 0, and the entries before it fall by 1. Going down it is
    the first entry that is as large as it can be.
    """
    while lehmer:
        last = len(lehmer) - 1
        at = next(k for k, entry in enumerate(lehmer) if entry == (last - k if down else 0))
        yield lehmer, at
        lehmer = (*(entry - (not down) for entry in lehmer[:at]), *lehmer[at + 1 :])


def between(line: Sequence[int], i: int, j: int) -> list[int]:
    """The places between ``i`` and ``j`` whose letters lie between those of ``i`` and ``j``."""
    low, high = sorted((line[i - 1], line[j - 1]))
    return [k for k in range(i + 1, j) if low < line[k - 1] < high]


def j_set(w: Permutation, n: int, m: int) -> list[Pair]:
    """J_m within Sₙ: the swaps that raise the length by 2m − 1, or lower it by 2|m| − 1 if m < 0.

    >>> j_set(Permutation([3, 2, 1]), 3, -2)
    [(1, 3)]
    """
    if m == 0:
        raise InputError(
            "m must not be 0: it is positive for a rise in length, negative for a fall."
        )
    line = w.padded(n)
    return [
        (i, j)
        for i in range(1, n)
        for j in range(i + 1, n + 1)
        if (line[i - 1] < line[j - 1]) == (m > 0) and len(between(line, i, j)) == abs(m) - 1
    ]


def pattern_2143(w: Permutation) -> tuple[int, int, int, int] | None:
    """Four places at which ``w`` has the pattern 2143, or None if it is vexillary."""
    line = w.padded(0)
    falls = [(i, j) for j, b in enumerate(line) for i in range(j) if line[i] > b]
    for i, j in falls:
        for k, m in falls:
            if k > j and line[m] > line[i]:
                return i + 1, j + 1, k + 1, m + 1
    return None
