"""The recursion R(n, m)."""

from ....draw.networks import Node, network
from ....draw.scene import Hotspot
from ....engine.products.symmetric import outside, reduction
from ...core.about import About, Paper, Topic
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.expansions import expansion_card
from ...parts.formulas import schubert_card
from ...parts.stepper import play, stepper_screen
from . import quizzes
from .combinations import e_meaning, size_field

SIZE = size_field("n", "the size of the group", 3)
LAST = size_field("m", "the letter that goes last", 3)


def _show(scope: Scope) -> Screen:
    head = play(scope, reduction, scope[SIZE], scope[LAST])
    current, sources = head.step.highlight
    nodes, edges = {}, []
    for index, step in enumerate(head.trace.steps):
        pair, needs = step.highlight
        role = "added slim" if index < head.index else "frame"
        if pair == current:
            role = "lit"
        nodes[pair] = Node(
            f"R{pair}",
            role,
            Hotspot(f"R{pair} is {outside(*pair).symbol}.", "step", str(index), testid="node"),
        )
        edges += [(need, pair) for need in needs]
    places = {(a, b): (b - a / 2, -a) for a, b in nodes}
    roles = {"thin": edges, "trail heavy": [(need, current) for need in sources]}
    return stepper_screen(
        head,
        e_meaning(current[0]),
        network(places, nodes, roles, "The values of R that the recursion needs."),
        expansion_card(
            scope,
            outside(*current).symbol,
            head.step.state,
            title=f"R{current}",
            symmetric=current[0],
        ),
        schubert_card(scope, outside(*current), room=36),
    )


MODE = Mode(
    "reduction",
    "The recursion R(n, m)",
    "Bring a polynomial from just outside the group back into it.",
    _show,
    fields=[SIZE, LAST],
    blames=LAST,
    uses_w=False,
    main="product",
    examples={
        "R(3, 3)": {"n": "3", "m": "3"},
        "R(3, 2)": {"n": "3", "m": "2"},
        "R(5, 4)": {"n": "5", "m": "4"},
    },
    about=About(
        Topic.BASIS,
        "Monk’s rule can leave the group by one letter, and this is what brings it back.",
        "Divided differences of some R(n, m) give each term of Monk’s rule that leaves S_{n}. And "
        "each R(n, m) is made from those for n − 1.",
        (Paper.KOHNERT_VEIGNEAU, "Proposition 5.4"),
        also="free module elementary symmetric",
    ),
    quiz=quizzes.reduction,
)
