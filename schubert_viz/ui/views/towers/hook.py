"""Inserting a hook."""

from dataclasses import replace

from ....engine.towers import Tower
from ....engine.towers.hooks import insert_hook
from ...core.about import About, Paper, Topic
from ...core.fields import Lasts, Number
from ...core.mode import Mode, Screen
from ...core.parsers import PAGE_LETTERS
from ...core.scope import Scope
from ...parts.stepper import play, stepper_screen, word_strip
from . import drills, quizzes
from .diagram_parts import ROTHE, step_figure, step_polynomial

HOOK_I = Number(
    "i",
    "the hook swaps the places i and j + 1",
    label="i =",
    default="2",
    most=PAGE_LETTERS - 1,
    lasts=Lasts.MODE,
)
HOOK_J = replace(HOOK_I, name="j", label="j =", default="4")


def _show(scope: Scope) -> Screen:
    head = play(scope, insert_hook, Tower.of(scope.w), scope[HOOK_I], scope[HOOK_J])
    marks = head.step.highlight
    return stepper_screen(
        head,
        "The hook h_{i,j} is a heel, a leg above it and a foot to its "
        "right. Compare i and j with each top slide t.",
        step_figure(scope, head),
        step_polynomial(scope, head, offer=True),
        banner=word_strip("Left after the break" if marks.word else "", marks.word, marks.letter),
    )


MODE = Mode(
    "hook",
    "Insert a hook",
    "Swap any two places, by passing a whole hook through the towers.",
    _show,
    fields=[HOOK_I, HOOK_J, ROTHE],
    blames=HOOK_J,
    examples={
        "Direct passes": {"w": "213", "i": "4", "j": "5"},
        "Broken(+), and a cover": {"w": "1423", "i": "1", "j": "2"},
        "A shrunken pass": {"w": "2341", "i": "2", "j": "4"},
        "Broken(−)": {"w": "4321", "i": "1", "j": "3"},
        "Zigzag passes": {"w": "345612", "i": "1", "j": "2"},
        "Four kinds of pass in one": {"w": "16458237", "i": "2", "j": "4"},
    },
    about=About(
        Topic.SLIDING,
        "The terms of Monk’s rule swap places that are far apart. A hook makes such a swap in "
        "one move, and shows whether it is a cover.",
        "The hook’s cells spell a word for the transposition. The five passes say what sliding "
        "them one by one would do, all at once.",
        (Paper.COSKUN_TASKIN, "section 4 and Theorem 4.1"),
        also="hook insertion transposition tower Bruhat cover",
    ),
    quiz=quizzes.hook,
    drill=drills.hook,
)
