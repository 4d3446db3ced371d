"""Saying how a text was read, and offering what else it might have meant."""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from ...engine.errors import shorten
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial
from ...engine.prose import counted
from ...engine.rcgraphs import RCGraph
from ...engine.tableaux import Tableau
from ...notation.files import pack
from ...notation.readings import Reading
from ..core.fields import Entry
from ..core.markup import Content, math, tag
from ..core.scope import Scope
from .controls import button

#: The most characters of a value on a button.
_NAMED = 28
#: The forms that go without saying, in a field whose box shows the value.
_PLAIN = "one-line notation", "a polynomial", "the identity"


@dataclass(frozen=True)
class FileAs:
    """A file's text, with the kind of file as which an offer would open it."""

    kind: str
    text: str

    @property
    def event(self) -> str:
        """The value of the ``file`` event that opens it so. Base 64 has no colon."""
        return f"{self.kind}:{pack(self.text)}"


def _exact(value: object) -> str:
    """Text that has one reading only."""
    if isinstance(value, Tableau):
        return f"Tableau({list(map(list, value))})"
    if isinstance(value, RCGraph):
        return f"word {list(value.word)} rows {list(value.compatible_sequence)}"
    if isinstance(value, Permutation):
        return str(list(value))
    return str(value) if isinstance(value, Polynomial) else repr(value)


def _offer(reading: Reading[object], field: str | None, in_file: bool = False) -> Markup:
    value = reading.value
    if isinstance(value, FileAs):
        return button(f"Read it as {reading.words}", "file", value.event, testid="offer")
    name = f"a graph of {value.permutation}" if isinstance(value, RCGraph) else str(value)
    words = reading.words.removeprefix("a polynomial").strip(", ")
    label = f"Use {shorten(name, _NAMED)} ({words})"
    if reading.is_remote and isinstance(value, Polynomial):
        label = "Count from 0"
    if not isinstance(value, Permutation | Polynomial | RCGraph):
        label = f"Use {words}" if words.startswith("number") else f"Read it as {words}"
    text = _exact(value)
    if field:
        return button(math(label), "fields", json.dumps({field: text}), testid="offer")
    if isinstance(value, Polynomial) and value.degree < 1:
        text += " + 0x1"  # By itself, a number would be taken for a permutation.
    if in_file:
        return button(math(label), "file", FileAs("value", text).event, testid="offer")
    return button(math(label), "permutation", text, testid="offer")


def offers(readings: Sequence[Reading[object]], field: str | None = None) -> Content:
    """A button for each other way to take a text. It goes into ``field``, if one is named."""
    return [(_offer(reading, field), " ") for reading in readings]


def reading_line(reading: Reading[object], field: str | None = None) -> Markup:
    """How a text was taken."""
    value = reading.value
    if isinstance(value, RCGraph):
        crossings = counted(len(value), "crossing")
        text = f"Read as {reading.words}: an rc-graph of {value.permutation}, with {crossings}."
    elif isinstance(value, Permutation):
        text = f"Read as {reading.words}: {field or 'w'} = {value}."
    else:
        text = f"Read as {reading.words}."
    return tag("span", math(text), " ", offers(reading.others, field), testid="reading")


def file_line(words: str, others: Sequence[Reading[object]] = ()) -> Markup:
    """How a file that is not one value was taken."""
    buttons = [(_offer(reading, None, in_file=True), " ") for reading in others]
    return tag("span", math(words), " ", buttons, testid="reading")


def field_readings(scope: Scope) -> list[Markup]:
    """A line for each field of the link whose text needs a word on how it was read."""
    lines = []
    for field in scope.mode.fields:
        if isinstance(field, Entry) and field.reader and field.when(scope) and field.text(scope):
            reading = field.reader(field.text(scope))
            if reading.others or reading.words not in _PLAIN:
                lines.append(reading_line(reading, field.name))
    return lines
