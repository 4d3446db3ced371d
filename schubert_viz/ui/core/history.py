"""The list of links that Undo, Redo and the browser's Back and Forward all move along."""

from ...notation.links import Link

#: How many changes can be undone.
UNDO_LIMIT = 500


class History:
    """Links by their entry numbers, and the number of the current one.

    The page stores each number with the browser's own history entry. After a reload the browser
    still has entries that this list lacks, so the numbers may have gaps, and may be negative.
    """

    def __init__(self) -> None:
        self._links: dict[int, Link] = {}
        self.entry = 0

    @property
    def past(self) -> list[int]:
        """The entries that Undo leads to, the nearest last."""
        return sorted(entry for entry in self._links if entry < self.entry)

    @property
    def future(self) -> list[int]:
        """The entries that Redo leads to, the nearest last."""
        return sorted((entry for entry in self._links if entry > self.entry), reverse=True)

    def get(self, entry: int) -> Link | None:
        """The link of an entry, as it was last shown."""
        return self._links.get(entry)

    def move_to(self, entry: int, link: Link) -> None:
        """Make ``entry`` the current one, showing ``link``. The other entries stay."""
        self.entry, self._links[entry] = entry, link

    def add(self, link: Link) -> None:
        """Add an entry after the current one, in place of any that were undone."""
        kept = [*self.past, self.entry][-UNDO_LIMIT:]
        self._links = {entry: self._links[entry] for entry in kept}
        self.move_to(self.entry + 1, link)
