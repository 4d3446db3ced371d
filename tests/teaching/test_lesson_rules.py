"""Rules that every lesson keeps: for a clicker, for skipping, and for a student who wanders."""

import json
from pathlib import Path

import pytest
from headless import Headless
from in_process import Finished
from teachers import in_sheet, lesson_at

from schubert_viz import BumplessPipeDream, PipeDream
from schubert_viz.engine.work import finish
from schubert_viz.notation.lessons import LessonStep
from schubert_viz.ui.core.errands import Host
from schubert_viz.ui.core.scope import Scope
from schubert_viz.ui.lessons.goals import goal_named
from schubert_viz.ui.lessons.library import built_in


def started(name, at=1, stored=None):
    page = Headless(stored=stored)
    page.send("lesson", f"{name} {at}")
    return page


def course(page):
    sheet = page.send("dialog", "lessons")
    return [e["text"] for mark in ("lesson-done", "lesson-resume") for e in in_sheet(sheet, mark)]


def meets(page, goal):
    scope = Scope(page.session.link, page.session.workspace)
    return finish(goal_named(goal).is_met(scope, page.session.screen))


@pytest.mark.parametrize("name", built_in())
def test_a_clicker_leaves_no_task_without_showing_its_solution(name):
    page, steps, left = started(name), built_in()[name].steps, {}
    while page.find("lesson-text"):
        at = int(page.session.link.get("at"))
        goal = steps[at - 1].goal
        is_met = not goal or goal in ("run", "hunt") or meets(page, goal)
        left[at] = is_met, "".join(e["text"] for e in page.find("lesson-verdict"))
        page.send("clicker", "1")
        assert page.error is None
    for at, step in enumerate(steps, 1):
        is_met, verdict = left[at]
        assert is_met
        if step.goal or step.is_question:
            assert verdict.startswith(("✓ Right.", "Solution.", "The answer is"))
    assert ("✓ Done" in course(page)) == (name != "debugging")  # A clicker runs no code.


@pytest.mark.parametrize("name", built_in())
def test_a_lesson_that_was_skipped_is_not_done(name):
    page, steps = started(name), built_in()[name].steps
    for _ in steps:
        page.click("lesson-next")
    tasks = [at for at, step in enumerate(steps, 1) if step.goal or step.is_question]
    assert f"You skipped {len(tasks)} task" in page.regions["lead"]
    assert course(page) == [f"Go on at {tasks[0]} of {len(steps)}"]
    page.click("lesson-skipped")
    assert page.session.link.get("at") == str(tasks[0])


def test_what_the_release_stored_counts_its_earlier_steps_as_met():
    stored = json.loads((Path(__file__).parents[1] / "samples" / "stored-v1.json").read_bytes())
    assert course(Headless(stored=stored)) == ["Go on at 2 of 4"]
    old = {"hooks": {"at": 4, "done": False}, "monk": {"at": 1, "done": True}}
    page = started("hooks", 4, {"progress": json.dumps({"v": 1, "lessons": old})})
    page.send("step", "last")
    page.click("lesson-next")
    assert course(page) == ["✓ Done", "✓ Done"]


def test_two_tabs_at_different_steps_do_not_write_back_and_forth():
    first, second = started("hooks", 1), started("hooks", 2)
    news = {"texts": {"progress": second.session.workspace.shelf.get("progress")}, "refused": []}
    writes = []
    for page in (first, second) * 2:
        stored = page.send("stored", json.dumps(news)).get("store", {})
        writes.append("progress" in stored)
        news["texts"] |= stored
    assert writes[1:] == [False] * 3


def test_progress_that_the_browser_refuses_is_reported():
    page = started("hooks")
    page.send("stored", json.dumps({"texts": {}, "refused": ["progress"]}))
    assert in_sheet(page.send("dialog", "lessons"), "progress-unsaved")


def test_a_step_about_a_run_leads_back_to_it(monkeypatch):
    monkeypatch.setattr(Host, "start", Finished)
    old = {"v": 1, "lessons": {"debugging": {"at": 4, "done": False}}}
    assert course(Headless(stored={"progress": json.dumps(old)})) == ["Go on at 3 of 4"]
    page = started("debugging", 4)
    assert page.text("lesson-elsewhere") == "This step needs the hunt of step 3."
    page.click("lesson-return")
    page.send("hunt", "5")
    assert page.text("lesson-verdict") == "✓ Right."
    page.click("lesson-next")
    assert not page.find("lesson-elsewhere")
    assert "extra" in page.regions["banner"].lower()
    assert Headless(page.link).find("lesson-elsewhere")


