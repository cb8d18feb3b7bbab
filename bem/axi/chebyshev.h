/* A step of the second-order Runge-Kutta-Chebyshev method (Sommeijer, Shampine and Verwer 1997). It is
 * explicit, and with s stages it is stable while step * stiffness <= 0.65 (s^2 - 1). */
#ifndef SESSILE_BEM_AXI_CHEBYSHEV_H
#define SESSILE_BEM_AXI_CHEBYSHEV_H

#include "bem/axi/motion.h"

enum {
    SESSILE_MAX_STAGES = 60
};

typedef struct {
    double time;
    SessileBemNodes nodes, rate;
} SessileBemInstant;

/* The fewest stages that are stable, for a step of at most sessile_chebyshev_longest. */
int sessile_chebyshev_stages(double step, double stiffness);
double sessile_chebyshev_longest(int stages, double stiffness);

/* False if a stage is no drop. Otherwise motion->curve runs through to->nodes. */
bool sessile_chebyshev_step(SessileBemMotion *motion, const SessileBemInstant *from, double step, int stages,
                            SessileBemInstant *to);

/* Hermite's cubic between the two ends of a step. */
void sessile_chebyshev_between(const SessileBemInstant *from, const SessileBemInstant *to, double time,
                               SessileBemNodes *nodes);

#endif
