/* Tells the kinds of file apart by their content, and follows those that list others. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "compare/import/stages.h"
#include "compare/import/vtk/read.h"
#include "core/base/text.h"
#include "core/files.h"

bool sessile_import_text(SessilePictures *pictures, const char *name, char *text, SessileError *error) {
    SessileTable table;
    const SessileImport import = {name, &table, pictures->options, pictures->result, pictures};
    const bool added =
        sessile_table_parse(&table, text, error) && (table.rows == 0 || sessile_import_table(&import, error));
    sessile_table_free(&table);
    if (!added) {
        sessile_table_blame(error, name);
    }
    return added;
}

static bool is_vtk(const char *bytes) {
    return sessile_vtk_is_legacy(bytes) || sessile_vtk_is_xml(bytes);
}

/* The bytes of a VTK file, or the decoded text of any other; or NULL. The caller frees them. */
static char *load(const char *path, size_t *size, SessileError *error) {
    char *bytes = sessile_file_read(path, SESSILE_MAX_TABLE_BYTES, size, error);
    if (bytes == NULL || is_vtk(bytes)) {
        return bytes;
    }
    char *text = sessile_text_decode(bytes, *size, error);
    free(bytes);
    if (text == NULL) {
        sessile_error_prefix(error, "%s: ", path);
        return NULL;
    }
    *size = strlen(text);
    return text;
}

static bool parse_vtk(SessileVtkFile *file, const char *path, const char *bytes, size_t size,
                      SessileError *error) {
    bool parsed = false;
    if (sessile_vtk_is_legacy(bytes)) {
        parsed = sessile_vtk_parse_legacy(&file->mesh, bytes, size, error);
    } else {
        parsed = sessile_vtk_is_xml(bytes) ? sessile_vtk_parse_xml(file, bytes, size, error)
                                           : SESSILE_REFUSE(error, "this is no VTK file");
    }
    if (!parsed) {
        sessile_table_blame(error, path);
    }
    return parsed;
}

/* Adds a file that another one names to the mesh. A collection may name parallel files, and those pieces. */
static bool join_linked(SessileVtkMesh *mesh, const char *from, const SessileVtkLink *link,
                        SessileError *error) {
    char path[SESSILE_PATH_SIZE];
    size_t size = 0;
    char *bytes = sessile_path_beside(path, from, link->name, error) ? load(path, &size, error) : NULL;
    SessileVtkFile file = {.mesh = *mesh};
    bool fine = bytes != NULL && parse_vtk(&file, path, bytes, size, error);
    free(bytes);
    for (size_t i = 0; fine && i < file.link_count; i++) {
        fine = !isnan(link->time) && isnan(file.links[i].time)
                   ? join_linked(&file.mesh, path, &file.links[i], error)
                   : SESSILE_REFUSE(error, "%s: it lists other files, but %s needs data from it", path, from);
    }
    *mesh = file.mesh;
    file.mesh = (SessileVtkMesh){0};
    sessile_vtk_file_free(&file);
    return fine;
}

static int by_time(const void *first, const void *second) {
    const SessileVtkLink *a = first;
    const SessileVtkLink *b = second;
    return a->time != b->time ? (a->time > b->time) - (a->time < b->time) : strcmp(a->name, b->name);
}

/* The entries of a .pvd with one time are the parts of one mesh. */
static bool add_collection(SessilePictures *pictures, const char *path, SessileVtkFile *file,
                           SessileError *error) {
    SessileVtkLink *links = file->links;
    for (size_t i = 0; i < file->link_count; i++) {
        if (isnan(links[i].time)) {
            return SESSILE_REFUSE(error, "%s: '%s' has no timestep", path, links[i].name);
        }
    }
    qsort(links, file->link_count, sizeof *links, by_time);
    bool fine = true;
    for (size_t first = 0, end = 0; fine && first < file->link_count; first = end) {
        SessileVtkMesh mesh = {0};
        for (; fine && end < file->link_count && links[end].time == links[first].time; end++) {
            fine = join_linked(&mesh, path, &links[end], error);
        }
        mesh.has_time = true;
        mesh.time = links[first].time;
        char name[SESSILE_PATH_SIZE];
        fine = fine && sessile_path_beside(name, path, links[first].name, error) &&
               sessile_import_surface(pictures, name, &mesh, error);
        sessile_vtk_mesh_free(&mesh);
    }
    return fine;
}

static bool add_vtk(SessilePictures *pictures, const char *path, SessileVtkFile *file, SessileError *error) {
    if (pictures->options->columns != NULL || pictures->options->select != NULL) {
        return SESSILE_REFUSE(
            error, "%s: --columns and --select are for tables; a VTK file takes --axis and --field", path);
    }
    pictures->lone = file->link_count == 0 || isnan(file->links[0].time);
    if (!pictures->lone) {
        pictures->is_sequence = true;
        return add_collection(pictures, path, file, error);
    }
    for (size_t i = 0; i < file->link_count; i++) {
        if (!join_linked(&file->mesh, path, &file->links[i], error)) {
            return false;
        }
    }
    return sessile_import_surface(pictures, path, &file->mesh, error);
}

bool sessile_import_file(SessilePictures *pictures, const char *path, SessileError *error) {
    size_t size = 0;
    char *bytes = load(path, &size, error);
    if (bytes == NULL || !is_vtk(bytes)) {
        const bool added = bytes != NULL && sessile_import_text(pictures, path, bytes, error);
        free(bytes);
        return added;
    }
    SessileVtkFile file = {0};
    const bool parsed = parse_vtk(&file, path, bytes, size, error);
    free(bytes);
    const bool added = parsed && add_vtk(pictures, path, &file, error);
    sessile_vtk_file_free(&file);
    return added;
}
