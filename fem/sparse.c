#include "fem/sparse.h"

#include <amd.h>
#include <klu.h>
#include <stdlib.h>
#include <string.h>

/* Compressed columns: the rows of column j are rows[starts[j]] to rows[starts[j + 1] - 1]. */
typedef struct {
    int32_t size, *starts, *rows;
} Columns;

struct SessileFemSparse {
    int32_t slot_count, *unknowns; /* [slot]: its row and column, or FEM_FIXED */
    Columns columns;
    double *values, *vector;
    int32_t *part_starts, *places; /* where each entry of each part goes in `values`; or -1 */
    klu_common settings;
    klu_symbolic *symbolic;
    klu_numeric *factors;
};

static int32_t *integers(int32_t count, SessileError *error) {
    return sessile_allocate((size_t)count, sizeof(int32_t), error);
}

static int32_t size_of_part(const SessileFemPattern *pattern, int32_t part) {
    int32_t size = pattern->part_size;
    while (size > 0 && pattern->parts[part * pattern->part_size + size - 1] < 0) {
        size--;
    }
    return size;
}

/* Chains the entries of pattern->parts that belong to each column: first[column], then next[entry]. */
static void chain_entries(const SessileFemPattern *pattern, const int32_t *index, int32_t size,
                          int32_t *first, int32_t *next) {
    memset(first, -1, (size_t)size * sizeof *first);
    for (int32_t entry = 0; entry < pattern->part_count * pattern->part_size; entry++) {
        const int32_t slot = pattern->parts[entry];
        if (slot >= 0 && index[slot] != FEM_FIXED) {
            next[entry] = first[index[slot]];
            first[index[slot]] = entry;
        }
    }
}

/* The matrix's structure when slot s has the row and column index[s]. `places` may be NULL. */
static bool find_columns(const SessileFemPattern *pattern, const int32_t *index, const int32_t *part_starts,
                         Columns *columns, int32_t *places, SessileError *error) {
    const int32_t size = columns->size;
    columns->starts = integers(size + 1, error);
    columns->rows = integers(part_starts[pattern->part_count], error);
    int32_t *first = integers(2 * size + pattern->part_count * pattern->part_size, error);
    if (columns->starts == NULL || columns->rows == NULL || first == NULL) {
        free(first);
        return false;
    }
    int32_t *latest = first + size, *next = latest + size, count = 0; /* latest[row]: its last place */
    chain_entries(pattern, index, size, first, next);
    memset(latest, -1, (size_t)size * sizeof *latest);
    for (int32_t column = 0; column < size; column++) {
        for (int32_t entry = first[column]; entry >= 0; entry = next[entry]) {
            const int32_t part = entry / pattern->part_size, rows = size_of_part(pattern, part);
            for (int32_t i = 0; i < rows; i++) {
                const int32_t row = index[pattern->parts[part * pattern->part_size + i]];
                if (row != FEM_FIXED && latest[row] < columns->starts[column]) {
                    latest[row] = count;
                    columns->rows[count++] = row;
                }
                if (row != FEM_FIXED && places != NULL) {
                    places[part_starts[part] + entry % pattern->part_size * rows + i] = latest[row];
                }
            }
        }
        columns->starts[column + 1] = count;
    }
    free(first);
    return true;
}

/* `next` is zeroed room for one number a block. */
static void number_unknowns(SessileFemSparse *matrix, const SessileFemPattern *pattern, const int32_t *order,
                            int32_t *next) {
    for (int32_t slot = 0; slot < pattern->slot_count; slot++) {
        if (pattern->blocks[slot] != FEM_FIXED) {
            next[pattern->blocks[slot]]++;
        }
    }
    for (int32_t k = 0; k < 2 * pattern->block_count; k++) {
        const int32_t block = order[k % pattern->block_count];
        if ((block < pattern->early_blocks) == (k < pattern->block_count)) {
            const int32_t size = next[block];
            next[block] = matrix->columns.size;
            matrix->columns.size += size;
        }
    }
    for (int32_t slot = 0; slot < pattern->slot_count; slot++) {
        const int32_t block = pattern->blocks[slot];
        matrix->unknowns[slot] = block == FEM_FIXED ? FEM_FIXED : next[block]++;
    }
}

static bool order_unknowns(SessileFemSparse *matrix, const SessileFemPattern *pattern, SessileError *error) {
    Columns graph = {.size = pattern->block_count};
    int32_t *order = integers(2 * graph.size, error);
    bool fine =
        order != NULL && find_columns(pattern, pattern->blocks, matrix->part_starts, &graph, NULL, error);
    if (fine && amd_order(graph.size, graph.starts, graph.rows, order, NULL, NULL) < AMD_OK) {
        fine = SESSILE_FAIL(error, "there is no memory to order the unknowns");
    }
    if (fine) {
        number_unknowns(matrix, pattern, order, order + graph.size);
    }
    free(graph.starts);
    free(graph.rows);
    free(order);
    return fine;
}

