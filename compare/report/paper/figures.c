/* Figures 2 to 5: a main panel, with the error over time under it and the legend above. */
#include "compare/report/paper/figures.h"

#include "compare/plot/curves.h"
#include "compare/theory.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_RUNS = 8,
    MOST_POINTS = 1000,
    PROFILE_POINTS = 400,
    THEORY_POINTS = 151,
    PROFILES = 4,
    WIDTH = 760,
    LINE_HEIGHT = 18
};

typedef struct {
    const SessileGate *gate;
    SessileResult result, reference; /* empty where they could not be read */
    SessileShortText label, reference_label;
} Run;

/* The main runs come first; then the converged one and, in Figure 5, the small box. */
typedef struct {
    const SessileReport *report;
    size_t count;
    Run runs[MOST_RUNS];
    SessileRectangle frame;
    SessileRange times;
} Figure;

static const char *const marks[] = {"marked_circles", "marked_squares", "marked_triangles",
                                    "marked_diamonds"};

static bool has_role(const Run *run, const char *role) {
    return strcmp(run->gate->role, role) == 0;
}

static SessileShortText label_of(const SessileReport *report, const SessileSide *source) {
    SessileShortText label = sessile_report_label(report, source);
    bool on_lattice = source->kind == SESSILE_SIDE_RUN && !source->traits.exact;
    sessile_short_text_add(&label, "%s", report->coarse && on_lattice ? ", coarse" : "");
    return label;
}

static bool load_run(Figure *figure, const SessileGate *gate, SessileError *error) {
    if (gate == NULL || gate->result.kind == SESSILE_SIDE_NONE || figure->count == MOST_RUNS) {
        return false;
    }
    Run *run = &figure->runs[figure->count++];
    run->gate = gate;
    run->label = label_of(figure->report, &gate->result);
    run->reference_label = label_of(figure->report, &gate->reference);
    SessileError ignored; /* the gate's own verdict gives the reason */
    sessile_side_load(&gate->reference, &run->reference, &ignored);
    return sessile_side_load(&gate->result, &run->result, error);
}

static void begin(SessilePlot *plot, Figure *figure, size_t legend_rows, double height) {
    figure->frame = (SessileRectangle){72, 16 + (double)legend_rows * LINE_HEIGHT, WIDTH - 92, height};
    *plot = sessile_plot_create(WIDTH, figure->frame.top + height + 58);
    sessile_plot_legend(plot, (SessileRectangle){14, 6, (WIDTH - 14) / 2.0, LINE_HEIGHT}, 2);
}

static void add_column(SessilePlot *plot, const SessileResult *result, const char *column,
                       const SessileShortText *label, SessilePen pen) {
    sessile_plot_series(plot, sessile_result_curve(result, column), column, 1, sessile_window_all(),
                        (SessileCurveStyle){label->text, true, pen, MOST_POINTS});
}

static void end_series(SessilePlot *plot, Figure *figure, const char *axis, SessileRange values) {
    figure->times = plot->x;
    sessile_plot_panel(
        plot, &(SessilePlotPanel){"series", figure->frame, NULL, SESSILE_TIME_AXIS, axis, {0, 0}, values});
}

static void add_error(SessilePlot *plot, const Run *run, SessileDistanceKind kind, SessilePen pen,
                      bool in_legend) {
    sessile_plot_distance(plot, kind, &run->result, &run->reference, sessile_window_all(),
                          (SessileCurveStyle){run->label.text, in_legend, pen, MOST_POINTS});
}

static SessileRectangle error_frame(const Figure *figure) {
    return (SessileRectangle){figure->frame.left, figure->frame.top + figure->frame.height + 72,
                              figure->frame.width, 130};
}

static void end_errors(SessilePlot *plot, const Figure *figure, const char *title, const char *axis) {
    SessileRectangle frame = error_frame(figure);
    if (plot->curve_count > 0) {
        plot->height = frame.top + frame.height + 58;
    }
    sessile_plot_panel(
        plot,
        &(SessilePlotPanel){"series", frame, title, SESSILE_TIME_AXIS, axis, figure->times, {0, plot->y.to}});
}

static SessilePen reynolds_pen(const Run *run, size_t index) {
    return (SessilePen){has_role(run, "main") ? marks[index % 4] : "dashed", (int)index + 1};
}

static void draw_reynolds(SessilePlot *plot, Figure *figure) {
    begin(plot, figure, figure->count / 2 + 1, 320);
    const Run *first = &figure->runs[0];
    add_column(plot, &first->reference, "height", &first->reference_label,
               (SessilePen){"solid", SESSILE_BLACK});
    for (size_t i = 0; i < figure->count; i++) {
        Run *run = &figure->runs[i];
        const SessileCase *setup = &run->gate->result.setup;
        run->label = sessile_short_text("Re = %.3g%s: %s", setup->drop.reynolds,
                                        has_role(run, "main") ? "" : ", large box",
                                        label_of(figure->report, &run->gate->result).text);
        add_column(plot, &run->result, "height", &run->label, reynolds_pen(run, i));
    }
    end_series(plot, figure, SESSILE_HEIGHT_AXIS, (SessileRange){0, 0});
    for (size_t i = 0; i < figure->count; i++) {
        add_error(plot, &figure->runs[i], SESSILE_HEIGHT_ERROR, reynolds_pen(&figure->runs[i], i), false);
    }
    end_errors(plot, figure, "against the BEM", "height error (%)");
}

