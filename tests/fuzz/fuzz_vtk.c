/* A VTK file, legacy or XML, as far as its meridian. The files that it names are not opened. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/import/stages.h"
#include "compare/import/vtk/read.h"
#include "tests/fuzz/fuzz.h"

static void check_surface(SessileVtkMesh *mesh, const char *axis) {
    SessileError error = {0};
    SessileResult result = {0};
    SessileReadOptions options = sessile_read_options_default();
    options.axis = axis;
    SessilePictures pictures = {.options = &options, .result = &result};
    if (sessile_import_surface(&pictures, "input", mesh, &error) &&
        sessile_pictures_finish(&pictures, &error)) {
        const SessileProfile *meridian = &result.frames[0].profile;
        fuzz_require(meridian->points[0].r == 0.0 && isfinite(sessile_profile_length(meridian)),
                     "a meridian starts on the axis, and is finite");
    } else {
        fuzz_require_message(&error);
    }
    sessile_pictures_free(&pictures);
    sessile_result_free(&result);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    SessileError error = {0};
    SessileVtkFile file = {0};
    char *bytes = sessile_allocate(size + 1, 1, &error);
    if (bytes == NULL) {
        return 0;
    }
    memcpy(bytes, data, size);
    if (sessile_vtk_is_legacy(bytes) ? sessile_vtk_parse_legacy(&file.mesh, bytes, size, &error)
                                     : sessile_vtk_parse_xml(&file, bytes, size, &error)) {
        check_surface(&file.mesh, size % 2 == 0 ? NULL : "y");
    } else {
        fuzz_require_message(&error);
    }
    sessile_vtk_file_free(&file);
    free(bytes);
    return 0;
}
