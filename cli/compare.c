/* sessile compare */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/compare_print.h"
#include "cli/driver.h"
#include "cli/read_options.h"
#include "compare/measure/uncertainty.h"
#include "compare/plot/comparison.h"
#include "core/base/text.h"
#include "core/case_file.h"

/* A distance beyond this, in R0 or of the reference, is more likely a mistake in the units than in the flow.
 */
static const double great_distance = 0.75;

typedef struct {
    SessileDriverOptions driver;
    SessileArguments names, limits, settings;
    SessileReadSettings reading, reference_reading;
    bool exact;
    const char *setup, *picture;
    SessileQuestion question;
    size_t count;
    SessileFinding *findings; /* owned; one for each measure */
} Request;

static bool check_request(const Request *request, SessileError *error) {
    if (request->exact && request->names.count == 2) {
        return SESSILE_REFUSE(error, "--exact takes the place of REFERENCE; give only one of them");
    }
    if (!request->exact && request->names.count < 2) {
        return SESSILE_REFUSE(error, "give a REFERENCE to compare with, or --exact");
    }
    if (!request->exact &&
        (request->setup != NULL || request->settings.count > 0 || request->driver.store.folder != NULL)) {
        return SESSILE_REFUSE(error, "--case, --set and --out are for the run that --exact makes");
    }
    return sessile_window_options_check(request->question.window, error);
}

static bool parse_request(Request *request, int argc, char **argv, SessileError *error) {
    SessileArguments of_reference = {0};
    const char *times = NULL;
    const SessileOption options[] = {
        {"max", "NAME=LIMIT", "fail unless that measure is within the limit: height_error=1%",
         .list = &request->limits},
        SESSILE_JSON_OPTION(request->driver.json),
        {"plot", "FILE", "draw both sides and the error, as .svg, .png or .pdf", .text = &request->picture},
        {"from", "T", "leave out earlier times, in t_mu", .number = &request->question.window.from},
        {"until", "T", "leave out later times, in t_mu", .number = &request->question.window.until},
        {"times", "LIST", "compare shapes at exactly these times, in t_mu: 2,4,10", .text = &times},
        {"reference", "KEY=VALUE",
         "a reading option for REFERENCE, where both sides are files: length_unit=1.2",
         .list = &of_reference},
        {"exact", NULL, "in place of REFERENCE: solve the result's own case exactly",
         .flag = &request->exact},
        {"case", "CASE", "with --exact: the case, if RESULT has no case.ini", .text = &request->setup},
        {"set", "KEY=VALUE", "with --exact: change that case, as in fem.tolerance=1e-5",
         .list = &request->settings},
        {"out", "DIR", "with --exact: keep the run in this folder, and reuse it",
         .text = &request->driver.store.folder},
        {0}};
    const SessileSyntax syntax = {
        "RESULT REFERENCE|--exact [OPTIONS]",
        "Measures every distance for which both sides have the data, such as height_error and shape_l2.\n"
        "Each side is a result folder, a shipped reference ('sessile list'), one file, or a pattern with a "
        "*\n"
        "for a file at each time.",
        options, 1, 2};
    if (!sessile_read_flags_parse(&syntax, argc, argv, &request->names, &request->reading, error)) {
        return false;
    }
    for (size_t k = 0; k < of_reference.count; k++) {
        if (!sessile_read_setting_parse(&request->reference_reading, of_reference.items[k], error)) {
            sessile_error_prefix(error, "--reference %s: ", of_reference.items[k]);
            return false;
        }
    }
    if (times != NULL && !sessile_times_parse(&request->question.times, times, error)) {
        sessile_error_prefix(error, "--times: ");
        return false;
    }
    return check_request(request, error);
}

static bool parse_limit(const Request *request, const char *word, SessileError *error) {
    SessileSetting given;
    SessileMeasure measure;
    if (!sessile_setting_parse(&given, word, error)) {
        return SESSILE_REFUSE(error, "write a distance and its limit, as in height_error=1%%");
    }
    if (!sessile_measure_named(given.key, &measure, error)) {
        return false;
    }
    SessileFinding *finding = request->findings;
    while (strcmp(finding->measure.name, measure.name) != 0) {
        finding++;
    }
    if (finding->limit.bound != SESSILE_BOUND_NONE) {
        return SESSILE_REFUSE(error, "%s already has a limit", measure.name);
    }
    finding->limit.bound = SESSILE_BOUND_AT_MOST;
    return (sessile_text_fraction(given.value, &finding->limit.value) && finding->limit.value >= 0) ||
           SESSILE_REFUSE(error, "the limit must be a fraction such as 0.01, or a percentage such as 1%%");
}

