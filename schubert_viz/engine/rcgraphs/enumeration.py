"""Listing the pipe dreams of a permutation, row by row (Bergeron and Billey, Corollary 3.11)."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from ..errors import LimitError, whole_number
from ..permutations import Permutation, PermutationLike
from ..room import ENTRY_LIMIT, GRID_LIMIT, bounded, check_count
from .graph import RCGraph
from .pipedream import Cell, PipeDream

T = TypeVar("T")
D = TypeVar("D", bound=PipeDream)
#: A permutation as its inverse: the place of each letter. Only the order of the places matters.
Places = tuple[int, ...]
_Row = tuple[tuple[int, ...], Places]
_Rows = Iterator[_Row | None]
#: The graphs of this many letters or fewer are kept, for the last rows of larger ones.
_FEW = 5
#: So many tries at a row count as one dead end.
_TRIES = 64
#: The work allowed between two results. A dead end is 20 steps, and one more for each letter.
_SEARCH_LIMIT = 20_000_000


def first_rows(places: Places, reduced: bool = True) -> Iterator[_Row]:
    """The columns of each possible first row, with the permutation left for the rows below.

    Strand 1 runs straight to its column, so the cells before that column are crossings. Further
    right, reading from the right, a crossing may stand wherever it shortens the permutation. If
    the pipe dream need not be ``reduced``, the rows below may then make the same crossing again.
    """
    turn = places.index(min(places)) + 1
    stack = [(len(places) - 1, places, tuple(range(1, turn)))]
    while stack:
        column, p, columns = stack.pop()
        yield columns, p[: turn - 1] + p[turn:]
        for c in range(column, turn, -1):
            if p[c - 1] > p[c]:
                if not reduced:
                    stack.append((c - 1, p, (*columns, c)))
                stack.append((c - 1, (*p[: c - 1], p[c], p[c - 1], *p[c + 1 :]), (*columns, c)))


def _sized_rows(places: Places, size: int, reduced: bool) -> Iterator[_Row | None]:
    """Those of :func:`first_rows` that have ``size`` crossings, with a None now and then.

    It holds one permutation, and undoes each swap on the way back.
    """
    turn, p = places.index(min(places)) + 1, list(places)
    opening, tries = tuple(range(1, turn)), 0
    #: Each crossing right of the turn, and whether it swaps its two places.
    taken: list[tuple[int, bool]] = []
    c = turn + size - len(opening)  # Further left, there is no room for the rest.
    while size >= len(opening):
        if not (tries := tries + 1) % _TRIES:
            yield None
        if (wanted := size - len(opening) - len(taken)) == 0:
            yield (*opening, *[column for column, _ in taken]), (*p[: turn - 1], *p[turn:])
        else:
            end = taken[-1][0] if taken else len(p)
            if c := next((k for k in range(c, end) if p[k - 1] > p[k]), 0):
                p[c - 1], p[c] = p[c], p[c - 1]
                taken.append((c, True))
                c = turn + wanted - 1
                continue
        if not taken:
            return
        c, swaps = taken.pop()
        if swaps:
            p[c - 1], p[c] = p[c], p[c - 1]
        if swaps and not reduced:
            taken.append((c, False))
            c = turn + size - len(opening) - len(taken)
        else:
            c += 1


class _Stacked(NamedTuple):
    """Rows of cells that share the rows above them, where a set for each would be too large."""

    above: "_Stacked | None" = None
    cells: Iterable[Cell] = ()

    def union(self, cells: Iterable[Cell]) -> "_Stacked":
        return _Stacked(self, cells)

    def every_cell(self) -> Iterator[Cell]:
        rows: _Stacked | None = self
        while rows is not None:
            yield from rows.cells
            rows = rows.above


def ranks(places: Places) -> Places:
    """The same permutation, with its places counted from 1."""
    order = sorted(places)
    return tuple([order.index(place) + 1 for place in places])


@lru_cache(maxsize=1024)
def _endings(places: Places, row: int, reduced: bool) -> list[frozenset[Cell]]:
    """All the pipe dreams of a permutation of a few letters, moved down to start in ``row``."""
    if not places:
        return [frozenset()]
    return [
        ending.union([(row, column) for column in columns])
        for columns, rest in first_rows(places, reduced)
        for ending in _endings(ranks(rest), row + 1, reduced)
    ]


def _searching(sort: type[D], w: Permutation, weight: Sequence[int] | None) -> Iterator[D | None]:
    last_row, reduced, length = len(w.code), sort is RCGraph, w.length
    check_count(length, "crossings")
    check_count(last_row * len(w), "letters in all", GRID_LIMIT)
    is_large = last_row * length > 100_000
    make: Callable[[Any], D] = sort._unchecked
    if is_large:
        make = lambda rows: sort._unchecked(rows.every_cell())  # noqa: E731
    if weight is not None and (any(weight[last_row:]) or (reduced and sum(weight) != length)):
        return

    def rows(places: Places, row: int) -> _Rows:
        if weight is None:
            return first_rows(places, reduced)
        return _sized_rows(places, weight[row - 1] if row <= len(weight) else 0, reduced)

    if not last_row:
        yield sort()
        return
    found = 0
    dead: set[Places] = set()
    start = tuple(w.inverse)
    stack: list[tuple[_Rows, frozenset[Cell] | _Stacked, Places, int]] = [
        (rows(start, 1), _Stacked() if is_large else frozenset(), start, 0)
    ]
    while stack:
        options, above, places, found_before = stack[-1]
        row = len(stack)
        for option in options:
            if option is None:
                yield None
                continue
            columns, rest = option
            cells = above.union([(row, column) for column in columns])
            if row == last_row:
                found += 1
                yield make(cells)
            elif weight is None and len(rest) <= _FEW:
                found += 1
                yield from map(make, map(cells.union, _endings(ranks(rest), row + 1, reduced)))
            elif rest not in dead:
                stack.append((rows(rest, row + 1), cells, rest, found))
                break
        else:
            stack.pop()
            if found == found_before:
                if len(dead) * (len(w) + 16) > 4 * ENTRY_LIMIT:
                    dead.clear()
                dead.add(places)
                yield None


def searching(w: Permutation, weight: Sequence[int] | None = None) -> Iterator[RCGraph | None]:
    """:func:`rc_graphs`, with None at each dead end, so that a long search can pause."""
    return _searching(RCGraph, w, weight)


def searching_dreams(
    w: Permutation, weight: Sequence[int] | None = None
) -> Iterator[PipeDream | None]:
    """The same for :func:`pipe_dreams`."""
    return _searching(PipeDream, w, weight)


def checked_weight(weight: Sequence[int] | None) -> list[int] | None:
    """The exponents by which a listing is filtered, if it is."""
    if weight is None:
        return None
    return [
        whole_number(exponent, "An exponent", least=0) for exponent in bounded(weight, "exponents")
    ]


def found_only(search: Iterator[T | None], letters: int) -> Iterator[T]:
    """What a search among permutations of so many ``letters`` finds, without its dead ends."""
    most, dead_ends = _SEARCH_LIMIT // (20 + letters), 0
    for found in search:
        if found is not None:
            dead_ends = 0
            yield found
        elif (dead_ends := dead_ends + 1) > most:
            raise LimitError(f"The search for this weight meets more than {most:,} dead ends.")


def rc_graphs(w: PermutationLike, weight: Sequence[int] | None = None) -> Iterator[RCGraph]:
    """The rc-graphs of ``w``, lazily, the bottom graph first.

    With ``weight``, only those whose monomial has these exponents.

    >>> [graph.monomial for graph in rc_graphs([1, 3, 2])]
    [x₂, x₁]
    >>> list(rc_graphs([1, 4, 3, 2], weight=(1, 1, 1))), list(rc_graphs([]))
    ([RCGraph({(1, 3), (2, 1), (3, 1)})], [RCGraph()])
    """
    w = Permutation(w)
    return found_only(searching(w, checked_weight(weight)), len(w))


def pipe_dreams(w: PermutationLike, weight: Sequence[int] | None = None) -> Iterator[PipeDream]:
    """Every pipe dream whose Demazure product is ``w``, lazily, the bottom graph first.

    With ``weight``, only those whose monomial has these exponents.

    >>> list(pipe_dreams([1, 3, 2]))
    [PipeDream({(2, 1)}), PipeDream({(1, 2)}), PipeDream({(1, 2), (2, 1)})]
    """
    w = Permutation(w)
    return found_only(searching_dreams(w, checked_weight(weight)), len(w))
