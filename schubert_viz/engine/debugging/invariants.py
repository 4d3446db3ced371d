"""What must hold at each step of a trace, and why it does not."""

from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple

from ..errors import InputError, coordinate, shorten
from ..permutations import Permutation
from ..permutations.codes import between
from ..polynomials import Polynomial, schubert
from ..prose import counted, listed
from ..rcgraphs import Cell, Move, PipeDream
from ..rcgraphs.moves import KINDS, attempt
from ..towers import Tower
from ..trace import Step
from ..work import Computation, finish

_POLYNOMIAL_WORK = 500_000


class Breach(NamedTuple):
    """Why an invariant fails, with the cells, strands and places of a permutation that show it."""

    reason: str
    cells: tuple[Cell, ...] = ()
    strands: tuple[int, ...] = ()
    places: tuple[int, ...] = ()


class Violation(NamedTuple):
    """The first step, counted from 0, that breaks an invariant."""

    step: int
    invariant: str
    breach: Breach


def permutation_of(state: Any) -> Permutation | None:
    """The permutation that a state stands for, if it does."""
    if isinstance(state, PipeDream | Tower):
        return state.permutation
    return state if isinstance(state, Permutation) else None


def _reduced(_: Any, state: Any, __: int) -> Breach | None:
    if isinstance(state, Tower | Permutation):
        return None
    if not isinstance(state, PipeDream):
        return Breach("This step is not a graph.")
    twice = state.double_crossings()
    return Breach(str(twice[0]), twice[0].cells, twice[0].strands) if twice else None


def _move(before: Any, after: Any, _: int) -> Breach | None:
    if not isinstance(before, PipeDream) or not isinstance(after, PipeDream):
        return Breach("A move needs this step and the one before to be graphs.")
    gone, new = sorted(before.cells - after.cells), sorted(after.cells - before.cells)
    if len(gone) != 1 or len(new) != 1:
        reason = (
            f"{counted(len(gone), 'crossing')} left and {len(new)} "
            "arrived, but a move takes exactly one."
        )
        return Breach(reason, (*gone, *new))
    source, target = gone[0], new[0]
    tries = {kind: attempt(before.cells, source, kind) for kind in KINDS}
    if any(isinstance(move, Move) and move.target == target for move in tries.values()):
        return None
    down, right = target[0] - source[0], target[1] - source[1]
    kinds = {"ladder": right == 1, "inverse chute": down == -1} if down < 0 < right else {}
    kinds |= {"chute": down == 1, "inverse ladder": right == -1} if right < 0 < down else {}
    kind = next((name for name, fits in kinds.items() if fits), None)
    if kind is None:
        why = "no move has that shape"
    else:
        move = tries[kind]
        why = f"as {'an' if ' ' in kind else 'a'} {kind} move, " + (
            f"it lands at {move.target}" if isinstance(move, Move) else move
        )
    return Breach(f"{source} went to {target}, but {why}.", (source, target))


def _on_permutations(
    check: Callable[[Permutation, Permutation, tuple[int, ...], int], Breach | None],
) -> Callable[[Any, Any, int], Breach | None]:
    def checked(before: Any, after: Any, k: int) -> Breach | None:
        u, v = permutation_of(before), permutation_of(after)
        if u is None or v is None:
            return Breach("This step or the one before has no permutation.")
        size = max(len(u), len(v))
        pairs = enumerate(zip(u.padded(size), v.padded(size), strict=True), 1)
        return check(u, v, tuple(i for i, (a, b) in pairs if a != b), k)

    return checked


@_on_permutations
def _same(u: Permutation, v: Permutation, places: tuple[int, ...], _: int) -> Breach | None:
    return (
        Breach(f"The permutation went from {u} to {v}.", strands=places, places=places)
        if places
        else None
    )


