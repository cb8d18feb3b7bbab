/* From pressure and velocity to populations, and back. */
#include "iblb/3d/lattice.h"

static void fill_row(Sessile3dLattice *lattice, int32_t plane, int32_t z, const uint8_t *shares,
                     double pressure) {
    const SessileLatticeOptions *options = &lattice->options;
    const double shear_rate = 2.0 * options->wall_speed / options->cells[2];
    const double u = shear_rate * (z + 0.5) - options->wall_speed + options->drift;
    for (int32_t direction = 0; direction < SESSILE_Q; direction++) {
        const int8_t *c = sessile_d3q19[direction];
        const double weight = sessile_d3q19_weight(direction);
        const double flow = 3.0 * c[0] * u + (4.5 * c[0] * c[0] - 1.5) * u * u;
        const double stress = -3.0 * options->tau_out * c[0] * c[2] * shear_rate;
        const float outside =
            (float)(weight * (flow + stress)) - sessile_lattice_wall_push(lattice, direction, z);
        const float per_share = (float)(weight * 3.0 * pressure * (1.0 + flow) / SESSILE_FULLY_INSIDE);
        float *populations = sessile_lattice_row(lattice, plane, z) + direction * lattice->stride;
        for (int32_t x = 0; x < options->cells[0]; x++) {
            populations[x] = outside + per_share * (float)shares[x];
        }
    }
}

void sessile_lattice_fill(Sessile3dLattice *lattice, const uint8_t *inside, double pressure) {
#pragma omp parallel for schedule(static)
    for (int32_t plane = 0; plane < lattice->plane_count; plane++) {
        for (int32_t z = 0; z < lattice->options.cells[2]; z++) {
            fill_row(lattice, plane, z, inside + sessile_lattice_share_index(lattice, plane, z), pressure);
        }
    }
}

static ptrdiff_t address_of(const Sessile3dLattice *lattice, const SessileRowAccess *access,
                            int32_t direction, int32_t x) {
    const ptrdiff_t address = sessile_lattice_home(lattice, access, direction) + x;
    const ptrdiff_t middle = SESSILE_REST * lattice->stride + access->middle[sessile_d3q19_group(direction)];
    for (int32_t end = 0; end < 2; end++) {
        if (address == middle + lattice->ends.padding[end]) {
            return middle + lattice->ends.real[end];
        }
    }
    return address;
}

Sessile3dFlow sessile_lattice_cell(const Sessile3dLattice *lattice, int32_t x, int32_t plane, int32_t z) {
    const SessileRowAccess *access = sessile_lattice_access(lattice, lattice->step, plane, z);
    const float *row = sessile_lattice_row(lattice, plane, z);
    double excess = 0.0;
    double momentum[3] = {0.0, 0.0, 0.0};
    for (int32_t direction = 0; direction < SESSILE_Q; direction++) {
        const double population =
            row[address_of(lattice, access, direction, x)] + sessile_lattice_wall_push(lattice, direction, z);
        excess += population;
        for (int32_t axis = 0; axis < 3; axis++) {
            momentum[axis] += sessile_d3q19[direction][axis] * population;
        }
    }
    const SessileBand *band = &lattice->bands[plane];
    Sessile3dFlow cell = {.pressure = excess / 3.0};
    for (int32_t axis = 0; axis < 3; axis++) {
        cell.velocity[axis] =
            (momentum[axis] + 0.5 * band->force[axis][sessile_band_index(band, x, z)]) / (1.0 + excess);
    }
    return cell;
}
