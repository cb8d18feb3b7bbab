/* Shooting along the meridian is unstable in the film, so the whole drop is found at once by collocation. It
 * is continued from a sphere that the wall barely attracts, down to the angle that was asked for. */
#include "core/equilibrium.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "core/physics/collocation.h"

enum {
    COARSE_NODES = 81, /* while continuing */
    FINE_NODES = 801,  /* of the last solution */
    PROFILE_NODES = 2001,
    MAX_STAGES = 2000
};

/* The variable of the continuation, -ln tan(angle / 2), in which the shape changes at an even pace. */
static double wetness_of(double angle) {
    return -log(tan(angle * M_PI / 360.0));
}

static double angle_of(double wetness) {
    return atan(exp(-wetness)) * 360.0 / M_PI;
}

/* The gap at which the wall exerts no force on a rigid sphere: the integral of Pi (gap + 1 - z) dz is 0. */
static double balanced_gap(const SessileWetting *wetting) {
    const int32_t samples = 200;
    double low = 0.0;
    double high = wetting->xi;
    for (int32_t halving = 0; halving < 30; halving++) {
        const double gap = 0.5 * (low + high);
        double force = 0.0;
        for (int32_t k = 0; k < samples; k++) {
            const double place = (k + 0.5) / samples;
            const double z = gap * pow(1.0 + 2.0 / gap, place * place);
            force += sessile_wetting_pressure(wetting, 1.0, z) * (gap + 1.0 - z) * z * place;
        }
        *(force > 0.0 ? &low : &high) = gap;
    }
    return high;
}

static void lay_sphere(SessileEquilibriumMesh *mesh, double gap) {
    for (size_t i = 0; i < mesh->count; i++) {
        const double place = sin(M_PI_2 * (double)i / (double)(mesh->count - 1));
        const double phi = M_PI * place;
        const double depth = 1.0 - cos(phi);
        mesh->nodes[i] = (SessileMeshNode){
            place, {sin(phi), gap + 2.0 - depth, phi, M_PI * depth * depth * (1.0 - depth / 3.0), 2.0, M_PI}};
    }
}

/* Hermite's cubic between nodes i and i + 1. */
static SessileMeshNode interpolate(const SessileEquilibriumMesh *mesh, size_t i, double t) {
    const SessileMeshNode *a = &mesh->nodes[i];
    const SessileMeshNode *b = a + 1;
    const double step = b->place - a->place;
    double rate_a[MESH_UNKNOWNS], rate_b[MESH_UNKNOWNS];
    sessile_equilibrium_rate(mesh, i, rate_a);
    sessile_equilibrium_rate(mesh, i + 1, rate_b);
    SessileMeshNode node = {.place = a->place + t * step};
    for (size_t k = 0; k < MESH_UNKNOWNS; k++) {
        const double rise = b->value[k] - a->value[k];
        const double bulge = (1.0 - t) * (step * rate_a[k] - rise) - t * (step * rate_b[k] - rise);
        node.value[k] = a->value[k] + t * rise + t * (1.0 - t) * bulge;
    }
    return node;
}

/* The length, over L, on which the solution changes near each node; graded, so that it varies slowly. */
static void local_scales(const SessileEquilibriumMesh *mesh, double *scale) {
    const double grading = 0.3;
    const SessileMeshNode *nodes = mesh->nodes;
    for (size_t i = 0; i < mesh->count; i++) {
        double rate[MESH_UNKNOWNS];
        sessile_equilibrium_rate(mesh, i, rate);
        scale[i] = 1.0 / (8.0 + fabs(rate[MESH_PHI]) + fabs(rate[MESH_Z]) / nodes[i].value[MESH_Z]);
        if (i > 0) {
            scale[i] = fmin(scale[i], scale[i - 1] + grading * (nodes[i].place - nodes[i - 1].place));
        }
    }
    for (size_t i = mesh->count - 1; i > 0; i--) {
        scale[i - 1] = fmin(scale[i - 1], scale[i] + grading * (nodes[i].place - nodes[i - 1].place));
    }
}

/* Gives `to` the same drop on `count` nodes that are spaced in proportion to the local scale. */
static void remesh(const SessileEquilibriumMesh *from, size_t count, SessileEquilibriumMesh *to) {
    double scale[FINE_NODES] = {0.0};
    double measure[FINE_NODES] = {0.0};
    local_scales(from, scale);
    for (size_t i = 1; i < from->count; i++) {
        const double step = from->nodes[i].place - from->nodes[i - 1].place;
        measure[i] = measure[i - 1] + 2.0 * step / (scale[i] + scale[i - 1]);
    }
    to->wetting = from->wetting;
    to->count = count;
    size_t i = 0;
    for (size_t k = 0; k < count; k++) {
        const double wanted = measure[from->count - 1] * (double)k / (double)(count - 1);
        while (i + 2 < from->count && measure[i + 1] < wanted) {
            i++;
        }
        const double t = (wanted - measure[i]) / (measure[i + 1] - measure[i]);
        const double growth = (scale[i + 1] - scale[i]) / (scale[i + 1] + scale[i]);
        to->nodes[k] = interpolate(from, i, t - growth * t * (1.0 - t));
    }
}

static bool not_found(const SessileWetting *wetting, double angle, SessileError *error) {
    return SESSILE_FAIL(
        error,
        "found no equilibrium drop for angle = %g, xi = %g, n = %d, m = %d: the search ended at "
        "%.4g degrees; angles from 30 to 150 with xi from 0.03 to 0.3 are known to work",
        wetting->angle, wetting->xi, wetting->n, wetting->m, angle);
}

