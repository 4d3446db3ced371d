"""Little's bump on the wiring diagram, which takes a reduced word down the transition tree."""

from functools import lru_cache
from itertools import islice

from markupsafe import Markup

from ....draw.scene import Scene, side_by_side
from ....draw.tableaux import tableau_scene
from ....draw.transition.wiring import word_scene
from ....engine.errors import InputError
from ....engine.permutations import Permutation
from ....engine.tableaux import edelman_greene
from ....engine.trace import Trace
from ....engine.transition.little import Bumping, little_bump, reduced_word
from ....engine.transition.tree import transition_tree
from ....engine.transition.wiring import Wiring
from ....notation.links import Link
from ....notation.text import numbers_text
from ...core.about import About, Paper, Topic
from ...core.fields import Relative, blaming
from ...core.markup import picture, tag
from ...core.mode import Mode, Screen
from ...core.parsers import page_word
from ...core.playhead import Playhead
from ...core.scope import Scope
from ...parts.controls import button, card, note
from ...parts.formulas import schubert_card
from ...parts.stepper import play, stepper_screen, trace_job
from . import quizzes
from .transition import tree_of

#: The most letters in a word that is bumped; the most words that Next word goes through; and the
#: most letters of a permutation whose tree is drawn beside it.
LENGTH_LIMIT, _CYCLED, _TREE_LETTERS = 100, 1_000, 8
Head = Playhead[Wiring, Bumping, Wiring]


def _word_of_w(scope: Scope, text: str) -> tuple[int, ...]:
    word = tuple(reduced_word(page_word(text)))
    if (spelt := Permutation.from_word(word)) != scope.w:
        raise InputError(f"This is a word of {spelt}, not of {scope.w}.")
    return word


WORD = Relative(
    "word",
    "a reduced word of w",
    label="Word",
    parse=_word_of_w,
    default=lambda scope: numbers_text(next(scope.w.reduced_words())),
    limit=f"{LENGTH_LIMIT} letters",
    write=numbers_text,
    width=9,
    act="word",
)


@lru_cache(maxsize=2)
def _wires(trace: Trace[Wiring, Wiring, Bumping]) -> range:
    """Room for every step, so that the drawing keeps still."""
    letters = {1}.union(*(step.state for step in trace.steps))
    return range(min(letters), max(letters) + 2)


def _tableau_card(head: Head) -> Markup:
    """Q of the last word that was reduced."""
    steps = head.trace.steps[head.index :: -1]
    word = next(step.state for step in steps if step.highlight.clash is None)
    drawing = picture(tableau_scene(edelman_greene(reversed(word)).recording))
    words = note("The Edelman–Greene tableau Q of the word, reversed. No bump changes it.")
    both = tag("div", drawing, words, cls="beside", testid="kept")
    return card("What is kept", both, cls="presented", key="kept")


def _with_tree(scope: Scope, head: Head, wiring: Scene) -> Scene:
    """The wires, beside the transition tree if that is small."""
    if len(scope.w) > _TREE_LETTERS:
        return wiring
    trace = trace_job(scope, transition_tree, scope.w).value
    if trace is None or not (tree := tree_of(trace)).whole:
        return wiring
    drawing = tree.scene(tree.along(head.step.highlight.path))
    scale = min(wiring.height / drawing.height, 0.8 * wiring.width / drawing.width, 1)
    return side_by_side(wiring, drawing.scaled(scale), gap=0.4)


def _show(scope: Scope) -> Screen:
    word = scope[WORD]
    if len(word) > LENGTH_LIMIT:
        why = f"A word of w has {len(word):,} letters, and up to {LENGTH_LIMIT} are bumped here."
        return Screen("", note(why, testid="too-large"), side=schubert_card(scope, scope.w))
    head = play(scope, little_bump, word)
    path, place, clash = head.step.highlight
    roles = {k: role for k, role in ((place, "lit"), (clash, "removed dashed")) if k is not None}
    screen = stepper_screen(
        head,
        "Lowering a letter lifts its crossing. The wires end, from the top, in the order of w.",
        _with_tree(scope, head, word_scene(head.step.state, roles, _wires(head.trace))),
        schubert_card(scope, path[-1], room=24),
        _tableau_card(head),
    )
    screen.tools = button("Next word", "next-word", testid="next-word")
    return screen


def _typed(scope: Scope, text: str) -> Link:
    with blaming(WORD.name):
        word = reduced_word(page_word(text))
    link = scope.with_permutation(Permutation.from_word(word))
    return link.changed({WORD.name: numbers_text(word)})


def _next_word(scope: Scope, _: str) -> Link:
    words = list(islice(scope.w.reduced_words(), _CYCLED))
    later = next((word for word in words if word > scope[WORD]), words[0])
    return scope.with_permutation(scope.w).changed({WORD.name: numbers_text(later)})


MODE = Mode(
    "little",
    "Little’s bump",
    "Push crossings up a wiring diagram, to take a reduced word to a leaf of the transition tree.",
    _show,
    fields=[WORD],
    actions={"word": _typed, "next-word": _next_word},
    blames=WORD,
    examples={
        "21543: down to one of three leaves": {"w": "21543", "word": "4134"},
        "1432: a double crossing on the way": {"w": "1432", "word": "323"},
        "321: a new wire": {"w": "321", "word": "121"},
        "4321: six letters": {"w": "4321", "word": "213213"},
    },
    about=About(
        Topic.BIJECTION,
        "The transition tree says that w has as many reduced words as its children together. The "
        "bump matches them up, one to one.",
        "Leave out the letter that is being lowered, and the rest is always a reduced word of the "
        "v of the transition. So the bump ends at another cover of v, and raising letters undoes "
        "it.",
        (Paper.LITTLE, ""),
        also="wiring diagram reduced word bumping algorithm Edelman–Greene recording tableau",
    ),
    quiz=quizzes.little,
)
