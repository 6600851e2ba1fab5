/* rbplan-validate MEASUREMENTS [PICTURES]: prints the tables of docs/validation.md, and draws its
 * plots into a folder. */
#include "models/rotation.h"
#include "planner/data/fit.h"
#include "planner/input/text.h"
#include "reports/plot/plot.h"

#include <gsl/gsl_statistics.h>
#include <stdio.h>
#include <stdlib.h>

enum { RA, PR, WALL, NU, PREDICTED, MEASURES };

static const struct {
    const char *column, *axis;
} COMPARED[MEASURES] = {
    {"published_rayleigh", "<i>Ra</i>"},
    {"published_prandtl", "<i>Pr</i>"},
    {"published_wall_number", "<i>W</i>"},
    {"published_nusselt", "reduced <i>Nu</i>"},
    {"published_nusselt", "predicted <i>Q</i> or <i>Nu</i>"},
};

typedef struct {
    const char *label, *file, *setting;
    double exponent;       /* from table I of Brown et al. (2005) */
    bool is_dimensionless; /* it has no raw data, and no cell file */
    size_t in_band;
    GArray *rayleigh, *percent[MEASURES];
    rb_fit near_40;
} data_set;

static data_set SETS[] = {
    {.label = "Roche, reference helium",
     .file = "roche2004-mini-cell",
     .setting = "models.helium=reference"},
    {.label = "Roche, roche2004 helium", .file = "roche2004-mini-cell"},
    {.label = "Nikolaenko, Γ = 0.275", .file = "nikolaenko2005-gamma-0.275", .exponent = 0.3194},
    {.label = "Nikolaenko, Γ = 0.667", .file = "nikolaenko2005-gamma-0.667", .exponent = 0.3287},
    {.label = "Nikolaenko, Γ = 0.981", .file = "nikolaenko2005-gamma-0.981", .exponent = 0.3251},
    {.label = "Cheng, at rest", .file = "cheng2015-at-rest", .is_dimensionless = true},
    {.label = "Cheng, rotating", .file = "cheng2015-rotating", .is_dimensionless = true},
};

static double published(const rb_table *table, size_t row, const char *name)
{
    for (size_t i = 0; i < rb_table_width(table); i++)
        if (g_str_equal(rb_table_column(table, i)->name, name))
            return g_ascii_strtod(rb_table_text(table, row, i), NULL);
    return NAN;
}

static void add_row(data_set *set, const rb_measurements *data, size_t row, const rb_point *p)
{
    const double computed[MEASURES] = {p->heat.rayleigh, p->mean.fluid.prandtl, p->mean.wall_number,
                                       p->heat.flow.nusselt, p->reduced.nusselt_predicted};
    g_array_append_val(set->rayleigh, p->heat.rayleigh);
    set->in_band += rb_within(p->heat.flow.nusselt, p->nusselt_band);
    for (int i = 0; i < MEASURES; i++) {
        const bool by_power = i == PREDICTED && rb_measurements_use(data, RB_READ_POWER);
        const double ratio = by_power
                                 ? p->reduced.heater_power_predicted / p->heat.heater_power
                                 : computed[i] / published(data->table, row, COMPARED[i].column);
        g_array_append_vals(set->percent[i], &(double){100 * (ratio - 1)}, 1);
    }
}

static bool measure(data_set *set, const char *folder, GError **error)
{
    g_autofree char *yaml = g_strdup_printf("%s/%s.yaml", folder, set->file),
                    *csv = g_strdup_printf("%s/%s.csv", folder, set->file);
    g_autoptr(rb_cell) cell = rb_cell_load(yaml, (const char *[]){set->setting, NULL}, error);
    g_autoptr(rb_measurements) data = cell ? rb_measurements_load(cell, csv, error) : NULL;
    if (!data)
        return false;

    g_autoptr(rb_reduction) reduction = rb_reduce(data, NULL);
    for (size_t row = 0; row < data->rows; row++) {
        rb_point point;
        if (!rb_reduce_row(data, row, &point, error))
            return false;
        add_row(set, data, row, &point);
        if (fabs(point.mean.fluid.temperature - RB_ZERO_CELSIUS - 40) > 1)
            reduction->rows[row].rayleigh = NAN; /* leaves it out of the fit */
    }
    return set->exponent == 0 || rb_fit_power_law(&reduction, 1, false, &set->near_40, error);
}

