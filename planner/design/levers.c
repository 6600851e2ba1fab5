#include "planner/design/levers.h"

#include "planner/words.h"

#include <string.h>

static const double PURITY_MATTERS = 60; /* K. Colder than this, it sets copper's conductivity */

/* To look further, so many keys go so many times past their levers' ends. The cell's other
 * dimensions may then grow too, by a factor of their own. */
enum { KEYS_TAKEN_FURTHER = 3 };
static const double FURTHER = 4, GROWTH = 20;

#define LOADS (RB_ONLY(RB_VERDICT_WALL_STRESS) | RB_ONLY(RB_VERDICT_PLATE_STRESS))
#define MORE_RAYLEIGH                                                                              \
    (RB_ONLY(RB_GOAL_RAYLEIGH) | RB_ONLY(RB_ABOVE_EARLY_ONSET) | RB_ONLY(RB_ABOVE_LATE_ONSET))
#define WALL_HEAT (RB_ONLY(RB_GOAL_WALL) | RB_ONLY(RB_SMALL_WALL))
#define PLATE_LOSS (RB_ONLY(RB_GOAL_PLATES) | RB_ONLY(RB_SMALL_PLATES))

#define NOISE (RB_ONLY(RB_GOAL_PRECISION) | RB_ONLY(RB_SMALL_ERROR))
#define LEAKS (RB_ONLY(RB_SMALL_LEAK) | NOISE)
#define CENTRIFUGAL RB_ONLY(RB_VERDICT_CENTRIFUGAL)
#define COLUMNS RB_ONLY(RB_VERDICT_COLUMNS_ACROSS)

static bool leaks_to_air(const rb_cell *cell)
{
    return rb_has_surroundings(cell) &&
           rb_outside_pressure(cell, cell->envelope.temperature.high, INFINITY) >= RB_VACUUM;
}

static bool is_cold(const rb_cell *cell)
{
    return cell->envelope.temperature.low < PURITY_MATTERS;
}

static bool wall_is_computed(const rb_cell *cell)
{
    return !cell->wall.conductance.count;
}

static bool has_goal_in_many_fills(const rb_cell *cell)
{
    return !isnan(cell->goal.rayleigh) && !rb_is_single(rb_cell_fill_range(cell));
}

static bool has_diameter(const rb_cell *cell)
{
    return rb_spec_get(cell->spec, "geometry.diameter");
}

static bool has_aspect_ratio(const rb_cell *cell)
{
    return rb_spec_get(cell->spec, "geometry.aspect_ratio");
}

static bool is_not_all_copper(const rb_cell *cell)
{
    return g_strcmp0(cell->top.material, "copper") || g_strcmp0(cell->bottom.material, "copper");
}

typedef struct {
    const char *path;
    double factor;    /* at the end of its way: any further would make it another cell */
    double bound;     /* and the least or the most that a workshop can make; 0 for none */
    const char *name; /* in place of a number */
    double start;     /* for a key that is zero or not set; without it, such a key stays so */
    bool (*applies)(const rb_cell *cell);
    rb_limit eases; /* it applies only where this limit ends the window */
    rb_conditions conditions;
    rb_verdict_set verdicts;
} lever;

