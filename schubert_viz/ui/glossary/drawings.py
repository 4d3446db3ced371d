"""Words for rc-graphs, towers and the other pictures."""

from ...draw.rcgraphs.kohnert import kohnert_scene
from ...draw.rcgraphs.moves import moved
from ...draw.rcgraphs.pipes import board, reading
from ...draw.scene import Scene
from ...draw.towers.diagram import tower_scene
from ...engine.exploring import Arrival
from ...engine.permutations import Permutation
from ...engine.prose import counted, sub
from ...engine.rcgraphs import RCGraph
from ...engine.rcgraphs.kohnert import KohnertDiagram
from ...engine.towers import Tower, TowerMarks
from ...engine.towers.monk import schubert_path
from ...engine.towers.tower import heights_text
from .term import EVERYWHERE, Term, modes, some, spaced

_BOARDS, _TOWERS = ("rc", "bumpless", "debug"), ("towers",)
#: The modes in which insertion and bumping are those of Monk's rule.
_INSERTING = modes("rc", "insert", "reverse", "bijection", "pieri")


def _bottom(w: Permutation) -> Scene:
    return board(RCGraph.bottom(w), len(w))


def _start(w: Permutation, kind: str) -> RCGraph:
    return RCGraph.bottom(w) if kind == "ladder" else RCGraph.top(w)


def _move_text(w: Permutation, kind: str) -> str:
    moves = _start(w, kind).moves(kind)
    if not moves:
        return f"{w} has one graph only, so nothing can move."
    end = "bottom" if kind == "ladder" else "top"
    return f"In the {end} graph of {w}, one takes {moves[0].source} to {moves[0].target}."


def _move_scene(w: Permutation, kind: str) -> Scene:
    graph = _start(w, kind)
    if not (moves := graph.moves(kind)):
        return board(graph, len(w))
    under, over = moved(Arrival(0, moves[0].source, moves[0].target))
    return board(graph, len(w), marks=under).plus(over)


def _crossing(w: Permutation) -> str:
    cell, (s, t) = min(RCGraph.bottom(w).crossings().items())
    return f"In the bottom graph of {w}, strands {s} and {t} cross at {cell}."


def _schensted(w: Permutation) -> str:
    i = w.descents[0]
    row, letter = list(w)[:i], w(i + 1)
    bumped = next(a for a in row if a > letter)
    return (
        f"Insert the letters of {w} in turn. Row 1 grows to {spaced(row)}, and then {letter} "
        f"bumps {bumped} to row 2."
    )


def _kohnert(w: Permutation) -> str:
    moves = (f"{a} to {b}" for a, b, _ in KohnertDiagram(w.diagram).moves())
    return f"From the Rothe diagram of {w}, the moves are: {some(moves)}."


def _towers(w: Permutation) -> Scene:
    return tower_scene(Tower.of(w))


def _last_top(w: Permutation) -> tuple[Tower, int]:
    diagram = Tower.of(w)
    return diagram, len(diagram.heights)


def _slide(w: Permutation) -> str:
    diagram, k = _last_top(w)
    return (
        f"In the diagram of {w}, tower {k} has height {diagram.height(k)}, so its top slide is "
        f"{k} + {diagram.height(k)} − 1 = {diagram.top_slide(k)}."
    )


def _flight(w: Permutation) -> str:
    diagram, k = _last_top(w)
    number, hook = diagram.rebuilding_hook(k)
    return f"For {w}, the top of tower {k} has flight number {number} and hook number {hook}."


def _flight_scene(w: Permutation) -> Scene:
    diagram, k = _last_top(w)
    path = diagram.flight_path((k, diagram.height(k) - 1))
    return tower_scene(diagram, TowerMarks(trail=(*path, (0, sum(path[-1]))), chosen=path[0]))


def _path(w: Permutation) -> str:
    k = w.descents[0]
    towers = [tower for tower, _ in schubert_path(Tower.of(w), k)]
    return f"For {w} and k = {k}, the path starts on slide {k} and ends under tower {towers[-1]}."


