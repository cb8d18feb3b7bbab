#include <math.h>
#include <stdio.h>
#include <string.h>

#include "cli/commands.h"
#include "cli/compare_verdict.h"
#include "compare/foreign.h"
#include "compare/plot/comparison.h"
#include "core/shipped.h"

enum {
    RESULT,
    REFERENCE,
    SIDES
};

typedef struct {
    SessileArguments names;
    SessileReadOptions reading;
    SessileWindow window;
    SessileLimits limits;
    bool json;
    const char *picture;
} Request;

static bool parse_request(Request *request, int argc, char **argv, SessileError *error) {
    *request = (Request){.reading = sessile_read_options_default(), .window = sessile_window_all()};
    SessileArguments limits = {0};
    SessileReadOptions *reading = &request->reading;
    const SessileOption options[] = {
        {"max", "NAME=LIMIT", "fail unless that distance is within the limit: height_error=1%",
         .list = &limits},
        {"json", NULL, "print one JSON object", .flag = &request->json},
        {"plot", "FILE", "draw both sides and the error, as .svg, .png or .pdf", .text = &request->picture},
        {"from", "T", "leave out earlier times, in t_mu", .number = &request->window.from},
        {"until", "T", "leave out later times, in t_mu", .number = &request->window.until},
        {"time", "T", "when a lone profile was taken, in its own units", .number = &reading->time},
        {"length-unit", "R0", "R0 in the units of RESULT", .number = &reading->length_unit},
        {"time-unit", "T_MU", "t_mu = mu_in R0/sigma in the units of RESULT", .number = &reading->time_unit},
        {"columns", "LIST", "a file's columns: t,-,height or t=Zeit,height=3", .text = &reading->columns},
        {0}};
    const SessileSyntax syntax = {
        "RESULT REFERENCE [OPTIONS]",
        "Measures every distance for which both sides have the data, such as height_error and shape_l2.\n"
        "Each side is a result folder, a shipped reference ('sessile list'), or one file: a series, "
        "profiles,\n"
        "or Basilisk's facets.",
        options, SIDES, SIDES};
    if (!sessile_options_parse(&syntax, argc, argv, &request->names, error)) {
        return false;
    }
    if (request->window.from > request->window.until) {
        return SESSILE_REFUSE(error, "--from %g is later than --until %g", request->window.from,
                              request->window.until);
    }
    return sessile_read_options_valid(reading, error) &&
           sessile_limits_parse(&request->limits, &limits, error);
}

static void print_notes(const SessileResult *result) {
    for (const char *line = result->notes; *line != '\0'; line += strcspn(line, "\n") + 1) {
        fprintf(stderr, "sessile: note: %.*s\n", (int)strcspn(line, "\n"), line);
    }
}

/* Units describe the first side; --columns the first that is a file, and that is read last. */
static bool read_sides(const Request *request, SessileResult sides[SIDES], SessileError *error) {
    char paths[SIDES][SESSILE_PATH_SIZE];
    for (size_t side = 0; side < SIDES; side++) {
        if (!sessile_shipped_resolve(paths[side], SESSILE_SHIPPED_REFERENCE, request->names.items[side], NULL,
                                     error)) {
            return false;
        }
    }
    SessileReadOptions options[SIDES] = {request->reading, sessile_read_options_default()};
    const size_t described = sessile_is_folder(paths[RESULT]) ? REFERENCE : RESULT;
    const size_t other = 1 - described;
    options[REFERENCE].time = request->reading.time;
    options[other].columns = NULL;
    options[described].columns = request->reading.columns;
    options[described].other_side = &sides[other];
    if (!sessile_result_read(&sides[other], paths[other], &options[other], error) ||
        !sessile_result_read(&sides[described], paths[described], &options[described], error)) {
        return false;
    }
    if (sides[RESULT].lone_profile && sides[REFERENCE].lone_profile) {
        sides[REFERENCE].frames[0].time = sides[RESULT].frames[0].time;
    }
    print_notes(&sides[RESULT]);
    print_notes(&sides[REFERENCE]);
    return isnan(request->reading.time) || sides[RESULT].lone_profile || sides[REFERENCE].lone_profile ||
           SESSILE_REFUSE(error, "--time is for a lone profile, and both sides have times of their own; "
                                 "choose among those with --from and --until");
}

static void hint_at_units(const SessileComparison *comparison) {
    if (comparison->distances[SESSILE_HEIGHT_ERROR].value > 0.75 ||
        comparison->distances[SESSILE_SHAPE_MAX].value > 0.75) {
        fputs("sessile: note: the sides differ greatly; if lengths are not in R0, give --length-unit\n",
              stderr);
    }
}

static bool draw(const Request *request, const SessileResult sides[SIDES], SessileError *error) {
    if (!sessile_plot_comparison(&sides[RESULT], request->names.items[RESULT], &sides[REFERENCE],
                                 request->names.items[REFERENCE], request->window, request->picture, error)) {
        return false;
    }
    SessileError missing;
    if (!sessile_plot_available(&missing)) {
        fprintf(stderr, "sessile: note: %s\n", missing.message);
    }
    return true;
}

static bool compare(const Request *request, const SessileResult sides[SIDES], SessileError *error) {
    SessileComparison comparison;
    if (!sessile_comparison_create(&comparison, &sides[RESULT], &sides[REFERENCE], request->window, error)) {
        return false;
    }
    hint_at_units(&comparison);
    if (!request->json) {
        sessile_verdict_print(&request->limits, &comparison);
    }
    const bool fine = (!request->json || sessile_verdict_print_json(&request->limits, &comparison, error)) &&
                      (request->picture == NULL || draw(request, sides, error)) &&
                      sessile_limits_judge(&request->limits, &comparison, error);
    sessile_comparison_free(&comparison);
    return fine;
}

bool sessile_command_compare(int argc, char **argv, SessileError *error) {
    Request request;
    SessileResult sides[SIDES] = {0};
    const bool fine = parse_request(&request, argc, argv, error) && read_sides(&request, sides, error) &&
                      compare(&request, sides, error);
    sessile_result_free(&sides[RESULT]);
    sessile_result_free(&sides[REFERENCE]);
    return fine;
}
