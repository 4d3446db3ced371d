"""K-droops, which reach the bumpless pipe dreams that are not reduced."""

from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.weighting import DOUBLE
from .board import board_actions, board_screen
from .current import SHOW, UNREDUCED


def _show(scope: Scope) -> Screen:
    t = "t" if scope[DOUBLE] else "x_{i}"
    rule = f"A blank gives {t}, an up elbow 1 − {t}, and a dashed bump −1."
    if scope[DOUBLE]:
        rule += " At (i, j), t = x_{i} + y_{j} − x_{i}y_{j}."
    lead = "Click a gold circle: D droops into a blank, and K onto another pipe’s elbow."
    return board_screen(scope, UNREDUCED, lead, rule)


MODE = Mode(
    "k-droops",
    "K-droops",
    "Droop one elbow onto another, and collect the Grothendieck polynomial.",
    _show,
    fields=[SHOW, DOUBLE, UNREDUCED.field, UNREDUCED.found_field],
    actions=board_actions(UNREDUCED),
    suits=lambda w: not w.avoids([2, 1, 4, 3]),
    examples={
        "2143: the smallest with a K-droop": {"w": "2143", "kb": "122331333443"},
        "2143: two pipes that meet twice": {"w": "2143", "kb": "132231333443"},
        "132: one up elbow": {"w": "132", "kb": "1221222332"},
        "21543": {"w": "21543"},
        "214365": {"w": "214365"},
    },
    about=About(
        Topic.TERMS,
        "Every alternating sign matrix is a bumpless pipe dream, once pipes may meet again. Those "
        "of w give its Grothendieck polynomial.",
        "A K-droop makes two pipes meet once more. They cross only the first time, so w stays the "
        "same. There are none unless w holds the pattern 2143.",
        (Paper.WEIGANDT, ""),
        also="BPD K-theory Grothendieck non-reduced bumpless alternating sign matrix",
    ),
    collection=UNREDUCED,
    opens=UNREDUCED.opens,
)
