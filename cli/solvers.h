/* The solvers that the command knows. */
#ifndef SESSILE_CLI_SOLVERS_H
#define SESSILE_CLI_SOLVERS_H

#include "core/solver.h"

/* Sessile's own solvers; the list ends with NULL. */
extern const SessileSolver *const sessile_solvers[];

/* Adds the names of our solvers and of the shipped adapters, each followed by the separator. */
bool sessile_solvers_add_names(SessileBuffer *names, const char *separator, SessileError *error);

/* The solver of that name, or NULL with the known names in the error. With a case, a solver that cannot run
 * it is refused too, and the error names those that can. */
const SessileSolver *sessile_solvers_find(const char *name, const SessileCase *setup, SessileError *error);

#endif
