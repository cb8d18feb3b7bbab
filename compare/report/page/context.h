/* A report while it is being written, and what its sections ask of the validation. */
#ifndef SESSILE_COMPARE_REPORT_PAGE_CONTEXT_H
#define SESSILE_COMPARE_REPORT_PAGE_CONTEXT_H

#include "compare/gate/gate.h"
#include "compare/report/page/document.h"
#include "compare/report/page/options.h"
#include "compare/report/page/short_text.h"
#include "core/ini.h"

typedef struct {
    const SessileValidation *validation; /* borrowed, as are the options */
    const SessileReportOptions *options;
    SessileIni paper, references; /* reports/templates/paper.ini and references.ini */
    SessileDocument document;
    bool coarse;   /* the quick tier */
    bool pictures; /* gnuplot is installed */
} SessileReport;

/* The caller frees the report, even after a failure. */
bool sessile_report_create(SessileReport *report, const SessileValidation *validation,
                           const SessileReportOptions *options, SessileError *error);
void sessile_report_free(SessileReport *report);

/* The gate of this tier with that role in a figure, after skipping `index` of them; or NULL. With a distance
 * that is not NULL, only gates on that distance count. */
const SessileGate *sessile_report_gate(const SessileReport *report, int32_t figure, const char *role,
                                       const char *distance, size_t index);

/* Whether the report draws this figure; with 0, whether it draws any. */
bool sessile_report_has_figure(const SessileReport *report, int32_t figure);

/* A gate's measured value; NaN if the gate is NULL. */
double sessile_report_value(const SessileGate *gate);

/* The solver and its resolution, such as "iblb-3d, R₀ = 60 cells". */
SessileShortText sessile_report_label(const SessileReport *report, const SessileSide *source);

/* The label, and the run's physics and box. */
SessileShortText sessile_report_describe(const SessileReport *report, const SessileSide *run);

/* A number in the gate's units, its limit, and its verdict. */
typedef struct {
    const char *word;
    SessileTone tone;
} SessileVerdict;
SessileShortText sessile_report_amount(const SessileGate *gate, double value);
SessileShortText sessile_report_limit(const SessileGate *gate);
SessileVerdict sessile_report_verdict(const SessileGate *gate);

/* The uncertainty of a gate's reference in the gate's distance; or NaN. */
double sessile_report_reference_uncertainty(const SessileReport *report, const SessileGate *gate);

/* A number in an INI file, which may be in per cent; or NaN. */
double sessile_report_number(const SessileIni *ini, const char *section, const char *key);

/* Shows FOLDER/PICTURE.svg, if it was drawn, with links to its PDF and to STEM.csv and STEM.gp; or else says
 * why it was not. Both names are relative to the report's folder. */
typedef struct {
    const char *picture, *stem, *description;
    double width; /* in pixels, at most */
    bool has_pdf;
} SessilePictureLinks;
void sessile_report_exhibit(SessileReport *report, SessilePictureLinks exhibit, bool saved,
                            const SessileError *problem);

#endif
