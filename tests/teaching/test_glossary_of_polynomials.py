"""What the glossary says of polynomials and of their products, computed on S₅."""

import re
from collections import Counter
from functools import cache
from itertools import combinations, combinations_with_replacement, permutations, product
from math import prod

import lrcalc
import plain
import pytest
from claims import claim
from oracle import double_by_definition, inversions, lr_multiply, product_of_word
from plain import ONE, S5, code, exponents, graphs, line, poly, weight, x

from schubert_viz import (
    Permutation,
    Polynomial,
    RCGraph,
    algorithms,
    key_polynomial,
    multiply_quantum,
    quantum_schubert,
    random_rc_graph,
    slide_polynomial,
    stanley,
)
from schubert_viz.engine.rcgraphs.crystal import quasi_yamanouchi
from schubert_viz.engine.tableaux import edelman_greene, schensted
from schubert_viz.ui.glossary import GLOSSARY

GRASSMANNIAN = [w for w in S5 if len(plain.descents(w)) == 1]


@claim("schubert-polynomial", "a sum of multiples of them, which may be negative, in just one way")
@claim("leading-term", "highest power of the last variable", "its exponents are the code")
@claim("monomial", "Its degree is the sum of their exponents.")
@claim("staircase-monomial", "x₁^{n−1}x₂^{n−2}⋯, which is the polynomial of the longest")
@claim("products/expand", "has the code of w as its exponents, and coefficient 1")
@claim("polynomials/codes", "The code L gives the exponents of the leading term")
def test_the_basis():
    assert poly(S5[-1]) == Polynomial.monomial([4, 3, 2, 1])
    for w in S5:
        leading = max(exponents(poly(w)), key=lambda a: a[::-1])
        assert (list(leading), poly(w).coefficient(leading)) == (code(line(w)), 1)
        monomial = Polynomial.monomial(leading)
        assert monomial.degree == sum(leading)
        assert plain.total(algorithms.expand_in_schubert(monomial).result) == monomial


@pytest.mark.parametrize(
    ("key", "says", "is_so"),
    [
        ("dominant", "it is dominant", lambda w: len(poly(w)) == 1),
        ("grassmannian", "it is Grassmannian", lambda w: len(plain.descents(w)) == 1),
        ("vexillary", "so it is vexillary", lambda w: not plain.holds(line(w), [2, 1, 4, 3])),
        ("ladder-move", "has one graph only", lambda w: len(graphs()[w]) == 1),
        ("chute-move", "has one graph only", lambda w: len(graphs()[w]) == 1),
        ("alternating-sign-matrix", "its only such matrix", lambda w: len(graphs()[w]) == 1),
        ("bump", "one pipe dream only", lambda w: len(plain.pipe_dreams()[w]) == 1),
        ("k-ladder-move", "one pipe dream only", lambda w: len(plain.pipe_dreams()[w]) == 1),
        ("zero-one-polynomial", "has: none", lambda w: len(poly(w)) == len(graphs()[w])),
    ],
)
def test_a_worked_example_draws_its_conclusion_exactly_when_it_is_so(key, says, is_so):
    assert [says in GLOSSARY[key].worked(w) for w in S5[1:]] == list(map(is_so, S5[1:]))


@claim("double-schubert-polynomial", "Setting each y to 0 gives the single one.")
def test_double_polynomials():
    for w, p in double_by_definition(4).items():
        kept = (Polynomial.monomial(xs) * p.coefficient(xs) for xs, ys in p.monomials() if not ys)
        assert Polynomial.sum(kept) == poly(w)


@claim("divided-difference", "and divide by x_{i} − x_{i+1}", "degree 1 less; or 0, if f is symm")
@claim("symmetric-polynomial", "stays the same when its variables are exchanged")
@claim("@differences", "Each ∂ then undoes one descent and lowers the degree by 1.")
def test_divided_differences():
    for w, i in product(S5, range(1, 5)):
        f, result = poly(w), poly(w).divided_difference(i)
        assert result * (x(i) - x(i + 1)) == f - plain.exchanged(f, i)
        assert result == (poly(w.swap(i, i + 1)) if w(i) > w(i + 1) else 0)
        assert (f == plain.exchanged(f, i)) == (w(i) < w(i + 1))


