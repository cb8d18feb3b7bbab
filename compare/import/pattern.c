/* A series of shapes in files whose names differ where the pattern has a star. */
#include <glob.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/import/stages.h"
#include "compare/import/vtk/read.h"
#include "core/base/text.h"
#include "core/buffer.h"

/* What the names said of the times. */
typedef struct {
    size_t count;
    bool all_whole, padded;
    double least, largest;
} Named;

/* Only the star is special. */
static bool find_files(const char *pattern, glob_t *found, SessileError *error) {
    SessileBuffer escaped = {0};
    for (const char *at = pattern; *at != '\0'; at++) {
        sessile_buffer_format(&escaped, "%s%c", strchr("?[]\\", *at) != NULL ? "\\" : "", *at);
    }
    const bool fine = sessile_buffer_complete(&escaped, error) &&
                      (glob(escaped.text, 0, NULL, found) == 0 ||
                       SESSILE_REFUSE(error, "%s: no file matches this pattern", pattern));
    sessile_buffer_free(&escaped);
    return fine &&
           (found->gl_pathc <= SESSILE_VTK_MAX_FILES ||
            SESSILE_REFUSE(error, "%s: more than the limit of %d files", pattern, SESSILE_VTK_MAX_FILES));
}

static bool time_from_name(const char *pattern, const char *path, Named *named, double *time,
                           SessileError *error) {
    const size_t before = strcspn(pattern, "*");
    const size_t fixed = strlen(pattern) - 1;
    const size_t length = strlen(path) > fixed ? strlen(path) - fixed : 0;
    if (length == 0 || strchr(pattern + before + 1, '*') != NULL ||
        !sessile_text_number_span(path + before, length, time)) {
        return SESSILE_REFUSE(
            error, "%s: the file states no time, so the pattern needs one * that matches the time", path);
    }
    named->count++;
    named->all_whole = named->all_whole && strspn(path + before, "0123456789") >= length;
    named->padded = named->padded || (length > 1 && path[before] == '0');
    named->least = fmin(named->least, *time);
    named->largest = fmax(named->largest, *time);
    return true;
}

/* Names such as 0007, or 0, 1, 2, may count the files. OpenFOAM's folders are always named by the time. */
static bool check_names(const char *pattern, const Named *named, const SessileReadOptions *options,
                        SessileError *error) {
    const char *star = strchr(pattern, '*');
    const bool folders = (star == pattern || star[-1] == '/') && star[1] == '/';
    const bool counts =
        named->count > 2 && named->largest - named->least + 1.0 == (double)named->count && !folders;
    if (named->all_whole && (named->padded || counts) && isnan(options->time_unit)) {
        return SESSILE_REFUSE(
            error,
            "%s: the numbers in the names may count files or steps; say with --time-unit how "
            "many make one t_mu, or 1 if they are times",
            pattern);
    }
    return true;
}

static bool add_match(SessilePictures *pictures, const char *pattern, const char *path, Named *named,
                      SessileError *error) {
    const size_t before = pictures->count;
    if (!sessile_import_file(pictures, path, error)) {
        return false;
    }
    if (pictures->count != before + 1) {
        return SESSILE_REFUSE(error, "%s: each file of a pattern must hold one shape, and this one has %zu",
                              path, pictures->count - before);
    }
    double *time = &pictures->items[before].time;
    if (!isnan(*time)) {
        return true;
    }
    const bool timed = time_from_name(pattern, path, named, time, error);
    *time /= isnan(pictures->options->time_unit) ? 1.0 : pictures->options->time_unit;
    return timed;
}

static int by_time(const void *first, const void *second) {
    const SessilePicture *a = first;
    const SessilePicture *b = second;
    return (a->time > b->time) - (a->time < b->time);
}

bool sessile_import_pattern(SessilePictures *pictures, const char *pattern, SessileError *error) {
    pictures->is_sequence = true;
    glob_t found = {0};
    Named named = {.all_whole = true, .least = INFINITY, .largest = -INFINITY};
    bool fine = find_files(pattern, &found, error);
    for (size_t i = 0; fine && i < found.gl_pathc; i++) {
        fine = add_match(pictures, pattern, found.gl_pathv[i], &named, error);
    }
    globfree(&found);
    if (!fine || !check_names(pattern, &named, pictures->options, error)) {
        return false;
    }
    SessilePicture *items = pictures->items;
    qsort(items, pictures->count, sizeof *items, by_time);
    for (size_t i = 1; i < pictures->count; i++) {
        if (items[i].time == items[i - 1].time) {
            return SESSILE_REFUSE(
                error, "%s and %s are both at t = %g; the pattern must match one file for each time",
                items[i - 1].file, items[i].file, items[i].time);
        }
    }
    if (named.count > 0) {
        sessile_result_note(pictures->result, "%s: the times, %g to %g, are taken from the names", pattern,
                            items[0].time, items[pictures->count - 1].time);
    }
    pictures->lone = false;
    return true;
}
