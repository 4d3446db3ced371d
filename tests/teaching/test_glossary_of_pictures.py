"""What the glossary says of permutations and of their pictures, computed on S₅."""

from collections import Counter
from itertools import combinations, pairwise, product
from math import prod

import plain
from claims import claim
from oracle import inversions, product_of_word
from plain import ONE, S5, code, graphs, line, poly, rothe, weight, x

from schubert_viz import (
    BumplessPipeDream,
    KohnertDiagram,
    Permutation,
    PipeDream,
    Polynomial,
    RCGraph,
    Tower,
    algorithms,
)
from schubert_viz.engine.rcgraphs.mitosis import children
from schubert_viz.engine.rcgraphs.nonreduced import k_moves
from schubert_viz.ui.glossary import GLOSSARY

BUMPLESS = [BumplessPipeDream.from_matrix(matrix) for matrix in plain.sign_matrices()]
GRAPHS = [(w, cells) for w in S5 for cells in graphs()[w]]
CELLS = list(product(range(1, 6), repeat=2))


def elbows_in(dream, first, last):
    return {(i, j) for i, j in dream if first[0] <= i <= last[0] and first[1] <= j <= last[1]}


def tiles(dream):
    return {(i, j): dream.tiles(5)[i - 1][j - 1] for i, j in CELLS}


@claim("permutation", "Letters at the end that are in their own places are left off.")
@claim("inverse", "lists the places at which w has the letters 1, 2, 3")
@claim("symmetric-group", "The product u·v does v first.")
@claim("transposition", "s_{i}, swaps the neighbouring places i and i + 1")
@claim("descent", "A place i at which w(i) > w(i + 1).")
@claim("longest-permutation", "in which every pair is an inversion")
def test_the_conventions():
    assert str(Permutation([2, 1, 3, 4, 5])) == "21"
    assert Permutation([5, 4, 3, 2, 1]).length == 10
    for w in S5:
        assert line(w.inverse) == [line(w).index(a) + 1 for a in range(1, 6)]
        assert list(w.descents) == plain.descents(w)
        assert line(w * Permutation([1, 3, 2])) == [w(1), w(3), w(2), w(4), w(5)]


@claim("inversion", "A pair of letters in which the larger stands first.")
@claim(
    "length",
    "number of letters in a reduced word of w, of crossings in an rc-graph and of "
    "cells in the tower diagram, and it is the degree of the Schubert polynomial",
)
@claim("reduced-word", "the letter i swaps places i and i + 1", "no shorter word makes the same")
def test_length():
    for w in S5:
        assert set(w.reduced_words()) == plain.words(w)
        assert all(product_of_word(word) == w for word in plain.words(w))
        sizes = {w.length, Tower.of(w).size, poly(w).degree, *map(len, graphs()[w])}
        assert sizes | set(map(len, plain.words(w))) == {inversions(w)}


@claim("lehmer-code", "the number of smaller letters that come after it", "just one permutation")
@claim("dominant", "code never rises. Its Schubert polynomial is one monomial.")
def test_codes():
    for entries in product(range(5), range(4), range(3), range(2), [0]):
        w = Permutation.from_code(entries)
        assert code(line(w)) == list(entries)
        assert all(a >= b for a, b in pairwise(entries)) == (len(poly(w)) == 1)


@claim("cover", "the two letters rise, and no letter that stands between them is between them")
@claim("bruhat-order", "if a chain leads from u to v", "only swaps of neighbouring places")
def test_covers_and_the_orders():
    pairs = list(combinations(range(1, 6), 2))
    covers = {w: {w.swap(i, j) for i, j in pairs if plain.is_cover(w, i, j)} for w in S5}
    for w in S5:
        for i, j in pairs:
            is_clear = w(i) < w(j) and not any(w(i) < w(k) < w(j) for k in range(i, j))
            assert is_clear == (w.swap(i, j) in covers[w])
        assert set(w.covers(5)) == covers[w]
    for w in S5[::7]:
        assert plain.reached(w, covers.get) == {v for v in S5 if w.bruhat_le(v)}
        weak = plain.reached(w, lambda u: covers[u] & {u.swap(i, i + 1) for i in range(1, 5)})
        assert weak == {v for v in S5 if w.weak_le(v)}


