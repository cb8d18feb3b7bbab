/* Other programs as solvers: the shipped adapters, and users' own. */
#ifndef SESSILE_CLI_EXTERNAL_H
#define SESSILE_CLI_EXTERNAL_H

#include "core/shipped.h"
#include "core/solver.h"

/* Whether the name is that of a shipped adapter, or looks like the path of a solver.ini or of its folder. */
bool sessile_external_is_meant(const char *name);

/* The solver of such a name, or NULL. It lives as long as the process, and the same file always gives the
 * same solver. It may not take the name of one of `own`, a list that ends with NULL. */
const SessileSolver *sessile_external_find(const char *name, const SessileSolver *const *own,
                                           SessileError *error);

/* The names of the shipped adapters, which the caller frees. */
bool sessile_external_shipped(SessileNames *names, SessileError *error);

#endif
