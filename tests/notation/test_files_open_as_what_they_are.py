"""A file opens as what it is, or the page says how it read it and offers the rest."""

import ast
import base64
import csv
import io
import tomllib
from pathlib import Path

import pytest
from headless import Headless
from hypothesis import given
from hypothesis import strategies as st
from offers import offers, states, take
from oracle import group, perm

from schubert_viz import (
    BumplessPipeDream,
    InputError,
    Tower,
    parse_value,
    rc_graphs,
)
from schubert_viz.debugging.recording.entry import entries
from schubert_viz.debugging.trace_files import read_trace
from schubert_viz.kinds.reading import read_value
from schubert_viz.notation.files import unpack
from schubert_viz.notation.lessons import Lesson, LessonStep, read_lesson, write_lesson
from schubert_viz.notation.python_source import with_short_sums
from schubert_viz.notation.toml_text import latex_warning
from schubert_viz.ui.lessons.library import lesson_named

SAMPLES = Path(__file__).parents[1] / "samples"
LESSON = 'schubert-lesson = 2\ntitle = "Mine"\n\n[[step]]\n'
in_any_view = pytest.mark.parametrize("start", ["#rc?w=321", "#debug?w=321&mode=file"])


def opened(text, start="#rc?w=321"):
    page = Headless(start)
    page.send("file", base64.b64encode(text.encode()).decode())
    return page


def lesson_in(page):
    assert page.error is None
    return lesson_named(page.session.link.get("lesson"))


# Which kind of file it is


#: Lines of each kind of file, which must not fool the reader when another kind quotes them.
DISGUISES = [
    "if you are stuck:",
    "def steps(w):",
    "print(w)",
    "import this",
    "[[step]]",
    "schubert-lesson = 1",
    '{"schubert-recording": 1}',
    '{"graph": [[1, 1]]}',
    "```python",
    "0 1 1",
]


@pytest.mark.parametrize("line", DISGUISES)
def test_a_lesson_is_a_lesson_whatever_its_text_holds(line):
    text = f"Read this.\n{line}\nGo on."
    for before, after in ("# Week 1\n", ""), ("```toml\n", "```\n"):
        page = opened(f"{before}{LESSON}text = '''\n{text}'''\n{after}")
        assert lesson_in(page).steps[0].text == text


@pytest.mark.parametrize("line", DISGUISES)
def test_a_script_is_a_script_whatever_its_strings_hold(line):
    code = f"NOTE = '''\n{line}\n'''\ndef steps(w):\n    yield w\n"
    assert unpack(opened(code).session.link.get("code")) == code


@pytest.mark.parametrize("line", DISGUISES)
def test_a_trace_is_a_trace_whatever_its_comment_holds(line):
    assert states(opened(f'# {line}\n{{"tower": [1]}}\n{{"tower": [2]}}')) == [
        Tower([1]),
        Tower([2]),
    ]


@in_any_view
@pytest.mark.parametrize(
    "code",
    [
        "def steps (w):\n    yield w\n",
        "def\tsteps(\n    w,\n):\n    yield w\n",
        "def steps(w) -> list:\n    return [w\n",
        "class Board :\n    cells = ()\n",
        "steps = lambda w: [w]\n",
        "for k in range(3)\n    print(k)\n",
        "import itertools\nn = 3\n",
        "for k in range(3): print (k)\n",
        'import json\nsteps = [\n{"tower": [1]},\n]\n',
    ],
)
def test_python_opens_in_the_editor_and_says_so(code, start):
    page = opened(code, start)
    assert unpack(page.session.link.get("code")) == code
    assert page.text("reading").startswith("Read as Python")


@pytest.mark.parametrize("between", [" + ", "-", "\n        + ", " -\n        "])
def test_the_functions_of_a_script_are_found_without_parsing_a_long_sum(between):
    terms = between.join(f"{k}*X[1, -2]" for k in range(1_500))
    code = f"def value(w):\n    return ({terms})  # (\n\ndef other(n):\n    return n - 1\n"
    assert {entry.name for entry in entries(code)} >= {"value", "other"}
    (pieces,) = ast.parse(with_short_sums(code)).body[0].body
    assert len(pieces.value.elts) == 8
    many_short = "n = n + 1\n" * 500
    assert with_short_sums(many_short) == many_short