static const lever LEVERS[] = {
    {"limits.max_heater_power", 30, .eases = RB_MAX_HEATER_POWER, .conditions = MORE_RAYLEIGH},
    {"limits.max_delta_t", 5, .eases = RB_MAX_DELTA_T, .conditions = MORE_RAYLEIGH},
    {"cooling.resistance", 0.03, .eases = RB_COOLING, .conditions = MORE_RAYLEIGH},
    {"limits.max_heater_power", 30, .conditions = RB_ONLY(RB_CARRIES_TRANSITION)},
    {"cooling.resistance", 0.03, .conditions = RB_ONLY(RB_CARRIES_TRANSITION)},
    {"surroundings.insulation", 100, 0.3, .start = 5e-3, .applies = leaks_to_air,
     .conditions = LEAKS},
    {"surroundings.shield", 1e-3, 0.01, .start = 3, .applies = rb_has_surroundings,
     .conditions = LEAKS},
    {"instruments.delta_t", 0.1, .conditions = NOISE},
    {"instruments.power", 0.1, .conditions = NOISE},
    {"instruments.temperature", 0.1, .conditions = NOISE},
    {"rotation.rate", 300, 1000 * RB_RPM, .start = 0.1, .conditions = RB_ONLY(RB_GOAL_EKMAN)},
    {"rotation.rate", 5, .verdicts = COLUMNS},
    {"rotation.rate", 0.1, .conditions = RB_ONLY(RB_ABOVE_BULK_ONSET) | RB_ONLY(RB_GOAL_FROUDE),
     .verdicts = CENTRIFUGAL},
    {"wall.coated", .name = "true", .verdicts = RB_ONLY(RB_VERDICT_COMPATIBILITY)},
    {"plates.coated", .name = "true", .verdicts = RB_ONLY(RB_VERDICT_COMPATIBILITY)},
    {"wall.thickness", 0.01, 5e-5, .applies = wall_is_computed, .conditions = WALL_HEAT},
    {"wall.thickness", 100,
     .verdicts = RB_ONLY(RB_VERDICT_WALL_STRESS) | RB_ONLY(RB_VERDICT_WALL_BUCKLING)},
    {"plates.thickness", 100,
     .verdicts = RB_ONLY(RB_VERDICT_PLATE_STRESS) | RB_ONLY(RB_VERDICT_PLATE_BOW)},
    {"plates.material", .name = "copper", .applies = is_not_all_copper,
     .conditions = RB_ONLY(RB_GOOD_CR) | PLATE_LOSS},
    {"plates.effective_thickness", 0.05, 2e-3, .conditions = PLATE_LOSS},
    {"plates.thickness", 5, .conditions = RB_ONLY(RB_GOOD_CR)},
    {"plates.rrr", 100, RB_RRR_MAX, .applies = is_cold,
     .conditions = RB_ONLY(RB_GOOD_CR) | PLATE_LOSS},
    {"geometry.diameter", 4, .applies = has_diameter, .conditions = WALL_HEAT, .verdicts = COLUMNS},
    {"geometry.aspect_ratio", 4, .applies = has_aspect_ratio, .conditions = WALL_HEAT,
     .verdicts = COLUMNS},
    {"geometry.diameter", 0.5, .applies = has_diameter, .conditions = RB_ONLY(RB_GOAL_FROUDE),
     .verdicts = CENTRIFUGAL},
    {"geometry.aspect_ratio", 0.5, .applies = has_aspect_ratio,
     .conditions = RB_ONLY(RB_GOAL_FROUDE), .verdicts = CENTRIFUGAL},
    {"geometry.height", 5,
     .conditions = MORE_RAYLEIGH | WALL_HEAT | PLATE_LOSS | RB_ONLY(RB_STRICT_LIMITS) |
                   RB_ONLY(RB_ABOVE_BULK_ONSET) | RB_ONLY(RB_GOAL_EKMAN)},
    {"geometry.height", 0.5,
     .conditions =
         RB_ONLY(RB_GOAL_RAYLEIGH) | RB_ONLY(RB_SMALL_ADIABATIC) | RB_ONLY(RB_WITHIN_A_DAY)},
    /* A taller cell has the goal's Ra in a duller state, further from a critical point. */
    {"geometry.height", 5, .applies = has_goal_in_many_fills,
     .conditions = RB_ONLY(RB_SMALL_ADIABATIC) | RB_ONLY(RB_WITHIN_A_DAY)},
};
_Static_assert(RB_COUNT(LEVERS) < 8 * sizeof(rb_levers), "a set has a bit for each");

/* What a plate of one material must not keep from another. */
static const char *const PLATE_PROPERTIES[] = {"conductivity", "heat_capacity", "density",
                                               "young_modulus", "strength"};
static const char *const SIDES[] = {"plates.top.", "plates.bottom."};

static const rb_key *key_in(const char *section, const char *name)
{
    g_autofree char *path = g_strconcat(section, name, NULL);
    return rb_key_at(path);
}

/* The keys that a lever sets: its own, or each plate's where either overrides it. */
static size_t keys_of(const rb_cell *cell, const lever *l, const rb_key *keys[2])
{
    keys[0] = rb_key_at(l->path);
    if (!rb_path_inside(l->path, "plates"))
        return 1;
    const rb_key *top = key_in(SIDES[0], strchr(l->path, '.') + 1),
                 *bottom = key_in(SIDES[1], strchr(l->path, '.') + 1);
    const bool alike = l->name || *(const double *)rb_cell_value(cell, top) ==
                                      *(const double *)rb_cell_value(cell, bottom);
    if (alike && !rb_spec_get(cell->spec, top->path) && !rb_spec_get(cell->spec, bottom->path))
        return 1;
    keys[0] = top;
    keys[1] = bottom;
    return 2;
}

