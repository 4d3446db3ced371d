"""Pipe dreams that need not be reduced, and the Grothendieck polynomial."""

from collections.abc import Iterator, Sequence

from markupsafe import Markup

from ....draw.rcgraphs.editing import edit_board
from ....draw.rcgraphs.nonreduced import k_move_board, k_move_value, word_board
from ....draw.rcgraphs.pipes import thumbnail
from ....draw.scene import Scene
from ....engine.errors import InputError
from ....engine.permutations import Permutation
from ....engine.polynomials import Polynomial
from ....engine.polynomials.grothendieck import counting_dreams
from ....engine.prose import counted
from ....engine.rcgraphs import Cell, PipeDream, RCGraph
from ....engine.rcgraphs.enumeration import searching_dreams
from ....engine.rcgraphs.nonreduced import changed_by, demazure_product, k_moves
from ....engine.work import Computation
from ....notation.links import Link
from ...core.about import About, Paper, Topic
from ...core.collection import Collection
from ...core.common_fields import STEP
from ...core.fields import Choice, Lasts
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.collecting import part_formula, so_far_card, whole_card
from ...parts.controls import card, facts
from ...parts.gallery import TERM, gallery_card
from ...parts.stepper import play, stepper_screen, word_strip
from ...parts.weighting import DOUBLE, Weighting
from .cards import spaced
from .current_graph import FOUND, GRAPH, SHOW, board_cells, shows_pipes
from .moves import LEAST_SIZE, edited_size, graph_typing


class PipeDreams(Collection[PipeDream]):
    """Those whose Demazure product is w, joined by ladder and K-ladder moves."""

    noun = full_noun = "pipe dream"
    is_reduced = False

    def first(self, w: Permutation) -> PipeDream:
        return PipeDream._unchecked(RCGraph.bottom(w).cells)

    def cells(self, diagram: PipeDream) -> frozenset[Cell]:
        return diagram.cells

    def read_cells(self, text: str) -> frozenset[Cell]:
        return board_cells(text)

    def of(self, w: Permutation, cells: frozenset[Cell]) -> PipeDream:
        dream = PipeDream._unchecked(cells)
        if (product := dream.demazure_product) != w:
            raise InputError(f"The pipe dream’s Demazure product is {product}, not {w}.")
        return dream

    def permutation(self, diagram: PipeDream) -> Permutation:
        return diagram.demazure_product

    def after(self, diagram: PipeDream, value: str) -> PipeDream | None:
        legal = next((move for move in k_moves(diagram) if k_move_value(move) == value), None)
        return legal and PipeDream._unchecked(diagram.cells ^ changed_by(legal))

    def searching(self, w: Permutation, weight: Sequence[int] | None) -> Iterator[PipeDream | None]:
        return searching_dreams(w, weight)

    def thumbnail(self, diagram: PipeDream) -> Scene:
        return thumbnail(diagram, bumping=True)

    def counting(self, w: Permutation, limit: int) -> Computation[int]:
        return counting_dreams(w, limit)

    def factors(self, diagram: PipeDream, double: bool) -> list[Polynomial]:
        return diagram.grothendieck_factors(double=double)


DREAMS = PipeDreams(
    "pd", "the crossings and bumps, if not those of `g`", "pfound", Lasts.SCREEN, GRAPH
)
CLICK = Choice(
    "edit",
    "whether a click moves or edits, or the word is read",
    label="A click",
    options={None: "Move", "1": "Edit", "word": "Read the word"},
    clears=[LEAST_SIZE, STEP],
    lasts=Lasts.MODE,
)


def _dream_card(dream: PipeDream, double: bool) -> Markup:
    table = facts(
        ("Demazure product", tag("span", str(dream.demazure_product), testid="one-line")),
        ("Word", tag("span", spaced(dream.word), testid="word")),
        ("Bumps", tag("span", str(len(dream.bumps)), testid="bumps")),
    )
    part = part_formula(DREAMS.factors(dream, double))
    return card("This pipe dream", part, table, cls="graph", key="graph")


def _reading(scope: Scope, dream: PipeDream, weighting: Weighting[PipeDream]) -> Screen:
    head = play(scope, demazure_product, dream)
    read, marks = head.step.state, head.step.highlight
    return stepper_screen(
        head,
        "Read the letters in turn. One that would undo a crossing is skipped.",
        word_board(read, marks, dream, pipes=shows_pipes(scope)),
        whole_card(scope, weighting, read),
        banner=word_strip("Word", dream.word, len(read) - 1 if marks.cell else None),
    )


