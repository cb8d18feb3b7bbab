# A value against what is swept, where no limit is known to measure it from.
x_room = 0.06 * (x_to - x_from); x_from = x_from - x_room; x_to = x_to + x_room
y_room = 0.1 * (y_to - y_from); y_from = y_from - y_room; y_to = y_to + y_room
eval begin_panel; eval light_grid
set label 2 swept noenhanced
plot {{curves}}
eval end_panel
