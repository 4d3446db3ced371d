"""Building the site: a plain folder that any static host can serve."""

import hashlib
import json
import shutil
import tempfile
from collections.abc import Callable, Mapping
from pathlib import Path

from . import archives
from .archives import Files, contents, matching
from .cache import compressed
from .deferring import PANEL_FOLDER
from .downloads import Package, fetch, is_cached, locked
from .editor import editor_modules
from .errors import BuildError
from .first_screens import FILES, screen_files
from .font_subsets import site_fonts
from .manifest import entry
from .notices import notices
from .packs import python_packs
from .page import index_page, install_files
from .scripts import bundled

Report = Callable[[str], None]

#: The file by which a folder is known to be a built site, which a new build may replace.
MARKER = "schubert-viz.json"
_SCRIPTS = {
    "es-module-shims.js": ("es-module-shims", "dist/es-module-shims.js"),
    "bokeh.min.js": ("bokeh", "bokeh/server/static/js/bokeh.min.js"),
    "bokeh-widgets.min.js": ("bokeh", "bokeh/server/static/js/bokeh-widgets.min.js"),
    "bokeh-tables.min.js": ("bokeh", "bokeh/server/static/js/bokeh-tables.min.js"),
    "panel.min.js": ("panel", "panel/dist/panel.min.js"),
}


def _fetch_all(packages: Mapping[str, Package], report: Report) -> None:
    missing = [package for package in packages.values() if not is_cached(package)]
    report(f"Downloads: {len(packages) - len(missing)} of {len(packages)} are in the cache.")
    for number, package in enumerate(missing, 1):
        report(f"  [{number}/{len(missing)}] fetching {package.name} {package.version}")
        fetch(package)


def _assets(packages: Mapping[str, Package], report: Report) -> Files:
    pyodide = contents(packages["pyodide"], matching("pyodide.mjs", "pyodide.asm.*"))
    files = {"pyodide.js": pyodide["pyodide.mjs"]} | python_packs(packages, report)
    report("Drawing the first screens…")
    files |= screen_files() | site_fonts(packages)
    for name in ("worker.js", "errand.js", "snapshot.js"):
        files[name] = bundled(name).encode()
    styles = matching(
        "panel/dist/css/loading.css",
        "panel/dist/css/listpanel.css",
        "panel/dist/bundled/theme/*.css",
    )
    for name, data in contents(packages["panel"], styles).items():
        files[PANEL_FOLDER + name.removeprefix("panel/dist")] = data
    large = {
        "pyodide.asm.wasm": pyodide["pyodide.asm.wasm"],
        "pyodide.asm.js": pyodide["pyodide.asm.mjs"],
        "editor.json": json.dumps(editor_modules(packages)).encode(),
    }
    for name, (package, member) in _SCRIPTS.items():
        large[name] = contents(packages[package], matching(member))[member]
    served = {_served_name(name): data for name, data in files.items()}
    return served | {f"{name}.bin": compressed(data) for name, data in large.items()}


def _served_name(name: str) -> str:
    """A name with an ending that every host serves: a script, a stylesheet or plain bytes."""
    return name if name.endswith((".js", ".css")) else name + ".bin"


def _short_hash(files: Files) -> str:
    return hashlib.sha256(archives.zipped(files)).hexdigest()[:12]


def site_files(report: Report) -> Files:
    """Every file of the site. What the app loads is in a folder named after its contents."""
    packages = locked()
    _fetch_all(packages, report)
    assets = _assets(packages, report)
    folder = f"./assets-{_short_hash(assets)}/"
    extras = install_files() | {"NOTICES.txt": notices(packages.values()).encode()}
    entries = {name: entry(name, data) for name, data in assets.items()}
    lock = contents(packages["pyodide"], matching("pyodide-lock.json"))["pyodide-lock.json"]

    def stamped(release: str) -> Files:
        manifest = {
            "release": release,
            "folder": folder,
            "scripts": [f"{name}.bin" for name in _SCRIPTS],
            "screens": FILES,
            "files": entries,
            "target": archives.SITE_PACKAGES,
            "lock": {"info": json.loads(lock)["info"], "packages": {}},
        }
        saved = {
            "release": release,
            "files": {folder + name: about for name, about in entries.items()},
            "extras": {name: entry(name, data) for name, data in extras.items()},
        }
        worker = bundled("sw.js").replace('JSON.parse("$contents")', json.dumps(saved))
        return {
            "index.html": index_page(manifest, lambda name: folder + _served_name(name)),
            "sw.js": worker.encode(),
            MARKER: json.dumps({"release": release}).encode(),
        }

    release = _short_hash(stamped(""))
    return {folder + name: data for name, data in assets.items()} | extras | stamped(release)


def _check_target(out: Path) -> None:
    if out.exists() and not out.is_dir():
        raise BuildError(f"{out} is a file. Name a folder for the site.")
    if out.is_dir() and any(out.iterdir()) and not (out / MARKER).is_file():
        raise BuildError(f"{out} holds other files than a built site. Name an empty or new folder.")


def _install(files: Files, out: Path) -> None:
    """Write the new site beside the old, and only then switch the page over to it."""
    out.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=out, prefix=".building-") as name:
        stage = Path(name)
        for file, data in files.items():
            (stage / file).parent.mkdir(parents=True, exist_ok=True)
            (stage / file).write_bytes(data)
        new = sorted(stage.iterdir(), key=lambda path: path.is_file())
        for path in new:
            if path.is_dir() and (out / path.name).exists():
                (out / path.name).rename(stage / "replaced")
            path.replace(out / path.name)
    for old in out.glob("assets-*"):
        if old.name not in {path.name for path in new}:
            shutil.rmtree(old)


def build(out: Path, report: Report = print) -> None:
    """Build the site into ``out``. A build that fails leaves the site that was there."""
    _check_target(out)
    try:
        files = site_files(report)
        _install(files, out)
    except OSError as error:
        raise BuildError(f"{error}. Check the free space and permissions there.") from error
    report(f"Built the site in {out} ({sum(map(len, files.values())) / 1e6:.1f} MB).")
