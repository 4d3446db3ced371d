"""The parameters that any link may have, and those that several views share."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from ...engine.permutations import Permutation
from ...engine.permutations.codes import group_size
from ...engine.polynomials import Polynomial
from ...engine.tableaux import Partition
from ...notation.text import numbers_text, parse_number
from .fields import AnyField, Flag, Lasts, Name, Position, Relative, Typed
from .parsers import (
    PAGE_DEGREE,
    PAGE_LETTERS,
    page_partition,
    page_permutation,
    page_polynomial,
    permutation_reading,
    polynomial_reading,
)

if TYPE_CHECKING:
    from .scope import Scope

FIRST_EXAMPLE = "1432"

W = Typed(
    "w",
    "the permutation; commas separate letters past 9",
    parse=page_permutation,
    default=FIRST_EXAMPLE,
    limit=f"{PAGE_LETTERS} letters",
    lasts=Lasts.PAGE,
)
MODE_KEY = Name("mode", "the mode, if not the tab’s first", lasts=Lasts.MODE)
LESSON = Name("lesson", "a lesson’s name, or `~` and its packed file", lasts=Lasts.PAGE)
AT = Position("at", "the lesson’s step", lasts=Lasts.PAGE)
ANSWER = Name("answer", "the answer given in a lesson", lasts=Lasts.PAGE, undoable=False)
EMBED = Name("embed", "with `1`, no header or toolbar", lasts=Lasts.PAGE)
PREDICT = Flag("predict", "the steps to come are hidden", lasts=Lasts.PAGE)
GUESS = Name("guess", "the last prediction", lasts=Lasts.POSITION)
ASKED = Position("asked", "the step at which it was made", least=0)
PRACTICE = Position("practice", "the seed of a set of problems", lasts=Lasts.INPUT, most=999_999)
SIZE = Position("size", "the size of its permutations", lasts=Lasts.INPUT, least=3, most=8)
SERIES = Position(
    "series", "how the problems are drawn; left out, series 1", lasts=Lasts.INPUT, most=2
)
PROBLEM = Position("problem", "the problem in hand; left out, the first is made", lasts=Lasts.INPUT)
SCORE = Name(
    "score",
    "right answers, all answers, and the furthest step seen",
    lasts=Lasts.INPUT,
    undoable=False,
)
STEP = Position("step", "the step of a trace; past the end it is the last", least=0)
PAGE = Position("page", "the page of a table or a gallery")
TERMS_PAGE = Position("tp", "the page of the polynomial")
SUM_PAGE = Position("fp", "the page of a sum or a product")
SECOND_SUM_PAGE = Position("ep", "the page of a second product")
PICK = Name("pick", "the chosen term of a product", lasts=Lasts.POSITION)

#: What every mode has without declaring it.
COMMON: tuple[AnyField, ...] = (
    W,
    MODE_KEY,
    LESSON,
    AT,
    ANSWER,
    EMBED,
    PREDICT,
    GUESS,
    ASKED,
    PRACTICE,
    SIZE,
    SERIES,
    PROBLEM,
    SCORE,
    STEP,
    PAGE,
    TERMS_PAGE,
    SUM_PAGE,
    SECOND_SUM_PAGE,
    PICK,
)
#: What outlasts any move from one screen to another. Each action sees to w itself.
LASTING = tuple(field.name for field in COMMON if field.lasts is Lasts.PAGE and field is not W)


def group_field(
    least: Callable[[Scope], int] = lambda scope: 1, most: int = PAGE_LETTERS
) -> Relative[int]:
    """The parameter n, the size of a symmetric group that holds w."""
    return Relative(
        "n",
        "the size of the symmetric group",
        label="n =",
        parse=lambda scope, text: group_size(scope.w, parse_number(text, "n", most=most)),
        default=lambda scope: str(max(len(scope.w), least(scope))),
        limit=f"from the size of w to {most}",
        write=str,
    )


def permutation_field(
    name: str, meaning: str, label: str, default: str, width: float = 9
) -> Typed[Permutation]:
    """A second permutation."""
    return Typed(
        name,
        meaning,
        label=label,
        parse=page_permutation,
        reader=permutation_reading,
        default=default,
        limit=W.limit,
        write=str,
        width=width,
        lasts=Lasts.MODE,
    )


def partition_field(name: str, label: str, default: str, width: float) -> Typed[Partition]:
    """A partition."""
    return Typed(
        name,
        "a partition",
        label=label,
        parse=page_partition,
        default=default,
        limit=f"{PAGE_LETTERS // 2} rows and columns",
        write=numbers_text,
        width=width,
        lasts=Lasts.MODE,
    )


def polynomial_field(
    name: str, meaning: str, label: str, default: str, width: float
) -> Typed[Polynomial]:
    """A typed polynomial."""
    return Typed(
        name,
        meaning,
        label=label,
        parse=page_polynomial,
        reader=polynomial_reading,
        default=default,
        limit=f"index {PAGE_LETTERS}, degree {PAGE_DEGREE}",
        width=width,
        lasts=Lasts.MODE,
    )
