"""The board on which a click toggles a crossing."""

from ...engine.rcgraphs import PipeDream
from ...notation.links import cells_text
from ..scene import Hotspot, Scene
from .pipes import board, cell_box, reading, staircase


def edit_board(dream: PipeDream, size: int, *, pipes: bool = True, bumping: bool = False) -> Scene:
    """Every cell is a target. Unless ``bumping``, two strands that cross twice stand out."""
    twice = None if bumping else next(iter(dream.double_crossings()), None)
    targets = []
    for cell in staircase(size):
        hint = f"Remove the crossing at {cell}." if cell in dream else f"Add a crossing at {cell}."
        spot = Hotspot(hint, "toggle", cells_text([cell]), testid="cell")
        targets.append(cell_box(cell, "hit", hotspot=spot))
    marks = [cell_box(cell, "removed") for cell in twice.cells] if twice else []
    focus = twice.strands if twice else ()
    w = dream.demazure_product if bumping else dream.permutation
    # Strands that cross twice spell some other permutation, which must not be called w.
    spelt = [reading(w, max(size, dream.size))] if pipes and not twice else []
    scene = board(dream, size, pipes=pipes, marks=marks, focus=focus, bumping=bumping)
    return scene.plus([*spelt, *targets])
