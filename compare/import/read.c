#include "compare/foreign.h"

#include <stdlib.h>

#include "compare/import/stages.h"
#include "core/base/c_locale.h"
#include "core/base/text.h"
#include "core/files.h"
#include "core/run/record.h"

/* A table with no rows adds nothing. */
static bool add_text(SessileResult *result, const char *name, char *text, const SessileReadOptions *options,
                     SessileError *error) {
    SessileTable table;
    const SessileImport import = {name, &table, options, result};
    const bool added =
        sessile_table_parse(&table, text, error) && (table.rows == 0 || sessile_import_table(&import, error));
    sessile_table_free(&table);
    if (!added) {
        sessile_table_blame(error, name);
    }
    return added;
}

static bool add_file(SessileResult *result, const char *path, const SessileReadOptions *options,
                     SessileError *error) {
    char *text = sessile_text_load(path, SESSILE_MAX_TABLE_BYTES, error);
    const bool added = text != NULL && add_text(result, path, text, options, error);
    free(text);
    return added;
}

static bool add_folder(SessileResult *result, const char *folder, const SessileReadOptions *options,
                       SessileError *error) {
    char series[SESSILE_PATH_SIZE];
    char profiles[SESSILE_PATH_SIZE];
    if (!sessile_path_join(series, folder, "series.csv", error) ||
        !sessile_path_join(profiles, folder, "profiles.csv", error)) {
        return false;
    }
    if (!sessile_is_file(series) && !sessile_is_file(profiles)) {
        return SESSILE_REFUSE(error, "%s: no result folder: it has neither series.csv nor profiles.csv",
                              folder);
    }
    if (options->columns != NULL) {
        return SESSILE_REFUSE(error, "%s: --columns describes one file, and this is a folder", folder);
    }
    /* A running solver writes its record last, so a record read first never overstates the rows. */
    return sessile_record_read_state(result, folder, error) &&
           (!sessile_is_file(series) || add_file(result, series, options, error)) &&
           (!sessile_is_file(profiles) || add_file(result, profiles, options, error));
}

/* From `text` if there is one, and otherwise from the path. */
static bool fill(SessileResult *result, const char *path, char *text, const SessileReadOptions *options,
                 SessileError *error) {
    SESSILE_USE_C_LOCALE;
    const SessileReadOptions plain = sessile_read_options_default();
    options = options != NULL ? options : &plain;
    *result = (SessileResult){0};
    snprintf(result->path, sizeof result->path, "%s", path);
    const bool filled = sessile_read_options_valid(options, error) &&
                        (text != NULL              ? add_text(result, path, text, options, error)
                         : sessile_is_folder(path) ? add_folder(result, path, options, error)
                                                   : add_file(result, path, options, error)) &&
                        (result->series.rows > 0 || result->frame_count > 0 ||
                         SESSILE_REFUSE(error, "%s: no rows of two or more numbers", path));
    if (!filled) {
        sessile_result_free(result);
    }
    return filled;
}

bool sessile_result_read(SessileResult *result, const char *path, const SessileReadOptions *options,
                         SessileError *error) {
    return fill(result, path, NULL, options, error);
}

bool sessile_result_parse(SessileResult *result, const char *name, char *text,
                          const SessileReadOptions *options, SessileError *error) {
    return fill(result, name, text, options, error);
}
