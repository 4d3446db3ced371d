"""Chance that a link can hold: one seed gives the same throws in every release and browser."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from hashlib import sha256
from typing import TypeVar

from ...engine.permutations import Permutation

T = TypeVar("T")


class Dice:
    """Python promises no such thing of ``random``, but for its floats."""

    def __init__(self, *seed: object, series: int = 1) -> None:
        #: A drill never changes the problems of a series. To improve them, it starts a new one.
        self.series = series
        self._state = " ".join(map(str, seed)).encode()

    def between(self, least: int, most: int) -> int:
        """A whole number, either end included."""
        self._state = sha256(self._state).digest()
        return least + int.from_bytes(self._state[:8]) % (most + 1 - least)

    def one_of(self, things: Sequence[T]) -> T:
        """One of ``things``."""
        return things[self.between(0, len(things) - 1)]

    def shuffled(self, things: Iterable[T]) -> list[T]:
        """``things`` in another order."""
        left = list(things)
        return [left.pop(self.between(0, len(left) - 1)) for _ in range(len(left))]

    def permutation(self, size: int) -> Permutation:
        """A permutation that needs all of ``size`` letters."""
        while len(w := Permutation(self.shuffled(range(1, size + 1)))) < size:
            pass
        return w


#: Gives the link parameters of a problem to practise on, at a size.
Drill = Callable[[Dice, int], Mapping[str, object]]

#: No problem comes twice in a round of this many, unless the drill has fewer.
ROUND = 20
#: A drill is taken to have no more problems once it has repeated itself so many times in a row.
_REPEATS = 60


def _different(drill: Drill, dice: Dice, size: int, most: int) -> list[Mapping[str, object]]:
    """The first ``most`` different problems that a drill gives, or all that it has."""
    problems: list[Mapping[str, object]] = []
    repeats = 0
    while len(problems) < most and repeats < _REPEATS:
        problem = drill(dice, size)
        repeats = repeats + 1 if problem in problems else 0
        if not repeats:
            problems.append(problem)
    return problems


def drawn(drill: Drill, series: int, seed: int, size: int, number: int) -> Mapping[str, object]:
    """Problem ``number``, from 1, of a set. Series 1 draws each by itself, and so may repeat."""
    if series == 1:
        return drill(Dice(seed, size, number), size)
    rounds, place = divmod(number - 1, ROUND)
    problems = _different(drill, Dice(seed, size, 0, series=series), size, min(number, ROUND))
    if len(problems) < ROUND or not rounds:
        return problems[(number - 1) % len(problems)]
    return _different(drill, Dice(seed, size, -rounds, series=series), size, place + 1)[-1]
