#include "compare/measure/measurement.h"

#include <math.h>
#include <stdarg.h>
#include <string.h>

#include "core/files.h"

SessileMeasurement sessile_measurement_none(void) {
    return (SessileMeasurement){
        .value = NAN, .time = NAN, .ours = NAN, .theirs = NAN, .least = NAN, .most = NAN, .end = NAN};
}

void sessile_measurement_note(SessileMeasurement *measurement, const char *format, ...) {
    static const char overflow[] = "(more notes are left out)\n";
    char line[SESSILE_MESSAGE_SIZE / 2];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    const size_t used = strlen(measurement->notes), room = sizeof measurement->notes - used;
    if (strstr(measurement->notes, line) != NULL || strstr(measurement->notes, overflow) != NULL) {
        return;
    }
    if (strlen(line) + 1 + sizeof overflow <= room) {
        snprintf(measurement->notes + used, room, "%s\n", line);
    } else {
        snprintf(measurement->notes + used, room, "%s", overflow);
    }
}

void sessile_measurement_add_notes(SessileMeasurement *measurement, const char *lines, const char *path) {
    const size_t folder = (size_t)(sessile_path_name(path) - path);
    while (*lines != '\0') {
        lines += strncmp(lines, path, folder) == 0 ? folder : 0;
        const size_t length = strcspn(lines, "\n");
        sessile_measurement_note(measurement, "%.*s", (int)length, lines);
        lines += length + (lines[length] == '\n' ? 1 : 0);
    }
}
