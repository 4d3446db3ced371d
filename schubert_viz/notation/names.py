"""What a name, a comment, a title or a table's header says that the numbers are."""

import re
from collections.abc import Sequence

#: The words that say what a list of numbers is, and the forms in which it is then offered.
_FORMS = {
    "code": ("code",),
    "lehmer": ("code",),
    "word": ("word",),
    "height": ("heights",),
    "heights": ("heights",),
    "tower": ("heights",),
    "shape": ("dominant", "grassmannian"),
    "partition": ("dominant", "grassmannian"),
    "lambda": ("dominant", "grassmannian"),
    "λ": ("dominant", "grassmannian"),
}
_FILLERS = {"a", "an", "here", "is", "its", "my", "reduced", "the", "this"}
#: Starts a line of a text's context that holds a word of the value's name.
_NAMED = "named: "
_STEP = re.compile(
    r"(?i)(?:step|index|idx|iter|iteration|time|frame|position|pos|place|id|no|unnamed: 0)"
    r"(?:[ _.]?(?:s|no|num|number|id))?\.?"
)
_ROW = re.compile(r"(?i)(?:rows?|r)(?:[ _.]?(?:index|idx|number|no))?")
_COLUMN = re.compile(r"(?i)(?:col(?:umn)?s?|c)(?:[ _.]?(?:index|idx|number|no))?")


def telling_words(text: str, *, is_name: bool = False) -> list[str]:
    """The words that say what the numbers are: any of a name, or the first of a comment or title.

    A comment such as “code 0 2 1” is about its own numbers, and says nothing of the value.
    """
    subject = re.split(r" (?:of|for|with) |(?<=\w)\(", text.lower())[0]
    words = [word for word in re.findall(r"[^\W\d_]+", subject) if word not in _FILLERS]
    if not is_name:
        words = [] if re.search("[0-9]", subject) else words[:1]
    return [word for word in words if word in _FORMS]


def name_line(word: str) -> str:
    """The line of a text's context that records one of :func:`telling_words`."""
    return _NAMED + word


def named_forms(context: str) -> list[str]:
    """The forms that a text's name, title or comments speak of.

    >>> named_forms("# The Lehmer code of w"), named_forms("# w, which has code 0 2 1")
    (['code'], [])
    """
    lines = (line.removeprefix(_NAMED) for line in context.split("\n") if "=" not in line)
    return [form for line in lines for word in telling_words(line) for form in _FORMS[word]]


def names_steps(label: str) -> bool:
    """Whether a column's header says that it numbers the rows, as “step” and “index” do."""
    return bool(_STEP.fullmatch(label))


def names_time(label: str) -> bool:
    """Whether a column's header says that the rows follow one another in a run."""
    return label.lower().startswith(("step", "iter", "time", "frame"))


def may_name_steps(label: str) -> bool:
    """Whether a header is one that a column which numbers the rows often has."""
    return names_steps(label) or label.lower() in ("", "i", "j", "k", "n", "t", "row")


def cell_columns(header: Sequence[str]) -> tuple[int, int] | None:
    """If a header names one column for rows and one for columns, where those two are."""
    if list(header) in (["i", "j"], ["", "i", "j"]):
        return len(header) - 2, len(header) - 1
    rows = [k for k, label in enumerate(header) if _ROW.fullmatch(label)]
    columns = [k for k, label in enumerate(header) if _COLUMN.fullmatch(label)]
    return (rows[0], columns[0]) if len(rows) == len(columns) == 1 else None
