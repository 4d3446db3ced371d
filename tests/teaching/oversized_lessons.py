"""Walks every task of a lesson on oversized input. test_lesson_limits.py runs it under a cap.

It prints a line of JSON for each task: what the student was told, and what the editor said.
"""

import json
import random
import resource
import sys

from headless import Headless
from teachers import in_sheet, lesson_at, repeated

from schubert_viz.notation.lessons import LessonStep
from schubert_viz.ui.lessons.asks import ASKS
from schubert_viz.ui.lessons.goals import GOALS

CAP = 2**30


def shuffled(size, seed):
    return ",".join(map(str, random.Random(seed).sample(range(1, size + 1), size)))


REPORTED = "1,3,2,11,10,9,8,7,6,5,4"
#: Its trace makes more terms than the limit, and so does its polynomial.
QUICK = [f"#polynomials?w={REPORTED}"]
SLOW = [
    f"#rc?w={REPORTED}",
    f"#rc?w={shuffled(40, 2)}",
    f"#rc?w={shuffled(40, 3)}&edit=1",
    f"#bumpless?w={shuffled(40, 4)}",
    f"#rc?w={shuffled(20, 5)}&mode=grothendieck",
    "#rc?w=13287654&mode=generate",
    "#polynomials?w=1,3,2,9,8,7,6,5,4&step=8",
    f"#towers?w={shuffled(40, 6)}&mode=read",
]
#: For each goal that takes a value, some that are large. A new goal is tried with no value.
VALUES = {
    "graph": ["top", "{(20, 20), (1, 37)}"],
    "monomial": ["x1^9 x2^7 x3^5 x39", "x40^200"],
    "permutation": [shuffled(40, 7), shuffled(300, 8)],
    "found": ["all", "100", "999999999"],
    "rule": ["done"],
    "step": ["19999"],
}
TASKS = [
    *({"ask": name} for name in ASKS),
    {"answer": "(x1 + x2 + x3 + x4)^12"},
    *({"goal": f"{name} {value}".strip()} for name in GOALS for value in VALUES.get(name, [""])),
]
LONG_ANSWER = "(x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9)^60"


def editor(page, message):
    while message:
        frame = page.send("lecture", message)
        message = repeated(frame)
    return frame


def walk(page, link, task):
    lesson_at(LessonStep("?", link, **task), page=page)
    if "goal" not in task:
        page.send("answer", LONG_ANSWER)
    page.send("answer", "!")
    told = page.text("lesson-verdict")
    frame = editor(page, "edit")
    if not in_sheet(frame, "slide"):  # The sheet came with the first of several frames.
        frame = editor(page, "refresh")
    faults = [element["text"] for element in in_sheet(frame, "slide-fault")]
    if not faults:
        assert "<section>" in editor(page, "worksheet")["download"][1]
    return {"link": link, "task": task, "told": told, "faults": faults}


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))
    shared = Headless()
    for each in TASKS:
        print(json.dumps(walk(shared, sys.argv[1], each)), flush=True)
