"""Finding whether a text is a permutation, an rc-graph or a polynomial."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from ..engine.errors import InputError, LimitError
from ..engine.permutations import Permutation
from ..engine.polynomials import Polynomial
from ..engine.rcgraphs import RCGraph
from .decoration import CELLS
from .graphs import CELL_FORMS, NON_REDUCED, cell_offers, cells_in, graph_in, looks_like_graph
from .permutations import permutation_in
from .polynomials import looks_like_polynomial, polynomial_in
from .readings import AmbiguousInputError, Reading, refusal
from .tableaux import tableau_offers
from .text import TEXT_LIMIT

Value = Permutation | RCGraph | Polynomial
#: The most characters of a polynomial that is pasted into the page, or opened as a file.
LONG_TEXT_LIMIT = 1_000_000


def _readers(part: str, context: str, form: str | None) -> Iterator[Callable[[], Reading[Value]]]:
    """The kinds that the text may be, the documented one first."""
    is_exported = any(word in context for word in ("Ring", "ZZ", "symbols(", "Function(", "DX"))
    is_polynomial = looks_like_polynomial(part)
    names_cells = form in CELL_FORMS
    is_graph = len(part) <= TEXT_LIMIT and (names_cells or looks_like_graph(part))
    if is_graph or (len(part) <= TEXT_LIMIT and not is_exported):
        if is_graph:
            yield lambda: graph_in(part, form)
        yield lambda: permutation_in(part, context, form)
    if is_polynomial or is_exported or len(part) > TEXT_LIMIT:
        yield lambda: polynomial_in(part, context, form)


def _other_kinds(part: str, taken: Reading[Value] | None) -> list[Reading[object]]:
    """What else bare rows of numbers may be. These are only ever offered."""
    if len(part) > TEXT_LIMIT or (taken and not isinstance(taken.value, Permutation)):
        return []
    is_wrapped_list = taken is None or taken.form == "one-line"
    tableaux = [replace(t, is_remote=not is_wrapped_list) for t in tableau_offers(part)]
    # Cycles are written close together, so pairs that were read as cycles are cells only if spaced.
    may_be_cells = not looks_like_graph(part) and (not taken or re.search(r"\n|\)[ ,]+\(", part))
    return [*(cell_offers(part) if may_be_cells else []), *tableaux]


def _headed_cells(part: str, context: str, form: str | None) -> Reading[Value]:
    """Cells under a header that names them. If they are a permutation's 1s, that is offered."""
    try:
        dots = [] if form else [permutation_in(part, context)]
    except InputError:
        dots = []
    try:
        reading = cells_in(part, form)
    except AmbiguousInputError as error:
        raise AmbiguousInputError(str(error), [*error.readings, *dots]) from None
    return replace(reading, others=(*reading.others, *dots))


def value_in(part: str, context: str, form: str | None) -> Reading[Value]:
    """The value in a text whose decoration is off."""
    if CELLS in context and form in (None, *CELL_FORMS):
        return _headed_cells(part, context, form)
    taken: Reading[Value] | None = None
    offers: list[Reading[object]] = []
    errors: list[InputError] = []
    for read in _readers(part, context, form):
        try:
            reading = read()
        except InputError as error:
            errors.append(error)
            offers += error.readings if isinstance(error, AmbiguousInputError) else ()
            continue
        if taken is None:
            taken = reading
            offers += reading.others
        elif not isinstance(reading.value, Polynomial):
            offers += [replace(reading, others=()), *reading.others]
        # The name of one Schubert polynomial is its permutation, which is no other meaning.
        if isinstance(reading.value, Permutation):
            break
    other_kinds = [] if form else _other_kinds(part, taken)
    offers += other_kinds
    if taken is not None:
        others = tuple(offer for offer in offers if offer.form != NON_REDUCED)
        return replace(taken, others=() if form else others)
    # The last to be tried is the polynomial, if the text looks like one.
    cause = errors[-1] if len(errors) < 3 and looks_like_polynomial(part) else errors[0]
    ambiguous = next((e for e in errors if isinstance(e, AmbiguousInputError)), None)
    if ambiguous and not isinstance(cause, LimitError):
        raise AmbiguousInputError(str(ambiguous), offers)
    if other_kinds and not isinstance(cause, LimitError):
        raise refusal(str(cause), other_kinds)
    raise cause
