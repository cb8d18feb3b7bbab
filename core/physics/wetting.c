#include "core/wetting.h"

#include <math.h>

double sessile_wetting_amplitude(const SessileWetting *wetting) {
    const double n = wetting->n;
    const double m = wetting->m;
    return (m - 1.0) * (n - 1.0) * (1.0 + cos(wetting->angle * M_PI / 180.0)) / ((n - m) * wetting->xi);
}

double sessile_wetting_slope(const SessileWetting *wetting, double z) {
    const double ratio = wetting->xi / z;
    return sessile_wetting_amplitude(wetting) *
           (wetting->m * pow(ratio, wetting->m) - wetting->n * pow(ratio, wetting->n)) / z;
}
