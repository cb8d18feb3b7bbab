/* The distance between two closed surfaces of flat triangles. With d the distance to the nearest point of the
 * other surface and S a surface's area,
 *     l2 = sqrt[(int_A d^2 dS + int_B d^2 dS) / (S_A + S_B)],    max = the largest d on either. */
#ifndef SESSILE_COMPARE_METRICS_SURFACE_DISTANCE_H
#define SESSILE_COMPARE_METRICS_SURFACE_DISTANCE_H

#include "compare/metrics/shape_distance.h"
#include "core/hdf5/snapshot_read.h"

/* Only the triangles of the two slices are used. Both distances are NaN if a node is not finite. Fails only
 * for lack of memory. */
bool sessile_surface_distance(const SessileSlice *a, const SessileSlice *b, SessileShapeDistance *distance,
                              SessileError *error);

/* The same for the stored surfaces with these indices in two result folders. */
bool sessile_stored_surface_distance(const char *folder_a, size_t index_a, const char *folder_b,
                                     size_t index_b, SessileShapeDistance *distance, SessileError *error);

#endif
