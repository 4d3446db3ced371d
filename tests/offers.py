"""Reading and taking the offers that a headless page makes."""

from headless import Elements


def offers(page):
    html = page.error[1] if page.error else page.regions["lead"]
    return {e["text"]: e for e in Elements(html).all if e.get("data-testid") == "offer"}


def take(page, words):
    (offer,) = (element for text, element in offers(page).items() if words in text)
    page.send(offer["data-act"], offer["data-value"])
    assert page.error is None
    return page


def states(page):
    return [step.state for step in page.session.screen.playhead.trace.steps]
