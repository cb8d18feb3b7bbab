/* Which part of each cell lies inside the drop. */
#ifndef SESSILE_IBLB_AXI_INSIDE_FRACTION_H
#define SESSILE_IBLB_AXI_INSIDE_FRACTION_H

#include "iblb/axi/lattice.h"
#include "iblb/axi/meridian.h"

/* Records where the held markers cross each row. Call it once after each spreading of the force. */
void sessile_axi_phase_trace(SessileAxiLattice *lattice, const SessileAxiMeridian *meridian);

/* After tracing: gives the cells near the interface the harmonic mean of the two viscosities; in a layered
 * fluid, the arithmetic mean and their layers. */
void sessile_axi_phase_update(SessileAxiLattice *lattice);

/* After tracing: gives every cell its viscosity, and puts it at rest with `pressure` inside the drop. */
void sessile_axi_phase_start(SessileAxiLattice *lattice, double pressure);

/* After tracing: adds `value` times each cell's share to a field of width x height cells, with r fastest. */
void sessile_axi_phase_add(const SessileAxiLattice *lattice, float value, float *field);

#endif
