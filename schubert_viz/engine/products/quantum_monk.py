"""The quantum Monk rule (Fomin, Gelfand and Postnikov, *Quantum Schubert polynomials*)."""

from ..errors import InputError, coordinate
from ..permutations import Permutation, PermutationLike
from ..permutations.codes import between
from ..polynomials import Polynomial, SchubertSum
from ..polynomials.quantum import QuantumCoefficient
from ..prose import counted, listed, sub
from ..trace import Step, Steps, algorithm
from ..work import Budget
from .deformed import check_flag
from .monk import BETWEEN_LIMIT, Swap

#: The most letters that a caption names.
_NAMED = 6


def _named(line: tuple[int, ...], places: list[int]) -> str:
    more = ["more"] if len(places) > _NAMED else []
    return listed([*(line[k - 1] for k in places[:_NAMED]), *more])


@algorithm(
    "Quantum Monk",
    "Fomin, Gelfand and Postnikov",
    {
        "cover": "Take places i ≤ r < j. If they rise and their rectangle is empty, the swap is "
        "a term.",
        "blocked": "If they rise and a dot is inside, it is not.",
        "quantum": "If they fall and every row between has its dot inside, the swap is a term "
        "times q_{i}⋯q_{j−1}.",
        "escapes": "If they fall and some dot between is outside, it is not.",
    },
)
def quantum_monk(
    w: PermutationLike, r: int, n: int | None = None
) -> Steps[Permutation, Swap, SchubertSum[Polynomial]]:
    """The quantum Schubert polynomial of ``w`` times x₁ + ⋯ + xᵣ; in QH*(Flₙ) if ``n`` is given.

    >>> quantum_monk([2, 1], 1).result
    {Permutation([1]): q₁, Permutation([3, 1, 2]): 1}
    """
    w, r = Permutation(w), coordinate(r, "r")
    if n is not None and r >= check_flag(coordinate(n, "n"), w):
        raise InputError(f"In Fl{sub(n)}, r must be less than {n}, and so cannot be {r}.")
    marks = Swap(n or max(len(w), r) + 1)
    line, budget = w.padded(marks.size), Budget("Monk’s rule", BETWEEN_LIMIT)
    yield Step(w, "start", f"Try each swap across the line under row {r}.", marks)
    for i in range(1, r + 1):
        for j in range(r + 1, marks.size + 1):
            budget.spend(j - i)
            inside, pair = between(line, i, j), f"Places {i} and {j}"
            rises = line[i - 1] < line[j - 1]
            faults = inside if rises else sorted({*range(i + 1, j)}.difference(inside))
            if faults:
                shown = marks._replace(places=(i, j), blockers=tuple(faults))
                how = "rise, but inside" if rises else "fall, but outside"
                caption = f"{pair} {how} their rectangle we find {_named(line, faults)}: no term."
                yield Step(w, "blocked" if rises else "escapes", caption, shown)
                continue
            v = w.swap(i, j)
            weight = QuantumCoefficient.monomial([] if rises else [0] * (i - 1) + [1] * (j - i))
            marks = marks._replace(terms=(*marks.terms, (v, weight)))
            caption = f"{pair} rise, and their rectangle is empty: {v} is a term."
            if not rises:
                caption = f"{pair} fall, and no dot between escapes: {v} is a term, times {weight}."
            yield Step(v, "cover" if rises else "quantum", caption, marks._replace(places=(i, j)))
    yield Step(w, "done", f"Every pair has been tried: {counted(len(marks.terms), 'term')}.", marks)
    return SchubertSum({v: QuantumCoefficient() + c for v, c in marks.terms}, quantum=True)
