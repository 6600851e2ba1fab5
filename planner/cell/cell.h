/* A cell with every value resolved, in SI units. What is not set holds NAN, NULL or no curve. */
#pragma once

#include "models/fluids/fluid.h"
#include "models/laws/law.h"
#include "models/plates.h"
#include "models/solids/solid.h"
#include "models/wall.h"
#include "planner/cell/chosen_fluid.h"

typedef struct {
    double value;
    bool relative;
} rb_uncertainty;

typedef struct {
    const char *material;
    double thickness, effective_thickness, rrr, density, young_modulus, thermometer_depth;
    double strength;       /* the material's */
    rb_curve conductivity; /* none where it follows copper's RRR */
    rb_curve heat_capacity;
} rb_plate;

typedef struct {
    double alpha_delta_t, property_variation, adiabatic_fraction;
    double min_delta_t, max_delta_t, max_heater_power, max_pressure;
    double phase_margin, critical_margin, plate_criterion;
} rb_limits;

typedef struct {
    double rayleigh;
    rb_range prandtl;
    const char *ultimate_regime; /* "early", "late" or NULL */
    double wall_correction, plate_correction;
} rb_goal;

/* Something in a cell's file that has less effect than its author may expect. */
typedef struct {
    enum {
        RB_NOTE_OVERRIDDEN,       /* `key` is not used, because `other` is given */
        RB_NOTE_MATERIAL_HIDDEN,  /* the file's `other` overrides the material that `key` sets */
        RB_NOTE_RRR_UNUSED,       /* neither plate follows copper's formula */
        RB_NOTE_FILL_UNUSED,      /* `key` is not of the envelope's kind of fill */
        RB_NOTE_ENVELOPE_CLIPPED, /* some of its temperatures are outside the fluid's range */
    } id;
    const char *key, *other;
} rb_cell_note;

typedef struct {
    double format;
    const char *name, *description;
    struct {
        double height, aspect_ratio, diameter, width, depth, gravity;
    } geometry;
    const char *fluid_name, *fluid_table;
    double fluid_fraction;
    rb_liquid_table fluid_curves;
    struct {
        const char *material, *correction;
        const char *balanced; /* "true" or NULL */
        double thickness, strength, max_temperature, outside_pressure;
        rb_curve conductivity, conductance;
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
    } cooling;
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

    /* What follows from the keys. */
    bool is_box;
    double section, wall_section; /* m² */
    struct {
        double insulating, conducting; /* by the side wall */
    } onset_at_rest;
    const rb_fluid *fluid;
    rb_law law;
    const rb_wall_model *wall_model;
    rb_plate_model plate_model;
    GArray *notes; /* of rb_cell_note */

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

static inline bool rb_is_single(rb_range range)
{
    return range.low == range.high;
}

/* One Pr that is asked for means within 10 % of it. */
static inline rb_range rb_prandtl_band(rb_range asked)
{
    return rb_is_single(asked) ? (rb_range){0.9 * asked.low, 1.1 * asked.low} : asked;
}
