# An error against what is refined, on logarithmic axes. The shorter an axis, the more ticks a decade has.
x_room = (x_to / x_from) ** 0.07; x_from = x_from / x_room; x_to = x_to * x_room
y_room = 1.15 * (y_to / y_from) ** 0.07; y_from = y_from / y_room; y_to = y_to * y_room
eval begin_panel; eval light_grid
set label 2 swept noenhanced
set logscale xy; set xtics (); set ytics (); unset mxtics; unset mytics
if (y_from < 0.002) { set ytics font ",9" }
marks(ratio) = ratio > 300 ? "1" : ratio > 12 ? "1 2 5" : ratio > 2.2 ? "1 1.5 2 3 4 6 8" : "1 1.2 1.5 2 2.5 3 4 5 6 7 8 9"
do for [power = floor(log10(x_from)):ceil(log10(x_to))] {
    do for [mark in marks(x_to / x_from)] { set xtics add (mark * 10.0 ** power) }
}
do for [power = floor(log10(y_from)):ceil(log10(y_to))] {
    do for [mark in marks(y_to / y_from)] { set ytics add (mark * 10.0 ** power) }
}
plot {{curves}}
eval end_panel
