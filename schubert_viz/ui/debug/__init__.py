"""The Debug view."""

from ..mode import View
from . import coding, loading

VIEW = View([coding.MODE, loading.MODE], preferences=("code", "check", "k", "n"))
