#include "core/table/columns.h"

#include <stddef.h>

#define ROW(constant, name, aliases, is_length, distance, scale)                                             \
    {name, aliases, distance, SESSILE_SCALE_##scale, is_length},

const SessileKnownColumn sessile_columns[SESSILE_COLUMN_COUNT] = {SESSILE_COLUMNS(ROW)};
