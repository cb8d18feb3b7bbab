/* Short texts that are returned by value, as in puts(sessile_percent(x).text). */
#ifndef SESSILE_COMPARE_REPORT_PAGE_SHORT_TEXT_H
#define SESSILE_COMPARE_REPORT_PAGE_SHORT_TEXT_H

typedef struct {
    char text[1024];
} SessileShortText;

/* As printf; what does not fit is cut off. */
SessileShortText sessile_short_text(const char *format, ...) __attribute__((format(printf, 1, 2)));
void sessile_short_text_add(SessileShortText *words, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

/* A fraction as "0.0061%", "0.57%" or "12.3%". NaN is "not measured". */
SessileShortText sessile_percent(double fraction);

#endif
