#!/usr/bin/env bash
# Proves the theorems and the core's contracts with Frama-C's WP, and fails on any open goal.
#
# Usage: prove.sh [FUNCTION...]
# With names, proves those functions alone, and takes the lemmas and other contracts as given.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/require-tool.sh

require_tool gcc 'Frama-C uses its preprocessor.' gcc
require_tool frama-c 'See https://frama-c.com/html/get-frama-c.html' frama-c-base
require_tool why3 'See https://www.why3.org' why3
require_tool z3 'See https://github.com/Z3Prover/z3' z3
require_tool cvc4 'See https://cvc4.github.io' cvc4

# No goal needs two seconds of an idle core. The limit is only there to end a hopeless search, so
# it is far above anything that a busy machine could cause.
seconds_per_goal=${LUACH_PROOF_SECONDS:-120}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
log=$scratch/log

fail() {
  echo "$1" >&2
  exit 1
}

export WHY3CONFIG=$scratch/why3.conf
why3 config detect >"$log" 2>&1 || fail "$(cat "$log")"
cp -r tests/proofs/tactics "$scratch" # WP rewrites the scripts that it replays

# Usage: run_wp FILE OPTION...
# Sets `proved` and `goals`. x86_32 has wasm32's integer and pointer sizes. The -warn options make
# goals of the wrap-arounds that C allows.
run_wp() {
  frama-c -machdep x86_32 -cpp-extra-args=-Icore \
    -warn-signed-downcast -warn-unsigned-downcast -warn-unsigned-overflow \
    -wp -wp-rte -wp-prover script,z3,cvc4 -wp-par "$(getconf _NPROCESSORS_ONLN)" \
    -wp-session "$scratch/tactics" -wp-cache none "$@" >"$log" 2>&1 || fail "$(cat "$log")"
  read -r proved goals < <(sed -n 's|^\[wp\] Proved goals: *\([0-9]*\) / |\1 |p' "$log") ||
    fail "$(cat "$log")"
}

require_every_goal() {
  [ "$proved" = "$goals" ] && [ "$goals" -gt 0 ] && return
  grep -v -e ' : Valid' -e '^\[rte' "$log" >&2
  fail "Proved only $proved of $goals goals"
}

# An assumption makes no goal, so the count cannot show one. The report has the contracts of
# functions with no body; axioms show only in the program as Frama-C read it.
require_nothing_assumed() {
  local assumed
  assumed=$(
    awk -F '\t' 'NR > 1 && $6 != "Valid"' "$scratch/report.csv" &&
      awk '/(^|[^a-z_])(axiom|admit)/' "$scratch/program.c"
  )
  [ -z "$assumed" ] || fail "Assumed, not proved:"$'\n'"$assumed"
}

require_falsehoods_open() (
  names=$(grep -o 'false_[a-z_]*' tests/proofs/falsehoods.h)
  run_wp tests/proofs/falsehoods.h -wp-timeout 5 -wp-prop "${names//$'\n'/,}"
  if [ "$proved" != 0 ] || [ "$goals" != "$(wc -l <<<"$names")" ]; then
    cat "$log" >&2
    fail 'Every claim in falsehoods.h must be tried, and stay open'
  fi
  echo "$goals false claims stay open"
)

if [ $# -gt 0 ]; then
  run_wp tests/proofs/program.h -wp-timeout "$seconds_per_goal" -wp-fct "$(tr ' ' , <<<"$*")"
  require_every_goal
else
  echo 'Proving the theorems and the contracts. This takes a few minutes.'
  run_wp tests/proofs/program.h -wp-timeout "$seconds_per_goal" \
    -then -report-csv "$scratch/report.csv" -print -ocode "$scratch/program.c"
  require_every_goal
  require_nothing_assumed
  require_falsehoods_open
fi
echo "Proved $proved of $goals goals in $SECONDS s"
