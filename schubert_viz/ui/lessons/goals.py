"""The goals that a lesson can set. The engine decides whether one is met."""

from collections.abc import Callable
from functools import lru_cache
from itertools import chain, islice
from typing import Any, NamedTuple

from ...engine.errors import InputError, LimitError
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial
from ...engine.prose import counted, listed
from ...engine.rcgraphs import RCGraph
from ...engine.trace import Step
from ...engine.work import Computation
from ...notation.graphs import parse_rc_graph
from ...notation.links import Link
from ...notation.permutations import parse_permutation
from ...notation.polynomials import parse_polynomial
from ...notation.text import parse_number, quoted
from ..core.collection import Collection
from ..core.markup import join
from ..core.mode import Screen
from ..core.parsers import fitting
from ..core.playhead import Playhead
from ..core.scope import Scope
from ..parts.formulas import COUNT_WORK
from ..views.rc.current_graph import GRAPHS, current_graph
from .slices import at_once, resumable

#: The most graphs that are tried for an answer key.
_SEARCHED = 5_000
#: The most graphs that showing a solution puts in the list of those found.
_LISTED = 100


class Solution(NamedTuple):
    """How a goal is met."""

    words: str
    #: From a screen with the lesson's w and mode, the link that meets it. None if there are only
    #: words: code, for one, runs only when its own button is pressed.
    reach: Callable[[Scope], Link] | None = None


class Goal(NamedTuple):
    """Each function is given the screen in hand."""

    is_met: Callable[[Scope, Screen], Computation[bool]]
    #: What the student has made so far.
    made: Callable[[Scope, Screen], str]
    #: If the goal cannot be reached from this screen, it raises ``InputError``.
    solution: Callable[[Scope, Screen], Computation[Solution]]
    #: Whether it is met by stepping through the trace.
    is_a_step: bool = False
    #: The button that starts it, if it is met by a run of code. No link holds a run.
    run_button: str = ""


def plain_rule(rule: str) -> str:
    """A rule's name, however it was typed."""
    kept = (c for c in rule.lower().replace("−", "-") if c not in " ()")
    return "".join(kept).removesuffix("pass")


def diagrams(scope: Scope) -> Collection[Any]:
    """Those that the mode's board shows."""
    return scope.mode.collection or GRAPHS


@resumable(32)
def diagram_count(collection: Collection[Any], w: Permutation) -> Computation[int]:
    """How many diagrams of a collection ``w`` has."""
    return (yield from collection.counting(w, COUNT_WORK))


def playhead_of(screen: Screen) -> Playhead | None:
    """The trace of a finished screen, if it has one. A trace past a limit is refused."""
    if screen.is_stand_in and isinstance(screen.figure, str):
        raise LimitError(join(screen.figure).striptags())
    return screen.playhead


def board_fault(scope: Scope) -> str:
    """Why the board that is being edited holds no diagram of w, if it does not."""
    try:
        if diagrams(scope).field in scope.mode.fields and _can_edit(scope):
            diagrams(scope).current(scope)
    except InputError as error:
        return str(error)
    return ""


def _graph_text(graph: RCGraph) -> str:
    return f"crossings at {listed(sorted(graph.cells)) or 'no cell'}, giving {graph.monomial}"


def _made_graph(scope: Scope, _: Screen) -> str:
    return f"Your {diagrams(scope).noun} gives {diagrams(scope).current(scope).monomial}."


def _can_edit(scope: Scope) -> bool:
    """Whether a click changes w, so that any graph at all can be made."""
    return scope.link.get("edit") == "1"


def _putting(diagram: object) -> Callable[[Scope], Link]:
    return lambda scope: diagrams(scope).visit(scope, diagram)


