"""Permutations as people type them, or paste them from papers and other programs."""

import re
from typing import NamedTuple

from ..engine.errors import InputError, LimitError
from ..engine.permutations import Permutation
from .text import parse_numbers, quoted, tidy, unbracketed, without_title

#: The most letters in a permutation that is read from text.
LETTER_LIMIT = 2_000

_EXAMPLES = "Try 1432, [1, 4, 3, 2], s2 s3 s2, code 0 2 1 or (2 4)."
_NAME = re.compile(r"\\?[^\W\d]\w{0,9}'? ?:?= ?")
_WRAPPER = re.compile(
    r"(?:\\math[a-z]+ ?\{? ?[SX] ?\}?|[SX]x?|[Pp]ermutation|[Ss]chubert[A-Za-z]*)"
    r" ?_? ?(?=[\[({0-9])"
)
_LATEX_SPACE = re.compile(r"\\(?:begin|end)\{[a-z]*\}|\\(?:left|right|cdot)|\\[,;! ]|[$&~]")
_GENERATOR = re.compile(r"[\s*·,]*s ?_? ?[\[({]?([0-9]+)[\])}]?")
_KEYWORD = re.compile(r"(word|code)\b ?[:=]?(.*)", re.IGNORECASE | re.DOTALL)


class Reading(NamedTuple):
    """A permutation, how the text was taken ("a code"), and what else it might have meant."""

    permutation: Permutation
    form: str
    others: tuple["Reading", ...] = ()


class AmbiguousInputError(InputError):
    """The text has no reading that is safe to assume. ``readings`` are the candidates."""

    def __init__(self, message: str, readings: tuple[Reading, ...] = ()) -> None:
        super().__init__(message)
        self.readings = readings


def _within_limit(size: int) -> None:
    if size > LETTER_LIMIT:
        raise LimitError(f"This needs {size:,} letters. The limit is {LETTER_LIMIT:,}.")


def parse_word(text: str) -> list[int]:
    """The letters of a word: ``232``, ``2 3 2``, ``s2 s3 s2`` or ``s_2s_3s_2``."""
    text = tidy(text)
    if not text.startswith("s"):
        return parse_numbers(text.removeprefix("word"))
    if rest := _GENERATOR.sub("", text).strip():
        raise InputError(f"{quoted(rest)} is not part of a word such as s2 s3 s2.")
    return parse_numbers(",".join(_GENERATOR.findall(text)) + ",")


def _word(word: list[int]) -> Reading:
    _within_limit(max(word, default=0) + 1)
    w = Permutation.from_word(word)
    return Reading(w, "a reduced word" if w.length == len(word) else "a word that is not reduced")


def _code(code: list[int]) -> Reading:
    _within_limit(max((place + entry for place, entry in enumerate(code, 1)), default=0))
    return Reading(Permutation.from_code(code), "a code")


def _cycles(cycles: list[list[int]]) -> Reading:
    size = max((letter for cycle in cycles for letter in cycle), default=0)
    _within_limit(size)
    line = list(range(size + 1))
    for cycle in cycles:
        seen: set[int] = set()
        for letter in cycle:
            if letter in seen:
                raise InputError(f"{letter} appears twice in one cycle.")
            seen.add(letter)
        if 0 in seen:
            raise InputError("Letters start at 1, so a cycle cannot hold 0.")
        images = [line[letter] for letter in cycle[1:] + cycle[:1]]
        for letter, image in zip(cycle, images, strict=True):
            line[letter] = image
    return Reading(Permutation(line[1:]), "a cycle" if len(cycles) == 1 else "a product of cycles")


def _from_zero(numbers: list[int]) -> AmbiguousInputError:
    code = _code(numbers)
    if sorted(numbers) != list(range(len(numbers))):
        message = f"Letters start at 1, not 0. As a code, this would be {code.permutation}."
        return AmbiguousInputError(message, (code,))
    shifted = Reading(Permutation(n + 1 for n in numbers), "counted from 0")
    return AmbiguousInputError(
        f"This is ambiguous: counted from 0 it is {shifted.permutation}, "
        f"and as a code it is {code.permutation}.",
        (shifted, code),
    )


