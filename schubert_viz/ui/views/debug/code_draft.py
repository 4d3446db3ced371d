"""The code that the user last wrote or opened, which the browser keeps.

It is kept as JSON: ``{"v": 1, "code": text}``.
"""

import json

from ....notation.files import pack
from ....notation.links import Link
from ...core.markup import Content, tag
from ...core.scope import Scope
from ...parts.controls import button, note
from .code_fields import CODE, CODE_LIMIT

NAME, VERSION = "code", 1
_REFUSED = "This browser will not keep your code. It is in the link, so copy that before you leave."


def keep_code(scope: Scope, code: str) -> None:
    """Store the user's code."""
    scope.workspace.shelf.put(NAME, json.dumps({"v": VERSION, "code": code}))


def kept_code(scope: Scope) -> str | None:
    """The stored code. A damaged record counts as none."""
    try:
        code = json.loads(scope.workspace.shelf.get(NAME) or "")["code"]
    except (ValueError, TypeError, KeyError, RecursionError):
        return None
    return code if isinstance(code, str) and code.strip() and len(code) <= CODE_LIMIT else None


def with_kept_code(scope: Scope) -> Link:
    """The scope's link, with the stored code in the editor if there is any."""
    code = kept_code(scope)
    return scope.link if code is None else scope.link.changed({CODE.name: pack(code)})


def draft_note(scope: Scope) -> Content:
    """A warning if the code cannot be stored; or the way back to it, if other code is open."""
    if NAME in scope.workspace.shelf.refused:
        return note(_REFUSED, cls="warning", role="alert", testid="code-notice")
    if kept_code(scope) in (None, scope[CODE]):
        return None
    return tag("p", button("Back to my last code", "my-code", testid="my-code"), cls="chips")
