#include "cli/compare_verdict.h"

#include <cJSON.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/text.h"

enum {
    MOST_LISTED_TIMES = 20
};

static bool parse_limit(SessileLimits *limits, const char *word, SessileError *error) {
    const char *equals = strchr(word, '=');
    if (equals == NULL) {
        return SESSILE_REFUSE(error, "write a distance and its limit, as in height_error=1%%");
    }
    char name[SESSILE_LABEL_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)(equals - word), word);
    SessileDistanceKind kind;
    if (!sessile_distance_named(sessile_text_trim(name), &kind, error)) {
        return false;
    }
    double value = 0.0;
    if (!sessile_text_fraction(equals + 1, &value) || value < 0.0) {
        return SESSILE_REFUSE(error,
                              "the limit must be a fraction such as 0.01, or a percentage such as 1%%");
    }
    if (!isnan(limits->most[kind])) {
        return SESSILE_REFUSE(error, "%s already has a limit", sessile_distance_name(kind));
    }
    limits->most[kind] = value;
    return true;
}

bool sessile_limits_parse(SessileLimits *limits, const SessileArguments *words, SessileError *error) {
    limits->any = words->count > 0;
    for (size_t kind = 0; kind < sessile_distance_count(); kind++) {
        limits->most[kind] = NAN;
    }
    for (size_t i = 0; i < words->count; i++) {
        if (!parse_limit(limits, words->items[i], error)) {
            sessile_error_prefix(error, "--max %s: ", words->items[i]);
            return false;
        }
    }
    return true;
}

static bool meets(const SessileDistance *distance, double most, SessileError *error) {
    if (!sessile_distance_sound(distance, error)) {
        return false;
    }
    if (!(distance->value <= most)) {
        return SESSILE_FAIL(error, "%.4g%% is over the limit of %g%%", 100.0 * distance->value, 100.0 * most);
    }
    if (distance->ceiling > most) {
        return SESSILE_FAIL(
            error, "between the result's times it may be %.4g%%, over the limit of %g%%; write more often",
            100.0 * distance->ceiling, 100.0 * most);
    }
    return true;
}

static bool measured_anything(const SessileComparison *comparison, SessileError *error) {
    const SessileDistance *untimely = NULL;
    for (size_t kind = 0; kind < sessile_distance_count(); kind++) {
        const SessileDistance *distance = &comparison->distances[kind];
        if (distance->state == SESSILE_DISTANCE_MEASURED) {
            return true;
        }
        untimely =
            untimely == NULL && distance->state == SESSILE_DISTANCE_NO_COMMON_TIME ? distance : untimely;
    }
    if (untimely != NULL) {
        return SESSILE_FAIL(error, "%s", untimely->remark);
    }
    return SESSILE_REFUSE(error, "nothing to compare: %s, %s, and %s",
                          comparison->distances[SESSILE_HEIGHT_ERROR].remark,
                          comparison->distances[SESSILE_DEFORMATION_ERROR].remark,
                          comparison->distances[SESSILE_SHAPE_L2].remark);
}

bool sessile_limits_judge(const SessileLimits *limits, const SessileComparison *comparison,
                          SessileError *error) {
    for (SessileDistanceKind kind = 0; kind < sessile_distance_count(); kind++) {
        const SessileDistance *distance = &comparison->distances[kind];
        const bool broken = !limits->any && distance->count > 0 && isnan(distance->value);
        if ((broken || !isnan(limits->most[kind])) && !meets(distance, limits->most[kind], error)) {
            sessile_error_prefix(error, "%s fails: ", sessile_distance_name(kind));
            return false;
        }
    }
    return limits->any || measured_anything(comparison, error);
}

static void print_times(const SessileDistance *distance) {
    if (distance->count > MOST_LISTED_TIMES) {
        printf(" at t = %g, of %zu times from %g to %g", distance->peak_time, distance->count,
               distance->times[0], distance->times[distance->count - 1]);
    } else if (!isnan(distance->peak_time)) {
        printf(" at t = %g", distance->peak_time);
        for (size_t i = 0; i < distance->count && distance->count > 1; i++) {
            printf("%s %g", i == 0 ? ", of t =" : ",", distance->times[i]);
        }
    }
}

static bool is_shown(const SessileLimits *limits, const SessileComparison *comparison,
                     SessileDistanceKind kind) {
    return comparison->distances[kind].state != SESSILE_DISTANCE_NO_DATA || !isnan(limits->most[kind]);
}

