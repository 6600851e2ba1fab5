/* A cell with every value resolved, in SI units. What is not set holds NAN, NULL or no curve. */
#pragma once

#include "models/fluids/fluid.h"
#include "models/laws/law.h"
#include "models/plates.h"
#include "models/solids/attack.h"
#include "models/wall.h"
#include "planner/cell/chosen_fluid.h"

typedef struct {
    double value;
    bool relative;
} rb_uncertainty;

typedef struct {
    const char *material;
    const char *backed, *coated; /* "true" or NULL */
    double thickness, effective_thickness, rrr, density, young_modulus, thermometer_depth;
    double strength, emissivity;
    rb_curve conductivity; /* none where it follows copper's RRR */
    rb_curve heat_capacity;
    const rb_solid *solid; /* the material, or NULL */
} rb_plate;

/* What is around the cell. Without a temperature or a shield, no heat leaks. */
typedef struct {
    double temperature, insulation, insulation_conductivity, emissivity;
    double shield; /* how closely regulated shields follow the cell, in K */
} rb_surroundings;

typedef struct {
    double alpha_delta_t, property_variation, adiabatic_fraction;
    double min_delta_t, max_delta_t, max_heater_power, max_pressure;
    double phase_margin, freezing_margin, critical_margin, plate_criterion, froude;
} rb_limits;

typedef struct {
    double rayleigh;
    rb_range prandtl;
    const char *ultimate_regime; /* "early", "late", "ignore" or NULL */
    double wall_correction, plate_correction, precision, ekman, froude;
} rb_goal;

/* What if rbplan's own data are wrong? All zero but in a study of margins. */
typedef struct {
    double wall, top, bottom; /* the relative error of each one's conductivity */
    double rayleigh;          /* that of Ra, from the fluid's properties */
    int nusselt;              /* −1 or 1 for an end of its band */
    double nusselt_factor;    /* that end over Nu, at the highest Ra of the cell as drawn */
} rb_bias;

/* Something in a cell's file that has less effect than its author may expect. */
typedef struct {
    enum {
        RB_NOTE_OVERRIDDEN,       /* `key` is not used, because `other` is given */
        RB_NOTE_MATERIAL_HIDDEN,  /* the file's `other` overrides the material that `key` sets */
        RB_NOTE_RRR_UNUSED,       /* neither plate follows copper's formula */
        RB_NOTE_FILL_UNUSED,      /* `key` is not of the envelope's kind of fill */
        RB_NOTE_ONLY_IN_AIR,      /* `key` is not used, because the cell stands in vacuum */
        RB_NOTE_ONLY_IN_VACUUM,   /* or because it does not */
        RB_NOTE_ENVELOPE_CLIPPED, /* some of its temperatures are outside the fluid's range */
    } id;
    const char *key, *other;
} rb_cell_note;

typedef struct {
    double format;
    const char *name, *description;
    struct {
        double height, aspect_ratio, diameter, width, depth, width_ratio, depth_ratio, gravity;
    } geometry;
    const char *fluid_name, *fluid_table;
    double fluid_fraction;
    rb_liquid_table fluid_curves;
    struct {
        const char *material, *correction;
        const char *balanced, *coated; /* "true" or NULL */
        double thickness, strength, young_modulus, max_temperature, outside_pressure;
        rb_curve conductivity, conductance;
        const rb_solid *solid; /* the material, or NULL */
    } wall;
    rb_plate plates, top, bottom; /* what both share, then each as it is */
    struct {
        const char *name;
        double a, b;
    } plate_correction;
    struct {
        rb_range temperature, density, pressure;
    } envelope;
    rb_limits limits;
    struct {
        double bath_temperature, resistance;
        rb_curve capacity; /* a load curve */
    } cooling;
    rb_surroundings surroundings;
    struct {
        double rate;  /* not negative */
        double ekman; /* no key: where it is set, each state turns at the rate that gives it */
    } rotation;
    struct {
        rb_curve conductance;
        double power;
    } losses;
    struct {
        rb_uncertainty temperature, delta_t, density, pressure, power;
    } instruments;
    rb_goal goal;
    struct {
        const char *nusselt, *helium;
        rb_power_law power_law;
    } models;
    const rb_tolerances *tolerances;
    const rb_column_choice *columns[RB_READING_COUNT], *time_columns;

    rb_bias bias; /* no key */

    /* What follows from the keys. */
    bool is_box;
    double section, wall_section; /* m² */
    double perimeter;             /* m, inside */
    double ultimate_delay;        /* the factor on both onsets of the ultimate regime */
    struct {
        double insulating, conducting; /* by the side wall */
    } onset_at_rest;
    const rb_fluid *fluid;
    const rb_substance *namesake; /* the built-in fluid that has this one's name, or NULL */
    rb_law law;
    const rb_wall_model *wall_model;
    rb_plate_model plate_model;
    const rb_plate_model
        *nearby_plate_model; /* which `auto` takes for a cell of much this size; or NULL */
    GArray *notes;           /* of rb_cell_note */

    /* What the pointers above point into. */
    rb_spec *spec;
    rb_chosen_fluid *chosen_fluid;
} rb_cell;

