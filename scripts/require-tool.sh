#!/usr/bin/env bash
# Sourced by the other scripts: installs what they need and the machine lacks.

# Usage: install_for WHAT HOW_TO_GET_IT DEBIAN_PACKAGE...
install_for() {
  local what=$1 advice=$2 sudo=
  shift 2
  if ! command -v apt-get >/dev/null; then
    echo "Luach needs $what, which is missing. $advice" >&2
    exit 1
  fi
  echo "Luach needs $what, which is missing. Installing with apt: $*" >&2
  [ "$(id -u)" = 0 ] || sudo=sudo
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2
}

# Usage: require_tool COMMAND HOW_TO_GET_IT DEBIAN_PACKAGE...
require_tool() {
  command -v "$1" >/dev/null || install_for "$@"
}

# Looks where tests/support/chromium.js does.
require_chromium() {
  [ -n "${CHROMIUM:-}" ] || command -v chromium chromium-browser google-chrome chrome >/dev/null ||
    install_for Chromium 'Install it or Chrome, and set CHROMIUM to its path.' chromium
}

# All that the tests run, but for the provers, which prove.sh asks for.
require_test_tools() {
  local advice='Install it with your package manager.'
  require_tool git "$advice" git
  require_tool gcc "$advice" gcc libc6-dev
  require_tool g++ "$advice" g++
  require_tool clang "$advice" clang
  require_tool make "$advice" make
  require_tool cmake "$advice" cmake
  require_tool pkg-config "$advice" pkg-config
  require_tool avr-gcc "$advice" gcc-avr avr-libc
  require_tool simavr "$advice" simavr
  require_chromium
  [ -n "${FIREFOX:-}" ] || command -v firefox-esr firefox >/dev/null ||
    install_for Firefox 'Install it, and set FIREFOX to its path.' firefox-esr
  require_tool WebKitWebDriver 'It comes with WebKitGTK, on Linux.' webkit2gtk-driver
  require_tool Xvfb "$advice" xvfb
  require_tool pdftotext "$advice" poppler-utils
}
