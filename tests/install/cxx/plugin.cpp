#include <cstdio>

#include "compare/foreign.h"
#include "core/case_file.h"
#include "core/run.h"
#include "iblb/axi/solver.h"

bool run_and_read(const char *folder) {
    const char *const settings[][2] = {{"drop.reynolds", "20.5"},    {"wall.angle", "60.5"},
                                       {"wall.xi", "0.35"},          {"box.radius", "2.5"},
                                       {"box.height", "3.5"},        {"time.end", "0.5"},
                                       {"time.fields_every", "0.25"}};
    SessileCase setup = sessile_case_default();
    SessileError error = {};
    bool fine = true;
    for (const auto &setting : settings) {
        fine = fine && sessile_case_set(&setup, setting[0], setting[1], &error);
    }
    SessileRunOptions options = {};
    options.folder = folder;
    SessileResult result = {};
    fine = fine && sessile_run(&sessile_iblb_axi_solver, &setup, &options, &error) &&
           sessile_result_read(&result, folder, nullptr, &error);
    if (!fine) {
        std::fprintf(stderr, "%s\n", error.message);
        return false;
    }
    const SessileCurve height = sessile_result_curve(&result, "height");
    fine = result.state == SESSILE_RESULT_FINISHED && height.count == 6 && height.times[5] == 0.5;
    sessile_result_free(&result);
    return fine;
}
