/* The three stages of a touchdown that the paper describes, as numbers. */
#ifndef SESSILE_COMPARE_METRICS_TOUCHDOWN_STAGES_H
#define SESSILE_COMPARE_METRICS_TOUCHDOWN_STAGES_H

#include "core/result.h"

/* The largest size that a stage reaches, and when. */
typedef struct {
    double size, time;
    bool present;
} SessileStage;

typedef struct {
    SessileStage neck;    /* by how much a waist is narrower than the drop both above and below it, in R0 */
    SessileStage pudding; /* the radius of the top twentieth of the drop, over its largest: 0.44 in a sphere,
                             and less in a cap */
    SessileStage bounce;  /* the rise of the height from its lowest value so far, over that value */
} SessileTouchdown;

SessileTouchdown sessile_touchdown_of(const SessileResult *result);

#endif
