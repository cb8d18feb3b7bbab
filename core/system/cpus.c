#include "core/system/cpus.h"

#include <omp.h>

cpu_set_t sessile_cpus_allowed(void) {
    cpu_set_t allowed;
    if (omp_get_num_places() > 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0) {
        CPU_ZERO(&allowed);
    }
    for (int place = 0; place < omp_get_num_places(); place++) {
        int members[CPU_SETSIZE];
        const int count = omp_get_place_num_procs(place);
        if (count > CPU_SETSIZE) {
            continue;
        }
        omp_get_place_proc_ids(place, members);
        for (int k = 0; k < count; k++) {
            CPU_SET((size_t)members[k], &allowed);
        }
    }
    return allowed;
}

void sessile_cpus_unbind(void) {
    if (omp_get_num_places() > 0) {
        const cpu_set_t allowed = sessile_cpus_allowed();
        sched_setaffinity(0, sizeof allowed, &allowed);
    }
}