@claim("tableau", "rows never fall and columns always rise")
@claim("partition", "A list of whole numbers that never rises")
@claim("grassmannian", "at most one descent")
@claim(
    "schur-polynomial",
    "the product of x_{i} for each box that holds the letter i",
    "the Schubert polynomials of the Grassmannian permutations",
)
@claim("complete-symmetric-polynomial", "all monomials of degree m", "a row of m boxes")
@claim("elementary-symmetric-polynomial", "products of m different variables", "a column of m")
def test_schur_polynomials():
    for w in GRASSMANNIAN:
        assert plain.schur(plain.sorted_code(w), plain.descents(w)[0]) == poly(w)
    for k, m in product(range(1, 5), repeat=2):
        variables = [x(i) for i in range(1, k + 1)]
        for shape, chosen in (([m], combinations_with_replacement), ([1] * m, combinations)):
            terms = (prod(factors, start=ONE) for factors in chosen(variables, m))
            assert Polynomial.sum(terms) == plain.schur(shape, k)


@claim("monks-rule", "one for each cover of w that swaps a place up to r with a place past r")
@claim("pieris-rule", "the end of a chain of m covers from w", "each term has coefficient 1")
@claim("@monk", "each term swaps a place up to r with a place past r, and is longer by exactly 1")
def test_the_rules_of_monk_and_pieri():
    for w, k in product(S5, range(1, 5)):
        covers = [w.swap(*swap) for swap in plain.monk_swaps(w, k)]
        assert lr_multiply(w, product_of_word([k])) == dict.fromkeys(covers, 1)
        ends = {v.swap(*swap) for v in covers for swap in plain.monk_swaps(v, k)}
        for word in ([k + 1, k], [k - 1, k])[:k]:
            terms = lr_multiply(w, product_of_word(word))
            assert set(terms) <= ends
            assert set(terms.values()) == {1}


@claim("littlewood-richardson-rule", "counts certain ways to fill the boxes that were added")
@claim(
    "puzzle",
    "a part for each 1: the number of 0s after it",
    "with λ on the left, μ on the right and ν at the bottom is the coefficient",
)
@claim(
    "products/schur",
    "a product of complete symmetric polynomials, which has s_{μ}",
    "Two puzzles with one bottom",
)
def test_schur_products():
    def spelt(side):
        return tuple(filter(None, (side[k:].count("0") for k, c in enumerate(side) if c == "1")))

    for first, second in product([(1,), (2,), (1, 1), (2, 1)], repeat=2):
        truth = lrcalc.mult(first, second)
        assert algorithms.littlewood_richardson(first, second).result == truth
        full = [s.state for s in algorithms.puzzles(first, second).steps if s.rule == "puzzle"]
        assert {(spelt(p.west), spelt(p.east)) for p in full} == {(first, second)}
        assert Counter(spelt(p.south) for p in full) == truth
    assert lrcalc.mult([2], [1]) == {(2, 1): 1, (3,): 1}
    assert max(lrcalc.mult([2, 1], [2, 1], 3, 3).values()) == 2


@cache
def key(a):
    i = next((i for i in range(1, len(a)) if a[i - 1] < a[i]), None)
    if i is None:
        return Polynomial.monomial(a)
    return (x(i) * key((*a[: i - 1], a[i], a[i - 1], *a[i + 1 :]))).divided_difference(i)


def crystal_moves(cells, i):
    """What fᵢ and eᵢ give, or None."""
    opened, closed = [], []
    for cell in sorted((c for c in cells if c[0] in (i, i + 1)), key=lambda c: c[::-1]):
        if cell[0] == i:
            opened.append(cell)
        elif opened:
            opened.pop()
        else:
            closed.append(cell)
    down = (cells ^ {a, b} for a, b in plain.chutes(cells) if a in opened[:1])
    up = (
        above
        for cell in closed[-1:]
        for j in range(1, 6)
        if ((i, j), cell) in set(plain.chutes(above := cells ^ {cell, (i, j)}))
    )
    return next(down, None), next(up, None)


