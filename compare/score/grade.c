/* What a solver's errors on a benchmark say about it. */
#include <math.h>
#include <string.h>

#include "compare/measure/uncertainty.h"
#include "compare/score/score.h"
#include "core/run/record.h"

/* Below this order, halving the error takes more than four times the resolution. */
static const double least_order = 0.5;

/* A tolerance is the error that was asked for, in some norm, so a far lower order still leads to the answer.
 */
static const double least_order_in_tolerance = 0.25;

const char *sessile_score_grade_name(SessileScoreGrade grade) {
    static const char *const names[] = {[SESSILE_SCORE_CANNOT_RUN] = "cannot run",
                                        [SESSILE_SCORE_NOT_RUN] = "not run",
                                        [SESSILE_SCORE_NOT_MEASURED] = "not measured",
                                        [SESSILE_SCORE_CONVERGES] = "converges",
                                        [SESSILE_SCORE_EXACT] = "reaches the reference",
                                        [SESSILE_SCORE_DOES_NOT_CONVERGE] = "does not converge",
                                        [SESSILE_SCORE_FAILED] = "failed"};
    return names[grade];
}

bool sessile_score_has_run(const SessileScoreEntry *entry) {
    return entry->grade >= SESSILE_SCORE_CONVERGES;
}

size_t sessile_score_count(const SessileScore *score, SessileScoreGrade least, SessileScoreGrade most) {
    size_t count = 0;
    for (size_t b = 0; b < score->count; b++) {
        for (size_t s = 0; s < score->solver_count; s++) {
            const SessileScoreGrade grade = score->benchmarks[b].entries[s].grade;
            count += grade >= least && grade <= most;
        }
    }
    return count;
}

/* The least error that the reference can tell from none. */
static double least_visible(const SessileStudyCurve *curve) {
    return fmax(2 * sessile_side_uncertainty(&curve->points[0].reference, curve->measure), 0);
}

double sessile_score_order(const SessileStudyCurve *curve) {
    const double least = least_visible(curve);
    for (size_t k = curve->count - 1; k > 0; k--) {
        const SessileStudyPoint *fine = &curve->points[k], *coarse = fine - 1;
        if (!(fine->measured.value <= least && coarse->measured.value <= least)) {
            return log(coarse->measured.value / fine->measured.value) / log(coarse->step / fine->step);
        }
    }
    return NAN;
}

static SessileScoreGrade grade_errors(const SessileStudyCurve *curve, SessileShortText *reason) {
    const SessileStudyPoint *finest = &curve->points[curve->count - 1], *before = finest - 1;
    const double least = finest->result.traits.exact ? least_order_in_tolerance : least_order;
    const double last_order = sessile_score_order(curve);
    if (finest->measured.value <= least_visible(curve)) {
        return SESSILE_SCORE_EXACT;
    }
    for (const SessileStudyPoint *point = curve->points + 1; point <= finest; point++) {
        if (point->measured.value >= point[-1].measured.value) {
            *reason = sessile_short_text("%s does not fall from %s = %g to %g", curve->measure, curve->key,
                                         point[-1].setting, point->setting);
            return SESSILE_SCORE_DOES_NOT_CONVERGE;
        }
    }
    if (last_order < least) {
        *reason = sessile_short_text("%s falls at an order of only %.2f from %s = %g to %g", curve->measure,
                                     last_order, curve->key, before->setting, finest->setting);
        return SESSILE_SCORE_DOES_NOT_CONVERGE;
    }
    return SESSILE_SCORE_CONVERGES;
}

SessileScoreGrade sessile_score_grade_curve(const SessileStudyCurve *curve, SessileShortText *reason) {
    size_t unmeasured = 0;
    bool run_failed = false;
    *reason = (SessileShortText){""};
    for (const SessileStudyPoint *point = curve->points; point < curve->points + curve->count; point++) {
        const bool has_failed = point->result.problem.status != SESSILE_OK;
        if (has_failed ? !run_failed : unmeasured == 0 && isnan(point->measured.value)) {
            *reason =
                sessile_short_text("at %s = %g: %s", curve->key, point->setting, point->problem.message);
        }
        unmeasured += isnan(point->measured.value) ? 1 : 0;
        run_failed = run_failed || has_failed;
    }
    if (unmeasured == 0) {
        return grade_errors(curve, reason);
    }
    return unmeasured == curve->count && !run_failed ? SESSILE_SCORE_NOT_MEASURED : SESSILE_SCORE_FAILED;
}

/* Leaves out the runs that are not stored, if three or more are. */
static void keep_stored(SessileStudyCurve *curve) {
    size_t stored = 0;
    for (size_t k = 0; k < curve->count; k++) {
        stored += curve->points[k].result.problem.status == SESSILE_OK;
    }
    for (size_t k = curve->count; stored >= 3 && k-- > 0;) {
        if (curve->points[k].result.problem.status != SESSILE_OK) {
            memmove(&curve->points[k], &curve->points[k + 1], (--curve->count - k) * sizeof *curve->points);
        }
    }
}

/* The grade is that of the first measure that the solver's output gives. */
static void grade_entry(SessileScoreEntry *entry, const SessileStudyCurve *curves, bool attempted) {
    const SessileStudyCurve *first = &curves[entry->first];
    size_t refused = 0, finished = 0;
    for (size_t k = 0; k < first->count; k++) {
        const SessileSide *run = &first->points[k].result;
        SessileRecord record;
        SessileError unreadable;
        const bool has_record =
            run->problem.status == SESSILE_OK && sessile_record_read(&record, run->path, &unreadable);
        entry->seconds[k] = has_record ? record.processor_seconds : NAN;
        refused += run->problem.status == SESSILE_BAD_INPUT;
        finished += has_record;
    }
    if (refused == first->count) {
        entry->reason = sessile_short_text("%s", first->points[0].result.problem.message);
        return;
    }
    if (finished < 3 && !attempted) {
        entry->grade = SESSILE_SCORE_NOT_RUN;
        return;
    }
    for (entry->judged = entry->first; entry->judged < entry->first + entry->count; entry->judged++) {
        entry->grade = sessile_score_grade_curve(&curves[entry->judged], &entry->reason);
        if (entry->grade != SESSILE_SCORE_NOT_MEASURED) {
            return;
        }
    }
    entry->judged = entry->first;
    sessile_score_grade_curve(first, &entry->reason);
    entry->grade = SESSILE_SCORE_FAILED;
}

void sessile_score_grade(SessileScore *score, bool attempted) {
    for (size_t k = 0; !attempted && k < score->study.count; k++) {
        keep_stored(&score->study.curves[k]);
    }
    sessile_study_measure(&score->study);
    for (size_t b = 0; b < score->count; b++) {
        for (size_t s = 0; s < score->solver_count; s++) {
            SessileScoreEntry *entry = &score->benchmarks[b].entries[s];
            if (entry->count > 0) {
                grade_entry(entry, score->study.curves, attempted);
            }
        }
    }
}
