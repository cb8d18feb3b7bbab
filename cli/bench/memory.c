#include <malloc.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/bench/measure.h"
#include "core/files.h"

/* Linux resets the peak when 5 is written here. Without that, the earlier parts' memory counts too. */
void sessile_bench_forget_peak(void) {
    malloc_trim(0);
    FILE *file = fopen("/proc/self/clear_refs", "w");
    const bool written = file != NULL && fputs("5", file) >= 0;
    if (file == NULL || fclose(file) != 0 || !written) {
        fputs("warning: cannot reset the peak of memory, so the next may be an earlier one\n", stderr);
    }
}

double sessile_bench_peak_bytes(void) {
    static const char label[] = "VmHWM:";
    SessileError ignored;
    char *status = sessile_file_read("/proc/self/status", 1 << 20, NULL, &ignored);
    const char *line = status != NULL ? strstr(status, label) : NULL;
    const double bytes = line != NULL ? 1024.0 * strtod(line + strlen(label), NULL) : NAN;
    free(status);
    return bytes;
}
