/* The limits of `sessile compare`, and how it prints what it found. */
#ifndef SESSILE_CLI_COMPARE_VERDICT_H
#define SESSILE_CLI_COMPARE_VERDICT_H

#include "cli/options.h"
#include "compare/distance.h"

typedef struct {
    double most[SESSILE_MAX_DISTANCES]; /* NaN where there is no limit */
    bool any;
} SessileLimits;

/* Each word is NAME=LIMIT, with a fraction or a percentage. */
bool sessile_limits_parse(SessileLimits *limits, const SessileArguments *words, SessileError *error);

/* With limits, fails unless each is met by a sound distance. Without, fails only on a NaN or if nothing could
 * be measured. */
bool sessile_limits_judge(const SessileLimits *limits, const SessileComparison *comparison,
                          SessileError *error);

void sessile_verdict_print(const SessileLimits *limits, const SessileComparison *comparison);
bool sessile_verdict_print_json(const SessileLimits *limits, const SessileComparison *comparison,
                                SessileError *error);

#endif
