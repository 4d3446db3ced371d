"""Computations that can pause, so that a page stays alive while one runs."""

from collections.abc import Generator
from typing import TypeVar

from .errors import LimitError

T = TypeVar("T")

#: Yields now and then (the fraction done, or None if that is unknown), and returns its result.
Computation = Generator[float | None, None, T]


class Budget:
    """Counts the steps of work that something does, and stops it past ``limit``."""

    def __init__(self, what: str, limit: int) -> None:
        self._what, self._limit, self._spent = what, limit, 0

    def spend(self, steps: int) -> None:
        """Count ``steps`` more, before they are done."""
        self._spent += steps
        if self._spent > self._limit:
            raise LimitError(f"{self._what} needs more than {self._limit:,} steps of work.")


def reporting(progress: float, part: Computation[T]) -> Computation[T]:
    """Run a ``part`` of some larger work, and at each of its pauses report that work's progress."""
    while True:
        try:
            next(part)
        except StopIteration as end:
            result: T = end.value
            return result
        yield progress


def finish(computation: Computation[T]) -> T:
    """Run ``computation`` to its end."""
    while True:
        try:
            next(computation)
        except StopIteration as end:
            result: T = end.value
            return result
