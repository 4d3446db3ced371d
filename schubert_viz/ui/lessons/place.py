"""Where a link is in a lesson, and how its question stands."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...engine.errors import InputError
from ...engine.permutations import Permutation
from ...engine.work import Computation
from ...notation.lessons import Lesson, LessonStep
from ...notation.links import Link
from ..core.common_fields import ANSWER, AT, LESSON
from ..core.fields import blaming
from ..core.scope import Scope
from .asks import ASKS, is_choice_right, is_right
from .library import checking_choices, lesson_named, opened_link, right_answer, screen_for
from .slices import attempt, resumable

#: The answers that ask for a hint, and for the answer itself.
HINT, SHOW = "?", "!"


class Posed(NamedTuple):
    """A step's question, worked out on the screen that the lesson last opened."""

    right: object = None
    #: Its buttons. With none, the answer is typed.
    choices: tuple[str, ...] = ()
    #: See ``Scope.held_at``.
    held_at: int = -1
    #: That screen's permutation, and the rules of its trace.
    w: Permutation = Permutation([])
    rules: Mapping[str, str] = {}
    #: Why it cannot be asked, if it cannot.
    fault: str = ""


@resumable(16)
def posing(lesson: Lesson, at: int) -> Computation[Posed]:
    """The question of a step."""
    step = lesson.steps[at - 1]
    ask, choices = ASKS.get(step.ask), step.choices
    try:
        right = yield from right_answer(lesson, at)
        yield from checking_choices(lesson, at)
        scope, screen = yield from screen_for(opened_link(lesson, at), not ask or ask.needs_trace)
        if ask and ask.choices and not choices:
            choices = tuple(ask.choices(scope, screen))
    except InputError as error:
        return Posed(fault=str(error))
    head = screen.playhead
    held_at = head.index if head and (ask is None or ask.is_ahead) else -1
    return Posed(right, choices, held_at, scope.w, head.trace.rules if head else {})


@dataclass(frozen=True)
class Place:
    """A step of a lesson, from 1, and the answer that has been given."""

    name: str
    lesson: Lesson
    at: int
    answer: str | None = None
    #: None if the step has no question, or if that is still being worked out.
    posed: Posed | None = None

    @staticmethod
    @lru_cache(maxsize=1)  # All the parts of one frame must agree on whether it is posed yet.
    def of(scope: Scope) -> Place:
        """The place that the scope's link names."""
        name = scope[LESSON] or ""
        with blaming(LESSON.name):
            lesson = lesson_named(name)
        at = scope[replace(AT, most=len(lesson.steps))] or 1
        posed = attempt(posing(lesson, at)) if lesson.steps[at - 1].is_question else None
        return Place(name, lesson, at, scope[ANSWER], posed)

    @property
    def step(self) -> LessonStep:
        """What is said and asked here."""
        return self.lesson.steps[self.at - 1]

    @property
    def opened(self) -> Link | None:
        """The link that the lesson last opened."""
        return opened_link(self.lesson, self.at)

    @property
    def right(self) -> object:
        """The answer to the step's question, once it has been worked out."""
        return self.posed.right if self.posed else None

    @cached_property
    def is_answered(self) -> bool:
        """Whether the question has been answered rightly."""
        if self.answer in (None, SHOW) or self.posed is None or self.posed.fault:
            return False
        is_free = self.step.answer or self.answer in self.step.choices
        with blaming(ANSWER.name):
            return (is_choice_right if is_free else is_right)(self.answer or "", self.right)

    @property
    def is_asking(self) -> bool:
        """Whether a question is open, so that its answer must not be seen."""
        if self.posed and self.posed.fault:
            return False
        return self.step.is_question and self.answer != SHOW and not self.is_answered

    @property
    def holds_board(self) -> bool:
        """Whether the open question is about the diagram on the board, so that it must not move."""
        return self.is_asking and self.step.ask == "monomial"

    @property
    def held_at(self) -> int | None:
        """See ``Scope.held_at``. Until the question has been worked out, no step may be taken."""
        if not self.is_asking:
            return None
        return self.posed.held_at if self.posed else 0

    @property
    def will_ask(self) -> bool:
        """Whether a later step asks a question, which a list of the steps to come might answer."""
        return any(step.is_question for step in self.lesson.steps[self.at :])
