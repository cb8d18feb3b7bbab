# Run:  gnuplot THIS_FILE
# For another format:  gnuplot -e "ending='pdf'" THIS_FILE
set encoding utf8
data = "./" . "figure1.csv"
picture = "./" . "figure1.svg"
width = 920.0; height = 576.0
stamp = "Sessile " . "0.1.0+827e81d" . ""

# The style of every picture. Sizes are in points, and positions are measured from the top left corner.

# Work in the script's own folder.
slash = 0
do for [i = 1:strlen(ARG0)] { if (ARG0[i:i] eq "/") { slash = i } }
if (slash > 0) { folder = ARG0[1:slash]; cd folder }

if (!exists("ending")) { ending = picture[strlen(picture) - 2:*] }
if (!exists("suffix")) { suffix = "" }
set terminal svg size width, height dynamic font "sans-serif,12" background "white"
if (strstrt("pdf PDF", ending)) {
    set terminal pdfcairo size width / 96, height / 96 font "sans-serif,12" fontscale 0.56 \
        linewidth 1.4 dashlength 1.6 pointscale 1.1
}
if (strstrt("png PNG", ending)) {
    set terminal pngcairo size 2 * width, 2 * height font "sans-serif,12" fontscale 1.5 linewidth 2 \
        dashlength 2 pointscale 2
}
if (strstrt("gif GIF", ending)) {
    set terminal gif animate delay 10 loop 0 size width, height font "sans-serif,12" fontscale 0.8 background "white"
}
set output picture[1:strlen(picture) - 3] . ending . suffix
set datafile separator comma

# Black, then Okabe and Ito's colours.
colour(i) = i < 0 ? "white" : i == 0 ? "black" : word("#0072B2 #D55E00 #009E73 #E69F00 #CC79A7 #56B4E9", (i - 1) % 6 + 1)
grey = "#555555"

# A reference is solid, and ours is dashed or marked.
solid = "with lines lw 1.5"
thick = "with lines lw 2.8"
wide = "with lines lw 4"
thin = "with lines lw 0.8"
dashed = "with lines lw 2.2 dt (7, 5)"
dotted = "with lines lw 1.5 dt (1.5, 4)"
dash_dotted = "with lines lw 1.7 dt (9, 4, 2, 4)"
dots = "with linespoints lw 1 pt 7 ps 0.35"
dash_dotted_marks = "with linespoints lw 1.6 dt (9, 4, 2, 4) ps 0.7 pn 21"
hairline = "with lines lw 0.4"
short_dashed = "with lines lw 1.5 dt (4, 4)"
filled = "with filledcurves closed fs solid 0.25 border lw 3"
spot = "with points pt 7 ps 1.4"
pixels = "with image"
bar = "with lines lw 13"
open_marks = "with linespoints lw 1 dt (1.5, 4) ps 0.9 pn 26"
open_circles = open_marks . " pt 6"
open_boxes = open_marks . " pt 4"
open_triangles = open_marks . " pt 8"
open_diamonds = open_marks . " pt 12"
marked_circles = dash_dotted_marks . " pt 7"
marked_squares = dash_dotted_marks . " pt 5"
marked_triangles = dash_dotted_marks . " pt 9"
marked_diamonds = dash_dotted_marks . " pt 13"
circles = "with linespoints lw 0.7 pt 7 ps 0.7"
squares = "with linespoints lw 0.7 pt 5 ps 0.7"
triangles = "with linespoints lw 0.7 pt 9 ps 0.9"
diamonds = "with linespoints lw 0.7 pt 13 ps 0.9"

across(points) = points / width
down(points) = 1 - points / height

# The round step that puts ticks at least `apart` points from one another.
decade(x) = 10.0 ** floor(log10(x))
round_up(x) = decade(x) * (x <= decade(x) ? 1 : x <= 2 * decade(x) ? 2 : x <= 5 * decade(x) ? 5 : 10)
tick(span, length, apart) = round_up(span * apart / length)

# Long numbers get small type, to keep clear of the axis's label.
digits(x) = strlen(sprintf("%g", x))
type_for(x, y) = digits(x) > 4 || digits(y) > 4 ? ",9" : ",12"
type_of_ticks(from, step) = type_for((ceil(from / step) + 1) * step, (ceil(from / step) + 2) * step)

# Every panel starts from this.
begin_panel = "unset logscale; unset grid; unset colorbox; set border 15 front lw 0.8 lc rgb grey; " . \
    "set lmargin at screen across(frame_left); set rmargin at screen across(frame_left + frame_width); " . \
    "set tmargin at screen down(frame_top); set bmargin at screen down(frame_top + frame_height); " . \
    "set xrange [x_from:x_to]; set yrange [y_from:y_to]; set format '%g'; " . \
    "set xtics in mirror scale 0.7 tick(x_to - x_from, frame_width, 48) tc rgb 'black' font ',12' offset 0, 0.2; " . \
    "y_step = tick(y_to - y_from, frame_height, 26); y_type = type_of_ticks(y_from, y_step); " . \
    "set ytics in mirror scale 0.7 y_step tc rgb 'black' font y_type offset 0.3, 0; " . \
    "set label 1 heading noenhanced at screen across(frame_left), down(frame_top - 11) left front font ',12'; " . \
    "set label 2 x_label at screen across(frame_left + frame_width / 2), down(frame_top + frame_height + 33) center; " . \
    "set label 3 y_label at screen across(frame_left - 52), down(frame_top + frame_height / 2) center rotate by 90"
