"""The strip over the page that carries a lesson."""

from markupsafe import Markup

from ...engine.errors import InputError, shorten
from ...engine.work import Computation
from ...notation.links import Link
from ..core.common_fields import ANSWER, AT, EMBED, LESSON
from ..core.fields import Choice, Entry, Lasts
from ..core.markup import Content, math, tag
from ..core.mode import Screen
from ..core.scope import Scope
from ..glossary.linking import linked
from ..parts.controls import button, form, icon_button, setting, text_box
from ..parts.predicting import button_words
from .asks import answer_made
from .goals import board_fault, diagrams, goal_named
from .library import OWN, goal_behind, solution_of
from .place import HINT, SHOW, Place, posing
from .progress import remember
from .returning import note_slide
from .slices import attempt, redraw_after

_RIGHT = "✓ Right."
#: The most characters of an answer that the strip writes out.
_SHOWN = 300


def _verdict(text: str, look: str) -> Markup:
    return tag("span", math(text.strip()), cls=look, role="status", testid="lesson-verdict")


def _working(scope: Scope, computation: Computation[object]) -> Markup:
    redraw_after(scope, computation)
    return _verdict("Working out this step…", "made")


def _subject(scope: Scope, ask: str) -> object:
    """All of a screen on which the answer to ``ask`` depends."""
    if ask in ("length", "polynomial"):
        return scope.w
    collection = diagrams(scope)
    if ask == "count":
        return scope.w, collection.is_reduced
    inputs = [
        scope[field]
        for field in scope.mode.fields
        if isinstance(field, Entry | Choice)
        and field.lasts in (Lasts.INPUT, Lasts.SCREEN, Lasts.MODE)
        and field.label
        and field.label != "Drawing"
        and field.when(scope)
    ]
    board = scope.link.get(collection.field.name) or collection.text(collection.first(scope.w))
    return scope.w, board, None if ask == "monomial" else (scope.link.view, scope.mode.key, inputs)


def _way_back(place: Place, scope: Scope) -> Content:
    """A warning, if the student has left the screen that the engine's question is about."""
    ask, opened = place.step.ask, scope.at(place.opened or Link("rc"))
    if not ask or _subject(scope, ask) == _subject(opened, ask):
        return None
    back = button("Go back to it", "turn", 0, testid="lesson-return")
    words = "The question is about the screen that the lesson opened, not this one."
    return tag("span", words, cls="warning", role="status", testid="lesson-elsewhere"), back


def _question(place: Place, scope: Scope) -> tuple[bool, Content]:
    if (posed := place.posed) is None:
        return False, _working(scope, posing(place.lesson, place.at))
    if posed.fault:
        return False, _verdict(f"This question cannot be asked. {posed.fault}", "warning")
    if place.is_answered:
        return True, _verdict(_RIGHT, "right")
    if place.answer == SHOW:
        answer = shorten(str(posed.right), _SHOWN).removesuffix(".")
        return True, _verdict(f"The answer is {answer}.", "right")
    control: Content = form(
        text_box("Answer", ANSWER.name, place.answer or "", 9), act="answer", submit="Check"
    )
    if posed.choices:
        buttons = (
            button(
                button_words(choice),
                "answer",
                choice,
                aria_pressed=str(choice == place.answer).lower(),
                testid="lesson-choice",
            )
            for choice in posed.choices
        )
        control = tag("div", buttons, cls="answers")
    back = _way_back(place, scope)
    if place.answer is None:
        return False, (control, _verdict("", "warning"), back)
    made = answer_made(place.answer, posed.right, posed.w, posed.rules)
    show = button("Show me", "answer", SHOW, testid="lesson-show")
    verdict = _verdict(f"Not quite. {made} {place.step.hint}", "warning")
    return False, (control, show, verdict, back)


def _shown_goal(place: Place, scope: Scope) -> tuple[bool, Content]:
    solution = attempt(solution_of(place.opened, place.step.goal))
    if solution is None:
        return False, _working(scope, solution_of(place.opened, place.step.goal))
    is_left_to_do = bool(goal_named(place.step.goal).run_button)
    return not is_left_to_do, _verdict(f"Solution. {shorten(solution.words, _SHOWN)}", "right")


