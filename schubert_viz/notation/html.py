"""Mathematics as HTML. Scripts stay Unicode characters, so a copied formula is still readable."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import escape

from .runs import Run, runs

#: The width of one subscript digit, in em.
SCRIPT_WIDTH = 0.37
#: The most characters of a formula that is kept on one line. A phone's line holds twice as many.
SHORT_FORMULA = 18
_SIGNS = "=<>≤≥≠≡∈+−×·→↦"
_SPACED_SIGN = re.compile(f" [{_SIGNS}] ")
#: What stands between spaces. A space within a script does not count.
_TOKEN = re.compile(r"(?:[_^]\{[^{}]*\}|[^ ])+")
_WORD = re.compile("[A-Za-z]{2}")


def _short_formulas(text: str) -> Iterator[tuple[int, int]]:
    """Where each short formula within a longer text starts and ends."""
    if not _SPACED_SIGN.search(text):
        return
    tokens, first = list(_TOKEN.finditer(text)), 0
    while first < len(tokens):
        last = first
        while last + 2 < len(tokens) and tokens[last + 1][0] in _SIGNS:
            last += 2
        start, end = tokens[first].start(), tokens[last].end()
        is_short = last > first and end - start <= min(SHORT_FORMULA, len(text) - 1)
        goes_on = last + 1 < len(tokens) and tokens[last + 1][0][0] in _SIGNS
        if is_short and not goes_on and not _WORD.search(text, start, end):
            yield start, end
        first = last + 1


def _run_html(run: Run) -> str:
    kind, body, over = run
    if kind == "plain":
        return escape(body)
    if kind == "variable":
        return f"<i>{body}</i>"
    if kind == "lower":
        return f"<sub>{math_html(body)}</sub>"
    if kind == "upper":
        return f"<sup>{math_html(body)}</sup>"
    if over:
        back, rest = len(body) * SCRIPT_WIDTH, max(len(body) - len(over), 0) * SCRIPT_WIDTH
        style = f"margin:0 {rest:.2f}em 0 -{back:.2f}em"
        return f'<span class="s">{body}<span style="{style}">{over}</span></span>'
    body = body.replace(",", '<span class="comma">,</span>')
    return f'<span class="s">{body}</span>'


def _stretch(text: str, start: int, end: int) -> str:
    """A part of ``text`` that is cut off at spaces, typeset as it is in the whole."""
    # Whether a final "a" is a variable depends on what follows, so a space must stay with it.
    part = text[start : end + 1] if text[end : end + 1] == " " else text[start:end]
    html = "".join(map(_run_html, runs(part)))
    return html[:-1] if len(part) > end - start else html


@lru_cache(maxsize=4096)
def math_html(text: str) -> str:
    """``text``, escaped and typeset. A short formula in a sentence is marked, to be kept whole.

    >>> math_html("k < 3")
    '<i>k</i> &lt; 3'
    >>> math_html("So k < 3")
    'So <bdi class="whole"><i>k</i> &lt; 3</bdi>'
    """
    parts, done = [], 0
    for start, end in _short_formulas(text):
        parts += [
            _stretch(text, done, start),
            f'<bdi class="whole">{_stretch(text, start, end)}</bdi>',
        ]
        done = end
    return "".join([*parts, _stretch(text, done, len(text))])
