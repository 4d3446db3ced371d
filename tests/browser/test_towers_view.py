from collections import Counter

import pytest
from oracle import lr_schubert, perm
from playwright.sync_api import expect

from schubert_viz import Tower


def drawn(app):
    """The diagram, read off the positions of the squares on the page."""
    lefts = app.shapes('[data-key="cells"] > g').evaluate_all(
        "(cells) => cells.map((cell) => new DOMMatrix(cell.style.transform).e)"
    )
    counts = Counter(round(x / 40 + 0.5) for x in lefts)
    return Tower(counts[k] for k in range(1, max(counts, default=0) + 1))


def rule(app):
    return app["active-rule"].locator("b").all_text_contents()


def assert_polynomials_follow_the_drawing(moments):
    for _, text, diagram, *_ in moments:
        assert str(lr_schubert(diagram.permutation)).startswith(text.removesuffix(" + ⋯"))


def test_sliding_43413(app):
    app.open("#towers?w=1432").choose("mode", "slide").click("empty").enter("field-word", "43413")
    moments = app.play_through(drawn, rule, lambda app: app["current-letter"].all_text_contents())
    assert_polynomials_follow_the_drawing(moments)
    stops = [(m[2].heights, *m[4]) for m in moments if m[3] in (["Addition"], ["Deletion"])]
    assert stops == [
        ((0, 0, 0, 1), "4"), ((0, 0, 1, 1), "3"), ((0, 0, 2, 1), "4"), ((1, 0, 2, 1), "1"),
        ((1, 0, 2), "3"),
    ]  # fmt: skip
    assert moments[-3][0].startswith(
        "Slide s = 3 meets tower 3, with top slide t = 4. As s < t, it zigzags"
    )
    app.click("step-last").click("open-rc")
    assert app.text("one-line") == "21453"


@pytest.mark.parametrize(
    ("w", "i", "j", "name", "caption"),
    [
        ("21", 4, 5, "Direct", "tower 1, with top slide t = 1, and 1 + 1 < 4"),
        ("1423", 1, 2, "Broken(+)", "The tower gains 2 cells. The foot is left: 1 cell."),
        ("2341", 2, 4, "Shrunken", "2 ≤ 3 < 4: a shrunken pass, on as h₃,₄"),
        ("4321", 1, 3, "Broken(−)", "The tower loses 3 cells. The leg is left: 2 cells."),
        ("345612", 1, 2, "Zigzag", "2 < 4: a zigzag pass, on as h₂,₃"),
    ],
)
def test_a_hook_for_each_pass(app, w, i, j, name, caption):
    app.open(f"#towers?w={w}&mode=hook&i={i}&j={j}")
    moments = app.play_through(drawn, rule, lambda a: a.shapes('[data-key^="moving"] rect').count())
    assert_polynomials_follow_the_drawing(moments)
    assert caption in moments[1][0]
    assert moments[1][3:] == ([name], 2 * (j - i) + 1)
    assert moments[-1][2].permutation == perm(w).swap(i, j + 1)
    assert ("Theorem 4.1" in moments[-1][0]) == (moments[-1][2].size == perm(w).length + 1)


def test_example_5_1(app):
    app.open("#towers?mode=monk").choose("examples", "Example 5.1: seven terms")
    moments = app.play_through(drawn, rule, lambda app: app["product-term"].all_text_contents())
    assert_polynomials_follow_the_drawing([moments[0], moments[10]])
    kept = [moment for moment in moments if moment[3] == ["Keep"]]
    assert [len(moment[4]) for moment in kept] == [1, 2, 3, 4, 5, 6, 7]
    assert [moment[2].permutation.symbol for moment in kept] == moments[-1][4]
    assert "r = 0 fails" in next(moment[0] for moment in moments if moment[3] == ["Fail"])
    assert app.click("step-next").shapes('[data-key="signs"] > g').count() == 7


