"""What the RC-graphs tab says of its moves and polynomials, computed on S₅."""

from collections import Counter
from itertools import combinations_with_replacement, product

import naive_boards as naive
import pytest
from headless import Headless
from oracle import double_by_definition, group, inversions, lr_schubert, perm, product_of_word
from quoting import says

from schubert_viz import Permutation, PipeDream, Polynomial, RCGraph, algorithms, grothendieck
from schubert_viz.engine.chance.uniform import numbering
from schubert_viz.engine.rcgraphs.double import DoubleRCGraph
from schubert_viz.engine.rcgraphs.mitosis import children
from schubert_viz.engine.rcgraphs.nonreduced import after_k_move, k_moves
from schubert_viz.engine.rcgraphs.words import compatible_sequences
from schubert_viz.engine.work import finish

GRAPHS = naive.graphs(5)
EACH = [(w, cells) for w, graphs in GRAPHS.items() for cells in graphs]
MOVES = "#rc?w=1432"


def total(diagrams):
    return Polynomial.sum(map(naive.monomial, diagrams))


def height(cells):
    return -sum(i for i, _ in cells)


def test_strands_spell_w_and_crossings_give_the_polynomial():
    says(MOVES, "Strand i leaves at column w(i); a crossing in row i gives x_{i}.")
    for w, cells in EACH:
        assert [naive.follow(cells, i)[0] for i in range(1, 6)] == list(w.padded(5))
    assert all(total(graphs) == lr_schubert(w) for w, graphs in GRAPHS.items())


def test_the_moves_are_as_the_card_describes_them():
    says(
        MOVES,
        "a crossing with an elbow on its right climbs past rows that are crossed in both columns, "
        "and lands one column to the right. A chute move is its mirror image",
        "for a step of one cell, undoing one kind is making the other",
    )
    for _, cells in EACH:
        graph = RCGraph(cells)
        assert {graph.apply(m).cells for m in graph.moves("ladder")} == naive.after_ladders(cells)
        assert {graph.apply(m).cells for m in graph.moves("chute")} == naive.after_chutes(cells)
        for source, target in naive.ladders(cells):
            is_chute = cells in naive.after_chutes(cells ^ {source, target})
            assert is_chute == (source[0] - target[0] == 1)


def test_a_move_keeps_which_strands_cross_and_ladders_reach_every_graph():
    says(
        MOVES,
        "A move changes where two strands cross, but not which strands do",
        "Ladder moves from the bottom graph reach every graph.",
    )
    for _, cells in EACH:
        pairs = sorted(naive.crossing_pairs(cells, 5).values())
        for other in naive.after_ladders(cells) | naive.after_chutes(cells):
            assert sorted(naive.crossing_pairs(other, 5).values()) == pairs
    for w, graphs in GRAPHS.items():
        assert naive.closure(RCGraph.bottom(w).cells, naive.after_ladders) == graphs


def test_the_poset_has_one_bottom_and_one_top():
    says(
        "#rc?mode=poset",
        "with one at the bottom and one at the top",
        "A ladder move always raises a crossing, and so does undoing a chute move.",
    )
    says("#rc?mode=generate", "Every graph but the bottom one can be lowered by undoing a ladder")
    for w, graphs in GRAPHS.items():
        ladders = {(a, b) for a in graphs for b in naive.after_ladders(a)}
        edges = ladders | {(b, a) for a in graphs for b in naive.after_chutes(a)}
        assert all(height(a) < height(b) for a, b in edges)
        assert graphs - {b for _, b in ladders} == {RCGraph.bottom(w).cells}
        assert graphs - {b for _, b in edges} == {RCGraph.bottom(w).cells}
        assert graphs - {a for a, _ in edges} == {RCGraph.top(w).cells}


def test_graphs_are_reduced_words_with_compatible_sequences():
    says(
        "#rc?mode=words",
        "A compatible sequence never falls, rises where the word rises, and has no entry above its "
        "letter. Each is one rc-graph",
        "Read the rows from the top, and each row from the right. A crossing at (i, j) is the "
        "letter i + j − 1.",
    )
    for w, graphs in GRAPHS.items():
        made = []
        for word in w.reduced_words():
            assert product_of_word(word) == w
            rises = [k for k in range(1, len(word)) if word[k - 1] < word[k]]
            sequences = [
                rows
                for rows in combinations_with_replacement(range(1, 5), len(word))
                if all(rows[k - 1] < rows[k] for k in rises) and all(map(int.__le__, rows, word))
            ]
            assert sorted(compatible_sequences(word)) == sequences
            made += [
                [(i, a - i + 1) for i, a in zip(rows, word, strict=True)] for rows in sequences
            ]
        assert sorted(made) == sorted(map(naive.reading_order, graphs))


