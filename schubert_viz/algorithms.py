"""The algorithms of the papers. Each returns a ``Trace``, with ``.steps`` and ``.result``."""

from .engine.products.expansion import expand_in_schubert
from .engine.rcgraphs.generation import generate_rc_graphs
from .engine.rcgraphs.grassmannian import schensted_insert
from .engine.rcgraphs.insertion import monk_insert, monk_insert_rows, monk_reverse
from .engine.rcgraphs.kohnert import kohnert
from .engine.rcgraphs.pieri import pieri_tree_column, pieri_tree_row
from .engine.towers.flying import flight, peel_corners
from .engine.towers.hooks import insert_hook
from .engine.towers.monk import tower_monk
from .engine.towers.pieri import tower_pieri_column, tower_pieri_row
from .engine.towers.sliding import slide_diagram, slide_word

__all__ = [
    "expand_in_schubert",
    "flight",
    "generate_rc_graphs",
    "insert_hook",
    "kohnert",
    "monk_insert",
    "monk_insert_rows",
    "monk_reverse",
    "peel_corners",
    "pieri_tree_column",
    "pieri_tree_row",
    "schensted_insert",
    "slide_diagram",
    "slide_word",
    "tower_monk",
    "tower_pieri_column",
    "tower_pieri_row",
]
