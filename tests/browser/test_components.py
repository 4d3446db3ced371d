"""The components in somebody's Panel app."""

from pathlib import Path

import pytest
from browsing import PLOT_POINTS
from playwright.sync_api import expect
from servers import panel_serving

EXAMPLE = Path(__file__).parents[2] / "examples" / "product_app.py"
#: A page that is taller than its window, so that it could be scrolled.
TALL = """
import panel as pn
from schubert_viz import RCGraph, algorithms
from schubert_viz.widgets import Explorer, RCGraphEditor, TraceViewer

one, two = RCGraphEditor(width=600, height=400), RCGraphEditor(width=600, height=400, theme="dark")
viewer = TraceViewer(value=pn.bind(algorithms.monk_insert, one, 2, 2), height=420)
explorer = Explorer(value="#rc?w=1432&mode=poset", site="https://example.org/s/")
said = pn.bind("{} | {} | {} | {}".format, one.param.monomial, two.param.monomial,
               viewer.param.step, explorer)
parts = pn.pane.Str(said), pn.Row(one, two), viewer, explorer
pn.Column(*parts, sizing_mode="stretch_width").servable()
"""
BOUND = """
import panel as pn
from schubert_viz import RCGraph
from schubert_viz.widgets import RCGraphEditor

select = pn.widgets.Select(label="Start", options={"1432": [1, 4, 3, 2], "132": [1, 3, 2]})
editor = RCGraphEditor(value=pn.bind(RCGraph.bottom, select), width=500, height=400)
said = pn.pane.Str(pn.bind(str, editor.param.monomial))
pn.Column(select, said, pn.Row(editor, editor.clone()), editor.controls()).servable()
"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    script = tmp_path_factory.mktemp("apps") / "tall.py"
    script.write_text(TALL)
    script.with_name("bound.py").write_text(BOUND)
    with panel_serving(EXAMPLE, script, script.with_name("bound.py")) as base:
        yield base


def opened(visit, server, path, count):
    page = visit(base=server, wait=False).page
    page.goto(server + path)
    expect(page.locator(".app[data-busy=false] .sheet")).to_have_count(count, timeout=60_000)
    return page, page.locator(".app").all()


def test_the_example_follows_both_editors_and_sets_one(visit, server):
    page, (graph, tower) = opened(visit, server, "product_app", 2)
    expect(page.get_by_text("The graph gives x₂²x₃.")).to_be_visible()
    graph.get_by_test_id("move").first.click()
    expect(page.get_by_text("The graph gives x₁")).to_be_visible()
    tower.locator('[data-testid=drop][data-value="2"]').click()
    expect(page.get_by_text("𝔖₁₄₃₂ · 𝔖₂₃₁ = 𝔖₂₅₃₁₄ + 𝔖₃₅₁₂₄")).to_be_visible()
    page.get_by_text("Show the top graph").click()
    expect(graph).to_contain_text("The top graph.")
    expect(page.get_by_text("The graph gives x₁²x₂.")).to_be_visible()
    # They stretch with the page, and have brought their fonts.
    page.set_viewport_size({"width": 900, "height": 700})
    page.wait_for_function("(app) => app.offsetWidth === 440", arg=tower.element_handle())
    fonts = "[...document.fonts].map((face) => face.status)"
    assert len(page.evaluate(fonts)) == 4
    assert "loaded" in page.evaluate(fonts)


def test_a_reference_a_clone_and_the_controls(visit, server):
    page, (editor, clone) = opened(visit, server, "bound", 2)
    said = page.locator("pre").first
    editor.get_by_test_id("move").first.click()
    expect(said).to_have_text("x₁x₂x₃")
    page.get_by_label("Start").select_option("132")
    expect(said).to_have_text("x₂")
    page.get_by_label("Theme", exact=True).and_(page.locator("select")).select_option("dark")
    expect(editor).to_have_attribute("data-theme", "dark")
    expect(clone).to_have_attribute("data-theme", "light")
    expect(clone.get_by_test_id("found-count")).to_have_text("1 of 5 found")


def test_components_keep_apart_and_leave_their_host_alone(visit, server):
    page, (one, two, viewer, explorer) = opened(visit, server, "tall#mine", 4)
    said, entries = page.locator("pre").first, page.evaluate("history.length")
    assert (one.bounding_box()["width"], one.bounding_box()["height"]) == (600, 400)
    expect(one).to_have_attribute("data-theme", "light")
    expect(two).to_have_attribute("data-theme", "dark")

    two.get_by_test_id("move").last.click()
    expect(said).to_contain_text("x₂²x₃ | x₁x₂²")
    one.get_by_test_id("move").first.click()
    expect(said).to_contain_text("x₁x₂x₃ | x₁x₂²")
    expect(viewer.get_by_test_id("figure")).to_contain_text("x1")
    assert page.evaluate("scrollY") == 0

    said.click()
    page.keyboard.press("ArrowRight")  # The host has the focus, so this is no step.
    viewer.get_by_test_id("step-next").click()
    expect(said).to_contain_text("| 1 |")
    scrolled = page.evaluate("scrollY")
    for step in (2, 3):
        page.keyboard.press("ArrowRight")
        expect(said).to_contain_text(f"| {step} |")
    page.keyboard.press("End")
    expect(viewer.get_by_test_id("step-next")).to_be_disabled()
    page.keyboard.press("Home")
    expect(said).to_contain_text("| 0 |")
    assert page.evaluate("scrollY") == scrolled

    assert len(page.wait_for_function(PLOT_POINTS).json_value()) == 5
    explorer.get_by_test_id("share").click()
    expect(explorer.get_by_test_id("link")).to_have_value(
        "https://example.org/s/#rc?w=1432&mode=poset&v=1"
    )
    page.keyboard.press("Escape")
    explorer.get_by_text("Towers", exact=True).click()
    expect(said).to_contain_text("#towers")
    assert page.url == f"{server}tall#mine"
    assert page.evaluate("history.length") == entries
    assert page.evaluate("localStorage.length") == 0
