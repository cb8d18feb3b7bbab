# An inset: the pressure at the rim, in the colours of the whole slice.
eval begin_panel
set label 1 "(b) the rim"
set xtics 0.2 out nomirror scale 0.4 font ",10" offset 0, 0.4; set ytics 0.1 out nomirror scale 0.4 font ",10" offset 0.5, 0
eval pressure_colours; set cbrange [least:most]
plot {{curves}}
eval end_panel
