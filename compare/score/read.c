/* Benchmark files. */
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "compare/engine/question_read.h"
#include "compare/measure/list.h"
#include "compare/score/score.h"
#include "compare/study/verdict.h"
#include "core/base/text.h"
#include "core/case_file.h"
#include "core/run.h"
#include "core/shipped.h"

static const char common_section[] = "benchmarks";

/* The values of a solver's accuracy key, from coarse to fine. */
typedef struct {
    size_t count;
    double values[SESSILE_MAX_POINTS];
} Levels;

typedef struct {
    const SessileScoreRequest *request;
    SessileScore *score;
    SessileEngine *engine;
    SessileEntries entries; /* of the benchmark that is being read */
    Levels resolutions, tolerances;
    double accuracy, slip_limit;
} Reader;

static bool parse_levels(const char *text, bool rising, Levels *levels, SessileError *error) {
    char word[SESSILE_NAME_SIZE];
    for (levels->count = 0; sessile_next_listed(&text, word, sizeof word); levels->count++) {
        double *value = &levels->values[levels->count];
        if (levels->count == SESSILE_MAX_POINTS) {
            return SESSILE_REFUSE(error, "there are more than %d values", SESSILE_MAX_POINTS);
        }
        if (!sessile_text_number(word, value) || *value <= 0 || (!rising && *value >= 1)) {
            return SESSILE_REFUSE(error, "'%s' is no number %s", word,
                                  rising ? "above 0" : "between 0 and 1");
        }
        if (levels->count > 0 && (rising ? *value <= value[-1] : *value >= value[-1])) {
            return SESSILE_REFUSE(error, "the values must go from coarse to fine, but %g follows %g", *value,
                                  value[-1]);
        }
    }
    return levels->count >= 3 || SESSILE_REFUSE(error, "an order needs three values or more");
}

static bool read_levels(const SessileEntries *entries, const char *key, const char *chosen, Levels *levels,
                        SessileError *error) {
    const SessileIniEntry *entry = sessile_entries_find(entries, key);
    if (chosen == NULL && entry == NULL) {
        return SESSILE_REFUSE_KEY(entries, key, error, "a benchmark needs '%s'", key);
    }
    if (parse_levels(chosen != NULL ? chosen : entry->value, strcmp(key, "resolutions") == 0, levels,
                     error)) {
        return true;
    }
    sessile_error_prefix(error, "%s%s: ", chosen != NULL ? "--" : "", key);
    return chosen == NULL && sessile_entries_blame(entries, key, error);
}

/* A run of the benchmark's case at the solver's default accuracy, and the reference. */
static bool read_question(const Reader *reader, const SessileSolver *solver, SessileQuestion *question,
                          SessileError *error) {
    SessileEntries entries = reader->entries;
    const char *name = solver->program != NULL ? solver->program->location : solver->name;
    const SessileIniEntry entry = {.key = "solver", .value = (char *)name, .line = entries.line};
    if (!sessile_entries_add(&entries, entry, error) || !sessile_question_read(&entries, question, error)) {
        return false;
    }
    const SessileError *problem = question->reference.problem.status != SESSILE_OK
                                      ? &question->reference.problem
                                      : &question->result.problem;
    if (problem->status != SESSILE_OK) {
        *error = *problem;
    }
    return problem->status == SESSILE_OK;
}

