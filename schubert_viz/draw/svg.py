"""A scene as SVG: for the page, where CSS styles it, or as a file that stands alone."""

from collections.abc import Callable
from functools import lru_cache
from html import escape

from ..notation.html import math_html
from ..notation.runs import plain_digits, runs
from .scene import Box, Disc, Group, Hotspot, Label, Path, Scene, Shape
from .styles import COLOURS, STYLES, Style, resolved

#: SVG units to a cell.
UNIT = 40
_FONTS = "'STIX Two Text', 'Times New Roman', 'Liberation Serif', 'DejaVu Serif', serif"


@lru_cache(maxsize=8192)
def _n(length: float) -> str:
    return f"{round(length * UNIT, 2):g}"


def _declarations(style: Style, colour: Callable[[str], str]) -> dict[str, str]:
    special = {"none": "none", "clear": "transparent", "tint": "currentColor"}
    pairs = {
        "fill": style.fill and (special.get(style.fill) or colour(style.fill)),
        "stroke": style.stroke and (special.get(style.stroke) or colour(style.stroke)),
        "stroke-width": style.width and _n(style.width),
        "stroke-dasharray": style.dash and _n(style.dash),
        "opacity": style.opacity,
        "font-size": style.size and _n(style.size) + "px",
        "text-anchor": style.anchor,
        "font-weight": style.bold and "bold",
    }
    return {name: str(value) for name, value in pairs.items() if value}


def _theme(scheme: str) -> str:
    index = ("light", "dark").index(scheme)
    colours = "".join(f"--{name}:{pair[index]};" for name, pair in COLOURS.items())
    return f"{{color-scheme:{scheme};{colours}}}"


def colour_rules() -> str:
    """The CSS that names the colours of each theme."""
    rules = [
        f":root,:host{_theme('light')}",
        f"@media (prefers-color-scheme:dark){{:root,:host{_theme('dark')}}}",
        *(f'[data-theme="{scheme}"]{_theme(scheme)}' for scheme in ("light", "dark")),
    ]
    return "\n".join(rules)


def stylesheet() -> str:
    """The CSS for the colours, and for every role."""
    rules = [colour_rules()]
    for role, style in STYLES.items():
        declared = _declarations(style, lambda name: f"var(--{name})")
        rules.append(f".scene .-{role}{{{''.join(f'{k}:{v};' for k, v in declared.items())}}}")
    rules += [f'.scene [data-tint="{name}"]{{color:var(--{name})}}' for name in COLOURS]
    return "\n".join(rules)


@lru_cache(maxsize=4096)
def _spans(text: str) -> str:
    parts = []
    for kind, body, over in runs(text):
        if kind == "variable":
            parts.append(f'<tspan font-style="italic">{body}</tspan>')
        elif kind in ("lower", "upper"):
            drop = 0.25 if kind == "lower" else -0.55
            parts.append(
                f'<tspan dy="{drop}em" font-size="70%">{_spans(body)}</tspan>'
                f'<tspan dy="{-drop * 0.7:.3f}em">\u200b</tspan>'
            )
        elif kind == "scripts":
            # Ordinary digits, so that a file needs no particular font.
            low, high = plain_digits(body), plain_digits(over)
            parts.append(f'<tspan dy=".28em" font-size="70%">{low}</tspan>')
            if high:
                parts.append(
                    f'<tspan dx="{-len(low) / 2}em" dy="-.86em" font-size="70%">{high}</tspan>'
                )
            rest = max(len(low) - len(high), 0) * 0.35 if high else 0
            parts.append(
                f'<tspan dx="{rest:.2f}em" dy="{0.406 if high else -0.196}em">\u200a</tspan>'
            )
        else:
            parts.append(escape(body))
    return "".join(parts)


@lru_cache(maxsize=8192)
def _piece(piece: tuple[float, ...], is_first: bool) -> str:
    return ("C" if len(piece) == 6 else "M" if is_first else "L") + " ".join(map(_n, piece))


def _path_data(path: Path) -> str:
    end = "Z" if path.closed else ""
    return "".join(
        "".join([_piece(piece, not index) for index, piece in enumerate(stroke)]) + end
        for stroke in path.strokes
    )


@lru_cache(maxsize=2048)
def _hotspot(spot: Hotspot) -> str:
    text = f' data-hint="{escape(math_html(spot.hint))}"'
    if spot.act:
        text += f' data-act="{spot.act}" data-value="{escape(spot.value)}"'
        if spot.focusable:
            text += f' role="button" tabindex="0" aria-label="{escape(spot.hint)}"'
    elif spot.focusable:
        text += f' role="img" tabindex="0" aria-label="{escape(spot.hint)}"'
    if spot.reveals:
        text += f' data-reveals="{spot.reveals}"'
    if spot.grip:
        text += f' data-grip="{spot.grip}"'
    if spot.carries:
        key, x, y = spot.carries
        text += f' data-carries="{key} {_n(x)} {_n(y)}"'
    if spot.bends:
        key, place, pieces = spot.bends
        text += f' data-bends="{key},{place},{"".join(_piece(p, False) for p in pieces)}"'
    if spot.nudges:
        text += f' data-nudges="{spot.nudges}"'
    if spot.testid:
        text += f' data-testid="{spot.testid}"'
    return text