def test_the_pieri_tree(app):
    app.open("#towers?w=1264375&mode=pieri&k=3&m=2").click("step-last")
    assert (app["product-term"].count(), app["pruned"].count()) == (5, 4)
    assert "b = 4 was used at level 1" in app.click("pruned").text("step-caption")
    assert app.shapes('[data-key="cells"] text').filter(has_text=",").count() == 2
    app.click("rule-column").click("step-last")
    assert app.text("product-count") == "4 terms"
    app.click("product-term").click("use-result")
    assert app["permutation"].input_value() == "2461375"


def test_the_controls(app):
    app.open("#towers?w=1&mode=slide&word=43413")
    assert app.press("End").text("step-count") == "21 / 21"
    app["scrubber"].fill("7")
    expect(app["step-count"]).to_have_text("7 / 21")
    assert app.click("step-item", 17).text("step-count") == "17 / 21"
    app.expect_link("step=17")
    moment = app.moment()
    app.page.reload()
    assert app.ready().moment() == moment
    app["speed"].select_option("4")
    app.press("Space")
    expect(app["step-count"]).to_have_text("21 / 21")
    expect(app.page.locator(".app")).to_have_attribute("data-playing", "false")
    app.click("step-play").click("step-play")
    paused = app.text("step-count")
    app.page.wait_for_timeout(900)
    assert app.text("step-count") == paused != "21 / 21"


def test_building_a_diagram(app):
    app.open("#towers?w=1").click("raise", "2,1").click("raise", "2,2").click("raise", "3,1")
    assert (app.text("one-line"), drawn(app)) == ("1432", Tower([0, 2, 1]))
    assert app.click("lower", "3,0").text("polynomial") == "x₁x₂ + x₁x₃ + x₂x₃"
    assert app.enter("field-heights", "0 4 4 1 1 0 1").text("one-line") == "16458237"
    app.enter("field-heights", "0 99").expect_error("takes up to 40")
    app.enter("field-heights", "1 1").click("drop", "2")
    expect(app["step-caption"]).to_contain_text("that of 321")
    assert app.click("view-rc").click("view-towers").text("step-count") == "3 / 3"


def test_flight_and_the_rothe_diagram(app):
    app.open("#towers?w=16458237&mode=flight").click("rothe")
    app.page.locator('[data-testid=top-cell][data-value="7"]').hover()
    assert "Flight number 5 and hook number 5 + 2 = 7" in app.text("hint")
    assert app.shapes(".revealed .-trail").count() == 7
    assert app.shapes(".-lit.revealed").count() == 1
    app["rothe-cell"].first.hover()
    assert app.shapes(".-shade.revealed").count() == 1
    app.click("top-cell", "7").click("step-last")
    assert drawn(app) == Tower.of(perm("16458237"))


def test_reading_peeling_and_sliding_a_diagram(app):
    assert "w = 16458237" in app.open("#towers?w=16458237&mode=read&step=999").text("step-caption")
    app.open("#towers?w=321&mode=peel").click("corner", "2").click("step-last")
    assert "121 is a reduced word" in app.text("step-caption")
    app.open("#towers?w=1432&mode=diagram").enter("field-u", "2413").press("End")
    assert app.text("polynomial") == str(lr_schubert(perm("4213")))


@pytest.mark.parametrize(
    ("mode", "field", "text", "message"),
    [
        ("slide", "word", "4 x 3", "“x” is not a whole number"),
        ("slide", "word", "403", "at least 1"),
        ("hook", "j", "1", "i ≤ j"),
        ("monk", "k", "0", "k must be at least 1"),
        ("pieri&rule=column", "m", "3", "m ≤ k"),
    ],
)
def test_bad_input_changes_nothing(app, mode, field, text, message):
    before = app.open(f"#towers?w=1432&mode={mode}&step=2").moment(), app.page.url
    app.enter(f"field-{field}", text).expect_error(message)
    assert (app.moment(), app.page.url) == before
    expect(app[f"field-{field}"]).to_have_attribute("aria-invalid", "true")
