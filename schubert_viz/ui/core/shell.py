"""What a session needs of the app around its modes."""

from collections.abc import Mapping
from typing import Protocol

from markupsafe import Markup

from ...engine.errors import InputError
from ...notation.links import Link
from .history import History
from .mode import Screen, Views
from .replies import Reply
from .scope import Scope


class Shell(Protocol):
    """What surrounds the modes. The session knows it only by this, so that it names none of it."""

    views: Views
    #: Where an empty link leads.
    home: Link
    #: The events that :meth:`command` takes.
    acts: frozenset[str]

    def prepare(self, scope: Scope) -> Link | None:
        """Before a screen is built: set what it must hide, or give a link to go to instead."""

    def check_action(self, scope: Scope) -> None:
        """Refuse one of the mode's own actions, if it would change a question that is open."""

    def regions(
        self, scope: Scope, screen: Screen, history: History, lead: Markup | None
    ) -> dict[str, str]:
        """The HTML of each region of the page but the strip."""

    def strip(self, scope: Scope, screen: Screen) -> str:
        """The HTML of the strip over the page: a lesson, a practice, or a lecture being built."""

    def command(self, act: str, scope: Scope, value: str) -> Reply:
        """What one of ``acts`` does."""

    def restored(self) -> str | None:
        """The sheet that changes with what the browser has stored, if any does."""

    def read(self, act: str, scope: Scope, value: str) -> tuple[Link, Markup | None]:
        """Where a typed value or a file leads, and the line that says how it was read."""

    def sheet(self, scope: Scope, screen: Screen, shown: Mapping[str, str], value: str) -> str:
        """The HTML of a sheet. ``shown`` are the regions behind it."""

    def file(self, scope: Scope, screen: Screen, value: str) -> tuple[str, str]:
        """The name and the text of an export."""

    def message(self, error: InputError) -> Markup:
        """An error's words, with any offers."""
