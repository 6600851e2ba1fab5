#include "planner/study/doubts.h"

#include "planner/cell/variation.h"

#include <string.h>

/* As given, or else as resolved. It borrows from the cell. */
static rb_value value_in(const rb_cell *cell, const rb_key *key)
{
    const rb_value *given = cell->spec->values[key - rb_keys];
    const void *field = rb_cell_value(cell, key);
    if (given)
        return *given;
    if (key->kind == RB_KEY_CURVE)
        return (rb_value){.range = {NAN, NAN},
                          .samples = (rb_sample *)((const rb_curve *)field)->samples,
                          .count = ((const rb_curve *)field)->count};
    if (key->kind == RB_KEY_RANGE)
        return (rb_value){.range = *(const rb_range *)field};
    return (rb_value){.range = {*(const double *)field, *(const double *)field}};
}

double rb_single_value(const rb_cell *cell, const rb_key *key)
{
    const rb_value value = value_in(cell, key);
    if (value.count)
        return value.count == 1 ? value.samples->value : NAN;
    return rb_is_single(value.range) ? value.range.low : NAN;
}

/* A ± in % of the conductivity that a material gives. It acts as a bias, since copper has no curve.
 */
static bool scales_material(const rb_cell *cell, const rb_tolerance *t)
{
    const char *path = t->key->path;
    return t->form == RB_BY_SHARE && g_str_has_suffix(path, ".conductivity") &&
           !rb_path_inside(path, "fluid") && !rb_spec_get(cell->spec, path);
}

rb_ends rb_tolerance_ends(const rb_cell *cell, const rb_tolerance *t)
{
    const double value = scales_material(cell, t) ? NAN : rb_single_value(cell, t->key);
    const rb_dimension own = t->key->dimension;
    rb_ends ends = {RB_AS_VALUES, t->ends, t->relative ? RB_RATIO : own};
    if (t->form == RB_BY_SHARE && isnan(value))
        return (rb_ends){RB_AS_FACTORS, {1 + t->ends.low, 1 + t->ends.high}, RB_NUMBER};
    if (t->form == RB_BY_AMOUNT && isnan(value))
        return (rb_ends){RB_AS_OFFSETS, t->ends,
                         own == RB_TEMPERATURE ? RB_TEMPERATURE_DIFFERENCE : own};
    if (t->form != RB_BETWEEN) {
        const double size = t->ends.high * (t->form == RB_BY_SHARE ? fabs(value) : 1);
        ends.range = (rb_range){value - size, value + size};
        ends.dimension = value_in(cell, t->key).relative ? RB_RATIO : own;
    }
    /* Either sense of rotation is the same, so rest is an end of a range that holds it. */
    if (own == RB_ROTATION && ends.range.low < 0 && ends.range.high > 0)
        ends.range = (rb_range){0, fmax(-ends.range.low, ends.range.high)};
    return ends;
}

static rb_value *value_at_end(const rb_cell *cell, const rb_tolerance *t, bool high, GError **error)
{
    const rb_ends ends = rb_tolerance_ends(cell, t);
    const double end = high ? ends.range.high : ends.range.low;
    rb_value value = value_in(cell, t->key);
    if (ends.kind != RB_AS_VALUES)
        return ends.kind == RB_AS_FACTORS ? rb_value_moved(t->key, &value, end, 0, error)
                                          : rb_value_moved(t->key, &value, 1, end, error);
    /* A cooler's one rating keeps its temperature. */
    rb_sample sample = {value.count == 1 ? value.samples->temperature : NAN, 0};
    value = (rb_value){.relative = t->form == RB_BETWEEN ? t->relative : value.relative,
                       .samples = &sample,
                       .count = t->key->kind == RB_KEY_CURVE};
    return rb_value_moved(t->key, &value, 0, end, error);
}

static void scale(double *bias, double share)
{
    *bias = (1 + *bias) * (1 + share) - 1;
}

static void scale_material(const rb_cell *cell, const char *path, double share, rb_bias *bias)
{
    const bool both = g_str_equal(path, "plates.conductivity");
    if (rb_path_inside(path, "wall"))
        scale(&bias->wall, share);
    if (both ? !rb_spec_get(cell->spec, "plates.top.conductivity")
             : rb_path_inside(path, "plates.top"))
        scale(&bias->top, share);
    if (both ? !rb_spec_get(cell->spec, "plates.bottom.conductivity")
             : rb_path_inside(path, "plates.bottom"))
        scale(&bias->bottom, share);
}