static bool add_curve(Reader *reader, const SessileScoreEntry *entry, SessileQuestion *question,
                      const char *measure, SessileError *error) {
    const SessileTraits *traits = &entry->solver->traits;
    const Levels *levels = traits->exact ? &reader->tolerances : &reader->resolutions;
    if (!sessile_measure_named(measure, &question->measure, error) ||
        question->measure.kind != SESSILE_MEASURE_DISTANCE) {
        return SESSILE_REFUSE_KEY(&reader->entries, "measures", error,
                                  "'%s' is no distance from a reference, such as height_error", measure);
    }
    /* An interface of a fixed number of cells leaves errors that have no order. */
    const SessileStudyCurve model = {.measure = question->measure,
                                     .formal_order = traits->order,
                                     .accuracy = reader->accuracy,
                                     .not_fitted = entry->slip != SESSILE_SLIP_STATED};
    SessileStudyCurve *curve =
        sessile_study_add_curve(&reader->score->study, &model, SESSILE_MAX_POINTS, error);
    if (curve == NULL) {
        return false;
    }
    snprintf(curve->key, sizeof curve->key, "%s", traits->accuracy_key);
    snprintf(question->swept, sizeof question->swept, "%s", traits->accuracy_key);
    for (const double *setting = levels->values; setting < levels->values + levels->count; setting++) {
        if (!sessile_case_set(&question->result.setup, curve->key, sessile_text_exact(*setting).text,
                              error)) {
            return false;
        }
        SessileComparison *comparison = sessile_engine_add(reader->engine, question, error);
        if (comparison == NULL) {
            return false;
        }
        curve->points[curve->count++] =
            (SessileStudyPoint){*setting, traits->exact ? *setting : 1 / *setting, comparison};
    }
    return true;
}

/* A solver would run the nearest case that it knows, and be charged with the difference. */
static bool can_run(const SessileSolver *solver, const SessileCase *setup, SessileError *error) {
    const bool has_box = setup->box.height > 0 || setup->tube.length > 0;
    if (solver->traits.accuracy_key == NULL) {
        return SESSILE_REFUSE(error, "%s has no key that refines it", solver->name);
    }
    return sessile_solver_suits(solver, setup, error) &&
           (has_box || solver->traits.exact || solver->traits.unbounded_stokes ||
            SESSILE_REFUSE(error, "%s needs a box", solver->name));
}

/* The reference of a solver with a numerical slip is the exact flow at that slip, unless no slip matters. One
 * that is predicted has no reference until the slip is fitted. */
static bool choose_slip(const SessileBenchmark *benchmark, SessileScoreEntry *entry,
                        SessileQuestion *question, SessileError *refusal) {
    const SessileCase *setup = &question->result.setup;
    if (!entry->solver->traits.numerical_slip) {
        return true;
    }
    if (strcasecmp(benchmark->slip_from, "any") == 0) {
        entry->slip = SESSILE_SLIP_IMMATERIAL;
    } else if (strcasecmp(benchmark->slip_from, benchmark->name) == 0) {
        entry->slip = SESSILE_SLIP_FITTED;
        question->reference = (SessileSource){
            .kind = SESSILE_SOURCE_FITTED, .has_case = true, .setup = *setup, .fit = "wall.slip"};
    } else if (benchmark->slip_from[0] != '\0') {
        entry->slip = SESSILE_SLIP_PREDICTED;
        question->reference = (SessileSource){0};
    } else if (setup->wall.slip != 0) {
        return SESSILE_REFUSE(refusal, "%s has no slip length of its own", entry->solver->name);
    }
    return true;
}

/* No reference is to be computed for a benchmark of which no run is stored. */
static bool has_runs(const Reader *reader, const SessileSolver *solver, SessileCase setup,
                     SessileError *refusal) {
    SessilePlan plan;
    bool found = !solver->traits.stored;
    for (size_t k = 0; !found && k < reader->resolutions.count; k++) {
        setup.external.resolution = reader->resolutions.values[k];
        found = sessile_run_plan(solver, &setup, &plan, refusal);
    }
    return found;
}

static bool has_own_reference(const SessileSolver *solver, const SessileSource *reference,
                              SessileError *refusal) {
    return reference->kind != SESSILE_SOURCE_RUN || strcmp(reference->name, solver->name) != 0 ||
           SESSILE_REFUSE(refusal, "%s computes this benchmark's reference", solver->name);
}

