"""What a release's stored files hold, read alike by scripts/pin_release.py and by the tests."""

import json
from base64 import b64encode

from headless import Elements, Headless

from schubert_viz import read_trace
from schubert_viz.ui.core.scope import Scope
from schubert_viz.ui.lessons.place import Place


def opened_file(text):
    page = Headless()
    page.send("file", b64encode(text.encode()).decode())
    assert page.error is None
    return page


def lesson_contents(text):
    """Each step of a lesson file as the page opens it, with the right answer to its question."""
    page, steps = opened_file(text), []
    name = page.session.link.get("lesson")
    lesson = Place.of(Scope(page.session.link, page.session.workspace)).lesson
    for at, step in enumerate(lesson.steps, 1):
        page.send("lesson", f"{name} {at}")
        assert page.error is None
        keys = {key: value for key, value in step._asdict().items() if value}
        if step.ask:
            keys["right"] = str(Place.of(Scope(page.session.link, page.session.workspace)).right)
        steps.append(keys)
    return json.loads(json.dumps({"title": lesson.title, "steps": steps}))


def recording_contents(text, variables):
    """The lines that ran, what was printed, and each value that some variables took."""
    recording = read_trace(text).trace
    return {
        "lines": " ".join(str(step.line) for step in recording.steps),
        "output": recording.output,
        "error": recording.log.error,
        "values": {
            name: [repr(step.state) for step in recording.watch(name, "text").steps]
            for name in variables
        },
        "step count": opened_file(text).text("step-count"),
    }


def storage_contents(texts):
    """The lectures and the progress that a browser with these stored texts offers."""
    page = Headless(stored=texts)
    course = Elements(page.send("dialog", "lessons")["dialog"]).all
    lectures = [page.send("lecture", "file")["download"][1]]
    for _ in json.loads(texts["lecture"])["earlier"]:
        page.send("lecture", "undo")
        lectures.append(page.send("lecture", "file")["download"][1])
    starts = {e["data-value"] for e in course if e.get("data-act") == "lesson"}
    return {
        "lectures": lectures,
        "resumes at": sorted(value for value in starts if value.partition(" ")[2] not in ("", "1")),
    }
