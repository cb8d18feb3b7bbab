#include "bem/3d/layer.h"

#include "bem/3d/layer_row.h"

void sessile_bem3d_layer(const SessileBem3dLayer *layer, SessileSimd simd, SessileBem3dField result[3]) {
    static SessileBem3dLayerRow *const builds[] = {[SESSILE_SIMD_PLAIN] = integrate_row,
                                                   [SESSILE_SIMD_AVX2] = sessile_bem3d_layer_row_avx2,
                                                   [SESSILE_SIMD_AVX512] = sessile_bem3d_layer_row_avx512};
#pragma omp parallel for schedule(dynamic)
    for (size_t row = 0; row < layer->quadrature->targets.rows; row++) {
        builds[simd](layer, row, result);
    }
}
