/* What Figure 1 reads from a snapshot: values between cells, streamlines, the mesh, the film's pressure. */
#ifndef SESSILE_COMPARE_REPORT_PAPER_SLICE_SAMPLING_H
#define SESSILE_COMPARE_REPORT_PAPER_SLICE_SAMPLING_H

#include "compare/plot/plot.h"
#include "core/hdf5/snapshot_read.h"
#include "core/profile.h"

typedef struct {
    double pressure; /* (p - p0)/(sigma kappa0), with kappa0 = 2/R0 */
    double u, w;     /* along x and z, over the speed of sound */
    double speed;    /* |u|/c_s, with the part across the plane */
} SessileFlow;

/* Bilinear between the centres of the cells, and constant beyond them. */
SessileFlow sessile_flow_at(const SessileSlice *slice, double x, double z);

/* The point of the interface that is farthest from the axis. */
SessilePoint sessile_flow_rim(const SessileSlice *slice);

/* Evenly spread streamlines with arrowheads, as one curve. */
void sessile_plot_streamlines(SessilePlot *plot, const SessileSlice *slice, SessileRange x, SessileRange z);

/* The triangles around the rim that face the viewer, or a meridian's markers. Sets the panel's ranges so
 * that single triangles can be told apart. */
void sessile_plot_mesh(SessilePlot *plot, const SessileSlice *slice, SessilePlotPanel *panel);

#endif
