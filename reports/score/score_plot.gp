# Run:  gnuplot THIS_FILE
# For another format:  gnuplot -e "ending='pdf'" THIS_FILE
set encoding utf8
data = "./" . "score_plot.csv"
picture = "./" . "score.svg"
stamp = "Sessile 1.0.0+25f1690"
# The size in mm, where a height of 0 follows from the width; and the type's, in points.
width = 293.69; height = 0
font_size = 9

# The plan of the picture, from which that size is laid out.
plan_width = 1110.0; plan_height = 3706.0
legend_entries = 7; legend_letters = 15; legend_columns = 6
legend_left = 68.0; legend_bottom = 46.0
blocks = 42
array block_left[blocks] = [76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0, 76.0, 446.0, 816.0]
array block_top[blocks] = [82.0, 82.0, 82.0, 342.0, 342.0, 342.0, 602.0, 602.0, 602.0, 862.0, 862.0, 862.0, 1122.0, 1122.0, 1122.0, 1382.0, 1382.0, 1382.0, 1642.0, 1642.0, 1642.0, 1902.0, 1902.0, 1902.0, 2162.0, 2162.0, 2162.0, 2422.0, 2422.0, 2422.0, 2682.0, 2682.0, 2682.0, 2942.0, 2942.0, 2942.0, 3202.0, 3202.0, 3202.0, 3462.0, 3462.0, 3462.0]
array block_width[blocks] = [274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0, 274.0]
array block_height[blocks] = [184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0, 184.0]
array block_one_scale[blocks] = [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0]

# Lays the plan out at the size that is asked for. Lengths are in units of a twelfth of the type's size, from the top left.
# The room around a block of frames holds type, so it stays as planned. A row that gets too tight is broken.
points_per_unit = font_size / 12.0
millimetres_per_unit = points_per_unit * 25.4 / 72
canvas_width = width / millimetres_per_unit
least_slot = 260; heading_room = 26; stamp_room = 10; letter = 6.8; sample = 38; line = 18
lesser(a, b) = a < b ? a : b
greater(a, b) = a > b ? a : b

# The legend on top takes as many columns as fit.
entry_width = lesser(sample + letter * legend_letters + 12, canvas_width - 8)
legend_columns = greater(1, lesser(lesser(legend_columns, legend_entries), floor((canvas_width - 8) / entry_width)))
legend_left = lesser(legend_left, canvas_width - legend_columns * entry_width)
entry_x(i) = legend_left + (i % legend_columns) * entry_width + sample
entry_y(i) = 4 + (i / legend_columns + 0.5) * line
legend_growth = legend_entries == 0 ? 0 : entry_y(legend_entries - 1) + line / 2 - legend_bottom

right(i) = block_left[i] + block_width[i]
bottom(i) = block_top[i] + block_height[i]
starts_row(i) = i == 1 || i > blocks || block_top[i] > bottom(i - 1)
margin(i) = block_left[i] - (starts_row(i) ? 0 : right(i - 1))
plan_right = 0
do for [i = 1:blocks] { plan_right = greater(plan_right, right(i)) }
canvas_right = canvas_width - (plan_width - plan_right)

