"""Words for polynomials, and for the rules that multiply them."""

from ...draw.scene import Scene
from ...draw.tableaux import tableau_scene
from ...engine.chains import column_permutation, monk_swaps, row_permutation
from ...engine.errors import LimitError
from ...engine.permutations import Permutation
from ...engine.polynomials import Polynomial, double_schubert, schubert
from ...engine.products.littlewood import shape_text
from ...engine.products.multiply import multiply
from ...engine.prose import counted, sub
from ...engine.tableaux import grassmannian, shape_of
from .term import MATHEMATICS, Term, lowered, modes, some

#: The most steps of work for a worked example, and the most terms that it writes out.
_WORK, _WRITTEN = 20_000, 8
#: The modes in which a shape is a partition.
_SHAPES = (
    *modes("rc", "tableau", "schensted", "crystal"),
    *modes("polynomials", "transition", "little", "conjugate", "properties", "determinant"),
    *modes("products", "grassmannian", "schur", "counting"),
)


def _written(p: Polynomial) -> str:
    return str(p) if len(p) <= _WRITTEN else f"a sum of {counted(len(p), 'term')}"


def _schubert(w: Permutation, double: bool = False) -> str:
    try:
        p = (double_schubert if double else schubert)(w, limit=_WORK)
    except LimitError:
        return f"For {w} it has degree {w.length}, and is too long to write here."
    return f"For {w} it is {_written(p)}."


def _leading(w: Permutation) -> Polynomial:
    return Polynomial.monomial(w.code)


def _difference(w: Permutation) -> str:
    i = w.descents[-1]
    return (
        f"∂{sub(i)} takes {_leading(w)} to {_written(_leading(w).divided_difference(i))}, "
        f"and the polynomial of {w} to that of {w.swap(i, i + 1)}."
    )


def _variables(w: Permutation) -> int:
    return min(max(w.descents[-1], 2), 3)


def _symmetric(letter: str, w: Permutation) -> str:
    k = _variables(w)
    u = (row_permutation if letter == "h" else column_permutation)(k, 2)
    return (
        f"In {k} variables, {letter}₂ = {schubert(u)}, which is {u.symbol}. Its product with the "
        f"polynomial of {w} has {counted(len(multiply(u, w)), 'term')}."
    )


def _monk(w: Permutation) -> str:
    r = w.descents[0]
    swaps = list(monk_swaps(w, r))
    terms = (w.swap(*swap).symbol if len(w) < 10 else f"the swap {swap}" for swap in swaps)
    return f"For {w} and r = {r}, the sum has {counted(len(swaps), 'term')}: {some(terms)}."


def _tableau(w: Permutation) -> Scene:
    return tableau_scene([[i] * part for i, part in enumerate(shape_of(w), 1)])


def _schur(w: Permutation) -> str:
    shape = shape_of(w)
    k = max(len(shape), 2)
    return (
        f"The code of {w}, sorted, is {shape_text(shape)}. In {k} variables, the Schur polynomial "
        f"of that shape is the Schubert polynomial of {grassmannian(shape, k)}."
    )


def _conjugate(w: Permutation) -> str:
    shape = shape_of(w)
    columns = tuple(sum(part > j for part in shape) for j in range(shape[0]))
    return (
        f"The code of {w} sorts to {shape_text(shape)}, whose conjugate is {shape_text(columns)}."
    )


def _symmetry(w: Permutation) -> str:
    ascent = next(i for i in range(1, len(w) + 1) if i not in w.descents)
    i = w.descents[0]
    return (
        f"The polynomial of {w} is symmetric in x{sub(ascent)} and x{sub(ascent + 1)}, where w "
        f"ascends, but not in x{sub(i)} and x{sub(i + 1)}, where it descends."
    )


