"""The four codes and their words."""

from ....draw.permutations.codes import code_scene
from ....engine.permutations.codes import Code, code, phi, phi_prime
from ....engine.prose import letters
from ...core.about import About, Paper, Topic
from ...core.common_fields import group_field
from ...core.fields import Choice, Lasts
from ...core.markup import math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import card, facts, note
from ...parts.formulas import schubert_card

_MEANINGS = {
    "L": "L counts the smaller letters after each place, from the first place to the last.",
    "H": "H counts the larger letters before each letter, from 1 to n. It is L of w⁻¹.",
    "K": "K counts the larger letters before each place, from the last place back. It is L of ωwω.",
    "G": "G counts the smaller letters after each letter, from n down. It is L of ωw⁻¹ω.",
}
WHICH = Choice(
    "which",
    "the code that is drawn",
    label="Code",
    options={None: "L", "H": "H", "K": "K", "G": "G"},
    lasts=Lasts.MODE,
)
N = group_field()


def _runs(runs: list[Code]) -> str:
    return " · ".join(" ".join(map(str, run)) for run in runs) or "empty"


def _show(scope: Scope) -> Screen:
    w, n, key = scope.w, scope[N], scope[WHICH]
    values = [
        (name, tag("span", letters(code(w, n, name)), testid=f"code-of-{name}"))
        for name in _MEANINGS
    ]
    words = facts(
        ("Φ, from L", tag("span", _runs(phi(code(w, n))), testid="phi")),
        ("Φ′, from K", tag("span", _runs(phi_prime(code(w, n, "K"))), testid="phi-prime")),
    )
    how = (
        "Entry i of L is the number of letters in a run that falls to i. Entry i of K is the "
        "number in a run that rises to n − i."
    )
    return Screen(
        lead="Each dot carries its entry of the code. Point at one to see what it counts.",
        figure=code_scene(w, n, key or "L"),
        caption=math(_MEANINGS[key or "L"]),
        side=(
            card(
                "The four codes",
                facts(*values),
                note("ω is the longest permutation."),
                aside="Winkel, Proposition 2.4",
            ),
            card("Two reduced words", words, note(how), aside="Corollary 2.11, Remark 4.7"),
            schubert_card(scope, w),
        ),
    )


MODE = Mode(
    "codes",
    "Codes and words",
    "Count inversions in four ways, and read reduced words off the counts.",
    _show,
    fields=[WHICH, N],
    examples={
        "3417625: Example 2.5": {"w": "3417625"},
        "35142: Example 2.12": {"w": "35142"},
        "41532: Remark 4.7": {"w": "41532"},
    },
    about=About(
        Topic.PERMUTATION,
        "A code names a permutation by numbers that can be chosen independently. The code L gives "
        "the exponents of the leading term of its polynomial.",
        "Each code counts every inversion once, at one of its two ends, by place or by letter.",
        (Paper.WINKEL, "Proposition 2.4 and Corollary 2.11"),
        also="Lehmer code inversion table reduced word",
    ),
)