def test_the_two_halves_of_a_double_graph_give_the_double_polynomial():
    says(
        "#rc?mode=double",
        "The double polynomial is a sum over the ways to write w as v⁻¹u with lengths that add. "
        "The two halves are graphs of u and of v.",
        "A crossing in row i gives x_{i}, and one in row −i gives −y_{i}.",
    )
    sums = dict.fromkeys(GRAPHS, Polynomial())
    uppers = {
        v: Polynomial.sum(Polynomial.monomial((), RCGraph(g).weight, (-1) ** len(g)) for g in gs)
        for v, gs in GRAPHS.items()
    }
    for u, v in product(GRAPHS, repeat=2):
        w = Permutation(v.inverse(u(i)) for i in range(1, 6))
        if inversions(w) == inversions(u) + inversions(v):
            sums[w] += total(GRAPHS[u]) * uppers[v]
            assert DoubleRCGraph(RCGraph.top(u), RCGraph.top(v)).permutation == w
    assert sums == double_by_definition(5)


def test_a_cut_leaves_two_graphs_and_a_move_across_it_changes_the_product():
    says(
        "#rc?mode=cut&w=132465&m=3",
        "The crossings above a row and those below it each make an rc-graph",
        "Moves across the cut take the graph to another product.",
        "w starts with the letters 1 to 3 in some order, so no crossing lies on the diagonal "
        "i + j = 4",
    )
    for (w, cells), m in product(EACH, range(1, 5)):

        def lower(graph, m=m):
            return naive.demazure({(i - m, j) for i, j in graph if i > m})

        assert not lower(cells)[1]
        assert not naive.demazure({cell for cell in cells if cell[0] <= m})[1]
        for source, target in naive.ladders(cells):
            assert not target[0] <= m < source[0] or lower(cells ^ {source, target}) != lower(cells)
        is_block = sorted(w.padded(5)[:m]) == list(range(1, m + 1))
        assert is_block == all(i + j != m + 1 for i, j in cells)


def kohnert_moves(cells):
    for row in {i for i, _ in cells}:
        last = max(j for i, j in cells if i == row)
        if empty := [i for i in range(1, row) if (i, last) not in cells]:
            yield cells ^ {(row, last), (max(empty), last)}


def test_kohnert_diagrams_add_up_to_the_polynomial():
    says(
        "#rc?mode=kohnert",
        "the last cell of a row goes up to the nearest empty place",
        "The Rothe diagram gives the monomial of the code",
        "the diagrams reached add up to the Schubert polynomial",
        "section 1, where Kohnert’s rule is still a conjecture",
    )
    says("#rc?mode=kohnert-all", "Kohnert’s diagrams give the same polynomial as rc-graphs do.")
    for w in GRAPHS:
        rothe = naive.rothe_diagram(w, 5)
        diagrams = naive.closure(rothe, kohnert_moves)
        assert naive.monomial(rothe) == Polynomial.monomial(w.code)
        assert total(diagrams) == lr_schubert(w)
        states = {step.state.cells for step in algorithms.kohnert(w).steps}
        assert states == diagrams


def test_kohnert_moves_send_nobody_back_when_nothing_is_left_to_find():
    says("#rc?mode=kohnert&w=21", "This permutation has one diagram only, so nothing can move.")
    says("#rc?mode=kohnert&w=132&seen=1-2&d=2", "All 2 diagrams found")
    says("#rc?mode=kohnert&w=1243&seen=1-3.2-2&d=3", "All 3 diagrams found")
    says("#rc?mode=kohnert&w=1432&seen=1-2.2-2.3-3&d=4", "It has no move: go back")


