"""Computations that can pause, so that a page stays alive while one runs."""

from collections.abc import Generator
from typing import TypeVar

T = TypeVar("T")

#: Yields now and then (the fraction done, or None if that is unknown), and returns its result.
Computation = Generator[float | None, None, T]


def finish(computation: Computation[T]) -> T:
    """Run ``computation`` to its end."""
    while True:
        try:
            next(computation)
        except StopIteration as end:
            result: T = end.value
            return result
