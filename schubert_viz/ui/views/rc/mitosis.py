"""Mitosis, beside the divided difference that it mirrors."""

from bisect import bisect_right
from itertools import islice
from typing import cast

from markupsafe import Markup

from ....draw.permutations.codes import line_scene
from ....draw.rcgraphs.mitosis import division_scene, generation_scene
from ....draw.scene import Scene, side_by_side
from ....engine.permutations import Permutation
from ....engine.polynomials import Polynomial
from ....engine.prose import counted, listed, sub
from ....engine.rcgraphs import RCGraph
from ....engine.rcgraphs.mitosis import Division, mitosis
from ....engine.trace import Step, Trace
from ....engine.work import Computation
from ....notation.links import Link
from ...core.about import About, Paper, Topic
from ...core.common_fields import SUM_PAGE
from ...core.markup import Content, picture, tag
from ...core.mode import Mode, Screen
from ...core.playhead import Playhead
from ...core.questions import Question
from ...core.scope import Scope
from ...parts.controls import card, note
from ...parts.descents import WORD, N, Word, descending, typed_word
from ...parts.formulas import formula, paged_terms, polynomial_card, short_symbol
from ...parts.quizzes import number_question
from ...parts.stepper import at_step, needed, stepper_screen
from .current_graph import SHOW, shows_pipes

#: The page stops the trace after so many steps, or crossings in all the graphs that it has made.
PAGE_STEPS, PAGE_CROSSINGS = 3_000, 150_000
#: The most terms of one graph's divided difference that are written out.
_WRITTEN = 4
State = RCGraph | Polynomial
Head = Playhead[State, Division, Polynomial | None]


def _recording(
    w: Permutation, word: Word, n: int
) -> Computation[Trace[Polynomial | None, State, Division]]:
    """As much of the trace as the page has room for. If that is not all, a last step says so."""
    steps: list[Step[State, Division]] = []
    running, crossings, result = mitosis.steps(w, word, n), 0, None
    while len(steps) < PAGE_STEPS and crossings < PAGE_CROSSINGS:
        try:
            steps.append(next(running))
        except StopIteration as end:
            result = end.value
            break
        crossings += sum(map(len, steps[-1].highlight.children))
        yield len(steps) / PAGE_STEPS
    else:
        why = (
            f"{PAGE_STEPS:,} steps"
            if crossings < PAGE_CROSSINGS
            else f"{PAGE_CROSSINGS:,} crossings"
        )
        caption = f"The page stops here, short of w: it keeps {why} of one trace."
        steps.append(Step(steps[-1].state, "stop", caption, steps[-1].highlight))
    return Trace(tuple(steps), result, mitosis.title, mitosis.source, mitosis.rules)


def _total(step: Step[State, Division]) -> Polynomial:
    if isinstance(step.state, Polynomial):
        return step.state
    marks = step.highlight
    return Polynomial.sum(graph.monomial for graph in islice(marks.generation, marks.made))


def _abridged(p: Polynomial) -> str:
    return p.abridged(terms=_WRITTEN)


def _mirror(scope: Scope, head: Head) -> Markup | None:
    """∂ᵢ of the parents' polynomial, worked out by algebra; and of this parent's term alone."""
    marks, steps = head.step.highlight, head.trace.steps
    if (i := marks.letter) is None:
        return None
    parents = next(s for s in steps[head.index :: -1] if s.highlight.depth < marks.depth)
    image, operator = _total(parents).divided_difference(i), f"∂{sub(i)}"
    body, pages = paged_terms(scope, image, SUM_PAGE, room=30)
    remark: Content = None
    if isinstance(graph := head.step.state, RCGraph):
        own = graph.monomial.divided_difference(i)
        given = Polynomial.sum(child.monomial for child in marks.children)
        verdict = "Its children give just that."
        if own != given:
            verdict = f"Its children give {_abridged(given)}: the two agree only in total."
        said = f"{operator} of this graph’s term is {_abridged(own)}. {verdict}"
        remark = note(said, testid="mirror")
    left = f"{operator} {short_symbol(parents.highlight.permutation)}"
    shown = formula(left, body, "difference")
    return card("Divided difference", shown, remark, aside=pages, cls="presented", key="difference")


