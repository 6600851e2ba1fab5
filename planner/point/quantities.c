#include "planner/point/quantities.h"

static const char *phase(const rb_point *p)
{
    return isnan(p->mean.fluid.temperature) ? NULL : rb_phase_name(p->mean.fluid.phase);
}

static const char *floor_set_by(const rb_point *p)
{
    return rb_limit_name(p->mean.window.floor_set_by);
}

static const char *limited_by(const rb_point *p)
{
    return rb_limit_name(p->mean.window.limited_by);
}

/* The onsets are extrapolated in Pr, so either may be the lower. */
static const char *ultimate(const rb_point *p)
{
    const double Ra = p->heat.rayleigh;
    const int passed = Ra > rb_bulk_onset(&p->mean)
                           ? (Ra >= p->ra_ultimate_early) + (Ra >= p->ra_ultimate_late)
                           : 0;
    return isnan(Ra) ? NULL : (const char *[]){"below", "disputed", "above"}[passed];
}

static const char *rotation_regime(const rb_point *p)
{
    const double Ra = p->heat.rayleigh, Ro = p->rotation.rossby;
    if (!rb_rotates(&p->mean) || isnan(Ra))
        return NULL;
    if (Ra <= p->mean.rotation.ra_onset_bulk)
        return Ra <= p->mean.ra_onset ? "conduction" : "wall-modes";
    return Ro < RB_ROSSBY_DOMINATED  ? "rotation-dominated"
           : Ro < RB_ROSSBY_AFFECTED ? "rotation-affected"
                                     : "buoyancy-dominated";
}

static const char *rayleigh_error_source(const rb_point *p)
{
    return p->errors.rayleigh_source;
}

static const char *nusselt_error_source(const rb_point *p)
{
    return p->errors.nusselt_source;
}

enum {
    RUN = RB_OF_RUN,
    REDUCTION = RB_OF_REDUCTION,
    POINT = RB_OF_POINT | RUN | REDUCTION,
    MAP = RB_OF_MAP | POINT,
    FLUID = RB_OF_FLUID | MAP,
};
#define NUMBER(groups, field) RB_IS_NUMBER, groups, offsetof(rb_point, field), NULL
#define COUNT(groups, field) RB_IS_COUNT, groups, offsetof(rb_point, field), NULL
#define FLAG(groups, field) RB_IS_FLAG, groups, offsetof(rb_point, field), NULL
#define NAME(groups, function) RB_IS_NAME, groups, 0, function

