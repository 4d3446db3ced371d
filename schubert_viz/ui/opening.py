"""Opening a file, whatever it holds."""

import base64

from ..notation.files import decode
from ..notation.links import Link
from .mode import Scope


def open_file(scope: Scope, encoded: str) -> Link:
    """The action that opens a file, whose bytes come in base 64."""
    from .debug.loading import trace_link

    return trace_link(scope, decode(base64.b64decode(encoded)))
