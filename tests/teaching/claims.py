"""Tying a test to the sentence that it checks, so that neither changes without the other."""

from functools import wraps

from headless import Elements, Headless

from schubert_viz.ui.glossary import GLOSSARY
from schubert_viz.ui.lessons.library import built_in
from schubert_viz.ui.views import VIEWS

MODES = {f"{view}/{mode.key}": mode for view, mode in VIEWS.modes()}
#: The glossary's keys and the modes that some test quotes.
QUOTED = set()


def words_of(source):
    """The text of a glossary key, of a mode "view/key", of a lesson "@name", or of a "#link"."""
    if source.startswith("#"):
        regions = Headless(source).regions
        html = " ".join(regions[name] for name in ("lead", "figure", "caption", "side"))
        return Elements(f"<div>{html}</div>").all[0]["text"]
    if source.startswith("@"):
        return " ".join(f"{step.text} {step.hint}" for step in built_in()[source[1:]].steps)
    if source in MODES:
        mode = MODES[source]
        return " ".join([mode.purpose, mode.about.matters, mode.about.works, *mode.examples])
    return GLOSSARY[source].meaning


def claim(source, *sentences):
    """Marks a test as the check of ``sentences``. It fails if ``source`` no longer says them."""
    QUOTED.add(source)

    def marked(test):
        @wraps(test)
        def quoting(*args, **kwargs):
            for sentence in sentences:
                assert sentence in words_of(source), f"{source} has changed: check it again"
            test(*args, **kwargs)

        return quoting

    return marked