@claim(
    "crystal",
    "f_{i} takes the first unpaired “(” down by a chute move, if it has one",
    "e_{i} takes the last unpaired “)” up by undoing one",
)
@claim(
    "key-polynomial",
    "take the κ of the list with those two swapped, multiply by x_{i} and apply ∂_{i}",
    "one component of a crystal add up to one key polynomial",
)
def test_crystals():
    def neighbours(cells):
        return [other for i in range(1, 5) for other in crystal_moves(cells, i) if other]

    for w in S5:
        for cells, i in product(graphs()[w], range(1, 5)):
            made = RCGraph(cells).lowered(i), RCGraph(cells).raised(i)
            assert tuple(graph and graph.cells for graph in made) == crystal_moves(cells, i)
        leaders = set()
        for part in {frozenset(plain.reached(cells, neighbours)) for cells in graphs()[w]}:
            p = Polynomial.sum(map(weight, part))
            leaders.add(a := max(exponents(p), key=lambda a: a[::-1]))
            assert p == key(a) == key_polynomial(a)
        assert tuple(code(line(w))) in leaders


@claim(
    "slide-polynomial",
    "if none is in column 1, and all are right of every crossing in the next row",
    "share its word, and their monomials add up to one slide",
)
def test_slides():
    def settled(cells):
        for i in range(1, 5):
            row, below = ({j for r, j in cells if r == k} for k in (i, i + 1))
            if row and min(row) > max(below, default=1):
                return settled(cells - {(i, j) for j in row} | {(i + 1, j - 1) for j in row})
        return cells

    for w in S5:
        for end in set(map(settled, graphs()[w])):
            alike = [RCGraph(cells) for cells in graphs()[w] if settled(cells) == end]
            assert {(g.word, quasi_yamanouchi(g).cells) for g in alike} == {
                (RCGraph(end).word, end)
            }
            assert Polynomial.sum(map(weight, alike)) == slide_polynomial(RCGraph(end).weight)


def inserted(word, keeps_equal):
    rows, order = [], []
    for number, letter in enumerate(word, 1):
        a = letter
        for row, numbers in zip([*rows, []], [*order, []], strict=True):
            if not (larger := [b for b in row if b > a]):
                if not row:
                    rows, order = [*rows, row], [*order, numbers]
                row.append(a)
                numbers.append(number)
                break
            if not (keeps_equal and a in row):
                row[row.index(larger[0])] = a
            a = larger[0]
    return tuple(map(tuple, rows)), tuple(map(tuple, order))


@claim(
    "edelman-greene-tableau",
    "the least larger letter is inserted into the next row, and the "
    "new one takes its place, unless the row has the new one already",
)
@claim("schensted-insertion", "it takes the place of the first larger letter, and bumps it")
def test_insertion_into_tableaux():
    for w in S5:
        for word in sorted(plain.words(w))[::5]:
            assert tuple(edelman_greene(word))[:2] == inserted(word, keeps_equal=True)
        rows = ()
        for letter in line(w):
            rows = list(schensted(rows, letter))[-1].tableau
        assert rows == inserted(line(w), keeps_equal=False)[0]


@claim("transition", "𝔖_{w} is x_{r}𝔖_{v} plus the Schubert polynomials of those covers")
@claim(
    "polynomials/transition",
    "The only swap of r with a later place gives 𝔖_{w}.",
    "The swaps with earlier places give the children, with minus signs.",
)
def test_the_transition():
    for w in S5[1:]:
        r, s, v, pivots = plain.transition(w)
        assert poly(w) == x(r) * poly(v) + Polynomial.sum(poly(v.swap(a, r)) for a in pivots)
        assert [j for j in range(r + 1, 8) if plain.is_cover(v, r, j)] == [s]
        assert f"r = {r} and s = {s}, so v = {v}." in GLOSSARY["transition"].worked(w)


@claim(
    "stanley-function",
    "The Schubert polynomials tend to a symmetric function",
    "If w has one descent, that is a Schur function",
)
def test_stanley_functions():
    for w in (w for w in S5 if inversions(w) <= 5):
        limit = Polynomial.sum(plain.schur(shape, 2) * c for shape, c in stanley(w).items())
        assert poly(plain.shifted(w, 2)).truncated(2) == limit
    assert all(stanley(w) == {plain.sorted_code(w): 1} for w in GRASSMANNIAN)


