/* Each study: its plot, the fit of each curve, and the points behind them. */
#include "compare/report/sections.h"
#include "compare/study/plot.h"

#include <math.h>

static SessileShortText amount(const SessileStudyCurve *curve, double value) {
    return !isfinite(value)                       ? sessile_short_text("—")
           : curve->kind == SESSILE_MEASURE_VALUE ? sessile_short_text("%.5g", value)
                                                  : sessile_percent(value);
}

static SessileShortText values_of(const SessileStudyCurve *curve, SessileShortText *problems) {
    SessileShortText values = {""};
    for (size_t i = 0; i < curve->count; i++) {
        const SessileStudyPoint *point = &curve->points[i];
        bool missing = isnan(point->measured.value);
        sessile_short_text_add(&values, "%s%s at %.4g", i > 0 ? "; " : "",
                               missing ? "missing" : amount(curve, point->measured.value).text,
                               point->setting);
        if (missing && problems->text[0] == '\0') {
            *problems = sessile_short_text("At %.4g: %s", point->setting, point->problem.message);
        }
    }
    return values;
}

static void add_row(SessileDocument *document, const SessileStudyCurve *curve) {
    const SessileConvergence *fit = &curve->convergence;
    SessileShortText problems = {""};
    SessileShortText values = values_of(curve, &problems);
    SessileShortText doubt = sessile_short_text("± %s", amount(curve, fit->uncertainty).text);
    sessile_document_cell(document, SESSILE_TONE_PLAIN,
                          sessile_short_text("%s: %s%s%s", curve->sweep, curve->solver,
                                             curve->variant[0] != '\0' ? ", " : "", curve->variant)
                              .text,
                          curve->about);
    sessile_document_cell(document, SESSILE_TONE_PLAIN,
                          sessile_short_text("%s by %s", curve->measure, curve->key).text, values.text);
    sessile_document_cell(document, SESSILE_TONE_NUMBER,
                          isfinite(fit->order) ? sessile_short_text("%.2f", fit->order).text : "—", NULL);
    sessile_document_cell(document, SESSILE_TONE_NUMBER, amount(curve, fit->limit).text,
                          isfinite(fit->uncertainty) ? doubt.text : NULL);
    sessile_document_cell(document, SESSILE_TONE_NUMBER,
                          isfinite(fit->gci) ? sessile_percent(fit->gci).text : "—", NULL);
    SessileTone tone = problems.text[0] != '\0' ? SESSILE_TONE_BAD
                       : fit->trend == SESSILE_TREND_MONOTONE || fit->trend == SESSILE_TREND_FLOOR
                           ? SESSILE_TONE_PLAIN
                           : SESSILE_TONE_WARNING;
    sessile_document_cell(document, tone,
                          tone == SESSILE_TONE_BAD ? "incomplete" : sessile_trend_name(fit->trend),
                          problems.text);
}

static bool add_study(SessileReport *report, const SessileStudy *study, SessileError *error) {
    SessileDocument *document = &report->document;
    char folder[SESSILE_PATH_SIZE];
    if (!sessile_path_join(folder, report->options->folder, "studies", error) ||
        !sessile_folder_make(folder, error) || !sessile_study_write(study, folder, error)) {
        return false;
    }
    sessile_document_subsection(document, study->name);
    sessile_document_paragraph(document, SESSILE_TONE_PLAIN, study->about);
    SessileShortText name = sessile_short_text("studies/%s", study->name);
    SessileError problem;
    bool saved = sessile_plot_study(study, folder, &problem);
    double width = sessile_plot_study_width(study) * 1.1;
    sessile_report_exhibit(report,
                           (SessilePictureLinks){name.text, sessile_short_text("%s_plot", name.text).text,
                                                 study->name, width, true},
                           saved, &problem);
    sessile_document_table(
        document, (const char *[]){"Sweep", "Measure", "Order", "Limit", "GCI", "Convergence", NULL});
    for (size_t i = 0; i < study->count; i++) {
        add_row(document, &study->curves[i]);
    }
    sessile_document_table_end(document);
    sessile_document_files(document,
                           (const char *[]){sessile_short_text("%s_points.csv", name.text).text,
                                            sessile_short_text("%s_fits.csv", name.text).text, NULL});
    return true;
}

bool sessile_section_studies(SessileReport *report, SessileError *error) {
    const SessileValidation *validation = report->validation;
    if (validation->study_count > 0) {
        sessile_document_section(&report->document, "Studies");
        sessile_document_paragraph(
            &report->document, SESSILE_TONE_QUIET,
            "Dotted lines are the fitted power laws. The limit is Richardson's, and GCI is the "
            "grid convergence index: the uncertainty of the finest value, over that value.");
    }
    for (size_t i = 0; i < validation->study_count; i++) {
        if (!add_study(report, validation->studies[i], error)) {
            return false;
        }
    }
    return true;
}
