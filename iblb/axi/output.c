#include "iblb/axi/output.h"

#include <math.h>
#include <stdlib.h>

#include "iblb/axi/drop.h"
#include "iblb/axi/inside_fraction.h"

static double steps_since(const SessileAxiDrop *drop, double time) {
    return (sessile_axi_drop_time(drop) - time) * drop->units.t_mu;
}

/* Marker i at a time within the last interval, in R0. */
static SessilePoint marker_at(const SessileAxiDrop *drop, size_t i, double time) {
    const double back = steps_since(drop, time);
    const SessilePoint position = drop->meridian.position[i];
    const SessilePoint velocity = drop->meridian.velocity[i];
    return (SessilePoint){(position.r - back * velocity.r) / drop->units.radius,
                          (position.z - back * velocity.z - drop->origin) / drop->units.radius};
}

void sessile_axi_observe(void *state, double time, SessileValues *row) {
    const SessileAxiDrop *drop = state;
    SessileExtent extent = {.top = -INFINITY, .bottom = INFINITY, .max_radius = 0.0};
    double volume = 0.0;
    double moment = 0.0;
    for (size_t i = 1; i < drop->meridian.count; i++) {
        SessilePoint ends[2] = {marker_at(drop, i - 1, time), marker_at(drop, i, time)};
        const SessileProfile segment = {2, ends};
        const SessileExtent part = sessile_profile_extent(&segment);
        extent = (SessileExtent){fmax(extent.top, part.top), fmin(extent.bottom, part.bottom),
                                 fmax(extent.max_radius, part.max_radius)};
        volume += sessile_profile_volume(&segment);
        moment += sessile_profile_moment(&segment);
    }
    sessile_values_add(row, "height", extent.top - extent.bottom);
    sessile_values_add(row, "top", extent.top);
    sessile_values_add(row, "bottom", extent.bottom);
    sessile_values_add(row, "max_radius", extent.max_radius);
    sessile_values_add(row, "volume", volume * pow(drop->units.radius, 3) / drop->start_volume);
    sessile_values_add(row, "centroid", moment / volume);
    const double correction = drop->correction.total - steps_since(drop, time) * drop->correction.last_rate;
    sessile_values_add(row, "volume_correction", correction / drop->start_volume);
}

bool sessile_axi_profile(void *state, double time, SessileProfile *profile, SessileError *error) {
    const SessileAxiDrop *drop = state;
    if (!sessile_profile_create(profile, drop->meridian.count, error)) {
        return false;
    }
    for (size_t i = 0; i < profile->count; i++) {
        profile->points[i] = marker_at(drop, i, time);
    }
    return true;
}

static void read_plane(const void *context, int32_t y, float *pressure, float *velocity) {
    (void)y;
    const SessileAxiDrop *drop = context;
    const double speed = drop->units.t_mu / drop->units.radius;
    size_t cell = 0;
    for (int32_t z = 0; z < drop->lattice.fluid.height; z++) {
        for (int32_t r = 0; r < drop->lattice.fluid.width; r++, cell++) {
            const SessileAxiFlow flow = sessile_axi_lattice_flow(&drop->lattice, r, z);
            pressure[cell] = (float)(flow.pressure * drop->units.radius / drop->units.sigma);
            velocity[3 * cell] = (float)(flow.u_r * speed);
            velocity[3 * cell + 1] = 0.0F;
            velocity[3 * cell + 2] = (float)(flow.u_z * speed);
        }
    }
    if (drop->units.sharp) {
        sessile_axi_phase_add(&drop->lattice,
                              (float)(drop->mean_load * drop->units.radius / drop->units.sigma), pressure);
    }
}

bool sessile_axi_snapshot(void *state, SessileSnapshot *snapshot, SessileError *error) {
    SessileAxiDrop *drop = state;
    const size_t count = drop->meridian.count;
    free(drop->snapshot_nodes);
    free(drop->snapshot_elements);
    drop->snapshot_nodes = sessile_allocate(count, 3 * sizeof(double), error);
    drop->snapshot_elements = sessile_allocate(count, 2 * sizeof(int32_t), error);
    if (drop->snapshot_nodes == NULL || drop->snapshot_elements == NULL) {
        return false;
    }
    if (drop->units.sharp) {
        sessile_axi_drop_trace(drop);
    }
    const double spacing = 1.0 / drop->units.radius;
    for (size_t i = 0; i < count; i++) {
        drop->snapshot_nodes[3 * i] = drop->meridian.position[i].r * spacing;
        drop->snapshot_nodes[3 * i + 2] = (drop->meridian.position[i].z - drop->origin) * spacing;
        drop->snapshot_elements[2 * i] = (int32_t)i;
        drop->snapshot_elements[2 * i + 1] = (int32_t)i + 1;
    }
    *snapshot = (SessileSnapshot){.cells = {drop->lattice.fluid.width, 1, drop->lattice.fluid.height},
                                  .origin = {0.5 * spacing, 0.0, (0.5 - drop->origin) * spacing},
                                  .spacing = spacing,
                                  .mirrored = {true, false},
                                  .sound_speed = drop->units.t_mu * spacing / sqrt(3.0),
                                  .plane_count = 1,
                                  .read_plane = read_plane,
                                  .context = drop,
                                  .node_count = count,
                                  .element_count = count - 1,
                                  .corners = 2,
                                  .nodes = drop->snapshot_nodes,
                                  .elements = drop->snapshot_elements};
    return true;
}
