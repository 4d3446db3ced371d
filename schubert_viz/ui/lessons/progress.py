"""How far this browser's user has got with each of our lessons.

It is kept as JSON: ``{"v": 1, "lessons": {name: {"at": step, "done": true or false, "met": [step,
…]}}}``. A record without ``met`` counts the steps before ``at`` as met.
"""

import json
from typing import Any, NamedTuple
from weakref import WeakKeyDictionary

from ...notation.lessons import STEP_LIMIT, Lesson
from ..core.shelf import Shelf

NAME, VERSION = "progress", 1
#: The lesson and the step that each page last noted.
_last_seen: WeakKeyDictionary[Shelf, tuple[str, int]] = WeakKeyDictionary()


class Progress(NamedTuple):
    """How one lesson stands."""

    #: The step last seen.
    at: int = 0
    #: Whether it has ever been finished with no task skipped.
    done: bool = False
    #: The steps whose task was done, or whose solution was shown.
    met: tuple[int, ...] = ()

    def skipped(self, lesson: Lesson) -> list[int]:
        """The steps whose task is still to do."""
        steps = enumerate(lesson.steps, 1)
        return [at for at, step in steps if (step.goal or step.is_question) and at not in self.met]


def _from_record(record: Any) -> Progress:
    at = int(record["at"])
    met = record.get("met", range(1, min(at, STEP_LIMIT)))
    return Progress(at, bool(record["done"]), tuple(map(int, met)))


def progress_on(shelf: Shelf) -> dict[str, Progress]:
    """The progress of each lesson that has been begun. A damaged record counts as none."""
    try:
        lessons = json.loads(shelf.get(NAME) or "")["lessons"]
        return {name: _from_record(record) for name, record in lessons.items()}
    except (ValueError, TypeError, KeyError, AttributeError, OverflowError):
        return {}


def remember(shelf: Shelf, name: str, at: int, is_met: bool = False, done: bool = False) -> None:
    """Note that a step has been seen, that its task has been met, or that the lesson is done."""
    known = progress_on(shelf)
    before = known.get(name, Progress())
    met = tuple(sorted({*before.met, at})) if is_met else before.met
    # Two browser tabs at different steps must not keep writing over each other.
    if _last_seen.get(shelf) == (name, at) and met == before.met and done <= before.done:
        return
    _last_seen[shelf] = name, at
    known[name] = Progress(at, done or before.done, met)
    lessons = {name: progress._asdict() for name, progress in known.items()}
    shelf.put(NAME, json.dumps({"v": VERSION, "lessons": lessons}))
