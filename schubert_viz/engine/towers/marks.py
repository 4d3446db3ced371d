"""What a step of a tower algorithm highlights."""

from typing import NamedTuple

from ..permutations import Permutation
from .tower import Spot


class TowerMarks(NamedTuple):
    """Spots in tower 0 are on the axis, and spots at height −1 are under the ground."""

    #: The cells on their way: one cell, or a hook with its heel first.
    moving: tuple[Spot, ...] = ()
    #: Those of them that this step uses up.
    spent: tuple[Spot, ...] = ()
    #: Where the first of them has been, and where it goes next.
    trail: tuple[Spot, ...] = ()
    heading: Spot | None = None
    #: The tower whose top slide is being compared.
    tower: int | None = None
    added: tuple[Spot, ...] = ()
    removed: tuple[Spot, ...] = ()
    #: Spots with the paper's signs: •, ∘, ∗, and ⊛ for an essential cell.
    signs: tuple[tuple[Spot, str], ...] = ()
    chosen: Spot | None = None
    #: The word in hand, and the position of its current letter.
    word: tuple[int, ...] = ()
    letter: int | None = None
    #: The index of each tower whose index is known.
    indices: tuple[int, ...] = ()
    #: The terms of the product so far.
    terms: tuple[Permutation, ...] = ()
