"""What the Why? sheets and captions of Polynomials, Products and Towers say, computed on S₅."""

from collections import Counter
from itertools import combinations, pairwise, product
from math import prod

import plain
from claims import claim
from oracle import group, inversions, lr_multiply, perm, product_of_word
from plain import ONE, S5, code, line, poly, rothe, x

from schubert_viz import Permutation, Polynomial, Tower, algorithms, stanley
from schubert_viz.engine.permutations import codes
from schubert_viz.engine.recursions.determinant import determinant_of

LONGEST = S5[-1]


def rules(trace):
    return Counter(step.rule for step in trace.steps)


@claim("towers/build", "Any heights at all make a permutation", "the code of w⁻¹")
@claim(
    "#towers?rothe=1",
    "Column k of the Rothe diagram has a box for each cell of tower k.",
    "Dropping a cell in on slide i swaps the places i and i + 1 of w.",
)
@claim("towers/flight", "A cell’s flight number is the row of its box in the Rothe diagram.")
@claim("towers/read", "It keeps its slide if that letter stands before k in w, and loses one if")
@claim("@flight", "The slide on which a flight ends is the place of its letter.")
def test_towers_and_flights():
    for heights in product(range(4), repeat=3):
        assert plain.heights(Tower(heights).permutation, 7) == [*heights, 0, 0, 0, 0]
    for w in S5:
        diagram, heights = Tower.of(w), plain.heights(w)
        assert heights == code(line(w.inverse))
        assert {(diagram.flight_number(spot), spot[0]) for spot in diagram.cells} == rothe(w)
        for k in range(1, 6):
            assert algorithms.slide_word([k], diagram).result.permutation == w.swap(k, k + 1)
            path = plain.flight(heights, k, heights[k - 1])
            for here, west in pairwise(path):
                assert sum(here) - sum(west) == (w.inverse(west[0]) > w.inverse(k))
            assert w(sum(path[-1])) == k


@claim("towers/slide", "From the empty diagram, a word is reduced exactly when no cell is deleted.")
@claim("@sliding", "From the empty diagram, a word is reduced exactly when no cell is ever deleted")
@claim("towers/diagram", "from the last tower to the first and up each tower. They spell a reduced")
@claim("#towers?mode=diagram", "The result is the diagram of w·u.")
def test_sliding():
    for word in product(range(1, 5), repeat=4):
        is_reduced = inversions(product_of_word(word)) == 4
        assert is_reduced != bool(rules(algorithms.slide_word(word, Tower()))["deletion"])
    for u, w in zip(S5, S5[7:] + S5[:7], strict=True):
        word = tuple(k + h for k in range(5, 0, -1) for h in range(plain.heights(u)[k - 1]))
        assert word in plain.words(u)
        result = algorithms.slide_diagram(Tower.of(u), Tower.of(w)).result
        assert line(result.permutation) == [w(a) for a in line(u)]


@claim("towers/peel", "gives a different reduced word, and every reduced word comes this way")
@claim("@flight", "that letter is its flight number")
def test_peeling():
    """By induction: the corners give the last letters of the reduced words, each once."""
    for w in S5:
        diagram = Tower.of(w)
        peeled = [(diagram.flight_number(c), diagram.raised(c[0], -1)) for c in diagram.corners]
        assert sorted(letter for letter, _ in peeled) == plain.descents(w)
        assert all(rest.permutation == w.swap(a, a + 1) for a, rest in peeled)


@claim("towers/hook", "A hook makes such a swap in one move, and shows whether it is a cover.")
@claim("@hooks", "only broken(+) adds cells to the tower that the hook meets")
def test_hooks():
    for w, (i, j) in product(S5[::3], combinations(range(1, 6), 2)):
        steps = algorithms.insert_hook(Tower.of(w), i, j - 1).steps
        assert (" covers " in steps[-1].caption) == plain.is_cover(w, i, j)
        for before, step in pairwise(steps):
            if step.rule != "one by one":
                assert (step.state.size > before.state.size) == (step.rule == "broken(+)")


