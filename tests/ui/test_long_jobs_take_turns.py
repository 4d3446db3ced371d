"""Long jobs run one at a time, so that their memory does not add up. Short ones do not wait."""

from itertools import count

from schubert_viz.ui.core import jobs as module
from schubert_viz.ui.core.jobs import Jobs


def test_a_second_long_job_waits_for_the_first_and_a_short_one_does_not(monkeypatch):
    milliseconds = count()
    monkeypatch.setattr(module, "perf_counter", lambda: next(milliseconds) / 1000)
    done = dict.fromkeys(["first", "second", "short"], 0)

    def working(name, steps):
        for _ in range(steps):
            done[name] += 1
            yield None
        return name

    jobs = Jobs()
    first = jobs.get("first", lambda: working("first", 2000))
    second = jobs.get("second", lambda: working("second", 2000))
    while done["first"] < 1000:
        jobs.work()
    short = jobs.get("short", lambda: working("short", 50))
    while short.running:
        jobs.work()
    assert first.running
    while first.running:
        jobs.work()
    assert done["second"] < 200
    while jobs.running:
        jobs.work()
    assert [job.value for job in (first, second, short)] == list(done)
