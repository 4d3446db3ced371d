"""What the Why? sheets of Products say, what examples are named for, and what lessons count."""

from collections import Counter
from itertools import combinations, pairwise, product

import lrcalc
import plain
import pytest
from claims import MODES, claim
from headless import Headless
from oracle import double_by_definition, group, inversions, lr_multiply, perm
from plain import S5, ZERO, poly, x

from schubert_viz import Permutation, Polynomial, algorithms, multiply, quantum_schubert
from schubert_viz.engine.products.symmetric import outside
from schubert_viz.engine.work import finish
from schubert_viz.ui.lessons.library import built_in, opened_link, right_answer, screen_of


def with_symmetric_coefficients(terms, n):
    """The polynomial of a sum whose coefficients are written in e₁, …, eₙ."""
    result = ZERO
    for w, c in terms.items():
        for powers, _ in c.monomials():
            term = poly(w) * c.coefficient(powers)
            for j, power in enumerate(powers, 1):
                term *= plain.schur([1] * j, n) ** power
            result += term
    return result


@claim(
    "products/product", "Multiply any two Schubert polynomials", "13524 squared: a coefficient 2"
)
@claim(
    "products/monk",
    "one of them acts on the linear form and the others on 𝔖_{w}. That gives "
    "0 unless v is a cover of w.",
)
def test_products():
    for w, u in zip(S5, S5[11:] + S5[:11], strict=True):
        assert multiply(w, u) == lr_multiply(w, u)
    assert max(lr_multiply(perm("13524"), perm("13524")).values()) == 2
    form = x(1) * 7 + x(2) * 3 - x(3) * 5 + x(4)
    for w in group(4):
        terms = algorithms.linear_monk(w, form).result
        covers = {w.swap(*pair) for pair in combinations(range(1, 6), 2)}
        for v in (v for v in S5 if inversions(v) == inversions(w) + 1):
            p = form * poly(w)
            for letter in reversed(min(plain.words(v))):
                p = p.divided_difference(letter)
            assert p == terms.get(v, 0)
            assert (p != 0) == (v in covers)


@claim("products/double", "the longest permutation, whose polynomial is a product of factors x − y")
def test_double_monk():
    double = double_by_definition(4)
    for w, r in product(group(3), (1, 2, 3)):
        terms = algorithms.double_monk(w, r).result
        assert Polynomial.sum(double[v] * c for v, c in terms.items()) == x(r) * double[w]


@claim(
    "products/quantum",
    "lowers the length by at most 2(j − i) − 1",
    "gets the j − i factors q_{i}⋯q_{j−1}",
)
def test_quantum_monk():
    def in_x_and_q(p):
        return Counter({monomial: p.coefficient(*monomial) for monomial in p.monomials()})

    def times(p, xs=(), qs=()):
        plain_p = Polynomial.sum(Polynomial.monomial(*m, c) for m, c in in_x_and_q(p).items())
        return plain_p * Polynomial.monomial(xs, qs)

    for w, r in zip(S5, [1, 2, 3, 4] * 30, strict=True):
        right = ZERO
        for i, j in product(range(1, r + 1), range(r + 1, 7)):
            v = w.swap(i, j)
            drop = inversions(w) - inversions(v)
            assert drop <= 2 * (j - i) - 1
            if drop == -1:
                right += times(quantum_schubert(v))
            elif drop == 2 * (j - i) - 1:
                right += times(quantum_schubert(v), qs=[0] * (i - 1) + [1] * (j - i))
        assert Polynomial.sum(times(quantum_schubert(w), [0] * i + [1]) for i in range(r)) == right


@claim("products/inside", "At most one term of Monk’s rule leaves the group")
@claim("products/symmetric", "the n! polynomials of one group are enough for every polynomial")
@claim("products/reduction", "Divided differences of some R(n, m) give each term of Monk’s rule")
@claim("products/grassmannian", "A Schur polynomial in the first m variables is a Schubert")
def test_symmetric_coefficients():
    for w, r in product(S5, range(1, 6)):
        leaving = [w.swap(r, j) for j in range(6, 8) if plain.is_cover(w, r, j)]
        assert len(leaving) <= 1
        for v in leaving:
            # Divided differences within S₅ keep the last letter, and undo inversions of places.
            assert outside(5, v(6))(6) == v(6)
            assert v.weak_le(outside(5, v(6)))
    for n in range(1, 5):
        for m in range(1, n + 1):
            terms = algorithms.reduction(n, m).result
            assert with_symmetric_coefficients(terms, n) == poly(outside(n, m))
    for powers in product(range(4), repeat=3):
        terms = algorithms.expand_over_symmetric(Polynomial.monomial(powers), 3).result
        assert set(terms) <= set(group(3))
        assert all(plain.exchanged(c, i) == c for c in terms.values() for i in (1, 2))
        assert plain.total(terms) == Polynomial.monomial(powers)
    shapes = algorithms.grassmannian_product([2, 1], [2, 1], 3, 5).result
    terms = {Permutation.from_code([0, 0, 0, *shape[::-1]][-3:]): c for shape, c in shapes.items()}
    assert with_symmetric_coefficients(terms, 5) == plain.schur([2, 1], 3) ** 2


