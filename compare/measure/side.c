#include "compare/measure/side.h"

#include <math.h>

#include "compare/foreign.h"
#include "core/case_file.h"

bool sessile_side_load(const SessileSide *side, SessileResult *result, SessileError *error) {
    *result = (SessileResult){0};
    if (side->problem.status != SESSILE_OK) {
        return SESSILE_FAIL(error, "%s", side->problem.message);
    }
    if (side->path[0] == '\0') {
        return SESSILE_FAIL(error, "there are no files to read for '%s'", side->label);
    }
    SessileReadOptions options = sessile_read_options_default();
    if (side->kind == SESSILE_SIDE_FILES) {
        options.length_unit = side->length_unit;
        options.time_unit = side->time_unit;
        options.time = side->time;
        options.columns = side->columns[0] != '\0' ? side->columns : NULL;
    }
    if (!sessile_result_read(result, side->path, &options, error)) {
        return false;
    }
    if (result->state == SESSILE_RESULT_UNFINISHED) {
        sessile_result_free(result);
        return SESSILE_FAIL(error, "the run in %s did not finish", side->path);
    }
    return true;
}

double sessile_side_accuracy(const SessileSide *side) {
    return side->traits.accuracy_key != NULL ? sessile_case_number(&side->setup, side->traits.accuracy_key)
                                             : NAN;
}
