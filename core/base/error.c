#include "core/error.h"

#include "core/base/c_locale.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void sessile_error_set(SessileError *error, SessileStatus status, const char *format, ...) {
    SESSILE_USE_C_LOCALE;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->status = status;
}

void sessile_error_prefix(SessileError *error, const char *format, ...) {
    SESSILE_USE_C_LOCALE;
    const SessileError cause = *error;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    const size_t used = strlen(error->message);
    const size_t kept = strnlen(cause.message, sizeof error->message - 1 - used);
    memcpy(error->message + used, cause.message, kept);
    error->message[used + kept] = '\0';
}

static void report_no_memory(size_t count, size_t size, SessileError *error) {
    sessile_error_set(error, SESSILE_FAILED, "out of memory: %.3g MB more were needed",
                      1e-6 * (double)count * (double)size);
}

void *sessile_allocate(size_t count, size_t size, SessileError *error) {
    void *memory = calloc(count > 0 ? count : 1, size);
    if (memory == NULL) {
        report_no_memory(count, size, error);
    }
    return memory;
}

void *sessile_reserve(void *items, size_t *capacity, size_t needed, size_t size, SessileError *error) {
    if (items != NULL && needed <= *capacity) {
        return items;
    }
    const size_t grown = needed + needed / 2 + 8;
    void *moved = size > 0 && grown <= SIZE_MAX / size ? realloc(items, grown * size) : NULL;
    if (moved == NULL) {
        report_no_memory(grown, size, error);
        return NULL;
    }
    *capacity = grown;
    return moved;
}

void *sessile_append(void *address, size_t *count, size_t *capacity, size_t size, SessileError *error) {
    char *items = NULL;
    memcpy((void *)&items, address, sizeof items); /* the list's pointer has another type */
    items = sessile_reserve(items, capacity, *count + 1, size, error);
    if (items == NULL) {
        return NULL;
    }
    memcpy(address, (const void *)&items, sizeof items);
    return items + size * (*count)++;
}

void *sessile_append_new(void *address, size_t *count, size_t *capacity, size_t size, SessileError *error) {
    void *item = sessile_allocate(1, size, error);
    void *place = item != NULL ? sessile_append(address, count, capacity, sizeof item, error) : NULL;
    if (place == NULL) {
        free(item);
        return NULL;
    }
    memcpy(place, (const void *)&item, sizeof item);
    return item;
}
