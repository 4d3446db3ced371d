"""What every reader of typed text needs: tidying, and whole numbers."""

import re
import unicodedata

from ..engine.errors import InputError, LimitError, shorten, whole_number

#: The most characters in one typed input.
TEXT_LIMIT = 20_000
_DIGIT_LIMIT, _TITLE_LIMIT = 12, 1_000
_LETTER = r"[^\W\d_₀-₉⁰¹²³⁴-⁹𝔖]"
_TITLE = re.compile(rf"""[-=*"' ]*{_LETTER}{{3}}|{_LETTER}{{1,2}}[ -]{_LETTER}{{3}}""")
#: Lines that start like a title, but are data or its beginning: a keyword, a call, a name with its
#: value, a label with a formula, a row that opens with a missing number, or anything that ends in a
#: sign.
_DATA = re.compile(
    r"(?i:(?:reduced |lehmer )?(?:word|code|rows)[ :=]*(?:[0-9(\[]|$))"
    r"|(?i:(?:reduced |lehmer )?(?:word|code) (?:of|for) \S{1,40}? ?[:=] ?[0-9(\[s])"
    r"|[\w.]+(?:[(\[{]| [(\[{][^A-Za-z]*(?:[xys]|$))"
    r"|[^\s=]+ ?:?=|[^:=]*[:=].*(?<![A-Za-z])(?:[xy]_?\{?[0-9₀-₉]|𝔖|[SX]x?[\[(])"
    r"|(?i:nan|inf|infinity|null|none)[,; ]+-?[0-9]"
    r"|.*[0-9₀-₉)\]}] ?[-+*·]$"
)
#: A spreadsheet's error, which starts like a comment. Other languages' are known by the next cell.
_FAILED_CELL = re.compile(
    r"[-0-9.,;\s]*+(#(?:N/A|NAME\?|(?:DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC|ERROR)!"
    r"|[^\s#,;a-z]{2,12}[!?](?=[,;])))(?:$|[-0-9.,;\s]++(?:$|#))"
)
#: A number whose thousands are set apart, as the page itself writes one. 1.000 is left out, since
#: it may be a decimal.
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}([, '’_])[0-9]{3}(?:\1[0-9]{3})*")
INVISIBLE = re.compile("[\ufeff\u200b-\u200f\u2060\u00ad]")


def quoted(text: str) -> str:
    """``text``, cut short and in quotation marks, for a message."""
    return f"“{shorten(text)}”"


def checked_text(text: str, limit: int = TEXT_LIMIT) -> str:
    """``text``, if it is text and within the limit."""
    if not isinstance(text, str):
        raise InputError(f"Text was expected, not {shorten(repr(text))}.")
    if len(text) > limit:
        raise LimitError(f"This has {len(text):,} characters. The limit is {limit:,}.")
    return text


def checked_cells(line: str) -> str:
    """``line``, unless it is a row of numbers in which a spreadsheet's formula failed."""
    if failed := _FAILED_CELL.match(line):
        raise InputError(f"A cell holds {quoted(failed[1])}, a spreadsheet's error, not a number.")
    return line


def tidy(text: str) -> str:
    """``text`` without invisible marks, blank lines, comment lines or typographic variants."""
    text = unicodedata.normalize("NFKC", INVISIBLE.sub("", checked_text(text))).replace("−", "-")
    lines = (checked_cells(" ".join(line.split())) for line in text.splitlines())
    return "\n".join(line for line in lines if line and not line.startswith(("#", "%")))


def is_title(line: str) -> bool:
    """Whether a line above the data is words, and no form of data."""
    return len(line) <= _TITLE_LIMIT and bool(_TITLE.match(line)) and not _DATA.match(line)


def _digits(token: str) -> int:
    if len(token) > _DIGIT_LIMIT:
        raise LimitError(f"The number {shorten(token, 20)} is too large.")
    return int(token)


def parse_number(text: str, name: str, least: int = 1, most: int | None = None) -> int:
    """The whole number called ``name``, between ``least`` and ``most``.

    >>> parse_number("1,000", "n"), parse_number("12 000", "n")
    (1000, 12000)
    """
    text = tidy(text)
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped[1], "")
    if not re.fullmatch(r"-?[0-9]+", text):
        found = f", not {quoted(text)}" if text else ""
        raise InputError(f"{name} must be a whole number{found}.")
    return whole_number(_digits(text), name, least, most)


def unbracketed(text: str) -> str:
    """``text`` without the pairs of brackets that enclose all of it."""
    text = text.strip()
    while text[:1] + text[-1:] in ("()", "[]", "{}"):
        text = text[1:-1].strip()
    return text


def parse_numbers(text: str) -> list[int]:
    """Whole numbers between commas or spaces, or single digits run together.

    >>> parse_numbers("43413"), parse_numbers("[10, 2]"), parse_numbers("10,")
    ([4, 3, 4, 1, 3], [10, 2], [10])
    """
    text = unbracketed(tidy(text))
    if re.fullmatch(r"[0-9]+", text):
        return [int(digit) for digit in text]
    tokens = re.findall(r"[^\s,;]+", text)
    for token in tokens:
        if not re.fullmatch(r"[0-9]+", token):
            raise InputError(
                f"{quoted(token)} is not a whole number. Put commas or spaces between numbers."
            )
    return [_digits(token) for token in tokens]


def numbers_text(numbers: tuple[int, ...] | list[int]) -> str:
    """The shortest text that :func:`parse_numbers` reads back as ``numbers``."""
    if all(number < 10 for number in numbers):
        return "".join(map(str, numbers))
    return ",".join(map(str, numbers)) + ("," if len(numbers) == 1 else "")
