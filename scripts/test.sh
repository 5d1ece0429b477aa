#!/usr/bin/env bash
# Installs what is missing, builds, and runs every test and proof.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/require-tool.sh

require_tool git 'Install it with your package manager.' git
require_tool gcc 'Install it with your package manager.' gcc libc6-dev
require_tool clang 'Install it with your package manager.' clang
require_chromium
./build.sh

# shellcheck disable=SC2046 # test files have no spaces in their names
node --test --test-reporter=spec $(find tests -name '*.test.js' | sort)
npm run --silent prove
