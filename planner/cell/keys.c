#include "planner/cell/keys.h"

#include "planner/cell/cell.h"
#include "planner/input/names.h"

#include <string.h>

// clang-format off
#define BETWEEN(low, high) {low, high}
#define POSITIVE    {0, INFINITY}
#define SIZE        {1e-5, 1e4}
#define THICKNESS   {1e-7, 1e2}
#define TEMPERATURE {0.01, 1e4}
#define DENSITY     {1e-9, 1e5}
#define PRESSURE    {1e-3, 1e9}
#define STRESS      {1e3, 1e13}
#define PROPERTY    {1e-9, 1e9}

#define AT(field) offsetof(rb_cell, field)
#define QUANTITY(path, field, dimension, valid, fallback, description) \
    {path, AT(field), RB_KEY_QUANTITY, dimension, valid, fallback, description, NULL}
#define RANGE(path, field, dimension, valid, description) \
    {path, AT(field), RB_KEY_RANGE, dimension, valid, NAN, description, NULL}
#define CURVE(path, field, dimension, valid, description) \
    {path, AT(field), RB_KEY_CURVE, dimension, valid, NAN, description, NULL}
#define UNCERTAINTY(path, field, dimension, valid, description) \
    {path, AT(field), RB_KEY_UNCERTAINTY, dimension, valid, NAN, description, NULL}
#define TEXT(path, field, description) \
    {path, AT(field), RB_KEY_TEXT, RB_NUMBER, POSITIVE, NAN, description, NULL}
#define COLUMNS(path, field, dimension, description) \
    {path, AT(field), RB_KEY_COLUMNS, dimension, POSITIVE, NAN, description, NULL}
#define NAME(path, field, catalog, description) \
    {path, AT(field), RB_KEY_NAME, RB_NUMBER, POSITIVE, NAN, description, &(catalog)}

// NOLINTBEGIN(bugprone-macro-parentheses): `plate` is a member's name
#define PLATE(section, plate) \
    NAME(section "material", plate.material, rb_material_catalog, "Material of the plates"), \
    QUANTITY(section "thickness", plate.thickness, RB_LENGTH, THICKNESS, NAN, \
             "Thickness a of the plates"), \
    QUANTITY(section "rrr", plate.rrr, RB_NUMBER, BETWEEN(RB_RRR_MIN, RB_RRR_MAX), NAN, \
             "Copper's residual resistance ratio; 100 by default"), \
    QUANTITY(section "effective_thickness", plate.effective_thickness, RB_LENGTH, THICKNESS, NAN, \
             "From the fluid to the heater or coolant, for X; the thickness by default"), \
    CURVE(section "conductivity", plate.conductivity, RB_CONDUCTIVITY, PROPERTY, \
          "Overrides the material's"), \
    CURVE(section "heat_capacity", plate.heat_capacity, RB_SPECIFIC_HEAT, PROPERTY, \
          "Overrides the material's"), \
    QUANTITY(section "density", plate.density, RB_DENSITY, DENSITY, NAN, \
             "Overrides the material's"), \
    QUANTITY(section "young_modulus", plate.young_modulus, RB_PRESSURE, STRESS, NAN, \
             "Overrides the material's"), \
    QUANTITY(section "strength", plate.strength, RB_PRESSURE, STRESS, NAN, \
             "Overrides the material's"), \
    NAME(section "backed", plate.backed, rb_flag_catalog, \
         "Whether something stiff behind the plate carries its load"), \
    NAME(section "coated", plate.coated, rb_flag_catalog, \
         "Whether a coating keeps the fluid off the material"), \
    QUANTITY(section "emissivity", plate.emissivity, RB_RATIO, BETWEEN(1e-6, 1), NAN, \
             "Of the face; without it the plates do not radiate"), \
    QUANTITY(section "thermometer_depth", plate.thermometer_depth, RB_LENGTH, BETWEEN(0, 1e2), 0, \
             "How far inside the plate its thermometer sits")
// NOLINTEND(bugprone-macro-parentheses)
// clang-format on

