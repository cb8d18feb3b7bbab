#include "iblb/axi/load.h"

static inline SessilePoint held_at(const SessileAxiMeridian *meridian, size_t i, ptrdiff_t offset) {
    return sessile_axi_chain_at(meridian->held, meridian->count, (ptrdiff_t)i + offset);
}

static inline double length_of(SessilePoint vector) {
    return sessile_axi_gap((SessilePoint){0}, vector);
}

static inline bool is_pole(const SessileAxiMeridian *meridian, size_t i) {
    return i == 0 || i == meridian->count - 1;
}

/* n ds: the outward normal times the length that belongs to held marker i. The plain coupling takes it from
 * the two neighbours, and the sharp one from four, to fourth order. */
static inline SessilePoint normal_length(const SessileAxiMeridian *meridian, size_t i, bool sharp) {
    const SessilePoint before = held_at(meridian, i, -1);
    const SessilePoint after = held_at(meridian, i, 1);
    if (!sharp) {
        return (SessilePoint){0.5 * (before.z - after.z), 0.5 * (after.r - before.r)};
    }
    const SessilePoint first = held_at(meridian, i, -2);
    const SessilePoint last = held_at(meridian, i, 2);
    return (SessilePoint){(8.0 * (before.z - after.z) - (first.z - last.z)) * (1.0 / 12.0),
                          (8.0 * (after.r - before.r) - (last.r - first.r)) * (1.0 / 12.0)};
}

static inline SessilePoint tangent(SessilePoint a, SessilePoint b) {
    const double inverse = 1.0 / sessile_axi_gap(a, b);
    return (SessilePoint){(b.r - a.r) * inverse, (b.z - a.z) * inverse};
}

/* -kappa n ds for the curvature in the plane, as the turn of the polygon's tangent. */
static inline SessilePoint plain_turn(const SessileAxiMeridian *meridian, size_t i) {
    const SessilePoint before = tangent(held_at(meridian, i, -1), meridian->held[i]);
    const SessilePoint after = tangent(meridian->held[i], held_at(meridian, i, 1));
    return (SessilePoint){after.r - before.r, after.z - before.z};
}

/* The same to fourth order: kappa = -x''.n / |x'|^2, with derivatives by the marker's number. */
static inline SessilePoint sharp_turn(const SessileAxiMeridian *meridian, size_t i, SessilePoint normal) {
    static const double weights[5] = {-1.0 / 12.0, 16.0 / 12.0, -30.0 / 12.0, 16.0 / 12.0, -1.0 / 12.0};
    double bend = 0.0;
    for (ptrdiff_t k = 0; k < 5; k++) {
        const SessilePoint point = held_at(meridian, i, k - 2);
        bend += weights[k] * (point.r * normal.r + point.z * normal.z);
    }
    const double length = length_of(normal);
    const double curvature = -bend / (length * length * length);
    return (SessilePoint){-curvature * normal.r, -curvature * normal.z};
}

/* Pi + Bo (z - level), over sigma. */
static inline bool outer_load(const SessileAxiLoad *load, SessilePoint at, double level, double amplitude,
                              double *value, SessileError *error) {
    if (load->pattern != NULL) {
        if (!sessile_pattern_amplitude(load->pattern, at.r / load->radius, 0.0, &amplitude, error)) {
            return false;
        }
        amplitude /= load->radius;
    }
    *value = load->gravity * (at.z - level);
    if (load->has_wall) {
        *value += sessile_wetting_pressure(&load->wall, amplitude, at.z);
    }
    return true;
}

/* Gravity counts z from the centroid. A constant in the load moves nothing, but would compress the fluid. */
static double level_of_gravity(const SessileAxiLoad *load, const SessileAxiMeridian *meridian) {
    const SessileProfile held = {meridian->count, meridian->held};
    return load->gravity != 0.0 ? sessile_profile_moment(&held) / sessile_profile_volume(&held) : 0.0;
}

static void leave_out(SessileAxiMeridian *meridian, double mean) {
    for (size_t i = 0; i < meridian->count; i++) {
        const SessilePoint normal = normal_length(meridian, i, true);
        const double share = is_pole(meridian, i) ? 0.5 * mean : mean;
        meridian->force[i].r += share * normal.r;
        meridian->force[i].z += share * normal.z;
    }
}

/* n_r / r is the curvature around the axis. At a pole it equals that in the plane, and half of the marker's
 * length belongs to its mirror image. */
bool sessile_axi_load_apply(const SessileAxiLoad *load, SessileAxiMeridian *meridian, double lead,
                            double *mean, SessileError *error) {
    SessilePoint *held = meridian->held;
    for (size_t i = 0; i < meridian->count; i++) {
        held[i].r = meridian->position[i].r + lead * meridian->velocity[i].r;
        held[i].z = meridian->position[i].z + lead * meridian->velocity[i].z;
    }
    const double level = level_of_gravity(load, meridian);
    const double amplitude = load->has_wall ? sessile_wetting_amplitude(&load->wall) : 0.0;
    double push = 0.0;
    double area = 0.0;
    for (size_t i = 0; i < meridian->count; i++) {
        double outer = 0.0;
        if (!outer_load(load, held[i], level, amplitude, &outer, error)) {
            return false;
        }
        const SessilePoint normal = normal_length(meridian, i, load->sharp);
        const double length = length_of(normal);
        const SessilePoint turn = load->sharp ? sharp_turn(meridian, i, normal) : plain_turn(meridian, i);
        const double rest = is_pole(meridian, i) ? 0.5 * outer : outer + normal.r / (length * held[i].r);
        const SessilePoint force = {load->sigma * (turn.r - rest * normal.r),
                                    load->sigma * (turn.z - rest * normal.z)};
        meridian->force[i] = force;
        push -= held[i].r * (force.r * normal.r + force.z * normal.z) / length;
        area += held[i].r * length;
    }
    *mean = push / area;
    if (load->sharp) {
        leave_out(meridian, *mean);
    }
    return true;
}

double sessile_axi_hold_volume(SessileAxiMeridian *meridian) {
    SessilePoint *velocity = meridian->velocity;
    double flux = 0.0;
    double area = 0.0;
    for (size_t i = 0; i < meridian->count; i++) {
        const SessilePoint normal = normal_length(meridian, i, false);
        flux += meridian->held[i].r * (velocity[i].r * normal.r + velocity[i].z * normal.z);
        area += meridian->held[i].r * length_of(normal);
    }
    for (size_t i = 0; i < meridian->count; i++) {
        const SessilePoint normal = normal_length(meridian, i, false);
        const double share = flux / (area * length_of(normal));
        velocity[i].r -= share * normal.r;
        velocity[i].z -= share * normal.z;
    }
    return 2.0 * M_PI * flux;
}
