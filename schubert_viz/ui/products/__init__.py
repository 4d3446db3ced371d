"""The Products view."""

from ..mode import View
from . import amato, expanding, monk, product, schur, symmetric

VIEW = View(
    [
        product.MODE,
        monk.LINEAR,
        monk.DOUBLE,
        expanding.MODE,
        symmetric.EXPANSION,
        symmetric.REDUCTION,
        monk.INSIDE,
        symmetric.GRASSMANNIAN,
        schur.MODE,
        amato.MODE,
    ]
)
