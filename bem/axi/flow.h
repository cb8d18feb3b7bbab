/* The velocity of an interface that exerts the force per area -load n, in units of sigma and mu_in:
 *   (1 + lambda)/2 u = -lambda/(8 pi) int G . n load dS + (1 - lambda)/(8 pi) PV int u . T . n dS */
#ifndef SESSILE_BEM_AXI_FLOW_H
#define SESSILE_BEM_AXI_FLOW_H

#include "bem/axi/contour.h"

typedef struct SessileBemFlow SessileBemFlow;

/* Room to work in, or NULL. The caller frees it with sessile_bem_flow_free. */
SessileBemFlow *sessile_bem_flow_create(double viscosity_ratio, bool has_wall, SessileError *error);
void sessile_bem_flow_free(SessileBemFlow *flow);

/* `load` has a value for each node. The result does not depend on the number of threads. */
void sessile_bem_flow_solve(SessileBemFlow *flow, const SessileContour *curve, const double *load,
                            SessileBemNodes *velocity);

#endif
