#include "compare/import/vtk/contour.h"

#include <math.h>
#include <stdlib.h>

/* By VTK's number. Each edge is two corners, as digits; "" stands for those round a polygon. */
static const struct {
    int dimension;
    const char *edges;
} cell_types[] = {[0] = {0, ""},
                  [1] = {0, ""},
                  [2] = {0, ""},
                  [3] = {1, ""},
                  [4] = {1, ""},
                  [5] = {2, ""},
                  [6] = {2, NULL},
                  [7] = {2, ""},
                  [8] = {2, "01 13 32 20"},
                  [9] = {2, ""},
                  [10] = {3, "01 12 20 03 13 23"},
                  [11] = {3, "01 13 32 20 45 57 76 64 04 15 26 37"},
                  [12] = {3, "01 12 23 30 45 56 67 74 04 15 26 37"},
                  [13] = {3, "01 12 20 34 45 53 03 14 25"},
                  [14] = {3, "01 12 23 30 04 14 24 34"},
                  [21] = {1, ""},
                  [22] = {2, "03 31 14 42 25 50 34 45 53"},
                  [23] = {2, "04 41 15 52 26 63 37 70"},
                  [24] = {3, "04 41 15 52 26 60 07 73 18 83 29 93"},
                  [28] = {2, "04 41 15 52 26 63 37 70 48 58 68 78"},
                  [68] = {1, ""},
                  [69] = {2, NULL},
                  [70] = {2, NULL},
                  [UINT8_MAX] = {0, NULL}};

enum {
    MAX_PAIRS = 20000000
};

typedef struct {
    const SessileVtkMesh *mesh;
    const double *values;
    double level;
    SessileNumbers *crossings;
} Contour;

typedef struct {
    size_t count;
    const double *corners;
    uint8_t type;
} Cell;

static Cell cell_at(const SessileVtkMesh *mesh, size_t index) {
    const size_t start = index > 0 ? (size_t)mesh->ends.values[index - 1] : 0;
    return (Cell){(size_t)mesh->ends.values[index] - start, mesh->corners.values + start,
                  (uint8_t)mesh->types.values[index]};
}

/* Nearly all types that the table lacks are solids. */
static int dimension_of(uint8_t type) {
    return type > SESSILE_VTK_VERTICES && cell_types[type].dimension == 0 ? 3 : cell_types[type].dimension;
}

int sessile_vtk_mesh_dimension(const SessileVtkMesh *mesh) {
    int largest = 0;
    for (size_t i = 0; i < mesh->types.count; i++) {
        const int dimension = dimension_of((uint8_t)mesh->types.values[i]);
        largest = dimension > largest ? dimension : largest;
    }
    return largest;
}

static const double *point_at(const SessileVtkMesh *mesh, double index) {
    return mesh->points.values + 3 * (size_t)index;
}

static bool is_above(const Contour *contour, size_t index) {
    return contour->values[index] > contour->level;
}

static bool add_crossing(const Contour *contour, const double *from, size_t a, const double *to, size_t b,
                         SessileError *error) {
    const double share = (contour->level - contour->values[a]) / (contour->values[b] - contour->values[a]);
    double *crossing = sessile_numbers_extend(contour->crossings, 3, error);
    for (size_t k = 0; crossing != NULL && k < 3; k++) {
        crossing[k] = from[k] + share * (to[k] - from[k]);
    }
    return crossing != NULL;
}

static bool cut_edge(const Contour *contour, Cell cell, size_t first, size_t second, SessileError *error) {
    if (first >= cell.count || second >= cell.count) {
        return SESSILE_REFUSE(error, "a cell of type %d has only %zu corners", cell.type, cell.count);
    }
    const size_t a = (size_t)cell.corners[first];
    const size_t b = (size_t)cell.corners[second];
    return is_above(contour, a) == is_above(contour, b) ||
           add_crossing(contour, point_at(contour->mesh, (double)a), a, point_at(contour->mesh, (double)b), b,
                        error);
}

