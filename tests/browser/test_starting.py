"""The first screen, the clicks made on it, and the code that comes behind it."""

import pytest
from browsing import PHONE
from hosts import Gate, answers
from playwright.sync_api import expect

from schubert_viz.site.first_screens import links

# Nearly every test here loads the site afresh.
pytestmark = pytest.mark.slow

#: Notes each heading that is ever in sight, with dots if the screen is then unfinished.
WATCH = """window.seen = new Set()
const look = () => {
    const app = document.getElementById("app")?.shadowRoot ?? window.root
    window.root = app
    const heading = app?.querySelector("[data-testid=heading]")
    const middle = document.elementFromPoint(innerWidth / 2, innerHeight / 2)
    if (heading?.textContent && middle && !middle.closest("#splash")) {
        seen.add(heading.textContent + (app.querySelector("[data-testid=working]") ? " …" : ""))
    }
    requestAnimationFrame(look)
}
look()"""


@pytest.fixture
def waiting(hosting, visit):
    """A page to which Python does not come until the gate is opened."""
    gate = Gate("*.wasm.bin")
    host = hosting(gate)

    def start(link="", **options):
        app = visit(base=host.base, wait=False, **options)
        app.page.add_init_script(WATCH)
        app.page.goto(host.base + link)
        return app, gate, host

    yield start
    gate.open()


def test_the_first_screen_is_read_and_clicked_before_python_comes(waiting, site):
    app, gate, host = waiting()
    expect(app["polynomial"]).to_have_text("x₁²x₂ + x₁²x₃ + x₁x₂² + x₁x₂x₃ + x₂²x₃")
    app["move"].first.hover()
    expect(app["hint"]).to_contain_text("(2, 2) goes to (1, 3)")
    app["move"].first.click()
    expect(app["kept"]).to_be_visible()
    app["permutation"].fill("21")
    assert app.text("found-count") == "1 of 5 found"
    later = Gate("more.pack.bin")
    host.habits.append(later)
    gate.open()

    assert app.ready().text("found-count") == "2 of 5 found"
    expect(app["kept"]).to_be_hidden()
    expect(app["permutation"]).to_be_focused()
    expect(app["permutation"]).to_have_value("21")
    assert app.page.locator("#root .app").count() == 1  # It is Panel's component now.
    names = {path.removeprefix("/viz/") or "index.html" for path in host.asked}
    first = [site / name for name in names if "more.pack" not in name]
    assert sum(path.stat().st_size for path in first) < 8_500_000
    later.open()


def test_each_drawn_screen_is_the_one_that_python_shows(waiting):
    def shown():
        regions = "[data-region]:not([data-region=header])"
        return app.page.locator(regions).all_text_contents(), app.drawing()

    every = list(dict.fromkeys(links()))
    sample = [link for link in every[::17] if "debug" not in link and "algebra" not in link]
    assert any("lesson=" in link for link in sample)
    app, gate, _ = waiting()
    drawn = {}
    for link in sample:
        app.page.evaluate(
            "(link) => { delete document.documentElement.dataset.drawn; location.hash = link }",
            link,
        )
        app.page.wait_for_selector("html[data-drawn]")
        drawn[link] = shown()
    gate.open()
    app.ready()
    assert app.page.url.endswith(sample[-1])
    for link in sample:
        app.open(link)
        assert shown() == drawn[link], link


def test_a_finished_screen_does_not_go_back_to_working(waiting):
    app, gate, _ = waiting("#rc?v=1&w=13287654", viewport=PHONE)
    expect(app["found-count"]).to_have_text("1 of 9,438 found")
    gate.open()
    assert app.ready().page.evaluate("[...seen]") == ["Ladder and chute moves w = 13287654"]


def test_another_link_shows_no_picture_but_its_own(waiting):
    app, gate, _ = waiting("#rc?w=1432")
    app["move"].first.click()
    app.page.evaluate("location.hash = '#towers?w=25314'")
    expect(app["figure"]).to_be_hidden()
    app.page.evaluate("seen.clear()")
    gate.open()
    expect(app.ready()["heights"]).to_be_visible()
    assert {
        "25314" in text
        for text in app.page.wait_for_function("seen.size && [...seen]").json_value()
    } == {True}
    assert app.page.url.endswith("#towers?w=25314")


