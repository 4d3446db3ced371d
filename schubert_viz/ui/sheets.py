"""The sheets that open over the page: export, share and keys."""

import segno
from markupsafe import Markup

from ..notation.exports import DIALECTS
from ..notation.links import Link
from .core.markup import Content, math, tag
from .core.mode import Screen
from .core.scope import Scope
from .export_files import exported
from .parts.controls import button, note, sheet

#: The most characters that a sheet shows for copying.
_PREVIEW = 100_000
_KEYS = {
    "← →": "back and next, in a trace",
    "Page Up, Page Down": (
        "the same, for a clicker; with no trace, the lesson’s steps, or undo and redo"
    ),
    "Arrows, while presenting": "the same as Page Up and Page Down",
    "/": "find a mode, a lesson, a word or a tool",
    "Home, End": "the first and the last step",
    "Space": "play or pause",
    "P": "present full screen, and come back",
    "M, L, D": "while presenting: the modes and the input; the pointer; the pen",
    "T": "light or dark",
    "Tab, then Enter": "reach and press anything, moves and cells too",
    "Arrows, in a drawing": "go to the next target that way; Escape leaves the drawing",
    "Ctrl+Z, Ctrl+Y": "undo and redo",
    "↓ ↑": "in a recording, on and back over calls; → and ← go into them",
    "F9, Ctrl+Space": "in the editor: a breakpoint; complete a name",
    "Ctrl+Enter": "run the code; Escape and then Tab leaves the editor",
    "?": "this sheet",
}


def _copyable(label: str, text: str, testid: str, rows: int = 2, *more: Content) -> Markup:
    box = tag(
        "textarea", text, readonly=True, rows=rows, aria_label=label, testid=testid, data_shows=text
    )
    copy = tag("button", f"Copy {label}", type="button", data_copy=True, testid=f"copy-{testid}")
    return tag("div", box, tag("p", copy, " ", more), cls="copyable")


def _row(title: str, buttons: Content) -> Markup:
    return tag("div", tag("b", math(title)), tag("span", buttons), cls="row")


def export_sheet(scope: Scope, screen: Screen, chosen: str) -> Markup:
    """What the screen can be saved as. ``chosen`` is the formula whose text is shown."""

    def saves(**titles: str) -> Content:
        return [
            button(title, "export", kind, testid=f"export-{kind}") for kind, title in titles.items()
        ]

    rows = [_row("This drawing", saves(svg="SVG", png="PNG", tikz="TikZ"))]
    if screen.playhead:
        rows.append(_row("The whole trace", saves(beamer="Beamer frames", trace="Trace file")))
    for number, (title, _) in enumerate(screen.formulas):
        values = {f"{kind} {number}": dialect.title for kind, dialect in DIALECTS.items()}
        buttons = [
            button(
                name,
                "dialog",
                f"export {value}",
                aria_pressed=str(value == chosen).lower(),
                testid="language",
            )
            for value, name in values.items()
        ]
        rows.append(_row(title, buttons))
    if chosen:
        kind, _, index = chosen.partition(" ")
        text, save = (
            exported(scope, screen, kind, int(index))[1],
            button("Download", "export", chosen, testid="export-text"),
        )
        rows.append(
            _copyable("text", text, "exported", 5, save)
            if len(text) <= _PREVIEW
            else tag("p", "This is too long to show. ", save)
        )
    return sheet("Export", rows)


def share_sheet(link: Link, site: str) -> Markup:
    """A link to the site at the address ``site``, its QR code, and an iframe."""
    address = site + str(link)
    try:
        code = segno.make(address, error="l", micro=False).svg_inline(
            omitsize=True, light="#fff", svgclass=None
        )
        picture = tag(
            "div",
            Markup(code),
            cls="qr",
            role="img",
            aria_label="A QR code of the link",
            testid="qr",
        )
    except segno.DataOverflowError:
        picture = note("This link is too long for a QR code.")
    embedded = site + str(link.changed({"embed": 1}))
    frame = str(tag("iframe", src=embedded, title="schubert-viz", width="100%", height=600))
    return sheet(
        "Share",
        picture,
        _copyable("link", address, "link"),
        _copyable("the code to embed it", frame, "embed"),
    )


def offline_sheet() -> Markup:
    """How to have the site with no network."""
    steps = (
        "Open the published site once with a network, and leave it alone for a moment.",
        "Wait until the header says “Ready offline”. On a phone, that is behind ☰.",
        "The same address then opens with no network, with every mode and lesson.",
    )
    return sheet(
        "Use it offline",
        tag("ol", [tag("li", step) for step in steps], cls="advised", testid="offline-steps"),
        note(
            "A browser may delete a saved site, so open it once on the day. If the header says "
            "“Not saved for offline use”, press those words for the reason."
        ),
    )


def keys_sheet() -> Markup:
    """What each key does."""
    keys = tag("dl", [(tag("dt", key), tag("dd", does)) for key, does in _KEYS.items()], cls="keys")
    notices = tag(
        "p",
        "MIT licence. The folder’s NOTICES.txt has the licences of what the site bundles.",
        cls="note",
    )
    return sheet("Keys", keys, notices)
