"""Monk's algorithm on tower diagrams (Coşkun and Taşkın, section 5)."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ..chains import Expansion
from ..errors import coordinate
from ..permutations import Permutation, PermutationLike
from ..polynomials import SchubertSum
from ..prose import counted, sub
from ..trace import Step, Steps, algorithm, unrecorded
from .marks import TowerMarks
from .sliding import PAPER, slide_cell
from .tower import Spot, Tower

RULES = {
    "path": "Start on slide k. From a cell (●) go east, and from an empty spot (○) south-east. "
    "The ground counts as a ●.",
    "critical": "A ○ with i empty spots under it is critical (∗) if the next ● has i or more cells "
    "from the ground up to itself. With i = 0 it always is, and is called essential (⊛).",
    "adjoin": "Fill the tower up to the ∗, and r more. Try each r up to the number of cells over "
    "that ●.",
    "slide": "Slide a copy of each new cell but the lowest on to the east, highest first.",
    "keep": "If each copy deletes a cell, this is a term.",
    "fail": "If one lands, it is not.",
}


class Cover(NamedTuple):
    """A term of Monk's rule: its diagram, the lowest new cell, and the cells that were deleted."""

    diagram: Tower
    new: Spot
    deleted: tuple[Spot, ...]


def schubert_path(diagram: Tower, k: int) -> list[Spot]:
    """The highest spot of each tower whose flight number is at most ``k`` (Remark 5.1).

    >>> schubert_path(Tower([0, 0, 4, 2, 0, 0, 2, 1, 2]), 5)
    [(1, 4), (2, 3), (3, 2), (4, 2), (5, 1), (6, 0), (7, -1)]
    """
    path = [(1, k - 1)]
    while path[-1][1] >= 0:
        tower, h = path[-1]
        path.append((tower + 1, h if (tower, h) in diagram else h - 1))
    return path


def _signed(diagram: Tower, path: list[Spot]) -> Iterator[tuple[Spot, str, Spot]]:
    """Each spot of the path with its sign, and the first bullet from there on. Right to left."""
    bullet = path[-1]
    for spot in reversed(path):
        empty_below = spot[1] - diagram.height(spot[0])
        if empty_below < 0:
            yield (bullet := spot), "•", bullet
        else:
            sign = "⊛" if not empty_below else "∗" if bullet[1] + 1 >= empty_below else "∘"
            yield spot, sign, bullet


def _attempt(
    start: Tower, critical: Spot, r: int, marks: TowerMarks
) -> Steps[Tower, TowerMarks, Cover | None]:
    """Steps 2 and 3 of the algorithm, for one critical cell and one r."""
    k, floor = critical[0], start.height(critical[0])
    new = tuple((k, h) for h in range(floor, critical[1] + r + 1))
    diagram, marks = start.raised(k, len(new)), marks._replace(added=new)
    rest = f" {counted(len(new) - 1, 'cell')} must now be deleted." if new[1:] else ""
    yield Step(
        diagram,
        "adjoin",
        f"Try r = {r}: add {counted(len(new), 'cell')} to tower {k}.{rest}",
        marks,
    )
    for spot in reversed(new[1:]):
        last = unrecorded(slide_cell(diagram, sum(spot), k + 1, marks, passes=False))
        end = last.highlight.trail[-1][0]
        if last.rule == "addition":
            caption = (
                f"The cell on slide {sum(spot)} lands on tower {end} and deletes nothing, "
                f"so r = {r} fails: the length would rise by more than 1."
            )
            yield Step(last.state, "fail", caption, last.highlight)
            return None
        caption = f"The cell on slide {sum(spot)} goes on, and deletes the top of tower {end}."
        yield Step(diagram := last.state, "slide", caption, last.highlight)
        marks = marks._replace(removed=last.highlight.removed)
    return Cover(diagram, new[0], marks.removed)


def monk_steps(start: Tower, k: int) -> Steps[Tower, TowerMarks, list[Cover]]:
    """Monk's algorithm: every diagram that one swap across ``k`` makes, with one more cell."""
    path = schubert_path(start, k)
    signed = list(_signed(start, path))[::-1]
    marks = TowerMarks(trail=((0, k), *path), signs=tuple((spot, sign) for spot, sign, _ in signed))
    critical = [(spot, bullet) for spot, sign, bullet in signed if sign in "∗⊛"]
    caption = (
        f"The Schubert path of {k} has {counted(len(critical), 'critical cell')}, marked ∗ or ⊛."
    )
    yield Step(start, "path", caption, marks)
    marks = marks._replace(trail=())
    covers: list[Cover] = []
    for spot, bullet in critical:
        i, s = spot[1] - start.height(spot[0]), start.height(bullet[0]) - bullet[1] - 1
        marks = marks._replace(chosen=spot)
        caption = (
            f"The critical cell over tower {spot[0]} has i = {counted(i, 'empty spot')} under it. "
            f"The next ● is in tower {bullet[0]}, with {counted(s, 'cell')} over it, "
            f"so r goes from 0 to {s}."
        )
        yield Step(start, "critical", caption, marks)
        for r in range(s + 1):
            if cover := (yield from _attempt(start, spot, r, marks)):
                covers.append(cover)
                term = cover.diagram.permutation
                marks = marks._replace(terms=(*marks.terms, term))
                added = tuple((spot[0], h) for h in range(cover.new[1], spot[1] + r + 1))
                caption = f"The diagram has gained exactly one cell: {term} is a term."
                shown = marks._replace(added=added, removed=cover.deleted)
                yield Step(cover.diagram, "keep", caption, shown)
    caption = f"Every critical cell has been tried. The product has {counted(len(covers), 'term')}."
    yield Step(start, "done", caption, marks._replace(chosen=None))
    return covers


@algorithm("Monk’s algorithm", f"{PAPER}, Theorem 5.2", RULES)
def tower_monk(w: PermutationLike, k: int) -> Steps[Tower, TowerMarks, Expansion]:
    """The product of the Schubert polynomial of ``w`` with x₁ + … + x_k, in the Schubert basis.

    >>> tower_monk([1, 3, 2], 2).result
    {Permutation([2, 3, 1]): 1, Permutation([1, 4, 2, 3]): 1}
    """
    w, k = Permutation(w), coordinate(k, "k")
    diagram = Tower.of(w)
    caption = f"Multiply by the Schubert polynomial of s{sub(k)}, on the diagram of {w}."
    yield Step(diagram, "start", caption, TowerMarks())
    covers = yield from monk_steps(diagram, k)
    return SchubertSum(Counter(cover.diagram.permutation for cover in covers))
