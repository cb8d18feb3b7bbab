#include "compare/report/page/context.h"

#include "core/shipped.h"

#include <errno.h>
#include <math.h>
#include <string.h>

/* A report is passed on, so its messages should not tell where it was made. */
static void hide_folders(SessileReport *report) {
    char path[SESSILE_PATH_SIZE];
    SessileError error;
    if (sessile_path_absolute(path, report->options->folder, &error)) {
        sessile_document_hide(&report->document, path);
    }
    if (sessile_path_absolute(path, ".", &error)) {
        sessile_document_hide(&report->document, path);
    }
    if (sessile_shipped_path(path, ".", &error)) {
        sessile_document_hide(&report->document, path);
    }
    for (size_t i = 0; i < report->validation->count; i++) {
        const SessileSide *run = &report->validation->gates[i].result;
        if (run->kind == SESSILE_SIDE_RUN && sessile_path_beside(path, run->path, ".", &error)) {
            sessile_document_hide(&report->document, path);
            return;
        }
    }
}

SessileReport sessile_report_create(const SessileValidation *validation,
                                    const SessileReportOptions *options) {
    SessileError absence;
    SessileReport report = {.validation = validation,
                            .options = options,
                            .coarse = validation->tier == SESSILE_TIER_QUICK,
                            .pictures = sessile_plot_available(&absence)};
    hide_folders(&report);
    return report;
}

void sessile_report_free(SessileReport *report) {
    sessile_document_free(&report->document);
}

const SessileGate *sessile_report_gate(const SessileReport *report, int32_t figure, const char *role,
                                       size_t index) {
    const SessileValidation *validation = report->validation;
    for (size_t i = 0; i < validation->count; i++) {
        const SessileGate *gate = &validation->gates[i];
        if (gate->figure == figure && gate->tier == validation->tier && strcmp(gate->role, role) == 0 &&
            index-- == 0) {
            return gate;
        }
    }
    return NULL;
}

SessileShortText sessile_report_label(const SessileSide *side) {
    if (side->labelled) {
        return sessile_short_text("%s", side->label);
    }
    const double accuracy = sessile_side_accuracy(side);
    if (accuracy > 0) {
        return side->traits.exact ? sessile_short_text("%s, tolerance %g", side->solver, accuracy)
                                  : sessile_short_text("%s, R₀ = %g cells", side->solver, accuracy);
    }
    SessileShortText path = sessile_short_text("%s", side->label);
    for (size_t length = strlen(path.text); length > 1 && path.text[length - 1] == '/'; length--) {
        path.text[length - 1] = '\0';
    }
    return path.text[0] == '/' ? sessile_short_text("%s", sessile_path_name(path.text)) : path;
}

SessileShortText sessile_report_describe(const SessileSide *run) {
    const SessileCase *setup = &run->setup;
    SessileShortText words = sessile_report_label(run);
    const bool stokes = run->traits.unbounded_stokes;
    if (!run->has_case) {
        return words;
    }
    if (setup->has_shear) {
        sessile_short_text_add(&words, ": Ca = %g, Re = %g", setup->shear.capillary, setup->shear.reynolds);
    } else {
        sessile_short_text_add(&words, ": Re = %.3g", stokes ? 0 : setup->drop.reynolds);
    }
    sessile_short_text_add(&words, ", λ = %g", setup->drop.viscosity_ratio);
    if (setup->has_wall) {
        sessile_short_text_add(&words, ", θ = %s, %s = %g",
                               setup->wall.pattern[0] != '\0'
                                   ? setup->wall.pattern
                                   : sessile_short_text("%g°", setup->wall.angle).text,
                               setup->wall.slip > 0 ? "slip" : "ξ", setup->wall.xi + setup->wall.slip);
    }
    if (setup->drop.bond != 0) {
        sessile_short_text_add(&words, ", Bo = %g", setup->drop.bond);
    }
    if (setup->has_wall && setup->wall.tilt != 0) {
        sessile_short_text_add(&words, ", tilt %g°", setup->wall.tilt);
    }
    if (stokes) {
        return words;
    }
    if (run->traits.describe != NULL) {
        SessileBuffer settings = {0};
        run->traits.describe(setup, &settings);
        sessile_short_text_add(&words, "%s", sessile_buffer_text(&settings));
        sessile_buffer_free(&settings);
    }
    if (setup->box.width > 0) {
        double length = setup->box.length > 0 ? setup->box.length : setup->box.width;
        sessile_short_text_add(&words, ", box %.3g × %.3g × %.3g", length, setup->box.width,
                               setup->box.height);
    } else if (setup->box.radius > 0) {
        sessile_short_text_add(&words, ", box of radius %.3g and height %.3g", setup->box.radius,
                               setup->box.height);
    }
    return words;
}

