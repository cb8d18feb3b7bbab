/* Case files. One that is accepted must survive being written and read again. */
#include <string.h>

#include "core/case_file.h"
#include "tests/fuzz/fuzz.h"

static bool parse(SessileCase *setup, const void *bytes, size_t size, SessileError *error) {
    SessileIni ini;
    if (!sessile_ini_parse(&ini, "/case.ini", bytes, size, error)) {
        return false;
    }
    const bool read = sessile_case_from_ini(setup, &ini, NULL, 0, error);
    sessile_ini_free(&ini);
    return read;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    SessileCase setup;
    SessileError error = {0};
    if (!parse(&setup, data, size, &error)) {
        fuzz_require_message(&error);
        return 0;
    }
    SessileBuffer first = {0};
    SessileBuffer second = {0};
    sessile_case_format(&setup, SESSILE_START_COPY, &first);
    fuzz_require(parse(&setup, first.text, first.length, &error), error.message);
    sessile_case_format(&setup, SESSILE_START_COPY, &second);
    fuzz_require(strcmp(first.text, second.text) == 0, "a written case reads back as itself");
    sessile_buffer_free(&first);
    sessile_buffer_free(&second);
    return 0;
}
