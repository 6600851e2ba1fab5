#include "planner/cell/lookup.h"

#include "planner/words.h"

/* Thinner than this, the mean free path is no longer small in any cell. */
static const double LEAST_DENSITY = 1e-9, LEAST_PRESSURE = 1e-3;

/* How far from an isobar's pressure it still serves. A gas's Ra moves by 1 % at least; a liquid
 * hardly feels the weather. */
static const double GAS_LEEWAY = 0.005, LIQUID_LEEWAY = 0.05;

rb_slope_model *rb_slope_model_named(const rb_substance *substance, const char *name)
{
    return substance == &rb_helium && g_strcmp0(name, "roche2004") == 0 ? rb_helium_roche2004
                                                                        : NULL;
}

const char *rb_phase_name(rb_phase phase)
{
    static const char *const names[] = {"gas", "liquid", "supercritical", "two-phase",
                                        "out-of-range"};
    return names[phase];
}

rb_fluid *rb_fluid_make(const rb_substance *substance, rb_slope_model *slope_model, GError **error)
{
    static const char *const causes[] = {
        [RB_NO_DEFECT] = "out of memory",
        [RB_EQUATION_TOO_LARGE] = "its equation of state exceeds RB_MAX_TERMS or RB_MAX_DECAY",
        [RB_TRANSPORT_TOO_LARGE] = "its viscosity or conductivity exceeds RB_MAX_TRANSPORT_TERMS",
        [RB_TABLE_NOT_RISING] = "one of its tables is empty, or not in rising temperature",
        [RB_FRACTION_MISSING] = "it needs fluid.fraction, the share of glycerol by mass",
    };
    rb_fluid *fluid = rb_fluid_new(substance, slope_model);
    if (!fluid)
        rb_fail(error, "%s cannot be used: %s.", substance->name,
                causes[rb_substance_defect(substance)]);
    return fluid;
}

bool rb_check_temperature(const rb_fluid *fluid, double temperature, GError **error)
{
    const rb_substance *substance = fluid->substance;
    if (temperature > 0 && rb_within(temperature, fluid->temperatures))
        return true;
    if (!(temperature > 0))
        return rb_fail(error, "the temperature must be above absolute zero.");
    const bool cold = temperature < fluid->temperatures.low;
    const bool frozen = substance->table ? temperature < substance->table->melting_point
                                         : substance->melting.count || substance == &rb_water;
    const char *state = cold && substance->superfluid_below
                            ? "out of range: its liquid is superfluid"
                        : cold && frozen ? "out of range: it freezes solid"
                                         : "out of range";
    return rb_fail(error, "%s at %s is %s. Its properties are known from %s.", substance->name,
                   rb_say_digits(temperature, RB_TEMPERATURE, 7).text, state,
                   rb_say_limits(fluid->temperatures, RB_TEMPERATURE).text);
}

bool rb_check_fill_kind(const rb_fluid *fluid, bool by_density, GError **error)
{
    return !fluid->liquid || !by_density ||
           rb_fail(error,
                   "the density of %s follows from its temperature. Give a pressure instead.",
                   fluid->substance->name);
}

double rb_table_pressure(const rb_liquid_table *table)
{
    return table->origin == RB_ISOBAR ? table->pressure : RB_ATMOSPHERE;
}

bool rb_check_isobar(const rb_fluid *fluid, double pressure, GError **error)
{
    const rb_liquid_table *table = fluid->substance->table;
    if (!table || table->origin != RB_ISOBAR)
        return true;
    const bool compressible = table->is_gas || table->supercritical_from > 0;
    return fabs(pressure / table->pressure - 1) <= (compressible ? GAS_LEEWAY : LIQUID_LEEWAY) ||
           rb_fail(error,
                   "the table for %s is at %s, not %s. Leave the pressure out, or export another "
                   "isobar.",
                   fluid->substance->name, rb_say_digits(table->pressure, RB_PRESSURE, 5).text,
                   rb_say_digits(pressure, RB_PRESSURE, 5).text);
}

static bool refuse_two_phase(const rb_isotherm *isotherm, double density, GError **error)
{
    const rb_saturation dome = rb_isotherm_saturation(isotherm);
    return rb_fail(error,
                   "%s at %s and %s is two-phase. At this temperature it is a gas up to %s and a "
                   "liquid from %s.",
                   isotherm->fluid->substance->name,
                   rb_say(isotherm->temperature, RB_TEMPERATURE).text,
                   rb_say_digits(density, RB_DENSITY, 7).text,
                   rb_say_rounded(dome.density_vapour, RB_DENSITY, 6, -1).text,
                   rb_say_rounded(dome.density_liquid, RB_DENSITY, 6, +1).text);
}

static bool refuse_compressed(const rb_isotherm *isotherm, rb_fill fill, GError **error)
{
    const rb_state densest = rb_state_at_pressure(isotherm, isotherm->pressure_max);
    return rb_fail(error, "%s at %s and %s is %s. At this temperature its range ends at %s, or %s.",
                   isotherm->fluid->substance->name,
                   rb_say(isotherm->temperature, RB_TEMPERATURE).text,
                   rb_say_digits(fill.value, fill.by_density ? RB_DENSITY : RB_PRESSURE, 7).text,
                   isotherm->excess_beyond == RB_FROZEN ? "solid or close to it, and out of range"
                                                        : "out of range",
                   rb_say_rounded(densest.pressure, RB_PRESSURE, 6, -1).text,
                   rb_say_rounded(densest.density, RB_DENSITY, 6, -1).text);
}

bool rb_lookup_state(const rb_fluid *fluid, double temperature, rb_fill fill, rb_state *state,
                     GError **error)
{
    const double least = fill.by_density ? LEAST_DENSITY : LEAST_PRESSURE;
    const bool thin = !rb_within(fill.value, (rb_range){least, INFINITY});
    rb_isotherm isotherm;
    rb_isotherm_init(&isotherm, fluid, temperature);
    *state = rb_state_at(&isotherm, (rb_fill){fill.by_density, thin ? INFINITY : fill.value});
    if (!fluid->liquid && (rb_single_phase(state) || !error)) /* the rest only finds the words */
        return rb_single_phase(state);
    if (!rb_check_temperature(fluid, temperature, error))
        return false;
    if (thin)
        return rb_fail(error, "the %s must be at least %s.",
                       fill.by_density ? "density" : "absolute pressure",
                       rb_say(least, fill.by_density ? RB_DENSITY : RB_PRESSURE).text);
    if (!rb_check_fill_kind(fluid, fill.by_density, error) ||
        !rb_check_isobar(fluid, fill.value, error))
        return false;
    if (state->phase == RB_TWO_PHASE)
        return refuse_two_phase(&isotherm, fill.value, error);
    return state->phase != RB_OUT_OF_RANGE || refuse_compressed(&isotherm, fill, error);
}
