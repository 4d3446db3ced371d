"""The controls and cards from which every view is made."""

import json
from collections.abc import Mapping, Sequence
from functools import cache, lru_cache

from markupsafe import Markup

from ...notation.text import TEXT_LIMIT
from ..core.markup import NOTHING, Content, join, math, tag

#: The value and the text of each entry of a menu.
Options = Sequence[tuple[str, str]]
_ICONS = {
    "undo": "M8 5 4 9l4 4M4 9h9a5 5 0 0 1 0 10h-3",
    "redo": "m16 5 4 4-4 4m4-4h-9a5 5 0 0 0 0 10h3",
    "back": "m14 6-6 6 6 6",
    "next": "m10 6 6 6-6 6",
    "first": "m17 6-6 6 6 6M7 6v12",
    "last": "m7 6 6 6-6 6M17 6v12",
    "play": "M8 5v14l11-7z",
    "pause": "M9 5v14M15 5v14",
    "open": "M3 7v12h15l3-9H7l-4 9M3 7V5h6l2 2h7v3",
    "export": "M12 4v11m-5-4 5 5 5-5M5 20h14",
    "share": "m9 15 6-6M11 6l1-1a4.9 4.9 0 0 1 7 7l-1 1M13 18l-1 1a4.9 4.9 0 0 1-7-7l1-1",
    "present": "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
    "theme": "M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5z",
    "keys": "M8.5 8.5a3.5 3.5 0 1 1 5 3.2c-1 .5-1.5 1.3-1.5 2.8M12 19v.1",
    "menu": "M4 7h16M4 12h16M4 17h16",
    "find": "M10.5 17a6.5 6.5 0 1 0 0-13 6.5 6.5 0 0 0 0 13zM15.5 15.5 20 20",
    "edit": "M4 20l1-4L16 5l3 3L8 19zM14 7l3 3",
    "up": "m6 14 6-6 6 6",
    "down": "m6 10 6 6 6-6",
    "delete": "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13",
    "close": "m6 6 12 12M18 6 6 18",
}


@cache
def icon(name: str) -> Markup:
    """A small line drawing."""
    shape = tag("path", d=_ICONS[name])
    return tag("svg", shape, cls=f"icon {name}", viewBox="0 0 24 24", aria_hidden="true")


def button(label: Content, act: str, value: object = "", **attributes: object) -> Markup:
    """A button that sends ``act`` and ``value``."""
    return tag("button", label, type="button", act=act, data_value=value, **attributes)


def icon_button(name: str, label: str, act: str, value: object = "", **more: object) -> Markup:
    """A button with a picture, and its name for those who cannot see or guess it."""
    return button(icon(name), act, value, aria_label=label, title=label, cls="square", **more)


def setting(**changes: object) -> str:
    """The value of a ``set`` action: parameters to change in the link. None removes one."""
    return json.dumps(changes, separators=(",", ":"))


def choice(
    label: str, name: str, options: Mapping[str | None, str], current: str | None, **also: object
) -> Markup:
    """Buttons side by side that set the parameter ``name``; one of them is pressed."""
    buttons = (
        button(
            math(text),
            "set",
            setting(**{name: value}, **also),
            aria_pressed=str(value == current).lower(),
            testid=f"{name}-{value or 'default'}",
        )
        for value, text in options.items()
    )
    return tag("div", buttons, cls="choice", role="group", aria_label=label)


def toggle(label: str, name: str, on: bool, **also: object) -> Markup:
    """A button that turns the flag ``name`` on and off."""
    value = setting(**{name: None if on else 1}, **also)
    return button(math(label), "set", value, aria_pressed=str(on).lower(), testid=name)


def slider(text: str, name: str, meaning: str, value: int, values: range) -> Markup:
    """A handle that sets the parameter ``name`` as it is dragged."""
    handle = tag(
        "input",
        type="range",
        min=values[0],
        max=values[-1],
        data_slides=name,
        data_shows=value,
        aria_label=meaning.capitalize(),
        testid=f"slider-{name}",
    )
    return tag("div", tag("span", math(text)), handle, cls="slider", key=name)


def plot_holder(description: str, nudges: str | None = None) -> Markup:
    """The place for the screen's Bokeh plot. The arrow keys send the action ``nudges``."""
    return tag(
        "div",
        cls="plot",
        data_own=True,
        role="group",
        aria_label=f"{description} The arrow keys choose a point." if nudges else description,
        data_nudges=nudges,
        tabindex=0 if nudges else None,
        key="plot",
        testid="plot",
    )


@lru_cache(maxsize=256)
def _option(value: str, text: str) -> Markup:
    return tag("option", text, value=value)


