"""One-line forms as plain lists: checking a caller's, and going to and from the Lehmer code."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..errors import InputError, coordinate, whole_number
from ..room import ENTRY_LIMIT, bounded, check_count

#: One sorted list serves for this many letters. Past that, inserting into it is too slow.
_ONE_LIST = 20_000
#: The most letters that decoding may move along in memory.
_MOVE_LIMIT = 20_000_000_000


def _of_mapping(values: Mapping[int, int]) -> list[int]:
    """A place that is not named keeps its own letter."""
    letters = {coordinate(place, "A place"): letter for place, letter in values.items()}
    return [letters.get(place, place) for place in range(1, max(letters, default=0) + 1)]


def checked_line(values: Any) -> list[int]:
    """A caller's permutation, in any form, with the trailing fixed points that it has."""
    if not isinstance(values, list | tuple):
        if isinstance(values, Mapping):
            values = _of_mapping(values)
        elif hasattr(values, "array_form") and hasattr(values, "cyclic_form"):
            values = [letter + 1 for letter in values.array_form]  # SymPy counts from 0.
    # A set has no order, and would always give the identity.
    if isinstance(values, str | bytes | set | frozenset) or not isinstance(values, Iterable):
        raise InputError(
            "A permutation is a sequence of ints, such as [1, 4, 3, 2]; "
            "parse_permutation reads one from text."
        )
    line = [
        whole_number(value, "A letter of a permutation") for value in bounded(values, "letters")
    ]
    seen: set[int] = set()
    if max(line, default=1).bit_length() > 200:  # Too long to quote in the errors below.
        whole_number(max(line), "A letter of a permutation", most=ENTRY_LIMIT)
    for value in line:
        if value in seen:
            raise InputError(f"{value} appears twice. Use each of 1 to {len(line)} once.")
        seen.add(value)
    for value in range(1, len(line) + 1):
        if value not in seen:
            raise InputError(f"{value} is missing. Use each of 1 to {max(line)} once.")
    return line


def code_of(line: Sequence[int]) -> tuple[int, ...]:
    """For each place, how many smaller letters follow it. Trailing zeros are left off."""
    if len(line) > _ONE_LIST:
        return _long_code(line)
    later: list[int] = []
    code: list[int] = []
    for letter in reversed(line):
        smaller = bisect_left(later, letter)
        later.insert(smaller, letter)
        if smaller or code:
            code.append(smaller)
    return tuple(reversed(code))


def _long_code(line: Sequence[int]) -> tuple[int, ...]:
    """The same, with a sorted list for each 8,192 letters."""
    blocks: list[list[int]] = [[] for _ in range((len(line) >> 13) + 1)]
    sizes, code = [0] * len(blocks), list[int]()
    for letter in reversed(line):
        block = letter >> 13
        place = bisect_left(blocks[block], letter)
        blocks[block].insert(place, letter)
        sizes[block] += 1
        if (smaller := place + sum(sizes[:block])) or code:
            code.append(smaller)
    return tuple(reversed(code))


def line_of_code(code: Iterable[int]) -> list[int]:
    """The way back from :func:`code_of`."""
    given = bounded(code, "letters")
    entries = [whole_number(entry, "An entry of a code", 0, ENTRY_LIMIT) for entry in given]
    size = max((place + entry for place, entry in enumerate(entries, 1)), default=0)
    if size > _ONE_LIST:
        check_count(size, "letters")
        moves = sum(size - place - entry for place, entry in enumerate(entries, 1))
        check_count(moves, "moves of a letter", _MOVE_LIMIT)
    unused = list(range(1, size + 1))
    return [unused.pop(entry) for entry in entries] + unused
