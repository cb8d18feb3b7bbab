#include "core/case/profile_file.h"

#include "core/physics/outline.h"
#include "core/table/table.h"

static bool last_meridian(SessileTable *table, SessileProfile *profile, SessileError *error) {
    if (!table->has_header && table->width == 2) {
        table->columns[0].heading.kind = SESSILE_COLUMN_R;
        table->columns[1].heading.kind = SESSILE_COLUMN_Z;
    }
    const SessileTableColumn *t = NULL;
    const SessileTableColumn *r = NULL;
    const SessileTableColumn *z = NULL;
    if (!sessile_table_column(table, SESSILE_COLUMN_TIME, &t, error) ||
        !sessile_table_column(table, SESSILE_COLUMN_R, &r, error) ||
        !sessile_table_column(table, SESSILE_COLUMN_Z, &z, error)) {
        return false;
    }
    if (r == NULL || z == NULL || table->rows == 0) {
        return SESSILE_REFUSE(error, "a profile needs rows of numbers in two columns, named r and z");
    }
    size_t first = table->rows - 1;
    while (first > 0 && (t == NULL || t->values[first - 1] == t->values[first])) {
        first--;
    }
    SessileProfile outline;
    if (!sessile_profile_create(&outline, table->rows - first, error)) {
        return false;
    }
    for (size_t i = 0; i < outline.count; i++) {
        outline.points[i] = (SessilePoint){r->values[first + i], z->values[first + i]};
    }
    SessileOutlineForm form;
    const bool made = sessile_meridian_from_outline(profile, &outline, false, &form, error);
    sessile_profile_free(&outline);
    return made;
}

bool sessile_profile_read(const char *path, SessileProfile *profile, SessileError *error) {
    *profile = (SessileProfile){0};
    SessileTable table;
    bool read = sessile_table_read(&table, path, error);
    if (read && !last_meridian(&table, profile, error)) {
        sessile_table_blame(error, path);
        read = false;
    }
    sessile_table_free(&table);
    return read;
}
