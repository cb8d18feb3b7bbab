#include "iblb/3d/drop.h"

#include <math.h>
#include <omp.h>
#include <stdlib.h>

#include "core/system/ranks.h"
#include "iblb/3d/measure.h"
#include "iblb/3d/remesh.h"
#include "iblb/breakdown.h"

static const double SLIDE_AFTER = 0.5; /* cells: well inside the zone of close rings around the rim */
static const double TORN_EDGE = 3.0;   /* cells: the kernels of two nodes then hardly overlap */

static void end_phase(Sessile3dDrop *drop, SessilePhase phase, double *since) {
    const double now = omp_get_wtime();
    drop->seconds[phase] += now - *since;
    *since = now;
}

static bool cast_rays(Sessile3dDrop *drop, uint8_t *shares, SessileError *error) {
    return sessile_rays_cast(&drop->rays, &drop->lattice, &drop->mesh, drop->coupling.loads, drop->box.origin,
                             shares, error);
}

bool sessile_drop_couple(Sessile3dDrop *drop, SessileError *error) {
    double clock = omp_get_wtime();
    /* Forward Euler at every step would find the nodes here, on average over the coming sweep. */
    sessile_coupling_locate(&drop->coupling, &drop->lattice, &drop->mesh,
                            0.5 * (drop->box.units.interface_every - 1));
    end_phase(drop, SESSILE_PHASE_STENCILS, &clock);
    sessile_surface_forces(&drop->box.surface, &drop->mesh, drop->coupling.loads);
    end_phase(drop, SESSILE_PHASE_FORCES, &clock);
    bool fine = sessile_coupling_spread(&drop->coupling, &drop->lattice, error);
    end_phase(drop, SESSILE_PHASE_SPREAD, &clock);
    fine = fine && (drop->lattice.inside == NULL || cast_rays(drop, drop->lattice.inside, error));
    end_phase(drop, SESSILE_PHASE_RAYS, &clock);
    return sessile_ranks_agree(fine, error);
}

/* With the Laplace pressure in place, so that the start sends out no loud sound wave. */
static bool fill_lattice(Sessile3dDrop *drop, SessileError *error) {
    const double pressure = sessile_surface_pressure(&drop->box.surface, &drop->mesh);
    if (drop->lattice.inside != NULL) {
        sessile_lattice_fill(&drop->lattice, drop->lattice.inside, pressure);
        return true;
    }
    uint8_t *shares = sessile_lattice_allocate_shares(&drop->lattice, error);
    const bool fine = shares != NULL && cast_rays(drop, shares, error);
    if (fine) {
        sessile_lattice_fill(&drop->lattice, shares, pressure);
    }
    free(shares);
    sessile_rays_free(&drop->rays);
    return fine;
}

bool sessile_drop_create(Sessile3dDrop *drop, const SessileCase *planned, SessileError *error) {
    *drop = (Sessile3dDrop){.box = sessile_box_of(planned)};
    const Sessile3dBox *box = &drop->box;
    SessileProfile start = {0};
    const bool built =
        sessile_box_start(box, planned, &start, error) &&
        sessile_mesh_create(&drop->mesh, box->part, box->axis, planned->iblb.triangles, error) &&
        sessile_mesh_wrap(&drop->mesh, &start, error) &&
        sessile_lattice_create(&drop->lattice, &box->lattice, error) &&
        sessile_coupling_create(&drop->coupling, &drop->lattice, &drop->mesh, box->origin, error) &&
        sessile_rays_create(&drop->rays, &drop->lattice, error);
    sessile_profile_free(&start);
    if (!sessile_ranks_agree(built, error)) {
        return false;
    }
    drop->tiling = sessile_tiling_default(&drop->lattice);
    drop->start_volume = sessile_mesh_volume(&drop->mesh);
    drop->edge_limit = fmax(TORN_EDGE, 2.0 * sessile_mesh_longest_edge(&drop->mesh));
    return sessile_drop_couple(drop, error) && sessile_ranks_agree(fill_lattice(drop, error), error);
}

void sessile_drop_free(Sessile3dDrop *drop) {
    sessile_rays_free(&drop->rays);
    sessile_coupling_free(&drop->coupling);
    sessile_mesh_free(&drop->mesh);
    sessile_lattice_free(&drop->lattice);
}

static SessileBreakdownSigns move_nodes(Sessile3dDrop *drop) {
    const Sessile3dBox *box = &drop->box;
    const Sessile3dMesh *mesh = &drop->mesh;
    double fastest = 0.0, total = 0.0, lowest = INFINITY, highest = -INFINITY, side_gap = INFINITY;
#pragma omp parallel for schedule(static) reduction(max : fastest, highest) reduction(min : lowest, side_gap) reduction(+ : total)
    for (int32_t node = 0; node < mesh->node_count; node++) {
        double *x = mesh->position[node];
        const double *v = mesh->velocity[node];
        for (int32_t axis = 0; axis < 3; axis++) {
            x[axis] += box->units.interface_every * v[axis];
        }
        for (int32_t axis = 0; axis < 2; axis++) {
            const double gap = box->reach[axis] - fabs(x[axis]);
            side_gap = gap < side_gap ? gap : side_gap;
        }
        const double square = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
        total += square;
        fastest = square > fastest ? square : fastest;
        lowest = x[2] < lowest ? x[2] : lowest;
        highest = x[2] > highest ? x[2] : highest;
    }
    return (SessileBreakdownSigns){.speed = isfinite(total) ? sqrt(fastest) : NAN,
                                   .floor_gap = box->origin[2] + lowest,
                                   .lid_gap = box->lattice.cells[2] - box->origin[2] - highest,
                                   .side_gap = side_gap};
}

static bool slide_nodes(Sessile3dDrop *drop, SessileError *error) {
    if (!sessile_mesh_slide(&drop->mesh, error)) {
        return false;
    }
    const double longest = sessile_mesh_longest_edge(&drop->mesh);
    return longest <= drop->edge_limit ||
           SESSILE_FAIL(error,
                        "the drop has stretched an edge of the mesh to %.2g cells, and would leak; raise "
                        "iblb.triangles, or deform the drop less",
                        longest);
}

bool sessile_drop_step(Sessile3dDrop *drop, SessileError *error) {
    const int32_t steps = drop->box.units.interface_every;
    double clock = omp_get_wtime();
    sessile_sweep(&drop->lattice, drop->tiling, steps);
    end_phase(drop, SESSILE_PHASE_FLUID, &clock);
    sessile_coupling_gather(&drop->coupling, &drop->lattice, steps, &drop->mesh);
    end_phase(drop, SESSILE_PHASE_GATHER, &clock);
    const SessileBreakdownSigns vitals = move_nodes(drop);
    if (!sessile_breakdown_check(&vitals, &drop->box.units, error)) {
        return false; /* on every rank, since all hold the same mesh */
    }
    drop->travelled += steps * vitals.speed;
    bool fine = true;
    if (drop->travelled >= SLIDE_AFTER) {
        drop->travelled = 0.0;
        fine = sessile_ranks_agree(slide_nodes(drop, error), error);
    }
    end_phase(drop, SESSILE_PHASE_MOVE, &clock);
    return fine && sessile_drop_couple(drop, error);
}
