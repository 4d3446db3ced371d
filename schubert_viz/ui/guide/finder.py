"""The finder: every mode under the question that it answers, and a search of everything."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from markupsafe import Markup

from ...notation.text import quoted
from ..core.about import Topic
from ..core.markup import Content, math, tag
from ..core.mode import Mode, Views
from ..glossary import GLOSSARY
from ..lessons.library import built_in
from ..parts.controls import button, lazy_picture, note, sheet
from .pictures import picture_request

#: The most characters of a search that count.
_QUERY_LIMIT = 100
#: What a word is worth in a title, among the other names, and in a sentence.
_WEIGHTS = 8, 4, 1
_IGNORED = {"the", "a", "an", "of", "s", "what", "is", "how", "to", "do", "does", "i"}
#: Names of tools that are likelier to be meant as mathematics.
_ALSO_MATHEMATICS = {"code", "keys", "slides", "mode", "full", "sympy", "practice", "practise"}

#: Each has its action and value, its title and sentence, and its other names. The action
#: ``display`` is the page's own, and never comes to Python.
_TOOLS = (
    ("lecture", "open", "Build a lecture", "Make slides of any screens, with your own questions.",
     "worksheet quiz beamer slides teacher homework lesson editor"),
    ("dialog", "lessons", "Predict and practise", "Predict is under every trace; practice is here.",
     "practice quiz exercises problems"),
    ("dialog", "export", "Export", "Save this drawing, its trace or its formulas.",
     "latex tikz svg png sage macaulay2 sympy mathematica figure download"),
    ("dialog", "share", "Share", "Get this screen’s link, its QR code, or the code to embed it.",
     "link QR code embed iframe url address copy send hand out"),
    ("display", "present", "Present", "Fill the screen, for a projector. A clicker then steps.",
     "presentation presenting fullscreen full screen projector clicker pointer pen slideshow"),
    ("dialog", "offline", "Use it offline", "The site saves itself, and then needs no network.",
     "offline wifi wi-fi network internet install save"),
    ("display", "theme", "Light or dark", "Switch between the light and the dark colours.",
     "theme dark mode night colours colors"),
    ("dialog", "keys", "Keys", "List what each key does.",
     "keyboard shortcuts hotkeys help undo redo"),
    ("dialog", "lessons", "Lessons", "Follow the course, or open a teacher’s lesson file.",
     "course tutorial learn progress"),
    ("dialog", "about", "Why?", "See what this mode is for, its source and its words.",
     "about explain source reference cite help"),
)  # fmt: skip


class Entry(NamedTuple):
    """Something that can be found."""

    heading: str
    html: Markup
    #: The words of its title, its other names, and its sentences.
    words: tuple[list[str], ...]


def _words(text: str) -> list[str]:
    """Lower case, with no accents, so that “coskun” finds Coşkun and “h2” finds h₂."""
    plain = unicodedata.normalize("NFKD", text.casefold().replace("ı", "i"))
    return re.findall(r"[^\W_]+", "".join(c for c in plain if not unicodedata.combining(c)))


def _entry(heading: str, html: Markup, *texts: str) -> Entry:
    return Entry(heading, html, tuple(map(_words, texts)))


def _result(act: str, value: str, title: str, where: str, sentence: str, *image: Content) -> Markup:
    words = tag("span", tag("b", title), " ", tag("small", where), tag("span", math(sentence)))
    chosen = button((image, words), act, value, testid="found")
    if act == "display":
        own = {"data_display": value, "data_close": True, "testid": "found"}
        chosen = tag("button", words, type="button", **own)
    return tag("li", chosen, key=f"{act} {value} {title}")


def _mode_entry(views: Views, view: str, mode: Mode) -> Entry:
    about, image = mode.about, lazy_picture(picture_request(view, mode))
    html = _result(
        "visit", f"{view} {mode.key}", mode.title, views.titles[view], mode.purpose, image
    )
    names = f"{about.also} {about.topic.heading} {'practice practise' if mode.drill else ''}"
    authors = about.source[0].authors if about.source else ""
    sentences = f"{mode.purpose} {about.matters} {views.titles[view]} {authors}"
    return _entry(about.topic.question, html, mode.title, names, sentences)


@cache
def _modes(views: Views) -> list[Entry]:
    in_order = sorted(views.modes(), key=lambda pair: list(Topic).index(pair[1].about.topic))
    return [_mode_entry(views, view, mode) for view, mode in in_order]


@cache
def _others() -> list[Entry]:
    def entries() -> Iterator[Entry]:
        for name, lesson in built_in().items():
            opening = lesson.steps[0].text.partition(". ")[0].rstrip(".") + "."
            html = _result("lesson", name, lesson.title, "Lesson", opening)
            text = " ".join(step.text for step in lesson.steps)
            yield _entry("Lessons", html, lesson.title, "lesson tutorial course", text)
        for key, term in GLOSSARY.items():
            first = term.meaning.partition(". ")[0].rstrip(".") + "."
            html = _result("dialog", f"define {key}", term.title, "Glossary", first)
            names = f"{term.forms} {term.symbols} glossary definition"
            yield _entry("Words", html, term.title, names, term.meaning)

        for act, value, title, sentence, names in _TOOLS:
            html = _result(act, value, title, "Tool", sentence)
            yield _entry("Tools", html, title, names, sentence)

    return list(entries())


def _score(entry: Entry, query: list[str]) -> int:
    """0 unless every word of the query starts one of the entry's, give or take a plural."""
    # The first of its other names is the one that it best deserves.
    total = int(any(name.startswith(query[0]) for name in entry.words[1][:1]))
    for wanted in query:
        stem = wanted.removesuffix("s") if len(wanted) > 3 else wanted
        weights = zip(_WEIGHTS, entry.words, strict=True)
        best = next((n for n, words in weights if any(w.startswith(stem) for w in words)), 0)
        if not best:
            return 0
        total += best
    return total


