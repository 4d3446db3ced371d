"""Mathematics as HTML. Scripts stay Unicode characters, so a copied formula is still readable."""

from functools import lru_cache
from html import escape

from .runs import runs

#: The width of one subscript digit, in em.
SCRIPT_WIDTH = 0.37


@lru_cache(maxsize=4096)
def math_html(text: str) -> str:
    """``text``, escaped and typeset.

    >>> math_html("k < 3")
    '<i>k</i> &lt; 3'
    """
    parts = []
    for kind, body, over in runs(text):
        if kind == "plain":
            parts.append(escape(body))
        elif kind == "variable":
            parts.append(f"<i>{body}</i>")
        elif kind == "lower":
            parts.append(f"<sub>{math_html(body)}</sub>")
        elif kind == "upper":
            parts.append(f"<sup>{math_html(body)}</sup>")
        elif over:
            back, rest = len(body) * SCRIPT_WIDTH, max(len(body) - len(over), 0) * SCRIPT_WIDTH
            style = f"margin:0 {rest:.2f}em 0 -{back:.2f}em"
            parts.append(f'<span class="s">{body}<span style="{style}">{over}</span></span>')
        else:
            body = body.replace(",", '<span class="comma">,</span>')
            parts.append(f'<span class="s">{body}</span>')
    return "".join(parts)
