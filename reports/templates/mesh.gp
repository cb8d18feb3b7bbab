# An inset: the interface's mesh at the rim, on a white card that holds its heading too.
eval begin_panel
unset xtics; unset ytics; unset border
set object 1 rectangle from screen across(frame_left - 4), down(frame_top + frame_height + 4) \
    to screen across(frame_left + frame_width + 4), down(frame_top - 22) behind noclip fc rgb "white" fs solid noborder
plot {{curves}}
eval end_panel