def _ranked(entries: list[Entry], query: list[str]) -> list[Entry]:
    scored = sorted(((_score(entry, query), entry) for entry in entries), key=lambda pair: -pair[0])
    return [entry for score, entry in scored if score]


def _is_tool_named(entry: Entry, query: list[str]) -> bool:
    """Whether the query names a tool, which then comes before modes that merely use the word."""
    names = {*entry.words[0], *entry.words[1]}
    is_mathematics = set(query) <= _ALSO_MATHEMATICS
    return entry.heading == "Tools" and names.issuperset(query) and not is_mathematics


def _found(views: Views, query: list[str]) -> dict[str, list[Entry]]:
    """The entries under their headings. In a search, the best come first."""
    entries = _modes(views)
    if query:
        others = _ranked(_others(), query)
        named = [entry for entry in others if _is_tool_named(entry, query)]
        entries = [*named, *_ranked(entries, query), *(e for e in others if e not in named)]
    groups: dict[str, list[Entry]] = {}
    for entry in entries:
        groups.setdefault(entry.heading, []).append(entry)
    return groups


def finder_sheet(views: Views, text: str) -> Markup:
    """The sheet, showing what ``text`` finds."""
    words = _words(text[:_QUERY_LIMIT])
    groups = _found(views, [word for word in words if word not in _IGNORED] or words)
    box = tag(
        "input",
        role="searchbox",
        enterkeyhint="go",
        placeholder="Littlewood, pipe dream, Lehmer code…",
        aria_label="Find a mode, a lesson, a word or a tool",
        autocomplete="off",
        autocapitalize="off",
        spellcheck="false",
        data_sends="search",
        data_focus=True,
        key="find",
        testid="find",
    )
    results: Content = [
        tag("section", tag("h3", heading), tag("ul", [e.html for e in entries]), key=heading)
        for heading, entries in groups.items()
    ]
    if not groups:
        results = note(
            f"Nothing is found by {quoted(text)}. Try another word.", testid="none-found"
        )
    listing = tag("div", results, cls="results few" if words else "results", key="results")
    return sheet("Find", box, listing, cls="finder")
