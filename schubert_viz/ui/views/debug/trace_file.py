"""Traces from files, from the clipboard, and from the other views."""

from hashlib import sha256

from ....debugging.recording.log import Log
from ....debugging.recording.recording import Recording
from ....debugging.trace_files import reading_trace
from ....engine.errors import shorten
from ....engine.trace import Trace
from ....notation.files import check_size, pack, unpack
from ....notation.links import Link
from ....notation.traces import TraceFile
from ...core.about import About, Topic
from ...core.common_fields import W
from ...core.fields import FieldError, Lasts, Name, Typed
from ...core.markup import Content, join, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, file_button, form, note
from ...parts.formulas import absence, schubert_card
from .built_in import compare_tools, compare_with
from .inspection import INSPECTION_FIELDS, inspection, invariants_card
from .line_debugger import LINE_ACTIONS, debugger_screen, printed_so_far
from .line_fields import BREAKS, LINE_FIELDS

#: A trace that packs into this many characters travels in the link.
IN_LINK = 8_000
#: How many lines of a source are listed at a time.
_SOURCE_LINES = 160

_SAMPLE = """{"schubert-trace": 1, "title": "Two moves and a slip"}
{"graph": [[2, 1], [2, 2], [3, 1]], "caption": "the bottom graph"}
{"graph": [[1, 3], [2, 1], [3, 1]], "caption": "a ladder move"}
{"graph": [[1, 3], [2, 1], [2, 2]], "caption": "is this one?"}
"""
_GRIDS = ". . .\n+ + .\n+ . .\n\n. . +\n+ . .\n+ . .\n\n. + +\n. . .\n+ . .\n"
PACKED = Typed(
    "trace",
    "a short trace file: zlib, in URL-safe base 64",
    parse=lambda text: unpack(text) if text else None,
    limit=f"{IN_LINK:,} characters",
    lasts=Lasts.MODE,
)
FILE = Name("file", "a long file in the page’s memory, which a reload empties", lasts=Lasts.MODE)


def trace_link(scope: Scope, text: str) -> Link:
    """The link that opens the trace in ``text``. A long one is kept in memory only."""
    check_size(len(text))
    kept = scope.link.only(
        [W.name, *(scope.names(Lasts.VIEW) if scope.link.view == "debug" else ())]
    )
    link = Link("debug", kept.params).changed({"mode": "file"})
    if len(text) <= 100 * IN_LINK and len(packed := pack(text)) <= IN_LINK:
        return link.changed({"trace": packed})
    name = sha256(text.encode(errors="replace")).hexdigest()[:12]
    scope.attachments.keep(name, text)
    return link.changed({"file": name})


def _paste(long: bool = False) -> Content:
    box = tag(
        "textarea",
        name="trace",
        rows=3,
        cls="long" if long else None,
        aria_label="A trace to paste",
        placeholder="Paste a trace, a log of + and · grids, or tower heights",
        testid="field-trace",
        spellcheck="false",
    )
    return card(None, form(box, act="paste", submit="Load"), cls="pasting", key="paste")


def _source(scope: Scope, log: Log, step: int) -> Content:
    """The lines around a step of a recording, and what it printed. A number sets a breakpoint."""
    source, current = log.source_at(step), log.line_at[step]
    name, lines = log.sources[source]
    first = max(0, (current - _SOURCE_LINES // 4) // (_SOURCE_LINES // 2) * (_SOURCE_LINES // 2))
    rows = []
    for number, text in enumerate(lines[first : first + _SOURCE_LINES], first + 1):
        is_set = not source and number in scope[BREAKS]
        gutter = button(
            str(number),
            "break",
            number,
            aria_pressed=str(is_set).lower(),
            disabled=bool(source),
            tabindex=-1,
            testid="gutter",
        )
        rows.append(
            tag(
                "div",
                gutter,
                shorten(text, 200),
                cls="lit" if number == current else None,
                key=number,
            )
        )
    listing = tag("div", rows, cls="source follows", data_scrolls=True, testid="source")
    problem = log.error and tag("p", log.error, cls="note warning", testid="problem")
    output = join(problem, printed_so_far(log, step))
    return tag("section", listing, cls="card code", key="source", aria_label=name), output and card(
        None, output, key="output"
    )


def _show(scope: Scope) -> Screen:
    tools: tuple[Content, Content] = file_button("Open a file…"), compare_tools(scope)
    given = scope.attachments.get(scope[FILE], Trace)  # A notebook hands its trace over whole.
    source = scope[PACKED] if PACKED.text(scope) else scope.attachments.get(scope[FILE], str)
    figure: Content = note(
        "This trace was too long for a link, so open its file again."
        if scope[FILE]
        else "Open a file, drop it on the page, or paste it into the box."
    )
    found = TraceFile(given) if given else None
    if source is not None:
        job = scope.jobs.get(
            ("read", PACKED.text(scope) or scope[FILE]), lambda: reading_trace(source)
        )
        if job.error and job.at_once:
            raise FieldError(PACKED.name, job.error)
        found, figure = (
            job.value,
            tag("p", job.error, cls="note warning", role="alert", testid="error")
            if job.error
            else absence(job, "the steps"),
        )
    if found is None:
        paste = tag("button", "Paste a trace", type="button", data_opens="cards")
        figure = tag("div", figure, tag("p", paste, cls="small-only"), cls="prompt")
        side = _paste(), invariants_card(scope), schubert_card(scope, scope.w, room=30)
        return Screen(
            "A trace from any language: one line of JSON for each step.",
            figure,
            side=side,
            tools=tools,
        )
    if isinstance(found.trace, Recording):
        screen, cards = debugger_screen(scope, found.trace)
        step = screen.playhead.index if screen.playhead else 0
        cards = _source(scope, found.trace.log, step), cards
        tools = tools[0], None
    else:
        screen, _, cards = inspection(scope, found.trace, "")
        cards = None if given else _paste(bool(scope[FILE])), cards
    screen.tools = tools
    warning = (
        tag(
            "span",
            f" {found.truncated} The steps before that are shown.",
            cls="warning",
            testid="truncated",
        )
        if found.truncated
        else None
    )
    screen.banner = tag(
        "p", tag("b", found.trace.title, testid="trace-title"), warning, cls="titled"
    )
    screen.side = cards
    return screen


MODE = Mode(
    "file",
    "A trace file",
    "Step through a trace from any program, and check it as you go.",
    _show,
    fields=[PACKED, FILE, *INSPECTION_FIELDS, *LINE_FIELDS],
    actions={**LINE_ACTIONS, "compare": compare_with},
    examples={
        "A trace with a slip": {"trace": pack(_SAMPLE), "check": "reduced,permutation,move"},
        "A log of grids": {"trace": pack(_GRIDS), "check": "move"},
        "A log of tower heights": {"trace": pack("0\n0 1\n1 1\n2 1\n"), "check": "length"},
    },
    about=About(
        Topic.DEBUG,
        "Code in another language, or code that needs Sage, can be checked here too.",
        "The file holds only states. The page draws them and checks the invariants, and runs "
        "nothing.",
        also="JSON log recording open debugger",
    ),
)
