/* How fast this machine computes, for estimates of time. A solver states its costs in seconds on the
 * reference core, an AMD EPYC of the first generation (2 GHz, AVX2), and multiplies them by the pace. */
#ifndef SESSILE_CORE_SYSTEM_PACE_H
#define SESSILE_CORE_SYSTEM_PACE_H

typedef enum {
    SESSILE_WORK_SCALAR, /* ordinary code: meshes, assembly, sparse matrices */
    SESSILE_WORK_VECTOR, /* kernels that are built for each instruction set */
    SESSILE_WORK_KINDS
} SessileWork;

/* The time that such work takes here, over its time on the reference core. The first call measures it, in a
 * hundredth of a second. It differs between processes and between ranks, so no result may depend on it. */
double sessile_pace(SessileWork work);

#endif
