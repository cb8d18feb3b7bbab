/* The scorecard: a summary, the plot, and each benchmark's errors. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/plot/plot.h"
#include "compare/report/page/document.h"
#include "compare/score/score.h"
#include "compare/study/verdict.h"
#include "core/system/machine.h"
#include "core/version.h"

enum {
    PICTURE_WIDTH = 1110
};

static SessileTone tone_of(SessileScoreGrade grade) {
    if (grade < SESSILE_SCORE_CONVERGES) {
        return SESSILE_TONE_QUIET;
    }
    if (grade < SESSILE_SCORE_UNCLEAR) {
        return SESSILE_TONE_GOOD;
    }
    return grade == SESSILE_SCORE_UNCLEAR ? SESSILE_TONE_WARNING : SESSILE_TONE_BAD;
}

static SessileShortText seconds_text(double seconds) {
    if (isnan(seconds)) {
        return sessile_short_text("-");
    }
    return sessile_short_text(seconds < 10 ? "%.2g\u00a0s" : "%.0f\u00a0s", seconds);
}

static void add_summary_cell(SessileDocument *page, const SessileScore *score,
                             const SessileScoreEntry *entry) {
    if (!sessile_score_has_run(entry)) {
        sessile_document_cell(
            page, SESSILE_TONE_QUIET,
            entry->grade != SESSILE_SCORE_CANNOT_RUN ? sessile_score_grade_name(entry->grade) : "—", NULL);
        return;
    }
    const SessileStudyCurve *curve = &score->study.curves[entry->judged];
    const size_t finest = score->study.curves[entry->first].count - 1;
    const double seconds = sessile_score_seconds(&curve->points[finest]);
    char bounds[SESSILE_BIAS_TEXT_SIZE];
    SessileShortText note = {""};
    if (curve->tendency != SESSILE_TENDS_UNJUDGED) {
        note = sessile_short_text("%s; ", sessile_bias_text(&curve->bias, curve->accuracy, bounds));
    }
    sessile_short_text_add(&note, "error %s",
                           sessile_score_error_text(&score->study.curves[entry->first], finest).text);
    if (!isnan(seconds)) {
        sessile_short_text_add(&note, " in %s", seconds_text(seconds).text);
    }
    sessile_document_cell(page, tone_of(entry->grade), sessile_score_grade_name(entry->grade),
                          entry->grade == SESSILE_SCORE_FAILED ? NULL : note.text);
}

/* The benchmark's first measure, or NULL if no solver can run it. */
static const char *first_measure(const SessileScore *score, const SessileBenchmark *benchmark) {
    for (size_t s = 0; s < score->solver_count; s++) {
        if (benchmark->entries[s].count > 0) {
            return score->study.curves[benchmark->entries[s].first].measure.name;
        }
    }
    return NULL;
}

/* Adds who made the runs of one solver: the program, and the builds of Sessile that drove it. */
static void add_origin(SessileDocument *page, const SessileScore *score, size_t solver) {
    const SessileScoreEntry *sample = sessile_score_entry_of(score, solver);
    SessileNotes builds = {0};
    for (size_t b = 0; b < score->count; b++) {
        const SessileScoreEntry *entry = &score->benchmarks[b].entries[solver];
        for (size_t k = 0; sessile_score_has_run(entry) && k < score->study.curves[entry->first].count; k++) {
            const SessileRun *run = score->study.curves[entry->first].points[k].comparison->result->run;
            if (run != NULL && run->finished && strcmp(run->version, sessile_version()) != 0) {
                sessile_notes_add(&builds, "%s", run->version);
            }
        }
    }
    SessileBuffer others = {0};
    sessile_notes_join(&builds, " and ", &others);
    SessileShortText text =
        sessile_short_text("The errors are those of %s.", sessile_score_solver_text(sample).text);
    if (builds.count > 0) {
        sessile_short_text_add(&text, " It has runs that were %s Sessile %s.",
                               sample->solver->traits.stored ? "read by" : "made under", others.text);
    }
    if (sample->solver->program != NULL) {
        sessile_short_text_add(&text, " Other settings may do better.");
    }
    if (builds.count > 0 || sample->solver->program != NULL) {
        sessile_document_paragraph(page, SESSILE_TONE_QUIET, text.text);
    }
    sessile_buffer_free(&others);
    sessile_notes_free(&builds);
}

