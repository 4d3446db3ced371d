"""Polynomials as people type them, or paste them from papers and other programs."""

import re
from collections.abc import Iterator
from functools import partial

from ..engine.errors import InputError
from ..engine.permutations import Permutation
from ..engine.polynomials import Polynomial
from .decoration import name_before, undressed
from .grammar import DEGREE_LIMIT, INDEX_LIMIT, Meanings, Parser, Token, tokens_of
from .readings import Candidate, Reading, Standing, brief, settle, the_only, warned
from .runs import plain_digits
from .text import TEXT_LIMIT, parse_numbers

_OPERATORS = (*"+-*^·×⋅=", "\\cdot", "\\times")
#: The usual width of a terminal, which breaks a line there even inside a number.
_TERMINAL = 80
_INDEX = r"\(([0-9, ]*)\)|\[([0-9, ]*)\]"
#: A line of lrcalc's or schubmult's, and one of schubmult's for double polynomials.
_TERM = re.compile(rf"(-?[0-9]+) +(?:{_INDEX})")
_DOUBLE_TERM = re.compile(r"\(([0-9]+(?:, [0-9]+)*,?)\)  +(\S.*)")
_ENTRY = rf"\s*(?:Permutation\()?(?:{_INDEX})\)?: *(-?[0-9]+)\s*"
_CAPITAL_X = re.compile(r"X_(?:\{([0-9,]+)\}|([0-9]+))")
_BARE_LETTER = re.compile(rf"(?<![A-Za-z\\])[a-dxyz]{{1,{DEGREE_LIMIT}}}(?![A-Za-z_0-9₀-₉\[])")
_LOOK = re.compile(
    r"(?<![A-Za-z])[xyzXY] ?[⁰¹²³⁴-⁹]*[_\[{0-9₀-₉]|[A-Za-z][0-9₀-₉]* ?(?:\^|\*\*|[⁰¹²³⁴-⁹])"
    r"|Subscript|𝔖|\\math|[SX]x?[_\[(]|[Ss]chub|[A-Za-z][_{]*[0-9₀-₉]+\}? ?[-+] ?\S"
)

Candidates = Iterator[Candidate[Polynomial]]


def _is_line(numbers: list[int]) -> bool:
    return sorted(numbers) == list(range(1, len(numbers) + 1))


def _formula(text: str, double: bool = False) -> Polynomial:
    return Parser(text, tokens_of(text), Meanings({"x": "x", "y": "y"}, double=double)).whole()


def _of_terms(terms: list[tuple[str, list[int]]], index: str, double: bool = False) -> Polynomial:
    """Coefficients, each with numbers that are a permutation, a code or exponents."""
    summands = []
    for coefficient, numbers in terms:
        if index != "line" and (len(numbers) > INDEX_LIMIT or sum(numbers) > DEGREE_LIMIT):
            raise InputError(f"A term can have {INDEX_LIMIT:,} variables, and that degree.")
        if index == "exponents":
            summands.append(f"({coefficient})*{Polynomial.monomial(numbers)}")
        else:
            line = list(Permutation.from_code(numbers)) if index == "code" else numbers
            summands.append(f"({coefficient})*X[{''.join(f'{a},' for a in line)}]")
    return _formula(" + ".join(summands), double)


