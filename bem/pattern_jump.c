#include "bem/pattern_jump.h"

#include <math.h>

enum {
    HALVINGS = 24
};

static const double least_jump = 0.1;

typedef struct {
    double x, y, angle;
} Place;

/* Keeps the half over which the angle changes more. Only at a jump does that change persist. */
bool sessile_bem_pattern_continuous(SessilePattern *pattern, const double from[2], const double to[2],
                                    SessileError *error) {
    Place a = {from[0], from[1], 0.0}, b = {to[0], to[1], 0.0};
    if (!sessile_pattern_angle(pattern, a.x, a.y, &a.angle, error) ||
        !sessile_pattern_angle(pattern, b.x, b.y, &b.angle, error)) {
        return false;
    }
    for (int k = 0; k < HALVINGS; k++) {
        if (fabs(a.angle - b.angle) <= least_jump) {
            return true;
        }
        Place middle = {0.5 * (a.x + b.x), 0.5 * (a.y + b.y), 0.0};
        if (!sessile_pattern_angle(pattern, middle.x, middle.y, &middle.angle, error)) {
            return false;
        }
        if (fabs(a.angle - middle.angle) > fabs(b.angle - middle.angle)) {
            b = middle;
        } else {
            a = middle;
        }
    }
    return SESSILE_REFUSE(
        error,
        "wall.pattern jumps from %.4g to %.4g degrees at x = %.3f, y = %.3f, under the drop, and "
        "this solver needs a continuous pattern; write a step as in 70 + 35*tanh((r - 1.4)/0.1)",
        a.angle, b.angle, a.x, a.y);
}