light_grid = "set grid back lt 1 lw 0.5 lc rgb '#E4E4E4'"
colour_bar = "set colorbox horizontal user " . \
    "origin screen across(frame_left + 50), down(frame_top + frame_height + 62) size screen across(frame_width - 100), 12 / height; " . \
    "set cbtics scale 0.5 offset 0, 0.4 tc rgb 'black'; " . \
    "set label 4 at screen across(frame_left + frame_width / 2), down(frame_top + frame_height + 98) center"
end_panel = "unset label; unset arrow; unset object"

set key Left reverse samplen 3
set multiplot
add_stamp = 'set label 9 stamp noenhanced at screen across(width - 6), down(height - 8) right font ",9" tc rgb grey'
eval add_stamp
zoom_from = real(-1.668277)
zoom_to = real(-0.9682766)
zoom_top = real(0.34)
least = real(-3.152493)
most = real(0.6860222)

frame_left = 64.0; frame_top = 34.0; frame_width = 420.0; frame_height = 420.0
x_from = real(-2.083333); x_to = real(0)
y_from = real(0); y_to = real(2.083333)
heading = "(a) iblb-3d, R₀ = 60 cells; t = 10"
x_label = ''; y_label = 'z/R_0'
# The left half of a slice: the pressure, white at 0, with a frame around the part that the inset shows.
eval begin_panel; eval colour_bar
set label 4 '(p − p_0)/(σκ_0)'
set label 2 'x/R_0' at screen across(frame_left + frame_width), down(frame_top + frame_height + 38)
set xtics 0.5 out nomirror; set ytics 0.5 out nomirror
pressure_colours = 'set palette defined (least "#2166AC", least / 3 "#92C5DE", 0 "#F7F7F7", most / 3 "#F4A582", most "#B2182B")'
eval pressure_colours
set cbrange [least:most]; set cbtics tick(most - least, frame_width - 100, 36)
set object 1 rectangle from zoom_from, 0 to zoom_to, zoom_top front fs empty border lc rgb "black" lw 0.8 dt (4, 3)
set label 5 "(b)" at zoom_from, zoom_top offset 0.3, -0.7 front
plot data skip 1 using ($1):($2):($3) every ::0::14399 @pixels notitle, \
     data skip 1 using ($4):($5) every ::0::437 @solid lc rgb colour(0) notitle
eval end_panel
most_speed = real(0.002914471)

frame_left = 484.0; frame_top = 34.0; frame_width = 420.0; frame_height = 420.0
x_from = real(0); x_to = real(2.083333)
y_from = real(0); y_to = real(2.083333)
heading = ""
x_label = ''; y_label = ''
# The right half of a slice: the speed in viridis, under white streamlines.
eval begin_panel; eval colour_bar
set label 4 '|u|/c_s'
set xtics 0.5, 0.5 out nomirror; unset ytics
set palette defined (0 "#440154", 1 "#3B528B", 2 "#21918C", 3 "#5EC962", 4 "#FDE725")
set cbrange [0:most_speed]; set cbtics tick(most_speed, frame_width - 100, 60)
plot data skip 1 using ($6):($7):($8) every ::0::14399 @pixels notitle, \
     data skip 1 using ($9):($10) every ::0::3136 @thin lc rgb colour(-1) notitle, \
     data skip 1 using ($11):($12) every ::0::437 @solid lc rgb colour(0) notitle
eval end_panel

frame_left = 108.0; frame_top = 64.0; frame_width = 245.0; frame_height = 119.0
x_from = real(-1.668277); x_to = real(-0.9682766)
y_from = real(0); y_to = real(0.34)
heading = ""
x_label = ''; y_label = ''
# An inset: the pressure at the rim, in the colours of the whole slice.
eval begin_panel
set label 1 "(b) the rim"
set xtics 0.2 out nomirror scale 0.4 font ",10" offset 0, 0.4; set ytics 0.1 out nomirror scale 0.4 font ",10" offset 0.5, 0
eval pressure_colours; set cbrange [least:most]
plot data skip 1 using ($13):($14):($15) every ::0::2379 @pixels notitle, \
     data skip 1 using ($16):($17) every ::0::437 @thin lc rgb colour(0) notitle
eval end_panel

frame_left = 647.0; frame_top = 64.0; frame_width = 245.0; frame_height = 135.0
x_from = real(1.075863); x_to = real(1.493324)
y_from = real(-0.02428175); y_to = real(0.2057477)
heading = "(c) 120000 triangles"
x_label = ''; y_label = ''
# An inset: the interface's mesh at the rim, on a white card that holds its heading too.
eval begin_panel
unset xtics; unset ytics; unset border
set object 1 rectangle from screen across(frame_left - 4), down(frame_top + frame_height + 4) \
    to screen across(frame_left + frame_width + 4), down(frame_top - 22) behind noclip fc rgb "white" fs solid noborder
plot data skip 1 using ($18):($19) every ::0::9244 @hairline lc rgb colour(0) notitle
eval end_panel

unset multiplot
unset output
