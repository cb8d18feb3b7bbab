/* The fluid: D3Q19 populations f - w in single precision, as [y][z][direction][x], streamed in place.
 *
 * Streaming follows the AA pattern (Bailey et al. 2009). In a step each cell owns one address for each
 * direction: it reads the incoming population there, and writes the outgoing opposite one back. On even steps
 * these addresses are the cell's own; on odd steps they are its neighbours'. Boundaries only change which
 * addresses those are.
 *
 * The floor and lid are halfway bounce-back walls. Cell i spans [i, i + 1]. MPI ranks divide the planes of y.
 */
#ifndef SESSILE_IBLB_3D_LATTICE_H
#define SESSILE_IBLB_3D_LATTICE_H

#include "core/system/simd.h"
#include "iblb/3d/band.h"
#include "iblb/3d/d3q19.h"

enum {
    SESSILE_MIN_CELLS = 4,
    SESSILE_FULLY_INSIDE = 255
};

typedef struct {
    int32_t cells[3];
    bool mirrored[2]; /* along x and y: both ends are mirror planes; otherwise periodic */
    double tau_in, tau_out;
    double magic;      /* of the two-relaxation-time collision; 0 for BGK */
    double wall_speed; /* along x, the lid moves at drift + wall_speed and the floor at drift - wall_speed */
    double drift;
    SessileSimd simd;
} SessileLatticeOptions;

/* The addresses that the cells of a row own: direction c of cell x has middle[g] + c_x step[g] + x, where g
 * is its group, counted from the row's rest populations. */
typedef struct {
    ptrdiff_t middle[SESSILE_GROUPS], step[SESSILE_GROUPS];
    bool same_steps;
} SessileRowAccess;

/* A negative step reaches into the neighbours along x, and so runs over each end of the row onto a padding
 * cell. That stands in for a real cell: the mirror image, or the row's other end. Both count from the group's
 * middle. */
typedef struct {
    ptrdiff_t padding[2], real[2];
} SessileRowEnds;

typedef struct {
    SessileLatticeOptions options;
    int32_t first_plane, plane_count; /* this rank's */
    int32_t rank_below, rank_above;   /* that hold the next planes, or -1 */
    int32_t stride;                   /* floats from one direction of a row to the next */
    size_t row_size, plane_size;
    float *planes; /* this rank's first; with several ranks a halo plane lies on either side */
    void *memory;
    float *halo_buffer;
    SessileBand *bands; /* [plane] */
    uint8_t *inside;    /* [plane][z][stride]: the share of a cell in the drop; NULL while tau_in = tau_out */
    int64_t step;
    SessileRowAccess even, odd[3][3]; /* odd: for the first, inner and last planes; and rows */
    SessileRowEnds ends;
} Sessile3dLattice;

/* A fluid at rest. Free the lattice even after a failure. */
bool sessile_lattice_create(Sessile3dLattice *lattice, const SessileLatticeOptions *options,
                            SessileError *error);
void sessile_lattice_free(Sessile3dLattice *lattice);

/* The bytes of all ranks, without the band's forces and velocities. */
double sessile_lattice_bytes(const SessileLatticeOptions *options);

/* Zeroed shares for every cell of this rank, laid out as `inside`. The caller frees them. */
uint8_t *sessile_lattice_allocate_shares(const Sessile3dLattice *lattice, SessileError *error);

/* Before the first step: the Couette flow of the walls, with `pressure` added inside the drop. */
void sessile_lattice_fill(Sessile3dLattice *lattice, const uint8_t *inside, double pressure);

/* Below, `plane` counts from this rank's first. */
static inline float *sessile_lattice_row(const Sessile3dLattice *lattice, int32_t plane, int32_t z) {
    return lattice->planes + plane * (ptrdiff_t)lattice->plane_size + z * (ptrdiff_t)lattice->row_size;
}

static inline size_t sessile_lattice_share_index(const Sessile3dLattice *lattice, int32_t plane, int32_t z) {
    return ((size_t)plane * (size_t)lattice->options.cells[2] + (size_t)z) * (size_t)lattice->stride;
}

static inline const SessileRowAccess *sessile_lattice_access(const Sessile3dLattice *lattice, int64_t step,
                                                             int32_t plane, int32_t z) {
    const int32_t plane_kind = plane == 0 ? 0 : plane == lattice->plane_count - 1 ? 2 : 1;
    const int32_t row_kind = z == 0 ? 0 : z == lattice->options.cells[2] - 1 ? 2 : 1;
    return step % 2 == 0 ? &lattice->even : &lattice->odd[plane_kind][row_kind];
}

static inline ptrdiff_t sessile_lattice_home(const Sessile3dLattice *lattice, const SessileRowAccess *access,
                                             int32_t direction) {
    const int32_t group = sessile_d3q19_group(direction);
    return SESSILE_REST * lattice->stride + access->middle[group] +
           sessile_d3q19[direction][0] * access->step[group];
}

/* What a moving wall adds to a population that bounces off it into row z: 2 w c.u_wall / c_s^2. */
static inline float sessile_lattice_wall_push(const Sessile3dLattice *lattice, int32_t direction, int32_t z) {
    const int8_t *c = sessile_d3q19[direction];
    const bool bounced = (z == 0 && c[2] > 0) || (z == lattice->options.cells[2] - 1 && c[2] < 0);
    const double speed = lattice->options.drift - c[2] * lattice->options.wall_speed;
    return bounced ? (float)(6.0 * sessile_d3q19_weight(direction) * c[0] * speed) : 0.0F;
}

typedef struct {
    double pressure;    /* (rho - 1) / 3 */
    double velocity[3]; /* with half the force */
} Sessile3dFlow;

/* With several ranks, after an odd number of steps, fetch the halo first. */
Sessile3dFlow sessile_lattice_cell(const Sessile3dLattice *lattice, int32_t x, int32_t plane, int32_t z);

#endif
