#include "models/fluids/fluid.h"

#include "models/root.h"

#include <stdlib.h>

/* The tolerances here are relative, and rbplan's own numerical choices. */

/* The most by which the dome's estimate is off, and the same close to Tc. Nearer than that to an
 * edge, the exact dome decides the phase. A bracket reaches past the edge by the first, which is
 * still well short of the spinodal. */
static const double DOME_ERROR = 1e-5, CRITICAL_DOME_ERROR = 1e-3, CLOSE_TO_TC = 0.999;

/* Of a solved density. A mean state's must give its pressure back, even in a liquid. */
static const double MEAN_PRECISION = 1e-12;

/* ∂P/∂ρ over RT is known to about this, from the coefficients' printed digits. Less counts as 0. */
static const double FLAT_ISOTHERM = 1e-9;

/* A pressure that comes from a printed density may miss the range's end by this fraction. */
static const double PRESSURE_ROUNDING = 1e-8;

rb_fluid *rb_fluid_new(const rb_substance *substance, rb_slope_model *slope_model)
{
    if (rb_substance_defect(substance))
        return NULL;
    rb_fluid *fluid = calloc(1, sizeof *fluid);
    if (!fluid)
        return NULL;
    fluid->substance = substance;
    fluid->slope_model = slope_model;
    fluid->temperatures = rb_substance_temperatures(substance);
    bool whole = true;
    if (substance->table) {
        fluid->liquid = rb_liquid_new(substance->table);
        whole = fluid->liquid != NULL;
    } else {
        rb_helmholtz_init(&fluid->terms, substance->equation);
        fluid->log_critical_temperature = log(substance->equation->critical_temperature);
        if (substance->enhancement)
            rb_helmholtz_tau(&fluid->terms, substance->enhancement->reference_temperature,
                             &fluid->reference);
        if (fluid->temperatures.low < substance->equation->critical_temperature) {
            fluid->dome = rb_dome_new(&fluid->terms, fluid->temperatures.low);
            whole = fluid->dome != NULL;
        }
    }
    if (whole)
        return fluid;
    free(fluid);
    return NULL;
}

void rb_fluid_free(rb_fluid *fluid)
{
    if (!fluid)
        return;
    rb_liquid_free(fluid->liquid);
    rb_dome_free(fluid->dome);
    free(fluid);
}

static double melting_pressure(const rb_melting_line *line, double temperature)
{
    double sum = 1;
    for (size_t i = 0; i < line->count; i++)
        sum += line->terms[i].n * (pow(temperature / line->temperature, line->terms[i].t) - 1);
    return line->count ? line->pressure * sum : INFINITY;
}

void rb_isotherm_init(rb_isotherm *isotherm, const rb_fluid *fluid, double temperature)
{
    const rb_substance *substance = fluid->substance;
    isotherm->fluid = fluid;
    isotherm->slope_model = fluid->slope_model;
    isotherm->temperature = temperature;
    isotherm->excess = rb_within(temperature, fluid->temperatures) ? RB_IN_RANGE
                       : temperature > fluid->temperatures.high    ? RB_TOO_HOT
                                                                   : RB_TOO_COLD;
    if (isotherm->excess || fluid->liquid)
        return;

    const double limit = temperature < substance->cold_limit.temperature
                             ? substance->cold_limit.pressure
                             : substance->pressure_max;
    const double melting =
        melting_pressure(&substance->melting, fmax(temperature, fluid->temperatures.low));
    isotherm->pressure_max = fmin(limit, melting);
    isotherm->excess_beyond =
        isotherm->pressure_max < substance->pressure_max ? RB_FROZEN : RB_TOO_DENSE;
    isotherm->saturation = rb_dome_estimate(fluid->dome, temperature);
    rb_helmholtz_tau(&fluid->terms, temperature, &isotherm->tau);

    const double log_tau = isotherm->tau.log_tau;
    const rb_transport_temperature at = {temperature, fluid->log_critical_temperature - log_tau,
                                         substance->equation->critical_temperature / temperature,
                                         log_tau};
    const rb_transport *viscosity = &substance->viscosity, *conductivity = &substance->conductivity;
    viscosity->form->prepare(viscosity->coefficients, &at, &isotherm->viscosity);
    conductivity->form->prepare(conductivity->coefficients, &at, &isotherm->conductivity);
}

