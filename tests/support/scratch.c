#include "tests/support/scratch.h"

#include "core/files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    char folder[SESSILE_PATH_SIZE];
    char before[SESSILE_PATH_SIZE];
} Scratch;

int scratch_enter(void **state) {
    SessileError error;
    Scratch *scratch = sessile_allocate(1, sizeof *scratch, &error);
    assert_succeeds(scratch != NULL, error);
    *state = scratch;
    const char *base = getenv("TMPDIR");
    assert_succeeds(
        sessile_path_join(scratch->folder, base != NULL ? base : "/tmp", "sessile-test-XXXXXX", &error) &&
            sessile_path_absolute(scratch->folder, scratch->folder, &error),
        error);
    assert_non_null(getcwd(scratch->before, sizeof scratch->before));
    assert_non_null(mkdtemp(scratch->folder));
    return chdir(scratch->folder);
}

int scratch_leave(void **state) {
    Scratch *scratch = *state;
    SessileError error;
    const bool left = chdir(scratch->before) == 0 && sessile_path_remove(scratch->folder, &error);
    free(scratch);
    return left ? 0 : -1;
}

/* A new file, and no sync: property tests write thousands, and would mostly wait for the disk. */
void scratch_write_bytes(const char *path, const void *bytes, size_t size) {
    SessileError error;
    char folder[SESSILE_PATH_SIZE];
    assert_succeeds(sessile_path_beside(folder, path, ".", &error) && sessile_folder_make(folder, &error),
                    error);
    unlink(path);
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}

void scratch_write(const char *path, const char *text) {
    scratch_write_bytes(path, text, strlen(text));
}

char *scratch_read(const char *path) {
    SessileError error;
    char *text = sessile_file_read(path, SIZE_MAX, NULL, &error);
    assert_succeeds(text != NULL, error);
    return text;
}

void check_file_has(const char *path, const char *part, const char *file, int line) {
    char *text = scratch_read(path);
    check_contains(text, part, file, line);
    free(text);
}

void check_file_text(const char *path, const char *expected, const char *file, int line) {
    char *text = scratch_read(path);
    if (strcmp(text, expected) != 0) {
        check_fail(file, line, "%s holds \"%s\", not \"%s\"", path, text, expected);
    }
    free(text);
}
