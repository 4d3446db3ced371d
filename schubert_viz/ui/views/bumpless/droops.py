"""The first mode: click droops."""

from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.gallery import TERM
from ...parts.weighting import DOUBLE
from .board import board_actions, board_screen
from .current import REDUCED, SHOW


def _show(scope: Scope) -> Screen:
    gives = "(i, j) gives x_{i} − y_{j}" if scope[DOUBLE] else "in row i gives x_{i}"
    return board_screen(
        scope,
        REDUCED,
        "Click a gold circle: at D an elbow droops into a blank, and at D⁻¹ it rises again.",
        f"The right side spells w; a blank {gives}.",
    )


MODE = Mode(
    "droops",
    "Droop moves",
    "Droop the pipes of a bumpless pipe dream, and collect every term of the polynomial.",
    _show,
    fields=[SHOW, DOUBLE, REDUCED.field, REDUCED.found_field, TERM],
    actions=board_actions(REDUCED),
    examples={
        "1432: five pipe dreams": {"w": "1432"},
        "2143: two droops into one blank": {"w": "2143"},
        "132: the first matrix with a −1": {"w": "132", "b": "1221222332", "show": "matrix"},
        "2143, in x and y": {"w": "2143", "double": "1"},
        "13524: a Schur polynomial": {"w": "13524"},
        "1327654: 660 pipe dreams": {"w": "1327654"},
    },
    about=About(
        Topic.TERMS,
        "They give the Schubert polynomial as rc-graphs do, but start from the Rothe diagram, and "
        "each is an alternating sign matrix.",
        "A droop reroutes one pipe round a rectangle that has no other elbow, so the same pipes "
        "cross and w stays the same. Droops from the Rothe pipe dream reach every reduced one.",
        (Paper.LAM_LEE_SHIMOZONO, ""),
        also="BPD bumpless pipe dream undroop alternating sign matrix ASM six-vertex Rothe",
    ),
    collection=REDUCED,
    opens=REDUCED.opens,
)
