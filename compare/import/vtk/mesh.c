#include "compare/import/vtk/mesh.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    MAX_FIELDS = 256
};

static bool append(SessileNumbers *to, const SessileNumbers *from, size_t shift, SessileError *error) {
    double *values = sessile_numbers_extend(to, from->count, error);
    for (size_t i = 0; values != NULL && i < from->count; i++) {
        values[i] = from->values[i] + (double)shift;
    }
    return values != NULL;
}

static bool store_field(SessileVtkMesh *mesh, const SessileVtkField *field, SessileError *error) {
    size_t total = field->numbers.count;
    SessileVtkField *same = NULL;
    for (size_t i = 0; i < mesh->field_count; i++) {
        total += mesh->fields[i].numbers.count;
        if (mesh->fields[i].place == field->place && strcmp(mesh->fields[i].name, field->name) == 0) {
            same = &mesh->fields[i];
        }
    }
    if (total > SESSILE_VTK_MAX_NUMBERS || (same == NULL && mesh->field_count == MAX_FIELDS)) {
        return SESSILE_REFUSE(error, "more than the limit of %d fields, or of %d numbers in them", MAX_FIELDS,
                              SESSILE_VTK_MAX_NUMBERS);
    }
    if (mesh->fields == NULL) {
        mesh->fields = sessile_allocate(MAX_FIELDS, sizeof *mesh->fields, error);
    }
    if (mesh->fields == NULL) {
        return false;
    }
    if (same == NULL) {
        same = &mesh->fields[mesh->field_count++];
        *same = *field;
        same->numbers = (SessileNumbers){0};
    }
    return append(&same->numbers, &field->numbers, 0, error);
}

bool sessile_vtk_mesh_add_field(SessileVtkMesh *mesh, SessileVtkField *field, SessileError *error) {
    const bool is_time = strcasecmp(field->name, "TimeValue") == 0 || strcasecmp(field->name, "time") == 0;
    bool added = true;
    if (field->place != SESSILE_VTK_ON_FILE) {
        added = store_field(mesh, field, error);
    } else if (is_time && field->numbers.count == 1) {
        mesh->has_time = true;
        mesh->time = field->numbers.values[0];
        added = isfinite(mesh->time) || SESSILE_REFUSE(error, "the time is not a finite number");
    }
    sessile_numbers_free(&field->numbers);
    return added;
}

bool sessile_vtk_mesh_add_cells(SessileVtkMesh *mesh, const SessileNumbers *corners,
                                const SessileNumbers *ends, SessileVtkCellType type, SessileError *error) {
    const size_t typed = type != 0 ? ends->count : 0;
    double *types = sessile_numbers_extend(&mesh->types, typed, error);
    for (size_t i = 0; types != NULL && i < typed; i++) {
        types[i] = type;
    }
    return types != NULL && append(&mesh->ends, ends, mesh->corners.count, error) &&
           append(&mesh->corners, corners, 0, error);
}

static bool add_grid_points(SessileVtkMesh *mesh, const SessileVtkGrid *grid, const size_t sizes[3],
                            SessileError *error) {
    for (size_t k = 0; k < 3; k++) {
        if (grid->coordinates[k].count != (grid->coordinates[0].count > 0 ? sizes[k] : 0)) {
            return SESSILE_REFUSE(error, "the grid has %zu points along %c, but %zu coordinates", sizes[k],
                                  "xyz"[k], grid -> coordinates[k].count);
        }
    }
    const size_t count = sizes[0] * sizes[1] * sizes[2];
    double *points = sessile_numbers_extend(&mesh->points, 3 * count, error);
    for (size_t i = 0; points != NULL && i < count; i++) {
        const size_t index[3] = {i % sizes[0], i / sizes[0] % sizes[1], i / sizes[0] / sizes[1]};
        for (size_t k = 0; k < 3; k++) {
            points[3 * i + k] = grid->coordinates[k].count > 0
                                    ? grid->coordinates[k].values[index[k]]
                                    : grid->origin[k] + grid->spacing[k] * (double)index[k];
        }
    }
    return points != NULL;
}

/* The bits of a corner's number say along which directions it is a step away, as in a pixel or a voxel. */
static bool add_grid_cells(SessileVtkMesh *mesh, const size_t sizes[3], SessileError *error) {
    const size_t strides[3] = {1, sizes[0], sizes[0] * sizes[1]};
    size_t offsets[8] = {0};
    size_t corner_count = 1;
    size_t rows[3];
    for (size_t k = 0; k < 3; k++) {
        rows[k] = sizes[k] > 1 ? sizes[k] - 1 : 1;
        for (size_t c = 0; sizes[k] > 1 && c < corner_count; c++) {
            offsets[corner_count + c] = offsets[c] + strides[k];
        }
        corner_count *= sizes[k] > 1 ? 2 : 1;
    }
    const SessileVtkCellType flat = corner_count == 4 ? SESSILE_VTK_PIXEL : SESSILE_VTK_LINES;
    const size_t count = rows[0] * rows[1] * rows[2];
    double *corners = sessile_numbers_extend(&mesh->corners, count * corner_count, error);
    double *ends = sessile_numbers_extend(&mesh->ends, count, error);
    double *types = sessile_numbers_extend(&mesh->types, count, error);
    if (corners == NULL || ends == NULL || types == NULL) {
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        const size_t first =
            i % rows[0] + i / rows[0] % rows[1] * strides[1] + i / rows[0] / rows[1] * strides[2];
        for (size_t c = 0; c < corner_count; c++) {
            corners[i * corner_count + c] = (double)(first + offsets[c]);
        }
        ends[i] = (double)((i + 1) * corner_count);
        types[i] = corner_count == 8 ? SESSILE_VTK_VOXEL : flat;
    }
    return true;
}

