#include "iblb/breakdown.h"

#include <math.h>

static const double LARGEST_MACH = 0.3;
static const double NEAREST_GAP = 2.0; /* cells: the reach of the four-point kernel */

static bool motion_is_sound(const SessileBreakdownSigns *vitals, const SessileUnits *units,
                            SessileError *error) {
    if (!isfinite(vitals->speed)) {
        return SESSILE_FAIL(error,
                            "the velocity is NaN or infinite; raise iblb.resolution, or leave iblb.tau "
                            "and iblb.interface_every to be chosen");
    }
    const double mach = vitals->speed * sqrt(3.0);
    if (mach > LARGEST_MACH) {
        return SESSILE_FAIL(error,
                            "the Mach number is %.2g, above %g; lower iblb.tau or raise iblb.resolution",
                            mach, LARGEST_MACH);
    }
    const double travel = vitals->speed * units->interface_every;
    if (travel > 0.5) {
        return SESSILE_FAIL(error,
                            "a node moved %.2g cells in one update, more than half a cell; lower "
                            "iblb.interface_every or iblb.tau",
                            travel);
    }
    return true;
}

static bool place_is_sound(const SessileBreakdownSigns *vitals, SessileError *error) {
    if (!(vitals->floor_gap > 0.0)) {
        return SESSILE_FAIL(error,
                            "the interface crossed the wall; raise iblb.resolution or wall.xi, so that "
                            "the film is three cells thick");
    }
    if (!(vitals->lid_gap >= NEAREST_GAP)) {
        return SESSILE_FAIL(error, "the drop came within %g cells of the box's lid; raise box.height",
                            NEAREST_GAP);
    }
    if (!(vitals->side_gap >= NEAREST_GAP)) {
        return SESSILE_FAIL(error,
                            "the drop came within %g cells of the box's side; raise box.radius, or box.width "
                            "and box.length",
                            NEAREST_GAP);
    }
    return true;
}

bool sessile_breakdown_check(const SessileBreakdownSigns *vitals, const SessileUnits *units,
                             SessileError *error) {
    return motion_is_sound(vitals, units, error) && place_is_sound(vitals, error);
}
