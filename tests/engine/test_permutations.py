import pickle
from itertools import combinations, product

import pytest
from hypothesis import given
from oracle import group, inversions, perm, perms, product_of_word

from schubert_viz import InputError, Permutation


def test_trailing_fixed_points_do_not_matter():
    assert Permutation([2, 1, 3, 4]) == Permutation((2, 1))
    assert len({Permutation([]), Permutation([1]), Permutation(range(1, 9))}) == 1


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ([1, 2, 2], "2 appears twice"),
        ([1, 4, 3], "2 is missing"),
        ([0, 1], "at least 1"),
        ([1.0, 2], "whole number"),
        ([10**30], "1 is missing"),
        ("1432", "parse_permutation"),
        (1432, "sequence of ints"),
    ],
)
def test_bad_one_line_forms(line, message):
    with pytest.raises(InputError, match=message):
        Permutation(line)


def test_statistics_follow_their_definitions_on_s5():
    for w in group(5):
        line = w.padded(5)
        code = [sum(b < a for b in line[i:]) for i, a in enumerate(line)]
        assert list(w.code) + [0] * (5 - len(w.code)) == code
        assert Permutation.from_code(code) == w
        assert w.length == inversions(w) == len(w.diagram)
        assert w.descents == tuple(i for i in range(1, 5) if w(i) > w(i + 1))


@given(perms(9), perms(9))
def test_products_compose_functions(u, v):
    assert [(u * v)(i) for i in range(1, 11)] == [u(v(i)) for i in range(1, 11)]
    assert u * u.inverse == Permutation()
    assert pickle.loads(pickle.dumps(u)) == u


def test_reduced_words_are_the_shortest_words_on_s4():
    for w in group(4):
        words = [a for a in product((1, 2, 3), repeat=w.length) if product_of_word(a) == w]
        assert list(w.reduced_words()) == words
    assert sum(1 for _ in perm("54321").reduced_words()) == 768


def test_a_long_reduced_word_needs_no_recursion():
    w = Permutation(range(80, 0, -1))
    word = next(w.reduced_words())
    assert (len(word), product_of_word(word)) == (3160, w)


def test_bruhat_covers_on_s5():
    for w in group(5):
        swapped = [w.swap(i, j) for i, j in combinations(range(1, 7), 2)]
        assert sorted(w.covers(6)) == sorted(v for v in swapped if inversions(v) == w.length + 1)
        assert sorted(w.lower_covers()) == sorted(
            v for v in swapped if inversions(v) == w.length - 1
        )
