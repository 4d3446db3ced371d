"""A typed value is read as what it is, or offered as that."""

import pytest
from headless import Headless
from offers import states, take
from oracle import group, perm

from schubert_viz import (
    InputError,
    RCGraph,
    bumpless_pipe_dreams,
    parse_permutation,
    parse_polynomial,
    parse_value,
    rc_graphs,
)
from schubert_viz.engine.tableaux import Tableau
from schubert_viz.kinds.reading import read_value
from schubert_viz.notation.readings import AmbiguousInputError


@pytest.mark.parametrize(
    "text",
    [
        r"\begin{ytableau} 1 & 3 \\ 2 \end{ytableau}",
        "\\ytableausetup{boxsize=1em}\nT = \\begin{ytableau}\n*(red)1&3 \\\\\n2\n\\end{ytableau}",
        r"$\ytableaushort{1{3},2}$",
        r"\young(13,2)",
        r"\begin{Young} 1 & 3 \cr 2 \cr \end{Young}",
        r"\tableau{1 & 3 \\ 2}",
        "sage: SemistandardTableau([[1, 3], [2]])",
    ],
)
def test_a_tableau_is_a_tableau(text):
    tableau, page = Tableau([[1, 3], [2]]), Headless("#rc?w=321")
    assert type(parse_value(text)) is Tableau
    assert parse_value(text) == tableau
    page.send("permutation", text)
    assert states(page) == [tableau]
    with pytest.raises(InputError, match="Tableau"):
        parse_permutation(text)


@pytest.mark.parametrize("text", [r"\begin{array}{cc} 1 & 3 \\ 2 \end{array}", "[[1, 3], [2]]"])
def test_rows_that_may_be_a_tableau_are_offered_as_one(text):
    page = Headless("#rc?w=321")
    page.send("permutation", text)
    assert (
        states(take(page, "a tableau")) == [parse_value(text, form="tableau")] == [((1, 3), (2,))]
    )


@pytest.mark.parametrize("quotes", ['""', "''", "“”", "‘’", "``"])
@pytest.mark.parametrize("text", ["1,4,3,2", "1432", "s2 s3", "{(2,1),(2,2)}", "x1^2 + x2"])
def test_quotation_marks_are_decoration(text, quotes):
    inside = text.join(quotes)
    assert parse_value(inside) == parse_value(f"w = {inside}") == parse_value(text)


@pytest.mark.parametrize(
    "name",
    ["code(w) =", "c(w) =", r"\operatorname{code}(w) =", "Lehmer code of w:", "w.code =", "code ="],
)
def test_a_name_that_says_code_is_believed(name):
    for w in group(4)[1:]:
        assert parse_permutation(f"{name} {(*w.code, 0)}") == w


@pytest.mark.parametrize("text", ["word(w) = 232", "reduced word for w: s2 s3 s2"])
def test_a_name_that_says_word_is_believed(text):
    assert parse_permutation(text) == perm("1432")


@pytest.mark.parametrize(
    ("text", "other"), [("w^{-1} = 1423", "1342"), ("sage: w.reduced_word()\n[2, 1]", "312")]
)
def test_what_a_name_or_a_prompt_suggests_is_offered(text, other):
    assert [reading.value for reading in read_value(text).others] == [perm(other)]


@pytest.mark.parametrize("width", [1, 2, 3])
@pytest.mark.parametrize("blank", "□ ")
def test_tiles_may_be_drawn_wide(width, blank):
    drawn = dict(zip(".rj-|+", f"{blank}╭╯─│┼", strict=True))
    for dream in (dream for w in group(4)[1:] for dream in bumpless_pipe_dreams(w)):
        rows = [line.split() for line in str(dream).split("\n")]
        wide = [[drawn[t].ljust(width, "─" if t in "r-+" else " ") for t in row] for row in rows]
        assert parse_value("\n".join(map("".join, wide))) == dream


@pytest.mark.parametrize("between", [" ", ", ", "\n"])
def test_pairs_with_no_braces_are_offered_as_cells(between):
    for graph in (graph for w in group(4) for graph in rc_graphs(w) if len(graph) > 1):
        text = between.join(f"({i},{j})" for i, j in graph)
        try:
            reading = read_value(text)
            readings = [reading, *reading.others]
        except AmbiguousInputError as error:
            readings = error.readings
        assert graph in [reading.value for reading in readings], text
        assert parse_value(text, form="cells") == graph


def test_two_cells_that_are_no_cycles_are_one_click_away():
    page = Headless("#rc?w=321")
    page.send("permutation", "(2,1) (2,2)")
    assert take(page, "cells").session.link.get("w") == str(RCGraph({(2, 1), (2, 2)}).permutation)


@pytest.mark.parametrize(
    "type_lines",
    [
        "o9 : QQ[x ..x ]\n         1   3",
        "o9 : ZZ[x ..x , y ..y ]\n         1   3   1   3\n\ni10 : ",
        "o9 : R",
    ],
)
def test_macaulay2s_type_is_decoration(type_lines):
    text = f"      2\no9 = x x  + x\n      1 2    3\n\n{type_lines}"
    assert parse_value(text) == parse_polynomial("x1^2*x2 + x3")
