"""Using a headless page at random, as a person might."""

from headless import Elements

from schubert_viz.ui.views import VIEWS

MODES = {f"#{view}?mode={mode.key}": mode for view, mode in VIEWS.modes()}
#: These leave the mode, move through the history, or are not repeatable from a seed.
_NOT_WORK = {None, "view", "go", "mode", "lesson", "undo", "redo", "dialog", "random", "run"}


def targets_on(page, regions=("toolbar", "banner", "figure", "caption", "controls", "side")):
    elements = Elements("".join(page.regions[name] for name in regions)).all
    return [
        element
        for element in elements
        if element.get("data-act") not in _NOT_WORK and not {"disabled", "hidden"} & element.keys()
    ]


def click_at_random(page, chance):
    """Click in the drawing as often as elsewhere."""
    targets = (chance.random() < 0.5 and targets_on(page, ["figure"])) or targets_on(page)
    if not targets:
        return page.send("permutation", chance.choice(["132", "2143", "1432"]))
    target = chance.choice(targets)
    return page.send(target["data-act"], target["data-value"])
