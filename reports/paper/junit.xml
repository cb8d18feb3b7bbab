<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="sessile" tests="41" failures="0" errors="0" skipped="0">
    <testcase classname="figures_paper" name="figure1">
      <system-out>shape_l2 0.395%, limit &lt;= 0.7%, 1 time</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure1-exact">
      <system-out>shape_l2 0.525%, limit &lt;= 0.68%, 1 time</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure1-sharp">
      <system-out>shape_l2 0.0102%, limit &lt;= 0.02%, 1 time</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re150">
      <system-out>height_error 16.6%, limit none, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re67">
      <system-out>height_error 11.5%, limit &lt; 16.6%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re10">
      <system-out>height_error 3.64%, limit &lt; 11.5%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re1.5">
      <system-out>height_error 1.55%, limit &lt; 3.64%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-basilisk">
      <system-out>height_error 0.738%, limit none, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re150-exact">
      <system-out>height_error 1.12%, limit &lt;= 1.5%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re67-exact">
      <system-out>height_error 1.03%, limit &lt;= 1.3%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re10-exact">
      <system-out>height_error 0.783%, limit &lt;= 1%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re1.5-exact">
      <system-out>height_error 0.528%, limit &lt;= 0.69%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-sharp">
      <system-out>height_error 0.0727%, limit &lt;= 0.095%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-overshoot">
      <system-out>overshoot 4.84%, limit &gt;= 2.5%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3">
      <system-out>deformation_error 2.51%, limit none, 61 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3-steady">
      <system-out>steady_deformation_error 2.6%, limit &lt;= 2.7%, 1 time</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3-exact">
      <system-out>deformation_error 2.6%, limit &lt;= 3%, 61 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3-sharp">
      <system-out>deformation_error 1.46%, limit &lt;= 1.9%, 61 times
iblb-3d_shear_ca0.05_re0.01_r10_b7cda33325 was made by another build, 0.1.0+70bbb52
</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3-converged">
      <system-out>extrapolated 0.029%, limit &lt;= 0.3%, 7 points
iblb-3d_shear_ca0.05_re0.01_r8_1ca81184af was made by another build, 0.1.0+70bbb52
iblb-3d_shear_ca0.05_re0.01_r11_a0e8275103 was made by another build, 0.1.0+70bbb52
iblb-3d_shear_ca0.05_re0.01_r16_91ca87922a was made by another build, 0.1.0+70bbb52
iblb-3d_shear_ca0.05_re0.01_r8_0c41563b1c was made by another build, 0.1.0+70bbb52
iblb-3d_shear_ca0.05_re0.01_r8_86c7e0a5d9 was made by another build, 0.1.0+70bbb52
iblb-3d_shear_ca0.05_re0.01_r8_8f4eec6acc was made by another build, 0.1.0+70bbb52
</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4">
      <system-out>shape_l2 0.395%, limit &lt;= 0.7%, 4 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4-exact">
      <system-out>shape_l2 0.525%, limit &lt;= 0.68%, 4 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4-sharp">
      <system-out>shape_l2 0.0102%, limit &lt;= 0.02%, 4 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4-converged">
      <system-out>shape_l2 0.0522%, limit &lt;= 0.07%, 17 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5">
      <system-out>height_error 3.01%, limit &lt;= 3.9%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-exact">
      <system-out>height_error 3.4%, limit &lt;= 4.4%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-sharp">
      <system-out>height_error 0.254%, limit &lt;= 0.33%, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-unequal-boxes">
      <system-out>height_error 3.4%, limit none, 501 times</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-box">
      <system-out>height_error 5.6%, limit none, 501 times</system-out>
    </testcase>
    <testcase classname="report" name="reynolds-order">
      <system-out>order 1.00099, limit &gt;= 0.95, 7 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.2">
      <system-out>smallest_at 0.45, limit none, 7 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.2-match">
      <system-out>smallest 0.701%, limit none, 7 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.1">
      <system-out>smallest_at 0.14, limit none, 7 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.1-match">
      <system-out>smallest 0.566%, limit none, 7 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.05">
      <system-out>smallest_at 0.055, limit none, 6 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.05-match">
      <system-out>smallest 0.551%, limit none, 6 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.025">
      <system-out>smallest_at 0.025, limit none, 5 points</system-out>
    </testcase>
    <testcase classname="report" name="slip-for-xi0.025-match">
      <system-out>smallest 0.451%, limit none, 5 points</system-out>
    </testcase>
    <testcase classname="report" name="taylor-order">
      <system-out>order 2.08148, limit &gt;= 1.8, 6 points</system-out>
    </testcase>
    <testcase classname="report" name="drop-gradient">
      <system-out>centroid_x_error 7.65e-05%, limit &lt;= 0.05%, 51 times</system-out>
    </testcase>
    <testcase classname="report" name="drop-incline">
      <system-out>centroid_x_error 5.3e-05%, limit &lt;= 0.05%, 51 times</system-out>
    </testcase>
    <testcase classname="report" name="drop-shear">
      <system-out>centroid_x_error 5.3e-05%, limit &lt;= 0.05%, 51 times</system-out>
    </testcase>
  </testsuite>
</testsuites>
