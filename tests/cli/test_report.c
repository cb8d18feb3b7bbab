/* The report that `sessile validate` writes, mostly from made-up results whose numbers are known. */
#include "compare/report/page/context.h"
#include "tests/support/program.h"
#include "tests/support/results.h"
#include "tests/support/scratch.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *const one_gate =
    "[mine]\nresult = ours.csv\nreference = theirs.csv\ndistance = height_error\nlimit = 5%\n";

/* The height is 1 throughout, but for `middle` at t = 20. */
static void write_heights(const char *path, double middle) {
    scratch_write(path, sessile_short_text("t,height\n0,1\n20,%g\n50,1\n", middle).text);
}

/* Each link leads to a file, so the page needs no network; and it names no folder of this machine. */
static void assert_self_contained(void) {
    char *page = scratch_read("out/index.html");
    char folder[SESSILE_PATH_SIZE];
    assert_non_null(getcwd(folder, sizeof folder));
    assert_null(strstr(page, folder));
    assert_null(strstr(page, SESSILE_SOURCE_DIR "/"));
    static const char *const attributes[] = {" href=\"", " src=\""};
    for (size_t i = 0; i < 2; i++) {
        for (const char *at = strstr(page, attributes[i]); at != NULL; at = strstr(at, attributes[i])) {
            at += strlen(attributes[i]);
            assert_true(*at == '#' ||
                        sessile_is_file(sessile_short_text("out/%.*s", (int)strcspn(at, "\""), at).text));
        }
    }
    free(page);
}

/* Returns report.md. */
static char *report_of(const char *gates, const char *tier, int status) {
    write_heights("theirs.csv", 1);
    scratch_write("mine.ini", gates);
    Outcome outcome = run_sessile("validate", "mine.ini", "--tier", tier, "--out", "out");
    assert_status(outcome, status);
    outcome_free(&outcome);
    assert_self_contained();
    return scratch_read("out/report.md");
}

static void a_users_gates_get_plots_and_no_paper(void **state) {
    (void)state;
    write_heights("ours.csv", 1.03);
    char *report = report_of(
        sessile_short_text(
            "%s[../<i>|x]\nlike = mine\nabout = <script>*a*</script> & `b`\nresult = absent.csv\n", one_gate)
            .text,
        "quick", 1);
    assert_contains(report, "| 3.00%<br>at t = 20 | ≤ 5% | pass |");
    assert_contains(report, "**1 of 2 gates failed: ../\\<i\\>\\|x.");
    assert_contains(report, "\\<script\\>\\*a\\*\\</script\\> \\& \\`b\\`");
    assert_contains(report, "| not measured | ≤ 5% | **FAIL**<br>");
    assert_contains(report, "](gates/mine.svg)");
    assert_null(strstr(report, "Figure"));
    assert_file_contains("out/index.html", "&lt;script&gt;*a*&lt;/script&gt; &amp; `b`");
    assert_file_contains("out/gates.csv", "mine,mine,quick,height_error,0.03,0.05,,pass\n");
    free(report);
}

static void two_runs_of_one_solver_are_told_apart(void **state) {
    (void)state;
    char *report = report_of("[held]\ncase = basilisk/spread45_wide\nsolver = iblb-axi\ntime.end = 2\n"
                             "iblb.interface_every = 4\nreference.iblb.interface_every = 1\n"
                             "distance = height_error\nlimit = 1%\n",
                             "quick", 0);
    assert_contains(report, "every = 4 against iblb-axi, R₀ = 20 cells, iblb.interface_every = 1");
    assert_file_contains("out/gates/held.svg.gp", "every = 4");
    assert_file_contains("out/gates/held.svg.gp", "every = 1");
    free(report);
}

static const char *const touchdown =
    "[main]\ntier = paper\nfigure = 5\nrole = main\nresult = ours.csv\nreference = theirs.csv\ndistance = "
    "height_error\nlimit = 4.5%\nuncertainty = 1.5%\n"
    "[box]\nlike = main\nfigure = 5\nrole = box\nresult = box.csv\nlimit = none\n";

static void the_table_computes_its_numbers_and_verdicts(void **state) {
    (void)state;
    write_heights("ours.csv", 1.018);
    write_heights("box.csv", 1.054);
    char *report = report_of(touchdown, "paper", 0);
    assert_contains(report, "“peaking at 9.0%” | 1.80%<br>ours.csv | — | 1.50%<br>theirs.csv | ≤ 4.5% | "
                            "pass<br>Differs from the paper. Ours is 0.2 times the paper's.");
    assert_contains(report, "**differs from the paper**<br>Ours peaks 5.5 earlier.");
    assert_contains(report, "explain 60% of its 9.0%");
    assert_contains(report, "Basilisk's runs in the two boxes");
    assert_contains(report, "no neck, no pudding, bounce");
    free(report);

    write_heights("ours.csv", 1.09);
    report = report_of(touchdown, "paper", 1);
    assert_contains(report, "**FAIL**<br>main misses its limit. Agrees with the paper.");
    free(report);
}

