"""Every public name answers oversized input, or raises LimitError, within 1 GB of memory."""

import random
import tracemalloc
from collections import Counter
from itertools import islice

import pytest
from headless import Headless
from oversized import FIRST_SEEN, cases_by_name, walk
from oversized_cases import shuffled

from schubert_viz import (
    LimitError,
    Permutation,
    RCGraph,
    algorithms,
    grothendieck,
    pipe_dreams,
    rc_graphs,
    schubert,
)
from schubert_viz.engine.footprint import Footprint
from schubert_viz.engine.permutations.one_line import _long_code
from schubert_viz.engine.room import term_bytes
from schubert_viz.ui.core.jobs import Jobs

CASES = cases_by_name()
PARTS = 4


def test_every_public_name_has_a_case():
    assert [name for name, cases in CASES.items() if not cases] == []


def test_the_calls_that_once_filled_the_memory():
    rows = {row["case"]: row for row in walk(FIRST_SEEN)}
    listing = rows.pop("rc_graphs(W400)")
    assert (listing["outcome"], listing["MB"] < 150) == ("answered", True), listing
    assert [row for row in rows.values() if row["outcome"] != "refused" or row["MB"] > 550] == []


def test_the_walk_notices_a_fault():
    rows = walk(["bytes(2 * BIG)", "map(bytes, [2 * BIG])", "Permutation([1, 1])"])
    assert [row["outcome"] for row in rows] == ["failed"] * 3


@pytest.mark.slow
@pytest.mark.parametrize("part", range(PARTS))
def test_each_answers_or_is_refused(part):
    cases = [case for own in CASES.values() for case in own if case not in FIRST_SEEN][part::PARTS]
    rows = walk(cases)
    assert len(rows) == len(cases)
    assert [row for row in rows if row["outcome"] == "failed"] == []


def test_a_limit_counts_a_packed_polynomial_s_terms_exactly(monkeypatch):
    monkeypatch.setattr("schubert_viz.engine.room._LEAST", 0)
    for line in [1, 3, 2, 9, 8, 7, 6, 5, 4], Permutation.from_code([0] * 7 + [8]):
        w = Permutation(line)
        enough = -(-len(schubert(w)) * term_bytes(w.descents[-1]) // 10)
        assert schubert(w, limit=enough) == schubert(w, limit=None)
        with pytest.raises(LimitError, match="terms"):
            schubert(w, limit=enough - 1)


def test_a_grothendieck_polynomial_is_refused_by_its_terms(monkeypatch):
    monkeypatch.setattr("schubert_viz.engine.room._LEAST", 0)
    assert len(grothendieck(Permutation.from_word([10]), limit=100_000)) == 2**10 - 1
    with pytest.raises(LimitError, match="terms"):
        grothendieck(Permutation.from_word([12]), limit=100_000)


@pytest.mark.parametrize(
    "run",
    [
        lambda: algorithms.slide_word([400]),
        lambda: algorithms.double_monk([2, 1], 600),
        lambda: algorithms.generate_rc_graphs([1, 3, 2, 7, 6, 5, 4]),
        lambda: algorithms.divided_differences([1, 3, 2, 8, 7, 6, 5, 4]),
        lambda: algorithms.demazure_product(RCGraph.bottom(range(25, 0, -1))),
    ],
)
def test_a_trace_s_estimated_memory_is_near_what_python_measures(run):
    tracemalloc.start()
    trace = run()
    measured = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert measured / 2 < Footprint().of(trace) < measured * 3


def test_the_page_refuses_the_million_terms_of_s20():
    page = Headless(f"#rc?w={Permutation.from_word([20])}&mode=grothendieck")
    assert any("terms" in note["text"] for note in page.find("too-large"))


@pytest.mark.slow
@pytest.mark.parametrize("mode", ["generate", "kohnert-all"])
def test_the_page_stops_a_trace_of_forty_letters_by_its_memory(mode):
    page = Headless(f"#rc?w={shuffled(40)}&mode={mode}")
    assert any("150 MB of memory" in note["text"] for note in page.find("too-large"))


def test_the_page_forgets_results_by_their_memory():
    def result():
        yield None
        return "x" * 25_000_000

    jobs, made = Jobs(), Counter()
    for key in 1, 2, 3, 4, 3, 1:
        jobs.begin_screen()
        jobs.get(key, lambda key=key: made.update([key]) or result())
        while jobs.running:
            jobs.work()
        jobs.end_screen()
    assert made == {1: 2, 2: 1, 3: 1, 4: 1}


@pytest.mark.parametrize("listing", [rc_graphs, pipe_dreams])
def test_a_search_by_weight_keeps_the_order_of_the_whole_list(listing):
    for w in Permutation.all(5):
        whole = list(listing(w))
        for weight in {dream.weight for dream in whole}:
            assert list(listing(w, weight)) == [dream for dream in whole if dream.weight == weight]


def test_the_graphs_of_a_large_permutation_are_right():
    w = Permutation(random.Random(1).sample(range(1, 101), 100))
    graphs = list(islice(rc_graphs(w), 30))
    assert graphs[0] == RCGraph.bottom(w)
    assert len(set(graphs)) == 30
    assert {RCGraph(graph.cells).permutation for graph in graphs} == {w}


def test_the_code_of_a_long_permutation():
    line = random.Random(2).sample(range(1, 17_001), 17_000)
    assert _long_code(line) == Permutation(line).code
