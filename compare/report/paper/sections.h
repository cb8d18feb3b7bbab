/* The sections of the report that are about the paper. */
#ifndef SESSILE_COMPARE_REPORT_PAPER_SECTIONS_H
#define SESSILE_COMPARE_REPORT_PAPER_SECTIONS_H

#include "compare/report/page/context.h"

void sessile_section_summary(SessileReport *report);
bool sessile_section_figures(SessileReport *report, SessileError *error);

#endif
