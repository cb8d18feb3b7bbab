#include "tests/fem/drops.h"

#include <stdio.h>
#include <string.h>

SessileCase fem_free_case(double tolerance) {
    SessileCase setup = sessile_case_default();
    setup.time.end = 1.0;
    setup.fem.tolerance = tolerance;
    return setup;
}

SessileCase fem_cap_case(double start_angle, double angle, double tolerance) {
    SessileCase setup = fem_free_case(tolerance);
    setup.drop.start = SESSILE_START_CAP;
    setup.drop.start_angle = start_angle;
    setup.has_wall = true;
    setup.wall.angle = angle;
    setup.wall.slip = 0.2;
    setup.box.radius = setup.box.height = 3.0;
    return setup;
}

void fem_start_from(SessileCase *setup, double (*radius)(double cosine, double parameter), double parameter) {
    enum {
        PIECES = 400
    };
    double volume = 0.0; /* over 4 pi / 3 */
    for (int32_t i = 0; i < PIECES; i++) {
        const double angle = M_PI * (i + 0.5) / PIECES;
        volume += 0.5 * pow(radius(cos(angle), parameter), 3.0) * sin(angle) * M_PI / PIECES;
    }
    FILE *file = fopen("start.csv", "w");
    assert_non_null(file);
    fprintf(file, "r,z\n");
    for (int32_t i = 0; i <= PIECES; i++) {
        const double angle = M_PI * i / PIECES, reach = radius(cos(angle), parameter) / cbrt(volume);
        fprintf(file, "%.17g,%.17g\n", i < PIECES ? reach * sin(angle) : 0.0, reach * cos(angle));
    }
    assert_int_equal(fclose(file), 0);
    setup->drop.start = SESSILE_START_PROFILE;
    snprintf(setup->drop.profile, sizeof setup->drop.profile, "start.csv");
}

double fem_second_mode(double cosine, double amplitude) {
    return 1.0 + amplitude * (1.5 * cosine * cosine - 0.5);
}

SessileFemDrop *fem_drop_of(const SessileCase *setup) {
    SessileError error;
    assert_succeeds(sessile_case_valid(setup, &error), error);
    SessileFemDrop *drop = sessile_fem_solver.create(setup, &error);
    assert_succeeds(drop != NULL, error);
    return drop;
}

bool fem_advance_to(SessileFemDrop *drop, double time, SessileError *error) {
    double reached = -1.0;
    while (reached < time) {
        if (!sessile_fem_solver.advance(drop, time, &reached, error)) {
            return false;
        }
    }
    return true;
}

double fem_value_at(SessileFemDrop *drop, double time, const char *column) {
    SessileError error;
    SessileValues row = {0};
    assert_succeeds(fem_advance_to(drop, time, &error), error);
    sessile_fem_solver.observe(drop, time, &row);
    for (size_t k = 0; k < row.count; k++) {
        if (strcmp(row.items[k].name, column) == 0) {
            return row.items[k].value;
        }
    }
    check_fail(__FILE__, __LINE__, "there is no column %s", column);
}
