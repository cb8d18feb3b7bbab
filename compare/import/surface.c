/* Finds the interface in a mesh: the mesh itself, or a contour of one of its fields. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "compare/import/stages.h"
#include "compare/import/vtk/contour.h"
#include "core/buffer.h"

typedef struct {
    double low, high;
    bool is_fraction; /* most values are near 0 or 1, and both occur */
} Range;

static Range range_of(const SessileVtkField *field) {
    Range range = {INFINITY, -INFINITY, false};
    size_t pure = 0;
    for (size_t i = 0; i < field->numbers.count; i++) {
        const double value = field->numbers.values[i];
        range.low = fmin(range.low, value);
        range.high = fmax(range.high, value);
        pure += fabs(value) < 0.05 || fabs(value - 1.0) < 0.05;
    }
    range.is_fraction =
        fabs(range.low) < 0.25 && fabs(range.high - 1.0) < 0.25 && 2 * pure > field->numbers.count;
    return range;
}

static const SessileVtkField *refuse_field(const SessileVtkMesh *mesh, const char *cause,
                                           SessileError *error) {
    SessileBuffer names = {0};
    for (size_t i = 0; i < mesh->field_count; i++) {
        char quoted[sizeof mesh->fields[i].name + 2];
        snprintf(quoted, sizeof quoted, "'%s'", mesh->fields[i].name);
        if (strstr(sessile_buffer_text(&names), quoted) == NULL) {
            sessile_buffer_format(&names, "%s%s", i > 0 ? ", " : "", quoted);
        }
    }
    sessile_error_set(error, SESSILE_BAD_INPUT,
                      "%s; name the volume fraction with --field. The scalar fields are: %s", cause,
                      mesh->field_count > 0 ? sessile_buffer_text(&names) : "none");
    sessile_buffer_free(&names);
    return NULL;
}

/* Whole numbers are masks or ranks. Where the cells and the points both have the field, the solver's own
 * values are those of the cells. */
static const SessileVtkField *choose_field(const SessileVtkMesh *mesh, const char *name,
                                           SessileError *error) {
    const SessileVtkField *chosen = NULL;
    for (size_t i = 0; i < mesh->field_count; i++) {
        const SessileVtkField *field = &mesh->fields[i];
        if (name != NULL ? strcmp(field->name, name) != 0
                         : field->is_integer || !range_of(field).is_fraction) {
            continue;
        }
        if (chosen != NULL && strcmp(chosen->name, field->name) != 0) {
            return refuse_field(mesh, "several fields run from 0 to 1", error);
        }
        if (chosen == NULL || field->place == SESSILE_VTK_ON_CELLS) {
            chosen = field;
        }
    }
    if (chosen == NULL) {
        return refuse_field(
            mesh, name != NULL ? "no field has the name that was given" : "no field runs from 0 to 1", error);
    }
    return chosen;
}

/* A level set or a phase field changes its sign on the interface. */
static bool choose_level(const SessileVtkField *field, SessileOptionalNumber given, double *level,
                         SessileError *error) {
    const Range range = range_of(field);
    *level = range.is_fraction ? 0.5 : 0.0;
    *level = given.given ? given.value : *level;
    const double margin = given.given ? 0.0 : 0.01 * (range.high - range.low);
    return (range.low + margin < *level && *level < range.high - margin) ||
           SESSILE_REFUSE(
               error, "the field '%s' runs from %g to %g; say with --level where in between the interface is",
               field->name, range.low, range.high);
}

static bool find_contour(SessilePictures *pictures, const SessileVtkMesh *mesh, SessileNumbers *crossings,
                         SessileError *error) {
    const SessileVtkField *field = choose_field(mesh, pictures->options->field, error);
    double level = 0.0;
    if (field == NULL || !choose_level(field, pictures->options->level, &level, error)) {
        return false;
    }
    snprintf(pictures->remark, sizeof pictures->remark, "the interface is where '%s' is %g, between the %s",
             field->name, level,
             field->place == SESSILE_VTK_ON_CELLS ? "centres of the cells" : "points of the mesh");
    return sessile_vtk_contour(crossings, mesh, field, level, error);
}

static SessileSpacePoints points_of(const SessileNumbers *numbers) {
    return (SessileSpacePoints){numbers->count / 3, numbers->values};
}

/* Solids hold a field, and so do polygons that all lie in one plane. */
static bool holds_field(const SessileVtkMesh *mesh) {
    const int dimension = sessile_vtk_mesh_dimension(mesh);
    SessilePlane plane;
    SessileError ignored;
    return dimension == 3 ||
           (dimension == 2 &&
            sessile_plane_find(&plane, points_of(&mesh->points), (SessileSpacePoints){0}, -1, &ignored) &&
            plane.kind == SESSILE_PLANE_FLAT);
}

static bool add_surface(SessilePictures *pictures, const char *name, const SessileVtkMesh *mesh,
                        SessileNumbers *crossings, SessileError *error) {
    const SessileReadOptions *options = pictures->options;
    SessilePicture picture = {.time = mesh->has_time ? mesh->time : NAN, .is_meshed = holds_field(mesh)};
    picture.time /= isnan(options->time_unit) ? 1.0 : options->time_unit;
    picture.order = picture.is_meshed ? SESSILE_POINTS_UNORDERED : SESSILE_POINTS_AS_WRITTEN;
    if (picture.is_meshed && !find_contour(pictures, mesh, crossings, error)) {
        return false;
    }
    const SessileSpacePoints surface = points_of(picture.is_meshed ? crossings : &mesh->points);
    const SessileSpacePoints cells = picture.is_meshed ? points_of(&mesh->points) : (SessileSpacePoints){0};
    if (surface.count < 3) {
        return SESSILE_REFUSE(error, "the interface has %zu points, and needs at least 3", surface.count);
    }
    SessilePlane plane;
    if (!sessile_plane_find(&plane, surface, cells, sessile_import_axis(options), error) ||
        !sessile_profile_create(&picture.points, surface.count, error)) {
        return false;
    }
    for (size_t i = 0; i < surface.count; i++) {
        picture.points.points[i] = sessile_plane_project(&plane, surface.xyz + 3 * i);
    }
    double bounds[2][3];
    sessile_space_bounds(points_of(&mesh->points), bounds[0], bounds[1]);
    picture.mesh_corners[0] = sessile_plane_project(&plane, bounds[0]);
    picture.mesh_corners[1] = sessile_plane_project(&plane, bounds[1]);
    return sessile_pictures_add(pictures, picture, &plane, name, error);
}

bool sessile_import_surface(SessilePictures *pictures, const char *name, SessileVtkMesh *mesh,
                            SessileError *error) {
    const double unit = pictures->options->length_unit;
    for (size_t i = 0; i < mesh->points.count && !isnan(unit); i++) {
        mesh->points.values[i] /= unit;
    }
    SessileNumbers crossings = {0};
    const bool added = add_surface(pictures, name, mesh, &crossings, error);
    sessile_numbers_free(&crossings);
    if (!added) {
        sessile_table_blame(error, name);
    }
    return added;
}
