"""Records what a release offers, for tests/test_released.py to hold every later one to.

In a checkout of the release: python scripts/pin_release.py tests/samples/released-COMMIT.json
"""

import json
import pickle
import random
import sys
from base64 import b85encode
from pathlib import Path
from tempfile import TemporaryDirectory
from zlib import compress

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from headless import Headless
from released import (
    SAMPLE_VALUES,
    command_flags,
    ids_on,
    public_signatures,
    shown_state,
    widget_parameters,
)
from released_files import lesson_contents, recording_contents, storage_contents

import schubert_viz
from schubert_viz.debugging.recording.command import record_file
from schubert_viz.notation.files import pack
from schubert_viz.resources import STATIC
from schubert_viz.ui.views import VIEWS

_SAMPLES = Path(__file__).parents[1] / "tests" / "samples"
_WITHIN_A_MODE = ("move", "droop", "pick", "height", "set")
#: Between them, its functions make every sort of step and of value that a recording holds.
_PROGRAM = """
from schubert_viz import RCGraph, schubert

class Board:
    def __init__(self, cells):
        self.cells = set(cells)

def climb(w):
    graph = RCGraph.bottom(w)
    while moves := [move for move in graph.moves() if move.target[0] < move.source[0]]:
        graph = graph.apply(moves[0])
        print(graph.monomial)
    total = schubert(w)
    return graph, total

def heights(n):
    if n:
        yield from heights(n - 1)
    yield n

def gather(w):
    board, rows, seen = Board([(1, 1)]), list(range(40)), {}
    for k in heights(2):
        rows[k] = -k
        seen[k] = (k, "é", None, 0.5)
    del rows
    return seen[9]
"""
#: Each function, and the variables whose values are pinned.
_RECORDED = {"climb": ["graph", "total"], "gather": ["board", "rows", "seen", "k"]}


def middle_of(view, mode):
    """A page some way into a mode's first example."""
    page, chance = Headless(f"#{view}?mode={mode.key}"), random.Random(mode.key)
    page.send("example", next(iter(mode.examples)))
    if head := page.session.screen.playhead:
        page.send("step", str(len(head.trace) // 2))
        return page
    for _ in range(3):
        for act in _WITHIN_A_MODE:
            if targets := [e for e in page.elements if e.get("data-act") == act]:
                page.send(act, chance.choice(targets)["data-value"])
                break
    return page


def lesson_files():
    """The lessons that ship and the samples, packed, with what each holds."""
    paths = [*sorted((STATIC / "lessons").glob("*.toml")), *sorted(_SAMPLES.glob("lesson-*.toml"))]
    texts = {path.name: path.read_text("utf-8") for path in paths}
    return {name: {"file": pack(t), "holds": lesson_contents(t)} for name, t in texts.items()}


def recording_files():
    """A recording of each of the program's functions, packed, with what it holds."""
    files = {}
    with TemporaryDirectory() as folder:
        (source := Path(folder) / "program.py").write_text(_PROGRAM, "utf-8")
        for name, variables in _RECORDED.items():
            text = schubert_viz.write_trace(record_file(f"{source}:{name}", ["1432"]))
            files[name] = {"file": pack(text), "holds": recording_contents(text, variables)}
    return files


def browser_storage():
    """What the browser keeps once a lesson is begun and one lecture has replaced another."""
    page, texts = Headless("#rc?w=2413"), {}
    events = [
        ("lecture", "add"),
        ("lecture", "write 0 title Week 1"),
        ("lecture", "write 0 text Watch x_{1}."),
        ("lecture", "new"),
        ("open", "#bumpless?w=2143"),
        ("lecture", "add"),
        ("lecture", "task ask count"),
        ("lecture", "write 0 text How many are there?"),
        ("lecture", "add"),
        ("lecture", "write 1 text Is “𝔖” monic?\nSay why."),
        ("lecture", "write 1 answer yes"),
        ("lecture", "write 1 choices yes\nno"),
        ("lesson", "mitosis"),
        ("turn", "1"),
    ]
    for event in events:
        texts |= page.send(*event).get("store", {})
        assert page.error is None
    return {"a teacher": {"texts": texts, "holds": storage_contents(texts)}}


def practice_links():
    """The second problem of a set, for each mode that can be practised."""
    problems = {}
    for view, mode in VIEWS.modes():
        if mode.drill:
            page = Headless(link := f"#{view}?mode={mode.key}&practice=77&size=5")
            page.send("problem", "next")
            problems[link] = dict(page.session.link.params)
    return problems


def main(path):
    """Write the record."""
    pages = [middle_of(view, mode) for view in VIEWS.titles for mode in VIEWS[view].modes]
    values = {text: eval(text, vars(schubert_viz)) for text in SAMPLE_VALUES}
    record = {
        "signatures": public_signatures(),
        "flags": command_flags(),
        "widgets": widget_parameters(),
        "links": {p.link: {"shows": shown_state(p), "ids": " ".join(ids_on(p))} for p in pages},
        "pickles": {
            text: b85encode(compress(pickle.dumps(value))).decode()
            for text, value in values.items()
        },
        "trace files": {
            text: schubert_viz.write_trace(value)
            for text, value in values.items()
            if isinstance(value, schubert_viz.Trace)
        },
        "lesson files": lesson_files(),
        "recording files": recording_files(),
        "browser storage": browser_storage(),
        "practice links": practice_links(),
    }
    Path(path).write_text(json.dumps(record, indent=1, ensure_ascii=False) + "\n", "utf-8")


if __name__ == "__main__":
    main(sys.argv[1])
