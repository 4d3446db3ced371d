"""A word links to the meaning that it has in its sentence."""

import re
from collections import defaultdict
from functools import cache

import pytest
from claims import MODES
from headless import Elements, Headless

from schubert_viz.ui.core.markup import math
from schubert_viz.ui.glossary import GLOSSARY
from schubert_viz.ui.glossary.linking import linked
from schubert_viz.ui.guide.explaining import related_terms
from schubert_viz.ui.lessons.library import built_in, opened_link
from schubert_viz.ui.views import VIEWS

#: Words with several meanings, in mathematics or in English. For each, the entries to which it may
#: link, and a pattern for the modes in which it has that meaning. Kept apart from the glossary.
MEANINGS = {
    "bump(ed|ing)?": {
        "bump": "rc/(grothendieck|tiles)|bumpless/.*",
        "insertion": "rc/(insert|reverse|bijection|pieri)",
        "schensted-insertion": "rc/schensted",
        "littles-bump": "polynomials/little|rc/random",
    },
    "reduced": {
        "bump": "rc/(grothendieck|tiles)|bumpless/.*",
        "reduced-word": "rc/(words|cut|crystal)|(towers|polynomials)/.*",
    },
    "shape": {
        "partition": "rc/(tableau|schensted|crystal)|polynomials/(transition|little|conjugate)"
        "|products/(schur|grassmannian|counting)"
    },
    "e[₀-₉ij]": {
        "crystal": "rc/crystal",
        "elementary-symmetric-polynomial": "rc/pieri|towers/pieri|products/.*",
    },
    "pipe dream": {"rc-graph-or-pipe-dream": "(rc|debug)/.*", "bumpless-pipe-dream": "bumpless/.*"},
    "elbow": {"crossing": "(rc|debug)/.*", "blank-and-elbow": "bumpless/.*"},
    "schur function": {
        "stanley-function": "polynomials/.*",
        "schur-polynomial": "(rc|products)/.*",
    },
    "staircase": {"staircase-monomial": "polynomials/.*"},
    "insertion": {"insertion": "rc/(insert|reverse|bijection|pieri)"},
    "key|component": {"key-polynomial": "rc/crystal", "crystal": "rc/crystal"},
    "sample|uniform": {"uniform-sample": "rc/random"},
    "slide": {"slide": "towers/.*"},
    "code": {"lehmer-code": "(?!debug).*"},
}


def links_in(html):
    words = (e for e in Elements(html).all if e.get("class") == "word")
    return [(e["text"], e["data-value"].removeprefix("define ")) for e in words]


def screens_of(mode):
    """The sheet, and each example at the first use of each rule."""
    page = Headless("#{}?mode={}".format(*mode.split("/")))
    yield page.send("dialog", "about")["dialog"]
    seen = set()
    for example in MODES[mode].examples:
        page.send("example", example)
        head = page.session.screen.playhead
        yield from (page.regions[name] for name in ("lead", "caption", "side"))
        for index, step in enumerate(head.trace.steps if head else ()):
            if step.rule not in seen:
                seen.add(step.rule)
                page.send("step", str(index))
                yield from (page.regions[name] for name in ("lead", "caption", "side"))


@cache
def everything_said():
    """The HTML of every mode's sheet and examples, and of every lesson, each with its mode."""
    said = {(mode, html) for mode in MODES for html in screens_of(mode)}
    for lesson in built_in().values():
        for at, step in enumerate(lesson.steps, 1):
            link = opened_link(lesson, at)
            key = VIEWS[link.view].mode(link).key
            said.add((f"{link.view}/{key}", linked(math(step.text), link.view, key)))
    return said


def test_every_link_has_a_meaning_that_its_word_has_in_that_mode():
    others, used = defaultdict(set), set()
    for mode, html in everything_said():
        for text, key in links_in(html):
            word = text.lower().removesuffix("s")
            form = next((form for form in MEANINGS if re.fullmatch(form, word)), None)
            if form:
                assert re.fullmatch(MEANINGS[form].get(key, ""), mode), (mode, text, key)
                used.add(key)
            else:
                others[word].add(key)
    assert {word: keys for word, keys in others.items() if len(keys) > 1} == {}
    assert set(MEANINGS["bump(ed|ing)?"]) | {"crystal", "partition"} <= used


def test_no_count_of_one_has_a_plural():
    """Here 1 must start a phrase, as a count does. In "row 1 ends" it names something."""
    counts = r"(?:^|[.:,;] |\b(?:has|with|of|and|in|makes|gains|loses|all|the|are) )1 ([a-z]+s)\b"
    verbs = {"is", "has", "was", "as", "gives", "ends", "less", "plus", "minus", "stands"}
    for mode, html in everything_said():
        spaced = re.sub(r"</(p|dt|dd|li|h2|div)>", r". \g<0>", str(html))
        text = Elements(f"<div>{spaced}</div>").all[0]["text"]
        assert set(re.findall(counts, text)) <= verbs, (mode, text)


@pytest.mark.parametrize(
    ("mode", "sentence", "keys"),
    [
        ("rc/insert", "It may bump others.", ["insertion"]),
        ("rc/schensted", "The letter 1 bumps 2.", ["schensted-insertion"]),
        ("rc/insert", "It extends Schensted’s insertion.", ["schensted-insertion"]),
        ("rc/random", "A Little bump matches them.", ["littles-bump"]),
        ("rc/tiles", "Erase the bumps, and see a fixed shape.", ["bump"]),
        ("rc/tiles", "Throw tiles on a staircase.", []),
        ("rc/moves", "Press a key for an inverse chute move.", ["chute-move"]),
        ("rc/crystal", "Then e₁ moves it.", ["crystal"]),
        ("rc/pieri", "Multiply by e₂.", ["elementary-symmetric-polynomial"]),
        ("rc/grothendieck", "An up elbow has a factor.", ["blank-and-elbow"]),
        ("bumpless/droops", "They reach every reduced one.", ["bump"]),
        ("towers/hook", "It moves as one shape.", []),
        ("debug/code", "Your code makes the bottom graph.", ["bottom-and-top-graph"]),
    ],
)
def test_one_sentence(mode, sentence, keys):
    assert [key for _, key in links_in(linked(math(sentence), *mode.split("/")))] == keys


def test_a_definition_is_read_in_its_own_language_wherever_it_is_opened():
    assert "elementary-symmetric-polynomial" not in related_terms("crystal")
    assert {"bump", "blank-and-elbow"} <= set(related_terms("grothendieck-polynomial"))
    assert "bump" not in related_terms("insertion")
    sheets = {
        Headless(f"#{view}").send("dialog", "define k-droop")["dialog"] for view in VIEWS.titles
    }
    assert len(sheets) == 1


def test_a_lesson_keeps_its_meanings_when_the_student_wanders():
    page = Headless()
    page.send("lesson", "grothendieck")
    page.send("mode", "insert")
    assert ("bump", "bump") in links_in(page.regions["lesson"])


@pytest.mark.parametrize("key", GLOSSARY)
def test_a_terms_own_title_links_to_it_once_it_is_typeset(key):
    term = GLOSSARY[key]
    view, _, mode = (term.home or term.views[0]).partition("/")
    assert key in dict(links_in(linked(math(term.title), view, mode))).values()


def test_the_glossary_names_only_places_that_exist():
    places = {*MODES, *VIEWS.titles}
    for term in GLOSSARY.values():
        named = [*term.views, *(place for group in term.places.values() for place in group)]
        assert {*named, term.home or term.views[0]} <= places, term.title
