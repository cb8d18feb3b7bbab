#include "core/physics/pattern.h"

#include <math.h>
#include <muParserDLL.h>
#include <stdlib.h>
#include <string.h>

enum {
    GRID_STEPS = 100 /* from the origin to each side */
};

struct SessilePattern {
    SessileWetting wall;
    muParserHandle_t parser; /* NULL on a uniform wall */
    double x, y, r;          /* the parser's variables */
};

static double evaluate(SessilePattern *pattern, double x, double y) {
    if (pattern->parser == NULL) {
        return pattern->wall.angle;
    }
    pattern->x = x;
    pattern->y = y;
    pattern->r = hypot(x, y);
    return mupEval(pattern->parser);
}

/* muparser would take "x = 1" for an assignment, and "70,5" for two results. */
static bool is_one_expression(SessilePattern *pattern, SessileError *error) {
    const char *formula = pattern->wall.pattern;
    int results = 0;
    mupEvalMulti(pattern->parser, &results);
    if (mupError(pattern->parser)) {
        const int position = mupGetErrorPos(pattern->parser);
        return SESSILE_REFUSE(error, "wall.pattern '%s' does not parse%s%s%s: %s", formula,
                              position >= 0 ? " at '" : "",
                              position >= 0 ? formula + strnlen(formula, (size_t)position) : "",
                              position >= 0 ? "'" : "", mupGetErrorMsg(pattern->parser));
    }
    for (const char *sign = strchr(formula, '='); sign != NULL; sign = strchr(sign + 1, '=')) {
        if (sign[1] != '=' && (sign == formula || strchr("<>!=", sign[-1]) == NULL)) {
            return SESSILE_REFUSE(error, "wall.pattern '%s' assigns at '%s'; compare with ==", formula, sign);
        }
    }
    return results == 1 ||
           SESSILE_REFUSE(error, "wall.pattern '%s' gives %d values; write decimals with a point", formula,
                          results);
}

SessilePattern *sessile_pattern_create(const SessileWetting *wall, SessileError *error) {
    SessilePattern *pattern = sessile_allocate(1, sizeof *pattern, error);
    if (pattern == NULL) {
        return NULL;
    }
    pattern->wall = *wall;
    if (wall->pattern[0] == '\0') {
        return pattern;
    }
    pattern->parser = mupCreate(muBASETYPE_FLOAT);
    mupDefineVar(pattern->parser, "x", &pattern->x);
    mupDefineVar(pattern->parser, "y", &pattern->y);
    mupDefineVar(pattern->parser, "r", &pattern->r);
    mupDefineConst(pattern->parser, "pi", M_PI);
    mupSetExpr(pattern->parser, wall->pattern);
    if (!is_one_expression(pattern, error)) {
        sessile_pattern_free(pattern);
        return NULL;
    }
    return pattern;
}

void sessile_pattern_free(SessilePattern *pattern) {
    if (pattern != NULL && pattern->parser != NULL) {
        mupRelease(pattern->parser);
    }
    free(pattern);
}

bool sessile_pattern_angle(SessilePattern *pattern, double x, double y, double *angle, SessileError *error) {
    *angle = evaluate(pattern, x, y);
    if (*angle >= 0.0 && *angle <= 180.0) {
        return true;
    }
    if (isnan(*angle)) {
        return SESSILE_REFUSE(error, "wall.pattern '%s' has no value at x = %.4g, y = %.4g",
                              pattern->wall.pattern, x, y);
    }
    return SESSILE_REFUSE(error,
                          "wall.pattern '%s' leaves 0 to 180 degrees: it is %.4g at x = %.4g, y = %.4g",
                          pattern->wall.pattern, *angle, x, y);
}

bool sessile_pattern_amplitude(SessilePattern *pattern, double x, double y, double *amplitude,
                               SessileError *error) {
    SessileWetting *local = &pattern->wall;
    const bool fine = sessile_pattern_angle(pattern, x, y, &local->angle, error);
    *amplitude = sessile_wetting_amplitude(local);
    return fine;
}

/* 0, 1, -1, 2, -2 and so on, so that a fault is found near the drop first. */
static double grid_line(int32_t index, double reach) {
    const int32_t steps = (index + 1) / 2;
    return (index % 2 == 1 ? steps : -steps) * reach / GRID_STEPS;
}

bool sessile_pattern_valid(const SessileWetting *wall, const double reach[2], bool round,
                           SessileError *error) {
    SessilePattern *pattern = sessile_pattern_create(wall, error);
    bool fine = pattern != NULL;
    for (int32_t j = 0; fine && pattern->parser != NULL && j <= 2 * GRID_STEPS; j++) {
        for (int32_t i = 0; fine && i <= 2 * GRID_STEPS; i++) {
            const double x = grid_line(i, reach[0]), y = grid_line(j, reach[1]);
            double angle = 0.0;
            fine = (round && hypot(x, y) > reach[0]) || sessile_pattern_angle(pattern, x, y, &angle, error);
        }
    }
    sessile_pattern_free(pattern);
    return fine;
}

bool sessile_pattern_is_radial(const SessileWetting *wall) {
    SessileError ignored;
    SessilePattern *pattern = sessile_pattern_create(wall, &ignored);
    bool radial = pattern != NULL;
    const int count = radial && pattern->parser != NULL ? mupGetExprVarNum(pattern->parser) : 0;
    for (int k = 0; k < count; k++) {
        const char *name = NULL;
        double *variable = NULL;
        mupGetExprVar(pattern->parser, (unsigned)k, &name, &variable);
        radial = radial && variable == &pattern->r;
    }
    sessile_pattern_free(pattern);
    return radial;
}

bool sessile_pattern_is_mirrored(const SessileWetting *wall, const double reach[2], int32_t axis) {
    SessileError ignored;
    SessilePattern *pattern = sessile_pattern_create(wall, &ignored);
    bool mirrored = pattern != NULL;
    for (int32_t j = 0; mirrored && pattern->parser != NULL && j <= 2 * GRID_STEPS; j++) {
        for (int32_t i = 0; mirrored && i <= 2 * GRID_STEPS; i++) {
            /* Off the round numbers, at which a step in the formula may fall to either side. */
            const double x = grid_line(i, reach[0] * (1.0 - M_PI * 1e-4));
            const double y = grid_line(j, reach[1] * (1.0 - M_PI * 1e-4));
            const double image = axis == 0 ? evaluate(pattern, -x, y) : evaluate(pattern, x, -y);
            mirrored = !(fabs(evaluate(pattern, x, y) - image) > 1e-9);
        }
    }
    sessile_pattern_free(pattern);
    return mirrored;
}
