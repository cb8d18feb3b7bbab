/* The report of a judged validation: index.html, report.md, and the pictures with their scripts and data. */
#ifndef SESSILE_COMPARE_REPORT_REPORT_H
#define SESSILE_COMPARE_REPORT_REPORT_H

#include "compare/gate/gate.h"

/* All pointers are borrowed. Only the folder is needed. */
typedef struct {
    const char *folder;
    int32_t figure;    /* the only one of the paper's figures to draw, or 0 for all that have gates */
    const char *bench; /* a file with the output of `sessile bench --json` */
    FILE *log;         /* for warnings, such as the one that says to install gnuplot */
} SessileReportOptions;

/* Refuses a bench file that cannot be drawn; call it before the runs. */
bool sessile_report_options_valid(const SessileReportOptions *options, SessileError *error);

/* A failed gate, a missing run or a picture that cannot be drawn is no error: the report says so. The
 * studies' tables and plots go into FOLDER/studies, and the gates' plots into FOLDER/gates. */
bool sessile_report_write(const SessileValidation *validation, const SessileReportOptions *options,
                          SessileError *error);

#endif