@lru_cache(maxsize=256)
def _classes(role: str) -> str:
    resolved(role)
    return f' class="{" ".join("-" + name for name in role.split())}"' if role else ""


def _for_page(shape: Shape) -> str:
    text = _classes(shape.role)
    if shape.tint:
        text += f' data-tint="{shape.tint}"'
    if shape.key:
        text += f' data-key="{shape.key}"'
    if shape.when:
        text += f' data-when="{shape.when}"'
    if shape.hotspot:
        text += _hotspot(shape.hotspot)
    if isinstance(shape, Group):
        if shape.gliding:
            text += " data-gliding"
        if shape.x or shape.y or shape.scale != 1 or shape.origin:
            move = f"translate({_n(shape.x)}px,{_n(shape.y)}px) scale({shape.scale:.4g})"
            if shape.origin:
                x, y = map(_n, shape.origin)
                text += " data-arrives"
                move += f";--from:translate({x}px,{y}px) scale({shape.scale:.4g})"
            text += f' style="transform:{move}"'
    elif isinstance(shape, Label) and shape.size:
        text += f' style="font-size:{_n(shape.size)}px"'
    return text


def _for_file(shape: Shape) -> str:
    style = resolved(shape.role)
    if isinstance(shape, Label) and shape.size:
        style = style._replace(size=shape.size)
    declared = _declarations(style, lambda name: COLOURS[name][0])
    if shape.tint:
        declared["color"] = COLOURS[shape.tint][0]
    if isinstance(shape, Group) and (shape.x or shape.y or shape.scale != 1):
        declared["transform"] = f"translate({_n(shape.x)} {_n(shape.y)}) scale({shape.scale:.4g})"
    return "".join(f' {name}="{value}"' for name, value in declared.items())


def _element(shape: Shape, page: bool) -> str:
    if not page and not shape.printed:
        return ""
    common = _for_page(shape) if page else _for_file(shape)
    if shape.strength is not None:
        common += f' fill-opacity="{shape.strength:.3f}"'
    if isinstance(shape, Group):
        return f"<g{common}>{''.join([_element(part, page) for part in shape.shapes])}</g>"
    if isinstance(shape, Path):
        return f'<path{common} d="{_path_data(shape)}"/>'
    if isinstance(shape, Box):
        size = f'width="{_n(shape.width)}" height="{_n(shape.height)}" rx="{_n(shape.radius)}"'
        return f'<rect{common} x="{_n(shape.x)}" y="{_n(shape.y)}" {size}/>'
    if isinstance(shape, Disc):
        return f'<circle{common} cx="{_n(shape.x)}" cy="{_n(shape.y)}" r="{_n(shape.radius)}"/>'
    if isinstance(shape, Label):
        body = escape(shape.text) if shape.literal else _spans(shape.text)
        return f'<text{common} x="{_n(shape.x)}" y="{_n(shape.y)}" dy=".33em">{body}</text>'
    raise TypeError(f"{type(shape).__name__} has no SVG form")


def _view_box(scene: Scene) -> str:
    return " ".join(map(_n, (scene.left, scene.top, scene.width, scene.height)))


def _svg(scene: Scene, attributes: str, body: str) -> str:
    return (
        f'<svg {attributes} viewBox="{_view_box(scene)}" text-anchor="middle" '
        'stroke-linecap="round" stroke-linejoin="round" '
        f'aria-label="{escape(scene.description)}">{body}</svg>'
    )


def _arrangement(scene: Scene) -> str:
    """The width and height of a scene of parts, and then the place of each."""
    places = [(part.x, part.y) for part in scene.shapes if isinstance(part, Group)]
    return ",".join(f"{_n(x)} {_n(y)}" for x, y in [(scene.width, scene.height), *places])


def page_svg(scene: Scene) -> str:
    """The scene with its hotspots, to be styled by :func:`stylesheet`."""
    body = "".join([_element(shape, True) for shape in scene.shapes])
    role = "group" if "tabindex" in body else "img"
    size = f"--across:{scene.width:.2f};--down:{scene.height:.2f}"
    attributes = f'class="scene" role="{role}" style="{size}"'
    if scene.stacked:
        attributes += f' data-arrangements="{_arrangement(scene)};{_arrangement(scene.stacked)}"'
        if parts := scene.parts:
            attributes += (
                f' data-parts="{escape(",".join(parts.names))}" data-main-part="{parts.main}"'
                f' data-part-boxes="{",".join(map(_view_box, parts.scenes))}"'
            )
    return _svg(scene, attributes, body)


def file_svg(scene: Scene) -> str:
    """The scene as a picture that needs no stylesheet, on white."""
    ground = Box(scene.left, scene.top, scene.width, scene.height, role="solid", tint="card")
    attributes = (
        f'xmlns="http://www.w3.org/2000/svg" role="img" font-family="{_FONTS}" '
        f'width="{_n(scene.width)}" height="{_n(scene.height)}"'
    )
    body = "".join([_element(shape, False) for shape in (ground, *scene.shapes)])
    return _svg(scene, attributes, body)
