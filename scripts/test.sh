#!/usr/bin/env bash
# Installs what is missing, builds, and runs every test and proof.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/require-tool.sh
source scripts/test-steps.sh

announce 'Looking for the tools'
require_test_tools
announce 'Building'
./build.sh

for area in "${API_AREAS[@]}"; do test_area "$area"; done
for folder in tests/*/; do
  area=$(basename "$folder")
  [[ " ${API_AREAS[*]} " == *" $area "* ]] || test_area "$area"
done
# This export condition gives the tests' `import 'luach-wasm'` the plain build.
for area in "${API_AREAS[@]}"; do
  step "Testing $area without WebAssembly" run_tests --conditions=workerd "tests/$area"/*.test.js
done
step 'Proving the theorems and the C' npm run --silent prove
finish
