<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="sessile score" tests="336" failures="19" errors="0" skipped="246">
    <testcase classname="basilisk" name="slip_spread60">
      <system-out>converges: in contact_radius_error, within 0.35%
basilisk July 2025, from stored runs
    height_error          order 1.4   1.4% at 6.4, 0.52% at 12.8, 0.20% at 25.6
                          converges: within 0.17%
    contact_radius_error  order 0.9   0.012 R0 at 6.4, 0.0054 R0 at 12.8, 0.0035 R0 at 25.6
                          converges: within 0.35%
    shape_l2              order 1.5   0.0094 R0 at 6.4, 0.0033 R0 at 12.8, 0.0012 R0 at 25.6
                          converges: within 0.13%
</system-out>
    </testcase>
    <testcase classname="gerris" name="slip_spread60" time="33.212">
      <system-out>converges: in contact_radius_error, within 0.32%
gerris 20131206, as our adapter sets it up
    height_error          order 1.3   1.4% at 6.4, 0.54% at 12.8, 0.24% at 25.6
                          converges: within 0.17%
    contact_radius_error  order 0.9   0.011 R0 at 6.4, 0.0076 R0 at 12.8, 0.0033 R0 at 25.6
                          converges: within 0.32%
    shape_l2              order 1.2   0.0084 R0 at 6.4, 0.0034 R0 at 12.8, 0.0015 R0 at 25.6
                          converges: within 0.11%

gerris: facets/*.dat: the times, 0 to 30, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread60" time="120.993">
      <failure message="cannot be told yet: in contact_radius_error, 0.61 to 2.1% away">cannot be told yet: in contact_radius_error, 0.61 to 2.1% away
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 301 axisymmetric shapes</failure>
      <system-out>cannot be told yet: in contact_radius_error, 0.61 to 2.1% away
openfoam v2412, as our adapter sets it up
    height_error          order 0.9   2.3% at 6.4, 1.2% at 12.8, 1.1% at 25.6
                          cannot be told yet: 0.99 to 1.3% away
    contact_radius_error  order 0.7   0.060 R0 at 6.4, 0.032 R0 at 12.8, 0.022 R0 at 25.6
                          cannot be told yet: 0.61 to 2.1% away
    shape_l2              order 0.7   0.016 R0 at 6.4, 0.0096 R0 at 12.8, 0.0094 R0 at 25.6
                          converges: within 0.99%
To tell, run: sessile score --solver openfoam --benchmark slip_spread60 --resolutions 6.4,12.8,25.6,51.2 --out score
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 301 axisymmetric shapes</system-out>
    </testcase>
    <testcase classname="fem" name="slip_spread60" time="2.258">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 1.1   0.0048% at 0.001, 0.00038% at 0.0001, 0.00039% at 1e-05
                          converges: within 0.011%
    contact_radius_error  order 1.5   0.00010 R0 at 0.001, 3.4e-06 R0 at 0.0001, 4.9e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 0.9   5.9e-05 R0 at 0.001, 7.2e-06 R0 at 0.0001, 1.1e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread60">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_spread60">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_spread60">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread60">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="slip_spread60_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="slip_spread60_planar" time="89.470">
      <system-out>converges: in contact_radius_error, within 0.23%
gerris 20131206, as our adapter sets it up
    height_error          order 1.3   0.77% at 8, 0.29% at 16, 0.13% at 32
                          converges: within 0.11%
    contact_radius_error  order 1.1   0.012 R0 at 8, 0.0057 R0 at 16, 0.0026 R0 at 32
                          converges: within 0.23%
    shape_l2              order 1.2   0.0061 R0 at 8, 0.0025 R0 at 16, 0.0012 R0 at 32
                          converges: within 0.086%

gerris: facets/*.dat: the times, 0 to 30, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread60_planar">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar">cannot run: openfoam cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="fem" name="slip_spread60_planar" time="2.231">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 1.0   0.0024% at 0.001, 0.00024% at 0.0001, 0.00023% at 1e-05
                          converges: within 0.011%
    contact_radius_error  order 1.4   0.00010 R0 at 0.001, 4.5e-06 R0 at 0.0001, 6.3e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 0.9   6.0e-05 R0 at 0.001, 7.0e-06 R0 at 0.0001, 1.0e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread60_planar">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_spread60_planar">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_spread60_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread60_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="slip_retract120">
      <system-out>converges: in contact_radius_error, within 0.5%
basilisk July 2025, from stored runs
    height_error          order 1.5   1.3% at 6.4, 0.43% at 12.8, 0.32% at 25.6
                          converges: within 0.35%
    contact_radius_error  order 1.4   0.042 R0 at 6.4, 0.016 R0 at 12.8, 0.0058 R0 at 25.6
                          converges: within 0.5%
    shape_l2              order 1.5   0.011 R0 at 6.4, 0.0038 R0 at 12.8, 0.0030 R0 at 25.6
                          converges: within 0.32%
</system-out>
    </testcase>
    <testcase classname="gerris" name="slip_retract120" time="46.842">
      <failure message="cannot be told yet: in height_error, 0 to 1.5% away">cannot be told yet: in height_error, 0 to 1.5% away
gerris: facets/*.dat: the times, 0 to 30, are taken from the names
gerris_slip_retract120_r12.8_03629baa99: facets/*.dat: left out facets that lie apart from the drop
gerris_slip_retract120_r25.6_c1f598267a: facets/*.dat: left out facets that lie apart from the drop</failure>
      <system-out>cannot be told yet: in height_error, 0 to 1.5% away
gerris 20131206, as our adapter sets it up
    height_error          order 0.9   3.2% at 6.4, 2.0% at 12.8, 0.87% at 25.6
                          cannot be told yet: 0 to 1.5% away
    contact_radius_error  order 0.9   0.036 R0 at 6.4, 0.018 R0 at 12.8, 0.0098 R0 at 25.6
                          cannot be told yet: 0 to 1.1% away
    shape_l2              order 0.9   0.027 R0 at 6.4, 0.017 R0 at 12.8, 0.0080 R0 at 25.6
                          converges: within 0.99%
To tell, run: sessile score --solver gerris --benchmark slip_retract120 --resolutions 6.4,12.8,25.6,51.2 --out score
gerris: facets/*.dat: the times, 0 to 30, are taken from the names
gerris_slip_retract120_r12.8_03629baa99: facets/*.dat: left out facets that lie apart from the drop
gerris_slip_retract120_r25.6_c1f598267a: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_retract120" time="154.955">
      <failure message="cannot be told yet: in contact_radius_error, 0.26 to 1.8% away">cannot be told yet: in contact_radius_error, 0.26 to 1.8% away
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam_slip_retract120_r6.4_1eb4440e6e: postProcessing/shape/*/interface.vtk: the first shape lies 0.015 R0 from the case&#39;s start
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 301 axisymmetric shapes</failure>
      <system-out>cannot be told yet: in contact_radius_error, 0.26 to 1.8% away
openfoam v2412, as our adapter sets it up
    height_error          order 0.4   2.1% at 6.4, 1.4% at 12.8, 1.2% at 25.6
                          cannot be told yet: 0.54 to 1.3% away
    contact_radius_error  order 1.1   0.066 R0 at 6.4, 0.032 R0 at 12.8, 0.014 R0 at 25.6
                          cannot be told yet: 0.26 to 1.8% away
    shape_l2              order 0.8   0.029 R0 at 6.4, 0.015 R0 at 12.8, 0.0099 R0 at 25.6
                          converges: within 0.91%
