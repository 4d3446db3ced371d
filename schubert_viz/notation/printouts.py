"""What pandas, NumPy, R and Python print, rewritten in a form that the readers know."""

import ast
import json
import re
import warnings

_SERIES_FOOTER = re.compile(r"(?:Name: (.{1,40}?), )?(?:Length: [0-9]+, )?dtype: \w+")
_R_LINE = re.compile(r" *\[([0-9]{1,5})\]((?: +[0-9]+)+) *")
_TRUTH = re.compile(r"(?i)\b(?:(true)|false)\b")
_ROW_OF_TRUTHS = re.compile(
    r"""(?:\w+ ?= ?)?(?:(?:np\.)?array)?(?:[][(){},;"\s0-9]|(?i:true|false)|dtype=bool)++"""
)
_PYTHON_TOKEN = re.compile(r""""(?:[^"\\]|\\.)*+"|'(?:[^'\\]|\\.)*+'|,? ?\)|\(|\bNone\b""")


def _series_as_table(lines: list[str]) -> list[str]:
    """A pandas Series has its name under it. A table has it on top."""
    footer = _SERIES_FOOTER.fullmatch(lines[-1].strip())
    rows = [line.split() for line in lines[:-1]]
    if rows and len(rows[0]) == 1:
        rows.pop(0)  # The name of its index.
    if not footer or not rows or any(len(row) != 2 for row in rows):
        return lines
    name = re.sub(r"\W", "_", footer[1] or "value")
    return [f"index,{name}", *map(",".join, rows)]


def _r_vector(lines: list[str]) -> list[str]:
    """R opens each line of a vector with the place of the line's first entry."""
    entries: list[str] = []
    for line in lines:
        match = _R_LINE.fullmatch(line)
        if not match or int(match[1]) != len(entries) + 1:
            return lines
        entries += match[2].split()
    return [", ".join(entries) + ","]


def _truths_as_digits(line: str) -> str:
    # One such word by itself may be a title.
    if len(_TRUTH.findall(line)) < 2 or not _ROW_OF_TRUTHS.fullmatch(line):
        return line
    return _TRUTH.sub(lambda truth: "1" if truth[1] else "0", line)


def plain_printout(text: str) -> str:
    """A Series, an R vector or a grid of truth values as plain numbers. Other text is unchanged.

    >>> plain_printout("[1] 2 4 1 3"), plain_printout("[[False  True]]")
    ('2, 4, 1, 3,', '[[0  1]]')
    """
    body = text.strip("\n")
    if re.fullmatch(r"[0-9\t]+", body) and "\t\t" in body.strip():
        return body.replace("\t", ",")  # One row of a spreadsheet, which keeps its empty cells.
    lines = body.split("\n")
    plain = list(map(_truths_as_digits, _r_vector(_series_as_table(lines))))
    return text if plain == lines else "\n".join(plain)


def _json_token(match: re.Match[str]) -> str:
    token = match[0]
    if token[0] not in "'\"":
        return {"(": "[", "None": "null"}.get(token, "]")
    try:
        with warnings.catch_warnings(action="ignore"):  # Python warns of an unknown escape.
            return json.dumps(ast.literal_eval(token))
    except (SyntaxError, ValueError):
        return token


def dict_as_json(line: str) -> str:
    """A dict that Python has printed, as JSON. Any other line is unchanged.

    >>> dict_as_json("{'graph': [(1, 2)], 'rule': None}")
    '{"graph": [[1, 2]], "rule": null}'
    """
    return _PYTHON_TOKEN.sub(_json_token, line) if re.match(r"\{\s*'", line) else line
