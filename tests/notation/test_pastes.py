"""Every paste, by typing, by file and in the library; and what SymPy, NumPy and lrcalc print."""

import base64
import json
import warnings

import lrcalc
import numpy as np
import pytest
import sympy
from headless import Elements, Headless
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import perm, perms
from pastes import PASTES, x
from printers import assert_given_or_offered
from sympy.combinatorics import Permutation as SymPyPermutation

from schubert_viz import (
    AmbiguityWarning,
    AmbiguousInputError,
    InputError,
    Permutation,
    Polynomial,
    RCGraph,
    cli,
    export_text,
    multiply,
    parse_permutation,
    parse_polynomial,
    parse_rc_graph,
    parse_value,
    read_trace,
    schubert,
)
from schubert_viz.notation.exports import DIALECTS
from schubert_viz.notation.files import decode
from schubert_viz.notation.links import parse_cells

each_paste = pytest.mark.parametrize("paste", PASTES, ids=lambda paste: paste.text[:30])
exponents = st.lists(st.integers(0, 12), max_size=11)
polynomials = st.lists(
    st.builds(Polynomial.monomial, exponents, exponents, st.integers(-99, 99)), max_size=9
).map(Polynomial.sum)


def on_screen(page):
    link = page.session.link
    if link.get("p"):
        return page.session.screen.formulas[0][1]
    return perm(link.get("w")) if link.get("g") is None else RCGraph(parse_cells(link.get("g")))


def as_file(text, encoding="utf-8"):
    return "file", base64.b64encode((text + "\n").encode(encoding)).decode()


#: The offers to open a file as something other than a value.
OTHER_FILES = ("trace:", "code:")


def offers_on(page):
    html = page.error[1] if page.error else page.regions["lead"]
    return [e for e in Elements(html).all if e.get("data-testid") == "offer"]


@each_paste
@pytest.mark.parametrize("way", ["typed", "file"])
def test_in_the_page(paste, way):
    def pasted():
        page = Headless("#rc?w=54321")
        page.send(*(("permutation", paste.text) if way == "typed" else as_file(paste.text)))
        return page

    page = pasted()
    assert (page.error is None) == (paste.value is not None), page.error
    assert on_screen(page) == (perm("54321") if paste.value is None else paste.value)
    said = (
        Elements(f"<p>{page.error[1]}</p>").all[0]["text"] if page.error else page.text("reading")
    )
    assert paste.says in said
    offered = []
    for offer in offers_on(page):
        if offer["text"] != "Count from 0" and not offer["data-value"].startswith(OTHER_FILES):
            page = pasted()
            page.send(offer["data-act"], offer["data-value"])
            offered.append(on_screen(page))
    assert offered == list(paste.offers)


@each_paste
def test_in_the_library(paste):
    if paste.value is None:
        with pytest.raises(InputError, match=paste.says) as caught:
            parse_value(paste.text)
        assert [r.value for r in getattr(caught.value, "readings", ())] == list(paste.offers)
        return
    own = {Permutation: parse_permutation, RCGraph: parse_rc_graph, Polynomial: parse_polynomial}
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        assert parse_value(paste.text) == paste.value
    assert [w.category for w in caught] == [AmbiguityWarning] * bool(paste.offers)
    assert own[type(paste.value)](paste.text) == paste.value


@pytest.mark.parametrize(
    ("text", "form", "value"),
    [
        ("(1,2)", "cycles", "21"),
        ("(1,2)", "one-line", "1"),
        ("Permutation(1, 2, 3)", "cycles-from-zero", "1342"),
        ("(0 1 2)", "cycles-from-zero", "231"),
        ("[(1, 2), (3, 4)]", "cycles", "2143"),
        ("[0 0 1]\n[1 0 0]\n[0 1 0]", "matrix-columns", "231"),
        ("[0 0 1]\n[1 0 0]\n[0 1 0]", "matrix-rows", "312"),
        ("[0, 2, 1]", "from-zero", "132"),
        ("[0, 2, 1]", "code", "1432"),
        ("2 3 2", "word", "1432"),
    ],
)
def test_naming_the_form(text, form, value):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert parse_permutation(text, form=form) == parse_value(text, form=form) == perm(value)


