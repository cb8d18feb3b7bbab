#!/bin/bash
# Usage: openfoam.sh PROGRAM
export sessile=$1 solver=openfoam
# shellcheck source=tests/external/adapter_checks.sh
source "$(dirname "$0")/adapter_checks.sh"

# interFoam does not converge on these cases, so the limits only tell a right setup from a wrong one. A drop that
# stayed as it began would be off by 25% and 50%.
"$sessile" run navier_stokes/slip_spread60 --solver openfoam --set external.resolution=12.8 --set time.end=10 --out spread
"$sessile" compare spread navier_stokes/slip_spread60 --until 10 --max height_error=4%
"$sessile" run navier_stokes/slip_puddle --solver openfoam --set external.resolution=12.8 --set time.end=5 --out puddle
"$sessile" compare puddle navier_stokes/slip_puddle --until 5 --max height_error=8%
