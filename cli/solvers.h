/* The solvers that the command knows. */
#ifndef SESSILE_CLI_SOLVERS_H
#define SESSILE_CLI_SOLVERS_H

#include "core/solver.h"

/* The solver of that name, or NULL with an error that lists the names. A NULL name is such an error too. */
const SessileSolver *sessile_solvers_find(const char *name, SessileError *error);

#endif