@claim("towers/monk", "A cover raises one tower and may lower one to its right.")
@claim(
    "schubert-path",
    "east from a cell, and south-east from an empty spot",
    "Each term of Monk’s rule fills one tower up to a critical cell, or higher.",
)
@claim("@tower-monk", "A term fills one tower up to a critical cell")
def test_monks_algorithm():
    for w, k in product(S5, range(1, 5)):
        old, path = plain.heights(w, 6), [(1, k - 1)]
        while len(path) < 6:
            tower, h = path[-1]
            path.append((tower + 1, h - (h >= old[tower - 1])))
        steps = algorithms.tower_monk(w, k).steps
        critical = dict(step.highlight.chosen for step in steps if step.rule == "critical")
        assert all(spot in path and spot[1] >= old[spot[0] - 1] for spot in critical.items())
        for v in lr_multiply(w, product_of_word([k])):
            new = plain.heights(v, 6)
            up, *down = (t for t in range(6) if new[t] != old[t])
            assert old[up] <= critical[up + 1] < new[up]
            assert [new[t] < old[t] for t in down] in ([], [True])


@claim(
    "towers/pieri",
    "gives terms that do not belong, and may reach a term by more than one",
    "keep exactly one chain for each true term, and none for the rest",
)
@claim(
    "@tower-pieri",
    "the first place (a) may never rise, and the second (b) may never repeat",
    "the second may never rise, and the first may never repeat",
)
@claim(
    "@pieri",
    "keep only the chains whose labels rise",
    "No term is reached twice.",
    "They are the chains that were pruned before, since two labels in a row are never equal",
    "If the labels must fall instead, we multiply by x₁x₂ + x₁x₃ + x₂x₃.",
)
def test_pieris_rule():
    most = 0
    for w, k in product(S5, (2, 3)):
        row, column, rising, falling, every = (Counter() for _ in range(5))
        for a, b in plain.monk_swaps(w, k):
            v = w.swap(a, b)
            for c, d in plain.monk_swaps(v, k):
                end = [v.swap(c, d)]
                every.update(end)
                row.update(end * (c <= a and d != b))
                column.update(end * (d <= b and c != a))
                assert w(a) != v(c)
                (rising if w(a) < v(c) else falling).update(end)
        assert row == rising == lr_multiply(w, product_of_word([k + 1, k]))
        assert column == falling == lr_multiply(w, product_of_word([k - 1, k]))
        assert every > row
        most = max(most, *every.values())
    assert most > 1
    assert poly(product_of_word([2, 3])) == x(1) * x(2) + x(1) * x(3) + x(2) * x(3)


@claim("polynomials/differences", "every route down to w gives the same polynomial")
@claim(
    "polynomials/stairs",
    "A new smallest letter at the end only multiplies by a monomial.",
    "a new largest letter in front, once each x_{i} has become x_{i+1}",
)
@claim(
    "@stairs",
    "puts 1 at the end, and multiplies by a product of variables",
    "Going up to S₄ multiplies by x₁x₂x₃.",
    "other steps to the same polynomial",
)
@claim("polynomials/bruhat", "At the first ascent k, Monk’s rule for x_{k} has no negative term.")
def test_the_recursions():
    for w in S5:
        for word in (min(routes := plain.words(LONGEST * w)), max(routes)):
            assert algorithms.divided_differences(w, word, 5).result == poly(w)
        assert algorithms.up_stair(w).result == algorithms.down_stair(w).result == poly(w)
        k = next(i for i in range(1, 6) if w(i) < w(i + 1))
        covers = [w.swap(k, j) for j in range(k + 1, 7) if plain.is_cover(w, k, j)]
        assert x(k) * poly(w) == Polynomial.sum(map(poly, covers))
    for n in (3, 4):
        for w in group(n):
            last = Permutation([*(a + 1 for a in line(w, n)), 1])
            assert poly(last) == Polynomial.monomial([1] * n) * poly(w)
            first = Permutation([n + 1, *line(w, n)])
            assert poly(first) == plain.rewritten(poly(w), lambda a, n=n: [n, *a])


