"""Undo, Redo, Back and Forward all move along one plain list of the states that were shown."""

import random

import pytest
from headless import Elements, Headless
from wandering import MODES, click_at_random

from schubert_viz.ui.core import history

#: Stepping, paging and looking round change a state, and make no new one.
IN_PASSING = [
    "step",
    "page",
    "tp",
    "fp",
    "ep",
    "pick",
    "guess",
    "asked",
    "score",
    "angle",
    "spot",
    "pin",
    "breaks",
]


def substance(page):
    link = page.session.link
    passing = [*IN_PASSING, "p"] if link.get("mode") == "tiles" else IN_PASSING
    return link.changed(dict.fromkeys(passing))


def test_undo_after_a_move_its_reverse_and_the_move_again():
    page, monomials = Headless("#rc?w=1432"), ["x₂²x₃"]
    for cell in ("12", "13", "21", "31", "12"):
        (move, *_) = (m for m in page.find("move") if m["data-value"].endswith(cell))
        page.send("move", move["data-value"])
        monomials.append(page.text("monomial"))
        assert "disabled" in page.find("redo")[0]
    for monomial in reversed(monomials[:-1]):
        page.click("undo")
        assert page.text("monomial") == monomial
    assert "disabled" in page.find("undo")[0]


def test_undo_after_a_crossing_is_added_and_taken_away():
    page = Headless("#rc?w=25143&edit=1")
    for cell in ("12", "31", "31"):
        page.send("toggle", cell)
    page.send("undo")
    assert page.text("one-line") == "35241"


@pytest.mark.parametrize("fragment", MODES)
def test_history_is_a_plain_list_of_states(fragment):
    chance, page = random.Random(fragment), Headless(fragment)
    page.send("example", next(iter(MODES[fragment].examples)))
    page = Headless(page.link)
    states, at = [(page.link, page.regions["figure"])], 0
    for _ in range(24):
        sort = chance.choice(["click"] * 5 + ["undo", "undo", "redo", "back"])
        if sort == "click":
            before = substance(page)
            click_at_random(page, chance)
            if substance(page) != before:
                del states[at + 1 :]
                states.append(None)
                at += 1
            states[at] = page.link, page.regions["figure"]
        elif sort == "back":  # The browser's menu of entries can reach any of them.
            at = chance.randrange(len(states))
            page.send("return", f"{at} {states[at][0]}")
        else:
            page.send(sort)
            at = max(0, at - 1) if sort == "undo" else min(at + 1, len(states) - 1)
        assert (page.link, page.regions["figure"]) == states[at]
        header = Elements(page.regions["header"]).all
        lit = {e.get("data-testid") for e in header if "disabled" not in e}
        assert ("undo" in lit, "redo" in lit) == (at > 0, at < len(states) - 1)
    for link, _ in reversed(states[:at]):
        page.send("undo")
        assert page.link == link
    for link, _ in states[1:]:
        page.send("redo")
        assert page.link == link


def test_back_to_an_entry_from_before_a_reload_can_be_redone():
    page = Headless("#rc?w=321")
    page.send("return", "-2 #rc?w=21")
    assert "disabled" in page.find("undo")[0]
    page.send("redo")
    assert page.text("one-line") == "321"
    page.send("undo")
    assert page.text("one-line") == "21"


def test_the_oldest_changes_are_forgotten(monkeypatch):
    monkeypatch.setattr(history, "UNDO_LIMIT", 2)
    page = Headless("#rc?w=21")
    for w in ("132", "231", "321"):
        page.send("permutation", w)
    for _ in range(3):
        page.send("undo")
    assert page.text("one-line") == "132"