const rb_key rb_keys[] = {
    QUANTITY("format", format, RB_NUMBER, POSITIVE, RB_FORMAT, "The version of the file format"),
    TEXT("name", name, "The cell's name in reports; the file's by default"),
    TEXT("description", description, "Free text for the first page"),
    QUANTITY("geometry.height", geometry.height, RB_LENGTH, SIZE, NAN, "Height h of the fluid"),
    QUANTITY("geometry.aspect_ratio", geometry.aspect_ratio, RB_NUMBER, BETWEEN(1e-3, 1e4), NAN,
             "Diameter over height"),
    QUANTITY("geometry.diameter", geometry.diameter, RB_LENGTH, SIZE, NAN,
             "Inner diameter D of a cylinder"),
    QUANTITY("geometry.width", geometry.width, RB_LENGTH, SIZE, NAN, "Inner width of a box"),
    QUANTITY("geometry.depth", geometry.depth, RB_LENGTH, SIZE, NAN, "Inner depth of a box"),
    QUANTITY("geometry.width_ratio", geometry.width_ratio, RB_NUMBER, BETWEEN(1e-3, 1e4), NAN,
             "A box's width over its height"),
    QUANTITY("geometry.depth_ratio", geometry.depth_ratio, RB_NUMBER, BETWEEN(1e-3, 1e4), NAN,
             "A box's depth over its height"),
    QUANTITY("geometry.gravity", geometry.gravity, RB_ACCELERATION, BETWEEN(1e-6, 1e6),
             RB_STANDARD_GRAVITY, "Acceleration of gravity"),
    TEXT("fluid.name", fluid_name, "A built-in fluid, or a name for your own"),
    QUANTITY("fluid.fraction", fluid_fraction, RB_RATIO, BETWEEN(0, 1), NAN,
             "Glycerol's share of the mass, for water-glycerol"),
    TEXT("fluid.table", fluid_table,
         "A file of properties along one isobar, found from the cell file's folder"),
    CURVE("fluid.density", fluid_curves.density, RB_DENSITY, DENSITY, "Density of your own fluid"),
    CURVE("fluid.alpha", fluid_curves.alpha, RB_EXPANSION, BETWEEN(-1, 1e3),
          "Expansion coefficient of your own fluid"),
    CURVE("fluid.cp", fluid_curves.cp, RB_SPECIFIC_HEAT, PROPERTY,
          "Specific heat of your own fluid"),
    CURVE("fluid.viscosity", fluid_curves.viscosity, RB_VISCOSITY, PROPERTY,
          "Dynamic viscosity of your own fluid"),
    CURVE("fluid.kinematic_viscosity", fluid_curves.kinematic_viscosity, RB_DIFFUSIVITY,
          BETWEEN(1e-12, 1e6), "In place of the dynamic viscosity"),
    CURVE("fluid.conductivity", fluid_curves.conductivity, RB_CONDUCTIVITY, PROPERTY,
          "Conductivity of your own fluid"),
    QUANTITY("fluid.melting_point", fluid_curves.melting_point, RB_TEMPERATURE, TEMPERATURE, NAN,
             "Where your own fluid freezes; the top plate stays above it"),
    QUANTITY("fluid.boiling_point", fluid_curves.boiling_point, RB_TEMPERATURE, TEMPERATURE, NAN,
             "Where your own fluid boils; the plates stay limits.phase_margin short of it"),
    NAME("wall.material", wall.material, rb_material_catalog, "Material of the side wall"),
    QUANTITY("wall.thickness", wall.thickness, RB_LENGTH, THICKNESS, NAN,
             "Thickness e of the side wall"),
    CURVE("wall.conductivity", wall.conductivity, RB_CONDUCTIVITY, PROPERTY,
          "Overrides the material's"),
    CURVE("wall.conductance", wall.conductance, RB_CONDUCTANCE, BETWEEN(0, 1e9),
          "The empty cell's measured conductance; overrides the conductivity"),
    QUANTITY("wall.strength", wall.strength, RB_PRESSURE, STRESS, NAN, "Overrides the material's"),
    QUANTITY("wall.young_modulus", wall.young_modulus, RB_PRESSURE, STRESS, NAN,
             "Overrides the material's"),
    QUANTITY("wall.max_temperature", wall.max_temperature, RB_TEMPERATURE, TEMPERATURE, NAN,
             "The most that the bottom plate may reach; the material's by default"),
    QUANTITY("wall.outside_pressure", wall.outside_pressure, RB_PRESSURE, BETWEEN(0, 1e9), NAN,
             "By default vacuum below 200 K and 1 atm above"),
    NAME("wall.balanced", wall.balanced, rb_flag_catalog,
         "Whether the cell stands in a vessel at its own pressure, whatever the fill"),
    NAME("wall.coated", wall.coated, rb_flag_catalog,
         "Whether a coating keeps the fluid off the material"),
    NAME("wall.correction", wall.correction, rb_wall_catalog,
         "Model of the heat that the wall adds; roche2004 by default"),
    PLATE("plates.", plates),
    NAME("plates.correction", plate_correction.name, rb_plate_catalog,
         "Model of the heat that the plates hold back; auto by default"),
    QUANTITY("plates.correction.a", plate_correction.a, RB_NUMBER, BETWEEN(1e-6, 1e3), NAN,
             "Your own a in f(X) = 1 − exp(−(aX)^b)"),
    QUANTITY("plates.correction.b", plate_correction.b, RB_NUMBER, BETWEEN(0.01, 5), NAN,
             "Your own b in f(X) = 1 − exp(−(aX)^b)"),
    PLATE("plates.top.", top),
    PLATE("plates.bottom.", bottom),
    RANGE("envelope.temperature", envelope.temperature, RB_TEMPERATURE, TEMPERATURE,
          "Mean temperatures that you can hold"),
    RANGE("envelope.density", envelope.density, RB_DENSITY, DENSITY,
          "Densities that you can fill to"),
    RANGE("envelope.pressure", envelope.pressure, RB_PRESSURE, PRESSURE,
          "Absolute pressures, in place of densities; 1 atm by default for water and tabulated "
          "liquids"),
    QUANTITY("limits.alpha_delta_t", limits.alpha_delta_t, RB_RATIO, BETWEEN(1e-9, 2), NAN,
             "The Boussinesq criterion: the most αΔT; 20 % by default, or 2 % for water and "
             "tabulated fluids"),
    QUANTITY("limits.property_variation", limits.property_variation, RB_RATIO, BETWEEN(1e-6, 1e6),
             0.4, "The most that a property may vary from plate to plate"),
    QUANTITY("limits.adiabatic_fraction", limits.adiabatic_fraction, RB_RATIO, BETWEEN(1e-9, 1),
             0.2, "The most of ΔT that the adiabatic gradient may take"),
    QUANTITY("limits.min_delta_t", limits.min_delta_t, RB_TEMPERATURE_DIFFERENCE, BETWEEN(0, 1e4),
             1e-3, "The least ΔT that you can measure"),
    QUANTITY("limits.max_delta_t", limits.max_delta_t, RB_TEMPERATURE_DIFFERENCE,
             BETWEEN(1e-9, 1e4), NAN, "The most ΔT"),
    QUANTITY("limits.max_heater_power", limits.max_heater_power, RB_POWER, BETWEEN(1e-12, 1e12),
             NAN, "The most heater power"),
    QUANTITY("limits.max_pressure", limits.max_pressure, RB_PRESSURE, PRESSURE, NAN,
             "The most absolute pressure"),
    QUANTITY("limits.phase_margin", limits.phase_margin, RB_TEMPERATURE_DIFFERENCE, BETWEEN(0, 1e3),
             NAN,
             "How far the plates stay from boiling or condensing; 0 by default, or 10 K for water "
             "and tabulated fluids"),
    QUANTITY(
        "limits.freezing_margin", limits.freezing_margin, RB_TEMPERATURE_DIFFERENCE,
        BETWEEN(0, 1e3), 0,
        "How far the top plate stays above freezing, or above the cold end of the fluid's range"),
    QUANTITY("limits.critical_margin", limits.critical_margin, RB_RATIO, BETWEEN(0, 0.5),
             RB_CRITICAL_MARGIN_DEFAULT,
             "States this close to the critical temperature, near the critical density, are not "
             "trusted"),
    QUANTITY("limits.plate_criterion", limits.plate_criterion, RB_RATIO, BETWEEN(1e-6, 1e6), 0.6,
             "The least Cr at which the plates pass"),
    QUANTITY("limits.froude", limits.froude, RB_NUMBER, BETWEEN(1e-6, 1e3), 0.1,
             "The most centrifugal acceleration at the wall, over gravity"),
    QUANTITY("cooling.bath_temperature", cooling.bath_temperature, RB_TEMPERATURE, TEMPERATURE, NAN,
             "The coldest that the top plate's bath can be"),
    QUANTITY("cooling.resistance", cooling.resistance, RB_RESISTANCE, BETWEEN(0, 1e9), NAN,
             "From the top plate to the bath or the cooler; 0 by default"),
    CURVE("cooling.capacity", cooling.capacity, RB_POWER, BETWEEN(0, 1e12),
          "The most heat that the cooler takes: one value, '1.5 W at 4.2 K', or its load curve"),
    QUANTITY("surroundings.temperature", surroundings.temperature, RB_TEMPERATURE, TEMPERATURE, NAN,
             "Of the room, or in vacuum of what the cell sees"),
    QUANTITY("surroundings.insulation", surroundings.insulation, RB_LENGTH, BETWEEN(0, 1e2), NAN,
             "Thickness of the insulation around the side and the bottom; none by default"),
    QUANTITY("surroundings.insulation_conductivity", surroundings.insulation_conductivity,
             RB_CONDUCTIVITY, PROPERTY, NAN, "A foam's 0.035 W/m/K by default"),
    QUANTITY("surroundings.emissivity", surroundings.emissivity, RB_RATIO, BETWEEN(0, 1), NAN,
             "Of the cell's outside, in vacuum; 0.1 by default"),
    QUANTITY("surroundings.shield", surroundings.shield, RB_TEMPERATURE_DIFFERENCE, BETWEEN(0, 1e3),
             NAN, "How closely regulated shields follow the cell's temperature"),
    QUANTITY("rotation.rate", rotation.rate, RB_ROTATION, BETWEEN(-1e4, 1e4), NAN,
             "About the vertical axis, in either sense"),
    CURVE("losses.conductance", losses.conductance, RB_CONDUCTANCE, BETWEEN(0, 1e9),
          "Parasitic conductance from plate to plate: wires, supports"),
    QUANTITY("losses.power", losses.power, RB_POWER, BETWEEN(-1e9, 1e9), 0,
             "Heater power that is lost whatever ΔT is; negative for a leak inward"),
    UNCERTAINTY("instruments.temperature", instruments.temperature, RB_TEMPERATURE_DIFFERENCE,
                BETWEEN(0, 1e9), "Uncertainty of the mean temperature"),
    UNCERTAINTY("instruments.delta_t", instruments.delta_t, RB_TEMPERATURE_DIFFERENCE,
                BETWEEN(0, 1e9), "Uncertainty of ΔT"),
    UNCERTAINTY("instruments.density", instruments.density, RB_DENSITY, BETWEEN(0, 1e9),
                "Uncertainty of the density"),
    UNCERTAINTY("instruments.pressure", instruments.pressure, RB_PRESSURE, BETWEEN(0, 1e9),
                "Uncertainty of the pressure, in place of the density"),
    UNCERTAINTY("instruments.power", instruments.power, RB_POWER, BETWEEN(0, 1e9),
                "Uncertainty of the heater power"),
    QUANTITY("goal.rayleigh", goal.rayleigh, RB_NUMBER, BETWEEN(1, 1e30), NAN, "The Ra to reach"),
    RANGE("goal.prandtl", goal.prandtl, RB_NUMBER, PROPERTY,
          "The Pr to reach it at; one value means ± 10 %"),
    NAME("goal.ultimate_regime", goal.ultimate_regime, rb_onset_catalog,
         "Ra above that onset, with Cr at its limit or more; true means early, and ignore leaves "
         "that regime out"),
    QUANTITY("goal.wall_correction", goal.wall_correction, RB_RATIO, BETWEEN(1e-9, 1e3), NAN,
             "The most f(W) to accept"),
    QUANTITY("goal.plate_correction", goal.plate_correction, RB_RATIO, BETWEEN(1e-9, 1), NAN,
             "The most 1 − plate_factor_bound to accept"),
    QUANTITY("goal.precision", goal.precision, RB_RATIO, BETWEEN(1e-9, 1), NAN,
             "The most nusselt_error to accept"),
    QUANTITY("goal.ekman", goal.ekman, RB_NUMBER, BETWEEN(1e-15, 1), NAN,
             "The most Ekman number to accept"),
    QUANTITY("goal.froude", goal.froude, RB_NUMBER, BETWEEN(1e-9, 1e3), NAN,
             "The most Froude number to accept; limits.froude only warns"),
    NAME("models.nusselt", models.nusselt, rb_law_catalog,
         "The law of heat transport; gl2013 by default"),
    QUANTITY("models.nusselt.prefactor", models.power_law.prefactor, RB_NUMBER, BETWEEN(1e-9, 1e3),
             NAN, "Your own law: Nu = prefactor Ra^exponent Pr^prandtl_exponent"),
    QUANTITY("models.nusselt.exponent", models.power_law.exponent, RB_NUMBER, BETWEEN(0, 1), NAN,
             "Its exponent of Ra"),
    QUANTITY("models.nusselt.prandtl_exponent", models.power_law.prandtl_exponent, RB_NUMBER,
             BETWEEN(-2, 2), NAN, "Its exponent of Pr; 0 by default"),
    NAME("models.helium", models.helium, rb_helium_catalog,
         "Helium's expansion and compressibility; reference by default"),
    {"tolerances", AT(tolerances), RB_KEY_TOLERANCES, RB_NUMBER, POSITIVE, NAN,
     "For margins and size --robust: any numeric key's path, with a range or a ± in % or in its "
     "own unit",
     NULL},
    COLUMNS("columns.time", time_columns, RB_TIME,
            "A log's time, or its date and time; the unit may be dmy, mdy or ymd"),
    COLUMNS("columns.temperature", columns[RB_READ_TEMPERATURE], RB_TEMPERATURE,
            "The mean temperature"),
    COLUMNS("columns.delta_t", columns[RB_READ_DELTA_T], RB_TEMPERATURE_DIFFERENCE, "ΔT"),
    COLUMNS("columns.t_top", columns[RB_READ_T_TOP], RB_TEMPERATURE, "The top plate's temperature"),
    COLUMNS("columns.t_bottom", columns[RB_READ_T_BOTTOM], RB_TEMPERATURE,
            "The bottom plate's temperature"),
    COLUMNS("columns.delta_t_measured", columns[RB_READ_DELTA_T_MEASURED],
            RB_TEMPERATURE_DIFFERENCE, "ΔT, in a file that rbplan wrote"),
    COLUMNS("columns.density", columns[RB_READ_DENSITY], RB_DENSITY, "The density"),
    COLUMNS("columns.pressure", columns[RB_READ_PRESSURE], RB_PRESSURE, "The absolute pressure"),
    COLUMNS("columns.power", columns[RB_READ_POWER], RB_POWER, "The heater's power"),
    COLUMNS("columns.heater_power", columns[RB_READ_HEATER_POWER], RB_POWER,
            "The same, in a file that rbplan wrote"),
    COLUMNS("columns.voltage", columns[RB_READ_VOLTAGE], RB_VOLTAGE, "The heater's voltage"),
    COLUMNS("columns.current", columns[RB_READ_CURRENT], RB_CURRENT, "The heater's current"),
    COLUMNS("columns.resistance", columns[RB_READ_RESISTANCE], RB_ELECTRIC_RESISTANCE,
            "The heater's resistance"),
    COLUMNS("columns.nusselt_apparent", columns[RB_READ_NUSSELT_APPARENT], RB_NUMBER,
            "The apparent Nu, in place of a power"),
    COLUMNS("columns.rotation", columns[RB_READ_ROTATION], RB_ROTATION, "The rotation rate"),
    {0},
};
_Static_assert(RB_COUNT(rb_keys) <= RB_MAX_KEYS, "a spec has a slot for each key");

