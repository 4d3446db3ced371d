"""Polynomials and sums of Schubert polynomials as text for LaTeX and for other programs."""

from collections.abc import Callable
from typing import NamedTuple

from ..engine.errors import InputError
from ..engine.permutations import Permutation
from ..engine.polynomials import Polynomial, SchubertSum
from ..engine.polynomials.polynomial import SHOWN_TERMS
from ..engine.polynomials.sums import C
from ..engine.prose import counted, letters
from .programs import MACAULAY2_DOUBLE, MACAULAY2_SINGLE, SAGE_DOUBLE

#: A sum of more terms than this is written as a list, with so many on a line. Python's compiler
#: and Macaulay2 both recurse once for each + in a row.
_FLAT_TERMS, _LINE_TERMS = 100, 20
Terms = list[tuple[bool, str]]


class Dialect(NamedTuple):
    """How a language writes each thing. Braces are the places of ``str.format``."""

    title: str
    variable: Callable[[str, int], str]
    power: str
    times: str
    comment: str
    single: str
    double: str
    #: A quantum one, which is only a name.
    quantum: str
    permutation: str
    #: The line that makes the variables, and what goes round a list to add it up.
    ring: str = ""
    total: str = ""


DIALECTS = {
    "latex": Dialect(
        "LaTeX",
        lambda a, i: f"{a}_{{{i}}}",
        "^{{{}}}",
        " ",
        "% {}",
        r"\mathfrak{{S}}_{{{letters}}}",
        r"\mathfrak{{S}}_{{{letters}}}(x; y)",
        r"\mathfrak{{Q}}_{{{letters}}}",
        "{letters}",
    ),
    "sage": Dialect(
        "Sage",
        lambda a, i: f"{a}{i - (a in 'xy')}",
        "^{}",
        "*",
        "# {}",
        "X([{line}])",
        "DX([{line}])",
        "Q[Permutation([{line}])]",
        "Permutation([{line}])",
        "R.<{0}> = ZZ[]",
        "sum([\n{}\n])",
    ),
    "macaulay2": Dialect(
        "Macaulay2",
        lambda a, i: f"{a}_{i}",
        "^{}",
        "*",
        "-- {}",
        "schub({{{line}}})",
        "doubleSchub({{{line}}})",
        "Q_{{{line}}}",
        "{{{line}}}",
        "R = ZZ[{0}];",
        "sum({{\n{}\n}})",
    ),
    "mathematica": Dialect(
        "Mathematica",
        lambda a, i: f"{a}[{i}]",
        "^{}",
        "*",
        "(* {} *)",
        "Schubert[{{{line}}}]",
        "DoubleSchubert[{{{line}}}]",
        "QuantumSchubert[{{{line}}}]",
        "{{{line}}}",
    ),
    "sympy": Dialect(
        "SymPy",
        lambda a, i: f"{a}{i}",
        "**{}",
        "*",
        "# {}",
        "S({line})",
        "DS({line})",
        "Q({line})",
        "from sympy.combinatorics import Permutation\nPermutation([{from_zero}])",
        '{0} = symbols("{0}")',
        "Add(\n{}\n)",
    ),
}


def _dialect(name: str) -> Dialect:
    if name not in DIALECTS:
        raise InputError(f"The languages are {', '.join(DIALECTS)}; “{name}” is none of them.")
    return DIALECTS[name]


def _flat(terms: Terms) -> str:
    text = "".join(f" {'-' if negative else '+'} {term}" for negative, term in terms)
    return "-" + text[3:] if text.startswith(" -") else text[3:] or "0"


def _joined(terms: Terms, dialect: Dialect) -> str:
    if len(terms) <= _FLAT_TERMS:
        return _flat(terms)
    lines = [_flat(terms[k : k + _LINE_TERMS]) for k in range(0, len(terms), _LINE_TERMS)]
    if dialect.total:
        return dialect.total.format(",\n".join(f"    {line}" for line in lines))
    # A sign ends each line, or Mathematica would take the line for a whole formula.
    ends = (f" -\n{line[1:]}" if line[0] == "-" else f" +\n{line}" for line in lines[1:])
    return lines[0] + "".join(ends)


def _terms(p: Polynomial, dialect: Dialect, alphabets: str) -> Terms:
    terms = []
    for monomial in p.monomials():
        c = p.coefficient(*monomial)
        powers = [
            dialect.variable(letter, index)
            + (dialect.power.format(exponent) if exponent > 1 else "")
            for letter, exponents in zip(alphabets, monomial, strict=True)
            for index, exponent in enumerate(exponents, 1)
            if exponent
        ]
        factors = [str(abs(c)), *powers] if abs(c) > 1 or not powers else powers
        terms.append((c < 0, dialect.times.join(factors)))
    return terms


def _sizes(polynomials: list[Polynomial], alphabets: str) -> dict[str, int]:
    """How many variables of each letter there are."""
    monomials = [m for p in polynomials for m in p.monomials()]
    return {a: max((len(m[k]) for m in monomials), default=0) for k, a in enumerate(alphabets)}


