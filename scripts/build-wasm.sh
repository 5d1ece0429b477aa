#!/usr/bin/env bash
# Compiles each wasm/NAME.c with the core into wasm/generated/.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/require-tool.sh
require_tool emcc 'See https://emscripten.org/docs/getting_started/downloads.html' emscripten

node scripts/wasm/build.js
# It holds the modules, so it changes with them.
node scripts/bundle-for-node.js
