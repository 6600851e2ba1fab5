#include "planner/design/remedy.h"

#include "models/loads.h"
#include "planner/point/engineering.h"
#include "planner/words.h"

#include <string.h>

enum { BISECTIONS = 9, MOST_SHOWN = 2 };

/* Colder than this, copper's conductivity is set by its purity. */
static const double PURITY_MATTERS = 60;

/* W/m/K. No warm solid conducts better. */
static const double DIAMOND = 2000;

#define PLATE_LOSS (RB_ONLY(RB_GOAL_PLATES) | RB_ONLY(RB_SMALL_PLATES))
#define WALL_HEAT (RB_ONLY(RB_GOAL_WALL) | RB_ONLY(RB_SMALL_WALL))

typedef struct {
    const char *path;
    const char *phrase; /* before the value */
    rb_conditions helps;
    int doublings; /* the furthest that is worth suggesting, either way */
    double (*present)(const rb_mean_state *); /* NAN where the lever does not apply */
    const char *const *settings;              /* that go with it, ending in NULL */
} lever;

static double height(const rb_mean_state *mean)
{
    return mean->cell->geometry.height;
}

static double wall_thickness(const rb_mean_state *mean)
{
    return mean->cell->wall.conductance.count ? NAN : mean->cell->wall.thickness;
}

static double wall_conductance(const rb_mean_state *mean)
{
    return mean->cell->wall.conductance.count ? mean->hardware.wall_conductance : NAN;
}

static double plate_thickness(const rb_mean_state *mean)
{
    return fmin(mean->cell->top.thickness, mean->cell->bottom.thickness);
}

static double effective_thickness(const rb_mean_state *mean)
{
    return fmax(mean->cell->top.effective_thickness, mean->cell->bottom.effective_thickness);
}

static double rrr(const rb_mean_state *mean)
{
    const double top = mean->cell->top.rrr, bottom = mean->cell->bottom.rrr;
    return mean->fluid.temperature < PURITY_MATTERS && !isnan(top + bottom) ? fmin(top, bottom)
                                                                            : NAN;
}

static double other_than_copper(const rb_mean_state *mean)
{
    return mean->fluid.temperature < PURITY_MATTERS && isnan(rrr(mean)) ? RB_RRR_MIN : NAN;
}

static double conductivity(const rb_mean_state *mean)
{
    return mean->fluid.temperature < PURITY_MATTERS
               ? NAN
               : fmin(mean->hardware.top.conductivity, mean->hardware.bottom.conductivity);
}

static const char *const TO_COPPER[] = {"plates.material=copper", "plates.conductivity=",
                                        "plates.heat_capacity=", "plates.density=", NULL};

static const lever LEVERS[] = {
    {"plates.thickness", "plates of", RB_ONLY(RB_GOOD_CR), 3, plate_thickness, NULL},
    {"plates.effective_thickness", "an effective plate thickness of", PLATE_LOSS, 4,
     effective_thickness, NULL},
    {"plates.rrr", "RRR", RB_ONLY(RB_GOOD_CR) | PLATE_LOSS, 7, rrr, NULL},
    {"plates.rrr", "copper plates of RRR", RB_ONLY(RB_GOOD_CR) | PLATE_LOSS, 7, other_than_copper,
     TO_COPPER},
    {"plates.conductivity", "a plate conductivity of", RB_ONLY(RB_GOOD_CR) | PLATE_LOSS, 12,
     conductivity, NULL},
    {"wall.thickness", "a wall of", WALL_HEAT, 7, wall_thickness, NULL},
    {"wall.conductance", "a wall conductance of", WALL_HEAT, 7, wall_conductance, NULL},
    {"geometry.height", "a height of", ~(RB_ONLY(RB_GOAL_PRANDTL) | RB_ONLY(RB_GOOD_CR)), 8, height,
     NULL},
};

/* Sets a key for both plates, whatever either had of its own. */
static void free_both_plates(rb_spec *spec, const char *setting)
{
    if (!g_str_has_prefix(setting, "plates."))
        return;
    g_autofree char *name =
        g_strndup(setting + strlen("plates."), strcspn(setting + strlen("plates."), "="));
    g_autofree char *top = g_strconcat("plates.top.", name, NULL),
                    *bottom = g_strconcat("plates.bottom.", name, NULL);
    rb_spec_remove(spec, top);
    rb_spec_remove(spec, bottom);
}

static rb_cell *changed(const rb_cell *cell, const lever *l, double value)
{
    g_autoptr(rb_spec) spec = rb_spec_copy(cell->spec);
    for (const char *const *setting = l->settings; setting && *setting; setting++) {
        free_both_plates(spec, *setting);
        rb_spec_set(spec, *setting, NULL);
    }
    free_both_plates(spec, l->path);
    if (!rb_spec_set_number(spec, rb_key_at(l->path), value, NULL))
        return NULL;
    return rb_cell_variant(cell, g_steal_pointer(&spec), NULL);
}

