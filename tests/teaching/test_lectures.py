"""Building a lecture, keeping it, and what it leaves as."""

import base64
import json
import tomllib
from pathlib import Path

import pytest
from headless import Elements, Headless
from hypothesis import given
from hypothesis import strategies as st
from teachers import repeated

from schubert_viz import InputError
from schubert_viz.notation.lessons import Lesson, LessonStep, read_lesson, write_lesson
from schubert_viz.ui.lessons.library import built_in, checked_lesson

SAMPLES = Path(__file__).parents[1] / "samples"
HOSTILE = '<script>alert(1)</script> \\input{/x} 50% & $ # _{\\def} """ [[step]]\n```'


class Teacher(Headless):
    def __init__(self, fragment="", stored=None):
        self.stored, self.sheet = dict(stored or {}), ""
        super().__init__(fragment, stored=stored)

    def do(self, *messages):
        for message in messages:
            while message:
                frame = self.send("lecture", message)
                self.stored |= frame.get("store", {})
                self.sheet = frame.get("dialog") or frame.get("refreshed") or self.sheet
                message = repeated(frame)
        return frame

    def add(self, fragment, text, *more):
        self.send("open", fragment)
        self.do("add")
        index = len(self.slides) - 1
        self.do(f"write {index} text {text}", *(m.replace("#", str(index), 1) for m in more))

    def says(self, testid):
        return [e["text"] for e in Elements(self.sheet).all if e.get("data-testid") == testid]

    @property
    def slides(self):
        return [text.partition(" ")[2] for text in self.says("slide")]

    def saved(self, kind):
        return self.do(kind)["download"][1]


@pytest.fixture
def teacher():
    page = Teacher()
    page.add("#rc?w=2413", "One", "task ask polynomial", "write 0 title Week 3")
    page.add("#rc?w=1432", "Two", "task goal monomial", "write # value x1 x2 x3")
    page.add("#towers?w=2341&mode=hook&i=2&j=4", "Three", "task ask rule", "write # hint Look")
    return page


def test_reordering_deleting_and_undoing(teacher):
    teacher.do("earlier", "choose 0", "delete")
    assert teacher.slides == ["Three", "Two"]
    teacher.do("undo")
    assert teacher.slides == ["One", "Three", "Two"]
    teacher.do("undo", "redo", "write 1 text T", "write 1 text Th", "write 1 text This", "undo")
    assert teacher.slides == ["One", "Three", "Two"]


def test_the_file_is_a_lesson_of_format_1_that_opens_anywhere(teacher):
    name, text = teacher.do("file")["download"]
    assert (name, tomllib.loads(text)["schubert-lesson"]) == ("week-3.toml", 1)
    student = Headless()
    student.send("file", base64.b64encode(text.encode()).decode())
    student.send("answer", "x1^2 x2 + x1 x2^2")
    assert (student.text("lesson-text"), student.text("lesson-verdict")) == ("One", "✓ Right.")


def test_the_worksheet_keeps_its_answers_for_the_key(teacher):
    exercises, _, key = teacher.saved("worksheet").partition("<aside>")
    answers = [e["text"] for e in Elements(key.partition("</aside>")[0]).all if e["tag"] == "li"]
    assert answers == [
        "x₁²x₂ + x₁x₂²",
        "One such graph has crossings at (1, 3), (2, 1) and (3, 1), giving x₁x₂x₃.",
        "shrunken",
    ]
    assert exercises.count("<svg") == 3
    assert "x₁x₂²" not in exercises


def test_their_text_stays_text():
    page = Teacher()
    page.add(
        "#rc", HOSTILE, "task ask own", f"write # answer {HOSTILE}", f"write # title {HOSTILE}"
    )
    lesson = checked_lesson(page.saved("file"))
    assert (lesson.title, lesson.steps[0].text, lesson.steps[0].answer) == (HOSTILE,) * 3
    assert "<script" not in page.saved("worksheet") + page.sheet + "".join(page.regions.values())
    frames = page.saved("beamer")
    assert "\\input" not in frames
    assert "\\def}" not in frames
    page.do("preview")
    assert "<script" not in page.regions["lesson"]


@given(st.lists(st.text(min_size=1).filter(str.strip), min_size=4, max_size=4))
def test_any_text_comes_back_from_a_file(texts):
    step = LessonStep(texts[0], hint=texts[1], answer=texts[2], choices=tuple(texts[2:]))
    lesson = Lesson(texts[3], (step,))
    assert read_lesson(write_lesson(lesson), {}) == lesson


@pytest.mark.parametrize("name", built_in())
def test_any_lesson_can_be_edited_and_printed(name):
    page = Teacher()
    page.do(f"edit {name}")
    assert checked_lesson(page.saved("file")) == built_in()[name]
    assert page.saved("beamer").count("\\begin{frame}") == len(built_in()[name].steps)
    assert "U+" not in page.saved("beamer")
    assert page.saved("worksheet").count("<section>") == len(built_in()[name].steps)


