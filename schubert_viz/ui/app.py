"""The whole app: the session, joined to the views and to what surrounds them.

Sheets, exports and lessons are imported when they are first used, so that starting is quicker.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from markupsafe import Markup

from ..engine.errors import InputError
from ..notation.links import Link
from ..notation.readings import AmbiguousInputError
from .core.common_fields import EMBED, FIRST_EXAMPLE, LESSON, PRACTICE, PROBLEM, W
from .core.fields import FieldError
from .core.history import History
from .core.markup import join
from .core.mode import Screen, Views
from .core.replies import Reply
from .core.scope import Scope
from .core.session import Session
from .glossary.linking import linked, linked_cards
from .parts import toolbar
from .parts.readings import offers
from .read_input import open_file, open_graph, open_trace, open_typed
from .views import VIEWS

if TYPE_CHECKING:
    from .lectures.desk import Desk

_LESSON_ACTS = {"lesson", "turn", "clicker", "answer"}
_PRACTICE_ACTS = {"practise", "problem"}


class AppShell:
    """The ``Shell`` of the site."""

    acts = frozenset({*_LESSON_ACTS, *_PRACTICE_ACTS, "lecture", "search", "picture"})

    def __init__(self, views: Views) -> None:
        self.views = views
        self.home = Link(next(iter(views.titles))).changed({W.name: FIRST_EXAMPLE})
        self._desk: Desk | None = None

    def _desk_of(self, scope: Scope) -> Desk:
        from .lectures.desk import Desk

        self._desk = self._desk or Desk(scope.workspace.shelf)
        return self._desk

    def prepare(self, scope: Scope) -> Link | None:
        if scope.has(PRACTICE) and not scope.has(PROBLEM):
            from .lessons.practice import problem_link

            return problem_link(scope, 1)
        if scope.has(LESSON):
            from .lessons.place import Place

            place = Place.of(scope)
            scope.held_at, scope.lists_ahead = place.held_at, not place.will_ask
        return None

    def check_action(self, scope: Scope) -> None:
        if scope.has(LESSON):
            from .lessons.place import Place

            if Place.of(scope).holds_board:
                raise InputError("That would change the question. Answer it first.")

    def strip(self, scope: Scope, screen: Screen) -> str:
        has_draft = bool(self._desk or scope.workspace.shelf.get("lecture"))
        if scope.has(LESSON):
            from .lessons.bar import lesson_bar
            from .lessons.place import Place

            is_draft = has_draft and self._desk_of(scope).holds(Place.of(scope).lesson)
            return lesson_bar(scope, screen, is_draft)
        if scope.has(PRACTICE):
            from .lessons.practice import practice_bar

            return practice_bar(scope, screen)
        if has_draft and not scope.has(EMBED):
            return self._desk_of(scope).strip() or ""
        return ""

    def regions(
        self, scope: Scope, screen: Screen, history: History, lead: Markup | None
    ) -> dict[str, str]:
        regions, view = toolbar.regions(scope, screen, history, lead), scope.link.view
        if scope.held_at is not None:
            from .lessons.place import Place
            from .lessons.veil import Veil

            regions = Veil.over(Place.of(scope)).regions(regions, scope)
        elif (
            scope.mode.finds_w and (head := screen.playhead) and head.predicting and not head.at_end
        ):
            from .lessons.veil import Veil

            regions = Veil("", scope.w).regions(regions, scope)
        return regions | {
            "lead": linked(regions["lead"], view, scope.mode.key),
            "caption": linked(regions["caption"], view, scope.mode.key),
            "side": linked_cards(regions["side"], view, scope.mode.key),
        }

    def command(self, act: str, scope: Scope, value: str) -> Reply:
        if act == "lecture":
            return self._desk_of(scope).do(scope, value)
        if act in _LESSON_ACTS:
            from .lessons import turning

            return turning.COMMANDS[act](scope, value)
        if act in _PRACTICE_ACTS:
            from .lessons import practice

            return practice.COMMANDS[act](scope, value)
        from .guide.finder import finder_sheet
        from .guide.pictures import small_picture

        if act == "search":
            return Reply(refreshed=finder_sheet(self.views, value))
        return Reply(picture=small_picture(self.views, value))

    def restored(self) -> str | None:
        return self._desk.sheet() if self._desk else None

    def read(self, act: str, scope: Scope, value: str) -> tuple[Link, Markup | None]:
        readers = {
            "permutation": open_typed,
            "graph": open_graph,
            "file": open_file,
            "paste": open_trace,
        }
        return readers[act](scope, value)

    def sheet(self, scope: Scope, screen: Screen, shown: Mapping[str, str], value: str) -> str:
        from . import sheets
        from .guide.explaining import about_sheet, definition_sheet
        from .guide.finder import finder_sheet
        from .lessons.course import course_sheet
        from .lessons.place import Place
        from .lessons.practice import class_link

        name, _, rest = value.partition(" ")
        is_asking = scope.has(LESSON) and Place.of(scope).is_asking
        makers: dict[str, Callable[[], str]] = {
            "export": lambda: sheets.export_sheet(scope, screen, rest),
            "share": lambda: sheets.share_sheet(scope.link, rest),
            "share-practice": lambda: sheets.share_sheet(class_link(scope), rest),
            "share-lecture": lambda: sheets.share_sheet(self._desk_of(scope).link(scope), rest),
            "offline": sheets.offline_sheet,
            "lessons": lambda: course_sheet(scope),
            "find": lambda: finder_sheet(self.views, ""),
            "about": lambda: about_sheet(scope, shown),
            "define": lambda: definition_sheet(scope, rest, is_asking),
        }
        return makers.get(name, sheets.keys_sheet)()

    def file(self, scope: Scope, screen: Screen, value: str) -> tuple[str, str]:
        from .export_files import exported

        kind, _, formula = value.partition(" ")
        return exported(scope, screen, kind, int(formula or 0))

    def message(self, error: InputError) -> Markup:
        cause = error.__cause__ if isinstance(error, FieldError) else error
        readings = cause.readings if isinstance(cause, AmbiguousInputError) else ()
        field = error.name if isinstance(error, FieldError) else None
        return join(str(error), " ", offers(readings, field))


def new_session(views: Views = VIEWS) -> Session:
    """One open page."""
    return Session(AppShell(views))
