/* Figures 1, 2 and 4: a drop that spreads from 90 degrees. */
#include "compare/report/paper/claims.h"
#include "compare/report/paper/slice_sampling.h"

#include <math.h>
#include <string.h>

static SessileAgreement agreement_if(bool agrees) {
    return agrees ? SESSILE_CLAIM_AGREES : SESSILE_CLAIM_DIFFERS;
}

void sessile_claims_of_fields(SessileReport *report) {
    const SessileSide *run = &sessile_report_gate(report, 1, "main", NULL, 0)->result;
    SessileClaimRow row = {"Highest pressure on the wall, over σκ₀", "film_pressure",
                           .ours.text = sessile_percent(NAN)};
    SessileSlice slice = {0};
    SessileError error;
    if (run->problem.status == SESSILE_OK &&
        sessile_slice_read(&slice, run->path, SESSILE_FIGURE1_TIME, &error)) {
        SessileFilm film = sessile_flow_film(&slice);
        row.ours = (SessileTableCell){sessile_short_text("%.2f at r = %.2f", film.peak, film.peak_radius),
                                      sessile_short_text("%.2f on the axis; t = %.3g; %s", film.on_axis,
                                                         slice.time, sessile_report_label(report, run).text)};
        row.agreement = agreement_if(film.peak > fmax(0, film.on_axis) &&
                                     fabs(film.peak_radius / film.rim_radius - 1) < 0.25);
        row.remark = sessile_short_text("The rim is at r = %.2f.%s", film.rim_radius,
                                        film.on_axis < 0 ? " Farther in, the film is under suction." : "");
    }
    sessile_slice_free(&slice);
    sessile_claim_add(report, 1, &row);
}

static void add_resting_height(SessileReport *report, const SessileGate *slowest) {
    const SessileSide *bem = &slowest->reference;
    double ours = sessile_claim_measure("final_height", &slowest->result, bem).value;
    double exact = sessile_claim_measure("final_height", bem, bem).value;
    SessileClaimRow row = {"Last height", "resting_height", .ours.text = sessile_percent(NAN),
                           .converged.text = sessile_percent(NAN)};
    if (isfinite(ours)) {
        row.ours =
            (SessileTableCell){sessile_short_text("%.4f", ours),
                               sessile_short_text("Re = %.3g; %s", slowest->result.setup.drop.reynolds,
                                                  sessile_report_label(report, &slowest->result).text)};
    }
    if (isfinite(exact)) {
        row.converged =
            (SessileTableCell){sessile_short_text("%.4f ± %.1g", exact, exact * bem->setup.bem.tolerance),
                               sessile_report_label(report, bem)};
        double gap = exact - sessile_report_number(&report->paper, row.key, "value");
        row.agreement =
            agreement_if(fabs(gap) <= sessile_report_number(&report->paper, row.key, "precision"));
        row.remark = sessile_short_text("The BEM is %.4f %s the paper's number.", fabs(gap),
                                        gap > 0 ? "above" : "below");
    }
    sessile_claim_withhold(report, &row, bem);
    sessile_claim_add(report, 2, &row);
}

static const SessileGate *add_falling_error(SessileReport *report) {
    SessileClaimRow row = {"Height error against the BEM, as Re falls", "stokes_limit",
                           .limit = sessile_short_text("falls at each step")};
    const SessileGate *last = NULL;
    size_t rises = 0;
    bool complete = true;
    const SessileGate *gate;
    for (size_t i = 0; (gate = sessile_report_gate(report, 2, "main", NULL, i)) != NULL; i++, last = gate) {
        double error = sessile_report_value(gate);
        sessile_short_text_add(&row.ours.text, "%s%s", i > 0 ? " → " : "", sessile_percent(error).text);
        sessile_short_text_add(&row.ours.note, "%s%.3g",
                               i > 0 ? ", " : "Re = ", gate->result.setup.drop.reynolds);
        rises += error >= sessile_report_value(last) ? 1 : 0;
        complete = complete && isfinite(error);
        row.gate = row.gate == NULL || row.gate->outcome.passed ? gate : row.gate;
        row.reference = sessile_claim_reference(report, gate);
    }
    row.converged_gate = sessile_report_gate(report, 2, "converged", NULL, 0);
    row.converged = sessile_claim_converged(report, row.converged_gate);
    if (row.converged_gate != NULL) {
        sessile_short_text_add(&row.converged.note, "; Re = %.3g",
                               row.converged_gate->result.setup.drop.reynolds);
    }
    if (complete || rises > 0) {
        row.agreement = agreement_if(rises == 0);
        row.remark = rises == 0 ? sessile_short_text("It falls at each step.")
                                : sessile_short_text("It rises at %zu of the steps.", rises);
    }
    sessile_claim_add(report, 2, &row);
    return last;
}

