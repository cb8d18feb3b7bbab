# A small drawing of a drop, at equal scales, inside another panel.
eval begin_panel
set object 1 rectangle from graph 0, 0 to graph 1, 1 behind fc rgb "white" fs solid noborder
set xtics 1 nomirror font ",9" scale 0.4 offset 0, 0.55; set ytics 1 nomirror font ",9" scale 0.4 offset 0.6, 0
set label 1 at screen across(frame_left + 7), down(frame_top + 11) left font ",11"
plot {{curves}}
eval end_panel
