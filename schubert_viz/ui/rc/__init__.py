"""The RC-graphs view."""

from ..mode import View
from . import bijection, cutting, double, inserting, kohnert, moving, pieri, poset, tableaux, words

VIEW = View(
    [
        moving.MODE,
        poset.POSET,
        poset.GENERATION,
        words.MODE,
        inserting.FORWARD,
        inserting.REVERSE,
        bijection.MODE,
        pieri.MODE,
        double.MODE,
        tableaux.MOVES,
        tableaux.SCHENSTED,
        cutting.MODE,
        kohnert.CLICKING,
        kohnert.GENERATION,
    ],
    shared=("g", "found"),
    preferences=("show",),
)
