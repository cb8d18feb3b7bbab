#include "cli/external_output.h"

#include <errno.h>
#include <math.h>
#include <string.h>

#include "compare/import/options.h"
#include "compare/metrics/shape_distance.h"
#include "core/system/progress.h"
#include "core/table/columns.h"

static bool read_settings(const SessileIni *ini, const SessileIniSection *section,
                          SessileReadSettings *settings, SessileError *error) {
    const char *keys[SESSILE_READ_KEY_COUNT + 1] = {[SESSILE_READ_KEY_COUNT] = "file"};
    for (size_t k = 0; k < SESSILE_READ_KEY_COUNT; k++) {
        keys[k] = sessile_read_keys[k].name;
    }
    *settings = (SessileReadSettings){0};
    for (size_t k = 0; section != NULL && k < section->count; k++) {
        const SessileIniEntry *entry = &ini->entries[section->first + k];
        SessileError cause;
        if (!sessile_ini_known(ini, entry, keys, SESSILE_READ_KEY_COUNT + 1, error)) {
            return false;
        }
        if (strcmp(entry->key, "file") != 0 &&
            !sessile_read_settings_set(settings, entry->key, entry->value, &cause)) {
            return sessile_ini_refuse(ini, entry->line, error, "%s", cause.message);
        }
    }
    return true;
}

bool sessile_external_check_options(const SessileAdapter *adapter, SessileError *error) {
    SessileReadSettings settings;
    return read_settings(&adapter->ini, adapter->series.section, &settings, error) &&
           read_settings(&adapter->ini, adapter->profiles.section, &settings, error);
}

static bool read_output(const SessileAdapter *adapter, const SessileAdapterOutput *output,
                        const SessileProgramRun *run, const char *source, SessileResult *result,
                        SessileError *error) {
    SessileReadSettings settings;
    if (!read_settings(&adapter->ini, output->section, &settings, error)) {
        return false;
    }
    SessileReadOptions options = sessile_read_settings_options(&settings);
    options.shapes_only = output == &adapter->profiles && adapter->series.file != NULL;
    options.setup = run->setup;
    char path[SESSILE_PATH_SIZE];
    if (!sessile_path_join(path, source, output->file, error) ||
        !sessile_result_read(result, path, &options, error)) {
        sessile_error_prefix(error, "cannot read what %s wrote: ", adapter->name);
        return false;
    }
    char *rest = NULL;
    for (char *note = strtok_r(result->notes, "\n", &rest); note != NULL;
         note = strtok_r(NULL, "\n", &rest)) {
        sessile_progress_say(&(SessileProgress){.stream = run->log}, "note: %s", note);
        const size_t folder = strlen(path) - strlen(output->file); /* a result folder may be moved */
        sessile_buffer_format(run->notes, "%s\n", note + (strncmp(note, path, folder) == 0 ? folder : 0));
    }
    return true;
}

/* The program's own file of that name is kept, as program_NAME. */
static bool write_table(const SessileBuffer *text, const char *folder, const char *name,
                        SessileError *error) {
    char path[SESSILE_PATH_SIZE], aside[SESSILE_PATH_SIZE];
    if (!sessile_path_join(path, folder, name, error) ||
        !sessile_path_format(aside, error, "%s/program_%s", folder, name)) {
        return false;
    }
    if (sessile_is_file(path) && rename(path, aside) != 0) {
        return SESSILE_FAIL(error, "cannot rename %s: %s", path, strerror(errno));
    }
    return sessile_buffer_write(text, path, error);
}

static bool write_series(const SessileSeries *series, const char *folder, SessileError *error) {
    SessileBuffer text = {0};
    for (size_t k = 0; k < series->column_count; k++) {
        sessile_buffer_add_csv(&text, series->columns[k].name);
        sessile_buffer_add(&text, k + 1 < series->column_count ? "," : "\n");
    }
    for (size_t row = 0; row < series->rows; row++) {
        for (size_t k = 0; k < series->column_count; k++) {
            sessile_buffer_format(&text, "%.12g%s", series->columns[k].values[row],
                                  k + 1 < series->column_count ? "," : "\n");
        }
    }
    const bool written = write_table(&text, folder, "series.csv", error);
    sessile_buffer_free(&text);
    return written;
}

static bool is_due(double time, const SessileCase *setup) {
    const double every = setup->time.profile_every;
    return sessile_same_time(time, round(time / every) * every) || sessile_same_time(time, setup->time.end);
}

