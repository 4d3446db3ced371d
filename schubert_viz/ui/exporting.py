"""Saving what is on screen."""

from ..engine.errors import InputError
from ..notation.traces import write_trace
from .mode import Scope


def exported(scope: Scope, kind: str) -> tuple[str, str]:
    """The name and the text of a file."""
    if scope.playhead is None:
        raise InputError("There is no trace on this screen.")
    return "trace.jsonl", write_trace(scope.playhead.trace)