bool sessile_vtk_mesh_add_grid(SessileVtkMesh *mesh, const SessileVtkGrid *grid, SessileError *error) {
    const double count = grid->sizes[0] * grid->sizes[1] * grid->sizes[2];
    size_t sizes[3];
    for (size_t k = 0; k < 3; k++) {
        if (!(count >= 1.0 && count <= SESSILE_VTK_MAX_POINTS) ||
            !sessile_is_count(grid->sizes[k], SESSILE_VTK_MAX_POINTS)) {
            return SESSILE_REFUSE(error, "a grid of %g by %g by %g points; the limits are 1 and %d points",
                                  grid->sizes[0], grid->sizes[1], grid->sizes[2], SESSILE_VTK_MAX_POINTS);
        }
        sizes[k] = (size_t)grid->sizes[k];
    }
    /* So that a few bytes cannot ask for a huge grid. Its cells are at least an eighth of its points. */
    const size_t stored = mesh->field_count > 0 ? mesh->fields[0].numbers.count : mesh->points.count;
    if (8.0 * (double)stored < count) {
        return SESSILE_REFUSE(error, "the grid has %.0f points, but no scalar field that fills it", count);
    }
    return (mesh->points.count > 0 || add_grid_points(mesh, grid, sizes, error)) &&
           add_grid_cells(mesh, sizes, error);
}

static bool check_cells(const SessileVtkMesh *piece, SessileError *error) {
    const size_t points = piece->points.count / 3;
    if (piece->types.count != piece->ends.count) {
        return SESSILE_REFUSE(error, "%zu cells, but %zu types of cell", piece->ends.count,
                              piece->types.count);
    }
    double start = 0.0;
    for (size_t i = 0; i < piece->ends.count; i++) {
        const double end = piece->ends.values[i];
        if (!sessile_is_count(end, piece->corners.count) || end < start ||
            !sessile_is_count(piece->types.values[i], UINT8_MAX)) {
            return SESSILE_REFUSE(error, "cell %zu has an impossible offset or type", i);
        }
        start = end;
    }
    if (start != (double)piece->corners.count) {
        return SESSILE_REFUSE(error, "the cells use %.0f of %zu corners", start, piece->corners.count);
    }
    for (size_t i = 0; i < piece->corners.count; i++) {
        if (!sessile_is_count(piece->corners.values[i], points) ||
            piece->corners.values[i] == (double)points) {
            return SESSILE_REFUSE(error, "a cell names point %g, but there are %zu", piece->corners.values[i],
                                  points);
        }
    }
    return true;
}

static bool check_values(const SessileVtkMesh *piece, SessileError *error) {
    if (piece->points.count % 3 != 0) {
        return SESSILE_REFUSE(error, "the points do not have three coordinates each");
    }
    for (size_t i = 0; i < piece->points.count; i++) {
        if (!(fabs(piece->points.values[i]) < 1e100)) {
            return SESSILE_REFUSE(error, "point %zu has the coordinate %g", i / 3, piece->points.values[i]);
        }
    }
    for (size_t i = 0; i < piece->field_count; i++) {
        const SessileVtkField *field = &piece->fields[i];
        const bool on_cells = field->place == SESSILE_VTK_ON_CELLS;
        const size_t expected = on_cells ? piece->ends.count : piece->points.count / 3;
        if (field->numbers.count != expected) {
            return SESSILE_REFUSE(error, "the field '%s' has %zu values for %zu %s", field->name,
                                  field->numbers.count, expected, on_cells ? "cells" : "points");
        }
    }
    return true;
}

bool sessile_vtk_mesh_join(SessileVtkMesh *mesh, SessileVtkMesh *piece, SessileError *error) {
    if ((mesh->points.count + piece->points.count) / 3 > SESSILE_VTK_MAX_POINTS ||
        mesh->ends.count + piece->ends.count > SESSILE_VTK_MAX_POINTS) {
        return SESSILE_REFUSE(error, "more than the limit of %d points or cells", SESSILE_VTK_MAX_POINTS);
    }
    if (!check_values(piece, error) || !check_cells(piece, error)) {
        return false;
    }
    if (mesh->has_time && !piece->has_time) {
        piece->has_time = true;
        piece->time = mesh->time;
    }
    if (mesh->points.count == 0) { /* the first piece is moved, not copied */
        sessile_vtk_mesh_free(mesh);
        *mesh = *piece;
        *piece = (SessileVtkMesh){0};
        return true;
    }
    for (size_t i = 0; i < piece->field_count; i++) {
        if (!store_field(mesh, &piece->fields[i], error)) {
            return false;
        }
    }
    return append(&mesh->ends, &piece->ends, mesh->corners.count, error) &&
           append(&mesh->corners, &piece->corners, mesh->points.count / 3, error) &&
           append(&mesh->types, &piece->types, 0, error) && append(&mesh->points, &piece->points, 0, error);
}

void sessile_vtk_mesh_free(SessileVtkMesh *mesh) {
    for (size_t i = 0; i < mesh->field_count; i++) {
        sessile_numbers_free(&mesh->fields[i].numbers);
    }
    free(mesh->fields);
    sessile_numbers_free(&mesh->points);
    sessile_numbers_free(&mesh->corners);
    sessile_numbers_free(&mesh->ends);
    sessile_numbers_free(&mesh->types);
    *mesh = (SessileVtkMesh){0};
}
