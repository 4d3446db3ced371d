"""The fonts that ship with the site."""

from collections.abc import Callable, Mapping

from .archives import Files, contents, matching
from .downloads import Package

#: The package and file of each face, with its family, style and weights.
_FACES = (
    (
        "@fontsource/stix-two-text",
        "stix-two-text-latin-400-normal",
        "STIX Two Text",
        "normal",
        "400",
    ),
    (
        "@fontsource/stix-two-text",
        "stix-two-text-latin-400-italic",
        "STIX Two Text",
        "italic",
        "400",
    ),
    (
        "@fontsource/stix-two-math",
        "stix-two-math-latin-400-normal",
        "STIX Two Math",
        "normal",
        "400",
    ),
    (
        "@fontsource-variable/source-sans-3",
        "source-sans-3-latin-wght-normal",
        "Source Sans 3",
        "normal",
        "200 900",
    ),
)


def font_files(packages: Mapping[str, Package]) -> Files:
    """The font files, by name."""
    return {
        f"{name}.woff2": data
        for package, name, *_ in _FACES
        for data in contents(packages[package], matching(f"files/{name}.woff2")).values()
    }


def font_css(address: Callable[[str], str]) -> str:
    """The ``@font-face`` rules. ``address`` gives the URL of a font file."""
    return "\n".join(
        f'@font-face{{font-family:"{family}";font-style:{style};font-weight:{weights};'
        f'font-display:swap;src:url("{address(name + ".woff2")}")}}'
        for _, name, family, style, weights in _FACES
    )
