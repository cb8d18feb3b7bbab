/* Sessile's files do not depend on the locale of the program that links it. */
#ifndef SESSILE_CORE_BASE_C_LOCALE_H
#define SESSILE_CORE_BASE_C_LOCALE_H

#include <locale.h>

/* Asking for the C locale allocates nothing in glibc and musl. If it fails, uselocale(0) changes nothing. */
static inline locale_t sessile_locale_enter(void) {
    return uselocale(newlocale(LC_ALL_MASK, "C", (locale_t)0));
}

static inline void sessile_locale_leave(const locale_t *before) {
    const locale_t ours = uselocale(*before);
    if (ours != *before) {
        freelocale(ours);
    }
}

/* Puts this thread into the C locale until the enclosing block ends. */
#define SESSILE_USE_C_LOCALE                                                                                 \
    __attribute__((cleanup(sessile_locale_leave), unused)) const locale_t locale_before =                    \
        sessile_locale_enter()

#endif