const rb_key *rb_key_at(const char *path)
{
    for (const rb_key *key = rb_keys; key->path; key++)
        if (g_str_equal(key->path, path))
            return key;
    return NULL;
}

bool rb_path_inside(const char *path, const char *section)
{
    return !*section || (g_str_has_prefix(path, section) && path[strlen(section)] == '.');
}

bool rb_is_section(const char *path)
{
    for (const rb_key *key = rb_keys; key->path; key++)
        if (rb_path_inside(key->path, path))
            return true;
    return false;
}

/* The names directly inside a section, ending in NULL. */
static GPtrArray *children(const char *section)
{
    GPtrArray *names = g_ptr_array_new_with_free_func(g_free);
    for (const rb_key *key = rb_keys; key->path; key++) {
        if (!rb_path_inside(key->path, section))
            continue;
        const char *rest = key->path + strlen(section) + (*section ? 1 : 0);
        g_autofree char *name = g_strndup(rest, strcspn(rest, "."));
        if (!g_ptr_array_find_with_equal_func(names, name, g_str_equal, NULL))
            g_ptr_array_add(names, g_steal_pointer(&name));
    }
    g_ptr_array_add(names, NULL);
    return names;
}

/* What people type for a key whose name they have not seen. */
static const struct {
    const char *section; /* NULL for any */
    const char *words, *meant;
} GUESSES[] = {
    {"", "room|room_temperature|ambient|ambient_temperature", "surroundings.temperature"},
    {"", "cooler|cryocooler|chiller", "cooling.capacity"},
    {"cooling", "power|max_power|cooling_power|load_curve", "cooling.capacity"},
    {"cooling", "temperature|min_temperature", "cooling.bath_temperature"},
    {"geometry", "side|length", "geometry.width"},
    {"envelope", "delta_t|deltaT|dT", "limits.max_delta_t"},
    {"limits", "delta_t|deltaT|dT|max_dT", "limits.max_delta_t"},
    {NULL, "rotation|rotation_rate|omega|rpm", "rotation.rate"},
    {NULL, "power|max_power|heater|heater_power", "limits.max_heater_power"},
};