def test_k_ladder_moves_add_one_bump_and_reach_every_pipe_dream():
    says(
        "#rc?mode=grothendieck&w=132",
        "L moves a tile up a ladder, and K copies it there.",
        "A K-ladder move adds a bump.",
        "With ladder moves, they reach every pipe dream from the bottom one.",
        "Their terms of least degree are the Schubert polynomial.",
    )
    says("#rc?mode=grothendieck&w=132&pd=1221", "where strands meet again. Each gives −x_{i}.")

    def after(cells):
        return naive.after_ladders(cells) | {cells | {to} for _, to in naive.ladders(cells)}

    for w, dreams in naive.pipe_dreams(5).items():
        assert naive.closure(RCGraph.bottom(w).cells, after) == dreams
        signed = ((-1) ** len(naive.demazure(d)[1]) * naive.monomial(d) for d in dreams)
        whole = naive.grothendiecks(5)[w]
        assert Polynomial.sum(signed) == whole
        least = {xs: whole.coefficient(xs) for xs, _ in whole.monomials() if sum(xs) <= w.length}
        assert Polynomial(least) == lr_schubert(w)
        for dream in map(PipeDream, dreams):
            ups = (m for m in k_moves(dream) if not m.kind.startswith("inverse"))
            assert {after_k_move(dream, move).cells for move in ups} == after(dream.cells)


def test_mitosis_gives_each_graph_one_parent():
    says(
        "#rc?mode=mitosis",
        "At a descent i, each graph of the shorter permutation has exactly one parent. So the "
        "children add up to ∂ᵢ of their parents’ sum, though not parent by parent.",
    )
    agree = set()
    for w, graphs in GRAPHS.items():
        for i in w.descents:
            broods = {g: [child.cells for child in children(RCGraph(g), i)] for g in graphs}
            made = Counter(child for brood in broods.values() for child in brood)
            assert made == Counter(GRAPHS[w.swap(i, i + 1)])
            assert total(made) == total(graphs).divided_difference(i)
            agree |= {total(b) == total([g]).divided_difference(i) for g, b in broods.items()}
    assert agree == {True, False}


def edelman_greene(cells):
    rows = []
    for i, j in reversed(naive.reading_order(cells)):
        letter = i + j - 1
        for row in [*rows, None]:
            if row is None:
                rows.append([letter])
            elif larger := [b for b in row if b > letter]:
                if letter not in row:
                    row[row.index(larger[0])] = letter
                letter = larger[0]
            else:
                row.append(letter)
                break
    return tuple(map(tuple, rows))


def key_by_definition(a):
    """By Demazure's operators, from the monomial of the sorted exponents."""
    for i in range(1, len(a)):
        if a[i - 1] < a[i]:
            swapped = (*a[: i - 1], a[i], a[i - 1], *a[i + 1 :])
            return (Polynomial.x(i) * key_by_definition(swapped)).divided_difference(i)
    return Polynomial.monomial(a)


def test_each_f_is_a_chute_move_that_keeps_the_tableau_and_a_component_is_a_key():
    says(
        "#rc?mode=crystal&w=21543",
        "each adds up to a key polynomial",
        "Each f is a chute move, so it keeps w. The brackets choose which crossing moves. That "
        "move keeps the Edelman–Greene tableau too, so a component has only one tableau.",
    )

    def crystal(graph):
        return filter(None, (step(i) for step in (graph.raised, graph.lowered) for i in (1, 2, 3)))

    for w, cells in EACH:
        for lower in filter(None, map(RCGraph(cells).lowered, range(1, 5))):
            assert lower.cells in naive.after_chutes(cells)
        component = naive.closure(RCGraph(cells), crystal)
        alike = {g for g in GRAPHS[w] if edelman_greene(g) == edelman_greene(cells)}
        assert {graph.cells for graph in component} == alike
        assert any(total(alike) == key_by_definition(graph.weight) for graph in component)


def test_the_tableau_alone_does_not_choose_the_move():
    cells = frozenset({(1, 2), (1, 4), (3, 1)})
    keeping = [g for g in naive.after_chutes(cells) if edelman_greene(g) == edelman_greene(cells)]
    assert len(keeping) == 2
    assert RCGraph(cells).lowered(1).cells in keeping


