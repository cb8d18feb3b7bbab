/* The score of a solver whose contact line has no slip length of its own. */
#include <string.h>
#include <strings.h>

#include "compare/score/score.h"
#include "compare/study/verdict.h"

static const SessileScoreEntry *source_of(const SessileScore *score, const SessileBenchmark *benchmark,
                                          size_t solver) {
    for (const SessileBenchmark *other = score->benchmarks; other < score->benchmarks + score->count;
         other++) {
        if (strcasecmp(other->name, benchmark->slip_from) == 0 && other->entries[solver].count > 0) {
            return &other->entries[solver];
        }
    }
    return NULL;
}

/* The exact flow with the slip that was fitted at the same resolution. `fitted` may be NULL. */
static SessileSource predicted_flow(const SessileStudyPoint *point, const SessileStudyCurve *fitted) {
    SessileSource flow = {
        .kind = SESSILE_SOURCE_EXACT, .has_case = true, .setup = point->comparison->result->source.setup};
    sessile_error_set(&flow.problem, SESSILE_FAILED, "no slip was fitted at this resolution");
    for (size_t k = 0; fitted != NULL && k < fitted->count; k++) {
        const SessileSide *source = fitted->points[k].comparison->reference;
        if (fitted->points[k].setting == point->setting) {
            flow.problem =
                sessile_side_problem(source) != NULL ? *sessile_side_problem(source) : (SessileError){0};
            flow.setup.wall.slip = sessile_side_case(source)->wall.slip;
        }
    }
    return flow;
}

static bool predict(SessileScore *score, const SessileScoreEntry *entry, const SessileScoreEntry *source,
                    SessileEngine *engine, SessileError *error) {
    SessileStudyCurve *curves = score->study.curves;
    for (SessileStudyCurve *curve = curves + entry->first; curve < curves + entry->first + entry->count;
         curve++) {
        for (SessileStudyPoint *point = curve->points; point < curve->points + curve->count; point++) {
            SessileQuestion question = sessile_comparison_question(point->comparison);
            question.reference = predicted_flow(point, source != NULL ? &curves[source->first] : NULL);
            memcpy(question.reference.run_label, question.result.run_label, sizeof question.result.run_label);
            snprintf(question.differs, sizeof question.differs, "wall.slip");
            point->comparison = sessile_engine_add(engine, &question, error);
            if (point->comparison == NULL) {
                return false;
            }
        }
    }
    return true;
}

bool sessile_score_predict(SessileScore *score, SessileEngine *engine, SessileError *error) {
    for (const SessileBenchmark *benchmark = score->benchmarks; benchmark < score->benchmarks + score->count;
         benchmark++) {
        for (size_t s = 0; s < score->solver_count; s++) {
            const SessileScoreEntry *entry = &benchmark->entries[s];
            if (entry->slip == SESSILE_SLIP_PREDICTED &&
                !predict(score, entry, source_of(score, benchmark, s), engine, error)) {
                return false;
            }
        }
    }
    return sessile_engine_measure(engine, error);
}

SessileScoreGrade sessile_score_grade_slip(const SessileScoreEntry *entry, const SessileStudyCurve *curve,
                                           SessileShortText *reason) {
    const double error =
        curve->points[curve->count - 1].comparison->measured.value / sessile_study_scale(curve);
    const bool fits = error <= entry->slip_limit;
    *reason = sessile_short_text("%.2g%% against %g%%", 100 * error, 100 * entry->slip_limit);
    for (size_t k = 0; entry->slip != SESSILE_SLIP_IMMATERIAL && k < curve->count; k++) {
        const SessileStudyPoint *point = &curve->points[k];
        const char *lead = entry->slip == SESSILE_SLIP_FITTED ? "; the fitted slip in cells is"
                                                              : "; predicted from a slip in cells of";
        sessile_short_text_add(reason, "%s %.2g", k > 0 ? "," : lead,
                               sessile_side_case(point->comparison->reference)->wall.slip * point->setting);
    }
    return fits ? SESSILE_SCORE_MATCHES : SESSILE_SCORE_MISMATCHES;
}
