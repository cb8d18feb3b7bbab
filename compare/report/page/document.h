/* One document, written as HTML and as Markdown at once. All text is plain: no caller can add markup. */
#ifndef SESSILE_COMPARE_REPORT_PAGE_DOCUMENT_H
#define SESSILE_COMPARE_REPORT_PAGE_DOCUMENT_H

#include "core/buffer.h"

typedef enum {
    SESSILE_TONE_PLAIN,
    SESSILE_TONE_QUIET,
    SESSILE_TONE_NUMBER, /* not to be broken over lines */
    SESSILE_TONE_GOOD,
    SESSILE_TONE_WARNING,
    SESSILE_TONE_BAD
} SessileTone;

enum {
    SESSILE_HIDDEN_FOLDERS = 4
};

/* Start from {0}. */
typedef struct {
    SessileBuffer html, markdown;
    SessileBuffer contents; /* the page's links to its sections */
    size_t sections;
    size_t columns, cells; /* of the open table */
    SessileBuffer hidden[SESSILE_HIDDEN_FOLDERS];
} SessileDocument;

void sessile_document_free(SessileDocument *document);

/* From now on, paths in this absolute folder are shown relative to it. */
void sessile_document_hide(SessileDocument *document, const char *folder);

void sessile_document_section(SessileDocument *document, const char *title);
void sessile_document_subsection(SessileDocument *document, const char *title);
void sessile_document_paragraph(SessileDocument *document, SessileTone tone, const char *text);

/* The headings end with NULL. Cells fill the rows in turn; a note, which may be NULL, stands under the text.
 */
void sessile_document_table(SessileDocument *document, const char *const *headings);
void sessile_document_cell(SessileDocument *document, SessileTone tone, const char *text, const char *note);
void sessile_document_table_end(SessileDocument *document);

/* Paths are relative to the document. The list of files ends with NULL. */
void sessile_document_picture(SessileDocument *document, const char *path, const char *description,
                              double width);
void sessile_document_files(SessileDocument *document, const char *const *paths);

/* What lies between these two is shown when the reader asks. */
void sessile_document_fold(SessileDocument *document, const char *summary);
void sessile_document_fold_end(SessileDocument *document);

/* Writes FOLDER/index.html, which needs no network, and FOLDER/report.md. */
bool sessile_document_write(const SessileDocument *document, const char *title, const char *folder,
                            SessileError *error);

#endif
