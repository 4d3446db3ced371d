"""Conjugate partitions."""

from ....draw.scene import Label, side_by_side
from ....draw.tableaux import tableau_scene
from ....engine.permutations import Permutation
from ....engine.permutations.codes import longest
from ....engine.products.littlewood import shape_text
from ....engine.prose import sub
from ....engine.tableaux import grassmannian, shape_of
from ...core.about import About, Paper, Topic
from ...core.common_fields import partition_field
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.parsers import PAGE_LETTERS
from ...core.scope import Scope
from ...parts.controls import card, facts
from ...parts.expansions import uses
from ...parts.formulas import schubert_card

SHAPE = partition_field("shape", "λ =", "421", 8)


def _show(scope: Scope) -> Screen:
    shape = scope[SHAPE]
    u = grassmannian(shape, len(shape))
    omega = longest(max(len(u), 1))
    v: Permutation = omega * u * omega
    diagrams = []
    first_row = {(1, j): "lit" for j in range(1, PAGE_LETTERS)}
    first_column = {(i, 1): "lit" for i in range(1, PAGE_LETTERS)}
    for name, parts, lit in (("λ", shape, first_row), ("λ′", shape_of(v), first_column)):
        scene = tableau_scene([[0] * part for part in parts], lit)
        scene.height += 0.9
        diagrams.append(
            scene.plus([Label(scene.width / 2, scene.height - 0.5, name, 0.55, role="text")])
        )
    table = facts(
        ("λ", shape_text(shape)),
        ("Its permutation u", str(u)),
        ("ω u ω", tag("span", str(v), testid="conjugate")),
        ("Its partition λ′", tag("span", shape_text(shape_of(v)), testid="conjugate-shape")),
    )
    return Screen(
        lead="Type a partition. A half turn of its permutation’s matrix gives the conjugate.",
        figure=side_by_side(*diagrams, gap=1.2),
        caption=math(
            "u has λ, read backwards, as its code. Conjugating by ω, the longest "
            f"permutation of S{sub(len(omega))}, swaps rows and columns."
        ),
        side=(
            card("Conjugation", table, uses(scope, u), aside="Winkel, section 4"),
            schubert_card(scope, u),
        ),
    )


MODE = Mode(
    "conjugate",
    "Conjugate partitions",
    "See that a half turn of a Grassmannian permutation’s matrix transposes its partition.",
    _show,
    fields=[SHAPE],
    uses_w=False,
    examples={"(4, 2, 1)": {"shape": "421"}, "(3, 2, 1): its own conjugate": {"shape": "321"}},
    about=About(
        Topic.SCHUR,
        "It is the symmetry that exchanges rows with columns, and complete symmetric "
        "polynomials with elementary ones.",
        "Conjugating by the longest permutation reverses both places and letters, which turns "
        "the partition over its diagonal.",
        (Paper.WINKEL, "Proposition 4.13"),
        also="transpose Young diagram Grassmannian duality",
    ),
)
