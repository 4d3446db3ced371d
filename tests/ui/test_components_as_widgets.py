"""Every component does what Panel's own widgets do: it keeps references, clones, has controls."""

import warnings

import panel as pn
import param
import pytest
from bokeh.document import Document

from schubert_viz import InputError, RCGraph, Tower, algorithms, widgets
from schubert_viz.widgets import Explorer, Page, RCGraphEditor, TowerEditor, TraceViewer, component

TRACES = [algorithms.slide_word(word) for word in ([4, 3, 4, 1, 3], [1, 2], [2, 1, 2])]
LINKS = ["#rc?w=132&v=1", "#rc?w=2143&v=1", "#towers?w=321&v=1"]
#: For each component, three values, and an action of the user's that changes what it shows.
CASES = {
    RCGraphEditor: ([RCGraph.bottom(w) for w in ([1, 3, 2], [2, 1], [3, 2, 1])], "permutation"),
    TowerEditor: ([Tower([1]), Tower([0, 2]), Tower([2, 1])], "permutation"),
    TraceViewer: (TRACES, "paste"),
    Explorer: (LINKS, "permutation"),
    Page: (LINKS, "permutation"),
}
TYPED = {"permutation": "2413", "paste": "0\n0 1\n"}
every_component = pytest.mark.parametrize("kind", [getattr(widgets, n) for n in widgets.__all__])


class Source(param.Parameterized):
    value = param.Parameter()


def click(widget, act, value=""):
    widget._handle_msg({"act": act, "value": value, "serial": 1, "client": 1})


def made(kind, **params):
    widget = kind(**params)
    if widget.window:  # Its page tells it what to open.
        click(widget, "open", widget.value)
    return widget


def move(widget):
    before, act = widget.value, CASES[type(widget)][1]
    click(widget, act, TYPED[act])
    assert widget.value != before


@every_component
@pytest.mark.parametrize(
    "reference",
    [
        lambda select, values: pn.bind(values.__getitem__, select),
        lambda select, values: select.rx().rx.pipe(values.__getitem__),
    ],
)
def test_a_reference_outlives_the_users_moves(kind, reference):
    values, select = CASES[kind][0], pn.widgets.Select(options=[0, 1, 2])
    widget = made(kind, value=reference(select, values))
    for chosen in (1, 2, 0):
        move(widget)
        select.value = chosen
        assert widget.value == values[chosen]


@every_component
def test_assigning_a_value_ends_a_reference(kind):
    first, second, third = CASES[kind][0]
    source = Source(value=first)
    widget = made(kind, value=source.param.value)
    widget.value = second
    source.value = third
    assert widget.value == second


@pytest.mark.parametrize(
    ("kind", "value"), [(TraceViewer, TRACES[0]), (Explorer, "#towers?w=1&mode=slide&word=43413")]
)
def test_a_slider_still_steps_after_a_click_and_after_passing_the_end(kind, value):
    slider = pn.widgets.IntSlider(value=1, end=999)
    widget = kind(value=value, step=slider)
    click(widget, "step", "next")
    assert widget.step == 2
    slider.value = 999
    assert 4 < widget.step < 999
    slider.value = 3
    assert widget.step == 3


def test_a_reference_outlives_a_refused_value():
    source = Source(value=LINKS[0])
    explorer = Explorer(value=source.param.value)
    with pytest.raises(InputError, match="twice"):
        source.value = "#rc?w=122"
    source.value = LINKS[1]
    assert explorer.value == LINKS[1]


@every_component
def test_a_clone_starts_alike_and_is_independent(kind):
    values = CASES[kind][0]
    widget = made(kind, value=values[0], theme="dark", stylesheets=["b {color: red}"])
    move(widget)
    shown, clone = widget.value, widget.clone()
    assert type(clone) is kind
    for name in set(widget.param) - {"name", "plots", "polynomial" if widget.window else ""}:
        assert getattr(clone, name) == getattr(widget, name), name
    clone.value = values[1]
    assert (widget.value, clone.value) == (shown, values[1])
    assert clone.plots is not widget.plots
    assert widget.clone(value=values[2]).value == values[2]


def test_a_clone_keeps_only_what_still_applies():
    viewer = TraceViewer(value=TRACES[0], step=2)
    assert (viewer.clone().step, viewer.clone(value=TRACES[2]).step) == (2, 0)
    narrow, tall = viewer.clone(width=300), viewer.clone(sizing_mode="stretch_both")
    assert (narrow.sizing_mode, narrow.width, tall.height) == ("fixed", 300, None)
    viewer.height = 200
    assert viewer.clone().height == 200


@every_component
@pytest.mark.parametrize("jslink", [True, False])
def test_the_controls_draw_and_set_the_component(kind, jslink):
    widget = made(kind, value=CASES[kind][0][0])
    before, controls = widget.value, widget.controls(jslink=jslink)
    pn.Row(widget, controls).get_root(Document())
    boxes = {box.label: box for box in controls.select(pn.widgets.Widget)}
    boxes["Theme"].value, boxes["Height"].value = "dark", 300
    assert (widget.theme, widget.height, widget.value) == ("dark", 300, before)


def test_a_control_steps_and_follows_the_steps():
    viewer = TraceViewer(value=TRACES[0])
    (box,) = viewer.controls(["step"]).select(pn.widgets.IntInput)
    box.value = 3
    assert viewer.state == TRACES[0].steps[3].state
    click(viewer, "step", "next")
    assert box.value == 4


@every_component
@pytest.mark.parametrize("fonts", [0, 3, 4])
def test_a_component_warns_exactly_if_a_font_is_missing(kind, fonts, monkeypatch):
    monkeypatch.setattr(component, "font_faces", lambda: [{}] * fonts)
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always")
        kind()
    assert sum("has no fonts" in str(warning.message) for warning in heard) == (fonts < 4)