def _caption(dream: PipeDream, found: int, total: int | None) -> str:
    if total == 1:
        return "This permutation has one pipe dream only, so nothing can move."
    if total == found:
        return f"All {found:,} pipe dreams found: they add up to the Grothendieck polynomial."
    if bumps := len(dream.bumps):
        return counted(bumps, "bump") + ", dashed, where strands meet again. Each gives −x_{i}."
    return "No two strands meet twice, so this is an rc-graph. A K-ladder move adds a bump."


def _taken_over(scope: Scope, dream: PipeDream) -> Screen:
    """The board of the other modes is no rc-graph of w, so it moves here and leaves them."""
    link, w = scope.link.changed({GRAPH.name: None}), dream.demazure_product
    said = "The strands that crossed twice now bump." if dream.bumps else ""
    found = scope[DREAMS.found_field] if w == scope.w else None
    if w != scope.w:
        link = link.changed({FOUND.name: None, TERM.name: None})
        said += f" So w is now their Demazure product, {w}. Undo goes back to {scope.w}."
    if dream.bumps and not scope.has(CLICK):
        link = link.changed({CLICK.name: 1})
    return Screen(said if dream.bumps else "", None, redirect=DREAMS.showing(link, dream, found))


def _show(scope: Scope) -> Screen:
    if scope.has(GRAPH):
        given = PipeDream._unchecked(scope[GRAPH])
        if given.bumps or given.demazure_product != scope.w:
            return _taken_over(scope, given)
    dream, found = DREAMS.current(scope), DREAMS.found(scope)
    weighting, pipes = Weighting(DREAMS, scope[DOUBLE]), shows_pipes(scope)
    if scope[CLICK] == "word":
        return _reading(scope, dream, weighting)
    if scope[CLICK]:
        lead = "Click a cell to add or remove a tile. Strands that meet again bump."
        figure = edit_board(dream, edited_size(scope, dream), pipes=pipes, bumping=True)
    else:
        lead = "Click a gold circle: L moves a tile up a ladder, and K copies it there."
        figure = k_move_board(dream, pipes=pipes)
    return Screen(
        lead=lead,
        figure=figure,
        caption=math(_caption(dream, len(found.graphs), weighting.count(scope).value)),
        side=(
            _dream_card(dream, weighting.double),
            whole_card(scope, weighting, dream, clickable=not weighting.double),
            so_far_card(scope, weighting, found, dream),
            graph_typing(dream) if scope[CLICK] else gallery_card(scope, weighting, dream, found),
        ),
    )


def _toggle(scope: Scope, value: str) -> Link | None:
    if scope[CLICK] != "1":
        return None
    before = DREAMS.current(scope)
    dream = PipeDream(before.cells ^ board_cells(value))
    return DREAMS.visit(scope, dream).changed({"n": max(edited_size(scope, before), dream.size)})


def _opens(scope: Scope, value: object) -> Link | None:
    if not isinstance(value, PipeDream):
        return None
    return DREAMS.visit(scope, PipeDream._unchecked(value.cells)).changed({STEP.name: None})


MODE = Mode(
    "grothendieck",
    "Bumps and K-ladder moves",
    "Let strands meet twice, and collect every term of the Grothendieck polynomial.",
    _show,
    fields=[CLICK, DOUBLE, SHOW, DREAMS.field, DREAMS.found_field, TERM, LEAST_SIZE],
    actions={"move": DREAMS.move, "pick": DREAMS.pick, "toggle": _toggle},
    examples={
        "132: three pipe dreams": {"w": "132"},
        "1432: eleven": {"w": "1432"},
        "2143, with two bumps": {"w": "2143", "pd": "11132231"},
        "A Demazure product, letter by letter": {"w": "1432", "pd": "1213212231", "edit": "word"},
        "1327654: 38,259 pipe dreams": {"w": "1327654"},
    },
    about=About(
        Topic.TERMS,
        "Grothendieck polynomials do for K-theory what Schubert polynomials do for cohomology. "
        "Their terms of least degree are the Schubert polynomial.",
        "A K-ladder move makes two strands meet once more. They cross only once, so w stays the "
        "same. With ladder moves, they reach every pipe dream from the bottom one.",
        (Paper.KNUTSON_MILLER, ""),
        also="non-reduced pipe dream K-theory Grothendieck Demazure Hecke product Fomin Kirillov",
    ),
    collection=DREAMS,
    opens=_opens,
)