static rb_state bare_state(double temperature, double density, double pressure, rb_phase phase,
                           rb_excess excess)
{
    return (rb_state){temperature, density, pressure, NAN, NAN, NAN,   NAN,
                      NAN,         NAN,     NAN,      NAN, NAN, phase, excess};
}

static void add_diffusivities(rb_state *s)
{
    s->kinematic_viscosity = s->viscosity / s->density;
    s->thermal_diffusivity = s->conductivity / (s->density * s->cp);
    s->prandtl = s->kinematic_viscosity / s->thermal_diffusivity;
}

static rb_state tabulated_state(const rb_isotherm *isotherm, double pressure)
{
    rb_state s = bare_state(isotherm->temperature, NAN, pressure, RB_LIQUID, RB_IN_RANGE);
    rb_liquid_fill(isotherm->fluid->liquid, &s);
    add_diffusivities(&s);
    return s;
}

static rb_phase single_phase(const rb_equation *equation, double T, double rho, double P)
{
    if (T < equation->critical_temperature)
        return rho > equation->critical_density ? RB_LIQUID : RB_GAS;
    if (P > equation->critical_pressure)
        return T > equation->critical_temperature ? RB_SUPERCRITICAL : RB_LIQUID;
    return RB_GAS;
}

/* Every property of a single-phase state, from the equation's values there. */
static rb_state full_state(const rb_isotherm *isotherm, const rb_delta_factors *delta,
                           const rb_thermodynamics *at, double pressure)
{
    const rb_fluid *fluid = isotherm->fluid;
    const rb_substance *substance = fluid->substance;
    const rb_equation *equation = substance->equation;
    const double T = isotherm->temperature, rho = delta->density;
    rb_state s =
        bare_state(T, rho, pressure, single_phase(equation, T, rho, pressure), RB_IN_RANGE);
    s.cv = at->cv;

    rb_slopes slopes = {at->by_density, at->by_temperature};
    const bool stable = slopes.by_density > FLAT_ISOTHERM * equation->gas_constant * T;
    if (stable && isotherm->slope_model)
        slopes = isotherm->slope_model(T, rho, slopes);
    if (stable) {
        s.compressibility = 1 / (rho * slopes.by_density);
        s.alpha = slopes.by_temperature * s.compressibility;
        s.cp = s.cv + T * slopes.by_temperature * s.alpha / rho;
    }

    const rb_transport_input input = {&s, rho / equation->critical_density, slopes.by_temperature,
                                      equation->gas_constant};
    const rb_transport *viscosity = &substance->viscosity, *conductivity = &substance->conductivity;
    s.viscosity = viscosity->form->evaluate(viscosity->coefficients, &isotherm->viscosity, &input);
    if (stable)
        s.conductivity = conductivity->form->evaluate(conductivity->coefficients,
                                                      &isotherm->conductivity, &input);
    if (stable && substance->enhancement)
        s.conductivity += rb_critical_enhancement(
            substance->enhancement, equation, &s,
            rb_helmholtz_combine(&fluid->terms, &fluid->reference, delta).by_density);
    add_diffusivities(&s);
    return s;
}

static bool near(const rb_isotherm *isotherm, double x, double edge)
{
    const double Tc = isotherm->fluid->substance->equation->critical_temperature;
    return fabs(x - edge) <
           edge * (isotherm->temperature < CLOSE_TO_TC * Tc ? DOME_ERROR : CRITICAL_DOME_ERROR);
}

rb_state rb_state_at_density(const rb_isotherm *isotherm, double density)
{
    const rb_fluid *fluid = isotherm->fluid;
    const double T = isotherm->temperature;
    if (isotherm->excess || fluid->liquid)
        return bare_state(T, density, NAN, RB_OUT_OF_RANGE, isotherm->excess);
    if (density > fluid->substance->equation->density_max)
        return bare_state(T, density, NAN, RB_OUT_OF_RANGE, isotherm->excess_beyond);

    rb_saturation dome = isotherm->saturation;
    if (near(isotherm, density, dome.density_vapour) ||
        near(isotherm, density, dome.density_liquid))
        dome = rb_isotherm_saturation(isotherm);
    if (density > dome.density_vapour && density < dome.density_liquid)
        return bare_state(T, density, dome.pressure, RB_TWO_PHASE, RB_IN_RANGE);

    rb_delta_factors delta;
    rb_helmholtz_delta(&fluid->terms, density, &delta);
    const rb_thermodynamics at = rb_helmholtz_combine(&fluid->terms, &isotherm->tau, &delta);
    if (at.pressure > isotherm->pressure_max * (1 + PRESSURE_ROUNDING))
        return bare_state(T, density, NAN, RB_OUT_OF_RANGE, isotherm->excess_beyond);
    return full_state(isotherm, &delta, &at, at.pressure);
}

