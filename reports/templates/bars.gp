# Bars from the top down. Bar i has name_i before it, and remark_i after its length_i.
eval begin_panel
set yrange [y_to:y_from]; unset ytics; set border 3; set xtics nomirror
do for [i = 1:int(y_to)] {
    set label 10 + 2 * i value("name_" . i) noenhanced at first 0, i right offset -1, 0
    set label 11 + 2 * i value("remark_" . i) noenhanced at first value("length_" . i), i left offset 0.7, 0
}
plot {{curves}}
eval end_panel
