"""A teacher's own answer is marked, and hidden, as a whole value."""

import pytest
from headless import Headless
from hypothesis import given
from hypothesis import strategies as st
from teachers import lesson_at

from schubert_viz.notation.lessons import LessonStep
from schubert_viz.ui.lessons.wording import says_the_same, whole_pattern


def asking(answer, link="#rc?w=1432"):
    return lesson_at(LessonStep("?", link, answer=answer))


def cards(page):
    return [e["data-key"] for e in page.elements if e["tag"] == "section" and "data-key" in e]


@pytest.mark.parametrize(
    ("answer", "rights", "wrongs"),
    [
        ("no", ["No.", "NO!", " “no” "], ["not", "yes", "n"]),
        ("No.", ["no"], ["none"]),
        ("2", ["2.", "(2)"], ["22", "-2", "2.5", "2 2"]),
        ("(0, 2, 1)", ["0 2 1", "[0,2,1].", "021"], ["0 2", "0 21", "1 2 0", "21"]),
        ("1432", ["1 4 3 2", "[1, 4, 3, 2]"], ["14 32", "1423"]),
        ("25", ["25."], ["2 5", "2.5"]),
        ("1.5", ["1.50", "1.500.", "01.5"], ["15", "1.05", "1.51", "1,5", "-1.5"]),
        ("0.50", [".5", "0.5"], ["5", "50", "0.05"]),
        ("20", ["20.0"], ["2", "2.0", "200"]),
        ("(−1.5, 2)", ["-1.50, 2.0"], ["1.5, 2"]),
        ("1,000.5", ["1000.50"], ["1.5"]),
        ("2.10.1", ["2.10.1."], ["2.1.1"]),
        ("1,000", ["1000"], ["1", "100"]),
        ("−1", ["-1"], ["1"]),
        ("n!", ["N!"], ["n"]),
        ("n²", ["n^2"], ["n2"]),
        ("#P", ["#p"], ["#NP", "%"]),
        ("direct", ["Direct pass."], ["indirect"]),
        ("x1 + x2.", ["x2+x1", "x₁ + x₂."], ["x1"]),
    ],
)
def test_marking(answer, rights, wrongs):
    page = asking(answer)
    for text in rights + wrongs:
        page.send("answer", text)
        assert (page.text("lesson-verdict") == "✓ Right.") == (text in rights), text


@pytest.mark.parametrize(("ask", "text"), [("length", "3."), ("monomial", "x2^2 x3.")])
def test_a_full_stop_does_no_harm_in_the_engines_questions(ask, text):
    page = lesson_at(LessonStep("?", "#rc?w=1432", ask=ask))
    page.send("answer", text)
    assert page.text("lesson-verdict") == "✓ Right."


LISTS = st.lists(st.integers(0, 12), min_size=2, max_size=5)
STYLES = st.sampled_from([("{}", " "), ("({})", ", "), ("[{}].", ","), ("{}", "; ")])


def written(numbers, style):
    return style[0].format(style[1].join(map(str, numbers)))


@given(LISTS, LISTS, STYLES, STYLES)
def test_lists_agree_exactly_when_their_entries_do(first, second, ours, theirs):
    answer = written(first, ours)
    assert says_the_same(written(first, theirs), answer)
    assert says_the_same(written(second, theirs), answer) == (first == second)
    assert whole_pattern(answer).search(f"Code|{written(first, theirs)}|")
    assert not whole_pattern(answer).search(f"Code|{written([*first, 7], ('{}', ' '))}|")


@pytest.mark.parametrize("answer", ["no", "yes", "nom", "a", "raph", "43"])
def test_part_of_a_word_or_of_a_number_hides_nothing(answer):
    assert cards(asking(answer)) == cards(Headless("#rc?w=1432"))


@pytest.mark.parametrize("answer", ["(0, 2, 1)", "0 2 1", "021", "[0,2,1]."])
def test_a_list_is_hidden_however_it_is_written(answer):
    def text(page):
        return "".join(e["text"] for e in page.elements if e["tag"] == "dd")

    assert "0 2 1" in " ".join(text(Headless("#rc?w=1432")).split())
    assert "0 2 1" not in " ".join(text(asking(answer)).split())


def test_a_decimal_is_hidden_however_it_is_written():
    found = whole_pattern("1.50").search
    texts = ("is 1.5.", "|1.500|", "11.5", "1.55", "−1.5")
    assert [bool(found(text)) for text in texts] == [True, True, False, False, False]


def test_a_common_word_is_hidden_only_where_it_stands_alone():
    found = whole_pattern("No.").search
    assert found("Vexillary|no|")
    assert found("Is it reduced? No, it is not.")
    assert not found("|no two strands cross twice|")
