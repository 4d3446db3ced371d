"""A quick estimate of the memory that values take, for 64-bit CPython on every platform."""

import struct
from functools import cache
from sys import getsizeof
from typing import Any

_SCALE = 8 // struct.calcsize("P")
#: A container with more items than this is judged by its first and last.
_FEW = 12
_DEEPEST = 8
#: A set is taken to share its items with other values.
_FLAT, _SEQUENCES = (str, frozenset, set), (tuple, list)


class Footprint:
    """Adds up values that are all kept alive. What they share is counted once."""

    def __init__(self) -> None:
        self._seen: set[int] = set()

    def of(self, value: object) -> int:
        """The bytes that ``value`` adds to the values that were measured before it."""
        return _SCALE * self._bytes(value, _DEEPEST)

    def _bytes(self, value: Any, depth: int) -> int:
        if isinstance(value, int):
            return 0 if -6 < value < 257 else getsizeof(value)  # Python keeps the small ones.
        if value is None or not depth or id(value) in self._seen:
            return 0
        self._seen.add(id(value))
        size = getsizeof(value)
        if isinstance(value, _FLAT):
            return size
        if isinstance(value, dict):
            if not value:
                return size
            keys = self._items(next(iter(value)), next(reversed(value)), len(value), depth)
            values = value.values()
            return (
                size
                + keys
                + self._items(next(iter(values)), next(reversed(values)), len(value), depth)
            )
        if isinstance(value, _SEQUENCES):
            if len(value) > _FEW and not hasattr(value, "_fields"):
                return size + self._items(value[0], value[-1], len(value), depth)
            return size + sum([self._bytes(item, depth - 1) for item in value])
        if (known := getattr(value, "_footprint", None)) is not None:
            return int(known) // _SCALE
        return size + sum([self._bytes(part, depth - 1) for part in _parts(value)])

    def _items(self, first: object, last: object, count: int, depth: int) -> int:
        """A container that starts with an item seen before is taken to have only one new item."""
        is_new = id(first) not in self._seen
        one, other = self._bytes(first, depth - 1), self._bytes(last, depth - 1)
        if isinstance(first, int):  # The small numbers of a long list tend to come first.
            return max(one, other) * count
        return (one + other) * count // 2 if is_new else other


@cache
def _slots(kind: type) -> list[str]:
    return [name for base in kind.__mro__ for name in vars(base).get("__slots__", ())]


def _parts(value: Any) -> list[object]:
    """The attributes of an object. A node's parent is measured with the step that made it."""
    names = [*_slots(value.__class__), *getattr(value, "__dict__", ())]
    return [getattr(value, name, None) for name in names if name != "parent"]