enum { RB_CELL_MEGABYTES = 1 }; /* the most in a file */

/* Resolves a spec, which the cell takes over even on failure. */
rb_cell *rb_cell_new(rb_spec *spec, GError **error);

/* The same for a changed copy of a cell's spec. The new cell shares the original's fluid, if its
 * keys are unchanged. */
rb_cell *rb_cell_variant(const rb_cell *original, rb_spec *spec, GError **error);

/* From a file ("-" is standard input) or from text, then each "key.path=value" of `settings`,
 * which ends in NULL or is NULL. */
rb_cell *rb_cell_load(const char *path, const char *const *settings, GError **error);
rb_cell *rb_cell_parse(const char *text, const char *source, const char *const *settings,
                       GError **error);

/* A cell file that reads back to the same cell when it is saved at `path`. The caller frees it. */
char *rb_cell_write(const rb_cell *cell, const char *path);

/* The same, as its own file with only the values changed; NULL where that cannot be done. */
char *rb_cell_rewrite(const rb_cell *cell, const char *path);

void rb_cell_free(rb_cell *cell);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(rb_cell, rb_cell_free)

/* Fails, naming the key to add or extend, unless every solid is known over these temperatures. */
bool rb_cell_covers(const rb_cell *cell, rb_range temperatures, GError **error);

/* Where a key's resolved value is kept: a double, rb_range, rb_curve, rb_uncertainty or string. */
static inline const void *rb_cell_value(const rb_cell *cell, const rb_key *key)
{
    return (const char *)cell + key->offset;
}

/* Whether a key has a value, given or by default. */
bool rb_cell_has(const rb_cell *cell, const rb_key *key);

static inline bool rb_cell_by_density(const rb_cell *cell)
{
    return !isnan(cell->envelope.density.low);
}

/* The envelope's density or pressure, whichever it has. */
static inline rb_range rb_cell_fill_range(const rb_cell *cell)
{
    return rb_cell_by_density(cell) ? cell->envelope.density : cell->envelope.pressure;
}

static inline rb_dimension rb_cell_fill_dimension(const rb_cell *cell)
{
    return rb_cell_by_density(cell) ? RB_DENSITY : RB_PRESSURE;
}

static inline double rb_cell_volume(const rb_cell *cell)
{
    return cell->section * cell->geometry.height;
}

static inline bool rb_cell_has_deep_thermometers(const rb_cell *cell)
{
    return cell->top.thermometer_depth + cell->bottom.thermometer_depth > 0;
}

static inline bool rb_has_surroundings(const rb_cell *cell)
{
    return !isnan(cell->surroundings.temperature) || !isnan(cell->surroundings.shield);
}

static inline bool rb_has_instruments(const rb_cell *cell)
{
    return !isnan(cell->instruments.temperature.value) || !isnan(cell->instruments.delta_t.value) ||
           !isnan(cell->instruments.power.value) ||
           (!cell->fluid->liquid &&
            (!isnan(cell->instruments.density.value) || !isnan(cell->instruments.pressure.value)));
}

static inline bool rb_has_cooler(const rb_cell *cell)
{
    return !isnan(cell->cooling.bath_temperature) || cell->cooling.capacity.count;
}

/* Whether a heater or a cooler is stated. */
static inline bool rb_has_power_limit(const rb_cell *cell)
{
    return rb_has_cooler(cell) || !isnan(cell->limits.max_heater_power);
}

static inline bool rb_cell_rotates(const rb_cell *cell)
{
    return cell->rotation.rate > 0 || cell->rotation.ekman > 0;
}

static inline bool rb_ignores_ultimate_regime(const rb_cell *cell)
{
    return g_strcmp0(cell->goal.ultimate_regime, "ignore") == 0;
}

#define RB_CRYOGENIC 200.0 /* K. A colder cell stands in vacuum. */
#define RB_VACUUM 1.0      /* Pa, under which a gas outside carries no heat */

/* The pressure outside a cell whose fluid is at this temperature and pressure. */
static inline double rb_outside_pressure(const rb_cell *cell, double temperature, double pressure)
{
    if (cell->wall.balanced)
        return pressure;
    if (!isnan(cell->wall.outside_pressure))
        return cell->wall.outside_pressure;
    return temperature < RB_CRYOGENIC ? 0 : RB_ATMOSPHERE;
}

static inline bool rb_is_single(rb_range range)
{
    return range.low == range.high;
}

/* One Pr that is asked for means within 10 % of it. */
static inline rb_range rb_prandtl_band(rb_range asked)
{
    return rb_is_single(asked) ? (rb_range){0.9 * asked.low, 1.1 * asked.low} : asked;
}
