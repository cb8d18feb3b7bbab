/* Gate files. */
#include "compare/gate/gate.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char path[SESSILE_PATH_SIZE];
    if (fuzz_file_write(path, data, size)) {
        SessileValidation validation = {.tier = SESSILE_TIER_PAPER};
        SessileError error = {0};
        if (!sessile_validation_read(&validation, path, &error)) {
            fuzz_require_message(&error);
        }
        sessile_validation_free(&validation);
        fuzz_file_remove(path);
    }
    return 0;
}
