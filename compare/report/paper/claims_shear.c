/* Figure 3: the steady deformation in shear. */
#include "compare/report/paper/claims.h"

#include <math.h>

static const char *const taylor = "Taylor's D∞ is of first order in Ca, without walls";

static void add_ours(SessileReport *report, const SessileGate *steady) {
    const SessileGate *box = sessile_report_gate(report, 3, "box", NULL, 0);
    const SessileGate *converged = sessile_report_gate(report, 3, "converged", NULL, 0);
    SessileClaimRow row =
        sessile_claim_of_error(report, "Steady D against Taylor's", "shear_iblb", steady, converged);
    row.reference = (SessileTableCell){.note = sessile_short_text("%s", taylor)};
    sessile_claim_add(report, 3, &row);
    if (box == NULL) {
        return;
    }
    double effect = sessile_report_value(box);
    row = (SessileClaimRow){"The same, without the effect of the box", NULL,
                            .ours.text = sessile_signed_percent(sessile_report_value(steady) - effect),
                            .gate = box};
    if (isfinite(effect)) {
        row.ours.note = sessile_short_text("the box adds %s", sessile_signed_percent(effect).text);
    }
    if (isfinite(box->outcome.uncertainty)) {
        sessile_short_text_add(&row.ours.note, " ± %s", sessile_percent(box->outcome.uncertainty).text);
    }
    if (isfinite(effect / sessile_report_value(steady))) {
        row.remark = sessile_short_text("The box is %.0f%% of our deviation.",
                                        100 * effect / sessile_report_value(steady));
    }
    sessile_claim_add(report, 3, &row);
}

static void add_basilisk(SessileReport *report, const SessileGate *drawn, const SessileGate *steady) {
    SessileSide basilisk = drawn->reference;
    basilisk.setup = steady->result.setup;
    basilisk.has_case = steady->result.has_case;
    double deviation = sessile_claim_measure(steady->distance, &basilisk, &steady->reference).value;
    SessileClaimRow row = {"Basilisk's steady D against Taylor's",
                           "shear_basilisk",
                           {sessile_signed_percent(deviation), sessile_report_label(report, &basilisk)},
                           .reference = sessile_claim_reference(report, drawn)};
    double gap = fabs(fabs(deviation) - sessile_report_number(&report->paper, row.key, "value"));
    double uncertainty = sessile_report_reference_uncertainty(report, drawn);
    if (isfinite(gap) && isfinite(uncertainty)) {
        row.agreement = gap <= uncertainty ? SESSILE_CLAIM_AGREES : SESSILE_CLAIM_DIFFERS;
        row.remark =
            sessile_short_text("The two Basilisk runs are %s apart, %s the uncertainty of the shipped one.",
                               sessile_percent(gap).text, gap <= uncertainty ? "within" : "beyond");
    }
    sessile_claim_add(report, 3, &row);
}

void sessile_claims_of_shear(SessileReport *report) {
    const SessileGate *drawn = sessile_report_gate(report, 3, "main", NULL, 0);
    const SessileGate *steady = sessile_report_gate(report, 3, "steady", NULL, 0);
    if (steady != NULL) {
        add_ours(report, steady);
        add_basilisk(report, drawn, steady);
    }
    SessileClaimRow row = {"D over time, against Basilisk", NULL, sessile_claim_entry(report, drawn),
                           .reference = sessile_claim_reference(report, drawn), .gate = drawn};
    sessile_claim_add(report, 3, &row);
}