def test_a_moved_slide_keeps_the_screen_that_it_inherited():
    page = Teacher()
    page.do("edit hooks", "choose 3", "earlier", "earlier", "earlier", "visit")
    assert page.session.link.get("w") == "1423"


@pytest.mark.parametrize(
    ("messages", "fault"),
    [
        (["task goal permutation"], "Fill in “Permutation”."),
        (["task goal permutation", "write 0 value 133"], "3 appears twice"),
        (["task goal monomial", "write 0 value x1^3"], "No graph of 1432 gives x₁³."),
        (["task goal found", "write 0 value 9"], "1432 has only 5 graphs."),
        (["task ask length", "write 0 choices 3\n2\n3"], "given twice"),
        (["task ask own"], "Give the answer"),
        (["task ask length", "write 0 choices 1\n2"], "None of the choices is the answer, “3”."),
        (["task ask length", "write 0 choices 3"], "Give 2 to 8 choices"),
    ],
)
def test_an_unfinished_slide_says_why_and_is_kept(messages, fault):
    page = Teacher()
    page.add("#rc?w=1432", "One", *messages)
    assert fault in page.says("slide-fault")[0]
    assert "Slide 1 is not ready" in page.do("file")["error"][1]
    again = Teacher(stored=page.stored)
    again.do("open")
    assert again.says("slide-fault") == page.says("slide-fault")


def test_a_replaced_draft_can_be_had_back_after_a_reload(teacher):
    teacher.do("edit hooks", "edit monk")
    assert "Undo brings that back" in teacher.says("lecture-notice")[0]
    again = Teacher(stored=teacher.stored)
    again.do("open", "undo")
    assert again.slides == ["One", "Two", "Three"]
    again.do("new", "add", "write 0 text Other", "new", "add")
    later = Teacher(stored=again.stored)
    later.do("open", "undo")
    assert later.slides == ["Other"]


def test_a_teachers_own_answer_is_compared_as_mathematics():
    page = Teacher()
    page.add("#rc?w=2413", "Which?", "task ask own", "write # answer x1^2x2 + x1x2^2")
    page.do("preview")
    page.send("answer", "x1*x2^2+x1^2*x2")
    assert page.text("lesson-verdict") == "✓ Right."
    page.send("answer", "no idea")
    assert page.text("lesson-verdict").startswith("Not quite")
    assert (
        "x₁²x₂ + x₁x₂²"
        in Elements(page.saved("worksheet").partition("</head>")[2][:-8]).all[0]["text"]
    )


def test_a_task_with_no_text_still_asks():
    page = Teacher()
    page.add(
        "#products?w=1432&mode=monk&r=2", "", "task ask terms", "write # choices 3\nnone of these"
    )
    page.do("preview")
    assert page.text("lesson-text") == "What is the number of terms?"
    page.send("answer", "none of these")
    assert page.text("lesson-verdict").startswith("Not quite")


def test_another_tabs_change_is_announced_and_can_be_undone(teacher):
    other = Teacher(stored=teacher.stored)
    other.do("open", "delete")
    frame = teacher.send("stored", json.dumps({"texts": other.stored, "refused": False}))
    teacher.sheet = frame["refreshed"]
    assert teacher.slides == ["Two", "Three"]
    assert "Another tab" in teacher.text("lecture-notice")
    teacher.do("undo")
    assert teacher.slides == ["One", "Two", "Three"]


@pytest.mark.parametrize(
    "text", ["{", '{"v": 2}', '{"v": 1, "lecture": {"title": 3, "slides": []}}']
)
def test_an_unreadable_draft_is_set_aside(text):
    page = Teacher(stored={"lecture": text})
    page.do("add")
    assert page.session.workspace.shelf.get("lecture-unread") == text


def test_what_a_browser_has_stored_still_opens():
    page = Teacher(stored=json.loads((SAMPLES / "stored-v1.json").read_text("utf-8")))
    page.do("open")
    assert page.slides == ["One", "Two", "Three"]
    assert "Go on at 2 of 4" in page.send("dialog", "lessons")["dialog"]


def test_a_lesson_of_format_2_opens():
    text = (SAMPLES / "lesson-v2.toml").read_text("utf-8")
    assert write_lesson(checked_lesson(text)) == text
    for old, new, message in [
        ('"no", "yes"', '"no", "maybe"', "Step 2: None of the choices"),
        ('["no", "yes"]', '"no"', "Line 13: “choices” must be a list"),
        ('answer = "no"\n', "", "Choices need"),
    ]:
        with pytest.raises(InputError, match=message):
            checked_lesson(text.replace(old, new).replace('answer = "no"', 'answer = "yes"'))
