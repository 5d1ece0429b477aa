#!/usr/bin/env bash
# Sourced by the test scripts: says what is being done, and at the end what failed.

# The folders of tests/ that test the package's API.
# shellcheck disable=SC2034
API_AREAS=(dates text observances sun events synagogue)
failures=()

announce() { printf '\n==> [%d:%02d] %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$1"; }

# Usage: step TITLE COMMAND...
step() {
  announce "$1"
  "${@:2}" || failures+=("$1")
}

# Usage: run_tests [OPTION...] FILE...
run_tests() {
  node --test --test-reporter=spec --test-concurrency="$(getconf _NPROCESSORS_ONLN)" "$@"
}

# Usage: test_area FOLDER
test_area() {
  local files
  files=$(find "tests/$1" -name '*.test.js' | sort)
  # shellcheck disable=SC2086 # test files have no spaces in their names
  [ -z "$files" ] || step "Testing $1" run_tests $files
}

finish() {
  if [ ${#failures[@]} = 0 ]; then
    announce 'All passed'
  else
    announce 'These failed; their output is above'
    printf '    %s\n' "${failures[@]}"
    exit 1
  fi
}
