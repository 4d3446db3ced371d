"""Where each mode was left, so that coming back to it finds the work that was done there.

A browser tab keeps this through a reload, as JSON, with the most recent link last:
``{"v": 1, "links": {"rc moves 1432": link, …}}``.
"""

import json
from contextlib import suppress

from ...engine.errors import InputError
from ...notation.links import Link
from .common_fields import W
from .shelf import OF_TAB, Shelf

NAME, VERSION = OF_TAB + "visits", 1
#: The most characters of links that are stored. The oldest are left out first.
_STORED_LIMIT = 1_000_000
#: The most links that are remembered.
_KEPT = 200


class Visits:
    """The last link of each mode that has been shown, for each permutation."""

    def __init__(self, shelf: Shelf) -> None:
        self._shelf = shelf
        self._links: dict[str, Link] = {}
        #: Whether the user has asked for the site's first permutation, and not just been given it.
        self.chose_first = False
        #: The example on which a mode opened, because the site's first permutation did not suit it.
        self.example: Link | None = None
        #: How often the user has started again, by opening a link or a lesson.
        self.openings = 0

    def last(self, view: str, mode: str | None = None, w: str | None = None) -> Link | None:
        """The link last shown in a view, or in that mode, or on that permutation."""
        start = f"{view} {mode} " if mode else f"{view} "
        links = (link for key, link in reversed(self._links.items()) if key.startswith(start))
        return next((link for link in links if w in (None, link.get(W.name))), None)

    def links(self) -> list[Link]:
        """Every link that is remembered."""
        return list(self._links.values())

    def note(self, link: Link, mode: str) -> None:
        """Record the link on screen. The address keeps it, so storing waits for another mode."""
        if not self._links:
            self._restore()
        place = f"{link.view} {mode} "
        key = f"{place}{link.get(W.name)}"
        is_same_mode = next(reversed(self._links), key).startswith(place)
        self._links.pop(key, None)
        self._links[key] = link
        if len(self._links) > _KEPT:
            del self._links[next(iter(self._links))]
        if not is_same_mode:
            self._store()

    def forget(self, view: str) -> None:
        """Keep nothing of a view but the link last shown, as when a link to it has been opened."""
        last = self.last(view)
        older = [key for key, link in self._links.items() if link.view == view and link is not last]
        self.chose_first, self.example = False, None
        self.openings += 1
        for key in older:
            del self._links[key]
        if older:
            self._store()

    def _restore(self) -> None:
        with suppress(InputError, ValueError, TypeError, KeyError, AttributeError, RecursionError):
            record = json.loads(self._shelf.get(NAME) or "")
            if record["v"] == VERSION:
                self._links = {key: Link.parse(text) for key, text in record["links"].items()}

    def _store(self) -> None:
        texts = {key: str(link) for key, link in self._links.items()}
        while sum(map(len, texts.values())) > _STORED_LIMIT:
            del texts[next(iter(texts))]
        self._shelf.put(NAME, json.dumps({"v": VERSION, "links": texts}))
