#include "planner/point/warnings.h"

#include "models/heat_loss.h"
#include "planner/point/layer.h"

const rb_range rb_bimodal_rayleigh = {2e7, 2e10}, rb_roche_temperatures = {4.2, 7};

static const rb_range BIMODAL_ASPECT = {0.4, 0.6}, NEAR_ONE_BAR = {0.8e5, 5e5};
static const double STACKED_ROLLS_ASPECT = 0.35; /* below which they may form */
static const double ROUNDING = 1e-3;             /* of ΔT, at the end of a window */
static const double NOTABLE_ISOBAR_ERROR = 0.01;
static const double LAW_LEEWAY = 1.005; /* less would not show in three digits */
static const double NOTABLE_PLATE_FACTOR = 0.99, NOTABLE_PLATE_STEP = 0.02;
static const double NOTABLE_RADIATION = 0.02;          /* of the heater's power */
static const double NOTABLE_DROP = 0.02;               /* of ΔT */
static const double NOTABLE_HEAT_FLUX = 5e4;           /* W/m² */
static const double DENSE_OUTSIDE = 2 * RB_ATMOSPHERE; /* such a gas carries more heat than air */

/* A state may stray this far from the envelope unremarked, and its fill this many times as far:
 * the weather alone moves 1 atm by a few per cent. */
static const double TEMPERATURE_LEEWAY = 0.005, FILL_LEEWAY = 10;

rb_warnings rb_warnings_new(const rb_cell *cell)
{
    return (rb_warnings){cell, g_array_new(FALSE, FALSE, sizeof(rb_warning)), 0, 0};
}

void rb_warnings_clear(rb_warnings *warnings)
{
    g_clear_pointer(&warnings->list, g_array_unref);
}

const rb_warning *rb_warning_find(const rb_warnings *warnings, rb_warning_id id)
{
    for (guint i = 0; i < warnings->list->len; i++)
        if (g_array_index(warnings->list, rb_warning, i).id == id)
            return &g_array_index(warnings->list, rb_warning, i);
    return NULL;
}

void rb_warn(rb_warnings *warnings, const rb_warning *warning)
{
    rb_warning *earlier = NULL;
    for (guint i = 0; i < warnings->list->len && !earlier; i++) {
        rb_warning *other = &g_array_index(warnings->list, rb_warning, i);
        if (other->id == warning->id && other->condition == warning->condition &&
            other->load == warning->load)
            earlier = other;
    }
    if (earlier && !(warning->severity > earlier->severity))
        return;
    if (earlier)
        *earlier = *warning;
    else
        g_array_append_vals(warnings->list, warning, 1);
    warnings->changes++;
}

static void warn_at(rb_warnings *w, const rb_point *p, rb_warning_id id, double severity)
{
    rb_warn(w, &(rb_warning){.id = id, .severity = severity, .point = *p});
}

/* How many times beyond a range a value is; 1 or less inside it. */
static double beyond(double value, rb_range range)
{
    return fmax(range.low / value, value / range.high);
}

static void warn_of_fluid(rb_warnings *w, const rb_fluid *fluid, const rb_state *state,
                          rb_warning_id id)
{
    if (!rb_warning_find(w, id))
        rb_warn(w, &(rb_warning){.id = id, .fluid = fluid, .point.mean.fluid = *state});
}

void rb_warn_of_state(rb_warnings *w, const rb_fluid *fluid, const rb_state *state,
                      bool near_critical)
{
    const rb_liquid_table *table = fluid->substance->table;
    const bool built_in_table = table && table->uncertainty > 0;
    if (near_critical)
        warn_of_fluid(w, fluid, state, RB_WARN_NEAR_CRITICAL);
    if (fluid->slope_model && !rb_within(state->temperature, rb_roche_temperatures))
        warn_of_fluid(w, fluid, state, RB_WARN_OUTSIDE_ROCHE);
    if (built_in_table)
        warn_of_fluid(w, fluid, state, RB_WARN_TABLE_ERROR);
    if (built_in_table && !rb_within(state->pressure, NEAR_ONE_BAR))
        warn_of_fluid(w, fluid, state, RB_WARN_TABLE_PRESSURE);

    const double doubt = table ? rb_isobar_error(table, state->temperature) : NAN;
    if (doubt > NOTABLE_ISOBAR_ERROR)
        rb_warn(w, &(rb_warning){RB_WARN_ROUGH_ISOBAR, doubt, fluid, .point.mean.fluid = *state});
}

