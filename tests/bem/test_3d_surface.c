/* Harmonics, and the geometry of an ellipsoid, against closed forms. */
#include <gsl/gsl_sf_legendre.h>

#include "bem/3d/measure.h"
#include "bem/3d/mesh.h"
#include "tests/bem/ellipsoid.h"

static const Ellipsoid leaning = {{1.5, 0.8, 0.6}, {0.3, -0.2, 2.0}, 0.5};
static const SessileBem3dSize size = {15, 24};

static SessileBem3dSurface surface;
static double shape[3 * SESSILE_BEM3D_MAX_TERMS];

static void legendre_functions_are_those_of_gsl(void **state) {
    (void)state;
    static SessileBem3dHarmonics harmonics;
    const SessileBem3dSize largest = {SESSILE_BEM3D_MAX_DEGREE, SESSILE_BEM3D_MAX_WAVES};
    sessile_bem3d_harmonics_prepare(&harmonics, largest);
    sessile_bem3d_legendre(&harmonics, 0.7, shape);
    for (int l = 0; l <= SESSILE_BEM3D_MAX_DEGREE; l++) {
        for (int m = 0; 2 * m < SESSILE_BEM3D_MAX_WAVES; m++) {
            const double scale = sqrt(m == 0 ? 4.0 * M_PI : 8.0 * M_PI) * (m % 2 == 0 ? 1.0 : -1.0);
            const double expected = m <= l ? scale * gsl_sf_legendre_sphPlm(l, m, cos(0.7)) : 0.0;
            assert_near(shape[l * SESSILE_BEM3D_MAX_WAVES + 2 * m], expected, 1e-11);
        }
    }
}

static void a_wave_beyond_the_order_is_measured(void **state) {
    (void)state;
    static SessileBem3dField field;
    fit_ellipsoid(&leaning, size, &surface, shape);
    for (size_t p = 0; p < surface.grid.points; p++) {
        const double phi = 2.0 * M_PI * (double)p / (double)surface.grid.columns;
        field.at[p] = 3.0 + sin(11.0 * phi) + 0.2 * cos(12.0 * phi);
    }
    assert_near(sessile_bem3d_beyond_order(&surface.grid, &field), 0.2 * M_SQRT1_2, 1e-10);
}

/* The total curvature is (a^2 + b^2 + c^2 - r^2) d^3 / (a b c)^2, with d the distance of the tangent plane.
 */
static void an_ellipsoid_has_its_curvature(void **state) {
    (void)state;
    const double *axes = leaning.axes;
    fit_ellipsoid(&leaning, size, &surface, shape);
    for (size_t p = 0; p < surface.grid.points; p++) {
        double distance = 0.0, squares = 0.0;
        for (size_t c = 0; c < 3; c++) {
            const double arm = surface.place[c].at[p] - leaning.centre[c];
            distance += arm * surface.normal[c].at[p];
            squares += axes[c] * axes[c] - arm * arm;
        }
        assert_near(surface.curvature.at[p],
                    squares * pow(distance, 3.0) / pow(axes[0] * axes[1] * axes[2], 2.0), 1e-7);
    }
}

static void an_ellipsoid_has_its_moments_and_extents(void **state) {
    (void)state;
    const double *axes = leaning.axes, cosine = cos(leaning.lean), sine = sin(leaning.lean);
    const double reach[3] = {hypot(axes[0] * cosine, axes[2] * sine), axes[1],
                             hypot(axes[0] * sine, axes[2] * cosine)};
    fit_ellipsoid(&leaning, size, &surface, shape);
    const SessileBem3dMeasures measures = sessile_bem3d_measure(&surface, shape);
    assert_near(measures.volume, 4.0 * M_PI / 3.0 * axes[0] * axes[1] * axes[2], 1e-10);
    assert_near(measures.deformation, (axes[0] - axes[2]) / (axes[0] + axes[2]), 1e-10);
    assert_near(measures.angle, leaning.lean * 180.0 / M_PI, 1e-8);
    for (size_t c = 0; c < 3; c++) {
        assert_near(measures.centroid[c], leaning.centre[c], 1e-10);
        assert_near(measures.least[c], leaning.centre[c] - reach[c], 1e-8);
        assert_near(measures.greatest[c], leaning.centre[c] + reach[c], 1e-8);
    }
}

/* Only a closed mesh has a volume that does not depend on the origin, and only an outward one a positive. */
static void the_mesh_is_closed_and_faces_outwards(void **state) {
    (void)state;
    static SessileBem3dMesh mesh;
    SessileSnapshot snapshot;
    fit_ellipsoid(&leaning, size, &surface, shape);
    sessile_bem3d_mesh(&surface.grid.harmonics, shape, 0.0, &mesh, &snapshot);
    assert_int_equal(snapshot.element_count, 2 * snapshot.node_count - 4);
    double volume = 0.0, area[3] = {0.0};
    for (size_t t = 0; t < snapshot.element_count; t++) {
        const int32_t *corners = snapshot.elements + 3 * t;
        const double *a = snapshot.nodes + 3 * corners[0], *b = snapshot.nodes + 3 * corners[1],
                     *c = snapshot.nodes + 3 * corners[2];
        for (size_t i = 0; i < 3; i++) {
            const size_t j = (i + 1) % 3, k = (i + 2) % 3;
            const double cross = (b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]);
            area[i] += cross;
            volume += a[i] * cross / 6.0;
        }
    }
    assert_near(fabs(area[0]) + fabs(area[1]) + fabs(area[2]), 0.0, 1e-11);
    assert_between(volume / sessile_bem3d_measure(&surface, shape).volume, 1.0 - 5e-4, 1.0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(legendre_functions_are_those_of_gsl),
        cmocka_unit_test(a_wave_beyond_the_order_is_measured),
        cmocka_unit_test(an_ellipsoid_has_its_curvature),
        cmocka_unit_test(an_ellipsoid_has_its_moments_and_extents),
        cmocka_unit_test(the_mesh_is_closed_and_faces_outwards),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
