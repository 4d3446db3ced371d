"""What the RC-graphs tab says of insertion, tableaux and Pieri's rule, computed on S₅."""

from collections import Counter
from itertools import combinations, combinations_with_replacement, pairwise, product

import naive_boards as naive
from oracle import inversions, lr_multiply, lr_schubert, product_of_word
from quoting import says

from schubert_viz import Polynomial, RCGraph, algorithms
from schubert_viz.engine.rcgraphs.grassmannian import tableau_of
from schubert_viz.engine.rcgraphs.insertion import obstacle
from schubert_viz.engine.rcgraphs.pieri import pieri_tree_column, pieri_tree_row

GRAPHS = naive.graphs(5)
GRASSMANNIAN = [(w.descents[0], g) for w, gs in GRAPHS.items() if len(w.descents) == 1 for g in gs]


def marked(trace, rule):
    return [step for step in trace.steps if step.rule == rule]


def test_insertion_bumps_upwards_is_undone_in_reverse_and_proves_monks_rule():
    says(
        "#rc?mode=insert",
        "Each bump restores a graph of w and moves to a higher row, so bumping ends. The last "
        "crossing joins a strand up to r with one past r.",
    )
    says(
        "#rc?mode=reverse",
        "Each step undoes one bump, looking to the right where insertion looked to the left. The "
        "row in which it stops is the one that was chosen.",
    )
    says(
        "#rc?mode=bijection",
        "Inserting in row i multiplies a graph’s monomial by x_{i}",
        "Each graph of each term appears exactly once.",
    )
    for (w, graphs), r in product(GRAPHS.items(), range(1, 5)):
        made = []
        for cells, i in product(graphs, range(1, r + 1)):
            trace = algorithms.monk_insert(cells, r, i)
            bumps, result = marked(trace, "remove"), trace.result.cells
            assert all(step.state.cells in naive.graphs(5)[w] for step in bumps)
            rows = [i, *(step.highlight.removed[0] for step in bumps)]
            assert all(a > b for a, b in pairwise(rows))
            k, m = naive.crossing_pairs(result, 6)[marked(trace, "add")[-1].highlight.added]
            assert k <= r < m
            assert naive.monomial(result) == naive.monomial(cells) * Polynomial.x(i)
            back = algorithms.monk_reverse(result, r, k, m)
            assert back.result == (RCGraph(cells), i)
            assert back.steps[-1].highlight.paths[0] == trace.steps[-1].highlight.paths[0][::-1]
            made.append(result)
        assert len(set(made)) == len(made)
        for v in lr_multiply(w, product_of_word([r])):
            own = [g for g in made if naive.demazure(g) == (v, set())]
            assert Polynomial.sum(map(naive.monomial, own)) == lr_schubert(v)
            made = [g for g in made if g not in own]
        assert not made


def test_an_insertion_can_be_undone_whenever_two_strands_cross_over_r():
    says("#rc?mode=reverse&w=132&r=1", "ends in this graph: no two strands k ≤ r < l cross.")
    for w, r in product(GRAPHS, range(1, 5)):
        pairs = list(product(range(1, r + 1), range(r + 1, 6)))
        can_undo = any(obstacle(RCGraph.bottom(w), r, k, m) is None for k, m in pairs)
        assert can_undo == any(w(k) > w(m) for k, m in pairs)


def tableau(cells, r):
    rows = ([r + 1 - i for i, _ in naive.follow(cells, r + 1 - k)[1]] for k in range(1, r + 1))
    return [row for row in rows if row]


def test_the_first_r_strands_spell_a_semistandard_tableau():
    says(
        "#rc?mode=tableau&w=13524",
        "With one descent at r, only the first r strands run east through crossings.",
        "Row k of the tableau lists the crossings through which strand 4 − k runs east.",
        "a crossing in row i is the letter 4 − i",
    )
    for r, cells in GRASSMANNIAN:
        assert not any(naive.follow(cells, strand)[1] for strand in range(r + 1, 6))
        rows = tableau(cells, r)
        assert rows == list(map(list, tableau_of(RCGraph(cells), r)))
        assert all(row == sorted(row) for row in rows)
        assert all(len(a) >= len(b) and all(map(int.__lt__, a, b)) for a, b in pairwise(rows))


def test_each_crossing_taken_off_is_a_letter_that_schensted_bumps():
    says(
        "#rc?mode=schensted&w=13524",
        "Each crossing that insertion takes off the board is a letter that is bumped from one row "
        "of the tableau to the next. A higher row of the board is a larger letter.",
    )
    for r, cells in GRASSMANNIAN:
        for i in range(1, r + 1):
            rows, letter, bumped = [*tableau(cells, r), []], r + 1 - i, []
            for row in rows:
                if not (larger := [k for k, b in enumerate(row) if b > letter]):
                    row.append(letter)
                    break
                row[larger[0]], letter = letter, row[larger[0]]
                bumped.append(letter)
            trace = algorithms.monk_insert(cells, r, i)
            assert [r + 1 - s.highlight.removed[0] for s in marked(trace, "remove")] == bumped
            assert tableau(trace.result.cells, r) == [row for row in rows if row]


def chains(w, k, m):
    """The end and the labels of each chain of m covers that swap over place k."""
    if not m:
        return [(w, ())]
    swaps = product(range(1, k + 1), range(k + 1, max(len(w), k) + 2))
    covers = [(v, v(a)) for a, b in swaps if inversions(v := w.swap(a, b)) == inversions(w) + 1]
    return [(end, (label, *rest)) for v, label in covers for end, rest in chains(v, k, m - 1)]


def test_rising_labels_give_a_row_and_falling_labels_a_column():
    says(
        "#rc?mode=pieri",
        "A row is the polynomial h_{m}, and a column is e_{m}.",
        "The chains whose labels rise give each term for a row once, and those whose labels fall "
        "do so for a column.",
    )
    for k, m in (2, 2), (3, 2), (3, 3):
        row, column = (
            product_of_word(range(k + m - 1, k - 1, -1)),
            product_of_word(range(k - m + 1, k + 1)),
        )
        for u, choose in (row, combinations_with_replacement), (column, combinations):
            terms = ([(i, 1) for i in rows] for rows in choose(range(1, k + 1), m))
            assert lr_schubert(u) == Polynomial.sum(map(naive.monomial, terms))
        for w in GRAPHS:
            every = chains(w, k, m)
            rules = (row, int.__lt__, pieri_tree_row), (column, int.__gt__, pieri_tree_column)
            for u, in_order, tree in rules:
                kept = Counter(v for v, labels in every if all(map(in_order, labels, labels[1:])))
                assert kept == lr_multiply(w, u) == dict(tree(w, k, m).result)
                assert set(kept.values()) == {1}
