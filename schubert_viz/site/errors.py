"""How the build reports a failure."""

import subprocess
from collections.abc import Mapping, Sequence
from pathlib import Path


class BuildError(Exception):
    """The site could not be built or served. The message says what to do."""


def run(
    command: Sequence[str | Path], failure: str, environment: Mapping[str, str] | None = None
) -> None:
    """Run a tool quietly. If it fails, raise ``failure`` with the end of what it printed."""
    try:
        result = subprocess.run(
            command, capture_output=True, text=True, errors="replace", env=environment, check=False
        )
    except OSError as error:
        raise BuildError(f"{failure}\n  {error}") from error
    if result.returncode:
        lines = (result.stdout + result.stderr).strip().splitlines()[-6:]
        raise BuildError("\n  ".join([failure, *(line[:300] for line in lines)]))
