"""A small limit on work does not bring a limit on memory that refuses a modest polynomial."""

import pytest
from oracle import lr_schubert

from schubert_viz import LimitError, Permutation, RCGraph, parse_polynomial, schubert

W = Permutation([1, 2, 9, 8, 7, 6, 5, 4, 3])


def test_a_polynomial_of_ten_thousand_terms_is_read_by_its_name():
    assert parse_polynomial(f"X({list(W)})") == schubert(W, limit=150_000) == lr_schubert(W)


def test_the_moves_of_a_huge_graph_are_refused():
    with pytest.raises(LimitError, match="crossings"):
        RCGraph.bottom(range(1002, 0, -1)).moves()