static void a_missing_run_is_said_and_leaves_no_old_figure(void **state) {
    (void)state;
    scratch_write("out/figure5.svg", "old");
    char *report = report_of(touchdown, "paper", 1);
    assert_contains(report, "**FAIL**<br>main was not measured.");
    assert_contains(report, "**Not drawn: ");
    assert_null(strstr(report, "grees"));
    assert_false(sessile_is_file("out/figure5.svg"));
    free(report);
}

static void an_error_that_rises_as_re_falls_differs_from_the_paper(void **state) {
    (void)state;
    write_heights("a.csv", 1.02);
    write_heights("b.csv", 1.04);
    char *report = report_of("[a]\ntier = paper\nfigure = 2\nrole = main\nresult = a.csv\nreference = "
                             "theirs.csv\ndistance = height_error\nlimit = none\n"
                             "[b]\nlike = a\nfigure = 2\nrole = main\nresult = b.csv\n",
                             "paper", 0);
    assert_contains(report, "2.00% → 4.00%");
    assert_contains(report, "**differs from the paper**<br>It rises at 1 of the steps.");
    free(report);
}

static void the_shear_is_given_with_and_without_the_box(void **state) {
    (void)state;
    const double taylor = 0.05 * 35 / 32;
    scratch_write("d.csv", sessile_short_text("t,deformation\n0,0\n15,%.9f\n", 1.025 * taylor).text);
    scratch_write("box.csv", sessile_short_text("t,deformation\n0,0\n15,%.9f\n", 1.005 * taylor).text);
    char *report =
        report_of("[main]\ntier = paper\nfigure = 3\nrole = main\ncase = basilisk/shear\nresult = d.csv\n"
                  "reference = basilisk/shear\ndistance = deformation_error\nlimit = none\n"
                  "[steady]\nlike = main\nfigure = 3\nrole = steady\nreference = theory\n"
                  "distance = steady_deformation_error\nlimit = 2.7%\n"
                  "[box]\nlike = steady\nfigure = 3\nrole = box\nresult = box.csv\nlimit = none\n",
                  "paper", 0);
    assert_contains(report, "| +2.50%<br>d.csv |");
    assert_contains(report, "pass<br>Agrees with the paper. Ours is 0.93 times");
    assert_contains(report, "| +2.00%<br>the box adds +0.50% |");
    assert_contains(report, "The box is 20% of our deviation.");
    free(report);
}

static void a_study_in_reynolds_gives_the_rate_and_both_floors(void **state) {
    (void)state;
    write_heights("ours.csv", 1.02);
    scratch_write("re.ini", "[study]\ncase = basilisk/spread45_wide\nsolver = iblb-axi\ntime.end = 1\n"
                            "reference.solver = bem\nmeasure = height_error\niblb.resolution = 20\n"
                            "[sweep reynolds]\ndrop.reynolds = 16 8 4\n"
                            "[sweep box]\nbox.radius = 2.5 3\ndrop.reynolds = 4\n"
                            "[sweep resolution]\niblb.resolution = 20 24\ndrop.reynolds = 4\n");
    char *report = report_of(sessile_short_text("%sfigure = 2\nrole = main\n[rate]\nstudy = re.ini\nsweep = "
                                                "reynolds\ndistance = finest\nlimit = none\n",
                                                one_gate)
                                 .text,
                             "quick", 0);
    assert_contains(report, "error ∝ Re^0.");
    assert_contains(report, "%, against box.radius = 3; from the lattice: 0.");
    free(report);
}

static void runs_give_figures_in_every_format_and_a_study(void **state) {
    (void)state;
    scratch_write("finer.ini", "[study]\ncase = basilisk/spread45_wide\nsolver = iblb-axi\nreference = "
                               "basilisk/spread45_wide\nmeasure = height_error\n"
                               "[sweep resolution]\niblb.resolution = 20 24 28\n");
    char *report =
        report_of("[one]\nfigure = 1\nrole = main\ncase = basilisk/spread45_wide\nsolver = "
                  "iblb-axi\niblb.resolution = 20\n"
                  "time.fields_every = 10\ndistance = volume_drift\nlimit = none\n"
                  "[four]\nlike = one\nfigure = 4\nrole = main\nreference = basilisk/spread45_wide\ndistance "
                  "= shape_l2\n"
                  "[finer]\nlike = four\nfigure = 4\nrole = converged\niblb.resolution = 28\n"
                  "[three]\nfigure = 3\nrole = main\ncase = basilisk/shear\nresult = "
                  "basilisk/shear\nreference = basilisk/shear\ndistance = deformation_error\nlimit = none\n"
                  "[order]\nstudy = finer.ini\ndistance = order\nlimit = none\n",
                  "quick", 0);
    assert_null(strstr(report, "Not drawn"));
    assert_contains(report, "Figure 1 (coarse)");
    assert_contains(report, "± from 24 cells");
    assert_contains(report, "Indicative only");
    assert_contains(report, "runs finished");
    assert_file_contains("out/figure1.csv", "streamlines");
    assert_file_contains("out/figure3.svg", "D∞ = 0.05469");
    assert_file_contains("out/figure4.svg", "iblb-axi, R₀ = 20 cells, coarse");
    assert_file_contains("out/figure4.pdf", "%PDF");
    assert_file_contains("out/studies/finer.svg", "iblb-axi, order");
    free(report);
}