def _drawing(scope: Scope, head: Head) -> Scene:
    state, marks, n = head.step.state, head.step.highlight, scope[N]
    if isinstance(state, Polynomial):
        return generation_scene(marks, n)
    return division_scene(state, marks, n, shows_pipes(scope))


def _show(scope: Scope) -> Screen:
    w, word, n = scope.w, scope[WORD], scope[N]
    trace = needed(scope, ("mitosis", w, word, n), lambda: _recording(w, word, n), "the steps")
    head = at_step(scope, trace)
    marks = head.step.highlight
    line = line_scene(marks.permutation, n, marks.letter)
    drawing = _drawing(scope, head)
    is_whole = head.step.rule in ("start", "collect")
    total = polynomial_card(
        scope,
        _total(head.step),
        short_symbol(marks.permutation) if is_whole else "",
        title="Schubert polynomial" if is_whole else "Children so far",
        part=Polynomial.sum(child.monomial for child in marks.children),
        room=36,
    )
    last = trace.steps[-1]
    reached = f"{counted(last.highlight.depth, 'descent')} of {len(word):,}"
    missing = note(
        f"The steps reach only {reached}: the graphs are too many to keep.",
        "shortcuts",
        testid="too-large",
    )
    screen = stepper_screen(
        head,
        "Click a gold ∂ to divide the graphs at that descent, or step on.",
        tag("div", picture(line), picture(drawing), cls="stack pictures"),
        total,
        None if head.predicting else _mirror(scope, head),
        banner=missing if last.rule == "stop" else None,
    )
    screen.drawing = side_by_side(line, drawing, down=True)
    return screen


def _descend(scope: Scope, letter: str) -> Link | None:
    """Finish the generation that is being made, and begin to divide it at ``letter``."""
    if (head := scope.playhead) is None:
        return None
    depths = [cast(Division, step.highlight).depth for step in head.trace.steps]
    taken = depths[head.index]
    link = descending(scope, taken, letter)
    return link and link.changed({"step": bisect_right(depths, taken)})


def _quiz(trace: Trace[object, State, Division], index: int) -> Question | None:
    step = trace.steps[index + 1]
    if not isinstance(step.state, RCGraph) or step.rule == "stop":
        return None
    marks, i = step.highlight, step.highlight.letter or 1
    cells = sorted(step.state.cells)
    columns = {row: listed(j for r, j in cells if r == row) or "none" for row in (i, i + 1)}
    rows = "; ".join(f"row {row} has {text}" for row, text in columns.items())
    return number_question(
        f"The next graph’s crossings, by column: {rows}. How many children has it at {i}?",
        len(marks.children),
        range(max(len(marks.children) + 2, 4)),
        index + 1,
        lambda _: step.caption,
    )


MODE = Mode(
    "mitosis",
    "Mitosis",
    "Divide graphs at a descent, from the full staircase down to every graph of w.",
    _show,
    fields=[WORD, N, SHOW],
    actions={"descend": _descend, "word": typed_word},
    blames=WORD,
    examples={
        "1432: one graph, then two, then five": {"w": "1432", "word": "321"},
        "1342: graphs with no child": {"w": "1342", "word": "3212"},
        "13524, from the staircase of five": {"w": "13524"},
        "126543: 84 graphs": {"w": "126543"},
    },
    about=About(
        Topic.RECURSION,
        "A divided difference makes terms that cancel. Mitosis does the same work on graphs, and "
        "never makes one twice.",
        "At a descent i, each graph of the shorter permutation has exactly one parent. So the "
        "children add up to ∂ᵢ of their parents’ sum, though not parent by parent.",
        (Paper.MILLER, "Theorem 15"),
        also="Knutson pipe dream offspring children divide recursion",
    ),
    quiz=_quiz,
)
