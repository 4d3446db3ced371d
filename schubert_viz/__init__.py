"""Schubert calculus that you can see: the library behind the site.

The names in ``__all__`` are the public ones. Importing them loads neither Panel nor SymPy.
"""

from . import algorithms
from .engine.errors import InputError, LimitError
from .engine.permutations import Permutation
from .engine.polynomials import Polynomial, count_rc_graphs, double_schubert, schubert
from .engine.products.multiply import multiply
from .engine.rcgraphs import Move, PipeDream, RCGraph, rc_graphs
from .engine.rcgraphs.double import DoubleRCGraph
from .engine.towers import Tower
from .engine.trace import Step, Trace
from .notation.permutations import parse_permutation
from .notation.polynomials import parse_polynomial

__version__ = "0.1.0"

__all__ = [
    "DoubleRCGraph",
    "InputError",
    "LimitError",
    "Move",
    "Permutation",
    "PipeDream",
    "Polynomial",
    "RCGraph",
    "Step",
    "Tower",
    "Trace",
    "algorithms",
    "count_rc_graphs",
    "double_schubert",
    "multiply",
    "parse_permutation",
    "parse_polynomial",
    "rc_graphs",
    "schubert",
]
