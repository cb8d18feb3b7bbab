#include "bem/3d/layer_row.h"

void sessile_bem3d_layer_row_avx512(const SessileBem3dLayer *layer, size_t row, SessileBem3dField result[3]) {
    integrate_row(layer, row, result);
}
