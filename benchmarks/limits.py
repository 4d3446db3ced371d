"""Oversized input: how soon it is answered or refused, and in how much memory.

By default it tries the library, and the built site in Chromium. Other parts run the page's Python
under CPython, capped at 1 GB and at 5 s an event; past either they stop with an error.
"""

import argparse
import random
import resource
import signal
import sys
import tracemalloc
from base64 import b64encode
from pathlib import Path
from time import perf_counter

from page_limits import page

from schubert_viz.notation.links import Link
from schubert_viz.ui.app import new_session
from schubert_viz.ui.core.common_fields import COMMON
from schubert_viz.ui.views import VIEWS

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests"))
import oversized  # noqa: E402

#: Refusals that use up the whole of a default limit, and so are the slowest.
AT_DEFAULT_LIMITS = [
    "count_rc_graphs(W40)",
    "schubert(W20)",
    "double_schubert(W12)",
    "stanley(W40)",
    "key_polynomial(range(30))",
    "multiply(W20, W20)",
    "multiply_double(W12, W12)",
    "algorithms.generate_rc_graphs(W40)",
    "B400.grothendieck_weight(double=True)",
]
MODES = [(view, mode.key) for view, mode in VIEWS.modes()]
FIELDS = [*COMMON, *(field for _, mode in VIEWS.modes() for field in mode.fields)]
PARAMETERS = sorted({field.name for field in FIELDS} - {"mode"})
TOO_MUCH = [
    "999999999",
    "9" * 100_000,
    ",".join(map(str, range(3000, 0, -1))),
    "1," * 100_000,
    "(" * 10_000,
    "(x1+x2+x3)^999",
    "x" * 600_000,
]


def library():
    """Each call in a process of its own. Wn is a seeded random permutation of n letters."""
    print("processor time | peak memory | outcome | call")
    for case in oversized.FIRST_SEEN + AT_DEFAULT_LIMITS:
        (row,) = oversized.walk([case])
        print("{s:5.1f} s | {MB:3.0f} MB | {outcome} | {case}".format(**row), flush=True)


def timed(session, act, value=""):
    """The seconds that one event takes, and its frame."""
    signal.signal(
        signal.SIGALRM, lambda *_: sys.exit(f"Too slow: {session.link} {act} {value[:99]}")
    )
    signal.alarm(5)
    start = perf_counter()
    frame = session.handle(act, value)
    signal.alarm(0)
    if "A fault in this site" in str(frame.get("error")):
        raise SystemExit(f"{act} {value[:80]}: {frame['error']}")
    return perf_counter() - start, frame


def finished(session, act, value):
    """Send one event, and work until its jobs end."""
    frame = session.handle(act, value)
    while frame["working"]:
        frame = session.handle("work")
    if frame.get("error"):
        raise SystemExit(frame["error"])


def too_much():
    """Every link parameter in every mode, with each oversized value."""
    times, refused = [], 0
    for view, mode in MODES:
        session = new_session()
        finished(session, "open", f"#{view}?w=1432&mode={mode}")
        for name in PARAMETERS:
            for value in TOO_MUCH:
                link = str(Link(view).changed({"w": "1432", "mode": mode, name: value}))
                seconds, frame = timed(session, "open", link)
                times.append((seconds, link[:60]))
                refused += bool(frame.get("error"))
    seconds, link = max(times)
    print(f"{len(times):,} oversized links, {refused:,} refused at once")
    print(f"  the slowest: {1000 * seconds:.0f} ms, {link}")


def too_large_files():
    """Each kind of file past its limits, and the same text typed or pasted."""
    step = '{"graph": [[1, 1]]}\n'
    texts = [
        *TOO_MUCH,
        "1" * 5_000_001,
        step * 100_000,
        "1 2 3\n" * 500_000,
        '{"graph": ' + "[" * 50_000,
        ("+" * 2000 + "\n") * 2000,
        "[[step]]\n" * 50_000,
    ]
    times = []
    for text in texts:
        for view in "#rc", "#debug?mode=file":
            typed = "paste" if "debug" in view else "permutation"
            for act, value in ("file", b64encode(text.encode()).decode()), (typed, text):
                session, seconds = new_session(), 0
                finished(session, "open", view)
                while act:
                    more, frame = timed(session, act, value)
                    seconds, act, value = seconds + more, "work" * frame["working"], ""
                times.append((seconds, text[:20]))
    seconds, text = max(times)
    print(f"{len(times)} oversized files and fields; the slowest ends in {seconds:.2f} s, {text!r}")


def growth():
    """Time and peak memory at ten times a usual size, after a run that warms up the imports."""
    chance = random.Random(0)
    cases = {
        "steps of a trace": (
            1000,
            lambda n: ("paste", "\n".join(" ".join(chance.choices("0123", k=6)) for _ in range(n))),
        ),
        "letters of a word": (
            50,
            lambda n: ("open", "#towers?mode=slide&word=" + ",".join(map(str, staircase[:n]))),
        ),
        "terms of a polynomial": (
            80,
            lambda n: (
                "open",
                str(Link("polynomials").changed({"mode": "algebra", "p": terms(n)})),
            ),
        ),
    }
    staircase = [letter for top in range(1, 40) for letter in range(top, 0, -1)]

    def terms(n):
        return "+".join(f"x1^{k % 30}*x2^{k // 30}" for k in range(n))

    for name, (usual, event) in cases.items():
        costs = []
        for size in usual // 10, usual, 10 * usual:
            session = new_session()
            finished(session, "open", "#debug?mode=file")
            tracemalloc.start()
            start = perf_counter()
            finished(session, *event(size))
            costs.append((perf_counter() - start, tracemalloc.get_traced_memory()[1]))
            tracemalloc.stop()
        time, memory = (large / small for small, large in zip(*costs[1:], strict=True))
        print(f"{usual:,} to {10 * usual:,} {name}: time {time:.1f}×, memory {memory:.1f}×")


def main():
    """Print the figures, and fail if the page misses a target."""
    capped = {"growth": growth, "links": too_much, "files": too_large_files}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=["library", "page", *capped])
    parser.add_argument("--site", type=Path, default=ROOT / "site")
    parser.add_argument("--cases", default="", help="a pattern for the names of the page's cases")
    options = parser.parse_args()
    if options.only in capped:
        resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
        capped[options.only]()
    if options.only in (None, "library"):
        library()
    if options.only in (None, "page") and not page(options.site, options.cases):
        sys.exit(1)


if __name__ == "__main__":
    main()
