import pickle
from itertools import product

import pytest
from hypothesis import given
from oracle import group, inversions, lr_multiply, perm, perms, product_of_word

from schubert_viz import InputError, LimitError, Permutation, Tower, algorithms
from schubert_viz.engine.towers.monk import schubert_path

EXAMPLE_5_1 = perm("1,2,5,6,4,10,3,8,7,11,9")


def rules(trace):
    return [step.rule for step in trace.steps]


def test_a_diagram_counts_the_larger_letters_before_each_letter_on_s6():
    for w in group(6):
        line = w.padded(6)
        diagram = Tower(sum(b > a for b in line[: line.index(a)]) for a in range(1, 7))
        assert (Tower.of(w), diagram.permutation) == (diagram, w)
        assert algorithms.flight(diagram).result == w
        assert {(diagram.flight_number(spot), spot[0]) for spot in diagram.cells} == w.diagram
        assert sorted(map(diagram.flight_number, diagram.corners)) == list(w.descents)


def test_figure_2():
    trace = algorithms.slide_word([4, 3, 4, 1, 3])
    stops = [s.state.heights for s in trace.steps if s.rule in ("addition", "deletion")]
    assert stops == [(0, 0, 0, 1), (0, 0, 1, 1), (0, 0, 2, 1), (1, 0, 2, 1), (1, 0, 2)]
    assert rules(trace)[-6:] == ["enter", "direct", "direct", "zigzag", "deletion", "done"]


def test_sliding_multiplies_for_every_word_of_six_letters_up_to_4():
    for word in product(range(1, 5), repeat=6):
        trace, w = algorithms.slide_word(word), product_of_word(word)
        assert trace.result == trace.steps[-1].state == Tower.of(w)
        assert ("deletion" in rules(trace)) == (inversions(w) < 6)


def test_sliding_one_letter_and_every_hook_on_s6():
    for w in group(6):
        diagram = Tower.of(w)
        for i in range(1, 7):
            assert algorithms.slide_word([i], diagram).result == Tower.of(w.swap(i, i + 1))
            for j in range(i, 7):
                trace, v = algorithms.insert_hook(diagram, i, j), w.swap(i, j + 1)
                assert trace.result == trace.steps[-1].state == Tower.of(v)
                assert ("Theorem 4.1" in trace.steps[-1].caption) == (inversions(v) == w.length + 1)


def test_sliding_a_diagram_multiplies_on_s4():
    for u, w in product(group(4), repeat=2):
        assert algorithms.slide_diagram(Tower.of(u), Tower.of(w)).result == Tower.of(w * u)


def test_the_example_before_proposition_3_1():
    trace = algorithms.flight(Tower([0, 4, 4, 1, 1, 0, 1]))
    assert trace.steps[-1].highlight.indices == (1, 6, 7, 3, 4, 2, 8, 5)
    assert trace.result == perm("16458237")


def test_proposition_4_1_on_s6():
    for diagram in map(Tower.of, group(6)):
        for k in {k for k, _ in diagram.cells}:
            hook = diagram.rebuilding_hook(k)
            assert algorithms.insert_hook(diagram.raised(k, -1), *hook).result == diagram


def test_the_choices_of_corners_give_every_reduced_word_on_s4():
    def choices(diagram):
        if not diagram.size:
            yield ()
        for k, _ in diagram.corners:
            yield from ((k, *rest) for rest in choices(diagram.raised(k, -1)))

    for w in group(4):
        words = [algorithms.peel_corners(w, towers).result for towers in choices(Tower.of(w))]
        assert sorted(words) == list(w.reduced_words())


def test_monk_and_pieri_equal_lrcalc_on_s5():
    for w, k in product(group(5), range(1, 6)):
        trace = algorithms.tower_monk(w, k)
        assert trace.result == lr_multiply(w, product_of_word([k]))
        assert rules(trace).count("keep") == len(trace.result)
        for m in range(1, 4):
            row = product_of_word(range(k + m - 1, k - 1, -1))
            trace = algorithms.tower_pieri_row(w, k, m)
            assert trace.result == lr_multiply(w, row)
            assert rules(trace).count("term") == len(trace.result)
            if m <= k:
                trace = algorithms.tower_pieri_column(w, k, m)
                assert trace.result == lr_multiply(w, product_of_word(range(k - m + 1, k + 1)))
                assert rules(trace).count("term") == len(trace.result)


