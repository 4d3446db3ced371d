"""For tests of prose: a test quotes its sentence, and so fails when the sentence changes."""

from functools import cache

from headless import Elements, Headless

from schubert_viz.ui.core.markup import math
from schubert_viz.ui.views import VIEWS


def _plain(html):
    return " ".join(Elements(f"<div>{html}</div>").all[0]["text"].split())


@cache
def _everything(fragment):
    page = Headless(fragment)
    assert page.error is None
    hints = [element["data-hint"] for element in page.elements if "data-hint" in element]
    examples = map(math, VIEWS[page.session.link.view].mode(page.session.link).examples)
    why = page.send("dialog", "about")["dialog"]
    return "\n".join(map(_plain, [*page.regions.values(), *hints, *examples, why]))


def says(fragment, *sentences):
    """Each sentence is on this screen, in its hints or examples, or on its Why? sheet."""
    for sentence in sentences:
        assert _plain(math(sentence)) in _everything(fragment), sentence
