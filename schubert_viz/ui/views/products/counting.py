"""What the polynomials count: lines that meet four lines, and the like in other dimensions."""

from ....draw.lines import lattice_scene, lines_scene
from ....draw.scene import side_by_side
from ....engine.permutations import Permutation
from ....engine.products.counting import DIMENSION_LIMIT, count_subspaces
from ....engine.prose import raised, sub
from ...core.about import About, Paper, Topic
from ...core.fields import Lasts, Number
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.expansions import expansion_card
from ...parts.formulas import schubert_card
from ...parts.stepper import play, stepper_screen
from . import quizzes

K = Number(
    "k",
    "the dimension of the subspaces",
    label="k =",
    default="2",
    most=DIMENSION_LIMIT - 1,
    lasts=Lasts.MODE,
)
N = Number(
    "n",
    "the dimension of the whole space",
    label="n =",
    default="4",
    least=2,
    most=DIMENSION_LIMIT,
    lasts=Lasts.MODE,
)
#: What the picture of lines shows after each condition.
_LINES = (
    "A line in space is free in four ways.",
    "Each thin line meets line 1.",
    "Each thin line meets lines 1 and 2.",
    "The lines that meet lines 1 to 3 sweep out a surface.",
    "Lines that meet lines 1 to 3 form a surface. Where line 4 pierces it, one meets all four.",
)


def _show(scope: Scope) -> Screen:
    k, n = scope[K], scope[N]
    head = play(scope, count_subspaces, k, n)
    count, factor = head.step.highlight.imposed, Permutation.from_word([k])
    scene = lattice_scene(head.trace.steps, k, n, count)
    is_lines = (k, n) == (2, 4)
    given = f"each of {k * (n - k)} general ones" if n > 2 else "a given one"
    lead = (
        f"In a vector space of dimension {n}, how many subspaces of dimension {k} share a line "
        f"with {given} of dimension {n - k}?"
    )
    if is_lines:
        lead = "How many lines in space meet four given lines?"
        scene = side_by_side(lines_scene(count), scene.scaled(0.85), gap=0.2)
    power = factor.symbol if count == 1 else f"({factor.symbol}){raised(count)}"
    inside = f"Within S{sub(n)}, {power}"
    screen = stepper_screen(
        head,
        f"{lead} Each term is drawn as a partition.",
        scene,
        expansion_card(scope, inside, head.step.state, title="The conditions"),
        schubert_card(scope, factor),
    )
    if is_lines:
        screen.caption = screen.caption, " ", tag("span", math(_LINES[count]))
    return screen


MODE = Mode(
    "counting",
    "Counting lines",
    "Count the lines that meet four lines in space, by multiplying polynomials.",
    _show,
    fields=[K, N],
    blames=K,
    uses_w=False,
    main="product",
    examples={
        "Lines that meet four lines": {"k": "2", "n": "4"},
        "Lines that meet six planes, in four dimensions": {"k": "2", "n": "5"},
        "Planes that meet nine planes, in five dimensions": {"k": "3", "n": "6"},
    },
    about=About(
        Topic.MEANING,
        "Questions like this one are where Schubert calculus began. The polynomials turn the "
        "geometry into multiplication.",
        "Each condition on a subspace has a Schubert polynomial, and to impose several in general "
        "position is to multiply them. The full rectangle of boxes stands for one subspace, so its "
        "coefficient is the number of solutions.",
        (Paper.BERGERON_BILLEY, "Theorem 5.3, for Monk’s rule but not for the geometry"),
        also="four lines Schubert variety enumerative geometry Grassmannian Catalan intersection",
    ),
    quiz=quizzes.counting,
)
