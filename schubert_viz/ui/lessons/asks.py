"""The questions that a lesson can ask. The engine works out their answers."""

import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from ...engine.errors import InputError, LimitError
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial, expanding
from ...engine.prose import counted
from ...engine.towers import Tower
from ...engine.trace import Step
from ...engine.work import Computation
from ...kinds import TEXT, kind_of, permutation_of
from ...kinds.kind import Kind
from ...notation.polynomials import parse_polynomial
from ...notation.text import parse_number, quoted
from ..core.mode import Screen
from ..core.scope import Scope
from ..parts.predicting import question_at
from .goals import diagram_count, diagrams, playhead_of
from .slices import at_once
from .wording import says_the_same, without_stop

#: The most terms of a wrong answer that are written back.
_ECHOED = 6
#: The most terms in an answer.
ANSWER_TERMS = 1_000
#: The steps of work that are given to a polynomial that is asked for. See ``WORK_LIMIT``.
_POLYNOMIAL_WORK = 1_000_000


class Ask(NamedTuple):
    """A question about the screen that a lesson opened."""

    #: What it asks for, in the teacher's menu. ``{noun}`` is what the mode calls a diagram.
    words: str
    answer: Callable[[Scope, Screen], Computation[object]]
    #: The keys of the cards that cannot give it away. Others are hidden until it is answered.
    safe: tuple[str, ...] = ("rules",)
    #: Whether it is about the steps to come, so that none may be taken.
    is_ahead: bool = False
    #: The answers to offer as buttons, if it is a choice.
    choices: Callable[[Scope, Screen], Sequence[str]] | None = None
    #: Whether the answer is read off the trace, which may be slow to make.
    needs_trace: bool = True


def _ahead(screen: Screen) -> Sequence[Step]:
    head = playhead_of(screen)
    if head is None or head.at_end:
        raise InputError("This question needs a trace with steps still to come.")
    return head.trace.steps[head.index + 1 :]


def _landing(screen: Screen) -> int:
    now = screen.playhead.step.state if screen.playhead else None
    for step in _ahead(screen):
        if isinstance(now, Tower) and isinstance(step.state, Tower) and step.state != now:
            return min(set(now.cells) ^ set(step.state.cells))[0]
    raise InputError("No cell lands in the rest of this trace.")


def _towers(scope: Scope, screen: Screen) -> list[str]:
    return [str(k) for k in range(1, max(_landing(screen), len(scope.w), 4) + 1)]


def _rules(scope: Scope, screen: Screen) -> list[str]:
    rule = _ahead(screen)[0].rule
    assert screen.playhead
    trace = screen.playhead.trace
    question = question_at(scope, trace, screen.playhead.index)
    if question and rule in question.names:
        return list(question.names)
    return list(dict.fromkeys([*trace.rules, rule])) if trace.rules else []


def _value(step: Step) -> object:
    return permutation_of(step.state) or step.state


def _terms(screen: Screen) -> int:
    head = playhead_of(screen)
    result = head.trace.result if head else None
    if not isinstance(result, dict | Polynomial):
        raise InputError("This question needs a trace whose result is a sum.")
    return len(result)


def _polynomial(scope: Scope, _: Screen) -> Computation[object]:
    try:
        return (yield from expanding(scope.w, _POLYNOMIAL_WORK))
    except LimitError:
        raise LimitError(
            "This Schubert polynomial is too large to ask for. "
            f"The limit for an answer is {ANSWER_TERMS:,} terms."
        ) from None


def _of_trace(read: Callable[[Screen], object]) -> Callable[[Scope, Screen], Computation[object]]:
    return lambda _, screen: at_once(read(screen))