def _graph_goal(wanted: Callable[[Permutation], RCGraph]) -> Goal:
    def solution(scope: Scope, _: Screen) -> Computation[Solution]:
        graph = wanted(scope.w)
        if scope.mode.collection:
            raise InputError("This mode’s board holds no rc-graph. Ask for a monomial instead.")
        if graph.permutation != scope.w and not _can_edit(scope):
            raise InputError(
                f"That is a graph of {graph.permutation}, and moves keep w = {scope.w}."
            )
        return at_once(Solution(f"The graph with {_graph_text(graph)}.", _putting(graph)))

    return Goal(
        lambda scope, _: at_once(current_graph(scope) == wanted(scope.w)), _made_graph, solution
    )


def _monomial_goal(monomial: Polynomial) -> Goal:
    def solution(scope: Scope, _: Screen) -> Computation[Solution]:
        collection = diagrams(scope)
        if len(monomial) != 1:
            raise InputError(f"A monomial has one term, and this has {len(monomial):,}.")
        is_plain = monomial == Polynomial.monomial(weight)
        if is_plain and _can_edit(scope) and not scope.mode.collection:
            graph = RCGraph.bottom(fitting(Permutation.from_code(weight)))
            return Solution(f"One such graph has {_graph_text(graph)}.", _putting(graph))
        for count, found in enumerate(collection.searching(scope.w, weight)):
            if found is not None and found.monomial == monomial:
                words = collection.thumbnail(found).description
                if isinstance(found, RCGraph):
                    words = f"One such graph has {_graph_text(found)}."
                return Solution(words, _putting(found))
            if count == _SEARCHED:
                break
            yield None
        else:
            if not _can_edit(scope):
                raise InputError(f"No {collection.noun} of {scope.w} gives {monomial}.")
        return Solution(f"Any {collection.noun} that gives {monomial}.")

    def is_met(scope: Scope, _: Screen) -> Computation[bool]:
        return at_once(bool(diagrams(scope).current(scope).monomial == monomial))

    weight = monomial.monomials()[0][0] if len(monomial) == 1 else ()
    return Goal(is_met, _made_graph, solution)


def _permutation_goal(w: Permutation) -> Goal:
    def made(scope: Scope, _: Screen) -> str:
        if scope.w != w.inverse:
            return f"You have made w = {scope.w}."
        if scope.link.view != "rc":
            return f"You have made w = {scope.w}, the inverse of {w}."
        return f"You have made w = {scope.w}. The top circles do read {w}, but they spell w⁻¹."

    def solution(scope: Scope, _: Screen) -> Computation[Solution]:
        words = f"w = {fitting(w)}. Its bottom graph has {_graph_text(RCGraph.bottom(w))}."
        return at_once(Solution(words, lambda there: there.with_permutation(w)))

    return Goal(lambda scope, _: at_once(scope.w == w), made, solution)


def _found_goal(least: int | None) -> Goal:
    def found(scope: Scope) -> int:
        return len(diagrams(scope).found(scope).graphs)

    def is_met(scope: Scope, _: Screen) -> Computation[bool]:
        return found(scope) >= (least or (yield from diagram_count(diagrams(scope), scope.w)))

    def solution(scope: Scope, _: Screen) -> Computation[Solution]:
        collection = diagrams(scope)
        total = yield from diagram_count(collection, scope.w)
        wanted, graphs = least or total, counted(total, collection.noun)
        if wanted > total:
            raise InputError(f"{scope.w} has only {graphs}.")
        words = (
            f"Any {least} of the {graphs} of {scope.w}." if least else f"{scope.w} has {graphs}."
        )
        if wanted > _LISTED:
            return Solution(words)
        listed_so_far = []
        for diagram in islice(collection.searching(scope.w, None), _SEARCHED):
            if diagram is not None:
                listed_so_far.append(diagram)
            if len(listed_so_far) == wanted:
                return Solution(words, lambda there: _with_found(there, listed_so_far, wanted))
            yield None
        return Solution(words)

    return Goal(
        is_met,
        lambda scope, _: f"You have found {counted(found(scope), diagrams(scope).noun)}.",
        solution,
    )


