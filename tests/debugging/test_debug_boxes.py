"""The boxes of the Debug tab say how they read a text, and refuse what Python cannot parse."""

import pytest
from headless import Headless


def test_a_pasted_table_says_how_it_was_read_and_offers_its_value():
    page = Headless("#debug?mode=file")
    page.send("paste", "0,1,0\n1,0,0\n0,0,1")
    assert "Read as a log of 3 tower diagrams" in page.text("reading")
    assert "21" in page.text("reading")


@pytest.mark.parametrize("name", ["holds", "in"])
@pytest.mark.parametrize("sign", ["+", "*", " | ", "."])
def test_a_long_chain_of_operators_is_refused_before_it_is_parsed(name, sign):
    page = Headless("#debug")
    page.fill(**{name: sign.join(["w"] * 900)})
    assert "operators in a row" in page.error[1]


def test_a_long_list_of_negative_numbers_is_an_argument():
    page = Headless("#debug")
    page.fill(**{"in": str([-1.5] * 900)})
    assert page.error is None
