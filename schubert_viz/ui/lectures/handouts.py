"""A lecture on paper: Beamer frames, and a worksheet with its answer key."""

import re
from collections.abc import Callable
from typing import NamedTuple

from markupsafe import Markup

from ...draw.scene import Scene
from ...draw.svg import file_svg
from ...draw.tikz import beamer_document, tikz
from ...engine.errors import shorten
from ...engine.work import Computation, finish
from ...notation.latex import latex_literal, latex_text
from ...notation.lessons import Lesson, LessonStep, write_lesson
from ...resources import STATIC
from ..core.markup import Content, math, tag
from ..export_files import drawing_of
from ..lessons.library import opened_link, screen_of
from ..lessons.place import Place, posing
from ..lessons.slices import at_once, attempt, resumable
from ..lessons.veil import Veil
from ..parts.toolbar import input_text
from .slides import solving

#: The most characters of an answer that are printed.
_ANSWER_LIMIT = 400
#: For a frame with more characters than this, the size of its type.
_TYPE_SIZES = (1_000, r"\tiny"), (700, r"\scriptsize"), (380, r"\footnotesize"), (0, "")
#: With more than this, the words take the room of most of the drawing.
_CROWDED = 1_400


class _Page(NamedTuple):
    """One slide, with nothing that gives its answer away but the ``answer``."""

    step: LessonStep
    heading: str
    drawing: Scene | None
    choices: tuple[str, ...]
    answer: str


def _page(lesson: Lesson, at: int) -> Computation[_Page]:
    step = lesson.steps[at - 1]
    yield None
    scope, screen = yield from screen_of(opened_link(lesson, at))
    posed = (yield from posing(lesson, at)) if step.is_question else None
    answer = shorten((yield from solving(lesson, at)).answer, _ANSWER_LIMIT)
    yield None
    given = input_text(scope).replace("\u2002", " ")
    drawing: Scene | None = drawing_of(scope, screen)
    if drawing and posed:
        veil = Veil.over(Place("", lesson, at, posed=posed))
        given, drawing = veil.input_line(given), veil.scene(drawing)
    heading = f"{scope.mode.title}: {given}" if given else scope.mode.title
    return _Page(step, heading, drawing, posed.choices if posed else (), answer)


def _frame(title: str, page: _Page) -> str:
    words = [latex_text(page.step.text)]
    if page.choices:
        words.append(r" \quad ".join(rf"$\square$~{latex_text(c)}" for c in page.choices))
    if page.answer:
        words.append(rf"\pause\textbf{{Answer.}} {latex_text(page.answer)}")
    length = len(page.step.text) + len(page.answer) + sum(map(len, page.choices))
    size = next(command for least, command in _TYPE_SIZES if length >= least)
    share = 0.15 if length > _CROWDED else 0.54
    text = "\n\n\\medskip\n".join(words)
    return (
        f"\\begin{{frame}}{{{latex_literal(shorten(title, 48))}}}{{{latex_text(page.heading)}}}\n"
        f"\\begin{{columns}}\n\\column{{{share}\\textwidth}}\n\\centering\n"
        f"{tikz(page.drawing, 13.7 * share, 6) if page.drawing else ''}"
        f"\\column{{{0.98 - share:.2f}\\textwidth}}\n\\raggedright{size}{{}}%\n{text}\n"
        "\\end{columns}\n\\end{frame}\n"
    )


def _making_frames(lesson: Lesson) -> Computation[str]:
    frames = []
    for at in range(1, len(lesson.steps) + 1):
        frames.append(_frame(lesson.title, (yield from _page(lesson, at))))
    return beamer_document(frames)


def lecture_frames(lesson: Lesson) -> str:
    """A Beamer document. An answer appears on a second click."""
    return finish(_making_frames(lesson))


def _exercise(number: int, page: _Page) -> Markup:
    room: Content = tag("p", cls="room") if page.answer else None
    if page.choices:
        room = tag("ul", [tag("li", math(choice)) for choice in page.choices])
    words = tag("h2", f"{number}. ", math(page.heading)), tag("p", math(page.step.text)), room
    image = tag("figure", Markup(file_svg(page.drawing))) if page.drawing else None
    return tag("section", tag("div", words), image)


def _making_worksheet(lesson: Lesson) -> Computation[str]:
    """A page of HTML that needs no other file. The key starts on a new sheet of paper."""
    exercises, answers = [], []
    for number in range(1, len(lesson.steps) + 1):
        page = yield from _page(lesson, number)
        exercises.append(_exercise(number, page))
        if page.answer:
            answers.append(tag("li", math(page.answer), value=number))
    key = tag("aside", tag("h1", f"{lesson.title}: answer key"), tag("ol", answers))
    styles = Markup((STATIC / "print" / "worksheet.css").read_text("utf-8"))
    head = Markup('<meta charset="utf-8">'), tag("title", lesson.title), tag("style", styles)
    body = (
        tag("header", tag("h1", lesson.title), tag("p", "Name")),
        exercises,
        key if answers else None,
    )
    return f"<!doctype html>\n{tag('html', tag('head', head), tag('body', body), lang='en')}\n"


def worksheet(lesson: Lesson) -> str:
    """The worksheet, made with no pause."""
    return finish(_making_worksheet(lesson))


#: Each file that a lecture can leave as: how its name ends, and what makes its text.
FILES: dict[str, tuple[str, Callable[[Lesson], Computation[str]]]] = {
    "file": (".toml", lambda lesson: at_once(write_lesson(lesson))),
    "beamer": (".tex", _making_frames),
    "worksheet": ("-worksheet.html", _making_worksheet),
}


@resumable(1)
def _making(lesson: Lesson, kind: str) -> Computation[str]:
    return FILES[kind][1](lesson)


def lecture_file(lesson: Lesson, kind: str) -> tuple[str, str] | None:
    """The name and the text of one of ``FILES``; or None, if it must be asked for again."""
    text = attempt(_making(lesson, kind))
    name = "-".join(re.findall(r"[^\W_]+", lesson.title.lower()))[:60] or "lecture"
    return None if text is None else (name + FILES[kind][0], text)
