"""What a header, a name or a layout says of the numbers is believed, or else offered."""

import base64
import warnings

import numpy as np
import pandas as pd
import pytest
from headless import Headless
from offers import offers, states, take
from oracle import group, perm

from schubert_viz import (
    AmbiguityWarning,
    InputError,
    Permutation,
    RCGraph,
    Tower,
    parse_permutation,
    parse_rc_graph,
    parse_value,
    rc_graphs,
)
from schubert_viz.debugging.trace_files import read_trace
from schubert_viz.kinds.reading import read_value
from schubert_viz.notation.readings import AmbiguousInputError

HEIGHTS = [[0, 1, 0], [0, 2, 0], [0, 2, 1], [1, 2, 1]]
GRID = [[0, 0, 0], [1, 1, 0], [1, 0, 0]]
GRAPH = RCGraph({(2, 1), (2, 2), (3, 1)})


def opened(text, start="#rc?w=321"):
    page = Headless(start)
    page.send("file", base64.b64encode(text.encode()).decode())
    return page


def unwarned(text, parse=parse_value):
    with warnings.catch_warnings(action="error"):
        return parse(text)


def towers(text):
    return [step.state for step in read_trace(text).trace.steps]


# A column that numbers the rows


@pytest.mark.parametrize("name", ["step", "Step", "index", "i", "t", "iteration", "move"])
@pytest.mark.parametrize("first", [0, 1])
def test_a_counting_column_is_no_tower(name, first):
    index = pd.RangeIndex(first, first + 4, name=name)
    frame = pd.DataFrame(HEIGHTS, columns=["h1", "h2", "h3"], index=index)
    for text in (*(frame.to_csv(sep=sep) for sep in ",;\t "), str(frame)):
        assert towers(text) == list(map(Tower, HEIGHTS)), text


@pytest.mark.parametrize(
    "text",
    [
        "step,0,1\n0,0,1\n1,2,1",
        "h1,h2,step\n0,1,0\n2,1,1",
        ",step,left,right\n0,10,0,1\n1,20,2,1",
        "step,h1,h2,h3\n0,0,1\n# then\n1,2,1,0",
        "step,h1,h2\n0,,1\n1,2,1",
        "My run\nstep,h1,h2\n0,0,1\n1,2,1",
    ],
)
def test_nor_is_it_wherever_it_stands(text):
    assert towers(text) == [Tower([0, 1]), Tower([2, 1])]


@pytest.mark.parametrize("rows", [HEIGHTS, GRID])
def test_the_page_names_the_counting_column_and_offers_it_as_a_tower(rows):
    page = opened(pd.DataFrame(rows, columns=["h1", "h2", "h3"]).rename_axis("step").to_csv())
    assert states(page) == list(map(Tower, rows))
    assert "the column “step” for labels" in page.text("reading")
    counted = [Tower([k, *row]) for k, row in enumerate(rows)]
    assert states(take(page, "“step” as a tower")) == counted


@pytest.mark.parametrize(
    "header", ["h1,h2", "left,right", "heights", "time t", "Step 1", "my own log"]
)
def test_a_tower_that_happens_to_count_stays_a_tower(header):
    rows = "0,1\n1,1\n2,1" if "," in header else "0 1\n1 1\n2 1"
    assert towers(f"{header}\n{rows}") == [Tower([k, 1]) for k in range(3)]


# Cells


@pytest.mark.parametrize("names", [("row", "col"), ("Row", "Column"), ("r", "c"), ("i", "j")])
def test_a_header_of_rows_and_columns_says_cells(names):
    for graph in (g for w in group(4) if w.length for g in rc_graphs(w)):
        frame = pd.DataFrame(list(graph), columns=names)
        for text in (frame.to_csv(), frame.to_csv(index=False, sep="\t"), str(frame)):
            assert read_value(text).value == parse_rc_graph(text) == graph, text


