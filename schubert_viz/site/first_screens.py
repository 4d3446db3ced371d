"""The screens that the build draws, for the page to show while Python loads.

``static/boot/first-screen.js`` finds a link's screen by the same key, in the same file.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from typing import Any
from unittest.mock import patch

from ..ui.app import new_session
from ..ui.core.errands import Host
from ..ui.lessons.library import built_in
from ..ui.views import VIEWS
from .archives import Files, app_files, unzipped, zipped
from .cache import cached, compressed

#: The screens are dealt into so many files, of which a link fetches one.
FILES = 24


class _Waiting:
    """An errand that never ends. A screen is drawn as it is before the second worker answers."""

    def __init__(self, *_: str) -> None:
        pass

    def take(self) -> str:
        return "[]"

    def stop(self) -> None:
        """There is nothing to stop."""


def key_of(link: str) -> str:
    """A link, whatever the order of its parameters, and with or without its version."""
    view, _, query = link.removeprefix("#").partition("?")
    return "&".join([view, *sorted(part for part in query.split("&") if part not in ("", "v=1"))])


def file_of(key: str) -> str:
    """The file that would have the screen of a key."""
    return f"screens-{sum(key.encode()) % FILES}.json"


def screen_at(link: str) -> dict[str, Any]:
    """The frame that opens a link, with its jobs done."""
    session = new_session()
    frame = first = session.handle("open", link)
    while frame["working"] and "status" not in frame:
        frame = session.handle("work")
    return {"regions": session.shown, "wide": first["wide"], "embed": first["embed"]}


def links() -> Iterator[str]:
    """Each view, mode and example, and the first slide of each lesson."""
    # A session remembers each mode as it was left, so every link gets a new one.
    for name in built_in():
        session = new_session()
        session.handle("lesson", name)
        yield str(session.link)
    yield from (f"#{view}" for view in VIEWS.titles)
    for view, mode in VIEWS.modes():
        yield f"#{view}?mode={mode.key}"
        for name in mode.examples:
            session = new_session()
            session.handle("open")
            session.handle("visit", f"{view} {mode.key}")
            yield str(session.link)
            session.handle("example", name)
            yield str(session.link)


def _drawn() -> bytes:
    files: dict[str, dict[str, Any]] = defaultdict(dict)
    with patch.object(Host, "start", _Waiting):
        for key, link in {key_of(link): link for link in links()}.items():
            files[file_of(key)][key] = screen_at(link)
    texts = {name: json.dumps(screens, ensure_ascii=False) for name, screens in files.items()}
    return zipped({name: compressed(text.encode()) for name, text in texts.items()})


def screen_files() -> Files:
    """The files of screens."""
    return unzipped(cached(_drawn, b"screens", zipped(app_files())))
