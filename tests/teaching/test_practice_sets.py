"""A link to a set of problems keeps its problems, and a new set has variety."""

import json
from pathlib import Path

import pytest
from headless import Headless

from schubert_viz.notation.links import Link
from schubert_viz.ui.core.dice import ROUND, drawn
from schubert_viz.ui.core.scope import Scope, Workspace
from schubert_viz.ui.lessons.practice import problem_link
from schubert_viz.ui.views import VIEWS

SAMPLES = Path(__file__).parents[1] / "samples"
DRILLS = {f"{view} {mode.key}": (view, mode) for view, mode in VIEWS.modes() if mode.drill}
#: The fewest different problems in a round, by size. S₃ has only four permutations of 3 letters.
VARIETY = {3: 4, 4: 9, 5: ROUND, 6: ROUND, 7: ROUND, 8: ROUND}


@pytest.mark.parametrize("series", [1, 2])
def test_a_set_keeps_its_problems(series):
    pinned = json.loads((SAMPLES / f"practice-series-{series}.json").read_text("utf-8"))
    assert len(pinned) >= 72
    for link, problems in pinned.items():
        scope = Scope(Link.parse(link), Workspace(VIEWS))
        assert [str(problem_link(scope, number)) for number in (1, 2, 3)] == problems


@pytest.mark.parametrize("name", DRILLS)
def test_a_new_set_repeats_nothing_until_it_has_run_out(name):
    _, mode = DRILLS[name]
    for size, least in VARIETY.items():
        count = ROUND + 2 if size < 7 else 6
        problems = [str(drawn(mode.drill, 2, 77, size, n)) for n in range(1, count + 1)]
        different = len(set(problems[:ROUND]))
        assert different >= min(least, count), size
        assert len(set(problems[:different])) == different


@pytest.mark.parametrize("name", DRILLS)
def test_each_small_problem_of_a_new_set_asks_something(name):
    view, mode = DRILLS[name]
    for size in (3, 4):
        page = Headless(f"#{view}?mode={mode.key}&practice=77&series=2&size={size}")
        for _ in range(8):
            head = page.session.screen.playhead
            assert page.error is None
            assert head.question or head.next_question < len(head.trace) - 1, page.link
            page.send("problem", "next")


def test_the_reported_set_now_reaches_several_permutations():
    drill = DRILLS["polynomials differences"][1].drill
    assert len({drawn(drill, 2, 77, 3, n)["w"] for n in range(1, 7)}) == 5


def test_a_new_set_says_its_series_in_every_link():
    page = Headless()
    page.send("practise", "polynomials differences")
    page.send("problem", "size 3")
    page.send("problem", "next")
    assert "series=2" in page.link
    assert "series=2" in page.send("dialog", "share-practice http://site/")["dialog"]
    page.click("stop-practice")
    assert "series" not in page.link


def test_a_far_problem_costs_no_more_than_two_rounds():
    throws = []

    def drill(dice, size):
        throws.append(dice.between(1, 10**9))
        return {"w": throws[-1]}

    drawn(drill, 2, 1, 4, 10**11)
    assert len(throws) <= 2 * ROUND
