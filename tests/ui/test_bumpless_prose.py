"""What the Bumpless tab says, computed on the 429 alternating sign matrices of size 5."""

import re
from itertools import combinations, pairwise, product
from math import prod

import naive_boards as naive
from oracle import double_by_definition, group, inversions, lr_schubert, perm
from quoting import says

from schubert_viz import BumplessPipeDream, Polynomial, algorithms
from schubert_viz.draw.bumpless.droops import droop_board, droop_value
from schubert_viz.draw.svg import page_svg
from schubert_viz.engine.prose import power

#: Each of the engine's pipe dreams, and the same one as the naive model sees it.
PIPES = {BumplessPipeDream.from_matrix(pipes.matrix): pipes for pipes in naive.bumpless(5)}
REDUCED = {w: {d for d, p in PIPES.items() if p.w == w and not p.bumps} for w in group(5)}
EACH = [dream for dreams in REDUCED.values() for dream in dreams]
X, Y = Polynomial.x, Polynomial.y


def after(dream, kind="droop"):
    return [dream.apply(move) for move in dream.moves(kind)]


def test_blanks_give_the_single_and_the_double_polynomial():
    says("#bumpless?w=1432", "The right side spells w; a blank in row i gives x_{i}.")
    says("#bumpless?w=1432&double=1", "a blank (i, j) gives x_{i} − y_{j}.")
    says("#bumpless?w=1432&show=matrix", "A down elbow is 1, and an up elbow −1.")
    assert len(PIPES) == 429
    for dream, pipes in PIPES.items():
        assert (dream.permutation, dream.blanks, dream.up_elbows, dream.bumps) == (
            pipes.w, pipes.blanks, pipes.up_elbows, pipes.bumps,
        )  # fmt: skip
    for w, double in double_by_definition(5).items():
        blanks = [PIPES[dream].blanks for dream in REDUCED[w]]
        assert Polynomial.sum(map(naive.monomial, blanks)) == lr_schubert(w)
        factors = (prod((X(i) - Y(j) for i, j in cells), start=naive.ONE) for cells in blanks)
        assert Polynomial.sum(factors) == double


def test_droops_need_an_empty_rectangle_and_reach_every_reduced_pipe_dream():
    says(
        "#bumpless?w=1432",
        "start from the Rothe diagram",
        "A droop reroutes one pipe round a rectangle that has no other elbow, so the same pipes "
        "cross and w stays the same. Droops from the Rothe pipe dream reach every reduced one.",
    )
    for dream in EACH:
        pipes = PIPES[dream]
        legal = {
            ((a, b), (c, d))
            for (a, b), (c, d) in product(pipes.elbows - pipes.up_elbows, pipes.blanks)
            if a < c and b < d and sum(a <= i <= c and b <= j <= d for i, j in pipes.elbows) == 1
        }
        assert {move[1:] for move in dream.moves("droop")} == legal
    for w, dreams in REDUCED.items():
        assert PIPES[BumplessPipeDream.rothe(w)].blanks == naive.rothe_diagram(w, 5)
        assert naive.closure(BumplessPipeDream.rothe(w), after) == dreams


def test_a_droop_only_raises_blanks_and_the_poset_may_have_several_tops():
    says(
        "#bumpless?mode=poset",
        "A droop moves at least one blank to a higher row, and none to a lower one.",
        "they may have several at the top",
        "2143: two at the top",
    )
    for dream in EACH:
        for other in after(dream):
            old, new = (sorted(i for i, _ in PIPES[d].blanks) for d in (dream, other))
            assert new != old
            assert all(b <= a for a, b in zip(old, new, strict=True))
    assert sum(not after(dream) for dream in REDUCED[perm("2143")]) == 2


