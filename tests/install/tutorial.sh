#!/bin/bash
# Usage: tutorial.sh PROGRAM TUTORIAL
# Runs the tutorial's sh blocks in an empty folder, then checks what its text promises.
set -eu
PATH=$(dirname "$1"):$PATH
commands=$(awk '/^```/ { inside = $0 == "```sh"; next } inside' "$2")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

bash -eux -o pipefail -c "$commands"

set -x
ls drop/series.csv drop/profiles.csv drop/case.ini drop.png my-report/index.html my-report/*.xml
status=0
sessile compare retracting navier_stokes/spread45_wide --until 20 --max height_error=1% || status=$?
[[ $status == 1 ]]
