"""The code editor's modules, laid out so that a browser can import them with no bundler."""

import json
import re
from collections.abc import Mapping

from ..resources import STATIC
from .archives import Files, contents
from .downloads import Package

_OWN = ("@codemirror/", "@lezer/", "@marijn/", "crelt", "style-mod", "w3c-keyname")


def _file_name(package: str) -> str:
    return package.lstrip("@").replace("/", "-") + ".js"


def editor_files(packages: Mapping[str, Package]) -> Files:
    """One file for each of CodeMirror's packages, importing the others by their file names."""
    names = [name for name in packages if name.startswith(_OWN)]
    imports = re.compile(f"from ['\"]({'|'.join(map(re.escape, names))})['\"]")
    files = {"editor/editor.js": (STATIC / "boot" / "editor.js").read_bytes()}
    for name in names:
        members = contents(packages[name])
        about = json.loads(members["package.json"])
        source = members[(about.get("module") or about["exports"]["import"]).removeprefix("./")]
        linked = imports.sub(lambda match: f'from "./{_file_name(match[1])}"', source.decode())
        files[f"editor/{_file_name(name)}"] = linked.encode()
    return files
