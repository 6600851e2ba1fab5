#include "library/result.h"

#include "planner/input/names.h"
#include "planner/input/text.h"

#include <gsl/gsl_errno.h>
#include <string.h>

static GPrivate last_error = G_PRIVATE_INIT(g_free);

static void *fail(const GError *error)
{
    g_private_replace(&last_error, g_strdup(error->message));
    return NULL;
}

/* Every entry point starts here. */
static bool begin(const void *argument, const char *what, GError **error)
{
    static gsize started;
    if (g_once_init_enter(&started)) {
        gsl_set_error_handler_off();
        json_object_seed(0);
        g_once_init_leave(&started, 1);
    }
    return argument || rb_fail(error, "the %s is NULL.", what);
}

const char *rbplan_version(void)
{
    return RB_VERSION;
}

const char *rbplan_error(void)
{
    const char *message = g_private_get(&last_error);
    return message ? message : "";
}

rbplan_cell *rbplan_cell_load(const char *path, const char *const *settings)
{
    g_autoptr(GError) error = NULL;
    rb_cell *cell = begin(path, "path", &error) ? rb_cell_load(path, settings, &error) : NULL;
    return cell ? (rbplan_cell *)cell : fail(error);
}

rbplan_cell *rbplan_cell_parse(const char *yaml, const char *const *settings)
{
    g_autoptr(GError) error = NULL;
    const bool fits =
        begin(yaml, "text", &error) &&
        (strlen(yaml) <= (size_t)RB_CELL_MEGABYTES << 20 ||
         rb_fail(&error, "the text is over the limit of %d MB for a cell.", RB_CELL_MEGABYTES));
    g_autofree char *text = fits ? rb_decode_text(yaml, strlen(yaml), "cell", &error) : NULL;
    rb_cell *cell = text ? rb_cell_parse(text, "cell", settings, &error) : NULL;
    return cell ? (rbplan_cell *)cell : fail(error);
}

void rbplan_cell_free(rbplan_cell *cell)
{
    rb_cell_free((rb_cell *)cell);
}

/* Each is made once and kept, since its saturation table costs a thousand states. */
static const rb_fluid *shared_fluid(const rb_substance *substance, GError **error)
{
    static GMutex lock;
    static GHashTable *fluids;
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (!fluids)
        fluids = g_hash_table_new(NULL, NULL);
    if (!g_hash_table_lookup(fluids, substance))
        g_hash_table_insert(fluids, (void *)substance, rb_fluid_make(substance, NULL, error));
    return g_hash_table_lookup(fluids, substance);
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
    if (!begin(name, "name", &error) || !check_finite("temperature", temperature, &error) ||
        !read_fill(key, value, &fill, &error))
        return fail(error);
    const rb_substance *substance = rb_catalog_find(&rb_fluid_catalog, name, &error).thing;
    const rb_fluid *fluid = substance ? shared_fluid(substance, &error) : NULL;
    rb_state state;
    if (!fluid || !rb_lookup_state(fluid, temperature, fill, &state, &error))
        return fail(error);

    rbplan_result *result = g_new0(rbplan_result, 1);
    result->group = RB_OF_FLUID;
    result->point.mean.fluid = state;
    result->point.mean.near_critical = rb_near_critical(fluid, &state, RB_CRITICAL_MARGIN_DEFAULT);
    if (result->point.mean.near_critical || substance->table) {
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
    static const char *const names[] = {"temperature", "density", "pressure", "delta_t",
                                        "rayleigh",    "power",   "rotation", NULL};
    double *const fields[] = {&s->temperature, &s->density, &s->pressure, &s->delta_t,
                              &s->rayleigh,    &s->power,   &s->rotation};
    *s = RB_NO_SETTING;
    for (size_t i = 0; i < count; i++) {
        if (!keys || !values || !keys[i])
            return rb_fail(error, "a key or the values are NULL.");
        size_t k = 0;
        while (names[k] && !g_str_equal(names[k], keys[i]))
            k++;
        if (!names[k]) {
            g_autofree char *typed = g_utf8_make_valid(keys[i], -1),
                            *advice = rb_name_advice(typed, names);
            return rb_fail(error, "unknown key '%s'. %s", typed, advice);
        }
        if (!isnan(*fields[k]))
            return rb_fail(error, "%s is given twice.", names[k]);
        if (!check_finite(names[k], values[i], error))
            return false;
        *fields[k] = values[i];
    }
    return true;
}

rbplan_result *rbplan_point(const rbplan_cell *handle, size_t count, const char *const *keys,
                            const double *values)
{
    const rb_cell *cell = (const rb_cell *)handle;
    g_autoptr(GError) error = NULL;
    g_autofree rbplan_result *result = g_new0(rbplan_result, 1);
    rb_setting setting;
    if (!begin(cell, "cell", &error) || !read_setting(count, keys, values, &setting, &error) ||
        !rb_point_for(cell, setting, &result->point, &error))
        return fail(error);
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
    if (!begin(cell, "cell", &error))
        return fail(error);
    g_autoptr(rb_plan) plan = rb_plan_new((const rb_cell *)cell);
    rbplan_result *result = g_new0(rbplan_result, 1);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&plan->assessment->warnings);
    result->document = rb_json_document(rb_json_plan(plan), warnings);
    return result;
}
