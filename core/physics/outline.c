#include "core/physics/outline.h"

#include <math.h>
#include <string.h>

/* As a share of the drop's radius: how far from the axis a hand or a grid may leave an end. */
static const double axis_margin = 0.03;

/* The outline, seen with a choice of axis. */
typedef struct {
    const SessileProfile *outline;
    bool swapped;
    double axis, side; /* side is -1 for the left half */
} View;

static SessilePoint point_at(View view, size_t index) {
    const SessilePoint point = view.outline->points[index % view.outline->count];
    return (SessilePoint){view.side * ((view.swapped ? point.z : point.r) - view.axis),
                          view.swapped ? point.r : point.z};
}

static double gap(SessilePoint a, SessilePoint b) {
    return hypot(a.r - b.r, a.z - b.z);
}

typedef struct {
    double left, right, height;
} Bounds;

static Bounds bounds_of(View view) {
    SessilePoint low = point_at(view, 0);
    SessilePoint high = low;
    for (size_t i = 1; i < view.outline->count; i++) {
        const SessilePoint point = point_at(view, i);
        low = (SessilePoint){fmin(low.r, point.r), fmin(low.z, point.z)};
        high = (SessilePoint){fmax(high.r, point.r), fmax(high.z, point.z)};
    }
    return (Bounds){low.r, high.r, high.z - low.z};
}

/* Points in a row with r > 0. Indices go round, and start at the outline's count so that one may step back.
 */
typedef struct {
    size_t first, count;
} Arc;

/* Returns how many arcs leave the neighbourhood of the axis, and the last of them. */
static size_t find_arcs(View view, double radius, Arc *found) {
    const size_t count = view.outline->count;
    const double zero = 1e-12 * radius;
    size_t start = 0;
    while (start < count && point_at(view, start).r > zero) {
        start++;
    }
    size_t arcs = 0;
    Arc arc = {0};
    double reach = 0.0;
    for (size_t i = 0; i <= count; i++) {
        const double r = i < count ? point_at(view, start + i).r : 0.0;
        if (r > zero) {
            arc.first = arc.count++ == 0 ? count + start + i : arc.first;
            reach = fmax(reach, r);
            continue;
        }
        if (reach > axis_margin * radius) {
            *found = arc;
            arcs++;
        }
        arc.count = 0;
        reach = 0.0;
    }
    return arcs;
}

/* Where an arc meets the axis beyond its point `end`; false if it stops short. `outer` and `inner` are the
 * neighbours of that point. The step from the outline's last point to its first need not be part of it. */
static bool find_pole(View view, Bounds bounds, size_t inner, size_t end, size_t outer, SessilePoint *pole) {
    const SessilePoint last = point_at(view, end);
    const SessilePoint beyond = point_at(view, outer);
    const double step = fmin(gap(last, point_at(view, inner)), 0.2 * bounds.right);
    const bool near = last.r <= fmax(axis_margin * bounds.right, step);
    const bool joined = (end > outer ? end : outer) % view.outline->count != 0;
    const bool crosses = beyond.r < 1e-9 * bounds.right;
    const bool level = fabs(beyond.z - last.z) < 0.25 * bounds.height;
    *pole = (SessilePoint){0.0, last.z};
    if (crosses && ((joined && !near) || (near && (level || (joined && beyond.r >= 0.0))))) {
        pole->z += last.r > beyond.r ? (beyond.z - last.z) * last.r / (last.r - beyond.r) : 0.0;
        return true;
    }
    return near;
}

/* A convex meridian is shorter than the way round its box. Only a level stretch may be one long step. */
static bool check_order(const SessileProfile *half, Bounds bounds, SessileError *error) {
    const double length = sessile_profile_length(half);
    if (length > 2.5 * (2.0 * bounds.right + bounds.height)) {
        return SESSILE_REFUSE(error, "the profile zigzags: its points must be in order along the outline");
    }
    for (size_t i = 1; i < half->count; i++) {
        const SessilePoint a = half->points[i - 1];
        const SessilePoint b = half->points[i];
        const bool level = fabs(a.z - b.z) < 0.05 * bounds.height;
        if (!level && gap(a, b) > fmax(0.5 * bounds.right, 10.0 * length / (double)half->count)) {
            return SESSILE_REFUSE(error,
                                  "the profile jumps from (%g, %g) to (%g, %g): its points must be in order "
                                  "along the outline",
                                  a.r, a.z, b.r, b.z);
        }
    }
    return true;
}

/* The part with r > 0. The caller frees it, after a failure too. */
static bool take_half(View view, SessileProfile *half, bool *open, SessileError *error) {
    const Bounds bounds = bounds_of(view);
    Arc arc = {0};
    const size_t arcs = find_arcs(view, bounds.right, &arc);
    if (arcs != 1) {
        return SESSILE_REFUSE(
            error, "the profile leaves the axis %zu times: it must be one outline, in order", arcs);
    }
    if (!sessile_profile_create(half, arc.count + 2, error)) {
        return false;
    }
    const size_t last = arc.first + arc.count - 1;
    half->count = find_pole(view, bounds, arc.first + 1, arc.first, arc.first - 1, &half->points[0]);
    for (size_t i = arc.first; i <= last; i++) {
        half->points[half->count++] = point_at(view, i);
    }
    half->count += find_pole(view, bounds, last - 1, last, last + 1, &half->points[half->count]);
    if (sessile_profile_volume(half) < 0.0) {
        sessile_profile_reverse(half);
    }
    *open = half->count < arc.count + 2;
    if (!check_order(half, bounds, error)) {
        return false;
    }
    const SessilePoint top = half->points[0];
    return (top.r == 0.0 && top.z - half->points[half->count - 1].z > 0.02 * bounds.height) ||
           SESSILE_REFUSE(error, "the profile does not run down from the top of the axis, r = 0; if the wall "
                                 "is above the drop, give --axis -z or the like");
}