def _goal(place: Place, scope: Scope, screen: Screen) -> tuple[bool, Content]:
    goal, made = goal_named(place.step.goal), board_fault(scope)
    is_met = False if made else attempt(goal.is_met(scope, screen))
    if place.answer == SHOW and not (is_met and goal.run_button):
        return _shown_goal(place, scope)
    if is_met is None:
        return False, _working(scope, goal.is_met(scope, screen))
    if is_met:
        return True, _verdict(_RIGHT, "right")
    own = dict.fromkeys(field.name for field in (LESSON, AT, ANSWER, EMBED))
    if not made and scope.link.changed(own) != place.opened:
        made = goal.made(scope, screen)
    if place.answer is None:
        hint = button("Hint", "answer", HINT, testid="lesson-hint")
        return False, (hint, _verdict(made, "made"))
    show = button("Show me", "answer", SHOW, testid="lesson-show")
    words = " ".join(filter(None, ["Not yet.", made, place.step.hint]))
    return False, (show, _verdict(words, "warning"))


def _missing_run(place: Place, scope: Scope, screen: Screen) -> Content:
    """A way back, if the step speaks of a run of code that was skipped or has been lost."""
    if (earlier := goal_behind(place.lesson, place.at)) is None:
        return None
    goal = goal_named(place.lesson.steps[earlier - 1].goal)
    if not goal.run_button or attempt(goal.is_met(scope, screen)):
        return None
    words = f"This step needs the {goal.run_button.lower()} of step {earlier}."
    back = button(f"Go to step {earlier}", "turn", earlier - place.at, testid="lesson-return")
    return tag("span", words, cls="made", role="status", testid="lesson-elsewhere"), back


def _task(place: Place, scope: Scope, screen: Screen) -> tuple[bool, Content]:
    """Whether the step's task has been dealt with, and its controls."""
    done: bool = True
    task: Content = None
    if place.step.is_question:
        done, task = _question(place, scope)
    try:
        if place.step.goal:
            return _goal(place, scope, screen)
        return done, (task, _missing_run(place, scope, screen))
    except InputError as error:
        return False, (task, _verdict(f"This goal cannot be used. {error}", "warning"))


def lesson_bar(scope: Scope, screen: Screen, is_draft: bool = False) -> Markup:
    """The step's words, its task, and the way on.

    The editor shows every answer, so it is offered only if the lesson is this browser's draft.
    """
    place = Place.of(scope)
    lesson, at = place.lesson, place.at
    done, task = _task(place, scope, screen)
    note_slide(scope, place)
    words = "Next" if done else "Skip"
    if at == len(lesson.steps):
        words = "Finish"
    edit = None
    if not place.name.startswith(OWN):
        remember(scope.workspace.shelf, place.name, at, is_met=done)
    elif is_draft and not scope.has(EMBED):
        edit = icon_button("edit", "Edit this lesson", "lecture", "edit", testid="lesson-edit")
    leave = setting(lesson=None, at=None, answer=None)
    said_in = scope.at(place.opened or scope.link)
    text = Markup(linked(math(place.step.text), said_in.link.view, said_in.mode.key))
    return tag(
        "section",
        tag(
            "div",
            tag("h2", lesson.title, " ", tag("small", f"{at} of {len(lesson.steps)}")),
            tag("p", text, aria_live="polite", data_scrolls=True, testid="lesson-text"),
            tag("div", task, cls="task", key=at),
        ),
        tag(
            "div",
            edit,
            icon_button(
                "back",
                "The lesson’s step before",
                "turn",
                -1,
                disabled=at == 1,
                testid="lesson-back",
            ),
            button(words, "turn", 1, cls="primary" if done else None, testid="lesson-next"),
            icon_button("close", "Leave the lesson", "set", leave, testid="lesson-leave"),
            cls="actions",
        ),
        cls="lesson",
        aria_label="Lesson",
        data_turns="ready" if done else "waiting",
        data_holds_board=place.holds_board,
    )
