#include "compare/measure/side.h"

#include <math.h>

#include "compare/foreign.h"
#include "core/case_file.h"

bool sessile_side_load(const SessileSide *source, SessileResult *result, SessileError *error) {
    *result = (SessileResult){0};
    if (source->problem.status != SESSILE_OK) {
        return SESSILE_FAIL(error, "%s", source->problem.message);
    }
    if (source->path[0] == '\0') {
        return SESSILE_FAIL(error, "there are no files to read for '%s'", source->label);
    }
    SessileReadOptions options = sessile_read_options_default();
    if (source->kind == SESSILE_SIDE_FILES) {
        options.length_unit = source->length_unit;
        options.time_unit = source->time_unit;
        options.time = source->time;
        options.columns = source->columns[0] != '\0' ? source->columns : NULL;
    }
    if (!sessile_result_read(result, source->path, &options, error)) {
        return false;
    }
    if (result->state == SESSILE_RESULT_UNFINISHED) {
        sessile_result_free(result);
        return SESSILE_FAIL(error, "the run in %s did not finish", source->path);
    }
    return true;
}

double sessile_side_accuracy(const SessileSide *side) {
    return side->traits.accuracy_key != NULL ? sessile_case_number(&side->setup, side->traits.accuracy_key)
                                             : NAN;
}
