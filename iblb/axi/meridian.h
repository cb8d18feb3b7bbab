/* The interface: a chain of evenly spaced markers from the top of the axis to its bottom, in cells. */
#ifndef SESSILE_IBLB_AXI_MERIDIAN_H
#define SESSILE_IBLB_AXI_MERIDIAN_H

#include "core/profile.h"
#include "core/wetting.h"

#define SESSILE_AXI_SPACING (1.0 / 3.0)

/* Owns its arrays, which all have `count` points. */
typedef struct {
    size_t count;
    SessilePoint *position;
    SessilePoint *velocity; /* the mean over the last interval */
    SessilePoint *held;     /* where the markers meet the fluid in the next interval */
    SessilePoint *force;    /* force per area x length of meridian, at the held positions */
} SessileAxiMeridian;

/* With every value 0. A meridian that is all zeros may be freed. */
bool sessile_axi_meridian_create(SessileAxiMeridian *meridian, size_t count, SessileError *error);
void sessile_axi_meridian_free(SessileAxiMeridian *meridian);

/* Whether every gap is close to SESSILE_AXI_SPACING. */
bool sessile_axi_meridian_is_even(const SessileAxiMeridian *meridian);

/* Replaces the markers by evenly spaced ones, with positions and velocities interpolated by cubics. */
bool sessile_axi_meridian_respace(SessileAxiMeridian *meridian, SessileError *error);

/* Sets the held positions, `lead` steps ahead, and the force -(sigma kappa + Pi) n there. `wall` has xi in
 * cells, and may be NULL. */
void sessile_axi_meridian_load(SessileAxiMeridian *meridian, double lead, double sigma,
                               const SessileWetting *wall);

/* The mean of sigma kappa + Pi over the surface of a loaded meridian. */
double sessile_axi_meridian_pressure(const SessileAxiMeridian *meridian);

#endif
