#include "compare/report/page/short_text.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

SessileShortText sessile_short_text(const char *format, ...) {
    SessileShortText words;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words.text, sizeof words.text, format, arguments);
    va_end(arguments);
    return words;
}

void sessile_short_text_add(SessileShortText *words, const char *format, ...) {
    size_t length = strlen(words->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words->text + length, sizeof words->text - length, format, arguments);
    va_end(arguments);
}

SessileShortText sessile_percent(double fraction) {
    if (!isfinite(fraction)) {
        return sessile_short_text("not measured");
    }
    double size = 100 * fabs(fraction);
    int decimals = size >= 10 ? 1 : size >= 0.1 ? 2 : size > 1e-7 ? 1 - (int)floor(log10(size)) : 0;
    return sessile_short_text("%s%.*f%%", fraction < 0 ? "−" : "", decimals, size);
}
