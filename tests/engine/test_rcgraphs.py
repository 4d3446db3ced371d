import random
from collections import Counter
from itertools import islice

import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import graphs_by_brute_force, group, inversions, lr_schubert, perm, product_of_word

from schubert_viz import InputError, Move, Permutation, PipeDream, RCGraph, rc_graphs

INVERSE = {"ladder": "inverse ladder", "chute": "inverse chute"}


def closure(start, kind):
    seen, todo = {start}, [start]
    while todo:
        graph = todo.pop()
        new = {graph.apply(move) for move in graph.moves(kind)} - seen
        seen |= new
        todo += new
    return seen


def test_the_example_3_1_of_bergeron_and_billey():
    graph = RCGraph.from_word([5, 2, 1, 3, 4, 5], [1, 1, 1, 2, 3, 5])
    assert graph.cells == {(1, 1), (1, 2), (1, 5), (2, 2), (3, 2), (5, 1)}
    assert graph.permutation == perm("314652")
    assert RCGraph.bottom(perm("314652")).cells == {(1, 1), (1, 2), (3, 1), (4, 1), (4, 2), (5, 1)}
    assert RCGraph.top(perm("314652")).cells == {(1, 1), (1, 2), (1, 5), (2, 2), (3, 2), (4, 2)}


def test_enumeration_ladders_and_chutes_all_reach_every_graph_of_s6():
    for w, expected in graphs_by_brute_force(6).items():
        listed = list(rc_graphs(w))
        assert len(listed) == len(expected)
        assert {graph.cells for graph in listed} == expected
        assert listed[0] == RCGraph.bottom(w)
        assert closure(RCGraph.bottom(w), "ladder") == closure(RCGraph.top(w), "chute") == {*listed}
        assert Counter(graph.weight for graph in listed) == dict(lr_schubert(w).terms())


def test_the_graphs_of_one_term_on_s5():
    for w in group(5):
        for weight, count in lr_schubert(w).terms():
            graphs = set(rc_graphs(w, weight))
            assert len(graphs) == count
            assert {(graph.weight, graph.permutation) for graph in graphs} == {(weight, w)}
    assert not list(rc_graphs(perm("1432"), (3,)))
    assert not list(rc_graphs(perm("1432"), (0, 2, 0, 1)))


def test_moves_invert_and_transpose_on_s5():
    for graph in (graph for w in group(5) for graph in rc_graphs(w)):
        for kind, inverse in INVERSE.items():
            for move in graph.moves(kind):
                assert graph.apply(move).apply(Move(inverse, move.target, move.source)) == graph
            for move in graph.moves(inverse):
                assert graph.apply(move).apply(Move(kind, move.target, move.source)) == graph
        mirrored = {(m.source[::-1], m.target[::-1]) for m in graph.transpose().moves("chute")}
        assert mirrored == {(m.source, m.target) for m in graph.moves("ladder")}
        assert graph.transpose().permutation == graph.permutation.inverse
        assert RCGraph.from_word(graph.word, graph.compatible_sequence) == graph
        # The board relies on this: the cell in which a crossing lands names the move.
        pairs = {(m.source, m.target) for m in graph.moves()}
        assert len({target for _, target in pairs}) == len(pairs)


@given(st.sets(st.tuples(st.integers(1, 5), st.integers(1, 5)), max_size=12))
def test_strands_trace_the_word(cells):
    dream = PipeDream(cells)
    w = product_of_word(dream.word)
    strands = dream.strands()
    assert Permutation(path[-1][1] for path in strands.values()) == w == dream.permutation
    for cell, pair in dream.crossings().items():
        assert {row for row, path in strands.items() if cell in path} == set(pair)
    assert bool(dream.double_crossings()) == (inversions(w) < len(cells))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: RCGraph([(1, 2), (2, 1)]), r"2 and 3 cross twice, at \(2, 1\) and \(1, 2\)"),
        (lambda: RCGraph([(0, 1)]), "row must be at least 1"),
        (lambda: RCGraph([3]), "pair"),
        (lambda: RCGraph([(10**9, 1)]), "at most 10,000"),
        (lambda: RCGraph([(1, 1)]).ladder((1, 1)), "top edge"),
        (lambda: RCGraph([(1, 1)]).chute((2, 2)), "not a crossing"),
        (lambda: RCGraph([(2, 1)]).apply(Move("ladder", (2, 1), (1, 3))), "No ladder move takes"),
        (lambda: RCGraph([(2, 1)]).moves("slide"), "kinds of move"),
        (lambda: RCGraph.from_word([1, 2], [1, 1]), "cannot follow"),
        (lambda: RCGraph.from_word([1], [2]), "larger than its letter"),
    ],
)
def test_errors_name_the_cause(make, message):
    with pytest.raises(InputError, match=message):
        make()


def test_enumeration_is_lazy():
    w = Permutation(random.Random(1).sample(range(1, 41), 40))
    graphs = list(islice(rc_graphs(w), 50))
    assert len(set(graphs)) == 50
    assert {RCGraph(graph.cells).permutation for graph in graphs} == {w}
    assert next(rc_graphs(Permutation.from_word([1100]))).cells == {(1100, 1)}
