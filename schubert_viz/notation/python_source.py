"""Telling Python source from the other files that the page opens.

Nothing is run, or even parsed: in the browser, a long formula overflows the stack of ``ast.parse``.
"""

import re

from .decoration import without_setup

#: A line that only a program has. The exports for SymPy and Sage have none, but for their setup.
_DEFINITION = re.compile(
    r"^[ \t]*(?:(?:async[ \t]+)?def[ \t]+\w+[ \t]*[(\[]"
    r"|class[ \t]+\w+[ \t]*(?:\(|:[ \t]*(?:$|#|pass))"
    r"|\w+[ \t]*=[ \t]*lambda\b(?! w: function))",
    re.MULTILINE,
)
#: A line that a program may have, but so may a title, or the lines above a value.
_STATEMENT = re.compile(
    r"^[ \t]*(?:(?:for|while|if|with|try|def|class)\b[^\n]{0,300}:|def[ \t]+\w|print[ \t]*\("
    r"|import[ \t]+\w|from[ \t]+[\w.]+[ \t]+import\b)",
    re.MULTILINE,
)
_ROW = re.compile(r'^(?:[0-9+.·]|\{".*\}$)', re.MULTILINE)
_FENCED = re.compile(r"\s*```\w*\n(.*\n)```\s*", re.DOTALL)


def defines_something(text: str) -> bool:
    """Whether ``text`` defines a function or a class of its own."""
    return bool(_DEFINITION.search(without_setup(text)))


def may_be_python(text: str) -> bool:
    """Whether any line of ``text`` looks like a statement of Python's."""
    return defines_something(text) or bool(_STATEMENT.search(text))


def has_row_of_data(text: str) -> bool:
    """Whether a line of ``text`` is a row of a log, a grid or a trace, as no script's line is."""
    return bool(_ROW.search(text))


def without_fence(text: str) -> str:
    """Code without the backticks that Markdown puts round it."""
    fenced = _FENCED.fullmatch(text)
    return fenced[1] if fenced else text
