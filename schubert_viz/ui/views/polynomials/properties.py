"""What kind of permutation this is, and what that says of its polynomial."""

from itertools import pairwise

from ....draw.permutations.matrices import ringed, rothe_scene
from ....draw.rcgraphs.pipes import cell_box
from ....draw.scene import Group
from ....engine.permutations import Permutation
from ....engine.permutations.codes import pattern_2143
from ....engine.polynomials import Polynomial
from ....engine.polynomials.newton import zero_one_obstacles
from ....engine.products.littlewood import shape_text
from ....engine.prose import letters, listed, sub
from ....engine.recursions.determinant import determinant_of
from ....engine.tableaux import shape_of
from ...core.about import About, Paper, Topic
from ...core.common_fields import SUM_PAGE
from ...core.jobs import Job
from ...core.markup import Content, math, tag
from ...core.mode import Mode, Screen
from ...core.scope import Scope
from ...parts.controls import button, card, facts, note
from ...parts.expansions import variables_text
from ...parts.formulas import absence, formula, paged_terms, schubert_card, schubert_job


def _symmetric_part(scope: Scope) -> Content:
    p, first = schubert_job(scope, scope.w).value, next(iter(scope.w.descents), None)
    if p is None or first is None:
        return None
    body, pages = paged_terms(scope, p.truncated(first), SUM_PAGE, room=44)
    about = note(f"The first descent is at {first}, so keep only {variables_text(first)}.")
    return card(
        "Symmetric part",
        formula("", body, "symmetric-part"),
        about,
        aside=pages,
    )


def _zero_one(job: Job[dict[tuple[int, ...], tuple[int, ...]]], w: Permutation) -> Content:
    if job.value is None:
        return absence(job, "that")
    for pattern, places in job.value.items():
        found = f"{letters(map(w, places))} has the pattern {letters(pattern)}"
        return tag("span", math(f"No: {found}, so a coefficient is above 1."), testid="zero-one")
    return tag(
        "span", "Yes: every coefficient is 1. It avoids all twelve patterns.", testid="zero-one"
    )


def _show(scope: Scope) -> Screen:
    w, pattern = scope.w, pattern_2143(scope.w)
    rise = next((i for i, (a, b) in enumerate(pairwise(w.code), 1) if a < b), None)
    shape = shape_of(w)
    schur = f"s{sub(*shape)}({variables_text(w.descents[0])})" if shape else "1"
    answers = {
        "Dominant": f"No: the code rises after place {rise}."
        if rise
        else "Yes: the code never rises, so there is one term.",
        "Grassmannian": f"No: it has descents at {listed(w.descents)}."
        if w.descents[1:]
        else f"Yes: its polynomial is {schur}, of the partition {shape_text(shape)}.",
        "Vexillary": f"No: {letters(map(w, pattern))} has the pattern 2143."
        if pattern
        else "Yes: it avoids the pattern 2143.",
        "Leading monomial": f"{Polynomial.monomial(w.code)}, from the code.",
    }
    rows: list[tuple[str, Content]] = [
        (name, tag("span", math(text), testid=name.lower().split()[0]))
        for name, text in answers.items()
    ]
    job = scope.jobs.get(("zero-one", w), lambda: zero_one_obstacles(w))
    obstacle, places = next(iter((job.value or {}).items()), ((), ()))
    rows.insert(3, ("Zero-one", _zero_one(job, w)))
    frames = Group([cell_box((i, w(i)), "outline heavy") for i in places], key="obstacle")
    caption = (
        "The ringed dots form the pattern 2143."
        if pattern
        else "No four dots form the pattern 2143."
    )
    if obstacle:
        caption += f" The framed dots form {letters(obstacle)}."
    show = button("Show it", "mode", "determinant", testid="show-determinant")
    rows.append(("Determinant", show if determinant_of(w) else "It has none of Winkel’s form."))
    return Screen(
        lead="The Rothe diagram. Row i has as many boxes as entry i of the code.",
        figure=rothe_scene(w, 2).plus([ringed(w, pattern or (), "bad"), frames]),
        caption=math(caption),
        side=(
            card("Properties", facts(*rows), aside="Winkel, section 5", cls="presented"),
            schubert_card(scope, w, lit=(w.code, ()), room=44),
            _symmetric_part(scope),
        ),
    )


MODE = Mode(
    "properties",
    "Properties",
    "Tell whether w is dominant, Grassmannian, vexillary or zero-one, and what follows.",
    _show,
    examples={
        "13524: Grassmannian": {"w": "13524"},
        "4231: dominant": {"w": "4231"},
        "2143: not vexillary": {"w": "2143"},
        "12543: a coefficient 2": {"w": "12543"},
    },
    about=About(
        Topic.SCHUR,
        "These have the simplest polynomials. A dominant w gives one monomial, and a Grassmannian "
        "w a Schur polynomial. A vexillary w gives a flagged one, in which each row of a tableau "
        "has its own bound on the letters.",
        "The Rothe diagram of a dominant w is a partition in the corner. In that of a vexillary w, "
        "of any two rows, one has boxes in all the columns of the other. A Grassmannian w has at "
        "most one descent.",
        (Paper.WINKEL, "section 5, for dominant and Grassmannian permutations"),
        also="dominant Grassmannian vexillary pattern avoidance 2143 Rothe diagram zero-one "
        "multiplicity-free",
    ),
)
