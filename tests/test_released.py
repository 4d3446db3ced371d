"""What each release offered still works. Add a sample for a release; never edit one."""

import json
import pickle
from base64 import b85decode
from pathlib import Path
from zlib import decompress

import pytest
from headless import Headless
from released import command_flags, ids_on, public_signatures, shown_state, widget_parameters
from released_files import lesson_contents, recording_contents, storage_contents

import schubert_viz
from schubert_viz import Trace, read_trace, write_trace
from schubert_viz.notation.files import unpack

RELEASES = [
    json.loads(path.read_text("utf-8"))
    for path in sorted((Path(__file__).parent / "samples").glob("released-*.json"))
]


def pinned(part):
    return [
        pytest.param(*item, id=item[0])
        for release in RELEASES
        for item in release.get(part, {}).items()
    ]


def test_names_keep_their_parameters():
    now = public_signatures()
    for name, parameters in (case.values for case in pinned("signatures")):
        old, new = parameters.split(), now[name].split()
        assert [p for p in new if p in old] == old, name
        in_order = [p for p in old if not p.startswith(("keyword:", "**"))]
        assert new[: len(in_order)] == in_order, name
        assert all("=" in p or "*" in p for p in new if p not in old), name


@pytest.mark.parametrize(("command", "flags"), pinned("flags"))
def test_commands_keep_their_flags(command, flags):
    assert set(flags) <= set(command_flags()[command])


@pytest.mark.parametrize(("link", "was"), pinned("links"))
def test_a_link_from_the_middle_of_a_mode_shows_the_same(link, was):
    page = Headless(link)
    assert page.error is None
    now = shown_state(page)
    assert {name: now.get(name) for name in was["shows"]} == was["shows"]
    assert set(was["ids"].split()) <= set(ids_on(page))


def contents(value):
    if isinstance(value, Trace):
        steps = [(step.state, step.rule, type(step.highlight)) for step in value.steps]
        return value.result, steps
    return [contents(part) for part in value] if isinstance(value, tuple | list) else value


@pytest.mark.parametrize(("expression", "packed"), pinned("pickles"))
def test_a_pickle_loads(expression, packed):
    old, new = pickle.loads(decompress(b85decode(packed))), eval(expression, vars(schubert_viz))
    assert contents(old) == contents(new) == contents(pickle.loads(pickle.dumps(new)))
    if isinstance(old, Trace):
        assert "<iframe" in old._repr_mimebundle_()["text/html"]


@pytest.mark.parametrize(("expression", "text"), pinned("trace files"))
def test_a_trace_file_opens_whole(expression, text):
    assert write_trace(read_trace(text).trace) == text


@pytest.mark.parametrize(("name", "parameters"), pinned("widgets"))
def test_a_component_keeps_its_parameters(name, parameters):
    assert parameters.items() <= widget_parameters()[name].items()


@pytest.mark.parametrize(("name", "was"), pinned("lesson files"))
def test_a_lesson_file_opens_whole_and_has_the_same_answers(name, was):
    assert lesson_contents(unpack(was["file"])) == was["holds"]


@pytest.mark.parametrize(("name", "was"), pinned("recording files"))
def test_a_recording_file_opens_whole(name, was):
    assert recording_contents(unpack(was["file"]), was["holds"]["values"]) == was["holds"]


@pytest.mark.parametrize(("name", "was"), pinned("browser storage"))
def test_what_a_browser_stored_opens_whole(name, was):
    assert storage_contents(was["texts"]) == was["holds"]


@pytest.mark.parametrize(("link", "problem"), pinned("practice links"))
def test_a_practice_link_keeps_its_problems(link, problem):
    page = Headless(link)
    page.send("problem", "next")
    assert dict(page.session.link.params) == problem


def test_released_annotations_and_imports_still_run():
    from schubert_viz.widgets import Page

    assert Trace[int].__origin__ is Trace
    assert Page()._session.handle("open", "#rc?w=132")["regions"]["figure"]
