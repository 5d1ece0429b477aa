#!/usr/bin/env bash
# Rewrites every file as the formatters want it.
set -euo pipefail
cd "$(dirname "$0")/.."

git ls-files -z --cached --others --exclude-standard '*.c' '*.h' | xargs -0 clang-format -i
npx prettier --write --log-level warn .
