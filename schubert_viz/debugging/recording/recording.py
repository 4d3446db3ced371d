"""A recording as a trace, and ``record``."""

import inspect
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import NamedTuple, overload

from ...engine.errors import InputError, shorten
from ...engine.prose import counted, listed
from ...engine.trace import Step, Trace
from ...kinds import kind_named, read_as
from ...kinds.kind import Json
from ...notation.traces import SourceLine
from .log import EVENTS, OUTCOMES, Log
from .questions import guess, plain_value, transitions, watched
from .recorder import Recorder
from .snapshots import safe_text


class Place(NamedTuple):
    """Where a step of a recording is."""

    line: int
    function: str
    #: The function and the line of each call that is under way, the outermost first.
    stack: tuple[tuple[str, int], ...]


def caption_at(log: Log, step: int) -> str:
    """A line's number and its text."""
    return f"Line {log.line_at[step]}: {shorten(log.text_at(step), 120)}".removesuffix(": ")


class _Steps(Sequence[Step[dict[str, object], Place]]):
    """Each is made when it is asked for."""

    def __init__(self, log: Log) -> None:
        self._log = log

    def __len__(self) -> int:
        return len(self._log)

    @overload
    def __getitem__(self, index: int) -> Step[dict[str, object], Place]: ...
    @overload
    def __getitem__(self, index: slice) -> list[Step[dict[str, object], Place]]: ...
    def __getitem__(self, index: int | slice) -> object:
        log, chosen = self._log, range(len(self))[index]
        if isinstance(chosen, range):
            return [self[step] for step in chosen]
        changes = log.variables(log.call_at[chosen], chosen)
        variables = {name: log.nodes.value(change.node) for name, change in changes.items()}
        stack = tuple((log.function_at(s), log.line_at[s]) for s in reversed(log.stack(chosen)))
        place = Place(log.line_at[chosen], log.function_at(chosen), stack)
        return Step(variables, EVENTS[log.event_at[chosen]], caption_at(log, chosen), place)


class Recording(Trace[object, dict[str, object], Place]):
    """A step for each line that ran. A step's ``state`` is the variables as that line left them.

    A line that calls one of the user's functions has a second step afterwards, if it then changes
    something. ``error`` is the exception that ended the run, or None.
    """

    log: Log
    error: BaseException | None
    #: The log as it came, which is what a file holds.
    chunks: list[Json]

    def __init__(
        self,
        log: Log,
        chunks: list[Json],
        title: str,
        result: object = None,
        error: BaseException | None = None,
    ) -> None:
        super().__init__(_Steps(log), result, title)
        vars(self).update(log=log, chunks=chunks, error=error)

    def __repr__(self) -> str:
        ending = (
            f"to {safe_text(self.result)}"
            if self.log.error is None
            else f"and then {self.log.error}"
        )
        return f"<Recording of {self.title}: {counted(len(self), 'step')} {ending}>"

    @property
    def output(self) -> str:
        """What was printed."""
        return "".join(text for _, text in self.log.printed)

    def watch(self, name: str, kind: str | type | None = None) -> Trace[object, object, SourceLine]:
        """The values of a variable, in whichever function. A step's ``line`` made that change.

        Plain values are read as ``kind``, such as "graph" or "tower", which is guessed if it is
        not given. One that cannot be read so stays as it is, and "text" leaves them all.
        """
        log = self.log
        if not watched(log, name):
            names = listed(sorted(set(log.by_name) - set(OUTCOMES))[:30]) or "none"
            raise InputError(
                f"No variable is called “{shorten(str(name))}”. The variables are {names}."
            )
        chosen = guess(log, name) if kind is None else kind_named(kind)
        steps: list[Step[object, SourceLine]] = []
        last = None
        for change, _ in transitions(log, name):
            state = plain_value(log, change)
            with suppress(InputError):
                state = read_as(chosen, state)
            maker = log.maker(change)
            line = (
                log.calls[change.call].line
                if maker == change.step and change.given
                else log.line_at[maker]
            )
            if change.node != last:
                caption = f"Line {line}" if line != log.line_at[maker] else caption_at(log, maker)
                steps.append(Step(state, log.function_at(maker), caption, SourceLine(line)))
            last = change.node
        return Trace(tuple(steps), steps[-1].state, f"{name} in {self.title}")


def run_to_the_end(function: Callable[..., object]) -> Callable[..., object]:
    """``function``; or, if it is a generator, a function that lists what it yields."""
    if not inspect.isgeneratorfunction(function):
        return function
    return lambda *arguments: list(function(*arguments))


def record(function: Callable[..., object], *arguments: object) -> Recording:
    """Call ``function``, and record each line of your own code that runs. Libraries are left out.

    An exception is not raised but kept, as ``error``. A generator function is run to its end, and
    the result is the list of what it yielded.

    >>> def staircase(n):
    ...     heights = []
    ...     while len(heights) < n:
    ...         heights.insert(0, len(heights) + 1)
    ...     return heights
    >>> recording = record(staircase, 2)
    >>> recording.result, [step.state for step in recording.watch("heights").steps]
    ([2, 1], [Tower([]), Tower([1]), Tower([2, 1])])
    """
    if not callable(function):
        raise InputError("record takes a function and then its arguments, as in record(f, w).")
    chunks: list[Json] = []
    result, error = Recorder(chunks.append).run(run_to_the_end(function), *arguments, root=function)
    log = Log()
    for chunk in chunks:
        log.extend(chunk)
    return Recording(log, chunks, getattr(function, "__name__", "a function"), result, error)
