"""The library as someone meets it at a prompt."""

import itertools
import pickle

import numpy as np
import pytest
import sympy
from headless import Headless
from hypothesis import given
from hypothesis import strategies as st
from IPython.core.formatters import DisplayFormatter
from oracle import group, perm, perms
from PIL import Image
from sympy.combinatorics import Permutation as SymPyPermutation

from schubert_viz import (
    DoubleRCGraph,
    InputError,
    KohnertDiagram,
    Permutation,
    PipeDream,
    Polynomial,
    RCGraph,
    SchubertSum,
    Tableau,
    Tower,
    algorithms,
    double_schubert,
    export_file,
    export_text,
    multiply,
    page_link,
    record,
    schubert,
)

x, y = Polynomial.x, Polynomial.y


@pytest.mark.parametrize("whole", [sympy.Integer, np.int64])
def test_other_programs_integers(whole):
    three, p = Polynomial(3), schubert([1, 3, 2])
    assert three == whole(3)
    assert whole(3) == three
    assert three != whole(4)
    assert (p * whole(2), p - whole(1), p ** whole(2)) == (p + p, p - 1, p * p)
    assert Polynomial(whole(2) * p) == p + p


def test_a_sum_takes_any_one_line_form_as_a_key():
    product = multiply([2, 1], [1, 3, 2])
    assert (product.get((2, 3, 1), 0), product[[3, 1, 2, 4]], product.get((2, 1), 0)) == (1, 1, 0)
    assert ((2, 3, 1) in product, "231" in product, [[]] in product) == (True, False, False)
    assert product == {(2, 3, 1): 1, (3, 1, 2, 4): 1} == pickle.loads(pickle.dumps(product))
    assert product != {(2, 3, 1): 1, (2, 3, 1, 4): 1}
    for key in ("231", (1, 2, 0)):
        with pytest.raises(InputError):
            product.get(key, 0)
    product[2, 1] = 5
    assert product.pop([2, 1, 3]) == 5
    assert SchubertSum({(2, 1): 1, (2, 1, 3): 2}) == {perm("21"): 3}


def test_what_a_permutation_can_be_made_from():
    assert Permutation({1: 2, 2: 3, 3: 1}) == Permutation(SymPyPermutation(0, 1, 2)) == perm("231")
    assert Permutation({4: 2, 2: 4}) == perm("1432")
    for wrong in ({1, 2, 3}, {1: 2}, {0: 1, 1: 0}):
        with pytest.raises(InputError):
            Permutation(wrong)


@given(perms(9), perms(9), st.integers(-7, 7))
def test_powers_and_cycles_agree_with_sympy(w, v, k):
    theirs, other = (SymPyPermutation([a - 1 for a in u.padded(9)]) for u in (w, v))
    assert (w**k, w.order) == (Permutation(theirs**k), theirs.order())
    assert [[a - 1 for a in cycle] for cycle in w.cycles] == theirs.cyclic_form
    assert Permutation.from_cycles(w.cycles) == w
    assert w * v == Permutation(other * theirs)


def test_the_orders_are_those_that_covers_and_descents_generate():
    for u in group(4):
        above, right = {u}, {u}
        for _ in range(6):
            above |= {v for w in above for v in w.covers(4)}
            right |= {w.swap(i, i + 1) for w in right for i in (1, 2, 3) if i not in w.descents}
        assert {v for v in Permutation.all(4) if u.bruhat_le(v)} == above
        assert {v for v in group(4) if u.weak_le(v)} == right
        assert {v.inverse for v in group(4) if u.inverse.weak_le(v, "left")} == right


def test_patterns():
    counts = [sum(w.avoids(p, 6) for w in Permutation.all(6)) for p in ([1, 2, 3], [2, 1, 4, 3])]
    assert counts == [132, 513]
    w = perm("31524")
    triples = itertools.combinations(range(1, 6), 3)
    assert list(w.occurrences([2, 1, 3], len(w))) == [
        t for t in triples if w(t[1]) < w(t[0]) < w(t[2])
    ]


