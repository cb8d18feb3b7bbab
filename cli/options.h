/* A command's arguments. One table drives the parser and --help. */
#ifndef SESSILE_CLI_OPTIONS_H
#define SESSILE_CLI_OPTIONS_H

#include <stdint.h>

#include "core/error.h"

enum {
    SESSILE_MAX_WORDS = 128
};

/* Borrowed from argv. */
typedef struct {
    size_t count;
    const char *items[SESSILE_MAX_WORDS];
} SessileArguments;

/* Set exactly one target. It keeps its value unless the option is given. Only a list may be given twice. */
typedef struct {
    const char *name;  /* without the dashes */
    const char *value; /* its placeholder in the help; NULL for a flag */
    const char *help;
    bool *flag;
    const char **text;
    double *number; /* finite */
    int32_t *count; /* at least 1 */
    SessileArguments *list;
} SessileOption;

typedef struct {
    const char *usage;            /* what follows "sessile COMMAND " */
    const char *description;      /* whole lines, without the last line end */
    const SessileOption *options; /* ends with {0} */
    size_t min_operands, max_operands;
} SessileSyntax;

/* Fills the targets, and `operands` with the arguments that are no options. After --help it returns false
 * with the status SESSILE_OK and an empty message, so a command just passes false on. */
bool sessile_options_parse(const SessileSyntax *syntax, int argc, char **argv, SessileArguments *operands,
                           SessileError *error);

#endif