@claim(
    "polynomials/transition",
    "each leaf stands for as many as its shape has standard tableaux",
    "4321: one leaf, for 16 reduced words",
    "21543: three leaves",
    "2143: two leaves",
    "214365: a coefficient 2",
)
@claim("#polynomials?mode=transition", "A node’s Stanley function is the sum of its children’s.")
def test_the_leaves_of_the_transition_tree():
    def leaves(w):
        return [s.state for s in algorithms.transition_tree(w).steps if s.rule == "leaf"]

    for w in S5[1:]:
        shapes = [plain.sorted_code(leaf) for leaf in leaves(w)]
        assert sum(map(plain.standard_tableaux, shapes)) == len(plain.words(w))
        assert stanley(plain.shifted(w)) == Counter(shapes)
    assert [len(leaves(perm(w))) for w in ("4321", "21543", "2143")] == [1, 3, 2]
    assert len(plain.words(perm("4321"))) == 16
    assert max(stanley(perm("214365")).values()) == 2


@claim("polynomials/codes", "Each code counts every inversion once")
@claim(
    "#polynomials?mode=codes&which=H",
    "before each letter, from 1 to n. It is L of w⁻¹.",
    "a run that falls to i",
    "a run that rises to n − i",
)
@claim("#polynomials?mode=codes&which=K", "place, from the last place back. It is L of ωwω.")
@claim("#polynomials?mode=codes&which=G", "after each letter, from n down. It is L of ωw⁻¹ω.")
def test_the_four_codes():
    for w in S5:
        letters = line(w)
        before = {a: sum(b > a for b in letters[:i]) for i, a in enumerate(letters)}
        after = dict(zip(letters, code(letters), strict=True))
        meant = {
            "H": ([before[a] for a in range(1, 6)], w.inverse),
            "K": ([before[a] for a in letters[::-1]], LONGEST * w * LONGEST),
            "G": ([after[a] for a in range(5, 0, -1)], LONGEST * w.inverse * LONGEST),
        }
        for name, (entries, other) in meant.items():
            assert list(codes.code(w, 5, name)) == entries == code(line(other))
            assert sum(entries) == inversions(w)
        falling = [tuple(range(i + e - 1, i - 1, -1)) for i, e in enumerate(code(letters), 1) if e]
        rising = [tuple(range(6 - i - e, 6 - i)) for i, e in enumerate(meant["K"][0], 1) if e]
        assert (codes.phi(code(letters)), codes.phi_prime(meant["K"][0])) == (falling, rising)
        assert {sum(falling, ()), sum(rising, ())} <= plain.words(w)


@claim(
    "polynomials/operators",
    "Strike it out and lower the entries before it by 1, and the code "
    "of the other letters is left. E′ takes out the largest letter instead.",
)
@claim("#polynomials?mode=operators", "E → gives the code of w⁻¹")
@claim("#polynomials?mode=operators&e=left", "of ωw⁻¹. Each entry counts the moves on one level")
@claim("#polynomials?mode=operators&e=down", "of w⁻¹ω. Each entry counts the moves on one level")
@claim("#polynomials?mode=operators&e=down-left", "E′ ← gives the code of ωw⁻¹ω")
def test_the_e_operators():
    for w in S5:
        letters, entries, v = line(w), code(line(w)), w.inverse
        at = entries.index(0)
        assert letters[at] == 1
        assert [e - 1 for e in entries[:at]] + entries[at + 1 :] == code(
            letters[:at] + letters[at + 1 :]
        )
        at = next(i for i, e in enumerate(entries) if e == 4 - i)
        assert letters[at] == 5
        meant = v, LONGEST * v, v * LONGEST, LONGEST * v * LONGEST
        for (down, left), other in zip(product((False, True), repeat=2), meant, strict=True):
            result = list(algorithms.e_operator(w, down, left, 5).result)
            assert result == code(line(other))
            if down != left and len(w) == 5:
                stair = algorithms.down_stair if down else algorithms.up_stair
                moves = Counter(len(s.highlight.line) for s in stair(w).steps if s.rule == "move")
                assert [moves[level] for level in range(5, 0, -1)] == result