def test_evaluating_and_substituting():
    p, double = schubert([1, 4, 3, 2]), double_schubert([1, 4, 3, 2])
    symbols = sympy.symbols("x1:4")
    assert (p(1, 1, 1), p(1, 2, 3)) == (
        5,
        p.to_sympy().subs(dict(zip(symbols, (1, 2, 3), strict=True))),
    )
    assert p(*symbols) == sympy.sympify(p) == p.to_sympy()
    assert double(x(1), x(2), x(3), y=[0, 0, 0]) == double.substitute(y1=0, y2=0, y3=0) == p
    assert p.substitute({x(1): x(2), "x_2": x(1)}) == p.swap(1)
    assert Polynomial.monomial([3, 2, 1]).divided_differences([3, 2, 1]) == p
    with pytest.raises(InputError, match="needs 3 values"):
        p(1, 2)
    with pytest.raises(InputError, match="not a variable"):
        p.substitute({2 * x(1): 1})


def test_what_a_polynomial_can_be_made_from():
    a, b = sympy.symbols("x_1 y_{2}")
    assert Polynomial(a**2 - b + sympy.IndexedBase("x")[3]) == x(1) ** 2 - y(2) + x(3)
    for wrong in ("x1", 1.5, [1, 2], sympy.Symbol("x0")):
        with pytest.raises(InputError):
            Polynomial(wrong)


def test_a_notebook_abridges_what_is_large():
    w = perm("132987654")
    large = schubert(w)
    product = multiply(perm("31528476"), perm("24173865"))
    for value in (large, [large], product, SchubertSum({w: large})):
        forms, _ = DisplayFormatter().format(value)
        assert max(map(len, forms.values())) < 4_000
        assert "more terms" in forms["text/plain"]
    assert r"\cdots \quad (\text{17,319 terms})" in large._repr_mimebundle_()["text/latex"]
    assert len(repr(large)) > 300_000


def twice(n):
    return 2 * n


VALUES = [
    perm("2413"),
    Permutation([*range(2, 50), 1]),
    RCGraph.top([1, 4, 3, 2]),
    PipeDream([(1, 2), (2, 1)]),
    Tower([0, 2, 1]),
    double_schubert([1, 4, 3, 2]),
    multiply([2, 1], [1, 3, 2]),
    Tableau([[1, 1], [2]]),
    KohnertDiagram([(2, 1)]),
    DoubleRCGraph.bottom([1, 3, 2]),
    algorithms.slide_word([1, 2]),
    record(twice, 2),
]


@pytest.mark.parametrize("value", VALUES, ids=lambda value: type(value).__name__)
def test_any_value_has_a_link_and_a_trace_file(value):
    site, mark, fragment = page_link(value, "https://example.org/viz/#old").partition("#")
    page = Headless(mark + fragment)
    assert (site, page.error) == ("https://example.org/viz/", None)
    screen = page.session.screen
    if hasattr(value, "steps"):
        assert len(screen.playhead.trace) == len(value)
    elif screen.playhead:
        assert screen.playhead.step.state == value
    elif isinstance(value, Polynomial):
        assert screen.formulas[0][1] == value
    else:
        w = getattr(value, "demazure_product", getattr(value, "permutation", value))
        assert page.text("one-line") == str(w)
    assert export_text(value, "trace").startswith('{"schubert-')


def test_exports_at_the_prompt(tmp_path):
    graph = RCGraph.top([1, 4, 3, 2])
    assert export_text(graph) == export_text(graph, "tikz")
    assert export_text(algorithms.kohnert([1, 3, 2]), "macaulay2") == "R = ZZ[x_1, x_2];\nx_1 + x_2"
    export_file(graph, tmp_path / "a.png")
    assert (0x00, 0x72, 0xB2) in {c[:3] for _, c in Image.open(tmp_path / "a.png").getcolors(10**6)}
    for value, format_, message in [(graph, "sage", "no form in Sage"), ([1], "svg", "not one of")]:
        with pytest.raises(InputError, match=message):
            export_text(value, format_)


def test_a_long_export_runs_in_sympy():
    p = schubert(perm("132987654")).head(4000)
    *setup, formula = export_text(p, "sympy").split("\n", 2)
    names = {}
    exec("\n".join(setup), names)
    assert eval(formula, names) == p.to_sympy()
