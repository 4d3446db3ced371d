"""One slide of a draft: its screen, the tasks that suit it, and what is still wrong with it."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from ...engine.errors import InputError, LimitError
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial, expanding
from ...engine.work import Computation
from ...kinds import permutation_of
from ...notation.lessons import CHOICE_LIMIT, LESSON_LIMIT, Lesson, LessonStep, write_lesson
from ...notation.links import Link
from ..core.common_fields import (
    ANSWER,
    ASKED,
    AT,
    EMBED,
    GUESS,
    LESSON,
    PRACTICE,
    PROBLEM,
    SCORE,
    SERIES,
    SIZE,
    STEP,
    W,
)
from ..core.mode import Screen
from ..core.scope import Scope
from ..lessons.asks import ASKS, answering
from ..lessons.goals import diagrams
from ..lessons.library import (
    checking_choices,
    opened_link,
    right_answer,
    scope_of,
    screen_of,
    solution_of,
)
from ..lessons.slices import attempt, resumable

#: In a draft, the ``ask`` of a question whose answer the teacher gives.
OWN_QUESTION = "own"
#: The goals that take a value, and what the editor calls it.
GOAL_VALUES = {
    "monomial": "Monomial",
    "permutation": "Permutation",
    "found": "How many",
    "graph": "Crossings",
    "step": "Step",
}
#: What the editor's menu calls each goal. ``{noun}`` is what the mode calls a diagram.
_GOAL_WORDS = {
    "graph top": "reach the top graph",
    "graph bottom": "reach the bottom graph",
    "found all": "find every {noun}",
    "found": "find so many {noun}s",
    "monomial": "make a monomial",
    "graph": "make a certain graph",
    "permutation": "make a permutation",
    "end": "reach the last step",
    "step": "reach a certain step",
    "run": "run the code",
    "hunt": "hunt down a counterexample",
}
#: The most terms in an answer that the editor offers to ask for, and the work to find that out.
_TYPED_TERMS, _WORK = 30, 50_000
_NOT_OF_THE_SCREEN = LESSON, AT, ANSWER, EMBED, GUESS, ASKED, PRACTICE, SIZE, PROBLEM, SCORE, SERIES


def screen_link(scope: Scope) -> Link:
    """What is showing, as a link that will show it again in any browser."""
    if scope.link.get("file"):
        raise LimitError("This trace is too long for a link, so it cannot be a slide.")
    link = scope.link.changed(dict.fromkeys(field.name for field in _NOT_OF_THE_SCREEN))
    if link.view == "debug" and link.get("run"):  # The code is kept, but a run cannot be.
        link = link.changed({"run": None, STEP.name: None})
    return link.changed({W.name: scope.w})


def task_of(slide: LessonStep) -> str:
    """The entry of the editor's menu that a slide's task is."""
    if slide.ask or slide.answer:
        return f"ask {slide.ask or OWN_QUESTION}"
    kind, _, value = slide.goal.partition(" ")
    if kind in GOAL_VALUES and value not in ("top", "bottom", "all"):
        return f"goal {kind}"
    return f"goal {slide.goal}" if slide.goal else "none"


def with_task(slide: LessonStep, task: str) -> LessonStep:
    """``slide``, with an entry of the menu as its task."""
    sort, _, name = task.partition(" ")
    return slide._replace(
        ask=name if sort == "ask" else "",
        goal=name if sort == "goal" else "",
        answer="",
        choices=slide.choices if sort == "ask" else (),
    )


def _is_worth_asking(name: str, scope: Scope, screen: Screen) -> Computation[bool]:
    """Whether a question suits the screen, with an answer that a student could type."""
    if name == "monomial":
        return "move" in scope.mode.actions and any(f.name == "g" for f in scope.mode.fields)
    if name in ("length", "count"):
        return scope.mode.uses_w
    if name == "polynomial":
        return scope.mode.uses_w and len((yield from expanding(scope.w, _WORK))) <= _TYPED_TERMS
    answer, head = (yield from answering(name, scope, screen)), screen.playhead
    if head and name in ("next", "result") and answer != head.trace.result:
        now = head.step.state
        if answer in (now, permutation_of(now)):
            return False
    if isinstance(answer, Polynomial):
        return 0 < len(answer) <= _TYPED_TERMS
    return isinstance(answer, str | int | Permutation)


def _goals(scope: Scope, screen: Screen) -> Iterator[str]:
    if any(field.name == "found" for field in scope.mode.fields):
        yield from ("graph top", "graph bottom", "found all", "found", "monomial", "graph")
    if scope.mode.uses_w:
        yield "permutation"
    if head := screen.playhead:
        yield from ("end", "step")
        yield from (f"rule {rule}" for rule in head.trace.rules if head.next_of(rule) is not None)
    if "hunt" in scope.mode.actions:
        yield from ("run", "hunt")


def _task_words(task: str, scope: Scope) -> str:
    """What the menu calls one of its entries."""
    sort, _, name = task.partition(" ")
    if name.startswith("rule "):
        return f"reach the rule “{name.removeprefix('rule ')}”"
    words = ASKS[name].words if sort == "ask" else _GOAL_WORDS.get(name, name)
    return words.replace("{noun}", diagrams(scope).noun)


@resumable(8)
def tasks_for(link: Link | None) -> Computation[dict[str, list[tuple[str, str]]]]:
    """The questions and goals that make sense on a screen."""
    scope, screen = yield from screen_of(link)
    asks = []
    for name in ASKS:
        with suppress(InputError):
            if (yield from _is_worth_asking(name, scope, screen)):
                asks.append((f"ask {name}", _task_words(f"ask {name}", scope)))
    goals = [f"goal {name}" for name in _goals(scope, screen)]
    return {
        "Ask for": [*asks, (f"ask {OWN_QUESTION}", "a question of my own")],
        "Set a goal": [(goal, _task_words(goal, scope)) for goal in goals],
    }


def usual_text(lecture: Lesson, at: int) -> str:
    """What a slide says until the teacher writes something."""
    slide = lecture.steps[at - 1]
    scope, task = scope_of(opened_link(lecture, at)), task_of(slide)
    if slide.ask in ASKS:
        return f"What is {_task_words(task, scope)}?"
    if not slide.goal:
        return scope.mode.purpose
    kind, _, value = slide.goal.partition(" ")
    words = _task_words(task, scope)
    return (
        f"{words[0].upper()}{words[1:]}{f': {value}' if task == f'goal {kind}' and value else ''}."
    )


def _finished(lecture: Lesson, at: int) -> LessonStep:
    slide = lecture.steps[at - 1]
    return slide._replace(
        text=slide.text.strip() or usual_text(lecture, at),
        ask="" if slide.ask == OWN_QUESTION else slide.ask,
        answer=slide.answer.strip(),
        choices=tuple(choice.strip() for choice in slide.choices if choice.strip()),
    )


def finished(lecture: Lesson) -> Lesson:
    """A draft as a lesson. A slide with no words gets the usual ones."""
    steps = (_finished(lecture, at) for at in range(1, len(lecture.steps) + 1))
    return Lesson(lecture.title.strip() or "A lecture", tuple(steps))


def is_draft_of(lecture: Lesson, lesson: Lesson) -> bool:
    """Whether a draft, once finished, is ``lesson``."""
    try:
        return len(lecture.steps) == len(lesson.steps) and finished(lecture) == lesson
    except InputError:
        return False


class Solved(NamedTuple):
    """The answer to a slide's task, and what is wrong with the slide. Either may be empty."""

    answer: str = ""
    fault: str = ""


