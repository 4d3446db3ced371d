"""Opening what is typed, pasted or in a file, whatever it holds."""

import base64
import re
import zlib
from dataclasses import replace

from markupsafe import Markup

from ..debugging.recording.files import is_recording
from ..debugging.trace_files import log_notes, log_with_counters, read_trace, write_trace
from ..engine.errors import InputError, LimitError
from ..engine.permutations import Permutation
from ..engine.polynomials import Polynomial
from ..engine.prose import counted
from ..engine.towers import Tower
from ..engine.trace import Step, Trace
from ..kinds import kind_of
from ..kinds.reading import claimed, read_value
from ..notation.decoration import CELLS, COLUMN, STEPS, undressed
from ..notation.files import FILE_LIMIT, decode, is_windows_text, unpack
from ..notation.graphs import NON_REDUCED, graph_parts, grid_row, looks_like_graph, read_rc_graph
from ..notation.lessons import is_lesson
from ..notation.links import PAGE_LETTERS, Link, stored_text
from ..notation.names import named_forms
from ..notation.other_readings import column_of, is_one_line_form, permutations_by_line
from ..notation.polynomials import looks_like_polynomial
from ..notation.python_source import (
    defines_something,
    has_row_of_data,
    may_be_python,
    without_fence,
)
from ..notation.reader import LONG_TEXT_LIMIT
from ..notation.readings import AmbiguousInputError, Reading
from ..notation.tables import whole_floats
from ..notation.text import TEXT_LIMIT, quoted
from ..notation.toml_text import latex_warning
from .core.common_fields import W
from .core.fields import Lasts
from .core.markup import join, tag
from .core.parsers import fitting, polynomial_text
from .core.scope import Scope
from .parts.readings import FileAs, file_line, reading_line

#: Where to go, and the line that says how the input was read.
Opened = tuple[Link, Markup | None]
#: Past this many characters, a file is not tried as a script, nor read at once as a trace.
_LONGEST_SCRIPT = 50_000
#: A line of heights. One that ends in a comma goes on, unless it holds a single number.
_HEIGHTS = re.compile(r"[-0-9. ,()\[\]]*[0-9)\]]|[0-9]+,")
_JSON = re.compile(r"""^(?:[^\S\n]|\[)*+\{\s*+(?:"|'[a-z-]+':)""", re.MULTILINE)
_MARKUP = re.compile(r"\s*(?:<[?!]?[A-Za-z-]+[\s>]|%PDF|\{\\rtf)")
_NO_KIND = (
    "This file is of no kind that the page opens. It opens a permutation, a pipe dream, a tableau "
    "or a polynomial written as text; a trace or a log; a lesson; and Python."
)


def _own_link(scope: Scope, value: object) -> Link:
    """Where the value's kind shows it, or else a trace of one step.

    In the kind's own tab, a mode that shares its fields is kept.
    """
    kind = kind_of(value)
    if w := kind.demazure_product(value):
        fitting(w)
    if (own := kind.link(value)) is None:
        from .views.debug.trace_file import trace_link

        step = Step(kind.fitting(value), "", "")
        return trace_link(scope, write_trace(Trace((step,), value, f"Your {kind.noun}")))
    if own.view != scope.link.view or w is None:
        return own
    here = scope.with_permutation(w)
    if own.get("mode"):
        here = here.only(scope.names(Lasts.VIEW))
    return here.changed(dict(own.params))


def open_reading(scope: Scope, reading: Reading[object]) -> Opened:
    """A permutation stays in this mode. Any other value does if it can, or opens in its own."""
    value = reading.value
    if isinstance(value, Permutation):
        link = scope.link if value == scope.w else scope.with_permutation(value)
    elif isinstance(value, Polynomial):
        typed = stored_text(polynomial_text(value))
        link = Link("polynomials").changed({"mode": "algebra", "p": typed, "w": scope.w})
    else:
        own = _own_link(scope, value)
        link = scope.mode.opens(scope, value) or own
    if not scope.workspace.views.has_mode_of(link):
        raise InputError(f"This was read as {reading.words}. Only the whole app can show it.")
    return link, reading_line(reading)


def open_typed(scope: Scope, text: str) -> Opened:
    """Whatever value the text holds."""
    return open_reading(scope, read_value(text, limit=LONG_TEXT_LIMIT))


def open_graph(scope: Scope, text: str) -> Opened:
    """An rc-graph; or, in a mode that takes one, a pipe dream that is not reduced."""
    try:
        return open_reading(scope, read_rc_graph(text))
    except AmbiguousInputError as error:
        for offer in error.readings:
            if offer.form == NON_REDUCED and scope.mode.opens(scope, offer.value):
                return open_reading(scope, offer)
        raise


def _is_headed_value(part: str, context: str) -> bool:
    """Whether a table's header shows that it is one value: cells, or a permutation in a column."""
    if COLUMN in context and "heights" not in named_forms(context):
        column = column_of(part)
        return bool(column) and is_one_line_form(column)
    return CELLS in context


