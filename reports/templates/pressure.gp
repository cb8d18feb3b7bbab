# The left half of a slice: the pressure, white at 0, with a frame around the part that the inset shows.
eval begin_panel; eval colour_bar
set label 4 '({/:Italic p} − {/:Italic p}_0) / (σκ_0)'
set label 2 '{/:Italic x} / {/:Italic R}_0' at screen across(frame_left + frame_width), down(frame_top + frame_height + 31)
set xtics 0.5 out nomirror; set ytics 0.5 out nomirror
set palette defined (0 "#2166AC", 1 "#92C5DE", 2 "#F7F7F7", 3 "#F4A582", 4 "#B2182B")
set cbrange [-most_pressure:most_pressure]; set cbtics tick(2 * most_pressure, frame_width - 100, 45)
set object 1 rectangle from zoom_from, 0 to zoom_to, zoom_top front fs empty border lc rgb "black" lw 0.8 dt (4, 3)
set label 5 "(b)" at zoom_from, zoom_top offset 0.3, -0.7 front
plot {{curves}}
eval end_panel
