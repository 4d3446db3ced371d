"""Lesson files, formats 1 and 2: TOML, with a title and a list of steps."""

import re
import tomllib
from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from ..engine.errors import InputError, LimitError, whole_number
from .files import with_plain_ends
from .text import quoted
from .toml_text import SINGLE_QUOTES, lines_inside_strings, toml_value, with_plain_spaces

#: Format 2 adds the keys answer and choices, and longer links.
VERSION = 2
MARK = "schubert-lesson"
#: The most characters in a lesson and in any one text of it, and the most steps.
LESSON_LIMIT, TEXT_LIMIT, STEP_LIMIT = 100_000, 2_000, 100
#: The most choices that a question offers.
CHOICE_LIMIT = 8
_STEP_KEYS = ("text", "open", "goal", "ask", "answer", "choices", "hint")
#: The keys whose text, like each choice, may be a bare number, a list of them, true or false.
_BARE_KEYS = ("title", "answer", "hint")
_OPENING = re.compile(rf"""\s*(?:["']?{MARK}\b|\[\[ *step *\]\])""")


class LessonStep(NamedTuple):
    """What to say, the link to open, and a goal to reach or a quantity to ask for."""

    text: str
    open: str = ""
    goal: str = ""
    ask: str = ""
    hint: str = ""
    #: The answer to a question of the teacher's own, which the engine does not work out.
    answer: str = ""
    #: Answers to offer as buttons.
    choices: tuple[str, ...] = ()

    @property
    def is_question(self) -> bool:
        """Whether the step waits for an answer."""
        return bool(self.ask or self.answer)


class Lesson(NamedTuple):
    """A guided tour."""

    title: str
    steps: tuple[LessonStep, ...]


def _choices(value: object) -> list[object]:
    if not isinstance(value, list) or not 2 <= len(value) <= CHOICE_LIMIT:
        raise InputError(f"“choices” must be a list of 2 to {CHOICE_LIMIT} texts.")
    return value


def _as_text(value: object) -> object:
    """A number, a truth value or a list of numbers, as it was written. Anything else as it is."""
    if isinstance(value, list) and value and all(type(item) is int for item in value):
        return f"[{', '.join(str(_as_text(item)) for item in value)}]"
    if isinstance(value, bool):
        return str(value).lower()
    return str(Decimal(value)) if isinstance(value, int | Decimal) else value


def is_lesson(text: str) -> bool:
    """Whether a file has a line that opens a lesson or a step, other than inside a string."""
    if MARK not in text and "[[" not in text:
        return False
    head = text[:LESSON_LIMIT]
    quoted_lines = lines_inside_strings(head)
    lines = enumerate(head.split("\n"))
    return any(_OPENING.match(line) and number not in quoted_lines for number, line in lines)


