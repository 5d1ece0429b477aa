#!/usr/bin/env bash
# Installs the provers if they are missing, and runs prove.js.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/require-tool.sh

require_tool gcc 'Frama-C uses its preprocessor.' gcc
require_tool frama-c 'See https://frama-c.com/html/get-frama-c.html' frama-c-base
require_tool why3 'See https://www.why3.org' why3
require_tool z3 'See https://github.com/Z3Prover/z3' z3
require_tool cvc4 'See https://cvc4.github.io' cvc4

exec node tests/proofs/prove.js "$@"
