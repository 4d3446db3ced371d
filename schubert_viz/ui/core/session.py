"""One open page: it takes events, and answers each with a frame. Nothing here needs a browser.

An event proposes a new link. The link is taken only if its screen can be built, so an error
leaves the drawing and the history as they were.
"""

import json
import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NotRequired, Protocol, TypedDict

from markupsafe import Markup

from ...engine.errors import InputError, LimitError
from ...notation.links import LINK_LIMIT, Link
from .actions import ACTIONS, salvaged, shown_well
from .common_fields import COMMON, EMBED, FIRST_EXAMPLE, LASTING, LESSON, MODE_KEY, TERMS_PAGE, W
from .edits import edit
from .entering import arrivals, as_remembered, with_work_kept
from .fields import FieldError, Lasts
from .history import History
from .jobs import Waiting
from .markup import join, math, tag
from .mode import Screen, Views
from .replies import Reply
from .scope import Scope, Workspace
from .screens import build

#: The actions that read text or a file, and the field that their errors belong to.
_READ_INTO = {"permutation": W.name, "graph": "graph", "file": None}
#: The actions by which the user names a permutation.
_CHOOSING_W = {*_READ_INTO, "example", "use"}
_log = logging.getLogger(__name__)


class Frame(TypedDict):
    """What the page must change."""

    #: The HTML of the regions that differ from the last frame's.
    regions: dict[str, str]
    #: Whether a job is unfinished, so that the page should send ``work``, and how far it is.
    working: bool
    progress: float | None
    #: Set while the job only waits for another worker: what that worker is doing.
    status: NotRequired[str]
    #: The new address, and its entry's number in the ``History``.
    link: NotRequired[str]
    entry: NotRequired[int]
    #: Whether the change is more than one of step or page.
    push: NotRequired[bool]
    #: Whether that entry was there already, as after Undo or Redo.
    returns: NotRequired[bool]
    #: What the layout must know: see ``Screen.wide`` and the link parameter embed.
    wide: NotRequired[bool]
    embed: NotRequired[bool]
    #: The HTML of a sheet to open; and of one to show only if its namesake is still open.
    dialog: NotRequired[str]
    refreshed: NotRequired[str]
    #: The HTML of the small picture that was asked for.
    picture: NotRequired[str]
    #: Texts for the browser to keep, by name.
    store: NotRequired[dict[str, str]]
    #: The name and the text of a file to save.
    download: NotRequired[tuple[str, str]]
    #: The field to blame and the message, or None to clear the last error.
    error: NotRequired[tuple[str | None, str] | None]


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


@contextmanager
def _blaming_the_link() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        where = f" ({error.name})" if isinstance(error, FieldError) else ""
        raise InputError(f"This link cannot be opened{where}. {error}") from error


