# Meridians. The ranges have the frame's proportions, so both axes have one scale and one step.
eval begin_panel; eval light_grid
step = tick(x_to - x_from, frame_width, 40)
set xtics step; set ytics step
plot {{curves}}
eval end_panel
