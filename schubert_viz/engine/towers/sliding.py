"""The sliding algorithm (Coşkun and Taşkın, section 2)."""

from collections.abc import Iterable

from ..errors import coordinate
from ..prose import counted, letters
from ..room import bounded
from ..trace import Step, Steps, algorithm
from .marks import TowerMarks
from .tower import Spot, Tower, as_tower, heights_text

PAPER = "Coşkun and Taşkın"
RULES = {
    "enter": "A cell goes down the diagonal of its slide s. It meets each tower’s top slide t; "
    "for an empty tower k, t = k − 1.",
    "direct": "If s ≥ t + 2, it passes over the tower.",
    "addition": "If s = t + 1, it lands on top.",
    "deletion": "If s = t, it and the top cell both go.",
    "zigzag": "If s < t, it goes through, to slide s + 1.",
}


def top_text(diagram: Tower, k: int) -> str:
    """Tower ``k`` and its top slide, in words."""
    if diagram.height(k):
        return f"tower {k}, with top slide t = {diagram.top_slide(k)}"
    return f"empty tower {k}, so t = {k - 1}"


def slide_cell(
    diagram: Tower, slide: int, k: int, marks: TowerMarks, *, passes: bool = True
) -> Steps[Tower, TowerMarks, Step[Tower, TowerMarks]]:
    """Slide one cell into the towers from ``k`` on. The last step is also returned.

    Without ``passes``, the towers that it passes on the way get no steps.
    """
    trail = [(k - 1, slide - k + 1)]
    while True:
        spot, top = (k, slide - k), diagram.top_slide(k)
        trail.append(spot)
        if not passes and not top <= slide <= top + 1:
            slide, k = slide + (slide < top), k + 1
            continue
        here, meets = (
            marks._replace(trail=tuple(trail), tower=k),
            f"Slide s = {slide} meets {top_text(diagram, k)}",
        )
        if slide == top + 1:
            caption = f"{meets}. As s = t + 1, it lands: an addition."
            last = Step(
                diagram.raised(k),
                "addition",
                caption,
                here._replace(added=(*marks.added, spot), moving=(spot,), tower=None),
            )
            break
        if slide == top:
            caption = f"{meets}. As s = t, both cells go: a deletion."
            last = Step(
                diagram.raised(k, -1),
                "deletion",
                caption,
                here._replace(
                    removed=(*marks.removed, spot), moving=(spot,), spent=(spot,), tower=None
                ),
            )
            break
        if slide > top:
            rule, caption = "direct", f"{meets}. As s ≥ t + 2, it passes over: a direct pass."
        else:
            rule, caption = "zigzag", f"{meets}. As s < t, it zigzags on to slide {slide + 1}."
            slide += 1
        k += 1
        yield Step(diagram, rule, caption, here._replace(moving=(spot,), heading=(k, slide - k)))
    yield last
    return last


def _slide_all(
    word: tuple[int, ...], diagram: Tower, opening: str
) -> Steps[Tower, TowerMarks, Tower]:
    start = diagram
    yield Step(diagram, "start", opening, TowerMarks(word=word))
    for position, letter in enumerate(word):
        marks = TowerMarks(word=word, letter=position)
        caption = f"Letter {position + 1} of the word is {letter}: a cell starts on slide {letter}."
        on_axis = marks._replace(moving=((0, letter),), heading=(1, letter - 1))
        yield Step(diagram, "enter", caption, on_axis)
        diagram = (yield from slide_cell(diagram, letter, 1, marks)).state
    deletions = (start.size + len(word) - diagram.size) // 2
    verdict = (
        f"With {counted(deletions, 'deletion')}, the product is not reduced."
        if deletions
        else "Nothing was deleted, so the lengths add."
    )
    caption = f"The diagram is {heights_text(diagram)}, that of {diagram.permutation}. {verdict}"
    yield Step(diagram, "done", caption, TowerMarks(word=word, letter=len(word)))
    return diagram


@algorithm("Sliding", f"{PAPER}, section 2", RULES)
def slide_word(
    word: Iterable[int], tower: Tower | Iterable[int] = ()
) -> Steps[Tower, TowerMarks, Tower]:
    """Slide any word, reduced or not, into a diagram: the empty one unless ``tower`` is given.

    >>> trace = slide_word([4, 3, 4, 1, 3])
    >>> trace.result, trace.steps[-2].rule
    (Tower([1, 0, 2]), 'deletion')
    """
    word, diagram = (
        tuple(coordinate(a, "A letter of a word") for a in bounded(word, "letters")),
        as_tower(tower),
    )
    what = f"the word {letters(word)}" if 0 < len(word) <= 20 else counted(len(word), "letter")
    into = f"the diagram of {diagram.permutation}" if diagram.size else "the empty diagram"
    return (
        yield from _slide_all(word, diagram, f"Slide {what} into {into}, one letter at a time.")
    )


def sliding_order(diagram: Tower) -> list[Spot]:
    """The cells from the last tower to the first, and upwards in each."""
    return sorted(diagram.cells, key=lambda spot: (-spot[0], spot[1]))


@algorithm("Sliding a diagram", f"{PAPER}, Corollary 2.1", RULES)
def slide_diagram(
    other: Tower | Iterable[int], tower: Tower | Iterable[int]
) -> Steps[Tower, TowerMarks, Tower]:
    """Slide the diagram ``other``, of u, into ``tower``, of w. The result is the diagram of w·u.

    >>> slide_diagram(Tower([1]), Tower([0, 1])).result.permutation
    Permutation([3, 1, 2])
    """
    other, diagram = as_tower(other), as_tower(tower)
    opening = (
        f"Slide the cells of {other.permutation} into the diagram of {diagram.permutation}: "
        "last tower first, each from the ground up."
    )
    return (yield from _slide_all(tuple(map(sum, sliding_order(other))), diagram, opening))
