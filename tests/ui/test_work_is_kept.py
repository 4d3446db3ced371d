"""Going to another mode and back keeps the user's work, or the page says what has changed."""

import json
import random

import pytest
from headless import Headless
from wandering import MODES, click_at_random

from schubert_viz import parse_permutation

PLACES = {
    fragment: f"{fragment[1:].partition('?')[0]} {mode.key}" for fragment, mode in MODES.items()
}
CODE = "def steps(w):\n    yield w  # mine\n"


class Browser(Headless):
    """A page that keeps what it is told to store, and can be reloaded."""

    def __init__(self, fragment="", stored=None):
        self.stored = dict(stored or {})
        super().__init__(fragment, stored=stored)

    def send(self, act, value="", finish=True):
        frame = super().send(act, value, finish=False)
        self.stored |= frame.get("store", {})
        return self.send("work") if finish and frame["working"] else frame

    def reloaded(self):
        return Browser(self.link, self.stored)

    def in_a_new_tab(self, fragment):
        return Browser(fragment, {k: v for k, v in self.stored.items() if not k.startswith("tab-")})


def find_all(page):
    for index in range(len(page.find("thumbnail"))):
        page.click("thumbnail", index)
    assert page.text("found-count") == "5 of 5 found"
    return page


def there_and_back(fragment, others, reload_chance):
    chance, page = random.Random(fragment), Browser()
    page.send("visit", PLACES[fragment])
    page.send("example", next(iter(MODES[fragment].examples)))
    for _ in range(3):
        click_at_random(page, chance)
    if page.session.link.get("mode") not in (None, MODES[fragment].key):
        page.send("visit", PLACES[fragment])  # A click has led to another mode.
    page.send("set", json.dumps({"w": str(parse_permutation(page.session.link.get("w")))}))
    for other in others:
        before, w = page.link, page.session.link.get("w")
        page.error = None
        page.send("visit", PLACES[other])
        if page.error:
            assert page.link == before, other
        elif page.find("notice"):
            page.send("undo")
        else:
            assert page.session.link.get("w") == w, other
            if chance.random() < reload_chance:
                page = page.reloaded()
            page.send("visit", PLACES[fragment])
        assert page.link == before, other


@pytest.mark.parametrize("fragment", MODES)
def test_going_to_some_modes_and_back_changes_nothing(fragment):
    chance, view = random.Random(fragment), fragment.partition("?")[0]
    neighbours = [other for other in MODES if other.startswith(view) and other != fragment]
    there_and_back(fragment, [chance.choice(neighbours), *chance.sample(list(MODES), 2)], 0.3)


@pytest.mark.slow
@pytest.mark.parametrize("fragment", MODES)
def test_going_to_every_mode_and_back_changes_nothing(fragment):
    there_and_back(fragment, MODES, 0.1)


@pytest.mark.parametrize("view", ["rc", "bumpless"])
def test_what_was_found_outlasts_a_tour_of_every_mode(view):
    page = find_all(Browser(f"#{view}?w=1432"))
    before = page.link
    for place in PLACES.values():
        page.send("visit", place)
        assert (page.session.link.get("w"), page.find("notice")) == ("1432", []), place
    page.send("visit", next(place for place in PLACES.values() if place.startswith(view)))
    assert page.link == before


@pytest.mark.parametrize("mode", ["tableau", "schensted"])
def test_a_mode_opens_on_an_example_only_if_1432_is_untouched_and_says_so(mode):
    page = Browser()
    page.send("mode", mode)
    assert page.session.link.get("w") != "1432"
    assert "The other modes keep w = 1432" in page.text("notice")
    page.send("mode", "moves")
    assert page.link == "#rc?w=1432&v=1"
    page.send("permutation", "1432")
    page.send("mode", mode)
    assert page.session.link.get("w") == "1432"


def test_an_example_that_was_worked_on_is_kept():
    page = Browser()
    page.send("mode", "tableau")
    page.click("move")
    page.send("mode", "moves")
    assert (page.text("one-line"), page.text("found-count")) == ("13524", "2 of 8 found")


@pytest.mark.parametrize(
    ("view", "home", "mode"), [("rc", "moves", "grothendieck"), ("bumpless", "droops", "k-droops")]
)
def test_the_board_is_lent_to_the_mode_with_bumps(view, home, mode):
    page = Browser(f"#{view}?w=21543")
    page.click("thumbnail", 3)
    before = page.link
    page.send("mode", mode)
    assert page.text("found-count").startswith("1 of")
    first = page.find("thumbnail")[0]["data-value"]
    assert [t["data-value"] for t in page.find("thumbnail") if "aria-current" in t] != [first]
    page.send("pick", first)
    with_bumps = page.link
    assert Headless(with_bumps).regions["figure"] == page.regions["figure"]
    page.send("mode", home)
    assert page.link == before
    page.send("mode", mode)
    assert page.link == with_bumps
    page.send("mode", home)
    page.click("thumbnail", 2)
    page.send("mode", mode)  # The board has changed, so it is lent again.
    assert page.text("found-count").startswith("3 of")


def test_moving_a_random_graph_keeps_what_was_found():
    page = Browser("#rc?w=1432")
    for index in range(4):
        page.click("thumbnail", index)
    page.send("mode", "random")
    page.click("open-sample")
    assert page.text("found-count") in ("4 of 5 found", "5 of 5 found")


