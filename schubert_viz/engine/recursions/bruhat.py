"""The recursion over the Bruhat order, with no divided differences (Winkel, Corollary 6.8)."""

from itertools import takewhile
from typing import NamedTuple

from ..permutations import Permutation, PermutationLike
from ..permutations.codes import longest
from ..permutations.comparing import cover_swaps
from ..polynomials import Polynomial
from ..polynomials.monomials import trimmed
from ..prose import counted, sub
from ..trace import Allowance, Step, Steps, algorithm


class Call(NamedTuple):
    """Who asked for this step's permutation; what it needs; and its polynomial once it is known."""

    caller: Permutation | None = None
    needs: tuple[Permutation, ...] = ()
    polynomial: Polynomial | None = None


def _over_x(p: Polynomial, k: int) -> Polynomial:
    return Polynomial._of(
        {
            (trimmed((*xs[: k - 1], xs[k - 1] - 1, *xs[k:])), ys): c
            for (xs, ys), c in p._terms.items()
        }
    )


def _formula(k: int, needs: tuple[Permutation, ...]) -> str:
    total = (
        " + ".join(v.symbol for v in needs)
        if len(needs) * len(needs[0]) <= 30
        else f"{counted(len(needs), 'polynomial')}"
    )
    return (f"({total})" if needs[1:] else total) + f" / x{sub(k)}"


@algorithm(
    "The Bruhat recursion",
    "Winkel, Corollary 6.8",
    {
        "ask": "Let k be the first ascent. Ask for each cover that swaps place k with a later one.",
        "top": "The longest permutation has the staircase monomial.",
        "reuse": "A polynomial that is known already is not computed again.",
        "divide": "Add the covers’ polynomials, and divide by x_{k}.",
    },
)
def bruhat_recursion(w: PermutationLike) -> Steps[Permutation, Call, Polynomial]:
    """The Schubert polynomial, depth first, keeping what is known. No term ever cancels.

    >>> bruhat_recursion([2, 1, 4, 3]).result
    x₁² + x₁x₂ + x₁x₃
    """
    w = Permutation(w)
    n, allowance = len(w), Allowance()
    top = longest(n)
    known: dict[Permutation, Polynomial] = {}
    stack = [(w, 0, Call())]
    while stack:
        u, k, call = stack.pop()
        if k:
            allowance.spend(sum(len(known[v]) for v in call.needs), n)
            known[u] = _over_x(Polynomial.sum(known[v] for v in call.needs), k)
            rule, caption = (
                "divide",
                f"{u.symbol} = {_formula(k, call.needs)}: {counted(len(known[u]), 'term')}.",
            )
        elif u in known:
            rule, caption = "reuse", f"{u.symbol} is known already, so use it again."
        elif u == top:
            known[u] = Polynomial.monomial(range(n - 1, 0, -1))
            rule, caption = (
                "top",
                f"{u} is the longest permutation, so its polynomial is the staircase.",
            )
        else:
            line = u.padded(n)
            k = next(i for i in range(1, n) if line[i - 1] < line[i])
            swaps = takewhile(lambda swap: swap[0] == 1, cover_swaps(line[k - 1 :]))
            call = call._replace(needs=tuple(u._swapped(((k, j + k - 1) for _, j in swaps), n)))
            stack += [(u, k, call), *((v, 0, Call(u)) for v in reversed(call.needs))]
            rule, caption = (
                "ask",
                f"{u} first ascends at k = {k}, so it needs {_formula(k, call.needs)}.",
            )
        yield Step(u, rule, caption, call._replace(polynomial=known.get(u)))
    return known[w]