@claim("permutation-matrix", "row i has its dot in column w(i)")
@claim("rothe-diagram", "a ray east and a ray south", "There is one for each inversion.")
def test_the_rothe_diagram():
    for w in S5:
        east = {(i, j) for i, j in CELLS if j >= w(i)}
        south = {(i, w(k)) for i, k in CELLS if i >= k}
        assert set(CELLS) - east - south == w.diagram == rothe(w)
        assert len(w.diagram) == inversions(w)


@claim("rc-graph-or-pipe-dream", "if no two strands meet at two crossings", "add up to its")
@claim("strand", "Strand i leaves at column w(i).", "spell w⁻¹ and not w")
@claim("crossing", "two strands go straight through a cell", "turn away from each other")
def test_strands():
    for w, dreams in plain.pipe_dreams().items():
        for cells in dreams:
            met, tops = {}, []
            for strand in range(1, 6):
                i, j, goes_east = strand, 1, True
                while i:
                    met.setdefault((i, j), []).append(strand)
                    goes_east ^= (i, j) not in cells
                    i, j = (i, j + 1) if goes_east else (i - 1, j)
                tops.append(j)
            is_reduced = len({tuple(met[cell]) for cell in cells}) == len(cells)
            assert is_reduced == (cells in graphs()[w])
            assert not is_reduced or tops == line(w) == line(RCGraph(cells).permutation)
        assert Polynomial.sum(map(weight, graphs()[w])) == poly(w)


@claim("ladder-move", "climbs past rows that are crossed in both columns, to a row with elbows")
@claim("chute-move", "past columns that are crossed in both rows, to a column with elbows")
def test_moves():
    for _, cells in GRAPHS:
        for kind, moves in (("ladder", plain.ladders), ("chute", plain.chutes)):
            assert {(m.source, m.target) for m in RCGraph(cells).moves(kind)} == set(moves(cells))


@claim("bottom-and-top-graph", "in the rows are the code of w.", "columns are the code of w⁻¹")
@claim("poset", "lies above those from which ladder moves, or undone chute moves, reach it")
def test_the_ends_of_the_poset():
    for w in S5:
        bottom = {(i, j) for i, j in CELLS if j <= code(line(w))[i - 1]}
        top = {(i, j) for i, j in CELLS if i <= code(line(w.inverse))[j - 1]}
        assert (RCGraph.bottom(w).cells, RCGraph.top(w).cells) == (bottom, top)
        ups = {(d, d ^ set(move)) for d in graphs()[w] for move in plain.ladders(d)}
        ups |= {(d ^ set(move), d) for d in graphs()[w] for move in plain.chutes(d)}
        assert graphs()[w] - {above for _, above in ups} == {frozenset(bottom)}
        assert graphs()[w] - {below for below, _ in ups} == {frozenset(top)}


@claim("compatible-sequence", "They never fall, they rise where the word rises, and none is larger")
def test_compatible_sequences():
    def sequences(word):
        found = [()]
        for k, a in enumerate(word):
            least = lambda rows, k=k, a=a: rows[-1] + (word[k - 1] < a) if rows else 1  # noqa: E731
            found = [(*rows, i) for rows in found for i in range(least(rows), a + 1)]
        return found

    for w in S5:
        made = {(word, rows) for word in plain.words(w) for rows in sequences(word)}
        assert made == {(g.word, g.compatible_sequence) for g in map(RCGraph, graphs()[w])}


@claim("insertion", "the older crossing is bumped", "another is added further left in its row")
def test_monk_insertion():
    bumps = 0
    for (w, cells), i in product(GRAPHS[::3], (1, 3)):
        trace = algorithms.monk_insert(RCGraph(cells), 3, i)
        changes = [a.state.cells ^ b.state.cells for a, b in pairwise(trace.steps)]
        path = [cell for change in changes for cell in change]
        for out, added in zip(path[1::2], path[2::2], strict=True):
            assert out in cells
            assert (added[0], added[1] < out[1]) == (out[0], True)
            bumps += 1
        assert weight(trace.result) == weight(cells) * x(i)
        assert trace.result.permutation in {w.swap(*swap) for swap in plain.monk_swaps(w, 3)}
    assert bumps


@claim("kohnert-move", "The last cell of a row goes up to the nearest empty place above it.")
def test_kohnert_moves():
    def after(cells):
        for i, j in dict(sorted(cells)).items():
            if free := [m for m in range(1, i) if (m, j) not in cells]:
                yield cells ^ {(i, j), (free[-1], j)}

    for w in S5:
        diagrams = plain.reached(frozenset(rothe(w)), after)
        assert Polynomial.sum(map(weight, diagrams)) == poly(w)
        for cells in diagrams:
            assert {d.cells for *_, d in KohnertDiagram(cells).moves()} == set(after(cells))


