"""Traces. An algorithm is written once, as a generator of steps that returns its result."""

from __future__ import annotations

from collections.abc import Callable, Generator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import update_wrapper
from operator import length_hint
from types import GenericAlias
from typing import TYPE_CHECKING, Any, Generic, ParamSpec, TypeVar

from .displayed import Displayed
from .errors import LimitError
from .footprint import Footprint
from .prose import counted
from .room import too_much_memory
from .work import Budget, Computation, finish

P = ParamSpec("P")
# A step's state and its marks, and a trace's result. Python 3.11 has no defaults for these.
if TYPE_CHECKING:
    from typing_extensions import TypeVar as Defaulted

    S = Defaulted("S", covariant=True, default=object)
    M = Defaulted("M", covariant=True, default=object)
    R = Defaulted("R", covariant=True, default=object)
else:
    S = TypeVar("S", covariant=True)
    M = TypeVar("M", covariant=True)
    R = TypeVar("R", covariant=True)
T = TypeVar("T")

#: The most steps in a trace.
STEP_LIMIT = 20_000
#: The most terms that the steps of one trace may make, and that one step may.
TERM_LIMIT, STEP_TERM_LIMIT = 2_000_000, 30_000
#: The bytes that the steps of a trace may take in the library, and on the page.
MEMORY_LIMIT, PAGE_MEMORY_LIMIT = 300_000_000, 150_000_000
#: Every step is measured once one has taken ``_LIGHT`` bytes, or its state has ``_LONG`` entries.
#: Until then, only the first few are, and then a sample.
_LIGHT, _LONG, _FIRST_FEW, _EVERY = 8_000, 100, 2, 23


def too_many_steps(title: str) -> LimitError:
    """The error for a trace that would be too long."""
    return LimitError(f"{title} takes more than {STEP_LIMIT:,} steps on this input.")


class Allowance:
    """Counts the terms that a trace is about to make, and stops it at the limits."""

    def __init__(self) -> None:
        self._spent = 0

    def spend(self, terms: int, variables: int = 0) -> None:
        """Count ``terms`` more. A term in very many ``variables`` counts as several."""
        self._spent += terms * (1 + variables // 64)
        if terms > STEP_TERM_LIMIT:
            raise LimitError(f"One step would make more than {STEP_TERM_LIMIT:,} terms.")
        if self._spent > TERM_LIMIT:
            raise LimitError(f"The steps would make more than {TERM_LIMIT:,} terms in all.")


@dataclass(frozen=True, slots=True)
class Step(Generic[S, M]):
    """One step: the value as it now stands, the rule that applied, a sentence, and what to mark."""

    state: S
    rule: str
    caption: str
    highlight: M = None  # type: ignore[assignment]

    @property
    def line(self) -> int | None:
        """The line of the user's code that made it, if that is known."""
        line = getattr(self.highlight, "line", None)
        return line if isinstance(line, int) else None


#: ``Steps[state, marks, result]``
Steps = Generator[Step[S, M], None, R]


@dataclass(frozen=True, eq=False, repr=False)
class Trace(Displayed, Generic[R, S, M]):
    """The steps that an algorithm took, and the result at which they arrived."""

    steps: Sequence[Step[S, M]]
    result: R
    #: The algorithm's name, where it is published, and the text of each of its rules.
    title: str = ""
    source: str = ""
    rules: Mapping[str, str] = field(default_factory=dict)

    def __class_getitem__(cls, types: object) -> GenericAlias:
        return GenericAlias(cls, types)  # So that later ones may be left out.

    def __len__(self) -> int:
        return len(self.steps)

    def __repr__(self) -> str:
        steps = counted(len(self.steps), "step")
        return f"<Trace of {self.title or 'steps'}: {steps} to {self.result!r}>"

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        printer.text(f"<Trace of {self.title or 'steps'}: {counted(len(self.steps), 'step')} to ")
        printer.pretty(self.result)
        printer.text(">")


class Algorithm(Generic[P, S, M, R]):
    """A generator of steps, with its rules. Calling it runs it to the end and gives the trace."""

    __qualname__: str

    def __init__(
        self, steps: Callable[P, Steps[S, M, R]], title: str, source: str, rules: Mapping[str, str]
    ) -> None:
        update_wrapper(self, steps)
        self.steps, self.title, self.source, self.rules = steps, title, source, rules

    def _recorded(self, running: Steps[S, M, R], room: int) -> Computation[Trace[R, S, M]]:
        taken: list[Step[S, M]] = []
        footprint, held, size, is_light = Footprint(), 0, 0, True
        while len(taken) <= STEP_LIMIT:
            try:
                taken.append(next(running))
            except StopIteration as end:
                trace = Trace(tuple(taken), end.value, self.title, self.source, self.rules)
                object.__setattr__(trace, "_footprint", held + footprint.of(end.value))
                return trace
            is_light = is_light and length_hint(taken[-1].state) < _LONG
            if not is_light or len(taken) <= _FIRST_FEW or not len(taken) % _EVERY:
                size = footprint.of(taken[-1])
                is_light = is_light and size < _LIGHT
            if (held := held + size) > room:
                raise too_much_memory("The steps", room)
            yield None
        raise too_many_steps(self.title)

    def recording(self, *args: P.args, **kwargs: P.kwargs) -> Computation[Trace[R, S, M]]:
        """The same as a call, for the page: able to pause after each step, and in less memory."""
        return self._recorded(self.steps(*args, **kwargs), PAGE_MEMORY_LIMIT)

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Trace[R, S, M]:
        return finish(self._recorded(self.steps(*args, **kwargs), MEMORY_LIMIT))

    def __reduce__(self) -> str:
        return self.__qualname__


def algorithm(
    title: str, source: str, rules: Mapping[str, str]
) -> Callable[[Callable[P, Steps[S, M, R]]], Algorithm[P, S, M, R]]:
    """Make a generator of steps into a function that returns a :class:`Trace`.

    The generator checks its input before its first step. Each step names one of ``rules``, or
    "start" or "done".
    """
    return lambda steps: Algorithm(steps, title, source, rules)


def unrecorded(steps: Steps[object, object, T], budget: Budget | None = None, each: int = 1) -> T:
    """Run ``steps`` as one part of a larger step, keeping only the result.

    If there is a ``budget``, every step spends ``each`` of it.
    """
    while True:
        try:
            next(steps)
        except StopIteration as end:
            result: T = end.value
            return result
        if budget:
            budget.spend(each)
