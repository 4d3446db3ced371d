"""Writing an algorithm in the page, running it, and hunting for a counterexample."""

from collections.abc import Iterator

from markupsafe import Markup

from ....debugging.recording.entry import entries
from ....debugging.recording.recording import Recording
from ....engine.errors import shorten
from ....engine.prose import counted
from ....engine.trace import Trace
from ....notation.links import Link
from ....notation.permutations import parse_permutation
from ...core.about import About, Topic
from ...core.markup import Content, join, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, choice, menu, note
from ...parts.field_controls import control
from ...parts.formulas import schubert_card
from .built_in import compare_tools, compare_with
from .code_actions import CODE_ACTIONS
from .code_draft import draft_note
from .code_fields import CODE, ENTRY, HOLDS, HUNT_SIZE, INPUT, RUN, SEEN_AS, chosen_entry
from .code_run import Run
from .hunt_result import hunt_banner, making_extra, wrong_terms
from .inspection import CHECK, INSPECTION_FIELDS, inspection, invariants_card
from .line_debugger import LINE_ACTIONS, Stop, debugger_screen, first_pause, printed_so_far
from .line_fields import BREAKS, LINE_FIELDS, MOMENT, breaks_text
from .reference import reference
from .starters import STARTERS

_MOST_FUNCTIONS = 60


def _output(run: Run, running: bool, timed: Markup | None = None) -> Content:
    """What went wrong, and what was printed. A recording has its own, ``timed`` output."""
    lines = [
        tag("div", tag("b", f"line {line}" if line else ""), text.removesuffix("\n"))
        for line, text in run.output[-200:]
    ]
    problem = None
    if run.problem or run.crash:
        line, text = run.problem or (None, f"The run failed. {run.crash}")
        problem = tag(
            "p", f"Line {line}: " if line else "", text, cls="note warning", testid="problem"
        )
    checked = f" and {run.done:,} of {counted(run.total, 'case')}" if run.total else ""
    done = (
        counted(len(run.steps), "step")
        if run.steps or not len(run.log)
        else counted(len(run.log), "line")
    )
    stopped = (
        None
        if running or run.finished
        else note(f"Stopped, after {done}{checked}.", testid="stopped")
    )
    printed = (
        tag("pre", lines, cls="printed", data_scrolls=True, testid="output") if lines else None
    )
    content = join(problem, stopped, timed or printed)
    return card(None, content, key="output") if content else None


def _editor(scope: Scope, run: Run | None, line: int | None = None) -> Content:
    is_current = run is not None and run.code == scope[CODE]
    box = tag(
        "div",
        cls="editor",
        data_own=True,
        data_code=scope[CODE],
        data_line=line if is_current else None,
        data_wrong=run.problem[0] if run and is_current and run.problem else None,
        data_breaks=breaks_text(scope[BREAKS]),
        testid="editor",
    )
    draft = draft_note(scope)
    editor = tag("section", box, cls="card code", key="editor", aria_label="Your code")
    return editor, card(None, draft, key="draft") if draft else None


def _idle_screen(scope: Scope, run: Run | None, running: bool) -> Screen:
    """Before a run, during one, or after one that recorded nothing."""
    act = "cancel" if running else "run"
    edit = tag("button", "Edit the code", type="button", data_opens="cards")
    shortcuts = tag(
        "p", edit, " ", button("Stop" if running else "Run", act, cls="primary"), cls="small-only"
    )
    words = reference()
    if running:
        status = tag("span", data_status=True, data_own=True)
        bar = tag("progress", aria_label="Progress")
        words = tag("p", "Running… ", status, bar, cls="note", testid="working")
    is_checked = bool(scope[CHECK]) or bool(scope[HOLDS])
    when = tag("div", "at each", control(scope, MOMENT), cls="ticks") if is_checked else None
    side = (
        _editor(scope, run),
        _output(run, running) if run else None,
        invariants_card(scope, when, control(scope, HOLDS)),
        schubert_card(scope, scope.w, room=30),
    )
    figure = tag(
        "div",
        tag("div", shortcuts, words, cls="prompt"),
        cls="scroller",
        data_scrolls=True,
        data_most=1,
    )
    lead = "Your code runs only when you ask, and only in your browser."
    if scope[RUN] and run is None:
        lead = "A link does not hold a run, so press Run to make it again. Your code is here."
    return Screen(lead, figure, side=side)


def _yields_screen(scope: Scope, run: Run, trace: Trace) -> Screen:
    wrong = (k for k, step in enumerate(run.steps) if step.rule in ("missing", "extra"))
    screen, head, cards = inspection(scope, trace, None, next(wrong, None) if run.failure else None)
    screen.side = _editor(scope, run, head.step.line), _output(run, False), cards
    return screen


