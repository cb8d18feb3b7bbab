/* Blake's Green's function in three dimensions, as an oracle. It shares no formula for the stress with bem/:
 * that is found here by differentiating the velocity. */
#ifndef SESSILE_TESTS_BLAKE_H
#define SESSILE_TESTS_BLAKE_H

#include <stdbool.h>

/* At x, for a force along j at y. */
typedef struct {
    double velocity[3][3];  /* G_ij */
    double stress[3][3][3]; /* T_ijk */
} Blake;

Blake blake_at(const double x[3], const double y[3], bool has_wall);

#endif