array new_left[blocks]; array new_top[blocks]; array new_width[blocks]; array new_height[blocks]
squeeze = 1.0
do for [pass = 1:2] {
    y = block_top[1] + legend_growth; stretching = 0; last = 0
    while (last < blocks) {
        first = last + 1; last = first; row_bottom = bottom(first); row_margin = margin(first)
        while (!starts_row(last + 1)) {
            last = last + 1; row_bottom = greater(row_bottom, bottom(last)); row_margin = greater(row_margin, margin(last))
        }
        count = last - first + 1
        below = (last < blocks ? block_top[last + 1] : plan_height) - row_bottom
        broken = canvas_width < plan_width - 1 && canvas_right / plan_right * right(last) / count < least_slot
        slots = broken ? greater(1, floor(canvas_right / least_slot)) : count
        do for [i = first:last] {
            slot = (i - first) % slots
            if (slot == 0 && i > first) {
                y = y + tallest + below + (last < blocks ? 0 : heading_room); stretching = stretching + tallest
            }
            if (slot == 0) { tallest = 0; x = 0 }
            new_left[i] = x + (broken ? lesser(row_margin, margin(first) + 16) : margin(i))
            x = canvas_right * (broken ? (slot + 1.0) / slots : right(i) / plan_right)
            new_width[i] = x - new_left[i]
            # A graph of two quantities changes its height less than its width.
            stretch = new_width[i] / block_width[i]
            new_height[i] = squeeze * block_height[i] * (block_one_scale[i] > 0 ? stretch : sqrt(stretch))
            if (block_one_scale[i] > 0) {
                new_height[i] = lesser(new_height[i], stretch * block_height[i])
                new_width[i] = new_height[i] * block_width[i] / block_height[i]
            }
            new_top[i] = y
            tallest = greater(tallest, new_height[i])
        }
        y = y + tallest + below; stretching = stretching + tallest
    }
    y = y - (stamp eq "" ? stamp_room : 0)
    canvas_height = height > 0 ? height / millimetres_per_unit : y
    squeeze = greater(0.1, 1 + (canvas_height - y) / stretching)
}

# Turns a panel's planned frame into its frame. An inset whose axes have one scale keeps its shape.
holds(i) = planned_left + 1 > block_left[i] && planned_left + 1 < right(i) && \
    planned_top + 1 > block_top[i] && planned_top + 1 < bottom(i)
place_frame = "block = int(sum [i = 1:blocks] (holds(i) ? i : 0)); " . \
    "x_stretch = new_width[block] / block_width[block]; y_stretch = new_height[block] / block_height[block]; " . \
    "frame_left = new_left[block] + x_stretch * (planned_left - block_left[block]); " . \
    "frame_top = new_top[block] + y_stretch * (planned_top - block_top[block]); " . \
    "frame_width = planned_width * (one_scale ? lesser(x_stretch, y_stretch) : x_stretch); " . \
    "frame_height = planned_height * (one_scale ? lesser(x_stretch, y_stretch) : y_stretch)"

across(units) = units / canvas_width
down(units) = 1 - units / canvas_height
entry_across(i) = across(entry_x(i))
entry_down(i) = down(entry_y(i))

# A planned place and width under the present panel.
x_under(x) = across(frame_left + x - planned_left + sample)
y_under(y) = down(frame_top + frame_height + y - planned_top - planned_height)
room_under(room) = room + frame_width - planned_width - sample

# Text that is too long for its room loses its middle.
cut(text, n) = strlen(text) <= n ? text : text[1:n / 3] . "…" . text[strlen(text) - (n - n / 3) + 2:*]
fitted(text, room) = cut(text, greater(4, floor(room / letter + 0.01)))

# The style of every picture. Lengths are in the units of layout.gp.

# Work in the script's own folder.
slash = 0
do for [i = 1:strlen(ARG0)] { if (ARG0[i:i] eq "/") { slash = i } }
if (slash > 0) { folder = ARG0[1:slash]; cd folder }

