"""Divided differences from the staircase monomial (Winkel, section 1)."""

from collections.abc import Sequence
from typing import NamedTuple

from ..errors import InputError, coordinate
from ..permutations import Permutation, PermutationLike
from ..permutations.codes import group_size, longest
from ..polynomials import Polynomial
from ..polynomials.arithmetic import split
from ..prose import counted, sub
from ..room import GRID_LIMIT, check_count
from ..trace import STEP_LIMIT, Allowance, Step, Steps, algorithm


class Descent(NamedTuple):
    """The permutation that a step reached, by which ∂, and how many terms cancelled on the way."""

    permutation: Permutation
    letter: int | None = None
    cancelled: int = 0


def _check_word(length: int, n: int) -> None:
    """Each letter of a word is a step of a trace, and makes a permutation of ``n`` letters."""
    check_count(length, "steps", STEP_LIMIT)
    check_count(length * n, "letters in all", GRID_LIMIT)


def walk(word: Sequence[int], n: int) -> list[Permutation]:
    """The permutations from n … 1 along ``word``, each letter of which must undo a descent."""
    _check_word(len(word), n)
    path = [longest(n)]
    for number, a in enumerate(word, 1):
        if coordinate(a, "A letter of a word") not in path[-1].descents:
            raise InputError(
                f"Letter {number} of the word is {a}, but {path[-1]} has no descent there, "
                f"so ∂{sub(a)} would give 0."
            )
        path.append(path[-1].swap(a, a + 1))
    return path


def word_between(top: Permutation, w: Permutation, last: bool = False) -> tuple[int, ...] | None:
    """Descents that lead from ``top`` to ``w``, the first possible each time or else the ``last``.

    None if ``w`` is not below ``top`` in the weak order.
    """
    rest = w.inverse * top
    if rest.length != top.length - w.length:
        return None
    _check_word(rest.length, len(rest))
    line, word = list(rest), []
    while falls := [i for i in range(1, len(line)) if line[i - 1] > line[i]]:
        word.append(a := falls[-1 if last else 0])
        line[a - 1], line[a] = line[a], line[a - 1]
    return tuple(word)


def differenced(p: Polynomial, i: int, allowance: Allowance) -> tuple[Polynomial, int]:
    """∂ᵢ of ``p``, and how many terms it makes before any are collected or cancel."""
    made = sum(abs(a - b) for _, a, b, *_ in split(p._terms, i))
    allowance.spend(len(p) + made, i)
    return p.divided_difference(i), made


@algorithm(
    "Divided differences",
    "Winkel, section 1",
    {
        "start": "The longest permutation of S_{n} has the staircase monomial.",
        "difference": "At a descent i, swap the two letters, and replace f by ∂_{i} f: that is f "
        "minus f with x_{i} and x_{i+1} exchanged, divided by x_{i} − x_{i+1}.",
    },
)
def divided_differences(
    w: PermutationLike, word: Sequence[int] | None = None, n: int | None = None
) -> Steps[Polynomial, Descent, Polynomial]:
    """The Schubert polynomial, from that of n … 1. The first letter of ``word`` is applied first.

    >>> divided_differences([1, 3, 2], [2, 1]).result
    x₁ + x₂
    """
    w = Permutation(w)
    n = group_size(w, n)
    word = word_between(longest(n), w) or () if word is None else word
    path, allowance = walk(word, n), Allowance()
    if path[-1] != w:
        raise InputError(f"This word leads from {path[0]} to {path[-1]}, not to {w}.")
    p = Polynomial.monomial(range(n - 1, 0, -1))
    yield Step(p, "start", f"Start from {path[0]}, with the staircase monomial.", Descent(path[0]))
    for a, u in zip(word, path[1:], strict=True):
        negative = sum(b - c for _, c, b, *_ in split(p._terms, a) if b > c)
        p, made = differenced(p, a, allowance)
        loss = ""
        if negative:
            verb = "cancels" if negative == 1 else "cancel"
            loss = f", of which {counted(negative, 'negative one')} {verb}"
        caption = (
            f"∂{sub(a)} makes {counted(made, 'term')}{loss}. That leaves "
            f"{u.symbol}: {counted(len(p), 'term')}."
        )
        yield Step(p, "difference", caption, Descent(u, a, negative))
    return p
