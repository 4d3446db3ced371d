"""SymPy's results as text, in pages. A page ends between two terms, and none is left out."""

from collections.abc import Iterable, Sequence

from ....engine.polynomials import Polynomial, monomial_text
from ....engine.prose import raised

#: About how many characters a page holds.
_PAGE_CHARACTERS = 300


def _terms(p: Polynomial, before: str = "", after: str = "") -> list[str]:
    """Each term of ``p`` with its sign. The first has ``before`` in front; the last, ``after``."""
    pieces: list[str] = []
    for monomial in p.monomials():
        coefficient = p.coefficient(*monomial)
        plus, minus = (" + ", " − ") if pieces else ("", "−")
        pieces.append((minus if coefficient < 0 else plus) + monomial_text(monomial, coefficient))
    pieces = pieces or ["0"]
    pieces[0] = before + pieces[0]
    pieces[-1] += after
    return pieces


def product_pieces(constant: Polynomial, factors: Sequence[tuple[Polynomial, int]]) -> list[str]:
    """A constant times powers of polynomials, in pieces of one term each."""
    if not factors:
        return [str(constant)]
    is_alone = len(factors) == 1 and factors[0][1] == 1 and constant == 1
    pieces = [{"1": "", "−1": "−"}.get(str(constant), str(constant))]
    for p, power in sorted(factors, key=lambda factor: (len(factor[0]), str(factor[0]))):
        left, right = ("(", ")") if len(p) > 1 and not is_alone else ("", "")
        pieces += _terms(p, left, right + raised(power))
    return pieces


def quotient_pieces(top: Polynomial, bottom: Polynomial) -> list[str]:
    """A polynomial over a whole number, in pieces of one term each."""
    if bottom == 1:
        return _terms(top)
    return _terms(top, "(", f") / {bottom}") if len(top) > 1 else _terms(top, "", f" / {bottom}")


def paged(pieces: Iterable[str]) -> list[str]:
    """The pieces, joined into pages. A ⋯ shows where the text goes on from one to the next."""
    pages = [""]
    for piece in pieces:
        if len(pages[-1]) >= _PAGE_CHARACTERS:
            pages[-1] += " ⋯"
            pages.append("⋯ " + piece.lstrip())
        else:
            pages[-1] += piece
    return pages
