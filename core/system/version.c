#include "core/version.h"

#include "version_stamp.h" /* made by cmake/stamp.cmake */

#include <string.h>

const char *sessile_version(void) {
    return SESSILE_STAMP_VERSION;
}

const char *sessile_fingerprint(const char *folder) {
    static const struct { const char *folder, *hash; } fingerprints[] = {SESSILE_STAMP_FOLDERS};
    for (size_t k = 0; k < sizeof fingerprints / sizeof *fingerprints; k++) {
        if (strcmp(fingerprints[k].folder, folder) == 0) {
            return fingerprints[k].hash;
        }
    }
    return SESSILE_STAMP_ALL;
}
