#!/usr/bin/env bash
# Installs Slipmark into an environment of its own. Gradescope's harness needs the system's python3 left as it is.
set -euo pipefail
root="${AUTOGRADER_ROOT:-/autograder}"

make_environment() {
  for python in python3 python3.13 python3.12 python3.11; do
    if "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null &&
      "$python" -m venv --clear "$root/slipmark-venv" >/dev/null 2>&1; then
      return 0
    fi
  done
  return 1
}

if ! make_environment; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update
  # Ubuntu 22.04 has Python 3.11 as a package beside its own 3.10. Later releases lack only venv.
  apt-get install -y python3.11 python3.11-venv || apt-get install -y python3-venv
  make_environment || { echo "Slipmark needs Python 3.11 or later: choose a newer base image." >&2; exit 1; }
fi
"$root/slipmark-venv/bin/python" -m pip install --quiet "$root"/source/slipmark-*.whl
