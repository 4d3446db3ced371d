#!/usr/bin/env bash
# Runs the checks and tests. Given arguments, runs only pytest with them.
# With --slow first, runs instead the tests marked slow. With --peers first, runs instead the tests
# against other people's programs.
set -euo pipefail
source "$(dirname "$0")/scripts/environment.sh"
cd "$root"

parallel=(--numprocesses 2 --dist loadfile --no-loadscope-reorder) # Browsers go first.
prepare test
if [ "${1:-}" = --peers ]; then
  shift
  "$bin/python" tests/programs.py chromium nginx apache M2 pdflatex sage
  set -- tests/peers "$@"
elif [ "${1:-}" = --slow ]; then
  shift
  "$bin/python" tests/programs.py
  set -- -m slow "${parallel[@]}" "$@"
elif [ $# -gt 0 ]; then
  "$bin/python" tests/programs.py
else
  # Meanwhile, on the other core: the browsers, and a build whose cache the tests will all use.
  scratch=$(mktemp -d)
  trap 'wait; rm -rf "$scratch"' EXIT
  "$bin/python" tests/programs.py &
  installing=$!
  "$bin/schubert-viz" build --out "$scratch" >/dev/null &
  building=$!
  "$bin/ruff" check .
  "$bin/ruff" format --check .
  "$bin/mypy"
  "$bin/lint-imports" --no-logo
  check_scripts
  wait "$installing"
  wait "$building"
  rm -rf "$scratch"
  set -- -m "not slow" "${parallel[@]}"
fi
exec "$bin/python" -m pytest -q "$@"
