"""The lessons that ship with the site, those that a teacher loads, and the screens of both."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, lru_cache, partial
from time import process_time

from ...engine.errors import InputError, LimitError
from ...engine.work import Computation
from ...notation.files import pack, unpack
from ...notation.lessons import LESSON_LIMIT, Lesson, read_lesson
from ...notation.links import Link
from ...notation.text import quoted
from ...resources import STATIC
from ..core.common_fields import ANSWER, AT, EMBED, LESSON, PREDICT
from ..core.fields import Lasts
from ..core.mode import Screen
from ..core.scope import Scope, Workspace
from ..core.screens import build
from ..views import VIEWS
from .asks import ASKS, answering, check_ask, is_choice_right, own_answer
from .goals import Solution, goal_named
from .slices import at_once, attempt, resumable

#: Marks a lesson that is packed into the link, rather than named by it.
OWN = "~"
#: Seconds of processor time for checking the screens of a lesson as it opens, and as many for its
#: texts. What is left over is checked when its step is reached.
CHECK_SECONDS = 0.125


def opened_link(lesson: Lesson, at: int) -> Link | None:
    """The link that the lesson last opened, by its step ``at``."""
    fragment = next((step.open for step in reversed(lesson.steps[:at]) if step.open), "")
    return Link.parse(fragment) if fragment else None


def opening(scope: Scope) -> Computation[Screen]:
    """The scope's screen once it has its trace, if it is to have one."""
    screen = build(scope)
    while screen.is_stand_in and scope.jobs.running:
        yield None
        if scope.jobs.work():
            screen = build(scope.at(scope.link))
    return screen


def scope_of(link: Link | None) -> Scope:
    """The scope of a lesson's link, apart from whatever the student is looking at."""
    return Scope(link or Link("rc"), Workspace(VIEWS))


@resumable(4)
def screen_of(link: Link | None) -> Computation[tuple[Scope, Screen]]:
    """The screen of a lesson's link."""
    scope = scope_of(link)
    return scope, (yield from opening(scope))


def screen_for(link: Link | None, needs_trace: bool) -> Computation[tuple[Scope, Screen]]:
    """:func:`screen_of`; but a task that has no use for the trace gets a blank screen at once."""
    return screen_of(link) if needs_trace else at_once((scope_of(link), Screen("", None)))


def right_answer(lesson: Lesson, at: int) -> Computation[object]:
    """The answer for the screen that the lesson last opened, wherever the student is now."""
    step = lesson.steps[at - 1]
    if step.answer:
        return own_answer(step.answer)
    return (yield from engines_answer(opened_link(lesson, at), step.ask))


@resumable(16)
def engines_answer(link: Link | None, ask: str) -> Computation[object]:
    """The answer to one of ``ASKS`` on a link's screen."""
    scope, screen = yield from screen_for(link, ASKS[ask].needs_trace)
    return (yield from answering(ask, scope, screen))


@resumable(16)
def solution_of(link: Link | None, goal: str) -> Computation[Solution]:
    """How a goal is met on a link's screen."""
    scope, screen = yield from screen_for(link, goal_named(goal).is_a_step)
    return (yield from goal_named(goal).solution(scope, screen))


def checking_choices(lesson: Lesson, at: int) -> Computation[None]:
    """Refuse a step's choices if it has some, and none is right."""
    if not (choices := lesson.steps[at - 1].choices):
        return
    if len(set(choices)) < len(choices):
        raise InputError("One of the choices is given twice.")
    right = yield from right_answer(lesson, at)
    for choice in choices:
        if is_choice_right(choice, right):
            return
        yield None
    raise InputError(f"None of the choices is the answer, {quoted(str(right))}.")


class _Budget:
    """Runs checks until they have taken ``CHECK_SECONDS``, and then skips them."""

    def __init__(self) -> None:
        self._spent = 0.0

    def run(self, check: Callable[..., object], *arguments: object) -> None:
        if self._spent <= CHECK_SECONDS:
            start = process_time()
            check(*arguments)
            self._spent += process_time() - start


@lru_cache(maxsize=4)
def checked_lesson(text: str) -> Lesson:
    """A lesson whose links open and whose tasks make sense, as far as can be told quickly."""
    screens, texts = _Budget(), _Budget()

    def check_link(fragment: str) -> None:
        link = Link.parse(fragment)
        scope_of(link)  # Its view is imported here, which is not counted as checking.
        screens.run(next, screen_of(link), None)

    check_goal = partial(texts.run, goal_named)
    lesson = read_lesson(text, {"open": check_link, "goal": check_goal, "ask": check_ask})
    for at, step in enumerate(lesson.steps, 1):
        try:
            with suppress(LimitError):  # The step says so, and the other steps can still be used.
                (screens if step.ask else texts).run(attempt, checking_choices(lesson, at))
        except InputError as error:
            raise InputError(f"Step {at}: {error}") from None
    return lesson


@cache
def built_in() -> dict[str, Lesson]:
    """Our lessons in the order of the course, by the names that links give them."""
    paths = sorted((STATIC / "lessons").glob("*.toml"))
    return {path.stem.partition("-")[2]: read_lesson(path.read_text("utf-8"), {}) for path in paths}


@lru_cache(maxsize=4)
def lesson_named(name: str) -> Lesson:
    """The lesson that a link's parameter gives."""
    if name.startswith(OWN):
        return checked_lesson(unpack(name[1:], 4 * LESSON_LIMIT))
    if name not in built_in():
        raise InputError(
            f"There is no lesson {quoted(name)}. The lessons are {', '.join(built_in())}."
        )
    return built_in()[name]


def goal_behind(lesson: Lesson, at: int) -> int | None:
    """The step whose goal makes the screen that step ``at`` speaks of, if no link does."""
    for earlier in range(at - 1, 0, -1):
        step = lesson.steps[earlier]
        if step.open or step.goal or step.ask:
            break
        if lesson.steps[earlier - 1].goal:
            return earlier
    return None


def _carried_over(scope: Scope, lesson: Lesson, at: int, opened: Link) -> Link:
    """The screen for a step that opens none, when it is reached from the step before."""
    before, step = lesson.steps[at - 2 : at]
    if before.goal and not step.goal:
        return scope.link  # It speaks of what the student has just reached.
    # Otherwise a clicker, which has run the trace to its end, would leave nothing to do.
    return scope.link.changed({name: opened.get(name) for name in scope.names(Lasts.POSITION)})


def step_link(scope: Scope, name: str, at: int, onward: bool = False) -> Link:
    """The link for a step of a lesson, from 1. ``onward`` if the screen is the step before's."""
    lesson = lesson_named(name)
    step, opened = lesson.steps[at - 1], opened_link(lesson, at)
    link = opened or scope.link
    if opened and onward and not step.open and not step.ask:
        link = _carried_over(scope, lesson, at, opened)
    elif not opened:
        link = link.changed({PREDICT.name: None})
    changes = {LESSON: name, AT: at, ANSWER: None, EMBED: scope[EMBED]}
    return link.changed({field.name: value for field, value in changes.items()})


def starting_link(scope: Scope, name: str, at: int = 1) -> Link:
    """The link that starts a lesson afresh, without the work of an earlier pass."""
    link = step_link(scope, name, at)
    scope.workspace.visits.openings += 1
    return link


def lesson_link(scope: Scope, text: str, at: int = 1) -> Link:
    """The link that starts the lesson in ``text``. The lesson travels in it."""
    checked_lesson(text)
    return starting_link(scope, OWN + pack(text), at)
