/* Finds the points of a mesh at which a field has a given value. */
#ifndef SESSILE_COMPARE_IMPORT_VTK_CONTOUR_H
#define SESSILE_COMPARE_IMPORT_VTK_CONTOUR_H

#include "compare/import/vtk/mesh.h"

/* The largest dimension of any cell: 0 to 3. */
int sessile_vtk_mesh_dimension(const SessileVtkMesh *mesh);

/* Adds x, y and z of each crossing to `points`, in no order. The field is interpolated linearly: along the
 * cells' edges if it is on the points, and between the centres of neighbours if it is on the cells. */
bool sessile_vtk_contour(SessileNumbers *points, const SessileVtkMesh *mesh, const SessileVtkField *field,
                         double level, SessileError *error);

#endif