@pytest.mark.parametrize("start", ["#rc?w=321", "#debug"])
def test_the_page_opens_cells_as_cells(start):
    assert parse_value("col,row\n1,2\n2,2\n1,3") == GRAPH
    assert "Read as cells" in opened("row,col\n1,2\n3,4\n", start).text("reading")
    page = opened("row,col\n1,2\n2,1\n", start)
    assert "cross twice" in page.error[1]
    assert any("Use 21" in offer for offer in offers(page))
    assert take(page, "non-reduced").session.link.get("pd")


def test_cells_are_a_permutation_only_if_they_are_its_matrix():
    assert parse_permutation("row,col\n2,4\n1,2\n3,1\n4,3") == perm("2413")
    assert parse_permutation("row,col\n1,2\n2,1", form="two-line") == perm("21")
    with pytest.raises(InputError, match="these are cells"):
        parse_permutation("row,col\n1,2\n3,4")


# A permutation on each line


@pytest.mark.parametrize("between", ["", " ", ","])
def test_two_lines_are_offered_singly_unless_the_first_counts(between):
    for top in ("123", "132", "213", "231", "312", "321"):
        text = f"{between.join(top)}\n{between.join('231')}"
        reading = read_value(text)
        assert [reading.value(int(place)) for place in top] == [2, 3, 1]
        others = {other.value for other in reading.others if not other.is_remote}
        assert others == (set() if top == "123" else {perm(top), perm("231")} - {reading.value})


def test_the_library_warns_of_two_lines_unless_they_are_set_as_one():
    with pytest.warns(AmbiguityWarning, match="first-line.*2413.*second-line.*1432"):
        assert parse_permutation("2413\n1432") == perm("312")
    assert unwarned("2413/1432") == perm("312")
    assert unwarned(r"\begin{pmatrix} 2&4&1&3 \\ 1&4&3&2 \end{pmatrix}") == perm("312")


@pytest.mark.parametrize("lines", [["2413", "1432"], ["2413", "1432", "3142"]])
@pytest.mark.parametrize("write", [str, " ".join, lambda line: str(list(map(int, line)))])
def test_a_file_of_permutations_is_offered_as_a_log_of_them(lines, write):
    page = opened("".join(f"{write(line)}\n" for line in lines))
    assert states(take(page, f"{len(lines)} permutations")) == list(map(perm, lines))


def test_the_library_offers_each_of_three_permutations():
    with pytest.raises(AmbiguousInputError, match="3 permutations") as refusal:
        parse_value("2413\n1432\n3142\n")
    assert [str(offer.value) for offer in refusal.value.readings] == ["2413", "1432", "3142"]


# Names


@pytest.mark.parametrize(
    ("text", "form", "meant"),
    [
        ("heights = [2, 1, 3]", "heights", Tower([2, 1, 3]).permutation),
        ("Tower heights\n2 1 3", "heights", Tower([2, 1, 3]).permutation),
        ("shape = (2,1)", "dominant", perm("321")),
        (r"\lambda = (2,1)", "grassmannian", perm("2413")),
        ("# Lehmer code\n2 1", "code", perm("321")),
        ("2 1  # the code of w", "code", perm("321")),
        ("my_code = [2, 1]", "code", perm("321")),
        ("# a reduced word\n2 1", "word", perm("312")),
    ],
)
def test_what_a_name_says_is_offered(text, form, meant):
    with pytest.warns(AmbiguityWarning, match=form):
        assert parse_value(text) == perm("21")
    assert parse_value(text, form=form) == meant
    assert take(opened(text), f"Use {meant} ").session.link.get("w") == str(meant)


def test_a_lehmer_code_is_believed():
    assert unwarned("lehmer = [2, 1]") == unwarned("LehmerCode = [2, 1]") == perm("321")
    assert parse_permutation("heights = [0, 2, 1]", form="heights") == perm("1432")


@pytest.mark.parametrize("text", ["w = 21", "21  # code 1 0", "# from the code of Ann\n21"])
def test_a_remark_about_something_else_brings_no_warning(text):
    assert unwarned(text) == perm("21")


# One column


