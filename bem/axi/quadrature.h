/* The two layers' integrals along the meridian, for one node as the target. */
#ifndef SESSILE_BEM_AXI_QUADRATURE_H
#define SESSILE_BEM_AXI_QUADRATURE_H

#include "bem/axi/contour.h"
#include "bem/axi/ring.h"

enum {
    SESSILE_PANEL_POINTS = 4
};

/* Quadrature points within one element. */
typedef struct {
    size_t element;
    double r[SESSILE_PANEL_POINTS], z[SESSILE_PANEL_POINTS];
    double normal_r[SESSILE_PANEL_POINTS], normal_z[SESSILE_PANEL_POINTS]; /* times r ds */
    double load[SESSILE_PANEL_POINTS];
    double basis[SESSILE_PANEL_POINTS][4];
} SessileBemPanel;

/* What all targets share. */
typedef struct {
    const SessileContour *curve; /* borrowed */
    bool has_wall;
    SessileRingKernel *kernel;
    SessileBemSpline load;
    SessileBemPanel
        panels[SESSILE_BEM_MAX_NODES]; /* each whole element, for the targets that are far from it */
    SessilePoint middles[SESSILE_BEM_MAX_NODES];
} SessileQuadrature;

typedef struct {
    double single_layer[2];                               /* [j]: the integral of load n_i G_ij dS */
    double double_layer[2][2][SESSILE_BEM_MAX_NODES + 2]; /* [j][i][k]: that of B_k T_ijl n_l dS, for the
                                                             B-spline of weight k */
} SessileLayers;

/* `load` has a value for each node. */
void sessile_bem_quadrature_prepare(SessileQuadrature *quadrature, const SessileContour *curve,
                                    const double *load, bool has_wall);

void sessile_bem_quadrature_layers(const SessileQuadrature *quadrature, size_t node, bool with_double_layer,
                                   SessileLayers *layers);

#endif
