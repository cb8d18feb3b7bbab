#include "compare/times.h"

#include <math.h>
#include <string.h>

#include "core/base/text.h"

SessileWindow sessile_window_all(void) {
    return (SessileWindow){-INFINITY, INFINITY};
}

bool sessile_window_holds(SessileWindow window, double time) {
    return !(time < window.from && !sessile_same_time(time, window.from)) &&
           !(time > window.until && !sessile_same_time(time, window.until));
}

bool sessile_times_parse(SessileTimes *times, const char *text, SessileError *error) {
    static const char separators[] = " \t,;";
    times->count = 0;
    for (text += strspn(text, separators); *text != '\0'; text += strspn(text, separators)) {
        const size_t length = strcspn(text, separators);
        if (times->count == SESSILE_MAX_TIMES) {
            return SESSILE_REFUSE(error, "more than %d times are named", SESSILE_MAX_TIMES);
        }
        if (!sessile_text_number_span(text, length, &times->values[times->count++])) {
            return SESSILE_REFUSE(error, "'%.*s' is no time; write a list such as 2 4 7.5", (int)length,
                                  text);
        }
        text += length;
    }
    return times->count > 0 || SESSILE_REFUSE(error, "no time is named; write a list such as 2 4 7.5");
}

const SessileFrame *sessile_matching_frame(const SessileResult *result, const SessileResult *reference,
                                           size_t index) {
    const double time = reference->frames[index].time;
    if (result->frame_count == 1 && reference->frame_count == 1 &&
        (isnan(time) || isnan(result->frames[0].time))) {
        return result->frames;
    }
    return sessile_result_frame(result, time);
}
