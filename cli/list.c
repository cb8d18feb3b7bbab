/* sessile list: the shipped cases, references, studies and gate files. */
#include "cli/commands.h"
#include "cli/options.h"
#include "cli/solvers.h"
#include "core/ini.h"
#include "core/shipped.h"

#include <string.h>

static const struct {
    const char *word, *heading;
} kinds[] = {
    [SESSILE_SHIPPED_CASE] = {"cases", "Cases, for 'sessile run'"},
    [SESSILE_SHIPPED_REFERENCE] = {"references", "References, for 'sessile compare'"},
    [SESSILE_SHIPPED_STUDY] = {"studies", "Studies, for 'sessile study'"},
    [SESSILE_SHIPPED_GATES] = {"gates", "Gate files, for 'sessile validate'"},
};

static bool print_contents(const char *reference, SessileError *error) {
    char series[SESSILE_PATH_SIZE];
    char profiles[SESSILE_PATH_SIZE];
    if (!sessile_path_join(series, reference, "series.csv", error) ||
        !sessile_path_join(profiles, reference, "profiles.csv", error)) {
        return false;
    }
    if (sessile_is_file(series)) {
        puts(sessile_is_file(profiles) ? "series and profiles" : "series");
    } else {
        puts(sessile_is_file(profiles) ? "profiles" : "one profile");
    }
    return true;
}

static bool print_description(SessileShipped kind, const char *name, SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    /* As if named in the data folder, so that no file in the working folder stands in for the shipped one. */
    if (!sessile_shipped_path(path, "", error) || !sessile_shipped_resolve(path, kind, name, path, error)) {
        return false;
    }
    if (kind == SESSILE_SHIPPED_REFERENCE) {
        return print_contents(path, error);
    }
    SessileIni ini;
    if (!sessile_ini_read(&ini, path, error)) {
        return false;
    }
    puts(ini.summary);
    sessile_ini_free(&ini);
    return true;
}

static bool print_kind(SessileShipped kind, bool names_only, SessileError *error) {
    SessileNames list;
    if (!sessile_shipped_list(&list, kind, error)) {
        return false;
    }
    if (!names_only) {
        printf("%s:\n", kinds[kind].heading);
    }
    bool printed = true;
    for (size_t k = 0; printed && k < list.count; k++) {
        printf(names_only ? "%s\n" : "  %-32s ", list.names[k]);
        printed = names_only || print_description(kind, list.names[k], error);
    }
    if (!names_only) {
        putchar('\n');
    }
    sessile_names_free(&list);
    return printed;
}

static bool print_solvers(bool names_only, SessileError *error) {
    SessileBuffer names = {0};
    const bool listed = sessile_solvers_add_names(&names, names_only ? "\n" : ", ", error);
    printf(names_only ? "%s" : "Solvers\n  %sor the path of a solver.ini\n\n", sessile_buffer_text(&names));
    sessile_buffer_free(&names);
    return listed;
}

bool sessile_command_list(int argc, char **argv, SessileError *error) {
    bool names_only = false;
    const SessileSyntax syntax = {
        .usage = "[cases|references|studies|gates|solvers] [--names]",
        .description = "Shows what comes with Sessile. Every command takes these names in place of a path.",
        .options =
            (const SessileOption[]){{"names", NULL, "print only the names, one a line", .flag = &names_only},
                                    {0}},
        .max_operands = 1,
    };
    SessileArguments operands;
    char folder[SESSILE_PATH_SIZE];
    if (!sessile_options_parse(&syntax, argc, argv, &operands, error) ||
        !sessile_shipped_path(folder, "", error)) {
        return false;
    }
    bool known = false;
    for (SessileShipped kind = SESSILE_SHIPPED_CASE; kind <= SESSILE_SHIPPED_GATES; kind++) {
        if (operands.count == 0 || strcmp(operands.items[0], kinds[kind].word) == 0) {
            known = true;
            if (!print_kind(kind, names_only, error)) {
                return false;
            }
        }
    }
    if (operands.count == 0 ? !names_only : strcmp(operands.items[0], "solvers") == 0) {
        known = true;
        if (!print_solvers(names_only, error)) {
            return false;
        }
    }
    if (!known) {
        return SESSILE_REFUSE(error,
                              "there are cases, references, studies, gates and solvers to list, but no '%s'",
                              operands.items[0]);
    }
    if (!names_only) {
        printf("The files are in %s\n", folder);
    }
    return true;
}
