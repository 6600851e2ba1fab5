#include "library/calls.h"

#include "planner/input/names.h"

#include <gsl/gsl_errno.h>
#include <jansson.h>

static GPrivate last_error = G_PRIVATE_INIT(g_free);

void *rb_call_failed(const GError *error)
{
    g_private_replace(&last_error, g_strdup(error->message));
    return NULL;
}

const char *rbplan_error(void)
{
    const char *message = g_private_get(&last_error);
    return message ? message : "";
}

bool rb_begin_call(const void *argument, const char *what, GError **error)
{
    static gsize started;
    if (g_once_init_enter(&started)) {
        gsl_set_error_handler_off();
        json_object_seed(0);
        g_once_init_leave(&started, 1);
    }
    return argument || rb_fail(error, "the %s is NULL.", what);
}

/* Each is made once, since its saturation table costs a thousand states. It is kept under each
 * spelling that has been used, since matching one costs several. */
const rb_fluid *rb_shared_fluid(const char *name, GError **error)
{
    static GMutex lock;
    static GHashTable *fluids;
    g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&lock);
    if (!fluids)
        fluids = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    rb_fluid *fluid = g_hash_table_lookup(fluids, name);
    if (fluid)
        return fluid;
    const rb_substance *substance = rb_catalog_find(&rb_fluid_catalog, name, error).thing;
    if (!substance)
        return NULL;
    fluid = g_hash_table_lookup(fluids, substance->name);
    if (!fluid && !(fluid = rb_fluid_make(substance, NULL, error)))
        return NULL;
    g_hash_table_insert(fluids, g_strdup(substance->name), fluid);
    g_hash_table_insert(fluids, g_strdup(name), fluid);
    return fluid;
}

#define KEY(field) #field, offsetof(rb_setting, field)
static const struct {
    const char *name;
    size_t offset;
    unsigned groups;
} KEYS[] = {
    {KEY(temperature), RB_OF_POINT | RB_OF_FLUID},
    {KEY(density), RB_OF_POINT | RB_OF_FLUID},
    {KEY(pressure), RB_OF_POINT | RB_OF_FLUID},
    {KEY(delta_t), RB_OF_POINT},
    {KEY(rayleigh), RB_OF_POINT},
    {KEY(power), RB_OF_POINT},
    {KEY(rotation), RB_OF_POINT},
    {KEY(ekman), RB_OF_POINT},
};
_Static_assert(RB_COUNT(KEYS) == RB_MAX_SETTING_KEYS, "each field of rb_setting needs a key");

static bool refuse_key(const char *key, rb_group group, GError **error)
{
    const char *names[RB_COUNT(KEYS) + 1] = {NULL};
    for (size_t row = 0, count = 0; row < RB_COUNT(KEYS); row++)
        if (KEYS[row].groups & group)
            names[count++] = KEYS[row].name;
    g_autofree char *typed = g_utf8_make_valid(key, -1), *advice = rb_name_advice(typed, names);
    return rb_fail(error, "unknown key '%s'. %s", typed, advice);
}

bool rb_find_setting_keys(size_t count, const char *const *keys, const void *values, rb_group group,
                          size_t offsets[RB_MAX_SETTING_KEYS], GError **error)
{
    bool given[RB_COUNT(KEYS)] = {false};
    for (size_t k = 0; k < count; k++) {
        if (!keys || !values || !keys[k])
            return rb_fail(error, "a key or the values are NULL.");
        size_t row = 0;
        while (row < RB_COUNT(KEYS) && !g_str_equal(KEYS[row].name, keys[k]))
            row++;
        if (row == RB_COUNT(KEYS) || !(KEYS[row].groups & group))
            return refuse_key(keys[k], group, error);
        if (given[row])
            return rb_fail(error, "%s is given twice.", keys[k]);
        given[row] = true;
        offsets[k] = KEYS[row].offset;
    }
    return true;
}
