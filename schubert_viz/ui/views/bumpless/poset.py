"""The poset of droops."""

from functools import partial

from ....draw.bumpless.droops import droop_board
from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.posets import poset_screen, walk
from ...parts.weighting import DOUBLE, Weighting
from .current import REDUCED


def _show(scope: Scope) -> Screen:
    board = partial(droop_board, REDUCED.current(scope), double=scope[DOUBLE])
    weighting = Weighting(REDUCED, scope[DOUBLE])
    return poset_screen(scope, weighting, board, "Rothe", {"ladder": "droop"})


MODE = Mode(
    "poset",
    "The poset of droops",
    "See all the bumpless pipe dreams of w at once, joined by their droops.",
    _show,
    fields=[DOUBLE, REDUCED.field, REDUCED.found_field],
    actions={"droop": REDUCED.move, "pick": REDUCED.pick, "walk": partial(walk, REDUCED)},
    examples={
        "1432: five pipe dreams": {"w": "1432"},
        "2143: two at the top": {"w": "2143"},
        "15342: ten": {"w": "15342"},
        "126543: 84": {"w": "126543"},
        "1327654: too many to draw": {"w": "1327654"},
    },
    about=About(
        Topic.TERMS,
        "Droops put the bumpless pipe dreams of w in order, with the Rothe one lowest. Unlike the "
        "rc-graphs, they may have several at the top.",
        "A droop moves at least one blank to a higher row, and none to a lower one. So no run of "
        "droops comes back to where it began.",
        (Paper.LAM_LEE_SHIMOZONO, ""),
        also="BPD bumpless Hasse diagram partial order",
    ),
    collection=REDUCED,
    opens=REDUCED.opens,
)
