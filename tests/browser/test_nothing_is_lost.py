"""History, storage and double clicks, in the built site."""

import json
import random
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

STORED = json.loads((Path(__file__).parents[1] / "samples" / "stored-v1.json").read_text("utf-8"))
FILL_STORAGE = """() => {
    for (let size = 2 ** 22, k = 0; size >= 1; ) {
        try { localStorage.setItem(`filler${k++}`, "x".repeat(size)) } catch { size >>= 1 }
    }
}"""
FAIL_ON_DEMAND = """() => {
    const {setItem} = Storage.prototype
    Storage.prototype.setItem = function (...given) {
        if (window.isFull) throw new DOMException("Full", "QuotaExceededError")
        setItem.apply(this, given)
    }
}"""


def ending(words):
    return re.compile(f"# {words}$")


def state(app):
    return app.page.evaluate("location.hash"), app.drawing()


def browse(app, distance):
    """Press Back or Forward, and wait for the page to follow."""
    app.page.evaluate(
        """(distance) => new Promise((done) => {
            addEventListener("popstate", done, {once: true})
            history.go(distance)
        })""",
        distance,
    )
    return app.idle()


def test_finding_every_graph_wandering_and_undoing_every_click(app):
    chance, states = random.Random(1), [state(app.open("#rc?w=1432&v=1"))]
    while app.text("found-count") != "5 of 5 found":
        chance.choice(app["move"].all()).click()
        states.append(state(app.idle()))
    found = states[-1]
    for mode in ("tableau", "grothendieck", "mitosis", "random"):
        states.append(state(app.choose("mode", mode)))
    states.append(state(app.click("view-bumpless")))
    states.append(state(app.choose("mode", "k-droops")))
    states.append(state(app.click("view-rc")))
    assert state(app.choose("mode", "moves")) == found
    for earlier in reversed(states):
        assert state(app.click("undo")) == earlier


def test_back_and_forward_agree_with_undo_and_redo(app):
    chance, at = random.Random(2), 0
    states = [state(app.open("#rc?w=15342&v=1"))]
    for _ in range(40):
        sort = chance.choice(["move", "move", "undo", "redo", "back", "forward"])
        distance = -1 if sort in ("undo", "back") else 1
        if sort == "move":
            chance.choice(app["move"].all()).click()
            states[at + 1 :], at = [state(app.idle())], at + 1
        elif 0 <= at + distance < len(states):
            at += distance
            app.click(sort) if sort in ("undo", "redo") else browse(app, distance)
        assert state(app) == states[at]
        assert app["redo"].is_disabled() == (at == len(states) - 1)


@pytest.mark.slow
def test_a_burst_of_undos_past_the_browsers_list_stays_on_the_page(visit):
    app = visit("#rc?w=1432&v=1")
    start = state(app)
    for _ in range(60):
        app.click("move")
    end = state(app)
    for key, (link, drawing) in ("Control+z", start), ("Control+y", end):
        for _ in range(60):
            app.page.keyboard.press(key)
        app.idle().page.wait_for_function("(link) => location.hash === link", arg=link)
        assert app.drawing() == drawing
    before = state(app.click("undo"))
    app.click("redo").page.reload()
    assert state(browse(app.ready(), -1)) == before
    assert state(app.click("redo")) == end


def test_a_double_click_acts_once_but_every_step_counts(app):
    app.open("#rc?w=1432")["move"].first.dblclick()
    assert app.idle().text("found-count") == "2 of 5 found"
    assert app.text("monomial") != "x₂²x₃"
    app.open("#towers?w=1432&mode=slide")["step-next"].click(click_count=3, delay=60)
    assert app.idle().text("step-count").startswith("3 /")
    app.open("#polynomials?mode=differences&practice=77")["guess"].first.dblclick(delay=120)
    assert app.idle().text("score").endswith("of 1 right")
    app.open("#rc?w=1432").click("lessons")["add-screen"].dblclick(delay=120)
    expect(app.idle()["slide"]).to_have_count(1)
    app.click("lecture-more")["add-screen"].dblclick(delay=120)
    expect(app.idle()["slide"]).to_have_count(2)
    app["lecture-delete"].dblclick(delay=120)
    expect(app.idle()["slide"]).to_have_count(1)
    app.click("lecture-delete").press("Escape").click("lecture-stop")


def test_work_outlasts_reloads_back_and_a_damaged_link(visit):
    app = visit("#debug")
    app["editor"].locator(".cm-content").click()
    app.press("Control+End").page.keyboard.type("# first")
    app.click("view-products").page.reload()
    expect(app.ready().click("view-debug")["editor"]).to_have_attribute(
        "data-code", ending("first")
    )
    app["editor"].locator(".cm-content").click()
    app.press("Control+End").page.keyboard.type(" and last")
    app.page.reload()
    expect(app.ready()["editor"]).to_have_attribute("data-code", ending("first and last"))

    app.click("view-rc").click("view-debug")["editor"].locator(".cm-content").click()
    app.press("Control+End").page.keyboard.type("!")
    browse(browse(app, -1), 1)
    expect(app["editor"]).to_have_attribute("data-code", ending("first and last!"))

    before = state(app.click("view-rc").click("move"))
    app.page.evaluate("location.hash = '#rc?w=3154'")
    app.expect_error("cannot be opened")
    app.page.reload()
    assert state(browse(app.ready(), -1)) == before


