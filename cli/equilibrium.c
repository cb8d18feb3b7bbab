#include <math.h>
#include <stdio.h>

#include "cli/commands.h"
#include "cli/options.h"
#include "core/case.h"
#include "core/equilibrium.h"

static void print_summary(const SessileWetting *wall, const SessileEquilibrium *drop) {
    printf("xi,angle,height,film,max_radius,pressure\n%.15g,%.15g,%.8f,%.8f,%.8f,%.8f\n", wall->xi,
           wall->angle, drop->height, drop->film, drop->max_radius, drop->pressure);
}

static void print_meridian(const SessileProfile *profile) {
    puts("r,z");
    for (size_t i = 0; i < profile->count; i++) {
        printf("%.10f,%.10f\n", profile->points[i].r, profile->points[i].z);
    }
}

bool sessile_command_equilibrium(int argc, char **argv, SessileError *error) {
    SessileWetting wall = {.angle = NAN, .xi = NAN, .n = 6, .m = 3};
    bool summary = false;
    const SessileOption options[] = {
        {"angle", "DEG", "the wall's contact angle, in degrees", .number = &wall.angle},
        {"xi", "X", "the film's thickness, in R0", .number = &wall.xi},
        {"n", "N", "the exponent of the repulsion (6)", .count = &wall.n},
        {"m", "M", "the exponent of the attraction (3)", .count = &wall.m},
        {"summary", NULL, "print the height, film, largest radius and pressure instead", .flag = &summary},
        {0}};
    const SessileSyntax syntax = {
        .usage = "--angle DEG --xi X [OPTIONS]",
        .description =
            "Prints the meridian of the drop at rest on its film, as CSV with the columns r,z, in R0.",
        .options = options};
    SessileArguments operands;
    if (!sessile_options_parse(&syntax, argc, argv, &operands, error)) {
        return false;
    }
    if (isnan(wall.angle) || isnan(wall.xi)) {
        return SESSILE_REFUSE(error,
                              "give both --angle and --xi, as in: sessile equilibrium --angle 60 --xi 0.05");
    }
    SessileCase setup = sessile_case_default(); /* so that the ranges are those of a case file */
    setup.has_wall = true;
    setup.wall = wall;
    setup.time.end = 1.0;
    SessileEquilibrium drop;
    if (!sessile_case_valid(&setup, error) || !sessile_equilibrium_solve(&wall, &drop, error)) {
        return false;
    }
    if (summary) {
        print_summary(&wall, &drop);
    } else {
        print_meridian(&drop.profile);
    }
    sessile_profile_free(&drop.profile);
    return true;
}
