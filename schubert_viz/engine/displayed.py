"""The hook by which a value draws itself in a notebook."""

from importlib import import_module
from typing import Any


class Displayed:
    """The drawing code is loaded only when a notebook asks, so the engine stays free of it."""

    __slots__ = ()

    def _repr_mimebundle_(self, **_: Any) -> dict[str, str]:
        forms: dict[str, str] = import_module("schubert_viz.notebook").bundle(self)
        return forms
