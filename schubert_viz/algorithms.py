"""The algorithms of the papers. Each returns a ``Trace``, with ``.steps`` and ``.result``."""

from .engine.towers.flying import flight, peel_corners
from .engine.towers.hooks import insert_hook
from .engine.towers.monk import tower_monk
from .engine.towers.pieri import tower_pieri_column, tower_pieri_row
from .engine.towers.sliding import slide_diagram, slide_word

__all__ = [
    "flight",
    "insert_hook",
    "peel_corners",
    "slide_diagram",
    "slide_word",
    "tower_monk",
    "tower_pieri_column",
    "tower_pieri_row",
]
