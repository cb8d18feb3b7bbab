#include "core/run.h"

#include <math.h>
#include <omp.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/c_locale.h"
#include "core/case_file.h"
#include "core/physics/membrane.h"
#include "core/run/folder.h"
#include "core/run/job.h"
#include "core/system/machine.h"
#include "core/system/ranks.h"

static bool is_root(void) {
    return sessile_rank() == 0;
}

void sessile_job_warn(SessileJob *job, const char *format, ...) {
    char warning[SESSILE_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(warning, sizeof warning, format, arguments);
    va_end(arguments);
    if (sessile_record_warn(&job->record, warning)) {
        sessile_progress_say(&job->progress, "warning: %s", warning);
    }
}

static void count_time(SessileJob *job) {
    const double wall = sessile_wall_seconds(), processor = sessile_processor_seconds();
    double used = processor - job->processor_counted;
    sessile_ranks_sum(&used, 1);
    job->record.wall_seconds += wall - job->wall_counted;
    job->record.processor_seconds += used;
    job->wall_counted = wall;
    job->processor_counted = processor;
}

static bool write_record(const SessileJob *job, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    char *json = sessile_record_format(&job->record, &job->plan, error);
    SessileBuffer text = {0};
    sessile_buffer_format(&text, "%s\n", json != NULL ? json : "");
    const bool fine = json != NULL && sessile_path_join(path, job->options.folder, "run.json", error) &&
                      sessile_buffer_write(&text, path, error);
    sessile_buffer_free(&text);
    free(json);
    return fine;
}

/* The files are brought up to date every two seconds, or as often as 1% of the time allows. */
static bool publish(SessileJob *job, SessileError *error) {
    count_time(job);
    const bool fine = !is_root() || (sessile_output_publish(&job->output, error) && write_record(job, error));
    const double now = sessile_wall_seconds();
    job->publish_due = now + fmax(2.0, 100.0 * (now - job->wall_counted));
    return sessile_ranks_agree(fine, error);
}

static void schedule_checkpoint(SessileJob *job) {
    const double minutes = job->record.setup.time.checkpoint_minutes;
    job->checkpoint_due = minutes > 0.0 ? sessile_wall_seconds() + 60.0 * minutes : INFINITY;
}

static bool checkpoint(SessileJob *job, SessileError *error) {
    count_time(job);
    const bool fine = sessile_job_save(job, error);
    schedule_checkpoint(job);
    return fine;
}

/* What falls due between two steps. A signal may reach one rank only, and clocks differ, so the ranks vote.
 */
static bool service_stop_and_checkpoints(SessileJob *job, SessileError *error) {
    enum {
        STOP,
        CHECKPOINT,
        PUBLISH,
        VOTES
    };
    const double now = sessile_wall_seconds();
    double votes[VOTES] = {[STOP] = job->options.stop != NULL && *job->options.stop != 0,
                           [CHECKPOINT] = now >= job->checkpoint_due,
                           [PUBLISH] = is_root() && now >= job->publish_due};
    sessile_ranks_sum(votes, VOTES);
    if (votes[STOP] + votes[CHECKPOINT] > 0.0 && !checkpoint(job, error)) {
        return false;
    }
    if (votes[STOP] > 0.0) {
        return SESSILE_FAIL(error, SESSILE_STOPPED " at t = %g, with a checkpoint; add --resume to continue",
                            job->record.time);
    }
    sessile_progress_show(&job->progress, job->record.time, now);
    return votes[PUBLISH] == 0.0 || publish(job, error);
}

static bool advance_to(SessileJob *job, double target, SessileError *error) {
    do {
        double reached = job->record.time;
        if (!service_stop_and_checkpoints(job, error)) {
            return false;
        }
        if (!sessile_ranks_agree(job->solver->advance(job->state, target, &reached, error), error)) {
            sessile_error_prefix(error, "the run broke down at t = %g: ", job->record.time);
            return false;
        }
        job->record.time = reached;
    } while (job->record.time < target);
    return true;
}

/* Once, even across a resume. */
static void warn_of_wrinkles(SessileJob *job, double time) {
    if (sessile_membrane_wrinkles(&job->record.setup.membrane, job->output.least_tension) &&
        strstr(job->record.warnings, "least_tension") == NULL) {
        sessile_job_warn(job, SESSILE_WRINKLE_WARNING, time);
    }
}

/* The final checkpoint comes before whatever is done only because the run ends here. A longer run that
 * continues from it is therefore the same as one that never stopped. */
static bool march(SessileJob *job, SessileError *error) {
    SessileOutput *output = &job->output;
    job->progress.uneven = job->solver->traits.exact;
    sessile_progress_start(&job->progress, job->record.time, output->end, sessile_wall_seconds());
    schedule_checkpoint(job);
    for (double time; (time = sessile_output_next(output)) <= output->end;) {
        if (!advance_to(job, time, error) || !sessile_output_take(output, job->state, error)) {
            return false;
        }
        warn_of_wrinkles(job, time);
    }
    if ((!job->options.skip_final_checkpoint && !checkpoint(job, error)) ||
        !advance_to(job, output->end, error) || !sessile_output_take_end(output, job->state, error)) {
        return false;
    }
    warn_of_wrinkles(job, output->end);
    job->record.time = output->end;
    job->record.finished = true;
    return publish(job, error);
}

/* run.json comes first: it marks the folder as ours, and an earlier result in it as no longer finished. */
static bool begin_files(SessileJob *job, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    return sessile_folder_drop(job->options.folder, SESSILE_CHECKPOINT ".partial", error) &&
           write_record(job, error) && sessile_path_join(path, job->options.folder, "case.ini", error) &&
           sessile_case_write(&job->record.setup, path, error) && sessile_output_publish(&job->output, error);
}

static void keep_what_there_is(SessileJob *job, const char *cause) {
    SessileError further;
    job->record.finished = false;
    snprintf(job->record.cause, sizeof job->record.cause, "%s", cause);
    count_time(job);
    if (is_root() && !sessile_output_publish(&job->output, &further)) {
        sessile_progress_say(&job->progress, "warning: %s", further.message);
    }
    if (is_root() && !write_record(job, &further)) {
        sessile_progress_say(&job->progress, "warning: %s", further.message);
    }
}

static bool drop_checkpoints(const SessileJob *job, SessileError *error) {
    return sessile_folder_drop(job->options.folder, SESSILE_PREVIOUS_CHECKPOINT, error) &&
           sessile_folder_drop(job->options.folder, SESSILE_CHECKPOINT, error);
}

static void announce_end(SessileJob *job) {
    sessile_progress_say(&job->progress, "%s reached t = %g in %s; the result is in %s", job->solver->name,
                         job->record.time, sessile_duration_text(job->record.wall_seconds).text,
                         job->options.folder);
}

/* Another program keeps no checkpoint of ours, so each attempt starts from t = 0. */
static bool run_program(SessileJob *job, SessileError *error) {
    const SessileProgram *program = job->solver->program;
    SessileBuffer notes = {0};
    const SessileProgramRun run = {&job->record.setup, job->options.folder, job->record.threads,
                                   job->options.log,   job->options.stop,   &notes};
    job->record.wall_seconds = job->record.processor_seconds = 0.0;
    if (!begin_files(job, error)) {
        return false;
    }
    const bool ran = program->run(program, &run, error);
    snprintf(job->record.notes, sizeof job->record.notes, "%s", sessile_buffer_text(&notes));
    sessile_buffer_free(&notes);
    if (!ran) {
        keep_what_there_is(job, error->message);
        return false;
    }
    job->record.time = job->record.setup.time.end;
    job->record.finished = true;
    count_time(job);
    if (!write_record(job, error)) {
        return false;
    }
    announce_end(job);
    return true;
}

static bool solve(SessileJob *job, SessileError *error) {
    job->state = job->solver->create(&job->record.setup, error);
    if (!sessile_ranks_agree(job->state != NULL, error) || !sessile_job_restore(job, error) ||
        !sessile_ranks_agree(!is_root() || begin_files(job, error), error)) {
        return false;
    }
    job->publish_due = sessile_wall_seconds() + 1.0;
    if (!march(job, error)) {
        keep_what_there_is(job, error->message);
        return false;
    }
    announce_end(job);
    return sessile_ranks_agree(
        !is_root() || !job->options.skip_final_checkpoint || drop_checkpoints(job, error), error);
}

static void warn(SessileJob *job, const SessileLock *lock) {
    if (job->plan.remark[0] != '\0') {
        sessile_job_warn(job, "%s", job->plan.remark);
    }
    if (job->record.setup.time.fields_every > 0.0 && job->solver->snapshot == NULL) {
        sessile_job_warn(job, "%s has no fields, so time.fields_every is ignored", job->solver->name);
    }
    if (lock->unsupported) {
        sessile_progress_say(&job->progress,
                             "warning: the file system of %s has no locks to keep a second run out",
                             job->options.folder);
    }
}

static bool claim_and_solve(SessileJob *job, SessileError *error) {
    SessileLock lock = {0};
    bool fine = sessile_ranks_agree(!is_root() || (sessile_lock_take(&lock, job->options.folder, error) &&
                                                   sessile_job_inspect(job, error)),
                                    error);
    sessile_ranks_broadcast(&job->record.finished, sizeof job->record.finished);
    if (fine && job->record.finished) {
        sessile_progress_say(&job->progress, "%s is finished already", job->options.folder);
    } else if (fine) {
        warn(job, &lock);
        fine = sessile_run_fits(&job->plan, error) &&
               (job->solver->program != NULL ? run_program(job, error) : solve(job, error));
    }
    sessile_progress_clear(&job->progress);
    sessile_lock_release(&lock);
    return fine;
}

bool sessile_run(const SessileSolver *solver, const SessileCase *setup, const SessileRunOptions *options,
                 SessileError *error) {
    SESSILE_USE_C_LOCALE;
    SessileJob job = {.solver = solver,
                      .options = *options,
                      .record = {.setup = *setup,
                                 .reproducible = true,
                                 .threads = sessile_run_threads(options->threads),
                                 .ranks = sessile_ranks_count()},
                      .progress = {.stream = is_root() ? options->log : NULL},
                      .wall_counted = sessile_wall_seconds(),
                      .processor_counted = sessile_processor_seconds()};
    snprintf(job.record.solver, sizeof job.record.solver, "%s", solver->name);
    snprintf(job.record.fingerprint, sizeof job.record.fingerprint, "%s", sessile_solver_fingerprint(solver));

    const int threads_before = omp_get_max_threads();
    omp_set_num_threads(job.record.threads);
    if (options->resume) {
        sessile_job_inherit_choices(&job);
    }
    bool fine = sessile_run_plan(solver, &job.record.setup, &job.plan, error);
    if (fine) {
        job.output = sessile_output_create(solver, &job.record.setup, options->folder);
        fine = claim_and_solve(&job, error);
    }
    if (job.state != NULL) {
        solver->free(job.state);
    }
    sessile_output_free(&job.output);
    omp_set_num_threads(threads_before);
    return fine;
}
