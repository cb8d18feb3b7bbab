/* cmocka, and the assertions that numerical tests need. A NaN fails each of them. */
#ifndef SESSILE_TESTS_CHECK_H
#define SESSILE_TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "core/error.h"

/* Ends the test that is running. */
_Noreturn void check_fail(const char *file, int line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
void check_between(double value, double low, double high, const char *what, const char *file, int line);
void check_near(double value, double expected, double tolerance, const char *what, const char *file,
                int line);
void check_contains(const char *text, const char *part, const char *file, int line);

#define assert_between(value, low, high) check_between(value, low, high, #value, __FILE__, __LINE__)
#define assert_near(value, expected, tolerance)                                                              \
    check_near(value, expected, tolerance, #value, __FILE__, __LINE__)
#define assert_contains(text, part) check_contains(text, part, __FILE__, __LINE__)
#define assert_succeeds(call, error)                                                                         \
    ((call) ? (void)0 : check_fail(__FILE__, __LINE__, "%s", (error).message))

#endif
