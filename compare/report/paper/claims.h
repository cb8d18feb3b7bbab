/* The rows of the opening table: what the paper states, and what the runs say to it. */
#ifndef SESSILE_COMPARE_REPORT_PAPER_CLAIMS_H
#define SESSILE_COMPARE_REPORT_PAPER_CLAIMS_H

#include "compare/report/page/context.h"

typedef struct {
    SessileShortText text, note;
} SessileTableCell;

typedef enum {
    SESSILE_CLAIM_OPEN, /* the paper states nothing here, or our runs cannot be set against it */
    SESSILE_CLAIM_AGREES,
    SESSILE_CLAIM_DIFFERS
} SessileAgreement;

typedef struct {
    const char *quantity;
    const char *key; /* the section of paper.ini, or NULL */
    SessileTableCell ours, converged, reference;
    const SessileGate *gate, *converged_gate; /* which give the limits and the verdict, or NULL */
    SessileShortText limit;                   /* in place of the first gate's */
    SessileAgreement agreement;
    SessileShortText remark; /* a sentence on the agreement */
} SessileClaimRow;

/* Each adds a figure's rows to the open table. */
void sessile_claims_of_fields(SessileReport *report);
void sessile_claims_of_reynolds(SessileReport *report);
void sessile_claims_of_shear(SessileReport *report);
void sessile_claims_of_shapes(SessileReport *report);
void sessile_claims_of_touchdown(SessileReport *report);

void sessile_claim_add(SessileReport *report, int32_t figure, const SessileClaimRow *row);

/* A gate's value, with the solver and the resolution under it. Both are empty if the gate is NULL. */
SessileTableCell sessile_claim_entry(const SessileReport *report, const SessileGate *gate);

/* The same with its uncertainty: a study's, or else 1.25 d/(r^2 - 1), with d the distance from the next
 * coarser run and r the ratio of their resolutions. */
SessileTableCell sessile_claim_converged(const SessileReport *report, const SessileGate *gate);

/* The uncertainty of a gate's reference, with its name. */
SessileTableCell sessile_claim_reference(const SessileReport *report, const SessileGate *gate);

/* A coarse run, or one with another film, cannot be set against the paper's numbers: says so instead. */
void sessile_claim_withhold(const SessileReport *report, SessileClaimRow *row, const SessileSide *run);

/* A row of a gate and its converged twin, which may be NULL, weighed against the paper's error: within a
 * factor of 1.5, it agrees. */
SessileClaimRow sessile_claim_of_error(const SessileReport *report, const char *quantity, const char *key,
                                       const SessileGate *gate, const SessileGate *converged);

/* A measure of two sources at all times; NaN if it cannot be taken. */
SessileMeasurement sessile_claim_measure(const char *name, const SessileSide *result,
                                         const SessileSide *reference);

#endif
