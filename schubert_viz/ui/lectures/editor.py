"""The sheet in which a lecture is edited, and the strip that stays over the page meanwhile."""

from dataclasses import dataclass, field

from markupsafe import Markup

from ...engine.errors import InputError, shorten
from ...engine.prose import counted
from ...engine.work import Computation
from ...notation.lessons import TEXT_LIMIT
from ..core.markup import Content, math, tag
from ..lessons.library import opened_link
from ..lessons.slices import attempt
from ..parts.controls import button, icon_button, lazy_picture, menu, sheet
from .draft import Draft
from .slides import (
    GOAL_VALUES,
    OWN_QUESTION,
    Solved,
    checking,
    solving,
    task_of,
    tasks_for,
    usual_text,
)

_REFUSED = "This browser will not keep the draft. Save it as a lesson file before you leave."


@dataclass
class _Review:
    """What has been worked out about a draft so far."""

    #: The menu of the chosen slide's tasks.
    tasks: dict[str, list[tuple[str, str]]] = field(default_factory=dict)
    #: By the slide's index.
    solved: dict[int, Solved] = field(default_factory=dict)

    def filling(self, draft: Draft) -> Computation[str]:
        """Work it all out, the chosen slide first. The result is what is wrong with the draft."""
        lecture, chosen = draft.lecture, draft.chosen
        if lecture.steps:
            try:
                self.tasks = yield from tasks_for(opened_link(lecture, chosen + 1))
            except InputError as error:
                self.solved[chosen] = Solved(fault=str(error))
            else:
                self.solved[chosen] = yield from solving(lecture, chosen + 1)
        for index in range(len(lecture.steps)):
            if index != chosen:
                self.solved[index] = yield from solving(lecture, index + 1)
        return (yield from checking(lecture))

    def of(self, index: int) -> Solved:
        return self.solved.get(index, Solved())


def _working(words: str, message: str) -> Markup:
    """While this is in the sheet, the page sends ``message`` whenever nothing else is waiting."""
    bar = tag("progress", aria_label="Progress")
    sends = {"data_repeats": f"lecture {message}", "testid": "lecture-working"}
    return tag("span", words, " ", bar, cls="note", role="status", key="working", **sends)


def _do(label: Content, what: str, **attributes: object) -> Markup:
    return button(label, "lecture", what, **{"testid": f"lecture-{what}", **attributes})


def _icon(name: str, label: str, what: str, is_off: bool) -> Markup:
    return icon_button(name, label, "lecture", what, disabled=is_off, testid=f"lecture-{what}")


def _box(draft: Draft, label: str, key: str, text: str, rows: int = 1, **more: object) -> Markup:
    """A box whose text is sent as it is typed. Only a new edition puts other text in it."""
    common = {
        "data_sends": f"lecture write {draft.chosen} {key}",
        "maxlength": TEXT_LIMIT,
        "testid": f"slide-{key}" if key != "title" else "lecture-title",
        **more,
    }
    box = tag("input", value=text, autocomplete="off", **common)
    if rows > 1:
        # HTML drops one line break at the start of a textarea.
        box = tag("textarea", "\n" + text, rows=rows, **common)
    return tag("label", tag("span", label), box, cls="written", key=f"{key}{draft.edition}")


def _notice(draft: Draft, refused: bool) -> Content:
    text = _REFUSED if refused else draft.notice
    return text and tag("p", text, cls="warning", role="alert", testid="lecture-notice")


def _list(draft: Draft, review: _Review) -> Markup:
    rows = []
    for index, slide in enumerate(draft.lecture.steps):
        link = opened_link(draft.lecture, index + 1)
        words = tag("span", tag("b", str(index + 1)), " ", shorten(slide.text, 60))
        chosen = button(
            (lazy_picture(str(link or "")), words),
            "lecture",
            f"choose {index}",
            aria_current="true" if index == draft.chosen else None,
            cls="faulty" if review.of(index).fault else None,
            testid="slide",
        )
        rows.append(tag("li", chosen))
    return tag("ol", rows, cls="slides", aria_label="Slides", key="slides")