@claim(
    "polynomials/sets",
    "J₁ lists the swaps that give the covers of w in S_{n}",
    "and two more for each dot inside their rectangle",
)
def test_the_sets_j():
    for w in S5:
        for i, j in combinations(range(1, 6), 2):
            inside = sum(min(w(i), w(j)) < w(k) < max(w(i), w(j)) for k in range(i, j))
            change = inversions(w.swap(i, j)) - inversions(w)
            assert abs(change) == 1 + 2 * inside
            assert (i, j) in codes.j_set(w, 5, (inside + 1) * (1 if change > 0 else -1))
        assert all(plain.is_cover(w, *pair) for pair in codes.j_set(w, 5, 1))


@claim("polynomials/conjugate", "a half turn of a Grassmannian permutation’s matrix transposes")
@claim("conjugate-partition", "whose rows are as long as the columns")
@claim("vexillary", "no four letters that stand in the same order of size as 2, 1, 4, 3")
@claim(
    "polynomials/properties",
    "each row of a tableau has its own bound on the letters",
    "a dominant w is a partition in the corner",
    "of any two rows, one has boxes in all the columns of the other",
)
def test_the_kinds_of_permutation():
    for w in S5:
        shape, entries, boxes = plain.sorted_code(w), code(line(w)), rothe(w)
        if len(plain.descents(w)) == 1:
            turned = Permutation([6 - a for a in line(w)[::-1]])
            assert plain.sorted_code(turned) == plain.conjugate(shape)
        corner = {(i, j + 1) for i, part in enumerate(shape, 1) for j in range(part)}
        assert (boxes == corner) == (entries == sorted(entries, reverse=True))
        rows = [{j for r, j in boxes if r == i} for i in range(1, 5)]
        is_vexillary = not plain.holds(line(w), [2, 1, 4, 3])
        assert is_vexillary == all(a <= b or b <= a for a, b in combinations(rows, 2))
        assert is_vexillary == (codes.pattern_2143(w) is None)
        if is_vexillary and inversions(w) <= 4:
            # Row i ends at the last row of the diagram that is at least as long.
            bounds = sorted(
                max(j for j in range(i, 5) if entries[j] >= e) + 1
                for i, e in enumerate(entries)
                if e
            )
            within = (t for t in plain.tableaux(shape, 4) if all(t[b] <= bounds[b[0]] for b in t))
            assert Polynomial.sum(prod(map(x, t.values()), start=ONE) for t in within) == poly(w)


@claim("polynomials/determinant", "as a quotient of determinants")
@claim("#polynomials?w=1432&mode=determinant", "what is left must never fall")
def test_determinants():
    for w in S5:
        entries = code(line(w))
        at = entries.index(0)
        left = [e - 1 for e in entries[:at]] + entries[at + 1 :]
        while left and not left[-1]:
            left.pop()
        found = determinant_of(w)
        assert (found is not None) == (left == sorted(left)), w
        if found and (n := found.size) <= 4:
            rows = found.matrix()
            value = Polynomial.sum(
                prod((rows[i][u(i + 1) - 1] for i in range(n)), start=ONE) * (-1) ** inversions(u)
                for u in group(n)
            )
            differences = (x(i) - x(j) for i, j in combinations(range(1, n + 1), 2))
            assert value * found.factor == prod(differences, start=poly(w))


@claim(
    "polynomials/algebra",
    "With every x at 1, the value is the number of rc-graphs.",
    "13524 factors",
)
@claim("@every-graph", "Two graphs can give the same monomial.", "Add up the coefficients.")
def test_the_value_at_one():
    for w in S5:
        assert plain.rewritten(poly(w), lambda _: []) == len(plain.graphs()[w])
    assert poly(perm("13524")) == (x(1) + x(2)) * (x(1) + x(3)) * (x(2) + x(3))
    assert poly(perm("13524")).coefficient([1, 1, 1]) == 2
