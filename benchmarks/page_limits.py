"""Oversized input in the built site, in Chromium: the time to an answer, pauses, and memory."""

import random
import re
import sys
import threading
from contextlib import contextmanager, suppress
from pathlib import Path
from time import perf_counter, sleep

from playwright.sync_api import sync_playwright

from schubert_viz import Permutation
from schubert_viz.notation.files import pack
from schubert_viz.site.serve import open_server
from schubert_viz.ui.lessons.library import OWN
from schubert_viz.ui.views import VIEWS

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
import chromium
from browsing import App

#: A timer that is due every 10 ms is late by as long as an event runs with no pause.
WATCH = """() => {
    let last = performance.now(), longest = 0
    setInterval(() => {
        longest = Math.max(longest, performance.now() - last)
        last = performance.now()
    }, 10)
    globalThis.longestWait = () => {
        const wait = Math.max(longest, performance.now() - last)
        longest = 0
        last = performance.now()
        return wait / 1000
    }
}"""
#: An event is Python's, in its worker. A drawing is the browser's work on what Python sent.
TITLES = (
    "slowest answer, s",
    "longest event, s",
    "longest drawing, s",
    "Python and scripts, MB",
    "whole process, MB",
)
ROW = "{:5.1f} s | {:.2f} s | {:.2f} s | {:.0f} MB | {:.0f} MB | {}"
FORTY = ",".join(map(str, random.Random(40).sample(range(1, 41), 40)))
LONG_POLYNOMIAL = "1,3,2,11,10,9,8,7,6,5,4"
LONG_TRACE = "#rc?w=1,3,2,8,7,6,4,5&mode=generate&step=2000"


class PatientApp(App):
    """A slow answer is a figure to report here, and not a failure."""

    def idle(self):
        """Wait until all the page's work is done."""
        self.page.wait_for_selector(".app[data-busy=false]", timeout=300_000)
        return self


def _opening(link):
    return lambda app: app.open(link)


def _lesson(w, task):
    step = f'[[step]]\ntext = "Try it."\nopen = "#rc?w={w}"\n{task}\n'
    text = f'schubert-lesson = 1\ntitle = "Large"\n{step}'

    def run(app):
        app.open(f"#rc?w={w}&lesson={OWN}{pack(text)}&at=1")
        if app["lesson-show"].count():
            app.click("lesson-show")

    return run


def _add_screen(app):
    app.open(LONG_TRACE).click("lessons").click("add-screen").press("Escape")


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
        "a polynomial of 124,134 terms": _opening("#rc?w=1,4,3,2,10,9,8,7,6,5"),
        "a polynomial of 1.2 million terms": _opening(f"#rc?w={LONG_POLYNOMIAL}"),
        "a lesson that asks for that polynomial": _lesson(LONG_POLYNOMIAL, 'ask = "polynomial"'),
        "a lesson that asks for a count, 40 letters": _lesson(FORTY, 'ask = "count"'),
        "Add this screen, on a long trace": _add_screen,
    }


@contextmanager
def _opened(site):
    server = open_server(site, 0)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with sync_playwright() as playwright, chromium.launch(playwright) as browser:
        yield browser, PatientApp(browser, f"http://127.0.0.1:{server.server_port}/").load()


class Peak:
    """The most megabytes of its own that the page's process has had, looked at every 20 ms.

    That is what Linux calls its anonymous memory. It leaves out Chromium's shared code.
    """

    def __init__(self, browser):
        listed = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
        self._files = [Path(f"/proc/{p['id']}/status") for p in listed if p["type"] == "renderer"]
        self.megabytes = self._now()
        threading.Thread(target=self._watch, daemon=True).start()

    def _now(self):
        sizes = [0]
        for file in self._files:
            with suppress(OSError):  # The process has ended.
                sizes += map(int, re.findall(r"RssAnon:\s*(\d+)", file.read_text()))
        return max(sizes) * 1024 / 1e6

    def _watch(self):
        while now := self._now():
            self.megabytes = max(self.megabytes, now)
            sleep(0.02)


def page(site, only=""):
    """Every case in turn, in one page that is never reloaded, so that what is kept adds up.

    The browser collects its garbage between cases. Left alone, it waits while memory is plentiful.
    """
    rows = []
    with _opened(site) as (browser, app):
        worker, tools = app.page.workers[0], app.page.context.new_cdp_session(app.page)
        app.open("#towers").open("#debug?mode=file")  # The rest of the code is fetched by now.
        peak = Peak(browser)
        print(f"At the start, the whole process has {peak.megabytes:.0f} MB.")
        for thread in worker, app.page:
            thread.evaluate(WATCH)
        print(
            "seconds | longest event | longest drawing | Python and scripts | whole process | case"
        )
        for name, run in cases().items():
            if not re.search(only, name):
                continue
            tools.send("HeapProfiler.collectGarbage")
            for thread in worker, app.page:
                thread.evaluate("longestWait()")
            peak.megabytes, start = 0, perf_counter()
            run(app)
            seconds = perf_counter() - start
            event, drawing = (thread.evaluate("longestWait()") for thread in (worker, app.page))
            scripts = tools.send("Runtime.getHeapUsage")["totalSize"]
            heaps = (worker.evaluate("pythonMemory()") + scripts) / 1e6
            rows.append((seconds, event, drawing, heaps, peak.megabytes, name))
            print(ROW.format(*rows[-1]), flush=True)
        app.assert_clean()
    for column, title in enumerate(TITLES):
        worst = max(rows, key=lambda row: row[column])
        print(f"{title}: {worst[column]:.2f} ({worst[-1]})")
