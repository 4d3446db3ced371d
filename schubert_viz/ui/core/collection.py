"""The diagrams of a permutation that moves join: the one on the board, and those found so far."""

from abc import ABC, abstractmethod
from collections import OrderedDict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import ClassVar, Generic

from ...draw.charts import PosetLook
from ...draw.scene import Scene
from ...engine.errors import InputError, LimitError
from ...engine.exploring import D, Neighbour
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial, counting
from ...engine.rcgraphs import Cell
from ...engine.work import Computation
from ...notation.links import Link, cells_text
from .fields import Lasts, Relative, Typed, blaming
from .scope import Scope

#: The most found diagrams that a link keeps.
FOUND_LIMIT = 2_000
#: How many lists are remembered, so that a click does not check every diagram again.
_REMEMBERED = 8


@dataclass(frozen=True)
class Found(Generic[D]):
    """Diagrams in the order of their finding, and their link text.

    The text has one entry for each, after a dot: the cells in which it differs from the one
    before it, the first from the empty board. A ladder move therefore costs five characters.
    """

    graphs: Mapping[D, None] = field(default_factory=dict)
    text: str = ""


class Collection(ABC, Generic[D]):
    """One sort of diagram. The gallery, the sum so far, the poset and lessons' goals follow."""

    #: What a sentence calls one: for short, and in full.
    noun: ClassVar[str]
    full_noun: ClassVar[str]
    #: Whether they give the Schubert polynomial, and not the Grothendieck one.
    is_reduced: ClassVar[bool] = True
    #: Whether a picture fills its square, and so leaves no corner for its monomial.
    is_square: ClassVar[bool] = False

    def __init__(
        self,
        name: str,
        meaning: str,
        found_name: str,
        lasts: Lasts,
        starts_from: Typed[frozenset[Cell]] | None = None,
    ) -> None:
        self.field = Typed(
            name, meaning, parse=self.read_cells, lasts=lasts, starts_from=starts_from
        )
        #: The fields that can give the board. The first that a link has is taken.
        self._boards = [self.field, starts_from] if starts_from else [self.field]
        self.found_field = Relative(
            found_name,
            f"the {self.noun}s found, between dots, each as the cells in which it differs from "
            "the one before",
            parse=lambda scope, text: self._parse_found(scope.w, text),
            limit=f"{FOUND_LIMIT:,} {self.noun}s",
            lasts=lasts,
            is_work=True,
        )
        self._recent: OrderedDict[tuple[Permutation, str], Found[D]] = OrderedDict()

    @abstractmethod
    def first(self, w: Permutation) -> D:
        """The one on the board unless the link gives another."""

    @abstractmethod
    def cells(self, diagram: D) -> frozenset[Cell]:
        """The cells that fix it, which a link holds."""

    @abstractmethod
    def read_cells(self, text: str) -> frozenset[Cell]:
        """Cells from a link, all of them on the largest board."""

    @abstractmethod
    def of(self, w: Permutation, cells: frozenset[Cell]) -> D:
        """The one with these cells, which must be one of ``w``."""

    @abstractmethod
    def permutation(self, diagram: D) -> Permutation:
        """The permutation to whose polynomial it adds."""

    @abstractmethod
    def after(self, diagram: D, value: str) -> D | None:
        """Where the move that sends ``value`` leads, if it is legal."""

    @abstractmethod
    def searching(self, w: Permutation, weight: Sequence[int] | None) -> Iterator[D | None]:
        """All of them, or those with one monomial, with None at each dead end."""

    @abstractmethod
    def thumbnail(self, diagram: D) -> Scene:
        """A small picture."""

    def counting(self, w: Permutation, limit: int) -> Computation[int]:
        """How many there are."""
        return counting(w, limit)

    def neighbours(self, diagram: D) -> Iterable[Neighbour[D]]:
        """Its place in the poset."""
        return ()

    def factors(self, diagram: D, double: bool) -> list[Polynomial]:
        """Their product is its part of the polynomial."""
        return [diagram.monomial]

    def look(self) -> PosetLook[D]:
        """How the poset shows them."""
        return PosetLook(self.full_noun, self.thumbnail, self.text)

    def text(self, diagram: D) -> str:
        """It, as a link holds it."""
        return cells_text(self.cells(diagram))

    def current(self, scope: Scope) -> D:
        """The one on the board."""
        for board in filter(scope.has, self._boards):
            with blaming(board.name):
                return self.of(scope.w, scope[board])
        return self.first(scope.w)

    def plus(self, found: Found[D], *diagrams: D) -> Found[D]:
        """``found`` with these as well, while there is room."""
        new = [diagram for diagram in dict.fromkeys(diagrams) if diagram not in found.graphs]
        new = new[: FOUND_LIMIT - len(found.graphs)]
        if not new:
            return found
        last = self.cells([*found.graphs][-1]) if found.graphs else frozenset()
        entries = [found.text] if found.graphs else []
        for cells in map(self.cells, new):
            entries.append(cells_text(cells ^ last))
            last = cells
        return Found({**found.graphs, **dict.fromkeys(new)}, ".".join(entries))

    def _remember(self, w: Permutation, found: Found[D]) -> Found[D]:
        self._recent[w, found.text] = found
        while len(self._recent) > _REMEMBERED:
            self._recent.popitem(last=False)
        return found

    def _parse_found(self, w: Permutation, text: str) -> Found[D]:
        if known := self._recent.get((w, text)):
            return known
        entries = text.split(".") if text else []
        if len(entries) > FOUND_LIMIT:
            raise LimitError(
                f"It lists {len(entries):,} {self.noun}s. The limit is {FOUND_LIMIT:,}."
            )
        cells: frozenset[Cell] = frozenset()
        diagrams = [self.of(w, cells := cells ^ self.read_cells(entry)) for entry in entries]
        return self._remember(w, self.plus(Found(), *diagrams))

    def found(self, scope: Scope) -> Found[D]:
        """Those found so far. The current one is always among them."""
        return self.plus(scope[self.found_field], self.current(scope))

    def showing(self, link: Link, diagram: D, found: Found[D] | None = None) -> Link:
        """``link`` with ``diagram`` on the board, and added to ``found``."""
        w = self.permutation(diagram)
        found = self._remember(w, self.plus(found or Found(), diagram))
        others = (link.get(board.name) for board in self._boards[1:])
        goes_without_saying = diagram == self.first(w) and all(text is None for text in others)
        return link.changed(
            {
                "w": w,
                self.field.name: None if goes_without_saying else self.text(diagram),
                self.found_field.name: found.text if len(found.graphs) > 1 else None,
                "fp": None,
            }
        )

    def visit(self, scope: Scope, diagram: D) -> Link:
        """The link with ``diagram`` on the board. If w changes, what was found is left behind."""
        w = self.permutation(diagram)
        if w == scope.w:
            return self.showing(scope.link, diagram, self.found(scope))
        return self.showing(scope.with_permutation(w), diagram)

    def pick(self, scope: Scope, text: str) -> Link | None:
        """The action that opens a diagram, unless the permutation has changed since the click."""
        try:
            return self.visit(scope, self.of(scope.w, self.read_cells(text)))
        except InputError:
            return None

    def move(self, scope: Scope, value: str) -> Link | None:
        """The action that makes a move, if it is still legal."""
        result = self.after(self.current(scope), value)
        return None if result is None else self.visit(scope, result)