/* From a key's present value to the lever's end. NAN if it cannot move. */
static rb_range way_of(const rb_cell *cell, const lever *l, const rb_key *key)
{
    const double now = *(const double *)rb_cell_value(cell, key), from = now > 0 ? now : l->start;
    double to = rb_clamp(from * l->factor, key->valid.low, key->valid.high);
    if (l->bound > 0)
        to = l->factor > 1 ? fmin(to, l->bound) : fmax(to, l->bound);
    return from > 0 && (to - from) * (l->factor - 1) > 0 ? (rb_range){from, to}
                                                         : (rb_range){NAN, NAN};
}

static rb_change change_of(const rb_cell *cell, const lever *l, const rb_key *key, double number)
{
    const bool in_percent = key->kind == RB_KEY_UNCERTAINTY &&
                            ((const rb_uncertainty *)rb_cell_value(cell, key))->relative;
    return (rb_change){key, number, l->name, in_percent ? RB_RATIO : key->dimension};
}

static bool can_move(const rb_cell *cell, const lever *l)
{
    const rb_key *keys[2];
    const size_t count = keys_of(cell, l, keys);
    return l->name || !isnan(way_of(cell, l, keys[0]).low) ||
           !isnan(way_of(cell, l, keys[count - 1]).low);
}

/* Of two levers on one key, a goal that is not met takes the one for the part that it misses. */
static bool works_against(const lever *l, const rb_verdict *verdict)
{
    const rb_conditions missed = RB_ONLY(verdict->reading.condition);
    if (verdict->id != RB_VERDICT_GOAL || verdict->status != RB_FAIL || l->conditions & missed)
        return false;
    for (const lever *other = LEVERS; other < LEVERS + RB_COUNT(LEVERS); other++)
        if (other->conditions & missed && g_str_equal(other->path, l->path) &&
            (other->factor > 1) != (l->factor > 1))
            return true;
    return false;
}

rb_levers rb_levers_for(const rb_assessment *assessment, const rb_verdict *verdict,
                        rb_conditions conditions)
{
    const rb_cell *cell = assessment->cell;
    rb_levers levers = 0;
    for (size_t i = 0; i < RB_COUNT(LEVERS); i++) {
        const lever *l = &LEVERS[i];
        const bool binds = !l->eases || l->eases == verdict->point.mean.window.limited_by ||
                           l->eases == assessment->best.mean.window.limited_by;
        if ((l->conditions & conditions || l->verdicts & RB_ONLY(verdict->id)) && binds &&
            (!l->applies || l->applies(cell)) && can_move(cell, l) && !works_against(l, verdict))
            levers |= RB_ONLY(i);
    }
    return levers;
}

rb_levers rb_levers_of(const rb_remedy *remedy)
{
    rb_levers levers = 0;
    for (size_t i = 0; i < RB_COUNT(LEVERS); i++)
        for (size_t k = 0; k < remedy->count; k++)
            levers |= g_str_equal(LEVERS[i].path, remedy->changes[k].key->path) ? RB_ONLY(i) : 0;
    return levers;
}

/* A key keeps the first change that is made to it. */
static void add_change(rb_remedy *remedy, rb_change change)
{
    for (size_t i = 0; i < remedy->count; i++)
        if (remedy->changes[i].key == change.key)
            return;
    if (remedy->count < RB_MAX_CHANGES)
        remedy->changes[remedy->count++] = change;
}

static void drop_plate_properties(const rb_cell *cell, rb_remedy *remedy)
{
    const char *const sections[] = {"plates.", SIDES[0], SIDES[1]};
    for (size_t s = 0; s < RB_COUNT(sections); s++)
        for (size_t i = 0; i < RB_COUNT(PLATE_PROPERTIES); i++) {
            const rb_key *key = key_in(sections[s], PLATE_PROPERTIES[i]);
            if (rb_spec_get(cell->spec, key->path))
                add_change(remedy, (rb_change){.key = key, .name = ""});
        }
}

