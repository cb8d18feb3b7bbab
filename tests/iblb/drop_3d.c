#include "tests/iblb/drop_3d.h"

#include "core/run.h"
#include "iblb/3d/solver.h"
#include "tests/support/check.h"

void drop_3d_start(Sessile3dDrop *drop, SessileCase setup) {
    SessilePlan plan;
    SessileError error;
    assert_succeeds(sessile_run_plan(&sessile_iblb_3d_solver, &setup, &plan, &error) &&
                        sessile_drop_create(drop, &setup, &error),
                    error);
}

bool drop_3d_run_until(Sessile3dDrop *drop, double time, SessileError *error) {
    bool fine = true;
    while (fine && sessile_drop_time(drop) < time) {
        fine = sessile_drop_step(drop, error);
    }
    return fine;
}
