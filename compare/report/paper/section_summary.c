/* The table that opens the report. */
#include "compare/report/paper/claims.h"
#include "compare/report/paper/sections.h"

void sessile_section_summary(SessileReport *report) {
    static void (*const claims[SESSILE_FIGURE_COUNT])(SessileReport *) = {
        sessile_claims_of_fields, sessile_claims_of_reynolds, sessile_claims_of_shear,
        sessile_claims_of_shapes, sessile_claims_of_touchdown};
    if (!sessile_report_has_figure(report, 0)) {
        return;
    }
    SessileDocument *document = &report->document;
    sessile_document_section(document, "The paper and Sessile");
    if (report->coarse) {
        sessile_document_paragraph(
            document, SESSILE_TONE_WARNING,
            "These runs are coarse: they have fewer cells than the paper's, and a thicker film. "
            "For the paper's own parameters, run: sessile validate --tier paper");
    }
    sessile_document_table(
        document, (const char *[]){"Fig.", "Quantity", "The paper",
                                   report->coarse ? "Ours, coarse" : "Ours, at the paper's resolution",
                                   report->coarse ? "Ours, refined" : "Ours, converged",
                                   "Reference's uncertainty", "Limit", "Verdict", NULL});
    for (int32_t figure = 1; figure <= SESSILE_FIGURE_COUNT; figure++) {
        if (sessile_report_has_figure(report, figure)) {
            claims[figure - 1](report);
        }
    }
    sessile_document_table_end(document);
    const SessileIniEntry *citation = sessile_ini_find(&report->paper, "paper", "citation");
    sessile_document_paragraph(
        document, SESSILE_TONE_QUIET,
        sessile_short_text(
            "The paper is %s. Its data are not published: the Basilisk runs here were made for Sessile. "
            "After ± stands Roache's uncertainty: that of a study's extrapolation, or 1.25 d/(r² − 1), where "
            "d is the distance from a run that is r times coarser, and the order is taken to be 2.",
            citation != NULL ? citation->value : "not named")
            .text);
}
