"""Partitions, semistandard tableaux, and Grassmannian permutations."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

from .displayed import Displayed
from .errors import InputError, coordinate
from .permutations import Permutation
from .prose import counted, listed
from .room import bounded, bounded_rows

Partition = tuple[int, ...]
Rows = tuple[tuple[int, ...], ...]


class Tableau(Rows, Displayed):
    """Rows of letters from the top, equal to the tuple of them. A 0 is a box with no letter.

    It need not be semistandard, so that a faulty one can be looked at.

    >>> Tableau([[1, 1], [2]]).shape
    (2, 1)
    """

    __slots__ = ()

    def __new__(cls, rows: Iterable[Iterable[int]] = ()) -> "Tableau":
        try:
            checked = [tuple(row) for row in bounded_rows(rows, "A letter", least=0)]
        except TypeError:
            raise InputError("A tableau is a list of rows, each a list of letters.") from None
        return super().__new__(cls, checked)

    @classmethod
    def _unchecked(cls, rows: Iterable[tuple[int, ...]]) -> "Tableau":
        return tuple.__new__(cls, rows)

    @property
    def shape(self) -> tuple[int, ...]:
        """The length of each row."""
        return tuple(map(len, self))


def partition(parts: Iterable[int]) -> Partition:
    """``parts`` without zeros, if they never rise."""
    checked = [
        coordinate(part, "A part of a partition", least=0) for part in bounded(parts, "parts")
    ]
    for a, b in pairwise(checked):
        if b > a:
            raise InputError(f"The parts of a partition never rise, but {b} follows {a}.")
    return tuple(filter(None, checked))


def grassmannian(shape: Partition, variables: int) -> Permutation:
    """The permutation whose Schubert polynomial is the Schur polynomial of ``shape``.

    >>> print(grassmannian((2, 1), 3))
    13524
    """
    if len(shape) > variables:
        raise InputError(
            f"A partition with {counted(len(shape), 'part')} needs at least "
            f"{counted(len(shape), 'variable')}."
        )
    return Permutation.from_code([0] * (variables - len(shape)) + [*reversed(shape)])


def shape_of(w: Permutation) -> Partition:
    """The code of ``w``, sorted. For a Grassmannian permutation it is the Schur polynomial's."""
    return tuple(sorted(filter(None, w.code), reverse=True))


def check_grassmannian(w: Permutation, r: int) -> None:
    """Refuse ``w`` if it has a descent anywhere but at ``r``."""
    if len(w.descents) > 1:
        raise InputError(f"{w} is not Grassmannian: it has descents at {listed(w.descents)}.")
    if w.descents not in ((), (r,)):
        raise InputError(f"The descent of {w} is at {w.descents[0]}, not at r = {r}.")


class Bump(NamedTuple):
    """One row of a Schensted insertion: the tableau after it, where, and what was pushed out."""

    tableau: Tableau
    cell: tuple[int, int]
    bumped: int | None


def schensted(tableau: Rows, letter: int) -> Iterator[Bump]:
    """Row insertion: a letter takes the place of the first larger one, which goes a row down.

    >>> list(schensted(((1, 3),), 2))[-1]
    Bump(tableau=((1, 2), (3,)), cell=(2, 1), bumped=None)
    """
    rows = [*tableau, ()]
    for number, row in enumerate(rows):
        place = bisect_right(row, letter)
        rows[number] = (*row[:place], letter, *row[place + 1 :])
        bumped = row[place] if place < len(row) else None
        yield Bump(Tableau._unchecked(filter(None, rows)), (number + 1, place + 1), bumped)
        if bumped is None:
            return
        letter = bumped


class Insertion(NamedTuple):
    """The tableau P of the letters, and the tableau Q of the order in which its boxes came."""

    insertion: Tableau
    recording: Tableau


def edelman_greene(word: Iterable[int]) -> Insertion:
    """Schensted's insertion of a reduced word, except that no row takes a letter twice.

    Edelman and Greene, *Balanced tableaux*.

    >>> edelman_greene([2, 3, 2])
    Insertion(insertion=((2, 3), (3,)), recording=((1, 2), (3,)))
    """
    letters: list[list[int]] = []
    times: list[list[int]] = []
    for time, letter in enumerate(word, 1):
        for row, recorded in zip(letters, times, strict=True):
            place = bisect_right(row, letter)
            if place == len(row):
                row.append(letter)
                recorded.append(time)
                break
            bumped = row[place]
            if not place or row[place - 1] != letter:
                row[place] = letter
            letter = bumped
        else:
            letters.append([letter])
            times.append([time])
    return Insertion(*(Tableau._unchecked(map(tuple, rows)) for rows in (letters, times)))