static void draw_shear(SessilePlot *plot, Figure *figure) {
    Run *run = &figure->runs[0];
    const SessileCase *setup = &run->gate->result.setup;
    double times[THEORY_POINTS];
    double values[THEORY_POINTS];
    for (size_t i = 0; i < THEORY_POINTS; i++) {
        times[i] = setup->time.end * (double)i / (THEORY_POINTS - 1);
        values[i] = sessile_taylor_transient(setup->shear.capillary, setup->drop.viscosity_ratio, times[i]);
    }
    SessileColumn columns[] = {{"t", times}, {"deformation", values}};
    SessileResult theory = {.series = {THEORY_POINTS, 2, columns}};
    double steady = sessile_taylor_deformation(setup->shear.capillary, setup->drop.viscosity_ratio);
    SessileShortText names[] = {sessile_short_text("theory, to first order in Ca"),
                                sessile_short_text("Taylor's D∞ = %.4g", steady)};
    const char *solver = run->gate->result.solver;
    SessilePen ours = {"pentagons", SESSILE_BLUE};
    SessilePen theirs = {"open_squares", SESSILE_VERMILION};

    begin(plot, figure, 2, 320);
    add_column(plot, &theory, "deformation", &names[0], (SessilePen){"solid", SESSILE_BLACK});
    sessile_plot_curve(plot, &(SessileTrace){names[1].text,
                                             true,
                                             {"dotted", SESSILE_BLACK},
                                             2,
                                             {"t/t_mu", "deformation"},
                                             {(double[]){0, setup->time.end}, (double[]){steady, steady}}});
    add_column(plot, &run->result, "deformation", &run->label, ours);
    add_column(plot, &run->reference, "deformation", &run->reference_label, theirs);
    end_series(plot, figure, SESSILE_DEFORMATION_AXIS, (SessileRange){0, plot->y.to});

    SessileRectangle frame = error_frame(figure);
    sessile_plot_legend(
        plot, (SessileRectangle){frame.left - 8, frame.top - 23, frame.width / 3 + 4, LINE_HEIGHT}, 3);
    sessile_plot_distance(
        plot, SESSILE_DEFORMATION_ERROR, &run->result, &theory, sessile_window_all(),
        (SessileCurveStyle){sessile_short_text("%s against theory", solver).text, true, ours, MOST_POINTS});
    sessile_plot_distance(plot, SESSILE_DEFORMATION_ERROR, &run->reference, &theory, sessile_window_all(),
                          (SessileCurveStyle){"Basilisk against theory", true, theirs, MOST_POINTS});
    run->label = sessile_short_text("%s against Basilisk", solver);
    add_error(plot, run, SESSILE_DEFORMATION_ERROR, (SessilePen){"dashed", SESSILE_GREEN}, true);
    end_errors(plot, figure, NULL, "deformation error (%)");
}

static void draw_profiles(SessilePlot *plot, Figure *figure) {
    static const double times[PROFILES] = {0, 4, 10, 70};
    const Run *run = &figure->runs[0];
    begin(plot, figure, 1, 450);
    sessile_plot_entry(plot, run->reference_label.text, (SessilePen){"thick", SESSILE_BLACK});
    sessile_plot_entry(plot, run->label.text, (SessilePen){"short_dashed", SESSILE_BLACK});
    sessile_plot_legend(plot, (SessileRectangle){WIDTH - 150, figure->frame.top + 12, 130, LINE_HEIGHT}, 1);
    for (size_t i = 0; i < PROFILES; i++) {
        SessileShortText time = sessile_short_text("t = %g", times[i]);
        const SessileFrame *theirs = sessile_result_frame(&run->reference, times[i]);
        sessile_plot_entry(plot, time.text, (SessilePen){"thick", (int)i + 1});
        sessile_plot_profile(
            plot, theirs, false,
            (SessileCurveStyle){run->reference_label.text, false, {"thick", (int)i + 1}, PROFILE_POINTS});
        sessile_plot_profile(
            plot, sessile_result_frame(&run->result, times[i]), false,
            (SessileCurveStyle){run->label.text, false, {"short_dashed", SESSILE_BLACK}, PROFILE_POINTS});
    }
    SessilePlotPanel panel = {"shapes",
                              figure->frame,
                              NULL,
                              SESSILE_RADIUS_AXIS,
                              SESSILE_ALTITUDE_AXIS,
                              {0, 1.04 * plot->x.to},
                              {0, 1.04 * plot->y.to}};
    sessile_panel_equalise(&panel);
    sessile_plot_panel(plot, &panel);

    SessileRectangle frame = error_frame(figure);
    sessile_plot_legend(plot,
                        (SessileRectangle){frame.left - 8, frame.top - 23, frame.width / 2, LINE_HEIGHT}, 2);
    for (size_t i = 0; i < figure->count; i++) {
        add_error(plot, &figure->runs[i], SESSILE_SHAPE_L2,
                  (SessilePen){i == 0 ? "circles" : "squares", i == 0 ? SESSILE_BLACK : SESSILE_PURPLE},
                  true);
    }
    end_errors(plot, figure, NULL, "shape error, L2 (%)");
}