@claim("littles-bump", "If its two wires now cross twice, lower their other letter, and go on")
@claim(
    "polynomials/little",
    "w has as many reduced words as its children together",
    "the rest is always a reduced word of the v of the transition",
)
@claim("#polynomials?mode=little", "No bump changes it.")
def test_littles_bump():
    def pairs(word):
        wires = list(range(12))
        for a in word:
            wires[a], wires[a + 1] = wires[a + 1], wires[a]
            yield {wires[a], wires[a + 1]}

    for w in (w for w in S5 if len(plain.descents(w)) > 1 and plain.transition(w)[3]):
        r, s, v, pivots = plain.transition(w)
        ends = {}
        for start in plain.words(w):
            word, places = list(start), [list(pairs(start)).index({w(r), w(s)})]
            for k in places:
                word[k] -= 1
                assert tuple(word[:k] + word[k + 1 :]) in plain.words(v)
                crossed = list(pairs(word))
                places += [m for m, pair in enumerate(crossed) if pair == crossed[k] and m != k]
            ends[start] = tuple(word)
        children = [word for a in pivots for word in plain.words(v.swap(a, r))]
        assert sorted(ends.values()) == sorted(children)
        steps = algorithms.little_bump(start).steps
        assert tuple(next(s.state for s in steps if s.rule == "reduced")) == ends[start]
        assert inserted(start[::-1], True)[1] == inserted(ends[start][::-1], True)[1]


@claim("newton-polytope", "every point in it whose coordinates are whole numbers is a term")
def test_newton_polytopes_have_no_holes():
    """A point that is no term lies beyond all the terms in some direction."""
    directions = list(product((0, 1), repeat=4))

    def along(direction, a):
        return sum(d * e for d, e in zip(direction, a, strict=True))

    for w in S5:
        terms = set(exponents(poly(w), 4))
        most = {d: max(along(d, a) for a in terms) for d in directions}
        for a in product(range(5), repeat=4):
            if sum(a) == inversions(w) and a not in terms:
                assert any(along(d, a) > most[d] for d in directions)


@claim("zero-one-polynomial", "is one exactly when w avoids the patterns 12543,")
def test_zero_one_polynomials():
    found = re.findall(r"\d{5,}", GLOSSARY["zero-one-polynomial"].meaning)
    patterns = [list(map(int, pattern)) for pattern in found]
    assert len(patterns) == 12
    for letters in permutations(range(1, 7)):
        is_zero_one = set(lrcalc.schubert_poly(list(letters)).values()) == {1}
        assert is_zero_one != any(plain.holds(letters, pattern) for pattern in patterns)


@claim("uniform-sample", "each has the same chance", "The seed is a number that fixes the choice")
def test_samples():
    w = Permutation([1, 4, 3, 2])
    drawn = Counter(random_rc_graph(w, seed).cells for seed in range(500))
    assert drawn == pytest.approx(dict.fromkeys(graphs()[w], 100), abs=30)
    assert random_rc_graph(w, 7) == random_rc_graph(w, 7)


@claim(
    "quantum-schubert-polynomial",
    "q of degree 2. Setting each q to 0 gives the Schubert",
    "keep only the permutations in S_{n} and the q’s before q_{n}",
)
def test_quantum_polynomials():
    for w in S5:
        p = quantum_schubert(w)
        assert {sum(xs) + 2 * sum(qs) for xs, qs in p.monomials()} == {inversions(w)}
        assert {xs: p.coefficient(xs) for xs, qs in p.monomials() if not qs} == {
            xs: poly(w).coefficient(xs) for xs, _ in poly(w).monomials()
        }
    u, v = [1, 5, 4, 3, 2], [5, 4, 3, 2, 1]
    whole, kept = (
        {(w, qs) for w, c in multiply_quantum(u, v, n=n).items() for qs, _ in c.monomials()}
        for n in (None, 5)
    )
    assert kept == {(w, qs) for w, qs in whole if len(w) <= 5 and len(qs) < 5}
