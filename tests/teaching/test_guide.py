"""The finder, the glossary, and what each mode says of itself."""

import re
from itertools import permutations
from math import dist, factorial, prod

import pytest
from headless import Elements, Headless

from schubert_viz import Permutation, algorithms
from schubert_viz.draw.lines import given_lines, transversals
from schubert_viz.ui.glossary import GLOSSARY
from schubert_viz.ui.views import VIEWS

MODES = {f"#{view}?mode={mode.key}": mode for view, mode in VIEWS.modes()}
#: Words of the subject, each with the entry that must explain it. Kept apart from the glossary.
JARGON = {
    r"\bcodes?\b": "lehmer-code", r"descent|ascent": "descent", r"\bcovers?\b": "cover",
    "reduced word": "reduced-word", "compatible sequence": "compatible-sequence",
    "h₂(?!,)": "complete-symmetric-polynomial", "rothe diagram": "rothe-diagram",
    "(?<!k-)ladder": "ladder-move", "chute": "chute-move", "strand": "strand", "elbow": "crossing",
    "top slide": "slide", "flight": "flight", r"\bhook\b(?! number)": "hook",
    "critical": "schubert-path", "inversion": "inversion", "partition": "partition",
    r"(?<!greene )tableau": "tableau", "schur polynomial": "schur-polynomial",
    "vexillary": "vexillary",
    "dominant": "dominant", "grassmannian": "grassmannian", "poset": "poset",
    "divided difference": "divided-difference", "staircase monomial": "staircase-monomial",
    "longest permutation": "longest-permutation", "bruhat order": "bruhat-order",
    "elementary symmetric": "elementary-symmetric-polynomial", r"\blength\b": "length",
    "leading (term|monomial)": "leading-term", "monk’s rule": "monks-rule",
    "littlewood": "littlewood-richardson-rule", "kohnert move": "kohnert-move",
    r"(?<!k-)droop": "droop", "k-droop": "k-droop", r"\bbumps?\b(?!.*row)": "bump",
    "demazure": "demazure-product", "grothendieck": "grothendieck-polynomial", "mitosis": "mitosis",
    "crystal": "crystal", "key polynomial": "key-polynomial", "pivot": "transition",
    "edelman": "edelman-greene-tableau", "stanley": "stanley-function", "puzzle": "puzzle",
    "polytope": "newton-polytope", "quantum": "quantum-schubert-polynomial",
    "zero-one": "zero-one-polynomial",
}  # fmt: skip


def within(html, testid):
    return [e for e in Elements(str(html)).all if e.get("data-testid") == testid]


def found(query):
    return within(Headless().send("search", query)["refreshed"], "found")


@pytest.mark.parametrize("fragment", MODES)
def test_a_mode_explains_itself_and_every_term_that_it_uses(fragment):
    page = Headless(fragment)
    page.send("example", next(iter(MODES[fragment].examples)))
    page.send("step", "3")
    sheet = page.send("dialog", "about")["dialog"]
    for part in ("matters", "works"):
        assert 40 < len(within(sheet, part)[0]["text"]) < 260
    words = {e["data-value"].removeprefix("define ") for e in within(sheet, "define")}
    clickable = {e["data-value"][7:] for e in page.elements if e.get("class") == "word"}
    assert clickable <= words <= GLOSSARY.keys()
    if fragment.startswith("#debug"):
        assert "lehmer-code" not in words
        return
    paper, place = MODES[fragment].about.source
    reference = within(sheet, "reference")[0]["text"]
    assert reference.startswith(f"{paper.authors}, {paper.work}")
    assert f"{place}." in reference
    assert ", ." not in reference
    html = " ".join(page.regions[name] for name in ("heading", "lead", "caption", "side"))
    text = re.sub(r"<[^>]*>", "", re.sub(r"</(p|dt|dd|li|h2|b|div)>", " ", html)).lower()
    jargon = JARGON | ({"elbow": "blank-and-elbow"} if fragment.startswith("#bumpless") else {})
    if fragment.startswith("#polynomials"):
        jargon = {word: "littles-bump" if key == "bump" else key for word, key in jargon.items()}
    assert {key for word, key in jargon.items() if re.search(word, text)} <= words


