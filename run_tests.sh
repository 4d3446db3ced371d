#!/usr/bin/env bash
# Runs every check and test. Given arguments, runs only pytest with them.
set -euo pipefail
source "$(dirname "$0")/scripts/environment.sh"
cd "$root"

prepare test
"$bin/python" tests/chromium.py

if [ $# -eq 0 ]; then
  "$bin/ruff" check .
  "$bin/ruff" format --check .
  "$bin/mypy"
  "$bin/lint-imports" --no-logo
  set -- --numprocesses 2 --dist loadfile
fi
exec "$bin/python" -m pytest -q "$@"