static void add_insets(SessilePlot *plot, const Figure *figure) {
    static const double times[PROFILES] = {3, 18, 30, 48};
    const Run *run = &figure->runs[0];
    for (size_t i = 0; i < PROFILES; i++) {
        size_t row = i / 2;
        SessileRectangle frame = {figure->frame.left + 372 + 154 * (double)(i % 2),
                                  figure->frame.top + 12 + 120 * (double)row, 136, 100};
        sessile_plot_profile(
            plot, sessile_result_frame(&run->reference, times[i]), true,
            (SessileCurveStyle){run->reference_label.text, false, {"thin", SESSILE_BLACK}, PROFILE_POINTS});
        sessile_plot_profile(
            plot, sessile_result_frame(&run->result, times[i]), true,
            (SessileCurveStyle){run->label.text, false, {"short_dashed", SESSILE_BLUE}, PROFILE_POINTS});
        SessileShortText title = sessile_short_text("t = %g", times[i]);
        SessilePlotPanel panel = {"inset", frame, title.text, NULL, NULL, {-1.9, 1.9}, {0, 2.6}};
        sessile_panel_equalise(&panel);
        sessile_plot_panel(plot, &panel);
    }
}

static SessilePen touchdown_pen(const Run *run) {
    return has_role(run, "main")  ? (SessilePen){"dashed", SESSILE_BLUE}
           : has_role(run, "box") ? (SessilePen){"dash_dotted", SESSILE_VERMILION}
                                  : (SessilePen){"marked_triangles", SESSILE_GREEN};
}

static void draw_touchdown(SessilePlot *plot, Figure *figure) {
    begin(plot, figure, figure->count / 2 + 1, 420);
    const Run *first = &figure->runs[0];
    add_column(plot, &first->reference, "height", &first->reference_label,
               (SessilePen){"solid", SESSILE_BLACK});
    for (size_t i = 0; i < figure->count; i++) {
        Run *run = &figure->runs[i];
        bool of_reference = has_role(run, "box") &&
                            run->gate->reference.setup.box.height < run->gate->result.setup.box.height;
        if (has_role(run, "box")) {
            run->label = sessile_short_text(
                "small box: %s",
                label_of(figure->report, of_reference ? &run->gate->reference : &run->gate->result).text);
        }
        add_column(plot, of_reference ? &run->reference : &run->result, "height", &run->label,
                   touchdown_pen(run));
    }
    end_series(plot, figure, SESSILE_HEIGHT_AXIS, (SessileRange){0, 0});
    add_insets(plot, figure);
    for (size_t i = 0; i < figure->count; i++) {
        add_error(plot, &figure->runs[i], SESSILE_HEIGHT_ERROR, touchdown_pen(&figure->runs[i]), false);
    }
    end_errors(plot, figure, "against Basilisk; and the two boxes against each other", "height error (%)");
}

bool sessile_figure_draw(SessilePlot *plot, const SessileReport *report, int32_t number,
                         SessileError *error) {
    static void (*const drawers[])(SessilePlot *, Figure *) = {draw_reynolds, draw_shear, draw_profiles,
                                                               draw_touchdown};
    const SessileGate *gate = sessile_report_gate(report, number, "main", NULL, 0);
    if (number == 1) {
        return sessile_figure_fields(plot, &gate->result, label_of(report, &gate->result).text, error);
    }
    Figure *figure = sessile_allocate(1, sizeof *figure, error);
    if (figure == NULL) {
        return false;
    }
    figure->report = report;
    sessile_error_set(error, SESSILE_FAILED, "its gate names no result");
    bool any = false;
    for (size_t i = 0; i < (number == 2 ? MOST_RUNS - 1 : 1); i++) {
        any |= load_run(figure, sessile_report_gate(report, number, "main", NULL, i), error);
    }
    SessileError ignored;
    any |= load_run(figure, sessile_report_gate(report, number, "converged", NULL, 0), &ignored);
    if (number == 5) {
        load_run(figure, sessile_report_gate(report, number, "box", NULL, 0), &ignored);
    }
    if (any) {
        drawers[number - 2](plot, figure);
    }
    for (size_t i = 0; i < figure->count; i++) {
        sessile_result_free(&figure->runs[i].result);
        sessile_result_free(&figure->runs[i].reference);
    }
    free(figure);
    return any;
}
