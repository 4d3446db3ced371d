"""Turning to a slide. One that has been seen before is found as it was left."""

from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from ...notation.links import Link
from ..core.common_fields import ANSWER
from ..core.scope import Scope, Workspace
from .library import goal_behind, step_link
from .place import Place


@dataclass
class _Reading:
    """One pass through a lesson."""

    name: str
    #: See ``Visits.openings``. When that changes, the lesson starts again.
    openings: int
    #: For each slide, the link at which it was last turned to, and the link last shown.
    entered: dict[int, Link] = field(default_factory=dict)
    left: dict[int, Link] = field(default_factory=dict)
    #: The slides on which something has been done.
    worked: set[int] = field(default_factory=set)


_readings: WeakKeyDictionary[Workspace, _Reading] = WeakKeyDictionary()


def _reading(scope: Scope, name: str) -> _Reading:
    workspace = scope.workspace
    reading, openings = _readings.get(workspace), workspace.visits.openings
    if reading is None or (reading.name, reading.openings) != (name, openings):
        reading = _readings[workspace] = _Reading(name, openings)
    return reading


def note_slide(scope: Scope, place: Place) -> bool:
    """Record the slide on screen. Returns whether it has changed since it was turned to."""
    reading = _reading(scope, place.name)
    reading.left[place.at] = scope.link
    entered = reading.entered.get(place.at) or step_link(scope, place.name, place.at)
    if is_changed := set(scope.link.params) != set(entered.params):
        reading.worked.add(place.at)
    return is_changed


def resumed(scope: Scope, name: str, at: int) -> Link:
    """The link of a slide as it was left, or else as the lesson opens it."""
    return _reading(scope, name).left.get(at) or step_link(scope, name, at)


def turned(scope: Scope, place: Place, at: int) -> Link:
    """The link for turning from ``place`` to a slide. Its own slide starts again."""
    is_changed, reading = note_slide(scope, place), _reading(scope, place.name)
    is_onward, left = at == place.at + 1, reading.left.get(at)
    link = step_link(scope, place.name, at, is_onward)
    if at == place.at:
        reading.worked.discard(at)
    elif left and is_onward and is_changed and goal_behind(place.lesson, at):
        # It speaks of what was reached on the slide before, and that is now something else.
        link = link.changed({ANSWER.name: left.get(ANSWER.name)})
    elif left and (at in reading.worked or not is_onward):
        link = left
    reading.entered[at] = link
    return link
