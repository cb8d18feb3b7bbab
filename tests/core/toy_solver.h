/* A made-up solver for testing what drives solvers. Its height is 1 + exp(-t), up to the error of Euler steps
 * that it shortens to land on each target, so any change in the targets shows in its digits. It divides its
 * planes over the ranks, and fails on request. */
#ifndef SESSILE_TESTS_TOY_SOLVER_H
#define SESSILE_TESTS_TOY_SOLVER_H

#include "core/run.h"

typedef enum {
    TOY_SOUND,
    TOY_FAILS_TO_CREATE,
    TOY_BREAKS_DOWN,
    TOY_GIVES_NAN,
    TOY_FAILS_TO_SAVE,
    TOY_DIES_SAVING,
    TOY_ASKS_TO_STOP /* by setting toy_stop */
} ToyFault;

/* From this time on, on the last rank. */
void toy_set_fault(ToyFault fault, double time);

extern const SessileSolver toy_solver;
extern volatile sig_atomic_t toy_stop;

/* Its lattice is a quarter box of TOY_X by TOY_Y by TOY_Z cells of size 1/2, with the pressure
 * t + x^2 + 10 y^2 + 100 z and the velocity (x, y, z). Its mesh is a quarter of an octahedron of radius 1. */
enum {
    TOY_X = 64,
    TOY_Y = 3,
    TOY_Z = 5
};

/* Rows every 0.1, profiles every 0.25 and fields every 0.4. */
SessileCase toy_case(double end);

/* The options are those of SessileRunOptions: toy_run(&setup, &error, .folder = "out", .resume = true) */
#define toy_run(setup, error, ...)                                                                           \
    sessile_run(&toy_solver, setup, &(SessileRunOptions){.stop = &toy_stop, __VA_ARGS__}, error)

#endif
