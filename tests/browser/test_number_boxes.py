"""A box for a number is wide enough for the largest number that it takes."""

from schubert_viz.notation.links import Link
from schubert_viz.ui.core.fields import Entry, Number, Slider
from schubert_viz.ui.core.parsers import PAGE_LETTERS
from schubert_viz.ui.core.scope import Scope, Workspace
from schubert_viz.ui.views import VIEWS

FITS = """(box, text) => {
    const before = box.value
    box.value = text
    const fits = box.scrollWidth <= box.clientWidth
    box.value = before
    return fits
}"""


def number_boxes():
    """For each width and longest value, a link that shows such a box, and the box's name."""
    found, workspace = {}, Workspace(VIEWS)
    for view, mode in VIEWS.modes():
        for example in mode.examples.values():
            scope = Scope(Link(view).changed({"mode": mode.key, **example}), workspace)
            for field in mode.fields:
                is_box = isinstance(field, Entry) and not isinstance(field, Slider)
                if is_box and field.label and field.when(scope) and type(scope[field]) is int:
                    ends = (
                        (field.least, field.most) if isinstance(field, Number) else [PAGE_LETTERS]
                    )
                    longest = max(map(field.write or str, ends), key=len)
                    found.setdefault((field.width, longest), (str(scope.link), field.name))
    return found


def test_every_number_box_shows_its_largest_value(app):
    boxes = number_boxes()
    assert {"40", "-40"} <= {longest for _, longest in boxes}
    for (_, longest), (link, name) in boxes.items():
        box = app.open(link)[f"field-{name}"]
        assert box.evaluate(FITS, longest), (link, name, longest)
        assert not box.evaluate(FITS, longest * 4)


def test_the_puzzles_box_shows_ten(app):
    box = app.open("#products?mode=schur&a=11111&b=11111&rule=hand")["field-k"]
    assert box.input_value() == "10"
    assert box.evaluate(FITS, "10")
