"""A noun agrees with the number before it, on every screen and in what a screen reader says."""

import re
from html import unescape

import pytest
from headless import Headless

from schubert_viz.ui.core.fields import Choice, Flag, Number
from schubert_viz.ui.views import VIEWS

MODES = {f"#{view}?mode={mode.key}": mode for view, mode in VIEWS.modes()}
SMALL = "1", "21", "132", "231", "312"
#: The things that the page counts.
REGULAR = """
    answer blank bump cell chain character column component crossing descent diagram dot dream edge
    elbow factor graph group inversion letter level line move page pair part permutation piece pipe
    place point problem product puzzle question row sample shape step strand swap term tile tower
    triangle variable way word
"""
NOUNS = {
    **{noun: noun + "s" for noun in REGULAR.split()},
    "box": "boxes",
    "child": "children",
    "class": "classes",
    "entry": "entries",
    "leaf": "leaves",
    "tableau": "tableaux",
    "vertex": "vertices",
}
#: A number that names a thing, as in "strand 1 leaves", counts nothing.
NAMING = re.compile(
    rf"\b(?:{'|'.join([*NOUNS, *NOUNS.values()])}|[=+−]|\d+ (?:and|to|or)) $", re.IGNORECASE
)
ADJECTIVES = "more|new|other|empty|random|reduced|standard|pipe|bumpless pipe|skew"
COUNT = re.compile(
    rf"(?<![\w,.⁻/])(\d[\d,]*)(?<!,)[ \u00a0](?:(?:{ADJECTIVES}) )?(?:rc-)?([a-z]+)(?![\w-])"
)
SPOKEN = re.compile(r'(?:aria-label|aria-valuetext|data-hint|title|alt|placeholder)="([^"]*)"')


def disagreements(text):
    for found in COUNT.finditer(text):
        wrong = NOUNS.values() if found[1] == "1" else NOUNS
        if found[2] in wrong and not NAMING.search(text[: found.start()][-20:]):
            yield text[max(found.start() - 30, 0) : found.end() + 20]


def texts(html):
    """The text of some HTML, with a bar wherever a block ends, and of its labels and hints."""
    for part in (html, *map(unescape, SPOKEN.findall(html))):
        yield unescape(re.sub(r"<[^>]*>", "|", re.sub(r"</?(span|b|i|a)\b[^>]*>", "", part)))


def everything_said(page):
    """The screen at its first, second and last step, and the caption of every step."""
    yield from page.regions.values()
    if head := page.session.screen.playhead:
        yield from (step.caption for step in head.trace.steps[:300])
        for step in (1, len(head.trace.steps) - 1):
            yield from page.send("step", str(step))["regions"].values()


def changes(mode):
    """Nothing, and then each switch turned and each number at its least, as parts of a link."""
    yield ""
    for field in mode.fields:
        if isinstance(field, Number):
            yield f"&{field.name}={field.least}"
        elif isinstance(field, Flag):
            yield f"&{field.name}=1"
        elif isinstance(field, Choice):
            yield from (f"&{field.name}={value}" for value in field.options if value)


@pytest.mark.parametrize(
    ("html", "is_wrong"),
    [
        ("<p>It has <b>1</b> cells.</p>", True),
        ('<svg aria-label="A diagram with 1 rows"></svg>', True),
        ("<p>and 2 more term</p>", True),
        ("<p>1,000 pipe dream</p>", True),
        ("<p>1 cell, 21 cells and 1,001 pipe dreams</p>", False),
        ("<p>Strand 1 leaves at column 2.</p>", False),
    ],
)
def test_the_search_finds_what_it_should(html, is_wrong):
    assert any(wrong for text in texts(html) for wrong in disagreements(text)) == is_wrong


@pytest.mark.parametrize("fragment", MODES)
def test_every_count_agrees_with_its_noun(fragment):
    page, said = Headless(fragment), set()
    for name in MODES[fragment].examples:
        page.send("example", name)
        said.update(everything_said(page))
    for change in changes(MODES[fragment]):
        for w in SMALL[: 2 if change else None]:
            page.send("open", f"{fragment}&w={w}{change}")
            said.update(everything_said(page))
    assert {
        wrong for html in said for text in texts(html) for wrong in disagreements(text)
    } == set()


def test_one_factor_that_is_left_out_is_singular():
    page = Headless("#bumpless?w=653421&double=1")
    assert "and 2 more factors" in page.regions["side"]
    page.send("open", "#bumpless?w=563421&double=1")
    assert re.search(r"and 1 more factor\b", page.regions["side"])
