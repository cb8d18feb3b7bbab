/* A score for the terminal, as CSV and as JUnit XML. */
#include <math.h>
#include <string.h>

#include "compare/measure/uncertainty.h"
#include "compare/score/score.h"
#include "core/system/progress.h"

SessileShortText sessile_score_error_text(double error) {
    if (!isfinite(error)) {
        return sessile_short_text("-");
    }
    const int decimals = error > 0 ? (int)fmin(fmax(0, 1 - floor(log10(100 * error))), 8) : 0;
    return sessile_short_text("%.*f%%", decimals, 100 * error);
}

SessileShortText sessile_score_order_text(const SessileStudyCurve *curve) {
    const double order = sessile_score_order(curve);
    return isfinite(order) ? sessile_short_text("%.1f", order) : sessile_short_text("-");
}

/* Such as "2.1% at 6.4, 0.81% at 12.8". */
static SessileShortText errors_of(const SessileStudyCurve *curve) {
    SessileShortText text = {""};
    for (size_t k = 0; k < curve->count; k++) {
        sessile_short_text_add(&text, "%s%s at %g", k > 0 ? ", " : "",
                               sessile_score_error_text(curve->points[k].measured.value).text,
                               curve->points[k].setting);
    }
    return text;
}

static double total_seconds(const SessileScore *score, const SessileScoreEntry *entry) {
    double seconds = 0;
    for (size_t k = 0; sessile_score_has_run(entry) && k < score->study.curves[entry->first].count; k++) {
        seconds += fmax(entry->seconds[k], 0);
    }
    return seconds;
}

static void print_entry(const SessileScore *score, const SessileScoreEntry *entry, FILE *stream) {
    fprintf(stream, "  %s: %s", entry->solver->name, sessile_score_grade_name(entry->grade));
    if (sessile_score_has_run(entry)) {
        fprintf(stream, "; %s of processor time", sessile_duration_text(total_seconds(score, entry)).text);
    }
    fputs("\n", stream);
    for (size_t k = 0; sessile_score_has_run(entry) && k < entry->count; k++) {
        const SessileStudyCurve *curve = &score->study.curves[entry->first + k];
        SessileShortText reason;
        if (sessile_score_grade_curve(curve, &reason) == SESSILE_SCORE_NOT_MEASURED) {
            fprintf(stream, "    %-21s not measured\n", curve->measure);
        } else {
            fprintf(stream, "    %-21s order %-4s  %s\n", curve->measure,
                    sessile_score_order_text(curve).text, errors_of(curve).text);
        }
    }
    if (entry->reason.text[0] != '\0') {
        fprintf(stream, "    %s\n", entry->reason.text);
    }
}

void sessile_score_print(const SessileScore *score, FILE *stream) {
    for (const SessileBenchmark *benchmark = score->benchmarks; benchmark < score->benchmarks + score->count;
         benchmark++) {
        bool named = false;
        for (size_t k = 0; k < score->solver_count; k++) {
            if (benchmark->entries[k].count == 0) {
                continue;
            }
            if (!named) {
                fprintf(stream, "%s\n", benchmark->name);
            }
            named = true;
            print_entry(score, &benchmark->entries[k], stream);
        }
    }
}

/* A number that is not known leaves its cell empty. */
static void add_number(SessileBuffer *csv, double value) {
    if (isfinite(value)) {
        sessile_buffer_format(csv, "%.6g", value);
    }
    sessile_buffer_add(csv, ",");
}

static void add_word(SessileBuffer *csv, const char *word, const char *after) {
    sessile_buffer_add_csv(csv, word);
    sessile_buffer_add(csv, after);
}

static void add_rows(SessileBuffer *csv, const char *benchmark, const SessileScoreEntry *entry,
                     const SessileStudyCurve *curve) {
    SessileShortText reason;
    const SessileScoreGrade grade = sessile_score_grade_curve(curve, &reason);
    for (size_t k = 0; k < curve->count; k++) {
        const SessileStudyPoint *point = &curve->points[k];
        add_word(csv, benchmark, ",");
        add_word(csv, entry->solver->name, ",");
        add_word(csv, curve->measure, ",");
        add_word(csv, curve->key, ",");
        add_number(csv, point->setting);
        add_number(csv, point->measured.value);
        add_number(csv, entry->seconds[k]);
        add_number(csv, sessile_score_order(curve));
        add_number(csv, sessile_side_uncertainty(&point->reference, curve->measure));
        add_word(csv, sessile_score_grade_name(grade), ",");
        add_word(csv, point->result.version, "\n");
    }
}

static void add_test_case(SessileBuffer *xml, const SessileScore *score, const char *benchmark,
                          const SessileScoreEntry *entry) {
    sessile_buffer_format(xml, "    <testcase classname=\"%s\" name=\"", entry->solver->name);
    sessile_buffer_add_xml(xml, benchmark);
    sessile_buffer_format(xml, "\" time=\"%.3f\">\n", total_seconds(score, entry));
    if (entry->grade != SESSILE_SCORE_CONVERGES && entry->grade != SESSILE_SCORE_EXACT) {
        sessile_buffer_format(
            xml, "      <%s message=\"%s%s", sessile_score_has_run(entry) ? "failure" : "skipped",
            sessile_score_grade_name(entry->grade), entry->reason.text[0] != '\0' ? ": " : "");
        sessile_buffer_add_xml(xml, entry->reason.text);
        sessile_buffer_add(xml, "\"/>\n");
    }
    if (sessile_score_has_run(entry)) {
        const SessileStudyCurve *curve = &score->study.curves[entry->judged];
        sessile_buffer_format(xml, "      <system-out>%s %s; order %s</system-out>\n", curve->measure,
                              errors_of(curve).text, sessile_score_order_text(curve).text);
    }
    sessile_buffer_add(xml, "    </testcase>\n");
}

bool sessile_score_write_tables(const SessileScore *score, const char *folder, SessileError *error) {
    SessileBuffer csv = {0}, xml = {0};
    sessile_buffer_add(&csv, "benchmark,solver,measure,key,setting,error,processor_seconds,order,"
                             "reference_uncertainty,verdict,version\n");
    sessile_buffer_format(
        &xml,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "  <testsuite name=\"sessile score\" tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\">\n",
        score->count * score->solver_count,
        sessile_score_count(score, SESSILE_SCORE_DOES_NOT_CONVERGE, SESSILE_SCORE_FAILED),
        sessile_score_count(score, SESSILE_SCORE_CANNOT_RUN, SESSILE_SCORE_NOT_RUN));
    for (const SessileBenchmark *benchmark = score->benchmarks; benchmark < score->benchmarks + score->count;
         benchmark++) {
        for (size_t s = 0; s < score->solver_count; s++) {
            const SessileScoreEntry *entry = &benchmark->entries[s];
            add_test_case(&xml, score, benchmark->name, entry);
            for (size_t k = 0; sessile_score_has_run(entry) && k < entry->count; k++) {
                add_rows(&csv, benchmark->name, entry, &score->study.curves[entry->first + k]);
            }
        }
    }
    sessile_buffer_add(&xml, "  </testsuite>\n</testsuites>\n");
    char path[SESSILE_PATH_SIZE];
    const bool written =
        sessile_path_join(path, folder, "score.csv", error) && sessile_buffer_write(&csv, path, error) &&
        sessile_path_join(path, folder, "junit.xml", error) && sessile_buffer_write(&xml, path, error);
    sessile_buffer_free(&csv);
    sessile_buffer_free(&xml);
    return written;
}