def test_what_may_be_python_is_offered_as_python():
    page = opened("for w in S4:\n1432")
    assert page.session.link.get("w") == "1432"
    assert take(page, "Python").session.link.get("code")
    broken = opened("for w = 1432:\n0 1\n1 oops\n2 2")
    assert "“oops”" in broken.error[1]
    assert take(broken, "Python").session.link.get("code")


@in_any_view
@pytest.mark.parametrize(
    "name", ["trace-v1.jsonl", "recording-v1.jsonl", "grids.txt", "heights.txt"]
)
def test_the_released_traces_open_whole(name, start):
    text = (SAMPLES / name).read_text("utf-8")
    page, whole = opened(text, start), read_trace(text).trace
    assert page.session.link.get("mode") == "file"
    assert len(page.session.screen.playhead.trace) == len(whole)


@in_any_view
def test_rows_of_numbers_can_be_had_as_a_log_and_as_their_value(start):
    """Whichever is taken, the page says so, and the other is one click away."""
    for w in group(3):
        rows = [[int(w(i) == j) for j in (1, 2, 3)] for i in (1, 2, 3)]
        text = "\n".join(",".join(map(str, row)) for row in rows)
        page = opened(text, start)
        assert page.error or page.text("reading").startswith("Read as")
        if page.session.link.view != "debug":
            take(page, "a log of 3 tower diagrams")
        assert states(page) == list(map(Tower, rows))
        assert "log of 3 tower diagrams" in page.text("reading")
        assert take(page, f"Use {w} (a matrix").session.link.get("w") == str(w)
        assert page.session.link.view == "rc"


def test_a_value_too_large_for_the_page_is_not_offered():
    assert [len(offers(opened("0 1\n" * rows, "#debug"))) > 0 for rows in (5, 100)] == [True, False]


def test_the_debug_view_opens_a_value_that_is_no_trace():
    assert opened("x1^2 + x2", "#debug").session.link.view == "polynomials"
    assert "Line 2" in opened("0 1\n1 x\n2 2", "#debug").error[1]


@pytest.mark.parametrize(
    ("text", "cause"), [(" \n", "empty"), ('{\n "cells": [],\n "nbformat": 4\n}', "notebook")]
)
def test_a_file_of_no_kind_is_refused_with_the_cause(text, cause):
    page = opened(text)
    assert cause in page.error[1]
    assert page.link.startswith("#rc?w=321")


# Tables


def saved(rows, separator, style):
    """A table as programs save it."""
    n = len(rows[0])
    indexed = [[i, *row] for i, row in enumerate(rows)]
    table = {
        "bare": rows,
        "pandas": [["", *range(n)], *indexed],
        "R": [["", *(f"V{j + 1}" for j in range(n))], *([i + 1, *row] for i, *row in indexed)],
        "lettered": [list("ABCDEF"[:n]), *rows],
        "named": [[f"col{j + 1}" for j in range(n)], *rows],
        "titled": [["My table", *[""] * (n - 1)], [""] * n, *rows],
        "padded": [[*row, ""] for row in [*rows, [""] * n]],
        "floats": [[f"{entry}.0" for entry in row] for row in rows],
        "quoted": rows,
    }[style]
    file, quoting = io.StringIO(), csv.QUOTE_ALL if style in ("quoted", "R") else csv.QUOTE_MINIMAL
    csv.writer(file, delimiter=separator, quoting=quoting).writerows(table)
    return file.getvalue()


@pytest.mark.parametrize("separator", ",;\t")
@pytest.mark.parametrize(
    "style", ["bare", "pandas", "R", "lettered", "named", "titled", "padded", "floats", "quoted"]
)
def test_a_table_means_the_same_however_it_is_saved(separator, style):
    for graph in rc_graphs(perm("1432")):
        rows = [[int((i, j) in graph) for j in (1, 2, 3)] for i in (1, 2, 3)]
        assert read_value(saved(rows, separator, style)).value == graph
    dream = BumplessPipeDream(".r-/rjr/|r+")
    assert parse_value(saved(dream.matrix, separator, style)) == dream
    assert parse_value(saved([[1, 2, 3, 4], [2, 4, 1, 3]], separator, style)) == perm("2413")
    heights = [[0, 1, 0], [1, 1, 0], [12, 0, 0], [2, 2, 1]]
    assert states(opened(saved(heights, separator, style))) == list(map(Tower, heights))