_SO_FAR = "rules", "steps", "polynomial", "progress"
ASKS = {
    "length": Ask(
        "the length of w",
        lambda scope, _: at_once(scope.w.length),
        ("rules", "polynomial"),
        needs_trace=False,
    ),
    "count": Ask(
        "the number of {noun}s",
        lambda scope, _: diagram_count(diagrams(scope), scope.w),
        ("rules", "polynomial", "graph"),
        needs_trace=False,
    ),
    "monomial": Ask(
        "this {noun}’s monomial",
        lambda scope, _: at_once(diagrams(scope).current(scope).monomial),
        needs_trace=False,
    ),
    "polynomial": Ask("the Schubert polynomial", _polynomial, needs_trace=False),
    "rule": Ask("the next rule", _of_trace(lambda s: _ahead(s)[0].rule), _SO_FAR, True, _rules),
    "landing": Ask("the tower that changes", _of_trace(_landing), _SO_FAR, True, _towers),
    "next": Ask("the next step’s value", _of_trace(lambda s: _value(_ahead(s)[0])), _SO_FAR, True),
    "result": Ask(
        "the last step’s value", _of_trace(lambda s: _value(_ahead(s)[-1])), _SO_FAR, True
    ),
    "terms": Ask("the number of terms", _of_trace(_terms), ("rules", "steps")),
}


def answering(name: str, scope: Scope, screen: Screen) -> Computation[object]:
    """The answer to one of ``ASKS``. One that is too long to type or to show is refused."""
    right = yield from ASKS[name].answer(scope, screen)
    if (terms := kind_of(right).terms(right)) > ANSWER_TERMS:
        raise LimitError(
            f"The answer has {terms:,} terms. The limit for an answer is {ANSWER_TERMS:,} terms."
        )
    return right


def check_ask(name: str) -> None:
    """Refuse a question that the engine cannot answer."""
    if name not in ASKS:
        raise InputError(f"{quoted(name)} cannot be asked. The questions are {', '.join(ASKS)}.")


@lru_cache(maxsize=8)
def _parsed(kind: Kind[Any], answer: str) -> object:
    """An answer's value, or its error. Every frame marks it again, and a long one is slow."""
    try:
        return kind.parse(answer)
    except InputError as error:
        return error


def _as_given(answer: str, right: object) -> object:
    """``answer``, read as the kind of value that ``right`` is."""
    if isinstance(right, str):
        return answer
    answer = without_stop(answer)
    if (kind := kind_of(right)) is not TEXT:
        if isinstance(value := _parsed(kind, answer), InputError):
            raise value
        return value
    return parse_number(answer, "The answer", 0) if isinstance(right, int) else answer


def is_right(answer: str, right: object) -> bool:
    """Whether ``answer`` says ``right``."""
    given = _as_given(answer, right)
    if isinstance(given, str):
        return says_the_same(given, str(right))
    return given == right


def is_choice_right(answer: str, right: object) -> bool:
    """The same, but words such as “none of these” are wrong, and not an error."""
    try:
        return is_right(answer, right)
    except InputError:
        return False


def own_answer(text: str) -> object:
    """A teacher's answer. A polynomial is right however it is written; all else is text."""
    if re.search(r"[xy]_?\{?[0-9₀-₉]", text):
        with suppress(InputError):
            return parse_polynomial(without_stop(text))
    return text


def _polynomial_made(given: Polynomial, right: Polynomial) -> str:
    wrote = f"You wrote {given if len(given) <= _ECHOED else counted(len(given), 'term')}"
    if not given:
        return f"{wrote}."
    if given.degree != right.degree:
        return f"{wrote}, of degree {given.degree}; the answer has degree {right.degree}."
    good = sum(given.coefficient(*m) == right.coefficient(*m) for m in given.monomials())
    if good == len(given):
        return f"{wrote}, which is only part of it."
    return f"{wrote}, in which {counted(len(given) - good, 'term is', 'terms are')} wrong."


def answer_made(answer: str, right: object, w: Permutation, rules: Mapping[str, str]) -> str:
    """What a wrong answer amounts to, on a screen with this ``w`` and a trace of these rules."""
    given: object = answer
    with suppress(InputError):
        given = _as_given(answer, right)
    if isinstance(given, Polynomial) and isinstance(right, Polynomial):
        return _polynomial_made(given, right)
    if isinstance(given, Permutation):
        moved = [i for i in range(1, len(given) + len(w)) if given(i) != w(i)]
        if len(moved) == 2:
            return f"You gave {given}, which is w with places {moved[0]} and {moved[1]} swapped."
        return f"You gave {given}, which has length {given.length}."
    if rule := rules.get(answer):
        return f"You chose “{answer}”. {rule}"
    return f"You answered {quoted(without_stop(answer))}."