/* How far the height moves from `run` to the end of a sweep that passes through it. */
static void add_floor(SessileShortText *words, const char *name, const SessileStudyCurve *sweep,
                      const SessileSide *run) {
    if (sweep != NULL) {
        const SessileStudyPoint *end = &sweep->points[sweep->count - 1];
        sessile_short_text_add(
            words, "%s%s: %s, against %s = %g", words->text[0] != '\0' ? "; " : "", name,
            sessile_percent(sessile_claim_measure("height_error", run, &end->result).value).text, sweep->key,
            end->setting);
    }
}

static void add_rate(SessileReport *report, const SessileStudy *study) {
    const SessileStudyCurve *curve = sessile_study_curve(study, "reynolds", "height_error");
    if (curve == NULL) {
        return;
    }
    const SessileStudyPoint *lowest = &curve->points[curve->count - 1];
    const SessileConvergence *fit = &curve->convergence;
    SessileClaimRow row = {"Rate of that fall, and its floors", NULL, .converged.text = sessile_percent(NAN)};
    if (isnan(lowest->measured.value)) {
        sessile_claim_add(report, 2, &row);
        return;
    }
    row.converged.text =
        isfinite(fit->order) ? sessile_short_text("error ∝ Re^%.2f", fit->order) : sessile_percent(NAN);
    SessileShortText floors = {""};
    add_floor(&floors, "from the box", sessile_study_curve(study, "box", "height_error"), &lowest->result);
    add_floor(&floors, "from the lattice", sessile_study_curve(study, "resolution", "height_error"),
              &lowest->result);
    row.converged.note = sessile_short_text("%s, ξ = %g", sessile_report_label(report, &lowest->result).text,
                                            lowest->result.setup.wall.xi);
    row.remark = sessile_short_text("At Re = %.3g the error is %s (%s). Floor %s.", lowest->setting,
                                    sessile_percent(lowest->measured.value).text,
                                    sessile_trend_name(fit->trend), floors.text);
    sessile_claim_add(report, 2, &row);
}

static void add_overshoot(SessileReport *report) {
    const SessileGate *gate = sessile_report_gate(report, 2, "overshoot", NULL, 0);
    if (gate == NULL) {
        return;
    }
    SessileShortText quantity = sessile_short_text("Overshoot below the resting height, at Re = %.3g",
                                                   gate->result.setup.drop.reynolds);
    SessileClaimRow row = {quantity.text, "overshoot", sessile_claim_entry(report, gate), .gate = gate};
    const SessileMeasurement *measured = &gate->outcome.measured;
    if (isfinite(measured->value)) {
        row.agreement = agreement_if(measured->value > 0);
        row.remark =
            sessile_short_text("The height is lowest, %.3f, at t = %.3g.", measured->ours, measured->time);
    }
    sessile_claim_add(report, 2, &row);
}

void sessile_claims_of_reynolds(SessileReport *report) {
    const SessileGate *slowest = add_falling_error(report);
    for (size_t i = 0; i < report->validation->study_count; i++) {
        add_rate(report, report->validation->studies[i]);
    }
    add_resting_height(report, slowest);
    add_overshoot(report);
}

void sessile_claims_of_shapes(SessileReport *report) {
    const SessileGate *gate = sessile_report_gate(report, 4, "main", NULL, 0);
    const SessileGate *converged = sessile_report_gate(report, 4, "converged", NULL, 0);
    SessileClaimRow row =
        sessile_claim_of_error(report, "Shape error (L2) against Basilisk", "shape", gate, converged);
    row.agreement = SESSILE_CLAIM_OPEN;
    sessile_short_text_add(&row.remark, " Indicative only: the paper does not print its L2 formula.");
    sessile_claim_add(report, 4, &row);
}