/* Equations have false roots inside the dome, so the saturated densities bracket every solve. */
static rb_state solve_state(const rb_isotherm *isotherm, rb_saturation dome, bool liquid,
                            double pressure, double guess, double precision)
{
    const rb_fluid *fluid = isotherm->fluid;
    rb_range bracket = {0, fluid->substance->equation->density_max};
    if (isfinite(dome.pressure) && liquid)
        bracket.low = dome.density_liquid * (1 - DOME_ERROR);
    else if (isfinite(dome.pressure))
        bracket.high = dome.density_vapour * (1 + DOME_ERROR);
    rb_delta_factors delta;
    const rb_thermodynamics at = rb_helmholtz_solve(&fluid->terms, &isotherm->tau, pressure,
                                                    bracket, guess, precision, &delta);
    return full_state(isotherm, &delta, &at, pressure);
}

rb_state rb_state_at_pressure(const rb_isotherm *isotherm, double pressure)
{
    const double T = isotherm->temperature;
    if (isotherm->excess)
        return bare_state(T, NAN, pressure, RB_OUT_OF_RANGE, isotherm->excess);
    if (isotherm->fluid->liquid)
        return tabulated_state(isotherm, pressure);
    if (!rb_within(pressure, (rb_range){0, isotherm->pressure_max}))
        return bare_state(T, NAN, pressure, RB_OUT_OF_RANGE, isotherm->excess_beyond);

    rb_saturation dome = isotherm->saturation;
    if (near(isotherm, pressure, dome.pressure))
        dome = rb_isotherm_saturation(isotherm);
    const bool liquid = pressure >= dome.pressure;
    const double ideal = pressure / (isotherm->fluid->substance->equation->gas_constant * T);
    return solve_state(isotherm, dome, liquid, pressure, liquid ? dome.density_liquid : ideal,
                       MEAN_PRECISION);
}

rb_state rb_state_along_isobar(const rb_isotherm *isotherm, const rb_state *start, double guess,
                               double precision)
{
    if (isotherm->excess || isotherm->fluid->liquid)
        return rb_state_at_pressure(isotherm, start->pressure);
    const bool liquid = start->phase == RB_LIQUID || start->phase == RB_SUPERCRITICAL;
    return solve_state(isotherm, isotherm->saturation, liquid, start->pressure, guess, precision);
}

rb_saturation rb_isotherm_saturation(const rb_isotherm *isotherm)
{
    if (isotherm->excess || !isotherm->fluid->dome)
        return (rb_saturation){NAN, NAN, NAN};
    return rb_dome_solve(isotherm->fluid->dome, &isotherm->tau);
}

double rb_fluid_boiling_point(const rb_fluid *fluid, double pressure)
{
    const rb_liquid_table *table = fluid->substance->table;
    if (table)
        return table->boiling_point > 0 ? table->boiling_point : NAN;
    return rb_dome_temperature(fluid->dome, pressure);
}

typedef struct {
    const rb_melting_line *line;
    double pressure; /* Pa */
} melting_search;

static double above_melting(double temperature, void *context)
{
    const melting_search *search = context;
    return melting_pressure(search->line, temperature) / search->pressure - 1;
}

rb_range rb_fluid_temperatures(const rb_fluid *fluid, double pressure)
{
    const rb_substance *substance = fluid->substance;
    rb_range range = fluid->temperatures;
    if (pressure > substance->cold_limit.pressure)
        range.low = fmax(range.low, substance->cold_limit.temperature);
    melting_search search = {&substance->melting, pressure};
    if (above_melting(range.low, &search) < 0)
        range.low = rb_root(above_melting, &search, range.low, range.high, 1e-12);
    return range;
}

bool rb_near_critical(const rb_fluid *fluid, const rb_state *state, double margin)
{
    const rb_equation *equation = fluid->substance->equation;
    if (!equation || state->phase == RB_OUT_OF_RANGE)
        return false;
    if (rb_single_phase(state) && isnan(state->compressibility))
        return true;
    return fabs(state->temperature / equation->critical_temperature - 1) < margin &&
           fabs(state->density / equation->critical_density - 1) < RB_CRITICAL_DENSITY_MARGIN;
}
