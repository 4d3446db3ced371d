"""Sums of Schubert polynomials."""

from collections.abc import Hashable, Iterable, Mapping, Sized
from itertools import islice
from typing import Any, TypeVar

from ..displayed import Displayed
from ..errors import InputError
from ..permutations import Permutation, PermutationLike
from ..prose import counted
from ..room import ENTRY_LIMIT, bounded
from .polynomial import SHOWN_TERMS, Polynomial

C = TypeVar("C", bound=int | Polynomial)


def _key(w: Any) -> Any:
    """``w`` as a permutation, if it is one in any form."""
    try:
        return w if type(w) is Permutation else Permutation(w)
    except InputError:
        return w if isinstance(w, Hashable) else None


class SchubertSum(dict[Permutation, C], Displayed):
    """A sum of Schubert polynomials, which is a dict from permutation to coefficient.

    They are the ``double`` or ``quantum`` ones if it says so. With ``symmetric`` = n, variable j
    of a coefficient stands for eⱼ in n variables.

    >>> print(SchubertSum({Permutation([2, 1]): 2, Permutation([1, 3, 2]): -1}).text())
    2 𝔖₂₁ − 𝔖₁₃₂
    """

    #: A sum that the first release pickled has no such attribute of its own.
    quantum = False

    def __init__(
        self,
        terms: Mapping[Permutation, C] | Iterable[tuple[Permutation, C]] = (),
        double: bool = False,
        symmetric: int | None = None,
        quantum: bool = False,
    ) -> None:
        super().__init__(
            terms if isinstance(terms, Sized) else bounded(terms, "terms", ENTRY_LIMIT // 2)
        )
        self.double, self.symmetric, self.quantum = double, symmetric, quantum
        if not {*map(type, self)} <= {Permutation}:
            pairs: list[tuple[Any, Any]] = list(self.items())
            self.clear()
            for line, coefficient in pairs:  # Two lines may differ only in fixed points.
                self[line] = self[line] + coefficient if line in self else coefficient

    # Any one-line form serves as a key, as it serves for a permutation everywhere else.

    def __getitem__(self, w: PermutationLike) -> C:
        return super().__getitem__(_key(w))

    def __setitem__(self, w: PermutationLike, coefficient: C) -> None:
        super().__setitem__(Permutation(w), coefficient)

    def __delitem__(self, w: PermutationLike) -> None:
        super().__delitem__(_key(w))

    def __contains__(self, w: object) -> bool:
        return super().__contains__(_key(w))

    def get(self, w: Any, default: Any = None, /) -> Any:
        """The coefficient of ``w``. What is no permutation raises, lest it pass for a 0."""
        return super().get(Permutation(w), default)

    def pop(self, w: Any, /, *default: Any) -> Any:
        return super().pop(_key(w), *default)

    def setdefault(self, w: Any, default: Any = None, /) -> Any:
        return super().setdefault(Permutation(w), default)

    def update(self, terms: Any = (), /) -> None:
        super().update(SchubertSum(terms))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, dict):
            return NotImplemented
        return len(self) == len(other) and super().__eq__({_key(w): c for w, c in other.items()})

    def __ne__(self, other: object) -> bool:
        return not self == other

    def head(self, terms: int) -> "SchubertSum[C]":
        """The first so many terms."""
        return SchubertSum(
            list(islice(self.items(), terms)), self.double, self.symmetric, self.quantum
        )

    def _repr_pretty_(self, printer: Any, _: bool) -> None:
        entries = [
            f"{w!r}: {c.abridged() if isinstance(c, Polynomial) else c}"
            for w, c in self.head(SHOWN_TERMS).items()
        ]
        if len(self) > SHOWN_TERMS:
            entries.append(f"… {counted(len(self) - SHOWN_TERMS, 'more term')}")
        printer.text("{" + ",\n ".join(entries) + "}")

    @property
    def alphabets(self) -> str:
        """The letters in which a coefficient is written."""
        if self.quantum:
            return "qy"
        return "ey" if self.symmetric else "xy"

    def symbol(self, w: Permutation) -> str:
        """The name of one of its Schubert polynomials. A quantum one is 𝔔."""
        return w.symbol.replace("𝔖", "𝔔") if self.quantum else w.symbol

    def summands(self) -> list[str]:
        """Each term, after its sign. The first has no plus."""
        parts: list[str] = []
        for w, coefficient in self.items():
            p = Polynomial() + coefficient
            text = f"({p.text(self.alphabets)})" if len(p) > 1 else p.text(self.alphabets)
            size = text.removeprefix("−")
            term = self.symbol(w) if size == "1" else f"{size} {self.symbol(w)}"
            if size != text:
                parts.append(f"− {term}")
            else:
                parts.append(f"+ {term}" if parts else term)
        return parts

    def text(self) -> str:
        """The sum as mathematics writes it."""
        return " ".join(self.summands()) or "0"