@pytest.mark.parametrize("elsewhere", ["rc", "towers"])
def test_typing_a_graph_of_the_same_permutation_keeps_what_was_found(elsewhere):
    page = find_all(Browser("#rc?w=1432"))
    page.send("view", elsewhere)
    page.send("permutation", "{(1,2),(1,3),(2,2)}")
    assert (page.text("monomial"), page.text("found-count")) == ("x₁²x₂", "5 of 5 found")


@pytest.mark.parametrize("mode", ["moves", "words"])
@pytest.mark.parametrize("visit", ["the same", "a reload", "a new tab"])
def test_a_board_that_needs_mending_comes_back_ready_to_mend(mode, visit):
    page = Browser("#rc?w=25143&edit=1")
    page.send("toggle", "32")
    page.send("mode", "mitosis")
    if visit != "the same":
        page = page.reloaded() if visit == "a reload" else page.in_a_new_tab(page.link)
    page.send("mode", mode)
    assert (page.error, bool(page.find("notice"))) == (None, mode != "moves")
    assert "cross twice" in page.text("double-crossing")
    page.send("toggle", "32")
    assert page.text("one-line") == "25143"


def test_a_double_crossing_that_becomes_a_bump_says_what_became_of_w():
    page = Browser("#rc?w=1432&edit=1")
    page.send("toggle", "13")
    page.send("toggle", "11")
    page.send("mode", "grothendieck")
    assert f"Demazure product, {page.text('one-line')}." in page.text("notice")


def test_code_survives_a_reload_in_another_view_and_a_new_tab():
    page = Browser("#debug")
    page.send("edit", CODE)
    page.send("go", "#products?w=21&u=132")
    for again in page.reloaded(), page.in_a_new_tab("#towers"):
        again.send("view", "debug")
        assert again.find("editor")[0]["data-code"] == CODE


def test_a_link_shows_its_own_code_and_offers_the_users():
    page = Browser("#debug")
    page.send("edit", CODE)
    assert not page.find("my-earlier-code")
    page = page.in_a_new_tab("#debug")
    assert page.find("editor")[0]["data-code"] != CODE
    page.send("my-code", "0")
    assert page.find("editor")[0]["data-code"] == CODE


def test_editing_an_example_or_in_another_tab_keeps_every_program():
    page = Browser("#debug")
    for end in range(5, len(CODE) + 1):
        page.send("edit", CODE[:end])
    page.send("example", "A correct ladder move")
    starter = page.find("editor")[0]["data-code"]
    page.send("edit", starter + " ")
    page.send("edit", starter)
    other = page.in_a_new_tab("#debug")
    other.send("edit", "def other(w): pass")
    assert json.loads(other.stored["code"])["programs"] == [CODE, "def other(w): pass"]
    assert "def steps(w), 2 lines" in other.text("my-earlier-code")


def test_a_link_to_a_run_says_that_the_run_is_gone():
    assert "press Run to make it again" in Browser("#debug?run=0a1b2c3d").regions["lead"]


@pytest.mark.parametrize("view", ["rc", "bumpless"])
def test_a_tab_has_the_work_on_a_permutation_that_undo_has_brought_back(view):
    page = find_all(Browser(f"#{view}?w=1432"))
    before = page.link
    for event in ("view", "towers"), ("permutation", "321"), ("view", view), ["undo"], ["undo"]:
        page.send(*event)
    page.send("view", view)
    assert page.link == before


def test_a_double_graph_that_starts_again_says_so():
    page = Browser("#rc?w=25143&mode=double&lower=14212241&upper=11")
    page.send("mode", "moves")
    page.click("move")
    page.send("mode", "double")
    assert "starts again" in page.text("notice")


def test_a_board_that_needs_mending_shows_no_second_w():
    assert not Browser("#rc?w=132&edit=1&g=1221").find("reading-of-w")


def test_code_that_an_example_replaces_comes_back_by_undo():
    page = Browser("#debug")
    page.send("example", "A correct ladder move")
    page.send("edit", CODE)
    page.send("example", "A correct ladder move")
    page.send("undo")
    assert page.find("editor")[0]["data-code"] == CODE


def test_code_that_cannot_be_stored_says_so():
    page = Browser("#debug")
    page.send("edit", CODE)
    page.send("stored", json.dumps({"texts": {}, "refused": ["code"]}))
    assert "will not keep your code" in page.text("code-notice")


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[]",
        '{"v": 1, "links": 3}',
        '{"v": 1, "links": {"towers hook 1432": "#towers?w=1432&mode=hook&i=zz"}}',
        '{"v": 1, "links": {"towers x 1432": "#towers?w=1432&mode=x"}}',
    ],
)
def test_damaged_records_stop_nothing(text):
    page = Browser("#rc?w=1432", {"tab-visits": text, "code": text})
    for view in ("towers", "debug"):
        page.send("view", view)
        assert (page.error, page.session.link.view) == (None, view)


def test_an_unchanged_word_does_not_disturb_a_practice_set():
    page = Browser("#polynomials?mode=differences&practice=2026")
    before = page.link
    page.send("word", page.find("field-word")[0]["data-shows"])
    assert (page.link, page.error) == (before, None)
