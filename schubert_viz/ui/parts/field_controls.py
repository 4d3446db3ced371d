"""The controls of declared fields."""

from collections.abc import Iterator
from itertools import groupby
from typing import TypeVar

from markupsafe import Markup

from ..core.fields import AnyField, Choice, Entry, Flag, Number, Slider
from ..core.scope import Scope
from .controls import choice, form, slider, text_box, toggle

T = TypeVar("T")


def entry_box(scope: Scope, field: Entry[T]) -> Markup:
    """The labelled box of a typed field, which needs a form round it."""
    width = field.width
    if isinstance(field, Number):
        width = max(width, len(str(field.least)), len(str(field.most)))
    return text_box(field.label, field.name, field.shown(scope), width, field.reader is not None)


def control(scope: Scope, field: AnyField) -> Markup:
    """The control of one field."""
    if isinstance(field, Slider):
        shown = f"{field.label} {scope[field]}{field.unit}"
        return slider(
            shown, field.name, field.meaning, scope[field], range(field.least, field.most + 1)
        )
    if isinstance(field, Entry):
        return form(entry_box(scope, field), act=field.act, submit=field.submit)
    if not isinstance(field, Choice | Flag):
        raise TypeError(f"The field {field.name} has no control")
    cleared = {other.name: None for other in field.clears}
    if isinstance(field, Flag):
        return toggle(field.label, field.name, scope[field], **cleared)
    return choice(field.label, field.name, field.options, scope[field], **cleared)


def toolbar_controls(scope: Scope) -> Iterator[Markup]:
    """The controls of the mode's fields. Boxes that are sent together share a form."""

    def form_of(field: AnyField) -> tuple[str, str | None] | None:
        return (field.act, field.submit) if isinstance(field, Entry) else None

    shown = (f for f in scope.mode.fields if f.label and f.in_toolbar and f.when(scope))
    for shared, fields in groupby(shown, form_of):
        if shared is None:
            yield from (control(scope, field) for field in fields)
        else:
            boxes = [entry_box(scope, field) for field in fields if isinstance(field, Entry)]
            yield form(boxes, act=shared[0], submit=shared[1])
