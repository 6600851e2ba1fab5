#include "planner/cell/resolve.h"

#include "planner/input/text.h"

#include <string.h>

static void set_field(rb_cell *cell, const rb_key *key, const rb_value *given)
{
    const rb_value unset = {.range = {key->fallback, key->fallback}};
    const rb_value *value = given ? given : &unset;
    void *field = (char *)cell + key->offset;
    switch (key->kind) {
    case RB_KEY_QUANTITY:
        *(double *)field = value->range.low;
        break;
    case RB_KEY_RANGE:
        *(rb_range *)field = value->range;
        break;
    case RB_KEY_CURVE:
        *(rb_curve *)field = (rb_curve){value->samples, value->count};
        break;
    case RB_KEY_UNCERTAINTY:
        *(rb_uncertainty *)field = (rb_uncertainty){value->range.low, value->relative};
        break;
    case RB_KEY_TEXT:
    case RB_KEY_NAME:
        *(const char **)field = value->text;
        break;
    }
}

bool rb_cell_has(const rb_cell *cell, const rb_key *key)
{
    const void *field = rb_cell_value(cell, key);
    if (key->kind == RB_KEY_CURVE)
        return ((const rb_curve *)field)->count > 0;
    if (key->kind == RB_KEY_TEXT || key->kind == RB_KEY_NAME)
        return *(const char *const *)field != NULL;
    return !isnan(*(const double *)field); /* a range and an uncertainty start with one too */
}

static bool resolve_geometry(rb_cell *cell, GError **error)
{
    const double h = cell->geometry.height, e = cell->wall.thickness;
    const double width = cell->geometry.width, depth = cell->geometry.depth;
    double *D = &cell->geometry.diameter;
    if (isnan(h))
        return rb_resolve_missing(cell, "geometry.height", "Add it, such as 'height: 20 cm'.",
                                  error);
    if (isnan(width) != isnan(depth))
        return rb_resolve_missing(cell, isnan(width) ? "geometry.width" : "geometry.depth",
                                  "A box needs both its width and its depth.", error);
    cell->is_box = !isnan(width);
    rb_default(D, cell->is_box ? 2 * width * depth / (width + depth)
                               : cell->geometry.aspect_ratio * h);
    if (isnan(*D))
        return rb_resolve_missing(cell, "geometry.aspect_ratio",
                                  "Add it, or the diameter, or a box's width and depth.", error);
    rb_default(&cell->geometry.aspect_ratio, *D / h);
    cell->section = cell->is_box ? width * depth : M_PI_4 * *D * *D;
    cell->wall_section = cell->is_box ? 2 * e * (width + depth + 2 * e) : M_PI * (*D + e) * e;
    cell->onset_at_rest.insulating = rb_onset_insulating(cell->geometry.aspect_ratio);
    cell->onset_at_rest.conducting = rb_onset_conducting(cell->geometry.aspect_ratio);
    return true;
}

/* The thing that a name stands for. No name means the catalog's first. */
static const void *chosen(const rb_catalog *catalog, const char **name)
{
    const rb_entry entry = *name ? rb_catalog_find(catalog, *name, NULL) : catalog->entry(0);
    *name = entry.name;
    return entry.thing;
}

static bool resolve_corrections(rb_cell *cell, GError **error)
{
    cell->wall_model = chosen(&rb_wall_catalog, &cell->wall.correction);
    const double a = cell->plate_correction.a, b = cell->plate_correction.b;
    if (isnan(a) != isnan(b))
        return rb_resolve_missing(cell, isnan(a) ? "plates.correction.a" : "plates.correction.b",
                                  "Your own fit needs both a and b.", error);
    if (!isnan(a)) {
        cell->plate_model = rb_plate_model_fitted(a, b);
        return true;
    }
    const rb_plate_model *model = chosen(&rb_plate_catalog, &cell->plate_correction.name);
    cell->plate_model =
        model ? *model : *rb_plate_model_for(cell->geometry.diameter, cell->geometry.aspect_ratio);
    cell->plate_correction.name = cell->plate_model.name;
    return true;
}

static bool resolve_law(rb_cell *cell, GError **error)
{
    rb_power_law *own = &cell->models.power_law;
    if (isnan(own->prefactor) && isnan(own->exponent) && isnan(own->prandtl_exponent)) {
        cell->law = *(const rb_law *)chosen(&rb_law_catalog, &cell->models.nusselt);
        return true;
    }
    if (isnan(own->prefactor) || isnan(own->exponent))
        return rb_resolve_missing(
            cell, isnan(own->prefactor) ? "models.nusselt.prefactor" : "models.nusselt.exponent",
            "Your own law needs a prefactor and an exponent.", error);
    rb_default(&own->prandtl_exponent, 0);
    cell->law = rb_law_from_power(own);
    return true;
}