def _tabulated(text: str) -> Candidates:
    """A sum that is printed a term to a line, or as a dict."""
    lines = [line.strip() for line in text.split("\n") if line.strip()]
    if lines and all(map(_DOUBLE_TERM.fullmatch, lines)):
        pairs = [match for line in lines if (match := _DOUBLE_TERM.fullmatch(line))]
        terms = [(match[2], parse_numbers(match[1] + ",")) for match in pairs]
        words = "schubmult’s sum of double Schubert polynomials"
        yield Candidate("double", words, Standing.USUAL, partial(_of_terms, terms, "line", True))
        return
    is_dict = re.fullmatch(rf"\{{{_ENTRY}(?:,{_ENTRY})*\}}", text.strip()) is not None
    if is_dict:
        terms = [(c, parse_numbers(a + b + ",")) for a, b, c in re.findall(_ENTRY, text)]
    elif lines and all(map(_TERM.fullmatch, lines)) and ("," in text or "  " in text):
        terms = [(c, parse_numbers(a + b + ",")) for c, a, b in _TERM.findall(text)]
    else:
        return
    are_lines = all(_is_line(numbers) for _, numbers in terms)
    are_codes = not is_dict and "[" in text  # That is how schubmult prints them.
    is_named = "Permutation" in text
    standings = {
        "line": Standing.USUAL if are_lines or not (is_dict or are_codes) else Standing.NAMED,
        "code": Standing.LIKELY if are_codes else Standing.NAMED,
        "exponents": Standing.LIKELY if is_dict and not is_named else Standing.NAMED,
    }
    for form, index, words in (
        ("plain", "line", "a sum of Schubert polynomials"),
        ("codes", "code", "a sum of Schubert polynomials, named by their codes"),
        ("exponents", "exponents", "exponents with their coefficients"),
    ):
        yield Candidate(form, words, standings[index], partial(_of_terms, terms, index))


def _goes_on(before: str, line: str, depth: int) -> bool:
    if depth > 0 or before.rstrip().endswith(_OPERATORS):
        return True
    return line.lstrip().startswith(_OPERATORS)


def statements(text: str) -> list[str]:
    """Each formula of ``text`` on one line. A line goes on only where a sign shows that it does."""
    lines = [line for line in text.split("\n") if line.strip()]
    widths = {len(line) for line in lines[:-1]}
    if widths == {_TERMINAL} or (len(lines) > 2 and len(widths) == 1 and min(widths) > _TERMINAL):
        return ["".join(lines)]
    found: list[list[str]] = []
    depth = 0
    for line in lines:
        if found and _goes_on(found[-1][-1], line, depth):
            found[-1].append(line)
        else:
            found.append([line])
        depth += sum(map(line.count, "([{")) - sum(map(line.count, ")]}"))
    return [" ".join(parts) for parts in found] or [""]


def _with_schubert_names(text: str) -> str:
    """Some papers write X with a permutation below it, where others mean a variable."""
    indices = [a + b for a, b in _CAPITAL_X.findall(text)]
    if any(len(i) > 1 for i in indices) and all(_is_line(parse_numbers(i)) for i in indices):
        return _CAPITAL_X.sub(lambda match: f"X[{match[1] or match[2]}]", text)
    return text


def _letters(variables: list[Token], symmetric: int) -> dict[str, str]:
    """x and y, in either case; or one other letter for x, if the text has no x."""
    used = {token.letter for token in variables} - {"e" if symmetric else ""}
    letters = {"x": "x", "y": "y"}
    letters |= {capital: capital.lower() for capital in "XY" if capital.lower() not in used}
    others = used - letters.keys()
    if len(others) == 1 and not used & {"x", "X"} and not others & set("ehsS"):
        letters[others.pop()] = "x"
    return letters


def _of_bare_letters(text: str) -> Polynomial:
    order = "xyz" if re.search("[xyz]", text) else "abcd"

    def indexed(match: re.Match[str]) -> str:
        return " ".join(f"x{order.index(c) + 1}" if c in order else c for c in match[0])

    return _formula(_BARE_LETTER.sub(indexed, text))


def _counted_from_zero(text: str, context: str) -> Standing:
    """How likely it is that a text with no index 0 is from Sage's ring of x0, x1, …."""
    if "sage:" in context and ".<" not in context:
        return Standing.OFFERED
    is_in_its_style = len(text) < TEXT_LIMIT and re.fullmatch(r"-?(?:[x0-9*^]| [-+] )+", text)
    return Standing.REMOTE if is_in_its_style and not context else Standing.NAMED