static SessileShortText accuracy_text(const SessileScore *score) {
    for (size_t k = 1; k < score->study.count; k++) {
        if (score->study.curves[k].accuracy != score->study.curves[0].accuracy) {
            return sessile_short_text("its benchmark's accuracy");
        }
    }
    return sessile_short_text("%g%%", 100 * score->study.curves[0].accuracy);
}

static bool add_summary(SessileDocument *page, const SessileScore *score, SessileError *error) {
    const char **headings = sessile_allocate(score->solver_count + 2, sizeof *headings, error);
    SessileShortText *names = sessile_allocate(score->solver_count, sizeof *names, error);
    if (headings == NULL || names == NULL) {
        free(headings);
        free(names);
        return false;
    }
    sessile_document_section(page, "Summary");
    sessile_document_paragraph(
        page, SESSILE_TONE_PLAIN,
        sessile_short_text(
            "A solver converges if its runs show that their limit is within %s of the exact flow, in "
            "every measure. Each cell has the bounds on that distance in the worst measure. Then come "
            "the finest run's error in the first measure, and its processor time. A dash marks a "
            "benchmark that the solver cannot run.",
            accuracy_text(score).text)
            .text);
    headings[0] = "Benchmark";
    for (size_t s = 0; s < score->solver_count; s++) {
        names[s] = sessile_score_solver_name(sessile_score_entry_of(score, s));
        headings[s + 1] = names[s].text;
        add_origin(page, score, s);
    }
    sessile_document_table(page, headings);
    free(headings);
    free(names);
    for (size_t b = 0; b < score->count; b++) {
        const SessileBenchmark *benchmark = &score->benchmarks[b];
        sessile_document_cell(page, SESSILE_TONE_PLAIN, benchmark->name, first_measure(score, benchmark));
        for (size_t s = 0; s < score->solver_count; s++) {
            add_summary_cell(page, score, &benchmark->entries[s]);
        }
    }
    sessile_document_table_end(page);
    return true;
}

static void add_curve(SessileDocument *page, const SessileScoreEntry *entry, const SessileStudyCurve *curve,
                      bool opens) {
    SessileShortText settings = sessile_short_text("%s = ", curve->key), errors = {""}, costs = {""}, reason;
    for (size_t k = 0; k < curve->count; k++) {
        const char *comma = k > 0 ? ", " : "";
        sessile_short_text_add(&settings, "%s%g", comma, curve->points[k].setting);
        sessile_short_text_add(&errors, "%s%s", comma, sessile_score_error_text(curve, k).text);
        sessile_short_text_add(&costs, "%s%s", comma,
                               seconds_text(sessile_score_seconds(&curve->points[k])).text);
    }
    const SessileScoreGrade grade = sessile_score_grade_curve(entry, curve, &reason);
    const bool explains = grade != SESSILE_SCORE_FAILED || opens;
    sessile_document_cell(page, SESSILE_TONE_PLAIN, opens ? sessile_score_solver_text(entry).text : "",
                          opens ? settings.text : NULL);
    sessile_document_cell(page, SESSILE_TONE_NUMBER, opens ? costs.text : "", NULL);
    sessile_document_cell(page, SESSILE_TONE_PLAIN, curve->measure.name, NULL);
    sessile_document_cell(page, SESSILE_TONE_NUMBER, errors.text, NULL);
    sessile_document_cell(page, SESSILE_TONE_NUMBER, sessile_score_order_text(curve).text, NULL);
    sessile_document_cell(page, tone_of(grade), sessile_score_grade_name(grade),
                          explains ? reason.text : NULL);
}