def test_exponents_are_the_lifts_of_the_rothe_diagram_and_leave_no_holes():
    says(
        "#rc?mode=newton",
        "Lift some boxes of the Rothe diagram to empty places in their columns, and count the "
        "boxes in each row. That gives exactly the exponents of the terms.",
        "Every whole-number point of the polytope is the exponent of a term.",
    )

    def lifts(cells):
        ups = (((i, j), (k, j)) for i, j in cells for k in range(1, i) if (k, j) not in cells)
        return [cells ^ set(pair) for pair in ups]

    for w in GRAPHS:
        support = {(*xs, 0, 0, 0, 0)[:4] for xs, _ in lr_schubert(w).monomials()}
        diagrams = naive.closure(naive.rothe_diagram(w, 5), lifts)
        assert {tuple(sum(i == r for i, _ in d) for r in range(1, 5)) for d in diagrams} == support
        most = {s: max(sum(p[k] for k in s) for p in support) for s in naive.subsets(range(4))}
        points = (p for p in product(range(5), repeat=4) if sum(p) == w.length)
        assert {p for p in points if all(sum(p[k] for k in s) <= most[s] for s in most)} == support


def test_the_chance_of_a_permutation_is_the_grothendieck_polynomial_without_its_signs():
    says(
        "#rc?mode=tiles&n=5",
        "So the chance of w is proportional to the number whose Demazure product is w. To get that "
        "number, add up the coefficients of its Grothendieck polynomial without their signs.",
        "Erasing the bumps leaves an rc-graph",
        "For 132 at p = 50%, one is twice as likely as the other.",
    )
    for w, dreams in naive.pipe_dreams(5).items():
        whole = naive.grothendiecks(5)[w]
        coefficients = [whole.coefficient(*monomial) for monomial in whole.monomials()]
        assert (sum(map(abs, coefficients)), sum(coefficients)) == (len(dreams), 1)
        assert grothendieck(w, beta=1)(1, 1, 1, 1) == len(dreams)
        erased = Counter(dream - naive.demazure(dream)[1] for dream in dreams)
        assert set(erased) == GRAPHS[w]
        assert w != perm("132") or sorted(erased.values()) == [1, 2]


def test_numbers_pick_each_graph_once_so_a_sample_is_uniform():
    says(
        "#rc?mode=random&w=1432&samples=1",
        "So the graphs can be numbered, and a random number picks one.",
        "Each of the 5 graphs has exactly the same chance.",
    )
    for w, graphs in GRAPHS.items():
        numbered = finish(numbering(w, 10**6))
        picked = [finish(numbered.building(number)).cells for number in range(numbered.count)]
        assert Counter(picked) == Counter(graphs)


def count(w):
    p = lr_schubert(perm(w))
    return sum(p.coefficient(*monomial) for monomial in p.monomials())


@pytest.mark.parametrize(
    ("mode", "name", "number"),
    [
        ("rc?mode=moves", "1432: five graphs", 5),
        ("rc?mode=moves", "54321: one graph only", 1),
        ("rc?mode=moves", "13287654: 9,438 graphs", 9438),
        ("rc?mode=poset", "15342: 10 graphs", 10),
        ("rc?mode=poset", "165432: 42 graphs", 42),
        ("rc?mode=poset", "126543: 84 graphs", 84),
        ("rc?mode=crystal", "143265: 25 graphs", 25),
        ("bumpless?mode=droops", "1327654: 660 pipe dreams", 660),
    ],
)
def test_an_example_has_as_many_as_its_name_says(mode, name, number):
    says(f"#{mode}", name)
    assert count(name.partition(":")[0]) == number


@pytest.mark.parametrize(
    ("mode", "name", "testid", "shown"),
    [
        ("crystal", "21543: three keys", "groups", "κ₁,₀,₂,₁ + κ₂,₀,₂ + κ₃,₀,₀,₁"),
        ("newton", "1432: a quadrilateral", "extent", " 4 vertices"),
        ("newton", "1472356: a hexagon", "extent", " 6 vertices"),
        ("newton", "1357246: a permutahedron", "extent", " 24 vertices"),
        ("grothendieck", "1432: eleven", "found-count", "of 11 "),
        ("grothendieck", "2143, with two bumps", "bumps", "2"),
    ],
)
def test_an_example_shows_what_its_name_says(mode, name, testid, shown):
    page = Headless(f"#rc?mode={mode}")
    page.send("example", name)
    assert shown in page.text(testid)


def test_2143_is_the_smallest_with_two_keys():
    says("#rc?mode=crystal", "2143: the smallest with two")
    several = [w for w in group(4) if len({edelman_greene(cells) for cells in GRAPHS[w]}) > 1]
    assert several == [perm("2143")]
