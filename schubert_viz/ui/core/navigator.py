"""Moving an open page from link to link, and keeping its history.

A link is taken only if its screen can be built, so an error leaves the drawing and the history as
they were.
"""

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from markupsafe import Markup

from ...engine.errors import InputError, LimitError
from ...notation.links import LINK_LIMIT, Link
from .actions import salvaged, shown_well
from .common_fields import COMMON, EMBED, LASTING, LESSON, MODE_KEY
from .entering import arrivals, as_remembered, with_work_kept
from .fields import FieldError, Lasts
from .frames import Frame
from .history import History
from .markup import join, math, tag
from .mode import Screen
from .scope import Scope, Workspace
from .screens import build
from .shell import Shell

_log = logging.getLogger(__name__)


@contextmanager
def _blaming_the_link() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        where = f" ({error.name})" if isinstance(error, FieldError) else ""
        raise InputError(f"This link cannot be opened{where}. {error}") from error


class Navigator:
    """The current link, its history, and what the page is showing."""

    def __init__(self, shell: Shell) -> None:
        self._shell = shell
        self.link = shell.home
        self.screen: Screen | None = None
        self.history = History()
        self.workspace = Workspace(shell.views)
        self.jobs = self.workspace.jobs
        self._lead: Markup | None = None
        #: The HTML of each region, as the page has it.
        self.shown: dict[str, str] = {}

    def _scope(self, link: Link) -> Scope:
        return Scope(link, self.workspace, self.screen.playhead if self.screen else None)

    def _lasting(self, link: Link) -> Link:
        return link.changed({name: self.link.get(name) for name in LASTING})

    def _keeping(self, link: Link) -> Link:
        return self._lasting(with_work_kept(self._scope(self.link), link))

    def _link_in(self, fragment: str) -> Link:
        link = Link.parse(fragment) if fragment.strip("#") else self._shell.home
        names_only_a_mode = [name for name, _ in link.params] == [MODE_KEY.name]
        return shown_well(self._scope(link)) if names_only_a_mode else link

    def _open(self, fragment: str, frame: Frame) -> None:
        is_first = self.screen is None
        with _blaming_the_link():
            self._go(self._link_in(fragment), frame)
        if not is_first:
            self.workspace.visits.forget(self.link.view)
        frame.pop("link", None)

    def _return_to(self, entry: int, fragment: str, frame: Frame) -> None:
        """Go to an entry of the history. One from before a reload is known only by its address."""
        with _blaming_the_link():
            link = self.history.get(entry) or self._link_in(fragment)
            self._show(link, frame, None, lambda shown: self.history.move_to(entry, shown))
        self._tell_address(frame, is_new=True)
        frame["returns"] = True

    def _enter(self, act: str, value: str, frame: Frame) -> None:
        """Go to a tab, to a mode of this tab, or from the finder to a mode of any."""
        view, _, mode = (f"{self.link.view} {value}" if act == "mode" else value).partition(" ")
        leaves_lesson = act == "visit" and self.link.get(LESSON.name)
        left_behind = {name: None for name in LASTING if leaves_lesson and name != EMBED.name}
        refusal: InputError | None = None
        for link, notice in arrivals(self._scope(self.link), view, mode or None):
            try:
                self._go(self._lasting(link).changed(left_behind), frame, notice=notice)
            except InputError as error:
                refusal = error
            else:
                return
        assert refusal
        raise refusal

    def _is_new_entry(self, link: Link) -> bool:
        """Whether going to ``link`` is a step for Undo. A change of step or page is not."""
        differing = {name for name, _ in set(link.params) ^ set(self.link.params)}
        scope = self._scope(link)
        fields = (*COMMON, *scope.view.shared, *scope.mode.fields)
        quiet = {f.name for f in fields if f.lasts is Lasts.POSITION or not f.undoable}
        return link.view != self.link.view or not differing <= quiet

    def _go(
        self,
        link: Link,
        frame: Frame,
        lead: Markup | None = None,
        notice: str = "",
        merge: bool = False,
    ) -> None:
        """Show where an action leads. With ``merge``, that makes no new entry in the history."""
        if len(str(link)) > LINK_LIMIT:
            raise LimitError(f"That would make the link longer than {LINK_LIMIT:,} characters.")
        before, is_first = self.history.entry, self.screen is None

        def record(shown: Link) -> None:
            if not is_first and not merge and self._is_new_entry(shown):
                self.history.add(shown)
            else:
                self.history.move_to(before, shown)

        self._show(link, frame, lead, record, notice)
        self._tell_address(frame, is_new=is_first or self.history.entry != before)

    def _tell_address(self, frame: Frame, is_new: bool) -> None:
        frame["link"], frame["entry"] = str(self.link), self.history.entry
        frame["push"], frame["error"] = is_new, None

    def _built(self, link: Link, notice: str) -> tuple[Scope, Screen, str]:
        """The screen of ``link``, or of the link to which it redirects, and what to say of it."""
        scope = self._scope(link)
        if instead := self._shell.prepare(scope):
            return self._built(instead, notice)
        screen = build(scope)
        if screen.redirect:
            return self._built(screen.redirect, screen.lead or notice)
        return scope, screen, notice

    def _show(
        self,
        link: Link,
        frame: Frame,
        lead: Markup | None,
        record: Callable[[Link], None] | None = None,
        notice: str = "",
    ) -> None:
        """Draw a link. Unless ``record`` puts it elsewhere, it becomes the current entry."""
        scope, screen, notice = self._built(link, notice)
        if notice:
            said = tag("span", math(notice), cls="outcome", role="status", testid="notice")
            lead = join(
                said, " ", screen.lead if isinstance(screen.lead, Markup) else math(screen.lead)
            )
        strip = self._shell.strip(scope, screen)
        if record:
            record(scope.link)
        else:
            self.history.move_to(self.history.entry, scope.link)
        self.link, self.screen, self._lead = scope.link, screen, lead
        self.workspace.visits.note(as_remembered(scope), scope.mode.key)
        if not record and self.link != link:  # A job has ended, and has redirected the page.
            self._tell_address(frame, is_new=True)
        regions = self._shell.regions(scope, screen, self.history, lead) | {"lesson": strip}
        frame["regions"] = {k: html for k, html in regions.items() if self.shown.get(k) != html}
        frame["wide"], frame["embed"] = screen.wide, scope[EMBED] == "1"
        self.shown = regions

    def _recover(self, frame: Frame, fragment: str) -> None:
        """After an error, keep the screen; if there is none yet, show the best one there is."""
        if self.screen is None and (link := salvaged(fragment)):
            try:
                self._show(link, frame, None)
            except InputError:
                _log.debug("Nothing of the link can be used")
        if self.screen is None:
            self._show(self._shell.home, frame, None)