def test_the_hint_of_a_droop_names_the_whole_change_of_the_monomial():
    largest = 0
    for dream in EACH:
        html = page_svg(droop_board(dream))
        for move in dream.moves():
            rows = [[i for i, _ in PIPES[d].blanks] for d in (dream, dream.apply(move))]
            change = {i: rows[1].count(i) - rows[0].count(i) for i in range(1, 6)}
            (old,) = (power("x", i, -n) for i, n in change.items() if n < 0)
            (new,) = (power("x", i, n) for i, n in change.items() if n > 0)
            spot = re.search(rf'<[^<]*data-value="{droop_value(move)}"[^>]*>', html)[0]
            hint = re.sub(r"&lt;.*?&gt;", "", re.search(r'data-hint="([^"]*)"', spot)[1])
            assert hint.endswith(f" {old} becomes {new}.")
            largest = max(largest, *change.values())
    assert largest > 1


def test_k_droops_add_a_bump_and_every_matrix_gives_the_grothendieck_polynomial():
    says(
        "#bumpless?mode=k-droops&w=2143&kb=122331333443",
        "A blank gives x_{i}, an up elbow 1 − x_{i}, and a dashed bump −1.",
        "Every alternating sign matrix is a bumpless pipe dream, once pipes may meet again. Those "
        "of w give its Grothendieck polynomial.",
        "A K-droop makes two pipes meet once more. They cross only the first time, so w stays the "
        "same. There are none unless w holds the pattern 2143.",
        "and leaves one more blank",
    )
    for w, whole in naive.grothendiecks(5).items():
        own = {dream: pipes for dream, pipes in PIPES.items() if pipes.w == w}
        parts = (
            (-1) ** len(p.bumps)
            * prod((naive.ONE - X(i) for i, _ in p.up_elbows), start=naive.monomial(p.blanks))
            for p in own.values()
        )
        assert Polynomial.sum(parts) == whole
        moves = [(own[dream], own[other]) for dream in own for other in after(dream, "K-droop")]
        assert all(len(b.bumps) == len(a.bumps) + 1 for a, b in moves)
        assert all(len(b.blanks) == len(a.blanks) + 1 for a, b in moves)
        assert bool(moves) == any(b < a < d < c for a, b, c, d in combinations(w, 4))


def test_a_pop_turns_a_blank_of_the_highest_row_into_the_next_crossing():
    says(
        "#bumpless?mode=pop",
        "A pop removes one blank from the highest row that has a blank, and lowers the length of w "
        "by 1. The rc-graph gets a crossing in that row. The crossings come top row first, from "
        "right to left, and spell a reduced word of w. A push undoes a pop.",
        "This bijection pairs them off, and each pair has the same monomial.",
    )
    for w, dreams in REDUCED.items():
        graphs = []
        for dream in dreams:
            trace = algorithms.pop(dream)
            pops = [step for step in trace.steps if step.rule == "uncross"]
            crossings = [step.highlight.crossing for step in pops]
            states = pairwise([PIPES[dream], *(PIPES[step.state] for step in pops)])
            for (old, new), crossing in zip(states, crossings, strict=True):
                rows = [sorted(i for i, _ in pipes.blanks) for pipes in (old, new)]
                assert rows[0] == [crossing[0], *rows[1]]
                assert inversions(new.w) == inversions(old.w) - 1
            assert crossings == naive.reading_order(crossings)
            assert algorithms.push(crossings).result == dream
            graphs.append(frozenset(crossings))
        assert (set(graphs), len(graphs)) == (naive.graphs(5)[w], len(naive.graphs(5)[w]))


def test_the_linked_boards_share_their_rows_but_not_their_moves_or_columns():
    says(
        "#bumpless?mode=linked",
        "after one droop, the rc-graph may be more than one ladder or chute move away from where "
        "it was",
        "Each blank becomes a crossing in the same row, so both boards give the same monomial in "
        "x. Its column may change, so their factors x_{i} − y_{j} in the double polynomial may "
        "differ.",
    )
    graphs = {dream: dream.to_rc_graph().cells for dream in EACH}

    def is_one_move(a, b):
        pairs = (a, b), (b, a)
        return any(v in naive.after_ladders(u) | naive.after_chutes(u) for u, v in pairs)

    assert all(naive.monomial(graphs[d]) == naive.monomial(PIPES[d].blanks) for d in EACH)
    assert {graphs[dream] == PIPES[dream].blanks for dream in EACH} == {True, False}
    near = {is_one_move(graphs[dream], graphs[other]) for dream in EACH for other in after(dream)}
    assert near == {True, False}