@given(perms(9))
def test_monk_equals_lrcalc_up_to_s9(w):
    for k in range(1, 10):
        assert algorithms.tower_monk(w, k).result == lr_multiply(w, product_of_word([k]))


def test_example_5_1():
    diagram = Tower.of(EXAMPLE_5_1)
    assert diagram.heights == (0, 0, 4, 2, 0, 0, 2, 1, 2)
    assert schubert_path(diagram, 5) == [(1, 4), (2, 3), (3, 2), (4, 2), (5, 1), (6, 0), (7, -1)]
    trace = algorithms.tower_monk(EXAMPLE_5_1, 5)
    assert "".join(sign for _, sign in trace.steps[1].highlight.signs) == "∘∗•⊛∘⊛•"
    assert (rules(trace).count("adjoin"), rules(trace).count("fail")) == (8, 1)
    assert {str(w) for w in trace.result} == {
        "1,2,5,6,10,4,3,8,7,11,9", "1,2,5,6,8,10,3,4,7,11,9", "1,2,5,6,7,10,3,8,4,11,9",
        "1,3,5,6,4,10,2,8,7,11,9", "1,2,5,10,4,6,3,8,7,11,9", "1,2,5,8,4,10,3,6,7,11,9",
        "1,2,5,7,4,10,3,8,6,11,9",
    }  # fmt: skip


def test_examples_6_1_and_6_2():
    row = algorithms.tower_pieri_row(perm("1264375"), 3, 2)
    column = algorithms.tower_pieri_column(perm("1264375"), 3, 2)
    assert {*map(str, row.result)} == {"1472365", "1374265", "1463275", "12843657", "1562374"}
    assert {*map(str, column.result)} == {"2461375", "1472365", "1374265", "2364175"}
    assert sum(len(step.highlight.chain) == 2 for step in row.steps) == 9
    assert rules(row).count("repeat") == 2


def test_labels_keep_their_flight_numbers_on_s4():
    """Lemma 6.1 on the kept branches, and with it that a label's swap is the one that was made."""
    for w, k in product(group(4), range(1, 5)):
        for step in algorithms.tower_pieri_row(w, k, 3).steps[1:-1]:
            branch = step.highlight
            assert branch.parent.permutation.swap(*branch.swap) == branch.permutation
            for spot, (_, a, _) in branch.marks:
                assert spot in step.state
                assert step.state.flight_number(spot) == a or branch.pruning


@pytest.mark.parametrize(
    ("run", "message"),
    [
        (lambda: algorithms.slide_word([1, 0]), "at least 1"),
        (lambda: algorithms.slide_word("121"), "whole number"),
        (lambda: algorithms.insert_hook(Tower(), 3, 2), "i ≤ j"),
        (lambda: algorithms.tower_monk([2, 1], 0), "k must be at least 1"),
        (lambda: algorithms.tower_monk([2, 1], 10**9), "at most 10,000"),
        (lambda: algorithms.tower_pieri_column([2, 1], 1, 2), "m ≤ k"),
        (lambda: algorithms.peel_corners(Tower([1, 1]), [2]), "Tower 2 has no corner"),
        (lambda: Tower([1, -1]), "at least 0"),
        (lambda: Tower(Permutation([2, 1])), "Tower.of"),
    ],
)
def test_errors_name_the_cause(run, message):
    with pytest.raises(InputError, match=message):
        run()


def test_a_trace_has_a_limit():
    with pytest.raises(LimitError, match="20,000 steps"):
        algorithms.slide_word([50] * 1000)


def test_algorithms_can_be_sent_to_another_process():
    assert pickle.loads(pickle.dumps(algorithms.tower_monk)) is algorithms.tower_monk