SessileShortText sessile_report_amount(const SessileGate *gate, double value) {
    return gate->outcome.is_fraction || isnan(value) ? sessile_percent(value)
                                                     : sessile_short_text("%.4g", value);
}

SessileShortText sessile_report_limit(const SessileGate *gate) {
    if (gate->bound == SESSILE_BOUND_NONE) {
        return sessile_short_text("none");
    }
    if (gate->must_beat.kind != SESSILE_SIDE_NONE) {
        return isnan(gate->outcome.measured.value)
                   ? sessile_short_text("—")
                   : sessile_short_text("< %s", sessile_report_amount(gate, gate->limit).text);
    }
    return sessile_short_text("%s %g%s", gate->bound == SESSILE_BOUND_AT_LEAST ? "≥" : "≤",
                              gate->outcome.is_fraction ? 100 * gate->limit : gate->limit,
                              gate->outcome.is_fraction ? "%" : "");
}

SessileVerdict sessile_report_verdict(const SessileGate *gate) {
    SessileTone tone = gate->bound == SESSILE_BOUND_NONE ? SESSILE_TONE_PLAIN : SESSILE_TONE_GOOD;
    if (gate->outcome.skipped) {
        tone = SESSILE_TONE_WARNING;
    }
    return (SessileVerdict){sessile_gate_verdict(gate), gate->outcome.passed ? tone : SESSILE_TONE_BAD};
}

void sessile_report_exhibit(SessileReport *report, SessilePictureLinks exhibit, bool saved,
                            const SessileError *problem) {
    SessileDocument *document = &report->document;
    if (!saved) {
        sessile_document_paragraph(document, SESSILE_TONE_WARNING,
                                   sessile_short_text("Not drawn: %s", problem->message).text);
        return;
    }
    SessileShortText data = sessile_short_text("%s.csv", exhibit.stem);
    SessileShortText script = sessile_short_text("%s.gp", exhibit.stem);
    SessileShortText print = sessile_short_text("%s.pdf", exhibit.picture);
    if (report->pictures) {
        sessile_document_picture(document, sessile_short_text("%s.svg", exhibit.picture).text,
                                 exhibit.description, exhibit.width);
    }
    bool has_pdf = report->pictures && exhibit.has_pdf;
    sessile_document_files(document,
                           (const char *[]){data.text, script.text, has_pdf ? print.text : NULL, NULL});
}

void sessile_report_show_plot(SessileReport *report, SessilePlot *plot, const char *name,
                              const char *description) {
    static const char *const endings[] = {"gp", "csv", "pdf", "svg"};
    char stem[SESSILE_PATH_SIZE], picture[SESSILE_PATH_SIZE];
    SessileError problem;
    bool saved = sessile_path_join(stem, report->options->folder, name, &problem);
    for (size_t i = 0; saved && i < sizeof endings / sizeof *endings; i++) {
        saved =
            sessile_path_format(picture, &problem, "%s.%s", stem, endings[i]) &&
            (remove(picture) == 0 || errno == ENOENT || SESSILE_FAIL(&problem, "cannot remove %s", picture));
    }
    saved = saved && sessile_plot_save(plot, stem, picture, true, &problem);
    sessile_report_exhibit(report, (SessilePictureLinks){name, name, description, 1.15 * plot->width, true},
                           saved, &problem);
    sessile_plot_free(plot);
}