def _ways(text: str, context: str) -> Candidates:
    text = _with_schubert_names(text)
    tokens = tokens_of(text)
    variables = [token for token in tokens if token.kind == "variable"]
    note = re.search(r"elementary symmetric in ([1-8]) variable", context)
    symmetric = int(note[1]) if note else 0
    letters = _letters(variables, symmetric)
    has_zero = bool(re.search(r"\.<(?:.*, ?)?[xy]0", context)) or any(
        not re.search("[1-9]", plain_digits(text)) for text in {token.text for token in variables}
    )
    meanings = Meanings(letters, has_zero, False, symmetric)

    def way(form: str, words: str, standing: Standing, how: Meanings) -> Candidate[Polynomial]:
        return Candidate(form, words, standing, lambda: Parser(text, tokens, how).whole())

    names = [token for token in tokens if token.kind == "schubert"]
    # S and X do not say whether they are double, and Sx or (x) says that it is not.
    may_be_double = any(letters.get(token.letter) == "y" for token in variables) and any(
        not token.is_double and not re.search(r"Sx|\(\s*x", token.text) for token in names
    )
    words = "a polynomial with single Schubert polynomials" if may_be_double else "a polynomial"
    words += "".join(f", with {a} for x" for a in letters if a not in "xyXY")
    zero = f"{words}, counted from 0 as in Sage"
    standing = Standing.NAMED if has_zero else Standing.USUAL
    yield way("plain", words, standing, meanings._replace(from_zero=False))
    standing = Standing.USUAL if has_zero else _counted_from_zero(text, context)
    yield way("from-zero", zero, standing, meanings._replace(from_zero=True))
    standing = Standing.OFFERED if may_be_double else Standing.NAMED
    double = "a polynomial with double Schubert polynomials"
    yield way("double", double, standing, meanings._replace(double=True))
    if not variables and not names and _BARE_LETTER.search(text):
        in_order = "a polynomial in x₁, x₂, …, for the letters in order"
        yield Candidate("letters", in_order, Standing.OFFERED, partial(_of_bare_letters, text))


def _equal_sides(statement: str, context: str, form: str | None) -> Reading[Polynomial]:
    """In a chain of equalities, the formulas must all agree."""
    sides = statement.split("=")
    readings = [settle(list(_ways(side.strip(), context)), form) for side in sides]
    for reading in readings[1:]:
        if reading.value != readings[0].value:
            raise InputError(
                f"The sides of the = differ: {brief(readings[0].value)}, and "
                f"{brief(reading.value)}. Give one polynomial."
            )
    return readings[-1]


def polynomial_in(part: str, context: str, form: str | None = None) -> Reading[Polynomial]:
    """The polynomial in a text whose decoration is off."""
    if candidates := list(_tabulated(part)):
        return settle(candidates, form)
    # A semicolon parts two formulas, but for the one in (x; y).
    pieces = (
        text for line in statements(part) for text in re.split(r";(?!\s*\{?[yY]\}?\s*\))", line)
    )
    several = [text.strip().rstrip(" .,") for text in pieces if text.strip()] or [""]
    if len(several) > 1:
        several = [text.removeprefix(name_before(text)) for text in several]
    return the_only(several, "polynomials", lambda text: _equal_sides(text, context, form))


def looks_like_polynomial(part: str) -> bool:
    """Whether a text whose decoration is off has the look of a polynomial."""
    return bool(_LOOK.search(part[:TEXT_LIMIT]) or next(_tabulated(part), None))


def read_polynomial(
    text: str, limit: int = TEXT_LIMIT, form: str | None = None
) -> Reading[Polynomial]:
    """:func:`parse_polynomial`, with an account of how the text was taken."""
    parts, context, _ = undressed(text, limit)
    return the_only(parts, "results", lambda part: polynomial_in(part, context, form))


def parse_polynomial(text: str, *, limit: int = TEXT_LIMIT, form: str | None = None) -> Polynomial:
    """The polynomial that ``text`` writes. If it has x0 or y0, every index is counted from 0.

    If the text could be another polynomial, it warns. ``form`` says which is meant.

    >>> parse_polynomial("2(x1 + x_2)^2 − y₁"), parse_polynomial("x0^2*x1")
    (2x₁² + 4x₁x₂ + 2x₂² − y₁, x₁²x₂)
    >>> parse_polynomial("x1/x2")
    Traceback (most recent call last):
    schubert_viz.engine.errors.InputError: A polynomial has no division. See character 3: “x1▸/x2”.
    """
    return warned(read_polynomial(text, limit, form))
