"""Reduced words and their compatible sequences."""

from dataclasses import replace
from itertools import islice

from markupsafe import Markup

from ....draw.rcgraphs.moves import move_board
from ....draw.rcgraphs.pipes import cell_box
from ....draw.rcgraphs.wiring import crossing_name, wiring_scene
from ....draw.scene import side_by_side
from ....engine.permutations import Permutation
from ....engine.prose import letters
from ....engine.rcgraphs import RCGraph
from ....engine.rcgraphs.words import compatible_sequences
from ....engine.work import Computation
from ....notation.links import cells_text
from ...core.about import About, Paper, Topic
from ...core.common_fields import PAGE
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, pager
from ...parts.formulas import absence
from .cards import found_card, lit_polynomial
from .current_graph import (
    BOARD_ACTIONS,
    FOUND,
    GRAPH,
    SHOW,
    current_graph,
    found_graphs,
    shows_pipes,
)

_WORDS, _SEQUENCES, _PAGE_LIMIT = 6, 12, 10_000
#: A longer word is plain text, with spaces to wrap at, and not an element for each letter.
_SPELT = 100
Word = tuple[int, ...]


def _words(w: Permutation, page: int) -> Computation[list[Word]]:
    words = []
    for number, word in enumerate(islice(w.reduced_words(), page * _WORDS + 1)):
        if number >= (page - 1) * _WORDS:
            words.append(word)
        yield None
    return words


def _breakable(numbers: Word) -> Content:
    """Letters that have commas between them wrap only after a comma."""
    if len(numbers) > _SPELT:
        return ", ".join(map(str, numbers))
    *first, last = (letters(numbers) or "empty").split(",")
    if not first:
        return last
    return [tag("span", text, cls="letter") for text in (*(f"{a}," for a in first), last)]


def _row(word: Word, current: RCGraph) -> Markup:
    most = max(min(_SEQUENCES, 200 // (len(word) + 1)), 1)
    sequences = list(islice(compatible_sequences(word), most + 1))
    if word == current.word and current.compatible_sequence not in sequences[:most]:
        sequences.insert(most - 1, current.compatible_sequence)
    buttons: list[Content] = []
    for rows in sequences[:most]:
        graph = RCGraph._unchecked((i, a - i + 1) for a, i in zip(word, rows, strict=True))
        buttons.append(
            button(
                _breakable(rows),
                "pick",
                cells_text(graph.cells),
                aria_pressed=str(graph == current).lower(),
                data_hint=math(f"These rows give {graph.monomial}."),
                testid="sequence",
            )
        )
    rest = "…" if len(sequences) > most else ""
    return tag("tr", tag("th", _breakable(word), scope="row"), tag("td", buttons or "none", rest))


def _table(scope: Scope, graph: RCGraph) -> Markup:
    page = scope[replace(PAGE, most=_PAGE_LIMIT)] or 1
    job = scope.jobs.get(("words", scope.w, page), lambda: _words(scope.w, page))
    if job.value is None:
        return card("Reduced words", absence(job, "the words"), key="words")
    words = job.value[:_WORDS]
    head = tag("tr", tag("th", "word", scope="col"), tag("th", "compatible sequences", scope="col"))
    if graph.word not in words:
        words.insert(0, graph.word)
    rows = [_row(word, graph) for word in words]
    cls = "listing halves" if len(graph.word) > 8 else "listing"
    table = tag(
        "div",
        tag("table", tag("thead", head), tag("tbody", rows), cls=cls),
        cls="scroller",
        data_scrolls=True,
    )
    pages = pager("page", page, None, "words", more=len(job.value) > _WORDS)
    return card("Reduced words", table, aside=pages, key="words", testid="words")


def _show(scope: Scope) -> Screen:
    graph, found = current_graph(scope), found_graphs(scope)
    partners = [cell_box(cell, "outline heavy", when=crossing_name(cell)) for cell in graph]
    scene = move_board(graph, pipes=shows_pipes(scope)).plus(partners)
    wiring = wiring_scene(graph)
    return Screen(
        lead="Click a move, or a sequence in the table. Point at a letter to find its crossing.",
        figure=side_by_side(
            scene, wiring.scaled(min(1.2 * scene.width / wiring.width, 1)), gap=0.3
        ),
        caption=math(
            "A compatible sequence never falls, rises where the word rises, and has no entry "
            "above its letter. Each is one rc-graph (Theorem 2.1)."
        ),
        side=(_table(scope, graph), lit_polynomial(scope, graph), found_card(scope, found, graph)),
    )


MODE = Mode(
    "words",
    "Words and wiring",
    "Read each graph as a reduced word with a compatible sequence.",
    _show,
    fields=[SHOW, GRAPH, FOUND],
    actions=BOARD_ACTIONS,
    examples={
        "31254: the example of section 2": {"w": "31254"},
        "1432": {"w": "1432"},
        "15342": {"w": "15342"},
    },
    about=About(
        Topic.TERMS,
        "This is the formula of Billey, Jockusch and Stanley, from which rc-graphs come.",
        "Read the rows from the top, and each row from the right. A crossing at (i, j) is the "
        "letter i + j − 1. The letters spell a reduced word of w, and their rows are a compatible "
        "sequence.",
        (Paper.BERGERON_BILLEY, "Theorem 2.1"),
        also="pipe dream BJS wiring diagram compatible sequence reduced word",
    ),
)
