"""Stands in for NumPy, in the site only.

Panel and Bokeh import NumPy to ask whether a value is an array. This app has none, and there is
no WebAssembly wheel of NumPy to lock. So the types exist, nothing is an instance of them, and any
real use fails with a message.
"""

from typing import Any

__version__ = "2.0.0"
nan, inf = float("nan"), float("inf")

_TYPES = (
    "ndarray generic bool_ number integer floating int8 int16 int32 int64 uint8 uint16 uint32 "
    "uint64 float16 float32 float64 datetime64 timedelta64"
)


def _accept(self: object, *args: Any) -> None:
    """Bokeh makes a few constants of these types while it is imported."""


globals().update({name: type(name, (), {"__init__": _accept}) for name in _TYPES.split()})


def dtype(kind: type) -> type:
    """A type describes itself."""
    return kind


def issubdtype(kind: type, parent: type) -> bool:
    """Whether ``kind`` is one of the empty types above, and belongs under ``parent``."""
    return isinstance(kind, type) and issubclass(kind, parent)


def __getattr__(name: str) -> Any:
    raise AttributeError(f"numpy.{name} is missing: this site ships a stand-in for NumPy.")
