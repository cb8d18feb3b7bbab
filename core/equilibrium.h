/* The drop at rest on its film: kappa + Pi(z) = constant, at the volume 4 pi / 3. */
#ifndef SESSILE_CORE_EQUILIBRIUM_H
#define SESSILE_CORE_EQUILIBRIUM_H

#include "core/profile.h"
#include "core/wetting.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Lengths are good to about 1e-8. */
typedef struct {
    double height; /* highest z - lowest z */
    double film;   /* the lowest z, which is on the axis */
    double max_radius;
    double pressure;        /* the constant: the jump across the interface, in sigma/R0 */
    SessileProfile profile; /* owned; its points are crowded where the meridian bends */
} SessileEquilibrium;

/* The caller frees drop->profile, which is left empty on failure. */
bool sessile_equilibrium_solve(const SessileWetting *wetting, SessileEquilibrium *drop, SessileError *error);

#ifdef __cplusplus
}
#endif

#endif
