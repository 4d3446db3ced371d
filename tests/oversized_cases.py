"""The oversized arguments for each public function and method. ``oversized.py`` tries them.

A method is tried on each of its class's ``RECEIVERS``, and its arguments may name that as ``it``.
"""

import random
import tempfile
from importlib import import_module
from itertools import count, repeat
from pathlib import Path

import schubert_viz
from schubert_viz import BumplessPipeDream, Permutation, Polynomial, RCGraph, Step, Tower, Trace


def shuffled(n, seed=0):
    return Permutation(random.Random(f"{n} {seed}").sample(range(1, n + 1), n))


def _spin(rounds):
    line = []
    for k in range(rounds):
        line = [k] * 500_000
    return line


def namespace():
    """The names that a case may use. ``Wn`` is a seeded random permutation of n letters."""
    x = Polynomial.x
    names = {name: getattr(schubert_viz, name) for name in schubert_viz.__all__}
    names |= {f"W{n}": shuffled(n) for n in (12, 20, 40, 400, 5000, 100_000)}
    return names | {
        "BIG": 10**9,
        "count": count,
        "repeat": repeat,
        "shuffled": shuffled,
        "sympy": lambda text: import_module("sympy").sympify(text),
        "spin": _spin,
        "x": x,
        "s": lambda k: Permutation.from_word([k]),
        "longest": lambda n: Permutation(range(n, 0, -1)),
        # Its transition has a pivot in every place.
        "pivots": lambda n: Permutation([*range(n, 0, -1), n + 2, n + 1]),
        "linear": lambda n: Polynomial.sum(map(x, range(1, n + 1))),
        "G40": RCGraph.bottom(names["W40"]),
        "G400": RCGraph.bottom(names["W400"]),
        "B400": BumplessPipeDream.rothe(names["W400"]),
        "B5000": BumplessPipeDream.rothe(names["W5000"]),
        "T400": Tower.of(names["W400"]),
        "P": schubert_viz.schubert([1, 3, 2, 8, 7, 6, 5, 4]),
        "LONG": Trace((Step(names["W400"], "", "a step"),) * 50_000, 0),
        "FILE": Path(tempfile.gettempdir()) / "schubert-viz-oversized.svg",
    }


#: The faults that some of the input below really has. Any other ``InputError`` fails the test.
INVALID = (
    "is not one of this library’s values", "has no form in", "values of x", "No ladder move",
    "No chute move", "No inverse", "No move of kind", "No droop", "No undroop", "is empty, so",
    "is not reduced", "overlaps", "does not fit", "is not a whole number", "need separators",
    "is not part of an rc-graph",
)  # fmt: skip

FAR, ENDLESS = "[(10_000, 10_000)]", "repeat((1, 1))"
RECEIVERS = {
    "Permutation": ["W400", "W100000"],
    "Polynomial": ["P", "(x(1) ** BIG)", "x(100_000)"],
    "SchubertSum": ["SchubertSum({shuffled(400, k): P for k in range(3)})"],
    "PipeDream": [f"PipeDream({FAR})"],
    "RCGraph": ["G400"],
    "DoubleRCGraph": ["DoubleRCGraph(G400, [])", f"DoubleRCGraph([], {FAR})"],
    "KohnertDiagram": ["KohnertDiagram(W400.diagram)", f"KohnertDiagram({FAR})"],
    "BumplessPipeDream": ["BumplessPipeDream.rothe(s(200))", "B5000"],
    "Tower": ["T400", "Tower([10_000] * 10_000)"],
    "Tableau": ["Tableau([[1] * 300] * 300)"],
    "Wiring": ["Wiring([10_000] * 10_000)"],
    "Puzzle": ["Puzzle('01' * 10, '10' * 10)"],
    "Trace": ["Trace(LONG.steps[:20], W100000)"],
    "Step": ["Step(G400, '', '')"],
    "Recording": ["record(spin, 5)"],
    "Move": ["Move('ladder', (BIG, 1), (1, BIG))"],
    "Droop": ["Droop('droop', (1, 1), (BIG, BIG))"],
    "Counterexample": ["Counterexample((W400,), {G400: 1}, {})"],
}

