/* Reads a result: one of our folders, or the files of someone else's solver, as people save them. */
#ifndef SESSILE_COMPARE_FOREIGN_H
#define SESSILE_COMPARE_FOREIGN_H

#include "core/result.h"

#ifdef __cplusplus
extern "C" {
#endif

/* A number that the user did not give is NaN. Pointers are borrowed, and may be NULL. */
typedef struct {
    double length_unit;              /* R0 in the data's units */
    double time_unit;                /* t_mu in the data's units */
    double time;                     /* of a lone profile, in the data's units */
    const char *columns;             /* of a lone file, as "t,-,height", "t=Zeit,height=3" or "1,3" */
    const SessileResult *other_side; /* a series with no names is of the deformation if this one is */
} SessileReadOptions;

/* The data are in R0 and t_mu, and their header says what they are. */
SessileReadOptions sessile_read_options_default(void);
bool sessile_read_options_valid(const SessileReadOptions *options, SessileError *error);

/* `path` is a result folder, or one file: a series, profiles, or Basilisk's facets. `options` may be NULL.
 * Columns get the names of series.csv where they are known, and otherwise keep their own, in lower case.
 * The caller frees the result with sessile_result_free; on failure it is left empty. */
bool sessile_result_read(SessileResult *result, const char *path, const SessileReadOptions *options,
                         SessileError *error);

/* The same for the decoded text of one file, which is cut up. `name` is for messages. */
bool sessile_result_parse(SessileResult *result, const char *name, char *text,
                          const SessileReadOptions *options, SessileError *error);

#ifdef __cplusplus
}
#endif

#endif
