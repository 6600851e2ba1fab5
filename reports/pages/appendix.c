/* What the numbers rest on: every input, and the source of each model. */
#include "reports/pages/review.h"

#include "reports/text/inputs.h"

enum { LONGEST_CURVE = 12, INPUT_DIGITS = 6 };

static const double SHORT_TABLE = 170, SOURCES_TABLE = 290; /* points */
static const char OUTSIDE[] = "<b>goes outside</b>";

static const char *const FORMULAS[] = {
    "Ra, Q, W, f(W)|Roche, Castaing, Chabaud and Hébral "
    "(2004), "
    "Heat transfer in turbulent Rayleigh–Bénard convection below the ultimate regime",
    "X, f(X), settling|Brown, Nikolaenko, Funfschilling and Ahlers (2005), Heat transport "
    "in "
    "turbulent Rayleigh–Bénard convection: effect of finite top- and bottom-plate conductivity",
    "Cr, early onset|Chillà, Rastello, Chaumat and Castaing, Phys. Fluids 16, 2452 "
    "(2004)",
    "Other laws|Nikolaenko et al., J. Fluid Mech. 523, 251 (2005); Dubrulle, Eur. "
    "Phys. J. B 28, 361 (2002); and others as these five papers quote them",
    "Late onset|The shear Reynolds number of Göttingen's transition, carried to other Pr by "
    "gl2013; a slender cell's delay is from Ahlers et al. (2022)",
    "Loads|Roark's and Timoshenko's cases; Windenburg and Trilling (1934) for buckling",
    "Leaks|Still air as in ISO 6946; grey bodies in vacuum",
};

static const char ROTATION_SOURCES[] =
    "Rotation|Onsets: rbplan's own fits to linear stability, and Zhang and Liao (2009). Nu: King, "
    "Stellmach and Aurnou (2012), joined to rbplan's own fit to Cheng et al. (2015)";

/* A short curve from the cell's file is given in full. */
static char *input_text(const rb_cell *cell, const rb_key *key)
{
    const rb_curve *curve = rb_cell_value(cell, key);
    if (key->kind != RB_KEY_CURVE || !rb_spec_get(cell->spec, key->path) || curve->count < 2 ||
        curve->count > LONGEST_CURVE)
        return rb_input_text(cell, key);
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < curve->count; i++)
        g_string_append_printf(
            text, "%s%s at %s", i ? "\n" : "",
            rb_say_digits(curve->samples[i].value, key->dimension, INPUT_DIGITS).text,
            RB_SAY(curve->samples[i].temperature, RB_TEMPERATURE));
    return g_string_free(text, FALSE);
}

static void add_input(rb_cells *cells, const rb_cell *cell, const rb_key *key)
{
    g_autofree char *text = input_text(cell, key);
    rb_cells_add_typed(cells, key->path);
    g_autofree char *value =
        key->kind == RB_KEY_TEXT ? rb_markup_escape(text) : rb_prose_markup(text);
    g_autofree char *marked =
        g_strconcat(value, rb_spec_get(cell->spec, key->path) ? "" : "\u00a0*", NULL);
    rb_cells_add_markup(cells, marked);
}

static bool is_listed(const rb_cell *cell, const rb_key *key)
{
    return rb_cell_has(cell, key) && key->kind < RB_KEY_COLUMNS && !rb_input_repeats(cell, key) &&
           !g_str_equal(key->path, "name") && !g_str_equal(key->path, "description");
}

/* In two columns, each read downward. */
static void add_inputs(rb_document *document, const rb_cell *cell)
{
    const rb_key *keys[RB_MAX_KEYS];
    size_t count = 0;
    for (const rb_key *key = rb_keys; key->path; key++)
        if (is_listed(cell, key))
            keys[count++] = key;
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Key|Value|Key|Value");
    const size_t rows = (count + 1) / 2;
    for (size_t row = 0; row < rows; row++) {
        add_input(cells, cell, keys[row]);
        if (rows + row < count)
            add_input(cells, cell, keys[rows + row]);
        else
            rb_cells_add_row(cells, "|");
    }

    rb_document_table(document, "llll", cells);
}

static void add_source(rb_cells *cells, const char *what, const char *source)
{
    if (!source)
        return;
    rb_cells_add_typed(cells, what);
    rb_cells_add_typed(cells, source);
}

static void add_solid(rb_cells *cells, const char *material)
{
    const rb_solid *solid = rb_catalog_find(&rb_material_catalog, material, NULL).thing;
    g_autofree char *sources =
        g_strdup_printf("conductivity: %s; heat capacity: %s",
                        solid->conductivity_source ? solid->conductivity_source : "none",
                        solid->heat_capacity_source ? solid->heat_capacity_source : "none");
    add_source(cells, solid->name, sources);
}

