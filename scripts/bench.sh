#!/usr/bin/env bash
# Installs what is missing, and runs the benchmark.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/require-tool.sh

require_chromium
node scripts/install-packages.js
node tests/bench/run.js "$@"