def test_a_full_store_loses_no_slide_and_blames_no_other_tab(visit):
    app = visit("#rc?w=2413").click("lessons").click("add-screen")
    app.page.evaluate(FILL_STORAGE)
    app["slide-text"].fill("A long paste. " * 100)
    expect(app["lecture-notice"].last).to_contain_text("will not keep the draft")
    for _ in range(4):
        app.click("lecture-more").click("add-screen")
    app.click("lecture-more").click("lessons").click("lesson")
    app.click("lesson-next").click("lesson-leave")
    app.click("open-lecture")
    expect(app["slide"]).to_have_count(5)
    expect(app["slide"].first).to_contain_text("A long paste.")
    expect(app["lecture-notice"].last).to_contain_text("will not keep the draft")
    app.page.evaluate("localStorage.removeItem('filler1'), localStorage.removeItem('filler0')")
    app["slide-text"].fill("There is room now.")
    expect(app["lecture-notice"]).to_have_count(0)
    app.page.reload()
    expect(app.ready().click("open-lecture")["slide"]).to_have_count(5)


def test_storage_may_fail_at_any_write(app):
    app.page.evaluate(FAIL_ON_DEMAND)
    chance, texts = random.Random(3), ["0"]
    app.open("#rc?w=132").click("lessons").click("open-lecture").press("Escape")
    app.click("add-screen")["slide-text"].fill("0")
    for turn in range(1, 16):
        fails = chance.random() < 0.5
        app.idle().page.evaluate("(fails) => { window.isFull = fails }", fails)
        if len(texts) > 1 and chance.random() < 0.3:
            texts.pop()
            app.click("lecture-delete")
        else:
            texts.append(str(turn))
            app.click("lecture-more").click("add-screen")["slide-text"].fill(texts[-1])
        shown = [re.compile(f"{k} {text}$") for k, text in enumerate(texts, 1)]
        expect(app.idle()["slide"]).to_have_text(shown)
        expect(app["sheet"].get_by_test_id("lecture-notice")).to_have_count(int(fails))
        if not fails:
            stored = json.loads(app.page.evaluate("localStorage['schubert-viz::lecture']"))
            assert [slide["text"] for slide in stored["lecture"]["slides"]] == texts
    app.page.evaluate("window.isFull = false")
    app.press("Escape").click("lecture-stop")


@pytest.mark.slow
def test_two_copies_start_from_what_was_stored_and_then_part(visit, serve, site, tmp_path):
    for name in "ab":
        (tmp_path / name).symlink_to(site)
    base = serve(tmp_path)
    texts = [{"name": f"schubert-viz-shelf-{name}", "value": text} for name, text in STORED.items()]
    stored = {"cookies": [], "origins": [{"origin": base.rstrip("/"), "localStorage": texts}]}
    app = visit(base=base, wait=False, storage_state=stored)
    expect(app.load("a/").click("add-screen")["slide"]).to_have_count(4)
    expect(app.load("b/").click("open-lecture")["slide"]).to_have_count(3)
    expect(app.load("a/index.html").click("open-lecture")["slide"]).to_have_count(4)


@pytest.mark.slow
def test_an_embedded_figure_leaves_its_hosts_history_alone(visit, address):
    app = visit(wait=False)
    notes = f'<iframe src="{address}#rc?w=1432&embed=1" width="900" height="600"></iframe>'
    app.page.route(
        "**/notes.html", lambda route: route.fulfill(content_type="text/html", body=notes)
    )
    app.page.goto(address + "notes.html")
    frame, entries = app.page.frame_locator("iframe"), app.page.evaluate("history.length")
    frame.locator("html[data-state=ready]").wait_for(timeout=90_000)
    frame.get_by_test_id("move").first.click()
    app.page.frames[1].wait_for_function("location.hash.includes('found=')")
    app.page.keyboard.press("Control+z")
    app.page.frames[1].wait_for_function("!location.hash.includes('found=')")
    assert app.page.evaluate("history.length") == entries


def test_a_polynomial_too_long_for_its_box_is_kept_when_the_form_is_sent(app):
    terms = (f"x1^{k % 50}*x2^{k // 50}*x39" for k in range(2000))
    file = {"name": "p.txt", "mimeType": "text/plain", "buffer": "+".join(terms).encode()}
    app.open("#rc?w=321")["file"].first.set_input_files(file)
    expect(app["field-p"]).to_have_attribute("placeholder", "too long to show")
    assert app.idle().click("fields-go").text("term-count") == "2,000 terms"
