/* The runs behind the report: which build made each, and what it cost. */
#include "compare/report/sections.h"
#include "core/run/record.h"
#include "core/system/progress.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const SessileSide *source;
    bool recorded;
    int32_t cores;
    double wall_seconds, processor_seconds;
} Run;

typedef struct {
    size_t count, capacity;
    Run *runs;
} Runs;

static bool add_run(Runs *list, const SessileSide *source, SessileError *error) {
    bool known = source->kind != SESSILE_SIDE_RUN || source->path[0] == '\0';
    for (size_t i = 0; i < list->count && !known; i++) {
        known = strcmp(list->runs[i].source->path, source->path) == 0;
    }
    if (known) {
        return true;
    }
    Run *runs = sessile_reserve(list->runs, &list->capacity, list->count + 1, sizeof *runs, error);
    if (runs == NULL) {
        return false;
    }
    list->runs = runs;
    SessileRecord record;
    SessileError absence;
    runs[list->count++] =
        source->problem.status == SESSILE_OK && sessile_record_read(&record, source->path, &absence)
            ? (Run){source, true, record.threads * record.ranks, record.wall_seconds,
                    record.processor_seconds}
            : (Run){.source = source};
    return true;
}

static bool add_study(Runs *list, const SessileStudy *study, SessileError *error) {
    for (size_t i = 0; i < study->count; i++) {
        for (size_t k = 0; k < study->curves[i].count; k++) {
            const SessileStudyPoint *point = &study->curves[i].points[k];
            if (!add_run(list, &point->result, error) || !add_run(list, &point->reference, error)) {
                return false;
            }
        }
    }
    return true;
}

static bool collect(Runs *list, const SessileValidation *validation, SessileError *error) {
    bool fine = true;
    for (size_t i = 0; i < validation->count && fine; i++) {
        const SessileGate *gate = &validation->gates[i];
        fine = add_run(list, &gate->result, error) && add_run(list, &gate->reference, error) &&
               add_run(list, &gate->must_beat, error);
    }
    for (size_t i = 0; i < validation->study_count && fine; i++) {
        fine = add_study(list, validation->studies[i], error);
    }
    return fine;
}

static void add_row(SessileReport *report, const Run *run) {
    SessileDocument *document = &report->document;
    const SessileSide *source = run->source;
    bool finished = source->problem.status == SESSILE_OK;
    sessile_document_cell(document, SESSILE_TONE_PLAIN, sessile_path_name(source->path),
                          sessile_report_describe(source).text);
    sessile_document_cell(document, finished ? SESSILE_TONE_PLAIN : SESSILE_TONE_BAD,
                          finished ? "finished" : "not finished", finished ? NULL : source->problem.message);
    sessile_document_cell(document, SESSILE_TONE_NUMBER, source->version, NULL);
    sessile_document_cell(document, SESSILE_TONE_NUMBER,
                          run->recorded ? sessile_short_text("%d", run->cores).text : "", NULL);
    sessile_document_cell(document, SESSILE_TONE_NUMBER,
                          run->recorded ? sessile_duration_text(run->processor_seconds).text : "", NULL);
    sessile_document_cell(document, SESSILE_TONE_NUMBER,
                          run->recorded ? sessile_duration_text(run->wall_seconds).text : "", NULL);
}

static void add_runs(SessileReport *report, const Runs *list) {
    SessileDocument *document = &report->document;
    size_t finished = 0;
    double seconds = 0;
    for (size_t i = 0; i < list->count; i++) {
        finished += list->runs[i].source->problem.status == SESSILE_OK ? 1 : 0;
        seconds += list->runs[i].processor_seconds;
    }
    sessile_document_section(document, "Runs");
    sessile_document_paragraph(document, finished == list->count ? SESSILE_TONE_PLAIN : SESSILE_TONE_BAD,
                               sessile_short_text("%zu of %zu runs finished, in %s of processor time.",
                                                  finished, list->count, sessile_duration_text(seconds).text)
                                   .text);
    sessile_document_fold(document, "Each run, with its version and cost");
    sessile_document_table(
        document, (const char *[]){"Run", "State", "Version", "Cores", "Processor time", "Wall time", NULL});
    for (size_t i = 0; i < list->count; i++) {
        add_row(report, &list->runs[i]);
    }
    sessile_document_table_end(document);
    sessile_document_fold_end(document);
}

bool sessile_section_runs(SessileReport *report, SessileError *error) {
    Runs list = {0};
    bool collected = collect(&list, report->validation, error);
    if (collected && list.count > 0) {
        add_runs(report, &list);
    }
    free(list.runs);
    return collected;
}