def _has_header_of_cells(text: str) -> bool:
    try:
        return CELLS in undressed(text).context
    except InputError:
        return False


def _is_prose(text: str) -> bool:
    """Whether a file has words, and not data, under whatever may be its titles."""
    try:
        part = "\n".join(undressed(text[:TEXT_LIMIT]).parts)
    except InputError:
        return False
    word = re.compile(r"(?<![\w\\])[^\W\d_]{2,}+(?![\w(\[{])")
    in_words = sum(map(len, word.findall(part)))
    is_mostly_words = 3 * in_words > 2 * len("".join(part.split()))
    return is_mostly_words and not _JSON.search(text) and not re.match(r"(?i)word|code", part)


def _is_json(text: str) -> bool:
    """The search for a brace is far quicker than the pattern, on millions of lines."""
    return "{" in text and bool(is_recording(text) or _JSON.search(text))


def _is_trace(text: str) -> bool:
    """Whether a file that is not JSON is more likely a run of states than one value."""
    # No single value is that long, so its opening need only tell which error to give.
    opening = text[:TEXT_LIMIT] if len(text) > LONG_TEXT_LIMIT else text
    (part, *others), context, _ = undressed(opening, LONG_TEXT_LIMIT)
    if _is_headed_value(part, context):
        return False
    if STEPS in context:
        return True
    if others or looks_like_polynomial(part[:TEXT_LIMIT].rpartition("\n")[0] or part):
        return False
    if len(text) > TEXT_LIMIT:
        return True
    if claimed(part):
        return False
    lines = [line.strip() for line in part.split("\n") if line.strip()]
    if lines and grid_row(lines[0]):
        if part.startswith(" ") and not lines[0].strip("+ "):
            return False  # One grid, with blanks for its elbows.
        try:
            return len(graph_parts(part)) == 1 and len(read_trace(text).trace) > 1
        except InputError:
            return False
    is_one_list = part.count("[") + part.count("(") == 1 and part.rstrip()[-1] in "])"
    return (
        len(lines) > 2
        and not is_one_list
        and not looks_like_graph(part)
        and all(_HEIGHTS.fullmatch(whole_floats(line)) for line in lines)
    )


def _as_lesson(scope: Scope, text: str) -> Opened:
    from .lessons.library import lesson_link

    link, warning = lesson_link(scope, text), latex_warning(text)
    return link, tag(
        "span", warning, cls="outcome warning", testid="file-warning"
    ) if warning else None


def _as_code(scope: Scope, text: str) -> Opened:
    from .views.debug.code_actions import code_link

    link = code_link(scope, without_fence(text))
    return link, file_line("Read as Python. It runs only when you press Run.")


def _log_words(trace: Trace) -> str:
    """What a plain log holds, for a sentence."""
    if isinstance(trace.result, Tower):
        return f"a log of {counted(len(trace), 'tower diagram')}"
    return f"a log of {counted(len(trace), 'grid')}"


def _offers_to_step(text: str) -> list[Reading[object]]:
    """An offer to read a file as a plain log, if it can be one of several steps."""
    try:
        trace = read_trace(text).trace if len(text) <= TEXT_LIMIT else None
    except InputError:
        return []
    if trace is None or len(trace) < 2:
        return []
    return [Reading(FileAs("trace", text), "trace", _log_words(trace))]


def _permutations_in(text: str) -> list[Permutation]:
    """The permutations of a file that has one on each line."""
    try:
        part, *others = undressed(text, _LONGEST_SCRIPT).parts
    except InputError:
        return []
    found = [] if others else permutations_by_line(part)
    return found if all(len(w) <= PAGE_LETTERS for w in found) else []


def _offers_of_permutations(text: str) -> list[Reading[object]]:
    """An offer to step through a file's lines, if each is a permutation."""
    if not (found := _permutations_in(text)):
        return []
    words = f"a log of {counted(len(found), 'permutation')}"
    return [Reading(FileAs("permutations", text), "permutations", words)]


def _offers_with_counters(text: str) -> list[Reading[object]]:
    """An offer to read a column as a tower, if it was taken for labels."""
    if not (found := log_with_counters(text)):
        return []
    name, log = found
    words = f"a log with {quoted(name)} as a tower"
    return [replace(offer, words=words) for offer in _offers_to_step(log)]


def _as_permutations(scope: Scope, text: str) -> Opened:
    from .views.debug.trace_file import trace_link

    if not (found := _permutations_in(text)):
        raise InputError("This file does not have a permutation on each line.")
    trace = Trace(tuple(Step(w, "", "") for w in found), found[-1], "Your permutations")
    words = f"Read as a log of {counted(len(found), 'permutation')}, one on each line."
    return trace_link(scope, write_trace(trace)), file_line(words, _offers_to_step(text))


def _offers_of_values(text: str) -> list[Reading[object]]:
    """Every single value that a file may hold, and that the page could show."""
    try:
        reading = read_value(text)
    except InputError as error:
        return list(error.readings) if isinstance(error, AmbiguousInputError) else []
    readings = [replace(reading, others=()), *reading.others]
    return [r for r in readings if kind_of(r.value).letters(r.value) <= PAGE_LETTERS]


