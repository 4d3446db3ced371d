"""Telling Python source from the other files that the page opens.

Nothing is run, or even parsed: in the browser, a long sum overflows the stack of ``ast.parse``,
which ends Python.
"""

import re

from ..engine.errors import LimitError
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
#: What bears on the length of a sum: a comment or a string, a sign between two terms, a bracket,
#: a comma or the end of a line.
_SUM_PART = re.compile(
    r"""#.*|"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+'|\\\n"""
    r"|(?:(?<=[\w)\]}])|^)[ \t]*+(?P<sign>[-+])(?![=>])|[][(){},\n]",
    re.MULTILINE,
)
#: The most terms that are left in one sum. In Chromium, 500 can be parsed and 1,000 cannot.
_LONGEST_SUM = 200
_FENCED = re.compile(r"\s*```\w*\n(.*\n)```\s*", re.DOTALL)


def defines_something(text: str) -> bool:
    """Whether ``text`` defines a function or a class of its own."""
    if not any(word in text for word in ("def", "class", "lambda")):
        return False  # The pattern is slow on millions of lines.
    return bool(_DEFINITION.search(without_setup(text)))


def may_be_python(text: str) -> bool:
    """Whether any line of ``text`` looks like a statement of Python's."""
    return defines_something(text) or bool(_STATEMENT.search(text))


def has_row_of_data(text: str) -> bool:
    """Whether a line of ``text`` is a row of a log, a grid or a trace, as no script's line is."""
    return bool(_ROW.search(text))


def with_short_sums(code: str) -> str:
    """``code`` with a comma for every so many signs of a long sum, so that it can be parsed.

    The result is only for finding the code's functions and names. It must not be run.
    """
    signs = [0]  # For the statement and each open bracket, the signs since the last comma.

    def shortened(part: re.Match[str]) -> str:
        text = part[0]
        if text in ("(", "[", "{"):
            signs.append(0)
        elif text in (")", "]", "}") and len(signs) > 1:
            signs.pop()
        elif text == "," or (text == "\n" and len(signs) == 1):
            signs[-1] = 0
        elif part["sign"]:
            signs[-1] = (signs[-1] + 1) % _LONGEST_SUM
            return text if signs[-1] else text[:-1] + ","
        return text

    return _SUM_PART.sub(shortened, code)


def check_chains(expression: str) -> None:
    """Refuse an expression with so many operators in a row that parsing it could end Python."""
    as_sum = re.sub(r"[*/%&|^@.]+|<<|>>", "+", expression)
    if with_short_sums(as_sum) != as_sum:
        raise LimitError(f"This has {_LONGEST_SUM} or more operators in a row, which is too many.")


def without_fence(text: str) -> str:
    """Code without the backticks that Markdown puts round it."""
    fenced = _FENCED.fullmatch(text)
    return fenced[1] if fenced else text
