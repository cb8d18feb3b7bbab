# A quantity over time, with a little room above and below.
room = 0.05 * (y_to - y_from)
y_from = y_from == 0 ? 0 : y_from - room; y_to = y_to + room
eval begin_panel; eval light_grid
plot {{curves}}
eval end_panel
