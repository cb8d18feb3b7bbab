<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="sessile score" tests="98" failures="7" errors="0" skipped="61">
    <testcase classname="gerris" name="slip_spread60" time="23.118">
      <system-out>height_error 2.1% at 6.4, 0.81% at 12.8, 0.40% at 25.6; order 1.0</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread60" time="86.129">
      <failure message="does not converge: height_error does not fall from external.resolution = 6.4 to 12.8"/>
      <system-out>height_error 1.3% at 6.4, 2.7% at 12.8, 3.8% at 25.6; order -0.5</system-out>
    </testcase>
    <testcase classname="fem" name="slip_spread60" time="5.266">
      <system-out>height_error 0.0047% at 0.001, 0.00039% at 0.0001, 0.00039% at 1e-05; order 1.1</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread60" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="iblb-3d" name="slip_spread60" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_spread60" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread60" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_spread60_planar" time="46.950">
      <system-out>height_error 0.90% at 8, 0.47% at 16, 0.23% at 32; order 1.1</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar"/>
    </testcase>
    <testcase classname="fem" name="slip_spread60_planar" time="4.494">
      <system-out>height_error 0.0024% at 0.001, 0.00023% at 0.0001, 0.00023% at 1e-05; order 1.0</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="iblb-3d" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_retract120" time="22.230">
      <system-out>height_error 2.9% at 6.4, 2.3% at 12.8, 1.2% at 25.6; order 0.9</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_retract120" time="103.638">
      <failure message="does not converge: height_error falls at an order of only 0.22 from external.resolution = 12.8 to 25.6"/>
      <system-out>height_error 9.5% at 6.4, 7.7% at 12.8, 6.6% at 25.6; order 0.2</system-out>
    </testcase>
    <testcase classname="fem" name="slip_retract120" time="6.540">
      <system-out>height_error 0.020% at 0.001, 0.0050% at 0.0001, 0.0080% at 1e-05; order 0.6</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_retract120" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="iblb-3d" name="slip_retract120" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_retract120" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_retract120" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_puddle" time="20.209">
      <system-out>height_error 3.6% at 6.4, 2.2% at 12.8, 0.97% at 25.6; order 1.2</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_puddle" time="100.033">
      <failure message="does not converge: height_error falls at an order of only 0.21 from external.resolution = 12.8 to 25.6"/>
      <system-out>height_error 7.9% at 6.4, 6.2% at 12.8, 5.4% at 25.6; order 0.2</system-out>
    </testcase>
    <testcase classname="fem" name="slip_puddle" time="3.050">
      <system-out>height_error 0.024% at 0.001, 0.0071% at 0.0001, 0.0091% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_puddle" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="iblb-3d" name="slip_puddle" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_puddle" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_puddle" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_in_air" time="28.542">
      <system-out>height_error 15% at 6.4, 9.2% at 9.6, 6.4% at 12.8, 3.1% at 25.6; order 1.1</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_in_air" time="135.707">
      <failure message="does not converge: height_error does not fall from external.resolution = 6.4 to 9.6"/>
      <system-out>height_error 18% at 6.4, 20% at 9.6, 19% at 12.8, 22% at 25.6; order -0.2</system-out>
    </testcase>
    <testcase classname="fem" name="slip_in_air" time="9.098">
      <system-out>height_error 0.0077% at 0.001, 0.0056% at 0.0001, 0.0044% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_in_air" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="iblb-3d" name="slip_in_air" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_in_air" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_in_air" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="rising_bubble" time="41.228">
      <system-out>centroid_error 2.9% at 8, 1.9% at 16, 0.63% at 32; order 1.6</system-out>
    </testcase>
    <testcase classname="openfoam" name="rising_bubble" time="0.000">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]"/>
    </testcase>
    <testcase classname="fem" name="rising_bubble" time="1.879">
      <system-out>centroid_error 0.0099% at 0.001, 0.0045% at 0.0001, 0.0045% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rising_bubble" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run two densities (drop.density_ratio)"/>
    </testcase>
    <testcase classname="iblb-3d" name="rising_bubble" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run two densities (drop.density_ratio)"/>
    </testcase>
    <testcase classname="bem" name="rising_bubble" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="rising_bubble" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="rising_bubble_planar" time="37.012">
      <failure message="does not converge: centroid_error falls at an order of only 0.00 from external.resolution = 16 to 32"/>
      <system-out>centroid_error 1.7% at 8, 0.71% at 16, 0.71% at 32; order 0.0</system-out>
    </testcase>
    <testcase classname="openfoam" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]"/>
    </testcase>
    <testcase classname="fem" name="rising_bubble_planar" time="2.015">
      <system-out>centroid_error 0.0059% at 0.001, 0.0059% at 0.0001, 0.0058% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run two densities (drop.density_ratio)"/>
    </testcase>
    <testcase classname="iblb-3d" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run two densities (drop.density_ratio)"/>
    </testcase>
    <testcase classname="bem" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="spread45_wide" time="74.620">
      <failure message="does not converge: height_error falls at an order of only 0.26 from external.resolution = 25.6 to 38.4"/>
      <system-out>height_error 5.3% at 16, 2.4% at 25.6, 2.1% at 38.4; order 0.3</system-out>
    </testcase>
    <testcase classname="openfoam" name="spread45_wide" time="0.000">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)"/>
    </testcase>
    <testcase classname="fem" name="spread45_wide" time="3.491">
      <system-out>height_error 0.0036% at 0.001, 0.00036% at 0.0001, 0.000065% at 1e-05; order 1.0</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="spread45_wide" time="1.004">
      <system-out>height_error 0.30% at 16, 0.065% at 25.6, 0.016% at 38.4; order 3.5</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="spread45_wide" time="75.127">
      <system-out>height_error 0.45% at 16, 0.11% at 25.6, 0.061% at 38.4; order 1.5</system-out>
    </testcase>
    <testcase classname="bem" name="spread45_wide" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="spread45_wide" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="touchdown45_wide" time="72.394">
      <system-out>height_error 6.5% at 15.36, 3.6% at 23.04, 1.9% at 30.72; order 2.2</system-out>
    </testcase>
    <testcase classname="openfoam" name="touchdown45_wide" time="0.000">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)"/>
    </testcase>
    <testcase classname="fem" name="touchdown45_wide" time="6.310">
      <system-out>height_error 0.017% at 0.001, 0.0027% at 0.0001, 0.0016% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="touchdown45_wide" time="0.562">
      <system-out>height_error 0.57% at 15.36, 0.12% at 23.04, 0.090% at 30.72; order 1.0</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="touchdown45_wide" time="33.411">
      <system-out>height_error 1.1% at 15.36, 0.32% at 23.04, 0.097% at 30.72; order 4.2</system-out>
    </testcase>
    <testcase classname="bem" name="touchdown45_wide" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="touchdown45_wide" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="film_gravity" time="72.736">
      <system-out>height_error 0.57% at 16, 0.46% at 25.6, 0.16% at 38.4; order 2.6</system-out>
    </testcase>
    <testcase classname="openfoam" name="film_gravity" time="0.000">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)"/>
    </testcase>
    <testcase classname="fem" name="film_gravity" time="1.875">
      <system-out>height_error 0.022% at 0.001, 0.0030% at 0.0001, 0.00042% at 1e-05; order 0.9</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="film_gravity" time="1.431">
      <system-out>height_error 0.11% at 16, 0.047% at 25.6, 0.030% at 38.4; order 1.1</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="film_gravity" time="116.192">
      <failure message="does not converge: height_error falls at an order of only 0.15 from iblb.resolution = 25.6 to 38.4"/>
      <system-out>height_error 0.37% at 16, 0.15% at 25.6, 0.14% at 38.4; order 0.2</system-out>
    </testcase>
    <testcase classname="bem" name="film_gravity" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="film_gravity" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="film_ring" time="0.000">
      <skipped message="cannot run: gerris cannot run a wall.pattern"/>
    </testcase>
    <testcase classname="openfoam" name="film_ring" time="0.000">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)"/>
    </testcase>
    <testcase classname="fem" name="film_ring" time="1.689">
      <system-out>height_error 0.0027% at 0.001, 0.00019% at 0.0001, 0.000038% at 1e-05; order 1.2</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="film_ring" time="1.007">
      <system-out>height_error 0.20% at 16, 0.044% at 25.6, 0.015% at 38.4; order 2.7</system-out>
    </testcase>
    <testcase classname="iblb-3d" name="film_ring" time="78.329">
      <system-out>height_error 0.30% at 16, 0.096% at 25.6, 0.062% at 38.4; order 1.1</system-out>
    </testcase>
    <testcase classname="bem" name="film_ring" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="film_ring" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="spread60_wide" time="0.000">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="openfoam" name="spread60_wide" time="0.000">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="fem" name="spread60_wide" time="0.000">
      <skipped message="cannot run: fem cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="iblb-axi" name="spread60_wide" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="iblb-3d" name="spread60_wide" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="bem" name="spread60_wide" time="0.672">
      <system-out>height_error 0.28% at 0.01, 0.022% at 0.001, 0.0013% at 0.0001; order 1.2</system-out>
    </testcase>
    <testcase classname="bem-3d" name="spread60_wide" time="4.739">
      <system-out>height_error 0.42% at 0.01, 0.049% at 0.001, 0.0030% at 0.0001; order 1.2</system-out>
    </testcase>
    <testcase classname="gerris" name="shear_ca0.2" time="0.000">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="openfoam" name="shear_ca0.2" time="0.000">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="fem" name="shear_ca0.2" time="0.000">
      <skipped message="cannot run: fem cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="iblb-axi" name="shear_ca0.2" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="iblb-3d" name="shear_ca0.2" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="bem" name="shear_ca0.2" time="0.000">
      <skipped message="cannot run: bem cannot run a free drop in [shear]"/>
    </testcase>
    <testcase classname="bem-3d" name="shear_ca0.2" time="0.948">
      <system-out>deformation_error 0.26% at 0.01, 0.035% at 0.001, 0.0037% at 0.0001; order 1.0</system-out>
    </testcase>
    <testcase classname="gerris" name="wall_incline" time="0.000">
      <skipped message="cannot run: gerris cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="openfoam" name="wall_incline" time="0.000">
      <skipped message="cannot run: openfoam cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="fem" name="wall_incline" time="0.000">
      <skipped message="cannot run: fem cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="iblb-axi" name="wall_incline" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="iblb-3d" name="wall_incline" time="0.000">
      <skipped message="cannot run: iblb-3d cannot run Stokes flow without a box"/>
    </testcase>
    <testcase classname="bem" name="wall_incline" time="0.000">
      <skipped message="cannot run: bem cannot run a tilted wall (wall.tilt)"/>
    </testcase>
    <testcase classname="bem-3d" name="wall_incline" time="1.343">
      <system-out>centroid_x_error 0.0017% at 0.01, 0.00019% at 0.001, 0.000053% at 0.0001; order -</system-out>
    </testcase>
  </testsuite>
</testsuites>
