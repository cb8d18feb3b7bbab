#include "compare/measure/schedule.h"

#include <math.h>

/* In t_mu. A gap may skip three times, so rows that are 1 t_mu apart are always dense enough. */
static const double shortest_step = 0.25;

SessileCurve sessile_schedule(SessileWindow span, SessileWindow window, double times[SESSILE_SCHEDULE_SIZE]) {
    const double first = fmax(span.from, window.from), last = fmin(span.until, window.until);
    if (!(first <= last)) {
        return (SessileCurve){0, times, times};
    }
    const size_t steps = (size_t)fmin(ceil((last - first) / shortest_step), SESSILE_SCHEDULE_SIZE - 1);
    for (size_t k = 0; k < steps; k++) {
        times[k] = first + (last - first) * (double)k / (double)steps;
    }
    times[steps] = last;
    return (SessileCurve){steps + 1, times, times};
}

static double longest_interval(const SessileCase *setup, bool of_profiles) {
    return of_profiles ? fmax(setup->time.end / 4, 5) : fmax(setup->time.end / 20, 1);
}

bool sessile_schedule_check(const SessileCase *setup, bool of_profiles, SessileError *error) {
    const double longest = longest_interval(setup, of_profiles);
    if (sessile_time_before(longest, of_profiles ? setup->time.profile_every : setup->time.series_every)) {
        return SESSILE_FAIL(error,
                            "the reference's run has too few times to show a peak: make %s at most %g%s",
                            of_profiles ? "time.profile_every" : "time.series_every", longest,
                            of_profiles ? ", or name the 'times'" : "");
    }
    return true;
}

/* A quarter of the interval keeps the result's times among the reference's. */
void sessile_schedule_refine(SessileCase *setup) {
    while (setup->time.series_every > longest_interval(setup, false)) {
        setup->time.series_every /= 4;
    }
    while (setup->time.profile_every > longest_interval(setup, true)) {
        setup->time.profile_every /= 4;
    }
}
