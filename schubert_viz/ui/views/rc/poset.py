"""The poset of moves."""

from functools import partial

from ....draw.rcgraphs.moves import move_board
from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.posets import poset_screen, walk
from .cards import SINGLE
from .current_graph import BOARD_ACTIONS, FOUND, GRAPH, GRAPHS, SHOW, current_graph, shows_pipes

EXAMPLES = {
    "1432: Figure 1": {"w": "1432"},
    "15342: 10 graphs": {"w": "15342"},
    "165432: 42 graphs": {"w": "165432"},
    "126543: 84 graphs": {"w": "126543"},
    "13287654: too many to draw": {"w": "13287654"},
}


def _show(scope: Scope) -> Screen:
    board = partial(move_board, current_graph(scope), pipes=shows_pipes(scope))
    moves = {"ladder": "ladder move", "chute": "chute move only"}
    return poset_screen(scope, SINGLE, board, "bottom", moves)


MODE = Mode(
    "poset",
    "The poset of moves",
    "See all the graphs of w at once, joined by their moves.",
    _show,
    fields=[SHOW, GRAPH, FOUND],
    actions={**BOARD_ACTIONS, "walk": partial(walk, GRAPHS)},
    examples=EXAMPLES,
    about=About(
        Topic.TERMS,
        "The graphs of w are not just a set: moves put them in order, with one at the bottom "
        "and one at the top.",
        "A ladder move always raises a crossing, and so does undoing a chute move. So no run of "
        "them comes back to where it began.",
        (Paper.BERGERON_BILLEY, "section 3"),
        also="pipe dreams Hasse diagram partial order lattice",
    ),
)
