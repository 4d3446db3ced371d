"""The up and the down stair, and the E operators that describe them (Winkel, sections 3 and 4)."""

from typing import NamedTuple

from ..permutations import Permutation, PermutationLike
from ..permutations.codes import Code, code, group_size, reductions
from ..permutations.fixed_points import warn_of_size
from ..permutations.one_line import checked_line
from ..polynomials import Polynomial
from ..prose import letters, sub
from ..trace import Allowance, Step, Steps, algorithm
from .differences import differenced


class Stair(NamedTuple):
    """The operator of a step, and the one-line form that it reached, with all its letters."""

    operator: str
    line: tuple[int, ...]


def _embedded(p: Polynomial, n: int, down: bool, double: bool, allowance: Allowance) -> Polynomial:
    """Proposition 3.3, and its form for double polynomials."""
    p = p.shifted(xs=down, ys=not down)
    for k in range(1, n):
        factor = Polynomial.x(1 if down else k)
        allowance.spend(len(p) * (1 + double), n)
        p *= factor - Polynomial.y(k if down else 1) if double else factor
    return p


def _stair(w: Permutation, down: bool, double: bool) -> Steps[Polynomial, Stair, Polynomial]:
    p, line, allowance = Polynomial.monomial(), [1], Allowance()
    yield Step(
        p, "start", "Start from the one permutation of S₁, whose polynomial is 1.", Stair("", (1,))
    )
    for row, at in list(reductions(code(w, len(w)), down))[-2::-1]:
        n = len(row)
        line = [n, *line] if down else [*(letter + 1 for letter in line), 1]
        p = _embedded(p, n, down, double, allowance)
        how = f"put {n} in front" if down else "raise every letter, and put 1 at the end"
        caption = f"Go up to S{sub(n)}: {how}, giving {letters(line)}."
        yield Step(p, "embed", caption, Stair("+", tuple(line)))
        for a in range(1, at + 1) if down else range(n - 1, at, -1):
            line[a - 1], line[a] = line[a], line[a - 1]
            p, _ = differenced(p, a, allowance)
            how = f"{n} right" if down else "1 left"
            caption = f"Move the letter {how}, to place {a + down}, and apply ∂{sub(a)}."
            yield Step(p, "move", caption, Stair(f"∂{sub(a)}", tuple(line)))
    return p


@algorithm(
    "The up stair",
    "Winkel, section 3",
    {
        "embed": "Raise every letter, and end with 1. Multiply by x₁⋯x_{n−1}; for a double "
        "polynomial, shift each y and multiply by (x₁ − y₁)⋯(x_{n−1} − y₁).",
        "move": "Move the 1 left to its place, with one divided difference for each swap.",
    },
)
def up_stair(w: PermutationLike, double: bool = False) -> Steps[Polynomial, Stair, Polynomial]:
    """The Schubert polynomial, or the ``double`` one, by placing the smallest letter last.

    >>> up_stair([4, 1, 2, 5, 3]).result
    x₁³x₂ + x₁³x₃ + x₁³x₄
    """
    return (yield from _stair(Permutation(w), False, double))


@algorithm(
    "The down stair",
    "Winkel, section 3",
    {
        "embed": "Put n in front. Shift each x, and multiply by x₁^{n−1}; for a double polynomial, "
        "by (x₁ − y₁)⋯(x₁ − y_{n−1}).",
        "move": "Move n right to its place, with one divided difference for each swap.",
    },
)
def down_stair(w: PermutationLike, double: bool = False) -> Steps[Polynomial, Stair, Polynomial]:
    """The Schubert polynomial, or the ``double`` one, by placing the largest letter last.

    >>> down_stair([2, 1], double=True).result
    x₁ − y₁
    """
    return (yield from _stair(Permutation(w), True, double))


@algorithm(
    "The E operators",
    "Winkel, section 4",
    {
        "up": "For E, strike out the first 0, and lower the entries before it by 1.",
        "down": "For E′, strike out the first entry that is as large as its place allows.",
        "count": "Write down its position, from 0, counting in the arrow’s direction.",
    },
)
def e_operator(
    w: PermutationLike, down: bool = False, leftward: bool = False, n: int | None = None
) -> Steps[Code, tuple[Code, int], Code]:
    """One of the four operators on the code of ``w``: E, or E′ if ``down``, with either arrow.

    With no ``n`` it works in the smallest Sₙ that holds ``w``. Unless ``w`` is a list of just so
    many letters, that gives a ``FixedPointWarning``.

    >>> e_operator([4, 1, 2, 5, 3], leftward=True).result
    (3, 2, 0, 1, 0)
    """
    line = checked_line(w)
    is_whole, w = not isinstance(w, Permutation), Permutation(line)
    if n is None and not (is_whole and len(w) == len(line)):
        warn_of_size("The E operators depend on the symmetric group", len(w), "n", depth=5)
    result: Code = ()
    for row, at in reductions(code(w, group_size(w, n)), down):
        what = (
            f"entry at its largest in {letters(row)} is {row[at]}"
            if down
            else f"0 of {letters(row)} is marked"
        )
        yield Step(result, "down" if down else "up", f"The first {what}.", (row, at))
        result += (len(row) - 1 - at if leftward else at,)
        caption = f"From the {'right' if leftward else 'left'}, it is in position {result[-1]}."
        yield Step(result, "count", caption, (row, at))
    return result