TERMS = [
    Term(
        "Schubert polynomial",
        "schubert polynomial|schubert basis",
        "A polynomial 𝔖_{w} for each permutation w: the sum of the monomials of its rc-graphs. It "
        "stands for a condition on subspaces, and products of them count solutions. Every "
        "polynomial is a sum of multiples of them, which may be negative, in just one way.",
        _schubert,
    ),
    Term(
        "Double Schubert polynomial",
        "double schubert polynomial|double polynomial",
        "A Schubert polynomial with a second set of variables, y₁, y₂, …. Setting each y to 0 "
        "gives the single one.",
        lambda w: _schubert(w, double=True),
    ),
    Term(
        "Monomial",
        "monomial|degree(?!s? of freedom)|coefficient",
        "A product of variables. Its degree is the sum of their exponents. A term is a monomial, "
        "or another element of a basis, times a factor that is called its coefficient.",
        lambda w: (
            f"The polynomial of {w} has {_leading(w)}, of degree {w.length}, with coefficient 1."
        ),
    ),
    Term(
        "Leading term",
        "leading (?:term|monomial)",
        "The term with the highest power of the last variable; among those, of the one before it; "
        "and so on. In a Schubert polynomial, its exponents are the code.",
        lambda w: f"For {w} it is {_leading(w)}.",
    ),
    Term(
        "Staircase monomial",
        "staircase monomial|staircase",
        "The monomial x₁^{n−1}x₂^{n−2}⋯, which is the polynomial of the longest permutation.",
        lambda w: f"For the group of {w} it is {Polynomial.monomial(range(len(w) - 1, 0, -1))}.",
        places={"staircase": modes("polynomials", "differences", "bruhat")},
    ),
    Term(
        "Divided difference",
        "divided difference",
        "The operator ∂_{i}. Take f minus f with x_{i} and x_{i+1} exchanged, and divide by "
        "x_{i} − x_{i+1}. The result is again a polynomial, of degree 1 less; or 0, if f is "
        "symmetric in those two.",
        _difference,
    ),
    Term(
        "Symmetric polynomial",
        "symmetric (?:polynomial|function|coefficient|part)",
        "A polynomial that stays the same when its variables are exchanged.",
        _symmetry,
    ),
    Term(
        "Complete symmetric polynomial",
        "complete symmetric(?: polynomial)?",
        "h_{m} is the sum of all monomials of degree m in the given variables. It is the Schur "
        "polynomial of a row of m boxes.",
        lambda w: _symmetric("h", w),
        symbols="h2 h3 homogeneous",
        places={lowered("h"): MATHEMATICS},
    ),
    Term(
        "Elementary symmetric polynomial",
        "elementary symmetric(?: polynomial)?",
        "e_{m} is the sum of all products of m different variables. It is the Schur polynomial "
        "of a column of m boxes.",
        lambda w: _symmetric("e", w),
        symbols="e1 e2 e3",
        places={lowered("e"): ("rc/pieri", "rc/insert", "towers", "polynomials", "products")},
    ),
    Term(
        "Partition",
        "partition|shape",
        "A list of whole numbers that never rises, drawn as rows of boxes: its shape.",
        lambda w: f"The code of {w}, sorted, is the partition {shape_text(shape_of(w))}.",
        lambda w: tableau_scene([[0] * part for part in shape_of(w)]),
        places={"shape": _SHAPES},
    ),
    Term(
        "Conjugate partition",
        "conjugate partition|conjugate",
        "The partition whose rows are as long as the columns of a given partition.",
        _conjugate,
        lambda w: tableau_scene([[0] * part for part in shape_of(w)]),
    ),
    Term(
        "Tableau",
        "(?:semistandard )?tableaux?",
        "A partition with a letter in each box. In a semistandard one, rows never fall and "
        "columns always rise. In a skew one, the boxes of a smaller partition are left empty.",
        lambda w: f"This one has the shape {shape_text(shape_of(w))}, the sorted code of {w}.",
        _tableau,
    ),
    Term(
        "Schur polynomial",
        "schur polynomial|schur function",
        "A sum of one monomial for each semistandard tableau of a given shape, with letters up to "
        "k. The monomial is the product of x_{i} for each box that holds the letter i. These are "
        "the Schubert polynomials of the Grassmannian permutations.",
        _schur,
        _tableau,
        home="products/schur",
    ),
    Term(
        "Monk’s rule",
        "monk’s (?:rule|algorithm)",
        "The product of 𝔖_{w} and x₁ + ⋯ + x_{r} is a sum of Schubert polynomials. It has one for "
        "each cover of w that swaps a place up to r with a place past r.",
        _monk,
    ),
    Term(
        "Pieri’s rule",
        "pieri’s rule",
        "The rule for the product of 𝔖_{w} with h_{m} or e_{m} in x₁, …, x_{k}. Each term is the "
        "end of a chain of m covers from w, which swap a place up to k with a place past k. Only "
        "some chains count, and each term has coefficient 1.",
        lambda w: _symmetric("h", w),
    ),
    Term(
        "Littlewood–Richardson rule",
        "littlewood–richardson(?: rule)?",
        "In a product of two Schur polynomials, the coefficient of a shape counts certain ways to "
        "fill the boxes that were added. For Schubert polynomials no such rule is known.",
        lambda w: (
            f"The polynomial of {w} times that of 132 has "
            f"{counted(len(multiply(w, [1, 3, 2])), 'term')}, none of them negative."
        ),
        home="products/schur",
    ),
]