static bool is_rayleigh(const char *name)
{
    return g_str_equal(name, "published_rayleigh");
}

/* Takes the layer to be wide, since the rows give no aspect ratio. */
static bool predict(data_set *set, const char *folder, GError **error)
{
    g_autofree char *path = g_strdup_printf("%s/%s.csv", folder, set->file);
    g_autofree char *text = rb_read_text(path, 1, "table", error);
    g_autoptr(rb_table) table = text ? rb_table_parse(text, path, is_rayleigh, error) : NULL;
    for (size_t row = 0; table && row < rb_table_height(table); row++) {
        const double Ek = fmax(0, published(table, row, "published_ekman")),
                     Nu = published(table, row, "published_nusselt");
        const rb_flow_parameters at = {published(table, row, "published_rayleigh"),
                                       published(table, row, "assumed_prandtl"),
                                       rb_onset_insulating(INFINITY), Ek, rb_onset_steady(Ek)};
        const double predicted = rb_flow_with_rotation(rb_law_bridged(&rb_gl2013, at), at).nusselt;
        g_array_append_vals(set->rayleigh, &at.rayleigh, 1);
        for (int i = 0; i < MEASURES; i++)
            g_array_append_vals(set->percent[i],
                                &(double){i == PREDICTED ? 100 * (predicted / Nu - 1) : NAN}, 1);
        set->in_band += rb_within(Nu, rb_nusselt_band(&rb_gl2013, at));
    }
    return table;
}

static void print_errors(void)
{
    puts("| data | rows | Ra | Pr | W | reduced Nu | predicted Q or Nu | in the band |\n"
         "|---|---|---|---|---|---|---|---|");
    for (const data_set *set = SETS; set < SETS + RB_COUNT(SETS); set++) {
        const size_t n = set->rayleigh->len;
        printf("| %s | %zu |", set->label, n);
        for (int i = 0; i < MEASURES; i++) {
            g_autofree double *sizes = g_new(double, n);
            for (size_t row = 0; row < n; row++)
                sizes[row] = fabs(g_array_index(set->percent[i], double, row));
            const double worst = gsl_stats_max(sizes, 1, n);
            if (isnan(worst))
                fputs(" |", stdout);
            else
                printf(" %s / %s |",
                       rb_say_digits(gsl_stats_median(sizes, 1, n), RB_NUMBER, 2).text,
                       rb_say_digits(worst, RB_NUMBER, 2).text);
        }
        printf(" %.0f %% |\n", 100.0 * (double)set->in_band / (double)n);
    }
    puts("\n| data near 40 °C | rows | fitted exponent | Brown et al. |\n|---|---|---|---|");
    for (const data_set *set = SETS; set < SETS + RB_COUNT(SETS); set++)
        if (set->exponent > 0)
            printf("| %s | %zu | %.4f ± %.4f | %.4f |\n", set->label, set->near_40.rows,
                   set->near_40.exponent.value, set->near_40.exponent.error, set->exponent);
}

static bool is_state(const char *name)
{
    return g_str_equal(name, "density") || g_str_equal(name, "temperature");
}