def _stops(scope: Scope, run: Run) -> Iterator[Stop]:
    """Where the user's own invariant fails, and where the first extra term was made."""
    if run.own and run.task["holds"] == scope[HOLDS]:
        reason = run.own["reason"]
        yield Stop(
            min(run.own["step"], len(run.log) - 1),
            f"breaks your own invariant. {reason}",
            f"Your invariant fails. {reason}",
        )
    if wrong_terms(run, "extra"):
        job = scope.jobs.get(("making", scope[RUN]), lambda: making_extra(run, 0))
        yield from (
            Stop(step, reason="This line makes the extra term.") for step in job.value or ()
        )


def _lines_screen(scope: Scope, run: Run, recording: Recording) -> Screen:
    own: Content = control(scope, HOLDS)
    if run.own == {} and run.task["holds"] == scope[HOLDS]:
        own = own, note("Your own invariant holds throughout.", testid="own-holds")
    screen, cards = debugger_screen(scope, recording, list(_stops(scope, run)), own)
    step = screen.playhead.index if screen.playhead else 0
    limit = run.log.error if run.log.failed_at is None and not run.problem else None
    output = _output(
        run, False, join(printed_so_far(run.log, step), limit and note(limit, testid="cut-short"))
    )
    screen.side = _editor(scope, run, run.log.line_at[step]), output, cards
    return screen


def _shows_lines(scope: Scope, run: Run) -> bool:
    """Unless the link says: a trace plays as one, but a fault in the code opens at its line."""
    if run.recording is None or run.trace is None or scope[SEEN_AS]:
        return run.recording is not None and (run.trace is None or scope[SEEN_AS] == "lines")
    if run.log.failed_at is not None or run.own or first_pause(scope, run.log) is not None:
        return True
    has_steps = any(entry.name == "steps" for entry in entries(run.code))
    return bool(run.failure) and not (has_steps and run.task["entry"] != "graphs")


def _at_counterexample(scope: Scope, run: Run) -> Link:
    assert run.failure
    w, *others = map(parse_permutation, run.failure["at"])
    given = f"w, {list(others[0])}" if others else scope.link.get(INPUT.name)
    if run.task["entry"] != chosen_entry(scope).name and not others:
        given = None
    return scope.changed(w=w, entry=run.task["entry"], **{INPUT.name: given})


def _show(scope: Scope) -> Screen:
    run = scope.attachments.get(scope[RUN], Run)
    running = run is not None and scope.jobs.get(("run", scope[RUN]), run.running).running
    if run and not running and run.failure and not run.is_announced:
        run.is_announced = True
        return Screen("", None, redirect=_at_counterexample(scope, run))
    seen: Content = None
    lines = run is not None and not running and _shows_lines(scope, run)
    if run and lines and run.recording:
        screen = _lines_screen(scope, run, run.recording)
    elif run and not running and run.trace:
        screen = _yields_screen(scope, run, run.trace)
    else:
        screen = _idle_screen(scope, run, running)
    if run and not running:
        screen.banner = hunt_banner(run)
        if run.code != scope[CODE] and screen.playhead:
            screen.lead = "The code has changed since this run."
        if run.recording and run.trace:
            seen = choice(
                "See", SEEN_AS.name, SEEN_AS.options, "lines" if lines else "yields", step=None
            )
    act = "stop" if running else "run"
    entry = chosen_entry(scope)
    screen.first_tools = (
        button(act.capitalize(), "cancel" if running else act, testid=act, cls="primary"),
        menu(
            "Function",
            "entry",
            [(e.name, shorten(e.name, 24)) for e in entries(scope[CODE])[:_MOST_FUNCTIONS]],
            entry.name,
        ),
        control(scope, INPUT) if entry.parameters else None,
    )
    screen.tools = seen, None if lines else compare_tools(scope)
    screen.wide = True
    return screen


MODE = Mode(
    "code",
    "Your code",
    "Run your own algorithm line by line, and hunt for the smallest input that breaks it.",
    _show,
    fields=[HUNT_SIZE, CODE, ENTRY, INPUT, HOLDS, RUN, SEEN_AS, *INSPECTION_FIELDS, *LINE_FIELDS],
    actions={**LINE_ACTIONS, **CODE_ACTIONS, "compare": compare_with},
    typing={"edit"},
    examples=STARTERS,
    about=About(
        Topic.DEBUG,
        "A wrong answer does not show where a program went wrong. The first line that breaks an "
        "invariant usually does.",
        "Every line of your code is recorded with its variables. Hunt runs it on permutations "
        "from the smallest up, and compares each result with this site’s own.",
        also="debugger Python breakpoint counterexample hunt bug",
    ),
)
