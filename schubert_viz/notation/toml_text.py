"""What a lesson's reader must know of TOML's strings, which ``tomllib`` does not tell."""

import json
import re

#: A comment, or a string in any of TOML's four kinds of quotation marks.
_TOKEN = re.compile(
    r'#[^\n]*|"""(?:[^"\\]|\\.|"(?!""))*+"{0,5}'
    r"|'''(?:[^']|'(?!''))*+'{0,5}"
    r"""|"(?:[^"\\\n]|\\[^\n])*+"?|'[^'\n]*+'?""",
    re.DOTALL,
)
_TOKEN_OR_SPACE = re.compile(f"{_TOKEN.pattern}|[\u00a0\u202f\u3000]", re.DOTALL)
#: An escape; in group 1, one that with the letters after it looks like a command of LaTeX's. A
#: line break is often meant, so after \n only the known commands count.
_ESCAPE = re.compile(
    r"(\\[bfrt][A-Za-z]+|\\n(?:u|eq?|eg|i|ot|otin|abla|mid|leq|geq|ewline|oindent)(?![A-Za-z]))|\\."
)
_ESCAPED = {"b": "backspace", "f": "form feed", "n": "line break", "r": "return", "t": "tab"}
SINGLE_QUOTES = "To keep a backslash, put the text in single quotes: text = '…'."


def lines_inside_strings(text: str) -> set[int]:
    """The lines, counted from 0, that begin inside a string of several lines."""
    inside: set[int] = set()
    line = end = 0
    for token in _TOKEN.finditer(text):
        first = line + text.count("\n", end, token.start())
        line, end = first + token[0].count("\n"), token.end()
        inside.update(range(first + 1, line + 1))
    return inside


def with_plain_spaces(text: str) -> str:
    """``text`` with plain spaces for the no-break ones of a word processor, outside strings."""
    return _TOKEN_OR_SPACE.sub(lambda token: " " if token[0].isspace() else token[0], text)


def latex_warning(text: str) -> str | None:
    """A warning about the first command of LaTeX's that TOML takes for a control character."""
    for token in _TOKEN.finditer(text):
        for escape in _ESCAPE.finditer(token[0] if token[0].startswith('"') else ""):
            if command := escape[1]:
                line = text.count("\n", 0, token.start() + escape.start()) + 1
                return (
                    f"Line {line}: in double quotes, the {command[:2]} of {command[:20]} "
                    f"is read as a {_ESCAPED[command[1]]}. {SINGLE_QUOTES}"
                )
    return None


def toml_value(value: str | tuple[str, ...]) -> str:
    r"""A string or a list of strings, in TOML that :func:`latex_warning` has nothing against.

    >>> print(toml_value("w = 21\nu = 132\nv = 1"))
    "w = 21\u000au = 132\nv = 1"
    """

    def by_number(escape: re.Match[str]) -> str:
        if not escape[1]:
            return escape[0]
        character = json.loads(f'"{escape[1][:2]}"')
        return f"\\u{ord(character):04x}{escape[1][2:]}"

    # JSON's strings and lists are TOML's, but for one character that TOML wants escaped.
    written = json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")
    return _ESCAPE.sub(by_number, written)
