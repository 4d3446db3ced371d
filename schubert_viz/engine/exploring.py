"""Finding everything that moves can reach from a start, while the monomials add up."""

from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, Protocol, TypeVar

from .polynomials import Polynomial
from .prose import counted
from .trace import Step, Steps
from .work import Budget, Computation


class Weighted(Protocol):
    """A hashable diagram with a monomial."""

    def __hash__(self) -> int: ...

    @property
    def monomial(self) -> Polynomial: ...

    @property
    def weight(self) -> tuple[int, ...]: ...


Cell = tuple[int, int]
D = TypeVar("D", bound=Weighted)
#: Where a move leads; and its kind, if it goes up the poset.
Neighbour = tuple[D, str | None]


class Arrival(NamedTuple):
    """How a step reached its diagram, and how many are known by then."""

    found: int
    source: tuple[int, int] | None = None
    target: tuple[int, int] | None = None


def rules(noun: str, start: str, moves: str) -> dict[str, str]:
    """The rules of :func:`explore`, for diagrams called ``noun``."""
    return {
        "start": start,
        "take": f"Take the oldest {noun} whose moves are untried. {moves}",
        "new": f"If a move gives a new {noun}, keep it and add its monomial.",
        "known": "If not, add nothing.",
    }


def explore(
    start: D,
    noun: str,
    opening: str,
    moves: Callable[[D], list[tuple[Cell, Cell]]],
    moved: Callable[[D, Cell, Cell], D],
) -> Steps[D, Arrival, Polynomial]:
    """Breadth first. ``moves`` gives each move's source and target, and ``moved`` makes one."""
    numbers, found = {start: 1}, [start]
    budget, each = (
        Budget("Trying every move", 30_000_000),
        sum(start.weight) + 4 * len(start.weight),
    )
    yield Step(start, "start", f"{opening} It gives {start.monomial}.", Arrival(1))
    for diagram in found:
        options = moves(diagram)
        caption = f"Take {noun} {numbers[diagram]}. It has {counted(len(options), 'move')} to try."
        yield Step(diagram, "take", caption, Arrival(len(numbers)))
        for source, target in options:
            budget.spend(each)
            result = moved(diagram, source, target)
            caption = f"From {noun} {numbers[diagram]}, move {source} to {target}: "
            if result in numbers:
                result = found[numbers[result] - 1]  # So that the trace holds it only once.
                rule, caption = "known", f"{caption}{noun} {numbers[result]} again."
            else:
                numbers[result] = len(numbers) + 1
                found.append(result)
                rule, caption = (
                    "new",
                    f"{caption}{noun} {len(numbers)} is new. Add {result.monomial}.",
                )
            yield Step(result, rule, caption, Arrival(len(numbers), source, target))
    yield Step(
        start,
        "done",
        f"No move is left to try: {counted(len(numbers), noun)} in all.",
        Arrival(len(numbers)),
    )
    return Polynomial.sum(diagram.monomial for diagram in numbers)


class Poset(NamedTuple, Generic[D]):
    """Diagrams, and for each pair (lower, upper) of positions the kinds of move between them."""

    graphs: list[D]
    edges: dict[tuple[int, int], set[str]]


def nearest(
    centre: D, most: int, neighbours: Callable[[D], Iterable[Neighbour[D]]]
) -> Computation[Poset[D]]:
    """The ``most`` diagrams that the fewest moves reach from ``centre``, and their moves."""
    diagrams, positions = [centre], {centre: 0}
    edges: dict[tuple[int, int], set[str]] = {}
    for here, diagram in enumerate(diagrams):
        for other, kind in neighbours(diagram):
            if other not in positions and len(diagrams) < most:
                positions[other] = len(diagrams)
                diagrams.append(other)
            if other in positions and kind:
                edges.setdefault((here, positions[other]), set()).add(kind)
        yield here / most
    return Poset(diagrams, edges)
