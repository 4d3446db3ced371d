"""Tower diagrams, after Coşkun and Taşkın, *Tower diagrams and Pieri's rule*."""

from .marks import TowerMarks
from .tower import Spot, Tower

__all__ = ["Spot", "Tower", "TowerMarks"]
