import random
from itertools import combinations, product

import lrcalc
import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import double_by_definition, group, lr_multiply, lr_schubert, perm, perms

from schubert_viz import (
    InputError,
    LimitError,
    Permutation,
    Polynomial,
    algorithms,
    double_schubert,
    multiply,
    parse_polynomial,
)
from schubert_viz.engine.products.symmetric import in_x, outside

x, y = Polynomial.x, Polynomial.y
exponents = st.lists(st.integers(0, 3), max_size=3)
polynomials = st.lists(
    st.builds(Polynomial.monomial, exponents, st.just(()), st.integers(-3, 3)), max_size=3
).map(Polynomial.sum)


def total(terms, basis=lr_schubert):
    return sum(c * basis(w) for w, c in terms.items())


def in_e(**terms):
    """Coefficients as the paper prints them, keyed by X_permutation or s_partition."""
    return {name[1:]: parse_polynomial(text.replace("e", "x")) for name, text in terms.items()}


def keyed(terms):
    return {str(w): c for w, c in terms.items()}


def e(j, n):
    return Polynomial.sum(
        Polynomial.monomial(int(k in c) for k in range(n)) for c in combinations(range(n), j)
    )


def test_multiply_equals_lrcalc_on_s4_and_on_seeded_pairs():
    chance = random.Random(5)
    seeded = [
        [chance.sample(range(1, n + 1), n) for _ in "uv"] for n in (5, 6, 7, 8) for _ in range(12)
    ]
    for u, v in [*product(group(4), repeat=2), *seeded]:
        assert multiply(u, v) == lr_multiply(u, v)


def test_multiply_with_letters_past_a_byte_and_past_its_limit():
    s = Permutation.from_word([260])
    assert multiply(s, [2, 1]) == {s.swap(1, 2): 1}
    assert multiply(Permutation.from_word([63]), Permutation.from_code([5])) == lr_multiply(
        Permutation.from_word([63]), perm("612345")
    )
    assert multiply(Permutation.from_code([60]), Permutation.from_code([9])) == {
        Permutation.from_code([69]): 1
    }
    with pytest.raises(LimitError):
        multiply(perm("13287654"), perm("13287654"), limit=10_000)


@given(perms(6), st.lists(st.integers(-2, 2), max_size=7))
def test_a_linear_form(w, weights):
    form = Polynomial.sum(c * x(i) for i, c in enumerate(weights, 1))
    assert total(algorithms.linear_monk(w, form).result) == form * lr_schubert(w)


def test_the_monk_example():
    assert keyed(algorithms.linear_monk(perm("31542"), x(3)).result) == {
        "316425": 1,
        "35142": -1,
        "51342": -1,
    }


def test_double_monk_on_s4():
    doubles = double_by_definition(5)

    def at(p, v):
        """With x = v(y), where symmetric functions of x and y agree, and y = 2, 3, 5, 7."""
        values = {f"y{i}": c for i, c in enumerate((2, 3, 5, 7), 1)}
        return p.to_sympy().subs({**values, **{f"x{i}": values[f"y{v(i)}"] for i in range(1, 5)}})

    for w, r in product(group(4), range(1, 5)):
        full, reduced = (algorithms.double_monk(w, r, n).result for n in (None, 4))
        assert total(full, doubles.get) == x(r) * doubles[w]
        assert reduced == {v: c for v, c in full.items() if len(v) <= 4}
        if w.length == 5:
            assert at(total(reduced, double_schubert) - x(r) * doubles[w], perm("4321")) == 0


@given(polynomials, st.integers(3, 4))
def test_expansions_multiply_back(p, n):
    assert total(algorithms.expand_in_schubert(p).result) == p
    terms = algorithms.expand_over_symmetric(p, n).result
    assert total(terms) == p
    assert all(len(w) <= n and c.swap(i) == c for w, c in terms.items() for i in range(1, n))


