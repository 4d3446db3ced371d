"""Work for a lesson or a lecture, done a slice at a time so that no event freezes the page.

Each slow part is a :func:`resumable` computation. An event makes one :func:`attempt` at what it
needs. If that does not finish, the page says so, and a later attempt goes on from the same point.
"""

from collections.abc import Callable
from functools import lru_cache, wraps
from threading import Lock
from time import process_time
from typing import ParamSpec, TypeVar, cast

from ...engine.errors import InputError, LimitError
from ...engine.work import Computation
from ..core.jobs import Job, Waiting
from ..core.scope import Scope

P = ParamSpec("P")
T = TypeVar("T")

#: Seconds of processor time after which an attempt stops, at the computation's next pause.
ATTEMPT_SECONDS = 0.1


def resumable(kept: int) -> Callable[[Callable[P, Computation[T]]], Callable[P, Computation[T]]]:
    """Cache the last ``kept`` runs of a computation by their arguments, finished or not."""

    def decorate(start: Callable[P, Computation[T]]) -> Callable[P, Computation[T]]:
        @lru_cache(maxsize=kept)
        def job_for(*args: object) -> "tuple[Job[T], Lock]":
            # Under panel serve, two users' threads may want the same run.
            return Job(cast(Callable[..., Computation[T]], start)(*args)), Lock()

        @wraps(start)
        def resume(*args: object) -> Computation[T]:
            job, lock = job_for(*args)
            while True:
                with lock:
                    job.run_until(0)
                if not job.running:
                    break
                yield None
            if job.error is not None:
                raise (LimitError if job.past_limit else InputError)(job.error)
            return cast(T, job.value)

        return cast(Callable[P, Computation[T]], resume)

    return decorate


def attempt(computation: Computation[T]) -> T | None:
    """The result of ``computation``, or None if one slice is not enough for it."""
    try:
        next(computation)  # Not timed, as it may have had to import a view.
        deadline = process_time() + ATTEMPT_SECONDS
        while process_time() < deadline:
            next(computation)
    except StopIteration as end:
        result: T = end.value
        return result
    return None


def redraw_after(scope: Scope, computation: Computation[object]) -> None:
    """Go on with a resumable computation between events, and draw the page again when it ends."""

    def driving() -> Computation[None]:
        yield Waiting(0, "")  # It must outlast this frame, or no further frame would be drawn.
        yield from computation

    scope.jobs.get(object(), driving)


def at_once(value: T) -> Computation[T]:
    """A computation that has nothing left to do."""
    yield from ()
    return value
