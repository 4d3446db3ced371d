"""The licence notices of everything that the site bundles."""

from collections.abc import Iterable

from ..resources import LICENCE, STATIC
from .archives import contents, matching
from .downloads import Package
from .errors import BuildError

_LICENCE_FILES = matching("LICEN[SC]E*", "*.dist-info/LICEN[SC]E*", "*.dist-info/licenses/*")


def notices(packages: Iterable[Package]) -> str:
    """One text with this project's licence, then each package's own licence files."""
    sections = [("schubert-viz", LICENCE.read_text("utf-8"))]
    for package in packages:
        texts = [
            data.decode("utf-8", "replace") for data in contents(package, _LICENCE_FILES).values()
        ]
        if package.name == "pyodide":
            texts.append((STATIC / "boot" / "pyodide-notice.txt").read_text("utf-8"))
        if not texts:
            raise BuildError(f"{package.name} holds no licence file. Add a notice for it.")
        sections.append((f"{package.name} {package.version}", "\n\n".join(texts)))
    return "\n\n".join(f"{'=' * 79}\n{title}\n{'=' * 79}\n\n{text}" for title, text in sections)
