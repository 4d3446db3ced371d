"""Neither a practice set nor the work on a slide is lost without a word."""

import re

import pytest
from headless import Elements, Headless
from in_process import Finished
from teachers import lesson_at

from schubert_viz.notation.lessons import LessonStep
from schubert_viz.ui.core.errands import Host
from schubert_viz.ui.lessons.library import built_in
from schubert_viz.ui.views import VIEWS

DRILLS = [f"#{view}?mode={mode.key}" for view, mode in VIEWS.modes() if mode.drill]


def practising(link="#towers?mode=hook"):
    page = Headless(f"{link}&practice=2026&series=2&size=6")
    while not page.session.screen.playhead.question:
        page.send("step", "next")
    page.send("guess", next(iter(page.session.screen.playhead.question.rights)))
    assert page.text("score") == "1 of 1 right"
    return page


@pytest.mark.parametrize("link", DRILLS)
def test_unchanged_input_does_nothing_to_a_set(link):
    page = practising(link)
    before = page.link
    for html in re.findall("<form.*?</form>", page.regions["toolbar"], re.DOTALL):
        form, *inside = Elements(html).all
        boxes = {e["name"]: e["data-shows"] for e in inside if "name" in e}
        if form["data-submit"] == "fields":
            page.fill(**boxes)
            page.fill(**{name: f" {text} " for name, text in boxes.items()})
            assert page.error is None
        else:
            page.send(form["data-submit"], *boxes.values())
        assert page.link == before
    page.send("problem", "size 6")
    assert page.link == before


def test_new_input_ends_the_set_as_the_strip_says_and_bad_input_does_not():
    page = practising()
    before = page.link
    assert "ends this set. Undo" in page.text("practice-warning")
    page.fill(i="one")
    assert (page.error[0], page.link) == ("i", before)
    page.fill(i=1, j=9)
    assert not page.find("score")
    page.send("undo")
    assert page.link == before


def test_a_new_size_says_what_became_of_the_score():
    page = practising()
    page.send("problem", "size 5")
    assert page.text("notice").endswith("Undo brings back 1 of 1 right.")
    page.send("undo")
    assert page.text("score") == "1 of 1 right"


def with_three_found():
    page = Headless("#rc?w=1432&lesson=every-graph&at=3")
    page.click("move")
    page.click("move", -1)
    assert page.text("found-count").startswith("3")
    return page


@pytest.mark.parametrize("back", [("turn", "-1"), ("clicker", "-1")])
def test_rereading_a_slide_keeps_what_was_found(back):
    page = with_three_found()
    before = page.link
    page.send(*back)
    page.click("move")
    page.click("lesson-next")
    assert page.link == before


@pytest.mark.parametrize("name", built_in())
def test_every_slide_is_found_as_it_was_left(name):
    page, left = Headless(), []
    page.send("lesson", name)
    for at, step in enumerate(built_in()[name].steps):
        if at:
            page.send("turn", "1")
        page.send(*(("answer", "!") if step.goal or step.is_question else ("step", "next")))
        left.append(page.link)
    for by, links in (("-1", left[-2::-1]), ("1", left[1:])):
        for link in links:
            page.send("turn", by)
            assert page.link == link


@pytest.mark.parametrize(
    "again", [("lesson", "every-graph"), ("open", "#rc?w=1432&lesson=every-graph&at=1")]
)
def test_starting_again_starts_afresh(again):
    page = with_three_found()
    page.send("turn", "-1")
    page.send(*again)
    page.send("turn", "1")
    page.send("turn", "1")
    assert page.text("found-count").startswith("1")


def test_going_on_with_a_lesson_that_was_left_finds_its_work():
    page = with_three_found()
    before = page.link
    page.click("lesson-leave")
    page.send("lesson", "every-graph 3")
    assert page.link == before


def test_a_slide_that_was_only_passed_takes_new_work_from_the_one_before():
    page = lesson_at(
        LessonStep("Two", "#rc?w=1432", goal="found 2"), LessonStep("All", goal="found all")
    )
    page.send("turn", "1")
    page.send("turn", "-1")
    page.click("move")
    page.send("turn", "1")
    assert page.text("found-count").startswith("2")


def test_a_slide_about_a_run_takes_the_new_run_and_keeps_its_answer(monkeypatch):
    monkeypatch.setattr(Host, "start", Finished)
    page = Headless()
    page.send("lesson", "debugging 4")
    page.send("answer", "!")
    page.click("lesson-return")
    page.send("hunt", "5")
    page.click("lesson-next")
    assert not page.find("lesson-elsewhere")
    assert page.text("lesson-verdict").startswith("The answer is")