static bool cut_edges(const Contour *contour, Cell cell, SessileError *error) {
    const char *edges = cell_types[cell.type].edges;
    if (edges == NULL) {
        return SESSILE_REFUSE(error,
                              "point data on cells of type %d are not read; save the mesh with plain "
                              "triangles or tetrahedra, or save its contour",
                              cell.type);
    }
    bool fine = true;
    for (size_t i = 0; fine && edges[0] == '\0' && i < cell.count; i++) {
        fine = cut_edge(contour, cell, i, (i + 1) % cell.count, error);
    }
    for (const char *edge = edges; fine && edge[0] != '\0'; edge += edge[2] == ' ' ? 3 : 2) {
        fine = cut_edge(contour, cell, (size_t)(edge[0] - '0'), (size_t)(edge[1] - '0'), error);
    }
    return fine;
}

/* A cell at a corner; or two cells. */
typedef struct {
    uint64_t first, second;
} Pair;

typedef struct {
    size_t count, capacity;
    Pair *items; /* owned */
} Pairs;

static int by_pair(const void *left, const void *right) {
    const Pair *a = left;
    const Pair *b = right;
    return a->first != b->first ? (a->first > b->first) - (a->first < b->first)
                                : (a->second > b->second) - (a->second < b->second);
}

static bool add_pair(Pairs *pairs, Pair pair, SessileError *error) {
    Pair *items = sessile_reserve(pairs->items, &pairs->capacity, pairs->count + 1, sizeof *items, error);
    if (items != NULL) {
        pairs->items = items;
        items[pairs->count++] = pair;
    }
    return items != NULL;
}

static void sort_pairs(Pairs *pairs) {
    if (pairs->count > 0) {
        qsort(pairs->items, pairs->count, sizeof *pairs->items, by_pair);
    }
}

static size_t end_of_equals(const Pairs *pairs, size_t start, bool in_both) {
    size_t end = start;
    while (end < pairs->count && pairs->items[end].first == pairs->items[start].first &&
           (!in_both || pairs->items[end].second == pairs->items[start].second)) {
        end++;
    }
    return end;
}

/* Numbers the points so that those in one place get one number: many writers repeat them for each cell. */
static bool merge_points(const SessileVtkMesh *mesh, uint32_t *numbers, SessileError *error) {
    const double *points = mesh->points.values;
    double low[3] = {INFINITY, INFINITY, INFINITY};
    double high[3] = {-INFINITY, -INFINITY, -INFINITY};
    for (size_t i = 0; i < mesh->points.count; i++) {
        low[i % 3] = fmin(low[i % 3], points[i]);
        high[i % 3] = fmax(high[i % 3], points[i]);
    }
    Pairs places = {0};
    bool fine = true;
    for (size_t i = 0; fine && i < mesh->points.count / 3; i++) {
        uint64_t place = 0;
        for (size_t k = 0; k < 3; k++) {
            const double share = high[k] > low[k] ? (points[3 * i + k] - low[k]) / (high[k] - low[k]) : 0.0;
            place = place << 21 | (uint64_t)lround(share * (1 << 20));
        }
        fine = add_pair(&places, (Pair){place, i}, error);
    }
    sort_pairs(&places);
    for (size_t i = 0, first = 0; i < places.count; i++) {
        first = places.items[i].first == places.items[first].first ? first : i;
        numbers[places.items[i].second] = (uint32_t)first;
    }
    free(places.items);
    return fine;
}

/* Lists each corner that cells on both sides share, with each of those cells. */
static bool find_shared_corners(const Contour *contour, Pairs *shared, SessileError *error) {
    const SessileVtkMesh *mesh = contour->mesh;
    const int dimension = sessile_vtk_mesh_dimension(mesh);
    uint32_t *numbers = sessile_allocate(mesh->points.count / 3, sizeof *numbers, error);
    uint8_t *sides = sessile_allocate(mesh->points.count / 3, sizeof *sides, error);
    bool fine = numbers != NULL && sides != NULL && merge_points(mesh, numbers, error);
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; fine && i < mesh->ends.count; i++) {
            const Cell cell = cell_at(mesh, i);
            for (size_t c = 0; fine && dimension_of(cell.type) == dimension && c < cell.count; c++) {
                const uint32_t corner = numbers[(size_t)cell.corners[c]];
                sides[corner] |= is_above(contour, i) ? 1 : 2;
                if (pass == 1 && sides[corner] == 3) {
                    fine = add_pair(shared, (Pair){corner, i}, error);
                }
            }
        }
    }
    free(numbers);
    free(sides);
    sort_pairs(shared);
    return fine;
}