def _ring(dialect: Dialect, sizes: dict[str, int]) -> list[str]:
    """The line that makes the variables. Sage's also shows a reader that they count from 0."""
    names = [dialect.variable(a, i) for a, size in sizes.items() for i in range(1, size + 1)]
    return [dialect.ring.format(", ".join(names))] if names and dialect.ring else []


def _with_imports(language: str, lines: list[str]) -> str:
    text = "\n".join(lines)
    names = [name for name in ("Add", "Function", "symbols") if f"{name}(" in text]
    return (
        f"from sympy import {', '.join(names)}\n{text}" if language == "sympy" and names else text
    )


def _filled(template: str, w: Permutation) -> str:
    from_zero = ", ".join(str(letter - 1) for letter in w)
    return template.format(letters=letters(w), line=", ".join(map(str, w)), from_zero=from_zero)


def permutation_text(w: Permutation, language: str) -> str:
    """``w``, for one of the languages of :func:`polynomial_text`."""
    return _filled(_dialect(language).permutation, w)


def polynomial_text(p: Polynomial, language: str) -> str:
    """``p`` for "latex", "sage", "macaulay2", "mathematica" or "sympy".

    >>> print(polynomial_text(Polynomial.x(2) ** 2 - 3, "sage"))
    R.<x0, x1> = ZZ[]
    x1^2 - 3
    """
    dialect = _dialect(language)
    body = _joined(_terms(p, dialect, p.alphabets), dialect)
    return _with_imports(language, [*_ring(dialect, _sizes([p], p.alphabets)), body])


def _quantum_setup(total: SchubertSum[C], language: str, sizes: dict[str, int]) -> list[str]:
    """No program here has these polynomials, so they are the basis of a free module."""
    dialect = DIALECTS[language]
    ring = _ring(dialect, sizes)
    if language == "macaulay2":
        names = [dialect.variable(a, i) for a, size in sizes.items() for i in range(1, size + 1)]
        return [
            dialect.ring.format(", ".join(names + [_filled(dialect.quantum, w) for w in total]))
        ]
    if language == "sage":
        base = "R" if ring else "ZZ"
        return [*ring, f'Q = CombinatorialFreeModule({base}, Permutations(), prefix="Q").basis()']
    return [*ring, 'Q = Function("Q")'] if language == "sympy" else ring


def _setup(total: SchubertSum[C], language: str, sizes: dict[str, int]) -> list[str]:
    """The lines that make the ring, and give the Schubert polynomials' name a meaning."""
    dialect = DIALECTS[language]
    if total.quantum:
        return _quantum_setup(total, language, sizes)
    if language == "macaulay2" or (language == "sage" and total.double):
        # Here each is worked out, in the one ring that holds them all.
        n = max([1, *(len(w) - 1 for w in total), sizes.get("x", 0)])
        ys = max(n if total.double else 0, sizes["y"])
        sizes = {"x": n, "y": ys, "e": sizes.get("e", 0)}
    ring = _ring(dialect, sizes)
    if language == "macaulay2":
        return [
            *ring,
            "recursionLimit = 10000;",
            MACAULAY2_DOUBLE if total.double else MACAULAY2_SINGLE,
        ]
    if language == "sage" and total.double:
        return [*ring, f"x, y = R.gens()[:{sizes['x']}], R.gens()[{sizes['x']}:]", SAGE_DOUBLE]
    if language == "sage":
        return [*ring, f"X = SchubertPolynomialRing({'R' if ring else 'ZZ'})"]
    name = "DS" if total.double else "S"
    return [*ring, f'{name} = Function("{name}")'] if language == "sympy" else ring


def sum_formula(total: SchubertSum[C], language: str) -> str:
    """The formula of :func:`sum_text`, with nothing before it."""
    dialect, terms = _dialect(language), []
    template = dialect.double if total.double else dialect.single
    for w, coefficient in total.items():
        basis = _filled(dialect.quantum if total.quantum else template, w)
        inner = _terms(Polynomial() + coefficient, dialect, total.alphabets)
        negative, factor = inner[0] if len(inner) == 1 else (False, f"({_joined(inner, dialect)})")
        terms.append((negative, basis if factor == "1" else factor + dialect.times + basis))
    return _joined(terms, dialect)


def sum_text(total: SchubertSum[C], language: str) -> str:
    """A sum of Schubert polynomials, for one of the languages of :func:`polynomial_text`."""
    formula = sum_formula(total, language)
    sizes = _sizes([Polynomial() + c for c in total.values()], total.alphabets)
    lines = [*_setup(total, language, sizes), formula]
    if total.symmetric:
        meaning = f"e is elementary symmetric in {counted(total.symmetric, 'variable')}"
        lines.insert(0, DIALECTS[language].comment.format(meaning))
    return _with_imports(language, lines)


def abridged_latex(formula: str, terms: int, shown: int = SHOWN_TERMS) -> str:
    """For a notebook: the formula of the first terms, and how many there are if that is not all."""
    if terms <= shown:
        return f"${formula}$"
    dots = r" + \cdots" if formula else r"\cdots"
    return rf"${formula}{dots} \quad (\text{{{counted(terms, 'term')}}})$"
