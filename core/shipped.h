/* The data that comes with Sessile. Path buffers have SESSILE_PATH_SIZE bytes. */
#ifndef SESSILE_CORE_SHIPPED_H
#define SESSILE_CORE_SHIPPED_H

#include "core/files.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    SESSILE_SHIPPED_CASE,      /* cases/NAME.ini, or reference_data/NAME/case.ini */
    SESSILE_SHIPPED_REFERENCE, /* the folder reference_data/NAME, or the profile reference_data/NAME.csv */
    SESSILE_SHIPPED_STUDY,     /* cases/studies/NAME.ini */
    SESSILE_SHIPPED_GATES      /* cases/gates/NAME.ini */
} SessileShipped;

/* The absolute path of, say, "reports/templates" in the data folder. That is $SESSILE_DATA if set; else the
 * one installed beside the program; else the source tree; else the one under the configured prefix, or under
 * /usr. */
bool sessile_shipped_path(char *path, const char *relative, SessileError *error);

/* What a user means by `name`: their own file or folder if it exists, else the shipped one. A case may also
 * be a folder with a case.ini. A path is relative to the file `named_in`, or with NULL to the working folder.
 * An unknown name is refused, with the nearest shipped one. */
bool sessile_shipped_resolve(char *path, SessileShipped kind, const char *name, const char *named_in,
                             SessileError *error);

typedef struct {
    size_t count;
    char **names; /* owned; sorted */
} SessileNames;

/* Lists the names of all that is shipped of one kind. The caller frees the list. */
bool sessile_shipped_list(SessileNames *list, SessileShipped kind, SessileError *error);

/* Frees the names, and leaves the list empty. */
void sessile_names_free(SessileNames *list);

#ifdef __cplusplus
}
#endif

#endif
