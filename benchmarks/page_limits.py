"""Oversized input in the built site, in Chromium: the time to an answer, pauses, and memory."""

import os
import random
import re
import sys
import threading
from contextlib import contextmanager
from operator import attrgetter
from pathlib import Path
from time import perf_counter
from typing import NamedTuple

from playwright.sync_api import sync_playwright
from watching import Watch

from schubert_viz import Permutation
from schubert_viz.notation.files import pack
from schubert_viz.site.serve import open_server
from schubert_viz.ui.lessons.library import OWN
from schubert_viz.ui.views import VIEWS

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
import chromium
from browsing import App

#: The targets: the most seconds that an event may run with no pause, and the most memory.
EVENT_SECONDS, MEGABYTES = 0.5, 400
HEADINGS = "time | event (by the clock) | drawing (by the clock) | heaps | process | case"
ROW = "{:5.1f} s | {:.2f} s ({:.2f}) | {:.2f} s ({:.2f}) | {:.0f} MB | {:.0f} MB | {}"
FORTY = ",".join(map(str, random.Random(40).sample(range(1, 41), 40)))
LONGEST = ",".join(map(str, range(40, 0, -1)))
#: Its Rothe pipe dream has 4,563 droops.
MANY_DROOPS = ",".join(map(str, [*range(13, 0, -1), *range(40, 13, -1)]))
LONG_POLYNOMIAL = "1,3,2,11,10,9,8,7,6,5,4"
LONG_TRACE = "#rc?w=1,3,2,8,7,6,4,5&mode=generate&step=2000"


class Row(NamedTuple):
    """An event is Python's, in its worker. A drawing is the browser's work on what Python sent."""

    seconds: float
    event: float
    event_by_clock: float
    drawing: float
    drawing_by_clock: float
    heaps: float
    process: float
    case: str


class PatientApp(App):
    """A slow answer is a figure to report here, and not a failure."""

    def idle(self):
        """Wait until all the page's work is done."""
        self.page.wait_for_selector(".app[data-busy=false]", timeout=300_000)
        return self


def _opening(link):
    return lambda app: app.open(link)


def _lesson(w, task, view="rc"):
    step = f'[[step]]\ntext = "Try it."\nopen = "#{view}?w={w}"\n{task}\n'
    text = f'schubert-lesson = 1\ntitle = "Large"\n{step}'

    def run(app):
        app.open(f"#{view}?w={w}&lesson={OWN}{pack(text)}&at=1")
        if app["lesson-show"].count():
            app.click("lesson-show")

    return run


def _add_screen(app):
    app.open(LONG_TRACE).click("lessons").click("add-screen").press("Escape")


def _droop_and_undo(app):
    app.open(f"#bumpless?w={FORTY}")["droop"].first.dispatch_event("click")
    app.idle().click("undo")


def _empty_lines(app):
    log = b"1 2\n" + b"\n" * 4_000_000 + b"2 2\n"
    chooser = app.open("#debug?mode=file")["file"].last
    chooser.set_input_files({"name": "log.txt", "mimeType": "text/plain", "buffer": log})
    app.page.wait_for_selector(".stepper", timeout=300_000)
    app.idle()


def cases():
    """By name, what a user does."""
    found = {
        f"{view} {mode.key}, 40 letters": _opening(f"#{view}?w={FORTY}&mode={mode.key}")
        for view, mode in VIEWS.modes()
        if view != "debug"
    }
    for k in 17, 20:
        link = f"#rc?w={Permutation.from_word([k])}&mode=grothendieck"
        found[f"rc grothendieck, s{k}"] = _opening(link)
    return found | {
        "bumpless droops, a move and Undo": _droop_and_undo,
        "bumpless droops, thousands of them": _opening(f"#bumpless?w={MANY_DROOPS}"),
        "a polynomial of 124,134 terms": _opening("#rc?w=1,4,3,2,10,9,8,7,6,5"),
        "a polynomial of 1.2 million terms": _opening(f"#rc?w={LONG_POLYNOMIAL}"),
        "a lesson that asks for that polynomial": _lesson(LONG_POLYNOMIAL, 'ask = "polynomial"'),
        "a lesson that asks for a count, 40 letters": _lesson(FORTY, 'ask = "count"'),
        "a lesson on a bumpless board, 40 letters": _lesson(FORTY, 'ask = "count"', "bumpless"),
        "Add this screen, on a long trace": _add_screen,
        "rc words, the longest of 40 letters": _opening(f"#rc?w={LONGEST}&mode=words"),
        "rc reverse, the longest of 40 letters": _opening(f"#rc?w={LONGEST}&mode=reverse"),
        "products quantum, 13287654": _opening("#products?w=13287654&mode=quantum"),
        "a file of four million empty lines": _empty_lines,
    }


@contextmanager
def _opened(site):
    server = open_server(site, 0)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with sync_playwright() as playwright, chromium.launch(playwright) as browser:
        yield browser, PatientApp(browser, f"http://127.0.0.1:{server.server_port}/").load()


def _verdict(rows):
    """Print the worst of each figure, and return whether both targets are met."""
    print(f"The load average is {os.getloadavg()[0]:.1f}, on {os.cpu_count()} cores.")
    for name, title in ("seconds", "slowest answer"), ("drawing", "longest drawing"):
        worst = max(rows, key=attrgetter(name))
        print(f"The {title} takes {getattr(worst, name):.2f} s ({worst.case}).")
    targets = [
        ("event", EVENT_SECONDS, "no event runs for over {} s. The longest takes {:.2f} s"),
        ("process", MEGABYTES, "the page stays under {} MB. Its peak is {:.0f} MB"),
    ]
    met = []
    for name, target, sentence in targets:
        figure, case = max((getattr(row, name), row.case) for row in rows)
        met.append(figure < target)
        print(f"{'Met' if met[-1] else 'MISSED'}: {sentence.format(target, figure)} ({case}).")
    return all(met)


def page(site, only=""):
    """Every case in turn, in one page that is never reloaded, so that what is kept adds up.

    The browser collects its garbage between cases. Left alone, it waits while memory is plentiful.
    Returns whether the targets are met.
    """
    chosen = {name: run for name, run in cases().items() if re.search(only, name)}
    if not chosen:
        raise SystemExit(f"No case has a name that matches {only!r}.")
    rows = []
    with _opened(site) as (browser, app):
        worker, tools = app.page.workers[0], app.page.context.new_cdp_session(app.page)
        app.open("#towers").open("#debug?mode=file")  # The rest of the code is fetched by now.
        watch = Watch(browser, app.page)
        print(f"At the start, the whole process has {watch.megabytes:.0f} MB.")
        print(HEADINGS)
        for name, run in chosen.items():
            tools.send("HeapProfiler.collectGarbage")
            watch.longest_stalls()
            watch.megabytes, start = 0, perf_counter()
            run(app)
            seconds = perf_counter() - start
            event, drawing = watch.longest_stalls()
            scripts = tools.send("Runtime.getHeapUsage")["totalSize"]
            heaps = (worker.evaluate("pythonMemory()") + scripts) / 1e6
            rows.append(Row(seconds, *event, *drawing, heaps, watch.megabytes, name))
            print(ROW.format(*rows[-1]), flush=True)
        app.assert_clean()
    return _verdict(rows)