@pytest.mark.parametrize("line", [[2, 4, 1, 3], [2, 1], [12, *range(1, 12)]])
def test_a_column_is_its_permutation(line):
    plain, named = pd.Series(line), pd.Series(line, name="w")
    indexed = named.set_axis(range(1, len(line) + 1)).rename_axis("i")
    saved = [plain.to_csv(), named.to_csv(), named.to_csv(index=False), indexed.to_csv()]
    for text in (*saved, str(plain), str(indexed), str(named.to_frame())):
        assert unwarned(text) == Permutation(line), text
    for text in saved:
        assert opened(text).session.link.get("w") == str(Permutation(line))


def test_a_column_under_a_zero_is_offered():
    text = pd.Series([2, 4, 1, 3]).to_csv(index=False)
    assert take(opened(text), "under the label 0").session.link.get("w") == "2413"
    assert parse_permutation(text, form="column") == perm("2413")


def test_a_column_under_a_keyword_is_what_it_says():
    assert unwarned("code\n2\n1") == perm("321")
    assert states(opened("height\n1\n2\n3")) == [Tower([1]), Tower([2]), Tower([3])]


# Empty places


@pytest.mark.parametrize(
    ("text", "taken", "filled"),
    [
        ("1,,3,2", "132", "1432"),
        ("[1, , 3, 2]", "132", "1432"),
        ("1;;3;2", "132", "1432"),
        ("1\t\t3\t2", "132", "1432"),
        ("2,,,1", "21", "2341"),
        ("code 1,,1", "231", "2143"),
    ],
)
def test_an_empty_place_is_not_skipped_silently(text, taken, filled):
    with pytest.warns(AmbiguityWarning, match=f"filled.*{filled}"):
        assert parse_value(text) == perm(taken)
    page = opened(text)
    assert "empty" in page.text("reading")
    assert take(page, f"Use {filled}").session.link.get("w") == filled


def test_commas_at_the_end_are_only_padding():
    assert unwarned("1,3,2,,") == perm("132")


# What other programs print


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("[1] 2 4 1 3", perm("2413")),
        (" [1] 2 4\n [3] 1 3", perm("2413")),
        (str(np.array(GRID, dtype=bool)), GRAPH),
        (repr(np.array(GRID, dtype=bool)), GRAPH),
        (pd.DataFrame(GRID, dtype=bool).to_csv(), GRAPH),
        (pd.DataFrame(GRID).to_latex(), GRAPH),
        (pd.DataFrame(GRID).rename_axis("i").to_latex(), GRAPH),
        (r"w = \begin{array}{|c|c|}\hline 1 & 2 \\ \hline 2 & 1 \\ \hline\end{array}", perm("21")),
        (r"\begin{array}{ccc}\hline 0&0&0 \\ 1&1&0 \\ 1&0&0 \\ \hline\end{array}", GRAPH),
    ],
)
def test_a_printout_is_read(text, value):
    assert parse_value(text) == value


@pytest.mark.parametrize("title", ["True", "Step 1"])
def test_a_title_that_is_like_a_printout_is_still_a_title(title):
    assert unwarned(f"{title}\n2 1") == perm("21")


def test_printed_dicts_are_a_trace():
    records = [{"tower": [0, 1], "caption": 'it\'s "(None)"'}, {"tower": (1,), "rule": None}]
    text = "\n".join(map(str, records))
    assert states(opened(text)) == [Tower([0, 1]), Tower([1])]
    assert read_trace(text).trace.steps[0].caption == records[0]["caption"]


@pytest.mark.parametrize("start", ["#rc?w=321", "#debug"])
@pytest.mark.parametrize(
    "text",
    [
        '<svg viewBox="0 0 1 1"><rect x="1"/></svg>',
        '<?xml version="1.0"?>\n<svg>\n</svg>',
        "Dear all,\nthanks for the notes. I read 3 of them.\nSee you on Monday",
    ],
)
def test_a_file_of_no_kind_is_told_so(text, start):
    assert "no kind that the page opens" in opened(text, start).error[1]


def test_a_slip_under_a_long_title_keeps_its_own_error():
    assert "2 appears twice" in opened("This is the permutation that we met\n1 2 2").error[1]
