#include "bem/axi/chebyshev.h"

#include <math.h>

static const double reach = 0.65;
static const double damping = 2.0 / 13.0;

int sessile_chebyshev_stages(double step, double stiffness) {
    return (int)fmax(2.0, fmin(ceil(sqrt(1.0 + step * stiffness / reach) - 1e-9), SESSILE_MAX_STAGES));
}

double sessile_chebyshev_longest(int stages, double stiffness) {
    return reach * (stages * stages - 1) / stiffness;
}

/* Stage j has the stability polynomial a_j + b_j T_j(w0 + w1 x), with Chebyshev's T_j. */
typedef struct {
    double w0, w1;
    double a[SESSILE_MAX_STAGES + 1], b[SESSILE_MAX_STAGES + 1];
} Scheme;

static Scheme scheme_of(int stages) {
    Scheme scheme = {.w0 = 1.0 + damping / (stages * stages)};
    const double x = scheme.w0;
    for (int j = 2; j <= stages; j++) {
        const double value = cosh(j * acosh(x));
        const double slope = j * sinh(j * acosh(x)) / sqrt(x * x - 1.0);
        const double bend = (j * j * value - x * slope) / (x * x - 1.0);
        scheme.b[j] = bend / (slope * slope);
        scheme.a[j] = 1.0 - scheme.b[j] * value;
        scheme.w1 = slope / bend;
    }
    scheme.b[0] = scheme.b[1] = scheme.b[2];
    scheme.a[1] = 1.0 - scheme.b[1] * x;
    return scheme;
}

/* The stages are kept as displacements from the start, which rounding then cannot move. */
bool sessile_chebyshev_step(SessileBemMotion *motion, const SessileBemInstant *from, double step, int stages,
                            SessileBemInstant *to) {
    const Scheme scheme = scheme_of(stages);
    const size_t count = from->nodes.count;
    SessileBemNodes moves[2] = {{0}};
    to->time = from->time + step;
    to->nodes.count = count;
    to->rate = from->rate;
    for (int j = 1; j <= stages; j++) {
        const SessileBemNodes *last = &moves[(j - 1) % 2];
        SessileBemNodes *move = &moves[j % 2]; /* holds the last but one */
        const double growth = scheme.b[j] / scheme.b[j - 1];
        const double of_last = 2.0 * scheme.w0 * growth;
        const double of_older = j == 1 ? 0.0 : -scheme.b[j] / scheme.b[j - 2];
        const double of_rate = step * scheme.w1 * (j == 1 ? scheme.b[1] : 2.0 * growth);
        const double lag = scheme.a[j - 1];
        for (size_t i = 0; i < count; i++) {
            move->r[i] = of_last * last->r[i] + of_older * move->r[i] +
                         of_rate * (to->rate.r[i] - lag * from->rate.r[i]);
            move->z[i] = of_last * last->z[i] + of_older * move->z[i] +
                         of_rate * (to->rate.z[i] - lag * from->rate.z[i]);
            to->nodes.r[i] = from->nodes.r[i] + move->r[i];
            to->nodes.z[i] = from->nodes.z[i] + move->z[i];
        }
        if (!sessile_bem_motion_rate(motion, &to->nodes, &to->rate)) {
            return false;
        }
    }
    return true;
}

void sessile_chebyshev_between(const SessileBemInstant *from, const SessileBemInstant *to, double time,
                               SessileBemNodes *nodes) {
    const double step = to->time - from->time;
    const double t = (time - from->time) / step;
    const double of_move = t * t * (3.0 - 2.0 * t);
    const double of_first = step * t * (1.0 - t) * (1.0 - t);
    const double of_last = step * t * t * (t - 1.0);
    nodes->count = from->nodes.count;
    for (size_t i = 0; i < nodes->count; i++) {
        nodes->r[i] = from->nodes.r[i] + of_move * (to->nodes.r[i] - from->nodes.r[i]) +
                      of_first * from->rate.r[i] + of_last * to->rate.r[i];
        nodes->z[i] = from->nodes.z[i] + of_move * (to->nodes.z[i] - from->nodes.z[i]) +
                      of_first * from->rate.z[i] + of_last * to->rate.z[i];
    }
}
