/* The report of a judged validation: index.html, report.md, and the pictures with their scripts and data. */
#ifndef SESSILE_COMPARE_REPORT_REPORT_H
#define SESSILE_COMPARE_REPORT_REPORT_H

#include "compare/gate/gate.h"
#include "compare/report/page/options.h"

/* Refuses a bench file that cannot be drawn; call it before the runs. */
bool sessile_report_options_valid(const SessileReportOptions *options, SessileError *error);

/* Refuses a figure that the paper does not have, in a gate or in the options, and an unknown role. */
bool sessile_report_check_gates(const SessileValidation *validation, const SessileReportOptions *options,
                                SessileError *error);

/* Whether the gate has a part in the report beyond its row in the table of gates. */
bool sessile_report_shows(const SessileGate *gate);

/* A failed gate, a missing run or a picture that cannot be drawn is no error: the report says so. The
 * studies' tables and plots go into FOLDER/studies, and the gates' plots into FOLDER/gates. */
bool sessile_report_write(const SessileValidation *validation, const SessileReportOptions *options,
                          SessileError *error);

#endif
