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
ls coarse/series.csv coarse/profiles.csv coarse/case.ini coarse.svg my-report/index.html my-report/*.xml
status=0
sessile compare coarse basilisk/spread45_wide --max height_error=1% || status=$?
[[ $status == 1 ]]
