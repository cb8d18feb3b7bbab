/* The geometry behind the text: each two bytes are an end of a facet, and a point of an outline. */
#include <math.h>

#include "compare/import/shapes/facets.h"
#include "compare/metrics/shape_distance.h"
#include "core/physics/outline.h"
#include "tests/fuzz/fuzz.h"

static void check_outline(const SessileProfile *outline) {
    SessileProfile meridian;
    SessileOutlineForm form;
    SessileError error = {0};
    if (!sessile_meridian_from_outline(&meridian, outline, true, &form, &error)) {
        fuzz_require_message(&error);
        return;
    }
    for (size_t i = 0; i < meridian.count; i++) {
        fuzz_require(meridian.points[i].r >= 0.0 && isfinite(meridian.points[i].z), "a meridian has r >= 0");
    }
    fuzz_require(form.open || meridian.points[meridian.count - 1].r == 0.0, "it ends on the axis");
    if (outline->count == 8) { /* a distance takes a thousand times as long as all the rest */
        SessileShapeDistance distance;
        fuzz_require(sessile_shape_distance(&meridian, outline, &distance, &error) &&
                         distance.l2 <= distance.max * (1.0 + 1e-9),
                     "a mean distance is at most the largest");
    }
    sessile_profile_free(&meridian);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    SessileProfile ends;
    SessileError error = {0};
    fuzz_require(sessile_profile_create(&ends, size / 2, &error), "there is memory");
    for (size_t i = 0; i < ends.count; i++) {
        ends.points[i] = (SessilePoint){data[2 * i] - 'A', data[2 * i + 1] - 'A'};
    }
    check_outline(&ends);
    SessileProfile outline;
    size_t strays = 0;
    if (sessile_facets_join(&outline, &ends, &strays, &error)) {
        fuzz_require(outline.count + 2 * strays <= ends.count + 1, "no facet is used twice");
        check_outline(&outline);
        sessile_profile_free(&outline);
    } else {
        fuzz_require_message(&error);
    }
    sessile_profile_free(&ends);
    return 0;
}
