#!/bin/sh
# Fails if a folder includes a header that docs/architecture.md does not allow it.
set -eu
cd "$(dirname "$0")/.."
status=0
for folder in core iblb bem compare; do
    if grep -rnE '^#include "[a-z]+/' "$folder" | grep -vE ":#include \"(core|$folder)/"; then
        echo "$folder/ may include only its own headers and those of core/" >&2
        status=1
    fi
done
exit $status