def _path_scene(w: Permutation) -> Scene:
    k, diagram = w.descents[0], Tower.of(w)
    return tower_scene(diagram, TowerMarks(trail=((0, k), *schubert_path(diagram, k))))


TERMS = [
    Term(
        "RC-graph, or pipe dream",
        "rc-graph|pipe dream|graph",
        "A pipe dream is a staircase of cells, each a crossing or a pair of elbows. It is reduced, "
        "or an rc-graph, if no two strands meet at two crossings. A crossing in row i gives x_{i}, "
        "and the monomials of the rc-graphs of w add up to its Schubert polynomial.",
        lambda w: (
            f"The bottom graph of {w} has {counted(w.length, 'crossing')}, and gives "
            f"{RCGraph.bottom(w).monomial}."
        ),
        _bottom,
        _BOARDS,
        places={"rc-graph": EVERYWHERE},
    ),
    Term(
        "Strand",
        "strand",
        "A pipe, which enters a row on the left and leaves at the top. Strand i leaves at column "
        "w(i). So the strands’ numbers, read along the top, spell w⁻¹ and not w.",
        lambda w: f"For {w}, strand 1 leaves at column {w(1)}, and the top reads {w.inverse}.",
        lambda w: _bottom(w).plus([reading(w, len(w))]),
        _BOARDS,
    ),
    Term(
        "Crossing",
        "crossing|elbow",
        "In a crossing, two strands go straight through a cell. In any other cell they make "
        "elbows, and turn away from each other. Cells are named (row, column).",
        _crossing,
        _bottom,
        _BOARDS,
    ),
    Term(
        "Ladder move",
        "ladder move|ladder",
        "A crossing with an elbow on its right climbs past rows that are crossed in both columns, "
        "to a row with elbows in both, and lands one column to the right. It is marked L, and L⁻¹ "
        "undoes it.",
        lambda w: _move_text(w, "ladder"),
        lambda w: _move_scene(w, "ladder"),
        _BOARDS,
    ),
    Term(
        "Chute move",
        "chute move|chute",
        "A crossing with an elbow under it slides left past columns that are crossed in both rows, "
        "to a column with elbows in both, and lands one row down. It is marked C, and C⁻¹ undoes "
        "it.",
        lambda w: _move_text(w, "chute"),
        lambda w: _move_scene(w, "chute"),
        _BOARDS,
    ),
    Term(
        "Bottom and top graph",
        "(?:bottom|top) (?:rc-)?graph",
        "In the bottom graph the crossings are pushed to the left, and their numbers in the rows "
        "are the code of w. In the top graph they are pushed up, and their numbers in the columns "
        "are the code of w⁻¹.",
        lambda w: f"For {w} they give {RCGraph.bottom(w).monomial} and {RCGraph.top(w).monomial}.",
        _bottom,
        EVERYWHERE,
    ),
    Term(
        "Compatible sequence",
        "compatible sequence",
        "Numbers to go with a reduced word. They never fall, they rise where the word rises, and "
        "none is larger than its letter. They are the rows of an rc-graph’s crossings.",
        lambda w: (
            f"{w} has the word {spaced(RCGraph.bottom(w).word)}, and "
            f"{spaced(RCGraph.bottom(w).compatible_sequence)} is compatible with it."
        ),
        _bottom,
    ),
    Term(
        "Poset",
        "poset",
        "A set in which some things lie above others. Here a graph lies above those from which "
        "ladder moves, or undone chute moves, reach it. A bumpless pipe dream lies above those "
        "from which droops reach it.",
        lambda w: (
            f"The bottom graph of {w} has "
            f"{counted(len(RCGraph.bottom(w).moves('ladder')), 'ladder move')} up from it."
        ),
    ),
    Term(
        "Insertion",
        "insertion path|(?:monk|reverse) insertion|insertion|bump(?:ed|ing)?",
        "Monk insertion adds one crossing to a graph. If two strands then cross twice, the older "
        "crossing is bumped: it is taken out, and another is added further left in its row. That "
        "may bump one in turn. The insertion path lists the cells that change.",
        lambda w: (
            f"Inserting in row 1 takes the term {RCGraph.bottom(w).monomial} of {w} to x₁ "
            "times it, in a graph of a cover."
        ),
        views=("rc",),
        places={"insertion|bump(?:ed|ing)?": _INSERTING},
        home="rc/insert",
    ),
    Term(
        "Schensted insertion",
        "schensted(?:’s)? (?:row )?insertion|row insertion|bump(?:ed|ing)?",
        "Adding a letter to row 1 of a tableau. If no letter there is larger, it ends the row. "
        "Otherwise it takes the place of the first larger letter, and bumps it: that letter is "
        "added to the next row in the same way.",
        _schensted,
        views=("rc",),
        symbols="RSK",
        places={"bump(?:ed|ing)?": ("rc/schensted",)},
        home="rc/schensted",
    ),
    Term(
        "Kohnert move",
        "kohnert move|kohnert diagram",
        "The last cell of a row goes up to the nearest empty place above it. The Kohnert "
        "diagrams of w are all those that such moves make from its Rothe diagram.",
        _kohnert,
        lambda w: kohnert_scene(KohnertDiagram(w.diagram), len(w)),
    ),
    Term(
        "Tower diagram",
        "tower diagram|tower",
        "Towers of cells, side by side. Tower k has a cell for each letter larger than k that "
        "stands before it in w.",
        lambda w: f"The heights for {w} are {heights_text(Tower.of(w))}.",
        _towers,
        ("towers", "debug"),
        places={"tower diagram": EVERYWHERE},
    ),
    Term(
        "Slide",
        "top slide|slide",
        "A slide is a diagonal, and to slide the letter i in is to send a cell down slide i. The "
        "cell at height h in tower k, from h = 0, lies on slide k + h. A tower’s top slide is "
        "that of its top cell, or k − 1 if it is empty.",
        _slide,
        _towers,
        _TOWERS,
    ),
    Term(
        "Flight",
        "flight number|hook number|flight path|flight",
        "A path from a spot back to the axis. Each step goes west if there is a cell there, and "
        "otherwise north-west. The flight number i is the slide on which it ends. If a top cell is "
        "taken away, the hook h_{i,j} puts it back, and j is its hook number.",
        _flight,
        _flight_scene,
        _TOWERS,
    ),
    Term(
        "Corner",
        "corner",
        "A top cell that one letter, sliding in, could have put there. Its flight passes through "
        "no other top cell.",
        lambda w: (
            f"The diagram of {w} has a corner on "
            f"{some(f'tower {k}' for k, _ in Tower.of(w).corners)}."
        ),
        _towers,
        _TOWERS,
    ),
    Term(
        "Hook",
        "hook|heel|leg|foot",
        "The cells that swap places i and j + 1, written h_{i,j}. Its heel is on slide i. Its leg "
        "goes up from there to slide j, and its foot goes right to slide j.",
        lambda w: f"h{sub(1, 2)} has three cells, and takes {w} to {w.swap(1, 3)}.",
        lambda w: tower_scene(Tower.of(w), TowerMarks(moving=((0, 1), (0, 2), (1, 1)))),
        _TOWERS,
    ),
    Term(
        "Schubert path",
        "schubert path|critical cell|critical|essential",
        "The path from slide k that goes east from a cell, and south-east from an empty spot. Some "
        "of its empty spots are called critical cells, and essential if they rest on a tower or "
        "the ground. Each term of Monk’s rule fills one tower up to a critical cell, or higher.",
        _path,
        _path_scene,
        _TOWERS,
    ),
    Term(
        "Invariant",
        "invariant",
        "Something that must be true at every step of a correct algorithm. The first step at which "
        "it fails is the place to look.",
        lambda w: (
            f"Moves keep the permutation, so every step from a graph of {w} must give one too."
        ),
        views=("debug",),
    ),
    Term(
        "Counterexample",
        "counterexample",
        "An input on which your code and the engine disagree. Hunt looks for the smallest.",
        lambda w: (
            f"Each graph of {w} has {counted(w.length, 'crossing')}. If your code gives one with "
            f"another number, then {w} is a counterexample."
        ),
        views=("debug",),
    ),
]