const rb_quantity rb_quantities[] = {
    {"fill", COUNT(RUN, run.fill), "", "", RB_NUMBER, "Number of the fill, from 1", "Run"},
    {"time", NUMBER(RUN, run.time), "", "s", RB_TIME,
     "Time for this set point: settling, then averaging", NULL},
    {"settle", NUMBER(RUN, run.settle), "", "s", RB_TIME, "Time to allow for settling", NULL},
    {"average", NUMBER(RUN, run.average), "", "s", RB_TIME, "Time to average over", NULL},

    {"temperature", NUMBER(FLUID, mean.fluid.temperature), "T", "K", RB_TEMPERATURE,
     "Mean temperature", "Fluid"},
    {"density", NUMBER(FLUID, mean.fluid.density), "ρ", "kg/m3", RB_DENSITY, "Density", NULL},
    {"pressure", NUMBER(FLUID, mean.fluid.pressure), "P", "Pa", RB_PRESSURE, "Absolute pressure",
     NULL},
    {"phase", NAME(FLUID, phase), "", "", RB_NUMBER,
     "gas, liquid, supercritical, two-phase or out-of-range", NULL},
    {"near_critical", FLAG(FLUID, mean.near_critical), "", "", RB_NUMBER,
     "Too near the critical point to trust", NULL},
    {"alpha", NUMBER(FLUID, mean.fluid.alpha), "α", "1/K", RB_NUMBER, "Expansion coefficient",
     NULL},
    {"cp", NUMBER(FLUID, mean.fluid.cp), "c_p", "J/kg/K", RB_NUMBER,
     "Specific heat at constant pressure", NULL},
    {"cv", NUMBER(FLUID, mean.fluid.cv), "c_v", "J/kg/K", RB_NUMBER,
     "Specific heat at constant volume", NULL},
    {"compressibility", NUMBER(FLUID, mean.fluid.compressibility), "K_T", "1/Pa", RB_NUMBER,
     "Isothermal compressibility", NULL},
    {"viscosity", NUMBER(FLUID, mean.fluid.viscosity), "η", "Pa s", RB_VISCOSITY,
     "Dynamic viscosity", NULL},
    {"conductivity", NUMBER(FLUID, mean.fluid.conductivity), "λ", "W/m/K", RB_NUMBER,
     "Conductivity", NULL},
    {"kinematic_viscosity", NUMBER(FLUID, mean.fluid.kinematic_viscosity), "ν", "m2/s", RB_NUMBER,
     "Kinematic viscosity", NULL},
    {"thermal_diffusivity", NUMBER(FLUID, mean.fluid.thermal_diffusivity), "κ", "m2/s", RB_NUMBER,
     "Thermal diffusivity", NULL},
    {"prandtl", NUMBER(FLUID, mean.fluid.prandtl), "Pr", "", RB_NUMBER, "Prandtl number", NULL},

    {"delta_t", NUMBER(MAP, heat.delta_t), "ΔT", "K", RB_TEMPERATURE_DIFFERENCE,
     "Temperature difference across the fluid", "Setting"},
    {"t_top", NUMBER(MAP, t_top), "T_top", "K", RB_TEMPERATURE, "Top plate's temperature", NULL},
    {"t_bottom", NUMBER(MAP, t_bottom), "T_bottom", "K", RB_TEMPERATURE,
     "Bottom plate's temperature", NULL},
    {"heater_power", NUMBER(MAP, heat.heater_power), "Q", "W", RB_POWER, "Heater power", NULL},
    {"rayleigh", NUMBER(MAP, heat.rayleigh), "Ra", "", RB_NUMBER,
     "Rayleigh number, less the adiabatic gradient", NULL},
    {"violations", RB_IS_LIMITS, POINT, 0, NULL, "", "", RB_NUMBER,
     "The limits that this ΔT breaks", NULL},
    {"delta_t_measured", NUMBER(RUN | REDUCTION, delta_t_measured), "", "K",
     RB_TEMPERATURE_DIFFERENCE, "ΔT as thermometers inside the plates read it", NULL},

    {"usable", FLAG(MAP, mean.window.usable), "", "", RB_NUMBER,
     "Whether the state has a window, and is trusted", "Window"},
    {"delta_t_min", NUMBER(MAP, mean.window.delta_t_min), "ΔT_min", "K", RB_TEMPERATURE_DIFFERENCE,
     "Least ΔT", NULL},
    {"floor_set_by", NAME(MAP, floor_set_by), "", "", RB_NUMBER, "The limit that sets it", NULL},
    {"delta_t_max", NUMBER(MAP, mean.window.delta_t_max), "ΔT_max", "K", RB_TEMPERATURE_DIFFERENCE,
     "Greatest ΔT", NULL},
    {"limited_by", NAME(MAP, limited_by), "", "", RB_NUMBER, "The limit that sets it", NULL},
    {"ra_min", NUMBER(MAP, mean.window.ra_min), "Ra_min", "", RB_NUMBER, "Ra at the least ΔT",
     NULL},
    {"ra_max", NUMBER(MAP, mean.window.ra_max), "Ra_max", "", RB_NUMBER, "Ra at the greatest ΔT",
     NULL},
    {"ra_max_boussinesq", NUMBER(MAP, mean.ra_max_boussinesq), "Ra_max", "", RB_NUMBER,
     "Ra at the Boussinesq criterion alone", NULL},
    {"delta_t_adiabatic", NUMBER(MAP, mean.delta_t_adiabatic), "ΔT_ad", "K",
     RB_TEMPERATURE_DIFFERENCE, "Adiabatic temperature difference", NULL},
    {"delta_t_onset", NUMBER(MAP, mean.delta_t_onset), "ΔT_c", "K", RB_TEMPERATURE_DIFFERENCE,
     "ΔT at the onset of convection", NULL},
    {"ra_onset", NUMBER(POINT, mean.ra_onset), "Ra_c", "", RB_NUMBER,
     "Onset with an insulating wall", NULL},
    {"ra_onset_conducting", NUMBER(POINT, ra_onset_conducting), "Ra_c", "", RB_NUMBER,
     "Onset with a conducting wall; a lower bound under rotation", NULL},

    {"nusselt", NUMBER(MAP, heat.flow.nusselt), "Nu", "", RB_NUMBER,
     "Nusselt number of an ideal cell", "Heat transport"},
    {"nusselt_low", NUMBER(POINT, nusselt_band.low), "Nu", "", RB_NUMBER,
     "Low end of the laws' band", NULL},
    {"nusselt_high", NUMBER(POINT, nusselt_band.high), "Nu", "", RB_NUMBER,
     "High end of the laws' band", NULL},
    {"reynolds", NUMBER(MAP, heat.flow.reynolds), "Re", "", RB_NUMBER,
     "Reynolds number, by the law", NULL},
    {"wall_number", NUMBER(MAP, mean.wall_number), "W", "", RB_NUMBER,
     "Wall's conductance over the resting fluid's", NULL},
    {"wall_correction", NUMBER(MAP, heat.wall_correction), "f(W)", "", RB_RATIO,
     "Heat that the wall adds", NULL},
    {"plate_ratio", NUMBER(MAP, heat.plate_ratio), "X", "", RB_NUMBER,
     "Fluid's resistance over the plates'", NULL},
    {"plate_factor", NUMBER(MAP, heat.plate_factor), "f(X)", "", RB_NUMBER,
     "Nu with these plates over Nu with ideal ones", NULL},
    {"plate_factor_bound", NUMBER(MAP, plate_factor_bound), "f(X)", "", RB_NUMBER,
     "The same by brown-large, which verdicts use", NULL},
    {"nusselt_wall_corrected", NUMBER(MAP, heat.nusselt_wall_corrected), "Nu_p", "", RB_NUMBER,
     "Nu with these plates, without the wall", NULL},
    {"nusselt_apparent", NUMBER(MAP, heat.nusselt_apparent), "Nu_app", "", RB_NUMBER,
     "Nu with these plates and this wall", NULL},
    {"nusselt_predicted", NUMBER(REDUCTION, reduced.nusselt_predicted), "Nu", "", RB_NUMBER,
     "Nu by the cell's law", NULL},
    {"heater_power_predicted", NUMBER(REDUCTION, reduced.heater_power_predicted), "Q", "W",
     RB_POWER, "Power by the cell's law and corrections", NULL},

    {"alpha_delta_t", NUMBER(MAP, alpha_delta_t), "αΔT", "", RB_RATIO,
     "Relative expansion across the cell", "Departures from Boussinesq"},
    {"property_variation", NUMBER(POINT, property_variation), "", "", RB_RATIO,
     "Largest variation among ρ, α, cp, η and λ", NULL},
    {"busse_q", NUMBER(POINT, busse_q), "Q_B", "", RB_NUMBER, "Busse's parameter", NULL},
    {"wu_libchaber_x", NUMBER(POINT, wu_libchaber_x), "x", "", RB_NUMBER,
     "Wu and Libchaber's ratio of the boundary layers", NULL},
    {"stratification", NUMBER(POINT, stratification), "", "", RB_RATIO,
     "Compression under the fluid's own weight", NULL},

    {"ultimate", NAME(POINT, ultimate), "", "", RB_NUMBER, "below, disputed or above",
     "Ultimate regime"},
    {"ra_ultimate_early", NUMBER(MAP, ra_ultimate_early), "Ra", "", RB_NUMBER,
     "Early onset (Grenoble)", NULL},
    {"ra_ultimate_late", NUMBER(POINT, ra_ultimate_late), "Ra", "", RB_NUMBER,
     "Late onset (Göttingen)", NULL},
    {"reynolds_chavanne", NUMBER(MAP, reynolds_chavanne), "Re_C", "", RB_NUMBER,
     "Reynolds number that Cr uses", NULL},
    {"plate_criterion", NUMBER(MAP, plate_criterion), "Cr", "", RB_NUMBER,
     "Plate criterion of the worse plate", NULL},
    {"plate_regime", COUNT(MAP, plate_regime), "", "", RB_NUMBER,
     "1 thin, 2 thick, by conduction; 3 thin, 4 thick, by heat capacity", NULL},
    {"ultimate_decades", NUMBER(POINT, ultimate_decades), "", "", RB_NUMBER,
     "Decades of the window above the early onset, with Cr passing", NULL},
    {"heater_power_ultimate", NUMBER(POINT, heater_power_ultimate), "Q", "W", RB_POWER,
     "Power to size the heater and cooler for", NULL},

    {"time_diffusion", NUMBER(MAP, scales.diffusion), "τ_κ", "s", RB_TIME, "Thermal diffusion time",
     "Times and lengths"},
    {"time_viscous", NUMBER(MAP, scales.viscous), "τ_ν", "s", RB_TIME, "Viscous time", NULL},
    {"time_free_fall", NUMBER(MAP, scales.free_fall), "τ_ff", "s", RB_TIME, "Free-fall time", NULL},
    {"time_turnover", NUMBER(MAP, scales.turnover), "τ_turn", "s", RB_TIME, "Turnover time", NULL},
    {"time_relaxation", NUMBER(MAP, scales.relaxation), "τ_relax", "s", RB_TIME,
     "Fluid's relaxation time", NULL},
    {"time_plate", NUMBER(MAP, scales.plate), "τ_plate", "s", RB_TIME,
     "Bottom plate's relaxation time", NULL},
    {"time_settle", NUMBER(MAP, scales.settle), "τ_settle", "s", RB_TIME, "Time to settle", NULL},
    {"time_average", NUMBER(MAP, scales.average), "τ_avg", "s", RB_TIME, "Time for 300 turnovers",
     NULL},
    {"boundary_layer", NUMBER(MAP, scales.boundary_layer), "δ_T", "m", RB_LENGTH,
     "Thermal boundary layer", NULL},
    {"kolmogorov_length", NUMBER(MAP, scales.kolmogorov_length), "η_K", "m", RB_LENGTH,
     "Kolmogorov length", NULL},

    {"fluid_mass", NUMBER(POINT, engineering.fluid_mass), "", "kg", RB_NUMBER, "Mass of the fluid",
     "Engineering"},
    {"fluid_volume", NUMBER(POINT, engineering.fluid_volume), "", "m3", RB_NUMBER,
     "Volume of the fluid", NULL},
    {"gas_volume", NUMBER(POINT, engineering.gas_volume), "", "m3", RB_NUMBER,
     "Its volume as a gas at 1 atm and 15 °C", NULL},
    {"liquid_helium_volume", NUMBER(POINT, engineering.liquid_volume), "", "m3", RB_NUMBER,
     "Its volume as liquid helium at 1 atm", NULL},
    {"warm_pressure", NUMBER(POINT, engineering.warm_pressure), "", "Pa", RB_PRESSURE,
     "If sealed and warmed to 295 K; undefined above 20 MPa", NULL},
    {"warm_pressure_above_range", FLAG(POINT, engineering.warm_above_range), "", "", RB_NUMBER,
     "Whether it is undefined for that reason", NULL},
    {"boil_off", NUMBER(POINT, engineering.boil_off), "", "m3/s", RB_NUMBER,
     "Liquid helium that the cooler's load evaporates from a 4.2 K bath", NULL},
    {"hoop_stress", NUMBER(POINT, engineering.hoop_stress), "", "Pa", RB_PRESSURE,
     "In a cylinder's wall; negative where the load is inward", NULL},
    {"plate_bow", NUMBER(POINT, engineering.plate_bow), "", "m", RB_LENGTH,
     "Of the weaker plate, simply supported", NULL},
    {"plate_stress", NUMBER(POINT, engineering.plate_stress), "", "Pa", RB_PRESSURE,
     "In the thinner plate, simply supported", NULL},
    {"end_load", NUMBER(POINT, engineering.end_load), "", "N", RB_NUMBER, "On each plate's bolts",
     NULL},

    {"rayleigh_error", NUMBER(POINT, errors.rayleigh), "", "", RB_RATIO,
     "Relative error of Ra from the instruments", "Uncertainty"},
    {"rayleigh_error_source", NAME(POINT, rayleigh_error_source), "", "", RB_NUMBER,
     "The instrument that adds the most to it", NULL},
    {"nusselt_error", NUMBER(POINT, errors.nusselt), "", "", RB_RATIO,
     "Relative error of Nu from the instruments and the leaks", NULL},
    {"nusselt_error_source", NAME(POINT, nusselt_error_source), "", "", RB_NUMBER,
     "The instrument, or heat_leak, that adds the most to it", NULL},
    {"helium_model_spread", NUMBER(POINT, helium_model_spread), "", "", RB_RATIO,
     "The other helium model's Ra over this one's, less 1", NULL},

    {"rotation", NUMBER(POINT, mean.rotation.rate), "Ω", "rad/s", RB_ROTATION, "Rotation rate",
     "Rotation"},
    {"ekman", NUMBER(MAP, mean.rotation.ekman), "Ek", "", RB_NUMBER, "Ekman number", NULL},
    {"taylor", NUMBER(POINT, rotation.taylor), "Ta", "", RB_NUMBER, "Taylor number", NULL},
    {"rossby", NUMBER(MAP, rotation.rossby), "Ro", "", RB_NUMBER, "Rossby number", NULL},
    {"froude", NUMBER(POINT, rotation.froude), "Fr", "", RB_NUMBER, "Froude number", NULL},

    /* Columns keep their places in a CSV, so a new quantity goes at the end. */
    {"rotation_regime", NAME(MAP, rotation_regime), "", "", RB_NUMBER,
     "conduction, wall-modes, rotation-dominated, rotation-affected or buoyancy-dominated", NULL},
    {"ra_onset_wall", NUMBER(MAP, mean.rotation.ra_onset_wall), "Ra_w", "", RB_NUMBER,
     "Onset of wall modes", NULL},
    {"ra_onset_bulk", NUMBER(MAP, mean.rotation.ra_onset_bulk), "Ra_c", "", RB_NUMBER,
     "Onset of convection in the bulk", NULL},
    {"supercriticality", NUMBER(MAP, rotation.supercriticality), "Ra/Ra_c", "", RB_NUMBER,
     "Ra over the bulk onset", NULL},
    {"column_width", NUMBER(POINT, rotation.column_width), "", "m", RB_LENGTH,
     "Width of a convection column", NULL},
    {"columns_across", NUMBER(POINT, rotation.columns_across), "", "", RB_NUMBER,
     "Columns across the cell", NULL},
    {"ekman_layer", NUMBER(POINT, rotation.ekman_layer), "δ_E", "m", RB_LENGTH, "Ekman layer",
     NULL},
    {"time_spin_up", NUMBER(POINT, rotation.spin_up), "τ_spin", "s", RB_TIME, "Spin-up time", NULL},

    {"cooler_load", NUMBER(MAP, heat.cooler_load), "Q_cool", "W", RB_POWER,
     "Heat that the top plate's cooler takes", "Heat budget"},
    {"radiation", NUMBER(POINT, heat.radiation), "", "W", RB_POWER, "Radiated from plate to plate",
     NULL},
    {"leak_side", NUMBER(POINT, heat.leaks.side), "", "W", RB_POWER,
     "Lost through the side; negative where heat comes in", NULL},
    {"leak_bottom", NUMBER(POINT, heat.leaks.bottom), "", "W", RB_POWER,
     "Lost through the bottom, likewise", NULL},
    {"heat_leak", NUMBER(MAP, heat.heat_leak), "", "", RB_RATIO,
     "The leaks that the heater feels, over the heat through the cell", NULL},

    {"nusselt_extrapolated", FLAG(POINT, nusselt_extrapolated), "", "", RB_NUMBER,
     "Whether the law, or the model of rotation, is used outside its data", "Heat transport"},
    {"velocity", NUMBER(POINT, scales.velocity), "U", "m/s", RB_NUMBER,
     "Velocity of the large-scale flow", "Times and lengths"},
    {"kolmogorov_time", NUMBER(POINT, scales.kolmogorov_time), "τ_K", "s", RB_TIME,
     "Kolmogorov time", NULL},
    {"wall_bending_stress", NUMBER(POINT, engineering.wall_bending_stress), "", "Pa", RB_PRESSURE,
     "In a box's larger side wall, simply supported", "Engineering"},
    {"buckling_pressure", NUMBER(POINT, engineering.buckling_pressure), "", "Pa", RB_PRESSURE,
     "From outside, at which a cylinder's wall buckles", NULL},

    {"time_start", NUMBER(RB_OF_PLATEAU, plateau.time_start), "", "s", RB_TIME,
     "Of the first averaged row, from the log's first", "Plateau"},
    {"time_end", NUMBER(RB_OF_PLATEAU, plateau.time_end), "", "s", RB_TIME, "Of the last", NULL},
    {"samples", COUNT(RB_OF_PLATEAU, plateau.samples), "", "", RB_NUMBER, "Rows averaged", NULL},
    {"drift", NUMBER(RB_OF_PLATEAU, plateau.drift), "", "", RB_RATIO,
     "Relative change of ΔT over those rows, by a straight line", NULL},
    {"nusselt_statistical_error", NUMBER(RB_OF_PLATEAU, plateau.nusselt_error), "", "", RB_RATIO,
     "Relative standard error of Nu, allowing for correlation in time", NULL},
    {0},
};

