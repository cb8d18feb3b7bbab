/* The paper's figures. Each draws what exists of its runs, and fails, saying why, only if none does. */
#ifndef SESSILE_COMPARE_REPORT_PAPER_FIGURES_H
#define SESSILE_COMPARE_REPORT_PAPER_FIGURES_H

#include "compare/plot/plot.h"
#include "compare/report/page/context.h"

/* The caller frees the plot, even after a failure. */
bool sessile_figure_draw(SessilePlot *plot, const SessileReport *report, int32_t figure, SessileError *error);

/* Figure 1, from the snapshot in a result folder. */
bool sessile_figure_fields(SessilePlot *plot, const SessileSide *run, const char *label, SessileError *error);

#endif
