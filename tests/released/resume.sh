#!/bin/sh
# Usage: resume.sh SESSILE SOLVER
# A stored result opens, counts as finished, and continues as the release that made it would have.
set -eux
sessile=$1 solver=$2
stored=$(cd "$(dirname "$0")/format1" && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# The case as the user wrote it leaves tau to the solver; the folder's own has it filled in.
for case in "$stored/case.ini" "$stored/$solver/case.ini"; do
    rm -rf run
    cp -R "$stored/$solver" run
    "$sessile" compare run "$stored/$solver" --max height_error=0 --max shape_max=1e-12
    "$sessile" run "$case" --solver "$solver" --out run --resume 2>&1 | grep "finished already"
    "$sessile" run "$case" --solver "$solver" --out run --resume --set time.end=2 2>&1 | grep "resuming from t = 1"
    head -n "$(wc -l <"$stored/$solver/series.csv")" run/series.csv | cmp - "$stored/$solver/series.csv"
    [ "$(awk -F, '{ print NF }' run/series.csv | sort -u | wc -l)" = 1 ]
    # Instruction sets round differently.
    "$sessile" compare run "$stored/$solver.until2.csv" --max height_error=1e-5
done
