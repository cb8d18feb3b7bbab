#include "compare/sweep/design.h"

#include <gsl/gsl_qrng.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/text.h"
#include "core/case/keys.h"

/* Values within a range keep this many digits of its width, so that they can be read and typed again. */
static const double range_digits = 6;

typedef struct {
    double low, high;
    double count; /* 0 for a sample */
    bool is_logarithmic;
} Range;

const char *sessile_design_value(const SessileVariedKey *key, size_t row) {
    return key->values[row / key->stride % key->count];
}

double sessile_design_number(const SessileVariedKey *key, size_t row) {
    double number;
    return sessile_text_number(sessile_design_value(key, row), &number) ? number : NAN;
}

void sessile_design_free(SessileDesign *design) {
    for (SessileVariedKey *key = design->keys; key < design->keys + design->key_count; key++) {
        for (size_t k = 0; k < key->count; k++) {
            free(key->values[k]);
        }
        free(key->values);
    }
    *design = (SessileDesign){0};
}

SessileVariedKey *sessile_design_add_key(SessileDesign *design, const char *name, SessileError *error) {
    SessileCase trial = sessile_case_default();
    if (!sessile_case_set(&trial, name, "", error)) {
        return NULL;
    }
    for (size_t k = 0; k < design->key_count; k++) {
        if (strcasecmp(design->keys[k].name, name) == 0) {
            sessile_error_set(error, SESSILE_BAD_INPUT, "%s is varied twice", name);
            return NULL;
        }
    }
    if (design->key_count == SESSILE_MOST_VARIED) {
        sessile_error_set(error, SESSILE_BAD_INPUT, "a sweep varies at most %d keys", SESSILE_MOST_VARIED);
        return NULL;
    }
    SessileVariedKey *key = &design->keys[design->key_count++];
    snprintf(key->name, sizeof key->name, "%s", name);
    sessile_text_lower(key->name);
    key->is_numeric = true;
    return key;
}

static bool check_value(SessileVariedKey *key, const char *value, SessileError *error) {
    const SessileKey *known = sessile_key_find(key->name, &(SessileError){0});
    SessileCase trial = sessile_case_default();
    double number;
    const bool is_number = sessile_text_setting(value, &number, &(SessileError){0});
    key->is_numeric = key->is_numeric && is_number;
    if (value[0] == '\0') {
        return SESSILE_REFUSE(error, "a value of %s is empty", key->name);
    }
    return (is_number && known != NULL && known->type != SESSILE_KEY_WORD) ||
           sessile_case_set(&trial, key->name, value, error);
}

bool sessile_design_add_value(SessileVariedKey *key, const char *text, size_t length, SessileError *error) {
    text += sessile_text_trim_span(text, &length);
    char *value = sessile_append_new(&key->values, &key->count, &key->capacity, length + 1, error);
    return value != NULL && check_value(key, memcpy(value, text, length), error);
}

/* A comma within brackets belongs to a formula. */
static bool add_list(SessileVariedKey *key, const char *list, SessileError *error) {
    int depth = 0;
    for (const char *start = list, *at = list;; at++) {
        depth += (*at == '(') - (*at == ')');
        if (*at != '\0' && (*at != ',' || depth > 0)) {
            continue;
        }
        if (!sessile_design_add_value(key, start, (size_t)(at - start), error)) {
            return false;
        }
        if (*at == '\0') {
            return true;
        }
        start = at + 1;
    }
}

/* A formula may hold a colon too, but not straight after a number at its start. */
static bool is_range(const char *text) {
    double low;
    return strchr(text, ':') != NULL && sessile_text_number_span(text, strcspn(text, ":"), &low);
}

/* The text is cut up. */
static bool parse_range(Range *range, char *text, SessileError *error) {
    char *last = strrchr(text, ':');
    *range = (Range){.is_logarithmic = strcasecmp(sessile_text_trim(last + 1), "log") == 0};
    if (range->is_logarithmic) {
        *last = '\0';
    }
    double *const parts[] = {&range->low, &range->high, &range->count};
    size_t count = 0;
    while (text != NULL && count < 3) {
        if (!sessile_text_setting(sessile_text_trim(strsep(&text, ":")), parts[count++], error)) {
            return false;
        }
    }
    if (text != NULL || count < 2) {
        return SESSILE_REFUSE(error, "write LOW:HIGH:COUNT, or LOW:HIGH:COUNT:log");
    }
    if (count == 3 && (range->count < 2 || range->count != floor(range->count))) {
        return SESSILE_REFUSE(error, "COUNT is a whole number of at least 2");
    }
    if (range->low == range->high) {
        return SESSILE_REFUSE(error, "LOW and HIGH are the same");
    }
    return !range->is_logarithmic || range->low * range->high > 0 ||
           SESSILE_REFUSE(error, "a logarithmic range cannot hold 0; list its values instead");
}

