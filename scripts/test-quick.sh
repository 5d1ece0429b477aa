#!/usr/bin/env bash
# For use while editing: builds the package, and runs the tests that take moments.
# It leaves out the comparisons with peers, the long sweeps, the browsers and the proofs.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/test-steps.sh

announce 'Building the package'
node scripts/install-packages.js
if command -v emcc >/dev/null; then
  scripts/build-wasm.sh
else
  echo 'Emscripten is missing, so this tests the committed wasm.'
  node scripts/bundle-for-node.js
fi

slow='peers|hebcal|fuzz|native|core\.test|text/format'
files=$(cd tests && find "${API_AREAS[@]}" -name '*.test.js' | grep -Ev "$slow" | sort | sed 's|^|tests/|')
# shellcheck disable=SC2086 # test files have no spaces in their names
step 'Testing the API' run_tests $files
finish
