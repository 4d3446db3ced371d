"""What the browser keeps between visits, such as progress and the lecture being built."""

import json

#: A text whose name starts like this is kept for one browser tab only, through its reloads.
OF_TAB = "tab-"


class Shelf:
    """Texts by name. One that the browser will not store lasts as long as the session."""

    def __init__(self) -> None:
        self._texts: dict[str, str] = {}
        self._unsent: dict[str, str] = {}
        #: The names of the texts whose newest version the browser has refused to store.
        self.refused: frozenset[str] = frozenset()

    def get(self, name: str) -> str | None:
        """The text called ``name``, whether this page wrote it or another did."""
        return self._texts.get(name)

    def put(self, name: str, text: str) -> None:
        """Keep ``text``."""
        if text != self._texts.get(name):
            self._texts[name] = self._unsent[name] = text

    def receive(self, message: str) -> None:
        """Take the browser's news: the texts that this page has not seen, and what it refused."""
        said = json.loads(message)
        self._texts.update(said["texts"])
        self.refused = frozenset(said["refused"] or ())

    def unsent(self) -> dict[str, str]:
        """What the browser has yet to be given."""
        unsent, self._unsent = self._unsent, {}
        return unsent
