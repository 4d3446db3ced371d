"""Problems to practise on the board. Changing one changes the sets that classes were given."""

from ....engine.polynomials import count_rc_graphs
from ....engine.rcgraphs import RCGraph
from ....notation.links import cells_text
from ...core.dice import Dice


def few_graphs(dice: Dice, size: int) -> dict[str, object]:
    """A permutation with something to move, and an end in sight.

    In S₃ only 132 has anything to move, so in series 2 the smallest size takes from S₄ too.
    """
    least, most = size - 1, size + 2
    if dice.series > 1 and size <= 4:
        least, most = 2, 2 if size == 3 else most
    while True:
        letters = dice.between(3, 4) if dice.series > 1 and size == 3 else size
        if least <= count_rc_graphs(w := dice.permutation(letters)) <= most:
            return {"w": w}


def insertion(dice: Dice, size: int) -> dict[str, object]:
    """A graph some moves from the bottom, and a row low enough to bump."""
    graph = RCGraph.bottom(dice.permutation(size))
    for _ in range(size):
        if moves := sorted(graph.moves("ladder")):
            graph = graph.apply(dice.one_of(moves))
    r = dice.between(2, size - 1)
    row = dice.between(r - 1, r)
    return {"w": graph.permutation, "g": cells_text(graph.cells), "r": r, "i": row}
