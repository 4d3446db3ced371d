"""Sections 3 to 6 of Bergeron and Billey, and Kohnert's rule."""

from collections import Counter
from itertools import combinations, product

import pytest
from oracle import double_by_definition, group, lr_multiply, lr_schubert, perm, product_of_word

from schubert_viz import (
    DoubleRCGraph,
    InputError,
    Polynomial,
    RCGraph,
    algorithms,
    double_schubert,
    rc_graphs,
)
from schubert_viz.draw.layers import layered
from schubert_viz.engine.rcgraphs.cutting import below, blocks, cut
from schubert_viz.engine.rcgraphs.generation import neighbourhood
from schubert_viz.engine.rcgraphs.grassmannian import tableau_of
from schubert_viz.engine.rcgraphs.words import compatible_sequences
from schubert_viz.engine.work import finish


def test_generation_and_kohnert_equal_lrcalc_on_s6():
    for w in group(6):
        expected = lr_schubert(w)
        assert algorithms.kohnert(w).result == expected
        for kind in ("ladder", "chute"):
            assert algorithms.generate_rc_graphs(w, kind, outermost=True).result == expected
        assert algorithms.generate_rc_graphs(w).result == expected


def test_corollary_3_8_tries_fewer_moves():
    every, some = (
        algorithms.generate_rc_graphs(perm("165432"), "ladder", b) for b in (False, True)
    )
    assert len(some.steps) < len(every.steps)


def test_insertion_is_a_bijection_that_the_reverse_undoes_on_s5():
    for w, r in product(group(5), range(1, 6)):
        images = []
        for graph, i in product(rc_graphs(w), range(1, r + 1)):
            image = algorithms.monk_insert(graph, r, i).result
            assert image.monomial == graph.monomial * Polynomial.x(i)
            places = [k for k in range(1, 7) if w(k) != image.permutation(k)]
            assert algorithms.monk_reverse(image, r, *places).result == (graph, i)
            images.append(image)
        terms = lr_multiply(w, product_of_word([r]))
        assert Counter(images) == Counter(graph for v in terms for graph in rc_graphs(v))


def test_figure_2():
    trace = algorithms.monk_insert([(1, 2), (1, 4), (3, 1), (4, 1), (4, 2), (5, 1)], 3, 3)
    path = ((3, 2), (1, 4), (1, 3))
    assert (trace.steps[-1].highlight.paths, trace.result.permutation) == ((path,), perm("145632"))
    for graph in rc_graphs(perm("135642")):
        assert algorithms.monk_insert(graph, 4, 3).steps[-1].highlight.paths != (path,)


def test_inserting_twice_is_not_pieris_rule():
    trace = algorithms.monk_insert_rows([(1, 3), (1, 4), (2, 3)], 3, [3, 3])
    assert trace.steps[-1].highlight.paths == (
        ((3, 1), (1, 4), (1, 2)),
        ((3, 2), (2, 3), (2, 1), (1, 2), (1, 1)),
    )
    assert trace.result.permutation not in lr_multiply(perm("12543"), perm("12534"))


@pytest.mark.parametrize(
    ("run", "message"),
    [
        (lambda g: algorithms.monk_insert(g, 2, 3), "needs i ≤ r"),
        (lambda g: algorithms.monk_insert(g, 0, 1), "r must be at least 1"),
        (lambda g: algorithms.monk_reverse(g, 1, 2, 3), "k ≤ r < l"),
        (lambda g: algorithms.monk_reverse(g, 1, 1, 2), "do not cross"),
        (lambda g: algorithms.monk_reverse(g, 2, 2, 4), "strand 3 crosses both"),
        (lambda g: algorithms.schensted_insert(g, 2, 1), "descents at 2 and 3"),
        (lambda g: DoubleRCGraph(g, g), "both halves"),
    ],
)
def test_errors_name_the_condition(run, message):
    with pytest.raises(InputError, match=message):
        run(RCGraph.bottom(perm("1432")))


def test_the_pieri_trees_equal_lrcalc_on_s5():
    for w, k, m in product(group(5), range(1, 6), range(1, 4)):
        row = product_of_word(range(k + m - 1, k - 1, -1))
        assert algorithms.pieri_tree_row(w, k, m).result == lr_multiply(w, row)
        if m <= k:
            column = product_of_word(range(k - m + 1, k + 1))
            assert algorithms.pieri_tree_column(w, k, m).result == lr_multiply(w, column)


