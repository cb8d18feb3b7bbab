#include "cli/solvers.h"

#include <strings.h>

#include "bem/3d/solver.h"
#include "bem/solver.h"
#include "cli/external.h"
#include "fem/solver.h"
#include "iblb/3d/solver.h"
#include "iblb/axi/solver.h"

/* One line for each solver. */
// clang-format off
const SessileSolver *const sessile_solvers[] = {
    &sessile_iblb_3d_solver,
    &sessile_iblb_axi_solver,
    &sessile_bem_solver,
    &sessile_bem_3d_solver,
    &sessile_fem_solver,
    NULL,
};
// clang-format on

bool sessile_solvers_add_names(SessileBuffer *names, const char *separator, SessileError *error) {
    SessileNames adapters;
    if (!sessile_external_shipped(&adapters, error)) {
        return false;
    }
    for (size_t k = 0; sessile_solvers[k] != NULL; k++) {
        sessile_buffer_format(names, "%s%s", sessile_solvers[k]->name, separator);
    }
    for (size_t k = 0; k < adapters.count; k++) {
        sessile_buffer_format(names, "%s%s", adapters.names[k], separator);
    }
    sessile_names_free(&adapters);
    return sessile_buffer_complete(names, error);
}

static void refuse_name(const char *name, SessileError *error) {
    SessileBuffer names = {0};
    const bool listed = sessile_solvers_add_names(&names, ", ", error);
    sessile_buffer_add(&names, "or the path of a solver.ini");
    if (listed && name == NULL) {
        sessile_error_set(error, SESSILE_BAD_INPUT, "choose a solver with --solver: %s",
                          sessile_buffer_text(&names));
    } else if (listed) {
        sessile_error_set(error, SESSILE_BAD_INPUT, "unknown solver '%s'; the solvers are %s", name,
                          sessile_buffer_text(&names));
    }
    sessile_buffer_free(&names);
}

/* Ours come first, so that a folder which happens to have such a name hides none. */
static const SessileSolver *named(const char *name, SessileError *error) {
    for (size_t k = 0; name != NULL && sessile_solvers[k] != NULL; k++) {
        if (strcasecmp(name, sessile_solvers[k]->name) == 0) {
            return sessile_solvers[k];
        }
    }
    if (name != NULL && sessile_external_is_meant(name)) {
        return sessile_external_find(name, sessile_solvers, error);
    }
    refuse_name(name, error);
    return NULL;
}

const SessileSolver *sessile_solvers_find(const char *name, const SessileCase *setup, SessileError *error) {
    const SessileSolver *solver = named(name, error);
    if (solver == NULL || (setup != NULL && !sessile_solver_accepts(solver, setup, sessile_solvers, error))) {
        return NULL;
    }
    return solver;
}
