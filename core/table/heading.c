#include "core/table/heading.h"

#include <stdio.h>
#include <string.h>

#include "core/base/text.h"

/* The aliases are in lower case, without spaces or punctuation, each between bars. */
static const struct {
    const char *name, *aliases;
} quantities[SESSILE_QUANTITY_COUNT] = {
    [SESSILE_QUANTITY_OTHER] = {"", ""},
    [SESSILE_QUANTITY_TIME] = {"t", "|t|time|times|tstar|simtime|simulationtime|physicaltime|"},
    [SESSILE_QUANTITY_STEP] = {"step", "|step|steps|timestep|timesteps|nstep|istep|it|iter|iteration|"},
    [SESSILE_QUANTITY_HEIGHT] = {"height", "|h|height|hstar|dropheight|dropletheight|"},
    [SESSILE_QUANTITY_TOP] = {"top", "|top|ztop|zmax|"},
    [SESSILE_QUANTITY_BOTTOM] = {"bottom", "|bottom|zbottom|zmin|"},
    [SESSILE_QUANTITY_MAX_RADIUS] = {"max_radius", "|maxradius|rmax|"},
    [SESSILE_QUANTITY_R] = {"r", "|r|radius|radial|"},
    [SESSILE_QUANTITY_Z] = {"z", "|z|axial|"},
    [SESSILE_QUANTITY_X] = {"x", "|x|"},
    [SESSILE_QUANTITY_Y] = {"y", "|y|"},
    [SESSILE_QUANTITY_DEFORMATION] = {"deformation",
                                      "|d|deformation|deformationparameter|taylordeformation|"},
    [SESSILE_QUANTITY_ANGLE] = {"angle", "|angle|"},
    [SESSILE_QUANTITY_VOLUME] = {"volume", "|volume|vol|"},
};

const char *sessile_quantity_name(SessileQuantity quantity) {
    return quantities[quantity].name;
}

static bool is_listed(const char *list, const char *text, size_t length) {
    char word[SESSILE_LABEL_SIZE + 3] = "|";
    size_t used = 1;
    for (size_t i = 0; i < length && used < SESSILE_LABEL_SIZE; i++) {
        if (strchr(" \t_-.*$\\{}()[]/\"'", text[i]) == NULL) {
            word[used++] = text[i];
        }
    }
    word[used] = '|';
    sessile_text_lower(word);
    return strstr(list, word) != NULL;
}

/* "(t)" is an argument, as in h(t). Both Unicode's mu and its micro sign are in use. */
bool sessile_unit_is_foreign(SessileTextCell cell) {
    return !is_listed("||1|r0|r₀|r|t|tmu|tμ|tµ|nd|nondim|dimensionless|nondimensional|", cell.text,
                      cell.length);
}

/* Skips "1:", "2." or "[3]", with which some codes number their columns. */
static const char *skip_numbering(const char *text) {
    const char *digits = text + strspn(text, "[($");
    const size_t count = strspn(digits, "0123456789");
    return count > 0 ? digits + count + strspn(digits + count, ":])") : text;
}

SessileHeading sessile_heading_parse(SessileTextCell cell) {
    SessileHeading heading = {0};
    memcpy(heading.text, cell.text,
           cell.length < sizeof heading.text ? cell.length : sizeof heading.text - 1);
    const char *name = skip_numbering(heading.text);
    size_t length = strcspn(name, "([/,");
    const char *in = strstr(name, " in ");
    const char *unit = in != NULL && in < name + length ? in + 4 : name + length + (name[length] == ',');
    length = in != NULL && in < name + length ? (size_t)(in - name) : length;
    for (int attempt = 0; attempt < 2; attempt++) {
        for (SessileQuantity quantity = 0; quantity < SESSILE_QUANTITY_COUNT; quantity++) {
            if (is_listed(quantities[quantity].aliases, name, length)) {
                heading.quantity = quantity;
                heading.foreign_unit = sessile_unit_is_foreign((SessileTextCell){unit, strlen(unit)});
                return heading;
            }
        }
        unit = strrchr(name, '_'); /* as in height_mm */
        if (unit == NULL || !is_listed("|s|ms|us|m|cm|mm|um|lu|lb|r0|", unit, strlen(unit))) {
            break;
        }
        length = (size_t)(unit - name);
    }
    return heading;
}