void sessile_verdict_print(const SessileLimits *limits, const SessileComparison *comparison) {
    int width = (int)strlen(sessile_distance_name(SESSILE_DEFORMATION_ERROR)) + 1;
    for (SessileDistanceKind kind = 0; kind < sessile_distance_count(); kind++) {
        const int needed = (int)strlen(sessile_distance_name(kind)) + 1;
        width = is_shown(limits, comparison, kind) && needed > width ? needed : width;
    }
    for (SessileDistanceKind kind = 0; kind < sessile_distance_count(); kind++) {
        const SessileDistance *distance = &comparison->distances[kind];
        const double most = limits->most[kind];
        if (!is_shown(limits, comparison, kind)) {
            continue;
        }
        printf("%-*s", width, sessile_distance_name(kind));
        if (distance->count == 0) {
            printf("not measured");
        } else if (isnan(distance->value)) {
            printf("NaN");
        } else {
            printf("%.3e (%.3g%%)", distance->value, 100.0 * distance->value);
            print_times(distance);
        }
        SessileError ignored;
        if (!isnan(most)) {
            if (distance->count < distance->expected || distance->count <= MOST_LISTED_TIMES) {
                printf("; %zu of %zu times", distance->count, distance->expected);
            }
            printf("; limit %g%%: %s", 100.0 * most, meets(distance, most, &ignored) ? "PASS" : "FAIL");
        }
        printf(distance->remark[0] != '\0' ? "\n%*s%s\n" : "\n", width, "", distance->remark);
    }
}

static bool add_details(cJSON *details, const SessileDistance *distance, double most) {
    SessileError ignored;
    return details != NULL && cJSON_AddNumberToObject(details, "times", (double)distance->count) &&
           cJSON_AddNumberToObject(details, "reference_times", (double)distance->expected) &&
           (distance->count == 0 ||
            (cJSON_AddNumberToObject(details, "ceiling", distance->ceiling) &&
             cJSON_AddNumberToObject(details, "from", distance->times[0]) &&
             cJSON_AddNumberToObject(details, "until", distance->times[distance->count - 1]))) &&
           cJSON_AddBoolToObject(details, "covered", distance->covered) &&
           (distance->remark[0] == '\0' || cJSON_AddStringToObject(details, "remark", distance->remark)) &&
           (isnan(most) || (cJSON_AddNumberToObject(details, "limit", most) &&
                            cJSON_AddBoolToObject(details, "passed", meets(distance, most, &ignored))));
}

/* cJSON writes a NaN as null. */
static bool fill_json(cJSON *object, const SessileLimits *limits, const SessileComparison *comparison) {
    SessileError ignored;
    bool filled = object != NULL;
    for (SessileDistanceKind kind = 0; filled && kind < sessile_distance_count(); kind++) {
        const SessileDistance *distance = &comparison->distances[kind];
        char peak[SESSILE_LABEL_SIZE];
        snprintf(peak, sizeof peak, "%s_time", sessile_distance_name(kind));
        filled = distance->count == 0 ||
                 (cJSON_AddNumberToObject(object, sessile_distance_name(kind), distance->value) &&
                  cJSON_AddNumberToObject(object, peak, distance->peak_time));
    }
    filled = filled &&
             (!limits->any ||
              cJSON_AddBoolToObject(object, "passed", sessile_limits_judge(limits, comparison, &ignored)));
    cJSON *details = cJSON_AddObjectToObject(object, "details");
    for (SessileDistanceKind kind = 0; filled && kind < sessile_distance_count(); kind++) {
        const SessileDistance *distance = &comparison->distances[kind];
        filled = !is_shown(limits, comparison, kind) ||
                 add_details(cJSON_AddObjectToObject(details, sessile_distance_name(kind)), distance,
                             limits->most[kind]);
    }
    return filled;
}

bool sessile_verdict_print_json(const SessileLimits *limits, const SessileComparison *comparison,
                                SessileError *error) {
    cJSON *object = cJSON_CreateObject();
    char *text = fill_json(object, limits, comparison) ? cJSON_Print(object) : NULL;
    cJSON_Delete(object);
    if (text == NULL) {
        return SESSILE_FAIL(error, "out of memory");
    }
    puts(text);
    free(text);
    return true;
}
