/* Cases and shapes that the BEM's tests share. */
#ifndef SESSILE_TESTS_DROPS_H
#define SESSILE_TESTS_DROPS_H

#include "bem/axi/drop.h"
#include "tests/support/check.h"

/* From the equilibrium at 90 degrees towards 60. */
SessileCase bem_spreading_case(double xi, double viscosity_ratio, double tolerance);

/* Fails the test if there is none. The caller frees it. */
SessileBemDrop *bem_drop_of(const SessileCase *setup);

/* Nodes at even angles, about a centre on the axis. */
void fit_spheroid(SessileContour *curve, size_t count, double radius, double half_height, double centre);

#endif