To tell, run: sessile score --solver openfoam --benchmark slip_retract120 --resolutions 6.4,12.8,25.6,51.2 --out score
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam_slip_retract120_r6.4_1eb4440e6e: postProcessing/shape/*/interface.vtk: the first shape lies 0.015 R0 from the case&#39;s start
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 301 axisymmetric shapes</system-out>
    </testcase>
    <testcase classname="fem" name="slip_retract120" time="3.025">
      <system-out>converges: in contact_radius_error, within 0.023%
fem
    height_error          order 0.6   0.020% at 0.001, 0.0050% at 0.0001, 0.0080% at 1e-05
                          converges: within 0.019%
    contact_radius_error  order 0.6   0.00026 R0 at 0.001, 6.6e-05 R0 at 0.0001, 0.00011 R0 at 1e-05
                          converges: within 0.023%
    shape_l2              order 0.7   0.00021 R0 at 0.001, 4.5e-05 R0 at 0.0001, 7.9e-05 R0 at 1e-05
                          converges: within 0.019%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_retract120">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_retract120">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_retract120">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_retract120">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="slip_puddle">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="slip_puddle" time="42.998">
      <system-out>converges: in height_error, within 0.6%
gerris 20131206, as our adapter sets it up
    height_error          order 1.1   3.6% at 6.4, 1.6% at 12.8, 0.79% at 25.6
                          converges: within 0.6%
    contact_radius_error  order 1.3   0.050 R0 at 6.4, 0.020 R0 at 12.8, 0.0081 R0 at 25.6
                          converges: within 0.57%
    shape_l2              order 1.1   0.018 R0 at 6.4, 0.0077 R0 at 12.8, 0.0038 R0 at 25.6
                          converges: within 0.32%

gerris_slip_puddle_r6.4_d28eb36e37: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 30, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_puddle" time="156.280">
      <failure message="cannot be told yet: in height_error, 0 to 1.9% away">cannot be told yet: in height_error, 0 to 1.9% away
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 301 axisymmetric shapes</failure>
      <system-out>cannot be told yet: in height_error, 0 to 1.9% away
openfoam v2412, as our adapter sets it up
    height_error          order 1.3   7.7% at 6.4, 3.3% at 12.8, 1.3% at 25.6
                          cannot be told yet: 0 to 1.9% away
    contact_radius_error  order 0.8   0.028 R0 at 6.4, 0.016 R0 at 12.8, 0.0092 R0 at 25.6
                          cannot be told yet: 0.38 to 1.4% away
    shape_l2              order 1.4   0.040 R0 at 6.4, 0.014 R0 at 12.8, 0.0056 R0 at 25.6
                          converges: within 0.79%
To tell, run: sessile score --solver openfoam --benchmark slip_puddle --resolutions 6.4,12.8,25.6,51.2 --out score
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 301 axisymmetric shapes</system-out>
    </testcase>
    <testcase classname="fem" name="slip_puddle" time="2.365">
      <system-out>converges: in height_error, within 0.03%
fem
    height_error          order 0.5   0.024% at 0.001, 0.0070% at 0.0001, 0.0090% at 1e-05
                          converges: within 0.03%
    contact_radius_error  order 0.5   0.00036 R0 at 0.001, 0.00010 R0 at 0.0001, 0.00014 R0 at 1e-05
                          converges: within 0.026%
    shape_l2              order 0.6   0.00012 R0 at 0.001, 3.3e-05 R0 at 0.0001, 4.4e-05 R0 at 1e-05
                          converges: within 0.015%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_puddle">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_puddle">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_puddle">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_puddle">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="slip_in_air">
      <system-out>converges: in height_error, within 0.97%
basilisk July 2025, from stored runs
    height_error          order 1.3   7.2% at 6.4, 4.2% at 9.6, 2.9% at 12.8, 1.2% at 25.6
                          converges: within 0.97%
    contact_radius_error  order 1.3   0.048 R0 at 6.4, 0.026 R0 at 9.6, 0.019 R0 at 12.8, 0.0074 R0 at 25.6
                          converges: within 0.62%
    shape_l2              order 1.2   0.026 R0 at 6.4, 0.015 R0 at 9.6, 0.011 R0 at 12.8, 0.0048 R0 at 25.6
                          converges: within 0.38%
</system-out>
    </testcase>
    <testcase classname="gerris" name="slip_in_air" time="59.008">
      <failure message="cannot be told yet: in height_error, 0 to 3.2% away">cannot be told yet: in height_error, 0 to 3.2% away
gerris_slip_in_air_r6.4_534227b8e1: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 100, are taken from the names
gerris_slip_in_air_r6.4_534227b8e1: facets/*.dat: the first shape lies 0.01 R0 from the case&#39;s start
gerris_slip_in_air_r25.6_9213d16402: facets/*.dat: left out facets that lie apart from the drop</failure>
      <system-out>cannot be told yet: in height_error, 0 to 3.2% away
gerris 20131206, as our adapter sets it up
    height_error          order 1.0   13% at 6.4, 8.7% at 9.6, 6.4% at 12.8, 3.2% at 25.6
                          cannot be told yet: 0 to 3.2% away
    contact_radius_error  order 1.0   0.098 R0 at 6.4, 0.067 R0 at 9.6, 0.051 R0 at 12.8, 0.025 R0 at 25.6
                          cannot be told yet: 0 to 2.1% away
    shape_l2              order 0.9   0.056 R0 at 6.4, 0.038 R0 at 9.6, 0.029 R0 at 12.8, 0.015 R0 at 25.6
                          cannot be told yet: 0 to 1.1% away
To tell, run: sessile score --solver gerris --benchmark slip_in_air --resolutions 6.4,9.6,12.8,25.6,51.2 --out score
gerris_slip_in_air_r6.4_534227b8e1: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 100, are taken from the names
gerris_slip_in_air_r6.4_534227b8e1: facets/*.dat: the first shape lies 0.01 R0 from the case&#39;s start
gerris_slip_in_air_r25.6_9213d16402: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_in_air" time="190.685">
      <failure message="tends to another answer: in contact_radius_error, 1.3 to 2.3% away">tends to another answer: in contact_radius_error, 1.3 to 2.3% away
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam_slip_in_air_r6.4_534227b8e1: postProcessing/shape/*/interface.vtk: the first shape lies 0.013 R0 from the case&#39;s start
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 501 axisymmetric shapes</failure>
      <system-out>tends to another answer: in contact_radius_error, 1.3 to 2.3% away
openfoam v2412, as our adapter sets it up
    height_error          order 0.5   12% at 6.4, 8.9% at 9.6, 7.7% at 12.8, 5.8% at 25.6
                          cannot be told yet: 0 to 15% away
    contact_radius_error  order 1.4   0.078 R0 at 6.4, 0.039 R0 at 9.6, 0.030 R0 at 12.8, 0.024 R0 at 25.6
                          tends to another answer: 1.3 to 2.3% away
    shape_l2              order 0.7   0.043 R0 at 6.4, 0.033 R0 at 9.6, 0.024 R0 at 12.8, 0.017 R0 at 25.6
                          cannot be told yet: 0.032 to 1.9% away

openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam_slip_in_air_r6.4_534227b8e1: postProcessing/shape/*/interface.vtk: the first shape lies 0.013 R0 from the case&#39;s start
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 501 axisymmetric shapes</system-out>
    </testcase>
    <testcase classname="fem" name="slip_in_air" time="5.122">
      <system-out>converges: in height_error, within 0.025%
fem
    height_error          order 0.3   0.0088% at 0.001, 0.0047% at 0.0001, 0.0044% at 1e-05
                          converges: within 0.025%
    contact_radius_error  order 0.4   2.2e-05 R0 at 0.001, 9.1e-06 R0 at 0.0001, 8.6e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 0.6   6.5e-05 R0 at 0.001, 1.5e-05 R0 at 0.0001, 1.4e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_in_air">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_in_air">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_in_air">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_in_air">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="friction_spread60">
      <skipped message="cannot run: basilisk cannot run a contact line with friction (wall.friction)">cannot run: basilisk cannot run a contact line with friction (wall.friction)</skipped>
    </testcase>
    <testcase classname="gerris" name="friction_spread60" time="34.580">
      <system-out>converges: in contact_radius_error, within 0.21%
gerris 20131206, as our adapter sets it up
    height_error          order 1.4   1.3% at 6.4, 0.44% at 12.8, 0.19% at 25.6
                          converges: within 0.14%
    contact_radius_error  order 1.2   0.0078 R0 at 6.4, 0.0035 R0 at 12.8, 0.0016 R0 at 25.6
                          converges: within 0.21%
    shape_l2              order 1.4   0.0077 R0 at 6.4, 0.0028 R0 at 12.8, 0.0012 R0 at 25.6
                          converges: within 0.089%

gerris: facets/*.dat: the times, 0 to 30, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="friction_spread60">
      <skipped message="cannot run: openfoam cannot run a contact line with friction (wall.friction)">cannot run: openfoam cannot run a contact line with friction (wall.friction)</skipped>
    </testcase>
    <testcase classname="fem" name="friction_spread60" time="2.219">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 1.2   0.0044% at 0.001, 0.00031% at 0.0001, 0.00033% at 1e-05
                          converges: within 0.011%
    contact_radius_error  order 1.3   5.3e-05 R0 at 0.001, 2.6e-06 R0 at 0.0001, 4.1e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 0.9   5.9e-05 R0 at 0.001, 7.1e-06 R0 at 0.0001, 1.1e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="friction_spread60">
      <skipped message="cannot run: iblb-axi cannot run a contact line with friction (wall.friction)">cannot run: iblb-axi cannot run a contact line with friction (wall.friction)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="friction_spread60">
      <skipped message="cannot run: iblb-3d cannot run a contact line with friction (wall.friction)">cannot run: iblb-3d cannot run a contact line with friction (wall.friction)</skipped>
    </testcase>
    <testcase classname="bem" name="friction_spread60">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="friction_spread60">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="kistler_spread40">
      <skipped message="cannot run: basilisk cannot run a dynamic contact angle (wall.law)">cannot run: basilisk cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="gerris" name="kistler_spread40">
      <skipped message="cannot run: gerris cannot run a dynamic contact angle (wall.law)">cannot run: gerris cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="openfoam" name="kistler_spread40">
      <skipped message="cannot run: openfoam cannot run a dynamic contact angle (wall.law)">cannot run: openfoam cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="fem" name="kistler_spread40" time="2.351">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 0.8   0.0032% at 0.001, 0.00054% at 0.0001, 0.00053% at 1e-05
                          converges: within 0.011%
    contact_radius_error  order 0.7   3.0e-05 R0 at 0.001, 6.4e-06 R0 at 0.0001, 8.3e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 0.9   6.2e-05 R0 at 0.001, 8.3e-06 R0 at 0.0001, 1.1e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="kistler_spread40">
      <skipped message="cannot run: iblb-axi cannot run a dynamic contact angle (wall.law)">cannot run: iblb-axi cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="kistler_spread40">
      <skipped message="cannot run: iblb-3d cannot run a dynamic contact angle (wall.law)">cannot run: iblb-3d cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="bem" name="kistler_spread40">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="kistler_spread40">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="kistler_retract120">
      <skipped message="cannot run: basilisk cannot run a dynamic contact angle (wall.law)">cannot run: basilisk cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="gerris" name="kistler_retract120">
      <skipped message="cannot run: gerris cannot run a dynamic contact angle (wall.law)">cannot run: gerris cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="openfoam" name="kistler_retract120">
      <skipped message="cannot run: openfoam cannot run a dynamic contact angle (wall.law)">cannot run: openfoam cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="fem" name="kistler_retract120" time="2.015">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 1.0   0.0033% at 0.001, 0.00030% at 0.0001, 0.00035% at 1e-05
                          converges: within 0.011%
    contact_radius_error  order 1.2   4.8e-05 R0 at 0.001, 3.2e-06 R0 at 0.0001, 5.9e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 1.0   7.7e-05 R0 at 0.001, 7.3e-06 R0 at 0.0001, 1.1e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="kistler_retract120">
      <skipped message="cannot run: iblb-axi cannot run a dynamic contact angle (wall.law)">cannot run: iblb-axi cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="kistler_retract120">
      <skipped message="cannot run: iblb-3d cannot run a dynamic contact angle (wall.law)">cannot run: iblb-3d cannot run a dynamic contact angle (wall.law)</skipped>
    </testcase>
    <testcase classname="bem" name="kistler_retract120">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="kistler_retract120">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="hysteresis_in_air">
      <skipped message="cannot run: basilisk cannot run hysteresis (wall.advancing, wall.receding)">cannot run: basilisk cannot run hysteresis (wall.advancing, wall.receding)</skipped>
    </testcase>
    <testcase classname="gerris" name="hysteresis_in_air" time="80.682">
      <failure message="cannot be told yet: in contact_radius_error, 0 to 2.3% away">cannot be told yet: in contact_radius_error, 0 to 2.3% away
gerris: facets/*.dat: the times, 0 to 120, are taken from the names
gerris_hysteresis_in_air_r32_0e96ff6b43: facets/*.dat: left out facets that lie apart from the drop</failure>
      <system-out>cannot be told yet: in contact_radius_error, 0 to 2.3% away
gerris 20131206, as our adapter sets it up
    height_error          order 1.3   5.7% at 8, 2.3% at 16, 0.93% at 32
                          converges: within 0.96%
    contact_radius_error  order 1.1   0.035 R0 at 8, 0.016 R0 at 16, 0.0073 R0 at 32
                          cannot be told yet: 0 to 2.3% away
    shape_l2              order 1.0   0.023 R0 at 8, 0.012 R0 at 16, 0.0058 R0 at 32
                          converges: within 0.42%
To tell, run: sessile score --solver gerris --benchmark hysteresis_in_air --resolutions 8,16,32,64 --out score
gerris: facets/*.dat: the times, 0 to 120, are taken from the names
gerris_hysteresis_in_air_r32_0e96ff6b43: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="hysteresis_in_air">
      <skipped message="cannot run: openfoam cannot run hysteresis (wall.advancing, wall.receding)">cannot run: openfoam cannot run hysteresis (wall.advancing, wall.receding)</skipped>
    </testcase>
    <testcase classname="fem" name="hysteresis_in_air" time="10.878">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 0.7   0.020% at 0.001, 0.0030% at 0.0001, 0.00069% at 1e-05
                          converges: within 0.011%
    contact_radius_error  order 0.6   6.4e-05 R0 at 0.001, 1.4e-05 R0 at 0.0001, 4.4e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 1.1   0.00014 R0 at 0.001, 1.2e-05 R0 at 0.0001, 1.1e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="hysteresis_in_air">
      <skipped message="cannot run: iblb-axi cannot run hysteresis (wall.advancing, wall.receding)">cannot run: iblb-axi cannot run hysteresis (wall.advancing, wall.receding)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="hysteresis_in_air">
      <skipped message="cannot run: iblb-3d cannot run hysteresis (wall.advancing, wall.receding)">cannot run: iblb-3d cannot run hysteresis (wall.advancing, wall.receding)</skipped>
    </testcase>
    <testcase classname="bem" name="hysteresis_in_air">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="hysteresis_in_air">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="impact_in_air">
      <skipped message="cannot run: basilisk cannot run an impact (drop.speed)">cannot run: basilisk cannot run an impact (drop.speed)</skipped>
    </testcase>
    <testcase classname="gerris" name="impact_in_air" time="49.515">
      <failure message="cannot be told yet: in height_error, 0 to 3.5% away">cannot be told yet: in height_error, 0 to 3.5% away
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 60, are taken from the names</failure>
      <system-out>cannot be told yet: in height_error, 0 to 3.5% away
gerris 20131206, as our adapter sets it up
    height_error          order 1.5   18% at 8, 6.6% at 16, 2.1% at 32
                          cannot be told yet: 0 to 3.5% away
    contact_radius_error  order 1.9   0.16 R0 at 8, 0.027 R0 at 16, 0.012 R0 at 32
                          cannot be told yet: 0 to 1.6% away, on a scale of 1.23 R0
    shape_l2              order 1.3   0.076 R0 at 8, 0.027 R0 at 16, 0.013 R0 at 32
                          converges: within 0.93%, on a scale of 1.33 R0
To tell, run: sessile score --solver gerris --benchmark impact_in_air --resolutions 8,16,32,64 --out score
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 60, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="impact_in_air">
      <skipped message="cannot run: openfoam cannot run an impact (drop.speed)">cannot run: openfoam cannot run an impact (drop.speed)</skipped>
    </testcase>
    <testcase classname="fem" name="impact_in_air" time="12.547">
      <system-out>converges: in height_error, within 0.059%
fem
    height_error          order 0.9   0.089% at 0.001, 0.011% at 0.0001, 0.0065% at 1e-05
                          converges: within 0.059%
    contact_radius_error  order 0.7   0.00029 R0 at 0.001, 3.0e-05 R0 at 0.0001, 9.5e-06 R0 at 1e-05
                          converges: within 0.012%, on a scale of 1.23 R0
    shape_l2              order 0.9   0.00029 R0 at 0.001, 3.8e-05 R0 at 0.0001, 2.1e-05 R0 at 1e-05
                          converges: within 0.013%, on a scale of 1.33 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="impact_in_air">
      <skipped message="cannot run: iblb-axi cannot run an impact (drop.speed)">cannot run: iblb-axi cannot run an impact (drop.speed)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="impact_in_air">
      <skipped message="cannot run: iblb-3d cannot run an impact (drop.speed)">cannot run: iblb-3d cannot run an impact (drop.speed)</skipped>
    </testcase>
    <testcase classname="bem" name="impact_in_air">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="impact_in_air">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rise_omega1">
      <failure message="cannot be told yet: in contact_height_error, 0 to 1.2% away, on a scale of 2.8 R0">cannot be told yet: in contact_height_error, 0 to 1.2% away, on a scale of 2.8 R0</failure>
      <system-out>cannot be told yet: in contact_height_error, 0 to 1.2% away, on a scale of 2.8 R0
basilisk July 2025, from stored runs
    height_error          order 1.2   3.2% at 4, 1.2% at 8, 0.57% at 16
                          converges: within 0.52%
    contact_height_error  order 1.4   0.22 R0 at 4, 0.079 R0 at 8, 0.032 R0 at 16
                          cannot be told yet: 0 to 1.2% away, on a scale of 2.8 R0
    shape_l2              order 1.3   0.12 R0 at 4, 0.041 R0 at 8, 0.018 R0 at 16
                          converges: within 0.69%, on a scale of 2.81 R0
To tell, run: sessile score --solver reference_data/series/basilisk --benchmark rise_omega1 --resolutions 4,8,16,32 --out score</system-out>
    </testcase>
    <testcase classname="gerris" name="rise_omega1" time="43.669">
      <failure message="cannot be told yet: in contact_height_error, 0 to 21% away, on a scale of 2.8 R0">cannot be told yet: in contact_height_error, 0 to 21% away, on a scale of 2.8 R0
gerris: facets/*.dat: the times, 0 to 560, are taken from the names</failure>
      <system-out>cannot be told yet: in contact_height_error, 0 to 21% away, on a scale of 2.8 R0
gerris 20131206, as our adapter sets it up
    height_error          order 0.9   8.3% at 4, 5.6% at 8, 2.5% at 16
                          cannot be told yet: 0 to 11% away
    contact_height_error  order 0.8   0.43 R0 at 4, 0.28 R0 at 8, 0.13 R0 at 16
                          cannot be told yet: 0 to 21% away, on a scale of 2.8 R0
    shape_l2              order 0.8   0.27 R0 at 4, 0.18 R0 at 8, 0.087 R0 at 16
                          cannot be told yet: 0 to 7.9% away, on a scale of 2.81 R0
To tell, run: sessile score --solver gerris --benchmark rise_omega1 --resolutions 4,8,16,32 --out score
gerris: facets/*.dat: the times, 0 to 560, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rise_omega1">
      <skipped message="cannot run: openfoam cannot run a meniscus in a [tube]">cannot run: openfoam cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="fem" name="rise_omega1" time="2.550">
      <system-out>converges: in shape_l2, within 0.011%, on a scale of 2.81 R0
fem
    height_error          order 0.8   0.0097% at 0.001, 0.00091% at 0.0001, 0.00020% at 1e-05
                          converges: within 0.011%
    contact_height_error  order 0.8   0.00038 R0 at 0.001, 3.7e-05 R0 at 0.0001, 9.1e-06 R0 at 1e-05
                          converges: within 0.011%, on a scale of 2.8 R0
    shape_l2              order 0.6   0.00029 R0 at 0.001, 3.2e-05 R0 at 0.0001, 1.5e-05 R0 at 1e-05
                          converges: within 0.011%, on a scale of 2.81 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rise_omega1">
      <skipped message="cannot run: iblb-axi cannot run a meniscus in a [tube]">cannot run: iblb-axi cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rise_omega1">
      <skipped message="cannot run: iblb-3d cannot run a meniscus in a [tube]">cannot run: iblb-3d cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="bem" name="rise_omega1">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rise_omega1">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rise_omega0.5">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rise_omega0.5" time="63.266">
      <failure message="cannot be told yet: in contact_height_error, 0 to 19% away, on a scale of 3.56 R0">cannot be told yet: in contact_height_error, 0 to 19% away, on a scale of 3.56 R0
gerris_rise_omega0.5_r4_2257f1ca87: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 1600, are taken from the names
gerris_rise_omega0.5_r16_386c0424f9: facets/*.dat: left out facets that lie apart from the drop</failure>
      <system-out>cannot be told yet: in contact_height_error, 0 to 19% away, on a scale of 3.56 R0
gerris 20131206, as our adapter sets it up
    height_error          order 0.9   12% at 4, 6.7% at 8, 3.3% at 16
                          cannot be told yet: 0 to 14% away
    contact_height_error  order 0.9   0.52 R0 at 4, 0.30 R0 at 8, 0.15 R0 at 16
                          cannot be told yet: 0 to 19% away, on a scale of 3.56 R0
    shape_l2              order 0.9   0.35 R0 at 4, 0.20 R0 at 8, 0.10 R0 at 16
                          cannot be told yet: 0 to 12% away, on a scale of 3.51 R0
To tell, run: sessile score --solver gerris --benchmark rise_omega0.5 --resolutions 4,8,16,32 --out score
gerris_rise_omega0.5_r4_2257f1ca87: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 1600, are taken from the names
gerris_rise_omega0.5_r16_386c0424f9: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="rise_omega0.5">
      <skipped message="cannot run: openfoam cannot run a meniscus in a [tube]">cannot run: openfoam cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="fem" name="rise_omega0.5" time="4.327">
      <system-out>converges: in shape_l2, within 0.011%, on a scale of 3.51 R0
fem
    height_error          order 0.8   0.022% at 0.001, 0.0030% at 0.0001, 0.00054% at 1e-05
                          converges: within 0.011%
    contact_height_error  order 0.8   0.00093 R0 at 0.001, 0.00016 R0 at 0.0001, 2.8e-05 R0 at 1e-05
                          converges: within 0.011%, on a scale of 3.56 R0
    shape_l2              order 0.7   0.00082 R0 at 0.001, 0.00013 R0 at 0.0001, 3.1e-05 R0 at 1e-05
                          converges: within 0.011%, on a scale of 3.51 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rise_omega0.5">
      <skipped message="cannot run: iblb-axi cannot run a meniscus in a [tube]">cannot run: iblb-axi cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rise_omega0.5">
      <skipped message="cannot run: iblb-3d cannot run a meniscus in a [tube]">cannot run: iblb-3d cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="bem" name="rise_omega0.5">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rise_omega0.5">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rise_omega1_short_slip">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rise_omega1_short_slip" time="41.734">
      <failure message="cannot be told yet: in shape_l2, 0 to 120% away, on a scale of 2.1 R0">cannot be told yet: in shape_l2, 0 to 120% away, on a scale of 2.1 R0
gerris: facets/*.dat: the times, 0 to 560, are taken from the names
gerris_rise_omega1_short_slip_r8_6b6cda66ee: facets/*.dat: left out facets that lie apart from the drop</failure>
      <system-out>cannot be told yet: in shape_l2, 0 to 120% away, on a scale of 2.1 R0
gerris 20131206, as our adapter sets it up
    height_error          order 0.5   10% at 4, 9.7% at 8, 5.2% at 16
                          cannot be told yet: 0 to 76% away
    contact_height_error  order 0.4   0.37 R0 at 4, 0.36 R0 at 8, 0.20 R0 at 16
                          cannot be told yet: 0 to 24% away, on a scale of 2.08 R0
    shape_l2              order 0.5   0.32 R0 at 4, 0.30 R0 at 8, 0.17 R0 at 16
                          cannot be told yet: 0 to 120% away, on a scale of 2.1 R0
To tell, run: sessile score --solver gerris --benchmark rise_omega1_short_slip --resolutions 4,8,16,32 --out score
gerris: facets/*.dat: the times, 0 to 560, are taken from the names
gerris_rise_omega1_short_slip_r8_6b6cda66ee: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="rise_omega1_short_slip">
      <skipped message="cannot run: openfoam cannot run a meniscus in a [tube]">cannot run: openfoam cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="fem" name="rise_omega1_short_slip" time="4.070">
      <system-out>converges: in contact_height_error, within 0.012%, on a scale of 2.08 R0
fem
    height_error          order 1.2   0.0061% at 0.001, 0.00042% at 0.0001, 0.00022% at 1e-05
                          converges: within 0.011%
    contact_height_error  order 0.9   0.00024 R0 at 0.001, 2.9e-05 R0 at 0.0001, 2.5e-05 R0 at 1e-05
                          converges: within 0.012%, on a scale of 2.08 R0
    shape_l2              order 1.0   0.00016 R0 at 0.001, 1.6e-05 R0 at 0.0001, 8.7e-06 R0 at 1e-05
                          converges: within 0.011%, on a scale of 2.1 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rise_omega1_short_slip">
      <skipped message="cannot run: iblb-axi cannot run a meniscus in a [tube]">cannot run: iblb-axi cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rise_omega1_short_slip">
      <skipped message="cannot run: iblb-3d cannot run a meniscus in a [tube]">cannot run: iblb-3d cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="bem" name="rise_omega1_short_slip">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rise_omega1_short_slip">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rise_tube">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rise_tube" time="28.499">
      <failure message="cannot be told yet: in contact_height_error, 0 to 9.7% away, on a scale of 1.97 R0">cannot be told yet: in contact_height_error, 0 to 9.7% away, on a scale of 1.97 R0
gerris: facets/*.dat: the times, 0 to 300, are taken from the names</failure>
      <system-out>cannot be told yet: in contact_height_error, 0 to 9.7% away, on a scale of 1.97 R0
gerris 20131206, as our adapter sets it up
    height_error          order 0.9   9.5% at 4, 5.4% at 8, 2.7% at 16
                          cannot be told yet: 0 to 4.9% away
    contact_height_error  order 0.9   0.26 R0 at 4, 0.15 R0 at 8, 0.077 R0 at 16
                          cannot be told yet: 0 to 9.7% away, on a scale of 1.97 R0
    shape_l2              order 0.9   0.27 R0 at 4, 0.15 R0 at 8, 0.073 R0 at 16
                          cannot be told yet: 0 to 6.3% away, on a scale of 1.97 R0
To tell, run: sessile score --solver gerris --benchmark rise_tube --resolutions 4,8,16,32 --out score
gerris: facets/*.dat: the times, 0 to 300, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rise_tube">
      <skipped message="cannot run: openfoam cannot run a meniscus in a [tube]">cannot run: openfoam cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="fem" name="rise_tube" time="3.090">
      <system-out>converges: in height_error, within 0.012%
fem
    height_error          order 0.9   0.011% at 0.001, 0.0014% at 0.0001, 0.0012% at 1e-05
                          converges: within 0.012%
    contact_height_error  order 0.9   6.7e-05 R0 at 0.001, 8.0e-06 R0 at 0.0001, 3.9e-06 R0 at 1e-05
                          converges: within 0.011%, on a scale of 1.97 R0
    shape_l2              order 0.7   4.9e-05 R0 at 0.001, 1.1e-05 R0 at 0.0001, 1.2e-05 R0 at 1e-05
                          converges: within 0.011%, on a scale of 1.97 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rise_tube">
      <skipped message="cannot run: iblb-axi cannot run a meniscus in a [tube]">cannot run: iblb-axi cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rise_tube">
      <skipped message="cannot run: iblb-3d cannot run a meniscus in a [tube]">cannot run: iblb-3d cannot run a meniscus in a [tube]</skipped>
    </testcase>
    <testcase classname="bem" name="rise_tube">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rise_tube">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="slip_spread45_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="slip_spread45_planar" time="93.009">
      <system-out>converges: in contact_radius_error, within 0.39%
gerris 20131206, as our adapter sets it up
    height_error          order 1.3   1.2% at 8, 0.47% at 16, 0.21% at 32
                          converges: within 0.14%
    contact_radius_error  order 1.1   0.020 R0 at 8, 0.0098 R0 at 16, 0.0044 R0 at 32
                          converges: within 0.39%
    shape_l2              order 1.2   0.0098 R0 at 8, 0.0041 R0 at 16, 0.0018 R0 at 32
                          converges: within 0.11%

gerris: facets/*.dat: the times, 0 to 30, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread45_planar">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar">cannot run: openfoam cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="fem" name="slip_spread45_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread45_planar">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_spread45_planar">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_spread45_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread45_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="slip_spread90_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="slip_spread90_planar" time="83.166">
      <system-out>converges: in contact_radius_error, within 0.26%
gerris 20131206, as our adapter sets it up
    height_error          order 1.3   0.65% at 8, 0.23% at 16, 0.10% at 32
                          converges: within 0.087%
    contact_radius_error  order 1.1   0.011 R0 at 8, 0.0064 R0 at 16, 0.0026 R0 at 32
                          converges: within 0.26%
    shape_l2              order 1.3   0.0059 R0 at 8, 0.0022 R0 at 16, 0.0010 R0 at 32
                          converges: within 0.088%

gerris: facets/*.dat: the times, 0 to 30, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread90_planar">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar">cannot run: openfoam cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="fem" name="slip_spread90_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread90_planar">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_spread90_planar">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_spread90_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread90_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="slip_retract120_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="slip_retract120_planar" time="84.188">
      <system-out>converges: in contact_radius_error, within 0.43%
gerris 20131206, as our adapter sets it up
    height_error          order 0.9   0.32% at 8, 0.17% at 16, 0.093% at 32
                          converges: within 0.18%
    contact_radius_error  order 1.2   0.014 R0 at 8, 0.0071 R0 at 16, 0.0027 R0 at 32
                          converges: within 0.43%
    shape_l2              order 1.1   0.0059 R0 at 8, 0.0026 R0 at 16, 0.0013 R0 at 32
                          converges: within 0.098%

gerris_slip_retract120_planar_r8_1f0d0bd056: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 30, are taken from the names
gerris_slip_retract120_planar_r32_646b4f02dc: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_retract120_planar">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar">cannot run: openfoam cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="fem" name="slip_retract120_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="slip_retract120_planar">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="slip_retract120_planar">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="slip_retract120_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="slip_retract120_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest_free">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rest_free" time="56.197">
      <system-out>converges: in pressure_jump_error, within 0.067%, on a scale of 2 σ/R0
gerris 20131206, as our adapter sets it up
    pressure_jump_error   order 1.9   0.011 σ/R0 at 8, 0.0030 σ/R0 at 16, 0.00076 σ/R0 at 32
                          converges: within 0.067%, on a scale of 2 σ/R0
    max_speed_error       order 3.0   8.3e-06 σ/μ at 8, 6.2e-07 σ/μ at 16, 1.3e-07 σ/μ at 32
                          converges: within 0.011%

gerris: facets/*.dat: the times, 0 to 20, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest_free">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]">cannot run: openfoam cannot run a drop without a [wall] or a [shear]</skipped>
    </testcase>
    <testcase classname="fem" name="rest_free">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest_free">
      <skipped message="not measured: at iblb.resolution = 8: the result has no series of the pressure_jump">not measured: at iblb.resolution = 8: the result has no series of the pressure_jump</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest_free">
      <skipped message="not measured: at iblb.resolution = 8: the result has no series of the pressure_jump">not measured: at iblb.resolution = 8: the result has no series of the pressure_jump</skipped>
    </testcase>
    <testcase classname="bem" name="rest_free">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest_free">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest60">
      <system-out>converges: in apparent_angle_error, within 0.064%
basilisk July 2025, from stored runs
    apparent_angle_error  order 2.0   0.32% at 8, 0.097% at 16, 0.021% at 32
                          converges: within 0.064%
    pressure_jump_error   order 2.1   0.0050 σ/R0 at 8, 0.00079 σ/R0 at 16, 0.00026 σ/R0 at 32
                          converges: within 0.024%, on a scale of 1.08 σ/R0
    max_speed_error       order 0.7   3.2e-07 σ/μ at 8, 4.2e-07 σ/μ at 16, 1.2e-07 σ/μ at 32
                          converges: within 0.011%
</system-out>
    </testcase>
    <testcase classname="gerris" name="rest60" time="88.498">
      <system-out>converges: in apparent_angle_error, within 0.047%
gerris 20131206, as our adapter sets it up
    apparent_angle_error  order 2.1   0.38% at 8, 0.093% at 16, 0.020% at 32
                          converges: within 0.047%
    pressure_jump_error   order 1.8   0.0029 σ/R0 at 8, 0.00078 σ/R0 at 16, 0.00025 σ/R0 at 32
                          converges: within 0.026%, on a scale of 1.08 σ/R0
    max_speed_error       order 0.1   3.6e-08 σ/μ at 8, 5.4e-08 σ/μ at 16, 3.2e-08 σ/μ at 32
                          converges: within 0.011%

gerris: facets/*.dat: the times, 0 to 40, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest60" time="372.022">
      <failure message="cannot be told yet: in apparent_angle_error, 0 to 6.4% away">cannot be told yet: in apparent_angle_error, 0 to 6.4% away
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 41 axisymmetric shapes</failure>
      <system-out>cannot be told yet: in apparent_angle_error, 0 to 6.4% away
openfoam v2412, as our adapter sets it up
    apparent_angle_error  order 1.4   2.8% at 8, 1.1% at 16, 0.38% at 32
                          cannot be told yet: 0 to 6.4% away
    pressure_jump_error   not measured
    max_speed_error       not measured
To tell, run: sessile score --solver openfoam --benchmark rest60 --resolutions 8,16,32,64 --out score
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 41 axisymmetric shapes</system-out>
    </testcase>
    <testcase classname="fem" name="rest60">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest60">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest60">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="rest60">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest60">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest90">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rest90" time="87.001">
      <system-out>converges: in apparent_angle_error, within 0.055%
gerris 20131206, as our adapter sets it up
    apparent_angle_error  order 2.1   0.52% at 8, 0.12% at 16, 0.028% at 32
                          converges: within 0.055%
    pressure_jump_error   order 2.3   0.0073 σ/R0 at 8, 0.0015 σ/R0 at 16, 0.00030 σ/R0 at 32
                          converges: within 0.052%, on a scale of 1.59 σ/R0
    max_speed_error       order 4.4   2.6e-06 σ/μ at 8, 1.2e-07 σ/μ at 16, 4.3e-07 σ/μ at 32
                          converges: within 0.011%

gerris: facets/*.dat: the times, 0 to 40, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest90" time="366.399">
      <failure message="tends to another answer: in apparent_angle_error, 1.6 to 1.8% away">tends to another answer: in apparent_angle_error, 1.6 to 1.8% away
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 41 axisymmetric shapes</failure>
      <system-out>tends to another answer: in apparent_angle_error, 1.6 to 1.8% away
openfoam v2412, as our adapter sets it up
    apparent_angle_error  order 0.4   2.1% at 8, 1.6% at 16, 1.7% at 32
                          tends to another answer: 1.6 to 1.8% away
    pressure_jump_error   not measured
    max_speed_error       not measured

openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 41 axisymmetric shapes</system-out>
    </testcase>
    <testcase classname="fem" name="rest90">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest90">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest90">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="rest90">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest90">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest120">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rest120" time="88.354">
      <system-out>converges: in apparent_angle_error, within 0.11%
gerris 20131206, as our adapter sets it up
    apparent_angle_error  order 1.9   0.61% at 8, 0.19% at 16, 0.046% at 32
                          converges: within 0.11%
    pressure_jump_error   order 1.9   0.0069 σ/R0 at 8, 0.0023 σ/R0 at 16, 0.00052 σ/R0 at 32
                          converges: within 0.082%, on a scale of 1.89 σ/R0
    max_speed_error       order 1.1   4.3e-06 σ/μ at 8, 3.9e-06 σ/μ at 16, 9.7e-07 σ/μ at 32
                          converges: within 0.012%

gerris: facets/*.dat: the times, 0 to 40, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest120" time="368.279">
      <failure message="cannot be told yet: in apparent_angle_error, 0.47 to 2.6% away">cannot be told yet: in apparent_angle_error, 0.47 to 2.6% away
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 41 axisymmetric shapes</failure>
      <system-out>cannot be told yet: in apparent_angle_error, 0.47 to 2.6% away
openfoam v2412, as our adapter sets it up
    apparent_angle_error  order 0.5   1.7% at 8, 1.2% at 16, 1.5% at 32
                          cannot be told yet: 0.47 to 2.6% away
    pressure_jump_error   not measured
    max_speed_error       not measured
To tell, run: sessile score --solver openfoam --benchmark rest120 --resolutions 8,16,32,64 --out score
openfoam: postProcessing/shape/*/interface.vtk: the points fill a wedge; x is read as r and y as z
openfoam: postProcessing/shape/*/interface.vtk: the series is measured on 41 axisymmetric shapes</system-out>
    </testcase>
    <testcase classname="fem" name="rest120">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest120">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest120">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="rest120">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest120">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="oscillating_drop">
      <system-out>converges: in height_error, within 0.15%
basilisk July 2025, from stored runs
    height_error          order 1.8   1.3% at 8, 0.39% at 16, 0.11% at 32
                          converges: within 0.15%
    shape_l2              order 1.8   0.0070 R0 at 8, 0.0020 R0 at 16, 0.00057 R0 at 32
                          converges: within 0.081%
</system-out>
    </testcase>
    <testcase classname="gerris" name="oscillating_drop" time="45.272">
      <system-out>converges: in height_error, within 0.16%
gerris 20131206, as our adapter sets it up
    height_error          order 1.6   1.5% at 8, 0.46% at 16, 0.17% at 32
                          converges: within 0.16%
    shape_l2              order 1.6   0.0083 R0 at 8, 0.0024 R0 at 16, 0.00093 R0 at 32
                          converges: within 0.086%

gerris_oscillating_drop_r8_dc500630e9: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 100, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="oscillating_drop">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]">cannot run: openfoam cannot run a drop without a [wall] or a [shear]</skipped>
    </testcase>
    <testcase classname="fem" name="oscillating_drop">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="oscillating_drop" time="0.456">
      <system-out>converges: in height_error, within 0.033%
iblb-axi
    height_error          order 2.2   0.65% at 8, 0.14% at 16, 0.031% at 32
                          converges: within 0.033%
    shape_l2              order 2.3   0.0032 R0 at 8, 0.00062 R0 at 16, 0.00013 R0 at 32
                          converges: within 0.023%
</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="oscillating_drop" time="34.245">
      <system-out>converges: in height_error, within 0.046%
iblb-3d
    height_error          order 2.0   0.64% at 8, 0.13% at 16, 0.039% at 32
                          converges: within 0.046%
    shape_l2              order 2.0   0.0034 R0 at 8, 0.00073 R0 at 16, 0.00022 R0 at 32
                          converges: within 0.028%
</system-out>
    </testcase>
    <testcase classname="bem" name="oscillating_drop">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="oscillating_drop">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest_free_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rest_free_planar" time="53.661">
      <system-out>converges: in pressure_jump_error, within 0.17%
gerris 20131206, as our adapter sets it up
    pressure_jump_error   order 1.9   0.0079 σ/R0 at 8, 0.0025 σ/R0 at 16, 0.00055 σ/R0 at 32
                          converges: within 0.17%
    max_speed_error       order 1.7   8.3e-08 σ/μ at 8, 2.8e-08 σ/μ at 16, 8.0e-09 σ/μ at 32
                          converges: within 0.011%

gerris: facets/*.dat: the times, 0 to 20, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest_free_planar">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]">cannot run: openfoam cannot run a drop without a [wall] or a [shear]</skipped>
    </testcase>
    <testcase classname="fem" name="rest_free_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest_free_planar">
      <skipped message="cannot run: iblb-axi cannot run box.geometry = planar">cannot run: iblb-axi cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest_free_planar">
      <skipped message="cannot run: iblb-3d cannot run box.geometry = planar">cannot run: iblb-3d cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="bem" name="rest_free_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest_free_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest60_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rest60_planar" time="94.954">
      <system-out>converges: in apparent_angle_error, within 0.037%
gerris 20131206, as our adapter sets it up
    apparent_angle_error  order 1.9   0.16% at 8, 0.050% at 16, 0.012% at 32
                          converges: within 0.037%
    pressure_jump_error   order 2.3   0.0015 σ/R0 at 8, 0.00025 σ/R0 at 16, 6.3e-05 σ/R0 at 32
                          converges: within 0.019%
    max_speed_error       order 2.4   1.1e-05 σ/μ at 8, 2.4e-06 σ/μ at 16, 4.1e-07 σ/μ at 32
                          converges: within 0.011%

gerris: facets/*.dat: the times, 0 to 40, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest60_planar">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar">cannot run: openfoam cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="fem" name="rest60_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest60_planar">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest60_planar">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="rest60_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest60_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest90_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rest90_planar" time="86.402">
      <system-out>converges: in pressure_jump_error, within 0.033%
gerris 20131206, as our adapter sets it up
    apparent_angle_error  order 2.0   0.25% at 8, 0.062% at 16, 0.016% at 32
                          converges: within 0.031%
    pressure_jump_error   order 2.2   0.0030 σ/R0 at 8, 0.00061 σ/R0 at 16, 0.00015 σ/R0 at 32
                          converges: within 0.033%
    max_speed_error       order 2.2   7.1e-05 σ/μ at 8, 1.9e-05 σ/μ at 16, 3.2e-06 σ/μ at 32
                          converges: within 0.012%

gerris: facets/*.dat: the times, 0 to 40, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest90_planar">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar">cannot run: openfoam cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="fem" name="rest90_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest90_planar">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest90_planar">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="rest90_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest90_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rest120_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rest120_planar" time="87.763">
      <system-out>converges: in pressure_jump_error, within 0.091%
gerris 20131206, as our adapter sets it up
    apparent_angle_error  order 2.0   0.45% at 8, 0.12% at 16, 0.030% at 32
                          converges: within 0.055%
    pressure_jump_error   order 2.0   0.0053 σ/R0 at 8, 0.0015 σ/R0 at 16, 0.00032 σ/R0 at 32
                          converges: within 0.091%
    max_speed_error       order 3.1   4.6e-05 σ/μ at 8, 3.9e-06 σ/μ at 16, 5.9e-07 σ/μ at 32
                          converges: within 0.011%

gerris: facets/*.dat: the times, 0 to 40, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rest120_planar">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar">cannot run: openfoam cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="fem" name="rest120_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="rest120_planar">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)">cannot run: iblb-axi cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rest120_planar">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)">cannot run: iblb-3d cannot run a contact line (wall.slip)</skipped>
    </testcase>
    <testcase classname="bem" name="rest120_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rest120_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="oscillating_drop_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="oscillating_drop_planar" time="45.164">
      <system-out>converges: in height_error, within 0.14%
gerris 20131206, as our adapter sets it up
    height_error          order 1.4   0.96% at 8, 0.31% at 16, 0.15% at 32
                          converges: within 0.14%
    shape_l2              order 1.3   0.0052 R0 at 8, 0.0016 R0 at 16, 0.00085 R0 at 32
                          converges: within 0.083%

gerris: facets/*.dat: the times, 0 to 100, are taken from the names
gerris_oscillating_drop_planar_r16_e8376705cf: facets/*.dat: left out facets that lie apart from the drop
gerris_oscillating_drop_planar_r32_1829e9d3d3: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="oscillating_drop_planar">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]">cannot run: openfoam cannot run a drop without a [wall] or a [shear]</skipped>
    </testcase>
    <testcase classname="fem" name="oscillating_drop_planar">
      <skipped message="cannot run: fem computes this benchmark&#39;s reference">cannot run: fem computes this benchmark&#39;s reference</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="oscillating_drop_planar">
      <skipped message="cannot run: iblb-axi cannot run box.geometry = planar">cannot run: iblb-axi cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="oscillating_drop_planar">
      <skipped message="cannot run: iblb-3d cannot run box.geometry = planar">cannot run: iblb-3d cannot run box.geometry = planar</skipped>
    </testcase>
    <testcase classname="bem" name="oscillating_drop_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="oscillating_drop_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rising_bubble">
      <system-out>converges: in height_error, within 0.4%
basilisk July 2025, from stored runs
    centroid_error        order 1.9   0.084 R0 at 8, 0.024 R0 at 16, 0.0057 R0 at 32
                          converges: within 0.28%, on a scale of 3.95 R0
    height_error          order 0.8   1.4% at 8, 0.86% at 16, 0.45% at 32
                          converges: within 0.4%
    shape_l2              order 2.0   0.068 R0 at 8, 0.019 R0 at 16, 0.0045 R0 at 32
                          converges: within 0.22%, on a scale of 4.3 R0
</system-out>
    </testcase>
    <testcase classname="gerris" name="rising_bubble" time="71.085">
      <failure message="cannot be told yet: in centroid_error, 0.55 to 1.1% away, on a scale of 3.95 R0">cannot be told yet: in centroid_error, 0.55 to 1.1% away, on a scale of 3.95 R0
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 294, are taken from the names</failure>
      <system-out>cannot be told yet: in centroid_error, 0.55 to 1.1% away, on a scale of 3.95 R0
gerris 20131206, as our adapter sets it up
    centroid_error        order -0.6  0.014 R0 at 8, 0.027 R0 at 16, 0.032 R0 at 32
                          cannot be told yet: 0.55 to 1.1% away, on a scale of 3.95 R0
    height_error          order 1.1   1.2% at 8, 0.55% at 16, 0.52% at 32
                          converges: within 0.71%
    shape_l2              order -0.5  0.013 R0 at 8, 0.022 R0 at 16, 0.026 R0 at 32
                          converges: within 0.8%, on a scale of 4.3 R0
To tell, run: sessile score --solver gerris --benchmark rising_bubble --resolutions 8,16,32,64 --out score
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 294, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rising_bubble">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]">cannot run: openfoam cannot run a drop without a [wall] or a [shear]</skipped>
    </testcase>
    <testcase classname="fem" name="rising_bubble" time="1.652">
      <system-out>converges: in height_error, within 0.019%
fem
    centroid_error        order 0.3   9.4e-05 R0 at 0.001, 4.5e-05 R0 at 0.0001, 4.5e-05 R0 at 1e-05
                          converges: within 0.012%, on a scale of 3.95 R0
    height_error          order 0.1   0.012% at 0.001, 0.0088% at 0.0001, 0.0087% at 1e-05
                          converges: within 0.019%
    shape_l2              order 0.2   0.00010 R0 at 0.001, 6.2e-05 R0 at 0.0001, 5.9e-05 R0 at 1e-05
                          converges: within 0.012%, on a scale of 4.3 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rising_bubble">
      <skipped message="cannot run: iblb-axi cannot run two densities (drop.density_ratio)">cannot run: iblb-axi cannot run two densities (drop.density_ratio)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rising_bubble">
      <skipped message="cannot run: iblb-3d cannot run two densities (drop.density_ratio)">cannot run: iblb-3d cannot run two densities (drop.density_ratio)</skipped>
    </testcase>
    <testcase classname="bem" name="rising_bubble">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rising_bubble">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="rising_bubble_planar">
      <skipped message="cannot run: basilisk has no stored runs of this case">cannot run: basilisk has no stored runs of this case</skipped>
    </testcase>
    <testcase classname="gerris" name="rising_bubble_planar" time="67.530">
      <system-out>converges: in centroid_error, within 0.74%, on a scale of 2.33 R0
gerris 20131206, as our adapter sets it up
    centroid_error        order 1.8   0.0036 R0 at 8, 0.00099 R0 at 16, 0.0030 R0 at 32
                          converges: within 0.74%, on a scale of 2.33 R0
    height_error          order 1.4   0.73% at 8, 0.19% at 16, 0.11% at 32
                          converges: within 0.27%
    shape_l2              order 2.1   0.0067 R0 at 8, 0.0015 R0 at 16, 0.0033 R0 at 32
                          converges: within 0.59%, on a scale of 2.66 R0

gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 294, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="rising_bubble_planar">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]">cannot run: openfoam cannot run a drop without a [wall] or a [shear]</skipped>
    </testcase>
    <testcase classname="fem" name="rising_bubble_planar" time="2.020">
      <system-out>converges: in height_error, within 0.016%
fem
    centroid_error        order 0.1   6.7e-05 R0 at 0.001, 5.9e-05 R0 at 0.0001, 5.8e-05 R0 at 1e-05
                          converges: within 0.013%, on a scale of 2.33 R0
    height_error          order 0.1   0.0073% at 0.001, 0.0057% at 0.0001, 0.0057% at 1e-05
                          converges: within 0.016%
    shape_l2              order 0.3   0.00011 R0 at 0.001, 5.0e-05 R0 at 0.0001, 4.9e-05 R0 at 1e-05
                          converges: within 0.012%, on a scale of 2.66 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rising_bubble_planar">
      <skipped message="cannot run: iblb-axi cannot run two densities (drop.density_ratio)">cannot run: iblb-axi cannot run two densities (drop.density_ratio)</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="rising_bubble_planar">
      <skipped message="cannot run: iblb-3d cannot run two densities (drop.density_ratio)">cannot run: iblb-3d cannot run two densities (drop.density_ratio)</skipped>
    </testcase>
    <testcase classname="bem" name="rising_bubble_planar">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="rising_bubble_planar">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="spread45_wide">
      <skipped message="cannot run: basilisk cannot run a film (wall.xi)">cannot run: basilisk cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="gerris" name="spread45_wide" time="143.326">
      <failure message="cannot be told yet: in height_error, 0 to 7.3% away">cannot be told yet: in height_error, 0 to 7.3% away
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 70, are taken from the names</failure>
      <system-out>cannot be told yet: in height_error, 0 to 7.3% away
gerris 20131206, as our adapter sets it up
    height_error          order 1.3   5.2% at 16, 2.2% at 25.6, 1.7% at 38.4
                          cannot be told yet: 0 to 7.3% away
    shape_l2              order 1.7   0.022 R0 at 16, 0.010 R0 at 25.6, 0.0083 R0 at 38.4
                          cannot be told yet: 0 to 3.5% away
To tell, run: sessile score --solver gerris --benchmark spread45_wide --resolutions 16,25.6,38.4,76.8 --out score
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 70, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="spread45_wide">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)">cannot run: openfoam cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="fem" name="spread45_wide" time="1.826">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 0.9   0.0035% at 0.001, 0.00041% at 0.0001, 6.9e-05% at 1e-05
                          converges: within 0.011%
    shape_l2              order 0.8   5.0e-05 R0 at 0.001, 8.5e-06 R0 at 0.0001, 1.0e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="spread45_wide" time="1.143">
      <system-out>converges: in height_error, within 0.095%
iblb-axi
    height_error          order 3.3   0.30% at 16, 0.065% at 25.6, 0.016% at 38.4
                          converges: within 0.095%
    shape_l2              order 3.4   0.0015 R0 at 16, 0.00032 R0 at 25.6, 7.8e-05 R0 at 38.4
                          converges: within 0.049%
</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="spread45_wide" time="128.134">
      <system-out>converges: in height_error, within 0.08%
iblb-3d
    height_error          order 2.3   0.45% at 16, 0.11% at 25.6, 0.061% at 38.4
                          converges: within 0.08%
    shape_l2              order 2.3   0.0021 R0 at 16, 0.00054 R0 at 25.6, 0.00030 R0 at 38.4
                          converges: within 0.041%
</system-out>
    </testcase>
    <testcase classname="bem" name="spread45_wide">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="spread45_wide">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="touchdown45_wide">
      <skipped message="cannot run: basilisk cannot run a film (wall.xi)">cannot run: basilisk cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="gerris" name="touchdown45_wide" time="107.714">
      <failure message="cannot be told yet: in height_error, 0 to 4.5% away">cannot be told yet: in height_error, 0 to 4.5% away
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 50, are taken from the names</failure>
      <system-out>cannot be told yet: in height_error, 0 to 4.5% away
gerris 20131206, as our adapter sets it up
    height_error          order 2.9   7.9% at 15.36, 2.4% at 23.04, 2.3% at 30.72
                          cannot be told yet: 0 to 4.5% away
    shape_l2              order 3.0   0.033 R0 at 15.36, 0.0100 R0 at 23.04, 0.0085 R0 at 30.72
                          cannot be told yet: 0 to 1.4% away, on a scale of 1.31 R0
To tell, run: sessile score --solver gerris --benchmark touchdown45_wide --resolutions 15.36,23.04,30.72,61.44 --out score
gerris: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 50, are taken from the names</system-out>
    </testcase>
    <testcase classname="openfoam" name="touchdown45_wide">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)">cannot run: openfoam cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="fem" name="touchdown45_wide" time="3.655">
      <system-out>converges: in height_error, within 0.023%
fem
    height_error          order 0.4   0.011% at 0.001, 0.0029% at 0.0001, 0.0016% at 1e-05
                          converges: within 0.023%
    shape_l2              order 1.0   7.0e-05 R0 at 0.001, 7.7e-06 R0 at 0.0001, 9.2e-06 R0 at 1e-05
                          converges: within 0.011%, on a scale of 1.31 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="touchdown45_wide" time="0.604">
      <system-out>converges: in height_error, within 0.39%
iblb-axi
    height_error          order 3.9   0.57% at 15.36, 0.12% at 23.04, 0.090% at 30.72
                          converges: within 0.39%
    shape_l2              order 3.4   0.0025 R0 at 15.36, 0.00042 R0 at 23.04, 0.00025 R0 at 30.72
                          converges: within 0.12%, on a scale of 1.31 R0
</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="touchdown45_wide" time="55.007">
      <system-out>converges: in height_error, within 0.42%
iblb-3d
    height_error          order 3.4   1.1% at 15.36, 0.32% at 23.04, 0.097% at 30.72
                          converges: within 0.42%
    shape_l2              order 3.5   0.0037 R0 at 15.36, 0.0012 R0 at 23.04, 0.00032 R0 at 30.72
                          converges: within 0.12%, on a scale of 1.31 R0
</system-out>
    </testcase>
    <testcase classname="bem" name="touchdown45_wide">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="touchdown45_wide">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="film_gravity">
      <skipped message="cannot run: basilisk cannot run a film (wall.xi)">cannot run: basilisk cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="gerris" name="film_gravity" time="154.264">
      <system-out>converges: in height_error, within 0.77%
gerris 20131206, as our adapter sets it up
    height_error          order 0.0   0.27% at 16, 0.40% at 25.6, 0.26% at 38.4
                          converges: within 0.77%
    centroid_error        order -0.2  0.0011 R0 at 16, 0.0023 R0 at 25.6, 0.0012 R0 at 38.4
                          converges: within 0.39%
    shape_l2              order 0.4   0.0022 R0 at 16, 0.0027 R0 at 25.6, 0.0015 R0 at 38.4
                          converges: within 0.49%

gerris_film_gravity_r16_0991220b4e: facets/*.dat: left out facets that lie apart from the drop
gerris: facets/*.dat: the times, 0 to 30, are taken from the names
gerris_film_gravity_r38.4_df950e724c: facets/*.dat: left out facets that lie apart from the drop</system-out>
    </testcase>
    <testcase classname="openfoam" name="film_gravity">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)">cannot run: openfoam cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="fem" name="film_gravity" time="1.427">
      <system-out>converges: in shape_l2, within 0.011%
fem
    height_error          order 0.8   0.022% at 0.001, 0.0029% at 0.0001, 0.00043% at 1e-05
                          converges: within 0.011%
    centroid_error        order 0.9   5.3e-05 R0 at 0.001, 3.8e-06 R0 at 0.0001, 1.0e-06 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 1.0   8.1e-05 R0 at 0.001, 8.1e-06 R0 at 0.0001, 9.0e-06 R0 at 1e-05
                          converges: within 0.011%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="film_gravity" time="1.866">
      <system-out>converges: in height_error, within 0.043%
iblb-axi
    height_error          order 1.5   0.11% at 16, 0.047% at 25.6, 0.030% at 38.4
                          converges: within 0.043%
    centroid_error        order 1.8   0.00044 R0 at 16, 0.00019 R0 at 25.6, 0.00018 R0 at 38.4
                          converges: within 0.032%
    shape_l2              order 2.8   0.00045 R0 at 16, 0.00012 R0 at 25.6, 0.00013 R0 at 38.4
                          converges: within 0.029%
</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="film_gravity" time="197.483">
      <system-out>converges: in height_error, within 0.15%
iblb-3d
    height_error          order 2.0   0.37% at 16, 0.15% at 25.6, 0.14% at 38.4
                          converges: within 0.15%
    centroid_error        order 1.7   0.0018 R0 at 16, 0.00080 R0 at 25.6, 0.00081 R0 at 38.4
                          converges: within 0.092%
    shape_l2              order 1.7   0.0020 R0 at 16, 0.00089 R0 at 25.6, 0.00086 R0 at 38.4
                          converges: within 0.096%
</system-out>
    </testcase>
    <testcase classname="bem" name="film_gravity">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="film_gravity">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="film_ring">
      <skipped message="cannot run: basilisk cannot run a film (wall.xi)">cannot run: basilisk cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="gerris" name="film_ring">
      <skipped message="cannot run: gerris cannot run a wall.pattern">cannot run: gerris cannot run a wall.pattern</skipped>
    </testcase>
    <testcase classname="openfoam" name="film_ring">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)">cannot run: openfoam cannot run a film (wall.xi)</skipped>
    </testcase>
    <testcase classname="fem" name="film_ring" time="1.453">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 0.9   0.0028% at 0.001, 0.00017% at 0.0001, 4.0e-05% at 1e-05
                          converges: within 0.011%
    centroid_error        order 1.0   1.1e-05 R0 at 0.001, 6.5e-07 R0 at 0.0001, 9.2e-08 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 0.8   5.0e-05 R0 at 0.001, 8.6e-06 R0 at 0.0001, 1.1e-05 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="film_ring" time="1.163">
      <system-out>converges: in height_error, within 0.071%
iblb-axi
    height_error          order 3.0   0.20% at 16, 0.044% at 25.6, 0.015% at 38.4
                          converges: within 0.071%
    centroid_error        order 3.3   0.00090 R0 at 16, 0.00019 R0 at 25.6, 5.0e-05 R0 at 38.4
                          converges: within 0.039%
    shape_l2              order 3.1   0.0011 R0 at 16, 0.00023 R0 at 25.6, 7.2e-05 R0 at 38.4
                          converges: within 0.041%
</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="film_ring" time="136.653">
      <system-out>converges: in height_error, within 0.068%
iblb-3d
    height_error          order 1.8   0.30% at 16, 0.096% at 25.6, 0.062% at 38.4
                          converges: within 0.068%
    centroid_error        order 1.9   0.0012 R0 at 16, 0.00034 R0 at 25.6, 0.00022 R0 at 38.4
                          converges: within 0.031%
    shape_l2              order 1.9   0.0015 R0 at 16, 0.00046 R0 at 25.6, 0.00030 R0 at 38.4
                          converges: within 0.038%
</system-out>
    </testcase>
    <testcase classname="bem" name="film_ring">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="film_ring">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="spread60_wide">
      <skipped message="cannot run: basilisk cannot run Stokes flow without a box">cannot run: basilisk cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="gerris" name="spread60_wide">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box">cannot run: gerris cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="openfoam" name="spread60_wide">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box">cannot run: openfoam cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="fem" name="spread60_wide" time="0.550">
      <system-out>converges: in height_error, within 0.013%
fem
    height_error          order 0.4   0.0035% at 0.01, 0.0028% at 0.001, 0.00049% at 0.0001
                          converges: within 0.013%
    shape_l2              order 1.0   0.00048 R0 at 0.01, 5.1e-05 R0 at 0.001, 3.9e-06 R0 at 0.0001
                          converges: within 0.011%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="spread60_wide">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box">cannot run: iblb-axi cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="spread60_wide">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box">cannot run: iblb-3d cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="bem" name="spread60_wide" time="0.807">
      <system-out>converges: in height_error, within 0.013%
bem
    height_error          order 1.2   0.28% at 0.01, 0.022% at 0.001, 0.0013% at 0.0001
                          converges: within 0.013%
    shape_l2              order 1.2   0.0015 R0 at 0.01, 0.00012 R0 at 0.001, 7.3e-06 R0 at 0.0001
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="bem-3d" name="spread60_wide" time="5.955">
      <system-out>converges: in height_error, within 0.021%
bem-3d
    height_error          order 1.1   0.42% at 0.01, 0.049% at 0.001, 0.0030% at 0.0001
                          converges: within 0.021%
    shape_l2              order 1.1   0.00090 R0 at 0.01, 0.00012 R0 at 0.001, 7.1e-06 R0 at 0.0001
                          converges: within 0.013%
</system-out>
    </testcase>
    <testcase classname="basilisk" name="shear_ca0.2">
      <skipped message="cannot run: basilisk cannot run Stokes flow without a box">cannot run: basilisk cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="gerris" name="shear_ca0.2">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box">cannot run: gerris cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="openfoam" name="shear_ca0.2">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box">cannot run: openfoam cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="fem" name="shear_ca0.2">
      <skipped message="cannot run: fem cannot run a free drop in [shear]">cannot run: fem cannot run a free drop in [shear]</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="shear_ca0.2">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box">cannot run: iblb-axi cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="shear_ca0.2">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box">cannot run: iblb-3d cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="bem" name="shear_ca0.2">
      <skipped message="cannot run: bem cannot run a free drop in [shear]">cannot run: bem cannot run a free drop in [shear]</skipped>
    </testcase>
    <testcase classname="bem-3d" name="shear_ca0.2" time="1.350">
      <system-out>converges: in deformation_error, within 0.015%
bem-3d
    deformation_error     order 0.9   0.26% at 0.01, 0.035% at 0.001, 0.0037% at 0.0001
                          converges: within 0.015%
</system-out>
    </testcase>
    <testcase classname="basilisk" name="wall_incline">
      <skipped message="cannot run: basilisk cannot run Stokes flow without a box">cannot run: basilisk cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="gerris" name="wall_incline">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box">cannot run: gerris cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="openfoam" name="wall_incline">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box">cannot run: openfoam cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="fem" name="wall_incline">
      <skipped message="cannot run: fem cannot run a tilted wall (wall.tilt)">cannot run: fem cannot run a tilted wall (wall.tilt)</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="wall_incline">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box">cannot run: iblb-axi cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="wall_incline">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box">cannot run: iblb-3d cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="bem" name="wall_incline">
      <skipped message="cannot run: bem cannot run a tilted wall (wall.tilt)">cannot run: bem cannot run a tilted wall (wall.tilt)</skipped>
    </testcase>
    <testcase classname="bem-3d" name="wall_incline" time="1.780">
      <system-out>converges: in height_error, within 0.025%
bem-3d
    centroid_x_error      order 0.7   1.7e-05 R0 at 0.01, 1.9e-06 R0 at 0.001, 5.3e-07 R0 at 0.0001
                          converges: within 0.011%
    height_error          order 0.4   0.021% at 0.01, 0.016% at 0.001, 0.0029% at 0.0001
                          converges: within 0.025%
    width_error           order 0.1   1.9e-05 R0 at 0.01, 4.0e-05 R0 at 0.001, 1.0e-05 R0 at 0.0001
                          converges: within 0.013%
</system-out>
    </testcase>
    <testcase classname="basilisk" name="coated_touchdown45">
      <skipped message="cannot run: basilisk cannot run an elastic [membrane]">cannot run: basilisk cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="gerris" name="coated_touchdown45">
      <skipped message="cannot run: gerris cannot run an elastic [membrane]">cannot run: gerris cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="openfoam" name="coated_touchdown45">
      <skipped message="cannot run: openfoam cannot run an elastic [membrane]">cannot run: openfoam cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="fem" name="coated_touchdown45" time="5.984">
      <system-out>converges: in shape_l2, within 0.012%, on a scale of 1.06 R0
fem
    height_error          order 1.0   0.016% at 0.001, 0.0029% at 0.0001, 0.00016% at 1e-05
                          converges: within 0.011%
    centroid_error        order 1.0   3.5e-05 R0 at 0.001, 4.5e-06 R0 at 0.0001, 3.2e-07 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 1.0   9.4e-05 R0 at 0.001, 1.0e-05 R0 at 0.0001, 1.1e-05 R0 at 1e-05
                          converges: within 0.012%, on a scale of 1.06 R0
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="coated_touchdown45" time="1.463">
      <system-out>converges: in height_error, within 0.068%
iblb-axi
    height_error          order 1.9   0.12% at 20, 0.053% at 30, 0.033% at 40
                          converges: within 0.068%
    centroid_error        order 0.3   0.00023 R0 at 20, 0.00020 R0 at 30, 0.00019 R0 at 40
                          converges: within 0.04%
    shape_l2              order 2.2   0.00051 R0 at 20, 0.00016 R0 at 30, 0.00011 R0 at 40
                          converges: within 0.035%, on a scale of 1.06 R0
</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="coated_touchdown45" time="181.910">
      <system-out>converges: in height_error, within 0.36%
iblb-3d
    height_error          order 1.1   0.15% at 20, 0.089% at 30, 0.066% at 40
                          converges: within 0.36%
    centroid_error        order 0.3   0.00039 R0 at 20, 0.00044 R0 at 30, 0.00032 R0 at 40
                          converges: within 0.069%
    shape_l2              order 0.5   0.00057 R0 at 20, 0.00052 R0 at 30, 0.00039 R0 at 40
                          converges: within 0.14%, on a scale of 1.06 R0
</system-out>
    </testcase>
    <testcase classname="bem" name="coated_touchdown45">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="coated_touchdown45">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="capsule_adhesion">
      <skipped message="cannot run: basilisk cannot run an elastic [membrane]">cannot run: basilisk cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="gerris" name="capsule_adhesion">
      <skipped message="cannot run: gerris cannot run an elastic [membrane]">cannot run: gerris cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="openfoam" name="capsule_adhesion">
      <skipped message="cannot run: openfoam cannot run an elastic [membrane]">cannot run: openfoam cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="fem" name="capsule_adhesion" time="3.647">
      <system-out>converges: in shape_l2, within 0.012%
fem
    height_error          order 1.2   0.0098% at 0.001, 0.00060% at 0.0001, 4.0e-05% at 1e-05
                          converges: within 0.011%
    centroid_error        order 1.2   6.7e-05 R0 at 0.001, 3.4e-06 R0 at 0.0001, 2.8e-07 R0 at 1e-05
                          converges: within 0.011%
    shape_l2              order 1.0   7.1e-05 R0 at 0.001, 7.9e-06 R0 at 0.0001, 9.9e-06 R0 at 1e-05
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="capsule_adhesion" time="1.081">
      <system-out>converges: in height_error, within 0.059%
iblb-axi
    height_error          order 1.8   0.20% at 16, 0.093% at 24, 0.056% at 32
                          converges: within 0.059%
    centroid_error        order 1.8   0.0019 R0 at 16, 0.00087 R0 at 24, 0.00053 R0 at 32
                          converges: within 0.056%
    shape_l2              order 1.8   0.0016 R0 at 16, 0.00075 R0 at 24, 0.00046 R0 at 32
                          converges: within 0.05%
</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="capsule_adhesion" time="65.466">
      <system-out>converges: in height_error, within 0.11%
iblb-3d
    height_error          order 1.5   0.30% at 16, 0.16% at 24, 0.11% at 32
                          converges: within 0.11%
    centroid_error        order 1.5   0.0027 R0 at 16, 0.0015 R0 at 24, 0.00098 R0 at 32
                          converges: within 0.094%
    shape_l2              order 1.5   0.0024 R0 at 16, 0.0013 R0 at 24, 0.00088 R0 at 32
                          converges: within 0.085%
</system-out>
    </testcase>
    <testcase classname="bem" name="capsule_adhesion">
      <skipped message="cannot run: bem has neither inertia nor a box">cannot run: bem has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="bem-3d" name="capsule_adhesion">
      <skipped message="cannot run: bem-3d has neither inertia nor a box">cannot run: bem-3d has neither inertia nor a box</skipped>
    </testcase>
    <testcase classname="basilisk" name="coated_spread60">
      <skipped message="cannot run: basilisk cannot run Stokes flow without a box">cannot run: basilisk cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="gerris" name="coated_spread60">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box">cannot run: gerris cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="openfoam" name="coated_spread60">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box">cannot run: openfoam cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="fem" name="coated_spread60" time="0.483">
      <system-out>converges: in height_error, within 0.012%
fem
    height_error          order 0.6   0.0030% at 0.01, 0.0024% at 0.001, 0.00016% at 0.0001
                          converges: within 0.012%
    shape_l2              order 0.9   0.00047 R0 at 0.01, 4.6e-05 R0 at 0.001, 9.1e-06 R0 at 0.0001
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="coated_spread60">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box">cannot run: iblb-axi cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="coated_spread60">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box">cannot run: iblb-3d cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="bem" name="coated_spread60">
      <skipped message="cannot run: bem cannot run an elastic [membrane]">cannot run: bem cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="bem-3d" name="coated_spread60" time="3.484">
      <system-out>converges: in height_error, within 0.026%
bem-3d
    height_error          order 0.9   0.29% at 0.01, 0.081% at 0.001, 0.0057% at 0.0001
                          converges: within 0.026%
    shape_l2              order 0.9   0.00077 R0 at 0.01, 0.00015 R0 at 0.001, 1.4e-05 R0 at 0.0001
                          converges: within 0.014%
</system-out>
    </testcase>
    <testcase classname="basilisk" name="coated_shear">
      <skipped message="cannot run: basilisk cannot run Stokes flow without a box">cannot run: basilisk cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="gerris" name="coated_shear">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box">cannot run: gerris cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="openfoam" name="coated_shear">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box">cannot run: openfoam cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="fem" name="coated_shear">
      <skipped message="cannot run: fem cannot run a free drop in [shear]">cannot run: fem cannot run a free drop in [shear]</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="coated_shear">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box">cannot run: iblb-axi cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="coated_shear">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box">cannot run: iblb-3d cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="bem" name="coated_shear">
      <skipped message="cannot run: bem cannot run an elastic [membrane]">cannot run: bem cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="bem-3d" name="coated_shear" time="10.123">
      <system-out>converges: in deformation_error, within 0.013%
bem-3d
    deformation_error     order 1.2   0.31% at 0.01, 0.021% at 0.001, 0.0014% at 0.0001
                          converges: within 0.013%
</system-out>
    </testcase>
    <testcase classname="basilisk" name="inflated_shear">
      <skipped message="cannot run: basilisk cannot run Stokes flow without a box">cannot run: basilisk cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="gerris" name="inflated_shear">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box">cannot run: gerris cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="openfoam" name="inflated_shear">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box">cannot run: openfoam cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="fem" name="inflated_shear">
      <skipped message="cannot run: fem cannot run a free drop in [shear]">cannot run: fem cannot run a free drop in [shear]</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="inflated_shear">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box">cannot run: iblb-axi cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="inflated_shear">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box">cannot run: iblb-3d cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="bem" name="inflated_shear">
      <skipped message="cannot run: bem cannot run an elastic [membrane]">cannot run: bem cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="bem-3d" name="inflated_shear" time="2.710">
      <system-out>converges: in deformation_error, within 0.012%
bem-3d
    deformation_error     order 0.9   0.096% at 0.01, 0.014% at 0.001, 0.0015% at 0.0001
                          converges: within 0.012%
</system-out>
    </testcase>
    <testcase classname="basilisk" name="capsule_shear">
      <skipped message="cannot run: basilisk cannot run Stokes flow without a box">cannot run: basilisk cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="gerris" name="capsule_shear">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box">cannot run: gerris cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="openfoam" name="capsule_shear">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box">cannot run: openfoam cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="fem" name="capsule_shear">
      <skipped message="cannot run: fem cannot run a free drop in [shear]">cannot run: fem cannot run a free drop in [shear]</skipped>
    </testcase>
    <testcase classname="iblb-axi" name="capsule_shear">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box">cannot run: iblb-axi cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="iblb-3d" name="capsule_shear">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box">cannot run: iblb-3d cannot run Stokes flow without a box</skipped>
    </testcase>
    <testcase classname="bem" name="capsule_shear">
      <skipped message="cannot run: bem cannot run an elastic [membrane]">cannot run: bem cannot run an elastic [membrane]</skipped>
    </testcase>
    <testcase classname="bem-3d" name="capsule_shear" time="7.641">
      <system-out>converges: in deformation_error, within 0.12%
bem-3d
    deformation_error     order 0.2   0.016% at 0.01, 0.013% at 0.003, 0.020% at 0.001
                          converges: within 0.12%

warning from the result&#39;s run: the membrane is under compression from t = 0.25 (least_tension &lt; 0). It has no bending stiffness, so it wrinkles there, and the fine detail of its shape has no converged answer</system-out>
    </testcase>
  </testsuite>
</testsuites>
