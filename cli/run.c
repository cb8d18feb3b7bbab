#include "core/run.h"

#include <math.h>

#include "cli/commands.h"
#include "cli/estimate.h"
#include "cli/options.h"
#include "cli/real_units.h"
#include "cli/resting_drop.h"
#include "cli/solvers.h"
#include "core/case_file.h"
#include "core/shipped.h"
#include "core/system/progress.h"
#include "core/system/ranks.h"

enum {
    MAX_THREADS = 1024
};

static volatile sig_atomic_t stop_requested;

static void request_stop(int number) {
    stop_requested = number;
}

/* Ctrl-C also ends a `tee` behind us; that must not cost the checkpoint. */
static void catch_signals(void) {
    const struct sigaction action = {.sa_handler = request_stop, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGUSR1, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
}

static void print_plan(const SessileSolver *solver, const SessileCase *setup, const SessilePlan *plan,
                       int32_t threads) {
    const int32_t cores = threads * sessile_ranks_count();
    printf("%-22s %s\n", "solver", solver->name);
    for (size_t k = 0; k < plan->lattice.count; k++) {
        printf("%-22s %.10g\n", plan->lattice.items[k].name, plan->lattice.items[k].value);
    }
    printf("%-22s %.0f\n", "steps", plan->steps);
    printf("%-22s %s\n", "memory", sessile_bytes_text(plan->memory_bytes).text);
    printf("%-22s roughly %s on %d core%s\n", "estimated time",
           sessile_duration_text(sessile_estimate_seconds(solver, setup, plan, threads)).text, cores,
           cores == 1 ? "" : "s");
    if (plan->remark[0] != '\0') {
        fprintf(stderr, "warning: %s\n", plan->remark);
    }
}

/* A drop that has no rest, or whose rest is not found, can still be run. */
static void print_apparent_angle(const SessileCase *setup) {
    const uint32_t uneven = SESSILE_PHYSICS_WALL_SHEAR | SESSILE_PHYSICS_TILT | SESSILE_PHYSICS_PATTERN |
                            SESSILE_PHYSICS_RADIAL_PATTERN;
    SessileEquilibrium drop;
    SessileError ignored;
    double angle = 0.0;
    if (setup->has_wall && (sessile_case_physics(setup) & uneven) == 0 &&
        sessile_resting_drop(setup, &drop, &angle, &ignored)) {
        printf("%-22s %.1f\n", "apparent_angle", angle);
        sessile_profile_free(&drop.profile);
    }
}

/* Without a solver, only the case is described. */
static bool dry_run(const SessileSolver *solver, SessileCase *setup, SessileScales scales,
                    int32_t asked_threads, SessileError *error) {
    SessilePlan plan = {0};
    if (!sessile_scales_complete(&scales, setup, error) ||
        (solver != NULL && !sessile_run_plan(solver, setup, &plan, error))) {
        return false;
    }
    const int32_t threads = sessile_run_threads(asked_threads);
    if (sessile_rank() == 0 && solver != NULL) {
        print_plan(solver, setup, &plan, threads);
        putchar('\n');
    }
    if (sessile_rank() == 0) {
        sessile_scales_print(&scales, setup);
        print_apparent_angle(setup);
    }
    return sessile_run_fits(&plan, error);
}

/* Rank 0 reads for all, so that they cannot see different cases. */
static bool read_case(SessileCase *setup, const char *name, const SessileArguments *settings,
                      SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    const bool fine =
        sessile_rank() != 0 || (sessile_shipped_resolve(path, SESSILE_SHIPPED_CASE, name, NULL, error) &&
                                sessile_case_read(setup, path, settings->items, settings->count, error));
    sessile_ranks_broadcast(setup, sizeof *setup);
    return sessile_ranks_agree(fine, error);
}

bool sessile_command_run(int argc, char **argv, SessileError *error) {
    SessileRunOptions run = {.log = stderr, .stop = &stop_requested};
    SessileArguments operands, settings = {0};
    const char *solver_name = NULL;
    bool dry = false;
    SessileScales scales = {NAN, NAN, NAN, NAN};
    const SessileOption options[] = {
        {"solver", "NAME", "one from 'sessile list', or the path of a solver.ini", .text = &solver_name},
        {"out", "DIR", "the result folder: new or empty, unless resumed", .text = &run.folder},
        {"set", "SECTION.KEY=VALUE", "change a key of the case; may be repeated", .list = &settings},
        {"threads", "N", "threads of each rank (default: OMP_NUM_THREADS, or its share of the cores)",
         .count = &run.threads},
        {"resume", NULL, "continue from the checkpoint in DIR, if there is one; time.end may grow",
         .flag = &run.resume},
        {"dry-run", NULL, "print the solver's plan and the case's properties, and write nothing",
         .flag = &dry},
        {"radius", "R", "for --dry-run: the drop's radius, in your units (1)", .number = &scales.radius},
        {"viscosity", "MU", "its dynamic viscosity (1)", .number = &scales.viscosity},
        {"surface-tension", "SIGMA", "its surface tension (1)", .number = &scales.surface_tension},
        {"density", "RHO", "its density, in place of one of those three", .number = &scales.density},
        {"no-final-checkpoint", NULL, "keep no checkpoint once the run has finished",
         .flag = &run.skip_final_checkpoint},
        {0}};
    const SessileSyntax syntax = {
        "CASE --solver NAME --out DIR [OPTIONS]",
        "Runs a case into a result folder. CASE is a file, a folder with a case.ini, or a name from\n"
        "'sessile list'. SIGINT, SIGTERM and SIGUSR1 stop the run with a checkpoint.",
        options, 1, 1};
    if (!sessile_options_parse(&syntax, argc, argv, &operands, error)) {
        return false;
    }
    SessileCase setup = sessile_case_default();
    if (!read_case(&setup, operands.items[0], &settings, error)) {
        return false;
    }
    if (dry && solver_name == NULL) {
        return dry_run(NULL, &setup, scales, run.threads, error);
    }
    if (!dry && !(isnan(scales.radius) && isnan(scales.viscosity) && isnan(scales.surface_tension) &&
                  isnan(scales.density))) {
        return SESSILE_REFUSE(error, "results are always dimensionless, so units go with --dry-run only");
    }
    const SessileSolver *solver = sessile_solvers_find(solver_name, &setup, error);
    if (solver == NULL) {
        return false;
    }
    if (run.threads > MAX_THREADS) {
        return SESSILE_REFUSE(error, "--threads can be at most %d", MAX_THREADS);
    }
    if (dry) {
        return dry_run(solver, &setup, scales, run.threads, error);
    }
    if (run.folder == NULL) {
        return SESSILE_REFUSE(error, "name the result folder with --out");
    }
    catch_signals();
    return sessile_run(solver, &setup, &run, error);
}
