/* A run sheet to fill in at the bench. Of the set points, `reduce` reads only the rotation, so a
 * prediction cannot pass for a measurement. */
#include "reports/text/rows.h"

#include "reports/text/csv.h"

static void add_set_point(GString *header, GString *row, const char *name, double value)
{
    g_string_append_printf(header, "set_%s,", name);
    char digits[G_ASCII_DTOSTR_BUF_SIZE];
    g_string_append_printf(row, "%s,", g_ascii_formatd(digits, sizeof digits, "%.8g", value));
}

static void add_blank(GString *header, GString *row, const char *name)
{
    g_string_append_printf(header, "%s,", name);
    g_string_append_c(row, ',');
}

/* The temperatures are those that the thermometers should read. */
static void add_columns(GString *header, GString *row, const rb_cell *cell, const rb_point *p)
{
    const bool by_density = rb_cell_by_density(cell),
               has_fill = !rb_is_single(rb_cell_fill_range(cell));
    const char *fill = by_density ? "density [kg/m3]" : "pressure [Pa]";
    const double T = p->mean.fluid.temperature, delta_t = p->delta_t_measured;
    const double rotation = p->mean.rotation.rate;
    g_string_append(header, "fill,");
    rb_csv_number(row, p->run.fill);
    add_set_point(header, row, "rayleigh", p->heat.rayleigh);
    if (has_fill)
        add_set_point(header, row, fill,
                      by_density ? p->mean.fluid.density : p->mean.fluid.pressure);
    if (rotation > 0)
        add_set_point(header, row, "rotation [rad/s]", rotation);
    add_set_point(header, row, "t_top [K]", T - delta_t / 2);
    add_set_point(header, row, "t_bottom [K]", T + delta_t / 2);
    add_set_point(header, row, "temperature [K]", T);
    add_set_point(header, row, "delta_t [K]", delta_t);
    add_set_point(header, row, "power [W]", p->heat.heater_power);
    g_string_append(header, "settle [s],average [s],");
    rb_csv_number(row, ceil(p->run.settle));
    rb_csv_number(row, ceil(p->run.average));

    static const char *const measured[] = {"t_top [K]", "t_bottom [K]", "temperature [K]",
                                           "delta_t [K]", "power [W]"};
    for (size_t i = 0; i < RB_COUNT(measured); i++)
        add_blank(header, row, measured[i]);
    if (has_fill)
        add_blank(header, row, fill);
    if (rotation > 0)
        add_blank(header, row, "rotation [rad/s]");
    add_blank(header, row, "note");
}

void rb_csv_bench_sheet(FILE *file, const rb_schedule *schedule)
{
    for (guint i = 0; i < schedule->rows->len; i++) {
        g_autoptr(GString) header = g_string_new(NULL), row = g_string_new(NULL);
        add_columns(header, row, schedule->cell, &g_array_index(schedule->rows, rb_point, i));
        rb_csv_end(header);
        rb_csv_end(row);
        fprintf(file, "%s%s", i == 0 ? header->str : "", row->str);
    }
}
