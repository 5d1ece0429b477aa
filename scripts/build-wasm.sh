#!/usr/bin/env bash
# Compiles each wasm/NAME.c with the core into wasm/generated/NAME.js.
set -euo pipefail
export LC_ALL=C # the order of the source files decides the bytes
cd "$(dirname "$0")/.."
source scripts/require-tool.sh
require_tool emcc 'See https://emscripten.org/docs/getting_started/downloads.html' emscripten

root=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
# -Os alone would forbid all inlining, even in the hot exports.
flags=(-std=c11 -Wall -Wextra -Wconversion -Werror -Os -flto -sINLINING_LIMIT=0)

(cd "$scratch" && emcc "${flags[@]}" -c "$root"/core/*.c)

for source in wasm/*.c; do
  name=$(basename "$source" .c)
  emcc "${flags[@]}" --no-entry -sSTANDALONE_WASM -sINITIAL_MEMORY=65536 -sTOTAL_STACK=8192 \
    "$source" "$scratch"/*.o -o "$scratch/$name.wasm"
  node scripts/inline-wasm.js "$scratch/$name.wasm" "wasm/generated/$name.js"
done

# It holds the modules, so it changes with them.
node scripts/bundle-for-node.js