static SessileShortText describe_reference(const SessileScore *score, const SessileScoreEntry *entry) {
    const SessileStudyCurve *curves = &score->study.curves[entry->first];
    char label[SESSILE_NAME_SIZE];
    SessileShortText text = sessile_short_text(
        "The reference is %s", sessile_side_label(curves->points[0].comparison->reference, label));
    const char *lead = ", with an uncertainty of";
    for (const SessileStudyCurve *curve = curves; curve < curves + entry->count; curve++) {
        const double uncertainty = curve->points[0].comparison->measured.reference_uncertainty;
        if (isfinite(uncertainty)) {
            const char *unit = sessile_measure_unit(&curve->measure);
            sessile_short_text_add(&text, unit[0] != '\0' ? "%s %g %s in %s" : "%s %g%%%s in %s", lead,
                                   unit[0] != '\0' ? uncertainty : 100 * uncertainty, unit,
                                   curve->measure.name);
            lead = ",";
        }
    }
    return text;
}

/* What is known of the pictures while the page is written. */
typedef struct {
    const char *folder;
    bool can_draw;
    SessileError absence; /* of gnuplot */
    SessileError failure; /* the last, unless its status is SESSILE_OK */
} Pictures;

static void add_picture(SessileDocument *page, const Pictures *pictures, bool saved, const char *file,
                        const char *description) {
    if (saved && pictures->can_draw) {
        sessile_document_picture(page, file, description, PICTURE_WIDTH);
    } else {
        sessile_document_paragraph(page, SESSILE_TONE_WARNING,
                                   (saved ? &pictures->absence : &pictures->failure)->message);
    }
}

static void add_details(SessileDocument *page, const SessileScore *score, const SessileBenchmark *benchmark,
                        const SessileNotes *notes, Pictures *pictures) {
    size_t warnings = 0;
    for (size_t k = 0; k < notes->count; k++) {
        if (sessile_note_is_warning(notes->lines[k])) {
            sessile_document_paragraph(page, SESSILE_TONE_WARNING, notes->lines[k]);
            warnings++;
        }
    }
    for (size_t s = 0; s < score->solver_count; s++) {
        SessileBuffer advice = {0};
        sessile_score_advise(score, benchmark, &benchmark->entries[s], &advice);
        if (advice.length > 0) {
            sessile_document_paragraph(page, SESSILE_TONE_QUIET, advice.text);
        }
        sessile_buffer_free(&advice);
    }
    bool has_picture;
    const bool saved =
        sessile_score_plot_history(score, benchmark, pictures->folder, &has_picture, &pictures->failure);
    if (has_picture) {
        add_picture(page, pictures, saved,
                    sessile_short_text("%s.svg", sessile_score_history_stem(score, benchmark).text).text,
                    "Each run's error over time");
    }
    if (warnings == notes->count) {
        return;
    }
    sessile_document_fold(page, "Notes on the runs");
    for (size_t k = 0; k < notes->count; k++) {
        if (!sessile_note_is_warning(notes->lines[k])) {
            sessile_document_paragraph(page, SESSILE_TONE_QUIET, notes->lines[k]);
        }
    }
    sessile_document_fold_end(page);
}

