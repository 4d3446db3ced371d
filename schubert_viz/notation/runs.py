"""Splitting a sentence with mathematics in it into the runs that a typesetter treats alike.

The package writes mathematics as plain Unicode, such as ``x₁²x₂``, and as ``t_{i,j}`` or
``x^{n}`` where Unicode has no such script. A letter that stands alone is a variable.
"""

import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

Kind = Literal["plain", "variable", "scripts", "lower", "upper"]

_PLAIN = str.maketrans("₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789" * 2 + "-")
_RUN = re.compile(
    r"_\{(?P<lower>[^{}]*)\}"
    r"|\^\{(?P<upper>[^{}]*)\}"
    r"|(?P<low>[₀-₉]+(?:,[₀-₉]+)*)(?P<high>[⁰¹²³⁴-⁹]*)"
    r"|(?P<variable>(?<![A-Za-zÀ-ž'’])"
    r"(?:[b-zB-HJ-Z](?![A-Za-zÀ-ž])|a(?=[₀-₉_,).:]| [=<>≤≥≠+−]|$)))"
)


class Run(NamedTuple):
    """A stretch of text. In a run of scripts, ``over`` is the exponent that stands above it."""

    kind: Kind
    text: str
    over: str = ""


def plain_digits(scripts: str) -> str:
    """Subscripts or superscripts as ordinary characters."""
    return scripts.translate(_PLAIN)


def runs(text: str) -> Iterator[Run]:
    """The runs of ``text``, in order.

    >>> [tuple(run) for run in runs("a term x₁²")]
    [('plain', 'a term ', ''), ('variable', 'x', ''), ('scripts', '₁', '²')]
    """
    end = 0
    for match in _RUN.finditer(text):
        if match.start() > end:
            yield Run("plain", text[end : match.start()])
        end = match.end()
        if match["variable"]:
            yield Run("variable", match["variable"])
        elif match["low"]:
            yield Run("scripts", match["low"], match["high"])
        elif match["lower"] is not None:
            yield Run("lower", match["lower"])
        else:
            yield Run("upper", match["upper"])
    if end < len(text):
        yield Run("plain", text[end:])