@claim("mitosis", "delete its crossing in row i, and move those of the free columns to its left")
def test_mitosis():
    for w in S5:
        for i in plain.descents(w):
            made = []
            for cells in graphs()[w]:
                run = next(j for j in range(6) if (i, j + 1) not in cells)
                free = [j for j in range(1, run + 1) if (i + 1, j) not in cells]
                own = [
                    cells - {(i, j) for j in free[: k + 1]} | {(i + 1, j) for j in free[:k]}
                    for k in range(len(free))
                ]
                assert set(own) == {child.cells for child in children(RCGraph(cells), i)}
                made += own
            assert Counter(made) == Counter(graphs()[w.swap(i, i + 1)])


@claim("demazure-product", "if the letters there rise. If they fall, that k is skipped")
@claim("bump", "A pipe dream is reduced if it has no bump.")
@claim("k-ladder-move", "put a copy, and keep the crossing too. That makes one more bump.")
def test_pipe_dreams_that_are_not_reduced():
    for w, dreams in plain.pipe_dreams().items():
        for cells in dreams:
            dream, bumps = PipeDream(cells), plain.demazure(cells)[1]
            assert (dream.demazure_product, dream.bumps) == (w, bumps)
            assert (not bumps) == (cells in graphs()[w])
            copies = {(m.source, m.target) for m in k_moves(dream) if m.kind == "K-ladder"}
            assert copies == set(plain.ladders(cells))
            for _, copy in copies:
                v, more = plain.demazure(cells | {copy})
                assert (v, len(more)) == (w, len(bumps) + 1)


@claim("alternating-sign-matrix", "1 at the down elbows and −1 at the up elbows")
@claim("blank-and-elbow", "in row i it gives x_{i}")
@claim("bumpless-pipe-dream", "that leaves row i entered column w(i)", "each pipe turns just once")
def test_bumpless_pipe_dreams():
    sums = dict.fromkeys(S5, plain.ZERO)
    for matrix, dream in zip(plain.sign_matrices(), BUMPLESS, strict=True):
        tile = tiles(dream)
        assert all({"r": 1, "j": -1}.get(tile[i, j], 0) == matrix[i - 1][j - 1] for i, j in CELLS)
        if dream.is_reduced:
            sums[dream.permutation] += weight(cell for cell in CELLS if tile[cell] == ".")
            for column in range(1, 6):
                i, j, goes_east = 5, column, False
                while j < 6:
                    goes_east ^= tile[i, j] in "rj"
                    i, j = (i, j + 1) if goes_east else (i - 1, j)
                assert dream.permutation(i) == column
    assert sums == {w: poly(w) for w in S5}
    assert all(sum(t in "rj" for t in tiles(BumplessPipeDream.rothe(w)).values()) == 5 for w in S5)


@claim("droop", "south-east into a blank, if their rectangle holds no other elbow")
@claim(
    "k-droop",
    "a down elbow moves south-east onto another down elbow, and that tile becomes a crossing",
    "An up elbow must lie due east or due south of that tile, and the rectangle round these three "
    "elbows must hold no other. The move adds one blank and one bump.",
)
def test_droops():
    for w in S5:
        has_one = any(dream.moves("K-droop") for dream in BUMPLESS if dream.permutation == w)
        assert has_one != ("avoids the pattern 2143" in GLOSSARY["k-droop"].worked(w))
    for dream in BUMPLESS:
        tile, expected = tiles(dream), set()
        elbows = {cell for cell in CELLS if tile[cell] in "rj"}
        for a, b in product((cell for cell in elbows if tile[cell] == "r"), CELLS):
            if a[0] >= b[0] or a[1] >= b[1]:
                continue
            if tile[b] == "." and elbows_in(elbows, a, b) == {a}:
                expected.add(("droop", a, b))
            ups = [c for c in elbows if tile[c] == "j" and c > b and (c[0] == b[0] or c[1] == b[1])]
            if tile[b] == "r" and any(elbows_in(elbows, a, c) == {a, b, c} for c in ups):
                expected.add(("K-droop", a, b))
        assert set(dream.moves("droop", "K-droop")) == expected
        for move in dream.moves("K-droop"):
            after = dream.apply(move)
            assert (tiles(after)[move.target], after.permutation) == ("+", dream.permutation)
            assert len(after.blanks) - len(dream.blanks) == 1 == len(after.bumps) - len(dream.bumps)


