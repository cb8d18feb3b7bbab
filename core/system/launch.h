/* What a launcher such as mpirun or srun tells this process through its environment. */
#ifndef SESSILE_CORE_SYSTEM_LAUNCH_H
#define SESSILE_CORE_SYSTEM_LAUNCH_H

#include <stdint.h>

#include "core/error.h"

/* With this variable set, a process ignores its launcher. */
#define SESSILE_ALONE_VARIABLE "SESSILE_ALONE"

typedef struct {
    int32_t tasks; /* 1 without a launcher; 0 if it does not say */
    int32_t task;  /* this one, from 0 */
    bool for_mpi;  /* the launcher offers PMI or PMIx, through which MPI joins the tasks */
} SessileLaunch;

SessileLaunch sessile_launch(void);

/* Refuses tasks that would each do the whole work, in one folder. `joined` is the number of ranks that MPI
 * has joined, or 0 in a build without MPI. Only the first task's error has a message. */
bool sessile_launch_check(SessileLaunch launch, int32_t joined, SessileError *error);

#endif
