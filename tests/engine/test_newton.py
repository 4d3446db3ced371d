"""Newton polytopes, against the inequalities of the Rothe diagram; and zero-one polynomials."""

from itertools import combinations, product

import pytest
from hypothesis import given
from oracle import group, lr_schubert, perm, perms

from schubert_viz import LimitError, schubert
from schubert_viz.engine.polynomials.newton import polytope, zero_one_obstacles
from schubert_viz.engine.work import finish


def theta(w, rows):
    spent = 0
    for column in range(1, len(w) + 1):
        tokens = 0
        for row in range(1, len(w) + 1):
            tokens += row in rows
            if tokens and (row, column) in w.diagram:
                tokens, spent = tokens - 1, spent + 1
    return spent


def test_the_points_and_faces_are_those_of_the_inequalities():
    for w in (w for w in group(6)[::3] if w.descents and w.descents[-1] <= 4):
        hull, rows = polytope(schubert(w)), range(1, w.descents[-1] + 1)
        bounds = {t: theta(w, t) for k in rows for t in combinations(rows, k)}
        inside = {
            a
            for a in product(range(6), repeat=len(rows))
            if sum(a) == w.length and all(sum(a[i - 1] for i in t) <= bounds[t] for t in bounds)
        }
        assert set(hull.points) == inside
        for t, face in hull.faces.items():
            assert face == {v for v in hull.vertices if sum(v[i - 1] for i in t) == bounds[t]}
        assert {hull.points[vertex] for vertex in hull.vertices} == {1}
        assert all(sum(map(int.__ne__, *edge)) == 2 for edge in hull.edges)


def test_a_quadrilateral_and_a_solid():
    flat, solid = (polytope(schubert(perm(w))) for w in ("1432", "15432"))
    assert flat.vertices == {(2, 1, 0), (1, 2, 0), (0, 2, 1), (2, 0, 1)}
    assert len(flat.edges) == 4
    facets = [face for face in solid.faces.values() if len(face) > 2]
    assert len(solid.vertices) - len(solid.edges) + len(set(facets)) == 2


def test_only_variables_that_vary_count():
    assert polytope(schubert(perm("87612435"))).variables == (4, 5, 6)
    with pytest.raises(LimitError, match="5 variables vary"):
        polytope(schubert(perm("123465")))


def test_the_patterns_say_when_every_coefficient_is_1():
    for w in group(6):
        assert (not finish(zero_one_obstacles(w))) == (
            {c for _, c in lr_schubert(w).terms()} == {1}
        )
    assert sum(not finish(zero_one_obstacles(w)) for w in group(7)) == 3343


@given(perms(7), perms(4))
def test_occurrences_are_all_the_runs_in_order(w, pattern):
    def ranks(letters):
        return [sorted(letters).index(letter) + 1 for letter in letters]

    runs = combinations(range(1, len(w) + 1), len(pattern))
    assert list(w.occurrences([*pattern], len(w))) == [
        r for r in runs if ranks([*map(w, r)]) == [*pattern]
    ]
