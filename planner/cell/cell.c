#include "planner/cell/resolve.h"

#include "models/ultimate.h"
#include "planner/cell/rewrite.h"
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
    case RB_KEY_TOLERANCES:
        *(const rb_tolerances **)field = value->tolerances;
        break;
    case RB_KEY_COLUMNS:
        *(const rb_column_choice **)field = value->columns;
        break;
    }
}

bool rb_cell_has(const rb_cell *cell, const rb_key *key)
{
    const void *field = rb_cell_value(cell, key);
    if (key->kind == RB_KEY_CURVE)
        return ((const rb_curve *)field)->count > 0;
    if (key->kind == RB_KEY_TOLERANCES)
        return cell->tolerances && cell->tolerances->count;
    if (key->kind == RB_KEY_COLUMNS)
        return *(const rb_column_choice *const *)field != NULL;
    if (key->kind == RB_KEY_TEXT || key->kind == RB_KEY_NAME)
        return *(const char *const *)field != NULL;
    return !isnan(*(const double *)field); /* a range and an uncertainty start with one too */
}

static void resolve_box(rb_cell *cell)
{
    const double h = cell->geometry.height, e = cell->wall.thickness;
    const double width = cell->geometry.width, depth = cell->geometry.depth;
    rb_default(&cell->geometry.width_ratio, width / h);
    rb_default(&cell->geometry.depth_ratio, depth / h);
    cell->section = width * depth;
    cell->perimeter = 2 * (width + depth);
    cell->wall_section = 2 * e * (width + depth + 2 * e);
    cell->geometry.diameter = 4 * cell->section / cell->perimeter;
    cell->geometry.aspect_ratio = cell->geometry.diameter / h;
    cell->onset_at_rest.insulating = rb_box_onset_insulating(width / h, depth / h);
    cell->onset_at_rest.conducting = rb_box_onset_conducting(width / h, depth / h);
    cell->ultimate_delay = rb_ultimate_delay(fmin(width, depth) / h);
}

static void resolve_cylinder(rb_cell *cell)
{
    const double D = cell->geometry.diameter, e = cell->wall.thickness;
    rb_default(&cell->geometry.aspect_ratio, D / cell->geometry.height);
    cell->section = M_PI_4 * D * D;
    cell->perimeter = M_PI * D;
    cell->wall_section = M_PI * (D + e) * e;
    cell->onset_at_rest.insulating = rb_onset_insulating(cell->geometry.aspect_ratio);
    cell->onset_at_rest.conducting = rb_onset_conducting(cell->geometry.aspect_ratio);
    cell->ultimate_delay = rb_ultimate_delay(cell->geometry.aspect_ratio);
}

static bool resolve_geometry(rb_cell *cell, GError **error)
{
    const double h = cell->geometry.height;
    if (isnan(h))
        return rb_resolve_missing(cell, "geometry.height", "Add it, such as 'height: 20 cm'.",
                                  error);
    rb_default(&cell->geometry.width, cell->geometry.width_ratio * h);
    rb_default(&cell->geometry.depth, cell->geometry.depth_ratio * h);
    rb_default(&cell->geometry.diameter, cell->geometry.aspect_ratio * h);
    cell->is_box = !isnan(cell->geometry.width);
    if (cell->is_box == (bool)isnan(cell->geometry.depth))
        return rb_resolve_missing(cell, cell->is_box ? "geometry.depth" : "geometry.width",
                                  "A box needs both its width and its depth.", error);
    if (!cell->is_box && isnan(cell->geometry.diameter))
        return rb_resolve_missing(cell, "geometry.aspect_ratio",
                                  "Add it, or the diameter, or a box's width and depth.", error);
    (cell->is_box ? resolve_box : resolve_cylinder)(cell);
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
    if (!model)
        cell->nearby_plate_model =
            rb_plate_model_near(cell->geometry.diameter, cell->geometry.aspect_ratio);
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
    rb_resolve_cooling(cell, error_in(cell, "cooling", errors));
    rb_resolve_surroundings(cell, error_in(cell, "surroundings", errors));
    if (has_fluid)
        rb_resolve_goal(cell, error_in(cell, "instruments|goal", errors));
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

/* A table is named from the folder of the file that names it. */
static rb_spec *spec_for(const rb_cell *cell, const char *path)
{
    rb_spec *spec = rb_spec_copy(cell->spec);
    const rb_isobar *isobar = cell->chosen_fluid->isobar;
    if (isobar) {
        g_autofree char *setting = g_strconcat("fluid.table=", isobar->path, NULL);
        if (g_str_equal(path, "-") || !rb_isobar_is_at(isobar, cell->fluid_table, path))
            rb_spec_set(spec, setting, NULL);
    }
    return spec;
}

char *rb_cell_write(const rb_cell *cell, const char *path)
{
    g_autoptr(rb_spec) spec = spec_for(cell, path);
    return rb_spec_write(spec);
}

char *rb_cell_rewrite(const rb_cell *cell, const char *path)
{
    g_autoptr(rb_spec) spec = spec_for(cell, path);
    return rb_spec_rewrite(spec);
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
