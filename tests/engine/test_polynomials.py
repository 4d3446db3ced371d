import subprocess
import sys

import pytest
import sympy
from hypothesis import given
from hypothesis import strategies as st
from oracle import group, lr_schubert, perm, perms

from schubert_viz import InputError, LimitError, Permutation, Polynomial, count_rc_graphs, schubert

x, y = Polynomial.x, Polynomial.y
exponents = st.lists(st.integers(0, 3), max_size=3)
polynomials = st.lists(
    st.builds(Polynomial.monomial, exponents, exponents, st.integers(-4, 4)), max_size=4
).map(Polynomial.sum)


@given(polynomials, polynomials)
def test_arithmetic_agrees_with_sympy(p, q):
    a, b = p.to_sympy(), q.to_sympy()
    assert (p * q - 3 * q + p**2 + 1).to_sympy() == sympy.expand(a * b - 3 * b + a**2 + 1)
    assert hash(p + q) == hash(q + p)


@given(polynomials, st.integers(1, 3))
def test_a_divided_difference_is_the_quotient(p, i):
    a, b = sympy.symbols(f"x{i} x{i + 1}")
    swapped = p.to_sympy().subs({a: b, b: a}, simultaneous=True)
    assert p.swap(i).to_sympy() == swapped
    assert p.divided_difference(i) * (x(i) - x(i + 1)) == p - p.swap(i)


@given(polynomials)
def test_terms_rebuild_the_polynomial(p):
    assert sum(c * Polynomial.monomial(xs) for xs, c in p.terms()) == p
    assert [p.position(m) for m in p.monomials()] == list(range(len(p)))


def test_printing():
    assert str(-x(1) + 2 * y(12) ** 10 - 1) == "2y₁₂¹⁰ − x₁ − 1"
    assert (str(-x(1)), str(x(1) - x(1))) == ("−x₁", "0")


def test_constants_are_their_ints():
    assert {Polynomial.monomial(coefficient=3), Polynomial()} == {3, 0}


@pytest.mark.parametrize("terms", [{(1,): 0.5}, {(-1,): 1}])
def test_only_integer_polynomials(terms):
    with pytest.raises(InputError):
        Polynomial(terms)


def test_schubert_and_count_equal_lrcalc_on_s6():
    for w in group(6):
        expected = lr_schubert(w)
        assert list(schubert(w).terms()) == list(expected.terms())
        assert count_rc_graphs(w) == sum(c for _, c in expected.terms())


@given(perms(8))
def test_schubert_equals_lrcalc_up_to_s8(w):
    assert schubert(w) == lr_schubert(w)


def test_divided_differences_step_down_the_weak_order_on_s5():
    for w in group(5):
        for i in range(1, 5):
            expected = schubert(w.swap(i, i + 1)) if i in w.descents else 0
            assert schubert(w).divided_difference(i) == expected


def test_a_large_polynomial():
    assert len(schubert(perm("132987654"))) == 17_319


@pytest.mark.parametrize("degree", [254, 255, 256, 257, 300])
def test_no_exponent_overflows(degree):
    complete = Polynomial({(e, degree - e): 1 for e in range(degree + 1)})
    assert schubert(Permutation.from_code([0, degree])) == complete


def test_long_permutations_need_no_recursion():
    s = Permutation.from_word([1200])
    assert schubert(s) == Polynomial.sum(x(i) for i in range(1, 1201))
    assert count_rc_graphs(s) == 1200
    longest = Permutation(range(300, 0, -1))
    assert schubert(longest) == Polynomial.monomial(range(299, 0, -1))
    assert count_rc_graphs(Permutation([*range(60, 3, -1), 1, 3, 2])) == 2


@pytest.mark.parametrize("function", [schubert, count_rc_graphs])
def test_work_past_the_limit_is_refused(function):
    with pytest.raises(LimitError, match="1,000 steps"):
        function(perm("132987654"), limit=1000)


def test_the_library_imports_the_standard_library_only():
    code = (
        "import sys; before = set(sys.modules); import schubert_viz;"
        "print(*{m.split('.')[0] for m in set(sys.modules) - before} - sys.stdlib_module_names)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "schubert_viz\n"
