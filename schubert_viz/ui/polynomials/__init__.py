"""The Polynomials view."""

from ..mode import View
from . import bruhat, codes, differences, properties, stairs, symbolic

VIEW = View(
    [
        differences.MODE,
        stairs.STAIRS,
        bruhat.MODE,
        codes.CODES,
        stairs.OPERATORS,
        codes.SETS,
        codes.CONJUGATES,
        properties.MODE,
        symbolic.DETERMINANT,
        symbolic.ALGEBRA,
    ]
)