static void add_benchmark(SessileDocument *page, const SessileScore *score, const SessileBenchmark *benchmark,
                          Pictures *pictures) {
    bool begun = false;
    SessileNotes notes = {0};
    for (const SessileScoreEntry *entry = benchmark->entries;
         entry < benchmark->entries + score->solver_count; entry++) {
        if (!sessile_score_has_run(entry)) {
            continue;
        }
        if (!begun) {
            sessile_document_subsection(page, benchmark->name);
            sessile_document_paragraph(
                page, SESSILE_TONE_PLAIN,
                sessile_short_text("%s %s.", benchmark->about, describe_reference(score, entry).text).text);
            sessile_document_table(page, (const char *[]){"Solver", "Processor time", "Measure",
                                                          "Error, coarse to fine", "Order", "Verdict", NULL});
        }
        begun = true;
        sessile_notes_add_all(&notes, &entry->verdict->notes);
        for (size_t k = 0; k < entry->count; k++) {
            add_curve(page, entry, &score->study.curves[entry->first + k], k == 0);
        }
    }
    if (begun) {
        sessile_document_table_end(page);
        add_details(page, score, benchmark, &notes, pictures);
    }
    sessile_notes_free(&notes);
}

static void add_refusals(SessileDocument *page, const SessileScore *score) {
    sessile_document_fold(page, "Why a solver cannot run a benchmark");
    sessile_document_table(page, (const char *[]){"Benchmark", "Cause", NULL});
    for (const SessileBenchmark *benchmark = score->benchmarks; benchmark < score->benchmarks + score->count;
         benchmark++) {
        SessileShortText causes = {""};
        for (size_t s = 0; s < score->solver_count; s++) {
            if (benchmark->entries[s].grade == SESSILE_SCORE_CANNOT_RUN) {
                sessile_short_text_add(&causes, "%s%s", causes.text[0] != '\0' ? "; " : "",
                                       benchmark->entries[s].reason.text);
            }
        }
        if (causes.text[0] != '\0') {
            sessile_document_cell(page, SESSILE_TONE_PLAIN, benchmark->name, NULL);
            sessile_document_cell(page, SESSILE_TONE_PLAIN, causes.text, NULL);
        }
    }
    sessile_document_table_end(page);
    sessile_document_fold_end(page);
}

bool sessile_score_write_page(const SessileScore *score, const char *folder, SessileError *error) {
    SessileDocument page = {0};
    Pictures pictures = {.folder = folder};
    pictures.can_draw = sessile_plot_available(&pictures.absence);
    char absolute[SESSILE_PATH_SIZE];
    if (!sessile_path_absolute(absolute, folder, error)) {
        return false;
    }
    sessile_document_hide(&page, absolute);
    sessile_document_paragraph(
        &page, SESSILE_TONE_QUIET,
        sessile_short_text("Scored by Sessile %s on %s. score.csv names the version that made each run.",
                           sessile_version(), sessile_machine().processor)
            .text);
    bool fine = add_summary(&page, score, error);
    sessile_document_files(&page, (const char *[]){"score.csv", "junit.xml", NULL});
    bool has_picture;
    const bool saved = sessile_score_plot(score, folder, &has_picture, &pictures.failure);
    if (has_picture) {
        sessile_document_section(&page, "Error against cost");
        add_picture(&page, &pictures, saved, "score.svg", "Error against processor time");
    }
    sessile_document_section(&page, "Benchmarks");
    sessile_document_paragraph(
        &page, SESSILE_TONE_PLAIN,
        "An error is the largest over the run, and the order is the slope of its logarithm on that of the "
        "cell size "
        "or the tolerance. The pictures show each run less the exact flow, with the finest in black and the "
        "accuracy "
        "dotted; the error of a shape has no sign there. Curves that settle beside zero are a bias.");
    for (size_t b = 0; b < score->count; b++) {
        add_benchmark(&page, score, &score->benchmarks[b], &pictures);
    }
    if (sessile_score_count(score, SESSILE_SCORE_CANNOT_RUN, SESSILE_SCORE_CANNOT_RUN) > 0) {
        add_refusals(&page, score);
    }
    fine = fine && sessile_document_write(&page, SESSILE_SCORE_TITLE, folder, error);
    sessile_document_free(&page);
    return fine &&
           (pictures.failure.status == SESSILE_OK || SESSILE_FAIL(error, "%s", pictures.failure.message));
}