def _offers_to_edit(text: str) -> list[Reading[object]]:
    """An offer to read a file as Python, if some line of it may be."""
    is_offered = len(text) <= _LONGEST_SCRIPT and may_be_python(text)
    return [Reading(FileAs("code", text), "code", "Python")] if is_offered else []


def open_trace(scope: Scope, text: str) -> Opened:
    """A trace or a log. A long one is read later, by a job that can pause."""
    from .views.debug.trace_file import trace_link

    is_json = _is_json(text)
    is_long = len(text) > _LONGEST_SCRIPT
    if is_json:
        if not is_long and may_be_python(text):
            read_trace(text)  # It fails for a script that only holds some JSON.
        return trace_link(scope, text), None
    notes = "".join(f", {note}" for note in log_notes(text))
    if is_long:
        return trace_link(scope, text), file_line(f"Read as a log of grids or heights{notes}.")
    trace = read_trace(text).trace
    how = ", one on each line" if isinstance(trace.result, Tower) and len(trace) > 1 else ""
    # Any numbers at all are a code, so that is offered only if the file says so. Single lines,
    # which have no form, are left to the offer of all the permutations.
    values = _offers_of_values(text)
    is_code = bool(values) and "code" in named_forms(undressed(text).context)
    others = [
        *_offers_with_counters(text),
        *_offers_of_permutations(text),
        *(value for value in values if value.form and (is_code or value.form != "code")),
        *_offers_to_edit(text),
    ]
    return trace_link(scope, text), file_line(f"Read as {_log_words(trace)}{how}{notes}.", others)


def _as_value(scope: Scope, text: str) -> Opened:
    if scope.link.view == "debug":  # No mode there draws the permutation by itself.
        scope = scope.at(Link("rc").changed({W.name: scope.w}))
    reading = read_value(text, limit=LONG_TEXT_LIMIT)
    # Under a top row of 1, 2, 3, … two lines are surely one permutation.
    is_two_line = reading.form == "two-line" and not reading.others
    lines = [] if is_two_line else _offers_of_permutations(text)
    others = (
        *reading.others,
        *lines,
        *_offers_to_step(text),
        *_offers_with_counters(text),
        *_offers_to_edit(text),
    )
    return open_reading(scope, replace(reading, others=others))


#: How to open a file as each kind that an offer can name.
_OPENERS = {
    "code": _as_code,
    "permutations": _as_permutations,
    "trace": open_trace,
    "value": _as_value,
}


def _as_data(scope: Scope, text: str) -> Opened:
    """A trace or a value. If the file is neither, the error is that of the likelier one."""
    if _is_json(text):
        return open_trace(scope, text)
    if scope.link.view != "debug" and not _is_trace(text):
        return _as_value(scope, text)
    if _has_header_of_cells(text):
        return _as_value(scope, text)
    try:
        return open_trace(scope, text)
    except InputError:
        if not _offers_of_values(text):
            raise
    return _as_value(scope, text)


def _open_text(scope: Scope, text: str) -> Opened:
    if not text.strip():
        raise InputError("This file is empty.")
    if is_lesson(text):
        return _as_lesson(scope, text)
    if defines_something(text):
        return _as_code(scope, text)
    if '"nbformat"' in text[-200:]:
        raise InputError("This is a Jupyter notebook. Save its code as a .py file, and open that.")
    try:
        return _as_data(scope, text)
    except InputError as error:
        if _MARKUP.match(text):
            raise InputError(_NO_KIND) from None
        as_code = _offers_to_edit(text)
        if as_code and not has_row_of_data(text) and not isinstance(error, LimitError):
            return _as_code(scope, text)
        if not (others := [*_offers_of_permutations(text), *_offers_to_step(text), *as_code]):
            if not isinstance(error, AmbiguousInputError) and _is_prose(text):
                raise InputError(_NO_KIND) from None
            raise
        own = error.readings if isinstance(error, AmbiguousInputError) else ()
        raise AmbiguousInputError(str(error), [*own, *others]) from None


def open_file(scope: Scope, encoded: str) -> Opened:
    """Code, a lesson, a trace or a value, from base 64; or the file that an offer names.

    The page compresses a large file, and puts ``zlib:`` before it.
    """
    kind, _, packed = encoded.rpartition(":")
    if kind in _OPENERS:
        return _OPENERS[kind](scope, unpack(packed))
    data = base64.b64decode(packed)
    if kind == "zlib":  # One byte past the limit is enough for the file to be refused.
        data = zlib.decompressobj().decompress(data, FILE_LIMIT + 1)
    link, said = _open_text(scope, decode(data))
    if not is_windows_text(data):
        return link, said
    guess = "This file is not UTF-8, so it was read as Windows-1252. Check its accents."
    return link, join(said, " ", tag("span", guess, cls="outcome", testid="encoding"))
