/* The gates' outcomes, for a terminal and for a CI server. */
#include <math.h>
#include <string.h>

#include "compare/gate/gate.h"
#include "core/buffer.h"

static void print_indented(const char *lines, FILE *stream) {
    while (*lines != '\0') {
        const size_t length = strcspn(lines, "\n");
        fprintf(stream, "%12s%.*s\n", "", (int)length, lines);
        lines += length + (lines[length] == '\n' ? 1 : 0);
    }
}

void sessile_validation_print(const SessileValidation *validation, FILE *stream) {
    int width = (int)strlen("gate");
    for (size_t k = 0; k < validation->count; k++) {
        const int length = (int)strlen(validation->gates[k].name);
        width = length > width ? length : width;
    }
    fprintf(stream, "%-8s  %-*s  %-24s  %10s  %s\n", "verdict", width, "gate", "distance", "measured",
            "limit");
    for (size_t k = 0; k < validation->count; k++) {
        const SessileGate *gate = &validation->gates[k];
        const char *passed = gate->bound == SESSILE_BOUND_NONE ? "measured" : "pass";
        char value[SESSILE_NAME_SIZE], limit[SESSILE_NAME_SIZE];
        fprintf(stream, "%-8s  %-*s  %-24s  %10s  %s\n", gate->outcome.passed ? passed : "FAIL", width,
                gate->name, gate->distance,
                sessile_gate_format_value(gate, gate->outcome.measured.value, value),
                sessile_gate_format_limit(gate, limit));
        print_indented(gate->outcome.message, stream);
        print_indented(gate->outcome.measured.notes, stream);
    }
}

static void add_test_case(SessileBuffer *xml, const SessileGate *gate) {
    char value[SESSILE_NAME_SIZE], limit[SESSILE_NAME_SIZE];
    sessile_buffer_add(xml, "    <testcase classname=\"");
    sessile_buffer_add_xml(xml, gate->group);
    sessile_buffer_add(xml, "\" name=\"");
    sessile_buffer_add_xml(xml, gate->name);
    sessile_buffer_add(xml, "\">\n");
    if (!gate->outcome.passed) {
        sessile_buffer_add(xml, "      <failure message=\"");
        sessile_buffer_add_xml(xml, gate->outcome.message);
        sessile_buffer_add(xml, "\"/>\n");
    }
    sessile_buffer_format(xml, "      <system-out>%s %s, limit ", gate->distance,
                          sessile_gate_format_value(gate, gate->outcome.measured.value, value));
    sessile_buffer_add_xml(xml, sessile_gate_format_limit(gate, limit));
    sessile_buffer_add(xml, "</system-out>\n    </testcase>\n");
}

bool sessile_validation_write_junit(const SessileValidation *validation, const char *path,
                                    SessileError *error) {
    size_t failures = 0;
    for (size_t k = 0; k < validation->count; k++) {
        failures += validation->gates[k].outcome.passed ? 0 : 1;
    }
    SessileBuffer xml = {0};
    sessile_buffer_format(
        &xml,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "  <testsuite name=\"sessile\" tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"0\">\n",
        validation->count, failures);
    for (size_t k = 0; k < validation->count; k++) {
        add_test_case(&xml, &validation->gates[k]);
    }
    sessile_buffer_add(&xml, "  </testsuite>\n</testsuites>\n");
    const bool written = sessile_buffer_write(&xml, path, error);
    sessile_buffer_free(&xml);
    return written;
}
