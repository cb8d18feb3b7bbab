# Reads the start profile, and fills in the template drop.gfs. Lengths are in R0, and sigma = mu_in = 1.
function key(name) { return ENVIRON["SESSILE_" name] + 0 }
function round(x) { return int(x + 0.5) }
function abs(x) { return x < 0 ? -x : x }

# The grid is made of square boxes of 2^level cells a side. Take the largest boxes that give the
# resolution within 5%, and put the side wall within half a cell of its place.
function choose_boxes(    cell) {
    for (level = 12; level >= 0; level--) {
        along = round(key("BOX_HEIGHT") * resolution / 2 ^ level)
        if (along == 0) continue
        side = key("BOX_HEIGHT") / along
        across = round(key("BOX_RADIUS") / side)
        cell = side / 2 ^ level
        if (level == 0 || abs(cell * resolution - 1) <= 0.05 && abs(across * side - key("BOX_RADIUS")) <= cell / 2) break
    }
    printf "%d by %d boxes of level %d: %g cells per R0\n", along, across, level, 1 / cell >"/dev/stderr"
}

# x runs along the axis. The axis and the side wall keep Gerris's default, which is free slip.
function list_boxes(    i, j, n, lid, floor, edges) {
    lid = floor = "BcDirichlet V 0"
    if (key("WALL_SLIP") > 0) floor = "BcNavier V 0 " key("WALL_SLIP") "\n BcAngle T " key("WALL_ANGLE")
    for (j = 1; j <= across; j++) for (i = 1; i <= along; i++) {
        value["BOXES"] = value["BOXES"] "GfsBox { id = " ++n "\n" \
            (i == 1 ? " left = Boundary { " floor " }\n" : "") (i == along ? " right = Boundary { " lid " }\n" : "") \
            (j == 1 ? " bottom = Boundary\n" : "") (j == across ? " top = Boundary\n" : "") "}\n"
        if (i < along) edges = edges n " " n + 1 " right\n"
        if (j < across) edges = edges n " " n + along " top\n"
    }
    value["BOXES"] = value["BOXES"] edges
    value["GRAPH"] = n " " 2 * n - along - across
}

BEGIN {
    FS = ","; CONVFMT = "%.12g"
    resolution = key("EXTERNAL_RESOLUTION")
    choose_boxes(); list_boxes()
    value["SIDE"] = side; value["LEVEL"] = level; value["COARSEST"] = level > 2 ? level - 2 : 0
    value["PLANAR"] = ENVIRON["SESSILE_BOX_GEOMETRY"] == "planar"
    value["SIMULATION"] = value["PLANAR"] ? "GfsSimulation" : "GfsAxi"
    value["PROFILE_STEP"] = key("TIME_PROFILE_EVERY") > 0 ? key("TIME_PROFILE_EVERY") : key("TIME_END")
}
NR == FNR {
    if (FNR > 1) value["MERIDIAN"] = value["MERIDIAN"] "{" $1 + 0 ", " $2 + key("DROP_CENTRE") "},\n"
    next
}
{
    while (match($0, /<[A-Z_]+>/)) {
        name = substr($0, RSTART + 1, RLENGTH - 2)
        printf "%s%s", substr($0, 1, RSTART - 1), (name in value ? value[name] : key(name)) ""
        $0 = substr($0, RSTART + RLENGTH)
    }
    print
}
