"""The sheets that explain: what a mode is for, and what a word means."""

import re
from collections.abc import Iterable, Mapping
from html import escape

from markupsafe import Markup

from ...engine.errors import InputError
from ...engine.permutations import Permutation
from ...notation.links import Link
from ...notation.text import quoted
from ..core.about import Paper
from ..core.markup import Content, math, picture, tag
from ..core.scope import Scope
from ..glossary import GLOSSARY
from ..glossary.linking import linked, terms_in
from ..glossary.term import DRAWN_LETTERS
from ..lessons.library import built_in
from ..parts.controls import button, note, sheet

#: What a definition is worked on where w will not do.
_STAND_INS = Permutation([1, 4, 2, 5, 3]), Permutation([1, 3, 5, 2, 4])
_REGIONS_OF_WORDS = "heading", "lead", "banner", "caption", "controls", "side", "lesson", "toolbar"


def _prose(text: str, scope: Scope) -> Markup:
    return Markup(linked(math(text), scope.link.view, scope.mode.key))


def _words(keys: Iterable[str]) -> Content:
    buttons = [
        button(GLOSSARY[key].title, "dialog", f"define {key}", testid="define") for key in keys
    ]
    return tag("p", buttons, cls="chips")


def screen_terms(regions: Mapping[str, str], view: str, mode: str = "") -> list[str]:
    """The glossary's terms on a screen, those on its buttons and in its rules too."""
    html = " ".join(regions.get(name, "") for name in _REGIONS_OF_WORDS)
    html = re.sub(r"<select.*?</select>|</?button[^>]*>|</?label[^>]*>", " ", html, flags=re.DOTALL)
    return terms_in(html, view, mode)


def _reference(paper: Paper, place: str) -> Markup:
    date = f" ({paper.date})" if paper.date else ""
    where = f", {place}" if place else ""
    return tag("p", f"{paper.authors}, ", tag("cite", paper.work), f"{date}{where}.")


def _lessons_on(scope: Scope) -> list[Markup]:
    def opens_here(fragment: str) -> bool:
        link = Link.parse(fragment)
        return link.view == scope.link.view and scope.view.mode(link) is scope.mode

    return [
        button(f"Lesson: {lesson.title}", "lesson", name, testid="related-lesson")
        for name, lesson in built_in().items()
        if any(step.open and opens_here(step.open) for step in lesson.steps)
    ]


def about_sheet(scope: Scope, regions: Mapping[str, str]) -> Markup:
    """Why the mode matters and works, where it comes from, and the words on its screen."""
    mode, view = scope.mode, scope.link.view
    about = mode.about
    own = terms_in(escape(f"{mode.purpose} {about.matters} {about.works}"), view, mode.key)
    on_screen = screen_terms(regions, view, mode.key)
    sources = [_reference(*source) for source in (about.source, about.second_source) if source]
    practise = f"{view} {mode.key}"
    ways = [button("Practise", "practise", practise, testid="practise")] if mode.drill else []
    ways += _lessons_on(scope)
    parts: list[tuple[str, Content, str]] = [
        ("Why it matters", about.matters and _prose(about.matters, scope), "matters"),
        ("Why it works", about.works and _prose(about.works, scope), "works"),
        ("Source", sources, "reference"),
        ("Words", _words(dict.fromkeys([*on_screen, *own])), "words"),
        ("Learn it", ways and tag("p", ways, cls="chips"), "ways"),
    ]
    rows = [(tag("dt", name), tag("dd", body, testid=id_)) for name, body, id_ in parts if body]
    purpose = tag("p", _prose(mode.purpose, scope), cls="meaning")
    return sheet(mode.title, purpose, tag("dl", rows, cls="explained"))


def related_terms(key: str) -> list[str]:
    """The other terms that a definition uses. They are the same wherever it is opened."""
    term = GLOSSARY[key]
    view, _, mode = (term.home or term.views[0]).partition("/")
    return [other for other in terms_in(math(term.meaning), view, mode) if other != key]


def definition_sheet(scope: Scope, key: str, is_asking: bool) -> Markup:
    """A term, worked on w; but on another permutation while a question about w is open."""
    if key not in GLOSSARY:
        raise InputError(f"The glossary has no {quoted(key)}.")
    term, w, aside = GLOSSARY[key], scope.w, None
    if is_asking or not w.length:
        why = "A question is open" if is_asking else "The identity is too simple to show this"
        w = next(other for other in _STAND_INS if other != w)
        aside = note(f"{why}, so the example uses {w}.")
    image = picture(term.picture(w)) if term.picture and len(w) <= DRAWN_LETTERS else None
    return sheet(
        term.title,
        tag("p", math(term.meaning), cls="meaning", testid="definition"),
        tag("div", tag("p", math(term.worked(w)), testid="worked"), image, cls="worked"),
        aside,
        _words(related_terms(key)),
    )
