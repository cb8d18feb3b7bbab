#include "compare/times.h"

#include <math.h>

SessileWindow sessile_window_all(void) {
    return (SessileWindow){-INFINITY, INFINITY};
}

bool sessile_window_holds(SessileWindow window, double time) {
    return !(time < window.from && !sessile_same_time(time, window.from)) &&
           !(time > window.until && !sessile_same_time(time, window.until));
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