if (!exists("ending")) { ending = picture[strlen(picture) - 2:*] }
if (!exists("suffix")) { suffix = "" }
# A pixel is 1/96 inch, and a PNG has three to each of those. SVG has no scale for its marks, so `mark` is that.
pixel = points_per_unit * 96 / 72; mark = 1
x_pixels = pixel * canvas_width; y_pixels = pixel * canvas_height
if (strstrt("svg SVG", ending)) {
    set terminal svg size x_pixels, y_pixels font "sans-serif,12" fontscale pixel linewidth pixel background "white"
    mark = pixel
}
if (strstrt("pdf PDF", ending)) {
    set terminal pdfcairo size x_pixels / 96, y_pixels / 96 font "sans-serif,12" fontscale 0.5625 * pixel \
        linewidth 1.4 * pixel dashlength 1.6 * pixel pointscale 1.1 * pixel
}
if (strstrt("png PNG", ending)) {
    set terminal pngcairo size 3 * x_pixels, 3 * y_pixels font "sans-serif,12" fontscale 2.25 * pixel \
        linewidth 3 * pixel dashlength 3 * pixel pointscale 3 * pixel
}
if (strstrt("gif GIF", ending)) {
    set terminal gif animate delay 10 loop 0 size x_pixels, y_pixels font "sans-serif,12" fontscale 0.8 * pixel \
        background "white"
}
set output picture[1:strlen(picture) - 3] . ending . suffix
set datafile separator comma; set minussign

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
dots = "with linespoints lw 1 pt 7 ps 0.35 * mark"
dash_dotted_marks = "with linespoints lw 1.6 dt (9, 4, 2, 4) ps 0.7 * mark pn marks_across(21)"
hairline = "with lines lw 0.4 * x_stretch"
short_dashed = "with lines lw 1.5 dt (4, 4)"
filled = "with filledcurves closed fs solid 0.25 border lw 3"
spot = "with points pt 7 ps 1.4 * mark"
specks = "with points pt 7 ps 0.35 * mark"
pixels = "with image"
bar = "with lines lw 13"
open_marks = "with linespoints lw 1 dt (1.5, 4) ps 0.9 * mark pn marks_across(26)"
open_circles = open_marks . " pt 6"
open_boxes = open_marks . " pt 4"
open_triangles = open_marks . " pt 8"
open_diamonds = open_marks . " pt 12"
marked_circles = dash_dotted_marks . " pt 7"
marked_squares = dash_dotted_marks . " pt 5"
marked_triangles = dash_dotted_marks . " pt 9"
marked_diamonds = dash_dotted_marks . " pt 13"
circles = "with linespoints lw 0.7 pt 7 ps 0.7 * mark"
squares = "with linespoints lw 0.7 pt 5 ps 0.7 * mark"
triangles = "with linespoints lw 0.7 pt 9 ps 0.9 * mark"
diamonds = "with linespoints lw 0.7 pt 13 ps 0.9 * mark"

marks_across(most) = lesser(most, 6 + floor(most * frame_width / 900))

# The round step that puts ticks at least `apart` units from one another.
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
    "set label 1 fitted(heading, canvas_width - frame_left) noenhanced at screen across(frame_left), down(frame_top - 11) left front font ',12'; " . \
    "set label 2 x_label at screen across(frame_left + frame_width / 2), down(frame_top + frame_height + 33) center; " . \
    "set label 3 y_label at screen across(frame_left - 52), down(frame_top + frame_height / 2) center rotate by 90"
light_grid = "set grid back lt 1 lw 0.5 lc rgb '#E4E4E4'"
colour_bar = "set colorbox horizontal user " . \
    "origin screen across(frame_left + 0.12 * frame_width), down(frame_top + frame_height + 60) " . \
    "size screen across(0.76 * frame_width), 12 / canvas_height; " . \
    "set cbtics scale 0.5 offset 0, 0.4 tc rgb 'black'; " . \
    "set label 4 at screen across(frame_left + frame_width / 2), down(frame_top + frame_height + 94) center"
end_panel = "unset label; unset arrow; unset object"

set key Left reverse samplen 3
set multiplot
add_stamp = 'set label 9 stamp noenhanced at screen across(canvas_width - 6), down(canvas_height - 8) right font ",9" tc rgb grey'
eval add_stamp
swept = "processor time (s)"

planned_left = 76.0; planned_top = 82.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.116); x_to = real(107.805)
y_from = real(0.0003770558); y_to = real(2.323191)
heading = "slip_spread60: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($1):($2) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($3):($4) every ::0::2 @triangles lc rgb colour(3) notitle, \
     data skip 1 using ($5):($6) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     keyentry @squares lc rgb colour(2) title fitted("gerris 20131206", entry_width - sample) at screen entry_across(0), entry_down(0) noenhanced, \
     keyentry @triangles lc rgb colour(3) title fitted("openfoam v2412", entry_width - sample) at screen entry_across(1), entry_down(1) noenhanced, \
     keyentry @diamonds lc rgb colour(4) title fitted("fem", entry_width - sample) at screen entry_across(2), entry_down(2) noenhanced, \
     keyentry @circles lc rgb colour(5) title fitted("iblb-axi", entry_width - sample) at screen entry_across(3), entry_down(3) noenhanced, \
     keyentry @squares lc rgb colour(6) title fitted("iblb-3d", entry_width - sample) at screen entry_across(4), entry_down(4) noenhanced, \
     keyentry @triangles lc rgb colour(7) title fitted("bem", entry_width - sample) at screen entry_across(5), entry_down(5) noenhanced, \
     keyentry @diamonds lc rgb colour(8) title fitted("bem-3d", entry_width - sample) at screen entry_across(6), entry_down(6) noenhanced
