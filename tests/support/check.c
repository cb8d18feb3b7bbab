#include "tests/support/check.h"

#include <stdlib.h>
#include <string.h>

void check_fail(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vprint_error(format, arguments);
    va_end(arguments);
    print_error("\n");
    _fail(file, line);
    abort();
}

void check_between(double value, double low, double high, const char *what, const char *file, int line) {
    if (!(value >= low && value <= high)) {
        check_fail(file, line, "%s is %.12g, outside [%.12g, %.12g]", what, value, low, high);
    }
}

void check_near(double value, double expected, double tolerance, const char *what, const char *file,
                int line) {
    check_between(value, expected - tolerance, expected + tolerance, what, file, line);
}

void check_contains(const char *text, const char *part, const char *file, int line) {
    if (text == NULL || strstr(text, part) == NULL) {
        check_fail(file, line, "\"%s\" is missing from \"%s\"", part, text == NULL ? "" : text);
    }
}