/* Two digits, or three where the first is 1. A size, on whose cube Ra depends, has three. */
static double round_onward(const rb_key *key, double value, rb_range way)
{
    const double unit = key->dimension == RB_ROTATION ? rb_unit_for(value, RB_ROTATION).scale : 1;
    const double step =
        unit *
        pow(10, floor(log10(value / unit / (rb_path_inside(key->path, "geometry") ? 10 : 2))) - 1);
    const double direction = way.high > way.low ? 1 : -1;
    return direction * step * ceil(direction * value / step - 1e-9);
}

void rb_levers_move(const rb_cell *cell, rb_levers levers, double share, bool rounded,
                    rb_remedy *remedy)
{
    for (const lever *l = LEVERS; l < LEVERS + RB_COUNT(LEVERS); l++) {
        const rb_key *keys[2];
        const size_t count = levers & RB_ONLY(l - LEVERS) ? keys_of(cell, l, keys) : 0;
        for (size_t k = 0; k < count; k++) {
            const rb_range way = l->name ? (rb_range){NAN, NAN} : way_of(cell, l, keys[k]);
            const double value = rb_along_log(way, share);
            if (l->name || !isnan(value))
                add_change(remedy, change_of(cell, l, keys[k],
                                             rounded ? round_onward(keys[k], value, way) : value));
        }
        if (count && g_str_equal(l->path, "plates.material"))
            drop_plate_properties(cell, remedy);
    }
}

/* Takes in the way of a lever at another factor. A new key is added only to fewer than `most`. */
static void widen(const rb_cell *cell, lever l, double factor, size_t most, rb_remedy *remedy)
{
    const rb_key *keys[2];
    l.factor = factor;
    for (size_t k = 0, count = l.name ? 0 : keys_of(cell, &l, keys); k < count; k++) {
        const rb_range way = way_of(cell, &l, keys[k]);
        size_t i = 0;
        while (i < remedy->further_count && remedy->further[i].key != keys[k])
            i++;
        if (isnan(way.low) || i >= most || !rb_check_key_matters(cell, keys[k], NULL) ||
            change_of(cell, &l, keys[k], NAN).dimension != keys[k]->dimension)
            continue;
        if (i == remedy->further_count)
            remedy->further[remedy->further_count++] = (rb_variation){keys[k], {way.low, way.low}};
        rb_range *range = &remedy->further[i].range;
        *range = (rb_range){fmin(range->low, way.high), fmax(range->high, way.high)};
    }
}

/* The last levers change the most. A cell that grew one way alone would be too slender, or burst.
 */
static void list_further(const rb_cell *cell, rb_levers levers, rb_remedy *remedy)
{
    for (const lever *l = LEVERS + RB_COUNT(LEVERS); l-- > LEVERS;)
        if (levers & RB_ONLY(l - LEVERS))
            widen(cell, *l, l->factor * (l->factor > 1 ? FURTHER : 1 / FURTHER), KEYS_TAKEN_FURTHER,
                  remedy);
    if (!remedy->further_count || !rb_path_inside(remedy->further[0].key->path, "geometry"))
        return;
    for (const lever *l = LEVERS; l < LEVERS + RB_COUNT(LEVERS); l++)
        if (l->verdicts & LOADS ||
            (l->applies == has_diameter && l->factor > 1 && has_diameter(cell)))
            widen(cell, *l, GROWTH, RB_MAX_FURTHER, remedy);
}

void rb_levers_list(const rb_cell *cell, rb_levers levers, rb_remedy *remedy)
{
    list_further(cell, levers, remedy);
    for (const lever *l = LEVERS; l < LEVERS + RB_COUNT(LEVERS); l++) {
        const rb_key *keys[2];
        const size_t count = levers & RB_ONLY(l - LEVERS) ? keys_of(cell, l, keys) : 0;
        for (size_t k = 0; k < count && remedy->tried_count < RB_MAX_CHANGES; k++) {
            const rb_range way = l->name ? (rb_range){NAN, NAN} : way_of(cell, l, keys[k]);
            if (l->name || !isnan(way.low))
                remedy->tried[remedy->tried_count++] =
                    (rb_attempt){change_of(cell, l, keys[k], way.high), way.low};
        }
    }
}
