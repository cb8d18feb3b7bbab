#include "compare/engine/side.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/engine/exact.h"
#include "core/case_file.h"
#include "core/run/record.h"

static const char *run_warning(const SessileSide *side) {
    return side->is_reference ? "warning from the reference's run: " : "warning from the result's run: ";
}

const SessileCase *sessile_side_case(const SessileSide *side) {
    if (side->run != NULL) {
        return &side->run->planned;
    }
    return side->source.has_case ? &side->source.setup : NULL;
}

const char *sessile_side_path(const SessileSide *side) {
    if (side->run != NULL) {
        return side->run->folder;
    }
    return side->source.kind == SESSILE_SOURCE_FILES ? side->source.name : "";
}

double sessile_side_accuracy(const SessileSide *side) {
    const char *key = side->run != NULL ? side->solver->traits.accuracy_key : NULL;
    return key != NULL ? sessile_case_number(&side->run->planned, key) : NAN;
}

const char *sessile_side_label(const SessileSide *side, char text[SESSILE_NAME_SIZE]) {
    const char *release = side->run != NULL ? side->run->release : "", *blank = release[0] != '\0' ? " " : "";
    if (side->source.label[0] != '\0' || side->solver == NULL) {
        snprintf(text, SESSILE_NAME_SIZE, "%s", side->source.label);
    } else if (!side->solver->traits.exact && sessile_side_accuracy(side) > 0) {
        snprintf(text, SESSILE_NAME_SIZE, "%s%s%s, R0 = %g", side->solver->name, blank, release,
                 sessile_side_accuracy(side));
    } else {
        snprintf(text, SESSILE_NAME_SIZE, "%s", side->solver->name);
    }
    return text;
}

const SessileError *sessile_side_problem(const SessileSide *side) {
    const SessileError *problem = side->run != NULL ? &side->run->problem : &side->refusal;
    return problem->status != SESSILE_OK ? problem : NULL;
}

bool sessile_side_not_installed(const SessileSide *side) {
    const SessileProgram *program = side->solver != NULL ? side->solver->program : NULL;
    return side->run == NULL && program != NULL && program->missing != NULL;
}

const SessileResult *sessile_side_data(const SessileSide *side, SessileError *error) {
    const SessileError *problem = sessile_side_problem(side);
    if (problem != NULL) {
        *error = *problem;
        return NULL;
    }
    return side->run != NULL ? &side->run->result : &side->files;
}

void sessile_side_notes(const SessileSide *side, SessileNotes *notes) {
    const SessileResult *data = side->run != NULL ? &side->run->result : &side->files;
    sessile_notes_add_all(notes, &side->notes);
    sessile_notes_add_lines(notes, "", data->notes, sessile_side_path(side));
    sessile_notes_add_lines(notes, run_warning(side), data->warnings, "");
    if (side->run != NULL) {
        sessile_notes_add_lines(notes, run_warning(side), side->run->plan.remark, "");
        sessile_notes_add_all(notes, &side->run->notes);
    }
}

/* A folder's case may name inertia and a box that its solver left out. */
static void recognise_files(SessileSide *side, const SessileSolvers *solvers) {
    SessileResult state = {0};
    SessileError reported_when_read;
    if (!sessile_is_folder(side->source.name) ||
        !sessile_record_read_state(&state, side->source.name, &reported_when_read)) {
        return;
    }
    for (const SessileSolver *const *own = solvers->own; *own != NULL; own++) {
        if (strcmp((*own)->name, state.solver) == 0) {
            side->solver = *own;
            sessile_solver_simplify(*own, &side->source.setup, NULL);
        }
    }
}

static bool plan_run(SessileSide *side, const SessileSolvers *solvers, SessileStore *store,
                     SessileError *error) {
    const SessileSource *source = &side->source;
    SessileCase setup = source->setup;
    side->solver = source->name[0] != '\0' ? solvers->find(source->name, &setup, error)
                                           : sessile_exact_solver(solvers->own, &setup, error);
    if (side->solver == NULL) {
        return false;
    }
    if (source->kind == SESSILE_SOURCE_FITTED) {
        return sessile_case_fit_check(source->fit, &setup, error);
    }
    if (source->kind == SESSILE_SOURCE_EXACT &&
        !sessile_exact_refine(&setup, side->solver, side->partner->solver, source->chosen_tolerance, error)) {
        return false;
    }
    SessileBuffer remark = {0};
    sessile_solver_simplify(side->solver, &setup, &remark);
    sessile_notes_add_lines(&side->notes, run_warning(side), sessile_buffer_text(&remark), "");
    sessile_buffer_free(&remark);
    side->run = sessile_store_add(store, side->solver, &setup, source->run_label, error);
    return side->run != NULL;
}