@pytest.mark.parametrize(
    "text",
    [
        "1,2,3\n0,1,0\n1,0,0\n0,0,1",
        "0,1,2\n0,1,0\n1,0,0\n0,0,1\n",
        ",0,1,2\n0,0,1,0\n1,1,0,0\n2,0,0,1\n",
        "   0  1  2\n0  0  1  0\n1  1  0  0\n2  0  0  1",
        "     [,1] [,2]\n[1,]    0    1\n[2,]    1    0",
    ],
)
def test_a_matrix_under_labels_is_the_matrix(text):
    page = opened(text)
    assert page.link.startswith("#rc?w=21&")
    assert "without the table’s labels" in page.text("reading")


def test_a_first_row_that_only_looks_like_labels_stays_in_a_log():
    assert len(states(take(opened("1,2,3\n0,1,0\n1,0,0\n0,0,1"), "a log"))) == 4
    assert len(read_trace("0,1\n0,0,1\n1,1,0").trace) == 3


@pytest.mark.parametrize("separator", ",;\t")
def test_an_empty_cell_keeps_its_place(separator):
    for graph in rc_graphs(perm("1432")):
        rows = [["1" * ((i, j) in graph) for j in (1, 2, 3)] for i in (1, 2, 3)]
        reading = read_value(saved(rows, separator, "bare"))
        assert (reading.value, "0 for each empty cell" in reading.words) == (graph, True)
    page = opened(saved([["", 1], [1, 1], [2, ""]], separator, "bare"))
    assert states(page) == [Tower([0, 1]), Tower([1, 1]), Tower([2])]
    assert "0 for each empty cell" in page.text("reading")


@pytest.mark.parametrize("rest", ["1,0,0\n1,0,0", "1,1,0\n2,1,0\n2,2,1"])
def test_a_row_that_is_taken_for_a_title_is_named(rest):
    assert "taking “about 0,1,0” for a title" in opened(f"about 0,1,0\n{rest}").text("reading")


# Lessons


@pytest.mark.parametrize("command", [r"\beta", r"\nu", r"\times", r"\frac", r"\rho", r"\neq"])
def test_latex_in_double_quotes_opens_as_before_with_a_warning(command):
    source = f'{LESSON}text = "Take {command} now"\n'
    page = opened(source)
    assert lesson_in(page).steps[0].text == tomllib.loads(source)["step"][0]["text"]
    assert all(part in page.text("file-warning") for part in ("Line 5", command, "single quotes"))
    for safe in (f"'Take {command} now'", f'"Take \\{command} now"'):
        page = opened(f"{LESSON}text = {safe}  # {command}\n")
        assert lesson_in(page).steps[0].text == f"Take {command} now"
        assert not page.find("file-warning")


@pytest.mark.parametrize(
    ("value", "cure"),
    [
        (r'"Take \alpha"', "single quotes"),
        (r'"Take \upsilon"', "single quotes"),
        ("“Take it”", "straight quotation marks"),
        ("Take it", "in quotation marks"),
    ],
)
def test_a_usual_slip_in_toml_is_told_its_cure(value, cure):
    with pytest.raises(InputError, match=f"Line 5: .*{cure}"):
        read_lesson(f"{LESSON}text = {value}\n", {})


@given(
    st.lists(st.sampled_from([*"\n\t\b\\\"'#u ", "eta", "```", "[[step]]", "\xa0"])).map("".join)
)
def test_what_the_editor_writes_comes_back_with_no_warning(text):
    lesson = Lesson("Mine", (LessonStep(f"A{text}"),))
    assert read_lesson(write_lesson(lesson), {}) == lesson
    assert latex_warning(write_lesson(lesson)) is None


@pytest.mark.parametrize("answer", ["3", "0", "-1", "2.50", "true", "[0, 2, 1]"])
def test_an_answer_needs_no_quotation_marks(answer):
    page = opened(f'{LESSON}text = "Well?"\nanswer =\xa0{answer}\nchoices = [{answer}, 77]\n')
    (step,) = lesson_in(page).steps
    assert (step.answer, step.choices) == (answer, (answer, "77"))


def test_an_error_has_its_own_line_after_a_text_that_looks_like_a_step():
    with pytest.raises(InputError, match="Line 9: There is no key “hnit”"):
        read_lesson(f"{LESSON}text = '''\n[[step]]\nhnit = 1\n'''\nhnit = 'x'\n", {})
