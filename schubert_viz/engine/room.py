"""Limits on memory. Sizes are estimates for 64-bit CPython; in the browser they are about half."""

from collections.abc import Iterable
from itertools import islice
from typing import TypeVar

from .errors import LimitError, coordinate

T = TypeVar("T")

#: A computation may hold this many bytes for each step of work that its ``limit`` allows.
BYTES_PER_STEP = 10
#: The bytes that a result may take, where the caller cannot give a limit.
MEMORY_LIMIT = 400_000_000
#: The most letters, cells, exponents or other entries of one value.
ENTRY_LIMIT = 2_000_000
#: The most places of a grid that is written out or searched, whether they are empty or not.
GRID_LIMIT = 20_000_000
#: However little work is allowed, a computation may hold this many bytes.
_LEAST = 50_000_000


def room_for(limit: int | None) -> float:
    """The bytes that a computation may hold, if it may do ``limit`` steps of work."""
    return float("inf") if limit is None else max(limit * BYTES_PER_STEP, _LEAST)


def term_bytes(variables: int) -> int:
    """The memory that a polynomial needs for one term in so many variables."""
    return 200 + 8 * variables


def too_much_memory(what: str, room: float) -> LimitError:
    """The error for a computation that would outgrow its ``room``."""
    return LimitError(f"{what} would need more than {room / 1e6:,g} MB of memory.")


def too_many_terms(most: float) -> LimitError:
    """The error for a polynomial that would be too long."""
    return LimitError(f"This polynomial would have more than {int(most):,} terms.")


def check_count(count: int, noun: str, most: int = ENTRY_LIMIT) -> None:
    """Refuse to make more than ``most`` of the things called ``noun``.

    >>> check_count(10**9, "letters")
    Traceback (most recent call last):
    schubert_viz.engine.errors.LimitError: This would take more than 2,000,000 letters.
    """
    if count > most:
        raise LimitError(f"This would take more than {most:,} {noun}.")


def bounded(items: Iterable[T], noun: str, most: int = ENTRY_LIMIT) -> list[T]:
    """A caller's ``items`` as a list. Too many are refused, even if they never end."""
    taken = list(islice(items, most + 1))
    check_count(len(taken), noun, most)
    return taken


def bounded_rows(rows: Iterable[Iterable[int]], name: str, least: int = 1) -> list[list[int]]:
    """The same for rows of coordinates, each of which is called ``name``."""
    taken, count = [], 0
    for row in rows:
        taken.append([coordinate(entry, name, least) for entry in bounded(row, "entries")])
        check_count(count := count + len(taken[-1]) + 1, "entries")
    return taken
