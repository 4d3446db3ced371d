"""A mode's parameters. Each is declared once; its control, its checks and its docs follow."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import TYPE_CHECKING, Generic, TypeVar

from ...engine.errors import InputError
from ...engine.prose import signed
from ...notation.links import given_text
from ...notation.readings import Reading
from ...notation.text import parse_number, quoted
from .parsers import PAGE_LETTERS

if TYPE_CHECKING:
    from .scope import Scope

T = TypeVar("T")
V = TypeVar("V", covariant=True)


class FieldError(InputError):
    """An error that belongs beside the field, or to the parameter, called ``name``."""

    def __init__(self, name: str, message: str) -> None:
        super().__init__(message)
        self.name = name


@contextmanager
def blaming(name: str) -> Iterator[None]:
    """Put any input error of this block beside the field called ``name``."""
    try:
        yield
    except FieldError:
        raise
    except InputError as error:
        raise FieldError(name, str(error)) from error


class Lasts(Enum):
    """What takes a parameter out of the link. The values are the docs' words for it."""

    POSITION = "until any input changes"
    INPUT = "until other input is sent"
    SCREEN = "until w or the mode changes"
    MODE = "until the mode changes"
    PERMUTATION = "until w changes"
    VIEW = "within its tab"
    PAGE = "everywhere"


@dataclass(frozen=True, eq=False)
class Field(ABC, Generic[V]):
    """A parameter of the link. One that has a ``label`` gets a control in the toolbar."""

    name: str
    #: A few words for the docs.
    meaning: str
    _: KW_ONLY
    label: str = ""
    lasts: Lasts = Lasts.SCREEN
    #: Whether it plays any part on this screen.
    when: Callable[[Scope], bool] = lambda scope: True
    #: False if the mode places the control itself.
    in_toolbar: bool = True
    #: False if a change is no step for Undo. A change of position never is.
    undoable: bool = True
    #: Whether it holds what the user has found or written, which no button may drop.
    is_work: bool = False
    #: The view's board that gives its first value. It starts again when that board is changed.
    starts_from: AnyField | None = None

    @abstractmethod
    def read(self, scope: Scope) -> V:
        """Its value in the scope's link."""

    @property
    def takes(self) -> str:
        """Its values and their limits, for the docs."""
        return ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Entry(Field[T]):
    """A parameter that is typed. Neighbours with the same ``act`` and ``submit`` share a form."""

    default: str | Callable[[Scope], str] = ""
    limit: str = ""
    #: How the box shows the value. With None, it shows the text as it was typed.
    write: Callable[[T], str] | None = None
    #: Says how a text is read, if it can be in several ways. Its box then takes several lines.
    reader: Callable[[str], Reading[object]] | None = None
    #: In characters.
    width: float = 2
    act: str = "fields"
    submit: str | None = "Go"

    def text(self, scope: Scope) -> str:
        """Its text in the link, or else the default."""
        given = scope.link.get(self.name)
        if given is not None:
            return given_text(given)
        return self.default if isinstance(self.default, str) else self.default(scope)

    def shown(self, scope: Scope) -> str:
        """What the box holds."""
        return self.write(scope[self]) if self.write else self.text(scope)

    @property
    def takes(self) -> str:
        return self.limit


@dataclass(frozen=True, eq=False, kw_only=True)
class Typed(Entry[T]):
    """Text that ``parse`` reads."""

    parse: Callable[[str], T]

    def read(self, scope: Scope) -> T:
        return self.parse(self.text(scope))


@dataclass(frozen=True, eq=False, kw_only=True)
class Relative(Entry[T]):
    """Text whose meaning or limit depends on the rest of the link."""

    parse: Callable[[Scope, str], T]

    def read(self, scope: Scope) -> T:
        return self.parse(scope, self.text(scope))


@dataclass(frozen=True, eq=False, kw_only=True)
class Number(Entry[int]):
    """A whole number."""

    least: int = 1
    most: int = PAGE_LETTERS
    write: Callable[[int], str] | None = str

    def read(self, scope: Scope) -> int:
        return parse_number(self.text(scope), self.name, self.least, self.most)

    @property
    def takes(self) -> str:
        return f"{signed(self.least)} to {self.most:,}"


@dataclass(frozen=True, eq=False, kw_only=True)
class Slider(Number):
    """A whole number that is dragged."""

    unit: str = ""


@dataclass(frozen=True, eq=False, kw_only=True)
class Position(Field[int | None]):
    """A step or a page. Left out, the screen chooses; past the end, it is the last."""

    lasts: Lasts = Lasts.POSITION
    least: int = 1
    most: int | None = None

    def read(self, scope: Scope) -> int | None:
        text = scope.link.get(self.name)
        return None if text is None else parse_number(text, self.name, self.least, self.most)

    @property
    def takes(self) -> str:
        return f"from {self.least}" + (f" to {self.most:,}" if self.most else "")


def _one_of(scope: Scope, name: str, allowed: Sequence[str]) -> str | None:
    value = scope.link.get(name)
    if value is not None and value not in allowed:
        raise InputError(f"{name} can be {' or '.join(allowed)}, not {quoted(value)}.")
    return value


@dataclass(frozen=True, eq=False, kw_only=True)
class Choice(Field[str | None]):
    """One of a few values, each with its words. None is the one that the link leaves out."""

    options: Mapping[str | None, str]
    #: The parameters that a change takes out of the link.
    clears: Sequence[AnyField] = ()

    def read(self, scope: Scope) -> str | None:
        return _one_of(scope, self.name, [value for value in self.options if value])

    @property
    def takes(self) -> str:
        return ", ".join(f"`{value}`" for value in self.options if value)


@dataclass(frozen=True, eq=False, kw_only=True)
class Flag(Field[bool]):
    """A parameter that is 1, or is left out."""

    clears: Sequence[AnyField] = ()

    def read(self, scope: Scope) -> bool:
        return _one_of(scope, self.name, ["1"]) is not None

    @property
    def takes(self) -> str:
        return "`1`"


class Name(Field[str | None]):
    """Text that is taken as it stands."""

    def read(self, scope: Scope) -> str | None:
        return scope.link.get(self.name)


#: A field among others, whatever it reads.
AnyField = Field[object]