CELL, TRIANGLE = ["(9999, 9999)", "(BIG, 1)"], "it.triangle(BIG)"
PATTERNS = ["W20", "range(1, BIG)", "[1, 2, 3], BIG"]
#: By "Class.method", or by the name alone for every class.
METHOD_ARGUMENTS = {
    **{name: ["it"] for name in ("__eq__", "__ne__", "__lt__", "__le__", "__gt__", "__ge__")},
    "__contains__": ["(BIG, BIG)"],
    "Permutation.__call__": ["BIG"],
    "Permutation.__mul__": ["it"],
    "Permutation.__pow__": ["BIG ** 100"],
    "Permutation.all": ["10_000", "BIG"],
    "Permutation.from_code": ["[BIG]", "[10**5000]", "repeat(1)", "[1] * 1_000_000"],
    "Permutation.from_word": ["[BIG]", "repeat(1)"],
    "Permutation.from_cycles": ["[(1, BIG)]", "[repeat(1)]"],
    "Permutation.avoids": PATTERNS[1:],
    "Permutation.has_pattern": ["W5000", "[1, 2, 3], 10_000"],
    "Permutation.occurrences": PATTERNS[:1],
    "Permutation.bruhat_le": ["longest(len(it))"],
    "Permutation.weak_le": ["it"],
    "Permutation.cover_swaps": ["BIG", "100_000"],
    "Permutation.covers": ["100_000"],
    "Permutation.padded": ["BIG"],
    "Permutation.swap": ["1, BIG"],
    **{f"Polynomial.__{name}__": ["it"] for name in ("add", "radd", "sub", "rsub")},
    "Polynomial.__mul__": ["it.shifted(1000)"],
    "Polynomial.__rmul__": ["1 << BIG // 10"],
    "Polynomial.__pow__": ["100_000"],
    "Polynomial.__call__": ["*[BIG ** 10_000] * 7"],
    "Polynomial.abridged": ["terms=BIG"],
    "Polynomial.coefficient": ["[BIG] * 100_000"],
    "Polynomial.divided_difference": ["1", "BIG"],
    "Polynomial.divided_differences": ["repeat(1)"],
    "Polynomial.from_sympy": ["sympy('(x1 + x2 + x3 + x4)**999')", "sympy('x1**1000000000')"],
    "Polynomial.head": ["BIG"],
    "Polynomial.monomial": ["repeat(1)", "[BIG] * 1000, (), 10**5000"],
    "Polynomial.position": ["((BIG,), ())"],
    "Polynomial.shifted": ["BIG", "1_000_000"],
    "Polynomial.substitute": ["x1=linear(1000)"],
    "Polynomial.sum": ["map(x, count(1))"],
    "Polynomial.swap": ["BIG", "1_000_000"],
    "Polynomial.text": [""],
    "Polynomial.truncated": ["BIG"],
    "Polynomial.x": ["BIG"],
    "Polynomial.y": ["BIG"],
    "SchubertSum.__contains__": ["W100000"],
    "SchubertSum.__getitem__": ["shuffled(400)"],
    "SchubertSum.__delitem__": ["shuffled(400)"],
    "SchubertSum.__setitem__": ["range(1, BIG), 1"],
    "SchubertSum.get": ["range(1, BIG)"],
    "SchubertSum.head": ["BIG"],
    "SchubertSum.pop": ["W100000, 0"],
    "SchubertSum.setdefault": ["W100000, 0"],
    "SchubertSum.symbol": ["W100000"],
    "SchubertSum.update": ["repeat((W400, 1))"],
    "grothendieck_factors": ["BIG, double=True"],
    "grothendieck_weight": ["BIG ** 1000"],
    "PipeDream.grothendieck_weight": ["double=True"],
    "PipeDream.elbows": ["1, BIG", "1"],
    "PipeDream.strand": ["10_000", "BIG"],
    "moves": [""],
    "apply": ["Move('ladder', (9999, 1), (BIG, 2))"],
    "BumplessPipeDream.apply": ["Droop('droop', (1, 1), (BIG, BIG))"],
    **dict.fromkeys(("ladder", "chute", "inverse_ladder", "inverse_chute", "undroop"), CELL),
    **{name: ["W400", "W5000", "s(50_000)"] for name in ("bottom", "top", "rothe", "of")},
    "RCGraph.from_word": ["range(BIG, 0, -1), range(1, BIG + 1)"],
    "RCGraph.lowered": ["1", "BIG"],
    "RCGraph.raised": ["1", "BIG"],
    "BumplessPipeDream.droop": ["(1, 1), (9999, 9999)"],
    "BumplessPipeDream.from_elbows": [FAR, ENDLESS],
    "BumplessPipeDream.from_matrix": ["repeat([0])", "[repeat(0)]"],
    "BumplessPipeDream.from_rc_graph": ["RCGraph.bottom(shuffled(600))", FAR],
    "BumplessPipeDream.pipes": ["", "BIG"],
    "BumplessPipeDream.tiles": ["", "BIG"],
    "Tower.flight_number": CELL,
    "Tower.flight_path": CELL,
    **{
        f"Tower.{name}": ["300", "BIG"]
        for name in ("height", "hook_cells", "index", "raised", "rebuilding_hook", "top_slide")
    },
    "Puzzle.triangle": ["BIG"],
    **{
        f"Puzzle.{name}": [TRIANGLE]
        for name in ("__contains__", "__getitem__", "fitting", "lifted")
    },
    **{f"Puzzle.{name}": [f"{TRIANGLE}, 'u'"] for name in ("covered", "fault", "placed")},
    "Puzzle.wanted": [f"{TRIANGLE}, 0"],
    "Recording.watch": ["'line'"],
}

