"""Long results can be read to their end, and working that is shown adds up."""

import re

import pytest
import sympy
from headless import Elements, Headless
from oracle import lr_schubert, perm

from schubert_viz import Permutation, Polynomial, double_schubert, parse_polynomial


def pages(page, name, region):
    yield page.regions[region]
    while (turn := page.find(f"{name}-next")) and "disabled" not in turn[0]:
        page.click(f"{name}-next")
        yield page.regions[region]


def whole_result(fragment):
    page = Headless(f"#polynomials?mode=algebra&{fragment}")
    texts = [page.text("value") for _ in pages(page, "fp", "figure")]
    assert len(texts) > 1
    assert all(text.endswith("⋯") for text in texts[:-1])
    return "".join(texts).replace("⋯", "")


@pytest.mark.parametrize("w", ["2135764", "4137652"])
def test_every_term_of_a_long_factorisation_can_be_reached(w):
    assert parse_polynomial(whole_result(f"w={w}&do=factor")) == lr_schubert(perm(w))


def test_every_term_of_a_long_substitution_can_be_reached():
    text = whole_result("w=14532&double=1&do=substitute&values=x1%3D1%2F2")
    top, bottom = text.split("/")
    expected = double_schubert(perm("14532")).to_sympy().subs("x1", sympy.Rational(1, 2))
    assert sympy.expand(parse_polynomial(top).to_sympy() / int(bottom) - expected) == 0


def test_every_term_of_a_long_coefficient_can_be_reached():
    page = Headless("#products?mode=symmetric&p=x1^12&n=4")
    page.send("step", "last")
    index = next(k for k, e in enumerate(page.find("product-term")) if "terms]" in e["text"])
    page.click("product-term", index)
    text = "".join(page.text("coefficient") for _ in pages(page, "ep", "side"))
    shown = parse_polynomial(text.replace("+\u00a0⋯", "").replace("⋯", "").replace("e", "x"))
    w = perm(page.session.link.get("pick"))
    assert shown == page.session.screen.playhead.step.highlight.total[w]
    assert page.find("product-term")[index]["text"].startswith(f"[{len(shown)} terms]")


def test_the_terms_that_are_not_struck_out_add_up_to_the_divided_difference():
    longest, partly_cancelled = Permutation([5, 4, 3, 2, 1]), 0
    for u in map(perm, ("1432", "12543", "13254", "15423", "15432", "21534", "21543")):
        for i in u.descents:
            word = "".join(map(str, (*next((longest * u).reduced_words()), i)))
            w = u.swap(i, i + 1)
            page = Headless(f"#polynomials?w={w}&n=5&word={word}&step={len(word)}")
            kept, struck = [], []
            for html in pages(page, "page", "figure"):
                for e in Elements(html).all:
                    if e.get("class") in ("term new", "term gone"):
                        (kept if "new" in e["class"] else struck).append(
                            parse_polynomial(e["text"])
                        )
            assert Polynomial.sum(kept) == lr_schubert(w)
            partly_cancelled += any(lr_schubert(w).coefficient(*p.monomials()[0]) for p in struck)
    assert partly_cancelled


def test_one_term_has_one_coefficient():
    caption = Headless("#products?w=21&u=21").regions["caption"]
    assert "1 term, with coefficient 1." in re.sub("<[^>]*>", "", caption)
