"""What a board's screen shows agrees with its caption, and with what was clicked."""

import re

import pytest
from headless import Headless

from schubert_viz import Permutation, algorithms
from schubert_viz.draw.styles import COLOURS

NUMBER = r"-?[\d.]+"


def pipe_colours(page, n):
    """The colour of each pipe of the drawing, from the top row down, by where it meets the left."""
    ends = []
    for path in page.elements:
        if path["tag"] == "path" and re.search("-strand|-wide", path.get("class", "")):
            for stroke in path["d"].split("M")[1:]:
                points = re.findall(f"({NUMBER}) ({NUMBER})", stroke)
                x, y = map(float, min(points, key=lambda point: float(point[0])))
                assert x <= 0
                ends.append((y, COLOURS[path["data-tint"]][0]))
    assert len(ends) == n
    return [colour for _, colour in sorted(ends)]


@pytest.mark.parametrize("n", [2, 7, 9, 10, 16, 17, 61, 100])
def test_each_point_of_the_tiles_has_the_colour_of_its_pipe(n):
    page = Headless(f"#rc?mode=tiles&n={n}")
    chart = page.session.screen.chart
    assert chart.points["x"] == list(range(1, n + 1))
    assert chart.marks["fill"] == chart.marks["outline"] == pipe_colours(page, n)
    assert ("near each other share a colour" in page.text("pipe")) == (n > 16)


def descents(page):
    return [int(spot["data-value"]) for spot in page.find("descent")]


@pytest.mark.parametrize("w", ["1", "1432"])
def test_mitosis_follows_the_descents_that_are_clicked(w):
    for word in Permutation([4, 3, 2, 1]).reduced_words():
        page = Headless(f"#rc?w={w}&mode=mitosis&n=4")
        for depth, letter in enumerate(word, 1):
            assert letter in descents(page)
            page.send("descend", str(letter))
            step = page.session.screen.playhead.step.highlight
            assert (step.depth, step.letter, step.parent) == (depth, letter, 1)
            assert page.session.link.get("word")[:depth] == "".join(map(str, word[:depth]))
        assert descents(page) == []


def test_a_stored_link_to_mitosis_shows_the_same_step():
    for index, step in enumerate(algorithms.mitosis([1, 3, 4, 2], [3, 2, 1, 2]).steps):
        page = Headless(f"#rc?w=1342&mode=mitosis&word=3212&step={index}")
        assert page.session.screen.playhead.step.state == step.state


@pytest.mark.parametrize(
    ("w", "reason"),
    [
        ("1327654", "This component has 305 graphs, too many to draw."),
        ("13287654", "This component is too large to draw."),
    ],
)
def test_the_crystal_says_why_it_is_missing_beside_how_w_was_read(w, reason):
    page = Headless("#rc?mode=crystal")
    page.send("permutation", w)
    assert page.text("reading").startswith("Read as")
    assert page.text("left-out").startswith(reason)
    assert not page.find("node")


def test_the_crystal_says_when_only_one_group_is_drawn():
    page = Headless("#rc?mode=crystal")
    page.send("permutation", "214365")
    assert not page.find("left-out")
    page.send("permutation", "1327654")
    page.send("set", '{"by": "slides"}')
    assert page.text("left-out").startswith("Only this class is drawn")


def test_a_double_graph_is_resumed_until_the_shared_board_is_moved():
    page = Headless("#rc?w=1432&mode=double")
    page.click("move")
    moved = page.text("monomial")
    page.send("mode", "moves")
    page.send("mode", "double")
    assert page.text("monomial") == moved != "x₂²x₃"
    page.send("mode", "moves")
    page.click("top")
    page.send("mode", "double")
    assert page.text("monomial") == "x₁²x₂"