static void add_sources(rb_document *document, const rb_cell *cell)
{
    rb_document_note(document,
                     "Formulas credited to papers other than the five of Roche, Brown, Chillà, "
                     "Nikolaenko and Dubrulle were taken second-hand. A value in the cell's file "
                     "overrides its material's. The bridge from conduction to each law, and the "
                     "floor under f(W), are rbplan's own.");
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Model|Source");
    for (size_t i = 0; i < RB_COUNT(FORMULAS); i++)
        rb_cells_add_row(cells, FORMULAS[i]);
    if (rb_cell_rotates(cell))
        rb_cells_add_row(cells, ROTATION_SOURCES);
    add_source(cells, cell->law.name, cell->law.source);
    const rb_substance *fluid = cell->fluid->substance;
    add_source(cells, fluid->name, fluid->source);
    if (fluid->equation) {
        add_source(cells, "its viscosity", fluid->viscosity.source);
        add_source(cells, "its conductivity", fluid->conductivity.source);
    }
    const char *materials[] = {cell->wall.material, cell->top.material, cell->bottom.material};
    for (size_t i = 0; i < RB_COUNT(materials); i++) {
        bool is_new = materials[i] != NULL;
        for (size_t before = 0; before < i; before++)
            is_new &= g_strcmp0(materials[before], materials[i]) != 0;
        if (is_new)
            add_solid(cells, materials[i]);
    }
    rb_document_table(document, "ll", cells);
}

static void add_use(rb_cells *cells, const char *model, const char *symbol, rb_range tested,
                    rb_range used)
{
    const bool inside = rb_within(used.low, tested) && rb_within(used.high, tested);
    if (isnan(used.low) || (tested.low == 0 && isinf(tested.high)))
        return;
    rb_cells_add(cells, "%s", model);
    rb_cells_add(cells, "%s", symbol);
    if (tested.low == 0 || isinf(tested.high))
        rb_cells_add(cells, "%s %s", tested.low == 0 ? "up to" : "from",
                     RB_FIGURES(tested.low == 0 ? tested.high : tested.low));
    else
        rb_cells_add(cells, "%s", rb_say_range(tested, RB_NUMBER).text);
    rb_cells_add(cells, "%s", rb_say_range(used, RB_NUMBER).text);
    rb_cells_add_markup(cells, inside ? "inside" : OUTSIDE);
}

static void add_ranges(rb_document *document, rb_chart_data *data)
{
    const rb_cell *cell = data->cell;
    const rb_plan *plan = data->plan;
    rb_cells *cells = rb_cells_new();
    rb_cells_add_row(cells, "Model||Its data|Usable states|");
    add_use(cells, cell->law.name, "Ra", cell->law.rayleigh, plan->assessment->rayleigh);
    add_use(cells, cell->law.name, "Pr", cell->law.prandtl, plan->prandtl);
    if (rb_cell_rotates(cell)) {
        add_use(cells, "Nu with rotation", "Ek", rb_rotating_ekman_tested,
                rb_find_range(plan->assessment->survey, "ekman"));
        add_use(cells, "Nu with rotation", "Pr", rb_rotating_prandtl_tested, plan->prandtl);
    }
    if (cell->wall_model == &rb_wall_roche2004)
        add_use(cells, "Wall correction", "W", (rb_range){0, RB_WALL_NUMBER_TESTED},
                rb_find_range(plan->assessment->survey, "wall_number"));
    add_use(cells, "Plate correction", "X at ΔT_max", (rb_range){RB_PLATE_RATIO_TESTED, INFINITY},
            rb_find_range(plan->assessment->survey, "plate_ratio"));
    if (cell->fluid->substance != &rb_water) {
        rb_cells_add_row(cells, "Plate correction|fluid|water|another");
        rb_cells_add_markup(cells, OUTSIDE);
    }
    rb_document_table(document, "lllll", cells);
    rb_document_note(document,
                     "The charts continue each model past its data. Nu and Re are rough below %g "
                     "times the onset at rest, %s. The warnings after the verdicts say which "
                     "quoted points are affected.",
                     RB_ROUGH_NEAR_ONSET, RB_FIGURES(cell->onset_at_rest.insulating));
}

void rb_review_appendix(rb_document *document, rb_chart_data *data)
{
    g_autofree char *file = g_path_get_basename(data->cell->spec->source);
    g_autofree char *name = rb_markup_escape(file);
    g_autofree char *origin =
        g_strdup_printf("Computed by rbplan " RB_VERSION " from %s. A star marks a default, or a "
                        "value that follows from others.",
                        name);
    rb_page_paragraph(document->flow, origin);
    add_inputs(document, data->cell);
    if (data->design) {
        rb_page_need(document->flow, SHORT_TABLE);
        rb_page_subheading(document->flow, "Models against their data");
        add_ranges(document, data);
    }
    rb_page_need(document->flow, SOURCES_TABLE);
    rb_page_subheading(document->flow, "Sources");
    add_sources(document, data->cell);
}
