#!/bin/sh
# Sessile starts this in the run's folder, with the case in the environment.
set -eu
export LC_ALL=C WM_PROJECT_DIR="${WM_PROJECT_DIR:-/usr/share/openfoam}"
mkdir -p 0 constant system
awk -f "$SESSILE_ADAPTER/setup.awk" "$SESSILE_START_PROFILE" "$SESSILE_ADAPTER/case.txt"

# OpenFOAM refuses a path with a blank or a quote in it, so it gets the folder as an open file.
exec 3<.
cd /
blockMesh -case /dev/fd/3
interFoam -case /dev/fd/3 -postProcess -time 0
exec interFoam -case /dev/fd/3
