"""A lesson's question hides its answer, in our lessons and in any that a teacher can write."""

import re

import pytest
from headless import Elements, Headless
from teachers import lesson_at

from schubert_viz import Permutation, Polynomial
from schubert_viz.engine.prose import sub
from schubert_viz.engine.work import finish
from schubert_viz.notation.files import unpack
from schubert_viz.notation.lessons import Lesson, LessonStep
from schubert_viz.notation.links import Link
from schubert_viz.ui.guide.pictures import example_link
from schubert_viz.ui.lectures.slides import tasks_for
from schubert_viz.ui.lessons.library import built_in, right_answer
from schubert_viz.ui.views import VIEWS

MODES = {f"{view} {mode.key}": example_link(view, mode) for view, mode in VIEWS.modes()}


def seen(page):
    """The text of everything but the lesson's own strip, with what the boxes hold."""
    html = "".join(f"<div>{html}</div>" for name, html in page.regions.items() if name != "lesson")
    html = re.sub(r"<select.*?</select>", "", html)
    html = re.sub(r"</(td|dd|p|li|h2|div|text|button)>", r"|</\1>", html)
    elements = Elements(f"<div>{html}</div>").all
    boxes = [e["data-shows"] for e in elements if e.get("name") == "w" and "data-shows" in e]
    return " ".join([elements[0]["text"], *boxes])


@pytest.mark.parametrize("mode", MODES)
def test_no_question_that_the_editor_offers_shows_its_answer(mode):
    link = MODES[mode]
    for task, _ in finish(tasks_for(link))["Ask for"][:-1]:
        step = LessonStep("?", str(link), ask=task.removeprefix("ask "))
        page, right = lesson_at(step), finish(right_answer(Lesson("T", (step,)), 1))
        for _ in range(2):
            text = seen(page)
            if isinstance(right, Permutation) and len(right) > 2:
                assert not re.search(rf"(?<![\d,]){right}(?!\d)|𝔖{sub(right)}(?![₀-₉])", text), task
            elif isinstance(right, Polynomial) and right.degree > 1:
                assert not re.search(rf"(?<![₀-₉²³⁴]){re.escape(str(right))}(?![xy²³⁴])", text), (
                    task
                )
            elif step.ask in ("count", "terms") and right > 1:
                nouns = "graphs|diagrams|found" if step.ask == "count" else "terms in all|shapes"
                assert not re.search(rf"(?<![\d,]){right:,} ({nouns})", text), task
                assert step.ask == "count" or not page.find("product-count")
            elif step.ask == "length":
                assert not re.search(rf"length of w\W*{right}\b|\b{right} crossings", text)
            page.send("step", "last")
        if step.ask in ("rule", "next", "landing", "result"):
            assert len(page.find("step-item")) <= page.session.screen.playhead.index + 1
            assert page.text("step-count") == Headless(str(link)).text("step-count")
        page.send("answer", str(right))
        assert page.text("lesson-verdict") == "✓ Right.", task
        assert not page.find("veiled")


def test_the_reported_questions():
    page = Headless("#towers?w=2341&mode=hook&at=2&i=2&j=4&lesson=hooks")
    assert [item["text"][:6] for item in page.find("step-item")] == ["0Start"]
    assert all(rule["aria-disabled"] == "true" for rule in page.find("rule"))
    assert not page.find("field-answer")
    page.send("answer", "shrunken")
    assert "step=1" in page.send("step", "next")["link"]
    page = Headless("#rc?w=1342&mode=tableau&lesson=schur&at=3")
    assert "x₁x₃" not in seen(page)
    page.send("answer", "!")
    assert page.text("lesson-verdict") == "The answer is x₁x₂ + x₁x₃ + x₂x₃."
    assert page.text("polynomial") == "x₁x₂ + x₁x₃ + x₂x₃"


def test_the_factors_beside_the_board_wait_too():
    page = lesson_at(LessonStep("?", "#rc?w=1432", ask="monomial"))
    assert "-factor" not in page.regions["figure"]
    page.send("answer", "x2^2 x3")
    assert page.regions["figure"].count("-factor") == 2


