#include "cli/steps.h"

static bool read_setting(const rb_arguments *a, rb_setting *s, GError **error)
{
    *s = RB_NO_SETTING;
    return rb_argument_quantity(a, RB_OPTION_TEMPERATURE, RB_TEMPERATURE, &s->temperature, error) &&
           rb_argument_quantity(a, RB_OPTION_DENSITY, RB_DENSITY, &s->density, error) &&
           rb_argument_quantity(a, RB_OPTION_PRESSURE, RB_PRESSURE, &s->pressure, error) &&
           rb_argument_quantity(a, RB_OPTION_DELTA_T, RB_TEMPERATURE_DIFFERENCE, &s->delta_t,
                                error) &&
           rb_argument_quantity(a, RB_OPTION_RAYLEIGH, RB_NUMBER, &s->rayleigh, error) &&
           rb_argument_quantity(a, RB_OPTION_POWER, RB_POWER, &s->power, error) &&
           rb_argument_quantity(a, RB_OPTION_ROTATION, RB_ROTATION, &s->rotation, error) &&
           rb_argument_quantity(a, RB_OPTION_EKMAN, RB_NUMBER, &s->ekman, error);
}

/* The planner checks this too, but cannot name the options. */
static bool check_complete(const rb_cell *cell, rb_setting s, GError **error)
{
    if (isnan(s.temperature) && !rb_is_single(cell->envelope.temperature))
        return rb_fail(
            error, "the envelope does not fix the temperature. Add -T, such as -T '%s'.",
            rb_say_digits(rb_along(cell->envelope.temperature, 0.5), RB_TEMPERATURE, 3).text);
    return !isnan(fmax(s.density, s.pressure)) || rb_is_single(rb_cell_fill_range(cell)) ||
           rb_fail(error, "the envelope does not fix the density or the pressure. Add --density or "
                          "--pressure.");
}

static rb_exit run(const rb_arguments *arguments, GError **error)
{
    g_autoptr(rb_cell) cell = rb_load_operand(arguments, 0, error);
    rb_setting setting;
    if (!cell || !read_setting(arguments, &setting, error) || !check_complete(cell, setting, error))
        return RB_STOPPED;
    rb_point point;
    if (!rb_point_for(cell, setting, &point, error))
        return RB_STOPPED;

    g_auto(rb_warnings) found = rb_warnings_new(cell);
    rb_warn_of_point(&found, &point);
    g_autoptr(rb_sentences) warnings = rb_word_warnings(&found);
    rb_print_json(arguments, rb_json_point(&point, RB_OF_POINT), warnings);
    if (rb_wants_summary(arguments))
        rb_print_point(stdout, &point, RB_OF_POINT);
    rb_print_warnings(warnings);
    return RB_DONE;
}

const rb_command rb_point_command = {
    .name = "point",
    .operands = "CELL",
    .least = 1,
    .most = 1,
    .question = "What happens at this setting?",
    .example = "rbplan point cell.yaml -T '5.5 K' --density '70 kg/m3' --rayleigh 1e10",
    .options = {RB_OPTION_TEMPERATURE, RB_OPTION_DENSITY, RB_OPTION_PRESSURE, RB_OPTION_DELTA_T,
                RB_OPTION_RAYLEIGH, RB_OPTION_POWER, RB_OPTION_ROTATION, RB_OPTION_EKMAN, RB_SET,
                RB_JSON},
    .run = run,
};
