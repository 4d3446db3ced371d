"""Editing code, starting it, and going to the cause of a wrong term."""

from difflib import SequenceMatcher
from secrets import token_hex

from ....debugging.recording.entry import entries
from ....engine.errors import InputError, whole_number
from ....engine.work import finish
from ....notation.files import pack
from ....notation.links import Link
from ...core.common_fields import W
from ...core.errands import Host
from ...core.fields import AnyField
from ...core.mode import Action
from ...core.scope import Scope
from .code_draft import keep_code, with_kept_code
from .code_fields import CODE, CODE_LIMIT, ENTRY, HOLDS, HUNT_SIZE, INPUT, RUN, chosen_entry
from .code_run import Run
from .hunt_result import making_extra, reaching_missing, wrong_terms
from .inspection import CHECK, COVER_K
from .line_fields import BREAKS, CHECKED, DRAWN_AS, MOMENT, breaks_text


def _edit(scope: Scope, code: str) -> Link:
    """New code. Breakpoints move with their lines."""
    whole_number(len(code), "The number of characters of code", 0, CODE_LIMIT)
    keep_code(scope, code)
    moved = []
    if breaks := scope[BREAKS]:
        matcher = SequenceMatcher(None, scope[CODE].split("\n"), code.split("\n"))
        for change, start, end, new_start, new_end in matcher.get_opcodes():
            if change in ("equal", "replace"):
                moved += [
                    min(line + new_start - start, new_end) for line in breaks if start < line <= end
                ]
    return scope.changed(code=pack(code), breaks=breaks_text(set(moved)))


def _my_code(scope: Scope, index: str) -> Link:
    """A stored program, without the settings of the code that it replaces."""
    return with_kept_code(scope.at(scope.link.only([W.name, HUNT_SIZE.name])), int(index))


def code_link(scope: Scope, code: str) -> Link:
    """The link that puts the code of a file into the editor, and runs none of it."""
    return _edit(scope.at(Link("debug").changed({W.name: scope.w})), code)


def _start(scope: Scope, n: int | None = None) -> Link:
    if Host.start is None:
        raise InputError(
            "Code runs only in the browser, so not under panel serve. Open the built site."
        )
    entry, given = chosen_entry(scope), scope[INPUT]
    hunted = [e for name in ("rule", "graphs") for e in entries(scope[CODE]) if e.name == name]
    if n and hunted and (entry.name == "steps" or entry.name != scope[ENTRY]):
        entry = hunted[0]
    task = {
        "code": scope[CODE], "w": list(scope.w), "n": n, "entry": entry.name, "input": given,
        "check": scope[CHECK], "k": scope[COVER_K], "on": scope[CHECKED], "kinds": scope[DRAWN_AS],
        "each": scope[MOMENT] or "line", "holds": scope[HOLDS],
    }  # fmt: skip
    name = token_hex(4)
    scope.attachments.keep(name, Run(task))
    return scope.changed(run=name, step=None, see=None)


def _start_with(field: AnyField) -> Action:
    return lambda scope, text: _start(scope.at(scope.link.changed({field.name: text or None})))


def _hunt(scope: Scope, text: str) -> Link:
    scope = scope.at(scope.changed(n=text))
    return _start(scope, scope[HUNT_SIZE])


def _to_wrong_term(rule: str) -> Action:
    def action(scope: Scope, index: str) -> Link | None:
        run = scope.attachments.get(scope[RUN], Run)
        if run is None or int(index) >= len(wrong_terms(run, rule)):
            return None
        if rule == "missing":
            return reaching_missing(run, int(index))
        steps = finish(making_extra(run, int(index)))
        if not steps:
            raise InputError("No recorded variable held that term. The last line returns it.")
        return scope.changed(see="lines", step=steps[0])

    return action


CODE_ACTIONS: dict[str, Action] = {
    "edit": _edit,
    "my-code": _my_code,
    "entry": lambda scope, name: scope.changed(entry=name, **{INPUT.name: None}),
    "run": lambda scope, _: _start(scope),
    "run-on": _start_with(INPUT),
    "run-holding": _start_with(HOLDS),
    "hunt": _hunt,
    "extra": _to_wrong_term("extra"),
    "missing": _to_wrong_term("missing"),
}