def _options(options: Options) -> list[Markup]:
    return [_option(value, text) for value, text in options]


def menu(
    label: str, act: str, options: Options | Mapping[str, Options], current: str = ""
) -> Markup:
    """A drop-down list, perhaps under headings. With no ``current``, it shows its ``label``."""
    if isinstance(options, Mapping):
        items = [tag("optgroup", _options(group), label=name) for name, group in options.items()]
    else:
        items = _options(options)
    if not current:
        items.insert(0, tag("option", label, value="", disabled=True, hidden=True))
    return tag(
        "select",
        items,
        data_choose=act,
        data_shows=current,
        aria_label=label,
        testid=label.lower().replace(" ", "-"),
        cls=None if current else "prompt",
    )


#: The padding and borders of a text box, and room for its caret.
_BOX_EDGES = "0.8em + 4px"


def text_box(label: str, name: str, value: object, width: float = 3, lines: bool = False) -> Markup:
    """A labelled box, ``width`` characters wide. With ``lines``, a paste keeps its line breaks.

    A very long value is left out, since a browser can take minutes to set it. The box then keeps
    that value unless something is typed.
    """
    is_long = len(str(value)) > TEXT_LIMIT
    box = tag(
        "textarea" if lines else "input",
        rows=1 if lines else None,
        wrap="off" if lines else None,
        name=name,
        data_shows="" if is_long else value,
        data_keeps=is_long,
        placeholder="too long to show" if is_long else None,
        style=f"width:calc({width}ch + {_BOX_EDGES})",
        testid=f"field-{name}",
        autocomplete="off",
        autocapitalize="off",
        spellcheck="false",
    )
    return tag("label", tag("span", math(label)), box, cls="field")


def form(*fields: Content, act: str = "fields", submit: str | None = "Go") -> Markup:
    """Fields that are sent together, by Enter or by a button."""
    return tag(
        "form", fields, submit and tag("button", submit, testid=f"{act}-go"), data_submit=act
    )


def card(
    title: Content, *content: Content, aside: Content = None, cls: str = "", **more: object
) -> Markup:
    """A titled box for the side. One of the class ``presented`` stays in sight when presenting."""
    folder = tag("button", title, type="button", data_fold=True)
    head = tag("header", tag("h2", folder), tag("div", aside, cls="aside")) if title else None
    return tag("section", head, content, cls=f"card {cls}".strip(), **more)


def facts(*rows: tuple[str, Content]) -> Markup:
    """A table of names and values."""
    cells = ((tag("dt", math(name)), tag("dd", value)) for name, value in rows)
    return tag("dl", cells, cls="facts")


def note(text: str, cls: str = "", **attributes: object) -> Markup:
    """A remark in smaller type."""
    return tag("p", math(text), cls=f"note {cls}".strip(), **attributes)


def pager(name: str, page: int, pages: int | None, what: str, more: bool = False) -> Markup:
    """Back and next for the parameter ``name``, from 1. With no ``pages``, ``more`` decides."""
    if page == 1 and (pages == 1 or (pages is None and not more)):
        return NOTHING

    def turn(sign: str, word: str, to: int, off: bool) -> Markup:
        value = setting(**{name: to})
        label = f"{word} page of {what}"
        return icon_button(sign, label, "set", value, disabled=off, testid=f"{name}-{sign}")

    where = tag("span", f"{page:,} / {pages:,}" if pages else f"page {page:,}")
    last = page >= pages if pages else not more
    buttons = turn("back", "Previous", page - 1, page == 1), turn("next", "Next", page + 1, last)
    return tag("span", buttons[0], where, buttons[1], cls="pager")


def file_button(label: Content, title: str | None = None) -> Markup:
    """A button that opens a file."""
    return tag(
        "label",
        label,
        tag("input", type="file", aria_label=title, title=title, testid="file"),
        cls="file",
    )


def sheet(title: Content, *content: Content, cls: str | None = None) -> Markup:
    """What the dialog holds: a title, the button that closes it, and ``content``."""
    close = tag(
        "button",
        icon("close"),
        type="button",
        cls="square",
        data_close=True,
        aria_label="Close",
        testid="close",
    )
    heading = tag("header", tag("h2", title, id="sheet-title"), close, data_sheet=cls)
    return join(heading, content)


def lazy_picture(fragment: str) -> Markup:
    """A place for a small picture of a link's screen. The page asks for it when it is in sight."""
    return tag(
        "span",
        cls="miniature",
        data_own=True,
        data_picture=fragment,
        key=fragment,
        aria_hidden="true",
    )
