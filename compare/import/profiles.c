#include <math.h>

#include "compare/import/facets.h"
#include "compare/import/stages.h"
#include "core/physics/outline.h"

typedef struct {
    const SessileImport *import;
    const double *times, *r, *z; /* times may be NULL */
    bool may_swap;
    size_t capacity, replaced;
    SessileOutlineForm seen; /* in any frame */
} Frames;

static bool same_point(const Frames *frames, size_t a, size_t b) {
    return frames->r[a] == frames->r[b] && frames->z[a] == frames->z[b];
}

/* A profile ends where the time changes, or where it starts anew because a restarted run wrote it again. */
static size_t end_of_frame(const Frames *frames, size_t first) {
    const size_t rows = frames->import->table->rows;
    for (size_t row = first + 1; row < rows && frames->times != NULL; row++) {
        if (frames->times[row] != frames->times[first] ||
            (row > first + 2 && row + 2 < rows && frames->times[row + 2] == frames->times[first] &&
             same_point(frames, row, first) && same_point(frames, row + 1, first + 1))) {
            return row;
        }
    }
    return rows;
}

static bool join_facets(const Frames *frames, SessileProfile *outline, SessileError *error) {
    SessileProfile ends = *outline;
    size_t strays = 0;
    const bool joined = sessile_facets_join(outline, &ends, &strays, error);
    if (joined && strays > 0) {
        sessile_result_note(frames->import->result, "%s: left out %zu facets that lie apart from the drop",
                            frames->import->name, strays);
    }
    sessile_profile_free(&ends);
    return joined;
}

static bool make_meridian(const Frames *frames, size_t first, size_t end, SessileProfile *meridian,
                          SessileOutlineForm *form, SessileError *error) {
    SessileProfile outline;
    if (!sessile_profile_create(&outline, end - first, error)) {
        return false;
    }
    for (size_t i = 0; i < outline.count; i++) {
        outline.points[i] = (SessilePoint){frames->r[first + i], frames->z[first + i]};
    }
    const bool facets = frames->times == NULL && frames->import->table->in_pairs;
    const bool made = (!facets || join_facets(frames, &outline, error)) &&
                      sessile_meridian_from_outline(meridian, &outline, frames->may_swap, form, error);
    sessile_profile_free(&outline);
    return made;
}

/* Takes over the frame, unless it fails. */
static bool append(Frames *frames, SessileFrame frame, SessileError *error) {
    SessileResult *result = frames->import->result;
    SessileFrame *grown =
        sessile_reserve(result->frames, &frames->capacity, result->frame_count + 1, sizeof *grown, error);
    if (grown == NULL) {
        return false;
    }
    result->frames = grown;
    while (result->frame_count > 0 && grown[result->frame_count - 1].time >= frame.time) {
        sessile_profile_free(&grown[--result->frame_count].profile);
        frames->replaced++;
    }
    grown[result->frame_count++] = frame;
    return true;
}

/* After whole profiles, a broken one that ends the file, or that a restart writes again, was cut short. */
static bool may_be_cut_short(const Frames *frames, size_t first, size_t end) {
    const SessileImport *import = frames->import;
    return frames->times != NULL && import->result->frame_count > 0 && !frames->seen.open &&
           (end == import->table->rows || frames->times[end] <= frames->times[first]);
}

static bool add_frame(Frames *frames, size_t first, size_t end, double time, SessileError *error) {
    const SessileImport *import = frames->import;
    SessileFrame frame = {time, {0}};
    SessileOutlineForm form = {0};
    const bool made = make_meridian(frames, first, end, &frame.profile, &form, error);
    if ((made ? form.open : end - first < 3) && may_be_cut_short(frames, first, end)) {
        sessile_result_note(import->result, "%s:%u: left out the profile at t = %g, which is cut short",
                            import->name, import->table->lines[first], time);
        sessile_profile_free(&frame.profile);
        return true;
    }
    if (!made || !append(frames, frame, error)) {
        sessile_profile_free(&frame.profile);
        sessile_error_prefix(error, "%u: ", import->table->lines[first]);
        return false;
    }
    frames->seen = (SessileOutlineForm){.swapped = frames->seen.swapped || form.swapped,
                                        .both_halves = frames->seen.both_halves || form.both_halves,
                                        .axis = form.axis != 0.0 ? form.axis : frames->seen.axis,
                                        .open = frames->seen.open || form.open};
    return true;
}

static void write_notes(const Frames *frames) {
    SessileResult *result = frames->import->result;
    const char *name = frames->import->name;
    if (frames->seen.swapped) {
        sessile_result_note(result, "%s: the axis lies along x, so x is read as z and y as r", name);
    }
    if (frames->seen.axis != 0.0) {
        sessile_result_note(result, "%s: the axis is taken at the outline's middle, %g R0 from the origin",
                            name, frames->seen.axis);
    }
    if (frames->seen.both_halves) {
        sessile_result_note(result, "%s: the outline shows both halves; the right one is compared", name);
    }
    if (frames->seen.open) {
        sessile_result_note(
            result, "%s: the profile ends off the axis; the base that it lacks counts as distance", name);
    }
    if (frames->replaced > 0) {
        sessile_result_note(
            result, "%s: times repeat, as after a restart; the later profiles replace %zu earlier ones", name,
            frames->replaced);
    }
}

bool sessile_import_profiles(const SessileImport *import, const SessileTableColumn *time,
                             const SessileTableColumn *r, const SessileTableColumn *z, bool may_swap,
                             SessileError *error) {
    Frames frames = {.import = import,
                     .times = time != NULL ? time->values : NULL,
                     .r = r->values,
                     .z = z->values,
                     .may_swap = may_swap};
    const SessileReadOptions *options = import->options;
    const double given = isnan(options->time_unit) ? options->time : options->time / options->time_unit;
    for (size_t first = 0, end; first < import->table->rows; first = end) {
        end = end_of_frame(&frames, first);
        if (!add_frame(&frames, first, end, time != NULL ? time->values[first] : given, error)) {
            return false;
        }
    }
    SessileResult *result = import->result;
    result->lone_profile =
        time == NULL || (result->frame_count == 1 && sessile_same_time(result->frames[0].time, given));
    write_notes(&frames);
    return true;
}