const rb_quantity *rb_quantity_at(const char *key)
{
    for (const rb_quantity *quantity = rb_quantities; quantity->key; quantity++)
        if (g_str_equal(quantity->key, key))
            return quantity;
    return NULL;
}

const char *rb_quantity_subject(const rb_quantity *quantity)
{
    while (!quantity->heading)
        quantity--;
    return quantity->heading;
}

static const rb_quantity *first_under(const char *subject, const rb_quantity *from)
{
    while (from->key && !g_str_equal(rb_quantity_subject(from), subject))
        from++;
    return from;
}

const rb_quantity *rb_quantity_next(const rb_quantity *quantity)
{
    const char *subject = rb_quantity_subject(quantity);
    const rb_quantity *next = first_under(subject, quantity + 1);
    if (next->key)
        return next;
    for (next = first_under(subject, rb_quantities) + 1; next->key; next++)
        if (next->heading && first_under(next->heading, rb_quantities) == next)
            break;
    return next;
}

double rb_quantity_number(const rb_quantity *quantity, const rb_point *point)
{
    const void *field = (const char *)point + quantity->offset;
    if (quantity->type == RB_IS_FLAG)
        return *(const bool *)field;
    const double value = quantity->type <= RB_IS_COUNT ? *(const double *)field : NAN;
    return isfinite(value) ? value : NAN;
}

char *rb_quantity_text(const rb_quantity *quantity, const rb_point *point)
{
    if (quantity->type == RB_IS_FLAG)
        return g_strdup(rb_quantity_number(quantity, point) > 0 ? "true" : "false");
    if (quantity->type != RB_IS_LIMITS)
        return quantity->name ? g_strdup(quantity->name(point)) : NULL;
    GString *names = g_string_new(NULL);
    for (rb_limit limit = 0; limit < RB_LIMIT_COUNT; limit++)
        if (point->violations & 1U << limit)
            g_string_append_printf(names, "%s%s", names->len ? " " : "", rb_limit_name(limit));
    return g_string_free(names, FALSE);
}
