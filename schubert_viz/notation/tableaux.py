"""Tableaux as LaTeX's packages and other programs write them."""

import re
from itertools import pairwise

from ..engine.errors import InputError
from ..engine.tableaux import Tableau
from .readings import Candidate, Reading, Standing, settle, the_only
from .tables import nested_rows
from .text import parse_numbers, quoted

FORM = "tableau"
_WORDS = "a tableau"
_BRACED = r"(?:[^{}]|\{[^{}]*\})*+"
#: LaTeX with & between the boxes of a row, and LaTeX with one character for each box.
_LONG_FORM = re.compile(
    r"\\begin\{(?P<name>y?tableau|[Yy]oung)\}(?P<rows>(?:(?!\\begin).)*?)\\end\{(?P=name)\}"
    rf"|\\tableau *(?:\[\w*\])?\{{(?P<braced>{_BRACED})\}}",
    re.DOTALL,
)
_SHORT_FORM = re.compile(rf"\\ytableaushort *\{{({_BRACED})\}}|\\young *\(([^()]*)\)")
_STYLE = re.compile(r"\\ytableausetup *\{[^{}]*\}|\*\([^()]*\)")
_CALL = re.compile(r"(?:Semistandard|Standard)?Tableau ?\(((?:[^()]|\([^()]*\))*+)\)")


def _letter(box: str) -> int:
    """The number in a box, or 0 for a box with none."""
    text = box.strip(" \n{}$")
    if text in ("", "~", ":", "\\none", "\\"):
        return 0
    if not re.fullmatch("[0-9]+", text):
        raise InputError(f"A box of this tableau holds {quoted(text)}, not a whole number.")
    return parse_numbers(text + ",")[0]


def _call(rows: list[list[str]]) -> str:
    return f"Tableau({[[_letter(box) for box in row] for row in rows]})"


def _long_form(match: re.Match[str]) -> str:
    rows = re.split(r"\\\\|\\cr\b", _STYLE.sub("", match["rows"] or match["braced"] or ""))
    return _call([row.split("&") for row in rows if row.strip()])


def _short_form(match: re.Match[str]) -> str:
    rows = _STYLE.sub("", match[1] or match[2] or "").split(",")
    return _call([re.findall(r"\{[^{}]*\}|\\[A-Za-z]+|\S", row) for row in rows])


def latex_tableaux_as_calls(text: str) -> str:
    r"""``text`` with each tableau of LaTeX's written as a call, which can be no other value.

    >>> latex_tableaux_as_calls(r"T = \young(13,2)")
    'T = Tableau([[1, 3], [2]])'
    """
    if "tableau" not in text and "oung" not in text:
        return text
    calls = _SHORT_FORM.sub(_short_form, _LONG_FORM.sub(_long_form, text))
    return text if calls == text else _STYLE.sub("", calls)


def _rows(text: str) -> list[list[int]]:
    """The rows of a list of lists, or the numbers on each line."""
    if text.strip() in ("", "[]", "()"):
        return []
    lines = (line.strip() for line in text.split("\n"))
    return nested_rows(text.strip()) or [parse_numbers(line + ",") for line in lines if line]


def _reading(text: str, form: str | None) -> Reading[Tableau]:
    return settle([Candidate(FORM, _WORDS, Standing.USUAL, lambda: Tableau(_rows(text)))], form)


def named_tableau(part: str, form: str | None) -> Reading[Tableau] | None:
    """The tableau in a text that says it is one, or whose ``form`` does. Otherwise None."""
    if not _CALL.match(part.strip()):
        return _reading(part, form) if form == FORM else None
    if rest := _CALL.sub("", part).strip(" \n,;"):
        raise InputError(f"{quoted(rest)} is not part of a tableau.")
    return the_only(_CALL.findall(part), "tableaux", lambda rows: _reading(rows, form))


def tableau_offers(part: str) -> list[Reading[Tableau]]:
    """The tableau, if the text has several rows of numbers and they are semistandard."""
    try:
        rows = _rows(part)
        tableau = Tableau(rows)
    except InputError:
        return []
    rows_rise = all(row and row[0] > 0 and row == sorted(row) for row in rows)
    columns_rise = all(
        len(upper) >= len(lower) and all(a < b for a, b in zip(upper, lower, strict=False))
        for upper, lower in pairwise(rows)
    )
    is_tableau = len(rows) > 1 and len(rows[0]) > 1 and rows_rise and columns_rise
    return [Reading(tableau, FORM, _WORDS)] if is_tableau else []
