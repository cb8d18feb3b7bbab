/* The paper's figures, each with a caption that states its runs. */
#include "compare/report/paper/figures.h"
#include "compare/report/paper/sections.h"

#include <string.h>

static const char *paper_text(const SessileReport *report, int32_t figure, const char *key) {
    const SessileIniEntry *entry =
        sessile_ini_find(&report->paper, sessile_short_text("figure%d", figure).text, key);
    return entry != NULL ? entry->value : "";
}

static void add_runs(SessileReport *report, int32_t figure) {
    static const char *const roles[] = {"main", "converged"};
    SessileShortText runs = {""};
    for (size_t role = 0; role < 2; role++) {
        const SessileGate *gate;
        for (size_t i = 0; (gate = sessile_report_gate(report, figure, roles[role], NULL, i)) != NULL; i++) {
            const SessileError *problem = sessile_gate_problem(gate);
            SessileShortText run = sessile_report_describe(report, &gate->result);
            if (gate->result.kind == SESSILE_SIDE_NONE || strstr(runs.text, run.text) != NULL) {
                continue;
            }
            sessile_short_text_add(&runs, "%s%s.", runs.text[0] != '\0' ? " " : "", run.text);
            if (problem != NULL) {
                sessile_document_paragraph(
                    &report->document, SESSILE_TONE_BAD,
                    sessile_short_text("Missing from this figure (%s): %s", gate->name, problem->message)
                        .text);
            }
        }
    }
    sessile_document_paragraph(&report->document, SESSILE_TONE_QUIET, runs.text);
}

/* An earlier report's figure must not pass for this one's. */
static bool remove_figure(const char *stem, SessileError *error) {
    static const char *const endings[] = {"svg", "pdf", "csv", "gp"};
    for (size_t i = 0; i < sizeof endings / sizeof *endings; i++) {
        char path[SESSILE_PATH_SIZE];
        if (!sessile_path_format(path, error, "%s.%s", stem, endings[i])) {
            return false;
        }
        remove(path);
    }
    return true;
}

static bool add_figure(SessileReport *report, int32_t figure, SessileError *error) {
    SessileShortText name = sessile_short_text("figure%d", figure);
    char stem[SESSILE_PATH_SIZE];
    char picture[SESSILE_PATH_SIZE];
    if (!sessile_path_join(stem, report->options->folder, name.text, error) ||
        !sessile_path_format(picture, error, "%s.svg", stem) || !remove_figure(stem, error)) {
        return false;
    }
    SessileShortText title = sessile_short_text("Figure %d%s: %s", figure, report->coarse ? " (coarse)" : "",
                                                paper_text(report, figure, "title"));
    sessile_document_subsection(&report->document, title.text);
    SessilePlot plot = {0};
    SessileError problem;
    bool saved = sessile_figure_draw(&plot, report, figure, &problem) &&
                 sessile_plot_save(&plot, stem, picture, true, &problem);
    sessile_report_exhibit(report,
                           (SessilePictureLinks){name.text, name.text, title.text, 1.15 * plot.width, true},
                           saved, &problem);
    sessile_plot_free(&plot);
    sessile_document_paragraph(&report->document, SESSILE_TONE_PLAIN, paper_text(report, figure, "caption"));
    add_runs(report, figure);
    return true;
}

bool sessile_section_figures(SessileReport *report, SessileError *error) {
    if (sessile_report_has_figure(report, 0)) {
        sessile_document_section(&report->document, "Figures");
    }
    for (int32_t figure = 1; figure <= SESSILE_FIGURE_COUNT; figure++) {
        if (sessile_report_has_figure(report, figure) && !add_figure(report, figure, error)) {
            return false;
        }
    }
    return true;
}