static void without_gnuplot_one_message_says_what_to_install(void **state) {
    (void)state;
    write_heights("ours.csv", 1.03);
    write_heights("theirs.csv", 1);
    scratch_write("mine.ini", one_gate);
    Outcome outcome = program_run((SessileCommand){
        .arguments = (const char *[]){SESSILE_PROGRAM, "validate", "mine.ini", "--out", "out", NULL},
        .environment = (const char *[]){"PATH=.", NULL}});
    assert_status(outcome, 0);
    assert_contains(outcome.err, "gnuplot-nox");
    assert_null(strstr(strstr(outcome.err, "gnuplot-nox") + 1, "gnuplot-nox"));
    assert_file_contains("out/report.md", "3.00%");
    assert_self_contained();
    outcome_free(&outcome);
}

static void a_bench_file_is_drawn_and_a_wrong_one_refused(void **state) {
    (void)state;
    write_heights("ours.csv", 1.03);
    free(report_of(one_gate, "quick", 0));
    scratch_write("bench.json",
                  "{\"roofline_mlups\": 500, \"fluid_mlups\": 550, \"by_threads\": [{\"threads\": 2, "
                  "\"roofline_mlups\": 500,"
                  "\"coupled_mlups\": 400, \"phases\": {\"spread_force\": 1.25}}], \"time_to_accuracy\": "
                  "[{\"solver\": \"bem\","
                  "\"case\": \"c\", \"seconds\": 4, \"core_seconds\": 8, \"height_error\": 1e-4}]}");
    Outcome outcome = run_sessile("validate", "mine.ini", "--out", "out", "--bench", "bench.json");
    assert_status(outcome, 0);
    assert_file_contains("out/speed.svg", "400 (80%)");
    assert_file_contains("out/speed.svg", "spread_force");
    assert_file_contains("out/report.md", "| bem | c | 0.010% | 4 s | 8 s |");
    outcome_free(&outcome);
    outcome = run_sessile("validate", "mine.ini", "--out", "out", "--bench", "ours.csv");
    assert_status(outcome, 2);
    assert_contains(outcome.err, "ours.csv: this is not JSON");
    outcome_free(&outcome);
}

static void the_uncertainties_are_those_of_the_provenance(void **state) {
    (void)state;
    SessileIni references;
    SessileError error;
    assert_succeeds(
        sessile_ini_read(&references, SESSILE_SOURCE_DIR "/reports/templates/references.ini", &error), error);
    size_t checked = 0;
    for (size_t i = 0; i < references.section_count; i++) {
        const char *name = references.sections[i].name;
        const SessileIniEntry *shape = sessile_ini_find(&references, name, "shape_l2");
        if (shape != NULL) {
            SessileShortText row =
                sessile_short_text("| `%s` | %g | %s; %s |", sessile_path_name(name),
                                   sessile_report_number(&references, name, "finest_cell"),
                                   sessile_ini_find(&references, name, "height_error")->value, shape->value);
            assert_file_contains(SESSILE_SOURCE_DIR "/reference_data/PROVENANCE.md", row.text);
            checked++;
        }
    }
    assert_int_equal(checked, 8);
    sessile_ini_free(&references);
}

int main(void) {
    const struct CMUnitTest tests[] = {scratch_test(a_users_gates_get_plots_and_no_paper),
                                       scratch_test(two_runs_of_one_solver_are_told_apart),
                                       scratch_test(the_table_computes_its_numbers_and_verdicts),
                                       scratch_test(a_missing_run_is_said_and_leaves_no_old_figure),
                                       scratch_test(an_error_that_rises_as_re_falls_differs_from_the_paper),
                                       scratch_test(the_shear_is_given_with_and_without_the_box),
                                       scratch_test(a_study_in_reynolds_gives_the_rate_and_both_floors),
                                       scratch_test(runs_give_figures_in_every_format_and_a_study),
                                       scratch_test(without_gnuplot_one_message_says_what_to_install),
                                       scratch_test(a_bench_file_is_drawn_and_a_wrong_one_refused),
                                       cmocka_unit_test(the_uncertainties_are_those_of_the_provenance)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
