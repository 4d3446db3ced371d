"""A place in a paper is cited only if it has been seen there. Nothing in the glossary or on a sheet
goes without a check."""

import re

import test_glossary_of_pictures  # noqa: F401
import test_glossary_of_polynomials  # noqa: F401
import test_what_products_claim  # noqa: F401
import test_what_sheets_claim  # noqa: F401
from claims import MODES, QUOTED
from headless import Elements, Headless

from schubert_viz.ui.core.about import Paper
from schubert_viz.ui.glossary import GLOSSARY

#: The papers whose text the project was checked against.
READ = {
    Paper.AMATO,
    Paper.BERGERON_BILLEY,
    Paper.COSKUN_TASKIN,
    Paper.KOHNERT_VEIGNEAU,
    Paper.WINKEL,
}
#: Numbers in other papers that agree with texts that cite them.
CONFIRMED = {Paper.MILLER: {"15"}, Paper.FINK_MESZAROS_ST_DIZIER: {"7", "8"}}


def test_other_papers_are_cited_by_author_and_title_alone():
    for name, mode in MODES.items():
        for paper, place in filter(None, (mode.about.source, mode.about.second_source)):
            numbers = set(re.findall(r"\d+", place))
            assert paper in READ or numbers <= CONFIRMED.get(paper, set()), name


def test_a_source_is_credited_only_with_what_it_holds():
    def sources(fragment):
        sheet = Headless(fragment).send("dialog", "about")["dialog"]
        return next(e["text"] for e in Elements(sheet).all if e.get("data-testid") == "reference")

    schur = sources("#products?mode=schur")
    assert re.fullmatch(r"Sara Amato.*for the tableaux\.Allen Knutson.*for the puzzles\.", schur)
    assert sources("#products?mode=counting").endswith("Monk’s rule but not for the geometry.")


def test_every_definition_and_every_sheet_on_algebra_or_towers_is_quoted_by_a_check():
    sheets = {mode for mode in MODES if mode.startswith(("polynomials", "products", "towers"))}
    assert {*GLOSSARY, *sheets} - QUOTED == {"invariant", "counterexample"}
