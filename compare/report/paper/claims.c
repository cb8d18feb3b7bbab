#include "compare/report/paper/claims.h"

#include <math.h>
#include <string.h>

static const double agreeing_factor = 1.5;

SessileMeasurement sessile_claim_measure(const char *name, const SessileSide *result,
                                         const SessileSide *reference) {
    SessileMeasurement measured;
    SessileError error;
    return sessile_measure_take(name, result, reference, sessile_window_all(), &measured, &error)
               ? measured
               : sessile_measurement_none();
}

SessileTableCell sessile_claim_entry(const SessileReport *report, const SessileGate *gate) {
    if (gate == NULL) {
        return (SessileTableCell){0};
    }
    double value = gate->outcome.measured.value;
    SessileMeasureKind kind = SESSILE_MEASURE_DISTANCE;
    SessileError error;
    const SessileStudyCurve *curve =
        gate->study != NULL ? sessile_study_curve(gate->study, gate->sweep, gate->measure) : NULL;
    sessile_measure_kind(curve != NULL ? curve->measure : gate->distance, &kind, &error);
    return (SessileTableCell){kind == SESSILE_MEASURE_DEVIATION && gate->bound != SESSILE_BOUND_AT_LEAST
                                  ? sessile_signed_percent(value)
                                  : sessile_report_amount(gate, value),
                              curve != NULL ? sessile_short_text("%s, %s", curve->solver, gate->distance)
                                            : sessile_report_label(report, &gate->result)};
}

/* A box is rounded to whole cells. */
static bool alike(double a, double b) {
    return fabs(a - b) <= 0.01 * fabs(a);
}

static bool same_physics(const SessileCase *a, const SessileCase *b) {
    return a->drop.start == b->drop.start && a->has_wall == b->has_wall && a->has_shear == b->has_shear &&
           alike(a->drop.start_angle, b->drop.start_angle) && alike(a->drop.reynolds, b->drop.reynolds) &&
           alike(a->drop.viscosity_ratio, b->drop.viscosity_ratio) && alike(a->wall.angle, b->wall.angle) &&
           alike(a->wall.xi, b->wall.xi) && alike(a->box.radius, b->box.radius) &&
           alike(a->box.width, b->box.width) && alike(a->box.height, b->box.height) &&
           alike(a->time.end, b->time.end);
}

static const SessileSide *nearer(const SessileSide *run, const SessileSide *best, const SessileSide *other) {
    bool coarser = other->kind == SESSILE_SIDE_RUN && other->problem.status == SESSILE_OK &&
                   strcmp(other->solver, run->solver) == 0 && same_physics(&run->setup, &other->setup) &&
                   other->setup.iblb.resolution < run->setup.iblb.resolution;
    return coarser && (best == NULL || other->setup.iblb.resolution > best->setup.iblb.resolution) ? other
                                                                                                   : best;
}

static const SessileSide *next_coarser(const SessileValidation *validation, const SessileSide *run) {
    const SessileSide *best = NULL;
    for (size_t i = 0; i < validation->count; i++) {
        best = nearer(run, best, &validation->gates[i].result);
    }
    for (size_t i = 0; i < validation->study_count; i++) {
        const SessileStudy *study = validation->studies[i];
        for (size_t k = 0; k < study->count; k++) {
            for (size_t point = 0; point < study->curves[k].count; point++) {
                best = nearer(run, best, &study->curves[k].points[point].result);
            }
        }
    }
    return best;
}

SessileTableCell sessile_claim_converged(const SessileReport *report, const SessileGate *gate) {
    SessileTableCell entry = sessile_claim_entry(report, gate);
    if (isnan(sessile_report_value(gate))) {
        return entry;
    }
    double uncertainty = gate->outcome.uncertainty;
    const SessileSide *coarser = gate->study == NULL ? next_coarser(report->validation, &gate->result) : NULL;
    if (coarser != NULL) {
        double ratio = gate->result.setup.iblb.resolution / coarser->setup.iblb.resolution;
        double change = fabs(sessile_claim_measure(gate->distance, coarser, &gate->result).value);
        uncertainty = 1.25 * change / (ratio * ratio - 1);
    }
    if (isnan(uncertainty)) {
        sessile_short_text_add(&entry.note, "; uncertainty not measured");
        return entry;
    }
    sessile_short_text_add(&entry.text, " ± %s", sessile_report_amount(gate, uncertainty).text);
    if (coarser != NULL) {
        sessile_short_text_add(&entry.note, "; ± from %g cells", coarser->setup.iblb.resolution);
    }
    return entry;
}

SessileTableCell sessile_claim_reference(const SessileReport *report, const SessileGate *gate) {
    const SessileSide *reference = &gate->reference;
    double uncertainty = sessile_report_reference_uncertainty(report, gate);
    if (isnan(uncertainty) && reference->traits.exact) {
        return (SessileTableCell){sessile_percent(sessile_side_accuracy(reference)),
                                  sessile_short_text("the BEM's tolerance")};
    }
    return (SessileTableCell){isnan(uncertainty) ? sessile_short_text("not known")
                                                 : sessile_percent(uncertainty),
                              sessile_report_label(report, reference)};
}

