#!/usr/bin/env bash
# Builds the site into ./site. With --serve, serves it too. Also takes --out DIR and --port N.
set -euo pipefail
source "$(dirname "$0")/scripts/environment.sh"

command=(build)
options=(--out "$root/site")
for argument in "$@"; do
  case $argument in
    --serve) command=(serve --build) ;;
    -h | --help) exec echo "Usage: $0 [--out DIR] [--serve [--port N]]" ;;
    *) options+=("$argument") ;;
  esac
done

prepare
exec "$bin/python" -m schubert_viz "${command[@]}" "${options[@]}"
