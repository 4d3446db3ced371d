"""Choosing among the ways in which a text can be read, and saying which was taken."""

import warnings
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Generic, TypeVar

from ..engine.errors import InputError, LimitError, shorten
from ..engine.prose import listed
from .text import quoted

V = TypeVar("V", covariant=True)
T = TypeVar("T")
#: The most values that are offered, of a text that holds several.
_MOST_PARTS = 8


class Standing(Enum):
    """How much of a claim a way of reading has."""

    #: The documented one. It is taken, and its error is the text's error.
    USUAL = auto()
    #: Taken if there is no usual one, and all the likely ones agree. Otherwise offered.
    LIKELY = auto()
    #: Never taken unasked. The page offers it, and the library warns of it.
    OFFERED = auto()
    #: The page offers it, but it is too far-fetched for a warning.
    REMOTE = auto()
    #: Only for a caller who names it.
    NAMED = auto()


@dataclass(frozen=True)
class Candidate(Generic[V]):
    """A way to read a text: its name for ``form=``, its words, and what it would give."""

    form: str
    words: str
    standing: Standing
    make: Callable[[], V]


@dataclass(frozen=True)
class Reading(Generic[V]):
    """A value, how the text was taken, and what else the text might have meant."""

    value: V
    #: The name that ``form=`` takes, and the words for it, such as “a code”.
    form: str
    words: str
    others: tuple["Reading[object]", ...] = ()
    is_remote: bool = False


class AmbiguousInputError(InputError):
    """The text has no reading that is safe to assume. ``readings`` are the candidates."""

    def __init__(self, message: str, readings: Sequence[Reading[object]] = ()) -> None:
        super().__init__(message)
        self.readings = tuple(readings)


class AmbiguityWarning(UserWarning):
    """The documented reading was taken, but some program prints this text for another value."""


def brief(value: object) -> str:
    """A value, in few enough characters for a sentence."""
    text = str(value)
    return shorten(repr(value) if "\n" in text else text, 48)


def alternatives(candidates: Iterable[Candidate[T]], known: Sequence[T] = ()) -> list[Reading[T]]:
    """Those of ``candidates`` that can be read, each value once."""
    found: list[Reading[T]] = []
    for candidate in candidates:
        if candidate.standing is Standing.NAMED:
            continue
        try:
            value = candidate.make()
        except InputError:
            continue
        if value not in known and all(value != other.value for other in found):
            is_remote = candidate.standing is Standing.REMOTE
            found.append(Reading(value, candidate.form, candidate.words, is_remote=is_remote))
    return found


def _named(candidates: Sequence[Candidate[T]], form: str) -> Reading[T]:
    for candidate in candidates:
        if candidate.form == form:
            return Reading(candidate.make(), candidate.form, candidate.words)
    forms = listed(dict.fromkeys(f"“{candidate.form}”" for candidate in candidates))
    raise InputError(f"This cannot be read in the form {quoted(form)}. Its forms are {forms}.")


def refusal(opening: str, offers: Sequence[Reading[T]]) -> AmbiguousInputError:
    """An error that opens with these words, and then says what each of ``offers`` would give."""
    meanings = "; ".join(f"as {offer.words}, it is {brief(offer.value)}" for offer in offers)
    return AmbiguousInputError(f"{opening} {meanings[0].upper()}{meanings[1:]}.", offers)


def settle(
    candidates: Sequence[Candidate[T]], form: str | None = None, doubt: str = ""
) -> Reading[T]:
    """The reading to take. ``doubt`` opens the message, if none can be."""
    if form is not None:
        return _named(candidates, form)
    usual = next((c for c in candidates if c.standing is Standing.USUAL), None)
    if usual is None:
        likely = alternatives(c for c in candidates if c.standing is Standing.LIKELY)
        if len(likely) == 1:
            return replace(likely[0], others=tuple(alternatives(candidates, [likely[0].value])))
        if offers := alternatives(candidates):
            raise refusal(doubt or "This is ambiguous.", offers)
        usual = candidates[0]  # Nothing can be read, and the first says why.
    try:
        value = usual.make()
    except LimitError:
        raise
    except InputError as error:
        if offers := alternatives(c for c in candidates if c is not usual):
            refused = refusal(str(error), offers)
            refused.readings += error.readings if isinstance(error, AmbiguousInputError) else ()
            raise refused from None
        raise
    others = alternatives((c for c in candidates if c is not usual), [value])
    return Reading(value, usual.form, usual.words, tuple(others))


def the_only(parts: Sequence[str], noun: str, read: Callable[[str], Reading[T]]) -> Reading[T]:
    """The reading of the one part. If there are several, each that can be read is offered."""
    if len(parts) == 1:
        return read(parts[0])

    def candidate(number: int, part: str) -> Candidate[T]:
        return Candidate("", f"number {number}", Standing.OFFERED, lambda: read(part).value)

    offers = alternatives(candidate(*pair) for pair in enumerate(parts[:_MOST_PARTS], 1))
    count = "two" if len(parts) == 2 else f"{len(parts):,}"
    raise AmbiguousInputError(f"This holds {count} {noun}. Give one at a time.", offers)


def doubt_about(reading: Reading[object], argument: str = 'form="{}"') -> str:
    """What else is likely to have been meant, if anything. ``argument`` is how a form is given."""
    others = [other for other in reading.others if not other.is_remote]
    rest = "; ".join(f"with {argument.format(o.form)} it is {brief(o.value)}" for o in others)
    return rest and (
        f"This was read as {reading.words}, {brief(reading.value)}; {rest}. "
        f"Give {argument.format(reading.form)} to keep this reading with no warning."
    )


def warned(reading: Reading[T]) -> T:
    """The value, for a caller of the library, who is warned of any other that is likely."""
    if doubt := doubt_about(reading):
        warnings.warn(doubt, AmbiguityWarning, stacklevel=3)
    return reading.value
