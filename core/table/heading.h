/* What the name of a column means. */
#ifndef SESSILE_CORE_TABLE_HEADING_H
#define SESSILE_CORE_TABLE_HEADING_H

#include "core/result.h"
#include "core/table/split_line.h"

typedef enum {
    SESSILE_QUANTITY_OTHER,
    SESSILE_QUANTITY_TIME,
    SESSILE_QUANTITY_STEP,
    SESSILE_QUANTITY_HEIGHT,
    SESSILE_QUANTITY_TOP,
    SESSILE_QUANTITY_BOTTOM,
    SESSILE_QUANTITY_MAX_RADIUS,
    SESSILE_QUANTITY_R,
    SESSILE_QUANTITY_Z,
    SESSILE_QUANTITY_X,
    SESSILE_QUANTITY_Y,
    SESSILE_QUANTITY_DEFORMATION,
    SESSILE_QUANTITY_ANGLE,
    SESSILE_QUANTITY_VOLUME,
    SESSILE_QUANTITY_COUNT
} SessileQuantity;

typedef struct {
    char text[SESSILE_LABEL_SIZE]; /* as written; empty if the table has no header */
    SessileQuantity quantity;
    bool foreign_unit; /* it names a unit other than R0 and t_mu, as in "h (mm)" */
} SessileHeading;

SessileHeading sessile_heading_parse(SessileTextCell cell);

/* Whether the text, such as "[mm]" in a row below the names, is a unit other than R0 and t_mu. */
bool sessile_unit_is_foreign(SessileTextCell cell);

/* Its name in series.csv and profiles.csv. */
const char *sessile_quantity_name(SessileQuantity quantity);

#endif
