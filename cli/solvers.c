#include "cli/solvers.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "bem/3d/solver.h"
#include "bem/solver.h"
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

const SessileSolver *sessile_solvers_find(const char *name, const SessileCase *setup, SessileError *error) {
    char names[256] = "";
    for (const SessileSolver *const *solver = sessile_solvers; *solver != NULL; solver++) {
        if (name != NULL && strcasecmp(name, (*solver)->name) == 0) {
            return setup == NULL || sessile_solver_accepts(*solver, setup, sessile_solvers, error) ? *solver
                                                                                                   : NULL;
        }
        const size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, "%s%s", used > 0 ? ", " : "", (*solver)->name);
    }
    if (name == NULL) {
        sessile_error_set(error, SESSILE_BAD_INPUT, "choose a solver with --solver: %s", names);
    } else {
        sessile_error_set(error, SESSILE_BAD_INPUT, "unknown solver '%s'; the solvers are %s", name, names);
    }
    return NULL;
}
