#include "tests/bem/drops.h"

#include <math.h>

SessileCase bem_spreading_case(double xi, double viscosity_ratio, double tolerance) {
    SessileCase setup = sessile_case_default();
    setup.drop.start = SESSILE_START_EQUILIBRIUM;
    setup.drop.start_angle = 90.0;
    setup.drop.viscosity_ratio = viscosity_ratio;
    setup.has_wall = true;
    setup.wall = (SessileWetting){.angle = 60.0, .xi = xi, .n = 6, .m = 3};
    setup.time.end = 1.0;
    setup.bem.tolerance = tolerance;
    return setup;
}

SessileBemDrop *bem_drop_of(const SessileCase *setup) {
    SessileError error;
    SessileBemDrop *drop = sessile_bem_drop_create(setup, &error);
    assert_succeeds(drop != NULL, error);
    return drop;
}

void fit_spheroid(SessileContour *curve, size_t count, double radius, double half_height, double centre) {
    SessileBemNodes nodes = {.count = count};
    for (size_t i = 0; i < count; i++) {
        const double angle = M_PI * (double)i / (double)(count - 1);
        nodes.r[i] = i + 1 < count ? radius * sin(angle) : 0.0;
        nodes.z[i] = centre + half_height * cos(angle);
    }
    sessile_contour_fit(curve, &nodes);
}