def test_example_3_1():
    p = x(1) ** 5 + x(1) * x(2) ** 3 * x(3)
    assert keyed(algorithms.expand_in_schubert(p).result) == {
        "612345": 1,
        "3421": -1,
        "4231": -1,
        "25314": 1,
    }
    assert keyed(algorithms.expand_over_symmetric(p, 3).steps[-1].highlight.total) == in_e(
        X1="e1^2 e3 - 2e2 e3",
        X132="e1 e3",
        X21="e2^2 + e1 e3 - e1^2 e2",
        X231="-e3",
        X312="e1^3 - 2e1 e2",
    )


def test_proposition_5_4():
    assert keyed(algorithms.reduction(1, 1).result) == in_e(X1="e1")
    assert keyed(algorithms.reduction(2, 2).result) == in_e(X21="e1", X1="-e2")
    assert keyed(algorithms.reduction(3, 2).result) == in_e(X321="e2", X231="-e3", X312="-e3")
    assert keyed(algorithms.reduction(3, 3).result) == in_e(
        X321="e1", X231="-e2", X132="e3", X21="-e3"
    )
    for n in range(1, 7):
        for m in range(1, n + 1):
            terms = {w: in_x(c, n) for w, c in algorithms.reduction(n, m).result.items()}
            assert total(terms) == lr_schubert(outside(n, m))


def test_monk_stays_inside_s4():
    for w, r in product(group(4), range(1, 5)):
        terms = algorithms.monk_inside(w, r, 4).result
        assert max(map(len, terms)) <= 4
        assert total({v: in_x(c, 4) for v, c in terms.items()}) == x(r) * lr_schubert(w)


def test_the_square_of_s21_in_the_relative_grassmannian():
    terms = algorithms.grassmannian_product([2, 1], [2, 1], 3, 5).result
    assert {"".join(map(str, shape)): c for shape, c in terms.items()} == in_e(
        s2="e4", s21="-e3", s22="e1^2", s11="e4 - e3 e1", s1="e4 e1 + e5", s211="e1^2 - e2",
        s111="-e2 e1 - e3", s222="1", s221="2e1", s="e5 e1",
    )  # fmt: skip


class NilCoxeter(dict):
    """Sums of reduced words, for section 5 of Kohnert and Veigneau."""

    @classmethod
    def of(cls, pairs):
        result = cls()
        for w, c in pairs:
            result[w] = result.get(w, 0) + c
        return cls({w: c for w, c in result.items() if c})

    @classmethod
    def words(cls, words):
        return cls.of((Permutation.from_word(word), 1) for word in words)

    def __add__(self, other):
        return self.of([*self.items(), *other.items()])

    def __rmul__(self, number):
        return self.of((w, number * c) for w, c in self.items())

    def __mul__(self, other):
        pairs = product(self.items(), other.items())
        return self.of(
            (u * v, c * d) for (u, c), (v, d) in pairs if (u * v).length == u.length + v.length
        )

    def raised(self):
        return self.of((Permutation([1, *(a + 1 for a in w)]), c) for w, c in self.items())


def rising(k, first, last):
    return NilCoxeter.words(combinations(range(first, last + 1), k))


def falling(k, first, last):
    return NilCoxeter.words(combinations(range(last, first - 1, -1), k))


def d(*words):
    return NilCoxeter.words([map(int, word) for word in words])


def family(k, first, step):
    """T, U, V or W for each m from that of ``first`` on, by the recursion ``step``."""
    elements = first or [NilCoxeter()] * k + [d("")]
    for m in range(bool(first), 4):
        yield m, elements
        elements = [
            step(m, a, b) for a, b in zip(elements, [*elements[1:], NilCoxeter()], strict=True)
        ]


def alternating(k, lefts, rights):
    pairs = enumerate(zip(lefts, rights, strict=True))
    return sum(((-1) ** (k - i) * (a * b) for i, (a, b) in pairs), NilCoxeter())


@pytest.mark.parametrize(
    ("m", "n", "k"), [(m, n, k) for m in range(4) for n in (1, 2, 3) for k in range(n + 1)]
)
def test_proposition_5_1(m, n, k):
    lefts, rights = (
        [falling(i, 1, m + n) for i in range(k + 1)],
        [rising(k - i, 1, m) for i in range(k + 1)],
    )
    assert falling(k, m + 1, m + n) == alternating(k, lefts, rights)