static bool move_key(const rb_cell *cell, const rb_tolerance *t, int sign, rb_spec *spec,
                     rb_bias *bias, GError **error)
{
    if (scales_material(cell, t)) {
        scale_material(cell, t->key->path, sign * t->ends.high, bias);
        return true;
    }
    rb_value *value = value_at_end(cell, t, sign > 0, error);
    if (!value) {
        g_prefix_error(error, "tolerances: at the %s end of %s, ", sign > 0 ? "high" : "low",
                       t->key->path);
        return rb_locate(error, t->place);
    }
    rb_spec_put(spec, t->key, value);
    return true;
}

static void move_own(const rb_doubt *doubt, int sign, rb_bias *bias)
{
    const double share = sign * doubt->share;
    if (doubt->kind == RB_DOUBT_PLATES || doubt->kind == RB_DOUBT_TOP_PLATE)
        scale(&bias->top, share);
    if (doubt->kind == RB_DOUBT_PLATES || doubt->kind == RB_DOUBT_BOTTOM_PLATE)
        scale(&bias->bottom, share);
    if (doubt->kind == RB_DOUBT_WALL)
        scale(&bias->wall, share);
    if (doubt->kind == RB_DOUBT_FLUID)
        scale(&bias->rayleigh, share);
    if (doubt->kind == RB_DOUBT_NUSSELT)
        bias->nusselt = sign;
}

rb_answer rb_highest_for_goal(const rb_survey *survey)
{
    const rb_answer met =
        rb_search(survey, (rb_question){.conditions = rb_goal_conditions(survey->cell)});
    return rb_find_end(survey, rb_rest_of_goal(survey->cell), RB_HIGHEST, NULL, &met);
}

/* As factors on Nu; NAN if no state is usable. */
static rb_range band_as_drawn(const rb_doubts *doubts, const rb_cell *cell)
{
    if (cell == doubts->drawn)
        return doubts->band;
    g_autoptr(rb_survey) survey = rb_survey_new(cell, RB_DRAFT);
    const rb_answer highest = rb_highest_for_goal(survey);
    if (!highest.mean.window.usable)
        return (rb_range){NAN, NAN};
    const rb_point point = rb_answer_point(&highest, highest.rayleigh);
    const double Nu = point.heat.flow.nusselt;
    return (rb_range){point.nusselt_band.low / Nu, point.nusselt_band.high / Nu};
}

rb_doubts rb_doubts_for(const rb_doubts *doubts, const rb_cell *cell)
{
    rb_doubts copy = *doubts;
    copy.band = band_as_drawn(doubts, cell);
    copy.drawn = cell;
    return copy;
}

rb_cell *rb_corner_cell(const rb_doubts *doubts, const rb_cell *cell, rb_corner corner,
                        GError **error)
{
    g_autoptr(rb_spec) spec = rb_spec_copy(cell->spec);
    const rb_cell *lender = cell; /* of the fluid */
    rb_bias bias = {0};
    for (size_t i = 0; i < doubts->count; i++) {
        const rb_doubt *doubt = &doubts->list[i];
        const int sign = (int)(corner.high >> i & 1) - (int)(corner.low >> i & 1);
        if (sign && doubt->tolerance && !move_key(cell, doubt->tolerance, sign, spec, &bias, error))
            return NULL;
        if (sign > 0 && doubt->kind == RB_DOUBT_HELIUM) {
            const rb_key *key = rb_key_at("models.helium");
            lender = doubts->other_helium;
            rb_spec_put(spec, key, rb_value_ref(lender->spec->values[key - rb_keys]));
        }
        move_own(doubt, sign, &bias);
    }
    if (bias.nusselt) {
        const rb_range band = band_as_drawn(doubts, cell);
        bias.nusselt_factor = bias.nusselt < 0 ? band.low : band.high;
    }
    rb_cell *moved = rb_cell_variant(lender, g_steal_pointer(&spec), error);
    if (moved)
        moved->bias = bias;
    else
        g_prefix_error(error, "the tolerances allow a cell that is not valid: ");
    return moved;
}

/* The key that this one would put out of the cell, or that another tolerance would put in. */
static const rb_key *rival_of(const rb_cell *cell, const rb_tolerance *t)
{
    for (const rb_tolerance *other = cell->tolerances->list; other < t; other++)
        if (rb_keys_are_rivals(t->key, other->key))
            return other->key;
    /* A size may stand for its ratio, but a box's hydraulic diameter would make it a cylinder. */
    const bool of_cylinder = rb_keys_are_rivals(t->key, rb_key_at("geometry.width")) &&
                             rb_keys_are_rivals(t->key, rb_key_at("geometry.depth"));
    if (rb_cell_has(cell, t->key) && !(cell->is_box && of_cylinder))
        return NULL;
    return rb_spec_rival(cell->spec, t->key);
}