LARGE = ["W5000", "pivots(20_000)"]
#: With its default limit, a recursion takes some seconds to refuse most permutations.
RECURSIVE = ["W20, limit=500_000", "W100000, limit=4_000_000", "pivots(20_000)"]
TEXTS = ["'1,' * 1_000_000", "'(' * 19_000", "'9' * 19_000"]
VALUES = ["W5000", "G400", "B400", "T400", f"PipeDream({FAR})", "x(100_000)"]
LISTINGS = ["W5000", "s(9999)", "W20, repeat(0)"]
#: For each function, class and algorithm.
ARGUMENTS = {
    **{
        name: ["'x' * 10_000_000"]
        for name in (
            "AmbiguityWarning", "AmbiguousInputError", "FixedPointWarning", "InputError",
            "LimitError",
        )
    },
    "BumplessPipeDream": ["'r' * 10_000_000", "repeat('r')", "['.' * 5000] * 5000"],
    "Counterexample": ["(W100000,), {}, {}"],
    "DoubleRCGraph": ["[(BIG, 1)], []", f"{FAR}, []"],
    "Droop": ["'droop', (1, 1), (BIG, BIG)"],
    "KohnertDiagram": ["[(BIG, 1)]"],
    "Move": ["'ladder', (BIG, 1), (1, BIG)"],
    "Permutation": ["count(1)", "{BIG: 1}", "[10**5000]"],
    "PipeDream": [ENDLESS, "[(BIG, 1)]"],
    "Polynomial": ["10**5000", "{range(BIG): 1}"],
    "Puzzle": ["'0' * 10_000, '0' * 10_000"],
    "RCGraph": [FAR, "[(1, BIG)]"],
    "Recording": ["(it := record(spin, 5)).log, it.chunks * 1000, 'x' * 1_000_000"],
    "SchubertSum": ["repeat((W400, 1))"],
    "Step": ["W100000, '', ''"],
    "Tableau": ["repeat([1] * 1000)", "[repeat(1)]", "[[BIG]]"],
    "Tower": ["repeat(1)", "[BIG]"],
    "Trace": ["LONG.steps, W100000"],
    "Wiring": ["repeat(1)", "[BIG]"],
    "bumpless_pipe_dreams": [*LISTINGS, "shuffled(200)", "shuffled(200), shuffled(200).code"],
    "rc_graphs": [*LISTINGS, "W400", "W400, W400.code", "W400, [W400.length]"],
    "pipe_dreams": [*LISTINGS, "W400", "W40, [30] * 30"],
    "count_rc_graphs": ["W100000", *RECURSIVE],
    "random_rc_graph": [*RECURSIVE, "longest(400)"],
    "schubert": [
        "shuffled(20, 1)", "Permutation.from_code([0] * 9 + [20])", *RECURSIVE,
        "[1, 3, 2, 11, 10, 9, 8, 7, 6, 5, 4], limit=6_000_000",
    ],
    "double_schubert": ["longest(40)", *RECURSIVE],
    "grothendieck": ["Permutation.from_word([39])", "s(12), 10**100_000", *RECURSIVE],
    "double_grothendieck": ["longest(40)", *RECURSIVE],
    "quantum_schubert": ["W12, limit=4_000_000", "s(200)", "W400"],
    "stanley": RECURSIVE,
    "isobaric_difference": ["x(1) ** BIG, 1", "P, BIG", "P, 1_000_000"],
    "key_polynomial": ["range(30), limit=100_000", "[0] * 9999 + [1], limit=100_000", "repeat(1)"],
    "slide_polynomial": ["[0] * 30 + [9000]", "[0] * 100_000 + [1]", "repeat(1)"],
    "multiply": [
        "W12, W20, limit=10_000_000", "W400, W400, limit=10_000_000",
        "W5000, s(99), limit=10_000_000",
    ],
    "multiply_double": ["W12, W12, limit=4_000_000", "W400, W400"],
    "multiply_quantum": ["W20, W20, limit=4_000_000", "[2, 1], [2, 1], BIG", "W400, W400"],
    "export_text": [f"{v}, '{form}'" for v in VALUES for form in ("latex", "svg", "trace")],
    "export_file": ["G400, FILE"],
    "page_link": VALUES,
    "write_trace": ["LONG"],
    "read_trace": ["'1 2\\n' * 2_000_000", "'{\"graph\": ' + '[' * 50_000"],
    "first_violation": ["LONG.steps, ['permutation']", "[Step(G400, '', '')] * 2, ['move']"],
    "hunt_graphs": ["rc_graphs, BIG", "lambda w: repeat([]), 9"],
    "hunt_rule": ["multiply, BIG", "lambda w: repeat(w), 9, W400"],
    "record": ["lambda line: line + line, [0] * 5_000_000"],
    "parse_permutation": [*TEXTS, "'s1000000000'"],
    "parse_polynomial": [*TEXTS, "'(x1+x2+x3)^999'", "'x1000000000'"],
    "parse_rc_graph": [*TEXTS, "'{(1000000000, 1)}'"],
    "parse_value": [*TEXTS, "'(x1+x2+x3)^999'"],
    "amato": ["W5000, [1, 4, 2, 3]"],
    "bruhat_recursion": ["W5000"],
    "count_subspaces": ["BIG // 2, BIG"],
    "demazure_product": ["G400", FAR],
    "divided_differences": ["W20", *LARGE, "[2, 1], None, 10_000", "[2, 1], range(1, BIG)"],
    "double_monk": ["[2, 1], 10_000", "[2, 1], BIG"],
    "down_stair": ["W12, True", *LARGE],
    "up_stair": ["W20", "W12, True", *LARGE],
    "e_operator": ["W400", "W5000", "[2, 1], n=10_000"],
    "expand_in_schubert": ["x(1) ** BIG", "x(10) ** 20", "x(2) ** 5000"],
    "expand_over_symmetric": ["x(1) ** BIG, 2", "P * x(1) ** 50, 8", "P, BIG"],
    "flight": ["T400", "[10_000] * 10_000"],
    "generate_rc_graphs": ["shuffled(100)", "W5000"],
    "grassmannian_product": ["[BIG], [1], 1, 2", "[1], [1], 1, BIG"],
    "insert_hook": ["T400, 1, 10_000", "[], 1, BIG"],
    "kohnert": ["shuffled(100)", "W5000"],
    "linear_monk": ["[2, 1], x(1_000_000)"],
    "little_bump": ["G40.word", "repeat(1)"],
    "littlewood_richardson": ["range(13, 0, -1), range(13, 0, -1)", "repeat(1), []"],
    "mitosis": ["W40", "W400", *LARGE, "longest(5000)"],
    "monk_insert": ["G400, 200, 200", f"{FAR}, 10_000, 10_000"],
    "monk_insert_rows": ["G40, 20, [20] * 6000", "[], 1, repeat(1)"],
    "monk_inside": ["W400, 1, 400", "[2, 1], BIG, 8"],
    "monk_reverse": ["G400, k := W400.descents[9], k, k + 1", "[(1, 9999)], 9999, 9999, 10_000"],
    "peel_corners": ["T400", "[1] * 9000"],
    "pieri_tree_column": ["W40, 20, 20", "[], BIG, BIG"],
    "pieri_tree_row": ["W40, 20, 20", "W5000, 2500, 2"],
    "tower_pieri_column": ["W40, 20, 20", "[2, 1], 10_000, 10_000"],
    "tower_pieri_row": ["W40, 20, 20", "[], 1, BIG"],
    "pop": ["B400", "B5000"],
    "push": ["G400", "[(1, 1000)]"],
    "puzzles": ["[10_000], [1]", "[1], [1], 1, BIG"],
    "quantum_monk": ["[2, 1], 10_000"],
    "reduction": ["BIG, 1"],
    "schensted_insert": ["RCGraph.bottom(Permutation.from_code([99] * 99)), 99, 99", "[], 9999, 9"],
    "slide_diagram": ["T400, T400", "[10_000] * 10_000, []"],
    "slide_word": ["[10_000] * 3", "repeat(1)"],
    "tower_monk": ["W5000, 2500", "[2, 1], 10_000"],
    "transition_tree": LARGE,
}  # fmt: skip