def _task(draft: Draft, review: _Review) -> Content:
    slide = draft.lecture.steps[draft.chosen]
    task = task_of(slide)
    groups = {"No task": [("none", "nothing")], **review.tasks}
    if all(value != task for group in groups.values() for value, _ in group):
        groups["As it was"] = [(task, task.partition(" ")[2])]
    options = {
        heading: [(f"task {value}", words) for value, words in group]
        for heading, group in groups.items()
        if group
    }
    parts: list[Content] = [
        tag(
            "label",
            tag("span", "Task"),
            menu("Task", "lecture", options, f"task {task}"),
            cls="written",
        )
    ]
    sort, _, name = task.partition(" ")
    if sort == "goal" and name in GOAL_VALUES:
        parts.append(_box(draft, GOAL_VALUES[name], "value", slide.goal.partition(" ")[2]))
    if name == OWN_QUESTION:
        parts.append(_box(draft, "Answer", "answer", slide.answer))
    if sort == "ask":
        choices = "\n".join(slide.choices)
        parts.append(
            _box(draft, "Choices", "choices", choices, 2, placeholder="Optional: one a line")
        )
    if sort != "none":
        parts.append(_box(draft, "Hint", "hint", slide.hint, placeholder="Optional"))
    answer, fault = review.of(draft.chosen)
    if fault:
        parts.append(tag("p", fault, cls="warning", role="status", testid="slide-fault"))
    elif answer and name != OWN_QUESTION:
        said = "Answer: ", math(shorten(answer, 200))
        parts.append(tag("p", said, cls="note", testid="slide-solution"))
    return parts


def _form(draft: Draft, review: _Review) -> Markup:
    steps, index = draft.lecture.steps, draft.chosen
    usual = usual_text(draft.lecture, index + 1)
    tools = (
        _icon("up", "Move this slide earlier", "earlier", index == 0),
        _icon("down", "Move this slide later", "later", index == len(steps) - 1),
        _icon("delete", "Delete this slide", "delete", False),
        _do("Go to its screen", "visit", data_close=True),
        _do("Use this screen", "retake", title="Give this slide the screen behind this sheet"),
    )
    return tag(
        "div",
        tag("p", tag("b", f"Slide {index + 1}"), tools, cls="chips"),
        _box(draft, "Text", "text", steps[index].text, 3, data_focus=True, placeholder=usual),
        tag("p", "Plain text. x_{1}^{2} is set as ", math("x_{1}^{2}"), ".", cls="note advice"),
        _task(draft, review),
        cls="slide",
        key="slide",
    )


def editor_sheet(draft: Draft, refused: bool, making: str = "") -> Markup:
    """The slides, the chosen one's form, and the ways out. ``making`` is a file on its way."""
    review = _Review()
    fault = attempt(review.filling(draft))
    off = {"disabled": fault != ""}
    working = _working("Checking the slides…", "refresh") if fault is None else None
    if making:
        working = _working("Making the file…", making)
    top = (
        _box(draft, "Title", "title", draft.lecture.title, placeholder="A lecture"),
        _icon("undo", "Undo", "undo", not draft.past),
        _icon("redo", "Redo", "redo", not draft.future),
        _do("New", "new", disabled=not draft.lecture.steps),
    )
    body = tag("p", "Find a screen that you want to show, and press Add this screen.", cls="note")
    if draft.lecture.steps:
        body = tag("div", _list(draft, review), _form(draft, review), cls="editing", key="editing")
    ways = (
        tag(
            "button", "Find the next screen", type="button", data_close=True, testid="lecture-more"
        ),
        _do("Preview", "preview", cls="primary", data_close=True, **off),
        button("Link", "dialog", "share-lecture", testid="lecture-link", **off),
        _do("Lesson file", "file", **off),
        _do("Beamer", "beamer", **off),
        _do("Worksheet", "worksheet", **off),
    )
    is_elsewhere = draft.lecture.steps and not review.of(draft.chosen).fault
    return sheet(
        "Your lecture",
        tag("div", top, cls="titling", key="titling"),
        _notice(draft, refused),
        body,
        tag("p", fault, cls="warning", testid="lecture-fault") if fault and is_elsewhere else None,
        tag("p", ways, working, cls="chips", key="ways"),
        cls="lecture",
    )


def building_bar(draft: Draft, refused: bool) -> Markup:
    """What a teacher needs while looking for the next screen."""
    count = counted(len(draft.lecture.steps), "slide")
    title = shorten(draft.lecture.title or "Your lecture", 40)
    return tag(
        "section",
        tag(
            "div",
            tag("h2", title, tag("small", f" {count}", testid="slide-count")),
            _notice(draft, refused),
        ),
        tag(
            "div",
            button("Add this screen", "lecture", "add", cls="primary", testid="add-screen"),
            icon_button("edit", "Edit the lecture", "lecture", "open", testid="open-lecture"),
            icon_button("close", "Put the lecture away", "lecture", "stop", testid="lecture-stop"),
            cls="actions",
        ),
        cls="lesson building",
        aria_label="Your lecture",
    )
