"""The lecture being built, its history, and its copy in the browser.

It is kept as JSON: ``{"v": 1, "lecture": L, "earlier": [L, …], "building": true or false}``.
Each L has a ``title``, and ``slides`` with the keys of a lesson's step. ``earlier`` are the
lectures that others took the place of, so that Undo can bring them back even after a reload.
"""

import json
from collections import deque
from typing import Any

from ...notation.lessons import Lesson, LessonStep
from ..core.shelf import Shelf
from ..lessons.library import built_in

NAME, VERSION = "lecture", 1
#: Where a stored lecture that cannot be read is set aside.
_UNREAD = "lecture-unread"
EMPTY = Lesson("", ())
#: The most changes that can be undone, and the most replaced lectures that outlast a reload.
_UNDO_LIMIT, _KEPT = 200, 10
_OTHER_TAB = (
    "Another tab has changed this lecture, and you now see its version. "
    "Undo brings back the one that was here."
)
_UNREADABLE = (
    "The lecture that this browser had kept cannot be read by this release. "
    "It is set aside, unchanged, under the name “lecture-unread”."
)


def _record(lecture: Lesson) -> dict[str, object]:
    slides = [{key: v for key, v in step._asdict().items() if v} for step in lecture.steps]
    return {"title": lecture.title, "slides": slides}


def _from_record(record: Any) -> Lesson:
    steps = [LessonStep(**{"text": "", **slide}) for slide in record["slides"]]
    steps = [step._replace(choices=tuple(step.choices)) for step in steps]
    texts = [record["title"], *(text for step in steps for text in (*step[:-1], *step.choices))]
    if not all(isinstance(text, str) for text in texts):
        raise TypeError("A lecture holds only texts")
    return Lesson(record["title"], tuple(steps))


class Draft:
    """Every change is put on the shelf at once, and can be undone."""

    def __init__(self, shelf: Shelf) -> None:
        self._shelf = shelf
        self._stored: str | None = None
        self._earlier: list[Lesson] = []
        self._typing: object = None
        self.lecture = EMPTY
        self.past: deque[Lesson] = deque(maxlen=_UNDO_LIMIT)
        self.future: list[Lesson] = []
        #: The slide in the editor, from 0.
        self.chosen = 0
        #: Whether the strip with Add this screen is over the page.
        self.building = False
        self.notice = ""
        #: Rises whenever the editor's boxes must give up what is typed in them.
        self.edition = 0

    @property
    def is_unsaved(self) -> bool:
        """Whether the browser has refused to store the lecture as it now is."""
        return not self._shelf.refused.isdisjoint((NAME, _UNREAD))

    def catch_up(self) -> None:
        """Take what the browser holds, if that is not what this page last saw."""
        text, is_first = self._shelf.get(NAME), self._stored is None and not self.past
        if text is None or text == self._stored:
            return
        self._stored = text
        try:
            record = json.loads(text)
            if record["v"] != VERSION:
                raise ValueError("Another format")
            lecture, building = _from_record(record["lecture"]), bool(record["building"])
            earlier = [_from_record(kept) for kept in record["earlier"]]
        except (ValueError, TypeError, KeyError, RecursionError):
            self._shelf.put(_UNREAD, text)
            self.notice = _UNREADABLE
            return
        if is_first:
            self.lecture, self._earlier, self.building = lecture, earlier, building
            self.past.extend(earlier)
            self.choose(0)
        elif lecture != self.lecture:
            self._step_to(lecture)
            self.choose(self.chosen)
            self.notice = _OTHER_TAB

    def _save(self) -> None:
        if _UNREAD in self._shelf.refused:
            return  # The unreadable lecture has not been set aside, so it must not be written over.
        earlier = [_record(kept) for kept in self._earlier]
        record = {"lecture": _record(self.lecture), "earlier": earlier, "building": self.building}
        self._stored = json.dumps({"v": VERSION, **record}, ensure_ascii=False)
        self._shelf.put(NAME, self._stored)

    def _step_to(self, lecture: Lesson) -> None:
        self.past.append(self.lecture)
        self.future.clear()
        self.lecture = lecture

    def choose(self, index: int) -> None:
        """Put a slide in the editor."""
        self.chosen = max(0, min(index, len(self.lecture.steps) - 1))
        self.edition += 1
        self._typing = None

    def change(self, lecture: Lesson, chosen: int) -> None:
        """Make one step for Undo."""
        self._step_to(lecture)
        self.choose(chosen)
        self.notice = ""
        self._save()

    def type(self, lecture: Lesson, box: object) -> None:
        """A change by typing. All that is typed in one box at one go is one step for Undo."""
        if lecture == self.lecture:
            return
        if box != self._typing:
            self._step_to(lecture)
        self.lecture, self._typing, self.notice = lecture, box, ""
        self._save()

    def replace(self, lecture: Lesson, chosen: int = 0) -> None:
        """Start on another lecture."""
        had = self.lecture
        # One of our own lessons, unchanged, can be had again, and must not push out real work.
        if had.steps and had not in built_in().values():
            self._earlier = [*(kept for kept in self._earlier if kept != had), had][-_KEPT:]
        self.change(lecture, chosen)
        if had.steps:
            self.notice = (
                f"This takes the place of “{had.title or 'your lecture'}”. Undo brings that back."
            )

    def travel(self, back: bool) -> None:
        """Undo, or redo."""
        source, sink = (self.past, self.future) if back else (self.future, self.past)
        if not source:
            return
        old, self.lecture = self.lecture, source.pop()
        sink.append(old)
        if self.lecture in self._earlier:
            others = [kept for kept in self._earlier if kept != self.lecture]
            self._earlier = [*others, old] if old.steps else others
        pairs = enumerate(zip(old.steps, self.lecture.steps, strict=False))
        self.choose(next((k for k, (a, b) in pairs if a != b), len(self.lecture.steps)))
        self.notice = ""
        self._save()

    def show_strip(self, building: bool) -> None:
        """Put the strip over the page, or take it away."""
        if building != self.building:
            self.building = building
            self._save()
