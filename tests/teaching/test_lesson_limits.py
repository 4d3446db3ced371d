"""No task of a lesson can freeze the page or exhaust its memory."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from headless import Headless
from oversized_lessons import QUICK, REPORTED, SLOW, TASKS, editor
from teachers import in_sheet, lesson_at, repeated

from schubert_viz.engine.trace import Algorithm
from schubert_viz.notation.files import pack
from schubert_viz.notation.lessons import STEP_LIMIT, Lesson, LessonStep, write_lesson
from schubert_viz.ui.core import jobs
from schubert_viz.ui.lessons import library, slices

HERE = Path(__file__).parent
#: What is said of a task that does not suit its screen, whatever the size.
UNSUITED = "needs a trace", "No step of", "No cell lands", " gives x", "has only", "That is a graph"


@pytest.mark.parametrize(
    "link", [*QUICK, *(pytest.param(link, marks=pytest.mark.slow) for link in SLOW)]
)
def test_every_task_is_answered_or_refused_under_a_cap_on_memory(link):
    path = os.pathsep.join([str(HERE.parent), os.environ.get("PYTHONPATH", "")])
    run = subprocess.run(
        [sys.executable, HERE / "oversized_lessons.py", link],
        env={**os.environ, "PYTHONPATH": path},
        capture_output=True,
        text=True,
        check=False,
    )
    assert run.returncode == 0, run.stderr[-2000:]
    results = [json.loads(line) for line in run.stdout.splitlines()]
    assert [result["task"] for result in results] == TASKS
    for result in results:
        told, faults = result["told"], result["faults"]
        if faults:
            reasons = "limit", "more than", "takes up to", "holds no rc-graph", *UNSUITED
            assert any(reason in faults[0] for reason in reasons), result
            assert told.endswith(faults[0]), result
        else:
            assert told.startswith(("The answer is", "Solution.")), result


def test_the_reported_question_is_refused_and_the_lesson_goes_on():
    large = LessonStep("?", f"#rc?w={REPORTED}", ask="polynomial", choices=("x1", "x2"))
    page = lesson_at(large, LessonStep("After"))
    assert "The limit for an answer is 1,000 terms." in page.text("lesson-verdict")
    page.click("lesson-next")
    assert page.text("lesson-text") == "After"


@pytest.fixture
def counting(monkeypatch):
    """A page whose slices are as short as can be, and the steps that each event recorded."""
    monkeypatch.setattr(slices, "ATTEMPT_SECONDS", 0)
    monkeypatch.setattr(jobs, "FIRST_SLICE", 0)
    monkeypatch.setattr(jobs, "SLICE", 0)
    recording, page, counts = Algorithm.recording, Headless(), []

    def counted(*args, **kwargs):
        running = recording(*args, **kwargs)
        while True:
            counts[-1] += 1
            try:
                yield next(running)
            except StopIteration as end:
                return end.value

    def handle(*event, handle=page.session.handle):
        counts.append(0)
        return handle(*event)

    monkeypatch.setattr(Algorithm, "recording", counted)
    monkeypatch.setattr(page.session, "handle", handle)
    return page, counts


def test_a_slide_of_a_long_trace_is_worked_out_a_few_steps_at_a_time(counting):
    page, counts = counting
    page.send("open", "#rc?w=136542&mode=generate")
    steps = len(page.session.screen.playhead.trace)
    assert repeated(page.send("lecture", "add")) == "refresh"
    page.send("lecture", "task goal end")
    assert in_sheet(editor(page, "refresh"), "slide-solution")
    assert "\\begin{frame}" in editor(page, "beamer")["download"][1]
    while "picture" not in (frame := page.send("picture", "#rc?w=126543&mode=generate")):
        pass
    assert frame["picture"].startswith("<svg")
    assert max(counts) <= 6 < steps / 5


def test_a_question_on_a_long_trace_waits_with_the_steps_held(counting):
    page, counts = counting
    step = LessonStep("?", "#rc?w=146532&mode=generate&step=3", ask="rule")
    page.send("lesson", f"~{pack(write_lesson(Lesson('T', (step,))))} 1", finish=False)
    assert page.text("lesson-verdict") == "Working out this step…"
    page.send("step", "last")
    assert page.find("lesson-choice")
    assert page.text("step-count").startswith("3 /")
    assert max(counts) <= 8


def test_what_is_not_checked_as_a_long_lesson_opens_is_checked_at_its_step(monkeypatch):
    monkeypatch.setattr(library, "CHECK_SECONDS", -1)
    steps = [LessonStep("Look", "#rc")] * (STEP_LIMIT - 2)
    wrong = LessonStep("?", ask="length", choices=("1", "2")), LessonStep("?", goal="volume")
    page = lesson_at(*steps, *wrong, at=STEP_LIMIT - 1)
    assert "None of the choices is the answer" in page.text("lesson-verdict")
    page.click("lesson-next")
    assert "“volume” is no goal" in page.text("lesson-verdict")
