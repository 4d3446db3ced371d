"""What each button and box of the lecture editor does."""

from markupsafe import Markup

from ...engine.errors import InputError, LimitError
from ...notation.lessons import STEP_LIMIT, TEXT_LIMIT, Lesson, LessonStep, write_lesson
from ...notation.links import Link
from ..core.common_fields import LESSON
from ..core.replies import Reply
from ..core.scope import Scope
from ..core.shelf import Shelf
from ..lessons.library import lesson_link, lesson_named, opened_link
from ..lessons.place import Place
from .draft import EMPTY, Draft
from .editor import building_bar, editor_sheet
from .handouts import FILES, lecture_file
from .slides import finished, is_draft_of, obstacle, screen_link, with_task


def _written(slide: LessonStep, key: str, text: str) -> LessonStep:
    if key == "choices":
        return slide._replace(choices=tuple(text.split("\n")) if text else ())
    if key == "value":
        return slide._replace(goal=f"{slide.goal.partition(' ')[0]} {text}".strip())
    if key == "answer":  # An empty box must not make it a slide with no task.
        return with_task(slide, "ask own")._replace(answer=text)
    return slide._replace(hint=text) if key == "hint" else slide._replace(text=text)


class Desk:
    """A draft, and the work on it."""

    def __init__(self, shelf: Shelf) -> None:
        self.draft = Draft(shelf)

    def strip(self) -> Markup | None:
        """The strip over the page, while a lecture is being built."""
        self.draft.catch_up()
        return building_bar(self.draft, self.draft.is_unsaved) if self.draft.building else None

    def sheet(self, making: str = "") -> Markup:
        """The editor. ``making`` names a file that is not ready yet."""
        self.draft.catch_up()
        return editor_sheet(self.draft, self.draft.is_unsaved, making)

    def holds(self, lesson: Lesson) -> bool:
        """Whether ``lesson`` is the draft, once finished."""
        self.draft.catch_up()
        return is_draft_of(self.draft.lecture, lesson)

    def _lesson(self) -> Lesson:
        if fault := obstacle(self.draft.lecture):
            raise InputError(fault)
        return finished(self.draft.lecture)

    def link(self, scope: Scope, at: int = 1) -> Link:
        """The link that carries the lecture."""
        return lesson_link(scope, write_lesson(self._lesson()), at)

    def _rearrange(self, slides: list[LessonStep], chosen: int) -> None:
        self.draft.change(self.draft.lecture._replace(steps=tuple(slides)), chosen)

    def _own_screens(self) -> list[LessonStep]:
        """The slides, each with its screen written out, so that it can be moved or deleted."""
        lecture = self.draft.lecture
        return [
            slide._replace(open=slide.open or str(opened_link(lecture, at) or ""))
            for at, slide in enumerate(lecture.steps, 1)
        ]

    def _add(self, scope: Scope) -> None:
        slides = self.draft.lecture.steps
        if len(slides) >= STEP_LIMIT:
            raise LimitError(f"A lecture has at most {STEP_LIMIT} slides.")
        self._rearrange([*slides, LessonStep("", str(screen_link(scope)))], len(slides))

    def _edit(self, scope: Scope, name: str) -> None:
        """Take a lesson into the editor: the one named, or else the one on screen."""
        lesson = lesson_named(name or scope[LESSON] or "")
        index = 0 if name else Place.of(scope).at - 1
        if self.holds(lesson):
            self.draft.choose(index)
        else:
            self.draft.replace(lesson, index)

    def _write(self, value: str) -> None:
        index, key, text = value.split(" ", 2)
        lecture, text = self.draft.lecture, text[:TEXT_LIMIT]
        slides = list(lecture.steps)
        if key == "title":
            lecture = lecture._replace(title=text)
        elif int(index) < len(slides):
            slides[int(index)] = _written(slides[int(index)], key, text)
            lecture = lecture._replace(steps=tuple(slides))
        self.draft.type(lecture, (index, key))

    def _on_the_slide(self, scope: Scope, what: str, value: str) -> None:
        index = self.draft.chosen
        slides = list(self.draft.lecture.steps) if what == "task" else self._own_screens()
        if what == "task":
            slides[index] = with_task(slides[index], value)
        elif what == "retake":
            slides[index] = slides[index]._replace(open=str(screen_link(scope)))
        elif what == "delete":
            del slides[index]
        else:
            to = max(0, min(index + (1 if what == "later" else -1), len(slides) - 1))
            slides.insert(to, slides.pop(index))
            index = to
        self._rearrange(slides, index)

    def _file(self, kind: str) -> Reply:
        """A file is made in slices. Until it is ready, the editor keeps asking for it."""
        download = lecture_file(self._lesson(), kind)
        return Reply(download=download, refreshed=self.sheet("" if download else kind))

    def do(self, scope: Scope, message: str) -> Reply:
        """One click or keystroke. Its first word says what it is."""
        draft = self.draft
        draft.catch_up()
        what, _, value = message.partition(" ")
        if what in ("add", "edit", "open"):
            if what == "add":
                self._add(scope)
            elif what == "edit":
                self._edit(scope, value)
            draft.show_strip(True)
            leaving = scope.changed(lesson=None, at=None, answer=None)
            return Reply(leaving if scope.has(LESSON) else None, sheet=self.sheet())
        if what == "preview":
            return Reply(self.link(scope, draft.chosen + 1))
        if what == "visit":
            return Reply(opened_link(draft.lecture, draft.chosen + 1))
        if what in FILES:
            return self._file(what)
        if what == "stop":
            draft.show_strip(False)
        elif what == "write":
            self._write(value)
        elif what == "choose":
            draft.choose(int(value))
        elif what in ("undo", "redo"):
            draft.travel(back=what == "undo")
        elif what == "new":
            draft.replace(EMPTY)
        elif draft.lecture.steps and what != "refresh":
            self._on_the_slide(scope, what, value)
        return Reply(refreshed=self.sheet())
