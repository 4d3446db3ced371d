"""The sets J_m."""

from ....draw.permutations.matrices import dot_rectangle, matrix_scene, ringed
from ....draw.scene import Box, Hotspot, Shape
from ....engine.permutations.codes import between, j_set
from ....engine.prose import signed
from ....notation.text import parse_number
from ...core.about import About, Paper, Topic
from ...core.common_fields import group_field
from ...core.fields import Lasts, Number, Relative, blaming
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.parsers import PAGE_LETTERS
from ...core.scope import Scope
from ...parts.controls import card, facts, setting
from ...parts.formulas import schubert_card

N = group_field(lambda scope: 2)
CHANGE = Number(
    "m",
    "a swap changes the length by 2m − 1, or by 2m + 1 if m is negative",
    label="m =",
    default="1",
    least=-PAGE_LETTERS,
    lasts=Lasts.MODE,
)
PLACE = Relative(
    "k",
    "the place whose partners are shown",
    label="k =",
    parse=lambda scope, text: parse_number(text, "k", most=scope[N]),
    default=lambda scope: str(min(2, scope[N])),
    limit="1 to n",
    write=str,
)


def _set_text(items: list[object]) -> str:
    return "{" + ", ".join(map(str, items)) + "}" if items else "∅"


def _show(scope: Scope) -> Screen:
    w, n, m, k = scope.w, scope[N], scope[CHANGE], scope[PLACE]
    with blaming(CHANGE.name):
        pairs = j_set(w, n, m)
    near = [pair for pair in pairs if k in pair]
    inside = [place for pair in near for place in between(w.padded(n), *pair)]
    over: list[Shape] = [
        ringed(w, [k], "amber"),
        ringed(w, [sum(pair) - k for pair in near], "good"),
        ringed(w, inside, "bad"),
    ]
    for i in range(1, n + 1):
        over.append(
            Box(
                0,
                i - 1,
                n,
                1,
                role="hit",
                hotspot=Hotspot(f"Take k = {i}.", "set", setting(k=i), testid="row"),
            )
        )
    name = f"J_{{{signed(m)}}}"
    table = facts(
        (
            f"Places before k = {k}",
            tag("span", _set_text([i for i, j in near if j == k]), testid="before"),
        ),
        ("Places after it", tag("span", _set_text([j for i, j in near if i == k]), testid="after")),
    )
    whole = tag(
        "p",
        math(f"{name} = "),
        tag("span", _set_text([*pairs]), testid="pairs"),
        cls="formula long",
    )
    change = f"{'raises' if m > 0 else 'lowers'} the length by {2 * abs(m) - 1}"
    return Screen(
        lead="Click a row to choose k. Its partners have green rings.",
        figure=matrix_scene(
            w,
            n,
            [dot_rectangle(w, *pair, "shade") for pair in near]
            + [dot_rectangle(w, *pair, "outline") for pair in near],
            over,
        ),
        caption=math(
            f"A pair is in {name} if its rectangle holds {abs(m) - 1} of the "
            f"other dots, and swapping it {change}."
        ),
        side=(
            card(
                "The set",
                whole,
                table,
                aside="Winkel, Definition 2.2",
            ),
            schubert_card(scope, w),
        ),
    )


MODE = Mode(
    "sets",
    "The sets J",
    "See which swaps change the length by a given amount.",
    _show,
    fields=[CHANGE, PLACE, N],
    examples={
        "413276958, at k = 6": {"w": "413276958", "k": "6"},
        "Falls by 3": {"w": "4321", "m": "-2", "k": "1"},
    },
    about=About(
        Topic.PERMUTATION,
        "The set J₁ lists the swaps that give the covers of w in S_{n}. Every term of Monk’s rule "
        "is a cover, though it may need a larger n.",
        "Swapping two dots makes or undoes their own inversion, and two more for each dot inside "
        "their rectangle.",
        (Paper.WINKEL, "Definition 2.2 and Proposition 2.3"),
        also="transpositions Bruhat covers length",
    ),
)
