/* Any of VTK's data sets, as points, cells and scalar fields. */
#ifndef SESSILE_COMPARE_IMPORT_VTK_MESH_H
#define SESSILE_COMPARE_IMPORT_VTK_MESH_H

#include "compare/import/vtk/numbers.h"

/* VTK's numbers for the types of cell that the readers make. */
typedef enum {
    SESSILE_VTK_VERTICES = 2,
    SESSILE_VTK_LINES = 4,
    SESSILE_VTK_STRIP = 6,
    SESSILE_VTK_POLYGON = 7,
    SESSILE_VTK_PIXEL = 8,
    SESSILE_VTK_VOXEL = 11,
    SESSILE_VTK_POLYHEDRON = 42
} SessileVtkCellType;

typedef enum {
    SESSILE_VTK_ON_FILE, /* as the time is */
    SESSILE_VTK_ON_POINTS,
    SESSILE_VTK_ON_CELLS
} SessileVtkPlace;

typedef struct {
    char name[64];
    SessileVtkPlace place;
    bool is_integer;
    SessileNumbers numbers;
} SessileVtkField;

/* Start from {0}. It owns all its arrays. */
typedef struct {
    SessileNumbers points;  /* x, y and z of each */
    SessileNumbers corners; /* the points of each cell in turn */
    SessileNumbers ends;    /* for each cell, where its corners end */
    SessileNumbers types;
    size_t field_count;
    SessileVtkField *fields;
    bool has_time;
    double time;
} SessileVtkMesh;

/* Points in rows and layers, x first. Without `coordinates`, they are evenly spaced from the origin. */
typedef struct {
    double sizes[3], origin[3], spacing[3];
    SessileNumbers coordinates[3]; /* owned */
} SessileVtkGrid;

/* Takes over the field's numbers, after a failure too. One on the file is kept only if it is the time. */
bool sessile_vtk_mesh_add_field(SessileVtkMesh *mesh, SessileVtkField *field, SessileError *error);

/* Adds cells, and their type unless that is 0. `ends` count from the start of these corners. */
bool sessile_vtk_mesh_add_cells(SessileVtkMesh *mesh, const SessileNumbers *corners,
                                const SessileNumbers *ends, SessileVtkCellType type, SessileError *error);

/* Makes the cells of a grid, and its points if the mesh has none. Add the fields first. */
bool sessile_vtk_mesh_add_grid(SessileVtkMesh *mesh, const SessileVtkGrid *grid, SessileError *error);

/* Checks that a piece is consistent, and adds it to the mesh. The caller still frees the piece. */
bool sessile_vtk_mesh_join(SessileVtkMesh *mesh, SessileVtkMesh *piece, SessileError *error);

void sessile_vtk_mesh_free(SessileVtkMesh *mesh);

#endif
