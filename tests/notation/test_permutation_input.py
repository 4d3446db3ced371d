import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import perm, perms

from schubert_viz import AmbiguousInputError, InputError, LimitError, Permutation, parse_permutation
from schubert_viz.notation.permutations import read_permutation

FORMS_OF_1432 = [
    "1432", "1 4 3 2", "1,4,3,2", "[1, 4, 3, 2]", "{1,4,3,2}", "w = 1432", "14325",
    "X[1, 4, 3, 2]", "Sx((1, 4, 3, 2))", r"\mathfrak{S}_{1432}", "14|32", "1 4 | 3 2", "14 | 32",
    "s2 s3 s2", "s_2s_3s_2", "s_{2} s_{3} s_{2}", "s2*s3*s2", "s₂s₃s₂", "w = s2s3s2", "word 2 3 2",
    "word 232", "code 0 2 1", "code = (0, 2, 1, 0)", "(2 4)", "(2,4)", "(24)", "(1,4,3,2)",
    "1 2 3 4\n1 4 3 2", "1234/1432", "2 1 4 3\r\n4 1 2 3", "𝔖₁₄₃₂", r"$\sigma = 1432$",
    r"\begin{pmatrix} 1 & 2 & 3 & 4 \\ 1 & 4 & 3 & 2 \end{pmatrix}", "Permutation([1, 4, 3, 2])",
    "Cycles[{{2, 4}}]", "\ufeff1432\r\n", "# a comment\n\n1432", "１４３２", "1\u00a04\t3  2;",
    r"1\,4\,3\,2", "[1, 4,\n 3, 2]",
]  # fmt: skip


@pytest.mark.parametrize("text", FORMS_OF_1432)
def test_forms_of_1432(text):
    assert parse_permutation(text) == perm("1432")


@pytest.mark.parametrize("text", ["id", "e", "1", "[]", "()", "s1 s1", "code", "123"])
def test_forms_of_the_identity(text):
    assert parse_permutation(text) == Permutation()


def test_cycles_multiply_as_functions():
    assert parse_permutation("(1 3)(2 4)") == perm("3412")
    assert parse_permutation("(1 2)(2 3)") == parse_permutation("s1 s2") == perm("231")
    assert parse_permutation("(1 2)") == perm("21")


def test_a_line_in_parentheses_offers_the_cycle():
    assert [other.value for other in read_permutation("(1,4,3,2)").others] == [perm("4123")]


def test_counting_from_zero_is_ambiguous():
    with pytest.raises(AmbiguousInputError, match=r"from 0, it is 132.*code, it is 1432") as caught:
        parse_permutation("[0, 2, 1]")
    assert [reading.value for reading in caught.value.readings] == [perm("132"), perm("1432")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("1 2 2", "2 appears twice"),
        ("1 4 3", "2 is missing"),
        ("13245678910", "past 9 need separators"),
        ("", "Type a permutation"),
        ("1 -2", "“-2” is not part"),
        ("s2 t3", "“t3” is not part"),
        ("s0", "at least 1"),
        ("(1 2 1)", "1 appears twice"),
        ("1 2 3\n2 1", "3 letters, and the second has 2"),
        ("[1, 2", "not a whole number"),
        ("__import__('os')", "not part of a permutation"),
    ],
)
def test_refusals_name_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        parse_permutation(text)


@pytest.mark.parametrize(
    "text", ["s999999999", "code 999999999 0", "(1 999999999)", "1 " * 30_000, "1 " + "9" * 5000]
)
def test_input_past_a_limit(text):
    with pytest.raises(LimitError):
        parse_permutation(text)


@given(perms(14))
def test_what_is_printed_is_read_back(w):
    assert (
        parse_permutation(str(w)) == parse_permutation(repr(w)) == parse_permutation(w.symbol) == w
    )


@settings(max_examples=600)
@given(
    st.text()
    | st.lists(st.sampled_from([*"0123 ,()[]{}|\n/s_=", "code", "X", "Cycles["])).map("".join)
)
def test_any_text_gives_a_permutation_or_an_input_error(text):
    try:
        result = parse_permutation(text)
    except InputError as error:
        result = str(error)
    assert result