@pytest.mark.parametrize(
    "link", ["#bumpless?w=1432&b=122431323342", "#rc?w=1432", "#rc?w=132&mode=grothendieck"]
)
def test_no_click_moves_the_board_whose_monomial_is_asked_for(link):
    page = lesson_at(LessonStep("?", link, ask="monomial"))
    before = page.link
    moves = [e for e in page.elements if e.get("data-act") in ("move", "droop", "jump")]
    assert moves
    for move in moves:
        page.send(move["data-act"], move["data-value"])
        assert (page.link, "Answer it first" in page.error[1]) == (before, True)
    page.send("answer", "!")
    page.send(moves[-1]["data-act"], moves[-1]["data-value"])
    assert page.error is None


@pytest.mark.parametrize(
    ("link", "ask", "act", "value", "is_another"),
    [
        ("#rc?w=1432", "monomial", "graph", "{(1,2),(1,3),(2,2)}", True),
        ("#rc?w=1432", "monomial", "view", "bumpless", True),
        ("#rc?w=1432", "monomial", "set", '{"show": "grid"}', False),
        ("#rc?w=1432", "length", "permutation", "2143", True),
        ("#rc?w=1432", "length", "view", "towers", False),
        ("#rc?w=1432", "count", "move", "2213", False),
        ("#rc?w=1432", "count", "mode", "grothendieck", True),
        ("#products?w=1432&mode=monk&r=2", "terms", "fields", '{"r": "3"}', True),
        ("#products?w=1432&mode=monk&r=2", "terms", "step", "next", False),
    ],
)
def test_a_student_who_leaves_the_questions_screen_is_told(link, ask, act, value, is_another):
    page = lesson_at(LessonStep("?", link, ask=ask))
    before = page.link
    page.send(act, value)
    assert (page.error, bool(page.find("lesson-elsewhere"))) == (None, is_another)
    if is_another:
        page.click("lesson-return")
        assert page.link == before


def test_the_strip_never_names_a_permutation_that_the_board_does_not_show():
    cells = [(1, 1), (1, 2), (2, 1), (1, 3)]
    page, board = started("pipe-dreams", 4), set()
    for count in range(1, 2 ** len(cells)):  # A Gray code, which passes every set of the cells.
        cell = cells[(count & -count).bit_length() - 1]
        board ^= {cell}
        page.send("toggle", "".join(map(str, cell)))
        dream, verdict = PipeDream(board), page.text("lesson-verdict")
        if dream.double_crossings():
            assert "cross twice" in verdict
        elif board == {(1, 1), (1, 2)}:
            assert verdict == "✓ Right."
        else:
            assert verdict.startswith(f"You have made w = {dream.permutation}.")


def test_only_the_author_is_offered_the_pencil():
    teacher = Headless("#rc?w=2413")
    for message in ("add", "task ask length", "preview"):
        teacher.send("lecture", message)
    draft = {"lecture": teacher.session.workspace.shelf.get("lecture")}
    assert teacher.find("lesson-edit")
    assert Headless(teacher.link, stored=draft).find("lesson-edit")
    student = Headless(teacher.link)
    assert not student.find("lesson-edit")
    (copy,) = in_sheet(student.send("dialog", "lessons"), "edit-copy")
    assert in_sheet(student.send("lecture", copy["data-value"]), "slide")


def test_a_question_names_the_diagrams_of_its_mode():
    page = Headless("#bumpless?w=1432")
    for message in ("add", "task ask count", "preview"):
        page.send("lecture", message)
    assert page.text("lesson-text") == "What is the number of pipe dreams?"


@pytest.mark.parametrize(
    ("query", "title"),
    [
        *((query, "Share") for query in ("share", "QR", "qr code", "embed", "link")),
        *((query, "Present") for query in ("present", "projector", "full screen")),
        *((query, "Use it offline") for query in ("offline", "wifi")),
        ("dark", "Light or dark"),
        ("shortcuts", "Keys"),
        ("export", "Export"),
    ],
)
def test_the_finder_knows_the_tools(query, title):
    assert in_sheet(Headless().send("search", query), "found")[0]["text"].startswith(f"{title} ")


def test_the_lesson_on_droops_counts_them_rightly():
    def after(dreams):
        return {d.apply(move) for d in dreams for move in d.moves() if move.kind == "droop"}

    rothe = BumplessPipeDream.rothe([1, 4, 3, 2])
    first = after({rothe})
    assert (len(first), len(after(first) - first)) == (3, 1)
    assert after(after(first) - first) <= after(first) | first
