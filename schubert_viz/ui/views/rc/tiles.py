"""Random tiles on a large staircase, and the plot of their Demazure product."""

from functools import lru_cache

from markupsafe import Markup

from ....draw.rcgraphs.chance import is_board, permuton_chart, permuton_scene, tiling_scene
from ....draw.scene import side_by_side
from ....engine.chance.tiles import BUMP, CROSSING, Tiling, tiling
from ....engine.prose import counted
from ....engine.work import finish
from ....kinds import kind_of
from ....notation.links import Link
from ....notation.text import parse_number
from ...core.about import About, Paper, Topic
from ...core.common_fields import PICK
from ...core.fields import Choice, Lasts, Number, Slider, blaming
from ...core.markup import math, picture, tag
from ...core.mode import Mode, Screen
from ...core.nudges import nudge
from ...core.parsers import PAGE_LETTERS
from ...core.scope import Scope
from ...parts.controls import button, card, facts, note, plot_holder, setting
from ...parts.field_controls import control
from ...parts.formulas import absence, formula, polynomial_card
from ...parts.weighting import Weighting
from .grothendieck import DREAMS
from .seed import SEED, SEED_LIMIT

#: The largest staircase; and the largest whose polynomial, and whose permutation, is written out.
SIZE_LIMIT, _EXPANDED, _WRITTEN = 300, 8, 8
N = Number(
    "n",
    "the size of the staircase",
    label="n =",
    default="100",
    least=2,
    most=SIZE_LIMIT,
    width=4,
    lasts=Lasts.MODE,
)
P = Slider(
    "p",
    "the chance of a tile in each cell, in percent",
    label="p =",
    default="50",
    least=0,
    most=100,
    unit="%",
    in_toolbar=False,
    lasts=Lasts.MODE,
    undoable=False,
)
DRAW = Choice(
    "draw",
    "the pipes, or the tiles alone",
    label="Drawing",
    options={None: "Pipes", "tiles": "Tiles"},
    lasts=Lasts.MODE,
)
SUMS = Weighting(DREAMS)
_WARNING = (
    "This is a random permutation, and not a uniform graph of one. Erasing the bumps leaves an "
    "rc-graph, but some are likelier than others. For 132 at p = 50%, one is twice as likely as "
    "the other."
)


def _tiles(scope: Scope) -> Tiling:
    """While new tiles are thrown the page keeps its slider, so they are thrown at once."""
    return _thrown(scope[N], scope[P], scope[SEED])


@lru_cache(maxsize=2)
def _thrown(n: int, percent: int, seed: int) -> Tiling:
    return finish(tiling(n, percent, seed))


def _picked(scope: Scope) -> int | None:
    text = scope[PICK]
    with blaming(PICK.name):
        return None if text is None else parse_number(text, "The pipe", most=scope[N])


def _product_card(scope: Scope, tiles: Tiling) -> Markup:
    n, w, length = tiles.size, tiles.permutation, tiles.count(CROSSING)
    cells = n * (n - 1) // 2
    rows = facts(
        (
            "Tiles",
            tag(
                "span",
                f"{length + tiles.count(BUMP):,} in {counted(cells, 'cell')}",
                testid="tile-count",
            ),
        ),
        ("Bumps", f"{tiles.count(BUMP):,}"),
        ("Length of w", f"{length:,}, or {length / cells:.0%} of the greatest"),
    )
    line = w.padded(n)
    text = ", ".join(map(str, line[:_WRITTEN])) + (", …" if n > _WRITTEN else "")
    opening = (
        button("Open it on the board", "go", _board_link(scope, tiles), testid="open-tiles")
        if n <= PAGE_LETTERS
        else None
    )
    return card("Demazure product", formula("w", text, "one-line"), rows, opening, key="demazure")


def _board_link(scope: Scope, tiles: Tiling) -> Link:
    return kind_of(dream := tiles.pipe_dream()).link(dream) or scope.link


