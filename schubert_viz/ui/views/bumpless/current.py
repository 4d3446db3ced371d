"""The bumpless pipe dream on the board, and those found so far, as the link holds them."""

from collections.abc import Iterator, Sequence

from ....draw.bumpless.droops import droop_value
from ....draw.bumpless.tiles import thumbnail
from ....draw.scene import Scene
from ....engine.bumpless import BumplessPipeDream
from ....engine.bumpless.droops import KINDS, PLAIN_KINDS
from ....engine.bumpless.enumeration import searching
from ....engine.errors import InputError, LimitError
from ....engine.exploring import Neighbour
from ....engine.permutations import Permutation
from ....engine.polynomials import Polynomial
from ....engine.polynomials.grothendieck import counting_dreams
from ....engine.rcgraphs import Cell, RCGraph
from ....engine.work import Computation
from ....notation.links import Link, parse_cells
from ...core.collection import Collection
from ...core.fields import Choice, Lasts
from ...core.parsers import PAGE_LETTERS
from ...core.scope import Scope


class Reduced(Collection[BumplessPipeDream]):
    """The reduced ones, joined by droops. A link holds each by its elbows."""

    noun, full_noun = "pipe dream", "bumpless pipe dream"
    is_square = True
    #: The kinds of move between them.
    kinds: Sequence[str] = PLAIN_KINDS

    def first(self, w: Permutation) -> BumplessPipeDream:
        return BumplessPipeDream.rothe(w)

    def cells(self, diagram: BumplessPipeDream) -> frozenset[Cell]:
        return diagram.elbows

    def read_cells(self, text: str) -> frozenset[Cell]:
        cells = parse_cells(text)
        if (size := max(map(max, cells), default=0)) > PAGE_LETTERS:
            raise LimitError(f"This needs {size} letters. The page takes up to {PAGE_LETTERS}.")
        return cells

    def of(self, w: Permutation, cells: frozenset[Cell]) -> BumplessPipeDream:
        dream = BumplessPipeDream.from_elbows(cells)
        if (traced := dream.permutation) != w:
            raise InputError(f"The bumpless pipe dream is one of {traced}, not of {w}.")
        if self.is_reduced:
            dream.check_reduced()
        return dream

    def permutation(self, diagram: BumplessPipeDream) -> Permutation:
        return diagram.permutation

    def after(self, diagram: BumplessPipeDream, value: str) -> BumplessPipeDream | None:
        legal = next((m for m in diagram.moves(*self.kinds) if droop_value(m) == value), None)
        return legal and diagram._after(legal)

    def searching(
        self, w: Permutation, weight: Sequence[int] | None
    ) -> Iterator[BumplessPipeDream | None]:
        return searching(w, weight, self.is_reduced)

    def thumbnail(self, diagram: BumplessPipeDream) -> Scene:
        return thumbnail(diagram)

    def neighbours(self, diagram: BumplessPipeDream) -> Iterator[Neighbour[BumplessPipeDream]]:
        for move in diagram.moves():
            yield diagram._after(move), move.kind if move.kind == "droop" else None

    def factors(self, diagram: BumplessPipeDream, double: bool) -> list[Polynomial]:
        if not double:
            return [diagram.monomial]
        return [Polynomial.x(i) - Polynomial.y(j) for i, j in sorted(diagram.blanks)]

    def opens(self, scope: Scope, value: object) -> Link | None:
        """A typed pipe dream stays in the mode, if it is one of these."""
        if isinstance(value, BumplessPipeDream) and (value.is_reduced or not self.is_reduced):
            return self.visit(scope, value).changed({"step": None})
        return None

    def opens_either(self, scope: Scope, value: object) -> Link | None:
        """The same, where both boards are shown: an rc-graph stands for its partner."""
        if isinstance(value, RCGraph):
            value = BumplessPipeDream.from_rc_graph(value)
        return self.opens(scope, value)


class Unreduced(Reduced):
    """All of them, joined by K-droops too."""

    is_reduced = False
    kinds = KINDS

    def counting(self, w: Permutation, limit: int) -> Computation[int]:
        return counting_dreams(w, limit, bumpless=True)

    def factors(self, diagram: BumplessPipeDream, double: bool) -> list[Polynomial]:
        return diagram.grothendieck_factors(double=double)


REDUCED = Reduced("b", "the elbows, if not those of the Rothe one", "found", Lasts.PERMUTATION)
UNREDUCED = Unreduced(
    "kb", "the elbows, where pipes may bump", "kfound", Lasts.SCREEN, REDUCED.field
)
SHOW = Choice(
    "show",
    "pipes, or the alternating sign matrix",
    label="Drawing",
    options={None: "Pipes", "matrix": "Matrix"},
    lasts=Lasts.VIEW,
)