/* Whether the meridians would hide that a drop is lopsided, or has moved along the wall, by over a hundredth
 * of R0. */
static bool needs_both_halves(const SessileResult *result) {
    bool needed = false;
    for (const SessileFrame *frame = result->frames; !needed && frame < result->frames + result->frame_count;
         frame++) {
        SessileProfile mirrored = {0};
        SessileShapeDistance distance;
        SessileError no_memory;
        needed = frame->whole.count > 0 && sessile_profile_mirror(&mirrored, &frame->profile, &no_memory) &&
                 sessile_shape_distance(&frame->whole, &mirrored, &distance, &no_memory) &&
                 distance.l2 > 0.01;
        sessile_profile_free(&mirrored);
    }
    return needed;
}

/* Shapes that stand in for a series may be far more than the case asks for. */
static bool write_profiles(const SessileResult *result, const SessileCase *setup, const char *folder,
                           SessileError *error) {
    double due = 0;
    for (size_t k = 0; k < result->frame_count; k++) {
        due += is_due(result->frames[k].time, setup);
    }
    const bool has_all_due = due >= floor(setup->time.end / setup->time.profile_every);
    const bool both_halves = needs_both_halves(result);
    SessileBuffer text = {0};
    sessile_buffer_add(&text, "t,r,z\n");
    for (const SessileFrame *frame = result->frames; frame < result->frames + result->frame_count; frame++) {
        if (has_all_due && due > 0 && !is_due(frame->time, setup)) {
            continue;
        }
        const SessileProfile *outline =
            both_halves && frame->whole.count > 0 ? &frame->whole : &frame->profile;
        for (size_t k = 0; k < outline->count; k++) {
            const SessilePoint point = outline->points[k];
            sessile_buffer_format(&text, "%.12g,%.9g,%.9g\n", frame->time, point.r, point.z);
        }
    }
    const bool written = write_table(&text, folder, "profiles.csv", error);
    sessile_buffer_free(&text);
    return written;
}

/* A program with a step of its own may end a little short; a comparison still says what it covers. */
static bool check_series(const char *name, const SessileResult *result, const SessileCase *setup,
                         SessileError *error) {
    bool comparable = false;
    for (size_t k = 0; k < SESSILE_COLUMN_COUNT; k++) {
        const SessileCurve curve = sessile_result_curve(result, sessile_columns[k].name);
        if (sessile_columns[k].distance == NULL || curve.count == 0) {
            continue;
        }
        comparable = true;
        for (size_t row = 0; row < curve.count; row++) {
            if (!isfinite(curve.values[row])) {
                return SESSILE_FAIL(error, "%s broke down at t = %g: its %s is no number", name,
                                    curve.times[row], sessile_columns[k].name);
            }
        }
    }
    if (!comparable) {
        return SESSILE_FAIL(error, "%s has no height, or other known quantity, over time", result->path);
    }
    const double last = result->series.columns[0].values[result->series.rows - 1];
    return last >= setup->time.end - fmin(setup->time.series_every, 0.01 * setup->time.end) ||
           SESSILE_FAIL(error, "%s ended at t = %g, before time.end = %g", name, last, setup->time.end);
}

static bool check_profiles(const SessileResult *result, SessileError *error) {
    return (result->frame_count > 0 && !isnan(result->frames[0].time)) ||
           SESSILE_FAIL(error, "%s has no profiles with their times", result->path);
}

bool sessile_external_collect(const SessileAdapter *adapter, const SessileProgramRun *run, const char *source,
                              SessileError *error) {
    const bool has_series = adapter->series.file != NULL;
    const bool wants_profiles = sessile_case_has_meridian(run->setup) && run->setup->time.profile_every > 0.0;
    SessileResult table = {0}, shapes = {0};
    const SessileResult *series = has_series ? &table : &shapes;
    bool fine = !has_series || read_output(adapter, &adapter->series, run, source, &table, error);
    if (fine && (wants_profiles || !has_series)) {
        fine = read_output(adapter, &adapter->profiles, run, source, &shapes, error);
    }
    fine = fine && check_series(adapter->name, series, run->setup, error) &&
           write_series(&series->series, run->folder, error);
    if (fine && wants_profiles) {
        fine = check_profiles(&shapes, error) && write_profiles(&shapes, run->setup, run->folder, error);
    }
    sessile_result_free(&table);
    sessile_result_free(&shapes);
    return fine;
}