def test_the_tree_of_section_6():
    steps = algorithms.pieri_tree_row(perm("12543"), 3, 2).steps
    leaves = {str(s.state): [b.edge for b in s.highlight.chain] for s in steps if s.rule == "term"}
    assert leaves == {
        "1274356": ["5", "6"], "136425": ["2", "5"], "14532": ["2", "3"], "146235": ["2", "5"],
    }  # fmt: skip


def test_double_graphs_sum_to_the_double_polynomial_on_s5():
    for w, expected in double_by_definition(5).items():
        seen = {DoubleRCGraph.bottom(w)}
        todo = list(seen)
        while todo:
            graph = todo.pop()
            new = {graph.apply(move) for move in graph.moves()} - seen
            seen |= new
            todo += new
        assert Polynomial.sum(graph.monomial for graph in seen) == expected
        assert double_schubert(w) == expected
        assert double_schubert(w).monomials() == expected.monomials()
        for graph in seen if len(w) <= 4 else ():
            for move in graph.moves(inverses=True):
                after = graph.apply(move)
                assert graph in map(after.apply, after.moves(inverses=True))


def test_compatible_sequences_are_the_graphs_on_s5():
    for w in group(5):
        pairs = [(a, rows) for a in w.reduced_words() for rows in compatible_sequences(a)]
        assert sorted(pairs) == sorted((g.word, g.compatible_sequence) for g in rc_graphs(w))


def row_insert(tableau, letter):
    rows = [list(row) for row in tableau]
    for row in rows:
        larger = [k for k, other in enumerate(row) if other > letter]
        if not larger:
            row.append(letter)
            return tuple(map(tuple, rows))
        row[larger[0]], letter = letter, row[larger[0]]
    return (*map(tuple, rows), (letter,))


def test_insertion_is_schensteds_on_every_grassmannian_permutation_of_s6():
    cases = [(w, r) for w in group(6) for r in range(1, 6) if w.descents in ((), (r,))]
    assert len({w for w, _ in cases}) == 2**6 - 6
    for w, r in cases:
        tableaux = {graph: tableau_of(graph, r) for graph in rc_graphs(w)}
        assert len(set(tableaux.values())) == len(tableaux)
        for (graph, tableau), i in product(tableaux.items(), range(1, r + 1)):
            assert all(list(row) == sorted(row) for row in tableau)
            for upper, lower in combinations(tableau, 2):
                assert all(a < b for a, b in zip(upper, lower, strict=False))
            trace = algorithms.schensted_insert(graph, r, i)
            assert trace.result == row_insert(tableau, r + 1 - i)
            assert tableau_of(algorithms.monk_insert(graph, r, i).result, r) == trace.result


def test_cuts_multiply_back_on_s5():
    for w, m in product(group(5), range(1, 6)):
        parts = finish(cut(w, m))
        assert sum(top * lr_schubert(v).shifted(m) for v, top in parts.items()) == lr_schubert(w)
        assert {below(graph, m).permutation for graph in rc_graphs(w)} == set(parts)
        for top in parts.values():
            assert min(algorithms.expand_in_schubert(top).result.values()) > 0
        if factors := blocks(w, m):
            assert lr_multiply(*factors) == {w: 1}


def test_the_poset_is_layered_with_fewer_crossings():
    graphs, edges = finish(neighbourhood(RCGraph.bottom(perm("126543")), 300))
    assert set(graphs) == set(rc_graphs(perm("126543")))
    ladders = {(g, g.apply(move)) for g in graphs for move in g.moves("ladder")}
    assert {(graphs[a], graphs[b]) for (a, b), k in edges.items() if "ladder" in k} == ladders

    def crossings(places):
        assert all(places[a][1] < places[b][1] for a, b in edges)
        lines = [(places[a], places[b]) for a, b in edges]
        return sum(
            (a[1], b[1]) == (c[1], d[1]) and (a[0] - c[0]) * (b[0] - d[0]) < 0
            for (a, b), (c, d) in combinations(lines, 2)
        )

    nodes = range(len(graphs))
    assert crossings(layered(nodes, edges)) < 0.8 * crossings(layered(nodes, edges, sweeps=0))