@claim(
    "products/amato",
    "The patterns pick out the chains that belong to the excess.",
    "The conjecture fails at k = 5",
)
def test_amatos_rules():
    for w, sigma in product(S5[::2], map(perm, ("231", "321", "1342", "1423", "2341"))):
        assert algorithms.amato(w, sigma).result == lr_multiply(w, sigma)
    w, sigma = perm("1243"), perm("13452")
    assert Counter(algorithms.amato(w, sigma).result) < Counter(lr_multiply(w, sigma))


@claim("products/counting", "The full rectangle of boxes stands for one subspace, so its coeff")
@claim("@start", "is the polynomial 𝔖₁₃₂ = x₁ + x₂", "a multiple of one term, the full square")
def test_counting():
    assert poly(perm("132")) == x(1) + x(2)
    for k, n in combinations(range(1, 7), 2):
        terms = {(): 1}
        for _ in range(k * (n - k)):
            before, terms = terms, Counter()
            for shape, c in before.items():
                terms.update(dict.fromkeys(lrcalc.mult(shape, [1], k, n - k), c))
        assert terms == {(n - k,) * k: algorithms.count_subspaces(k, n).result}


@pytest.mark.parametrize(
    ("mode", "example", "counts"),
    [
        ("towers/slide", "43413: Figure 2, with a deletion", {"deletion": 1}),
        ("towers/slide", "A cell that zigzags twice", {"zigzag": 2}),
        ("towers/hook", "Direct passes", {"direct": 3}),
        ("towers/hook", "Broken(+), and a cover", {"broken(+)": 1}),
        ("towers/hook", "A shrunken pass", {"shrunken": 1}),
        ("towers/hook", "Broken(−)", {"broken(−)": 1}),
        ("towers/hook", "Zigzag passes", {"zigzag": 2}),
        (
            "towers/hook",
            "Four kinds of pass in one",
            {"direct": 1, "zigzag": 2, "shrunken": 1, "broken(+)": 1},
        ),
        ("towers/monk", "Example 5.1: seven terms", {"keep": 7}),
        ("towers/monk", "Example 6.1: three terms", {"keep": 3}),
        ("polynomials/little", "1432: a double crossing on the way", {"repeat": 1}),
        ("products/quantum", "321: two quantum terms", {"quantum": 2}),
        ("products/quantum", "25413: every rule", dict.fromkeys(algorithms.quantum_monk.rules, 1)),
        ("products/amato", "231, with a discarded chain", {"pattern": 1}),
    ],
)
def test_an_example_shows_what_it_is_named_for(mode, example, counts):
    assert example in MODES[mode].examples
    page = Headless("#{}?mode={}".format(*mode.split("/")))
    page.send("example", example)
    used = Counter(step.rule for step in page.session.screen.playhead.trace.steps)
    is_exact = any(number in example for number in ("twice", "seven", "three", "two", "with a del"))
    for rule, count in counts.items():
        assert used[rule] == count if is_exact else used[rule] >= count, used


def head_at(lesson, step):
    return finish(screen_of(opened_link(built_in()[lesson], step)))[1].playhead


@pytest.mark.parametrize(
    ("lesson", "step", "hint", "presses", "rule"),
    [
        ("start", 2, "Press the › button under the drawing twice.", 2, "condition"),
        ("monk", 2, "Press the right arrow key three times.", 3, "twice"),
        ("tower-monk", 3, "It takes two steps.", 2, "keep"),
        ("pop", 1, "Press the right arrow key three times.", 3, "uncross"),
        ("mitosis", 2, "Press the right arrow key four times.", 4, "collect"),
    ],
)
def test_a_hint_counts_its_steps_rightly(lesson, step, hint, presses, rule):
    assert built_in()[lesson].steps[step - 1].hint == hint
    head, goal = head_at(lesson, step), built_in()[lesson].steps[step - 1].goal
    there = head.index + presses
    assert head.trace.steps[there].rule == rule
    named = {"end": len(head.trace) - 1, f"rule {rule}": head.next_of(rule), f"step {there}": there}
    assert named[goal] == there


