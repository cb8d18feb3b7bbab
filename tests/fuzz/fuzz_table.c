/* Series, profiles and facets as text. A first line that starts with '>' is the value of --columns, and one
 * that starts with '?' that of --select. */
#include <math.h>
#include <stdlib.h>

#include "compare/distance.h"
#include "compare/foreign.h"
#include "core/base/text.h"
#include "tests/fuzz/fuzz.h"

static void check_result(const SessileResult *result) {
    const SessileCurve t = sessile_result_curve(result, "t");
    for (size_t i = 0; i < t.count; i++) {
        fuzz_require(isfinite(t.times[i]) && (i == 0 || t.times[i] > t.times[i - 1]), "times rise");
    }
    for (size_t i = 0; i < result->frame_count; i++) {
        const SessileProfile *profile = &result->frames[i].profile;
        fuzz_require(i == 0 || result->frames[i].time > result->frames[i - 1].time, "profiles' times rise");
        fuzz_require(profile->points[0].r == 0.0 || !isfinite(sessile_profile_length(profile)),
                     "a meridian starts on the axis");
    }
    const SessileDistanceKind kinds[] = {SESSILE_HEIGHT_ERROR, SESSILE_DEFORMATION_ERROR};
    for (size_t i = 0; i < 2; i++) {
        SessileDistance distance;
        SessileError error;
        fuzz_require(
            sessile_distance_measure(&distance, kinds[i], result, result, sessile_window_all(), &error),
            "a distance can be measured");
        fuzz_require(distance.value == 0.0 || (isnan(distance.value) && distance.remark[0] != '\0'),
                     "a series equals itself, or says why not");
        sessile_distance_free(&distance);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    SessileError error = {0};
    SessileResult result;
    SessileReadOptions options = sessile_read_options_default();
    char *text = sessile_text_decode(data, size, &error);
    char *table = text;
    if (text != NULL && text[0] == '>') {
        options.columns = sessile_text_next_line(&table) + 1;
        options.length_unit = options.time_unit = 0.5;
    }
    if (text != NULL && table[0] == '?') {
        options.select = sessile_text_next_line(&table) + 1;
    }
    if (text != NULL && sessile_result_parse(&result, "input", table, &options, &error)) {
        check_result(&result);
        sessile_result_free(&result);
    } else {
        fuzz_require_message(&error);
    }
    free(text);
    return 0;
}
