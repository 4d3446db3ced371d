"""The ``schubert-viz`` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from . import __version__
from .debugging.checks import INVARIANTS, first_violation, usual_invariants
from .debugging.recording.questions import usual_variable
from .debugging.recording.recording import Recording
from .debugging.trace_files import read_trace, write_trace
from .engine.errors import InputError
from .engine.prose import counted, listed
from .notation.files import FILE_LIMIT, decode
from .notation.readings import AmbiguousInputError, Reading, doubt_about
from .site.errors import BuildError

_FORMATS = "svg png tikz beamer trace latex sage macaulay2 mathematica sympy"


def _say(text: str) -> None:
    print(text, flush=True)


def _build(options: argparse.Namespace) -> int:
    from .site.build import build

    try:
        build(options.out, _say)
    except BuildError as error:
        if (options.out / "index.html").is_file():
            raise BuildError(f"{error}\nNothing in {options.out} was changed.") from error
        raise
    return 0


def _serve(options: argparse.Namespace) -> int:
    from .site.build import MARKER
    from .site.serve import HOST, open_server

    if options.build or not (options.out / MARKER).is_file():
        _build(options)
    with open_server(options.out, options.port) as server, suppress(KeyboardInterrupt):
        _say(f"Serving at http://{HOST}:{server.server_port}/  (Ctrl+C stops it)")
        server.serve_forever()
    return 0


def _read(path: str) -> str:
    try:
        with sys.stdin.buffer if path == "-" else Path(path).open("rb") as file:
            return decode(file.read(FILE_LIMIT + 1))
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from error


def _check_output(out: str | None, source: str) -> None:
    """Refuse to write over the file that is being read, or over any Python program."""
    if not out or not Path(out).is_file():
        return
    try:
        read = os.fstat(sys.stdin.fileno()) if source == "-" else Path(source).stat()
    except OSError:  # There is no such source, or standard input is no file.
        return
    if Path(out).resolve().suffix == ".py" or os.path.samestat(read, Path(out).stat()):
        raise InputError(f"{out} would be overwritten. Name another file after -o.")


def _check(options: argparse.Namespace) -> int:
    trace, truncated = read_trace(_read(options.file))
    if isinstance(trace, Recording):
        trace = trace.watch(options.variable or usual_variable(trace.log) or "return")
    names = options.invariants.split(",") if options.invariants else usual_invariants(trace.steps)
    violation = first_violation(trace.steps, names, options.k)
    if violation:
        words = INVARIANTS[violation.invariant].words
        _say(f"Step {violation.step} breaks “{words}”. {violation.breach.reason}")
    else:
        checked = listed(INVARIANTS[name].words for name in names) or "no invariant"
        _say(f"{counted(len(trace), 'step')}, checked for {checked}: no step is bad.")
    if truncated:
        print(truncated, file=sys.stderr)
    if violation:
        return 1
    return 3 if truncated else 0


def _check_site(options: argparse.Namespace) -> int:
    from .site.host_check import check_site

    findings = check_site(options.url, _say)
    for finding in findings:
        _say(f"\n{finding}")
    faults = sum(finding.is_fault for finding in findings)
    _say(
        f"\n{counted(faults, 'fault')} to mend." if faults else "\nThis host serves the site well."
    )
    return 1 if faults else 0


def _record(options: argparse.Namespace) -> int:
    from .debugging.recording.command import record_file

    _check_output(options.out, options.function.rpartition(":")[0])
    recording = record_file(options.function, options.arguments)
    if not len(recording):
        raise InputError(f"No line of {options.function} ran. {recording.log.error or ''}".strip())
    try:
        Path(options.out).write_text(write_trace(recording), "utf-8")
    except OSError as error:
        raise InputError(f"Cannot write {options.out}: {error.strerror}.") from error
    _say(f"Recorded {counted(len(recording), 'step')} in {options.out}. Open it in the page.")
    if recording.log.error:
        print(recording.log.error, file=sys.stderr)
    return 1 if recording.log.error else 0


def _figure(options: argparse.Namespace) -> int:
    from .ui.figure_command import figure, given_as

    kind = options.format or {"tex": "tikz", "png": "png"}.get(
        Path(options.out or "").suffix[1:], "svg"
    )
    if options.file or options.link == "-":
        _check_output(options.out, options.link)
    text = _read(options.link) if options.file or options.link == "-" else options.link
    given = given_as(text, options.form)
    if isinstance(given, Reading) and (doubt := doubt_about(given, "--form {}")):
        print(f"schubert-viz: {doubt}", file=sys.stderr)
    data = figure(given, kind, options.step, options.formula - 1)
    try:
        (Path(options.out).write_bytes if options.out else sys.stdout.buffer.write)(data)
    except OSError as error:
        raise InputError(f"Cannot write {options.out}: {error.strerror}.") from error
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("schubert-viz", description="See Schubert calculus.")
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    build = commands.add_parser("build", help="build the site, a folder for any static host")
    build.set_defaults(run=_build)
    serve = commands.add_parser("serve", help="serve the site on loopback, building it if needed")
    serve.set_defaults(run=_serve)
    for command in (build, serve):
        command.add_argument(
            "--out", type=Path, default=Path("site"), metavar="DIR", help="its folder (site)"
        )
    serve.add_argument("--port", type=int, help="the port (8000, or any free one)")
    serve.add_argument("--build", action="store_true", help="build even if the site exists")
    host = commands.add_parser(
        "check-site", help="say what the host of a published site gets wrong"
    )
    host.set_defaults(run=_check_site)
    host.add_argument("url", metavar="URL", help="the site's address")
    record = commands.add_parser("record", help="record a function line by line, for the page")
    record.set_defaults(run=_record)
    record.add_argument("function", metavar="FILE.py:FUNCTION", help="it runs on this machine")
    record.add_argument(
        "arguments", nargs="*", metavar="ARGUMENT", help="a permutation or a literal"
    )
    record.add_argument("-o", "--out", default="recording.jsonl", help="the file (recording.jsonl)")
    figure = commands.add_parser("figure", help="export a drawing, a trace or a formula")
    figure.set_defaults(run=_figure)
    figure.add_argument(
        "link", metavar="LINK", help="a link, a permutation, a graph or a polynomial"
    )
    figure.add_argument("--file", action="store_true", help="LINK names a file that holds it")
    figure.add_argument("--form", metavar="NAME", help="which reading of it is meant")
    figure.add_argument("-o", "--out", metavar="FILE", help="where to write (standard output)")
    figure.add_argument("--format", choices=_FORMATS.split(), help="by the file's ending, or svg")
    figure.add_argument("--step", type=int, metavar="N", help="the step of a trace, from 0")
    figure.add_argument("--formula", type=int, default=1, metavar="N", help="which formula (1)")
    check = commands.add_parser("check", help="check a trace file, and stop at its first bad step")
    check.set_defaults(run=_check)
    check.add_argument("file", metavar="FILE", help="a trace or a plain log; - for standard input")
    check.add_argument(
        "--invariants",
        metavar="A,B",
        help=f"any of {', '.join(INVARIANTS)} (for graphs, the first three; for towers and "
        "permutations, length; for polynomials, polynomial)",
    )
    check.add_argument("--variable", metavar="NAME", help="of a recording (the busiest drawn one)")
    check.add_argument("-k", type=int, default=1, help="the k of a k-Bruhat cover (1)")
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")
    options = _parser().parse_args(arguments)
    try:
        status: int = options.run(options)
    except (BuildError, InputError) as error:
        forms = (
            [r.form for r in error.readings if r.form]
            if isinstance(error, AmbiguousInputError)
            else []
        )
        advice = f" Choose with --form: {', '.join(forms)}." if forms and "form" in options else ""
        print(f"schubert-viz: {error}{advice}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return status
