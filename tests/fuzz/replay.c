/* Stands in for libFuzzer in ordinary builds: runs a target on each file named. */
#include <stdlib.h>

#include "core/files.h"
#include "tests/fuzz/fuzz.h"

int main(int argc, char **argv) {
    fuzz_require(argc > 1, "the corpus has files");
    for (int i = 1; i < argc; i++) {
        SessileError error;
        size_t size = 0;
        char *bytes = sessile_file_read(argv[i], 1 << 20, &size, &error);
        fuzz_require(bytes != NULL, error.message);
        fprintf(stderr, "%s\n", argv[i]);
        LLVMFuzzerTestOneInput((const uint8_t *)bytes, size);
        free(bytes);
    }
    return 0;
}