def _one_line(text: str) -> Reading:
    text = unbracketed(text)
    text = re.sub(r" ?\| ?", " " if re.search(r"[0-9][\s,]+[0-9]", text) else "", text)
    if re.fullmatch(r"[0-9]{10,}", text):
        raise InputError("Letters past 9 need separators, as in 1,3,2,4,5,6,7,8,9,10.")
    numbers = parse_numbers(text)
    _within_limit(len(numbers))
    if 0 in numbers:
        raise _from_zero(numbers)
    return Reading(Permutation(numbers), "one-line notation")


def _parenthesised(groups: list[str]) -> Reading:
    """Cycles. One group that could also be a one-line form is that, unless spaces part it."""
    cycles = [parse_numbers(group) for group in groups]
    first = cycles[0]
    if len(cycles) > 1:
        return _cycles(cycles)
    if 0 in first or not first:
        return _one_line(groups[0])
    cycle = _cycles(cycles)
    if max(first) != len(first):
        return cycle
    line = _one_line(groups[0])
    chosen, other = (cycle, line) if re.search(r"[0-9] [0-9]", groups[0]) else (line, cycle)
    return chosen._replace(others=(other,) if other.permutation != chosen.permutation else ())


def _two_rows(rows: list[str]) -> Reading:
    places, values = (parse_numbers(row.strip("()[]{} ,")) for row in rows)
    if len(places) != len(values):
        raise InputError(f"The two rows have {len(places)} and {len(values)} letters.")
    _within_limit(len(places))
    return Reading(Permutation(values) * Permutation(places).inverse, "two-line notation")


def read_permutation(text: str) -> Reading:
    """:func:`parse_permutation`, with an account of how the text was taken."""
    text = tidy(_LATEX_SPACE.sub(" ", without_title(tidy(text)).replace("\\\\", "\n"))).rstrip(".;")
    if keyword := _KEYWORD.fullmatch(text):
        numbers = parse_numbers(keyword[2])
        return _word(numbers) if keyword[1].lower() == "word" else _code(numbers)
    if name := _NAME.match(text):
        text = text[name.end() :].strip()
    if not text:
        raise InputError(f"Type a permutation. {_EXAMPLES}")
    if text.lower() in ("id", "e", "identity"):
        return Reading(Permutation(), "the identity")
    if wrapper := _WRAPPER.match(text):
        return _one_line(text[wrapper.end() :])
    if _GENERATOR.match(text):
        return _word(parse_word(text))
    if text.startswith("Cycles["):
        groups = re.split(r"\} ?, ?\{", unbracketed(text.removeprefix("Cycles")))
        return _cycles([parse_numbers(group + ",") for group in groups])
    if stray := re.search(r"[^0-9\s,;|/()\[\]{}]+[0-9]*", text):
        raise InputError(f"{quoted(stray[0])} is not part of a permutation. {_EXAMPLES}")
    rows = re.split(r"[\n/]", text)
    if len(rows) == 2 and not rows[0].endswith(","):
        return _two_rows(rows)
    if re.fullmatch(r"(?:\([^()\[\]{}|]*\)\s*)+", text):
        return _parenthesised(re.findall(r"\(([^()]*)\)", text))
    return _one_line(text)


def parse_permutation(text: str) -> Permutation:
    """The permutation that ``text`` writes in one or two lines, as cycles, a word or a code.

    >>> {str(parse_permutation(t)) for t in ("w = 1432", "s2 s3 s2", "code 0 2 1", "(2 4)")}
    {'1432'}
    >>> parse_permutation("1 4 3")
    Traceback (most recent call last):
    schubert_viz.engine.errors.InputError: 2 is missing. Use each of 1 to 4 once.
    """
    return read_permutation(text).permutation