eval end_panel

planned_left = 446.0; planned_top = 82.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.121); x_to = real(75.62)
y_from = real(0.0002276472); y_to = real(0.7703231)
heading = "slip_spread60_planar: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($7):($8) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($9):($10) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 816.0; planned_top = 82.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.148); x_to = real(140.346)
y_from = real(0.00502917); y_to = real(3.233786)
heading = "slip_retract120: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($11):($12) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($13):($14) every ::0::2 @triangles lc rgb colour(3) notitle, \
     data skip 1 using ($15):($16) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 76.0; planned_top = 342.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.121); x_to = real(141.446)
y_from = real(0.007014246); y_to = real(7.699939)
heading = "slip_puddle: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($17):($18) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($19):($20) every ::0::2 @triangles lc rgb colour(3) notitle, \
     data skip 1 using ($21):($22) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 446.0; planned_top = 342.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.243); x_to = real(162.493)
y_from = real(0.00444037); y_to = real(13.39411)
heading = "slip_in_air: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($23):($24) every ::0::3 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($25):($26) every ::0::3 @triangles lc rgb colour(3) notitle, \
     data skip 1 using ($27):($28) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 816.0; planned_top = 342.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.109); x_to = real(28.538)
y_from = real(0.0003081579); y_to = real(1.27299)
heading = "friction_spread60: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($29):($30) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($31):($32) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 76.0; planned_top = 602.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.119); x_to = real(1.835)
y_from = real(0.0005286092); y_to = real(0.003182785)
heading = "kistler_spread40: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($33):($34) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 446.0; planned_top = 602.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.108); x_to = real(1.528)
y_from = real(0.0002998308); y_to = real(0.003329443)
heading = "kistler_retract120: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($35):($36) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 816.0; planned_top = 602.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.392); x_to = real(66.821)
y_from = real(0.0006861275); y_to = real(5.703664)
heading = "hysteresis_in_air: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($37):($38) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($39):($40) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 76.0; planned_top = 862.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.43); x_to = real(41.669)
y_from = real(0.006523925); y_to = real(17.87543)
heading = "impact_in_air: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($41):($42) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($43):($44) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 446.0; planned_top = 862.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.104); x_to = real(35.568)
y_from = real(0.0001999024); y_to = real(8.313254)
heading = "rise_omega1: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($45):($46) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($47):($48) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 816.0; planned_top = 862.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.134); x_to = real(52.508)
y_from = real(0.0005381749); y_to = real(12.00546)
heading = "rise_omega0.5: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($49):($50) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($51):($52) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 76.0; planned_top = 1122.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.149); x_to = real(34.19)
y_from = real(0.0002183397); y_to = real(10.17625)
heading = "rise_omega1_short_slip: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($53):($54) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($55):($56) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 446.0; planned_top = 1122.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.143); x_to = real(22.91)
y_from = real(0.001236085); y_to = real(9.524851)
heading = "rise_tube: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($57):($58) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($59):($60) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 816.0; planned_top = 1122.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.541); x_to = real(79.124)
y_from = real(0.2082185); y_to = real(1.228481)
heading = "slip_spread45_planar: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($61):($62) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 76.0; planned_top = 1382.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.437); x_to = real(69.993)
y_from = real(0.101002); y_to = real(0.6470711)
heading = "slip_spread90_planar: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($63):($64) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 446.0; planned_top = 1382.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.38); x_to = real(71.023)
y_from = real(0.09311358); y_to = real(0.323609)
heading = "slip_retract120_planar: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($65):($66) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 816.0; planned_top = 1382.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(1.76); x_to = real(46.827)
y_from = real(0.038001); y_to = real(0.5535685)
heading = "rest_free: pressure_jump_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($67):($68) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 76.0; planned_top = 1642.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.389); x_to = real(339.254)
y_from = real(0.0202428); y_to = real(2.788017)
heading = "rest60: apparent_angle_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($69):($70) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($71):($72) every ::0::2 @triangles lc rgb colour(3) notitle
eval end_panel