@resumable(256)
def _solving(slide: LessonStep) -> Computation[Solved]:
    yield None  # A lecture's slides may each be quick, and yet be slow together.
    try:
        alone = finished(Lesson("", (slide,)))
        step = alone.steps[0]
        if slide.ask == OWN_QUESTION and not step.answer:
            raise InputError("Give the answer to your question.")
        if slide.ask == OWN_QUESTION and not slide.text.strip():
            raise InputError("Write your question under Text.")
        if step.goal in GOAL_VALUES:
            raise InputError(f"Fill in “{GOAL_VALUES[step.goal]}”.")
        if step.choices and not 2 <= len(step.choices) <= CHOICE_LIMIT:
            raise InputError(f"Give 2 to {CHOICE_LIMIT} choices, or none.")
        yield from checking_choices(alone, 1)
        if step.goal:
            return Solved((yield from solution_of(opened_link(alone, 1), step.goal)).words)
        return Solved(str((yield from right_answer(alone, 1))))
    except InputError as error:
        return Solved(fault=str(error))


def solving(lecture: Lesson, at: int) -> Computation[Solved]:
    """Work out a slide's task."""
    slide = lecture.steps[at - 1]
    opened = next((step.open for step in reversed(lecture.steps[:at]) if step.open), "")
    if not (slide.goal or slide.ask or slide.answer):
        return Solved()
    return (yield from _solving(slide._replace(open=opened, text=slide.text.strip()[:1], hint="")))


def obstacle(lecture: Lesson) -> str:
    """Why the draft cannot yet be shown or saved, if it cannot."""
    fault = attempt(checking(lecture))
    return "The slides are still being checked." if fault is None else fault


def checking(lecture: Lesson) -> Computation[str]:
    """The first thing that is wrong with a draft, if anything is."""
    if not lecture.steps:
        return "There is no slide yet."
    for at in range(1, len(lecture.steps) + 1):
        if fault := (yield from solving(lecture, at)).fault:
            return f"Slide {at} is not ready. {fault}"
    size = len(write_lesson(lecture))
    if size > LESSON_LIMIT:
        return f"The lecture has {size:,} characters. The limit is {LESSON_LIMIT:,}."
    return ""
