/* The calls that take many states at once. */
#include "library/calls.h"
#include "library/columns.h"

typedef struct {
    size_t count;
    const char *const *keys;
    const double *const *values;
    size_t offsets[RB_MAX_SETTING_KEYS];
    rb_setting given; /* 1 for each key, and NAN for the rest */
} inputs;

static bool check_inputs(inputs *in, size_t length, rb_group group, GError **error)
{
    if (!rb_find_setting_keys(in->count, in->keys, in->values, group, in->offsets, error))
        return false;
    in->given = RB_NO_SETTING;
    for (size_t k = 0; k < in->count; k++) {
        if (length && !in->values[k])
            return rb_fail(error, "the values of %s are NULL.", in->keys[k]);
        *rb_setting_field(&in->given, in->offsets[k]) = 1;
    }
    return true;
}

/* In a setting NAN means "not given", so a value that is not finite becomes an infinite one. */
static bool read_setting(const inputs *in, size_t index, rb_setting *setting, GError **error)
{
    const char *wrong = NULL;
    *setting = in->given;
    for (size_t k = 0; k < in->count; k++) {
        double value = in->values[k][index];
        if (!isfinite(value)) {
            wrong = in->keys[k];
            value = INFINITY;
        }
        *rb_setting_field(setting, in->offsets[k]) = value;
    }
    return !wrong || rb_fail(error, "the %s is not a finite number.", wrong);
}

/* For a point with no answer. Returns false. */
static bool keep_what_was_given(rb_point *point, double temperature, rb_fill fill, rb_phase phase)
{
    point->mean.fluid = (rb_state){.temperature = temperature,
                                   .density = fill.by_density ? fill.value : NAN,
                                   .pressure = fill.by_density ? NAN : fill.value,
                                   .phase = phase};
    return false;
}

static rb_phase refused_phase(const rb_state *state)
{
    return state->phase == RB_TWO_PHASE ? RB_TWO_PHASE : RB_OUT_OF_RANGE;
}

typedef struct {
    inputs in;
    const rb_cell *cell;
} point_request;

static bool evaluate_point(const void *context, size_t index, rb_point *point,
                           rb_warnings *warnings, GError **error)
{
    const point_request *request = context;
    rb_setting setting;
    if (read_setting(&request->in, index, &setting, error) &&
        rb_point_for(request->cell, setting, point, error)) {
        rb_warn_of_point(warnings, point);
        return true;
    }
    double temperature = NAN;
    rb_fill fill = {0};
    rb_state state;
    rb_setting_state(request->cell, setting, &temperature, &fill, NULL);
    const bool exists = rb_lookup_state(request->cell->fluid, temperature, fill, &state, NULL);
    return keep_what_was_given(point, temperature, fill,
                               exists ? state.phase : refused_phase(&state));
}

rbplan_result *rbplan_point_array(const rbplan_cell *cell, size_t length, size_t count,
                                  const char *const *keys, const double *const *values)
{
    g_autoptr(GError) error = NULL;
    point_request request = {{.count = count, .keys = keys, .values = values},
                             cell ? cell->cell : NULL};
    double temperature;
    rb_fill fill;
    if (!rb_begin_call(cell, "cell", &error) ||
        !check_inputs(&request.in, length, RB_OF_POINT, &error) ||
        !rb_setting_state(request.cell, request.in.given, &temperature, &fill, &error))
        return rb_call_failed(error);
    rbplan_result *result = rb_fill_columns(
        &(rb_array_job){length, RB_OF_POINT, request.cell, evaluate_point, &request}, &error);
    return result ? result : rb_call_failed(error);
}

typedef struct {
    inputs in;
    const rb_fluid *fluid;
    double critical_margin;
    rb_chosen_fluid *chosen; /* whose fluid that is, unless it is a shared one */
    rb_chosen_fluid *vapour; /* a table's second phase, if a state lies in it */
} fluid_request;

