"""Schubert calculus that you can see: the library behind the site.

The names in ``__all__`` are the public ones. Importing them loads neither Panel nor SymPy.
"""

from . import algorithms
from .engine.debugging.hunting import Counterexample, hunt_graphs, hunt_rule
from .engine.debugging.invariants import first_violation
from .engine.errors import InputError, LimitError
from .engine.permutations import Permutation
from .engine.polynomials import Polynomial, count_rc_graphs, double_schubert, schubert
from .engine.products.multiply import multiply
from .engine.rcgraphs import Move, PipeDream, RCGraph, rc_graphs
from .engine.rcgraphs.double import DoubleRCGraph
from .engine.towers import Tower
from .engine.trace import Step, Trace
from .notation.graphs import parse_rc_graph
from .notation.permutations import parse_permutation
from .notation.polynomials import parse_polynomial
from .notation.traces import read_trace, write_trace

__version__ = "0.1.0"

__all__ = [
    "Counterexample",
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
    "first_violation",
    "hunt_graphs",
    "hunt_rule",
    "multiply",
    "parse_permutation",
    "parse_polynomial",
    "parse_rc_graph",
    "rc_graphs",
    "read_trace",
    "schubert",
    "write_trace",
]
