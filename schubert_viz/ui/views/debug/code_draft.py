"""The programs that the user last wrote or opened, which the browser keeps.

They are kept as JSON: ``{"v": 1, "programs": [text, …]}``, with the most recent last.
"""

import json
from functools import cache

from ....engine.errors import shorten
from ....engine.prose import counted
from ....notation.files import pack, unpack
from ....notation.links import Link
from ...core.markup import Content, tag
from ...core.scope import Scope
from ...parts.controls import menu, note
from .code_fields import CODE, CODE_LIMIT
from .starters import STARTERS

NAME, VERSION = "code", 1
#: The most programs that are kept.
_KEPT = 10
_REFUSED = "This browser will not keep your code. It is in the link, so copy that before you leave."


@cache
def _starters() -> frozenset[str]:
    return frozenset(unpack(starter["code"]) for starter in STARTERS.values())


def kept_programs(scope: Scope) -> list[str]:
    """The stored programs, the most recent last. A damaged record counts as none."""
    try:
        stored = list(json.loads(scope.workspace.shelf.get(NAME) or "")["programs"])
    except (ValueError, TypeError, KeyError, RecursionError):
        return []
    return [code for code in stored[-_KEPT:] if isinstance(code, str) and len(code) <= CODE_LIMIT]


def keep_code(scope: Scope, code: str) -> None:
    """Store ``code`` in place of the version in the scope's link. Other programs stay."""
    programs = [kept for kept in kept_programs(scope) if kept not in (scope[CODE], code)]
    if code.strip() and code not in _starters():
        programs.append(code)
    scope.workspace.shelf.put(NAME, json.dumps({"v": VERSION, "programs": programs[-_KEPT:]}))


def with_kept_code(scope: Scope, index: int = -1) -> Link:
    """The scope's link, with a stored program in the editor if there is one."""
    programs = kept_programs(scope)
    if not programs or index >= len(programs):
        return scope.link
    return scope.link.changed({CODE.name: pack(programs[index])})


def _title(code: str) -> str:
    lines = code.strip().split("\n")
    head = next((line for line in lines if line.startswith(("def ", "class "))), lines[0])
    return f"{shorten(head.removesuffix(':'), 30)}, {counted(len(lines), 'line')}"


def draft_note(scope: Scope) -> Content:
    """A warning if the code cannot be stored; or a menu of the user's other programs."""
    if NAME in scope.workspace.shelf.refused:
        return note(_REFUSED, cls="warning", role="alert", testid="code-notice")
    programs = enumerate(kept_programs(scope))
    others = [(str(k), _title(code)) for k, code in programs if code != scope[CODE]]
    return tag("p", menu("My earlier code", "my-code", others[::-1])) if others else None