planned_left = 446.0; planned_top = 1642.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.329); x_to = real(334.301)
y_from = real(0.02776244); y_to = real(2.096563)
heading = "rest90: apparent_angle_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($73):($74) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($75):($76) every ::0::2 @triangles lc rgb colour(3) notitle
eval end_panel

planned_left = 816.0; planned_top = 1642.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.385); x_to = real(336.596)
y_from = real(0.04595654); y_to = real(1.706535)
heading = "rest120: apparent_angle_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($77):($78) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($79):($80) every ::0::2 @triangles lc rgb colour(3) notitle
eval end_panel

planned_left = 76.0; planned_top = 1902.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.022); x_to = real(37.928)
y_from = real(0.03113845); y_to = real(1.544477)
heading = "oscillating_drop: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($81):($82) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($83):($84) every ::0::2 @circles lc rgb colour(5) notitle, \
     data skip 1 using ($85):($86) every ::0::2 @squares lc rgb colour(6) notitle
eval end_panel

planned_left = 446.0; planned_top = 1902.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(1.679); x_to = real(44.835)
y_from = real(0.055184); y_to = real(0.791466)
heading = "rest_free_planar: pressure_jump_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($87):($88) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 816.0; planned_top = 1902.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.66); x_to = real(80.823)
y_from = real(0.01209201); y_to = real(0.1572836)
heading = "rest60_planar: apparent_angle_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($89):($90) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 76.0; planned_top = 2162.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.534); x_to = real(73.233)
y_from = real(0.01556704); y_to = real(0.2509892)
heading = "rest90_planar: apparent_angle_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($91):($92) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 446.0; planned_top = 2162.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(2.382); x_to = real(74.754)
y_from = real(0.02978632); y_to = real(0.4498278)
heading = "rest120_planar: apparent_angle_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($93):($94) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 816.0; planned_top = 2162.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(1.402); x_to = real(37.986)
y_from = real(0.1452499); y_to = real(0.9641707)
heading = "oscillating_drop_planar: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($95):($96) every ::0::2 @squares lc rgb colour(2) notitle
eval end_panel

planned_left = 76.0; planned_top = 2422.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.091); x_to = real(59.443)
y_from = real(0.001140059); y_to = real(0.8066797)
heading = "rising_bubble: centroid_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($97):($98) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($99):($100) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 446.0; planned_top = 2422.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.09); x_to = real(55.779)
y_from = real(0.00249603); y_to = real(0.152878)
heading = "rising_bubble_planar: centroid_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($101):($102) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($103):($104) every ::0::2 @diamonds lc rgb colour(4) notitle
eval end_panel

planned_left = 816.0; planned_top = 2422.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.123); x_to = real(104.307)
y_from = real(6.933496e-05); y_to = real(5.161627)
heading = "spread45_wide: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($105):($106) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($107):($108) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($109):($110) every ::0::2 @circles lc rgb colour(5) notitle, \
     data skip 1 using ($111):($112) every ::0::2 @squares lc rgb colour(6) notitle
eval end_panel

planned_left = 76.0; planned_top = 2682.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.076); x_to = real(64.063)
y_from = real(0.001612012); y_to = real(7.941852)
heading = "touchdown45_wide: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($113):($114) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($115):($116) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($117):($118) every ::0::2 @circles lc rgb colour(5) notitle, \
     data skip 1 using ($119):($120) every ::0::2 @squares lc rgb colour(6) notitle
eval end_panel