static void judge_against_paper(const SessileReport *report, SessileClaimRow *row, double error) {
    double ratio = fabs(error) / sessile_report_number(&report->paper, row->key, "value");
    if (isfinite(ratio)) {
        bool near = ratio < agreeing_factor && ratio > 1 / agreeing_factor;
        row->agreement = near ? SESSILE_CLAIM_AGREES : SESSILE_CLAIM_DIFFERS;
        row->remark = sessile_short_text("Ours is %.2g times the paper's.", ratio);
    }
}

void sessile_claim_withhold(const SessileReport *report, SessileClaimRow *row, const SessileSide *run) {
    double xi = sessile_report_number(&report->paper, "paper", "xi");
    if (run->setup.has_wall && !alike(xi, run->setup.wall.xi)) {
        row->agreement = SESSILE_CLAIM_OPEN;
        row->remark = sessile_short_text("Not the paper's film: ξ = %g.", run->setup.wall.xi);
    } else if (report->coarse) {
        row->agreement = SESSILE_CLAIM_OPEN;
        row->remark = sessile_short_text("Coarser than the paper's run.");
    }
}

SessileClaimRow sessile_claim_of_error(const SessileReport *report, const char *quantity, const char *key,
                                       const SessileGate *gate, const SessileGate *converged) {
    SessileClaimRow row = {.quantity = quantity, .key = key, .gate = gate, .converged_gate = converged};
    row.reference = sessile_claim_reference(report, gate);
    row.ours = sessile_claim_entry(report, gate);
    row.converged = sessile_claim_converged(report, converged);
    judge_against_paper(report, &row, sessile_report_value(gate));
    sessile_claim_withhold(report, &row, &gate->result);
    return row;
}

static void add_entry(SessileDocument *document, const SessileTableCell *entry) {
    sessile_document_cell(document, SESSILE_TONE_PLAIN, entry->text.text[0] != '\0' ? entry->text.text : "—",
                          entry->note.text);
}

static void add_limits(SessileDocument *document, const SessileClaimRow *row) {
    SessileTableCell entry = {.text = row->limit};
    if (row->gate != NULL && row->gate->bound != SESSILE_BOUND_NONE && row->limit.text[0] == '\0') {
        entry.text = sessile_report_limit(row->gate);
    }
    if (row->converged_gate != NULL && row->converged_gate->bound != SESSILE_BOUND_NONE) {
        entry.note = sessile_short_text("converged: %s", sessile_report_limit(row->converged_gate).text);
    }
    add_entry(document, &entry);
}

static void add_verdict(SessileDocument *document, const SessileClaimRow *row) {
    static const char *const agreements[] = {"", "Agrees with the paper. ", "Differs from the paper. "};
    const SessileGate *const gates[] = {row->gate, row->converged_gate};
    bool missing = strcmp(row->ours.text.text[0] != '\0' ? row->ours.text.text : row->converged.text.text,
                          sessile_percent(NAN).text) == 0;
    SessileVerdict verdict = {missing ? "not measured" : "measured", SESSILE_TONE_PLAIN};
    SessileShortText note = {""};
    for (size_t i = 0; i < 2; i++) {
        if (gates[i] != NULL && !gates[i]->outcome.passed) {
            sessile_short_text_add(&note, "%s %s. ", gates[i]->name,
                                   isnan(sessile_report_value(gates[i])) ? "was not measured"
                                                                         : "misses its limit");
        }
        if (gates[i] != NULL && verdict.tone != SESSILE_TONE_BAD &&
            sessile_report_verdict(gates[i]).tone != SESSILE_TONE_PLAIN) {
            verdict = sessile_report_verdict(gates[i]);
        }
    }
    if (verdict.tone == SESSILE_TONE_PLAIN && row->agreement != SESSILE_CLAIM_OPEN) {
        verdict = row->agreement == SESSILE_CLAIM_AGREES
                      ? (SessileVerdict){"agrees", SESSILE_TONE_GOOD}
                      : (SessileVerdict){"differs from the paper", SESSILE_TONE_WARNING};
    } else {
        sessile_short_text_add(&note, "%s", agreements[row->agreement]);
    }
    sessile_short_text_add(&note, "%s", row->remark.text);
    sessile_document_cell(document, verdict.tone, verdict.word, note.text);
}

void sessile_claim_add(SessileReport *report, int32_t figure, const SessileClaimRow *row) {
    SessileDocument *document = &report->document;
    const SessileIniEntry *quote =
        row->key != NULL ? sessile_ini_find(&report->paper, row->key, "quote") : NULL;
    sessile_document_cell(document, SESSILE_TONE_PLAIN, sessile_short_text("%d", figure).text, NULL);
    sessile_document_cell(document, SESSILE_TONE_PLAIN, row->quantity, NULL);
    sessile_document_cell(document, SESSILE_TONE_QUIET,
                          quote != NULL ? sessile_short_text("“%s”", quote->value).text : "—", NULL);
    add_entry(document, &row->ours);
    add_entry(document, &row->converged);
    add_entry(document, &row->reference);
    add_limits(document, row);
    add_verdict(document, row);
}
