"""What a mode works from: one link, and the work that its session has done."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar, cast

from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial, SchubertSum
from ...notation.links import Link
from .attachments import Attachments
from .common_fields import COMMON, W
from .fields import AnyField, Field, Lasts, Position, blaming
from .jobs import Jobs
from .parsers import fitting
from .playhead import Playhead
from .shelf import Shelf
from .visits import Visits

if TYPE_CHECKING:
    from .mode import Views

T = TypeVar("T")
Formula = Polynomial | SchubertSum[int | Polynomial]


class Workspace:
    """What outlasts any one link: the views, the computations, and the files and runs."""

    def __init__(self, views: Views) -> None:
        self.views, self.jobs, self.attachments = views, Jobs(), Attachments()
        self.shelf = Shelf()
        self.visits = Visits(self.shelf)


class Scope:
    """``scope[FIELD]`` is a field's value. Typed fields and pasted links are refused alike."""

    def __init__(self, link: Link, workspace: Workspace, playhead: Playhead | None = None) -> None:
        self.link, self.workspace = link, workspace
        self.jobs, self.attachments = workspace.jobs, workspace.attachments
        self.view = workspace.views[link.view]
        #: For an action: the trace that is on screen, if there is one.
        self.playhead = playhead
        #: While a lesson's question is open, the last step to go to. −1 is the last but one.
        self.held_at: int | None = None
        #: Whether the list of steps may show those to come.
        self.lists_ahead = True
        #: Each polynomial or sum that the screen shows, with its title, for export.
        self.formulas: list[tuple[str, Formula]] = []
        self._values: dict[AnyField, object] = {}
        self.w = self[W]
        self.mode = self.view.mode(link)

    def __getitem__(self, field: Field[T]) -> T:
        if field not in self._values:
            with blaming(field.name):
                self._values[field] = field.read(self)
        return cast(T, self._values[field])

    def has(self, field: AnyField) -> bool:
        """Whether the link gives ``field``."""
        return self.link.get(field.name) is not None

    def page(self, field: Position, pages: int | None, home: int = 1) -> int:
        """The page that the link names, or else ``home``, but not past the last of ``pages``."""
        page = self[field] or home
        return min(page, pages or page)

    def at(self, link: Link) -> Scope:
        """The scope of another link in the same workspace."""
        return Scope(link, self.workspace)

    def changed(self, **changes: object) -> Link:
        """The link with some parameters set, or taken out by None."""
        return self.link.changed(changes)

    def names(self, *lasting: Lasts) -> list[str]:
        """The parameters here that last in one of these ways."""
        fields = (*COMMON, *self.mode.fields, *self.view.shared)
        return [field.name for field in fields if field.lasts in lasting]

    def with_permutation(self, w: Permutation) -> Link:
        """The same mode, on another permutation."""
        with blaming(W.name):
            fitting(w)
        return self.link.only(self.names(Lasts.MODE, Lasts.VIEW)).changed({W.name: w})
