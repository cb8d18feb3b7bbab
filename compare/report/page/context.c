#include "compare/report/page/context.h"

#include "compare/plot/plot.h"
#include "core/base/text.h"
#include "core/shipped.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool read_shipped(SessileIni *ini, const char *name, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    return sessile_shipped_path(path, name, error) && sessile_ini_read(ini, path, error);
}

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

bool sessile_report_create(SessileReport *report, const SessileValidation *validation,
                           const SessileReportOptions *options, SessileError *error) {
    SessileError absence;
    *report = (SessileReport){.validation = validation,
                              .options = options,
                              .coarse = validation->tier == SESSILE_TIER_QUICK,
                              .pictures = sessile_plot_available(&absence)};
    hide_folders(report);
    return read_shipped(&report->paper, "reports/templates/paper.ini", error) &&
           read_shipped(&report->references, "reports/templates/references.ini", error);
}

void sessile_report_free(SessileReport *report) {
    sessile_ini_free(&report->paper);
    sessile_ini_free(&report->references);
    sessile_document_free(&report->document);
}

const SessileGate *sessile_report_gate(const SessileReport *report, int32_t figure, const char *role,
                                       const char *distance, size_t index) {
    const SessileValidation *validation = report->validation;
    for (size_t i = 0; i < validation->count; i++) {
        const SessileGate *gate = &validation->gates[i];
        if (gate->figure == figure && gate->tier == validation->tier && strcmp(gate->role, role) == 0 &&
            (distance == NULL || strcmp(gate->distance, distance) == 0) && index-- == 0) {
            return gate;
        }
    }
    return NULL;
}

bool sessile_report_has_figure(const SessileReport *report, int32_t figure) {
    int32_t only = report->options->figure;
    for (int32_t each = 1; each <= SESSILE_FIGURE_COUNT; each++) {
        if ((figure == 0 || figure == each) && (only == 0 || only == each) &&
            sessile_report_gate(report, each, "main", NULL, 0) != NULL) {
            return true;
        }
    }
    return false;
}

double sessile_report_value(const SessileGate *gate) {
    return gate != NULL ? gate->outcome.measured.value : NAN;
}

double sessile_report_number(const SessileIni *ini, const char *section, const char *key) {
    const SessileIniEntry *entry = sessile_ini_find(ini, section, key);
    double value = NAN;
    return entry != NULL && sessile_text_fraction(entry->value, &value) ? value : NAN;
}

/* The section of references.ini that describes the source, or NULL. */
static const char *shipped_name(const SessileReport *report, const SessileSide *source) {
    for (size_t i = 0; source->kind == SESSILE_SIDE_FILES && i < report->references.section_count; i++) {
        const char *name = report->references.sections[i].name;
        char path[SESSILE_PATH_SIZE];
        SessileError error;
        if (sessile_shipped_path(path, sessile_short_text("reference_data/%s", name).text, &error) &&
            strcmp(path, source->path) == 0) {
            return name;
        }
    }
    return NULL;
}

/* What references.ini says of a shipped reference under that key, such as "height_error"; or NaN. */
static double reference_number(const SessileReport *report, const SessileSide *source, const char *key) {
    const char *name = shipped_name(report, source);
    return name != NULL ? sessile_report_number(&report->references, name, key) : NAN;
}

double sessile_report_reference_uncertainty(const SessileReport *report, const SessileGate *gate) {
    return isfinite(gate->reference_uncertainty) ? gate->reference_uncertainty
                                                 : reference_number(report, &gate->reference, gate->distance);
}

SessileShortText sessile_report_label(const SessileReport *report, const SessileSide *source) {
    double cell = reference_number(report, source, "finest_cell");
    if (cell > 0) {
        return sessile_short_text("Basilisk, R₀ = %.0f cells", 1 / cell);
    }
    const double accuracy = sessile_side_accuracy(source);
    if (accuracy > 0) {
        return source->traits.exact ? sessile_short_text("%s, tolerance %g", source->solver, accuracy)
                                    : sessile_short_text("%s, R₀ = %g cells", source->solver, accuracy);
    }
    SessileShortText path = sessile_short_text("%s", source->label);
    for (size_t length = strlen(path.text); length > 1 && path.text[length - 1] == '/'; length--) {
        path.text[length - 1] = '\0';
    }
    return path.text[0] == '/' ? sessile_short_text("%s", sessile_path_name(path.text)) : path;
}

SessileShortText sessile_report_describe(const SessileReport *report, const SessileSide *run) {
    const SessileCase *setup = &run->setup;
    SessileShortText words = sessile_report_label(report, run);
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
        sessile_short_text_add(&words, ", θ = %g°, ξ = %g", setup->wall.angle, setup->wall.xi);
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
    } else {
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
    if (!gate->outcome.passed) {
        return (SessileVerdict){"FAIL", SESSILE_TONE_BAD};
    }
    return gate->bound == SESSILE_BOUND_NONE ? (SessileVerdict){"measured", SESSILE_TONE_PLAIN}
                                             : (SessileVerdict){"pass", SESSILE_TONE_GOOD};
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