/* One of those, or else the first key with this last name, where a misplaced key belongs. */
static const rb_key *elsewhere(const char *section, const char *typed)
{
    for (size_t i = 0; i < RB_COUNT(GUESSES); i++)
        if ((!GUESSES[i].section || g_str_equal(section, GUESSES[i].section)) &&
            rb_name_in(typed, GUESSES[i].words))
            return rb_key_at(GUESSES[i].meant);
    for (const rb_key *key = rb_keys; key->path; key++) {
        const char *dot = strrchr(key->path, '.');
        if (rb_stands_for(typed, dot ? dot + 1 : key->path))
            return key;
    }
    return NULL;
}

static char *one_level(const char *section, const char *typed, GError **error)
{
    g_autoptr(GPtrArray) names = children(section);
    const char *const *candidates = (const char *const *)names->pdata;
    for (const char *const *name = candidates; *name; name++)
        if (rb_stands_for(typed, *name))
            return g_strconcat(section, *section ? "." : "", *name, NULL);

    if (!*candidates) {
        rb_fail(error, "%s takes a value, and has no key '%s' inside it.", section, typed);
        return NULL;
    }
    g_autofree char *advice = rb_name_advice(typed, candidates);
    const rb_key *meant = elsewhere(section, typed);
    g_autofree char *hint = meant ? g_strdup_printf(" There is a key %s.", meant->path) : NULL;
    if (g_str_equal(section, "geometry") && rb_name_in(typed, "shape|type|cube|box"))
        hint = g_strdup(" The sizes give the shape: a cylinder has a diameter or aspect_ratio, a "
                        "box a width and a depth, and a cube width_ratio: 1 and depth_ratio: 1.");
    rb_fail(error, "unknown key '%s'%s%s.%s %s", typed, *section ? " in " : "", section,
            hint ? hint : "", advice);
    return NULL;
}

char *rb_key_child(const char *section, const char *typed, GError **error)
{
    if (!*typed || *typed == '.' || g_str_has_suffix(typed, ".") || strstr(typed, ".."))
        return one_level(section, typed, error); /* no path, so it is named whole */
    g_auto(GStrv) names = g_strsplit(typed, ".", -1);
    char *path = g_strdup(section);
    for (char **name = names; *name && path; name++) {
        g_autofree char *parent = path;
        path = one_level(parent, *name, error);
    }
    return path;
}

const rb_key *rb_key_lookup(const char *typed, GError **error)
{
    g_autofree char *path = rb_key_child("", typed, error);
    const rb_key *key = path ? rb_key_at(path) : NULL;
    if (path && !key) {
        g_autoptr(GPtrArray) names = children(path);
        g_autofree char *list = g_strjoinv(", ", (char **)names->pdata);
        rb_fail(error, "%s is a section. Add one of its keys: %s.", path, list);
    }
    return key;
}
