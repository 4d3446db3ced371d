"""Building the screen of a link."""

from .mode import Screen
from .scope import Scope


class NotReady(Exception):
    """The screen cannot be drawn yet, or at all. ``screen`` says why, and stands in for it."""

    def __init__(self, screen: Screen) -> None:
        super().__init__()
        self.screen = screen


def build(scope: Scope) -> Screen:
    """The screen as far as the jobs have got. Every field is checked first."""
    for field in scope.mode.fields:
        if field.when(scope):
            scope[field]
    scope.jobs.begin_screen()
    try:
        screen = scope.mode.show(scope)
    except NotReady as waiting:
        screen = waiting.screen
        screen.is_stand_in = True
    scope.jobs.end_screen()
    screen.formulas = scope.formulas
    return screen


def settled(scope: Scope) -> Screen:
    """The screen once every job has ended."""
    while True:
        screen = build(scope.at(scope.link))
        if not scope.jobs.running:
            return screen
        while scope.jobs.running:
            scope.jobs.work()