class _Source:
    """The lines of the file, for saying where a key is."""

    def __init__(self, text: str) -> None:
        self.lines = text.split("\n")
        # Blank what stands above the first key, so that a title there does no harm.
        for number, line in enumerate(self.lines):
            if re.match(r"\s*(?:[\w\"'-]+\s*=|\[)", line):
                break
            self.lines[number] = ""
        text = with_plain_spaces("\n".join(self.lines))
        self.lines, inside = text.split("\n"), lines_inside_strings(text)
        for number, line in enumerate(self.lines):
            if line.startswith("```") and number not in inside:  # Markdown's fence round the file.
                self.lines[number] = ""
        #: The lines, with those blank that only continue a string.
        self.keyed = ["" if k in inside else line for k, line in enumerate(self.lines)]
        self.starts = [0, *(k for k, line in enumerate(self.keyed) if re.match(r"\s*\[\[", line))]

    def syntax_error(self, error: tomllib.TOMLDecodeError) -> InputError:
        """TOML's complaint, with its line, and the cure if the slip is a usual one."""
        where = re.search(r"at line (\d+)", str(error))
        number = int(where[1]) if where else len(self.lines)
        cause, line = re.sub(r" \(at .*", "", str(error)), self.lines[number - 1]
        cure = ""
        if "\\" in line and re.search("(?i)escape|hex", cause):
            cure = SINGLE_QUOTES
        elif re.search(r"=[\s\[]*[“”„«‘’]", line):
            cure = 'Use straight quotation marks, "like these".'
        elif re.match(r"""\s*[\w-]+\s*=\s*[^\s"'\[]""", line) and "overwrite" not in cause:
            cure = "Put the text in quotation marks."
        return InputError(f"Line {number}: This is not TOML. {cause}. {cure}".rstrip())

    def error(self, step: int, key: str, error: InputError) -> InputError:
        """``step`` counts from 1; step 0 is the head of the file."""
        bounds = [*self.starts, len(self.lines)][step : step + 2] or [0]
        pattern = re.compile(rf"\s*[\"'\[]*{re.escape(key)}[\"']?\s*[=\].]")
        line = next(
            (k for k in range(bounds[0], bounds[-1]) if pattern.match(self.keyed[k])), bounds[0]
        )
        return type(error)(f"Line {line + 1}: {error}")

    def texts(
        self,
        step: int,
        table: Any,
        keys: tuple[str, ...],
        checks: Mapping[str, Callable[[str], object]],
    ) -> dict[str, Any]:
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
                if key == "choices":
                    table[key] = [_as_text(choice) for choice in _choices(value)]
                elif key in _BARE_KEYS:
                    table[key] = _as_text(value)
                for text in table[key] if key == "choices" else [table[key]]:
                    if not isinstance(text, str):
                        raise InputError(f"“{key}” must be text, in quotation marks.")
                    most = LESSON_LIMIT if key == "open" else TEXT_LIMIT
                    whole_number(len(text), f"The length of “{key}”", 0, most)
                    checks.get(key, str)(text)
            if not table.get(key := keys[0], "").strip():
                raise InputError(f"“{key}” is missing.")
            if table.get("goal") and (table.get(key := "ask") or table.get(key := "answer")):
                raise InputError("A step can have a goal or ask a question, but not both.")
            if table.get("ask") and table.get(key := "answer"):
                raise InputError("The engine answers an “ask”, so leave “answer” out.")
            if (key := "choices") in table and not (table.get("ask") or table.get("answer")):
                raise InputError("Choices need an “ask” or an “answer”.")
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
        head = tomllib.loads("\n".join(source.lines), parse_float=Decimal)
    except tomllib.TOMLDecodeError as error:
        raise source.syntax_error(error) from None
    except (RecursionError, ValueError, ArithmeticError):
        raise LimitError(
            "This lesson nests too deeply, or has a number that is too long."
        ) from None
    version, tables = head.pop(MARK, None), head.pop("step", [])
    if version not in range(1, VERSION + 1):
        raise source.error(
            0, MARK, InputError(f"This release reads lessons that start “{MARK} = 1” or 2.")
        )
    title = source.texts(0, head, ("title",), {})["title"]
    if not isinstance(tables, list) or not 0 < len(tables) <= STEP_LIMIT:
        raise source.error(
            0, "step", InputError(f"A lesson needs 1 to {STEP_LIMIT} steps, each after [[step]].")
        )
    steps = []
    for number, table in enumerate(tables, 1):
        step = LessonStep(**source.texts(number, table, _STEP_KEYS, checks))
        steps.append(step._replace(choices=tuple(step.choices)))
    return Lesson(title, tuple(steps))


def write_lesson(lesson: Lesson) -> str:
    """The file for ``lesson``, in format 1 if that can hold it."""
    is_new = any(s.answer or s.choices or len(s.open) > TEXT_LIMIT for s in lesson.steps)
    lines = [f"{MARK} = {VERSION if is_new else 1}", f"title = {toml_value(lesson.title)}"]
    for step in lesson.steps:
        lines += ["", "[[step]]"]
        lines += [f"{key} = {toml_value(v)}" for key in _STEP_KEYS if (v := getattr(step, key))]
    return "\n".join(lines) + "\n"
