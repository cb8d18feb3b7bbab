#include "core/solver.h"

#include "core/physics/pattern.h"
#include "core/version.h"

static const struct {
    SessilePhysics physics;
    const char *words;
} descriptions[] = {
    {SESSILE_PHYSICS_FREE_DROP, "a drop without a [wall] or a [shear]"},
    {SESSILE_PHYSICS_CONTACT_LINE, "a contact line (wall.slip)"},
    {SESSILE_PHYSICS_FILM, "a film (wall.xi)"},
    {SESSILE_PHYSICS_SHEAR, "a free drop in [shear]"},
    {SESSILE_PHYSICS_WALL_SHEAR, "[shear] over a [wall]"},
    {SESSILE_PHYSICS_TILT, "a tilted wall (wall.tilt)"},
    {SESSILE_PHYSICS_GRAVITY, "gravity (drop.bond)"},
    {SESSILE_PHYSICS_PATTERN, "a wall.pattern in x or y"},
    {SESSILE_PHYSICS_RADIAL_PATTERN, "a wall.pattern"},
    {SESSILE_PHYSICS_TWO_DENSITIES, "two densities (drop.density_ratio)"},
    {SESSILE_PHYSICS_PLANAR, "box.geometry = planar"},
    {SESSILE_PHYSICS_OFF_CENTRE, "a drop off the middle of the box (drop.centre)"},
};

static uint32_t wall_physics(const SessileCase *setup) {
    uint32_t physics = setup->wall.slip > 0.0 ? SESSILE_PHYSICS_CONTACT_LINE : SESSILE_PHYSICS_FILM;
    if (setup->has_shear) {
        physics |= SESSILE_PHYSICS_WALL_SHEAR;
    }
    if (setup->wall.tilt != 0.0 && setup->drop.bond != 0.0) {
        physics |= SESSILE_PHYSICS_TILT;
    }
    if (setup->wall.pattern[0] != '\0') {
        physics |= sessile_pattern_is_radial(&setup->wall) ? SESSILE_PHYSICS_RADIAL_PATTERN
                                                           : SESSILE_PHYSICS_PATTERN;
    }
    return physics;
}

uint32_t sessile_case_physics(const SessileCase *setup) {
    uint32_t physics = setup->has_shear ? SESSILE_PHYSICS_SHEAR : SESSILE_PHYSICS_FREE_DROP;
    if (setup->has_wall) {
        physics = wall_physics(setup);
    }
    if (setup->drop.bond != 0.0) {
        physics |= SESSILE_PHYSICS_GRAVITY;
    }
    if (setup->drop.density_ratio != 1.0) {
        physics |= SESSILE_PHYSICS_TWO_DENSITIES;
    }
    if (setup->box.geometry == SESSILE_GEOMETRY_PLANAR) {
        physics |= SESSILE_PHYSICS_PLANAR;
    }
    if (setup->drop.centre > 0.0 && setup->drop.centre != 0.5 * setup->box.height) {
        physics |= SESSILE_PHYSICS_OFF_CENTRE;
    }
    return physics;
}

static uint32_t lacking(const SessileSolver *solver, uint32_t needed) {
    uint32_t solved = solver->traits.physics;
    if (solved == 0) {
        solved = SESSILE_PHYSICS_FREE_DROP | SESSILE_PHYSICS_FILM | SESSILE_PHYSICS_SHEAR;
    }
    if (solver->traits.unbounded_stokes) {
        solved |= SESSILE_PHYSICS_TWO_DENSITIES | SESSILE_PHYSICS_OFF_CENTRE;
    }
    return needed & ~solved;
}

bool sessile_solver_accepts(const SessileSolver *solver, const SessileCase *setup,
                            const SessileSolver *const *others, SessileError *error) {
    const uint32_t needed = sessile_case_physics(setup);
    const uint32_t missing = lacking(solver, needed);
    if (missing == 0) {
        return true;
    }
    size_t first = 0;
    while ((missing & descriptions[first].physics) == 0) {
        first++;
    }
    SessileBuffer advice = {0};
    for (size_t k = 0; others != NULL && others[k] != NULL; k++) {
        if (lacking(others[k], needed) == 0) {
            sessile_buffer_format(&advice, "%s%s", advice.length == 0 ? "; use --solver " : " or ",
                                  others[k]->name);
        }
    }
    if (others != NULL && advice.length == 0) {
        sessile_buffer_add(&advice, ", and none of Sessile's solvers has all the physics of this case");
    }
    sessile_error_set(error, SESSILE_BAD_INPUT, "%s cannot run %s%s", solver->name, descriptions[first].words,
                      sessile_buffer_text(&advice));
    sessile_buffer_free(&advice);
    return false;
}

const char *sessile_solver_fingerprint(const SessileSolver *solver) {
    return solver->program != NULL ? solver->program->fingerprint : sessile_fingerprint(solver->folder);
}