static bool add_entry(Reader *reader, SessileBenchmark *benchmark, SessileScoreEntry *entry,
                      SessileError *error) {
    SessileQuestion question;
    SessileError refusal;
    SessileIni setup;
    char text[SESSILE_PATH_SIZE];
    if (!read_question(reader, entry->solver, &question, error) ||
        !sessile_entries_flag(&reader->entries, "optional", &entry->optional, error)) {
        return false;
    }
    if (benchmark->about[0] == '\0' &&
        sessile_path_join(text, question.reference.name, "case.ini", &refusal) &&
        sessile_ini_read(&setup, text, &refusal)) {
        snprintf(benchmark->about, sizeof benchmark->about, "%s", setup.summary);
        sessile_ini_free(&setup);
    }
    entry->first = entry->judged = reader->score->study.count;
    entry->slip_limit = reader->slip_limit;
    if (!can_run(entry->solver, &question.result.setup, &refusal) ||
        !has_runs(reader, entry->solver, question.result.setup, &refusal) ||
        !has_own_reference(entry->solver, &question.reference, &refusal) ||
        !choose_slip(benchmark, entry, &question, &refusal)) {
        entry->reason = sessile_short_text("%s", refusal.message);
        return true;
    }
    memcpy(question.result.run_label, benchmark->name, sizeof benchmark->name);
    memcpy(question.reference.run_label, benchmark->name, sizeof benchmark->name);
    for (const char *list = sessile_entries_find(&reader->entries, "measures")->value;
         sessile_next_listed(&list, text, sizeof text); entry->count++) {
        if (!add_curve(reader, entry, &question, text, error)) {
            return false;
        }
    }
    return true;
}

static bool read_slip(Reader *reader, SessileBenchmark *benchmark, SessileError *error) {
    const SessileEntries *entries = &reader->entries;
    reader->slip_limit = reader->accuracy;
    if (!sessile_entries_text(entries, "slip_from", benchmark->slip_from, sizeof benchmark->slip_from,
                              error) ||
        !sessile_entries_fraction(entries, "slip_limit", &reader->slip_limit, error)) {
        return false;
    }
    const char *source = benchmark->slip_from;
    return source[0] == '\0' || strcasecmp(source, "any") == 0 ||
           sessile_ini_section(entries->ini, source) != NULL ||
           SESSILE_REFUSE_KEY(entries, "slip_from", error,
                              "slip_from names a benchmark of this file, or is 'any'");
}

static bool add_benchmark(Reader *reader, const SessileIniSection *section, SessileError *error) {
    static const char *const keys[] = {"about", "measures",  "resolutions", "tolerances", "from",     "until",
                                       "times", "slip_from", "slip_limit",  "optional",   "accuracy", NULL};
    const SessileScoreRequest *request = reader->request;
    const SessileEntries *entries = &reader->entries;
    SessileBenchmark *benchmark = &reader->score->benchmarks[reader->score->count++];
    snprintf(benchmark->name, sizeof benchmark->name, "%s", section->title);
    reader->accuracy = SESSILE_DEFAULT_ACCURACY;
    benchmark->entries = sessile_allocate(request->solver_count, sizeof *benchmark->entries, error);
    if (benchmark->entries == NULL || !sessile_entries_add_section(&reader->entries, section, error) ||
        !sessile_question_check_keys(entries, keys, error) ||
        !sessile_entries_text(entries, "about", benchmark->about, sizeof benchmark->about, error) ||
        !sessile_accuracy_read(entries, request->accuracy, &reader->accuracy, error) ||
        !read_slip(reader, benchmark, error)) {
        return false;
    }
    const SessileIniEntry *measures = sessile_entries_find(entries, "measures");
    const bool has_reference = sessile_entries_find(entries, "reference") != NULL ||
                               sessile_entries_find(entries, "reference.solver") != NULL;
    if (!has_reference || measures == NULL || measures->value[strspn(measures->value, " \t,")] == '\0') {
        return SESSILE_REFUSE_KEY(entries, "", error, "a benchmark needs a 'reference' and 'measures'");
    }
    for (size_t k = 0; k < request->solver_count; k++) {
        benchmark->entries[k].solver = request->solvers[k];
        benchmark->entries[k].solver_word = request->solver_words[k];
        const bool has_levels =
            request->solvers[k]->traits.exact
                ? read_levels(entries, "tolerances", request->tolerances, &reader->tolerances, error)
                : read_levels(entries, "resolutions", request->resolutions, &reader->resolutions, error);
        if (!has_levels || !add_entry(reader, benchmark, &benchmark->entries[k], error)) {
            return false;
        }
    }
    return true;
}

