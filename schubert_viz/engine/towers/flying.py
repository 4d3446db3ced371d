"""From a diagram back to its permutation (Coşkun and Taşkın, section 3)."""

from collections.abc import Iterable, Sequence

from ..errors import InputError
from ..permutations import Permutation
from ..prose import counted, letters, listed
from ..trace import STEP_LIMIT, Step, Steps, algorithm, too_many_steps
from ..work import Budget
from .marks import TowerMarks
from .sliding import PAPER
from .tower import Spot, Tower, as_tower


def flight_signs(diagram: Tower, path: Iterable[Spot]) -> tuple[tuple[Spot, str], ...]:
    """A bullet for each spot that is a cell, and a circle for each that is not."""
    return tuple((spot, "•" if spot in diagram else "∘") for spot in path)


@algorithm(
    "Flight",
    f"{PAPER}, Proposition 3.1",
    {
        "take off": "Start in the empty spot on top of tower k.",
        "west": "If the spot to the west is a cell, go there.",
        "north-west": "If it is not, go north-west.",
        "read": "The slide on which the path ends is the flight number f. Then w(f) = k.",
    },
)
def flight(tower: Tower | Iterable[int]) -> Steps[Tower, TowerMarks, Permutation]:
    """Read the permutation off a diagram, by flying from the top of each tower.

    >>> flight(Tower([0, 4, 4, 1, 1, 0, 1])).result
    Permutation([1, 6, 4, 5, 8, 2, 3, 7])
    """
    diagram = as_tower(tower)
    size = max((sum(cell) for cell in diagram.cells), default=0) + 1
    caption = f"The largest slide is {size - 1}, so read the first {counted(size, 'tower')}."
    yield Step(diagram, "start", caption if size > 1 else "The diagram is empty.", TowerMarks())
    indices: tuple[int, ...] = ()
    for k in range(1, size + 1):
        path = diagram.flight_path((k, diagram.height(k)))
        for hop, spot in enumerate(path):
            if not hop:
                rule, caption = "take off", f"Start on top of tower {k}, on slide {sum(spot)}."
            elif spot in diagram:
                rule = "west"
                caption = f"Tower {spot[0]} has a cell to the west: go there, to slide {sum(spot)}."
            else:
                rule = "north-west"
                caption = (
                    f"Tower {spot[0]} has no cell to the west: go north-west, on slide {sum(spot)}."
                )
            marks = TowerMarks(moving=(spot,), trail=path[: hop + 1], indices=indices)
            yield Step(
                diagram, rule, caption, marks._replace(signs=flight_signs(diagram, path[:hop]))
            )
        number = sum(path[-1])
        indices += (number,)
        trail = (*path, (0, number))
        marks = TowerMarks(
            trail[-1:], trail=trail, signs=flight_signs(diagram, path), indices=indices
        )
        yield Step(diagram, "read", f"The flight number is {number}, so w({number}) = {k}.", marks)
    w = Permutation(indices).inverse
    yield Step(diagram, "done", f"Every tower has its place: w = {w}.", TowerMarks(indices=indices))
    return w


@algorithm(
    "Peeling corners",
    f"{PAPER}, Remark 3.1",
    {
        "corner": "Choose a corner: a top cell whose flight path passes through no other top cell.",
        "peel": "Remove it, and write its flight number in front of the word.",
    },
)
def peel_corners(
    tower: Tower | Iterable[int], choices: Sequence[int] = ()
) -> Steps[Tower, TowerMarks, tuple[int, ...]]:
    """A reduced word, by removing corners: from the towers ``choices``, and then the leftmost.

    >>> peel_corners(Tower([2, 1])).result, peel_corners(Tower([2, 1]), [2]).result
    ((2, 1, 2), (1, 2, 1))
    """
    diagram = as_tower(tower)
    if len(choices) > diagram.size:
        raise InputError(
            f"That is {counted(len(choices), 'choice')}, but only {counted(diagram.size, 'cell')}."
        )
    word: tuple[int, ...] = ()
    steps = [Step(diagram, "start", "Peel the diagram, one corner at a time.", TowerMarks())]
    if 2 * diagram.size > STEP_LIMIT:
        raise too_many_steps("Peeling corners")
    budget = Budget("Peeling corners", 20_000_000)
    while diagram.size:
        budget.spend(sum(k for k, height in enumerate(diagram.heights, 1) if height))
        corners = dict(diagram.corners)
        k = choices[len(word)] if len(word) < len(choices) else min(corners)
        if k not in corners:
            raise InputError(f"Tower {k} has no corner then; choose among {listed(corners)}.")
        spot = k, corners[k]
        path = diagram.flight_path(spot)
        number = sum(path[-1])
        marks = TowerMarks(trail=(*path, (0, number)), signs=flight_signs(diagram, path), word=word)
        caption = f"The top of tower {k} is a corner, with flight number {number}."
        steps.append(Step(diagram, "corner", caption, marks._replace(chosen=spot)))
        diagram, word = diagram.raised(k, -1), (number, *word)
        marks = TowerMarks(removed=(spot,), word=word, letter=0)
        steps.append(Step(diagram, "peel", f"Remove it, and write {number} in front.", marks))
        if len(word) >= len(choices):  # Until then, a wrong choice must be refused before a step.
            yield from steps
            steps.clear()
    yield from steps
    ending = f"{letters(word)} is a reduced word" if 0 < len(word) <= 20 else "the word is reduced"
    yield Step(diagram, "done", f"Nothing is left, and {ending}.", TowerMarks(word=word))
    return word