def test_a_form_that_does_not_apply():
    with pytest.raises(InputError, match="Its forms are “one-line”"):
        parse_permutation("1432", form="matrix-rows")
    with pytest.raises(AmbiguousInputError):
        parse_permutation("[0 0 1]\n[1 0 0]\n[0 1 0]")


def test_the_command_reads_the_same_and_says_how(tmp_path, capsys):
    (tmp_path / "f.txt").write_text("  2\nx₁  + x₁⋅x₂\n", "utf-16")
    assert cli.main(["figure", "--file", str(tmp_path / "f.txt"), "--format", "latex"]) == 0
    assert capsys.readouterr() == ("x_{1}^{2} + x_{1} x_{2}\n", "")
    assert cli.main(["figure", "(1,2)", "--format", "latex"]) == 0
    assert "with --form cycles it is 21" in capsys.readouterr().err
    assert cli.main(["figure", "(1,2)", "--form", "cycles", "--format", "latex"]) == 0
    assert capsys.readouterr() == ("x_{1}\n", "")
    assert cli.main(["figure", "[0, 2, 1]"]) == 2
    assert "--form: from-zero, code" in capsys.readouterr().err


def test_a_field_says_how_it_was_read_and_offers_the_rest():
    page = Headless("#products?mode=expand")
    page.fill(p="  2\nx₁  + x₁⋅x₂")
    assert Headless(page.link).session.screen.playhead.trace.steps[0].state == x(1) * (x(1) + x(2))
    page.fill(p="x1 + x2\nx1*x2")
    offer = offers_on(page)[1]
    page.send(offer["data-act"], offer["data-value"])
    assert page.session.link.get("p") == "x₁x₂"
    page = Headless("#products?w=21")
    page.fill(u="(1 2 3)")
    assert "Read as a cycle: u = 231." in page.text("reading")
    page.click("offer", 1)
    assert page.find("field-u")[0]["data-shows"] == "1342"


@pytest.mark.parametrize("language", DIALECTS)
def test_our_own_exports_open_as_files_and_in_a_field(language):
    large = schubert(perm("13287654"))
    for value, p in [(multiply([2, 1], [2, 1]), x(1) ** 2), (large, large), (x(3), x(3))]:
        text, page = export_text(value, language), Headless("#polynomials?mode=algebra")
        page.fill(p=text)
        assert on_screen(page) == p
        page = Headless()
        page.send(*as_file(text))
        # Alone, with nothing to say that it is a sum, a polynomial's name is its permutation.
        is_name = language in ("latex", "mathematica") and value != p
        assert on_screen(page) == (perm("312") if is_name else p)
        assert on_screen(Headless(page.link)) == on_screen(page)
    assert parse_permutation(export_text(perm("2413"), language)) == perm("2413")


@pytest.mark.parametrize(
    "text",
    [
        'needsPackage "MatrixSchubert";\n'
        "schubertPolynomial({2, 3, 1}) + schubertPolynomial({3, 1, 2})",
        "R.<y0> = ZZ[]\nDX = lambda w: function('DX')(*w)\n"
        "y0*DX([1]) + DX([2, 1])*(x0 + x1) + y0*(x0 + x1 - 1)",
        'x1, x2 = symbols("x1, x2")\nx1**2 + x1*x2',
        'S = Function("S")\nS(2, 3, 1) + S(3, 1, 2)',
        "R = ZZ[x_1, x_2];\nx_1^2 + x_1*x_2",
    ],
)
def test_what_the_first_release_exported_is_read_back(text):
    assert parse_value(text) == x(1) ** 2 + x(1) * x(2)


STEPS = [{"graph": [[2, 1.0]], "caption": "café"}, {"graph": [[1, 2]], "line": 3.0}]


