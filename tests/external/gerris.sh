#!/bin/bash
# Usage: gerris.sh PROGRAM
# The adapter's accuracy is a matter for cases/gates/gerris.ini.
export sessile=$1 solver=gerris
# shellcheck source=tests/external/adapter_checks.sh
source "$(dirname "$0")/adapter_checks.sh"
