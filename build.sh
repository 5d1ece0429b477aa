#!/usr/bin/env bash
# Builds the wasm modules, the package's generated files and the site.
set -euo pipefail
cd "$(dirname "$0")"

node scripts/install-packages.js
scripts/build-wasm.sh
node scripts/package/types.js
node scripts/package/build.js
node scripts/site/build.js
