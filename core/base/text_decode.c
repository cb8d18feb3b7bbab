/* From the bytes of a file to UTF-8 with \n line ends. */
#include "core/base/text.h"
#include "core/files.h"

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const char LEGACY[] = "WINDOWS-1252";

size_t sessile_text_character(const char *text, size_t available) {
    const unsigned char *byte = (const unsigned char *)text;
    if (byte[0] < 0x80) {
        return 1;
    }
    const size_t length = byte[0] < 0xE0 ? 2 : byte[0] < 0xF0 ? 3 : 4;
    if (byte[0] < 0xC2 || byte[0] > 0xF4 || length > available) {
        return 0;
    }
    /* The second byte's range rules out overlong forms, surrogates and what lies past U+10FFFF. */
    const unsigned low = byte[0] == 0xE0 ? 0xA0 : byte[0] == 0xF0 ? 0x90 : 0x80;
    const unsigned high = byte[0] == 0xED ? 0x9F : byte[0] == 0xF4 ? 0x8F : 0xBF;
    for (size_t k = 1; k < length; k++) {
        if (byte[k] < (k == 1 ? low : 0x80) || byte[k] > (k == 1 ? high : 0xBF)) {
            return 0;
        }
    }
    return length;
}

static bool is_utf8(const char *bytes, size_t size) {
    for (size_t k = 0, length = 0; k < size; k += length) {
        length = sessile_text_character(bytes + k, size - k);
        if (length == 0) {
            return false;
        }
    }
    return true;
}

static bool starts_with(const char *bytes, size_t size, const char *mark, size_t length) {
    return size >= length && memcmp(bytes, mark, length) == 0;
}

/* iconv's name for the encoding, or NULL for UTF-8. Our files are mostly ASCII, so UTF-16 without a
 * byte-order mark shows by a zero in every other byte. */
static const char *detect_encoding(const char *bytes, size_t size) {
    if (starts_with(bytes, size, "\xFF\xFE\0\0", 4) || starts_with(bytes, size, "\0\0\xFE\xFF", 4)) {
        return "UTF-32";
    }
    if (starts_with(bytes, size, "\xFF\xFE", 2) || starts_with(bytes, size, "\xFE\xFF", 2)) {
        return "UTF-16";
    }
    const size_t sample = size < 4096 ? size : 4096;
    size_t zeros[2] = {0, 0};
    for (size_t k = 0; k < sample; k++) {
        zeros[k % 2] += bytes[k] == '\0';
    }
    for (size_t side = 0; side < 2; side++) {
        if (zeros[side] > sample / 8 && zeros[side] > 8 * zeros[1 - side]) {
            return side == 0 ? "UTF-16BE" : "UTF-16LE";
        }
    }
    return is_utf8(bytes, size) ? NULL : LEGACY;
}

/* Windows-1252 lacks five bytes that a comment in another code page may hold. */
static void mask_undefined(char *bytes) {
    while ((bytes = strpbrk(bytes, "\x81\x8D\x8F\x90\x9D")) != NULL) {
        *bytes = '?';
    }
}

static char *convert(char *bytes, size_t *size, const char *encoding, SessileError *error) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1) {
        sessile_error_set(error, SESSILE_FAILED, "this system cannot convert %s; save the file as UTF-8",
                          encoding);
        return NULL;
    }
    size_t room = 3 * *size; /* no byte becomes more than three */
    char *text = sessile_allocate(room + 1, 1, error);
    char *end = text;
    size_t left = *size;
    if (text != NULL && iconv(converter, &bytes, &left, &end, &room) == (size_t)-1) {
        sessile_error_set(error, SESSILE_BAD_INPUT,
                          "not a text file: byte %zu is not valid in %s; save it as plain text in UTF-8",
                          *size - left + 1, encoding);
        free(text);
        text = NULL;
    } else {
        *size = 3 * *size - room;
    }
    iconv_close(converter);
    return text;
}

/* Also drops the byte-order marks that joining files leaves at the start of a line, and DOS's final Ctrl-Z.
 */
static bool unify_lines(char *text, size_t size, SessileError *error) {
    size -= size > 0 && text[size - 1] == '\x1A';
    size_t kept = 0;
    size_t line = 1;
    for (size_t k = 0; k < size; k++) {
        char letter = text[k];
        if (letter == '\0') {
            return SESSILE_REFUSE(error, "not a text file: line %zu has a zero byte; save it as plain text",
                                  line);
        }
        if (letter == '\xEF' && (kept == 0 || text[kept - 1] == '\n') &&
            starts_with(text + k, size - k, "\xEF\xBB\xBF", 3)) {
            k += 2;
            continue;
        }
        if (letter == '\r') {
            k +=
                starts_with(text + k, size - k, "\r\r\n", 3) ? 2 : starts_with(text + k, size - k, "\r\n", 2);
            letter = '\n';
        }
        line += letter == '\n';
        text[kept++] = letter;
    }
    text[kept] = '\0';
    return true;
}

/* Takes over `bytes`, which has a NUL after it. */
static char *decode(char *bytes, size_t size, SessileError *error) {
    const char *encoding = detect_encoding(bytes, size);
    char *text = bytes;
    if (encoding == LEGACY) {
        mask_undefined(bytes);
    }
    if (encoding != NULL) {
        text = convert(bytes, &size, encoding, error);
        free(bytes);
    }
    if (text != NULL && !unify_lines(text, size, error)) {
        free(text);
        return NULL;
    }
    return text;
}

char *sessile_text_decode(const void *bytes, size_t size, SessileError *error) {
    char *copy = sessile_allocate(size + 1, 1, error);
    if (copy == NULL) {
        return NULL;
    }
    if (size > 0) {
        memcpy(copy, bytes, size);
    }
    return decode(copy, size, error);
}

char *sessile_text_load(const char *path, size_t limit, SessileError *error) {
    size_t size = 0;
    char *bytes = sessile_file_read(path, limit, &size, error);
    if (bytes == NULL) {
        return NULL;
    }
    char *text = decode(bytes, size, error);
    if (text == NULL) {
        sessile_error_prefix(error, "%s: ", path);
    }
    return text;
}
