"""Endless practice: problems made from a seed, so that one link gives a class the same set."""

import secrets

from markupsafe import Markup

from ...notation.links import Link
from ..core.common_fields import EMBED, MODE_KEY, PRACTICE, PROBLEM, SCORE, SERIES, SIZE
from ..core.dice import drawn
from ..core.fields import FieldError, Lasts
from ..core.markup import tag
from ..core.mode import Screen
from ..core.replies import Command, Reply
from ..core.scope import Scope
from ..core.score import Score
from ..parts.controls import button, icon_button, menu, setting

_USUAL_SIZE, _SEEDS = 4, 9_999
#: The series of a new set. A link that names none is in series 1.
_NEWEST_SERIES = 2
_FIELDS = PRACTICE, SERIES, SIZE, PROBLEM, SCORE
_WARNING = "Entering new input ends this set. Undo brings it back."


def class_link(scope: Scope) -> Link:
    """The link to the start of this set of problems."""
    link = scope.link.only([PRACTICE.name, SERIES.name, EMBED.name, *scope.names(Lasts.VIEW)])
    return link.changed({MODE_KEY.name: scope.mode.key, SIZE.name: scope[SIZE] or _USUAL_SIZE})


def problem_link(scope: Scope, number: int, score: Score | None = None) -> Link:
    """The link of a problem in the scope's set."""
    if scope.mode.drill is None:
        raise FieldError(PRACTICE.name, f"“{scope.mode.title}” has no problems to practise on.")
    size = scope[SIZE] or _USUAL_SIZE
    given = drawn(scope.mode.drill, scope[SERIES] or 1, scope[PRACTICE] or 1, size, number)
    kept = score._replace(seen=0) if score and score.given else None
    return class_link(scope).changed({**given, PROBLEM.name: number, SCORE.name: kept})


def _tally(score: Score) -> str:
    return f"{score.right} of {score.given} right"


def practice_bar(scope: Scope, screen: Screen) -> Markup:
    """Which problem this is, the score, and the way on."""
    score, head = Score.of(scope), screen.playhead
    is_done = head is not None and head.furthest == len(head.trace) - 1
    tally = _tally(score) if score.given else "Predict each step."
    sizes = [(f"size {n}", f"Size {n}") for n in range(SIZE.least, (SIZE.most or 0) + 1)]
    leave = setting(**dict.fromkeys([f.name for f in _FIELDS]), guess=None, asked=None)
    return tag(
        "section",
        tag(
            "div",
            tag("h2", f"Problem {scope[PROBLEM]}", " ", tag("small", f"of set {scope[PRACTICE]}")),
            tag("span", tally, role="status", testid="score"),
        ),
        tag("small", _WARNING, testid="practice-warning"),
        tag(
            "div",
            menu("Size", "problem", sizes, f"size {scope[SIZE] or _USUAL_SIZE}"),
            icon_button(
                "share", "A link to this set", "dialog", "share-practice", testid="share-practice"
            ),
            button(
                "Next", "problem", "next", cls="primary" if is_done else None, testid="next-problem"
            ),
            icon_button("close", "Stop practising", "set", leave, testid="stop-practice"),
            cls="actions",
        ),
        cls="lesson practice",
        aria_label="Practice",
    )


def _start(scope: Scope, value: str) -> Reply:
    view, _, key = value.partition(" ")
    seed = secrets.randbelow(_SEEDS) + 1
    given = {MODE_KEY: key, PRACTICE: seed, SERIES: _NEWEST_SERIES, EMBED: scope[EMBED]}
    there = scope.at(Link(view).changed({field.name: v for field, v in given.items()}))
    return Reply(problem_link(there, 1))


def _problem(scope: Scope, value: str) -> Reply:
    if not scope.has(PRACTICE):
        return Reply()
    if value == "next":
        return Reply(problem_link(scope, (scope[PROBLEM] or 0) + 1, Score.of(scope)))
    resized = scope.at(scope.changed(size=value.removeprefix("size ")))
    if resized[SIZE] == (scope[SIZE] or _USUAL_SIZE):
        return Reply()
    notice = None
    if (score := Score.of(scope)).given:
        words = f"A new size starts a new score. Undo brings back {_tally(score)}."
        notice = tag("span", words, cls="outcome", role="status", testid="notice")
    return Reply(problem_link(resized, 1), notice)


COMMANDS: dict[str, Command] = {"practise": _start, "problem": _problem}
