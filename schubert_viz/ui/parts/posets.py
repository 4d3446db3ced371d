"""The poset of a collection's moves, as a plot to tap."""

from collections.abc import Callable, Mapping

from ...draw.charts import Picture, PosetLayout
from ...draw.scene import Scene
from ...engine.exploring import D, nearest
from ...engine.work import Computation
from ...notation.links import Link
from ..core.collection import Collection
from ..core.jobs import Job
from ..core.markup import math, picture, tag
from ..core.mode import Screen
from ..core.nudges import nudge
from ..core.scope import Scope
from .collecting import so_far_card, whole_card
from .controls import card, plot_holder
from .formulas import count_job
from .stepper import awaited
from .weighting import Weighting

#: The most diagrams in a whole poset, and in a neighbourhood; and the most cells among them all.
POSET_LIMIT, NEIGHBOURS, CROSSINGS = 300, 80, 8_000


def _laying_out(collection: Collection[D], centre: D, most: int) -> Computation[PosetLayout[D]]:
    poset = yield from nearest(centre, most, collection.neighbours)
    look, pictures = collection.look(), []
    for diagram in poset.graphs:
        pictures.append(Picture.of(look.thumbnail(diagram)))
        yield 1.0
    return PosetLayout(poset, look, pictures)


def is_small(scope: Scope) -> bool:
    """Whether the whole poset is drawn."""
    total = count_job(scope, scope.w).value
    return total is not None and total <= POSET_LIMIT and total * scope.w.length <= CROSSINGS


def _layout_job(scope: Scope, collection: Collection[D], diagram: D) -> Job[PosetLayout[D]]:
    centre, most = diagram, min(NEIGHBOURS, CROSSINGS // (scope.w.length + 1))
    if is_small(scope):
        centre, most = collection.first(scope.w), POSET_LIMIT
    key = "poset", centre, most
    return scope.jobs.get(key, lambda: _laying_out(collection, centre, most))


def poset_layout(scope: Scope, collection: Collection[D], diagram: D) -> PosetLayout[D]:
    """The whole poset if it is small, and else the part near ``diagram``."""
    return awaited(scope, _layout_job(scope, collection, diagram), "the poset")


def walk(collection: Collection[D], scope: Scope, value: str) -> Link:
    """The action of an arrow key on the plot: open the next diagram that way."""
    current = collection.current(scope)
    if (layout := _layout_job(scope, collection, current).value) is None:
        return scope.link
    return collection.visit(scope, layout.nearest(current, *nudge(value)))


def poset_screen(
    scope: Scope,
    weighting: Weighting[D],
    board: Callable[[], Scene],
    lowest: str,
    moves: Mapping[str, str],
) -> Screen:
    """The plot, beside the current ``board``. ``moves`` has the legend's class for each line.

    The board is not drawn until the plot is ready.
    """
    collection, noun = weighting.collection, weighting.collection.noun
    diagram, found = collection.current(scope), collection.found(scope)
    layout = poset_layout(scope, collection, diagram)
    chart = layout.chart(diagram, found.graphs)
    extent = f"All {len(layout.graphs):,} {noun}s, the {lowest} one lowest."
    if len(layout.graphs) == 1:
        extent = f"This permutation has one {collection.full_noun} only."
    if not is_small(scope):
        extent = (
            f"There are too many {noun}s to draw, so these are the "
            f"{len(layout.graphs)} nearest to the current one."
        )
    entries = {**moves, "current": "current", "found": "found"}
    keys = [tag("span", text, cls=f"key {name}") for name, text in entries.items()]
    return Screen(
        lead=f"Tap a {noun} to open it. Drag to pan, and scroll to zoom.",
        figure=plot_holder(chart.description, "walk"),
        chart=chart,
        caption=(tag("span", math(extent), testid="extent"), tag("span", keys, cls="legend")),
        side=(
            card(f"This {noun}", tag("div", picture(board()), cls="inset"), key="graph"),
            whole_card(scope, weighting, diagram),
            so_far_card(scope, weighting, found, diagram),
        ),
    )
