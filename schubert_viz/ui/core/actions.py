"""The actions that every mode has. Each makes a new link from the current one."""

import json
import random

from ...engine.errors import InputError
from ...engine.permutations import Permutation
from ...notation.links import Link, stored_text
from .common_fields import ASKED, FIRST_EXAMPLE, GUESS, MODE_KEY, PRACTICE, SCORE, W
from .fields import Lasts
from .mode import Action
from .parsers import page_permutation
from .scope import Scope
from .score import Score


def _set(scope: Scope, value: str) -> Link:
    return scope.link.changed(json.loads(value))


def have_same_input(first: Scope, second: Scope) -> bool:
    """Whether two links give one mode the same input, however it is written and shown."""
    if first.mode is not second.mode or (first.mode.uses_w and first.w != second.w):
        return False
    return all(
        first.link.get(field.name) == second.link.get(field.name) or first[field] == second[field]
        for field in first.mode.fields
        if field.lasts not in (Lasts.POSITION, Lasts.VIEW) and not field.is_work
    )


def _fields(scope: Scope, value: str) -> Link:
    typed = {name: stored_text(text) for name, text in json.loads(value).items()}
    if scope.has(PRACTICE) and have_same_input(scope, scope.at(scope.link.changed(typed))):
        return scope.link
    return scope.link.changed(dict.fromkeys(scope.names(Lasts.POSITION, Lasts.INPUT)) | typed)


def shown_well(scope: Scope) -> Link:
    """The scope's link; or an example, if w is only the site's first and does not suit the mode."""
    if str(scope.w) != FIRST_EXAMPLE or scope.mode.suits(scope.w):
        return scope.link
    return _example(scope, next(iter(scope.mode.examples))) or scope.link


def _example(scope: Scope, name: str) -> Link | None:
    example = scope.mode.examples.get(name)
    if example is None:
        return None
    return scope.link.only([W.name, MODE_KEY.name, *scope.names(Lasts.VIEW)]).changed(example)


def _random(scope: Scope, _: str) -> Link:
    size = max(len(scope.w), 5)
    w = scope.w
    while w == scope.w or len(w) < size:
        w = Permutation(random.sample(range(1, size + 1), size))
    return scope.with_permutation(w)


def _to_step(scope: Scope, index: int) -> Link:
    return scope.changed(step=index, fp=None, pick=None, guess=None, asked=None)


def go_to_step(scope: Scope, where: str) -> Link | None:
    """The action of the stepper's buttons. It does not pass a question that must be answered."""
    if (head := scope.playhead) is None:
        return None
    last = len(head.trace) - 1 if head.furthest is None else max(head.furthest, head.index)
    named = {"first": 0, "back": head.index - 1, "next": head.index + 1, "last": last}
    return _to_step(scope, max(0, min(named[where] if where in named else int(where), last)))


def _rule(scope: Scope, rule: str) -> Link | None:
    head = scope.playhead
    index = head.next_of(rule) if head and not head.predicting else None
    return None if index is None else go_to_step(scope, str(index))


def _guess(scope: Scope, answer: str) -> Link | None:
    head = scope.playhead
    if head is None or head.question is None or answer not in head.question.names:
        return None
    index = head.question.step_after(answer)
    link = _to_step(scope, index).changed({GUESS.name: answer, ASKED.name: head.index})
    if not scope.has(PRACTICE):
        return link
    score = Score.of(scope).after(head.index, answer in head.question.rights, index)
    return link.changed({SCORE.name: score})


def _use(scope: Scope, text: str) -> Link:
    return scope.with_permutation(page_permutation(text))


ACTIONS: dict[str, Action] = {
    "set": _set,
    "fields": _fields,
    "example": _example,
    "random": _random,
    "step": go_to_step,
    "rule": _rule,
    "guess": _guess,
    "use": _use,
}


def salvaged(fragment: str) -> Link | None:
    """The view and the permutation of a damaged link, if those at least can be read."""
    view, _, query = fragment.removeprefix("#").partition("?")
    for part in query[:1000].split("&"):
        if part.startswith("w="):
            try:
                return Link.parse(f"{view}?{part}")
            except InputError:
                break
    return None
