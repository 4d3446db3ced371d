"""Hiding whatever gives away the answer to an open question.

It works on the finished page, so that it holds in every mode, and in any teacher's lesson. A card
is hidden unless the question is known to be safe from it. What is left is searched for the answer.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from html import unescape

from ...draw.scene import Group, Label, Scene, Shape
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial
from ...engine.prose import sub
from ..core.markup import tag
from ..core.scope import Scope
from ..parts.controls import card, note
from .asks import ASKS
from .place import Place
from .wording import whole_pattern

_CARD = re.compile(r"<section.*?</section>", re.DOTALL)
_LABEL = re.compile(r"<text .*?</text>", re.DOTALL)
_BOX_TEXT = re.compile(r'data-shows="([^"]*)"')
_INPUT_LINE = re.compile(r'<span class="input">.*</span>(?=<svg)', re.DOTALL)
_TERM_COUNT = re.compile(r'<span data-testid="term-count">.*?</span>')
_WAIT = "It appears once the question is answered."


def _plain(html: str, space: str = "") -> str:
    """The text, with ``space`` between words, and bars where one block ends and the next begins."""
    html = re.sub(r"</(?:td|th|dd|dt|p|li|h2|div|text|button)>", "|", html)
    html = re.sub(r"</(?:b|span|small)>(?=<(?:b|span|small)\b)", " ", html)
    return re.sub(r"[\s\u200a\u200b]+", space, unescape(re.sub(r"<[^>]*>", "", html)))


def _value(place: Place) -> object:
    """The answer, if it is something that could stand written out on the page."""
    is_written = place.step.ask in ("polynomial", "monomial", "next", "result", "")
    return place.right if is_written else None


def _written(value: object) -> re.Pattern[str] | None:
    """A pattern for ``value`` standing by itself, in :func:`_plain` text."""
    if value is None:
        return None
    if isinstance(value, str):
        return whole_pattern(value)
    if isinstance(value, Permutation):
        return re.compile(rf"(?<![\d,]){value}(?!,?\d)|𝔖{sub(value)}(?![₀-₉,])")
    text = re.escape(_plain(str(value)))
    if isinstance(value, Polynomial):
        return re.compile(rf"(?<![\d₀-₉⁰¹²³⁴-⁹]){text}(?![xy₀-₉⁰¹²³⁴-⁹])")
    return re.compile(rf"(?<![\d₀-₉]){text}(?![\d₀-₉])", re.IGNORECASE)


class Veil:
    """What must not be seen while a question is open."""

    def __init__(self, ask: str, value: object) -> None:
        self._ask, self._value, self._pattern = ask, value, _written(value)

    @classmethod
    def over(cls, place: Place) -> "Veil":
        """The veil for a lesson's question."""
        return cls(place.step.ask, _value(place))

    def _tells(self, html: str) -> bool:
        text = _plain(html, " " if isinstance(self._value, str) else "")
        return bool(self._pattern and self._pattern.search(text))

    def _hides_label(self, roles: str, text: str) -> bool:
        if self._ask == "monomial" and "factor" in roles:
            return True
        # A bare number of the teacher's own may well be a row's or a strand's too.
        return not (isinstance(self._value, str) and len(self._value) < 3) and self._tells(text)

    def _is_safe(self, html: str) -> bool:
        key = re.match(r'<section[^>]*data-key="([^"]*)"', html)
        name = key[1] if key else ""
        if name in ("rules", "editor"):
            return True
        return (not self._ask or name in ASKS[self._ask].safe) and not self._tells(html)

    def _side(self, html: str, main: str) -> str:
        kept = "".join(filter(self._is_safe, _CARD.findall(html)))
        if self._ask == "count":
            kept = _TERM_COUNT.sub("", kept)
        if f'data-key="{main}"' in kept:
            return kept
        return f"{kept}{card('Hidden for now', note(_WAIT, testid='veiled'), key=main)}"

    def _figure(self, html: str) -> str:
        def label(match: re.Match[str]) -> str:
            return "" if self._hides_label(match[0].partition(">")[0], match[0]) else match[0]

        html = _LABEL.sub(label, html)
        if not self._tells(_LABEL.sub("", html)):
            return html
        opening = html[: html.index(">") + 1]
        return f"{opening}{tag('p', f'This would show the answer. {_WAIT}', cls='note')}</div>"

    def regions(self, regions: Mapping[str, str], scope: Scope) -> dict[str, str]:
        """The page without the answer."""
        veiled = dict(regions)
        veiled["side"] = self._side(regions["side"], scope.mode.main)
        veiled["figure"] = self._figure(regions["figure"])
        for name in ("lead", "banner", "caption"):
            if self._tells(regions[name]):
                veiled[name] = ""
        if self._ask in ("length", "count"):
            veiled["caption"] = ""
        if self._ask == "monomial":  # It would invite a move, and the board is held still.
            veiled["lead"] = ""
        veiled["toolbar"] = _BOX_TEXT.sub(
            lambda match: 'data-shows="?"' if self._is_the_input(match[1]) else match[0],
            regions["toolbar"],
        )
        veiled["heading"] = _INPUT_LINE.sub(
            lambda match: self.input_line(match[0]), regions["heading"]
        )
        return veiled

    def _is_the_input(self, text: str) -> bool:
        return isinstance(self._value, Permutation | Polynomial) and self._tells(text)

    def input_line(self, line: str) -> str:
        """The line that gives a mode's input, unless that is the answer."""
        return "" if self._is_the_input(line) else line

    def _labels(self, shapes: Iterable[Shape]) -> Iterator[str]:
        for shape in shapes:
            if isinstance(shape, Group):
                yield from self._labels(shape.shapes)
            elif isinstance(shape, Label):
                yield shape.text

    def _without(self, shapes: Iterable[Shape]) -> Iterator[Shape]:
        for shape in shapes:
            if isinstance(shape, Group):
                yield replace(shape, shapes=list(self._without(shape.shapes)))
            elif not (isinstance(shape, Label) and self._hides_label(shape.role, shape.text)):
                yield shape

    def scene(self, scene: Scene) -> Scene | None:
        """A drawing to print, or None if it is the answer written out term by term."""
        shapes = list(self._without(scene.shapes))
        is_sum = isinstance(self._value, Polynomial) and len(self._value) > 1
        if is_sum and self._tells("".join(t for t in self._labels(shapes) if "x" in t)):
            return None
        return replace(scene, shapes=shapes, description="The drawing for this question.")