static bool analyse(SessileFemSparse *matrix, const SessileFemPattern *pattern, SessileError *error) {
    for (int32_t part = 0; part < pattern->part_count; part++) {
        const int32_t size = size_of_part(pattern, part);
        matrix->part_starts[part + 1] = matrix->part_starts[part] + size * size;
    }
    const int32_t entries = matrix->part_starts[pattern->part_count];
    matrix->places = integers(entries, error);
    if (matrix->places == NULL || !order_unknowns(matrix, pattern, error)) {
        return false;
    }
    memset(matrix->places, -1, (size_t)entries * sizeof *matrix->places);
    Columns *columns = &matrix->columns;
    if (!find_columns(pattern, matrix->unknowns, matrix->part_starts, columns, matrix->places, error)) {
        return false;
    }
    matrix->values = sessile_allocate((size_t)columns->starts[columns->size], sizeof(double), error);
    matrix->vector = sessile_allocate((size_t)columns->size, sizeof(double), error);
    matrix->symbolic =
        klu_analyze_given(columns->size, columns->starts, columns->rows, NULL, NULL, &matrix->settings);
    if (matrix->values == NULL || matrix->vector == NULL || matrix->symbolic == NULL) {
        return SESSILE_FAIL(error, "there is no memory for a matrix of %d unknowns", columns->size);
    }
    return true;
}

SessileFemSparse *sessile_fem_sparse_create(const SessileFemPattern *pattern, SessileError *error) {
    SessileFemSparse *matrix = sessile_allocate(1, sizeof *matrix, error);
    if (matrix == NULL) {
        return NULL;
    }
    klu_defaults(&matrix->settings);
    matrix->settings.btf = 0;
    matrix->settings.scale = -1;
    matrix->settings.tol = 0.0; /* always the diagonal */
    matrix->slot_count = pattern->slot_count;
    matrix->unknowns = integers(pattern->slot_count, error);
    matrix->part_starts = integers(pattern->part_count + 1, error);
    if (matrix->unknowns == NULL || matrix->part_starts == NULL || !analyse(matrix, pattern, error)) {
        sessile_fem_sparse_free(matrix);
        return NULL;
    }
    return matrix;
}

void sessile_fem_sparse_free(SessileFemSparse *matrix) {
    if (matrix == NULL) {
        return;
    }
    klu_free_numeric(&matrix->factors, &matrix->settings);
    klu_free_symbolic(&matrix->symbolic, &matrix->settings);
    free(matrix->unknowns);
    free(matrix->columns.starts);
    free(matrix->columns.rows);
    free(matrix->values);
    free(matrix->vector);
    free(matrix->part_starts);
    free(matrix->places);
    free(matrix);
}

void sessile_fem_sparse_add(SessileFemSparse *matrix, int32_t part, const double *values) {
    const int32_t *places = &matrix->places[matrix->part_starts[part]];
    const int32_t count = matrix->part_starts[part + 1] - matrix->part_starts[part];
    for (int32_t k = 0; k < count; k++) {
        if (places[k] >= 0) {
            matrix->values[places[k]] += values[k];
        }
    }
}

bool sessile_fem_sparse_factor(SessileFemSparse *matrix) {
    const Columns *columns = &matrix->columns;
    if (matrix->factors == NULL) {
        matrix->factors =
            klu_factor(columns->starts, columns->rows, matrix->values, matrix->symbolic, &matrix->settings);
    } else {
        klu_refactor(columns->starts, columns->rows, matrix->values, matrix->symbolic, matrix->factors,
                     &matrix->settings);
    }
    memset(matrix->values, 0, (size_t)columns->starts[columns->size] * sizeof *matrix->values);
    return matrix->settings.status == KLU_OK;
}

void sessile_fem_sparse_solve(SessileFemSparse *matrix, double *slots) {
    for (int32_t slot = 0; slot < matrix->slot_count; slot++) {
        if (matrix->unknowns[slot] != FEM_FIXED) {
            matrix->vector[matrix->unknowns[slot]] = slots[slot];
        }
    }
    klu_solve(matrix->symbolic, matrix->factors, matrix->columns.size, 1, matrix->vector, &matrix->settings);
    for (int32_t slot = 0; slot < matrix->slot_count; slot++) {
        slots[slot] = matrix->unknowns[slot] == FEM_FIXED ? 0.0 : matrix->vector[matrix->unknowns[slot]];
    }
}