def _polynomial_card(scope: Scope, tiles: Tiling) -> Markup:
    w, title = tiles.permutation, "Grothendieck polynomial"
    why = note(f"These tiles give one of its monomials. It is shown for n up to {_EXPANDED}.")
    if tiles.size <= _EXPANDED:
        job = SUMS.whole(scope, w)
        if job.value is not None:
            lit = tiles.pipe_dream().weight, ()
            return polynomial_card(
                scope, job.value, SUMS.symbol(w), title=title, lit=lit, graded=True, room=36
            )
        why = absence(job, "the polynomial")
    return card(title, tag("div", why, testid="polynomial"), key="polynomial")


def _show(scope: Scope) -> Screen:
    tiles, lit, pipes = _tiles(scope), _picked(scope), scope[DRAW] is None
    scene, chart = tiling_scene(tiles, pipes, lit), permuton_chart(tiles, lit)
    caption = "Pipes that enter near each other share a colour, in both pictures."
    if is_board(tiles.size):
        caption = "The point (i, w(i)) has the colour of the pipe that enters row i."
    if not pipes:
        caption = "In a purple tile two pipes cross. In a gold one they meet again, and bump."
    if lit:
        caption = f"The pipe that enters row {lit} leaves at column {tiles.permutation(lit)}."
    another = setting(seed=scope[SEED] % SEED_LIMIT + 1)
    return Screen(
        lead="Not a uniform graph: each cell gets a tile with chance p. Tap a point for its pipe.",
        figure=tag(
            "div",
            picture(scene),
            plot_holder(chart.description, "walk"),
            cls="split even",
            data_parts="Staircase,Plot",
            data_main_part=1,
        ),
        chart=chart,
        drawing=lambda: side_by_side(scene, permuton_scene(tiles).scaled(scene.height / 8.8)),
        caption=tag("span", math(caption), testid="pipe"),
        controls=tag(
            "div",
            control(scope, P),
            button("New seed", "set", another, testid="another"),
            cls="palette",
        ),
        side=(
            _product_card(scope, tiles),
            card("Not uniform", note(_WARNING), key="about"),
            _polynomial_card(scope, tiles),
        ),
    )


def _pick(scope: Scope, value: str) -> Link:
    return scope.changed(pick=None if value == scope[PICK] else value)


def _walk(scope: Scope, value: str) -> Link:
    """Left and right go by i, and up and down by w(i)."""
    n, (across, down), lit = scope[N], nudge(value), _picked(scope)
    if lit is None:
        return scope.changed(pick=(n + 1) // 2)
    w = _tiles(scope).permutation
    place = w.inverse(max(1, min(w(lit) - round(down), n)))
    return scope.changed(pick=max(1, min(place + round(across), n)))


MODE = Mode(
    "tiles",
    "Large random tiles",
    "Throw tiles on a staircase of up to 300 rows, and plot the permutation that they make.",
    _show,
    fields=[DRAW, N, SEED, P],
    actions={"pick": _pick, "walk": _walk},
    uses_w=False,
    main="demazure",
    examples={
        "100 rows, half of them tiled": {"n": "100"},
        "7 rows, to follow by eye": {"n": "7"},
        "300 rows": {"n": "300"},
        "Nearly every cell, as tiles": {"n": "120", "p": "85", "draw": "tiles"},
    },
    about=About(
        Topic.CHANCE,
        "As n grows, the points settle into a fixed region with a sharp edge. If all permutations "
        "were equally likely, the points would fill the whole square.",
        "At p = 50% all pipe dreams on the staircase are equally likely. So the chance of w is "
        "proportional to the number whose Demazure product is w. To get that number, add up the "
        "coefficients of its Grothendieck polynomial without their signs.",
        (Paper.MORALES_PANOVA_PETROV_YELIUSSIZOV, ""),
        also="permuton limit shape Grothendieck shenanigans probability random permutation",
    ),
)
