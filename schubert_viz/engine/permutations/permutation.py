"""The permutation value."""

from __future__ import annotations

import operator
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import total_ordering
from itertools import permutations
from math import lcm

from ..displayed import Displayed
from ..errors import InputError, coordinate, whole_number
from ..prose import letters, sub
from ..room import ENTRY_LIMIT, GRID_LIMIT, bounded, bounded_rows, check_count
from .comparing import cover_swaps, is_below, occurrences
from .fixed_points import check_pattern, warn_of_size
from .one_line import checked_line, code_of, line_of_code

#: A permutation, or any sequence of ints that is the one-line form of one.
PermutationLike = Iterable[int]


@total_ordering
class Permutation(Displayed):
    """A permutation in one-line notation. Trailing fixed points do not matter.

    ``w(i)`` is the letter in place ``i``, counted from 1, and ``u * v`` is ``i ↦ u(v(i))``.
    Sorting and ``<=`` are by one-line form; :meth:`bruhat_le` is the Bruhat order. It can be made
    from a dict of places and letters, and from SymPy's and Sage's permutations.

    >>> w = Permutation([1, 4, 3, 2, 5])
    >>> w, w(2), w(9), w.length, w.code, w.descents
    (Permutation([1, 4, 3, 2]), 4, 9, 3, (0, 2, 1), (2, 3))
    >>> list(Permutation([]))
    [1]
    """

    __slots__ = ("_line",)
    _line: tuple[int, ...]

    def __init__(self, one_line: PermutationLike = ()) -> None:
        if isinstance(one_line, Permutation):
            self._line = one_line._line
        else:
            self._line = self._unchecked(checked_line(one_line))._line

    @classmethod
    def _unchecked(cls, line: Sequence[int]) -> Permutation:
        size = len(line)
        while size > 1 and line[size - 1] == size:
            size -= 1
        w = object.__new__(cls)
        w._line = tuple(line[:size]) or (1,)
        return w

    @classmethod
    def from_code(cls, code: Iterable[int]) -> Permutation:
        """The permutation with this Lehmer code.

        >>> print(Permutation.from_code([0, 2, 1]))
        1432
        """
        return cls._unchecked(line_of_code(code))

    @classmethod
    def from_word(cls, word: Iterable[int]) -> Permutation:
        """The product of the simple transpositions in ``word``, which need not be reduced.

        >>> print(Permutation.from_word([2, 3, 2]), Permutation.from_word([1, 1]))
        1432 1
        """
        places = [
            whole_number(a, "A letter of a word", most=ENTRY_LIMIT - 1)
            for a in bounded(word, "letters")
        ]
        line = list(range(1, max(places, default=0) + 2))
        for place in places:
            line[place - 1], line[place] = line[place], line[place - 1]
        return cls._unchecked(line)

    @classmethod
    def from_cycles(cls, cycles: Iterable[Iterable[int]]) -> Permutation:
        """The product of these cycles, in which the last is applied first.

        >>> print(Permutation.from_cycles([(1, 2, 3)]), Permutation.from_cycles([(1, 2), (2, 3)]))
        231 231
        """
        try:
            listed = bounded_rows(cycles, "A letter of a cycle")
        except TypeError:
            raise InputError("Give a list of cycles, such as [(1, 2, 3)].") from None
        line = list(range(max((a for cycle in listed for a in cycle), default=0) + 1))
        for cycle in listed:
            if len(set(cycle)) < len(cycle):
                twice = next(a for a, count in Counter(cycle).items() if count > 1)
                raise InputError(f"{twice} appears twice in one cycle.")
            images = [line[letter] for letter in cycle[1:] + cycle[:1]]
            for letter, image in zip(cycle, images, strict=True):
                line[letter] = image
        return cls._unchecked(line[1:])

    @classmethod
    def all(cls, n: int) -> Iterator[Permutation]:
        """Every permutation in Sₙ, lazily, in dictionary order.

        >>> [str(w) for w in Permutation.all(3)]
        ['1', '132', '21', '231', '312', '321']
        """
        return map(cls._unchecked, permutations(range(1, coordinate(n, "n", 0) + 1)))

    def padded(self, size: int) -> tuple[int, ...]:
        """The one-line form, with fixed points added up to ``size`` letters."""
        if size > ENTRY_LIMIT:
            check_count(size, "letters")
        return self._line + tuple(range(len(self._line) + 1, size + 1))

    @property
    def code(self) -> tuple[int, ...]:
        """For each place, how many smaller letters follow it. Trailing zeros are left off."""
        return code_of(self._line)

    @property
    def length(self) -> int:
        """The number of inversions. (``len(w)`` is the number of letters.)"""
        return sum(self.code)

    @property
    def inverse(self) -> Permutation:
        """The permutation that undoes this one."""
        line = [0] * len(self._line)
        for place, letter in enumerate(self._line, 1):
            line[letter - 1] = place
        return self._unchecked(line)

    @property
    def descents(self) -> tuple[int, ...]:
        """The places ``i`` with ``w(i) > w(i + 1)``."""
        line = self._line
        return tuple(i for i in range(1, len(line)) if line[i - 1] > line[i])

    @property
    def cycles(self) -> tuple[tuple[int, ...], ...]:
        """The cycles that move something, each from its least letter.

        >>> Permutation([2, 3, 1, 4, 6, 5]).cycles
        ((1, 2, 3), (5, 6))
        """
        found, seen = [], set[int]()
        for letter in range(1, len(self) + 1):
            cycle = []
            while letter not in seen:
                seen.add(letter)
                cycle.append(letter)
                letter = self._line[letter - 1]
            if len(cycle) > 1:
                found.append(tuple(cycle))
        return tuple(found)

    @property
    def order(self) -> int:
        """The least power that is the identity."""
        return lcm(*map(len, self.cycles))

    @property
    def diagram(self) -> frozenset[tuple[int, int]]:
        """The Rothe diagram: the cells ``(i, w(j))`` with ``i < j`` and ``w(i) > w(j)``.

        >>> sorted(Permutation([1, 4, 3, 2]).diagram)
        [(2, 2), (2, 3), (3, 2)]
        """
        check_count(len(self), "rows", ENTRY_LIMIT // 10)
        check_count(self.length, "cells")
        later, cells = list(range(1, len(self) + 1)), list[tuple[int, int]]()
        for i, letter in enumerate(self._line, 1):
            del later[(smaller := bisect_left(later, letter))]
            cells += [(i, b) for b in later[:smaller]]
        return frozenset(cells)

    @property
    def symbol(self) -> str:
        """The name of this permutation's Schubert polynomial, such as 𝔖₁₄₃₂."""
        return "𝔖" + sub(self)

    def swap(self, i: int, j: int) -> Permutation:
        """The product with the transposition of ``i`` and ``j``: those two places swap.

        >>> print(Permutation([1, 4, 3, 2]).swap(1, 5))
        54321
        """
        line = list(self.padded(max(whole_number(i, "A place"), whole_number(j, "A place"))))
        line[i - 1], line[j - 1] = line[j - 1], line[i - 1]
        return self._unchecked(line)

    def reduced_words(self) -> Iterator[tuple[int, ...]]:
        """Every shortest word for this permutation, lazily, in dictionary order.

        >>> list(Permutation([3, 2, 1]).reduced_words()), list(Permutation().reduced_words())
        ([(1, 2, 1), (2, 1, 2)], [()])
        """
        length, places = self.length, list(self.inverse)
        word: list[int] = []
        check_count(length, "letters in a word")
        start, is_first = 1, True
        while True:
            if len(word) == length:
                yield tuple(word)
            letter = next((a for a in range(start, len(places)) if places[a - 1] > places[a]), 0)
            if letter:
                word.append(letter)
                # Undoing the first descent can make a new one only just before it.
                start, is_first = max(letter - 1, 1) if is_first else 1, True
            elif word:
                letter = word.pop()
                start, is_first = letter + 1, False
            else:
                return
            places[letter - 1], places[letter] = places[letter], places[letter - 1]

    def _group(self, size: int | None) -> int:
        if size is None:
            warn_of_size("The covers depend on the symmetric group", len(self), "size", depth=3)
            return len(self)
        return whole_number(size, "size", most=ENTRY_LIMIT)

    def _swapped(self, swaps: Iterable[tuple[int, int]], size: int) -> list[Permutation]:
        line, found, made = self.padded(size), [], 0
        for i, j in swaps:
            other = list(line[: max(j, len(self))])
            check_count(made := made + len(other), "letters in all", GRID_LIMIT)
            other[i - 1], other[j - 1] = other[j - 1], other[i - 1]
            found.append(self._unchecked(other))
        return found

    def cover_swaps(self, size: int | None = None) -> Iterator[tuple[int, int]]:
        """The places ``i < j ≤ size`` whose swap raises the length by exactly one.

        With no ``size`` it takes the number of letters, and gives a ``FixedPointWarning``.
        """
        size = self._group(size)
        return cover_swaps(self.padded(size)[:size])

    def covers(self, size: int | None = None) -> list[Permutation]:
        """The permutations just above this one in the Bruhat order, by :meth:`cover_swaps`.

        >>> [str(v) for v in Permutation([1, 3, 2]).covers(3)]
        ['312', '231']
        """
        size = self._group(size)
        return self._swapped(self.cover_swaps(size), size)

    def lower_covers(self) -> list[Permutation]:
        """The permutations just below this one in the Bruhat order.

        >>> [str(v) for v in Permutation([3, 2, 1]).lower_covers()]
        ['231', '312']
        """
        size = len(self)
        return self._swapped(cover_swaps([size + 1 - letter for letter in self._line]), size)

    def bruhat_le(self, other: PermutationLike) -> bool:
        """Whether this is ``other``, or below it in the Bruhat order.

        >>> Permutation([2, 1]).bruhat_le([3, 1, 2]), Permutation([1, 3, 2]).bruhat_le([2, 1])
        (True, False)
        """
        upper = Permutation(other)
        return is_below(self.padded(len(upper)), upper.padded(len(self)))

    def weak_le(self, other: PermutationLike, side: str = "right") -> bool:
        """The same in the weak order: by swaps of neighbouring places, or on the "left", letters.

        >>> Permutation([2, 1]).weak_le([2, 3, 1]), Permutation([2, 1]).weak_le([2, 3, 1], "left")
        (True, False)
        """
        if side not in ("left", "right"):
            raise InputError(f"The side is “left” or “right”, not {side!r}.")
        upper = Permutation(other)
        rest = self.inverse * upper if side == "right" else upper * self.inverse
        return self.length + rest.length == upper.length

    def occurrences(self, pattern: PermutationLike, size: int = 0) -> Iterator[tuple[int, ...]]:
        """The places of each occurrence of ``pattern``, lazily, with at least ``size`` letters.

        Here fixed points matter. Give the ``size`` of the group, and give 1324 as a list, since as
        a ``Permutation`` it is 132. If the answer depends on either and it is not given, there is
        a ``FixedPointWarning``.

        >>> list(Permutation([2, 1, 5, 4, 3]).occurrences([2, 1, 4, 3]))
        [(1, 2, 3, 4), (1, 2, 3, 5), (1, 2, 4, 5)]
        """
        return self._occurrences(pattern, size, needs_all=True)

    def _occurrences(
        self, pattern: PermutationLike, size: int, needs_all: bool = False
    ) -> Iterator[tuple[int, ...]]:
        line, shape = self.padded(coordinate(size, "size", 0)), checked_line(pattern)
        check_pattern(line, shape, bool(size), not isinstance(pattern, Permutation), needs_all)
        return occurrences(line, shape)

    def has_pattern(self, pattern: PermutationLike, size: int = 0) -> bool:
        """Whether there are any :meth:`occurrences` of ``pattern``."""
        return next(self._occurrences(pattern, size), None) is not None

    def avoids(self, pattern: PermutationLike, size: int = 0) -> bool:
        """Whether there are none."""
        return next(self._occurrences(pattern, size), None) is None

    def __pow__(self, exponent: int) -> Permutation:
        try:
            steps = operator.index(exponent)
        except TypeError:
            return NotImplemented
        line = list(self._line)
        for cycle in self.cycles:
            for k, letter in enumerate(cycle):
                line[letter - 1] = cycle[(k + steps) % len(cycle)]
        return self._unchecked(line)

    def __call__(self, place: int) -> int:
        place = whole_number(place, "A place")
        return self._line[place - 1] if place <= len(self._line) else place

    def __mul__(self, other: PermutationLike) -> Permutation:
        right = Permutation(other)
        left = self.padded(len(right))
        return self._unchecked([left[place - 1] for place in right.padded(len(left))])

    def __iter__(self) -> Iterator[int]:
        return iter(self._line)

    def __len__(self) -> int:
        return len(self._line)

    def __eq__(self, other: object) -> bool:
        return self._line == other._line if isinstance(other, Permutation) else NotImplemented

    def __lt__(self, other: Permutation) -> bool:
        return self._line < other._line if isinstance(other, Permutation) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._line)

    def __repr__(self) -> str:
        return f"Permutation({list(self._line)})"

    def __str__(self) -> str:
        return letters(self._line)
