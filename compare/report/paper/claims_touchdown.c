/* Figure 5: a sphere that touches down. */
#include "compare/metrics/touchdown_stages.h"
#include "compare/report/paper/claims.h"
#include "core/shipped.h"

#include <math.h>

static SessileTableCell peak_time(const SessileReport *report, const SessileGate *gate) {
    SessileTableCell entry = sessile_claim_entry(report, gate);
    if (isfinite(sessile_report_value(gate))) {
        entry.text = sessile_short_text("t = %.3g", gate->outcome.measured.time);
    }
    return entry;
}

static void add_error(SessileReport *report, const SessileGate *gate, const SessileGate *converged) {
    SessileClaimRow row = sessile_claim_of_error(report, "Height error against Basilisk, in the same box",
                                                 "height", gate, converged);
    sessile_claim_add(report, 5, &row);

    row = (SessileClaimRow){"When that error peaks", "peak_time", peak_time(report, gate),
                            .converged = peak_time(report, converged)};
    double gap = gate->outcome.measured.time - sessile_report_number(&report->paper, row.key, "value");
    if (isfinite(gap)) {
        row.agreement = fabs(gap) <= sessile_report_number(&report->paper, row.key, "precision")
                            ? SESSILE_CLAIM_AGREES
                            : SESSILE_CLAIM_DIFFERS;
        row.remark = sessile_short_text("Ours peaks %.1f %s.", fabs(gap), gap < 0 ? "earlier" : "later");
    }
    sessile_claim_withhold(report, &row, &gate->result);
    sessile_claim_add(report, 5, &row);
}

/* The shipped Basilisk runs have both boxes, with the paper's film. */
static SessileSide basilisk_run(const char *name) {
    SessileSide source = {.kind = SESSILE_SIDE_FILES, .length_unit = 1, .time_unit = 1, .time = NAN};
    sessile_shipped_path(source.path, sessile_short_text("reference_data/basilisk/%s", name).text,
                         &source.problem);
    return source;
}

static void add_boxes(SessileReport *report, const SessileGate *gate, const SessileGate *box) {
    SessileClaimRow row = {"Height in the paper's two boxes", "domain",
                           .converged = sessile_claim_converged(report, box), .gate = box};
    double paper = sessile_report_number(&report->paper, "height", "value");
    if (isfinite(sessile_report_value(box))) {
        sessile_short_text_add(&row.converged.note, "; in both boxes; at t = %.3g",
                               box->outcome.measured.time);
        row.agreement = sessile_report_value(box) > paper / 10 ? SESSILE_CLAIM_AGREES : SESSILE_CLAIM_DIFFERS;
        row.remark = sessile_short_text("In size, the two boxes alone explain %.0f%% of its %.1f%%.",
                                        100 * sessile_report_value(box) / paper, 100 * paper);
    }
    sessile_claim_withhold(report, &row, &box->result);
    SessileSide large = basilisk_run("touchdown45");
    SessileSide small = basilisk_run("touchdown45_small_box");
    SessileMeasurement unequal = sessile_claim_measure("height_error", &gate->result, &small);
    if (!report->coarse && isfinite(unequal.value)) {
        row.ours = (SessileTableCell){
            sessile_percent(unequal.value),
            sessile_short_text(
                "%s in the large box against Basilisk in the small one, as in the paper; at t = %.3g",
                sessile_report_label(report, &gate->result).text, unequal.time)};
    }
    SessileMeasurement basilisk = sessile_claim_measure("height_error", &large, &small);
    if (isfinite(basilisk.value)) {
        sessile_short_text_add(
            &row.remark,
            " Basilisk's runs in the two boxes, at unlike resolutions, differ by %s at t = "
            "%.3g: %.0f%% of the paper's error.",
            sessile_percent(basilisk.value).text, basilisk.time, 100 * basilisk.value / paper);
    }
    sessile_claim_add(report, 5, &row);
}

/* Returns how many of the three stages are there, or -1 if the run is missing. */
static int describe_stages(const SessileGate *gate, SessileTableCell *entry) {
    SessileResult result = {0};
    SessileError error;
    if (gate == NULL || !sessile_side_load(&gate->result, &result, &error)) {
        entry->text = gate == NULL ? sessile_short_text("—") : sessile_percent(NAN);
        return -1;
    }
    SessileTouchdown found = sessile_touchdown_of(&result);
    sessile_result_free(&result);
    entry->text = sessile_short_text("%sneck, %spudding, %sbounce", found.neck.present ? "" : "no ",
                                     found.pudding.present ? "" : "no ", found.bounce.present ? "" : "no ");
    entry->note = sessile_short_text(
        "waist %.3f deep at t = %.3g; flat over %.0f%% of the radius at t = %.3g; rises by %s until t = %.3g",
        found.neck.size, found.neck.time, 100 * found.pudding.size, found.pudding.time,
        sessile_percent(found.bounce.size).text, found.bounce.time);
    return found.neck.present + found.pudding.present + found.bounce.present;
}

void sessile_claims_of_touchdown(SessileReport *report) {
    const SessileGate *gate = sessile_report_gate(report, 5, "main", NULL, 0);
    const SessileGate *converged = sessile_report_gate(report, 5, "converged", NULL, 0);
    const SessileGate *box = sessile_report_gate(report, 5, "box", NULL, 0);
    add_error(report, gate, converged);
    if (box != NULL) {
        add_boxes(report, gate, box);
    }
    SessileClaimRow row = {.quantity = "Stages of the touchdown", .key = "stages"};
    int stages = describe_stages(gate, &row.ours);
    describe_stages(converged, &row.converged);
    if (stages >= 0) {
        row.agreement = stages == 3 ? SESSILE_CLAIM_AGREES : SESSILE_CLAIM_DIFFERS;
        row.remark = sessile_short_text("We see %d of its 3 stages.", stages);
    }
    sessile_claim_withhold(report, &row, &gate->result);
    sessile_claim_add(report, 5, &row);
}
