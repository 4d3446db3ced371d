"""A caption stands alone, and a line does not break inside a short formula."""

import re

import pytest
from headless import Elements, Headless
from hypothesis import given
from hypothesis import strategies as st

from schubert_viz.notation.html import SHORT_FORMULA, _run_html, math_html
from schubert_viz.notation.runs import runs
from schubert_viz.resources import STATIC


def kept_whole(html):
    return [e["text"] for e in Elements(html).all if e.get("class") == "whole"]


@pytest.mark.parametrize("step", range(6))
def test_a_caption_of_counting_lines_names_what_it_speaks_of(step):
    caption = Headless(f"#products?mode=counting&step={step}").regions["caption"]
    text = re.sub("<[^>]*>", "", caption)
    assert not re.search(r"These|Those|th(at|e) surface", text)
    assert ("a surface" in text) == (step >= 3)


@pytest.mark.parametrize(
    ("text", "formulas"),
    [
        ("Multiply by 1 − xᵢ, since t + 1 < i.", ["1 − xᵢ,", "t + 1 < i."]),
        ("Take t_{a + 1} = 2 now", ["ta + 1 = 2"]),
        ("It is x₁ + x₂ + x₃ + x₄ + x₅ here.", []),
        ("Press + or − to zoom.", []),
    ],
)
def test_only_a_short_formula_is_kept_whole(text, formulas):
    assert kept_whole(math_html(text)) == formulas


PIECES = ["a", "x₁²", "1", " ", " + ", " < ", "word", "_{i + 1}", "^{", "}", "&", ",", "  "]


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join))
def test_marking_formulas_changes_nothing_else(text):
    def unmarked(html):
        return re.sub("</?bdi[^>]*>", "", html)

    html = math_html(text)
    assert unmarked(html) == unmarked("".join(map(_run_html, runs(text))))
    assert all(len(formula) <= SHORT_FORMULA for formula in kept_whole(html))


@pytest.mark.parametrize(
    ("link", "count"),
    [("#rc?w=132&lesson=start&at=6", "6 of 6"), ("#towers?mode=hook&practice=7", "of set 7")],
)
def test_the_strip_may_break_before_its_count_but_not_within_it(link, count):
    assert f" <small>{count}</small></h2>" in Headless(link).regions["lesson"]
    css = (STATIC / "css" / "8-class.css").read_text("utf-8")
    assert re.search(r"\.lesson h2 small \{[^}]*white-space: nowrap", css)