/* The hoop stress over the strength; NAN where either is unknown. */
static double wall_load(const rb_cell *cell, rb_mean_state loaded)
{
    loaded.cell = cell;
    const double stress = rb_hoop_stress(rb_pressure_difference(&loaded), cell->geometry.diameter,
                                         cell->wall.thickness);
    return cell->is_box ? NAN : fabs(stress) / cell->wall.strength;
}

/* The same state in another cell; false if it is not usable there. */
static bool carry_over(const rb_mean_state *from, const rb_cell *cell, rb_conditions set,
                       rb_mean_state *mean)
{
    if (!rb_mean_state_lookup(cell, from->fluid.temperature, rb_fill_of(from), mean, NULL) ||
        !mean->window.usable)
        return false;
    if (set & RB_ONLY(RB_STRICT_LIMITS))
        rb_find_strict_window(mean);
    return true;
}

static bool holds_from_the_top(const rb_aim *aim, const rb_mean_state *top)
{
    rb_mean_state lower;
    if (rb_slack(top, aim->set, top->window.ra_max) < 0 ||
        !carry_over(aim->lower, top->cell, aim->set, &lower))
        return false;
    const rb_hold hold = rb_holding(&lower, aim->set, RB_LOWEST);
    return hold.slack >= 0 && hold.rayleigh * RB_FULL_DECADE <= top->window.ra_max * (1 + 1e-9);
}

static bool mends(const rb_aim *aim, const lever *l, double value)
{
    g_autoptr(rb_cell) variant = changed(aim->mean->cell, l, value);
    rb_mean_state mean;
    if (!variant || !carry_over(aim->mean, variant, aim->set, &mean))
        return false;
    if (aim->extent == RB_FROM_THE_TOP)
        return holds_from_the_top(aim, &mean);
    if (aim->extent == RB_OVER_A_DECADE)
        return rb_holding_decades(&mean, aim->set) >= log10(RB_FULL_DECADE);
    if (isnan(aim->rayleigh))
        return rb_holding(&mean, aim->set, RB_ANYWHERE).slack >= 0;
    const bool reached =
        l->present != height ||
        rb_within(aim->rayleigh, (rb_range){mean.window.ra_min, mean.window.ra_max});
    return reached && rb_slack(&mean, aim->set, aim->rayleigh) >= 0;
}

/* The least change that mends, between a value that does not and one that does. */
static double least_change(const rb_aim *aim, const lever *l, double fails, double holds)
{
    for (int i = 0; i < BISECTIONS && fails != holds; i++) {
        const double middle = sqrt(fails * holds);
        *(mends(aim, l, middle) ? &holds : &fails) = middle;
    }
    return holds;
}

/* NAN if the lever does not apply, or is not enough. */
static double pull(const rb_aim *aim, const lever *l)
{
    const double present = l->present(aim->mean);
    const rb_range valid = rb_key_at(l->path)->valid;
    for (int doubling = l->settings ? 0 : 1; doubling <= l->doublings && present > 0; doubling++) {
        for (int direction = +1; direction >= -1; direction -= 2) {
            const double last = ldexp(present, direction * MAX(doubling - 1, 0));
            const double next =
                rb_clamp(ldexp(present, direction * doubling), valid.low, valid.high);
            if (rb_within(last, valid) && mends(aim, l, next))
                return least_change(aim, l, last, next);
        }
    }
    return NAN;
}

char *rb_remedies(rb_aim aim, const rb_mean_state *loaded)
{
    g_autoptr(GString) text = g_string_new(NULL);
    int shown = 0;
    for (const lever *l = LEVERS; l < LEVERS + RB_COUNT(LEVERS) && shown < MOST_SHOWN; l++) {
        const double value = l->helps & RB_ONLY(aim.missed) ? pull(&aim, l) : NAN;
        if (isnan(value) || (l->present == conductivity && value > DIAMOND))
            continue;
        const bool is_height = l->present == height;
        const rb_words words =
            rb_say_rounded(value, rb_key_at(l->path)->dimension, is_height ? 3 : 2,
                           value >= l->present(aim.mean) ? +1 : -1);
        g_autoptr(rb_cell) variant = changed(aim.mean->cell, l, value);
        const bool bursts =
            wall_load(variant, *loaded) > fmax(1, wall_load(aim.mean->cell, *loaded));
        g_string_append_printf(text, shown++ ? ", or %s %s%s," : "%s %s%s", l->phrase, words.text,
                               !bursts     ? ""
                               : is_height ? " (with a stronger wall)"
                                           : " (too thin for the pressure)");
    }
    return shown ? g_strdup(text->str) : NULL;
}
