"""Every lesson, finished by clicking: at a desk, and on a phone."""

import pytest
from browsing import PHONE, App
from playwright.sync_api import expect
from solutions import SOLUTIONS, Answer

from schubert_viz.ui.lessons.library import built_in

#: All the text that the page holds outside the lesson's strip, in sight or a tap away.
ELSEWHERE = """(app) => [
    ...[...app.querySelectorAll(".stage, .side")].map((part) => part.textContent),
    ...[...app.querySelectorAll(".toolbar :is(input, textarea)")].map((box) => box.value),
].join(" ")"""


@pytest.fixture(scope="module")
def phone(browser, address):
    app = App(browser, address, viewport=PHONE, has_touch=True, is_mobile=True).load()
    yield app
    app.page.context.close()


def press(app, testid, value=None):
    """Clicks or taps a control, opening the menu if a small screen keeps it there."""
    chosen = "" if value is None else f'[data-value="{value}"]'
    control = app.page.locator(f'[data-testid="{testid}"]{chosen}').first
    if not control.is_visible():
        app.click("menu")
    if app.page.viewport_size == PHONE:
        control.tap()
    else:
        control.click()
    return app.idle()


def answer(app, text):
    if app["lesson-choice"].count():
        return press(app, "lesson-choice", text)
    app["field-answer"].fill(text)
    return press(app, "answer-go")


def solve_question(app, solution):
    for given in (solution.wrong, solution.right):
        text = app.page.locator(".app").evaluate(ELSEWHERE)
        assert [secret for secret in solution.secrets if secret in text] == []
        assert app["lesson-next"].text_content() != "Next"
        answer(app, given)
        assert app.text("lesson-verdict").startswith("Not quite. You") == (given == solution.wrong)


def solve_goal(app, clicks):
    assert press(app, "lesson-hint").text("lesson-verdict").startswith("Not yet.")
    for testid, value in clicks:
        if testid != "until":
            press(app, testid, value)
            continue
        for _ in range(30):
            if press(app, "step-next").text("lesson-verdict") == "✓ Right.":
                break


@pytest.mark.parametrize("device", [pytest.param("app", marks=pytest.mark.slow), "phone"])
@pytest.mark.parametrize("name", built_in())
def test_finishing_a_lesson(request, device, name):
    app = request.getfixturevalue(device).open("#rc")
    press(press(app, "lessons"), "lesson", name)
    for step, solution in zip(built_in()[name].steps, SOLUTIONS[name], strict=True):
        assert isinstance(solution, Answer) == step.is_question
        if step.is_question:
            solve_question(app, solution)
        elif step.goal:
            solve_goal(app, solution)
        if solution:
            expect(app["lesson-verdict"]).to_have_text("✓ Right.")
        press(app, "lesson-next")
    expect(app["lesson-text"]).to_have_count(0)
    expect(app["next-lesson"]).to_be_in_viewport()
    app.assert_clean()


def test_the_course_is_remembered(visit):
    app = visit().click("start-here")
    while app["lesson-text"].count():
        app.press("PageDown")
    app.click("next-lesson").click("lesson-next").click("lesson-leave").page.reload()
    app.ready().click("lessons")
    assert app["lesson-done"].count() == 1
    expect(app.click("lesson-resume")["lesson-text"]).to_contain_text("How many inversions")


def test_a_clicker_starts_each_slide_at_its_own_step(app):
    app.open("#polynomials?w=132&at=1&lesson=differences&word=21")
    app.press("PageDown")
    expect(app["lesson-text"]).to_contain_text("What is ∂₂ of")
    assert app.text("step-count") == "0 / 2"
    assert app.press("PageDown").text("lesson-verdict") == "The answer is x₁²."
