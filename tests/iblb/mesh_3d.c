#include "tests/iblb/mesh_3d.h"

#include <math.h>

#include "iblb/3d/remesh.h"
#include "tests/support/check.h"

Sessile3dMesh mesh_3d_spheroid(SessileMeshPart part, int32_t triangles, double across, double along) {
    enum {
        QUARTER_TURN = 500
    };
    SessilePoint points[2 * QUARTER_TURN + 1];
    for (int32_t k = 0; k <= 2 * QUARTER_TURN; k++) {
        const double latitude = M_PI_2 * (1.0 - (double)k / QUARTER_TURN);
        points[k] =
            (SessilePoint){k % (2 * QUARTER_TURN) == 0 ? 0.0 : across * cos(latitude), along * sin(latitude)};
    }
    const bool half = part == SESSILE_MESH_HALF;
    const SessileProfile meridian = {half ? QUARTER_TURN + 1 : 2 * QUARTER_TURN + 1, points};
    Sessile3dMesh mesh;
    SessileError error;
    assert_succeeds(sessile_mesh_create(&mesh, part, half ? 1 : 2, triangles, &error) &&
                        sessile_mesh_wrap(&mesh, &meridian, &error),
                    error);
    return mesh;
}