/* Rotation breaks up the large-scale rolls that two of these tell of. */
static void warn_of_shape(rb_warnings *w, const rb_cell *cell, rb_range rayleigh, bool has_rolls)
{
    const double aspect = cell->geometry.aspect_ratio;
    const bool applies[RB_WARNING_COUNT] = {
        [RB_WARN_BIMODAL] = has_rolls && rb_within(aspect, BIMODAL_ASPECT) &&
                            rayleigh.high >= rb_bimodal_rayleigh.low &&
                            rayleigh.low <= rb_bimodal_rayleigh.high,
        [RB_WARN_STACKED_ROLLS] = has_rolls && aspect < STACKED_ROLLS_ASPECT,
        [RB_WARN_BOX] = cell->is_box,
        [RB_WARN_THIN_BOX] = cell->is_box && !rb_box_onset_is_tabulated(cell->geometry.width_ratio,
                                                                        cell->geometry.depth_ratio),
        [RB_WARN_PHASE_UNCHECKED] = !rb_freezing_is_checked(cell->fluid->substance) ||
                                    !rb_boiling_is_checked(cell->fluid->substance),
    };
    for (rb_warning_id id = 0; id < RB_WARNING_COUNT; id++)
        if (applies[id])
            rb_warn(w, &(rb_warning){.id = id, .point.mean.cell = cell});
}

void rb_warn_of_range(rb_warnings *w, const rb_cell *cell, rb_range rayleigh)
{
    warn_of_shape(w, cell, rayleigh, !rb_cell_rotates(cell));
}

static void warn_of_window(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    const double astray =
        fmax(beyond(p->mean.fluid.temperature, cell->envelope.temperature) - 1,
             (beyond(rb_fill_of(&p->mean).value, rb_cell_fill_range(cell)) - 1) / FILL_LEEWAY);
    if (astray > TEMPERATURE_LEEWAY)
        warn_at(w, p, RB_WARN_OUTSIDE_ENVELOPE, astray);
    if (isnan(p->heat.delta_t) && p->mean.window.limited_by)
        warn_at(w, p, RB_WARN_NO_WINDOW, 0);
    if (p->violations && !isnan(p->heat.delta_t))
        warn_at(w, p, RB_WARN_PAST_LIMITS, 0);
}

static void warn_of_law(rb_warnings *w, const rb_point *p)
{
    const rb_law *law = &p->mean.cell->law;
    const double Ra = p->heat.rayleigh, Pr = p->mean.fluid.prandtl;
    if (Ra < RB_ROUGH_NEAR_ONSET * p->mean.cell->onset_at_rest.insulating)
        warn_at(w, p, RB_WARN_NEAR_ONSET, -Ra);
    const double astray = fmax(beyond(Ra, law->rayleigh), beyond(Pr, law->prandtl));
    if (astray > LAW_LEEWAY && !rb_law_covers(law, rb_flow_parameters_at(&p->mean, Ra)))
        warn_at(w, p, RB_WARN_OUTSIDE_LAW, astray);
    if (Ra > p->ra_ultimate_early)
        warn_at(w, p, RB_WARN_PAST_EARLY_ONSET, p->heater_power_ultimate);
    if (Pr < RB_CHAVANNE_PRANDTL_TESTED && !rb_ignores_ultimate_regime(p->mean.cell))
        warn_at(w, p, RB_WARN_LOW_PRANDTL, 0);
}

static void warn_of_rotation(rb_warnings *w, const rb_point *p)
{
    const double astray = fmax(beyond(p->mean.rotation.ekman, rb_rotating_ekman_tested),
                               beyond(p->mean.fluid.prandtl, rb_rotating_prandtl_tested));
    if (astray > 1)
        warn_at(w, p, RB_WARN_OUTSIDE_ROTATION, astray);
    if (p->rotation.supercriticality <= 1)
        warn_at(w, p, RB_WARN_WALL_MODES, p->rotation.supercriticality);
    else if (p->rotation.rossby < RB_ROSSBY_AFFECTED)
        warn_at(w, p, RB_WARN_FLOW_AT_REST, -p->rotation.rossby);
}

static void warn_of_heat(rb_warnings *w, const rb_point *p)
{
    const rb_mean_state *mean = &p->mean;
    const rb_cell *cell = mean->cell;
    const double power = p->heat.heater_power, flux = power / cell->section;
    if (flux > NOTABLE_HEAT_FLUX && !rb_has_power_limit(cell) && !rb_is_measured(p))
        warn_at(w, p, RB_WARN_HEAT_FLUX, flux);
    const double radiated = rb_radiation_at(mean, p->heat.delta_t, RB_METAL_EMISSIVITY) /
                            fmax(power, p->heat.conducted_power);
    if (radiated > NOTABLE_RADIATION && isnan(cell->top.emissivity))
        warn_at(w, p, RB_WARN_RADIATION, radiated);
    else if (radiated > NOTABLE_RADIATION && cell->namesake == &rb_sf6)
        warn_at(w, p, RB_WARN_ABSORBING_GAS, radiated);
    const double outside = rb_outside_pressure(cell, mean->fluid.temperature, mean->fluid.pressure);
    if (outside > DENSE_OUTSIDE && rb_has_surroundings(cell))
        warn_at(w, p, RB_WARN_DENSE_OUTSIDE, outside);
    if (p->heat.cooler_load < 0 && rb_counts_leaks(cell))
        warn_at(w, p, RB_WARN_TOP_NEEDS_HEAT, -p->heat.cooler_load);
    const double drop = p->heat.cooler_load * mean->hardware.plate_resistance / cell->section;
    if (!(cell->cooling.resistance > 0) && p->t_top - drop < cell->cooling.bath_temperature &&
        drop > NOTABLE_DROP * p->heat.delta_t && !(p->violations & 1U << RB_COOLING) &&
        !rb_is_measured(p))
        warn_at(w, p, RB_WARN_PLATE_DROP, drop);
}

