"""After a version in ``lock.toml`` is changed, ``python -m schubert_viz.site.relock`` hashes it."""

import tempfile
from pathlib import Path

from .downloads import LOCK, digest, download, locked


def main() -> None:
    """Download every package of the lock, and write the lock again with the hashes found."""
    blocks = ["# What the site bundles. After a change, run: python -m schubert_viz.site.relock\n"]
    for package in locked().values():
        with tempfile.TemporaryDirectory() as folder:
            sha256 = digest(download(package, Path(folder)))
        blocks.append(
            f'["{package.name}"]\nclient = "{package.client}"\n'
            f'version = "{package.version}"\nsha256 = "{sha256}"\n'
        )
    LOCK.write_text("\n".join(blocks), "utf-8")


if __name__ == "__main__":
    main()
