"""Changes to the site's copies of Panel, Bokeh and Jinja, so that they do less when imported.

They define hundreds of classes and compile a score of templates, and the app needs few of those.
Each is now made when it is first asked for. Panel is also told where the site keeps its styles.
"""

import ast
import re

from .archives import Files
from .errors import BuildError

#: Their ``__init__`` files only gather names.
_PACKAGES = (
    "panel", "panel/layout", "panel/models", "panel/pane", "panel/theme", "panel/widgets",
    "bokeh/models", "bokeh/models/ui", "bokeh/models/widgets",
)  # fmt: skip
#: Work for what no page does: show a model's signature, read YAML, cache a mock, or show a dark
#: indicator.
_CUTS = (
    ("bokeh/model/model.py", b"[x[0] for x in cls.parameters()]", b"[]"),
    ("bokeh/settings.py", b"import yaml", b""),
    ("bokeh/themes/theme.py", b"import yaml", b""),
    ("panel/io/cache.py", b"import unittest.mock", b""),
    ("panel/io/cache.py", b"unittest.mock.Mock :", b"'a mock':"),
    ("panel/theme/native.py", b"from ..widgets.indicators import Number", b"class Number: pass"),
)
#: The folder of Panel's stylesheets, among the site's assets. Panel's own choice is ``1.2.3/dist``,
#: and usual .gitignore files drop both of those names: TeX's the first, and Python's the second.
PANEL_FOLDER = "panel"
_MOVED_STYLES = (
    "panel/io/resources.py",
    b'CDN_DIST = f"{CDN_URL}dist/"',
    f'CDN_DIST = CDN_ROOT + "{PANEL_FOLDER}/"'.encode(),
)
_ALL = re.compile(r"^__all__ = \(([^)]*)\)", re.MULTILINE)
_LOOK_UP = """
def __getattr__(name):
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from importlib import import_module
    module, own = _HOMES[name]
    found = import_module(module, __name__)
    globals()[name] = getattr(found, own) if own else found
    return globals()[name]
"""
_TEMPLATES = b"""
class _Later(Template):
    def __getattr__(self, name):
        if "_asked" not in vars(self):
            raise AttributeError(name)
        vars(self).update(vars(_get_template(*vars(self).pop("_asked"))))
        return getattr(self, name)

def _get_later(environment, name, parent=None, globals=None):
    template = object.__new__(_Later)
    template._asked = environment, name, parent, globals
    return template

_get_template, Environment.get_template = Environment.get_template, _get_later
"""


def _homes(files: Files, folder: str, statement: ast.stmt) -> dict[str, tuple[str, str]]:
    """For each name that a statement takes from the package's own modules: where, and as what."""
    if not isinstance(statement, ast.ImportFrom) or not statement.level:
        return {}
    module = "." * statement.level + (statement.module or "")
    if statement.module is None:
        return {name.asname or name.name: (module + name.name, "") for name in statement.names}
    if statement.names[0].name == "*":
        return {name: (module, name) for name in _public(files, f"{folder}/{statement.module}")}
    return {name.asname or name.name: (module, name.name) for name in statement.names}


def _public(files: Files, path: str) -> list[str]:
    """What ``import *`` takes from a module, or from a package that only gathers names."""
    if f"{path}.py" not in files:
        body = ast.parse(files[f"{path}/__init__.py"]).body
        return [n for line in body for n, (_, own) in _homes(files, path, line).items() if own]
    listed = _ALL.search(files[f"{path}.py"].decode())  # Its syntax may be newer than our Python's.
    return re.findall(r"['\"](\w+)['\"]", listed[1]) if listed else []


def deferred(files: Files) -> Files:
    """``files``, with those changes."""
    changed = {}
    for folder in _PACKAGES:
        homes: dict[str, tuple[str, str]] = {}
        for line in ast.parse(files[f"{folder}/__init__.py"]).body:
            homes |= _homes(files, folder, line)
        changed[f"{folder}/__init__.py"] = f"_HOMES = {homes!r}\n{_LOOK_UP}".encode()
    # Panel's modules import one another in a ring, which can be entered only here.
    changed["panel/__init__.py"] += b"from . import reactive\n"
    changed["bokeh/models/common/__init__.py"] = b""  # The packs have no namespace packages.
    changed["jinja2/__init__.py"] = files["jinja2/__init__.py"] + _TEMPLATES
    for path, old, new in (*_CUTS, _MOVED_STYLES):
        source = changed.get(path, files[path])
        if source.count(old) != 1:
            raise BuildError(f"{path} has changed. Mend its line in site/deferring.py.")
        changed[path] = source.replace(old, new)
    return files | changed