static bool check_tolerance(const rb_cell *cell, const rb_tolerance *t, GError **error)
{
    const char *path = t->key->path;
    const rb_key *rival = rival_of(cell, t);
    if (rival)
        return rb_fail(error, "%s and %s exclude one another. Keep one.", path, rival->path);
    if (!rb_check_key_matters(cell, t->key, error))
        return false;
    if (scales_material(cell, t))
        return t->ends.high < 1 ||
               rb_fail(error, "%s would fall to zero. Give under 100 %%.", path);
    if (t->form == RB_BETWEEN)
        return !rb_spec_get(cell->spec, path) || !isnan(rb_single_value(cell, t->key)) ||
               rb_fail(
                   error,
                   "%s has several values, so a range is unclear. Give a ±, which moves them all.",
                   path);
    if (t->form == RB_BY_AMOUNT && value_in(cell, t->key).relative)
        return rb_fail(error, "%s is in %%. Give a range in %%, or a ± in %% of it.", path);
    return rb_cell_has(cell, t->key) ||
           rb_fail(error, "%s has no value for a ± to move. Give it one, or give a range.", path);
}

static void add(rb_doubts *doubts, rb_doubt_kind kind, double share)
{
    if (share > 0)
        doubts->list[doubts->count++] = (rb_doubt){kind, NULL, share};
}

/* A conductivity that the user gives is taken as measured. */
static double solid_doubt(const rb_solid *solid, rb_curve conductivity)
{
    return solid && conductivity.samples == solid->conductivity.samples
               ? solid->conductivity_uncertainty
               : 0;
}

static double table_doubt(const rb_cell *cell)
{
    enum { STEPS = 32 };
    const rb_liquid_table *table = cell->fluid->substance->table;
    double share = table ? table->uncertainty : 0;
    for (int i = 0; table && table->origin == RB_ISOBAR && i <= STEPS; i++)
        share = fmax(
            share, rb_isobar_error(table, rb_along(cell->envelope.temperature, (double)i / STEPS)));
    return fmin(share, 0.9);
}

static bool add_own(rb_doubts *doubts, const rb_cell *cell, GError **error)
{
    const double top = solid_doubt(cell->top.solid, cell->top.conductivity),
                 bottom = solid_doubt(cell->bottom.solid, cell->bottom.conductivity);
    const bool alike = cell->top.solid == cell->bottom.solid && top == bottom;
    add(doubts, alike ? RB_DOUBT_PLATES : RB_DOUBT_TOP_PLATE, top);
    add(doubts, RB_DOUBT_BOTTOM_PLATE, alike ? 0 : bottom);
    if (!cell->wall.conductance.count)
        add(doubts, RB_DOUBT_WALL, solid_doubt(cell->wall.solid, cell->wall.conductivity));
    add(doubts, RB_DOUBT_FLUID, table_doubt(cell));
    doubts->list[doubts->count++] = (rb_doubt){.kind = RB_DOUBT_NUSSELT};
    if (!cell->models.helium)
        return true;
    doubts->list[doubts->count++] = (rb_doubt){.kind = RB_DOUBT_HELIUM};
    rb_spec *spec = rb_spec_copy(cell->spec);
    rb_spec_set(spec,
                cell->fluid->slope_model ? "models.helium=reference" : "models.helium=roche2004",
                NULL);
    doubts->other_helium = rb_cell_variant(cell, spec, error);
    return doubts->other_helium != NULL;
}

rb_doubts *rb_doubts_new(const rb_cell *cell, GError **error)
{
    g_autoptr(rb_doubts) doubts = g_new0(rb_doubts, 1);
    for (size_t i = 0; cell->tolerances && i < cell->tolerances->count; i++) {
        const rb_tolerance *tolerance = &cell->tolerances->list[i];
        if (!check_tolerance(cell, tolerance, error)) {
            g_prefix_error(error, "tolerances: ");
            rb_prefix_place(error, tolerance->place);
            return NULL;
        }
        doubts->list[doubts->count++] = (rb_doubt){RB_DOUBT_KEY, tolerance, 0};
    }
    return add_own(doubts, cell, error) ? g_steal_pointer(&doubts) : NULL;
}

void rb_doubts_free(rb_doubts *doubts)
{
    if (doubts)
        rb_cell_free(doubts->other_helium);
    g_free(doubts);
}
