"""What Predict asks of the recursions."""

from ....engine.permutations import Permutation
from ....engine.permutations.codes import Code
from ....engine.polynomials import Monomial, Polynomial, monomial_text
from ....engine.prose import counted, letters, sub
from ....engine.recursions.bruhat import Call
from ....engine.recursions.differences import Descent
from ....engine.recursions.stairs import Stair
from ....engine.trace import Trace
from ....engine.transition.little import Bumping
from ....engine.transition.tree import Fork
from ....engine.transition.wiring import Wiring, exchanged
from ...core.questions import Question
from ...parts.quizzes import number_question, term_question

#: A polynomial with more terms than this is called f in a question.
_WRITTEN = 3


def _named(p: Polynomial) -> str:
    if len(p) > _WRITTEN:
        return "this polynomial"
    return f"({p})" if len(p) > 1 else str(p)


def _difference(before: Polynomial, after: Polynomial, i: int, step: int) -> Question | None:
    def reason(chosen: Monomial, term: Monomial) -> str:
        if sum(map(sum, chosen)) != after.degree:
            return f"∂{sub(i)} lowers the degree by 1, to {after.degree}."
        images = ((m, Polynomial.monomial(*m).divided_difference(i)) for m in before.monomials())
        source, image = next(pair for pair in images if pair[1].coefficient(*term))
        made = str(image) if len(image) <= _WRITTEN else f"a sum with {monomial_text(term)} in it"
        return (
            f"∂{sub(i)} changes only the powers of x{sub(i)} and x{sub(i + 1)}: "
            f"it takes {monomial_text(source)} to {made}."
        )

    return term_question(f"Which is a term of ∂{sub(i)} of {_named(before)}?", after, step, reason)


def differences(trace: Trace[object, Polynomial, Descent], index: int) -> Question | None:
    """A term of the next divided difference."""
    step = trace.steps[index + 1]
    return _difference(trace.steps[index].state, step.state, step.highlight.letter or 1, index + 1)


def stairs(trace: Trace[object, Polynomial, Stair], index: int) -> Question | None:
    """A term of the polynomial on the next stair."""
    now, step = trace.steps[index : index + 2]
    old, new = now.highlight.line, step.highlight.line
    if step.rule == "move":
        i = next(k for k, (a, b) in enumerate(zip(old, new, strict=True), 1) if a != b)
        return _difference(now.state, step.state, i, index + 1)
    return term_question(
        f"Go up from {letters(old)} to {letters(new)}. Which is a term of the new polynomial?",
        step.state,
        index + 1,
        lambda *_: f"The rule says: {trace.rules['embed'].partition(';')[0].rstrip('.')}.",
        now.state.monomials(),
    )


def bruhat(trace: Trace[object, Permutation, Call], index: int) -> Question | None:
    """Where a permutation first ascends, and a term of the polynomial that its covers give."""
    step = trace.steps[index + 1]
    u, p = step.state, step.highlight.polynomial
    if step.rule not in ("ask", "divide"):
        return None
    k = next(i for i in range(1, len(u) + 1) if u(i) < u(i + 1))
    if p is None:
        return number_question(
            f"{u.symbol} is needed next. By which x_{{k}} will its covers’ sum be divided? k =",
            k,
            range(1, len(trace.steps[0].state) + 1),
            index + 1,
            lambda _: f"The first ascent of {u} is {u(k)} < {u(k + 1)}, at place {k}.",
        )

    def reason(_: Monomial, term: Monomial) -> str:
        above = Polynomial.monomial(*term) * Polynomial.x(k)
        return f"A cover has the term {above}, and the sum is divided by x{sub(k)}."

    undivided = (p * Polynomial.x(k)).monomials()
    return term_question(f"Which is a term of {u.symbol}?", p, index + 1, reason, undivided)


def operators(trace: Trace[object, Code, tuple[Code, int]], index: int) -> Question | None:
    """The entry that the next row gives."""
    if trace.steps[index].rule == "count":
        return None
    step = trace.steps[index + 1]
    row, at = step.highlight
    return number_question(
        "Which entry does the marked place give?",
        step.state[-1],
        range(len(row) + 1),
        index + 1,
        lambda _: (
            f"Count from 0 along the arrow. The mark has {counted(at, 'entry', 'entries')} on its "
            f"left, and {len(row) - 1 - at} on its right."
        ),
    )


def transition(trace: Trace[object, Permutation, Fork], index: int) -> Question | None:
    """How many pivots there are."""
    step = trace.steps[index + 1]
    if step.rule not in ("pivots", "shift"):
        return None
    r = step.highlight.corner[0]
    return number_question(
        f"How many pivots has v, with r = {r}?",
        len(step.highlight.pivots),
        range(max(len(step.highlight.pivots) + 2, 4)),
        index + 1,
        lambda _: f"A pivot’s dot is above and left of row {r}’s, with none between them.",
    )


def little(trace: Trace[object, Wiring, Bumping], index: int) -> Question | None:
    """Whether the next lowering ends the bump."""
    step = trace.steps[index + 1]
    place = step.highlight.place
    if step.rule not in ("repeat", "reduced") or place is None:
        return None
    a, b = exchanged(step.state)[place]
    again = "cross at another letter too" if step.rule == "repeat" else "cross nowhere else"
    return Question(
        f"The letter {step.state[place] + 1} in place {place + 1} is lowered. Is the word reduced?",
        {"reduced": "reduced", "repeat": "not reduced"},
        {step.rule: index + 1},
        lambda _: f"It then crosses the wires {a} and {b}, which {again}.",
    )
