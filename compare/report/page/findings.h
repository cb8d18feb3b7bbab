/* Gates where the report discusses them: as a short table, or as a picture of their drop. */
#ifndef SESSILE_COMPARE_REPORT_PAGE_FINDINGS_H
#define SESSILE_COMPARE_REPORT_PAGE_FINDINGS_H

#include "compare/report/page/context.h"

/* The gate's value with any measured uncertainty, marked if the gate failed. */
void sessile_report_value_cell(SessileReport *report, const SessileGate *gate, const char *note);

/* What each gate of this tier measured, for those that `belongs` accepts. Nothing, if there is none. */
void sessile_report_findings(SessileReport *report,
                             bool (*belongs)(const SessileGate *gate, const void *subject),
                             const void *subject);

/* The gate's result beside its reference, as FOLDER/NAME.svg. */
void sessile_report_drop(SessileReport *report, const SessileGate *gate, const char *name);

#endif
