"""Where the files that are not Python modules live, in a wheel and in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).parent
_ROOT = PACKAGE / "_bundled" if (PACKAGE / "_bundled").is_dir() else PACKAGE.parent

STATIC = _ROOT / "static"
APP = _ROOT / "app.py"
LICENCE = _ROOT / "LICENSE"