/* Leaves the coarse solution in `mesh`. */
static bool continue_from_sphere(const SessileWetting *wetting, SessileEquilibriumMesh *mesh,
                                 SessileEquilibriumMesh *trial, SessileError *error) {
    const double gap = balanced_gap(wetting);
    const double goal = wetness_of(wetting->angle);
    mesh->wetting = *wetting;
    mesh->wetting.angle = 90.0;
    /* Near 180 degrees, 1 + cos(angle) = 2 exp(2 wetness). Begin where Pi at the gap is a tenth. */
    const double push = sessile_wetting_pressure(wetting, sessile_wetting_amplitude(&mesh->wetting), gap);
    double wetness = fmin(goal, 0.5 * log(0.05 / fmax(push, 1.0)));
    mesh->wetting.angle = angle_of(wetness);
    mesh->count = COARSE_NODES;
    lay_sphere(mesh, gap);
    int32_t iterations = 0;
    if (!sessile_equilibrium_collocate(mesh, 1e-4, &iterations, error)) {
        return false;
    }
    double stride = iterations > 0 ? 0.4 : 0.0;
    for (int32_t stage = 0; stage < MAX_STAGES && stride > 1e-5; stage++) {
        if (wetness >= goal) {
            mesh->wetting = *wetting;
            return true;
        }
        const double next = fmin(goal, wetness + stride);
        remesh(mesh, COARSE_NODES, trial);
        trial->wetting.angle = angle_of(next);
        if (!sessile_equilibrium_collocate(trial, 1e-3, &iterations, error)) {
            return false;
        }
        stride *= iterations == 0 ? 0.4 : iterations <= 4 ? 1.4 : 0.9;
        if (iterations > 0) {
            wetness = next;
            mesh->wetting = trial->wetting;
            memcpy(mesh->nodes, trial->nodes, COARSE_NODES * sizeof *mesh->nodes);
        }
    }
    return not_found(wetting, mesh->wetting.angle, error);
}

/* The widest point lies where the normal is level. */
static double widest_radius(const SessileEquilibriumMesh *mesh) {
    size_t i = 0;
    while (i + 2 < mesh->count && mesh->nodes[i + 1].value[MESH_PHI] < M_PI_2) {
        i++;
    }
    const double before = mesh->nodes[i].value[MESH_PHI];
    const double after = mesh->nodes[i + 1].value[MESH_PHI];
    return interpolate(mesh, i, (M_PI_2 - before) / (after - before)).value[MESH_R];
}

static bool describe(const SessileEquilibriumMesh *mesh, SessileEquilibrium *drop, SessileError *error) {
    if (!sessile_profile_create(&drop->profile, mesh->count, error)) {
        return false;
    }
    for (size_t i = 0; i < mesh->count; i++) {
        const bool pole = i == 0 || i + 1 == mesh->count;
        const double *value = mesh->nodes[i].value;
        drop->profile.points[i] = (SessilePoint){pole ? 0.0 : value[MESH_R], value[MESH_Z]};
    }
    drop->film = mesh->nodes[mesh->count - 1].value[MESH_Z];
    drop->height = mesh->nodes[0].value[MESH_Z] - drop->film;
    drop->max_radius = widest_radius(mesh);
    drop->pressure = mesh->nodes[0].value[MESH_PRESSURE];
    return true;
}

static bool solve(const SessileWetting *wetting, SessileMeshNode *nodes, SessileEquilibrium *drop,
                  SessileError *error) {
    SessileEquilibriumMesh mesh = {.nodes = nodes};
    SessileEquilibriumMesh fine = {.nodes = nodes + PROFILE_NODES};
    if (!continue_from_sphere(wetting, &mesh, &fine, error)) {
        return false;
    }
    remesh(&mesh, FINE_NODES, &fine);
    int32_t iterations = 0;
    if (!sessile_equilibrium_collocate(&fine, 1e-7, &iterations, error)) {
        return false;
    }
    if (iterations == 0) {
        return not_found(wetting, wetting->angle, error);
    }
    remesh(&fine, PROFILE_NODES, &mesh);
    return describe(&mesh, drop, error);
}

bool sessile_equilibrium_solve(const SessileWetting *wetting, SessileEquilibrium *drop, SessileError *error) {
    *drop = (SessileEquilibrium){0};
    if (!(wetting->angle > 0.0 && wetting->angle < 180.0)) {
        return SESSILE_REFUSE(error,
                              "an equilibrium drop needs an angle above 0 and below 180 degrees, not %g",
                              wetting->angle);
    }
    if (!(wetting->xi > 0.0 && isfinite(wetting->xi))) {
        return SESSILE_REFUSE(error, "an equilibrium drop needs a positive xi, not %g", wetting->xi);
    }
    if (!(wetting->n > wetting->m && wetting->m > 1)) {
        return SESSILE_REFUSE(error, "the exponents must satisfy n > m > 1, but n = %d and m = %d",
                              wetting->n, wetting->m);
    }
    SessileMeshNode *nodes = sessile_allocate(PROFILE_NODES + FINE_NODES, sizeof *nodes, error);
    const bool solved = nodes != NULL && solve(wetting, nodes, drop, error);
    free(nodes);
    return solved;
}
