"""Lesson files, format 1: TOML, with a title and a list of steps."""

import re
import tomllib
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ..engine.errors import InputError, LimitError, whole_number
from .files import with_plain_ends
from .text import quoted

VERSION = 1
MARK = "schubert-lesson"
#: The most characters in a lesson and in any one text of it, and the most steps.
LESSON_LIMIT, TEXT_LIMIT, STEP_LIMIT = 100_000, 2_000, 100
_STEP_KEYS = ("text", "open", "goal", "ask", "hint")


class LessonStep(NamedTuple):
    """What to say, the link to open, and a goal to reach or a quantity to ask for."""

    text: str
    open: str = ""
    goal: str = ""
    ask: str = ""
    hint: str = ""


class Lesson(NamedTuple):
    """A guided tour."""

    title: str
    steps: tuple[LessonStep, ...]


class _Source:
    """The lines of the file, for saying where a key is."""

    def __init__(self, text: str) -> None:
        self.lines = text.split("\n")
        # Blank what stands above the first key, so that a title there does no harm.
        for number, line in enumerate(self.lines):
            if re.match(r"\s*(?:[\w\"'-]+\s*=|\[)", line):
                break
            self.lines[number] = ""
        self.lines = ["" if line.startswith("```") else line for line in self.lines]
        self.starts = [0, *(k for k, line in enumerate(self.lines) if re.match(r"\s*\[\[", line))]

    def error(self, step: int, key: str, error: InputError) -> InputError:
        """``step`` counts from 1; step 0 is the head of the file."""
        bounds = [*self.starts, len(self.lines)][step : step + 2] or [0]
        pattern = re.compile(rf"\s*[\"'\[]*{re.escape(key)}[\"']?\s*[=\].]")
        line = next(
            (k for k in range(bounds[0], bounds[-1]) if pattern.match(self.lines[k])), bounds[0]
        )
        return type(error)(f"Line {line + 1}: {error}")

    def texts(
        self,
        step: int,
        table: Any,
        keys: tuple[str, ...],
        checks: Mapping[str, Callable[[str], object]],
    ) -> dict[str, str]:
        """The entries of one table. The first of ``keys`` must be there."""
        key = keys[0]
        try:
            if not isinstance(table, dict):
                raise InputError("Each step must start with [[step]].")
            for key, value in table.items():
                if key not in keys:
                    raise InputError(
                        f"There is no key {quoted(key)} here. The keys are {', '.join(keys)}."
                    )
                if not isinstance(value, str):
                    raise InputError(f"“{key}” must be text, in quotation marks.")
                whole_number(len(value), f"The length of “{key}”", 0, TEXT_LIMIT)
                checks.get(key, str)(value)
            if not table.get(key := keys[0], "").strip():
                raise InputError(f"“{key}” is missing.")
            if table.get("goal") and table.get(key := "ask"):
                raise InputError("A step can have a goal or ask a question, but not both.")
        except InputError as error:
            raise self.error(
                step, key, LimitError(error) if isinstance(error, LimitError) else InputError(error)
            ) from None
        return table


def read_lesson(text: str, checks: Mapping[str, Callable[[str], object]]) -> Lesson:
    """The lesson in a file. ``checks`` may refuse the value of a step's key."""
    whole_number(len(text), "The number of characters in a lesson", 0, LESSON_LIMIT)
    source = _Source(with_plain_ends(text))
    try:
        head = tomllib.loads("\n".join(source.lines))
    except tomllib.TOMLDecodeError as error:
        where = re.search(r"at line (\d+)", str(error))
        cause = re.sub(r" \(at .*", "", str(error))
        raise InputError(
            f"Line {where[1] if where else len(source.lines)}: This is not TOML. {cause}."
        ) from None
    except (RecursionError, ValueError):
        raise LimitError(
            "This lesson nests too deeply, or has a number that is too long."
        ) from None
    version, tables = head.pop(MARK, None), head.pop("step", [])
    if version != VERSION:
        raise source.error(
            0, MARK, InputError(f"This release reads lessons that start “{MARK} = {VERSION}”.")
        )
    title = source.texts(0, head, ("title",), {})["title"]
    if not isinstance(tables, list) or not 0 < len(tables) <= STEP_LIMIT:
        raise source.error(
            0, "step", InputError(f"A lesson needs 1 to {STEP_LIMIT} steps, each after [[step]].")
        )
    steps = (
        LessonStep(**source.texts(k, table, _STEP_KEYS, checks))
        for k, table in enumerate(tables, 1)
    )
    return Lesson(title, tuple(steps))
