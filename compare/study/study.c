#include "compare/study/study.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/study/verdict.h"

void sessile_study_free(SessileStudy *study) {
    for (size_t k = 0; k < study->count; k++) {
        free(study->curves[k].points);
    }
    free(study->curves);
    *study = (SessileStudy){0};
}

SessileStudyCurve *sessile_study_add_curve(SessileStudy *study, const SessileStudyCurve *model, size_t points,
                                           SessileError *error) {
    SessileStudyCurve *curves =
        sessile_reserve(study->curves, &study->capacity, study->count + 1, sizeof *curves, error);
    if (curves == NULL) {
        return NULL;
    }
    study->curves = curves;
    SessileStudyCurve *curve = &curves[study->count++];
    *curve = *model;
    curve->count = 0;
    curve->points = sessile_allocate(points, sizeof *curve->points, error);
    return curve->points != NULL ? curve : NULL;
}

/* Where neither a case nor a reference says how long the results are, each must last as long as the longest.
 */
static void require_same_end(SessileStudyCurve *curve) {
    double end = NAN;
    for (size_t k = 0; k < curve->count; k++) {
        end = fmax(end, curve->points[k].comparison->measured.end);
    }
    for (size_t k = 0; k < curve->count; k++) {
        SessileComparison *point = curve->points[k].comparison;
        const bool has_span =
            point->result->source.has_case ||
            (point->reference->source.kind != SESSILE_SOURCE_NONE && !curve->against_finest);
        if (!has_span && point->measured.end < end - 0.01 * fabs(end)) {
            SessileError fault;
            sessile_error_set(&fault, SESSILE_FAILED,
                              "%s ends at t = %g, and another result of the sweep at t = %g; give 'until'",
                              sessile_side_path(point->result), point->measured.end, end);
            sessile_measurement_spoil(&point->measured, &fault);
        }
    }
}

static void converge(SessileStudyCurve *curve) {
    require_same_end(curve);
    double steps[SESSILE_MAX_POINTS], values[SESSILE_MAX_POINTS];
    size_t fitted = 0;
    for (size_t k = curve->fit_from; k < curve->count && !curve->not_fitted; k++) {
        steps[fitted] = curve->points[k].step;
        values[fitted] = curve->points[k].comparison->measured.value;
        fitted += isnan(values[fitted]) ? 0 : 1;
    }
    curve->convergence = sessile_convergence_with_order(steps, values, fitted, sessile_study_is_error(curve),
                                                        curve->formal_order);
    if (curve->not_fitted) {
        curve->convergence.trend = SESSILE_TREND_NOT_FITTED;
    }
    sessile_study_bound(curve);
}

void sessile_study_converge(SessileStudy *study) {
    for (size_t k = 0; k < study->count; k++) {
        converge(&study->curves[k]);
    }
}

const SessileStudyCurve *sessile_study_curve(const SessileStudy *study, const char *sweep,
                                             const char *measure) {
    for (size_t k = 0; k < study->count; k++) {
        const SessileStudyCurve *curve = &study->curves[k];
        if ((sweep[0] == '\0' || strcmp(sweep, curve->sweep) == 0) &&
            (measure[0] == '\0' || strcmp(measure, curve->measure.name) == 0)) {
            return curve;
        }
    }
    return NULL;
}

static const char *run_name(const SessileStudyPoint *point) {
    return sessile_path_name(sessile_side_path(point->comparison->result));
}

static bool all_runs_say(const SessileStudyCurve *curve, const char *text) {
    for (const SessileStudyPoint *point = curve->points; point < curve->points + curve->count; point++) {
        char line[SESSILE_MESSAGE_SIZE];
        snprintf(line, sizeof line, "%s%s", run_name(point), text);
        if (point->comparison->result->run == NULL ||
            !sessile_notes_have(&point->comparison->measured.notes, line)) {
            return false;
        }
    }
    return true;
}

/* A note that starts with its run's name, and holds for all of them, is given once under the solver's. */
static void add_notes_of(const SessileStudyCurve *curve, const SessileStudyPoint *point,
                         SessileNotes *notes) {
    const SessileNotes *own = &point->comparison->measured.notes;
    const size_t name = strlen(run_name(point));
    for (size_t k = 0; k < own->count; k++) {
        const char *line = own->lines[k];
        if (strncmp(line, run_name(point), name) == 0 && line[name] == ':' &&
            all_runs_say(curve, line + name)) {
            sessile_notes_add(notes, "%s%s", point->comparison->result->solver->name, line + name);
        } else {
            sessile_notes_add(notes, "%s", line);
        }
    }
}

void sessile_study_notes(const SessileStudyCurve *curve, SessileNotes *notes) {
    for (size_t k = 0; k < curve->count; k++) {
        add_notes_of(curve, &curve->points[k], notes);
    }
    for (size_t k = curve->fit_from; k + 1 < curve->count; k++) {
        const SessileRun *run = curve->points[k].comparison->result->run,
                         *next = curve->points[k + 1].comparison->result->run;
        if (curve->bias.repeated[k - curve->fit_from] && curve->tendency != SESSILE_TENDS_UNJUDGED) {
            sessile_notes_add(notes, "the runs at %s = %g and %g are the same, so only the second is used",
                              curve->key, curve->points[k].setting, curve->points[k + 1].setting);
        }
        if (run != NULL && next != NULL && run->finished && next->finished &&
            strcmp(run->release, next->release) != 0) {
            sessile_notes_add(notes, "warning: the runs are by two releases, '%s' and '%s'", run->release,
                              next->release);
        }
    }
}

bool sessile_study_complete(const SessileStudyCurve *curve, SessileError *error) {
    for (const SessileStudyPoint *point = curve->points; point < curve->points + curve->count; point++) {
        const SessileError *fault = &point->comparison->measured.fault;
        if (fault->status != SESSILE_OK) {
            return SESSILE_FAIL(error, "at %s = %g: %s", curve->key, point->setting, fault->message);
        }
    }
    return true;
}

const char *sessile_study_label(const SessileStudyCurve *curve) {
    const SessileSource *first = &curve->points[0].comparison->result->source;
    return first->labelled ? first->label : curve->solver;
}

const char *sessile_study_release(const SessileStudyCurve *curve, char text[SESSILE_NAME_SIZE]) {
    text[0] = '\0';
    for (size_t k = 0; k < curve->count; k++) {
        const SessileRun *run = curve->points[k].comparison->result->run;
        if (run != NULL && run->release[0] != '\0') {
            snprintf(text, SESSILE_NAME_SIZE, " %s", run->release);
        }
    }
    return text;
}