planned_left = 446.0; planned_top = 2682.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.106); x_to = real(157.788)
y_from = real(0.0004313245); y_to = real(0.4008463)
heading = "film_gravity: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($121):($122) every ::0::2 @squares lc rgb colour(2) notitle, \
     data skip 1 using ($123):($124) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($125):($126) every ::0::2 @circles lc rgb colour(5) notitle, \
     data skip 1 using ($127):($128) every ::0::2 @squares lc rgb colour(6) notitle
eval end_panel

planned_left = 816.0; planned_top = 2682.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.12); x_to = real(107.614)
y_from = real(4.009082e-05); y_to = real(0.3036846)
heading = "film_ring: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($129):($130) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($131):($132) every ::0::2 @circles lc rgb colour(5) notitle, \
     data skip 1 using ($133):($134) every ::0::2 @squares lc rgb colour(6) notitle
eval end_panel

planned_left = 76.0; planned_top = 2942.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.067); x_to = real(4.56)
y_from = real(0.0004898097); y_to = real(0.4229804)
heading = "spread60_wide: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($135):($136) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($137):($138) every ::0::2 @triangles lc rgb colour(7) notitle, \
     data skip 1 using ($139):($140) every ::0::2 @diamonds lc rgb colour(8) notitle
eval end_panel

planned_left = 446.0; planned_top = 2942.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.105); x_to = real(1.061)
y_from = real(0.003715269); y_to = real(0.2602465)
heading = "shear_ca0.2: deformation_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($141):($142) every ::0::2 @diamonds lc rgb colour(8) notitle
eval end_panel

planned_left = 816.0; planned_top = 2942.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.171); x_to = real(1.277)
y_from = real(5.304e-05); y_to = real(0.00167164)
heading = "wall_incline: centroid_x_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($143):($144) every ::0::2 @diamonds lc rgb colour(8) notitle
eval end_panel

planned_left = 76.0; planned_top = 3202.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.155); x_to = real(128.471)
y_from = real(0.0001607815); y_to = real(0.1456487)
heading = "coated_touchdown45: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($145):($146) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($147):($148) every ::0::2 @circles lc rgb colour(5) notitle, \
     data skip 1 using ($149):($150) every ::0::2 @squares lc rgb colour(6) notitle
eval end_panel

planned_left = 446.0; planned_top = 3202.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.098); x_to = real(47.968)
y_from = real(3.983871e-05); y_to = real(0.2967702)
heading = "capsule_adhesion: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($151):($152) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($153):($154) every ::0::2 @circles lc rgb colour(5) notitle, \
     data skip 1 using ($155):($156) every ::0::2 @squares lc rgb colour(6) notitle
eval end_panel

planned_left = 816.0; planned_top = 3202.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.088); x_to = real(2.554)
y_from = real(0.0001629449); y_to = real(0.2883218)
heading = "coated_spread60: height_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($157):($158) every ::0::2 @diamonds lc rgb colour(4) notitle, \
     data skip 1 using ($159):($160) every ::0::2 @diamonds lc rgb colour(8) notitle
eval end_panel

planned_left = 76.0; planned_top = 3462.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.372); x_to = real(8.264)
y_from = real(0.001446574); y_to = real(0.3068126)
heading = "coated_shear: deformation_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($161):($162) every ::0::2 @diamonds lc rgb colour(8) notitle
eval end_panel

planned_left = 446.0; planned_top = 3462.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.109); x_to = real(2.299)
y_from = real(0.001515925); y_to = real(0.09642928)
heading = "inflated_shear: deformation_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($163):($164) every ::0::2 @diamonds lc rgb colour(8) notitle
eval end_panel

planned_left = 816.0; planned_top = 3462.0; planned_width = 274.0; planned_height = 184.0
one_scale = 0; eval place_frame
x_from = real(0.509); x_to = real(5.953)
y_from = real(0.01301632); y_to = real(0.02038436)
heading = "capsule_shear: deformation_error"
x_label = ''; y_label = 'error (%)'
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
plot data skip 1 using ($165):($166) every ::0::2 @diamonds lc rgb colour(8) notitle
eval end_panel

unset multiplot
unset output
