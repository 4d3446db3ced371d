"""Puts the locked fonts into the wheel, so that the Panel components need no network."""

import sys
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class FontsHook(BuildHookInterface):
    """Fills ``static/fonts``, which git ignores."""

    def initialize(self, version, build_data):
        sys.path.insert(0, self.root)
        from schubert_viz.site.errors import BuildError
        from schubert_viz.site.fonts import write_fonts

        try:
            write_fonts(Path(self.root) / "static" / "fonts")
        except (BuildError, OSError) as error:
            # The library, the command and the site's own build all work without them. pip shows
            # this only with -v, so the first component that is made warns too.
            self.app.display_warning(f"The Panel components will have no fonts. {error}")
