#include "compare/import/pictures.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/table/table.h"

int sessile_import_axis(const SessileReadOptions *options) {
    return options->axis != NULL ? tolower((unsigned char)options->axis[strlen(options->axis) - 1]) - 'x'
                                 : -1;
}

double sessile_import_height(const SessileReadOptions *options, double position) {
    const double wall = options->wall.value / (isnan(options->length_unit) ? 1.0 : options->length_unit);
    return options->axis != NULL && options->axis[0] == '-' ? wall - position : position - wall;
}

static bool check_addition(const SessilePictures *pictures, const SessilePicture *picture,
                           const SessilePlane *plane, SessileError *error) {
    if (!plane->oriented && pictures->options->wall.value != 0.0) {
        return SESSILE_REFUSE(error, "--wall needs --axis, to say on which coordinate the wall lies");
    }
    const SessilePlane *first = &pictures->plane;
    if (pictures->count > 0 &&
        (plane->r != first->r || plane->z != first->z || plane->oriented != first->oriented)) {
        return SESSILE_REFUSE(error, "its points lie in another plane than those of %s",
                              pictures->items[0].file);
    }
    return pictures->point_count + picture->points.count <= SESSILE_MAX_CELLS / 2 ||
           SESSILE_REFUSE(error, "the shapes have more than the limit of %d points in all",
                          SESSILE_MAX_CELLS / 2);
}

bool sessile_pictures_add(SessilePictures *pictures, SessilePicture picture, const SessilePlane *plane,
                          const char *file, SessileError *error) {
    SessilePicture *items = NULL;
    if (check_addition(pictures, &picture, plane, error)) {
        items =
            sessile_reserve(pictures->items, &pictures->capacity, pictures->count + 1, sizeof *items, error);
    }
    if (items == NULL) {
        sessile_profile_free(&picture.points);
        return false;
    }
    for (size_t i = 0; i < picture.points.count + 2; i++) {
        SessilePoint *point = i < 2 ? &picture.mesh_corners[i] : &picture.points.points[i - 2];
        point->z = sessile_import_height(pictures->options, point->z);
    }
    if (plane->kind != SESSILE_PLANE_FLAT) {
        picture.order =
            plane->kind == SESSILE_PLANE_REVOLVED ? SESSILE_POINTS_SCATTERED : SESSILE_POINTS_UNORDERED;
    }
    picture.file = strdup(file);
    pictures->items = items;
    pictures->plane = *plane;
    pictures->point_count += picture.points.count;
    items[pictures->count++] = picture;
    return picture.file != NULL || SESSILE_FAIL(error, "out of memory");
}

void sessile_pictures_free(SessilePictures *pictures) {
    for (size_t i = 0; i < pictures->count; i++) {
        sessile_profile_free(&pictures->items[i].points);
        free(pictures->items[i].file);
    }
    free(pictures->items);
    *pictures = (SessilePictures){0};
}
