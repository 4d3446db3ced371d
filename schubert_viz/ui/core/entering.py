"""Going to another mode or tab. The user's work comes along, or the page says what has changed."""

from collections.abc import Iterator
from typing import NamedTuple

from ...notation.links import Link
from .actions import shown_well
from .common_fields import FIRST_EXAMPLE, LASTING, MODE_KEY, W
from .fields import Lasts
from .mode import Mode
from .scope import Scope


class Arrival(NamedTuple):
    """A link to go to, and a sentence on anything that the user would not expect of it."""

    link: Link
    notice: str = ""


def as_remembered(scope: Scope) -> Link:
    """The scope's link with w written in the usual way, and without what lasts everywhere."""
    return scope.link.changed({**dict.fromkeys(LASTING), W.name: scope.w})


def _positions(scope: Scope) -> dict[str, None]:
    return dict.fromkeys(scope.names(Lasts.POSITION))


def _is_example(scope: Scope) -> bool:
    """Whether this is the example that a mode opened on, changed in nothing but its step."""
    example, unset = scope.workspace.visits.example, _positions(scope)
    return example is not None and example.changed(unset) == as_remembered(scope).changed(unset)


def _shared(scope: Scope, key: str, w: str) -> dict[str, str | None]:
    """What all the modes of a view have in common, such as the board and the found list of w."""
    visits = scope.workspace.visits
    sources = {Lasts.VIEW: visits.last(key), Lasts.PERMUTATION: visits.last(key, w=w)}
    fields = scope.workspace.views[key].shared
    return {f.name: link.get(f.name) for f in fields if (link := sources[f.lasts])}


def _left(fresh: Scope) -> Link | None:
    """Where the mode was last left on this permutation, unless its settings have changed since."""
    visits, place = fresh.workspace.visits, (fresh.link.view, fresh.mode.key)
    newest, same_w = visits.last(*place), visits.last(*place, str(fresh.w))
    settings = fresh.names(Lasts.MODE, Lasts.VIEW)
    if fresh.mode.uses_w and newest and same_w and same_w.only(settings) == newest.only(settings):
        return same_w
    return newest


def _resumed(fresh: Scope, left: Link) -> Arrival:
    """The link of ``fresh``, with all that still applies of the link at which its mode was left."""
    mode, link, notice = fresh.mode, fresh.link, ""
    if mode.uses_w and left.get(W.name) != link.get(W.name):
        names = set(fresh.names(Lasts.MODE))
    else:
        names = set(fresh.names(Lasts.MODE, Lasts.SCREEN, Lasts.INPUT, Lasts.POSITION))
        boards = (field for field in fresh.view.shared if field.lasts is Lasts.PERMUTATION)
        moved = {f for f in boards if not f.is_work and left.get(f.name) != link.get(f.name)}
        restarted = {field.name for field in mode.fields if field.starts_from in moved}
        if any(left.get(name) is not None for name in restarted):
            notice = "You changed the board in another mode, so this one starts again from it."
        names -= restarted
        if moved & set(mode.fields):
            names -= set(fresh.names(Lasts.INPUT, Lasts.POSITION))
    return Arrival(link.changed({name: left.get(name) for name in names - {MODE_KEY.name}}), notice)


def _has_worked_on_first(scope: Scope) -> bool:
    visits = scope.workspace.visits
    return visits.chose_first or any(
        link.get(W.name) == FIRST_EXAMPLE and link != link.only([W.name, MODE_KEY.name])
        for link in visits.links()
    )


def _in_mode(scope: Scope, key: str, mode: Mode) -> Iterator[Arrival]:
    view, visits = scope.workspace.views[key], scope.workspace.visits
    w = FIRST_EXAMPLE if _is_example(scope) else str(scope.w)
    given = {W.name: w, MODE_KEY.name: None if mode is view.modes[0] else mode.key}
    fresh = scope.at(Link(key).changed(given | _shared(scope, key, w)))
    if visits.last(key) is None:
        fresh = scope.at(view.first_visit(fresh))
    left = _left(fresh)
    if not _has_worked_on_first(scope) and (example := shown_well(fresh)) != fresh.link:
        visits.example = as_remembered(scope.at(example))
        if left and _is_example(scope.at(left)):
            example = example.changed({n: left.get(n) for n in _positions(fresh)})
        yield Arrival(example, f"This opens on an example. The other modes keep w = {w}.")
    yield (resumed := _resumed(fresh, left) if left else Arrival(fresh.link))
    if resumed.link != fresh.link:
        yield Arrival(fresh.link, "What was entered here before no longer fits, so it was reset.")
    if (board := view.mending(fresh)) and view.mode(board) is not scope.mode:
        needs = f"{mode.title} needs the board to be mended first."
        yield Arrival(board, "" if view.mode(board) is mode else needs)


def arrivals(scope: Scope, key: str, mode_key: str | None) -> Iterator[Arrival]:
    """The links for entering a view, best first. With no ``mode_key``, it is the mode last used."""
    view, last = scope.workspace.views[key], scope.workspace.visits.last(key)
    if mode_key:
        yield from _in_mode(scope, key, view.mode(Link(key).changed({MODE_KEY.name: mode_key})))
        return
    first = view.modes[0]
    mode = next((m for m in view.modes if last and m.key == last.get(MODE_KEY.name)), first)
    yield from _in_mode(scope, key, mode)
    if mode is not first:
        notice = f"{mode.title} cannot show this permutation, so the tab opens on its first mode."
        yield from (Arrival(link, notice) for link, _ in _in_mode(scope, key, first))


def with_work_kept(scope: Scope, link: Link) -> Link:
    """``link``, with the found list and the code that its view had, if it gives none of its own."""
    there = scope.at(link)
    shared = _shared(scope, link.view, str(there.w) if there.w == scope.w else "")
    missing = (field.name for field in there.view.shared if field.is_work and not there.has(field))
    return link.changed({name: shared.get(name) for name in missing})
