/* A run sheet to fill in at the bench. Of the set points, `reduce` reads only the rotation, so a
 * prediction cannot pass for a measurement. */
#include "reports/text/rows.h"

#include "planner/words.h"
#include "reports/text/csv.h"

typedef struct {
    GString *header, *row;
    rb_shown_unit temperature, fill, rotation, time;
    bool is_rounded;
} sheet;

enum { DIAL_DIGITS = 5 };

static rb_shown_unit si(rb_dimension dimension)
{
    return (rb_shown_unit){rb_dimension_unit(dimension), 1, 0};
}

/* A value of NAN leaves its cell for the bench to fill in. */
static void add(sheet *s, const char *prefix, const char *name, rb_shown_unit unit, double value)
{
    g_string_append_printf(s->header, *unit.name ? "%s%s [%s]," : "%s%s%s,", prefix, name,
                           unit.name);
    char digits[G_ASCII_DTOSTR_BUF_SIZE] = "";
    if (!isnan(value))
        g_ascii_formatd(digits, sizeof digits, "%.8g", (value - unit.offset) / unit.scale);
    g_string_append_printf(s->row, "%s,", digits);
}

static double dialled(const sheet *s, double number)
{
    return s->is_rounded ? rb_round_shown(number, RB_NUMBER, DIAL_DIGITS, 0) : number;
}

/* The temperatures are those that the thermometers should read. */
static void add_heating(sheet *s, const char *prefix, double T, double delta_t, double power)
{
    const double half = dialled(s, delta_t) / 2;
    add(s, prefix, "t_top", s->temperature, T - half);
    add(s, prefix, "t_bottom", s->temperature, T + half);
    add(s, prefix, "temperature", s->temperature, T);
    add(s, prefix, "delta_t", si(RB_TEMPERATURE_DIFFERENCE), 2 * half);
    add(s, prefix, "power", si(RB_POWER), dialled(s, power));
}

static void add_state(sheet *s, const char *prefix, const rb_mean_state *mean, bool is_blank)
{
    const rb_fill fill = rb_fill_of(mean);
    if (!rb_is_single(rb_cell_fill_range(mean->cell)))
        add(s, prefix, fill.by_density ? "density" : "pressure", s->fill,
            is_blank ? NAN : fill.value);
    const double rate = mean->rotation.rate / s->rotation.scale;
    if (rb_rotates(mean))
        add(s, prefix, "rotation", s->rotation,
            is_blank ? NAN : dialled(s, rate) * s->rotation.scale);
}

static void add_columns(sheet *s, const rb_point *p)
{
    const double step = fmax(1, s->time.scale / 10); /* to which a time is rounded up */
    add(s, "", "fill", si(RB_NUMBER), p->run.fill);
    add(s, "set_", "rayleigh", si(RB_NUMBER), dialled(s, p->heat.rayleigh));
    add_state(s, "set_", &p->mean, false);
    add_heating(s, "set_", p->mean.fluid.temperature, p->delta_t_measured, p->heat.heater_power);
    add(s, "", "settle", s->time, step * ceil(p->run.settle / step));
    add(s, "", "average", s->time, step * ceil(p->run.average / step));
    add_heating(s, "", NAN, NAN, NAN);
    add_state(s, "", &p->mean, true);
    add(s, "", "note", si(RB_NUMBER), NAN);
}

static sheet sheet_for(const rb_cell *cell, bool lab_units)
{
    sheet s = {NULL,
               NULL,
               si(RB_TEMPERATURE),
               si(rb_cell_fill_dimension(cell)),
               si(RB_ROTATION),
               si(RB_TIME),
               lab_units};
    if (!lab_units)
        return s;
    s.temperature = rb_unit_for(cell->envelope.temperature.low, RB_TEMPERATURE);
    if (!rb_cell_by_density(cell))
        s.fill = rb_unit_for(RB_ATMOSPHERE, RB_PRESSURE);
    s.rotation = rb_unit_for(RB_RPM, RB_ROTATION);
    s.time = rb_unit_for(RB_HOUR, RB_TIME);
    return s;
}

void rb_csv_bench_sheet(FILE *file, const rb_schedule *schedule, bool lab_units)
{
    sheet s = sheet_for(schedule->cell, lab_units);
    for (guint i = 0; i < schedule->rows->len; i++) {
        g_autoptr(GString) header = g_string_new(NULL), row = g_string_new(NULL);
        s.header = header;
        s.row = row;
        add_columns(&s, &g_array_index(schedule->rows, rb_point, i));
        rb_csv_end(header);
        rb_csv_end(row);
        fprintf(file, "%s%s", i == 0 ? header->str : "", row->str);
    }
}
