"""Small pictures of screens, for the finder and for the slides of a lecture."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...draw.scene import Group, Label, Shape
from ...engine.errors import InputError
from ...engine.work import Computation
from ...notation.links import Link
from ..core.common_fields import MODE_KEY, STEP
from ..core.markup import picture
from ..core.mode import Mode, Views
from ..core.scope import Scope, Workspace
from ..export_files import drawing_of
from ..lessons.library import opening, screen_of
from ..lessons.slices import attempt, resumable

#: Starts a request for the picture of a mode, where any other is a link.
_OF_A_MODE = "mode"


def example_link(view: str, mode: Mode) -> Link:
    """The link of a mode's first example."""
    return Link(view).changed({MODE_KEY.name: mode.key, **next(iter(mode.examples.values()), {})})


def picture_request(view: str, mode: Mode) -> str:
    """What the page sends to get a mode's picture: its first example, well under way."""
    return f"{_OF_A_MODE} {view} {mode.key}"


def _still(shapes: Iterable[Shape]) -> Iterator[Shape]:
    """Only what can be made out at this size, with nothing to point at."""
    for shape in shapes:
        if not shape.printed or (isinstance(shape, Label) and "note" in shape.role):
            continue
        if isinstance(shape, Group):
            yield replace(shape, shapes=list(_still(shape.shapes)), hotspot=None, origin=None)
        else:
            yield replace(shape, hotspot=None)


def small_picture(views: Views, request: str) -> str | None:
    """The HTML for a link, or for a :func:`picture_request`.

    It is empty if there is no picture, and None if the page must ask again.
    """
    return attempt(_drawing(views, request))


@resumable(128)
def _drawing(views: Views, request: str) -> Computation[str]:
    try:
        if request.startswith(_OF_A_MODE):
            _, view, key = request.split()
            link = example_link(view, views[view].mode(Link(view).changed({MODE_KEY.name: key})))
            scope = Scope(link, Workspace(views))
            if head := (yield from opening(scope)).playhead:
                scope = scope.at(link.changed({STEP.name: 2 * len(head.trace) // 3}))
            scene = drawing_of(scope, (yield from opening(scope)))
        else:
            scene = drawing_of(*(yield from screen_of(Link.parse(request))))
    except InputError:
        return ""
    return picture(replace(scene, shapes=list(_still(scene.shapes)), stacked=None))
