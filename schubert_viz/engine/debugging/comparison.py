"""Two traces side by side."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from ..trace import Step
from .invariants import permutation_of


class Alignment(NamedTuple):
    """For each of one trace's steps the other's that goes with it, and the first that differs.

    ``difference`` is one past the last step if the first trace stops too early.
    """

    partners: list[int]
    difference: int | None


def _alike(a: Any, b: Any) -> bool:
    if a == b or type(a) is type(b):
        return bool(a == b)
    # A bare permutation matches any drawing of it.
    w = permutation_of(a)
    return w is not None and w == permutation_of(b) and w in (a, b)


def align(mine: Sequence[Step], theirs: Sequence[Step]) -> Alignment:
    """Match the states that the traces pass through. Steps that change nothing do not count.

    ``mine`` may leave out the starting state.
    """
    changes = [k for k, step in enumerate(theirs) if not k or step.state != theirs[k - 1].state]
    at = int(bool(mine) and len(changes) > 1 and not _alike(mine[0].state, theirs[0].state))
    partners, difference = [], None
    for index, step in enumerate(mine):
        at += bool(index) and step.state != mine[index - 1].state
        partners.append(changes[min(at, len(changes) - 1)])
        if difference is None and (
            at >= len(changes) or not _alike(step.state, theirs[partners[-1]].state)
        ):
            difference = index
    if difference is None and at + 1 < len(changes):
        return Alignment([*partners, changes[at + 1]], len(mine))
    return Alignment(partners, difference)