static bool resolve_operation(rb_cell *cell, GError **error)
{
    if (!isnan(cell->cooling.bath_temperature))
        rb_default(&cell->cooling.resistance, 0);
    else if (!isnan(cell->cooling.resistance))
        return rb_resolve_missing(cell, "cooling.bath_temperature",
                                  "The resistance leads to a bath: add its temperature.", error);

    if (!isnan(cell->instruments.density.value + cell->instruments.pressure.value))
        rb_resolve_note(cell, (rb_cell_note){RB_NOTE_FILL_UNUSED,
                                             rb_cell_by_density(cell) ? "instruments.pressure"
                                                                      : "instruments.density",
                                             NULL});

    rb_goal *goal = &cell->goal;
    goal->prandtl = rb_prandtl_band(goal->prandtl);
    if (g_strcmp0(goal->ultimate_regime, "false") == 0)
        goal->ultimate_regime = NULL;
    if (g_strcmp0(cell->wall.balanced, "false") == 0)
        cell->wall.balanced = NULL;
    return true;
}

/* The file's name without its folder. */
static const char *default_name(const char *source)
{
    const char *slash = strrchr(source, '/');
    return slash ? slash + 1 : source;
}

/* Where the step that reads these sections puts its error; NULL if one of them has an error
 * already, from which the step's might follow. */
static GError **error_in(const rb_cell *cell, const char *sections, rb_errors *errors)
{
    return rb_spec_is_spoiled(cell->spec, sections) ? NULL : rb_errors_next(errors);
}

/* Every step runs, whether or not those before it fail. */
static void resolve(rb_cell *cell, const rb_cell *original, rb_errors *errors)
{
    resolve_geometry(cell, error_in(cell, "geometry", errors));
    const bool has_fluid =
        rb_resolve_fluid(cell, original, error_in(cell, "fluid|envelope", errors));
    const bool has_solids = rb_resolve_solids(cell, error_in(cell, "wall|plates", errors));
    resolve_corrections(cell, error_in(cell, "plates", errors));
    resolve_law(cell, error_in(cell, "models", errors));
    resolve_operation(cell, error_in(cell, "cooling", errors));
    GError **error = error_in(cell, "wall|plates|envelope", errors);
    if (has_fluid && has_solids && !rb_cell_covers(cell, cell->envelope.temperature, error))
        rb_prefix_place(error, rb_spec_place(cell->spec, "envelope.temperature"));
}

/* Fails if `errors` has any, from before or from here. */
static rb_cell *make_cell(const rb_cell *original, rb_spec *spec, rb_errors *errors, GError **error)
{
    g_autoptr(rb_cell) cell = g_new0(rb_cell, 1);
    cell->spec = spec;
    cell->notes = g_array_new(FALSE, FALSE, sizeof(rb_cell_note));
    for (const rb_key *key = rb_keys; key->path; key++)
        set_field(cell, key, spec->values[key - rb_keys]);
    if (!cell->name || !*cell->name)
        cell->name = default_name(spec->source);
    resolve(cell, original, errors);
    return rb_errors_report(errors, error) ? g_steal_pointer(&cell) : NULL;
}

rb_cell *rb_cell_variant(const rb_cell *original, rb_spec *spec, GError **error)
{
    g_autoptr(rb_errors) errors = rb_errors_new();
    memset(spec->spoiled, 0, sizeof spec->spoiled); /* its errors were reported as it was read */
    return make_cell(original, spec, errors, error);
}

rb_cell *rb_cell_new(rb_spec *spec, GError **error)
{
    return rb_cell_variant(NULL, spec, error);
}

rb_cell *rb_cell_parse(const char *text, const char *source, const char *const *settings,
                       GError **error)
{
    g_autofree char *printable = g_utf8_make_valid(source, -1);
    g_autoptr(rb_errors) errors = rb_errors_new();
    rb_spec *spec = rb_spec_read(text, printable, settings, errors);
    if (spec)
        return make_cell(NULL, spec, errors, error);
    rb_errors_report(errors, error);
    return NULL;
}

rb_cell *rb_cell_load(const char *path, const char *const *settings, GError **error)
{
    g_autofree char *text = rb_read_text(path, RB_CELL_MEGABYTES, "cell file", error);
    return text ? rb_cell_parse(text, rb_source_name(path), settings, error) : NULL;
}

char *rb_cell_write(const rb_cell *cell, const char *path)
{
    g_autoptr(rb_spec) spec = rb_spec_copy(cell->spec);
    const rb_isobar *isobar = cell->chosen_fluid->isobar;
    if (isobar) {
        g_autofree char *setting = g_strconcat("fluid.table=", isobar->path, NULL);
        if (g_str_equal(path, "-") || !rb_isobar_is_at(isobar, cell->fluid_table, path))
            rb_spec_set(spec, setting, NULL);
    }
    return rb_spec_write(spec);
}

void rb_cell_free(rb_cell *cell)
{
    if (!cell)
        return;
    rb_chosen_fluid_unref(cell->chosen_fluid);
    g_array_unref(cell->notes);
    rb_spec_free(cell->spec);
    g_free(cell);
}