static bool list_measures(Request *request, SessileError *error) {
    request->findings = sessile_allocate(sessile_measure_count(), sizeof *request->findings, error);
    for (; request->findings != NULL && request->count < sessile_measure_count(); request->count++) {
        const SessileMeasure measure = sessile_measure_at(request->count);
        request->findings[request->count] =
            (SessileFinding){measure, .limit.is_fraction = measure.kind != SESSILE_MEASURE_VALUE};
    }
    for (size_t k = 0; request->findings != NULL && k < request->limits.count; k++) {
        if (!parse_limit(request, request->limits.items[k], error)) {
            sessile_error_prefix(error, "--max %s: ", request->limits.items[k]);
            return false;
        }
    }
    return request->findings != NULL;
}

static char *option_of(SessileReadSettings *settings, const char *name) {
    size_t k = 0;
    while (strcmp(sessile_read_keys[k].name, name) != 0) {
        k++;
    }
    return settings->values[k];
}

static void copy_option(SessileReadSettings *to, SessileReadSettings *from, const char *name) {
    memcpy(option_of(to, name), option_of(from, name), SESSILE_READ_VALUE_SIZE);
}

/* The reading options describe the first side that is no folder, and --time either side. The units stay with
 * the first side, unless that is a folder in our own units and the second is a file. */
static void share_options(Request *request) {
    static const SessileReadSettings none;
    SessileSource *result = &request->question.result, *reference = &request->question.reference;
    SessileSource *described = !request->exact && sessile_is_folder(result->name) ? reference : result;
    described->reading = request->reading;
    copy_option(&(described == result ? reference : result)->reading, &request->reading, "time");
    if (described == reference && (!result->has_case || sessile_is_folder(reference->name))) {
        copy_option(&result->reading, &request->reading, "length_unit");
        copy_option(&result->reading, &request->reading, "time_unit");
        option_of(&reference->reading, "length_unit")[0] = option_of(&reference->reading, "time_unit")[0] =
            '\0';
    }
    if (memcmp(&request->reference_reading, &none, sizeof none) != 0) {
        reference->reading = request->reference_reading;
    }
}

static bool find_files(SessileSource *source, const char *name, SessileError *error) {
    *source = sessile_source_of_files(name, NULL);
    if (source->problem.status != SESSILE_OK) {
        *error = source->problem;
    }
    return source->problem.status == SESSILE_OK;
}

static bool describe_sources(Request *request, SessileError *error) {
    SessileSource *result = &request->question.result, *reference = &request->question.reference;
    if (!find_files(result, request->names.items[0], error)) {
        return false;
    }
    if (!request->exact) {
        return find_files(reference, request->names.items[1], error) &&
               sessile_uncertainty_check(reference->name, error);
    }
    *reference = (SessileSource){.kind = SESSILE_SOURCE_EXACT, .label = "exact"};
    return sessile_source_read_case(reference, request->setup, result->name, request->settings.items,
                                    request->settings.count, error);
}

/* Every distance is asked for, and whatever else has a limit. The first measure is a distance. */
static bool plan(void *state, SessileEngine *engine, SessileError *error) {
    Request *request = state;
    if (!list_measures(request, error) || !describe_sources(request, error)) {
        return false;
    }
    share_options(request);
    for (SessileFinding *finding = request->findings; finding < request->findings + request->count;
         finding++) {
        if (finding->measure.kind == SESSILE_MEASURE_DISTANCE || finding->limit.bound != SESSILE_BOUND_NONE) {
            request->question.measure = finding->measure;
            finding->comparison = sessile_engine_add(engine, &request->question, error);
            if (finding->comparison == NULL) {
                return false;
            }
        }
    }
    const SessileComparison *first = request->findings[0].comparison;
    return sessile_comparison_sound(first, error) &&
           (!request->exact || sessile_side_try(first->result, error));
}

static const SessileMeasurement *measured_as(const Request *request, SessileDistanceKind kind) {
    return &request->findings[kind].comparison->measured;
}

static bool check_data(const Request *request, SessileError *error) {
    const SessileComparison *first = request->findings[0].comparison;
    if (!sessile_comparison_sound(first, error)) {
        return false;
    }
    if (!isnan(sessile_read_settings_options(&request->reading).time) && !first->result->files.lone_profile &&
        !first->reference->files.lone_profile) {
        return SESSILE_REFUSE(error, "--time is for a lone profile, and both sides have times of their own; "
                                     "choose among those with --from and --until");
    }
    bool has_data = request->limits.count > 0;
    for (SessileDistanceKind kind = 0; kind < sessile_distance_count(); kind++) {
        has_data = has_data || !measured_as(request, kind)->lacks_data;
    }
    return has_data || SESSILE_REFUSE(error, "nothing to compare: %s, %s, and %s",
                                      measured_as(request, SESSILE_HEIGHT_ERROR)->fault.message,
                                      measured_as(request, SESSILE_DEFORMATION_ERROR)->fault.message,
                                      measured_as(request, SESSILE_SHAPE_L2)->fault.message);
}

