"""What Linux says of the page's process while it runs: its memory, and its threads' work."""

import re
import threading
from bisect import bisect_left, bisect_right
from contextlib import suppress
from pathlib import Path
from time import sleep, time

#: A timer that is due every 10 ms is late by as long as its thread runs with no pause.
#: ``stalls()`` gives the start and end of each wait since the last call, in Unix time.
_TIMER = """() => {
    let last = Date.now(), stalls = []
    const tick = () => {
        const now = Date.now()
        if (now - last > 20) stalls.push([last / 1000, now / 1000])
        last = now
    }
    setInterval(tick, 10)
    globalThis.stalls = () => (tick(), stalls.splice(0))
}"""


class Watch:
    """Looks at the page's process every 10 ms.

    ``megabytes`` is the peak of its anonymous memory, which leaves out Chromium's shared code.
    """

    def __init__(self, browser, page):
        listed = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
        renderers = [Path(f"/proc/{p['id']}") for p in listed if p["type"] == "renderer"]
        self._process = max(renderers, key=_megabytes)
        tasks = self._process / "task"
        workers = [t for t in tasks.iterdir() if "DedicatedWorker" in (t / "comm").read_text()]
        #: Python's thread, which is the worker that has done most, and the page's own.
        self._tasks = max(workers, key=_seconds_run), tasks / self._process.name
        self._threads = page.workers[0], page
        for thread in self._threads:
            thread.evaluate(_TIMER)
        self._samples, self.megabytes = [], 0
        self._sample()
        threading.Thread(target=self._watch, daemon=True).start()

    def _sample(self):
        self._samples.append((time(), [_seconds_run(task) for task in self._tasks]))
        self.megabytes = max(self.megabytes, _megabytes(self._process))

    def _watch(self):
        with suppress(OSError):  # The process has ended.
            while True:
                self._sample()
                sleep(0.01)

    def _worked(self, thread, start, end):
        """A thread's processor time, from the sample before ``start`` to that after ``end``."""
        while self._samples[-1][0] < end:
            self._sample()
        first = max(bisect_right(self._samples, start, key=lambda sample: sample[0]) - 1, 0)
        last = bisect_left(self._samples, end, key=lambda sample: sample[0])
        return min(self._samples[last][1][thread] - self._samples[first][1][thread], end - start)

    def longest_stalls(self):
        """For Python and for the page, since the last call: in processor time, and by the clock."""
        stalls = [thread.evaluate("stalls()") for thread in self._threads]
        return [
            (
                max((self._worked(thread, *stall) for stall in own), default=0),
                max((end - start for start, end in own), default=0),
            )
            for thread, own in enumerate(stalls)
        ]


def _megabytes(process):
    sizes = re.findall(r"RssAnon:\s*(\d+)", (process / "status").read_text())
    return sum(map(int, sizes)) * 1024 / 1e6


def _seconds_run(task):
    return int((task / "schedstat").read_text().split()[0]) / 1e9