static bool check_mirror_image(View view, const SessileProfile *right, SessileError *error) {
    SessileProfile left = {0};
    bool open = false;
    view.side = -1.0;
    const bool taken = take_half(view, &left, &open, error);
    const double ratio = sessile_profile_volume(&left) / sessile_profile_volume(right);
    sessile_profile_free(&left);
    return taken && (fabs(ratio - 1.0) < 0.1 ||
                     SESSILE_REFUSE(error, "the profile's two halves are not mirror images about r = 0"));
}

static bool try_view(View view, SessileProfile *meridian, SessileOutlineForm *form, SessileError *error) {
    const Bounds bounds = bounds_of(view);
    const double margin = axis_margin * (bounds.right - bounds.left);
    *form = (SessileOutlineForm){.swapped = view.swapped,
                                 .both_halves = bounds.left < -margin && bounds.right > margin,
                                 .axis = view.axis};
    view.side = bounds.right > margin ? 1.0 : -1.0;
    if (take_half(view, meridian, &form->open, error) &&
        (!form->both_halves || check_mirror_image(view, meridian, error))) {
        return true;
    }
    sessile_profile_free(meridian);
    return false;
}

/* The angle to the level of the chord from one end to the point that far along the meridian. */
static double chord_tilt(const SessileProfile *meridian, bool from_bottom, double way) {
    const SessilePoint *at = from_bottom ? meridian->points + meridian->count - 1 : meridian->points;
    const SessilePoint pole = *at;
    const ptrdiff_t step = from_bottom ? -1 : 1;
    double left = way;
    for (size_t i = 2; i < meridian->count && gap(at[0], at[step]) < left; i++) {
        left -= gap(at[0], at[step]);
        at += step;
    }
    const double part = left / gap(at[0], at[step]);
    return atan2(at->z + part * (at[step].z - at->z) - pole.z, at->r + part * (at[step].r - at->r));
}

/* How far from a right angle the meridian meets the axis, at the better pole. The estimate from two chords is
 * exact for a circle; the short chord is the better one for a flat drop. */
static double pole_tilt(const SessileProfile *meridian, bool open) {
    const double length = sessile_profile_length(meridian);
    double least = INFINITY;
    for (int bottom = 0; bottom < (open ? 1 : 2); bottom++) {
        const double extrapolated =
            2.0 * chord_tilt(meridian, bottom, length / 8.0) - chord_tilt(meridian, bottom, length / 4.0);
        least = fmin(least, fmin(fabs(extrapolated), fabs(chord_tilt(meridian, bottom, length / 16.0))));
    }
    return least;
}

typedef struct {
    SessileProfile meridian;
    SessileOutlineForm form;
} Reading;

/* Of two readings that fit, one takes a contact line for a pole. NULL if it is not clear which. */
static Reading *choose_reading(Reading *given, Reading *swapped) {
    const double level = 7.5 * M_PI / 180.0;
    const double given_tilt = pole_tilt(&given->meridian, given->form.open);
    const double swapped_tilt = pole_tilt(&swapped->meridian, swapped->form.open);
    if (fmin(given_tilt, swapped_tilt) < level && fmax(given_tilt, swapped_tilt) > 2.0 * level) {
        Reading *chosen = given_tilt < swapped_tilt ? given : swapped;
        chosen->form.certain = true;
        return chosen;
    }
    if (given->form.axis != 0.0) {
        return swapped;
    }
    if (!given->form.open) {
        return given;
    }
    return !swapped->form.open && !given->form.both_halves ? swapped : NULL;
}

static bool read_best_way(const SessileProfile *outline, bool may_swap, Reading *best, SessileError *error) {
    const View view = {outline, false, 0.0, 1.0};
    const Bounds bounds = bounds_of(view);
    const View centred = {outline, false, 0.5 * (bounds.left + bounds.right), 1.0};
    Reading given = {0};
    Reading swapped = {0};
    SessileError ignored;
    const bool fits = try_view(view, &given.meridian, &given.form, error) ||
                      try_view(centred, &given.meridian, &given.form, &ignored);
    if (!may_swap || !try_view((View){outline, true, 0.0, 1.0}, &swapped.meridian, &swapped.form, &ignored)) {
        *best = given;
        best->form.certain = true;
        return fits;
    }
    swapped.form.certain = !fits;
    Reading *chosen = fits ? choose_reading(&given, &swapped) : &swapped;
    if (chosen != NULL) {
        *best = *chosen;
        chosen->meridian = (SessileProfile){0};
    }
    sessile_profile_free(&given.meridian);
    sessile_profile_free(&swapped.meridian);
    return chosen != NULL ||
           SESSILE_REFUSE(error, "either coordinate could run along the axis; say which does with "
                                 "--axis, as in --axis y");
}

bool sessile_meridian_from_outline(SessileProfile *meridian, const SessileProfile *outline, bool may_swap,
                                   SessileOutlineForm *form, SessileError *error) {
    *meridian = (SessileProfile){0};
    *form = (SessileOutlineForm){0};
    if (outline->count < 3) {
        return SESSILE_REFUSE(error, "a profile needs at least 3 points, and this one has %zu",
                              outline->count);
    }
    if (!isfinite(sessile_profile_length(outline))) {
        if (!sessile_profile_create(meridian, outline->count, error)) {
            return false;
        }
        memcpy(meridian->points, outline->points, outline->count * sizeof *outline->points);
        return true;
    }
    Reading best = {0};
    const bool read = read_best_way(outline, may_swap, &best, error);
    *meridian = best.meridian;
    *form = best.form;
    return read;
}
