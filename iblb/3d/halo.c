#include "iblb/3d/halo.h"

#include <string.h>

#include "core/system/ranks.h"

typedef enum {
    PACK,
    UNPACK
} Copy;

/* Copies the populations of a plane that the next plane along y owns: those stored under a direction that
 * points away from it. The ones that bounce off a wall stay with their own cell. */
static void copy_plane(const Sessile3dLattice *lattice, int32_t plane, int32_t along_y, Copy copy,
                       float *buffer) {
    const size_t length = (size_t)lattice->options.cells[0];
    for (int32_t z = 0; z < lattice->options.cells[2]; z++) {
        for (int32_t slot = 0; slot < SESSILE_Q; slot++) {
            const int32_t owner = z - sessile_d3q19[slot][2];
            if (sessile_d3q19[slot][1] != along_y || owner < 0 || owner >= lattice->options.cells[2]) {
                continue;
            }
            float *populations = sessile_lattice_row(lattice, plane, z) + slot * lattice->stride;
            memcpy(copy == PACK ? buffer : populations, copy == PACK ? populations : buffer,
                   length * sizeof(float));
            buffer += length;
        }
    }
}

static void pass_on(Sessile3dLattice *lattice, int32_t source, int32_t destination, int32_t along_y) {
    const bool upwards = source > destination;
    const int32_t to = upwards ? lattice->rank_above : lattice->rank_below;
    const int32_t from = upwards ? lattice->rank_below : lattice->rank_above;
    const size_t count = (size_t)lattice->options.cells[0] * (size_t)(5 * lattice->options.cells[2] - 2);
    if (to < 0 && from < 0) {
        return;
    }
    if (to >= 0) {
        copy_plane(lattice, source, along_y, PACK, lattice->halo_buffer);
    }
    sessile_ranks_exchange(lattice->halo_buffer, to, lattice->halo_buffer + count, from, count);
    if (from >= 0) {
        copy_plane(lattice, destination, along_y, UNPACK, lattice->halo_buffer + count);
    }
}

void sessile_halo_fetch(Sessile3dLattice *lattice) {
    pass_on(lattice, lattice->plane_count - 1, -1, -1);
    pass_on(lattice, 0, lattice->plane_count, 1);
}

void sessile_halo_return(Sessile3dLattice *lattice) {
    pass_on(lattice, -1, lattice->plane_count - 1, -1);
    pass_on(lattice, lattice->plane_count, 0, 1);
}
