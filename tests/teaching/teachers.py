"""What the tests of lessons share: opening a teacher's lesson, and waiting for the editor."""

from headless import Elements, Headless

from schubert_viz.notation.files import pack
from schubert_viz.notation.lessons import Lesson, write_lesson


def lesson_at(*steps, at=1, page=None):
    page = page or Headless()
    page.send("lesson", f"~{pack(write_lesson(Lesson('T', steps)))} {at}")
    assert page.error is None
    return page


def in_sheet(frame, testid):
    html = frame.get("dialog") or frame.get("refreshed") or ""
    return [e for e in Elements(html).all if e.get("data-testid") == testid]


def repeated(frame):
    """The value of the message by which the editor asks for its next slice, if it needs one."""
    for working in in_sheet(frame, "lecture-working"):
        return working["data-repeats"].removeprefix("lecture ")
    return None
