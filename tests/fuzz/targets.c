#include "tests/fuzz/targets.h"

#include "planner/cell/rewrite.h"
#include "planner/cell/shipped.h"
#include "planner/data/plateaus/log.h"
#include "planner/input/text.h"

/* A call either works or says why, in text that can be printed. */
static void check_outcome(bool worked, GError **error)
{
    g_assert(worked == (*error == NULL));
    g_assert(worked || (*(*error)->message && g_utf8_validate((*error)->message, -1, NULL)));
    g_clear_error(error);
}

static char *decode(const uint8_t *data, size_t size)
{
    GError *error = NULL;
    char *text = rb_decode_text((const char *)data, size, "input", &error);
    check_outcome(text, &error);
    g_assert(!text || g_utf8_validate(text, -1, NULL));
    return text;
}

int fuzz_quantity(const uint8_t *data, size_t size)
{
    g_autofree char *text = decode(data, size);
    for (rb_dimension dimension = RB_NUMBER; text && dimension <= RB_TIME; dimension++) {
        GError *error = NULL;
        double value = 0, low = 0, high = 0;
        const bool one = rb_parse_quantity(text, dimension, &value, &error);
        check_outcome(one, &error);
        const bool range = rb_parse_range(text, dimension, &low, &high, &error);
        check_outcome(range, &error);
        g_assert(!one || (isfinite(value) && range && low == value && high == value));
        g_assert(!range || (isfinite(low) && isfinite(high) && low <= high));
    }
    return 0;
}

int fuzz_cell(const uint8_t *data, size_t size)
{
    g_autofree char *text = decode(data, size);
    if (!text)
        return 0;
    GError *error = NULL;
    g_autoptr(rb_cell) cell = rb_cell_parse(text, "input", NULL, &error);
    check_outcome(cell, &error);
    if (!cell)
        return 0;

    g_autofree char *written = rb_spec_write(cell->spec);
    g_autoptr(rb_cell) again = rb_cell_parse(written, "input", NULL, NULL);
    g_assert(again && g_str_equal(again->name, cell->name) && again->section == cell->section);

    g_autoptr(rb_spec) changed = rb_spec_copy(cell->spec);
    rb_spec_set_number(changed, rb_key_at("geometry.diameter"), 0.25, NULL);
    rb_spec_set(changed, "plates.top.rrr=50", NULL);
    rb_spec_remove(changed, "limits");
    g_free(rb_spec_rewrite(changed));

    rb_mean_state mean;
    const rb_fill fill = {rb_cell_by_density(cell), rb_cell_fill_range(cell).low};
    const bool exists =
        rb_mean_state_lookup(cell, rb_along(cell->envelope.temperature, 0.5), fill, &mean, &error);
    check_outcome(exists, &error);
    g_assert(!mean.window.usable ||
             rb_point_at(&mean, mean.window.delta_t_max).heat.flow.nusselt >= 1);
    return 0;
}

static void check_rows(const rb_measurements *data)
{
    for (size_t row = 0; data && row < MIN(data->rows, 8); row++) {
        GError *error = NULL;
        rb_point point;
        const bool reduced = rb_reduce_row(data, row, &point, &error);
        check_outcome(reduced, &error);
        g_assert(reduced == (point.heat.flow.nusselt > 0 && point.heat.rayleigh > 0));
        for (size_t column = 0; !data->log && column < rb_table_width(data->table); column++)
            g_assert(g_utf8_validate(rb_table_text(data->table, row, column), -1, NULL));
    }
}

int fuzz_measurements(const uint8_t *data, size_t size)
{
    static rb_cell *cell;
    if (!cell) {
        const rb_shipped *shipped =
            rb_catalog_find(&rb_shipped_catalog, "grenoble-mini", NULL).thing;
        cell = rb_cell_parse(shipped->text, shipped->name,
                             (const char *[]){"envelope.pressure=1 bar", NULL}, NULL);
    }
    g_autofree char *text = decode(data, size);
    if (!text)
        return 0;
    GError *error = NULL;
    g_autoptr(rb_measurements) table = rb_measurements_parse(cell, text, "input", &error);
    check_outcome(table, &error);
    check_rows(table);
    g_autoptr(rb_measurements) log = rb_log_parse(cell, text, "input", &error);
    check_outcome(log, &error);
    check_rows(log);
    g_assert(!log || rb_log_settling_rows(log->log) <= log->log->rows);
    return 0;
}