@pytest.mark.parametrize("indent", [None, 0, 2])
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_trace_as_one_array_with_floats_in_a_windows_code_page(indent, encoding):
    text = json.dumps(STEPS, indent=indent, ensure_ascii=False)
    steps = read_trace(text).trace.steps
    assert [(s.state, s.line) for s in steps] == [(RCGraph([(2, 1)]), None), (RCGraph([(1, 2)]), 3)]
    page = Headless()
    page.send(*as_file(text, encoding))
    assert (page.text("step-caption"), page.text("step-count")) == ("café", "0 / 1")
    assert bool(page.find("encoding")) == (encoding == "cp1252")


def test_a_fault_in_an_array_names_its_line():
    text = json.dumps([*STEPS, {"graph": [[1, 1.5]]}], indent=1)
    line = text[: text.rindex("{")].count("\n") + 1
    with pytest.raises(InputError, match=f"Line {line}: .*whole number"):
        read_trace(text)
    assert "breaks off" in read_trace(text[:-30]).truncated


@given(polynomials, st.integers(30, 100))
def test_what_sympy_prints_for_a_polynomial(p, width):
    f = p.to_sympy()
    texts = [str(f), sympy.latex(f), f"In [1]: f\nOut[1]: {f}"]
    for expression in (f, sympy.factor_terms(f)):
        texts += [sympy.pretty(expression, use_unicode=u, num_columns=width) for u in (True, False)]
    if p.degree > 0:
        texts += [str(sympy.Poly(f)), sympy.latex(sympy.Poly(f))]
    for text in texts:
        assert parse_polynomial(text) == p, text
        assert_given_or_offered(text, p)


@settings(max_examples=150)
@given(perms(30))
def test_what_sympy_and_numpy_print_for_a_permutation(w):
    theirs, line = SymPyPermutation([a - 1 for a in w]), np.array(list(w))
    matrix = np.eye(len(w), dtype=int)[line - 1]
    things = [theirs, theirs.array_form, theirs.cyclic_form, line, line - 1, list(line)]
    things += [line.astype("int8"), line.astype(float), np.array([np.sort(line), line])]
    if 1 < len(w) <= 12:
        things += [matrix, matrix.T, matrix.astype(float), sympy.Matrix(matrix)]
    texts = [show(thing) for thing in things for show in (str, repr)]
    texts += [sympy.latex(theirs), sympy.pretty(theirs)]
    for text in texts:
        assert_given_or_offered(text, w)


@given(perms(4), perms(4))
def test_what_lrcalc_prints(u, v):
    product = lrcalc.schubmult(list(u), list(v))
    for text in (str(product), "\n".join(f"{c}  {w}" for w, c in product.items())):
        assert parse_polynomial(text) == schubert(u) * schubert(v)


PIECES = [*"012 ,()[]{}|\n/+.=;:^_\\x-", "sage: ", "o1 = ", "o1 : R", "Permutation", "X", "  ", "↪"]


@settings(max_examples=1500)
@given(st.text() | st.lists(st.sampled_from(PIECES)).map("".join))
def test_any_text_gives_a_value_or_an_input_error(text):
    try:
        result = parse_value(text)
    except InputError as error:
        result = error
    assert isinstance(result, Permutation | RCGraph | Polynomial | InputError)


@pytest.mark.parametrize(
    "piece", [" ", "\n", ";", "\\", "(* ", "o1 = 1\n", "a.", "1,", "sage: a\n"]
)
@pytest.mark.parametrize("opening", ["", "x1 + ", "Poly(", "abc "])
def test_no_long_run_of_anything_hangs_the_reader(opening, piece):
    """With a pattern that backtracks, this would run for hours, and meet the tests' timeout."""
    with pytest.raises(InputError):
        parse_value(opening + piece * (100_000 // len(piece)) + "!)", limit=200_000)


@pytest.mark.parametrize(("title", "encoding"), [("Пример", "cp1251"), ("Παράδειγμα", "cp1253")])
def test_another_code_page_is_not_taken_for_the_western_one(title, encoding):
    assert decode("# Coração\n···".encode("cp1252")) == "# Coração\n···"
    with pytest.raises(InputError, match=r"Line 2 .* Save the file as UTF-8"):
        decode(f"1432\n# {title}".encode(encoding))
