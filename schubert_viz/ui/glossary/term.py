"""One entry of the glossary."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import islice
from types import MappingProxyType
from typing import NamedTuple

from ...draw.scene import Scene
from ...engine.permutations import Permutation
from ...engine.prose import listed

#: The most things that a worked example lists, and the most letters of a w that it draws.
_LISTED, DRAWN_LETTERS = 6, 12
#: The views that are about mathematics. In the other one, "code" and "graph" are a programmer's.
MATHEMATICS = ("rc", "bumpless", "towers", "polynomials", "products")
EVERYWHERE = (*MATHEMATICS, "debug")


class Term(NamedTuple):
    """A word, and what it means."""

    title: str
    #: A regular expression for its forms, in lower case and in the singular.
    forms: str
    meaning: str
    #: What it comes to for a permutation that is not the identity.
    worked: Callable[[Permutation], str]
    picture: Callable[[Permutation], Scene] | None = None
    #: The views in which its forms have this meaning.
    views: tuple[str, ...] = MATHEMATICS
    #: Its signs, as someone would type them into the finder.
    symbols: str = ""
    #: Forms that have this meaning in other places than ``views``, each with those places. A place
    #: is a view, or one mode such as "rc/insert". A form that starts with < matches typeset HTML.
    places: Mapping[str, tuple[str, ...]] = MappingProxyType({})
    #: The place in whose language the definition is written, if it is not the first of ``views``.
    home: str = ""

    @property
    def key(self) -> str:
        """Its name in a message."""
        return re.sub(r"[^a-z0-9]+", "-", self.title.lower().replace("’", "")).strip("-")

    def forms_in(self, view: str, mode: str) -> Iterator[tuple[str, int]]:
        """Its forms in one mode, each with a number that is larger if it is more specific to it."""
        homes = dict.fromkeys(_alternatives(self.forms), self.views)
        for forms, places in self.places.items():
            homes |= dict.fromkeys(_alternatives(forms), places)
        for form, places in homes.items():
            if f"{view}/{mode}" in places:
                yield form, 0
            elif view in places:
                yield form, -len(places)


def _alternatives(forms: str) -> list[str]:
    """A regular expression, split at each | that is outside brackets."""
    return re.split(r"\|(?![^(]*\))", forms)


def lowered(letter: str) -> str:
    """The form of a letter with one index below it, as in e₂, once it is typeset."""
    return f'<i>{letter}</i>(?:<span class="s">[₀-₉]+</span>|<sub><i>.</i></sub>)'


def modes(view: str, *keys: str) -> tuple[str, ...]:
    """Some modes of one view, as places."""
    return tuple(f"{view}/{key}" for key in keys)


def some(things: Iterable[object]) -> str:
    """The first few of ``things``, for a sentence."""
    first = list(islice(things, _LISTED + 1))
    if len(first) > _LISTED:
        return ", ".join(map(str, first[:_LISTED])) + " and more"
    return listed(first) or "none"


def spaced(numbers: Iterable[int]) -> str:
    """A word or a code, cut short if it is long."""
    first = list(islice(numbers, 4 * _LISTED + 1))
    return " ".join(map(str, first[: 4 * _LISTED])) + (" …" if len(first) > 4 * _LISTED else "")