/* Lists two cells on opposite sides once for each corner that they share. */
static bool pair_cells(const Contour *contour, const Pairs *shared, Pairs *cells, SessileError *error) {
    size_t tried = 0;
    for (size_t start = 0, end; start < shared->count; start = end) {
        end = end_of_equals(shared, start, false);
        tried += (end - start) * (end - start) / 4;
        if (tried > MAX_PAIRS) {
            return SESSILE_REFUSE(error, "more than the limit of %d pairs of cells meet at the interface",
                                  MAX_PAIRS);
        }
        for (size_t a = start; a < end; a++) {
            for (size_t b = start; is_above(contour, shared->items[a].second) && b < end; b++) {
                const Pair pair = {shared->items[a].second, shared->items[b].second};
                if (!is_above(contour, pair.second) && !add_pair(cells, pair, error)) {
                    return false;
                }
            }
        }
    }
    sort_pairs(cells);
    return true;
}

/* Returns the distance from the centre to the first corner, as a measure of the cell's size. */
static double find_centre(const SessileVtkMesh *mesh, size_t index, double centre[3]) {
    const Cell cell = cell_at(mesh, index);
    double square = 0.0;
    for (size_t k = 0; k < 3; k++) {
        centre[k] = 0.0;
        for (size_t c = 0; c < cell.count; c++) {
            centre[k] += point_at(mesh, cell.corners[c])[k] / (double)cell.count;
        }
        square += pow(centre[k] - point_at(mesh, cell.corners[0])[k], 2.0);
    }
    return sqrt(square);
}

/* Neighbours share a side, which has as many corners as the mesh has dimensions, or more. Where a quadtree or
 * an octree changes its level, they share fewer. */
static bool cut_between_cells(const Contour *contour, SessileError *error) {
    const size_t side = (size_t)sessile_vtk_mesh_dimension(contour->mesh);
    Pairs shared = {0};
    Pairs cells = {0};
    bool fine = find_shared_corners(contour, &shared, error) && pair_cells(contour, &shared, &cells, error);
    for (size_t start = 0, end; fine && start < cells.count; start = end) {
        end = end_of_equals(&cells, start, true);
        const Pair pair = cells.items[start];
        double from[3];
        double to[3];
        const double ratio =
            find_centre(contour->mesh, pair.first, from) / find_centre(contour->mesh, pair.second, to);
        if (end - start >= side || ratio > 1.5 || ratio < 1.0 / 1.5) {
            fine = add_crossing(contour, from, pair.first, to, pair.second, error);
        }
    }
    free(shared.items);
    free(cells.items);
    return fine;
}

bool sessile_vtk_contour(SessileNumbers *points, const SessileVtkMesh *mesh, const SessileVtkField *field,
                         double level, SessileError *error) {
    const Contour contour = {mesh, field->numbers.values, level, points};
    const bool on_cells = field->place == SESSILE_VTK_ON_CELLS;
    if (field->numbers.count != (on_cells ? mesh->ends.count : mesh->points.count / 3)) {
        return SESSILE_REFUSE(error, "some pieces lack the field '%s'", field->name);
    }
    for (size_t i = 0; i < field->numbers.count; i++) {
        if (!(fabs(contour.values[i]) < 1e100)) {
            return SESSILE_REFUSE(error, "the field '%s' is %g at %s %zu", field->name, contour.values[i],
                                  on_cells ? "cell" : "point", i);
        }
    }
    if (on_cells) {
        return cut_between_cells(&contour, error);
    }
    bool fine = true;
    for (size_t i = 0; fine && i < mesh->ends.count; i++) {
        const Cell cell = cell_at(mesh, i);
        fine = dimension_of(cell.type) < 2 || cut_edges(&contour, cell, error);
    }
    return fine;
}
