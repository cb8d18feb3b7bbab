/* The columns that Sessile knows, and the distance that each gives. A new column is one line of the table. */
#ifndef SESSILE_CORE_TABLE_COLUMNS_H
#define SESSILE_CORE_TABLE_COLUMNS_H

#include <stdbool.h>

/* What a distance divides |A - B| by. */
typedef enum {
    SESSILE_SCALE_NONE,
    SESSILE_SCALE_REFERENCE,     /* B at that time */
    SESSILE_SCALE_LAST_REFERENCE /* B's last value */
} SessileScale;

/* ROW(constant, name, other names, is a length, distance, its scale). The other names are in lower case,
 * without spaces or punctuation, each between bars. */
// clang-format off
#define SESSILE_COLUMNS(ROW) \
    ROW(OTHER, "", "", false, NULL, NONE) \
    ROW(TIME, "t", "|t|time|times|tstar|simtime|simulationtime|physicaltime|flowtime|", false, NULL, NONE) \
    ROW(STEP, "step", "|step|steps|timestep|timesteps|nstep|istep|it|iter|iteration|", false, NULL, NONE) \
    ROW(HEIGHT, "height", "|h|height|hstar|dropheight|dropletheight|", true, "height_error", REFERENCE) \
    ROW(TOP, "top", "|top|ztop|zmax|", true, NULL, NONE) \
    ROW(BOTTOM, "bottom", "|bottom|zbottom|zmin|", true, NULL, NONE) \
    ROW(MAX_RADIUS, "max_radius", "|maxradius|rmax|", true, NULL, NONE) \
    ROW(R, "r", "|r|radius|radial|", true, NULL, NONE) \
    ROW(Z, "z", "|z|axial|points2|pointsz|zcoordinate|coordinatez|", true, NULL, NONE) \
    ROW(X, "x", "|x|points0|pointsx|xcoordinate|coordinatex|", true, NULL, NONE) \
    ROW(Y, "y", "|y|points1|pointsy|ycoordinate|coordinatey|", true, NULL, NONE) \
    ROW(DEFORMATION, "deformation", "|d|deformation|deformationparameter|taylordeformation|", false, "deformation_error", LAST_REFERENCE) \
    ROW(ANGLE, "angle", "|angle|", false, NULL, NONE) \
    ROW(VOLUME, "volume", "|volume|vol|", false, NULL, NONE) \
    ROW(CENTROID, "centroid", "|centroid|centroidz|", true, "centroid_error", NONE) \
    ROW(CONTACT_RADIUS, "contact_radius", "|contactradius|wettedradius|baseradius|", true, "contact_radius_error", NONE) \
    ROW(CENTROID_X, "centroid_x", "|centroidx|", true, "centroid_x_error", NONE) \
    ROW(FRONT, "front", "|front|", true, "front_error", NONE) \
    ROW(REAR, "rear", "|rear|", true, "rear_error", NONE) \
    ROW(WIDTH, "width", "|width|", true, "width_error", NONE)
// clang-format on

#define SESSILE_COLUMN_CONSTANT(constant, ...) SESSILE_COLUMN_##constant,
typedef enum {
    SESSILE_COLUMNS(SESSILE_COLUMN_CONSTANT) SESSILE_COLUMN_COUNT
} SessileColumnKind;

typedef struct {
    const char *name; /* in series.csv and profiles.csv */
    const char *aliases;
    const char *distance; /* the largest |A - B| over time, such as "height_error"; or NULL */
    SessileScale scale;
    bool is_length;
} SessileKnownColumn;

extern const SessileKnownColumn sessile_columns[SESSILE_COLUMN_COUNT];

#endif
