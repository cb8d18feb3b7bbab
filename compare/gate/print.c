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
    fprintf(stream, "%-8s  %-*s  %-24s  %10s  %-10s  %s\n", "verdict", width, "gate", "distance", "measured",
            "limit", "compared");
    for (size_t k = 0; k < validation->count; k++) {
        const SessileGate *gate = &validation->gates[k];
        char value[SESSILE_NAME_SIZE], limit[SESSILE_NAME_SIZE], count[SESSILE_NAME_SIZE];
        fprintf(stream, "%-8s  %-*s  %-24s  %10s  %-10s  %s\n", sessile_gate_verdict(gate), width, gate->name,
                gate->distance, sessile_gate_format_value(gate, gate->outcome.measured.value, value),
                sessile_gate_format_limit(gate, limit), sessile_gate_format_count(gate, count));
        print_indented(gate->outcome.message, stream);
        print_indented(gate->outcome.measured.notes, stream);
    }
}

/* Some servers show the attribute, and others the body. */
static void add_fault(SessileBuffer *xml, const char *element, const char *message) {
    sessile_buffer_format(xml, "      <%s message=\"", element);
    sessile_buffer_add_xml(xml, message);
    sessile_buffer_add(xml, "\">");
    sessile_buffer_add_xml(xml, message);
    sessile_buffer_format(xml, "</%s>\n", element);
}

static void add_output(SessileBuffer *xml, const SessileGate *gate) {
    char text[SESSILE_NAME_SIZE];
    sessile_buffer_format(xml, "      <system-out>%s %s, limit ", gate->distance,
                          sessile_gate_format_value(gate, gate->outcome.measured.value, text));
    sessile_buffer_add_xml(xml, sessile_gate_format_limit(gate, text));
    if (gate->outcome.measured.expected > 0) {
        sessile_buffer_format(xml, ", %s", sessile_gate_format_count(gate, text));
    }
    if (!isnan(gate->paper)) {
        sessile_buffer_format(xml, ", paper %s", sessile_gate_format_value(gate, gate->paper, text));
    }
    if (gate->outcome.measured.notes[0] != '\0') {
        sessile_buffer_add(xml, "\n");
        sessile_buffer_add_xml(xml, gate->outcome.measured.notes);
    }
    sessile_buffer_add(xml, "</system-out>\n");
}

static void open_case(SessileBuffer *xml, const char *group, const char *name) {
    sessile_buffer_add(xml, "    <testcase classname=\"");
    sessile_buffer_add_xml(xml, group);
    sessile_buffer_add(xml, "\" name=\"");
    sessile_buffer_add_xml(xml, name);
    sessile_buffer_add(xml, "\">\n");
}

static void open_suite(SessileBuffer *xml, size_t tests, size_t failures, size_t errors, size_t skipped) {
    sessile_buffer_format(
        xml,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
        "  <testsuite name=\"sessile\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"%zu\">\n",
        tests, failures, errors, skipped);
}

/* Frees the text. */
static bool save(SessileBuffer *text, const char *ending, const char *path, SessileError *error) {
    sessile_buffer_add(text, ending);
    const bool written = sessile_buffer_write(text, path, error);
    sessile_buffer_free(text);
    return written;
}

bool sessile_validation_write_junit(const SessileValidation *validation, const char *path,
                                    SessileError *error) {
    SessileBuffer xml = {0};
    open_suite(&xml, validation->count, sessile_validation_count(validation, "FAIL"), 0,
               sessile_validation_count(validation, "skipped"));
    for (const SessileGate *gate = validation->gates; gate < validation->gates + validation->count; gate++) {
        open_case(&xml, gate->group, gate->name);
        if (!gate->outcome.passed || gate->outcome.skipped) {
            add_fault(&xml, gate->outcome.skipped ? "skipped" : "failure", gate->outcome.message);
        }
        add_output(&xml, gate);
        sessile_buffer_add(&xml, "    </testcase>\n");
    }
    return save(&xml, "  </testsuite>\n</testsuites>\n", path, error);
}

bool sessile_validation_withdraw(const char *folder, const char *cause, SessileError *error) {
    char junit[SESSILE_PATH_SIZE], table[SESSILE_PATH_SIZE];
    if (!sessile_path_join(junit, folder, "junit.xml", error) ||
        !sessile_path_join(table, folder, "gates.csv", error)) {
        return false;
    }
    if (!sessile_is_file(junit)) {
        return true;
    }
    SessileBuffer xml = {0};
    open_suite(&xml, 1, 0, 1, 0);
    open_case(&xml, "sessile", "validate");
    add_fault(&xml, "error", cause);
    return save(&xml, "    </testcase>\n  </testsuite>\n</testsuites>\n", junit, error) &&
           (!sessile_is_file(table) || sessile_path_remove(table, error));
}

/* A number that is not known leaves its field empty. */
static void add_number(SessileBuffer *csv, double number) {
    if (!isnan(number)) {
        sessile_buffer_format(csv, "%.6g", number);
    }
    sessile_buffer_add(csv, ",");
}

/* One line for each gate, so the notes are joined. */
static void add_row(SessileBuffer *csv, const SessileGate *gate) {
    const SessileMeasurement *measured = &gate->outcome.measured;
    const char *const names[] = {gate->name, gate->group, sessile_tier_name(gate->tier), gate->distance};
    for (size_t k = 0; k < sizeof names / sizeof *names; k++) {
        sessile_buffer_add_csv(csv, names[k]);
        sessile_buffer_add(csv, ",");
    }
    add_number(csv, measured->value);
    add_number(csv, gate->bound != SESSILE_BOUND_NONE ? gate->limit : NAN);
    add_number(csv, gate->outcome.uncertainty);
    sessile_buffer_format(csv, "%s,%zu,%zu,", sessile_gate_verdict(gate), measured->compared,
                          measured->expected);
    add_number(csv, gate->reference_uncertainty);
    add_number(csv, gate->paper);
    char notes[sizeof measured->notes];
    memcpy(notes, measured->notes, sizeof notes);
    for (char *end = strchr(notes, '\n'); end != NULL; end = strchr(end, '\n')) {
        *end = end[1] != '\0' ? '|' : '\0';
    }
    sessile_buffer_add_csv(csv, notes);
    sessile_buffer_add(csv, "\n");
}

bool sessile_validation_write_csv(const SessileValidation *validation, const char *path,
                                  SessileError *error) {
    SessileBuffer csv = {0};
    sessile_buffer_add(&csv, "gate,group,tier,measure,value,limit,uncertainty,verdict,compared,expected,"
                             "reference_uncertainty,paper,notes\n");
    for (size_t k = 0; k < validation->count; k++) {
        add_row(&csv, &validation->gates[k]);
    }
    return save(&csv, "", path, error);
}
