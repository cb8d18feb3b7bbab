#include "cli/resting_drop.h"

#include <math.h>

static const double far_degrees = 10.0;

bool sessile_resting_drop(const SessileCase *setup, SessileEquilibrium *drop, double *apparent_angle,
                          SessileError *error) {
    const SessileRest rest = {setup->wall, setup->drop.bond, setup->box.geometry == SESSILE_GEOMETRY_PLANAR};
    if (!sessile_equilibrium_at_rest(&rest, drop, error)) {
        return false;
    }
    if (!sessile_equilibrium_apparent_angle(&rest, drop, apparent_angle, error)) {
        *apparent_angle = NAN;
    }
    if (fabs(*apparent_angle - setup->wall.angle) > far_degrees) {
        fprintf(stderr,
                "warning: on a film of xi = %g, an angle of %g degrees gives a drop as high as one with a "
                "contact line at %.0f degrees; a thinner film brings the two closer\n",
                setup->wall.xi, setup->wall.angle, *apparent_angle);
    }
    return true;
}