@pytest.mark.parametrize(
    ("lesson", "step", "question", "answer"),
    [
        ("start", 3, "how many lines meet all four?", plain.standard_tableaux((2, 2))),
        ("every-graph", 4, "how many graphs has 13524?", len(plain.graphs()[perm("13524")])),
        ("differences", 2, "What is ∂₂ of x₁²x₂?", poly(perm("312"))),
        ("differences", 3, "apply ∂₁ to x₁²", poly(perm("132"))),
        ("stairs", 2, "The next is ∂₁. What does it make of x₁²?", poly(perm("132"))),
        ("stairs", 3, "go up from 132 to 2431", poly(perm("2431"))),
        ("schur", 3, "One column of two boxes, with letters up to 3", plain.schur([1, 1], 3)),
        ("schur", 4, "does that give for (2, 1)?", len(lrcalc.mult([2, 1], [1]))),
        ("monk", 3, "Swap the letters in places 2 and 5 of 135642.", perm("145632")),
        ("monk", 4, "for 1432 and r = 2?", len(lr_multiply([1, 4, 3, 2], [1, 3, 2]))),
        ("pieri", 3, "how many terms", len(lr_multiply([1, 2, 5, 4, 3], [1, 2, 5, 3, 4]))),
        ("pieri", 4, "How many terms now?", len(lr_multiply([1, 2, 5, 4, 3], [1, 3, 4, 2]))),
        ("sliding", 2, "a top cell with the number 4", 3),
        ("sliding", 3, "top slide is 4, and this cell’s slide is 3", "zigzag"),
        ("flight", 3, "1 is in place 2, and 2 is in place 4", perm("3142")),
        ("hooks", 2, "t = 3, and the hook has i = 2 and j = 4", "shrunken"),
        ("hooks", 3, "which are 1 and 3", perm("2413")),
        ("tower-monk", 2, "zigzags through tower 2", 3),
        ("tower-monk", 4, "How many terms", len(lr_multiply([1, 4, 3, 2], [1, 3, 2]))),
        ("tower-pieri", 2, "(1, 1, 3), the next would be (2, 2, 4)", "order"),
        ("tower-pieri", 3, "How many terms", len(lr_multiply([1, 3, 2], [1, 4, 2, 3]))),
        ("pop", 2, "the pipe on its right has no up elbow", "uncross"),
        ("grothendieck", 3, "So far it is 1432. The next letter is 3", "skip"),
        ("mitosis", 3, "the crossings (1, 2), (1, 3) and (2, 2)", "barren"),
    ],
)
def test_a_lesson_takes_the_answer_that_its_words_lead_to(lesson, step, question, answer):
    said = built_in()[lesson].steps[step - 1]
    assert question in f"{said.text} {said.hint}"
    assert str(finish(right_answer(built_in()[lesson], step))) == str(answer)


@claim(
    "@every-graph",
    "Ladder moves from the bottom graph reach every graph. Find all five",
    "From the bottom graph there are two different first moves.",
)
@claim("@schur", "Make a move, and watch one letter grow.", "x₁²x₂", "It is the top graph")
@claim("@monk", "count those whose letters rise, with no dot inside their rectangle")
@claim("@hooks", "One tower gains two cells and another loses one")
@claim("@differences", "some make terms that later cancel")
@claim("@mitosis", "This graph has no child either, and yet ∂₂ of its term is not 0.")
def test_the_facts_that_lessons_mention():
    def after(cells):
        return [cells ^ set(move) for move in plain.ladders(cells)]

    for w in S5:
        entries = plain.code(plain.line(w))
        bottom = frozenset((i, j + 1) for i, e in enumerate(entries, 1) for j in range(e))
        assert plain.reached(bottom, after) == plain.graphs()[w]
    assert len(after(frozenset({(2, 1), (2, 2), (3, 1)}))) == 2
    assert len(plain.graphs()[perm("1432")]) == 5
    (top,) = (cells for cells in plain.graphs()[perm("13524")] if not after(cells))
    assert plain.weight(top) == x(1) ** 2 * x(2)
    towers = zip(plain.heights(perm("1423")), plain.heights(perm("2413")), strict=True)
    assert [new - old for old, new in towers] == [2, -1, 0, 0, 0]
    assert any(
        len(a.state) > len(b.state) for a, b in pairwise(head_at("differences", 4).trace.steps)
    )
    first, barren = head_at("mitosis", 3).trace.steps[8], head_at("mitosis", 4).step
    assert first.state.cells == {(1, 2), (1, 3), (2, 2)}
    assert barren.rule == "barren"
    assert plain.weight(barren.state.cells).divided_difference(2) != 0
    assert plain.weight(first.state.cells).divided_difference(2) != 0