def test_a_definition_does_not_answer_the_question():
    page = Headless("#rc?w=2413&lesson=pipe-dreams&at=2")
    assert "2413" not in page.send("dialog", "define length")["dialog"]
    page.send("answer", "3")
    assert "2413 has length 3" in page.send("dialog", "define length")["dialog"]


def test_a_stored_step_is_shown_even_past_the_question():
    page = Headless("#towers?w=2341&mode=hook&at=2&i=2&j=4&lesson=hooks&step=3")
    assert page.text("step-count") == "3 / 5"


def test_a_wrong_answer_says_what_was_made():
    page = Headless("#rc?w=1&edit=1&lesson=pipe-dreams&at=4")
    for cell in ("11", "21"):
        page.send("toggle", cell)
    assert page.text("lesson-verdict") == (
        "You have made w = 231. The top circles do read 312, but they spell w⁻¹."
    )
    page = Headless("#polynomials?w=132&word=21&step=1&lesson=differences&at=3")
    for answer, said in [
        ("x1", "You wrote x₁, which is only part of it."),
        ("x1 - x2", "in which 1 term is wrong"),
        ("x1^2", "of degree 2; the answer has degree 1"),
    ]:
        page.send("answer", answer)
        assert said in page.text("lesson-verdict")


def test_the_board_spells_w_and_names_its_inverse():
    figure = Elements(Headless("#rc?w=2413").regions["figure"]).all
    (corner,) = (e for e in figure if e.get("data-key") == "reading")
    assert corner["text"] == "w⁻¹w =" + "12" + "24" + "31" + "43"


def test_a_clicker_shows_the_answer_and_then_the_steps_and_each_slide_starts_at_its_own_step():
    page = Headless("#polynomials?w=132&at=1&lesson=differences&word=21")

    def press(by, times=1):
        for _ in range(times):
            page.send("clicker", by)
        return page.session.link.get("at"), page.text("step-count")

    assert press("1") == ("2", "0 / 2")
    assert press("1") == ("2", "0 / 2")
    assert page.text("lesson-verdict") == "The answer is x₁²."
    assert press("1", 2) == ("3", "1 / 2")
    assert press("-1") == ("2", "1 / 2")


def test_a_remark_after_a_goal_keeps_what_was_reached():
    goal = LessonStep("Go", "#towers?w=1&mode=slide", goal="rule deletion")
    page = lesson_at(goal, LessonStep("Look"), LessonStep("Again", goal="end"))
    page.send("rule", "deletion")
    page.send("turn", "1")
    assert page.text("step-count") == "20 / 21"
    page.send("turn", "1")
    assert page.text("step-count") == "0 / 21"


def test_finishing_offers_the_next_and_is_remembered():
    page = Headless()
    page.send("lesson", "start")
    while page.find("lesson-text"):
        page.send("clicker", "1")
    page.click("next-lesson")
    assert page.session.link.get("lesson") == "pipe-dreams"
    page.send("turn", "1")
    stored = {"progress": page.session.workspace.shelf.get("progress")}
    sheet = Elements(Headless(stored=stored).send("dialog", "lessons")["dialog"]).all
    marks = [e["text"] for e in sheet if e.get("data-testid") in ("lesson-done", "lesson-resume")]
    assert marks == ["✓ Done", "Go on at 2 of 4"]


@pytest.mark.parametrize(
    "text", ["", "[]", '{"lessons": 3}', '{"lessons": {"start": {"at": "x"}}}']
)
def test_damaged_progress_does_no_harm(text):
    page = Headless("#rc?w=132&lesson=start&at=6", stored={"progress": text})
    assert "Start here" in page.send("dialog", "lessons")["dialog"]


def test_the_debugging_lesson_holds_the_examples_as_they_are():
    trace, code = (Link.parse(step.open) for step in built_in()["debugging"].steps[:2])
    your_code, trace_file = VIEWS["debug"].modes
    example = your_code.examples["Monk’s rule, with a planted bug"]
    assert unpack(code.get("code")) == unpack(example["code"])
    assert unpack(trace.get("trace")) == unpack(trace_file.examples["A trace with a slip"]["trace"])
