/* Errors. A function that can fail returns false and fills the SessileError that it was given. */
#ifndef SESSILE_CORE_ERROR_H
#define SESSILE_CORE_ERROR_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The values are the exit statuses of the command. */
typedef enum {
    SESSILE_OK = 0,
    SESSILE_FAILED = 1,   /* a gate failed, a run broke down, or the system refused */
    SESSILE_BAD_INPUT = 2 /* bad usage, or a bad file */
} SessileStatus;

enum {
    SESSILE_MESSAGE_SIZE = 2048
};

typedef struct {
    SessileStatus status;
    char message[SESSILE_MESSAGE_SIZE];
} SessileError;

/* Fills an error with a status and a message, as printf would. */
void sessile_error_set(SessileError *error, SessileStatus status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Puts context, such as "file:line: ", before the message. */
void sessile_error_prefix(SessileError *error, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* Both evaluate to false: return SESSILE_REFUSE(error, "..."); */
#define SESSILE_FAIL(error, ...) (sessile_error_set(error, SESSILE_FAILED, __VA_ARGS__), false)
#define SESSILE_REFUSE(error, ...) (sessile_error_set(error, SESSILE_BAD_INPUT, __VA_ARGS__), false)

/* Zeroed memory that the caller frees, or NULL with the error set. A count of 0 is allowed. */
void *sessile_allocate(size_t count, size_t size, SessileError *error);

/* Makes room for `needed` items in a growing array. Returns the array, which may have moved; or NULL with the
 * error set, and `items` still the caller's. */
void *sessile_reserve(void *items, size_t *capacity, size_t needed, size_t size, SessileError *error);

/* For a list with the members `items`, `count` and `capacity`: a new last item, which is not yet filled; or
 * NULL. */
#define SESSILE_APPEND(list, error)                                                                          \
    sessile_append(&(list)->items, &(list)->count, &(list)->capacity, sizeof *(list)->items, error)
void *sessile_append(void *address, size_t *count, size_t *capacity, size_t size, SessileError *error);

/* For the address of a growing array of pointers, which owns what they point to: a new last item of `size`
 * bytes, zeroed; or NULL. */
void *sessile_append_new(void *address, size_t *count, size_t *capacity, size_t size, SessileError *error);

#ifdef __cplusplus
}
#endif

#endif
