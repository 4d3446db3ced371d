"""The answer to an event."""

from typing import NotRequired, TypedDict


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
