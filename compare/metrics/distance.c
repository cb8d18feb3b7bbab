#include "compare/distance.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "compare/metrics/distance_table.h"
#include "compare/metrics/shape_distance.h"
#include "core/base/c_locale.h"

typedef struct {
    const SessileResult *result, *reference;
    SessileWindow window;
} Sides;

static bool is_before(double time, double other) {
    return time < other && !sessile_same_time(time, other);
}

/* Keeps the first reason not to rely on the distance. */
__attribute__((format(printf, 2, 3))) static void object(SessileDistance *distance, const char *format, ...) {
    SESSILE_USE_C_LOCALE;
    if (distance->remark[0] == '\0') {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(distance->remark, sizeof distance->remark, format, arguments);
        va_end(arguments);
    }
}

static bool make_room(SessileDistance *distance, size_t count, SessileError *error) {
    distance->state = SESSILE_DISTANCE_NO_COMMON_TIME;
    distance->times = sessile_allocate(count, sizeof *distance->times, error);
    distance->errors = sessile_allocate(count, sizeof *distance->errors, error);
    return distance->times != NULL && distance->errors != NULL;
}

static void spoil(SessileDistance *distance, double time, const char *cause) {
    distance->value = NAN;
    distance->peak_time = time;
    object(distance, "%s at t = %g", cause, time);
}

static void record(SessileDistance *distance, double time, double value, const char *cause_of_nan) {
    if (distance->count == 0 || !isnan(distance->value)) {
        if (!isfinite(value)) {
            spoil(distance, time, cause_of_nan);
        } else if (distance->count == 0 || value > distance->value) {
            distance->value = value;
            distance->peak_time = time;
        }
    }
    distance->state = SESSILE_DISTANCE_MEASURED;
    distance->times[distance->count] = time;
    distance->errors[distance->count++] = isfinite(value) ? value : NAN;
}

/* `last` is the reference's last time in the window. */
static void check_end(SessileDistance *distance, const Sides *sides, double end, double last) {
    if (is_before(end, last)) {
        object(distance, "the result ends at t = %g, before the reference does, at t = %g", end, last);
    } else if (sides->result->state == SESSILE_RESULT_UNFINISHED) {
        object(distance, "the result's run.json says that the run did not finish");
    } else if (sides->reference->state == SESSILE_RESULT_UNFINISHED) {
        object(distance, "the reference's run.json says that the run did not finish");
    } else {
        distance->covered = true;
    }
}

/* Many codes write their first row after one interval, not at the start. */
static bool starts_late(SessileCurve curve, double first, double last) {
    const double interval = curve.count > 1 ? curve.times[1] - curve.times[0] : 0.0;
    return is_before(first + fmin(interval, 0.05 * (last - first)), curve.times[0]);
}

static double divisor(SessileScale scale, SessileCurve reference, size_t row) {
    if (scale == SESSILE_SCALE_NONE) {
        return 1.0;
    }
    return reference.values[scale == SESSILE_SCALE_LAST_REFERENCE ? reference.count - 1 : row];
}

static void compare_curves(SessileDistance *distance, const Sides *sides, SessileCurve a, SessileCurve b,
                           SessileScale scale) {
    const double end = a.times[a.count - 1];
    double first = NAN;
    double last = NAN;
    for (size_t i = 0; i < b.count; i++) {
        const double time = b.times[i];
        if (!sessile_window_holds(sides->window, time)) {
            continue;
        }
        first = fmin(first, time);
        last = time;
        if (sessile_window_holds((SessileWindow){a.times[0], end}, time)) {
            const double value = sessile_curve_at(a, time);
            record(distance, time, fabs((value - b.values[i]) / divisor(scale, b, i)),
                   isfinite(value) ? "the reference is zero or NaN" : "the result is NaN or infinite");
        }
    }
    if (distance->count == 0) {
        object(distance, "no time in common%s: the result has t = %g to %g, and the reference %g to %g",
               isnan(first) ? " within the limits on time" : "", a.times[0], end, b.times[0],
               b.times[b.count - 1]);
        return;
    }
    for (size_t i = 0; i < a.count && !isnan(distance->value); i++) {
        if (!isfinite(a.values[i]) && sessile_window_holds(sides->window, a.times[i])) {
            spoil(distance, a.times[i], "the result is NaN or infinite");
        }
    }
    if (starts_late(a, first, last)) {
        object(distance, "the result starts at t = %g, after the reference does, at t = %g", a.times[0],
               first);
    } else {
        check_end(distance, sides, end, last);
    }
}

static bool measure_series(SessileDistance *distance, const SessileKnownColumn *column, const Sides *sides,
                           SessileError *error) {
    const char *name = column->name;
    const SessileCurve a = sessile_result_curve(sides->result, name);
    const SessileCurve b = sessile_result_curve(sides->reference, name);
    if (a.count == 0 || b.count == 0) {
        object(distance, "the %s has no series of the %s", a.count == 0 ? "result" : "reference", name);
        return true;
    }
    if (!make_room(distance, b.count, error)) {
        return false;
    }
    compare_curves(distance, sides, a, b, column->scale);
    return true;
}

