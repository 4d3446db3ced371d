"""What the buttons of a lesson do, and the two buttons of a clicker."""

from contextlib import suppress

from markupsafe import Markup

from ...engine.errors import InputError
from ...engine.prose import counted
from ...notation.links import Link
from ..core.actions import go_to_step, have_same_input
from ..core.common_fields import ANSWER, AT, EMBED, LESSON, STEP
from ..core.markup import tag
from ..core.mode import Screen
from ..core.replies import Command, Reply
from ..core.scope import Scope
from ..parts.controls import button
from .goals import board_fault, goal_named
from .library import built_in, goal_behind, opened_link, screen_of, solution_of, starting_link
from .place import SHOW, Place
from .progress import Progress, progress_on, remember
from .returning import resumed, turned
from .slices import attempt


def _ending(scope: Scope, place: Place) -> Markup:
    """Mark one of our lessons as done, unless a task was skipped; and say what comes next."""
    shelf, names = scope.workspace.shelf, list(built_in())
    progress = progress_on(shelf).get(place.name, Progress())
    skipped = [] if progress.done else progress.skipped(place.lesson)
    look = None if skipped else "primary"
    offer = button("All lessons, and practice", "dialog", "lessons", testid="next-lesson")
    if later := names[names.index(place.name) + 1 :]:
        title = built_in()[later[0]].title
        offer = button(f"Next: {title}", "lesson", later[0], cls=look, testid="next-lesson")
    if skipped:
        at = goal_behind(place.lesson, skipped[0]) or skipped[0]
        target = f"{place.name} {at}"
        back = button(f"Go to step {at}", "lesson", target, cls="primary", testid="lesson-skipped")
        said = tag("span", f"You skipped {counted(len(skipped), 'task')}. ", back)
    else:
        remember(shelf, place.name, place.at, done=True)
        said = tag("span", "✓ Lesson finished.", cls="right")
    return tag("span", said, " ", offer, cls="outcome", role="status")


def _turn(scope: Scope, by: str) -> Reply:
    """Go so many steps on. With 0, the step in hand starts again."""
    if not scope.has(LESSON):
        return Reply()
    place = Place.of(scope)
    at = place.at + int(by)
    if at > len(place.lesson.steps):
        link = scope.changed(lesson=None, at=None, answer=None)
        return Reply(link, _ending(scope, place) if place.name in built_in() else None)
    return Reply(turned(scope, place, at)) if at > 0 else Reply()


def _solved_link(scope: Scope, place: Place) -> Link:
    """The screen on which the step's goal is met; or this one, if there are only words for it."""
    with suppress(InputError):  # The strip says what is wrong with the goal.
        solution = attempt(solution_of(place.opened, place.step.goal))
        if solution and solution.reach and place.opened:
            opened = scope.at(place.opened)
            is_there = (scope.mode, scope.w) == (opened.mode, opened.w) and not board_fault(scope)
            link = solution.reach(scope if is_there else opened)
            return link.changed({f.name: scope.link.get(f.name) for f in (LESSON, AT, EMBED)})
    return scope.link


def _answer(scope: Scope, text: str) -> Reply:
    link = scope.link
    if text == SHOW and scope.has(LESSON) and Place.of(scope).step.goal:
        link = _solved_link(scope, Place.of(scope))
    return Reply(link.changed({ANSWER.name: text}))


def _is_met(scope: Scope, place: Place) -> bool:
    """Whether the clicker has nothing to show for the step's goal."""
    try:
        screen = Screen("", None, playhead=scope.playhead)
        is_met = attempt(goal_named(place.step.goal).is_met(scope, screen))
    except InputError:  # The strip already says that it cannot be checked.
        return True
    return bool(is_met) and not board_fault(scope)


def _would_give_away(scope: Scope, place: Place, index: int) -> bool:
    """Whether the step after ``index`` is for later slides, one of which asks about it."""
    takes_over = False
    for at, step in enumerate(place.lesson.steps[place.at :], place.at + 1):
        with suppress(InputError):  # A slide that cannot be opened says so when it is reached.
            link = opened_link(place.lesson, at) or scope.changed(step=None)
            if link.view == scope.link.view and have_same_input(scope, later := scope.at(link)):
                takes_over = takes_over or (later[STEP] or 0) <= index
                if takes_over and step.is_question:
                    return True
    return False


def _forward(scope: Scope, place: Place) -> Reply:
    head = scope.playhead
    can_step = head is not None and not head.at_end
    if place.is_asking:
        return _answer(scope, SHOW)
    if place.step.goal:
        is_open = place.answer != SHOW and not _is_met(scope, place)
        with suppress(InputError):
            if goal_named(place.step.goal).is_a_step:
                if is_open and can_step:
                    return Reply(go_to_step(scope, "next"))
                can_step = False  # The steps after the goal may answer the next question.
        if is_open:
            return _answer(scope, SHOW)
    if head and can_step and not _would_give_away(scope, place, head.index):
        return Reply(go_to_step(scope, "next"))
    return _turn(scope, "1")


def _click(scope: Scope, by: str) -> Reply:
    """A clicker has two buttons for everything: the solution, the steps, then the next slide."""
    if not scope.has(LESSON):
        return Reply()
    place, head = Place.of(scope), scope.playhead
    if by == "1":
        return _forward(scope, place)
    opened = attempt(screen_of(place.opened))
    first = opened[1].playhead if opened else None
    if head and head.index > (first.index if first else 0):
        return Reply(go_to_step(scope, "back"))
    return _turn(scope, by)


def _start(scope: Scope, value: str) -> Reply:
    name, _, at = value.partition(" ")
    return Reply(resumed(scope, name, int(at)) if at else starting_link(scope, name))


COMMANDS: dict[str, Command] = {
    "lesson": _start,
    "turn": _turn,
    "clicker": _click,
    "answer": _answer,
}
