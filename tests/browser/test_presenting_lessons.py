"""A lesson in front of a class: any clicker, whole formulas, and keys that come early."""

import pytest
from browsing import LAPTOP
from playwright.sync_api import expect

from schubert_viz.notation.files import pack
from schubert_viz.notation.lessons import Lesson, LessonStep, write_lesson

AT_ONCE = """(keys) => {
    for (const key of keys)
        document.body.dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}))
}"""


@pytest.fixture
def projector(app):
    app.page.set_viewport_size({"width": 1920, "height": 1080})
    app.open("#rc").press("p")
    yield app
    app.page.get_by_label("Stop presenting").click()
    app.page.wait_for_function("!document.fullscreenElement")
    app.page.set_viewport_size(LAPTOP)


def test_every_term_can_be_reached_when_presenting(projector):
    projector.open("#towers?w=21543&mode=hook")
    terms = projector["polynomial"].locator(".term")
    expect(terms).to_have_count(13)
    expect(terms.last).to_be_in_viewport(ratio=1)
    first = projector.open("#rc?w=1327654").text("polynomial")
    assert projector.click("tp-back").text("polynomial") != first


@pytest.mark.parametrize(
    ("on", "back"), [("PageDown", "PageUp"), ("ArrowRight", "ArrowLeft"), ("ArrowDown", "ArrowUp")]
)
def test_any_clicker_shows_each_solution_and_turns_the_slides(projector, on, back):
    projector.open("#rc?w=1423&lesson=pipe-dreams&at=1").press(on)
    projector["field-answer"].click()
    assert projector.press(on).text("lesson-verdict") == "The answer is 3."
    assert projector.press(on).press(on).text("lesson-verdict").startswith("Solution.")
    assert projector.text("monomial") == "x₁x₂x₃"
    expect(projector.press(back)["lesson-text"]).to_contain_text("How many inversions")


def test_arrows_still_move_the_caret_in_an_answer(projector):
    projector.open("#rc?w=2413&lesson=pipe-dreams&at=2")["field-answer"].fill("3")
    projector.press("ArrowLeft").press("1")
    expect(projector["field-answer"]).to_have_value("13")


def test_at_a_desk_arrows_turn_the_slides_but_show_no_solution(app):
    app.open("#rc?w=1423&lesson=pipe-dreams&at=1").press("ArrowRight").press("ArrowRight")
    expect(app["field-answer"]).to_be_visible()
    expect(app.press("ArrowLeft")["lesson-text"]).to_contain_text("Every cell holds")


def test_the_board_waits_for_the_answer_about_it(app):
    app.open("#bumpless?w=1432&b=122431323342&lesson=bumpless&at=2")
    expect(app["droop"].first).to_be_hidden()
    expect(app.enter("field-answer", "x1 x2^2")["droop"].first).to_be_visible()


def test_letters_typed_before_the_finder_opens_are_its_search(app):
    app.open("#rc").page.evaluate(AT_ONCE, list("/top"))
    expect(app.idle()["find"]).to_have_value("top")
    assert app.page.locator(".app.presenting, .app[data-theme]").count() == 0
    app.press("Escape").page.evaluate(AT_ONCE, [*"/qr", "Enter"])
    expect(app["qr"]).to_be_visible()
    app.press("Escape").page.evaluate(AT_ONCE, [*"/offline", "Enter"])
    expect(app["offline-steps"]).to_be_visible()
    app.press("Escape").page.evaluate(AT_ONCE, [*"/present", "Enter"])
    expect(app.page.locator(".app.presenting")).to_have_count(1)
    expect(app["sheet"]).to_be_hidden()
    app.press("p")


def test_a_long_trace_becomes_a_slide_while_the_editor_answers(app):
    app.open("#rc?w=1327654&mode=generate")
    app.click("lessons").click("add-screen")
    app["slide-text"].fill("All of them")
    app.choose("task", "task goal end")
    expect(app["slide-solution"]).to_contain_text("Step")
    expect(app["slide"].locator("svg")).to_be_visible()
    with app.page.expect_download() as download:
        app["lecture-worksheet"].click()
    assert "All of them" in download.value.path().read_text("utf-8")
    app.click("lecture-preview")
    expect(app["lesson-edit"]).to_be_visible()
    lesson = write_lesson(Lesson("Another’s", (LessonStep("?", "#rc", ask="length"),)))
    expect(app.open(f"#rc?lesson=~{pack(lesson)}")["lesson-edit"]).to_have_count(0)
