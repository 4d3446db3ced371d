"""A large board is drawn in few shapes, and a long sum can pause."""

import random

import pytest
from headless import Elements

from schubert_viz import BumplessPipeDream, Permutation
from schubert_viz.draw.bumpless.droops import droop_board, droop_value
from schubert_viz.draw.rcgraphs.pipes import squares
from schubert_viz.draw.svg import page_svg
from schubert_viz.engine.polynomials.packing import BATCH, adding
from schubert_viz.engine.work import finish


def drawn(w):
    dream = BumplessPipeDream.rothe(w)
    elements = Elements(page_svg(droop_board(dream))).all
    return dream.moves(), elements, [e for e in elements if e.get("data-testid") == "droop"]


def test_hundreds_of_droops_can_all_be_clicked_and_previewed():
    moves, elements, targets = drawn(random.Random(40).sample(range(1, 41), 40))
    assert len(moves) > 500
    assert sorted(e["data-value"] for e in targets) == sorted(map(droop_value, moves))
    assert {e["data-reveals"] for e in targets} <= {e.get("data-when") for e in elements}
    assert len(elements) < 4000


def test_among_thousands_of_droops_each_blank_offers_one_and_says_so():
    moves, elements, targets = drawn([*range(13, 0, -1), *range(40, 13, -1)])
    assert len(moves) == 4563
    ends = {droop_value(move): move.target for move in moves}
    assert sorted(ends[e["data-value"]] for e in targets) == sorted(set(ends.values()))
    assert all("shortest of the 13 moves" in e["aria-label"] for e in targets)
    assert len(elements) < 4000


@pytest.mark.parametrize("size", [10, 40])
def test_a_thumbnail_covers_exactly_its_cells(size):
    w = Permutation(random.Random(size).sample(range(1, size + 1), size))
    cells = BumplessPipeDream.rothe(w).blanks
    outlines = squares(cells).strokes
    covered = [
        (round(bottom), j)
        for (left, _), _, (right, bottom), _ in outlines
        for j in range(round(left) + 1, round(right) + 1)
    ]
    assert covered == sorted(cells)
    assert (len(outlines) == len(cells)) == (size == 10)


def test_a_long_sum_pauses_after_each_batch():
    terms = dict.fromkeys(range(3 * BATCH), 1)
    assert len(list(adding([(terms, 0), (terms, 1)]))) == 3
    total, shift = finish(adding([(terms, 0), (terms, 1)]))
    assert {m + shift: c for m, c in total.items()} == {
        m: 1 if m in (0, 3 * BATCH) else 2 for m in range(3 * BATCH + 1)
    }