@pytest.mark.parametrize("k", [1, 2, 3])
def test_proposition_5_2(k):
    def whole(kind, m):
        return [kind(i, 1, m + k) for i in range(k + 1)]

    for m, t in family(k, None, lambda m, a, b: a + b * d(str(m + 1))):
        assert falling(k, m + 1, m + k) == alternating(k, whole(falling, m), t)
    for m, u in family(k, None, lambda m, a, b: a + d(str(m + 1 + k)) * b):
        assert rising(k, 1, k) == alternating(k, whole(rising, m), u)
    for m, v in family(k, None, lambda m, a, b: a.raised() + b.raised() * d("1")):
        assert rising(k, m + 1, m + k) == alternating(k, v, whole(rising, m))


def test_the_family_w_of_proposition_5_2():
    first = [d("32") + -1 * d("23"), d("3"), d("")]
    found = dict(family(2, first, lambda m, a, b: a + d(str(m + 3)) * b))
    assert found[2] == [d("43", "32") + -1 * d("23"), d("3", "4"), d("")]
    for m, w in found.items():
        assert d("12") == alternating(2, w, [rising(i, 1, m + 2) for i in range(3)])


@pytest.mark.parametrize("n", [2, 3, 4])
def test_lemma_5_3(n):
    def applied(w, p):
        for a in reversed(next(w.reduced_words())):
            p = p.divided_difference(a)
        return p

    top = Polynomial.monomial(range(n, 0, -1))
    for mu, i in product(group(n), range(n + 1)):
        inner = sum(c * applied(w, top) for w, c in falling(n - i, 1, n).items())
        assert applied(mu.inverse * Permutation(range(n, 0, -1)), inner) == e(i, n) * lr_schubert(
            mu
        )


def test_littlewood_richardson_equals_lrcalc():
    shapes = [(), (1,), (3,), (1, 1), (2, 1), (2, 2), (3, 1, 1), (3, 2, 1), (4, 2)]
    for first, second in product(shapes, repeat=2):
        assert algorithms.littlewood_richardson(first, second).result == lrcalc.mult(first, second)


@pytest.mark.parametrize("sigma", [*map(str, group(3)), "1342", "1423", "2341", "23451", "234561"])
def test_amatos_rules_on_s6(sigma):
    for w in group(6):
        assert algorithms.amato(w, perm(sigma)).result == lr_multiply(w, perm(sigma))


def test_amatos_patterns_are_read_by_places():
    assert perm("4231") not in algorithms.amato(perm("2143"), perm("2341")).result


def test_the_conjecture_loses_a_term_at_k_5():
    trace = algorithms.amato(perm("1243"), perm("13452"))
    assert lr_multiply(perm("1243"), perm("13452")).keys() - trace.result.keys() == {perm("13542")}
    cut = [[b.swap for b in s.highlight.chain] for s in trace.steps if "interleave" in s.caption]
    assert [(2, 4), (3, 5)] in cut
    assert perm("1243").swap(2, 4).swap(3, 5).swap(4, 5) == perm("13542")


@pytest.mark.parametrize(
    ("run", "message"),
    [
        (lambda: algorithms.amato([1], perm("2143")), "no rule for 2143"),
        (lambda: algorithms.linear_monk([1], x(1) ** 2), "degree 1 only"),
        (lambda: algorithms.expand_in_schubert(y(1)), "with no y"),
        (lambda: algorithms.expand_in_schubert("x1"), "parse_polynomial"),
        (lambda: algorithms.expand_over_symmetric(x(4), 3), "stop at x₃"),
        (lambda: algorithms.expand_over_symmetric(x(1), 99), "at most 8"),
        (lambda: algorithms.reduction(2, 3), "m ≤ n"),
        (lambda: algorithms.grassmannian_product([3], [1], 2, 4), "does not fit"),
        (lambda: algorithms.littlewood_richardson([1, 2], [1]), "never rise"),
    ],
)
def test_errors_name_the_cause(run, message):
    with pytest.raises(InputError, match=message):
        run()
