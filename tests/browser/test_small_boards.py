"""Boards on a screen of 360×640, by touch, and the keys after a click on a plot."""

import pytest
from browsing import App
from playwright.sync_api import expect
from walking import SIGHT

SMALL = {"width": 360, "height": 640}
TEXT_SIZES = """(figure) => [...figure.querySelectorAll("text")]
    .filter((text) => text.getClientRects().length)
    .map((text) => parseFloat(getComputedStyle(text).fontSize) * text.getScreenCTM().a)"""

PIPE_COLOURS = """(pipes) => pipes.map((pipe) => getComputedStyle(pipe).stroke)"""
POINT_COLOURS = """(points) => {
    const view = Bokeh.index.query_one((view) => view.model.type === "Plot")
    const canvas = view.canvas_view.primary.el, box = canvas.getBoundingClientRect()
    const scale = canvas.width / box.width
    return points.map(({left, top}) => {
        const at = [scale * (left - box.left), scale * (top - box.top)]
        const {data} = view.canvas_view.compose().ctx.getImageData(...at, 1, 1)
        return `rgb(${data.slice(0, 3).join(", ")})`
    })
}"""


@pytest.fixture(scope="module")
def loaded(browser, address):
    app = App(browser, address, viewport=SMALL, has_touch=True).load()
    app.page.evaluate(SIGHT + ";0")
    yield app
    app.page.context.close()


@pytest.fixture
def laptop(app):
    app.page.set_viewport_size({"width": 1366, "height": 768})
    yield app
    app.page.set_viewport_size(SMALL)


def faults(app):
    app.page.wait_for_timeout(100)
    return app.page.locator(".app").evaluate("(app) => sightFaults(app)")


@pytest.mark.parametrize(
    ("link", "name", "spot"),
    [
        ("#rc?w=21543&mode=crystal", "groups", "node"),
        ("#rc?w=15432&mode=newton", "polytope", "point"),
    ],
)
def test_a_picture_beside_the_board_can_be_read_and_the_board_is_a_tap_away(app, link, name, spot):
    app.open(link)
    assert min(app["figure"].evaluate(TEXT_SIZES)) >= 10
    assert faults(app) == []
    app[spot].last.tap()
    app.idle().expect_link("g=")
    expect(app[f"part-{name}"]).to_have_attribute("aria-pressed", "true")
    expect(app["move"].first).to_be_hidden()
    app["part-board"].tap()
    expect(app[spot].first).to_be_hidden()
    app["move"].first.tap()
    expect(app.idle()["part-board"]).to_have_attribute("aria-pressed", "true")
    app["part-both"].tap()
    expect(app[spot].first).to_be_visible()
    expect(app["move"].first).to_be_visible()
    assert faults(app) == []


@pytest.mark.parametrize(
    ("link", "reason"),
    [("#rc?w=1327654&mode=crystal", "left-out"), ("#rc?w=1327654&mode=newton", "too-large")],
)
def test_the_reason_why_a_picture_is_missing_is_whole(app, link, reason):
    box = app.open(link)[reason].bounding_box()
    assert 0 <= box["x"] <= SMALL["width"] - box["width"]


def test_the_plot_of_the_tiles_fills_the_figure(app):
    app.open("#rc?mode=tiles&n=100")
    for _ in range(2):
        points = app.plot_points()
        for way in ("left", "top"):
            assert max(p[way] for p in points) - min(p[way] for p in points) > 200
        assert faults(app) == []
        app["part-staircase"].tap()
        expect(app["plot"]).to_be_hidden()
        app["part-plot"].tap()


@pytest.mark.parametrize(
    ("link", "news"),
    [
        ("#rc?w=1432", "All 5 graphs found"),
        ("#bumpless?w=1432", "All 5 found"),
        ("#rc?w=132&mode=kohnert", "All 2 diagrams found"),
    ],
)
def test_the_hint_of_the_last_tap_does_not_cover_the_news(app, link, news):
    app.open(link)
    caption, moves, tried = app.page.locator(".caption"), app.shapes("[data-testid][data-grip]"), {}
    while news not in caption.text_content():
        board = str(app.drawing())
        tried[board] = tried.get(board, -1) + 1
        assert tried[board] < 20
        moves.nth(tried[board] % moves.count()).tap()
        app.idle()
    expect(app["hint"]).to_be_hidden()


def test_the_hint_of_a_tap_stays_while_the_caption_has_no_news(app):
    app.open("#rc?w=1432")["move"].last.tap()
    assert "Ladder move" in app.idle().text("hint")


def test_a_large_screen_shows_both_pictures_and_no_switch(laptop):
    laptop.open("#rc?w=21543&mode=crystal")
    expect(laptop["move"].first).to_be_visible()
    expect(laptop["node"].first).to_be_visible()
    expect(laptop["part-both"]).to_have_count(0)


@pytest.mark.parametrize(
    ("link", "clicked", "key", "reached"),
    [
        ("#rc?mode=tiles&n=7", "pick=1", "ArrowRight", "pick=2"),
        ("#rc?w=132&mode=poset", "w=132", "ArrowUp", "g=12"),
        ("#bumpless?w=132&mode=poset", "w=132", "ArrowUp", "b="),
    ],
)
def test_the_arrow_keys_work_after_a_click_on_a_plot(laptop, link, clicked, key, reached):
    point = laptop.open(link).plot_points()[0]
    laptop.page.mouse.click(point["left"], point["top"])
    laptop.expect_link(clicked)
    laptop.idle().press(key).expect_link(reached)


def test_points_are_painted_in_the_colours_of_their_pipes_in_both_themes(laptop):
    laptop.open("#rc?mode=tiles&n=9")
    seen = []
    for scheme in ("dark", "light"):
        laptop.page.emulate_media(color_scheme=scheme)
        points = laptop.plot_points()
        seen.append(laptop.shapes("path.-strand").evaluate_all(PIPE_COLOURS))
        assert laptop.page.evaluate(POINT_COLOURS, points) == seen[-1]
    assert len({*seen[0], *seen[1]}) == 18


def test_the_arrow_keys_turn_the_polytope_after_a_click_on_a_point(laptop):
    laptop.open("#rc?w=15432&mode=newton")["point"].last.click()
    laptop.idle().press("ArrowRight").expect_link("angle=40")