/* `distance` is from a plate to the change, in K. A margin that the user keeps is taken as enough.
 */
static bool is_near_change(const rb_point *p, double distance, double margin)
{
    return margin == 0 &&
           rb_within(distance / p->heat.delta_t, (rb_range){-ROUNDING, RB_CLEARANCE});
}

static void warn_of_phase_change(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    const double spare = rb_delta_t_to_phase_change(&p->mean, 0) - p->heat.delta_t;
    if (is_near_change(p, spare / 2, cell->limits.phase_margin) && !p->violations)
        warn_at(w, p, RB_WARN_NEAR_PHASE_CHANGE, -spare);
    const rb_liquid_table *table = cell->fluid->substance->table;
    const double above_freezing =
        table && table->melting_point > 0 ? p->t_top - table->melting_point : NAN;
    if (is_near_change(p, above_freezing, cell->limits.freezing_margin))
        warn_at(w, p, RB_WARN_NEAR_FREEZING, -above_freezing);
}

static void warn_of_solids(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    if (cell->wall_model == &rb_wall_roche2004 && p->mean.wall_number > RB_WALL_NUMBER_TESTED)
        warn_at(w, p, RB_WARN_WALL_NUMBER, p->mean.wall_number);
    if (p->heat.nusselt_wall_corrected < 1 + 1e-6 && p->heat.plate_factor < NOTABLE_PLATE_FACTOR &&
        p->heat.rayleigh > rb_bulk_onset(&p->mean))
        warn_at(w, p, RB_WARN_PLATES_SATURATE, 0);
    const bool tested =
        cell->fluid->substance == &rb_water && p->heat.plate_ratio >= RB_PLATE_RATIO_TESTED;
    if (!tested && p->plate_factor_bound < NOTABLE_PLATE_FACTOR)
        warn_at(w, p, RB_WARN_PLATE_FIT, -p->plate_factor_bound);
    const rb_plate_model *other = cell->nearby_plate_model;
    const double step =
        other ? fabs(rb_plate_factor(other, p->heat.plate_ratio) - p->heat.plate_factor) : 0;
    if (step > NOTABLE_PLATE_STEP)
        warn_at(w, p, RB_WARN_PLATE_FIT_STEPS, step);
}

static void warn_of_hardware(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    for (rb_load_kind kind = 0; kind < RB_LOAD_COUNT; kind++) {
        const rb_load load = rb_load_in_use(cell, kind, rb_pressures_at(&p->mean));
        if (load.fate == RB_BROKEN)
            rb_warn(w, &(rb_warning){RB_WARN_OVERLOAD, rb_load_share(&load), .point = *p,
                                     .load = kind});
    }
    if (rb_corrosion_of(cell).fate == RB_BROKEN)
        warn_at(w, p, RB_WARN_CORROSION, 0);
    if (p->rotation.froude > cell->limits.froude)
        warn_at(w, p, RB_WARN_CENTRIFUGAL, p->rotation.froude);
}

void rb_warn_of_design_point(rb_warnings *w, const rb_point *p)
{
    const rb_cell *cell = p->mean.cell;
    const double Ra = p->heat.rayleigh;
    rb_warn_of_state(w, cell->fluid, &p->mean.fluid, p->mean.near_critical);
    warn_of_window(w, p);
    if (Ra > rb_bulk_onset(&p->mean))
        warn_of_law(w, p);
    if (Ra > p->mean.ra_onset) {
        warn_of_shape(w, cell, (rb_range){Ra, Ra}, !(p->rotation.rossby < RB_ROSSBY_AFFECTED));
        if (rb_rotates(&p->mean))
            warn_of_rotation(w, p);
    }
    warn_of_solids(w, p);
    warn_of_heat(w, p);
    warn_of_phase_change(w, p);
}

void rb_warn_of_point(rb_warnings *w, const rb_point *p)
{
    rb_warn_of_design_point(w, p);
    warn_of_hardware(w, p);
    if (p->heat.heat_leak > RB_NOTABLE_LEAK)
        warn_at(w, p, RB_WARN_LARGE_LEAK, p->heat.heat_leak);
}