@claim(
    "grothendieck-polynomial",
    "Each crossing tile in row i gives x_{i}, and each bump gives a factor β as well.",
    "x_{i} for each blank in row i, 1 + βx_{i} for each up elbow in row i, and β for each bump.",
    "Here β = −1. The terms of least degree are the Schubert polynomial.",
)
@claim(
    "@grothendieck",
    "Each bump gives a minus sign. Find all three pipe dreams",
    "a blank gives x_{i} and an up elbow gives 1 − x_{i}; each bump gives a minus sign",
    "to find all four",
)
def test_grothendieck_polynomials():
    sums = dict.fromkeys(S5, plain.ZERO)
    for dream in BUMPLESS:
        ups = prod((ONE - x(i) for i, _ in dream.up_elbows), start=ONE)
        sums[dream.permutation] += weight(dream.blanks) * ups * (-1) ** len(dream.bumps)
    for w, dreams in plain.pipe_dreams().items():
        p = plain.grothendieck(w)
        signed = (weight(cells) * (-1) ** len(plain.demazure(cells)[1]) for cells in dreams)
        assert Polynomial.sum(signed) == sums[w] == p
        assert all(sum(a) > inversions(w) for a in plain.exponents(p - poly(w)))
    assert len(plain.pipe_dreams()[Permutation([1, 3, 2])]) == 3
    assert sum(dream.permutation == Permutation([2, 1, 4, 3]) for dream in BUMPLESS) == 4


@claim(
    "pop-and-push",
    "A pop starts in the highest row that has a blank, at the last blank of that row.",
    "one crossing of an rc-graph, in the row where the pop began. A push undoes a pop.",
)
@claim("@pop", "A pop starts in the highest row that has a blank", "with one monomial to a pair")
def test_pops():
    for dream in (dream for dream in BUMPLESS if dream.is_reduced and dream.blanks):
        trace, row = algorithms.pop(dream), min(dream.blanks)[0]
        last = max(cell for cell in dream.blanks if cell[0] == row)
        assert f"Mark its last, {last}" in trace.steps[1].caption
        assert min(trace.result.cells)[0] == row
        assert trace.result.cells in graphs()[dream.permutation]
        assert weight(trace.result) == weight(dream.blanks)
        assert algorithms.push(trace.result).result == dream


@claim("tower-diagram", "a cell for each letter larger than k that stands before it in w")
@claim("slide", "lies on slide k + h", "or k − 1 if it is empty")
@claim("hook", "The cells that swap places i and j + 1")
def test_towers():
    for w in S5:
        diagram, heights = Tower.of(w), plain.heights(w)
        assert [diagram.height(k) for k in range(1, 6)] == heights
        for k, height in enumerate(heights, 1):
            assert diagram.top_slide(k) == max((k + h for h in range(height)), default=k - 1)
        for i, j in combinations(range(1, 6), 2):
            assert algorithms.insert_hook(diagram, i, j - 1).result.permutation == w.swap(i, j)


@claim("flight", "west if there is a cell there", "the hook h_{i,j} puts it back")
@claim("corner", "one letter, sliding in, could have put there", "through no other top cell")
@claim(
    "#towers?mode=flight",
    "add 1 if the number of cells above that one is at most the count",
    "A corner is a top cell whose two numbers are equal.",
)
def test_flights_and_corners():
    for w in S5:
        diagram, heights = Tower.of(w), plain.heights(w)
        tops = {(k, height - 1) for k, height in enumerate(heights, 1) if height}
        for k, h in tops:
            path, count = plain.flight(heights, k, h), 0
            for tower, level in path[1:]:
                count += 0 <= heights[tower - 1] - level - 1 <= count
            i = sum(path[-1])
            assert diagram.rebuilding_hook(k) == (i, i + count)
            less = Tower([height - (tower == k) for tower, height in enumerate(heights, 1)])
            assert less.permutation.swap(i, i + count + 1) == w
            by_a_letter = any(less.permutation.swap(a, a + 1) == w for a in range(1, 5))
            assert by_a_letter == (not count) == ((k, h) in diagram.corners)
            assert by_a_letter == (not tops & set(path[1:]))