def test_code_that_has_not_come_is_fetched_when_it_is_missed(hosting, visit):
    host = hosting(answers("more.pack.bin", 404))
    app = visit(base=host.base)
    app.click("view-towers").expect_error("more.pack.bin is not on the host")
    host.habits[:] = [answers("more.pack.bin", body=lambda body: body[:-999])]
    app.click("view-towers").expect_error("more.pack.bin is damaged on the host")
    assert app.click("move").text("found-count") == "2 of 5 found"
    host.habits.clear()
    assert app.click("view-towers").text("heights") == "(0, 2, 1)"
    app.problems[:] = [text for text in app.problems if "404" not in text]


def test_saving_waits_for_a_pause_in_the_first_clicks(hosting, visit):
    def keep_clicking():
        for _ in range(10):
            app.click("move").page.wait_for_timeout(300)

    host = hosting()
    app = visit(base=host.base, service_workers="allow")
    keep_clicking()
    assert "/viz/sw.js" not in host.asked
    with app.page.expect_worker(lambda worker: "snapshot" in worker.url, timeout=60_000):
        pass
    keep_clicking()
    assert [worker.url.rpartition("/")[2] for worker in app.page.workers] == ["worker.js"]
    assert app.page.get_attribute("html", "data-snapshot") is None
    app.page.wait_for_selector("html[data-snapshot=saved]", timeout=60_000)


def test_a_crossing_sets_off_at_the_click_and_returns_if_it_may_not_move(app):
    click = """(spot, value) => {
        spot.dataset.value = value ?? spot.dataset.value
        const piece = spot.closest("svg").querySelector("[data-key='x2,2']")
        spot.dispatchEvent(new MouseEvent("click", {bubbles: true}))
        return piece.style.transform
    }"""
    before = app.open("#rc?w=1432").shapes("[data-key='x2,2']").get_attribute("style")
    assert app["move"].first.evaluate(click, "2299") == "translate(100px, 20px) scale(1)"
    assert app.idle().shapes("[data-key='x2,2']").get_attribute("style") == before
    assert app["move"].first.evaluate(click, "2213") == "translate(100px, 20px) scale(1)"
    assert "translate(100px,20px)" in app.idle().shapes("[data-key='x1,3']").get_attribute("style")


def test_on_each_board_the_piece_sets_off_for_where_python_puts_it(app):
    click = """(spot) => {
        const pieces = [...spot.closest("svg").querySelectorAll("[data-gliding] > *")]
        const before = pieces.map((piece) => piece.style.transform)
        spot.dispatchEvent(new MouseEvent("click", {bubbles: true}))
        window.piece = pieces.find((piece, k) => piece.style.transform !== before[k])
        return piece?.style.transform
    }"""
    boards = "moves", "double", "tableau", "kohnert", "grothendieck", "crystal"
    for mode in *(f"rc?mode={board}" for board in boards), "bumpless?mode=linked":
        app.open(f"#{mode}")
        heading_for = app.shapes("[data-carries]").first.evaluate(click)
        assert heading_for, mode
        landed = app.idle().page.evaluate("piece.isConnected && piece.style.transform")
        assert landed == heading_for, mode


@pytest.mark.parametrize("mode", ["droops", "linked", "k-droops"])
def test_a_pipe_sets_off_at_the_click_and_returns_if_it_may_not_droop(app, mode):
    pipes = """(figure) => [...figure.querySelectorAll("path[data-key^=pipe]")]
        .map((pipe) => pipe.getAttribute("d"))"""
    click = f"""(spot, value) => {{
        const own = spot.dataset.value
        spot.dataset.value = value ?? own
        spot.dispatchEvent(new MouseEvent("click", {{bubbles: true}}))
        spot.dataset.value = own
        return ({pipes})(spot.closest(".figure"))
    }}"""
    app.open(f"#bumpless?w=13542&mode={mode}")
    for _ in range(3):
        before, spot = app["figure"].evaluate(pipes), app.shapes("[data-bends]").last
        heading_for = spot.evaluate(click, "1199")
        assert heading_for != before
        assert app.idle()["figure"].evaluate(pipes) == before
        assert spot.evaluate(click) == heading_for
        assert app.idle()["figure"].evaluate(pipes) == heading_for
