"""Listing the bumpless pipe dreams of a permutation, by the transition.

Weigandt, *Bumpless pipe dreams and alternating sign matrices*.

The tile at (r, v(r)) is a blank or a ``j`` in every bumpless pipe dream of w. Uncrossing two pipes
makes it an ``r``, in a dream of v, or a crossing, in a dream of v·t(a, r) for a pivot a. Either way
the same levels change, whatever the dream. So each dream is the Rothe one, with a fixed change of
levels for each pivot on its way down to the identity.
"""

from array import array
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache, partial
from typing import Any

from ..permutations import Permutation, PermutationLike
from ..permutations.pivots import Line, swapped, transition
from ..rcgraphs.enumeration import checked_weight, found_only
from ..room import GRID_LIMIT, check_count
from .dream import BumplessPipeDream
from .levels import Levels, of_line

_transition = lru_cache(maxsize=4096)(transition)
#: Longer one-line forms than this are not cached, and wait on the stack in two bytes a letter.
_SHORT = 60


def searching(
    w: Permutation, weight: Sequence[int] | None = None, reduced: bool = True
) -> Iterator[BumplessPipeDream | None]:
    """:func:`bumpless_pipe_dreams`, with None at each dead end, so that a long search can pause."""
    check_count(w.length * len(w), "letters in all", GRID_LIMIT * (3 if weight is None else 1))
    step = _transition if len(w) <= _SHORT else transition
    kept: Callable[[Line], Any] = tuple if len(w) <= _SHORT else partial(array, "H")
    identity = tuple(range(1, len(w) + 1))
    #: A permutation, the levels so far, the blanks still wanted in each row, and a pivot to take:
    #: the place r, and the pivots from that one on.
    stack: list[tuple[Line, Levels, list[int] | None, int, tuple[int, ...]]] = []
    wanted = None if weight is None else [*weight, *[0] * (len(w) - len(weight))]
    stack.append((tuple(w), of_line(w), wanted, 0, ()))
    while stack:
        line, levels, wanted, r, pivots = stack.pop()
        if pivots:
            a, later = pivots[0], pivots[1:]
            if later:
                stack.append((line, levels, wanted, r, later))
            both = 1 << line[a] - 1 | 1 << line[r] - 1
            moved = [level ^ both for level in levels[a + 1 : r + 1]]
            line, levels = swapped(line, a, r), (*levels[: a + 1], *moved, *levels[r + 1 :])
            if later and not reduced:
                stack.append((line, levels, wanted, r, later))
        while line != identity:
            r, _, line, pivots = step(line)
            if pivots:
                stack.append((kept(line), levels, wanted, r, pivots))
            if wanted is not None:
                wanted = [*wanted[:r], wanted[r] - 1, *wanted[r + 1 :]]
                # Later blanks lie in this row or higher.
                if wanted[r] < 0 or any(wanted[r + 1 :]):
                    break
                if len(w) > _SHORT:  # One descent is then as slow as many dead ends.
                    yield None
        yield None if wanted and any(wanted) else BumplessPipeDream._unchecked(levels)


def bumpless_pipe_dreams(
    w: PermutationLike, weight: Sequence[int] | None = None, *, reduced: bool = True
) -> Iterator[BumplessPipeDream]:
    """The reduced bumpless pipe dreams of ``w``, or all of them, lazily, the Rothe one first.

    With ``weight``, only those whose monomial has these exponents.

    >>> [dream.monomial for dream in bumpless_pipe_dreams([2, 1, 4, 3], reduced=False)]
    [x₁x₃, x₁², x₁²x₂, x₁x₂]
    """
    w = Permutation(w)
    return found_only(searching(w, checked_weight(weight), reduced), len(w))
