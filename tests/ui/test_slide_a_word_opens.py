"""Slide a word opens on the paper's example, unless a link or the user has said otherwise."""

import pytest
from headless import Headless


def start_and_end(page):
    steps = page.session.screen.playhead.trace.steps
    return str(steps[0].state.permutation), steps[-1].state.heights


def test_it_opens_on_the_empty_diagram():
    from_the_menu = Headless("#towers")
    from_the_menu.send("mode", "slide")
    for page in (Headless("#towers?mode=slide"), from_the_menu):
        assert start_and_end(page) == ("1", (1, 0, 2))


@pytest.mark.parametrize("more", ["w=1432", "step=3", "word=43413", "v=1&w=1432"])
def test_a_link_with_parameters_keeps_its_diagram(more):
    assert start_and_end(Headless(f"#towers?mode=slide&{more}"))[0] == "1432"


def test_a_diagram_that_was_built_is_kept():
    page = Headless("#towers")
    page.send("height", "1,2")
    built = page.text("one-line")
    page.click("to-sliding")
    assert start_and_end(page)[0] == built != "1432"
