"""An answer that depends on trailing fixed points is right, or comes with a warning."""

import warnings
from itertools import combinations, permutations

import pytest

from schubert_viz import FixedPointWarning, Permutation, algorithms

PATTERNS = [p for k in range(1, 5) for p in permutations(range(1, k + 1))]


def places(line, pattern):
    def ranks(letters):
        return tuple(sorted(letters).index(a) + 1 for a in letters)

    runs = combinations(range(1, len(line) + 1), len(pattern))
    return [run for run in runs if ranks([line[i - 1] for i in run]) == pattern]


def watched(function, *arguments):
    """What a call gives, and whether it warned. A warning must point at the caller."""
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        answer = function(*arguments)
    assert all(w.category is FixedPointWarning and w.filename == __file__ for w in caught)
    return answer, bool(caught)


def test_a_pattern_warns_exactly_when_the_group_would_change_the_answer():
    for w in Permutation.all(4):
        for pattern in PATTERNS:
            least, most = places(tuple(w), pattern), places(w.padded(len(w) + 4), pattern)
            differs = bool(least) != bool(most)
            assert watched(w.avoids, pattern) == (not least, differs)
            assert watched(w.has_pattern, pattern) == (bool(least), differs)
            found, warned = watched(w.occurrences, pattern)
            assert (list(found), warned) == (least, least != most)
            assert watched(w.avoids, pattern, 5) == (not places(w.padded(5), pattern), False)


def test_the_count_of_permutations_that_avoid_123():
    assert sum(w.avoids([1, 2, 3], 4) for w in Permutation.all(4)) == 14
    with pytest.warns(FixedPointWarning, match="size=n"):
        sum(w.avoids([1, 2, 3]) for w in Permutation.all(4))


def test_a_pattern_that_may_have_lost_its_fixed_points_is_right_or_warns():
    for w in Permutation.all(4):
        for pattern in PATTERNS:
            answer, warned = watched(w.avoids, Permutation(pattern), 4)
            assert warned or answer == (not places(w.padded(4), pattern))


def test_covers_warn_unless_they_are_told_the_group():
    w = Permutation([2, 1, 3])
    assert watched(w.covers) == ([], True)
    assert watched(w.covers, 3) == ([Permutation([3, 1, 2]), Permutation([2, 3, 1])], False)
    assert watched(w.cover_swaps)[1]
    assert not watched(w.cover_swaps, 3)[1]
    assert not watched(w.lower_covers)[1]


@pytest.mark.parametrize(
    ("arguments", "letters", "warns"),
    [
        ([[2, 1]], 2, False),
        ([[2, 1, 3]], 2, True),
        ([Permutation([2, 1, 3])], 2, True),
        ([Permutation([2, 1, 3]), False, False, 3], 3, False),
    ],
)
def test_the_e_operators_warn_unless_the_group_is_known(arguments, letters, warns):
    trace, warned = watched(algorithms.e_operator, *arguments)
    assert (len(trace.result), warned) == (letters, warns)