class Session:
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

    def handle(self, act: str, value: str = "") -> Frame:
        """Apply one event."""
        frame: Frame = {"regions": {}, "working": False, "progress": None}
        self.jobs.hurried = act == "step"
        try:
            self._apply(act, value, frame)
        except InputError as error:
            named = error.name if isinstance(error, FieldError) else None
            frame["error"] = _READ_INTO.get(act) or named, self._shell.message(error)
            self._recover(frame, value if act in ("open", "restart") else "")
        except Exception as error:
            _log.exception("The event %s failed", act)
            cause = f"{type(error).__name__}: {error}"
            frame["error"] = None, join(f"A fault in this site stopped that ({cause}).")
            self._recover(frame, "")
        if act in (
            "open",
            "restart",
            "return",
        ):  # Even after an error, the browser's entry needs a number.
            frame["entry"] = self.history.entry
        if unsent := self.workspace.shelf.unsent():
            frame["store"] = unsent
        if running := self.jobs.running:
            frame["working"], frame["progress"] = True, running[-1].progress or None
            waits = [job.progress for job in running if isinstance(job.progress, Waiting)]
            if len(waits) == len(running):
                frame["status"] = waits[0].status
        return frame

    def _apply(self, act: str, value: str, frame: Frame) -> None:
        if act == "work":
            if self.jobs.work():
                self._show(self.link, frame, self._lead)
        elif act in ("undo", "redo"):
            if entries := self.history.past if act == "undo" else self.history.future:
                self._return_to(entries[-1], "", frame)
        elif act == "return":  # The browser's Back or Forward: an entry's number and its address.
            entry, _, fragment = value.partition(" ")
            self._return_to(int(entry), fragment, frame)
        elif act in ("cancel", "resume"):
            getattr(self.jobs, act)()
            self._show(self.link, frame, self._lead)
        elif act == "attach":  # A page that has nothing yet.
            self.shown = {}
            self._show(self.link, frame, self._lead)
        elif act == "open":
            self._open(value, frame)
        elif act == "restart":  # Open a link, and forget the steps that led to it.
            self.history, self.screen = History(), None
            self._open(value, frame)
        elif act in ("dialog", "export") and self.screen:
            self._hand_over(act, value, self.screen, frame)
        elif act == "stored":
            self.workspace.shelf.receive(value)
            if self.screen:
                self._show(self.link, frame, self._lead)
                self._follow(Reply(refreshed=self._shell.restored()), frame)
        elif act in self._shell.acts:
            self._follow(self._shell.command(act, self._scope(self.link), value), frame)
        elif act in _READ_INTO:
            link, lead = self._shell.read(act, self._scope(self.link), value)
            self._go(link if link.get(LESSON.name) else self._keeping(link), frame, lead)
        elif act == "go":
            self._go(self._keeping(Link.parse(value)), frame)
        elif act in ("view", "mode", "visit"):
            self._enter(act, value, frame)
        elif (proposed := self._proposed(act, value)) is not None:
            is_typing = act in self._scope(self.link).mode.typing
            self._go(proposed if act == "set" else self._lasting(proposed), frame, merge=is_typing)
        if act in _CHOOSING_W:
            self.workspace.visits.example = None
            self.workspace.visits.chose_first |= self.link.get(W.name) == FIRST_EXAMPLE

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

    def _follow(self, reply: Reply, frame: Frame) -> None:
        if reply.link:
            self._go(reply.link, frame, reply.lead)
        elif self.screen and reply.picture is None:
            self._redraw_strip(self.screen, frame)
        if reply.sheet:
            frame["dialog"] = reply.sheet
        if reply.refreshed:
            frame["refreshed"] = reply.refreshed
        if reply.download:
            frame["download"] = reply.download
        if reply.picture is not None:
            frame["picture"] = reply.picture

    def _redraw_strip(self, screen: Screen, frame: Frame) -> None:
        strip = self._shell.strip(self._scope(self.link), screen)
        if strip != self.shown["lesson"]:
            self.shown["lesson"] = frame["regions"]["lesson"] = strip

    def _hand_over(self, act: str, value: str, screen: Screen, frame: Frame) -> None:
        """Answer with a sheet or a file, and change nothing."""
        scope = self._scope(self.link)
        if act == "dialog":
            frame["dialog"] = self._shell.sheet(scope, screen, self.shown, value)
        else:
            frame["download"] = self._shell.file(scope, screen, value)
            self._show(self.link, frame, self._lead)

    def _lasting(self, link: Link) -> Link:
        return link.changed({name: self.link.get(name) for name in LASTING})

    def _keeping(self, link: Link) -> Link:
        return self._lasting(with_work_kept(self._scope(self.link), link))

    def _scope(self, link: Link) -> Scope:
        return Scope(link, self.workspace, self.screen.playhead if self.screen else None)

    def _proposed(self, act: str, value: str) -> Link | None:
        scope = self._scope(self.link.changed({TERMS_PAGE.name: None}))
        head = scope.playhead
        if act in scope.mode.actions and head and head.furthest is not None and head.trace.rules:
            raise InputError("That would change the problem. Answer the question first.")
        if act in scope.mode.actions:
            self._shell.check_action(scope)
        action = scope.mode.actions.get(act) or ACTIONS.get(act)
        return action(scope, value) if action else None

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

    def reply(self, message: dict[str, Any]) -> str:
        """Answer a message from the page, in JSON: with edits to its regions, if it takes those."""
        before = dict(self.shown) if message.get("edits") and message["act"] != "attach" else {}
        frame: dict[str, Any] = {**self.handle(str(message["act"]), str(message.get("value", "")))}
        if changed := before.keys() & frame["regions"].keys():
            frame["edits"] = {k: edit(before[k], frame["regions"].pop(k)) for k in sorted(changed)}
        sender = {name: message[name] for name in ("serial", "client") if name in message}
        return json.dumps({**sender, **frame}, ensure_ascii=False)
