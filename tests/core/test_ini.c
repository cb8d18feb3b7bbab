#include "core/buffer.h"
#include "core/ini.h"
#include "tests/support/check.h"

#include <string.h>

static SessileIni parse(const char *text) {
    SessileIni ini;
    SessileError error;
    assert_succeeds(sessile_ini_parse(&ini, "folder/a.ini", text, strlen(text), &error), error);
    return ini;
}

static void case_indentation_and_empty_sections_are_understood(void **state) {
    (void)state;
    SessileIni ini =
        parse("\n; What it is\r\n; More\n[Empty]\n [ Gate One ] ; why\nA=1\n\tb : 2\n\n  # c = 3\n");
    assert_string_equal(ini.summary, "What it is");
    assert_int_equal(ini.section_count, 2);
    assert_int_equal(sessile_ini_section(&ini, "empty")->count, 0);
    assert_string_equal(ini.sections[1].title, "Gate One");
    assert_int_equal(ini.count, 2);
    assert_string_equal(ini.entries[0].section, "gate one");
    assert_string_equal(ini.entries[0].key, "a");
    assert_string_equal(sessile_ini_find(&ini, "gate one", "b")->value, "2");
    assert_int_equal(ini.entries[1].line, 7);
    sessile_ini_free(&ini);
}

static void comments_and_quotes_leave_the_value(void **state) {
    (void)state;
    const char *const rows[][2] = {
        {"my run/a.csv  ; comment", "my run/a.csv"},
        {"1 # comment", "1"},
        {"run#2;b", "run#2;b"},
        {"\"a ; b #c\" ; comment", "a ; b #c"},
        {"\xE2\x80\x9Cword\xE2\x80\x9D", "word"},
        {"'a' 'b'", "'a' 'b'"},
        {"a=b:c", "a=b:c"},
        {"; comment", ""},
    };
    for (size_t k = 0; k < sizeof rows / sizeof *rows; k++) {
        char text[100];
        snprintf(text, sizeof text, "[s]\nkey = %s", rows[k][0]);
        SessileIni ini = parse(text);
        assert_string_equal(ini.entries[0].value, rows[k][1]);
        sessile_ini_free(&ini);
    }
}

static void long_lines_are_kept_whole(void **state) {
    (void)state;
    SessileBuffer text = {0};
    sessile_buffer_format(&text, "[s%0300d]\n;%0900d = 1\nkey%300s= x%03000d\nnext = 1\n", 0, 0, "", 0);
    SessileIni ini = parse(text.text);
    assert_int_equal(strlen(ini.sections[0].name), 301);
    assert_int_equal(ini.count, 2);
    assert_string_equal(ini.entries[0].key, "key");
    assert_int_equal(strlen(ini.entries[0].value), 3001);
    assert_int_equal(ini.entries[1].line, 4);
    sessile_ini_free(&ini);
    sessile_buffer_free(&text);
}

static void bad_syntax_is_refused_with_its_line(void **state) {
    (void)state;
    const char *const rows[][2] = {
        {"[s]\na = 1\nA = 2", "a.ini:3: a is given twice in [s], first on line 2"},
        {"[s]\n[t]\n[S]", "a.ini:3: [S] is given twice, first on line 1"},
        {"a = 1", "a.ini:1: 'a' comes before any [section]"},
        {"[s]\na 1", "a.ini:2: expected key = value"},
        {"[s]\na ; b = 1", "a.ini:2: expected key = value"},
        {"[s]\n= 1", "a.ini:2: expected key = value"},
        {"[s", "a.ini:1: expected [section]"},
        {"[s] a = 1", "a.ini:1: expected [section]"},
        {"[ ]", "a.ini:1: the section has no name"},
    };
    for (size_t k = 0; k < sizeof rows / sizeof *rows; k++) {
        SessileIni ini;
        SessileError error;
        assert_false(sessile_ini_parse(&ini, "a.ini", rows[k][0], strlen(rows[k][0]), &error));
        assert_contains(error.message, rows[k][1]);
        assert_int_equal(error.status, SESSILE_BAD_INPUT);
    }
}

static void entries_give_numbers_paths_and_suggestions(void **state) {
    (void)state;
    SessileIni ini = parse("[s]\nlimit = 2,5\nreslut = my run/a.csv");
    SessileError error;
    double value = 0.0;
    assert_succeeds(sessile_ini_number(&ini, &ini.entries[0], &value, &error), error);
    assert_near(value, 2.5, 0.0);
    assert_false(sessile_ini_number(&ini, &ini.entries[1], &value, &error));
    assert_contains(error.message, "a.ini:3: reslut: 'my run/a.csv' is not a number");
    char path[SESSILE_PATH_SIZE];
    assert_succeeds(sessile_ini_path(&ini, &ini.entries[1], path, &error), error);
    assert_string_equal(path, "folder/my run/a.csv");
    const char *const keys[] = {"limit", "result"};
    assert_succeeds(sessile_ini_known(&ini, &ini.entries[0], keys, 2, &error), error);
    assert_false(sessile_ini_known(&ini, &ini.entries[1], keys, 2, &error));
    assert_contains(error.message, "did you mean 'result'?");
    sessile_ini_free(&ini);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(case_indentation_and_empty_sections_are_understood),
        cmocka_unit_test(comments_and_quotes_leave_the_value),
        cmocka_unit_test(long_lines_are_kept_whole),
        cmocka_unit_test(bad_syntax_is_refused_with_its_line),
        cmocka_unit_test(entries_give_numbers_paths_and_suggestions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
