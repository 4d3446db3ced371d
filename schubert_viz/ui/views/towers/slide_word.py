"""Sliding a word into a diagram."""

from ....engine.towers import Tower
from ....engine.towers.sliding import slide_word
from ....notation.text import numbers_text
from ...core.about import About, Paper, Topic
from ...core.fields import Lasts, Typed
from ...core.mode import Mode, Screen
from ...core.parsers import WORD_LIMIT, page_word
from ...core.scope import Scope
from ...parts.controls import button
from ...parts.stepper import play, stepper_screen, word_strip
from . import drills, quizzes
from .diagram_parts import ROTHE, step_figure, step_polynomial

WORD = Typed(
    "word",
    "the letters that slide in",
    label="Word",
    parse=page_word,
    default="43413",
    limit=f"{WORD_LIMIT:,} letters",
    write=numbers_text,
    width=11,
    lasts=Lasts.MODE,
)


def _show(scope: Scope) -> Screen:
    word = scope[WORD]
    head = play(scope, slide_word, word, Tower.of(scope.w))
    screen = stepper_screen(
        head,
        "Press ▶ or the arrow keys. The number in a cell is its slide.",
        step_figure(scope, head),
        step_polynomial(scope, head, offer=True),
        banner=word_strip("Word", word, head.step.highlight.letter),
    )
    screen.first_tools = button("Start empty", "use", "1", testid="empty")
    return screen


MODE = Mode(
    "slide",
    "Slide a word",
    "Slide a word in a letter at a time, to build its diagram and see if it is reduced.",
    _show,
    fields=[WORD, ROTHE],
    blames=WORD,
    suits=lambda w: not w.length,
    examples={
        "43413: Figure 2, with a deletion": {"w": "1", "word": "43413"},
        "121: one word for 321": {"w": "1", "word": "121"},
        "212: the other word, the same diagram": {"w": "1", "word": "212"},
        "A cell that zigzags twice": {"w": "16458237", "word": "3"},
    },
    about=About(
        Topic.SLIDING,
        "It multiplies by simple transpositions on the picture alone. From the empty diagram, a "
        "word is reduced exactly when no cell is deleted.",
        "Towers spell a reduced word. The four rules are what one letter does on meeting a "
        "tower’s letters: commute, join them, cancel, or pass by the braid relation.",
        (Paper.COSKUN_TASKIN, "section 2"),
        also="sliding algorithm reduced word tower",
    ),
    quiz=quizzes.sliding,
    drill=drills.sliding,
)
