"""The parameters of the code and of its run."""

import ast

from ....debugging.recording.entry import EntryPoint, entries, parse_arguments
from ....engine.debugging.hunting import SIZE_LIMIT
from ....engine.errors import InputError
from ....notation.files import unpack
from ....notation.python_source import check_chains
from ....notation.text import checked_text, quoted
from ...core.common_fields import STEP
from ...core.fields import Choice, Lasts, Name, Number, Relative, Typed
from ...core.scope import Scope
from .starters import STARTERS

#: The most characters of code.
CODE_LIMIT = 50_000


CODE = Typed(
    "code",
    "the code: zlib, in URL-safe base 64",
    parse=lambda packed: unpack(packed, 4 * CODE_LIMIT),
    default=lambda _: STARTERS["A correct ladder move"]["code"],
    limit=f"{CODE_LIMIT:,} characters",
    lasts=Lasts.VIEW,
    is_work=True,
)


HUNT_SIZE = Number(
    "n",
    "the size of a hunt",
    label="n =",
    default="5",
    most=SIZE_LIMIT,
    act="hunt",
    submit="Hunt",
    lasts=Lasts.VIEW,
)


ENTRY = Name("entry", "the function to run; left out, the likeliest", lasts=Lasts.MODE)


def chosen_entry(scope: Scope) -> EntryPoint:
    """The function that Run calls."""
    found = entries(scope[CODE])
    return next((entry for entry in found if entry.name == scope[ENTRY]), found[0])


def _input(scope: Scope, text: str) -> str:
    parse_arguments(text, scope.w)
    return text


def _expression(text: str) -> str:
    check_chains(checked_text(text))
    try:
        if text.strip():
            ast.parse(text.strip(), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise InputError(
            f"{quoted(text)} is not an expression, such as len(cells) == w.length."
        ) from None
    return text.strip()


INPUT = Relative(
    "in",
    "its arguments: literals, or names such as `w` and `cells`",
    label="on",
    parse=_input,
    default=lambda scope: chosen_entry(scope).usual_arguments(),
    width=9,
    act="run-on",
    submit=None,
    in_toolbar=False,
    lasts=Lasts.MODE,
)


HOLDS = Typed(
    "holds",
    "an invariant of the user’s own, in Python",
    label="Your own",
    parse=_expression,
    width=24,
    act="run-holding",
    submit="Check",
    in_toolbar=False,
    lasts=Lasts.MODE,
)


SEEN_AS = Choice(
    "see",
    "the lines, or what the code yields; left out, whichever suits",
    options={"lines": "Lines", "yields": "Yields"},
    clears=[STEP],
    label="See",
    in_toolbar=False,
)


RUN = Name("run", "a run in the page’s memory, which a reload empties")
