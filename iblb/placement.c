#include "iblb/placement.h"

#include "core/start.h"

static const double CLEARANCE = 2.0; /* cells: the reach of the four-point kernel */

static bool fits(const SessileCase *setup, SessileExtent drop, double reach, double height,
                 SessileError *error) {
    const double radius = setup->iblb.resolution;
    if (drop.max_radius + CLEARANCE > reach) {
        return SESSILE_REFUSE(
            error,
            "the drop is larger than its box: its radius is %.4g, the side is %.4g from its "
            "axis, and %g cells must lie between; raise box.radius or box.width",
            drop.max_radius / radius, reach / radius, CLEARANCE);
    }
    if (drop.top + CLEARANCE > height || (!setup->has_wall && drop.bottom < CLEARANCE)) {
        return SESSILE_REFUSE(error,
                              "the drop is larger than its box: it spans z = %.4g to %.4g, the lid is at "
                              "%.4g, and %g cells must lie between; raise box.height%s",
                              drop.bottom / radius, drop.top / radius, height / radius, CLEARANCE,
                              setup->drop.centre > 0.0 ? ", or move drop.centre" : "");
    }
    return true;
}

double sessile_placement_origin(const SessileCase *setup, double height) {
    if (setup->has_wall) {
        return 0.0;
    }
    return setup->drop.centre > 0.0 ? setup->drop.centre * setup->iblb.resolution : 0.5 * height;
}

bool sessile_placement_profile(const SessileCase *setup, double reach, double height, SessileProfile *profile,
                               SessileError *error) {
    if (!sessile_start_profile(setup, profile, error)) {
        return false;
    }
    const double lift = sessile_placement_origin(setup, height);
    for (size_t i = 0; i < profile->count; i++) {
        profile->points[i].r *= setup->iblb.resolution;
        profile->points[i].z = profile->points[i].z * setup->iblb.resolution + lift;
    }
    if (!fits(setup, sessile_profile_extent(profile), reach, height, error)) {
        sessile_profile_free(profile);
        return false;
    }
    return true;
}
