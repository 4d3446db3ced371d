"""A number box takes a number as the page writes it, with commas between the thousands."""

import pytest
from headless import Headless

from schubert_viz.ui.core.fields import Number
from schubert_viz.ui.views import VIEWS

BOXES = {
    f"#{view}?mode={mode.key} {field.name}": field
    for view, mode in VIEWS.modes()
    for field in mode.fields
    if isinstance(field, Number) and field.label
}


@pytest.mark.parametrize("box", BOXES)
def test_a_thousand_is_taken_or_refused_alike_with_its_comma(box):
    fragment, name = box.split()
    answers = []
    for text in ("1000", "1,000"):
        page = Headless(fragment)
        page.send("fields", f'{{"{name}": "{text}"}}', finish=False)
        answers.append((page.error, page.regions["toolbar"]))
    assert answers[0] == answers[1]
    assert (answers[0][0] is None) == (BOXES[box].most >= 1000)


@pytest.mark.parametrize("text", ["1,000", "1 000", "1\u202f000"])
def test_samples_counts_a_thousand(text):
    page = Headless("#rc?w=132&mode=random")
    page.fill(samples=text)
    assert page.text("sample-count") == "1,000 samples"


@pytest.mark.parametrize("text", ["1,00", "1,5", "0,100", "1.000"])
def test_what_may_be_a_fraction_is_refused(text):
    page = Headless("#rc?w=132&mode=random")
    page.fill(samples=text)
    assert "must be a whole number" in page.error[1]