@pytest.mark.parametrize("key", GLOSSARY)
def test_a_term_is_worked_on_any_permutation(key):
    term = GLOSSARY[key]
    large = [range(40, 0, -1), [*range(1, 21), *range(40, 20, -1)]]
    for line in [*permutations(range(1, 5)), *large]:
        if (w := Permutation(line)).length:
            assert term.worked(w).endswith(".")
            assert len(term.worked(w)) < 700
            assert term.picture is None or len(w) > 4 or term.picture(w).shapes
    for w in ("1", "25314"):
        sheet = Headless(f"#rc?w={w}").send("dialog", f"define {key}")["dialog"]
        assert not re.search(r"[_^]\{", within(sheet, "definition")[0]["text"])
    assert term.worked(Permutation([2, 5, 3, 1, 4])) != term.worked(Permutation([2, 1]))


@pytest.mark.parametrize(
    ("key", "worked"),
    [
        ("lehmer-code", "The code of 25314 is 1 3 1, and then zeros. Entry 2 is 3"),
        ("descent", "2 (5 > 3) and 3 (3 > 1)"),
        ("cover", "given by 52314, 35214"),
        ("inverse", "The inverse is 41352."),
        ("complete-symmetric-polynomial", "h₂ = x₁² + x₁x₂ + x₁x₃ + x₂² + x₂x₃ + x₃²"),
    ],
)
def test_worked_examples(key, worked):
    sheet = Headless("#rc?w=25314").send("dialog", f"define {key}")["dialog"]
    assert worked in within(sheet, "worked")[0]["text"]


def test_the_finder_lists_every_mode_with_a_picture_and_opens_it():
    page = Headless("#rc?w=2413")
    sheet = page.send("dialog", "find")["dialog"]
    results = within(sheet, "found")
    assert len(results) == len(MODES)
    for result in results:
        page.send(result["data-act"], result["data-value"])
        assert page.error is None
        assert page.find("heading")[0]["text"].startswith(result["text"][:8])
    requests = [e["data-picture"] for e in Elements(sheet).all if "data-picture" in e]
    pictures = [page.send("picture", request)["picture"] for request in requests]
    assert all(p.startswith("<svg") and "data-act" not in p for p in pictures)
    assert len(pictures) == len(MODES)


def test_monks_rule_appears_together():
    sections = Elements(Headless().send("dialog", "find")["dialog"]).all
    (monk,) = (e for e in sections if e["tag"] == "section" and "Monk’s rule" in e["data-key"])
    assert all(tab in monk["text"] for tab in ("RC-graphs", "Towers", "Products"))


@pytest.mark.parametrize(
    ("query", "first", "also"),
    [
        ("Littlewood", "products schur", "define littlewood-richardson-rule"),
        ("pipe dreams", "rc moves", "pipe-dreams"),
        ("Lehmer code", "polynomials codes", "define lehmer-code"),
        ("monk's rule", "products monk", "towers monk"),
        ("COSKUN taskin hook", "towers hook", "towers flight"),
        ("h2", "define complete-symmetric-polynomial", "tower-pieri"),
        ("puzzles", "products schur", "define puzzle"),
        ("key polynomial", "rc crystal", "define key-polynomial"),
        ("quantum cohomology", "products quantum", "products product"),
        ("RSK", "rc schensted", "rc schensted"),
    ],
)
def test_searching(query, first, also):
    values = [result["data-value"] for result in found(query)]
    assert values[0] == first
    assert also in values


def test_a_search_stays_text():
    html = Headless().send("search", "<img src=x onerror=1>" * 1000)["refreshed"]
    assert "<img" not in html
    assert within(html, "none-found")


@pytest.mark.parametrize(("k", "n"), [(k, n) for n in range(2, 9) for k in range(1, n)])
def test_counting_subspaces_agrees_with_the_hook_length_formula(k, n):
    hooks = prod(i + j + 1 for i in range(k) for j in range(n - k))
    assert algorithms.count_subspaces(k, n).result == factorial(k * (n - k)) // hooks


def test_the_drawn_lines_really_meet():
    lines = list(transversals())
    assert len(lines) == algorithms.count_subspaces(2, 4).result
    for transversal, points in lines:
        for given, point in zip(given_lines(), points, strict=True):
            for a, b in (given, transversal):
                assert dist(a, point) + dist(point, b) == pytest.approx(dist(a, b))
