<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="sessile" tests="92" failures="0" errors="0" skipped="0">
    <testcase classname="bem" name="bem-spread60-height">
      <system-out>height_error 0.00432%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread60-shape">
      <system-out>shape_l2 0.00205%, limit &lt;= 0.01%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread60-volume">
      <system-out>volume_drift 0.000506%, limit &lt;= 0.01%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread60-wide-height">
      <system-out>height_error 0.00129%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread60-wide-shape">
      <system-out>shape_l2 0.000725%, limit &lt;= 0.01%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread60-wide-volume">
      <system-out>volume_drift 0.000306%, limit &lt;= 0.01%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread-to-45">
      <system-out>final_height_error 0.00476%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread-to-60">
      <system-out>final_height_error 0.00429%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-spread-to-120">
      <system-out>final_height_error 0.000385%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-retract-to-45">
      <system-out>final_height_error 0.00244%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-retract-to-60">
      <system-out>final_height_error 0.00119%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-retract-to-120">
      <system-out>final_height_error 0.000826%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-rest-lambda0.1">
      <system-out>final_height_error 0.00181%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-rest-lambda10">
      <system-out>final_height_error 0.00179%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-retract-to-120-volume">
      <system-out>volume_drift 0.00253%, limit &lt;= 0.01%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-rest-lambda0.1-volume">
      <system-out>volume_drift 0.000587%, limit &lt;= 0.01%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-touchdown-volume">
      <system-out>volume_drift 0.00226%, limit &lt;= 0.01%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-touchdown-tolerance">
      <system-out>height_error 0.00538%, limit &lt;= 0.03%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-touchdown-tolerance-lambda0.1">
      <system-out>height_error 0.00241%, limit &lt;= 0.03%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-touchdown-tolerance-lambda10">
      <system-out>height_error 0.00573%, limit &lt;= 0.03%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-relaxation-lambda1">
      <system-out>relaxation_time_error 0.0409%, limit &lt;= 0.2%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-relaxation-lambda0.1">
      <system-out>relaxation_time_error 0.045%, limit &lt;= 0.2%</system-out>
    </testcase>
    <testcase classname="bem" name="bem-relaxation-lambda10">
      <system-out>relaxation_time_error 0.0272%, limit &lt;= 0.2%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure1">
      <system-out>volume_drift 0.0066%, limit &lt;= 0.2%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re150">
      <system-out>height_error 16.6%, limit none</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re67">
      <system-out>height_error 11.5%, limit &lt; 16.6%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re10">
      <system-out>height_error 3.64%, limit &lt; 11.5%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-re1.5">
      <system-out>height_error 1.55%, limit &lt; 3.64%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-overshoot">
      <system-out>overshoot 4.84%, limit &gt;= 2.5%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-converged">
      <system-out>height_error 0.173%, limit &lt;= 0.3%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-converged-80">
      <system-out>height_error 0.342%, limit none</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure2-reynolds">
      <system-out>worst_ratio 0.760347, limit &lt;= 1</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3">
      <system-out>deformation_error 2.51%, limit &lt;= 3%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3-steady">
      <system-out>steady_deformation_error 2.6%, limit &lt;= 2.7%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3-box">
      <system-out>coarsest_error 1.17%, limit none</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure3-converged">
      <system-out>extrapolated -0.0346%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4">
      <system-out>shape_l2 0.53%, limit &lt;= 1.1%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4-height">
      <system-out>height_error 1.27%, limit none</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4-converged">
      <system-out>shape_l2 0.279%, limit &lt;= 0.3%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure4-resolution">
      <system-out>worst_ratio 0.3906, limit &lt;= 1</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5">
      <system-out>height_error 3.01%, limit &lt;= 4.5%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-shape">
      <system-out>shape_l2 1.16%, limit none</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-converged">
      <system-out>height_error 0.253%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-box">
      <system-out>height_error 5.27%, limit none</system-out>
    </testcase>
    <testcase classname="figures_paper" name="figure5-resolution">
      <system-out>worst_ratio 0.421764, limit &lt;= 1</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure1">
      <system-out>volume_drift 0.0165%, limit &lt;= 0.2%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure2-re150">
      <system-out>height_error 15.5%, limit none</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure2-re67">
      <system-out>height_error 12%, limit &lt; 15.5%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure2-re10">
      <system-out>height_error 4.62%, limit &lt; 12%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure2-re1.5">
      <system-out>height_error 2.19%, limit &lt; 4.62%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure2-overshoot">
      <system-out>overshoot 7.45%, limit &gt;= 2.5%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure2-converged">
      <system-out>height_error 0.314%, limit &lt;= 0.6%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure2-converged-28">
      <system-out>height_error 0.376%, limit none</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure3">
      <system-out>deformation_error 10.2%, limit &lt;= 16.9%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure3-steady">
      <system-out>steady_deformation_error 10.2%, limit &lt;= 15.2%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure4">
      <system-out>shape_l2 0.737%, limit &lt;= 1.2%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure4-height">
      <system-out>height_error 1.74%, limit &lt;= 2.5%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure4-converged">
      <system-out>shape_l2 0.145%, limit &lt;= 0.3%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure5">
      <system-out>height_error 6.94%, limit &lt;= 8%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure5-converged">
      <system-out>height_error 0.315%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="figures_quick" name="coarse-figure5-box">
      <system-out>height_error 7.74%, limit none</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-spread-height">
      <system-out>height_error 0.341%, limit &lt;= 0.8%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-spread-shape">
      <system-out>shape_l2 0.158%, limit &lt;= 0.4%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-spread-volume">
      <system-out>volume_drift 0.0145%, limit &lt;= 0.2%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-order">
      <system-out>order 2.35172, limit &gt;= 1.7</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-against-axi">
      <system-out>height_error 0.0454%, limit &lt;= 0.4%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-against-axi-coarse">
      <system-out>height_error 0.123%, limit &lt;= 1.6%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-symmetry">
      <system-out>height_error 4.39e-07%, limit &lt;= 0.05%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-retract">
      <system-out>final_height_error -0.0479%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-retract-coarse">
      <system-out>final_height_error -0.0537%, limit &lt;= 4%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-lambda10">
      <system-out>height_error 0.983%, limit &lt;= 1.5%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-lambda10-coarse">
      <system-out>height_error 3.08%, limit &lt;= 6%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-touchdown">
      <system-out>height_error 1.62%, limit &lt;= 2%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-held-force-spread">
      <system-out>height_error 0.00517%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="iblb_3d" name="3d-held-force-touchdown">
      <system-out>height_error 0.00771%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-spread-height">
      <system-out>height_error 0.226%, limit &lt;= 0.3%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-spread-shape">
      <system-out>shape_l2 0.279%, limit &lt;= 0.3%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-spread-rest">
      <system-out>final_height_error -0.00522%, limit &lt;= 0.2%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-touchdown-shape">
      <system-out>shape_l2 0.0932%, limit &lt;= 0.5%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-touchdown-height">
      <system-out>height_error 0.253%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-re150">
      <system-out>height_error 0.444%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-re67">
      <system-out>height_error 0.409%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-re10">
      <system-out>height_error 0.382%, limit &lt;= 1%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-lambda10-height">
      <system-out>height_error 0.447%, limit &lt;= 0.8%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-lambda10-shape">
      <system-out>shape_l2 0.19%, limit &lt;= 0.4%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-against-bem-lambda5">
      <system-out>height_error 1.18%, limit none</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-against-bem-lambda5-re0.1">
      <system-out>height_error 0.384%, limit &lt;= 0.6%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-against-bem-lambda5-re0.016">
      <system-out>height_error 0.193%, limit &lt;= 0.6%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-oscillation">
      <system-out>frequency_error -0.308%, limit &lt;= 2%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-order">
      <system-out>order 1.99814, limit &gt;= 1.7</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-held-force-spread">
      <system-out>height_error 0.0016%, limit &lt;= 0.02%</system-out>
    </testcase>
    <testcase classname="iblb_axi" name="axi-held-force-touchdown">
      <system-out>height_error 0.000732%, limit &lt;= 0.02%</system-out>
    </testcase>
  </testsuite>
</testsuites>