@_on_permutations
def _longer(u: Permutation, v: Permutation, places: tuple[int, ...], _: int) -> Breach | None:
    if v.length == u.length + 1:
        return None
    return Breach(f"The length went from {u.length} to {v.length}.", strands=places, places=places)


@_on_permutations
def _cover(u: Permutation, v: Permutation, places: tuple[int, ...], k: int) -> Breach | None:
    if len(places) != 2:
        return Breach(
            f"{u} and {v} differ in {len(places)} places, not in two.",
            strands=places,
            places=places,
        )
    i, j = places
    blockers = between(u.padded(j), i, j)
    if u(i) > u(j):
        why = "which lowers the length"
    elif blockers:
        why = (
            f"but {listed(map(u, blockers[:5]))} between them makes the length rise by more than 1"
        )
    elif not i <= k < j:
        why = f"which lie on the same side of k = {k}"
    else:
        return None
    return Breach(
        f"Places {i} and {j} were swapped, {why}.", strands=places, places=(i, j, *blockers)
    )


def _polynomial(before: Any, after: Any, k: int) -> Breach | None:
    if not isinstance(before, Polynomial) and not isinstance(after, Polynomial):
        breach = _same(before, after, k)  # Different permutations have different polynomials.
        return breach and breach._replace(
            reason=f"{breach.reason} So the Schubert polynomial changed."
        )
    p, q = (
        schubert(w, limit=_POLYNOMIAL_WORK) if (w := permutation_of(s)) else s
        for s in (before, after)
    )
    if not isinstance(p, Polynomial) or not isinstance(q, Polynomial):
        return Breach("This step or the one before has no polynomial.")
    return None if p == q else Breach(f"The polynomial changed by {shorten(str(q - p), 80)}.")


#: Each invariant's words and its check. All but the first compare a step with the one before.
INVARIANTS: dict[str, tuple[str, Callable[[Any, Any, int], Breach | None]]] = {
    "reduced": ("reduced", _reduced),
    "permutation": ("same permutation", _same),
    "move": ("one legal move", _move),
    "length": ("length up by one", _longer),
    "cover": ("a k-Bruhat cover", _cover),
    "polynomial": ("same polynomial", _polynomial),
}


def checked_names(names: Collection[str]) -> list[str]:
    """``names`` in the order in which they are checked, if all are invariants."""
    for name in names:
        if name not in INVARIANTS:
            raise InputError(
                f"There is no invariant “{shorten(name)}”. They are {listed(INVARIANTS)}."
            )
    return [name for name in INVARIANTS if name in names]


def usual_invariants(steps: Sequence[Step]) -> list[str]:
    """What to check when nobody has said, going by the first state."""
    first = steps[0].state
    if isinstance(first, PipeDream):
        return ["reduced", "permutation", "move"]
    return ["length"] if permutation_of(first) else ["polynomial"]


def checking(steps: Sequence[Step], names: Collection[str], k: int) -> Computation[list[Violation]]:
    """The violations of the first step that has any, able to pause."""
    names, k = checked_names(names), coordinate(k, "k")
    for index, step in enumerate(steps):
        before = steps[index - 1].state
        found = (
            (name, INVARIANTS[name][1](before, step.state, k))
            for name in names
            if index or name == "reduced"
        )
        if violations := [Violation(index, name, breach) for name, breach in found if breach]:
            return violations
        yield index / len(steps)
    return []


def first_violation(
    steps: Sequence[Step], invariants: Collection[str], k: int = 1
) -> Violation | None:
    """The first step that breaks one of ``invariants``, or None.

    They are "reduced", "permutation", "move", "length", "cover" (for ``k``) and "polynomial".

    >>> steps = [Step(PipeDream(cells), "", "") for cells in ([(2, 1)], [(1, 1)])]
    >>> first_violation(steps, ["reduced", "move"]).breach.reason
    '(2, 1) went to (1, 1), but no move has that shape.'
    """
    return next(iter(finish(checking(steps, invariants, k))), None)