static bool print_expansion(const char *folder, GError **error)
{
    g_autofree char *path = g_build_filename(folder, "roche2004-expansion.csv", NULL);
    g_autofree char *text = rb_read_text(path, 1, "table", error);
    g_autoptr(rb_table) table = text ? rb_table_parse(text, path, is_state, error) : NULL;
    if (!table)
        return false;
    puts("\n| helium's α, against Roche's table 1 | states | rms | worst |\n|---|---|---|---|");
    for (size_t model = 0; rb_helium_catalog.entry(model).name; model++) {
        const char *name = rb_helium_catalog.entry(model).name;
        g_autoptr(rb_fluid) helium =
            rb_fluid_new(&rb_helium, rb_slope_model_named(&rb_helium, name));
        const size_t n = rb_table_height(table);
        double squares = 0, worst = 0;
        for (size_t row = 0; row < n; row++) {
            rb_state state;
            if (!rb_lookup_state(helium, published(table, row, "temperature"),
                                 (rb_fill){true, published(table, row, "density")}, &state, error))
                return false;
            const double miss =
                100 * fabs(state.alpha / published(table, row, "published_alpha") - 1);
            squares += miss * miss;
            worst = fmax(worst, miss);
        }
        printf("| `%s` | %zu | %.1f %% | %.1f %% |\n", name, n, sqrt(squares / (double)n), worst);
    }
    return true;
}

static bool draw(const char *folder, const char *name, const data_set *sets, size_t count,
                 GError **error)
{
    static const int PANELS[] = {RA, NU, PREDICTED};
    g_autoptr(rb_canvas) canvas =
        rb_canvas_new(&(rb_canvas_setup){.kind = RB_CANVAS_PNG, .size = {560, 215}, .dpi = 130});
    rb_axes *row[RB_COUNT(PANELS)];
    const char *headings[RB_COUNT(PANELS)];
    for (size_t i = 0; i < RB_COUNT(PANELS); i++) {
        headings[i] = COMPARED[PANELS[i]].axis;
        row[i] = rb_axes_new(
            &(rb_axes_setup){.x = {.title = "<i>Ra</i>", .log = true},
                             .y = {.title = i ? NULL : "rbplan over published, less 1 (%)"}});
        rb_axes_rule_y(row[i], 0, (rb_style){.dash = RB_DASHED});
        for (size_t k = 0; k < count; k++) {
            rb_style style = rb_style_series(k + 1);
            style.legend = sets[k].label;
            style.marker_size = 3;
            rb_axes_markers(row[i], (const double *)sets[k].rayleigh->data,
                            (const double *)sets[k].percent[PANELS[i]]->data, sets[k].rayleigh->len,
                            style);
        }
    }
    rb_axes_draw_row(row, headings, RB_COUNT(PANELS), canvas,
                     rb_box_grow(rb_canvas_box(canvas), -4));
    for (size_t i = 0; i < RB_COUNT(PANELS); i++)
        rb_axes_free(row[i]);
    g_autoptr(GBytes) png = rb_canvas_finish(canvas, error);
    g_autofree char *path = g_build_filename(folder, name, NULL);
    return png && g_file_set_contents(path, g_bytes_get_data(png, NULL),
                                      (gssize)g_bytes_get_size(png), error);
}

static bool validate(const char *measurements, const char *pictures, GError **error)
{
    for (data_set *set = SETS; set < SETS + RB_COUNT(SETS); set++) {
        set->rayleigh = g_array_new(FALSE, FALSE, sizeof(double));
        for (int i = 0; i < MEASURES; i++)
            set->percent[i] = g_array_new(FALSE, FALSE, sizeof(double));
        if (!(set->is_dimensionless ? predict : measure)(set, measurements, error))
            return false;
    }
    print_errors();
    return print_expansion(measurements, error) &&
           (!pictures || (draw(pictures, "validation-helium.png", SETS, 2, error) &&
                          draw(pictures, "validation-water.png", SETS + 2, 3, error)));
}

int main(int argc, char **argv)
{
    g_autoptr(GError) error = NULL;
    if (argc >= 2 && validate(argv[1], argv[2], &error))
        return EXIT_SUCCESS;
    fprintf(stderr, "%s\n",
            error ? error->message : "usage: rbplan-validate MEASUREMENTS [PICTURES]");
    return EXIT_FAILURE;
}
