from itertools import combinations, permutations, product

import pytest
from oracle import double_by_definition, group, inversions, lr_schubert, perm, product_of_word

from schubert_viz import InputError, LimitError, Permutation, Polynomial, algorithms, schubert
from schubert_viz.engine.permutations import codes
from schubert_viz.engine.recursions.determinant import determinant_of
from schubert_viz.engine.tableaux import grassmannian
from schubert_viz.notation.terms import from_terms, to_terms
from schubert_viz.workers.symbolic import determinant

x = Polynomial.x


def digits(text):
    return tuple(map(int, text))


def test_every_method_gives_the_same_polynomial_on_s5():
    methods = ("divided_differences", "up_stair", "down_stair", "bruhat_recursion", "kohnert")
    for w, expected in double_by_definition(5).items():
        for method in methods:
            assert getattr(algorithms, method)(w).result == lr_schubert(w)
        assert (
            algorithms.up_stair(w, True).result == algorithms.down_stair(w, True).result == expected
        )
        assert all(len(step.state) <= 5 for step in algorithms.bruhat_recursion(w).steps)


def test_every_word_gives_the_same_polynomial_on_s4():
    for w in group(4):
        for word in (perm("4321") * w).reduced_words():
            assert algorithms.divided_differences(w, word, 4).result == lr_schubert(w)


def test_remark_4_3():
    for word, counts in (("1234321", [1, 1, 1, 1, 1, 2, 5]), ("4321234", [1, 2, 5, 14, 9, 7, 5])):
        trace = algorithms.divided_differences(perm("14325"), digits(word), 5)
        assert [len(step.state) for step in trace.steps[1:]] == counts


@pytest.mark.parametrize(
    ("word", "n", "message"),
    [
        ([1, 1], 3, "Letter 2 of the word is 1"),
        ([1], 3, "to 231, not to 132"),
        (None, 2, "at least 3"),
    ],
)
def test_a_wrong_word(word, n, message):
    with pytest.raises(InputError, match=message):
        algorithms.divided_differences(perm("132"), word, n)


def test_example_3_4():
    def lines(stair):
        return " ".join("".join(map(str, s.highlight.line)) for s in stair(perm("41253")).steps)

    assert lines(algorithms.up_stair) == "1 21 12 231 3421 3412 3142 42531 42513 42153 41253"
    assert lines(algorithms.down_stair) == "1 21 12 312 132 123 4123 54123 45123 41523 41253"


def test_the_example_of_corollary_6_8():
    assert algorithms.bruhat_recursion(perm("2143")).steps[0].highlight.needs == (
        perm("2413"),
        perm("2341"),
    )
    assert x(1) * schubert(perm("2143")) == schubert(perm("4123")) + schubert(perm("3142"))
    rules = [step.rule for step in algorithms.bruhat_recursion(perm("1432")).steps]
    assert (rules.count("top"), "reuse" in rules) == (1, True)


def test_the_examples_of_codes_and_words():
    found = [codes.code(perm("3417625"), 7, name) for name in "LHKG"]
    assert found == [*map(digits, ("2203200", "2400210", "2410200", "3202200"))]
    assert sum(codes.phi(digits("23010")), ()) == digits("214324")
    assert sum(codes.phi(codes.code(perm("41532"), 5)), ()) == digits("321434")
    assert sum(codes.phi_prime(codes.code(perm("41532"), 5, "K")), ()) == digits("234231")
    operators = [
        algorithms.e_operator(perm("41253"), *kind, 5).result for kind in product((0, 1), repeat=2)
    ]
    assert operators == [*map(digits, ("11200", "32010", "30210", "13000"))]


