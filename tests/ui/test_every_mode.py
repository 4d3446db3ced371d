"""What must hold in every mode of every view."""

import random
import re

import pytest
from headless import Headless

from schubert_viz.ui.views import TITLES, view_named

MODES = {f"#{key}?mode={m.key}": m for key in TITLES for m in view_named(key).modes}


@pytest.mark.parametrize("fragment", MODES)
def test_examples_open_and_their_links_restore_them(fragment):
    assert MODES[fragment].examples
    for name in MODES[fragment].examples:
        page = Headless(fragment)
        page.send("example", name)
        assert page.error is None
        assert page.find("polynomial")
        assert Headless(page.link).regions["figure"] == page.regions["figure"]


@pytest.mark.parametrize("fragment", MODES)
def test_a_monkey_meets_no_fault_and_no_raw_notation(fragment):
    chance = random.Random(fragment)
    page = Headless(fragment)
    for w in ("1", "21", "2143", "13524"):
        page.send("open", f"{fragment}&w={w}")
        for _ in range(10):
            elements = page.elements
            shown = " ".join(e["text"] for e in elements if e["tag"] not in ("textarea", "pre"))
            assert not re.search(r"[_^]\{|[xy]_?\d\^", shown)
            targets = [
                e for e in elements if e.get("data-act") not in (None, "view", "random", "dialog")
            ]
            target = chance.choice(
                [e for e in targets if "disabled" not in e and "hidden" not in e]
            )
            page.send(target["data-act"], target["data-value"])
        assert Headless(page.link).regions["figure"] == page.regions["figure"]
