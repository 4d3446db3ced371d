"""The Why? sheets of the two tabs of boards cite a number only where it has been seen."""

from schubert_viz.ui.views import VIEWS


def test_only_places_that_were_checked_in_a_paper_are_cited():
    checked = {"MILLER": "Theorem 15", "FINK_MESZAROS_ST_DIZIER": "Theorem 7 and Corollary 8"}
    for mode in (*VIEWS["rc"].modes, *VIEWS["bumpless"].modes):
        paper, place = mode.about.source
        if paper.name != "BERGERON_BILLEY":
            assert place == checked.get(paper.name, ""), mode.title
