"""Kohnert diagrams, by clicking."""

import re
from functools import lru_cache

from ....draw.rcgraphs.kohnert import kohnert_scene
from ....engine.errors import InputError, whole_number
from ....engine.permutations import Permutation
from ....engine.polynomials import Polynomial
from ....engine.rcgraphs.kohnert import KohnertDiagram
from ....notation.links import Link, cells_text
from ....notation.text import parse_number, quoted
from ...core.about import About, Paper, Topic
from ...core.common_fields import PAGE
from ...core.fields import Relative
from ...core.markup import math, picture, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, pager, setting
from ...parts.formulas import count_job, schubert_card
from ...parts.found_sum import sum_card

#: The most diagrams that a link keeps.
SEEN_LIMIT = 500
_PAGE = 10
SOURCE = Paper.BERGERON_BILLEY, "section 1, where Kohnert’s rule is still a conjecture"
EXAMPLES = {"1432": {"w": "1432"}, "2143": {"w": "2143"}, "15342: a jump": {"w": "15342"}}


@lru_cache(maxsize=4096)
def _after(diagram: KohnertDiagram, row: int) -> KohnertDiagram | None:
    return next((result for source, _, result in diagram.moves() if source[0] == row), None)


def _replay(w: Permutation, text: str) -> list[KohnertDiagram]:
    """Diagram 1 is Rothe's. Each entry, such as 1-3, moves row 3 of diagram 1 to make the next."""
    diagrams, entries = [KohnertDiagram(w.diagram)], text.split(".") if text else []
    whole_number(len(entries) + 1, "The number of diagrams", most=SEEN_LIMIT)
    for entry in entries:
        match = re.fullmatch(r"([1-9][0-9]{0,3})-([0-9]{1,2})", entry)
        known = match and int(match[1]) <= len(diagrams)
        result = _after(diagrams[int(match[1]) - 1], int(match[2])) if match and known else None
        if result is None or result in diagrams:
            raise InputError(f"{quoted(entry)} is no move to a new diagram.")
        diagrams.append(result)
    return diagrams


SEEN = Relative(
    "seen",
    "the diagrams found, `1-3` being diagram 1 with row 3 moved",
    parse=lambda scope, text: _replay(scope.w, text),
    limit=f"{SEEN_LIMIT} diagrams",
)
CURRENT = Relative(
    "d",
    "the number of the current diagram",
    parse=lambda scope, text: parse_number(text, "d", most=len(scope[SEEN])),
    default="1",
)


def grid_size(w: Permutation) -> int:
    """The side of a square that holds every diagram of ``w``."""
    return max(len(w) - 1, 2)


def _advice(diagram: KohnertDiagram, found: int, count: int | None) -> str:
    if count == 1:
        return " This permutation has one diagram only, so nothing can move."
    if count == found:
        return f" All {found:,} diagrams found: they add up to the Schubert polynomial."
    return "" if diagram.moves() else " It has no move: go back to one that you found earlier."


def _show(scope: Scope) -> Screen:
    diagrams, number = scope[SEEN], scope[CURRENT]
    diagram, size = diagrams[number - 1], grid_size(scope.w)
    pages = -(-len(diagrams) // _PAGE)
    page = scope.page(PAGE, pages, (number - 1) // _PAGE + 1)
    thumbnails = [
        button(
            picture(kohnert_scene(other, size, bare=True)),
            "set",
            setting(d=k),
            cls="thumb",
            aria_current="true" if k == number else None,
            aria_label=f"Diagram {k}, with monomial {other.monomial}",
            testid="thumbnail",
        )
        for k, other in list(enumerate(diagrams, 1))[(page - 1) * _PAGE : page * _PAGE]
    ]
    total, lit = Polynomial.sum(other.monomial for other in diagrams), (diagram.weight, ())
    monomial = tag("span", math(str(diagram.monomial)), testid="monomial")
    count = count_job(scope, scope.w).value
    return Screen(
        lead="Click a gold circle: the last cell of a row goes up to the nearest empty place.",
        figure=kohnert_scene(diagram, size, clickable=True),
        tools=button("Rothe diagram", "set", setting(d=None, page=None), testid="rothe"),
        caption=("This diagram gives ", monomial, ".", _advice(diagram, len(diagrams), count)),
        side=(
            schubert_card(scope, scope.w, lit=lit),
            sum_card(scope, total, len(diagrams), count, lit, SEEN_LIMIT),
            card(
                "Diagrams found",
                tag("div", thumbnails, cls="gallery"),
                aside=pager("page", page, pages, "diagrams"),
            ),
        ),
    )


def _move(scope: Scope, value: str) -> Link | None:
    diagrams, number = scope[SEEN], scope[CURRENT]
    for source, target, result in diagrams[number - 1].moves():
        if cells_text([source]) + cells_text([target]) != value:
            continue
        if result in diagrams:
            return scope.changed(d=diagrams.index(result) + 1, page=None, fp=None)
        seen = f"{SEEN.text(scope)}.{number}-{source[0]}".lstrip(".")
        return scope.changed(seen=seen, d=len(diagrams) + 1, page=None, fp=None)
    return None


MODE = Mode(
    "kohnert",
    "Kohnert moves",
    "Lift the cells of the Rothe diagram, and collect the same polynomial another way.",
    _show,
    fields=[SEEN, CURRENT],
    actions={"move": _move},
    examples=EXAMPLES,
    about=About(
        Topic.TERMS,
        "It gives the same terms as rc-graphs do, from moves that are simpler still.",
        "The Rothe diagram gives the monomial of the code, and a move trades one variable for an "
        "earlier one. Kohnert conjectured in 1990 that the diagrams reached add up to the Schubert "
        "polynomial. That is hard to show, and was proved only later, by Winkel.",
        SOURCE,
        also="Rothe diagram",
    ),
)
