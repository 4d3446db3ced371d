"""The Towers view."""

from ..mode import View
from . import building, flying, multiplying, sliding

VIEW = View(
    [
        building.MODE,
        sliding.WORD,
        sliding.DIAGRAM,
        flying.POINTING,
        flying.READING,
        flying.PEELING,
        sliding.HOOK,
        multiplying.MONK,
        multiplying.PIERI,
    ],
    preferences=("rothe",),
)
