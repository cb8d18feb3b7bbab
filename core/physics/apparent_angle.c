/* A thick film lifts and rounds the drop, so that it looks less wetting than wall.angle says. */
#include "core/equilibrium.h"

#include <math.h>

enum {
    MAX_ITERATIONS = 20
};

/* The secant method, on the cube of the height against the angle's cosine: for a cap that is nearly a line.
 */
bool sessile_equilibrium_apparent_angle(const SessileRest *rest, const SessileEquilibrium *drop,
                                        double *angle, SessileError *error) {
    *angle = rest->wall.angle;
    if (rest->wall.slip > 0.0) {
        return true;
    }
    SessileRest bare = *rest;
    bare.wall.slip = 1.0;
    double cosine = cos(*angle * M_PI / 180.0);
    double last_cosine = 1.0, last_excess = -pow(drop->height, 3); /* a drop at 0 degrees has no height */
    for (int32_t iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
        SessileEquilibrium trial;
        bare.wall.angle = *angle;
        if (!sessile_equilibrium_at_rest(&bare, &trial, error)) {
            return false;
        }
        const double excess = pow(trial.height, 3) - pow(drop->height, 3);
        sessile_profile_free(&trial.profile);
        const double next = cosine - excess * (cosine - last_cosine) / (excess - last_excess);
        last_cosine = cosine;
        last_excess = excess;
        cosine = fmax(0.5 * (cosine - 1.0), fmin(next, 0.5 * (cosine + 1.0)));
        *angle = acos(cosine) * 180.0 / M_PI;
        if (fabs(*angle - bare.wall.angle) < 0.005) {
            return true;
        }
    }
    return SESSILE_FAIL(error, "no drop with a contact line is as high as this one");
}
