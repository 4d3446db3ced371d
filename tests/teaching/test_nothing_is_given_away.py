"""A clicker leaves a trace unplayed while a question about it is still to come."""

import pytest
from headless import Headless
from teachers import lesson_at

from schubert_viz.notation.lessons import LessonStep
from schubert_viz.ui.lessons.library import built_in, opened_link

LINES = "#products?mode=counting"


def clicked_through(page):
    """The slide, the link and the step of each screen that a clicker shows."""
    while page.find("lesson-text"):
        link, head = page.session.link, page.session.screen.playhead
        yield int(link.get("at")), link, head.index if head else 0
        page.send("clicker", "1")


@pytest.mark.parametrize("name", built_in())
def test_no_lesson_plays_past_the_step_of_a_question_to_come(name):
    def screen(link):
        return link.changed(dict.fromkeys(["step", "lesson", "at", "answer"]))

    page, lesson = Headless(), built_in()[name]
    page.send("lesson", name)
    for at, link, index in clicked_through(page):
        for later, step in enumerate(lesson.steps[at:], at + 1):
            asked = opened_link(lesson, later)
            # A slide whose goal is a step goes as far as its author says.
            if step.is_question and screen(asked) == screen(link) and not lesson.steps[at - 1].goal:
                assert index <= int(asked.get("step") or 0), (at, later)


def test_start_here_asks_how_many_before_it_says():
    page = Headless()
    page.send("lesson", "start")
    seen = [(at, index) for at, _, index in clicked_through(page)]
    assert seen[:5] == [(1, 1), (2, 1), (2, 2), (2, 3), (3, 3)]


@pytest.mark.parametrize(
    ("later", "answer", "last"),
    [
        (f"{LINES}&step=2", "2", 2),
        (f"{LINES}&k=2&n=4&step=2", "2", 2),
        ("", "2", 0),
        (f"{LINES}&n=5", "5", 5),
        (f"{LINES}&step=2", "", 5),
    ],
)
def test_only_a_question_about_the_same_input_holds_the_trace(later, answer, last):
    page = lesson_at(LessonStep("Look", LINES), LessonStep("Now", later, answer=answer))
    assert max(index for at, _, index in clicked_through(page) if at == 1) == last
