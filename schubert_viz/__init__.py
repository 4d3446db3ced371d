"""Schubert calculus that you can see: the library behind the site.

The names in ``__all__`` are the public ones. Importing them loads neither Panel nor SymPy.
"""

from . import algorithms
from .debugging.checks import first_violation
from .debugging.recording.recording import Recording, record
from .debugging.trace_files import read_trace, write_trace
from .engine.bumpless import BumplessPipeDream, Droop, bumpless_pipe_dreams
from .engine.chance.uniform import random_rc_graph
from .engine.debugging.hunting import Counterexample, hunt_graphs, hunt_rule
from .engine.displayed import Displayed
from .engine.errors import FixedPointWarning, InputError, LimitError
from .engine.permutations import Permutation
from .engine.polynomials import Polynomial, SchubertSum, count_rc_graphs, double_schubert, schubert
from .engine.polynomials.grothendieck import double_grothendieck, grothendieck, isobaric_difference
from .engine.polynomials.keys import key_polynomial, slide_polynomial
from .engine.products.deformed import multiply_double, multiply_quantum, quantum_schubert
from .engine.products.multiply import multiply
from .engine.puzzles import Puzzle
from .engine.rcgraphs import Move, PipeDream, RCGraph, pipe_dreams, rc_graphs
from .engine.rcgraphs.double import DoubleRCGraph
from .engine.rcgraphs.kohnert import KohnertDiagram
from .engine.tableaux import Tableau
from .engine.towers import Tower
from .engine.trace import Step, Trace
from .engine.transition.tree import stanley
from .engine.transition.wiring import Wiring
from .kinds.reading import parse_value
from .notation.graphs import parse_rc_graph
from .notation.permutations import parse_permutation
from .notation.polynomials import parse_polynomial
from .notation.readings import AmbiguityWarning, AmbiguousInputError
from .notebook import rich_forms
from .value_exports import export_file, export_text, page_link

Displayed.display = rich_forms

__version__ = "0.1.0"

__all__ = [
    "AmbiguityWarning",
    "AmbiguousInputError",
    "BumplessPipeDream",
    "Counterexample",
    "DoubleRCGraph",
    "Droop",
    "FixedPointWarning",
    "InputError",
    "KohnertDiagram",
    "LimitError",
    "Move",
    "Permutation",
    "PipeDream",
    "Polynomial",
    "Puzzle",
    "RCGraph",
    "Recording",
    "SchubertSum",
    "Step",
    "Tableau",
    "Tower",
    "Trace",
    "Wiring",
    "algorithms",
    "bumpless_pipe_dreams",
    "count_rc_graphs",
    "double_grothendieck",
    "double_schubert",
    "export_file",
    "export_text",
    "first_violation",
    "grothendieck",
    "hunt_graphs",
    "hunt_rule",
    "isobaric_difference",
    "key_polynomial",
    "multiply",
    "multiply_double",
    "multiply_quantum",
    "page_link",
    "parse_permutation",
    "parse_polynomial",
    "parse_rc_graph",
    "parse_value",
    "pipe_dreams",
    "quantum_schubert",
    "random_rc_graph",
    "rc_graphs",
    "read_trace",
    "record",
    "schubert",
    "slide_polynomial",
    "stanley",
    "write_trace",
]
