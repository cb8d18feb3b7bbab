/* Gathers the pictures of a drop, from one file or many, and makes them the profiles of a result. They are
 * read together because one picture may not show which coordinate is the axis. */
#ifndef SESSILE_COMPARE_IMPORT_PICTURES_H
#define SESSILE_COMPARE_IMPORT_PICTURES_H

#include <stdint.h>

#include "compare/foreign.h"
#include "compare/import/shapes/meridian.h"
#include "compare/import/shapes/plane.h"

typedef struct {
    double time;           /* in t_mu; NaN if the file has none */
    SessileProfile points; /* owned; in R0 */
    SessilePointOrder order;
    char *file;    /* owned */
    uint32_t line; /* where it starts in a table; or 0 */
    bool is_meshed;
    SessilePoint mesh_corners[2]; /* opposite ones, of the mesh whose field it is a contour of */
} SessilePicture;

/* One path on its way into a result. */
typedef struct {
    const SessileReadOptions *options;
    SessileResult *result;
    size_t count, capacity, point_count;
    SessilePicture *items; /* owned */
    SessilePlane plane;    /* that all pictures lie in */
    bool lone;             /* one picture, and no record of a run */
    bool is_sequence;      /* of files, each with one shape */
    char remark[256];      /* on how the last file was read; one note serves a whole series */
    size_t stray_facets;
} SessilePictures;

/* The coordinate that the options name, from 0 for x; or -1. */
int sessile_import_axis(const SessileReadOptions *options);

/* The height above the wall of a position on the axis; both are in R0. */
double sessile_import_height(const SessileReadOptions *options, double position);

/* Takes over the picture's points, after a failure too, and copies the file's name. */
bool sessile_pictures_add(SessilePictures *pictures, SessilePicture picture, const SessilePlane *plane,
                          const char *file, SessileError *error);

/* Makes the result's profiles, and for a sequence of files its series too. */
bool sessile_pictures_finish(SessilePictures *pictures, SessileError *error);

void sessile_pictures_free(SessilePictures *pictures);

#endif
