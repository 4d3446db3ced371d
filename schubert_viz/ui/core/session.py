"""One open page: it takes events, and answers each with a frame. Nothing here needs a browser."""

import json
import logging
from typing import Any

from ...engine.errors import InputError
from ...notation.links import Link
from .actions import ACTIONS, have_same_input
from .common_fields import FIRST_EXAMPLE, LESSON, TERMS_PAGE, W
from .edits import edit
from .fields import FieldError
from .frames import Frame
from .history import History
from .jobs import Waiting
from .markup import join
from .mode import Screen
from .navigator import Navigator
from .replies import Reply

__all__ = ["Frame", "Session"]

#: The actions that read text or a file, and the field that their errors belong to.
_READ_INTO = {"permutation": W.name, "graph": "graph", "file": None, "paste": "trace"}
#: The actions by which the user names a permutation.
_CHOOSING_W = {*_READ_INTO, "example", "use"}
_log = logging.getLogger(__name__)


class Session(Navigator):
    """Turns each event into a link to go to, a sheet to open or a file to save."""

    def handle(self, act: str, value: str = "") -> Frame:
        """Apply one event."""
        frame: Frame = {"regions": {}, "working": False, "progress": None}
        is_first = act == "restart" or (act == "open" and self.screen is None)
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
        if is_first:  # Even after an error, the browser's entry needs a number.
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

    def _proposed(self, act: str, value: str) -> Link | None:
        scope = self._scope(self.link.changed({TERMS_PAGE.name: None}))
        if act not in scope.mode.actions:
            return ACTIONS[act](scope, value) if act in ACTIONS else None
        self._shell.check_action(scope)
        link, head = scope.mode.actions[act](scope, value), scope.playhead
        if link and head and head.furthest is not None and head.trace.rules:
            if have_same_input(scope, scope.at(link)):
                return None
            raise InputError("That would change the problem. Answer the question first.")
        return link

    def reply(self, message: dict[str, Any]) -> str:
        """Answer a message from the page, in JSON: with edits to its regions, if it takes those."""
        before = dict(self.shown) if message.get("edits") and message["act"] != "attach" else {}
        frame: dict[str, Any] = {**self.handle(str(message["act"]), str(message.get("value", "")))}
        if changed := before.keys() & frame["regions"].keys():
            frame["edits"] = {k: edit(before[k], frame["regions"].pop(k)) for k in sorted(changed)}
        sender = {name: message[name] for name in ("serial", "client") if name in message}
        return json.dumps({**sender, **frame}, ensure_ascii=False)