static void clear_request(fluid_request *request)
{
    rb_chosen_fluid_unref(request->chosen);
    rb_chosen_fluid_unref(request->vapour);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(fluid_request, clear_request)

static bool is_vapour(const rb_isobar *isobar, double temperature)
{
    return rb_isobar_phase(isobar, (rb_range){temperature, temperature}, NULL) ==
           &isobar->phases[1];
}

static bool evaluate_fluid(const void *context, size_t index, rb_point *point,
                           rb_warnings *warnings, GError **error)
{
    const fluid_request *request = context;
    rb_setting s;
    const bool finite = read_setting(&request->in, index, &s, error);
    const rb_fluid *fluid = request->vapour && is_vapour(request->vapour->isobar, s.temperature)
                                ? request->vapour->fluid
                                : request->fluid;
    rb_fill fill = {!isnan(s.density), isnan(s.density) ? s.pressure : s.density};
    if (isnan(fill.value))
        fill.value = rb_table_pressure(fluid->substance->table);
    rb_state *state = &point->mean.fluid;
    if (!finite)
        return keep_what_was_given(point, s.temperature, fill, RB_OUT_OF_RANGE);
    if (!rb_lookup_state(fluid, s.temperature, fill, state, error))
        return keep_what_was_given(point, s.temperature, fill, refused_phase(state));
    point->mean.near_critical = rb_near_critical(fluid, state, request->critical_margin);
    rb_warn_of_state(warnings, fluid, state, point->mean.near_critical);
    return true;
}

/* The first finite value of a key, or NAN. With an isobar, the first that lies in its vapour. */
static double first_value(const inputs *in, size_t length, const char *key, const rb_isobar *isobar)
{
    for (size_t k = 0; k < in->count; k++)
        for (size_t i = 0; i < length && g_str_equal(in->keys[k], key); i++)
            if (isfinite(in->values[k][i]) && (!isobar || is_vapour(isobar, in->values[k][i])))
                return in->values[k][i];
    return NAN;
}

static bool choose_fluid(fluid_request *r, const char *name, const char *const *settings,
                         size_t length, GError **error)
{
    if (!settings || !*settings) {
        r->fluid = rb_shared_fluid(name, error);
        return r->fluid != NULL;
    }
    g_autoptr(rb_spec) spec = rb_spec_of_settings(settings, rb_lone_fluid_keys, error);
    const double pressure = first_value(&r->in, length, "pressure", NULL);
    r->chosen = spec ? rb_choose_lone_fluid(spec, name, NAN, pressure, error) : NULL;
    if (!r->chosen)
        return false;
    r->fluid = r->chosen->fluid;
    const rb_value *margin = rb_spec_get(spec, "limits.critical_margin");
    if (margin)
        r->critical_margin = margin->range.low;

    const rb_isobar *isobar = r->chosen->isobar;
    if (!isobar || isnan(first_value(&r->in, length, "temperature", isobar)))
        return true;
    const double above_boiling = isobar->phases[1].boiling_point + 1;
    r->vapour = rb_choose_lone_fluid(spec, name, above_boiling, pressure, error);
    return r->vapour != NULL;
}

static bool check_fluid_keys(const fluid_request *r, GError **error)
{
    const rb_setting given = r->in.given;
    const int fills = !isnan(given.density) + !isnan(given.pressure);
    if (isnan(given.temperature) || fills > 1 || (!fills && !r->fluid->liquid))
        return rb_fail(error, "a state needs a temperature, and one of density and pressure.");
    return rb_check_fill_kind(r->fluid, !isnan(given.density), error);
}

rbplan_result *rbplan_fluid_array(const char *name, const char *const *settings, size_t length,
                                  size_t count, const char *const *keys,
                                  const double *const *values)
{
    g_autoptr(GError) error = NULL;
    g_auto(fluid_request) request = {.in = {.count = count, .keys = keys, .values = values},
                                     .critical_margin = RB_CRITICAL_MARGIN_DEFAULT};
    if (!rb_begin_call(name, "name", &error) ||
        !check_inputs(&request.in, length, RB_OF_FLUID, &error) ||
        !choose_fluid(&request, name, settings, length, &error) ||
        !check_fluid_keys(&request, &error))
        return rb_call_failed(error);
    rbplan_result *result = rb_fill_columns(
        &(rb_array_job){length, RB_OF_FLUID, NULL, evaluate_fluid, &request}, &error);
    if (!result)
        return rb_call_failed(error);
    g_autoptr(json_t) about = rb_json_substance(
        (request.vapour && length == 1 ? request.vapour->fluid : request.fluid)->substance);
    json_object_update(result->document, about);
    return result;
}
