"""The RC-graphs view."""

from ..mode import View
from . import moving

VIEW = View([moving.MODE], shared=("g", "found"), preferences=("show",))
