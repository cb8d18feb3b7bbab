/* Short texts that are returned by value, as in puts(sessile_percent(x).text). */
#ifndef SESSILE_COMPARE_REPORT_PAGE_SHORT_TEXT_H
#define SESSILE_COMPARE_REPORT_PAGE_SHORT_TEXT_H

typedef struct {
    char text[1024];
} SessileWords;

/* As printf; what does not fit is cut off. */
SessileWords sessile_words(const char *format, ...) __attribute__((format(printf, 1, 2)));
void sessile_words_add(SessileWords *words, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* A fraction as "0.0061%", "0.57%" or "12.3%", and the same with its sign. NaN is "not measured". */
SessileWords sessile_percent(double fraction);
SessileWords sessile_signed_percent(double fraction);

#endif