def _with_found(scope: Scope, more: list[Any], wanted: int) -> Link:
    """The link with enough of ``more`` added to what has been found."""
    collection = diagrams(scope)
    found = collection.found(scope)
    new = [diagram for diagram in more if diagram not in found.graphs]
    found = collection.plus(found, *new[: max(wanted - len(found.graphs), 0)])
    return collection.showing(scope.link, collection.current(scope), found)


def _step_goal(wanted: Callable[[Step, int, int], bool]) -> Goal:
    """``wanted`` is given a step, its number, and the number of the last."""

    def is_met(_: Scope, screen: Screen) -> Computation[bool]:
        head = screen.playhead
        return at_once(head is not None and wanted(head.step, head.index, len(head.trace) - 1))

    def made(_: Scope, screen: Screen) -> str:
        head = screen.playhead
        return f"You are at step {head.index} of {len(head.trace) - 1}." if head else ""

    def solution(scope: Scope, screen: Screen) -> Computation[Solution]:
        head = playhead_of(screen)
        steps, start = (head.trace.steps, head.index) if head else ((), 0)
        for index in chain(range(start, len(steps)), range(start)):
            if wanted(steps[index], index, len(steps) - 1):
                link = scope.changed(step=index)
                return Solution(f"Step {index}: {steps[index].caption}", lambda _: link)  # noqa: B023
            yield None
        raise InputError("No step of this screen meets that goal.")

    return Goal(is_met, made, solution, is_a_step=True)


def _run_goal(is_hunt: bool) -> Goal:
    def is_met(scope: Scope, _: Screen) -> Computation[bool]:
        from ..views.debug.code_fields import RUN
        from ..views.debug.code_run import Run

        run = scope.attachments.get(scope[RUN], Run)
        return at_once(
            run is not None and run.finished and bool(run.failure if is_hunt else len(run.log))
        )

    button = "Hunt" if is_hunt else "Run"
    solution = Solution(f"Press {button}, in the page.")
    return Goal(is_met, lambda *_: "", lambda *_: at_once(solution), run_button=button)


def _named_graph_goal(value: str) -> Goal:
    if value in ("top", "bottom"):
        return _graph_goal(RCGraph.top if value == "top" else RCGraph.bottom)
    graph = parse_rc_graph(value)
    return _graph_goal(lambda _: graph)


def _rule_goal(rule: str) -> Goal:
    if not rule:
        raise InputError("Name the rule, as in “rule zigzag”.")
    return _step_goal(lambda step, *_: plain_rule(step.rule) == plain_rule(rule))


def _numbered_step_goal(value: str) -> Goal:
    number = parse_number(value, "The step", 0)
    return _step_goal(lambda _, index, __: index == number)


#: By its first word, what makes a goal from the rest of its text; or the goal, if it has no more.
GOALS: dict[str, Callable[[str], Goal] | Goal] = {
    "graph": _named_graph_goal,
    "monomial": lambda value: _monomial_goal(parse_polynomial(value)),
    "permutation": lambda value: _permutation_goal(parse_permutation(value)),
    "found": lambda value: _found_goal(
        None if value == "all" else parse_number(value, "The number found")
    ),
    "rule": _rule_goal,
    "step": _numbered_step_goal,
    "end": _step_goal(lambda _, index, last: index == last),
    "run": _run_goal(is_hunt=False),
    "hunt": _run_goal(is_hunt=True),
}


@lru_cache(maxsize=16)
def goal_named(text: str) -> Goal:
    """The goal that a text such as ``graph top`` or ``permutation 2431`` names."""
    kind, _, value = text.strip().partition(" ")
    goal = GOALS.get(kind)
    if callable(goal):
        return goal(value.strip())
    if goal is None or value:
        *others, last = GOALS
        raise InputError(
            f"{quoted(text)} is no goal. Goals start with {', '.join(others)} or {last}."
        )
    return goal