static bool add_in_range(SessileVariedKey *key, Range range, double share, SessileError *error) {
    const SessileKey *known = sessile_key_find(key->name, &(SessileError){0});
    const double exact = range.is_logarithmic ? range.low * pow(range.high / range.low, share)
                                              : range.low + (range.high - range.low) * share;
    const double width = fmin(fabs(range.high - range.low), range.is_logarithmic ? fabs(exact) : INFINITY);
    const bool is_whole = known != NULL && known->type == SESSILE_KEY_WHOLE;
    const double unit = is_whole ? 1 : pow(10, ceil(log10(width)) - range_digits);
    const double rounded = round(exact / unit) * unit + 0.0; /* the sum has no minus zero */
    char text[sizeof(SessileDigits)];
    snprintf(text, sizeof text, "%.15g", share == 0 ? range.low : share == 1 ? range.high : rounded);
    return sessile_design_add_value(key, text, strlen(text), error);
}

/* Sobol's sequence, so that a larger sample starts with the points of a smaller one, and reuses its runs. */
static bool fill_sample(SessileDesign *design, const Range *ranges, int32_t count, SessileError *error) {
    gsl_qrng *sequence = gsl_qrng_alloc(gsl_qrng_sobol, SESSILE_MOST_VARIED);
    bool fine = sequence != NULL || SESSILE_FAIL(error, "out of memory");
    for (int32_t point = 0; fine && point < count; point++) {
        double shares[SESSILE_MOST_VARIED];
        gsl_qrng_get(sequence, shares);
        for (size_t k = 0, dimension = 0; fine && k < design->key_count; k++) {
            fine = !design->keys[k].is_sampled ||
                   add_in_range(&design->keys[k], ranges[k], shares[dimension++], error);
        }
    }
    gsl_qrng_free(sequence);
    return fine;
}

static bool add_varied(SessileDesign *design, const char *text, bool may_sample, Range *ranges,
                       SessileError *error) {
    const char *equals = strchr(text, '=');
    if (equals == NULL) {
        return SESSILE_REFUSE(error, "write KEY=1,3,10 or KEY=LOW:HIGH:COUNT");
    }
    char name[SESSILE_NAME_SIZE], bounds[SESSILE_SENTENCE_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)(equals - text), text);
    SessileVariedKey *key = sessile_design_add_key(design, sessile_text_trim(name), error);
    if (key == NULL || !is_range(equals + 1)) {
        return key != NULL && add_list(key, equals + 1, error);
    }
    Range *range = &ranges[key - design->keys];
    snprintf(bounds, sizeof bounds, "%s", equals + 1);
    if (!parse_range(range, bounds, error)) {
        return false;
    }
    key->is_logarithmic = range->is_logarithmic;
    key->is_sampled = range->count == 0;
    return may_sample || !key->is_sampled ||
           SESSILE_REFUSE(error, "give the number of values, as in LOW:HIGH:5, or --sample N");
}

/* Sets the strides and the number of rows, before any range is filled. The table's keys come first. */
static bool lay_out(SessileDesign *design, const Range *ranges, size_t table_keys, int32_t sample,
                    SessileError *error) {
    double rows = 1;
    size_t sample_stride = 0;
    for (size_t k = design->key_count; k-- > 0;) {
        SessileVariedKey *key = &design->keys[k];
        key->stride = (size_t)fmin(rows, SESSILE_MOST_ROWS);
        if (key->is_sampled) {
            rows *= sample_stride == 0 ? sample : 1;
            key->stride = sample_stride = sample_stride == 0 ? key->stride : sample_stride;
        } else if (k == 0 || k >= table_keys) {
            rows *= fmax((double)key->count, ranges[k].count);
        }
    }
    if (sample > 0 && sample_stride == 0) {
        return SESSILE_REFUSE(error, "--sample needs a range without a count, as in --vary KEY=LOW:HIGH");
    }
    if (rows > SESSILE_MOST_ROWS) {
        return SESSILE_REFUSE(error, "the sweep would have %.15g runs, and the limit is %d; %s", rows,
                              SESSILE_MOST_ROWS, sample > 0 ? "take fewer" : "take fewer, or --sample them");
    }
    design->row_count = (size_t)rows;
    return true;
}

bool sessile_design_make(SessileDesign *design, const SessileDesignRequest *request, SessileError *error) {
    Range ranges[SESSILE_MOST_VARIED] = {0};
    if (request->table == NULL && request->varied_count == 0) {
        return SESSILE_REFUSE(error, "say what to vary, as in --vary wall.angle=30,60,90, or give --table");
    }
    if (request->table != NULL && !sessile_design_read_table(design, request->table, error)) {
        return false;
    }
    const size_t table_keys = design->key_count;
    for (size_t k = 0; k < request->varied_count; k++) {
        if (!add_varied(design, request->varied[k], request->sample > 0, ranges, error)) {
            sessile_error_prefix(error, "--vary %.200s: ", request->varied[k]);
            return false;
        }
    }
    bool fine = lay_out(design, ranges, table_keys, request->sample, error);
    for (size_t k = 0; fine && k < design->key_count; k++) {
        for (size_t step = 0; fine && step < (size_t)ranges[k].count; step++) {
            fine = add_in_range(&design->keys[k], ranges[k], (double)step / (ranges[k].count - 1), error);
        }
    }
    return fine && fill_sample(design, ranges, request->sample, error);
}