/* Without any limit, the times in common are what was asked for, and only a NaN among them fails. */
static void decide(const Request *request, const SessileFinding *finding, SessileVerdict *verdict) {
    const SessileMeasurement *measured = &finding->comparison->measured;
    SessileError fault = {0};
    if (finding->limit.bound != SESSILE_BOUND_NONE) {
        const bool passed = sessile_limit_check(finding->limit, "it", measured, &fault);
        sessile_verdict_decide(verdict, passed ? SESSILE_OUTCOME_PASSED : SESSILE_OUTCOME_FAILED,
                               fault.message);
    } else if (!isnan(measured->value) || !isnan(measured->partial)) {
        sessile_verdict_decide(verdict, SESSILE_OUTCOME_MEASURED, measured->fault.message);
    } else {
        const bool fails = request->limits.count == 0 && measured->history.count > 0;
        sessile_verdict_decide(verdict, fails ? SESSILE_OUTCOME_FAILED : SESSILE_OUTCOME_SKIPPED,
                               measured->fault.message);
    }
    sessile_notes_add_all(&verdict->notes, &measured->notes);
    sessile_limit_warn(finding->limit, measured->reference_uncertainty, &verdict->notes);
    const SessileDistanceKind kind = finding->measure.distance;
    if (finding->measure.kind == SESSILE_MEASURE_DISTANCE &&
        (kind == SESSILE_HEIGHT_ERROR || kind == SESSILE_SHAPE_MAX) &&
        fmax(measured->value, measured->partial) > great_distance) {
        sessile_notes_add(&verdict->notes,
                          "the sides differ greatly; if lengths are not in R0, give --length-unit");
    }
}

static bool judge(void *state, SessileEngine *engine, SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    (void)engine;
    if (!check_data(request, error)) {
        return false;
    }
    verdicts->measuring_suffices = request->limits.count == 0;
    for (SessileFinding *finding = request->findings; finding < request->findings + request->count;
         finding++) {
        if (finding->comparison == NULL ||
            (finding->limit.bound == SESSILE_BOUND_NONE && finding->comparison->measured.lacks_data)) {
            continue;
        }
        SessileVerdict *verdict = sessile_verdicts_add(verdicts, "compare", finding->measure.name, error);
        if (verdict == NULL) {
            return false;
        }
        decide(request, finding, verdict);
        finding->verdict = verdict;
    }
    sessile_findings_fill_json(request->findings, request->count, verdicts->json);
    return true;
}

static void print(const void *state, const SessileVerdicts *verdicts) {
    const Request *request = state;
    (void)verdicts;
    sessile_findings_print(request->findings, request->count);
}

static bool draw(const void *state, const SessileVerdicts *verdicts, SessileError *error) {
    const Request *request = state;
    const SessileComparison *first = request->findings[0].comparison;
    (void)verdicts;
    if (request->picture == NULL) {
        return true;
    }
    sessile_expect_pictures();
    return sessile_plot_comparison(sessile_side_data(first->result, error), first->result->source.label,
                                   sessile_side_data(first->reference, error), first->reference->source.label,
                                   first->window, request->picture, error);
}

bool sessile_command_compare(int argc, char **argv, SessileError *error) {
    static const SessileSteps steps = {"measures", plan, judge, print, .draw = draw};
    Request request = {.question = {.window = sessile_window_all(), .same_moment = true}};
    char scratch[SESSILE_PATH_SIZE] = ""; /* the store of a run that is not kept */
    if (!parse_request(&request, argc, argv, error)) {
        return false;
    }
    request.driver.alone = !request.exact;
    if (request.driver.store.folder == NULL) {
        request.driver.store.folder = scratch;
        if (request.exact && !sessile_scratch_folder(scratch, error)) {
            return false;
        }
    }
    const bool fine = sessile_drive(&steps, &request, &request.driver, error);
    if (scratch[0] != '\0' &&
        (fine || strstr(error->message, scratch) == NULL)) { /* or it has the log of a failed run */
        sessile_path_remove(scratch, &(SessileError){0});
    }
    free(request.findings);
    return fine;
}
