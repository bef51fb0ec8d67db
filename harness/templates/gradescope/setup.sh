#!/bin/bash
# Gradescope runs this once, as root, to build the autograder's image.
set -euo pipefail
root="${AUTOGRADER_ROOT:-/autograder}"
cd "$root/source"

# Students' programs run as other users, and must be able to read the toolchain.
umask 022
export DEBIAN_FRONTEND=noninteractive
apt-get update
xargs apt-get install --yes --no-install-recommends < packages.txt
bash -e staff-setup.sh

# The environment holds the reference, so it is private and is never put on PATH.
python3 -m venv "$root/venv"
"$root/venv/bin/python" -m pip install --no-cache-dir ./lampgrade-*.whl

# Without Landlock, only permissions hide anything. The root also holds the results of earlier submissions.
mkdir -p "$root/submission" "$root/results"
chmod 700 "$root" "$root/source" "$root/submission" "$root/results" "$root/venv"

"$root/venv/bin/python" -I -m lampgrade.harness.gradescope.autograder check "$root"
