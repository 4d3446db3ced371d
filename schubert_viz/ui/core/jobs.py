"""Long computations, run a slice at a time between the user's events, and their results."""

from collections import OrderedDict
from collections.abc import Callable, Hashable
from time import perf_counter
from typing import Any, Generic, TypeVar

from ...engine.errors import InputError, LimitError
from ...engine.footprint import Footprint
from ...engine.work import Computation

T = TypeVar("T")

#: Seconds of work before a screen is shown without the result, and in each later slice.
FIRST_SLICE, SLICE = 0.02, 0.025
#: Jobs that have worked for this many seconds go one at a time, so their memory does not add up.
LONG = 0.15
#: Results are kept until there are this many, or until they take this many bytes.
_KEPT, _KEPT_SIZE = 64, 60_000_000


class Waiting(float):
    """What a computation yields while another worker does its work: how far that is, and a word."""

    status: str
    #: Whether something has come that the screen should show.
    news: bool

    def __new__(cls, fraction: float, status: str, news: bool = False) -> "Waiting":
        waiting = super().__new__(cls, fraction)
        waiting.status, waiting.news = status, news
        return waiting


class Partial(float):
    """What a computation yields when its ``value`` so far is worth showing."""

    value: Any
    news = True

    def __new__(cls, fraction: float, value: object) -> "Partial":
        partial = super().__new__(cls, fraction)
        partial.value = value
        return partial


class Job(Generic[T]):
    """It ends with a ``value``, with an ``error``, or ``cancelled``."""

    def __init__(self, computation: Computation[T]) -> None:
        self._computation: Computation[T] | None = computation
        self.value: T | None = None
        self.error: str | None = None
        self.past_limit = False
        self.progress: float | None = None
        self.cancelled = False
        #: Whether it got past checking its input.
        self.begun = False
        #: Whether it ended while the screen that asked for it was still being built.
        self.at_once = False
        #: Roughly the bytes that the result takes.
        self.size = 0
        #: The seconds that it has worked in slices.
        self.worked = 0.0

    @property
    def running(self) -> bool:
        """Whether there is work left."""
        return self._computation is not None

    @property
    def failed(self) -> bool:
        """Whether it ended with an error that another try might not meet."""
        return self.error is not None and not self.past_limit

    @property
    def is_long(self) -> bool:
        """Whether it has done much work itself, and is not just waiting for another worker."""
        return self.worked > LONG and not isinstance(self.progress, Waiting)

    def run_until(self, deadline: float) -> None:
        """Work on, at least to the next pause."""
        while self._computation is not None:
            try:
                self.progress = next(self._computation)
            except StopIteration as end:
                self.value, self._computation = end.value, None
                self.size = Footprint().of(self.value)
            except InputError as error:
                self.error, self._computation = str(error), None
                self.past_limit = isinstance(error, LimitError)
            except BaseException:
                self.error, self._computation = "A fault in this site stopped it.", None
                raise
            else:
                self.begun = True
                if isinstance(self.progress, Waiting) or perf_counter() >= deadline:
                    return

    def cancel(self) -> None:
        """Stop, and let go of the work so far."""
        self._computation, self.cancelled = None, True


class Jobs:
    """The jobs that the screen shows, and a bounded store of earlier results."""

    def __init__(self) -> None:
        self._jobs: OrderedDict[Hashable, Job[Any]] = OrderedDict()
        self._asked: set[Hashable] = set()
        self._deadline = 0.0
        #: Whether the user is stepping, so that the drawing must not wait for a new result.
        self.hurried = False

    def begin_screen(self) -> None:
        """Start noting which jobs a new screen asks for."""
        self._asked = set()
        self._deadline = perf_counter() + (0 if self.hurried else FIRST_SLICE)

    def get(self, key: Hashable, start: Callable[[], Computation[T]]) -> Job[T]:
        """The job called ``key``, which is started if it is new."""
        self._asked.add(key)
        if key not in self._jobs:
            job = Job(start())
            # A step that is already waiting for one result gains nothing by having another.
            is_late = self.hurried and any(self._jobs[k].running for k in self._asked - {key})
            job.run_until(max(self._deadline, perf_counter() + FIRST_SLICE / 4 * (not is_late)))
            job.at_once = not job.running
            self._jobs[key] = job
        self._jobs.move_to_end(key)
        return self._jobs[key]

    def end_screen(self) -> None:
        """Drop the unfinished jobs that the new screen does not need, and the oldest results."""
        spare = {key: job for key, job in self._jobs.items() if key not in self._asked}
        size = sum(job.size for job in spare.values())
        for key, job in spare.items():
            if (
                job.running
                or job.cancelled
                or job.failed
                or len(self._jobs) > _KEPT
                or size > _KEPT_SIZE
            ):
                size -= self._jobs.pop(key).size

    @property
    def running(self) -> list[Job[Any]]:
        """The unfinished jobs."""
        return [job for job in self._jobs.values() if job.running]

    def work(self) -> bool:
        """Give the unfinished jobs one slice between them, and say whether any has news.

        Of the long ones, only the first that the screen asked for gets a share.
        """
        queued = [job for job in self.running if job.is_long][1:]
        jobs = [job for job in self.running if job not in queued]
        for job in jobs:
            start = perf_counter()
            job.run_until(start + SLICE / len(jobs))
            job.worked += perf_counter() - start
        return any(not job.running or getattr(job.progress, "news", False) for job in jobs)

    def cancel(self) -> None:
        """Stop every unfinished job."""
        for job in self.running:
            job.cancel()

    def resume(self) -> None:
        """Forget the jobs that were cancelled or went wrong, so that they start again."""
        for key in [key for key, job in self._jobs.items() if job.cancelled or job.failed]:
            del self._jobs[key]
