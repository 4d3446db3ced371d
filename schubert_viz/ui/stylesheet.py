"""All of the page's CSS."""

from functools import cache

from ..draw.svg import stylesheet as drawing_styles
from ..resources import STATIC


@cache
def stylesheet() -> str:
    """The colours and drawing styles, then the files in ``static/css``."""
    files = sorted((STATIC / "css").glob("*.css"))
    return "\n".join([drawing_styles(), *(path.read_text("utf-8") for path in files)])
