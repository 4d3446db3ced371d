"""Finds Chromium for the browser tests. Run as a script, it installs one if there is none."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable")
FLAGS = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
]


def find(playwright):
    if chosen := os.environ.get("CHROMIUM"):
        return chosen
    own = playwright.chromium.executable_path
    return next(filter(None, map(shutil.which, NAMES)), own if Path(own).exists() else None)


def launch(playwright):
    path = find(playwright)
    if not path:
        raise RuntimeError("No Chromium was found. ./run_tests.sh installs one; or set CHROMIUM.")
    return playwright.chromium.launch(executable_path=path, args=FLAGS)


def installers():
    if shutil.which("apt-get") and os.geteuid() == 0:
        yield "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium"
    yield f'"{sys.executable}" -m playwright install chromium'


def main():
    with sync_playwright() as playwright:
        for command in installers():
            if not find(playwright):
                print(f"Installing Chromium: {command}", flush=True)
                subprocess.run(command, shell=True, check=False, stdout=subprocess.DEVNULL)
        if not find(playwright):
            sys.exit(
                "Could not install Chromium. Install it yourself, or set CHROMIUM to its path."
            )


if __name__ == "__main__":
    main()
