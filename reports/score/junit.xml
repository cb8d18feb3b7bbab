<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="sessile score" tests="84" failures="3" errors="0" skipped="56">
    <testcase classname="gerris" name="slip_spread60" time="54.867">
      <system-out>height_error 2.1% at 6.4, 0.81% at 12.8, 0.40% at 25.6; order 1.0</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread60" time="203.312">
      <failure message="does not converge: height_error does not fall from external.resolution = 6.4 to 12.8"/>
      <system-out>height_error 1.3% at 6.4, 2.7% at 12.8, 3.8% at 25.6; order -0.5</system-out>
    </testcase>
    <testcase classname="fem" name="slip_spread60" time="9.361">
      <system-out>height_error 0.0076% at 0.001, 0.00056% at 0.0001, 0.00035% at 1e-05; order 1.1</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread60" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_spread60" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread60" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_spread60_planar" time="123.362">
      <system-out>height_error 0.90% at 8, 0.47% at 16, 0.23% at 32; order 1.1</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: openfoam cannot run box.geometry = planar"/>
    </testcase>
    <testcase classname="fem" name="slip_spread60_planar" time="11.397">
      <system-out>height_error 0.0023% at 0.001, 0.00022% at 0.0001, 0.00020% at 1e-05; order 1.0</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_spread60_planar" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_retract120" time="67.388">
      <system-out>height_error 2.9% at 6.4, 2.3% at 12.8, 1.2% at 25.6; order 0.9</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_retract120" time="0.000">
      <skipped message="not run"/>
    </testcase>
    <testcase classname="fem" name="slip_retract120" time="15.044">
      <system-out>height_error 0.021% at 0.001, 0.0033% at 0.0001, 0.0062% at 1e-05; order 0.8</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_retract120" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_retract120" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_retract120" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_puddle" time="58.171">
      <system-out>height_error 3.6% at 6.4, 2.2% at 12.8, 0.97% at 25.6; order 1.2</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_puddle" time="0.000">
      <skipped message="not run"/>
    </testcase>
    <testcase classname="fem" name="slip_puddle" time="8.993">
      <system-out>height_error 0.031% at 0.001, 0.0018% at 0.0001, 0.0073% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_puddle" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_puddle" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_puddle" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="slip_in_air" time="76.875">
      <system-out>height_error 15% at 6.4, 9.2% at 9.6, 6.4% at 12.8, 3.1% at 25.6; order 1.1</system-out>
    </testcase>
    <testcase classname="openfoam" name="slip_in_air" time="59.376">
      <failure message="does not converge: height_error does not fall from external.resolution = 6.4 to 9.6"/>
      <system-out>height_error 18% at 6.4, 20% at 9.6, 19% at 12.8; order 0.1</system-out>
    </testcase>
    <testcase classname="fem" name="slip_in_air" time="23.394">
      <system-out>height_error 0.023% at 0.001, 0.0065% at 0.0001, 0.0044% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="slip_in_air" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run a contact line (wall.slip)"/>
    </testcase>
    <testcase classname="bem" name="slip_in_air" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="slip_in_air" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="rising_bubble" time="118.834">
      <system-out>centroid_error 2.9% at 8, 1.9% at 16, 0.63% at 32; order 1.6</system-out>
    </testcase>
    <testcase classname="openfoam" name="rising_bubble" time="0.000">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]"/>
    </testcase>
    <testcase classname="fem" name="rising_bubble" time="5.181">
      <system-out>centroid_error 0.0055% at 0.001, 0.0046% at 0.0001, 0.0045% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rising_bubble" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run two densities (drop.density_ratio)"/>
    </testcase>
    <testcase classname="bem" name="rising_bubble" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="rising_bubble" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="rising_bubble_planar" time="121.064">
      <failure message="does not converge: centroid_error falls at an order of only 0.00 from external.resolution = 16 to 32"/>
      <system-out>centroid_error 1.7% at 8, 0.71% at 16, 0.71% at 32; order 0.0</system-out>
    </testcase>
    <testcase classname="openfoam" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: openfoam cannot run a drop without a [wall] or a [shear]"/>
    </testcase>
    <testcase classname="fem" name="rising_bubble_planar" time="5.333">
      <system-out>centroid_error 0.0064% at 0.001, 0.0056% at 0.0001, 0.0058% at 1e-05; order -</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: iblb-axi cannot run two densities (drop.density_ratio)"/>
    </testcase>
    <testcase classname="bem" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="rising_bubble_planar" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="spread45_wide" time="0.000">
      <skipped message="not run"/>
    </testcase>
    <testcase classname="openfoam" name="spread45_wide" time="0.000">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)"/>
    </testcase>
    <testcase classname="fem" name="spread45_wide" time="7.443">
      <system-out>height_error 0.012% at 0.001, 0.00049% at 0.0001, 0.000091% at 1e-05; order 1.4</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="spread45_wide" time="3.746">
      <system-out>height_error 0.30% at 16, 0.065% at 25.6, 0.016% at 38.4; order 3.5</system-out>
    </testcase>
    <testcase classname="bem" name="spread45_wide" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="spread45_wide" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="touchdown45_wide" time="0.000">
      <skipped message="not run"/>
    </testcase>
    <testcase classname="openfoam" name="touchdown45_wide" time="0.000">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)"/>
    </testcase>
    <testcase classname="fem" name="touchdown45_wide" time="15.158">
      <system-out>height_error 0.040% at 0.001, 0.011% at 0.0001, 0.0015% at 1e-05; order 0.6</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="touchdown45_wide" time="1.974">
      <system-out>height_error 0.57% at 15.36, 0.12% at 23.04, 0.090% at 30.72; order 1.0</system-out>
    </testcase>
    <testcase classname="bem" name="touchdown45_wide" time="0.000">
      <skipped message="cannot run: bem has neither inertia nor a box"/>
    </testcase>
    <testcase classname="bem-3d" name="touchdown45_wide" time="0.000">
      <skipped message="cannot run: bem-3d has neither inertia nor a box"/>
    </testcase>
    <testcase classname="gerris" name="film_gravity" time="0.000">
      <skipped message="not run"/>
    </testcase>
    <testcase classname="openfoam" name="film_gravity" time="0.000">
      <skipped message="cannot run: openfoam cannot run a film (wall.xi)"/>
    </testcase>
    <testcase classname="fem" name="film_gravity" time="5.283">
      <system-out>height_error 0.025% at 0.001, 0.0034% at 0.0001, 0.00056% at 1e-05; order 0.9</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="film_gravity" time="5.183">
      <system-out>height_error 0.11% at 16, 0.047% at 25.6, 0.030% at 38.4; order 1.1</system-out>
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
    <testcase classname="fem" name="film_ring" time="4.872">
      <system-out>height_error 0.0026% at 0.001, 0.00032% at 0.0001, 0.000049% at 1e-05; order 0.9</system-out>
    </testcase>
    <testcase classname="iblb-axi" name="film_ring" time="3.446">
      <system-out>height_error 0.20% at 16, 0.044% at 25.6, 0.015% at 38.4; order 2.7</system-out>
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
    <testcase classname="bem" name="spread60_wide" time="2.328">
      <system-out>height_error 0.28% at 0.01, 0.022% at 0.001, 0.0013% at 0.0001; order 1.2</system-out>
    </testcase>
    <testcase classname="bem-3d" name="spread60_wide" time="10.753">
      <system-out>height_error 0.42% at 0.01, 0.25% at 0.001, 0.0053% at 0.0001; order 1.7</system-out>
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
    <testcase classname="bem" name="shear_ca0.2" time="0.000">
      <skipped message="cannot run: bem cannot run a free drop in [shear]"/>
    </testcase>
    <testcase classname="bem-3d" name="shear_ca0.2" time="3.417">
      <system-out>deformation_error 0.27% at 0.01, 0.036% at 0.001, 0.0041% at 0.0001; order 0.9</system-out>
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
    <testcase classname="bem" name="wall_incline" time="0.000">
      <skipped message="cannot run: bem cannot run a tilted wall (wall.tilt)"/>
    </testcase>
    <testcase classname="bem-3d" name="wall_incline" time="3.541">
      <system-out>centroid_x_error 0.0048% at 0.01, 0.00062% at 0.001, 0.000086% at 0.0001; order 0.9</system-out>
    </testcase>
  </testsuite>
</testsuites>