static bool is_asked_for(const SessileScoreRequest *request, const char *name) {
    for (size_t k = 0; k < request->name_count; k++) {
        if (strcasecmp(request->names[k], name) == 0) {
            return true;
        }
    }
    return request->name_count == 0;
}

/* A benchmark that was asked for brings along that on which its slip is fitted. */
static bool gives_slip(const SessileScoreRequest *request, const SessileIni *ini, const char *name) {
    bool is_fitted = false, is_needed = false;
    for (size_t k = 0; k < request->solver_count; k++) {
        is_fitted |= request->solvers[k]->traits.numerical_slip;
    }
    for (const SessileIniEntry *entry = ini->entries; entry < ini->entries + ini->count; entry++) {
        is_needed |= strcmp(entry->key, "slip_from") == 0 && strcasecmp(entry->value, name) == 0 &&
                     is_asked_for(request, entry->section);
    }
    return is_fitted && is_needed;
}

static bool check_name(const SessileIni *ini, const char *name, SessileError *error) {
    SessileBuffer known = {0};
    bool found = false;
    for (size_t k = 0; k < ini->section_count; k++) {
        if (strcmp(ini->sections[k].name, common_section) != 0) {
            found = found || strcasecmp(ini->sections[k].name, name) == 0;
            sessile_buffer_format(&known, "%s%s", known.length > 0 ? ", " : "", ini->sections[k].title);
        }
    }
    if (!found) {
        sessile_error_set(error, SESSILE_BAD_INPUT, "unknown benchmark '%s'; the benchmarks are %s", name,
                          sessile_buffer_text(&known));
    }
    sessile_buffer_free(&known);
    return found;
}

static bool read_sections(Reader *reader, const SessileIni *ini, SessileError *error) {
    const SessileIniSection *head = sessile_ini_section(ini, common_section);
    SessileScore *score = reader->score;
    SessileEntries common = {.ini = ini};
    score->benchmarks = sessile_allocate(ini->section_count, sizeof *score->benchmarks, error);
    bool fine =
        score->benchmarks != NULL && (head == NULL || sessile_entries_add_section(&common, head, error));
    for (size_t k = 0; fine && k < reader->request->name_count; k++) {
        fine = check_name(ini, reader->request->names[k], error);
    }
    for (size_t k = 0; fine && k < ini->section_count; k++) {
        const SessileIniSection *section = &ini->sections[k];
        if (section != head && (is_asked_for(reader->request, section->name) ||
                                gives_slip(reader->request, ini, section->name))) {
            reader->entries = common;
            score->benchmarks[score->count].is_named =
                reader->request->name_count > 0 && is_asked_for(reader->request, section->name);
            fine = add_benchmark(reader, section, error);
        }
    }
    return fine && (score->count > 0 || SESSILE_REFUSE(error, "%s has no benchmark", ini->path));
}

bool sessile_score_read(const SessileScoreRequest *request, SessileScore *score, SessileEngine *engine,
                        SessileError *error) {
    char shipped[SESSILE_PATH_SIZE];
    SessileIni ini;
    *score = (SessileScore){.solver_count = request->solver_count, .other_options = request->other_options};
    if (request->file == NULL && !sessile_shipped_path(shipped, "cases/benchmarks/standard.ini", error)) {
        return false;
    }
    if (!sessile_ini_read(&ini, request->file != NULL ? request->file : shipped, error)) {
        return false;
    }
    const bool fine =
        read_sections(&(Reader){.request = request, .score = score, .engine = engine}, &ini, error);
    sessile_ini_free(&ini);
    return fine && (score->study.count > 0 ||
                    SESSILE_REFUSE(error, "none of these solvers can run any of these benchmarks; for %s, %s",
                                   score->benchmarks[0].name, score->benchmarks[0].entries[0].reason.text));
}

void sessile_score_free(SessileScore *score) {
    for (size_t k = 0; k < score->count; k++) {
        free(score->benchmarks[k].entries);
    }
    free(score->benchmarks);
    sessile_study_free(&score->study);
    *score = (SessileScore){0};
}