void sessile_side_plan(SessileSide *side, const SessileSolvers *solvers, SessileStore *store) {
    SessileError refusal = side->source.problem;
    if (refusal.status != SESSILE_OK ||
        (side->source.kind >= SESSILE_SOURCE_RUN && !plan_run(side, solvers, store, &refusal))) {
        side->refusal = refusal;
    } else if (side->source.kind == SESSILE_SOURCE_FILES) {
        recognise_files(side, solvers);
    }
}

static bool fit(SessileSide *side, SessileWindow window, bool is_measured, SessileStore *store,
                SessileError *error) {
    SessileCase start = side->source.setup;
    start.time.fields_every = 0;
    const SessileFitRequest request = {side->source.fit, side->source.fit_to, window,
                                       is_measured,      side->solver,        &start};
    sessile_side_read(side->partner);
    const SessileResult *data = sessile_side_data(side->partner, error);
    side->fit = data != NULL ? sessile_allocate(1, sizeof *side->fit, error) : NULL;
    if (side->fit == NULL || !sessile_case_fit(side->fit, &request, data, store, error)) {
        return false;
    }
    side->run = side->fit->run;
    if (is_measured) {
        sessile_notes_add(&side->notes, "fitted: %s", sessile_case_fit_text(side->fit).text);
    }
    sessile_notes_add_all(&side->notes, &side->fit->notes);
    return true;
}

void sessile_side_fit(SessileSide *side, SessileWindow window, bool is_measured, SessileStore *store) {
    SessileError refusal;
    if (side->source.kind == SESSILE_SOURCE_FITTED && side->run == NULL &&
        sessile_side_problem(side) == NULL && !fit(side, window, is_measured, store, &refusal)) {
        side->refusal = refusal;
    }
}

/* Files without a case of their own are results of the other side's. */
static bool read_files(const SessileSide *side, const SessileResult *other, SessileResult *files,
                       SessileError *error) {
    SessileReadOptions options = sessile_read_settings_options(&side->source.reading);
    options.setup = sessile_side_case(side->source.has_case || side->partner == NULL ? side : side->partner);
    options.other_side = other;
    return sessile_result_read(files, side->source.name, &options, error);
}

bool sessile_side_try(const SessileSide *side, SessileError *error) {
    SessileResult files;
    const bool fine = read_files(side, &(SessileResult){0}, &files, error);
    sessile_result_free(&files);
    return fine;
}

static bool is_loose(const SessileSide *side) {
    return side->source.kind == SESSILE_SOURCE_FILES && !sessile_is_folder(side->source.name);
}

/* What a loose file leaves open is settled by the other side, which is therefore read first. Of two, the
 * reference is. */
static bool is_read_last(const SessileSide *side) {
    if (side->partner == NULL || side->partner->source.kind == SESSILE_SOURCE_FITTED) {
        return false;
    }
    return is_loose(side) == is_loose(side->partner) ? !side->is_reference : is_loose(side);
}

void sessile_side_read(SessileSide *side) {
    SessileError refusal;
    if (side->run != NULL) {
        sessile_run_result(side->run, &refusal);
    }
    if (side->source.kind != SESSILE_SOURCE_FILES || side->is_read || sessile_side_problem(side) != NULL) {
        return;
    }
    const SessileResult *other = NULL;
    if (is_read_last(side)) {
        sessile_side_read(side->partner);
        other = sessile_side_data(side->partner, &refusal);
    }
    side->is_read = read_files(side, other, &side->files, &refusal);
    if (!side->is_read) {
        side->refusal = refusal;
    }
}

void sessile_side_free(SessileSide *side) {
    if (side->fit != NULL) {
        sessile_notes_free(&side->fit->notes);
    }
    free(side->fit);
    sessile_notes_free(&side->notes);
    sessile_result_free(&side->files);
    free(side);
}
