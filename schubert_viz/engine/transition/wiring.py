"""A word as a diagram of wires, and what a bump needs to know of it."""

from collections.abc import Iterable, Sequence

from ..displayed import Displayed
from ..errors import InputError, coordinate
from ..room import bounded


class Wiring(tuple[int, ...], Displayed):
    """A word, equal to the tuple of its letters. Letter a crosses the wires at heights a and a + 1.

    It need not be reduced, and a bump may lower a letter to 0.
    """

    __slots__ = ()

    def __new__(cls, word: Iterable[int] = ()) -> "Wiring":
        try:
            return super().__new__(
                cls, [coordinate(a, "A letter", least=0) for a in bounded(word, "letters")]
            )
        except TypeError:
            raise InputError("A word is a list of letters, such as [3, 2, 3].") from None

    @classmethod
    def _unchecked(cls, word: Iterable[int]) -> "Wiring":
        return tuple.__new__(cls, word)


def exchanged(word: Sequence[int]) -> list[tuple[int, int]]:
    """For each letter, the two values that it exchanges, the smaller first.

    >>> exchanged([3, 2, 3])
    [(3, 4), (2, 4), (2, 3)]
    """
    line, pairs = list(range(max(word, default=0) + 2)), []
    for a in word:
        upper, lower = line[a], line[a + 1]
        line[a], line[a + 1] = lower, upper
        pairs.append((upper, lower) if upper < lower else (lower, upper))
    return pairs


def partner(word: Sequence[int], place: int) -> int | None:
    """The place of another letter that exchanges the same two values, if any does.

    >>> partner([3, 2, 2], 2), partner([3, 2, 3], 2)
    (1, None)
    """
    for others in (range(place - 1, -1, -1), range(place + 1, len(word))):
        upper = word[place]
        lower = upper + 1
        for other in others:
            a = word[other]
            if a == upper:
                if lower == a + 1:
                    return other
                upper += 1
            elif a == upper - 1:
                upper = a
            elif a == lower:
                lower += 1
            elif a == lower - 1:
                lower = a
    return None
