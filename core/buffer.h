/* A growing string. Start from {0}. Running out of memory is remembered, so check once, at the end. */
#ifndef SESSILE_CORE_BUFFER_H
#define SESSILE_CORE_BUFFER_H

#include "core/error.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    char *text; /* owned; NULL until something is added */
    size_t length, capacity;
    bool failed;
} SessileBuffer;

/* Appends a string. */
void sessile_buffer_add(SessileBuffer *buffer, const char *text);

/* Appends `count` bytes, which need not end in a NUL. */
void sessile_buffer_add_bytes(SessileBuffer *buffer, const char *bytes, size_t count);

/* Appends as printf would in the C locale. */
void sessile_buffer_format(SessileBuffer *buffer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* Appends text as XML or HTML content, or a quoted attribute. Bytes that XML forbids become U+FFFD. */
void sessile_buffer_add_xml(SessileBuffer *buffer, const char *text);

/* Appends one CSV field: quoted where needed, and with ' before what a spreadsheet would take for a formula.
 */
void sessile_buffer_add_csv(SessileBuffer *buffer, const char *text);

/* Returns the text so far, never NULL. It is the buffer's, and valid until the next change. */
const char *sessile_buffer_text(const SessileBuffer *buffer);

/* False if memory ran out on the way. */
bool sessile_buffer_complete(const SessileBuffer *buffer, SessileError *error);

/* Checks the buffer and writes it to a file that is complete or absent. */
bool sessile_buffer_write(const SessileBuffer *buffer, const char *path, SessileError *error);

/* Leaves the buffer empty, and fit for use. */
void sessile_buffer_free(SessileBuffer *buffer);

#ifdef __cplusplus
}
#endif

#endif
