/* Cells, and the calls that give one result. */
#include "library/calls.h"
#include "library/result.h"

#include "planner/input/text.h"

#include <string.h>

const char *rbplan_version(void)
{
    return RB_VERSION;
}

static rbplan_cell *handle_for(rb_cell *cell)
{
    rbplan_cell *handle = g_new(rbplan_cell, 1);
    *handle = (rbplan_cell){cell, rb_cell_write(cell, "-")};
    return handle;
}

rbplan_cell *rbplan_cell_load(const char *path, const char *const *settings)
{
    g_autoptr(GError) error = NULL;
    rb_cell *cell =
        rb_begin_call(path, "path", &error) ? rb_cell_load(path, settings, &error) : NULL;
    return cell ? handle_for(cell) : rb_call_failed(error);
}

rbplan_cell *rbplan_cell_parse(const char *yaml, const char *const *settings)
{
    g_autoptr(GError) error = NULL;
    const bool fits =
        rb_begin_call(yaml, "text", &error) &&
        (strlen(yaml) <= (size_t)RB_CELL_MEGABYTES << 20 ||
         rb_fail(&error, "the text is over the limit of %d MB for a cell.", RB_CELL_MEGABYTES));
    g_autofree char *text = fits ? rb_decode_text(yaml, strlen(yaml), "cell", &error) : NULL;
    rb_cell *cell = text ? rb_cell_parse(text, "cell", settings, &error) : NULL;
    return cell ? handle_for(cell) : rb_call_failed(error);
}

void rbplan_cell_free(rbplan_cell *cell)
{
    if (!cell)
        return;
    rb_cell_free(cell->cell);
    g_free(cell->text);
    g_free(cell);
}

const char *rbplan_cell_text(const rbplan_cell *cell)
{
    return cell ? cell->text : NULL;
}

static bool check_finite(const char *key, double value, GError **error)
{
    return isfinite(value) || rb_fail(error, "the %s is not a finite number.", key);
}

static bool read_fill(const char *key, double value, rb_fill *fill, GError **error)
{
    *fill = (rb_fill){g_strcmp0(key, "density") == 0, value};
    if (!fill->by_density && g_strcmp0(key, "pressure") != 0)
        return rb_fail(error, "the key must be \"density\" or \"pressure\".");
    return check_finite(key, value, error);
}

rbplan_result *rbplan_fluid(const char *name, double temperature, const char *key, double value)
{
    g_autoptr(GError) error = NULL;
    rb_fill fill;
    if (!rb_begin_call(name, "name", &error) || !check_finite("temperature", temperature, &error) ||
        !read_fill(key, value, &fill, &error))
        return rb_call_failed(error);
    const rb_fluid *fluid = rb_shared_fluid(name, &error);
    rb_state state;
    if (!fluid || !rb_lookup_state(fluid, temperature, fill, &state, &error))
        return rb_call_failed(error);

    rbplan_result *result = g_new0(rbplan_result, 1);
    result->group = RB_OF_FLUID;
    result->point.mean.fluid = state;
    result->point.mean.near_critical = rb_near_critical(fluid, &state, RB_CRITICAL_MARGIN_DEFAULT);
    if (result->point.mean.near_critical || fluid->substance->table) {
        g_auto(rb_warnings) found = rb_warnings_new(NULL);
        rb_warn_of_state(&found, fluid, &state, result->point.mean.near_critical);
        g_autoptr(rb_sentences) warnings = rb_word_warnings(&found);
        result->document = rb_json_document(json_object(), warnings);
    }
    return result;
}

static bool read_setting(size_t count, const char *const *keys, const double *values, rb_setting *s,
                         GError **error)
{
    size_t offsets[RB_MAX_SETTING_KEYS];
    if (!rb_find_setting_keys(count, keys, values, RB_OF_POINT, offsets, error))
        return false;
    *s = RB_NO_SETTING;
    for (size_t k = 0; k < count; k++) {
        if (!check_finite(keys[k], values[k], error))
            return false;
        *rb_setting_field(s, offsets[k]) = values[k];
    }
    return true;
}

rbplan_result *rbplan_point(const rbplan_cell *handle, size_t count, const char *const *keys,
                            const double *values)
{
    const rb_cell *cell = handle ? handle->cell : NULL;
    g_autoptr(GError) error = NULL;
    g_autofree rbplan_result *result = g_new0(rbplan_result, 1);
    rb_setting setting;
    if (!rb_begin_call(cell, "cell", &error) ||
        !read_setting(count, keys, values, &setting, &error) ||
        !rb_point_for(cell, setting, &result->point, &error))
        return rb_call_failed(error);
    g_auto(rb_warnings) found = rb_warnings_new(cell);
    rb_warn_of_point(&found, &result->point);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&found);
    result->group = RB_OF_POINT;
    result->document = rb_json_document(
        json_pack("{so}", "violations", rb_json_limits(result->point.violations)), warnings);
    result->point.mean.cell = NULL; /* no quantity reads it */
    return g_steal_pointer(&result);
}

rbplan_result *rbplan_plan(const rbplan_cell *cell)
{
    g_autoptr(GError) error = NULL;
    if (!rb_begin_call(cell, "cell", &error))
        return rb_call_failed(error);
    g_autoptr(rb_plan) plan = rb_plan_new(cell->cell);
    rbplan_result *result = g_new0(rbplan_result, 1);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&plan->assessment->warnings);
    result->document = rb_json_document(rb_json_plan(plan), warnings);
    return result;
}
