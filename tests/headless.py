"""A session with no browser, and a reader for the HTML that it sends."""

import json
from html.parser import HTMLParser

from schubert_viz.ui.app import new_session
from schubert_viz.ui.views import VIEWS


class Elements(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.all, self._open = [], []
        self.feed(str(html))  # Pieces of Markup would escape one another.

    def handle_starttag(self, tag, attrs):
        self.all.append({**dict(attrs), "tag": tag, "text": ""})
        if tag not in ("input", "br", "meta"):
            self._open.append(self.all[-1])

    def handle_endtag(self, tag):
        assert self._open.pop()["tag"] == tag

    def handle_data(self, data):
        for element in self._open:
            element["text"] += data


class Headless:
    def __init__(self, fragment="", views=VIEWS, stored=None):
        self.session, self.regions, self.error = new_session(views), {}, None
        if stored:
            self.send("stored", json.dumps({"texts": stored, "refused": False}))
        self.send("open", fragment)

    def send(self, act, value="", finish=True):
        frame = self.session.handle(act, value)
        self.regions.update(frame["regions"])
        self.error = frame.get("error", self.error)
        assert "A fault in this site" not in str(self.error)
        while finish and frame["working"]:
            frame = self.send("work", finish=False)
        return frame

    def fill(self, **fields):
        return self.send("fields", json.dumps({name: str(text) for name, text in fields.items()}))

    @property
    def link(self):
        return str(self.session.link)

    @property
    def elements(self):
        return Elements("".join(self.regions.values())).all

    def find(self, testid):
        return [element for element in self.elements if element.get("data-testid") == testid]

    def text(self, testid):
        (element,) = self.find(testid)
        return element["text"]

    def click(self, testid, index=0):
        element = self.find(testid)[index]
        return self.send(element["data-act"], element["data-value"])
