"""The quantum Monk rule on the permutation matrix."""

from dataclasses import replace

from ....draw.scene import Scene, line
from ....engine.products.quantum_monk import quantum_monk
from ...core.about import About, Paper, Topic
from ...core.common_fields import STEP, group_field
from ...core.fields import Flag, Lasts, Number
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.expansions import variables_text
from ...parts.stepper import play
from . import quizzes
from .quantum import quantum_card, quantum_symbol
from .swaps import swap_screen

VARIABLE = Number("r", "multiply by x₁ + ⋯ + xᵣ", label="r =", default="1", lasts=Lasts.MODE)
FLAG = Flag("flag", "the ring is QH*(Flₙ)", label="In QH*(Fl_{n})", clears=[STEP], lasts=Lasts.MODE)
N = replace(group_field(lambda scope: scope[VARIABLE] + 1), when=lambda scope: scope[FLAG])


def _show(scope: Scope) -> Screen:
    r = scope[VARIABLE]
    head = play(scope, quantum_monk, scope.w, r, scope[N] if scope[FLAG] else None)
    factor = variables_text(r).replace(", …", ", ⋯").replace(",", " +")
    left = f"{f'({factor})' if r > 1 else factor} · {quantum_symbol(scope.w)}"
    screen = swap_screen(scope, head, left, quantum_card(scope, head.step.state), quantum=True)
    if screen.lead:
        screen.lead = "Swap a dot above the line with one below it. A falling swap may count too."
    if isinstance(screen.figure, Scene):
        cut = line((-0.5, r), (head.step.highlight.size + 0.7, r), role="axis dashed", key="cut")
        screen.figure = replace(screen.figure, shapes=[*screen.figure.shapes, cut])
    return screen


MODE = Mode(
    "quantum",
    "Quantum Monk",
    "Multiply a quantum Schubert polynomial by x₁ + ⋯ + x_{r}, one swap at a time.",
    _show,
    fields=[FLAG, VARIABLE, N],
    blames=VARIABLE,
    main="product",
    examples={
        "321: two quantum terms": {"w": "321", "r": "1"},
        "The same in the flag variety": {"w": "321", "r": "1", "flag": "1"},
        "25413: every rule": {"w": "25413", "r": "2"},
    },
    about=About(
        Topic.MONK,
        "The terms with q count rational curves through three Schubert varieties, where the "
        "others count points.",
        "A swap of places i < j lowers the length by at most 2(j − i) − 1. One that lowers it so "
        "far gets the j − i factors q_{i}⋯q_{j−1}. Each q has degree 2, so the degree rises by 1, "
        "as it does for a cover.",
        (Paper.FOMIN_GELFAND_POSTNIKOV, ""),
        also="quantum cohomology Chevalley Bruhat graph Gromov–Witten flag variety",
    ),
    quiz=quizzes.quantum_swaps,
)
