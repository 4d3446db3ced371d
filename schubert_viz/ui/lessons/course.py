"""The sheet of lessons: the course with one's progress, practice, and a teacher's own."""

from markupsafe import Markup

from ...engine.prose import counted
from ...notation.lessons import Lesson
from ..core.common_fields import LESSON
from ..core.markup import tag
from ..core.scope import Scope
from ..parts.controls import button, file_button, icon_button, sheet
from .library import OWN, built_in, goal_behind
from .progress import NAME, Progress, progress_on


def _row(name: str, lesson: Lesson, progress: Progress, is_next: bool) -> Markup:
    steps = len(lesson.steps)
    state = tag("small", counted(steps, "step"))
    resume = None
    if progress.done:
        state = tag("small", "✓ Done", cls="right", testid="lesson-done")
    elif 1 < progress.at <= steps:
        at = progress.at
        if at == steps:  # What is left is whatever was skipped.
            at = min(progress.skipped(lesson), default=at)
        at = goal_behind(lesson, at) or at
        words = f"Go on at {at} of {steps}"
        resume = button(words, "lesson", f"{name} {at}", testid="lesson-resume")
    look = "primary" if is_next else None
    title = tag("span", lesson.title)
    start = button((title, None if resume else state), "lesson", name, cls=look, testid="lesson")
    edit = icon_button(
        "edit", f"Edit “{lesson.title}”", "lecture", f"edit {name}", testid="edit-lesson"
    )
    return tag("li", tag("div", start, resume, edit))


def course_sheet(scope: Scope) -> Markup:
    """The lessons in their order, with the first that is not done picked out."""
    known = progress_on(scope.workspace.shelf)
    progress = {name: known.get(name, Progress()) for name in built_in()}
    following = next((name for name in progress if not progress[name].done), None)
    rows = [_row(n, lesson, progress[n], n == following) for n, lesson in built_in().items()]
    drills = [
        button(mode.title, "practise", f"{view} {mode.key}", testid="practise")
        for view, mode in scope.workspace.views.modes()
        if mode.drill
    ]
    is_on_a_lecture = (scope[LESSON] or "").startswith(OWN)
    edit = button("Edit a copy of this lesson", "lecture", "edit", testid="edit-copy")
    teaching = (
        button("Add this screen", "lecture", "add", testid="add-screen"),
        button("Edit my lecture", "lecture", "open", testid="open-lecture"),
        file_button("Open a lesson file…"),
        edit if is_on_a_lecture else None,
    )
    aside = tag(
        "div",
        tag("h3", "Practise"),
        tag("p", "Fresh problems, in which you predict each step.", cls="note"),
        tag("p", drills, cls="chips"),
        tag("h3", "Build a lecture"),
        tag("p", "Make a slide of any screen, and add your words and questions.", cls="note"),
        tag("p", teaching, cls="chips"),
    )
    unsaved = None
    if NAME in scope.workspace.shelf.refused:
        words = "This browser will not keep your progress once the page is closed."
        unsaved = tag("p", words, cls="warning", role="status", testid="progress-unsaved")
    listing = tag("div", tag("ol", rows, cls="lessons"), aside, cls="course")
    return sheet("Lessons", unsaved, listing, cls="course")
