/* A score: each solver on each benchmark that it can run, refined three times or more. docs/scoring.md has
 * the rules. The runs are those of one study, with a curve for each benchmark, solver and measure. */
#ifndef SESSILE_COMPARE_SCORE_SCORE_H
#define SESSILE_COMPARE_SCORE_SCORE_H

#include "compare/report/page/short_text.h"
#include "compare/study/study.h"

typedef enum {
    SESSILE_SCORE_CANNOT_RUN,   /* the solver lacks the physics, or refuses the case */
    SESSILE_SCORE_NOT_RUN,      /* no run was asked for, and fewer than three are stored */
    SESSILE_SCORE_NOT_MEASURED, /* the solver does not write this quantity */
    SESSILE_SCORE_CONVERGES,
    SESSILE_SCORE_EXACT, /* as near to the reference as that can tell */
    SESSILE_SCORE_DOES_NOT_CONVERGE,
    SESSILE_SCORE_FAILED /* a run or its measurement did */
} SessileScoreGrade;

/* One solver on one benchmark. */
typedef struct {
    const SessileSolver *solver; /* borrowed */
    size_t first, count;         /* its curves, one for each measure; none if it lacks the physics */
    size_t judged;               /* the curve that gives the grade */
    SessileScoreGrade grade;
    SessileShortText reason;
    double seconds[SESSILE_MAX_POINTS]; /* of processor time; NaN without a finished run */
} SessileScoreEntry;

typedef struct {
    char name[SESSILE_NAME_SIZE], about[SESSILE_SENTENCE_SIZE];
    SessileScoreEntry *entries; /* owned; one for each solver */
} SessileBenchmark;

/* All is borrowed. Only the solvers are needed. */
typedef struct {
    const SessileSolver *const *solvers;
    size_t solver_count;
    const char *file;         /* of benchmarks, in place of the shipped one */
    const char *const *names; /* of the benchmarks to take; none stands for all */
    size_t name_count;
    const char *const *settings; /* section.key=value, for every run */
    size_t setting_count;
    const char *resolutions, *tolerances; /* in place of each benchmark's own */
} SessileScoreRequest;

typedef struct {
    size_t solver_count, count;
    SessileBenchmark *benchmarks; /* owned */
    SessileStudy study;
} SessileScore;

/* Reads the benchmarks and sets up the study. The caller frees the score, even after a failure. */
bool sessile_score_read(const SessileScoreRequest *request, SessileScore *score, SessileError *error);
void sessile_score_free(SessileScore *score);

/* Measures and grades, once a store has bound the study's runs. `attempted` says whether it tried to make the
 * missing ones. */
void sessile_score_grade(SessileScore *score, bool attempted);

/* The grade of one measured curve of an entry that has run, with its reason. */
SessileScoreGrade sessile_score_grade_curve(const SessileStudyCurve *curve, SessileShortText *reason);

/* The slope of log error on log step between the two finest points of which one is above twice the
 * reference's uncertainty. NaN if there are none, or if either failed. */
double sessile_score_order(const SessileStudyCurve *curve);

/* Such as "does not converge". */
const char *sessile_score_grade_name(SessileScoreGrade grade);

bool sessile_score_has_run(const SessileScoreEntry *entry);

/* How many entries have a grade from `least` to `most`. */
size_t sessile_score_count(const SessileScore *score, SessileScoreGrade least, SessileScoreGrade most);

/* An error with two digits, in per cent; and a curve's order. Either may be "-". */
SessileShortText sessile_score_error_text(double error);
SessileShortText sessile_score_order_text(const SessileStudyCurve *curve);

void sessile_score_print(const SessileScore *score, FILE *stream);

/* Each writes into the folder: score.csv and junit.xml; score.svg, with its script and data; and index.html
 * and report.md. `no_plot` says why the page has no picture, or is NULL. */
bool sessile_score_write_tables(const SessileScore *score, const char *folder, SessileError *error);
bool sessile_score_plot(const SessileScore *score, const char *folder, SessileError *error);
bool sessile_score_write_page(const SessileScore *score, const char *folder, const char *no_plot,
                              SessileError *error);

#endif