def test_codes_words_and_operators_on_s5():
    omega = perm("54321")
    for w in group(5):
        v = w.inverse
        images = {"H": v, "K": omega * w * omega, "G": omega * v * omega}
        assert all(codes.code(w, 5, name) == codes.code(u, 5) for name, u in images.items())
        for runs in (codes.phi(codes.code(w, 5)), codes.phi_prime(codes.code(w, 5, "K"))):
            word = sum(runs, ())
            assert (product_of_word(word), len(word)) == (w, inversions(w))
        results = [algorithms.e_operator(w, *kind, 5).result for kind in product((0, 1), repeat=2)]
        assert results == [codes.code(u, 5) for u in (v, omega * v, v * omega, images["G"])]
        assert sum(results[1]) == 5 * 4 // 2 - inversions(w)  # Remark 4.2
        has_2143 = any(b < a < d < c for a, b, c, d in combinations(w, 4))
        assert bool(codes.pattern_2143(w)) == has_2143


def test_the_fixed_points_after_proposition_4_9():
    def fixed(n):
        lines = (w for w in permutations(range(1, n + 1)) if w[w[0] - 1] == n)
        return {
            str(w)
            for w in map(Permutation, lines)
            if algorithms.e_operator(w, leftward=True, n=n).result == codes.code(w, n)
        }

    assert (fixed(1), fixed(4), fixed(5)) == ({"1"}, {"2413", "3142"}, {"25314", "41352"})
    listed = {"28463517", "28536417", "34872156", "35827146", "43781265", "46281735"}
    assert fixed(8) == listed | {w[::-1] for w in listed}


def test_the_sets_j():
    assert codes.j_set(perm("413276958"), 9, 1) == [
        (1, 5), (1, 6), (1, 8), (2, 3), (2, 4), (3, 5), (3, 6), (3, 8), (4, 5), (4, 6), (4, 8),
        (5, 7), (5, 9), (6, 7), (6, 9), (8, 9),
    ]  # fmt: skip
    for w, m in product(group(5), (-3, -2, -1, 1, 2, 3)):
        change = 2 * m - (1 if m > 0 else -1)
        pairs = combinations(range(1, 6), 2)
        assert codes.j_set(w, 5, m) == [
            p for p in pairs if inversions(w.swap(*p)) - w.length == change
        ]


@pytest.mark.parametrize("shape", [(1,), (3, 1), (4, 2, 1), (2, 2, 2)])
def test_conjugating_a_partition(shape):
    conjugate = tuple(sum(part > j for part in shape) for j in range(shape[0]))
    omega = codes.longest(len(shape) + shape[0])
    assert omega * grassmannian(shape, len(shape)) * omega == grassmannian(conjugate, shape[0])


def test_the_determinants_of_corollary_5_3_on_s5():
    found = {w: formula for w in group(5) if (formula := determinant_of(w))}
    assert {w for w in group(5) if len(w.descents) <= 1} < set(found)
    assert [found[Permutation.from_code(digits(c))].r for c in ("23", "202", "012")] == [3, 2, 1]
    for w, formula in found.items():
        value = determinant([list(map(to_terms, row)) for row in formula.matrix()], None)
        assert from_terms(value) * formula.factor == lr_schubert(w)


def test_the_general_product_rule_on_s4():
    """Proposition 6.2. Each subword's term is φ(a, b)f times ∂_μ g, as μ undoes μ⁻¹."""
    f, g = x(1) ** 3 * x(2) - 2 * x(3) * x(1) ** 2, x(1) ** 2 * x(2) ** 2 * x(3) + x(2) ** 3
    for w in group(4):
        word, total, left = next(w.reduced_words()), 0, f * g
        for kept in product((False, True), repeat=len(word)):
            b = [a for a, keep in zip(word, kept, strict=True) if keep]
            if inversions(product_of_word(b)) == len(b):
                u, v = f, g
                for a, keep in reversed(list(zip(word, kept, strict=True))):
                    u, v = (
                        (u.swap(a), v.divided_difference(a))
                        if keep
                        else (u.divided_difference(a), v)
                    )
                total += u * v
        for a in reversed(word):
            left = left.divided_difference(a)
        assert left == total


def test_a_trace_that_would_be_too_large_is_stopped():
    with pytest.raises(LimitError, match="terms"):
        algorithms.up_stair(range(12, 0, -1), double=True)