static void explain_no_shared_frame(SessileDistance *distance, const Sides *sides) {
    const SessileResult *a = sides->result;
    const SessileResult *b = sides->reference;
    if (isnan(a->frames[0].time) || isnan(b->frames[0].time)) {
        object(distance, "no time in common: say with --time when the lone profile was taken");
        return;
    }
    const double time = a->frames[a->frame_count - 1].time;
    double nearest = b->frames[0].time;
    for (size_t i = 1; i < b->frame_count; i++) {
        nearest = fabs(b->frames[i].time - time) < fabs(nearest - time) ? b->frames[i].time : nearest;
    }
    object(
        distance,
        "no time in common%s: the result's last profile is at t = %.9g, and the reference's nearest at %.9g",
        isfinite(sides->window.from) || isfinite(sides->window.until) ? " within the limits on time" : "",
        time, nearest);
}

static void check_frames(SessileDistance *distance, const Sides *sides, double last) {
    const SessileResult *result = sides->result;
    if (distance->count == 0) {
        explain_no_shared_frame(distance, sides);
    } else if (result->lone_profile) {
        check_end(distance, sides, last, last);
    } else {
        check_end(distance, sides, result->frames[result->frame_count - 1].time, last);
        if (distance->count == 1 && sessile_same_time(distance->times[0], 0.0) && is_before(0.0, last)) {
            distance->covered = false;
            object(distance, "only the starting profiles are at a common time");
        }
    }
}

static bool measure_shapes(SessileDistance *l2, SessileDistance *max, const Sides *sides,
                           SessileError *error) {
    const SessileResult *reference = sides->reference;
    if (sides->result->frame_count == 0 || reference->frame_count == 0) {
        object(l2, "the %s has no profiles", reference->frame_count == 0 ? "reference" : "result");
        object(max, "%s", l2->remark);
        return true;
    }
    if (!make_room(l2, reference->frame_count, error) || !make_room(max, reference->frame_count, error)) {
        return false;
    }
    const char *broken = "a profile has a NaN or infinite point";
    double last = NAN;
    for (size_t i = 0; i < reference->frame_count; i++) {
        const SessileFrame *b = &reference->frames[i];
        const SessileFrame *a = sessile_matching_frame(sides->result, reference, i);
        const double time = a != NULL && isnan(b->time) ? a->time : b->time;
        if (!sessile_window_holds(sides->window, time)) {
            continue;
        }
        last = time;
        if (a != NULL) {
            SessileShapeDistance shape;
            if (!sessile_shape_distance(&a->profile, &b->profile, &shape, error)) {
                return false;
            }
            record(l2, time, shape.l2, broken);
            record(max, time, shape.max, broken);
        }
    }
    for (size_t i = 0; i < sides->result->frame_count && !isnan(l2->value); i++) {
        const SessileFrame *frame = &sides->result->frames[i];
        if (sessile_window_holds(sides->window, frame->time) &&
            !isfinite(sessile_profile_length(&frame->profile))) {
            spoil(l2, frame->time, broken);
            spoil(max, frame->time, broken);
        }
    }
    check_frames(l2, sides, last);
    check_frames(max, sides, last);
    return true;
}

static SessileDistance unmeasured(void) {
    return (SessileDistance){.value = NAN, .peak_time = NAN};
}

bool sessile_distance_measure(SessileDistance *distance, SessileDistanceKind kind,
                              const SessileResult *result, const SessileResult *reference,
                              SessileWindow window, SessileError *error) {
    const Sides sides = {result, reference, window};
    SessileDistance unwanted = unmeasured();
    *distance = unmeasured();
    const bool measured = kind == SESSILE_SHAPE_L2 ? measure_shapes(distance, &unwanted, &sides, error)
                          : kind == SESSILE_SHAPE_MAX
                              ? measure_shapes(&unwanted, distance, &sides, error)
                              : measure_series(distance, sessile_distance_column(kind), &sides, error);
    sessile_distance_free(&unwanted);
    if (!measured) {
        sessile_distance_free(distance);
    }
    return measured;
}

void sessile_distance_free(SessileDistance *distance) {
    free(distance->times);
    free(distance->errors);
    *distance = unmeasured();
}

bool sessile_distance_sound(const SessileDistance *distance, SessileError *error) {
    if (distance->state != SESSILE_DISTANCE_MEASURED || isnan(distance->value) || !distance->covered) {
        return SESSILE_FAIL(error, "%s", distance->remark);
    }
    return true;
}

bool sessile_comparison_create(SessileComparison *comparison, const SessileResult *result,
                               const SessileResult *reference, SessileWindow window, SessileError *error) {
    const Sides sides = {result, reference, window};
    SessileDistance *all = comparison->distances;
    for (size_t kind = 0; kind < SESSILE_MAX_DISTANCES; kind++) {
        all[kind] = unmeasured();
    }
    bool measured = measure_shapes(&all[SESSILE_SHAPE_L2], &all[SESSILE_SHAPE_MAX], &sides, error);
    for (SessileDistanceKind kind = 0; measured && kind < sessile_distance_count(); kind++) {
        const SessileKnownColumn *column = sessile_distance_column(kind);
        measured = column == NULL || measure_series(&all[kind], column, &sides, error);
    }
    if (!measured) {
        sessile_comparison_free(comparison);
    }
    return measured;
}

void sessile_comparison_free(SessileComparison *comparison) {
    for (size_t kind = 0; kind < SESSILE_MAX_DISTANCES; kind++) {
        sessile_distance_free(&comparison->distances[kind]);
    }
}
